package dev.cinnabar.analysis.modes;

import dev.cinnabar.analysis.insts.InstPrinter;
import dev.cinnabar.analysis.insts.InstTree;
import dev.cinnabar.analysis.insts.TypeShapes;
import dev.cinnabar.analysis.typed.TypedGoal;
import dev.cinnabar.analysis.typed.Variable;
import dev.cinnabar.frontend.declaration.ModeDeclaration;
import dev.cinnabar.frontend.declaration.PredicateDeclaration;
import dev.cinnabar.frontend.diagnostic.Diagnostic;
import dev.cinnabar.frontend.mode.Uniqueness;
import dev.cinnabar.frontend.source.Span;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;

/** Picks the words and the places for a mode error, in the user's own names. */
final class ModeErrors {
  private static final int QUOTE_LIMIT = 40;
  private static final int MODES_SHOWN = 4;

  private ModeErrors() {}

  static String name(Variable variable) {
    return variable.isNamed() ? "`" + variable.name() + "`" : "this term";
  }

  static String name(PredicateDeclaration predicate) {
    return "`" + predicate.id().name() + "`";
  }

  private static String name(Variable argument, int position, Span place) {
    String text = place.isKnown() ? place.text() : "";
    if (argument.isNamed()) {
      return name(argument);
    }
    return text.isEmpty() || text.length() > QUOTE_LIMIT || text.contains("\n")
        ? "argument " + (position + 1)
        : "`" + text + "`";
  }

  /** Says which mode went wrong, if there is a choice. */
  static Diagnostic inMode(Diagnostic error, PredicateDeclaration predicate, ModeDeclaration mode) {
    return predicate.modes().size() == 1 || error.span().equals(mode.span())
        ? error
        : error.withLabel(mode.span(), ModeError.IN_THIS_MODE.text());
  }

  static Diagnostic noModeFits(
      String callee,
      Span call,
      Variable argument,
      Span place,
      List<InstTree> insts,
      ModeSelection.Mismatch closest,
      List<ModeSelection.Mismatch> all) {
    InstTree actual = insts.get(closest.position());
    InstTree expected = closest.mode().argument(closest.position()).before();
    String name = name(argument, closest.position(), place.equals(call) ? Span.NONE : place);
    Span span = place.isKnown() ? place : call;
    Diagnostic error =
        switch (closest.fault()) {
          case STILL_NEEDED -> ModeError.STILL_NEEDED.at(span, callee, name);
          case TOO_BOUND -> ModeError.TOO_BOUND.at(span, name, expected, callee);
          case WRONG_INST -> wrongInst(span, name, actual, callee, expected);
        };
    if (actual.closure() == null
        && !actual.isFree()
        && expected.closure() != null
        && argument.isNamed()) {
      return error.withHint(ModeError.GIVE_CLOSURE_INST.text(name, expected));
    } else if (all.size() == 1) {
      return error;
    }
    String modes =
        all.stream()
            .map(each -> "`" + InstPrinter.print(each.mode().scheme().modes()) + "`")
            .limit(MODES_SHOWN)
            .collect(Collectors.joining(", ", "", all.size() > MODES_SHOWN ? " and more" : ""));
    return error.withHint(ModeError.NO_MODE_FITS.text(callee, list(insts), modes));
  }

  private static Diagnostic wrongInst(
      Span span, String name, InstTree actual, String callee, InstTree expected) {
    if (actual.isFree()) {
      return ModeError.UNBOUND_ARGUMENT.at(span, name, callee);
    } else if (actual.isClobbered()) {
      return ModeError.USES_CLOBBERED.at(span, name);
    } else if (lacksUniqueness(actual, expected)
        && actual.weakestUniqueness() != Uniqueness.MOSTLY_UNIQUE) {
      return ModeError.NOT_UNIQUE.at(span, callee, name);
    }
    InstTree shown = lacksUniqueness(actual, expected) ? actual : actual.shared();
    return ModeError.WRONG_INST.at(span, name, shown, callee, expected);
  }

  private static boolean lacksUniqueness(InstTree actual, InstTree expected) {
    return !expected.isFree()
        && actual.weakestUniqueness().compareTo(expected.weakestUniqueness()) > 0;
  }

  /** Uniqueness is left out: it is seldom the reason, and every new term has it. */
  private static String list(List<InstTree> insts) {
    return insts.stream().map(inst -> inst.shared().toString()).collect(Collectors.joining(", "));
  }

