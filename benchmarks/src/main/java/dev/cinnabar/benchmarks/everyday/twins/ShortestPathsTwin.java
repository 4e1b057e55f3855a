package dev.cinnabar.benchmarks.everyday.twins;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.Queue;

/** The twin of {@code shortest_paths.m}. Junctions have sparse ids, so arrays would not do. */
public final class ShortestPathsTwin {
  public record Road(long from, long to, int metres) {}

  public record Network(long depot, List<Road> roads) {}

  private record Arrival(long junction, long distance) {}

  private ShortestPathsTwin() {}

  public static long totalDistance(Network network) {
    Map<Long, List<Road>> exits = new HashMap<>();
    for (Road road : network.roads) {
      exits.computeIfAbsent(road.from, junction -> new ArrayList<>()).add(road);
    }
    Map<Long, Long> best = new HashMap<>();
    Queue<Arrival> frontier = new PriorityQueue<>(Comparator.comparingLong(Arrival::distance));
    best.put(network.depot, 0L);
    frontier.add(new Arrival(network.depot, 0));
    while (!frontier.isEmpty()) {
      Arrival next = frontier.remove();
      if (next.distance > best.getOrDefault(next.junction, Long.MAX_VALUE)) {
        continue;
      }
      for (Road road : exits.getOrDefault(next.junction, List.of())) {
        long distance = next.distance + road.metres;
        Long known = best.get(road.to);
        if (known == null || distance < known) {
          best.put(road.to, distance);
          frontier.add(new Arrival(road.to, distance));
        }
      }
    }
    long sum = 0;
    for (long distance : best.values()) {
      sum += distance;
    }
    return sum;
  }
}
