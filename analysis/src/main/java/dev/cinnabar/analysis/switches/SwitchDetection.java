package dev.cinnabar.analysis.switches;

import static java.util.Objects.requireNonNull;

import dev.cinnabar.analysis.insts.FunctorKey;
import dev.cinnabar.analysis.insts.InstTree;
import dev.cinnabar.analysis.insts.TypeShapes;
import dev.cinnabar.analysis.moded.FreshVariables;
import dev.cinnabar.analysis.moded.ModedGoal;
import dev.cinnabar.analysis.moded.ModedModule;
import dev.cinnabar.analysis.moded.ModedProcedure;
import dev.cinnabar.analysis.moded.Scopes;
import dev.cinnabar.analysis.procedure.Flow;
import dev.cinnabar.analysis.procedure.Goal;
import dev.cinnabar.analysis.typed.Functor;
import dev.cinnabar.analysis.typed.Variable;
import dev.cinnabar.frontend.declaration.Program;
import dev.cinnabar.frontend.diagnostic.CompilerFault;
import dev.cinnabar.frontend.source.Span;
import dev.cinnabar.frontend.type.Type;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Turns disjunctions into switches, from the outside in. Where several disjuncts share a case, the
 * deconstruction that they have in common is hoisted, so that its arguments can be switched on too.
 */
public final class SwitchDetection {
  /** The disjuncts of one disjunction that are left, with the variables to try a switch on. */
  private record Choice(List<ModedGoal> disjuncts, Map<Variable, InstTree> inputs, Span span) {
    Choice among(List<Integer> positions) {
      return new Choice(positions.stream().map(disjuncts::get).toList(), inputs, span);
    }
  }

  private final TypeShapes shapes;
  private final FreshVariables fresh;
  private final Knowledge knowledge = new Knowledge();

  private SwitchDetection(TypeShapes shapes, FreshVariables fresh) {
    this.shapes = shapes;
    this.fresh = fresh;
  }

  public static ModedModule run(ModedModule module, Program program) {
    TypeShapes shapes = new TypeShapes(program);
    List<ModedProcedure> procedures =
        module.procedures().stream()
            .map(each -> CompilerFault.about(each.declaration().id(), () -> run(each, shapes)))
            .toList();
    return new ModedModule(module.declarations(), module.storage(), procedures);
  }

  private static ModedProcedure run(ModedProcedure procedure, TypeShapes shapes) {
    FreshVariables fresh = new FreshVariables(procedure.variableCount());
    ModedGoal body = new SwitchDetection(shapes, fresh).rewrite(procedure.body(), null);
    return new ModedProcedure(
        procedure.declaration(),
        procedure.mode(),
        procedure.head(),
        procedure.existentialTypes(),
        body,
        procedure.open(),
        fresh.count());
  }

  private ModedGoal branch(ModedGoal goal) {
    return knowledge.within(() -> rewrite(goal, null));
  }

  /** {@code required} is the variable on which an enclosing scope demands a switch. */
  private ModedGoal rewrite(ModedGoal goal, @Nullable Variable required) {
    Span span = goal.span();
    if (goal instanceof ModedGoal.Match match) {
      return simplify(match);
    } else if (goal instanceof ModedGoal.Step step && step.goal() instanceof Goal.Assign assign) {
      knowledge.alias(assign.to(), assign.from());
    } else if (goal instanceof ModedGoal.Step step && step.goal() instanceof Goal.Test test) {
      boolean aliases = knowledge.original(test.left()).equals(knowledge.original(test.right()));
      return aliases ? ModedGoal.succeed(span) : goal;
    } else if (goal instanceof ModedGoal.Conjunction) {
      return new ModedGoal.Conjunction(inOrder(goal.children(), required), span);
    } else if (goal instanceof ModedGoal.Parallel parallel) {
      return new ModedGoal.Parallel(
          inOrder(goal.children(), null), parallel.useTrailedState(), span);
    } else if (goal instanceof ModedGoal.Disjunction disjunction) {
      List<ModedGoal> disjuncts = new ArrayList<>();
      flatten(disjunction, disjuncts);
      return detect(new Choice(disjuncts, disjunction.inputs(), span), required);
    } else if (goal instanceof ModedGoal.Not not) {
      return new ModedGoal.Not(branch(not.goal()), not.survivors(), span);
    } else if (goal instanceof ModedGoal.IfThenElse choice) {
      List<ModedGoal> taken =
          knowledge.within(() -> inOrder(List.of(choice.condition(), choice.then()), null));
      return new ModedGoal.IfThenElse(taken.get(0), taken.get(1), branch(choice.otherwise()), span);
    } else if (goal instanceof ModedGoal.Try attempt) {
      return new ModedGoal.Try(
          branch(attempt.attempt()),
          branch(attempt.then()),
          branch(attempt.otherwise()),
          attempt.hasElse(),
          attempt.thrown(),
          branch(attempt.handler()),
          span);
    } else if (goal instanceof ModedGoal.Lambda lambda) {
      return new ModedGoal.Lambda(
          lambda.variable(), lambda.head(), lambda.isGround(), branch(lambda.body()), span);
    } else if (goal instanceof ModedGoal.Scope scope) {
      Variable demanded = Scopes.requiresSwitch(scope.kind()) ? scope.variables().get(0) : required;
      return new ModedGoal.Scope(
          scope.kind(), scope.variables(), rewrite(scope.goal(), demanded), span);
    }
    return goal;
  }

