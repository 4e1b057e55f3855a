package dev.cinnabar.analysis.insts;

import static java.util.Objects.requireNonNull;

import dev.cinnabar.frontend.symbol.CallableKind;
import dev.cinnabar.frontend.type.Type;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Decides whether a value with one inst can stand where another is expected. */
public final class InstOrder {
  private record Question(InstTree actual, InstTree expected) {}

  private final TypeShapes shapes;
  private final boolean mayBeMoreBound;

  /** What is being asked further up is assumed, which is what makes recursive insts match. */
  private final Set<Question> assumed;

  private InstOrder(TypeShapes shapes, boolean mayBeMoreBound, Set<Question> assumed) {
    this.shapes = shapes;
    this.mayBeMoreBound = mayBeMoreBound;
    this.assumed = assumed;
  }

  /** Whether {@code expected} approximates the value: both have their free parts in one place. */
  public static boolean matches(InstTree actual, InstTree expected, Type type, TypeShapes shapes) {
    return actual == expected
        || new InstOrder(shapes, false, new HashSet<>()).test(actual, expected, type);
  }

  /** Whether the value satisfies {@code expected}: it may be bound where that is free. */
  public static boolean satisfies(
      InstTree actual, InstTree expected, Type type, TypeShapes shapes) {
    return actual == expected
        || new InstOrder(shapes, true, new HashSet<>()).test(actual, expected, type);
  }

  /** How a value can be called: as its inst says, or as a function with the default modes. */
  public static Optional<ClosureInst> closureOf(InstTree inst, Type type) {
    if (inst.closure() == null
        && !inst.hasHoles()
        && type instanceof Type.HigherOrder function
        && function.kind() == CallableKind.FUNCTION) {
      return Optional.of(ClosureInst.defaultFunction(function.arguments().size()));
    }
    return Optional.ofNullable(inst.closure());
  }

  private boolean test(InstTree actual, InstTree expected, Type type) {
    if (actual == expected || actual.kind() == InstTree.Kind.NOT_REACHED) {
      return true;
    } else if (expected.isFree()) {
      return mayBeMoreBound;
    } else if (actual.isFree()
        || expected.kind() == InstTree.Kind.NOT_REACHED
        || actual.uniqueness().compareTo(expected.uniqueness()) > 0) {
      return false;
    } else if (!expected.variables().isEmpty()) {
      return actual.variables().containsAll(expected.variables());
    } else if (expected.kind() != InstTree.Kind.BOUND) {
      return expected.isClobbered() || testLeaf(actual, expected, type);
    } else if (!assumed.add(new Question(actual, expected))) {
      return true;
    }
    return shapes
        .possibleFunctors(type, actual)
        .map(
            functors ->
                functors.allMatch(functor -> testArguments(actual, expected, type, functor)))
        .orElse(false);
  }

  private boolean testArguments(InstTree actual, InstTree expected, Type type, FunctorKey functor) {
    List<InstTree> given = requireNonNull(actual.argumentsOf(functor));
    List<InstTree> wanted = expected.argumentsOf(functor);
    if (wanted == null) {
      return false;
    }
    List<Type> types = shapes.fieldTypes(type, functor);
    for (int index = 0; index < given.size(); index++) {
      if (!isTakenOnTrust(actual, wanted.get(index))
          && !test(given.get(index), wanted.get(index), types.get(index))) {
        return false;
      }
    }
    return true;
  }

  /**
   * A result that is only known to be ground passes for a bound inst with all its type's functors,
   * even one with closures in it. Programs rely on that where a lambda cannot name an inst
   * parameter.
   */
  private boolean isTakenOnTrust(InstTree whole, InstTree wantedField) {
    return !mayBeMoreBound
        && whole.kind() == InstTree.Kind.GROUND
        && wantedField.kind() == InstTree.Kind.GROUND
        && wantedField.closure() != null;
  }

  private boolean testLeaf(InstTree actual, InstTree expected, Type type) {
    boolean needsGround = expected.kind() == InstTree.Kind.GROUND;
    if (actual.kind() == InstTree.Kind.BOUND) {
      if (actual.hasHoles()
          || expected.closure() != null
          || actual.weakestUniqueness().compareTo(expected.uniqueness()) > 0) {
        return false;
      }
      boolean needsCloserLook = actual.hasFunction() || (needsGround && actual.hasAnyPart());
      return !needsCloserLook
          || !assumed.add(new Question(actual, expected))
          || actual.alternatives().keySet().stream()
              .allMatch(functor -> testArguments(actual, expected, type, functor));
    } else if (needsGround && actual.hasAnyPart() && shapes.mayHoldSolver(type)) {
      return false;
    }
    ClosureInst wanted = expected.closure();
    ClosureInst given = actual.closure();
    if (wanted == null && given != null && given.kind() == CallableKind.FUNCTION) {
      // Whoever gets a function as merely ground will call it with the default modes.
      wanted = ClosureInst.defaultFunction(given.argumentCount());
    }
    if (wanted == null || !assumed.add(new Question(actual, expected))) {
      return true;
    }
    given = closureOf(actual, type).orElse(null);
    return given != null && new InstOrder(shapes, false, assumed).testClosure(given, wanted, type);
  }

  /** The determinisms and flows must be the same, since they decide how a closure is called. */
  private boolean testClosure(ClosureInst actual, ClosureInst expected, Type type) {
    if (actual.kind() != expected.kind()
        || actual.determinism() != expected.determinism()
        || !actual.scheme().flows().equals(expected.scheme().flows())) {
      return false;
    }
    List<Type> types = TypeShapes.parameterTypes(type, actual.argumentCount());
    List<ArgumentMode> wanted = expected.scheme().modes();
    List<InstTree> arguments = wanted.stream().map(ArgumentMode::before).toList();
    List<ArgumentMode> given =
        InstParameterChoice.of(actual.scheme(), arguments, types, shapes).modes();
    for (int index = 0; index < wanted.size(); index++) {
      InstTree result = InstMeet.of(arguments.get(index), given.get(index).after());
      if (!test(arguments.get(index), given.get(index).before(), types.get(index))
          || !test(result, wanted.get(index).after(), types.get(index))) {
        return false;
      }
    }
    return true;
  }
}
