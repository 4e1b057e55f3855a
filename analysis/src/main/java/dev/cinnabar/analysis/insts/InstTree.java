package dev.cinnabar.analysis.insts;

import dev.cinnabar.frontend.mode.Uniqueness;
import dev.cinnabar.frontend.symbol.CallableKind;
import java.util.ArrayDeque;
import java.util.Collection;
import java.util.Collections;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * What is known of a value. Trees are compared by identity. Whoever makes a cyclic one fills in its
 * alternatives or its closure's modes afterwards, before anyone else sees it.
 */
public final class InstTree {
  public static final InstTree FREE = leaf(Kind.FREE, Uniqueness.SHARED, null);
  public static final InstTree NOT_REACHED = leaf(Kind.NOT_REACHED, Uniqueness.SHARED, null);
  public static final InstTree GROUND = leaf(Kind.GROUND, Uniqueness.SHARED, null);

  /** The forms of the root. {@code ANY} is ground except for its parts of solver type. */
  public enum Kind {
    FREE,
    NOT_REACHED,
    GROUND,
    ANY,
    BOUND
  }

  // The lowest bits of a set of traits are the uniquenesses that occur.
  private static final Uniqueness[] BY_STRENGTH = Uniqueness.values();
  private static final int HOLE = 32;
  private static final int ANY_PART = HOLE << 1;
  private static final int CLOSURE = HOLE << 2;
  private static final int FUNCTION = HOLE << 3;
  private static final int UNKNOWN = -1;

  private final Kind kind;
  private final Uniqueness uniqueness;
  private final @Nullable ClosureInst closure;
  private Map<FunctorKey, List<InstTree>> alternatives;
  private final Set<InstVariable> variables;

  /** What occurs anywhere in the tree. Kept, so that a term built up in steps is walked once. */
  private int traits = UNKNOWN;

  private @Nullable InstTree shared;

  /** Most uses ask only for the traits, so joins and shared copies get alternatives on demand. */
  private @Nullable Supplier<Map<FunctorKey, List<InstTree>>> pending;

  private Collection<InstTree> pendingJoinOf = List.of();

  InstTree(
      Kind kind,
      Uniqueness uniqueness,
      @Nullable ClosureInst closure,
      Map<FunctorKey, List<InstTree>> alternatives,
      Set<InstVariable> variables) {
    this.kind = kind;
    this.uniqueness = uniqueness;
    this.closure = closure;
    this.alternatives = alternatives;
    this.variables = variables;
  }

  public static InstTree leaf(Kind kind, Uniqueness uniqueness, @Nullable ClosureInst closure) {
    return new InstTree(kind, uniqueness, closure, Map.of(), Set.of());
  }

  /** A term that has just been built. */
  public static InstTree constructed(FunctorKey functor, List<InstTree> arguments) {
    InstTree tree =
        new InstTree(Kind.BOUND, Uniqueness.UNIQUE, null, Map.of(functor, arguments), Set.of());
    tree.traits();
    return tree;
  }

  /**
   * The join of some bound insts, whose alternatives {@code union} works out if they are wanted.
   */
  static InstTree deferredJoin(
      Collection<InstTree> operands,
      Uniqueness uniqueness,
      Set<InstVariable> variables,
      Supplier<Map<FunctorKey, List<InstTree>>> union) {
    InstTree tree = new InstTree(Kind.BOUND, uniqueness, null, Map.of(), variables);
    tree.traits =
        operands.stream().mapToInt(InstTree::traits).reduce(0, (one, other) -> one | other);
    tree.pending = union;
    tree.pendingJoinOf = operands;
    return tree;
  }

  /**
   * The operands of a join whose alternatives have not been wanted yet; none for any other tree.
   */
  Collection<InstTree> pendingJoinOf() {
    return pendingJoinOf;
  }

  public Kind kind() {
    return kind;
  }

  public Uniqueness uniqueness() {
    return uniqueness;
  }

  public @Nullable ClosureInst closure() {
    return closure;
  }

  /** The functors of a bound inst with the insts of their arguments; none for any other. */
  public Map<FunctorKey, List<InstTree>> alternatives() {
    if (pending != null) {
      alternatives = pending.get();
      pending = null;
      pendingJoinOf = List.of();
    }
    return alternatives;
  }

  /** The inst parameters that the value is known to be within. */
  Set<InstVariable> variables() {
    return variables;
  }

  public boolean isFree() {
    return kind == Kind.FREE;
  }

  public boolean isClobbered() {
    return uniqueness.compareTo(Uniqueness.SHARED) > 0;
  }

