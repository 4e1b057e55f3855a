package dev.cinnabar.it.oracle;

import dev.cinnabar.it.oracle.random.Choices;
import dev.cinnabar.it.oracle.random.Choices.Tree;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Makes a failing program shorter, by simpler choices, for as long as it still fails. */
record Shrinker(Bench bench, Judge judge) {
  private static final int AT_ONCE = 60;

  interface Judge {
    Optional<Bench.Failure> firstFailure(List<Trial> trials) throws IOException;
  }

  Bench.Failure shrink(Bench.Failure first) throws IOException {
    Bench.Failure least = first;
    for (Optional<Bench.Failure> next = Optional.of(first);
        next.isPresent();
        next = firstAmong(shorterThan(least.trial()))) {
      least = next.get();
    }
    // Alone, it has the numbers and the lines of the files that are kept.
    Bench.Failure inCompany =
        new Bench.Failure(least.trial(), "only beside other programs, " + least.symptom());
    return judge.firstFailure(List.of(least.trial())).orElse(inCompany);
  }

  private Optional<Bench.Failure> firstAmong(List<Trial> trials) throws IOException {
    Optional<Bench.Failure> found = Optional.empty();
    for (int from = 0; found.isEmpty() && from < trials.size(); from += AT_ONCE) {
      found = judge.firstFailure(trials.subList(from, Math.min(trials.size(), from + AT_ONCE)));
    }
    return found;
  }

  /** The shortest come first. */
  private List<Trial> shorterThan(Trial trial) {
    Map<String, Trial> byText =
        new TreeMap<>(
            Comparator.comparing(String::length).thenComparing(Comparator.naturalOrder()));
    int length = text(trial).length();
    simplifications(trial.tree())
        .map(tree -> Trial.of(Choices.following(tree), bench.vocabulary(), trial.style()))
        .forEach(each -> byText.put(text(each), each));
    byText.keySet().removeIf(text -> text.length() >= length);
    return List.copyOf(byText.values());
  }

  private String text(Trial trial) {
    return bench.text(List.of(trial)).definitions();
  }

  /** The trees in which a part is empty, gone or one of its own parts, or a choice is less. */
  private static Stream<Tree> simplifications(Tree tree) {
    List<Tree> all = new ArrayList<>(List.of(Tree.empty(tree.label())));
    tree.parts().stream().filter(part -> part.label().equals(tree.label())).forEach(all::add);
    for (int at = 0; at < tree.numbers().size(); at++) {
      int number = tree.numbers().get(at);
      for (int less : IntStream.of(0, number - 1).filter(n -> number > 0).distinct().toArray()) {
        all.add(new Tree(tree.label(), with(tree.numbers(), at, less), tree.parts()));
      }
    }
    for (int at = 0; at < tree.parts().size(); at++) {
      all.add(new Tree(tree.label(), tree.numbers(), without(tree.parts(), at)));
      for (Tree part : simplifications(tree.parts().get(at)).toList()) {
        all.add(new Tree(tree.label(), tree.numbers(), with(tree.parts(), at, part)));
      }
    }
    return all.stream();
  }

  private static <T> List<T> without(List<T> list, int index) {
    List<T> rest = new ArrayList<>(list);
    rest.remove(index);
    return rest;
  }

  private static <T> List<T> with(List<T> list, int index, T element) {
    List<T> changed = new ArrayList<>(list);
    changed.set(index, element);
    return changed;
  }
}
