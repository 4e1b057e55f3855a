package dev.cinnabar.it.oracle;

import dev.cinnabar.it.oracle.random.Choices;
import dev.cinnabar.it.oracle.random.RandomVocabulary;
import dev.cinnabar.it.oracle.syntax.Vocabulary;
import dev.cinnabar.it.oracle.text.Style;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Stream;

/** The programs of one seed, which share their types. Each has a query with a definite answer. */
record Batch(Vocabulary vocabulary, List<Trial> trials) {
  static final int SIZE = 100;

  static Batch of(long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    Vocabulary vocabulary = RandomVocabulary.of(Choices.random(random));
    return new Batch(
        vocabulary,
        Stream.generate(
                () -> Trial.of(Choices.random(random), vocabulary, new Style(random.nextLong())))
            .filter(trial -> !trial.answers().isEmpty())
            .limit(SIZE)
            .toList());
  }

  /** The same programs, each in another form. */
  Batch respelt() {
    return new Batch(
        vocabulary,
        trials.stream().map(each -> each.in(new Style(each.style().seed() + 1))).toList());
  }
}
