package dev.cinnabar.benchmarks.everyday.twins;

import java.util.ArrayDeque;
import java.util.HashSet;
import java.util.Queue;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The twin of {@code maze.m}. */
public final class MazeTwin {
  public record Point(int x, int y) {
    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof Point point && x == point.x && y == point.y;
    }

    /** A record's own hash is {@code 31 * x + y}, which many points of a grid would share. */
    @Override
    public int hashCode() {
      return x * 0x9E3779B9 + y;
    }
  }

  public record Grid(int size, Point start, Set<Point> walls) {
    boolean isOpen(Point point) {
      return 0 <= point.x
          && point.x < size
          && 0 <= point.y
          && point.y < size
          && !walls.contains(point);
    }
  }

  private record Visit(Point point, int steps) {}

  private static final Point[] MOVES = {
    new Point(1, 0), new Point(-1, 0), new Point(0, 1), new Point(0, -1)
  };

  private MazeTwin() {}

  public static long totalSteps(Grid grid) {
    Queue<Visit> queue = new ArrayDeque<>();
    Set<Point> seen = new HashSet<>();
    queue.add(new Visit(grid.start, 0));
    seen.add(grid.start);
    long total = 0;
    while (!queue.isEmpty()) {
      Visit visit = queue.remove();
      total += visit.steps;
      for (Point move : MOVES) {
        Point next = new Point(visit.point.x + move.x, visit.point.y + move.y);
        if (grid.isOpen(next) && seen.add(next)) {
          queue.add(new Visit(next, visit.steps + 1));
        }
      }
    }
    return total;
  }
}
