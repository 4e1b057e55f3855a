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
import dev.cinnabar.analysis.procedure.Goal;
import dev.cinnabar.analysis.typed.Functor;
import dev.cinnabar.analysis.typed.Variable;
import dev.cinnabar.frontend.declaration.Program;
import dev.cinnabar.frontend.diagnostic.CompilerFault;
import dev.cinnabar.frontend.mode.Flow;
import dev.cinnabar.frontend.source.Span;
import dev.cinnabar.frontend.type.Type;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Turns disjunctions into switches, from the outside in, using all that is known of each value.
 * With {@code L} bound,
 *
 * <pre>{@code
 * ( L = [], a
 * ; L = [_], b
 * ; L = [_, _ | _], c
 * )
 * }</pre>
 *
 * <p>becomes
 *
 * <pre>{@code
 * switch L
 *     []:      a
 *     [_ | _]: L = [_ | T], switch T
 *                  []:      b
 *                  [_ | _]: c
 * }</pre>
 *
 * <p>There are two moves. A variable that can have only one functor is <em>opened</em>: its fields
 * are read before the disjunction, which cannot fail, and can then be switched on. Otherwise the
 * variable that the most disjuncts test is switched on, and each case starts again with the
 * disjuncts that it leaves. The disjuncts keep their own matches, but one whose outcome is known no
 * longer tests anything.
 *
 * <p>A case leaves out only disjuncts that would fail before they did anything but unify, and keeps
 * the order of the rest, so the solutions and their order stay the same.
 */
public final class SwitchDetection implements ModedGoal.NodeVisitor<Optional<Variable>, ModedGoal> {
  /** The disjuncts of one disjunction that are left, with the variables to try a switch on. */
  private record Choice(List<ModedGoal> disjuncts, Map<Variable, InstTree> inputs, Span span) {
    Choice among(List<Integer> positions) {
      return new Choice(positions.stream().map(disjuncts::get).toList(), inputs, span);
    }
  }

