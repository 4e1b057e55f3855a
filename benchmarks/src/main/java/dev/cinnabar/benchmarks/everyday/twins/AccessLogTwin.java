package dev.cinnabar.benchmarks.everyday.twins;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The twin of {@code access_log.m}. */
public final class AccessLogTwin {
  private record Request(long time, String user, String path, int status, long size) {}

  private static final class Visit {
    final long began;
    long lastSeen;
    int pages;

    Visit(long began) {
      this.began = began;
    }
  }

  private static final int IDLE_SECONDS = 1800;

  private final Map<String, Visit> current = new HashMap<>();
  private final List<Visit> visits = new ArrayList<>();
  private long malformed;
  private long failed;
  private long imageBytes;

  private AccessLogTwin() {}

  public static List<Long> statistics(List<String> lines) {
    AccessLogTwin traffic = new AccessLogTwin();
    lines.forEach(traffic::addLine);
    long longest = 0;
    long mostPages = 0;
    for (Visit visit : traffic.visits) {
      longest = Math.max(longest, visit.lastSeen - visit.began);
      mostPages = Math.max(mostPages, visit.pages);
    }
    return List.of(
        traffic.malformed,
        traffic.failed,
        traffic.imageBytes,
        (long) traffic.visits.size(),
        longest,
        mostPages);
  }

  private void addLine(String line) {
    Request request = parse(line);
    if (request == null) {
      malformed++;
    } else if (request.status >= 400) {
      failed++;
    } else if (request.path.endsWith(".png")) {
      imageBytes += request.size;
    } else {
      addPage(request.user, request.time);
    }
  }

  private static @Nullable Request parse(String line) {
    String[] fields = line.split(" ", -1);
    if (fields.length != 5) {
      return null;
    }
    try {
      return new Request(
          Long.parseLong(fields[0]),
          fields[1],
          fields[2],
          Integer.parseInt(fields[3]),
          Long.parseLong(fields[4]));
    } catch (NumberFormatException notANumber) {
      return null;
    }
  }

  private void addPage(String user, long time) {
    Visit visit = current.get(user);
    if (visit == null || time - visit.lastSeen > IDLE_SECONDS) {
      visit = new Visit(time);
      current.put(user, visit);
      visits.add(visit);
    }
    visit.lastSeen = time;
    visit.pages++;
  }
}
