package dev.cinnabar.benchmarks.tabling;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.api.Test;

class QueryTest {
  @Test
  void eachQueryRelatesAllPairsOfNodes() {
    for (TablingBenchmark.Query query : TablingBenchmark.Query.values()) {
      assertEquals(10 * 10, query.answers(10), query.name());
    }
  }
}
