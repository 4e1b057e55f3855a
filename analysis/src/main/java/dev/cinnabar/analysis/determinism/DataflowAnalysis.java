package dev.cinnabar.analysis.determinism;

import dev.cinnabar.analysis.moded.Head;
import dev.cinnabar.analysis.moded.ModedGoal;
import dev.cinnabar.analysis.moded.ModedProcedure;
import dev.cinnabar.analysis.moded.Scopes;
import dev.cinnabar.analysis.typed.Variable;
import dev.cinnabar.frontend.mode.Flow;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** Finds the inputs and outputs of every goal, in one walk from last to first. */
final class DataflowAnalysis {
  private final Set<Variable> live = new HashSet<>();
  private final Set<Variable> open;

  private DataflowAnalysis(Set<Variable> open) {
    this.open = open;
  }

  static Dataflow of(ModedProcedure procedure) {
    DataflowAnalysis analysis = new DataflowAnalysis(procedure.open());
    return analysis.before(results(procedure.head()), procedure.body());
  }

  private static List<Variable> results(Head head) {
    return Stream.of(Flow.IN, Flow.OUT)
        .flatMap(flow -> ModedGoal.select(head.parameters(), head.flows(), flow).stream())
        .toList();
  }

  /** Walks a goal after which some more variables are used. */
  private Dataflow before(Collection<Variable> used, ModedGoal goal) {
    List<Variable> added = used.stream().filter(live::add).toList();
    Dataflow flow = walk(goal);
    added.forEach(live::remove);
    return flow;
  }

  private Dataflow walk(ModedGoal goal) {
    List<Dataflow> parts = parts(goal);
    Set<Variable> inputs = new HashSet<>(goal.reads());
    Set<Variable> outputs = new HashSet<>(goal.binds());
    Set<Variable> produced = new HashSet<>();
    int sequential = goal.sequentialChildren();
    for (int index = 0; index < parts.size(); index++) {
      Dataflow part = parts.get(index);
      for (Variable input : part.inputs()) {
        if (index >= sequential || !produced.contains(input)) {
          inputs.add(input);
        }
      }
      if (index < sequential) {
        produced.addAll(part.outputs());
      }
      if (!(goal instanceof ModedGoal.Not || goal instanceof ModedGoal.Lambda)) {
        outputs.addAll(part.outputs());
      }
    }
    if (goal instanceof ModedGoal.Lambda lambda) {
      lambda.head().parameters().forEach(inputs::remove);
    } else if (goal instanceof ModedGoal.Try attempt) {
      inputs.remove(attempt.thrown());
    }
    outputs.retainAll(live);
    boolean constrains = inputs.stream().anyMatch(open::contains);
    return new Dataflow(
        goal,
        Set.copyOf(inputs),
        Set.copyOf(outputs),
        goal.accept(Impurity.TEST, parts),
        constrains,
        parts);
  }

  private List<Dataflow> parts(ModedGoal goal) {
    List<ModedGoal> children = goal.children();
    if (children.isEmpty()) {
      return List.of();
    } else if (goal instanceof ModedGoal.Lambda lambda) {
      return List.of(before(results(lambda.head()), lambda.body()));
    } else if (goal instanceof ModedGoal.Scope scope && Scopes.listsOutputs(scope.kind())) {
      return List.of(before(scope.variables(), scope.goal()));
    }
    int sequential = goal.sequentialChildren();
    List<Dataflow> parts = new ArrayList<>();
    List<Variable> added = new ArrayList<>();
    for (int index = children.size() - 1; index >= 0; index--) {
      Dataflow part = walk(children.get(index));
      parts.add(part);
      if (index < sequential) {
        part.inputs().stream().filter(live::add).forEach(added::add);
      }
    }
    added.forEach(live::remove);
    Collections.reverse(parts);
    return parts;
  }
}