  /** The hint has the modes of this very call. A predicate with no output is taken to be a test. */
  static Diagnostic closureWithoutInst(
      TypedGoal.CallClosure call, InstTree inst, List<InstTree> arguments) {
    List<String> modes = new ArrayList<>();
    for (int index = 0; index < arguments.size(); index++) {
      boolean isState = TypeShapes.isIoState(call.arguments().get(index).type());
      modes.add(arguments.get(index).isFree() ? isState ? "uo" : "out" : isState ? "di" : "in");
    }
    String wanted =
        (modes.isEmpty() ? "(pred)" : "pred(" + String.join(", ", modes) + ")")
            + (arguments.stream().anyMatch(InstTree::isFree) ? " is det" : " is semidet");
    String name = name(call.closure());
    return ModeError.CLOSURE_WITHOUT_INST
        .at(call.span(), name, inst)
        .withHint(ModeError.GIVE_CLOSURE_INST.text(name, wanted));
  }

  static Diagnostic noModeInferred(TypedGoal.Call call, List<InstTree> insts, Diagnostic cause) {
    return cause.span().isKnown()
        ? ModeError.NO_MODE_INFERRED
            .at(call.span(), name(call.callee()), list(insts))
            .withLabel(cause.span(), cause.message())
        : cause;
  }

  static Diagnostic aliases(Variable to, Variable from, InstTree inst, Span span) {
    return inst.isFree()
        ? ModeError.BOTH_UNBOUND.at(span, side(to), side(from))
        : ModeError.ALIASES_HOLES.at(span, name(from), inst.shared(), name(to));
  }

  private static String side(Variable variable) {
    return variable.isNamed() ? name(variable) : "the argument";
  }

  static Diagnostic unboundField(Variable term, Variable field, Span span) {
    Diagnostic error =
        ModeError.UNBOUND_FIELD.at(span, field.isNamed() ? name(field) : "an argument");
    return term.isNamed() ? error.withHint(ModeError.NOR_MATCHED.text(name(term))) : error;
  }

  static Diagnostic capturesUnbound(Variable variable, Span span) {
    return OpenedTypes.standsForType(variable)
        ? ModeError.TYPE_NOT_OPEN.at(span)
        : ModeError.CAPTURES_UNBOUND.at(span, variable.isNamed() ? name(variable) : "an argument");
  }

  static Diagnostic bindsNonlocal(Variable variable, Span place, ModeState.Lock lock) {
    return within(lock, ModeError.BINDS_NONLOCAL.at(place, name(variable), lock.construct()));
  }

  static Diagnostic constrainsNonlocal(Variable variable, Span place, ModeState.Lock lock) {
    return within(lock, ModeError.CONSTRAINS_NONLOCAL.at(place, name(variable), lock.construct()));
  }

  private static Diagnostic within(ModeState.Lock lock, Diagnostic error) {
    return lock.span().isKnown() && lock.span().line() != error.span().line()
        ? error.withLabel(lock.span(), ModeError.ENCLOSING.text())
        : error;
  }

  static Diagnostic heldBackBy(Span impure, Diagnostic error) {
    return error.withLabel(impure, ModeError.IMPURE_GOAL.text());
  }

  static Diagnostic branchesDisagree(
      Variable variable, Span branch, InstTree inst, Span other, InstTree otherInst) {
    String name = variable.isNamed() ? name(variable) : "the result";
    Diagnostic error =
        inst.isFree()
            ? ModeError.UNBOUND_IN_BRANCH.at(branch, name)
            : ModeError.BRANCHES_DISAGREE.at(branch, name, inst.shared(), otherInst.shared());
    return error.withLabel(other, ModeError.OTHER_BRANCH.text());
  }

  static Diagnostic wrongFinalInst(
      Variable parameter, String role, InstTree actual, InstTree expected, Span clause) {
    String name = parameter.isNamed() ? name(parameter) : role;
    if (actual.isFree()) {
      return ModeError.UNBOUND_OUTPUT.at(clause, name);
    } else if (lacksUniqueness(actual, expected)) {
      return ModeError.OUTPUT_NOT_UNIQUE.at(clause, name, expected);
    }
    return ModeError.WRONG_FINAL_INST.at(clause, name, expected, actual.shared());
  }
}