  private List<ModedGoal> inOrder(List<ModedGoal> goals, @Nullable Variable required) {
    List<ModedGoal> rewritten = new ArrayList<>();
    for (ModedGoal goal : goals) {
      rewritten.add(rewrite(goal, required));
    }
    return rewritten;
  }

  private static void flatten(ModedGoal goal, List<ModedGoal> disjuncts) {
    ModedGoal inner = goal;
    while (inner instanceof ModedGoal.Conjunction && inner.children().size() == 1) {
      inner = inner.children().get(0);
    }
    if (inner instanceof ModedGoal.Disjunction) {
      inner.children().forEach(child -> flatten(child, disjuncts));
    } else {
      disjuncts.add(goal);
    }
  }

  /** Takes from a deconstruction what an enclosing case has done already. */
  private ModedGoal simplify(ModedGoal.Match match) {
    Goal.Deconstruct goal = match.goal();
    Knowledge.Fact fact = knowledge.about(goal.variable()).orElse(null);
    if (fact == null) {
      return match;
    } else if (!fact.functors().contains(goal.functor())) {
      return ModedGoal.fail(match.span());
    } else if (fact.functors().size() > 1) {
      return match;
    }
    List<Flow> flows = new ArrayList<>(goal.flows());
    List<ModedGoal> steps = new ArrayList<>();
    fact.fields()
        .forEach(
            (index, field) -> {
              if (flows.set(index, Flow.UNUSED) == Flow.OUT) {
                steps.add(
                    rewrite(
                        ModedGoal.Step.assign(goal.arguments().get(index), field, match.span()),
                        null));
              }
            });
    Goal.Deconstruct rest =
        new Goal.Deconstruct(
            goal.variable(),
            goal.functor(),
            goal.arguments(),
            flows,
            goal.existentialTypes(),
            false);
    steps.add(0, new ModedGoal.Match(rest, match.inst(), true, match.span()));
    return steps.size() == 1 ? steps.get(0) : new ModedGoal.Conjunction(steps, match.span());
  }

  private ModedGoal detect(Choice choice, @Nullable Variable required) {
    List<ModedGoal> disjuncts = choice.disjuncts;
    if (disjuncts.size() == 1 && required == null) {
      return branch(disjuncts.get(0));
    }
    List<LeadingTests> leading =
        disjuncts.stream().map(each -> LeadingTests.of(each, knowledge)).toList();
    List<Candidate> candidates =
        choice.inputs.keySet().stream()
            .filter(each -> each.equals(required) || !isSettled(each))
            .map(variable -> candidate(variable, choice, leading))
            .filter(candidate -> !candidate.isEmpty())
            .toList();
    Candidate best =
        candidates.stream()
            .filter(each -> each.variable().equals(required) && each.suited() == disjuncts.size())
            .findFirst()
            .or(() -> candidates.stream().max(Candidate.MERIT))
            .orElse(null);
    if (best != null && best.suited() == disjuncts.size()) {
      return makeSwitch(best, choice, best.variable().equals(required));
    }
    if (best == null || best.suited() < 2) {
      return new ModedGoal.Disjunction(
          disjuncts.stream().map(this::branch).toList(), choice.inputs, choice.span);
    }
    List<List<Integer>> runs = best.runs();
    // It takes one switch to show that tests which are complete only together cannot all fail.
    if (best.isComplete() && runs.stream().filter(run -> best.suits(run.get(0))).count() > 1) {
      best.addTheRestToEveryCase();
      return makeSwitch(best, choice, false);
    }
    return new ModedGoal.Disjunction(
        runs.stream().map(run -> detect(choice.among(run), null)).toList(),
        choice.inputs,
        choice.span);
  }

