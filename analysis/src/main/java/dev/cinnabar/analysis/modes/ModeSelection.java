package dev.cinnabar.analysis.modes;

import dev.cinnabar.analysis.insts.ArgumentMode;
import dev.cinnabar.analysis.insts.InstOrder;
import dev.cinnabar.analysis.insts.InstParameterChoice;
import dev.cinnabar.analysis.insts.InstTree;
import dev.cinnabar.analysis.insts.TypeShapes;
import dev.cinnabar.analysis.typed.Variable;
import dev.cinnabar.frontend.mode.Determinism;
import dev.cinnabar.frontend.mode.Flow;
import dev.cinnabar.frontend.mode.Uniqueness;
import dev.cinnabar.frontend.source.Span;
import dev.cinnabar.frontend.type.Type;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Finds the modes that some arguments allow, and the best of them. */
final class ModeSelection {
  /** Why an argument rules a mode out. */
  enum Fault {
    WRONG_INST,
    STILL_NEEDED,
    TOO_BOUND
  }

  /** The arguments that rule a mode out, and the fault of the first. */
  record Mismatch(CalleeMode mode, List<Integer> positions, Fault fault) {
    int position() {
      return positions.get(0);
    }
  }

  private final List<Variable> arguments;
  private final List<InstTree> insts;
  private final List<Type> types;
  private final ModeState state;
  private final TypeShapes shapes;
  private final List<CalleeMode> allowed = new ArrayList<>();
  private final List<Mismatch> mismatches = new ArrayList<>();

  /** There may be fewer arguments than the modes have, as in currying. */
  ModeSelection(
      List<CalleeMode> modes, List<Variable> arguments, ModeState state, TypeShapes shapes) {
    this.arguments = arguments;
    this.insts = state.insts(arguments);
    this.types = arguments.stream().map(Variable::type).toList();
    this.state = state;
    this.shapes = shapes;
    for (CalleeMode declared : modes) {
      CalleeMode mode =
          declared.withScheme(InstParameterChoice.of(declared.scheme(), insts, types, shapes));
      mismatch(mode).ifPresentOrElse(mismatches::add, () -> allowed.add(mode));
    }
  }

  /** The modes that fit, with their inst parameters chosen, in the order of declaration. */
  List<CalleeMode> allowed() {
    return allowed;
  }

  /** The first allowed mode than which no other is better. */
  CalleeMode best() {
    return allowed.stream()
        .filter(
            mode ->
                allowed.stream()
                    .noneMatch(rival -> rival.index() != mode.index() && isBetter(rival, mode)))
        .findFirst()
        .orElse(allowed.get(0));
  }

  /** Says why no mode fits. {@code places} are those of the arguments. */
  Blocked blocked(String callee, Span span, List<Span> places) {
    Set<Variable> culprits =
        mismatches.stream().map(each -> arguments.get(each.position())).collect(Collectors.toSet());
    // The first of the modes that come closest is most likely the one that was meant.
    Mismatch closest =
        Collections.min(
            mismatches,
            Comparator.comparingInt((Mismatch each) -> each.positions.size())
                .thenComparing(each -> each.fault == Fault.WRONG_INST)
                .thenComparing(each -> each.mode.argument(each.position()).consumes()));
    int position = closest.position();
    List<Variable> lacks =
        closest.positions.stream()
            .filter(each -> insts.get(each).isFree())
            .map(arguments::get)
            .toList();
    return new Blocked(
        culprits,
        lacks,
        () ->
            ModeErrors.noModeFits(
                callee,
                span,
                arguments.get(position),
                places.get(position),
                insts,
                closest,
                mismatches));
  }

  /** Whether a mode fills some of the holes in an argument that is bound on entry. */
  static boolean fillsHoles(ArgumentMode mode, Type type, TypeShapes shapes) {
    return mode.flow() == Flow.IN
        && mode.before().hasHoles()
        && !mode.clobbers()
        && !InstOrder.matches(mode.after(), mode.before().shared(), type, shapes);
  }

  private Optional<Mismatch> mismatch(CalleeMode mode) {
    List<Integer> positions = new ArrayList<>();
    Fault first = null;
    for (int position = 0; position < arguments.size(); position++) {
      Fault fault = fault(mode.argument(position), position);
      if (fault != null) {
        positions.add(position);
        first = first == null ? fault : first;
      }
    }
    return Optional.ofNullable(first).map(fault -> new Mismatch(mode, positions, fault));
  }

  private @Nullable Fault fault(ArgumentMode wanted, int position) {
    InstTree actual = insts.get(position);
    Type type = types.get(position);
    if (!InstOrder.satisfies(actual, wanted.before(), type, shapes)) {
      return Fault.WRONG_INST;
    } else if (wanted.clobbers() && isStillNeeded(arguments.get(position), wanted)) {
      return Fault.STILL_NEEDED;
    } else if (fillsHoles(wanted, type, shapes)
        && !InstOrder.matches(actual, wanted.before(), type, shapes)) {
      return Fault.TOO_BOUND;
    }
    return null;
  }

  /**
   * A mode such as {@code array_di} clobbers a value that is merely ground, which any copy of the
   * variable would get round. So only the clause's own later uses count against it, not a caller's.
   */
  private boolean isStillNeeded(Variable argument, ArgumentMode mode) {
    return mode.before().uniqueness() == Uniqueness.SHARED
        ? state.isUsedLater(argument)
        : state.isLive(argument);
  }

  /** A mode that asks more of its arguments is better; of two that ask the same, the tighter. */
  private boolean isBetter(CalleeMode mode, CalleeMode other) {
    if (!asksAtLeast(mode, other)) {
      return false;
    } else if (!asksAtLeast(other, mode)) {
      return true;
    }
    Determinism one = mode.determinism();
    Determinism another = other.determinism();
    return one != null && another != null && one != another && one.either(another) == another;
  }

  private boolean asksAtLeast(CalleeMode mode, CalleeMode other) {
    return IntStream.range(0, arguments.size())
        .allMatch(
            position -> {
              InstTree asked = mode.argument(position).before();
              InstTree rival = other.argument(position).before();
              return InstOrder.satisfies(asked, rival, types.get(position), shapes);
            });
  }
}
