package dev.cinnabar.benchmarks.everyday.twins;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** The twin of {@code word_count.m}. */
public final class WordCountTwin {
  private static final Comparator<Map.Entry<String, Long>> BY_RANK =
      Map.Entry.<String, Long>comparingByValue()
          .reversed()
          .thenComparing(Map.Entry.comparingByKey());

  private WordCountTwin() {}

  public static List<Map.Entry<String, Long>> commonest(List<String> lines) {
    Map<String, Long> counts = new HashMap<>();
    for (String line : lines) {
      for (String word : line.toLowerCase(Locale.ROOT).split(" ")) {
        if (!word.isEmpty()) {
          counts.merge(word, 1L, Long::sum);
        }
      }
    }
    List<Map.Entry<String, Long>> ranked = new ArrayList<>(counts.entrySet());
    ranked.sort(BY_RANK);
    return ranked.subList(0, Math.min(20, ranked.size()));
  }
}