  private final TypeShapes shapes;
  private final FreshVariables fresh;
  private final KnownValues knowledge = new KnownValues();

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
    ModedGoal body = new SwitchDetection(shapes, fresh).rewrite(procedure.body(), Optional.empty());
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
    return knowledge.within(() -> rewrite(goal, Optional.empty()));
  }

  /** {@code required} is the variable on which an enclosing scope demands a switch. */
  private ModedGoal rewrite(ModedGoal goal, Optional<Variable> required) {
    return goal.accept(this, required);
  }

  @Override
  public ModedGoal visitStep(ModedGoal.Step goal, Optional<Variable> required) {
    if (goal.goal() instanceof Goal.Assign assign) {
      knowledge.learn(assign);
    }
    return goal.goal() instanceof Goal.Test test && knowledge.areCopies(test.left(), test.right())
        ? ModedGoal.succeed(goal.span())
        : goal;
  }

  @Override
  public ModedGoal visitMatch(ModedGoal.Match goal, Optional<Variable> required) {
    return simplify(goal);
  }

  @Override
  public ModedGoal visitCall(ModedGoal.Call goal, Optional<Variable> required) {
    return goal;
  }

  @Override
  public ModedGoal visitCallClosure(ModedGoal.CallClosure goal, Optional<Variable> required) {
    return goal;
  }

  @Override
  public ModedGoal visitCurry(ModedGoal.Curry goal, Optional<Variable> required) {
    return goal;
  }

  @Override
  public ModedGoal visitLambda(ModedGoal.Lambda goal, Optional<Variable> required) {
    return new ModedGoal.Lambda(
        goal.variable(), goal.head(), goal.isGround(), branch(goal.body()), goal.span());
  }

  @Override
  public ModedGoal visitConjunction(ModedGoal.Conjunction goal, Optional<Variable> required) {
    return new ModedGoal.Conjunction(inOrder(goal.children(), required), goal.span());
  }

  @Override
  public ModedGoal visitParallel(ModedGoal.Parallel goal, Optional<Variable> required) {
    return new ModedGoal.Parallel(
        inOrder(goal.children(), Optional.empty()), goal.useTrailedState(), goal.span());
  }

  @Override
  public ModedGoal visitDisjunction(ModedGoal.Disjunction goal, Optional<Variable> required) {
    List<ModedGoal> disjuncts = new ArrayList<>();
    flatten(goal, disjuncts);
    return detect(new Choice(disjuncts, goal.inputs(), goal.span()), required.orElse(null));
  }

  /** Only this pass makes switches, and it has been through their arms. */
  @Override
  public ModedGoal visitSwitch(ModedGoal.Switch goal, Optional<Variable> required) {
    return goal;
  }

  @Override
  public ModedGoal visitNot(ModedGoal.Not goal, Optional<Variable> required) {
    return new ModedGoal.Not(branch(goal.goal()), goal.survivors(), goal.span());
  }

  @Override
  public ModedGoal visitIfThenElse(ModedGoal.IfThenElse goal, Optional<Variable> required) {
    List<ModedGoal> taken =
        knowledge.within(() -> inOrder(List.of(goal.condition(), goal.then()), Optional.empty()));
    return new ModedGoal.IfThenElse(
        taken.get(0), taken.get(1), branch(goal.otherwise()), goal.span());
  }

  @Override
  public ModedGoal visitScope(ModedGoal.Scope goal, Optional<Variable> required) {
    Optional<Variable> demanded =
        Scopes.requiresSwitch(goal.kind()) ? Optional.of(goal.variables().get(0)) : required;
    return new ModedGoal.Scope(
        goal.kind(), goal.variables(), rewrite(goal.goal(), demanded), goal.span());
  }

  @Override
  public ModedGoal visitTry(ModedGoal.Try goal, Optional<Variable> required) {
    return new ModedGoal.Try(
        branch(goal.attempt()),
        branch(goal.then()),
        branch(goal.otherwise()),
        goal.hasElse(),
        goal.thrown(),
        branch(goal.handler()),
        goal.span());
  }

  private List<ModedGoal> inOrder(List<ModedGoal> goals, Optional<Variable> required) {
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

  /** Takes from a match the test whose outcome is known. */
  private ModedGoal simplify(ModedGoal.Match match) {
    Goal.Deconstruct goal = match.goal();
    if (knowledge.rulesOut(goal)) {
      return ModedGoal.fail(match.span());
    }
    boolean isKnown = isSettled(goal.variable());
    knowledge.learn(goal);
    if (!isKnown) {
      return match;
    }
    Goal.Deconstruct sure =
        new Goal.Deconstruct(
            goal.variable(),
            goal.functor(),
            goal.arguments(),
            goal.flows(),
            goal.existentialTypes(),
            false,
            goal.span());
    return new ModedGoal.Match(sure, match.inst(), true, match.span());
  }

  private ModedGoal detect(Choice choice, @Nullable Variable required) {
    List<ModedGoal> disjuncts = choice.disjuncts;
    if (disjuncts.size() == 1 && required == null) {
      return branch(disjuncts.get(0));
    }
    List<LeadingTests> leading =
        disjuncts.stream().map(each -> LeadingTests.of(each, knowledge, shapes)).toList();

    List<CandidateSwitch> candidates =
        choice.inputs.keySet().stream()
            .map(variable -> candidate(variable, choice, leading))
            .filter(candidate -> !candidate.isEmpty())
            .toList();
    for (CandidateSwitch each : candidates) {
      if (each.variable().equals(required) && each.suited() == disjuncts.size()) {
        return makeSwitch(each, choice, true);
      }
    }
    for (CandidateSwitch each : candidates) {
      if (canOpen(each, disjuncts.size())) {
        return knowledge.within(
            () -> open(each, each.functors().get(0), choice, isSettled(each.variable())));
      }
    }
    CandidateSwitch best =
        candidates.stream()
            .filter(each -> !each.isForegone())
            .max(CandidateSwitch.MERIT)
            .orElse(null);
    if (best != null && best.suited() == disjuncts.size()) {
      return makeSwitch(best, choice, false);
    }
    if (best == null || best.suited() < 2) {
      // A disjunct that is sure to fail would still leave a choice point.
      List<ModedGoal> possible =
          IntStream.range(0, disjuncts.size())
              .filter(index -> !leading.get(index).fails())
              .mapToObj(index -> branch(disjuncts.get(index)))
              .toList();
      return new ModedGoal.Disjunction(possible, choice.inputs, choice.span);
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
    return knowledge.functorsOf(variable).filter(functors -> functors.size() == 1).isPresent();
  }

  /**
   * To look inside a value with its own equality is a choice, which not every disjunct may want.
   */
  private boolean canOpen(CandidateSwitch candidate, int disjuncts) {
    Variable variable = candidate.variable();
    boolean isChoice = shapes.isNoncanonical(variable.type()) && !isSettled(variable);
    return candidate.isForegone() && candidate.suited() >= (isChoice ? disjuncts : 2);
  }

  private CandidateSwitch candidate(Variable variable, Choice choice, List<LeadingTests> leading) {
    InstTree inst = requireNonNull(choice.inputs.get(variable));
    Optional<Stream<FunctorKey>> possible =
        knowledge
            .functorsOf(variable)
            .map(
                functors ->
                    functors.stream()
                        .map(FunctorKey::of)
                        .filter(key -> inst.argumentsOf(key) != null))
            .or(() -> shapes.possibleFunctors(variable.type(), inst));
    return new CandidateSwitch(variable, knowledge.valueOf(variable), leading, possible);
  }

  private ModedGoal makeSwitch(CandidateSwitch candidate, Choice choice, boolean required) {
    if (!required && candidate.functors().size() == 1) {
      Choice testers = choice.among(candidate.cases().get(0).disjuncts());
      return knowledge.within(() -> open(candidate, candidate.functors().get(0), testers, false));
    }
    List<CandidateSwitch.Case> cases = candidate.cases();
    List<ModedGoal> arms = new ArrayList<>();
    for (CandidateSwitch.Case each : cases) {
      arms.add(
          knowledge.within(() -> arm(candidate, each.functors(), choice.among(each.disjuncts()))));
    }
    return new ModedGoal.Switch(
        candidate.variable(),
        cases.stream().map(CandidateSwitch.Case::functors).toList(),
        arms,
        candidate.isComplete(),
        candidate.missing(),
        candidate.span());
  }

  private ModedGoal arm(CandidateSwitch candidate, List<Functor> functors, Choice choice) {
    if (functors.size() == 1 && choice.disjuncts.size() > 1) {
      return open(candidate, functors.get(0), choice, true);
    }
    knowledge.learn(candidate.variable(), functors);
    return detect(without(candidate.variable(), choice), null);
  }

  /** Matches a variable once for all the disjuncts, so that its fields can be switched on. */
  private ModedGoal open(
      CandidateSwitch candidate, Functor functor, Choice choice, boolean switched) {
    Variable variable = candidate.variable();
    InstTree inst = requireNonNull(choice.inputs.get(variable));
    Goal.Deconstruct shared = hoist(variable, functor, inst, !switched && !candidate.isComplete());
    knowledge.learn(shared);
    Choice rest = without(variable, choice);
    List<InstTree> insts = inst.argumentsOf(FunctorKey.of(functor));
    for (int index = 0; insts != null && index < insts.size(); index++) {
      if (shared.flows().get(index) == Flow.OUT) {
        rest.inputs.put(shared.arguments().get(index), insts.get(index));
      }
    }
    return new ModedGoal.Conjunction(
        List.of(new ModedGoal.Match(shared, inst, switched, candidate.span()), detect(rest, null)),
        choice.span);
  }

  /** The same disjuncts, with no switch to try on a variable or on its aliases. */
  private Choice without(Variable variable, Choice choice) {
    Map<Variable, InstTree> inputs = new LinkedHashMap<>(choice.inputs);
    inputs.keySet().removeIf(each -> knowledge.valueOf(each).equals(knowledge.valueOf(variable)));
    return new Choice(choice.disjuncts, inputs, choice.span);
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
        variable, functor, arguments, flows, List.copyOf(hidden.values()), canFail, Span.NONE);
  }
}
