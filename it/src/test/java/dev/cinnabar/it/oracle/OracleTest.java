package dev.cinnabar.it.oracle;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assertions.fail;

import dev.cinnabar.it.Seeds;
import dev.cinnabar.it.oracle.random.Choices;
import dev.cinnabar.it.oracle.syntax.Feature;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;

/** Random programs print what the evaluator says. Each seed is a batch; see docs/testing.md. */
class OracleTest {
  @TestFactory
  Stream<DynamicTest> programsPrintTheirAnswers() {
    return Seeds.tests(
        3,
        seed -> {
          Batch batch = Batch.of(seed);
          check(seed, batch, "-O0");
          check(seed, batch.respelt());
        });
  }

  @Test
  void aWrongAnswerIsBlamedOnItsProgram() throws IOException {
    Batch batch = Batch.of(0);
    List<Trial> trials = new ArrayList<>(batch.trials().subList(0, 3));
    Trial right = trials.get(1);
    trials.set(
        1, new Trial(right.tree(), right.program(), new TreeMap<>(Map.of(0, "?")), right.style()));
    assertEquals(
        Optional.of(trials.get(1)),
        new Bench(batch.vocabulary(), List.of()).firstFailure(trials).map(Bench.Failure::trial));
  }

  @Test
  void recordedChoicesMakeTheSameProgram() {
    Batch batch = Batch.of(0);
    Bench bench = new Bench(batch.vocabulary(), List.of());
    List<Trial> again =
        batch.trials().stream()
            .map(each -> Trial.of(Choices.following(each.tree()), batch.vocabulary(), each.style()))
            .toList();
    assertEquals(bench.text(batch.trials()).files(), bench.text(again).files());
    assertNotEquals(bench.text(again).files(), bench.text(batch.respelt().trials()).files());
  }

  @Test
  void aFailureShrinksToASmallProgram() throws IOException {
    Batch batch = Batch.of(0);
    Bench bench = new Bench(batch.vocabulary(), List.of());
    Shrinker.Judge recursionFails =
        trials ->
            trials.stream()
                .filter(each -> !each.program().features().contains(Feature.OLD_VERSIONS))
                .filter(each -> bench.text(List.of(each)).definitions().contains(" - 1)"))
                .findFirst()
                .map(each -> new Bench.Failure(each, "it counts down"));
    Bench.Failure first = recursionFails.firstFailure(batch.trials()).orElseThrow();
    Trial least = new Shrinker(bench, recursionFails).shrink(first).trial();
    assertTrue(recursionFails.firstFailure(List.of(least)).isPresent());
    // The entry and the loop, and perhaps an earlier definition that has shrunk to a constant.
    assertTrue(
        least.program().definitions().size() <= 3, () -> bench.text(List.of(least)).definitions());
    assertTrue(length(bench, least) < length(bench, first.trial()));
  }

  private static int length(Bench bench, Trial trial) {
    return bench.text(List.of(trial)).definitions().length();
  }

  private static void check(long seed, Batch batch, String... flags) throws IOException {
    Bench bench = new Bench(batch.vocabulary(), List.of(flags));
    Optional<Bench.Failure> found = bench.firstFailure(batch.trials());
    if (found.isEmpty()) {
      return;
    }
    Bench.Failure least = new Shrinker(bench, bench::firstFailure).shrink(found.get());
    Path folder = Files.createDirectories(Path.of("target", "oracle", "seed" + seed));
    for (Map.Entry<String, String> file : bench.text(List.of(least.trial())).files().entrySet()) {
      Files.writeString(folder.resolve(file.getKey()), file.getValue());
    }
    fail(
        "program %d with flags %s, shrunk in %s:%n%s"
            .formatted(
                batch.trials().indexOf(found.get().trial()),
                bench.flags(),
                folder,
                least.symptom()));
  }
}
