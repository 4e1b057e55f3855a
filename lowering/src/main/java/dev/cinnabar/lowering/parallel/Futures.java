package dev.cinnabar.lowering.parallel;

import dev.cinnabar.analysis.procedure.Goal;
import dev.cinnabar.analysis.procedure.Goals;
import dev.cinnabar.analysis.procedure.Variables;
import dev.cinnabar.analysis.typed.Variable;
import dev.cinnabar.frontend.declaration.Signature;
import dev.cinnabar.frontend.mode.Determinism;
import dev.cinnabar.frontend.term.Terms;
import dev.cinnabar.frontend.type.Type;
import dev.cinnabar.lowering.support.GoalWriter;
import dev.cinnabar.routines.library.LibraryPredicate;
import dev.cinnabar.routines.library.LibraryType;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;

/** Places the wait for a variable as late as it can be, and its signal as early. */
final class Futures {

  static final Type TYPE = LibraryType.PARALLEL_FUTURE.of();

  private final GoalWriter writer;
  private final ProcedureCopies copies;

  Futures(GoalWriter writer, ProcedureCopies copies) {
    this.writer = writer;
    this.copies = copies;
  }

  Variable futureFor(Variable value) {
    return writer.fresh(value.isNamed() ? value.name() + "Future" : "Future", TYPE);
  }

  Goal await(Variable future, Variable value) {
    return writer.call(LibraryPredicate.PARALLEL_AWAIT, List.of(value.type()), future, value);
  }

  /** Wraps a value for a callee that wants a future. If the value has one, that is passed on. */
  Goal ready(Variable value, Variable future) {
    return writer.call(LibraryPredicate.PARALLEL_READY, List.of(value.type()), value, future);
  }

  /** A goal that reads a future wherever it read a value. Each wait binds a variable of its own. */
  Goal waitLate(Goal goal, Variable value, Variable future) {
    if (!Variables.mentions(goal, value)) {
      return goal;
    } else if (goal instanceof Goal.Conjunction) {
      List<Goal> goals = Goals.conjuncts(goal);
      List<Goal> rewritten = new ArrayList<>();
      while (rewritten.size() < goals.size()) {
        Goal next = goals.get(rewritten.size());
        if (Variables.mentions(next, value) && !canPutOff(next, value)) {
          Goal rest = Goals.conjunction(goals.subList(rewritten.size(), goals.size()));
          rewritten.add(waitNow(rest, value, future));
          break;
        }
        rewritten.add(waitLate(next, value, future));
      }
      return Goals.conjunction(rewritten);
    } else if (!canPutOff(goal, value)) {
      return waitNow(goal, value, future);
    } else if (!(goal instanceof Goal.Call call)) {
      return Goals.mapChildren(goal, child -> waitLate(child, value, future));
    } else if (isReady(call)) {
      return new Goal.Assign(call.arguments().get(1), future);
    } else {
      List<Variable> arguments = new ArrayList<>(call.arguments());
      arguments.set(arguments.indexOf(value), future);
      return new Goal.Call(
          waiting(call, value).orElseThrow(), call.typeArguments(), arguments, call.span());
    }
  }

  private Goal waitNow(Goal goal, Variable value, Variable future) {
    Variable got = writer.fresh(value.name(), value.type());
    return Goals.conjunction(await(future, got), Variables.replace(goal, value, got));
  }

  /** Whether a goal that needs a value can start without it. */
  private boolean canPutOff(Goal goal, Variable value) {
    if (goal instanceof Goal.Call call) {
      return isReady(call) || waiting(call, value).isPresent();
    }
    return !(goal instanceof Goal.Lambda) && !Variables.own(goal).contains(value);
  }

  private static boolean isReady(Goal.Call call) {
    return call.callee().id().predicate().equals(LibraryPredicate.PARALLEL_READY.id());
  }

  private Optional<Signature> waiting(Goal.Call call, Variable value) {
    List<Variable> arguments = call.arguments();
    return Collections.frequency(arguments, value) == 1
        ? copies.of(call.callee(), ProcedureCopies.Role.WAITING, arguments.indexOf(value))
        : Optional.empty();
  }

  /** A goal that binds a value for good, and signals it as soon as nothing can take it back. */
  Goal signalEarly(Goal goal, Variable value, Variable future) {
    Determinism determinism = goal.determinism();
    if (!determinism.canSucceed()) {
      return goal;
    } else if (determinism.canFail() || determinism.backtracks()) {
      return Goals.conjunction(goal, signal(value, future));
    }
    List<Goal> parts = new ArrayList<>(Goals.children(goal));
    if (goal instanceof Goal.Conjunction || goal instanceof Goal.Parallel) {
      int binder = 0;
      while (!Variables.bound(parts.get(binder)).contains(value)) {
        binder++;
      }
      parts.set(binder, signalEarly(parts.get(binder), value, future));
      return Goals.withChildren(goal, parts);
    } else if (goal instanceof Goal.Switch) {
      return Goals.mapChildren(goal, arm -> signalEarly(arm, value, future));
    } else if (goal instanceof Goal.IfThenElse branch) {
      Goal then =
          Variables.bound(branch.condition()).contains(value)
              ? Goals.conjunction(signal(value, future), branch.then())
              : signalEarly(branch.then(), value, future);
      Goal otherwise = signalEarly(branch.otherwise(), value, future);
      return Goals.withChildren(goal, List.of(branch.condition(), then, otherwise));
    }
    Optional<Goal> inCallee =
        goal instanceof Goal.Call call ? signalling(call, value, future) : Optional.empty();
    return inCallee.orElseGet(() -> Goals.conjunction(goal, signal(value, future)));
  }

  private Optional<Goal> signalling(Goal.Call call, Variable value, Variable future) {
    List<Variable> arguments = Terms.append(call.arguments(), List.of(future));
    return copies
        .of(call.callee(), ProcedureCopies.Role.SIGNALLING, arguments.indexOf(value))
        .map(callee -> new Goal.Call(callee, call.typeArguments(), arguments, call.span()));
  }

  Goal signal(Variable value, Variable future) {
    return writer.call(LibraryPredicate.PARALLEL_SIGNAL, List.of(value.type()), future, value);
  }
}