  /** Whether the value is free, or has a free part. */
  public boolean hasHoles() {
    return (traits() & HOLE) != 0;
  }

  public boolean hasAnyPart() {
    return (traits() & ANY_PART) != 0;
  }

  public boolean hasClosure() {
    return (traits() & CLOSURE) != 0;
  }

  boolean hasFunction() {
    return (traits() & FUNCTION) != 0;
  }

  public boolean hasPart(Uniqueness wanted) {
    return (traits() & bit(wanted)) != 0;
  }

  /** The least unique of the parts. */
  public Uniqueness weakestUniqueness() {
    Uniqueness weakest = Uniqueness.UNIQUE;
    for (Uniqueness each : BY_STRENGTH) {
      weakest = hasPart(each) ? each : weakest;
    }
    return weakest;
  }

  /** The trait of having a part with some uniqueness. A weaker one has a higher bit. */
  private static int bit(Uniqueness uniqueness) {
    return switch (uniqueness) {
      case UNIQUE -> 1;
      case MOSTLY_UNIQUE -> 2;
      case SHARED -> 4;
      case MOSTLY_CLOBBERED -> 8;
      case CLOBBERED -> 16;
    };
  }

  /** The insts of the arguments if the functor is the given one, or null if it cannot be. */
  public @Nullable List<InstTree> argumentsOf(FunctorKey functor) {
    return kind == Kind.BOUND
        ? alternatives().get(functor)
        : Collections.nCopies(functor.arity(), part());
  }

  /** What a ground or any inst says of each part of the value. */
  InstTree part() {
    if (kind == Kind.NOT_REACHED) {
      return GROUND;
    }
    return closure == null && variables.isEmpty() ? this : leaf(kind, uniqueness, null);
  }

  /** This value, once its functor and the insts of its arguments are known. */
  public InstTree narrowedTo(FunctorKey functor, List<InstTree> arguments) {
    return new InstTree(Kind.BOUND, uniqueness, null, Map.of(functor, arguments), variables);
  }

  InstTree within(Set<InstVariable> parameters) {
    return parameters.equals(variables) || isFree()
        ? this
        : new InstTree(kind, uniqueness, closure, alternatives(), parameters);
  }

  /** This value, once there is a second reference to it. */
  public InstTree shared() {
    if (shared != null) {
      return shared;
    } else if (!hasPart(Uniqueness.UNIQUE) && !hasPart(Uniqueness.MOSTLY_UNIQUE)) {
      return this;
    }
    InstTree copy =
        new InstTree(kind, weaker(uniqueness, Uniqueness.SHARED), closure, Map.of(), variables);
    int sharedBit = bit(Uniqueness.SHARED);
    copy.traits = (traits & -sharedBit) | sharedBit;
    copy.pending = this::sharedAlternatives;
    shared = copy;
    return copy;
  }

  private Map<FunctorKey, List<InstTree>> sharedAlternatives() {
    Map<FunctorKey, List<InstTree>> copies = new LinkedHashMap<>();
    alternatives()
        .forEach(
            (functor, arguments) ->
                copies.put(functor, arguments.stream().map(InstTree::shared).toList()));
    return copies;
  }

  static Uniqueness weaker(Uniqueness one, Uniqueness other) {
    return one.compareTo(other) >= 0 ? one : other;
  }

  private int traits() {
    if (traits == UNKNOWN) {
      traits = gatherTraits();
    }
    return traits;
  }

  private int gatherTraits() {
    int all = 0;
    Set<InstTree> seen = new HashSet<>(List.of(this));
    Deque<InstTree> pending = new ArrayDeque<>(seen);
    while (!pending.isEmpty()) {
      InstTree tree = pending.pop();
      all |= tree.traitsOfRoot();
      for (List<InstTree> arguments : tree.alternatives().values()) {
        for (InstTree argument : arguments) {
          if (argument.traits != UNKNOWN) {
            all |= argument.traits;
          } else if (seen.add(argument)) {
            pending.push(argument);
          }
        }
      }
    }
    return all;
  }

  private int traitsOfRoot() {
    int ofClosure = 0;
    if (closure != null) {
      ofClosure = closure.kind() == CallableKind.FUNCTION ? CLOSURE | FUNCTION : CLOSURE;
    }
    return switch (kind) {
      case FREE -> HOLE;
      case NOT_REACHED -> 0;
      case GROUND, BOUND -> bit(uniqueness) | ofClosure;
      case ANY -> bit(uniqueness) | ofClosure | ANY_PART;
    };
  }

  @Override
  public String toString() {
    return InstPrinter.print(this);
  }
}
