package dev.cinnabar.it.oracle.random;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.IntUnaryOperator;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** Makes choices, at random or as a tree says, and records them as a tree. */
public final class Choices {
  /** The choices that made one part of a program, and those of the parts inside it. */
  public record Tree(String label, List<Integer> numbers, List<Tree> parts) {
    public static Tree empty(String label) {
      return new Tree(label, List.of(), List.of());
    }
  }

  /** Chooses below a bound where the given tree has no more to say. */
  private final IntUnaryOperator unprompted;

  private Tree given;
  private Tree made = blank("whole");

  private Choices(Tree given, IntUnaryOperator unprompted) {
    this.given = given;
    this.unprompted = unprompted;
  }

  public static Choices random(SplittableRandom random) {
    return new Choices(Tree.empty("whole"), random::nextInt);
  }

  public static Choices following(Tree tree) {
    return new Choices(tree, bound -> 0);
  }

  public Tree tree() {
    return made;
  }

  private static Tree blank(String label) {
    return new Tree(label, new ArrayList<>(), new ArrayList<>());
  }

  int below(int bound) {
    int at = made.numbers.size();
    int number =
        at < given.numbers.size() ? given.numbers.get(at) % bound : unprompted.applyAsInt(bound);
    made.numbers.add(number);
    return number;
  }

  boolean oneIn(int times) {
    return below(times) == times - 1;
  }

  <T> T among(List<T> alternatives) {
    return alternatives.get(below(alternatives.size()));
  }

  <T> List<T> several(int least, int most, Supplier<T> maker) {
    return Stream.generate(maker).limit(least + below(most - least + 1)).toList();
  }

  /** Keeps the choices of a part apart, so that a change to them leaves the other parts alone. */
  <T> T within(String label, Supplier<T> maker) {
    Tree outerGiven = given;
    Tree outerMade = made;
    int at = made.parts.size();
    given = at < given.parts.size() ? given.parts.get(at) : Tree.empty(label);
    made = blank(label);
    outerMade.parts.add(made);
    T part = maker.get();
    given = outerGiven;
    made = outerMade;
    return part;
  }
}