  private boolean isSettled(Variable variable) {
    return knowledge.about(variable).filter(fact -> fact.functors().size() == 1).isPresent();
  }

  private Candidate candidate(Variable variable, Choice choice, List<LeadingTests> leading) {
    Optional<Stream<FunctorKey>> possible =
        knowledge
            .about(variable)
            .map(fact -> fact.functors().stream().map(FunctorKey::of))
            .or(
                () ->
                    shapes.possibleFunctors(
                        variable.type(), requireNonNull(choice.inputs.get(variable))));
    return new Candidate(variable, knowledge.original(variable), leading, possible);
  }

  private ModedGoal makeSwitch(Candidate candidate, Choice choice, boolean required) {
    Map<List<Integer>, List<Functor>> cases = candidate.cases();
    List<List<Functor>> functors = List.copyOf(cases.values());
    boolean needsSwitch = required || functors.size() > 1 || functors.get(0).size() > 1;
    List<ModedGoal> arms = new ArrayList<>();
    cases.forEach(
        (positions, keys) ->
            arms.add(
                knowledge.within(
                    () -> arm(candidate, keys, choice.among(positions), needsSwitch))));
    return needsSwitch
        ? new ModedGoal.Switch(
            candidate.variable(),
            functors,
            arms,
            candidate.isComplete(),
            candidate.missing(),
            candidate.span())
        : arms.get(0);
  }

  /**
   * The disjuncts for some functors. Outside a switch, it begins by testing for its one functor.
   */
  private ModedGoal arm(
      Candidate candidate, List<Functor> functors, Choice choice, boolean switched) {
    Variable variable = candidate.variable();
    Map<Variable, InstTree> inputs = new LinkedHashMap<>(choice.inputs);
    InstTree inst = requireNonNull(inputs.get(variable));
    inputs.keySet().removeIf(each -> knowledge.original(each).equals(knowledge.original(variable)));
    Choice rest = new Choice(choice.disjuncts, inputs, choice.span);
    Map<Integer, Variable> fields = new TreeMap<>();
    knowledge.learn(variable, new Knowledge.Fact(new LinkedHashSet<>(functors), fields));
    if (switched && (functors.size() > 1 || choice.disjuncts.size() == 1)) {
      return detect(rest, null);
    }
    Goal.Deconstruct shared =
        hoist(variable, functors.get(0), inst, !switched && !candidate.isComplete());
    List<InstTree> insts = inst.argumentsOf(FunctorKey.of(shared.functor()));
    for (int index = 0; insts != null && index < insts.size(); index++) {
      if (shared.flows().get(index) == Flow.OUT) {
        fields.put(index, shared.arguments().get(index));
        inputs.put(shared.arguments().get(index), insts.get(index));
      }
    }
    return new ModedGoal.Conjunction(
        List.of(new ModedGoal.Match(shared, inst, switched, candidate.span()), detect(rest, null)),
        choice.span);
  }

  /** Reads the fields that all disjuncts see alike: not holes, nor those of an existential type. */
  private Goal.Deconstruct hoist(
      Variable variable, Functor functor, InstTree inst, boolean canFail) {
    FunctorKey key = FunctorKey.of(functor);
    List<InstTree> insts = inst.argumentsOf(key);
    Map<String, Type> hidden = new LinkedHashMap<>();
    List<Boolean> isOpaque = Collections.nCopies(key.arity(), false);
    if (functor instanceof Functor.Data data) {
      List<String> names = data.constructor().existential().variables();
      names.forEach(
          name -> hidden.put(name, new Type.Variable(name + "#" + fresh.next(Type.VOID).id())));
      isOpaque =
          data.constructor().fields().stream()
              .map(field -> field.type().variables().anyMatch(names::contains))
              .toList();
    }
    List<Variable> arguments = new ArrayList<>();
    List<Flow> flows = new ArrayList<>();
    for (Type type : shapes.fieldTypes(variable.type(), key)) {
      int index = arguments.size();
      boolean opaque = isOpaque.get(index);
      arguments.add(fresh.next(opaque ? type.substitute(hidden) : type));
      flows.add(opaque || insts == null || insts.get(index).hasHoles() ? Flow.UNUSED : Flow.OUT);
    }
    return new Goal.Deconstruct(
        variable, functor, arguments, flows, List.copyOf(hidden.values()), canFail);
  }
}
