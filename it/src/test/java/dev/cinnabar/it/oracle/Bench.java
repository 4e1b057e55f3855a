package dev.cinnabar.it.oracle;

import dev.cinnabar.it.Outcome;
import dev.cinnabar.it.Scratch;
import dev.cinnabar.it.oracle.syntax.Vocabulary;
import dev.cinnabar.it.oracle.text.BatchText;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;

/** Compiles and runs trials with some flags, and compares what they print with their answers. */
record Bench(Vocabulary vocabulary, List<String> flags) {
  /** A trial that came out wrong, and how. */
  record Failure(Trial trial, String symptom) {}

  BatchText text(List<Trial> trials) {
    BatchText text = new BatchText(vocabulary);
    trials.forEach(each -> text.add(each.program(), each.style(), each.answers().keySet()));
    return text;
  }

  Optional<Failure> firstFailure(List<Trial> trials) throws IOException {
    Outcome outcome = run(trials);
    if (outcome.status() == 0) {
      return firstWrongAnswer(trials, outcome.out().lines().toList());
    }
    if (trials.size() > 1) {
      int half = trials.size() / 2;
      Optional<Failure> early = firstFailure(trials.subList(0, half));
      // It may be only together that they fail, and then the first takes the blame.
      return (early.isPresent() ? early : firstFailure(trials.subList(half, trials.size())))
          .or(() -> Optional.of(new Failure(trials.get(0), "in a batch, " + errors(outcome))));
    }
    return Optional.of(new Failure(trials.get(0), errors(outcome)));
  }

  private Outcome run(List<Trial> trials) throws IOException {
    try (Scratch folder = new Scratch()) {
      for (Map.Entry<String, String> file : text(trials).files().entrySet()) {
        folder.write(file.getKey(), file.getValue());
      }
      List<String> arguments = new ArrayList<>(List.of("run", "--verbose", "--workers", "2"));
      arguments.addAll(flags);
      arguments.add(BatchText.MAIN);
      return Outcome.of(folder.path(), arguments.toArray(String[]::new));
    }
  }

  private static Optional<Failure> firstWrongAnswer(List<Trial> trials, List<String> lines) {
    int line = 0;
    for (int number = 0; number < trials.size(); number++) {
      for (Map.Entry<Integer, String> answer : trials.get(number).answers().entrySet()) {
        String expected = number + " " + answer.getKey() + " " + answer.getValue();
        String printed = line < lines.size() ? lines.get(line++) : "nothing";
        if (!printed.equals(expected)) {
          return Optional.of(
              new Failure(trials.get(number), "expected " + expected + "\nprinted  " + printed));
        }
      }
    }
    return Optional.empty();
  }

  /** Random programs draw many warnings, which are left out. */
  private static String errors(Outcome outcome) {
    return outcome
        .err()
        .replaceAll("(?m)^\\S+: warning: .*\\n( .*\\n)*+\\n?", "")
        .lines()
        .limit(30)
        .collect(Collectors.joining("\n", "status " + outcome.status() + "\n", ""));
  }
}
