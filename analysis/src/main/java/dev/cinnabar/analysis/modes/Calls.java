package dev.cinnabar.analysis.modes;

import dev.cinnabar.analysis.insts.ArgumentMode;
import dev.cinnabar.analysis.insts.ClosureInst;
import dev.cinnabar.analysis.insts.InstMeet;
import dev.cinnabar.analysis.insts.InstOrder;
import dev.cinnabar.analysis.insts.InstTree;
import dev.cinnabar.analysis.moded.CallMode;
import dev.cinnabar.analysis.moded.ModedGoal;
import dev.cinnabar.analysis.typed.TypedGoal;
import dev.cinnabar.analysis.typed.Variable;
import dev.cinnabar.frontend.declaration.PredicateDeclaration;
import dev.cinnabar.frontend.mode.Determinism;
import dev.cinnabar.frontend.mode.Flow;
import dev.cinnabar.frontend.source.Span;
import dev.cinnabar.frontend.type.Type;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;

/**
 * Chooses the mode of each call. An output that is bound already makes the mode an implied one:
 *
 * <pre>{@code
 * :- pred size(tree::in, int::out) is det.
 * :- pred same_size(tree::in, tree::in) is semidet.
 * same_size(A, B) :-
 *     size(A, N),
 *     size(B, N).
 * }</pre>
 *
 * <p>becomes
 *
 * <pre>{@code
 * same_size(A, B) :-
 *     size(A, N),
 *     size(B, Fresh),    % the declared mode
 *     Fresh = N.         % a test, which makes the clause semidet
 * }</pre>
 *
 * <p>So every call passes unbound outputs, and no later pass knows of implied modes. The solutions
 * are the same: those of the call in which the output has the value that was given.
 */
final class Calls {
  /** Makes the moded call from its arguments and those of them that it binds further. */
  private interface CallMaker {
    ModedGoal make(List<Variable> arguments, List<Variable> refined);
  }

  private final ClauseChecker checker;
  private final ModeState state;
  private final ModeTable table;

  Calls(ClauseChecker checker) {
    this.checker = checker;
    this.state = checker.state();
    this.table = checker.table();
  }

  ModedGoal call(TypedGoal.Call goal) {
    PredicateDeclaration callee = goal.callee();
    if (callee.modes().isEmpty()) {
      CalleeMode mode = table.inferMode(goal, state);
      return apply(mode, goal, List.of(ModeInference.forCall(mode, goal.arguments())));
    }
    ModeSelection selection =
        new ModeSelection(
            table.modesOf(callee, goal.span()), goal.arguments(), state, table.shapes());
    if (selection.allowed().isEmpty()) {
      throw selection.blocked(ModeErrors.name(callee), goal.span(), goal.argumentSpans());
    }
    CalleeMode best = selection.best();
    List<Flow> flows = best.scheme().flows();
    Stream<CalleeMode> standIns =
        selection.allowed().stream()
            .filter(mode -> mode.index() != best.index() && mode.scheme().flows().equals(flows));
    return apply(
        best, goal, Stream.concat(Stream.of(best), standIns).map(CalleeMode::forCall).toList());
  }

  private ModedGoal apply(CalleeMode mode, TypedGoal.Call goal, List<CallMode> modes) {
    return apply(
        mode,
        goal.arguments(),
        goal.span(),
        (arguments, refined) ->
            new ModedGoal.Call(
                goal.callee(), modes, goal.typeArguments(), arguments, refined, goal.span()));
  }

  ModedGoal callClosure(TypedGoal.CallClosure goal) {
    Variable closure = goal.closure();
    Span span = goal.span();
    InstTree inst = state.inst(closure);
    String name = ModeErrors.name(closure);
    if (inst.isFree()) {
      throw Blocked.lacking(closure, () -> ModeError.CALLS_UNBOUND.at(span, name));
    }
    ClosureInst callee =
        InstOrder.closureOf(inst, closure.type())
            .orElseThrow(
                () ->
                    Blocked.on(
                        closure,
                        () ->
                            ModeErrors.closureWithoutInst(
                                goal, inst, goal.arguments().stream().map(state::inst).toList())));
    if (callee.argumentCount() != goal.arguments().size()
        || !(closure.type() instanceof Type.HigherOrder type && type.kind() == callee.kind())) {
      throw Blocked.on(closure, () -> ModeError.CLOSURE_SHAPE.at(span, name, inst, closure.type()));
    }
    Determinism determinism = callee.determinism();
    CalleeMode only =
        new CalleeMode(0, callee.scheme(), determinism, determinism.canSucceed(), Span.NONE);
    ModeSelection selection =
        new ModeSelection(List.of(only), goal.arguments(), state, table.shapes());
    if (selection.allowed().isEmpty()) {
      throw selection.blocked(name, span, Collections.nCopies(goal.arguments().size(), span));
    }
    CalleeMode mode = selection.best();
    List<Variable> open = state.constrain(closure, span) ? List.of(closure) : List.of();
    return apply(
        mode,
        goal.arguments(),
        span,
        (arguments, refined) ->
            new ModedGoal.CallClosure(
                closure,
                mode.forCall(),
                arguments,
                Stream.concat(open.stream(), refined.stream()).toList(),
                span));
  }

  private ModedGoal apply(CalleeMode mode, List<Variable> given, Span span, CallMaker maker) {
    List<Variable> passed = new ArrayList<>();
    List<Variable> refined = new ArrayList<>();
    for (int position = 0; position < given.size(); position++) {
      passed.add(pass(given.get(position), mode.argument(position), span, refined));
    }
    List<ModedGoal> goals = new ArrayList<>(List.of(maker.make(passed, refined)));
    if (!mode.succeeds()) {
      state.stop();
    }
    for (int position = 0; position < given.size() && state.isReachable(); position++) {
      if (!passed.get(position).equals(given.get(position))) {
        goals.add(
            checker.unifications().variables(passed.get(position), given.get(position), span));
      }
    }
    return goals.size() == 1 ? goals.get(0) : new ModedGoal.Conjunction(goals, span);
  }

  /** Gives an argument its final inst. For an output that is bound already, makes a stand-in. */
  private Variable pass(Variable argument, ArgumentMode mode, Span span, List<Variable> refined) {
    InstTree actual = state.inst(argument);
    if (mode.before().isFree()) {
      Variable target = actual.isFree() ? argument : checker.fresh(argument.type());
      if (!mode.after().isFree()) {
        state.bind(target, mode.after(), span);
      }
      return target;
    }
    InstTree after =
        mode.clobbers() && state.isLive(argument)
            ? actual.shared()
            : InstMeet.of(actual, mode.after());
    if (ModeSelection.fillsHoles(mode, argument.type(), table.shapes())) {
      refined.add(argument);
      state.bind(argument, after, span);
    } else {
      if (state.constrain(argument, span)) {
        refined.add(argument);
      }
      state.set(argument, after);
    }
    return argument;
  }
}
