package dev.cinnabar.benchmarks.everyday.twins;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** The twin of {@code text_index.m}. */
public final class TextIndexTwin {
  public record Corpus(List<List<String>> documents, List<List<String>> queries) {}

  private TextIndexTwin() {}

  public static List<Long> hits(Corpus corpus) {
    Map<String, Set<Integer>> index = new HashMap<>();
    for (int id = 0; id < corpus.documents.size(); id++) {
      for (String word : corpus.documents.get(id)) {
        index.computeIfAbsent(word, absent -> new HashSet<>()).add(id);
      }
    }
    return corpus.queries.stream().map(query -> (long) matches(index, query).size()).toList();
  }

  /** Starts from the rarest word, so that the copy is small. */
  private static Set<Integer> matches(Map<String, Set<Integer>> index, List<String> query) {
    List<Set<Integer>> postings = new ArrayList<>();
    for (String word : query) {
      postings.add(index.getOrDefault(word, Set.of()));
    }
    if (postings.isEmpty()) {
      return Set.of();
    }
    postings.sort(Comparator.comparingInt(Set::size));
    Set<Integer> ids = new HashSet<>(postings.get(0));
    postings.subList(1, postings.size()).forEach(ids::retainAll);
    return ids;
  }
}
