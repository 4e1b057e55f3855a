package dev.cinnabar.analysis.types;

import static java.util.Objects.requireNonNull;

import dev.cinnabar.analysis.typed.Functor;
import dev.cinnabar.analysis.typed.GroundTerm;
import dev.cinnabar.frontend.clause.Expression;
import dev.cinnabar.frontend.type.Type;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * Finds the ground terms of a clause that stay one node: large ones, so that later passes skip
 * them, and those of a type with its own equality, so that it can be asked about them.
 */
final class GroundTerms {

  private static final int NOT_GROUND = -1;

  private final ClauseTyping typing;
  private final PredicateBuilder builder;
  private final IdentityHashMap<Expression, Integer> sizes = new IdentityHashMap<>(0);

  private final Map<Object, GroundTerm> tops = new HashMap<>();

  GroundTerms(ClauseTyping typing, PredicateBuilder builder) {
    this.typing = typing;
    this.builder = builder;
  }

  static Optional<Functor> functorOf(NameUse use) {
    if (use.meaning() instanceof Meaning.Data data) {
      return Optional.of(
          new Functor.Data(data.member().type().symbol(), data.member().constructor()));
    }
    return use.meaning() instanceof Meaning.Builtin builtin
        ? Optional.of(builtin.functor())
        : Optional.empty();
  }

  boolean staysWhole(Expression term) {
    if (!(term instanceof Expression.Apply)) {
      return false;
    } else if (typing.useAt(term).meaning() instanceof Meaning.Data data
        && data.member().type().isNoncanonical()) {
      return size(term) > 1;
    }
    return typing.size() >= GroundTerm.LARGE / 2 && size(term) >= GroundTerm.LARGE;
  }

  /** The arguments of a functor that a constant can hold, and empty for any other term. */
  private Optional<List<Expression>> argumentsOf(Expression term) {
    if (term instanceof Expression.Apply apply) {
      boolean isPlain = typing.useAt(apply).remaining.get(0).isPlainConstructor();
      return isPlain ? Optional.of(apply.arguments()) : Optional.empty();
    }
    return term instanceof Expression.Constant ? Optional.of(List.of()) : Optional.empty();
  }

  /** A term and its last argument, and so on, innermost first: the path that can be very long. */
  private Deque<Expression> spine(Expression term) {
    Deque<Expression> spine = new ArrayDeque<>(List.of(term));
    List<Expression> arguments = argumentsOf(term).orElse(List.of());
    while (!arguments.isEmpty()) {
      spine.push(arguments.get(arguments.size() - 1));
      arguments = argumentsOf(spine.element()).orElse(List.of());
    }
    return spine;
  }

  /** The size of a large term is not kept, since nothing inside one is asked about. */
  private int size(Expression term) {
    Integer known = sizes.get(term);
    if (known != null) {
      return known;
    }
    int size = 0;
    for (Expression each : spine(term)) {
      int last = size;
      size = argumentsOf(each).map(arguments -> total(arguments, last)).orElse(NOT_GROUND);
      if (size == NOT_GROUND || (size > 1 && size < GroundTerm.LARGE)) {
        sizes.put(each, size);
      }
    }
    return size;
  }

  private int total(List<Expression> arguments, int ofLast) {
    int total = 1;
    for (int index = 0; index < arguments.size(); index++) {
      int size = index == arguments.size() - 1 ? ofLast : size(arguments.get(index));
      if (size == NOT_GROUND) {
        return NOT_GROUND;
      }
      total += size;
    }
    return total;
  }

  GroundTerm build(Expression term) {
    GroundTerm built = null;
    for (Expression each : spine(term)) {
      List<Expression> written = argumentsOf(each).orElseThrow();
      List<GroundTerm> arguments = new ArrayList<>();
      if (built != null) {
        written.subList(0, written.size() - 1).forEach(argument -> arguments.add(build(argument)));
        arguments.add(built);
      }
      GroundTerm top = topOf(each);
      built =
          arguments.isEmpty()
              ? top
              : new GroundTerm(top.type(), top.functor(), List.copyOf(arguments));
    }
    return requireNonNull(built);
  }

  /** A term without its arguments. Like ones share it. */
  private GroundTerm topOf(Expression term) {
    Type type = builder.solved(typing.typeOf(term));
    if (term instanceof Expression.Constant constant) {
      return tops.computeIfAbsent(
          constant.literal(),
          key -> new GroundTerm(type, new Functor.Primitive(constant.literal()), List.of()));
    }
    NameUse use = typing.useAt(term);
    return tops.computeIfAbsent(
        use, key -> new GroundTerm(type, functorOf(use).orElseThrow(), List.of()));
  }
}
