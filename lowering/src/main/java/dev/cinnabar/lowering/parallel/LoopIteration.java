package dev.cinnabar.lowering.parallel;

import dev.cinnabar.analysis.procedure.Goal;
import dev.cinnabar.analysis.procedure.Goals;
import dev.cinnabar.analysis.procedure.Variables;
import dev.cinnabar.analysis.typed.Variable;
import dev.cinnabar.frontend.declaration.Signature;
import dev.cinnabar.frontend.mode.Determinism;
import dev.cinnabar.frontend.mode.Flow;
import dev.cinnabar.frontend.term.Terms;
import dev.cinnabar.lowering.support.GoalWriter;
import dev.cinnabar.routines.library.LibraryPredicate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/**
 * Builds the iteration of a loop, in which the recursive call is a tail call. So an iteration gives
 * the outputs of the innermost one, and leaves a closure that makes its own from those of the next.
 */
final class LoopIteration {
  private final Signature self;
  private final Variable loop;
  private final GoalWriter writer;
  private final ConjunctTasks conjuncts;
  private final List<Variable> parameters;

  /** The positions of the outputs that are not erased. */
  private final List<Integer> positions;

  /** The outputs as the clauses name them. */
  private final List<Variable> outputs;

  /** The last of the parameters is the loop. */
  LoopIteration(
      Signature self,
      List<Variable> given,
      GoalWriter writer,
      ConjunctTasks conjuncts,
      Predicate<Variable> isHeld) {
    this.self = self;
    this.loop = given.get(given.size() - 1);
    this.writer = writer;
    this.conjuncts = conjuncts;
    this.parameters = new ArrayList<>(given);
    this.positions =
        IntStream.range(0, given.size())
            .filter(at -> self.flows().get(at) == Flow.OUT && isHeld.test(given.get(at)))
            .boxed()
            .toList();
    this.outputs = atOutputs(given);
    positions.forEach(at -> parameters.set(at, copyOf(given.get(at))));
  }

  List<Variable> parameters() {
    return parameters;
  }

  /** The outputs are copied at the end of each path, so that they are waited for like any value. */
  Goal body(Goal clauses) {
    return rewrite(Goals.conjunction(clauses, copies(atOutputs(parameters), outputs)));
  }

  /** Rewrites a goal that ends the iteration. */
  private Goal rewrite(Goal goal) {
    List<Goal> goals = Goals.conjuncts(goal);
    for (int at = 0; at < goals.size(); at++) {
      if (IterationPath.contains(goals.get(at), this::isRecursion)) {
        Goal after = Goals.conjunction(goals.subList(at + 1, goals.size()));
        return Goals.conjunction(
            Goals.conjunction(goals.subList(0, at)), recur(goals.get(at), after));
      }
    }
    return goal;
  }

  private boolean isRecursion(Goal goal) {
    return goal instanceof Goal.Call call && call.callee().id().equals(self.id());
  }

  private Goal recur(Goal goal, Goal after) {
    if (goal instanceof Goal.Call call) {
      return tailCall(call, after);
    } else if (!(goal instanceof Goal.Parallel parallel)) {
      return IterationPath.mapParts(goal, arm -> rewrite(Goals.conjunction(arm, after)));
    } else {
      int last = parallel.goals().size() - 1;
      Goal rest = Goals.conjunction(parallel.goals().get(last), after);
      ConjunctTasks.Forked forked =
          conjuncts.fork(
              parallel.goals().subList(0, last),
              loop,
              true,
              each -> Variables.mentions(rest, each));
      return Goals.conjunction(
          Goals.conjunction(forked.goals()), rewrite(conjuncts.waiting(rest, forked.futures())));
    }
  }

  private Goal tailCall(Goal.Call call, Goal after) {
    List<Variable> results = atOutputs(call.arguments());
    List<Variable> own = atOutputs(parameters);
    List<Variable> arguments = new ArrayList<>(call.arguments());
    positions.forEach(at -> arguments.set(at, parameters.get(at)));
    Goal next = new Goal.Call(self, call.typeArguments(), arguments, call.span());
    if (onlyCopies(after, results, own)) {
      return next;
    }
    Variable remainder = writer.freshClosure("Remainder");
    List<Flow> flows =
        Terms.append(
            Collections.nCopies(own.size(), Flow.IN), Collections.nCopies(own.size(), Flow.OUT));
    return Goals.conjunction(
        new Goal.Lambda(
            remainder,
            Terms.append(results, own),
            flows,
            Determinism.DET,
            true,
            after,
            call.span()),
        writer.call(LibraryPredicate.PARALLEL_DEFER, loop, remainder),
        next);
  }

  /**
   * Whether a goal does no more than pass each of some values to the variable in the same place.
   */
  private static boolean onlyCopies(Goal goal, List<Variable> from, List<Variable> to) {
    Map<Variable, Variable> sources = new HashMap<>();
    for (Goal each : Goals.conjuncts(goal)) {
      if (!(each instanceof Goal.Assign copy)) {
        return false;
      }
      sources.put(copy.to(), sources.getOrDefault(copy.from(), copy.from()));
    }
    return to.stream().map(sources::get).toList().equals(from);
  }

  private List<Variable> atOutputs(List<Variable> arguments) {
    return positions.stream().map(arguments::get).toList();
  }

  private Variable copyOf(Variable variable) {
    return writer.fresh(variable.name(), variable.type());
  }

  private static Goal copies(List<Variable> to, List<Variable> from) {
    return Goals.conjunction(
        IntStream.range(0, to.size())
            .<Goal>mapToObj(at -> new Goal.Assign(to.get(at), from.get(at)))
            .toList());
  }
}
