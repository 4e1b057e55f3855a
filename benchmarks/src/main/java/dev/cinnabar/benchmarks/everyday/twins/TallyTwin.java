package dev.cinnabar.benchmarks.everyday.twins;

import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The twin of {@code tally.m}. */
public final class TallyTwin {
  private TallyTwin() {}

  public static List<Long> loyalty(List<Long> customerIds) {
    Map<Long, Integer> visits = new HashMap<>();
    for (Long id : customerIds) {
      visits.merge(id, 1, Integer::sum);
    }
    long once = 0;
    long most = 0;
    for (int count : visits.values()) {
      if (count == 1) {
        once++;
      }
      most = Math.max(most, count);
    }
    return List.of((long) visits.size(), once, most);
  }
}
