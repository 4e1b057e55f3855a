package dev.cinnabar.lowering.parallel;

import dev.cinnabar.analysis.procedure.Goal;
import dev.cinnabar.analysis.procedure.Goals;
import dev.cinnabar.analysis.procedure.Procedure;
import dev.cinnabar.analysis.procedure.Variables;
import dev.cinnabar.analysis.typed.Variable;
import dev.cinnabar.frontend.declaration.Program;
import dev.cinnabar.frontend.declaration.Signature;
import dev.cinnabar.frontend.mode.Determinism;
import dev.cinnabar.frontend.mode.Flow;
import dev.cinnabar.frontend.source.Span;
import dev.cinnabar.frontend.term.Terms;
import dev.cinnabar.frontend.type.Type;
import dev.cinnabar.lowering.support.GoalWriter;
import dev.cinnabar.routines.form.Shapes;
import dev.cinnabar.routines.library.LibraryPredicate;
import dev.cinnabar.routines.library.LibraryType;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;

/**
 * Turns a recursion through a last conjunct into a loop, in two new procedures. The clause
 *
 * <pre>{@code
 * squares([X | Xs], [Y | Ys]) :- ( Y = X * X & squares(Xs, Ys) ).
 * }</pre>
 *
 * <p>becomes
 *
 * <pre>{@code
 * iteration([X | Xs], Last, Loop) :-
 *     add_task(Loop, Task), new_future(Task, Future),
 *     define(Task, (pred) is det :- signal(Future, X * X)), start(Loop, Task),
 *     defer(Loop, (pred(Ys::in, [Y | Ys]::out) is det :- await(Future, Y))),
 *     iteration(Xs, Last, Loop).
 * }</pre>
 *
 * <p>An iteration forks the other conjuncts and calls itself last, with a future for each input
 * that they give, so it needs no stack. The other new procedure is the entry, which starts the
 * iterations. The runtime then runs what they put off, innermost first, as returning from the
 * recursive calls would have.
 */
final class ParallelLoop {
  private final Procedure original;
  private final ProcedureCopies copies;
  private final Program program;
  private final Shapes shapes;

  /** The positions of the inputs that are futures. */
  private final Set<Integer> pending = new TreeSet<>();

  private final Signature entry;
  private final Signature iteration;

  /**
   * The loop of a procedure that recurs at most once on any path, and does so in a last conjunct.
   */
  static Optional<ParallelLoop> of(Procedure procedure, ProcedureCopies copies, Program program) {
    Signature self = procedure.signature();
    boolean isLoop =
        !self.determinism().canFail()
            && !self.determinism().backtracks()
            && procedure.existentialTypes().isEmpty()
            && recursionsOnOnePath(procedure.body(), self) == 1
            && recursInLastConjunct(procedure.body(), self);
    return isLoop ? Optional.of(new ParallelLoop(procedure, copies, program)) : Optional.empty();
  }

  private ParallelLoop(Procedure original, ProcedureCopies copies, Program program) {
    this.original = original;
    this.copies = copies;
    this.program = program;
    this.shapes = new Shapes(program);
    findPending();
    Signature self = original.signature();
    List<Type> types = new ArrayList<>(self.declaration().argumentTypes());
    pending.forEach(position -> types.set(position, Futures.TYPE));
    entry = copies.deriveOrdered(self, "loop", types, self.flows());
    Type fork = LibraryType.PARALLEL_FORK.of();
    iteration =
        copies.deriveOrdered(
            self,
            "turn",
            Terms.append(types, List.of(fork)),
            Terms.append(self.flows(), List.of(Flow.IN)));
  }

  /** A last conjunct whose recursive call starts the loop. */
  Goal enter(Goal conjunct, Futures futures) {
    return redirect(conjunct, entry, List.of(), futures);
  }

  List<Procedure> procedures() {
    return List.of(entryProcedure(), iterationProcedure());
  }

  private static boolean isRecursion(Goal goal, Signature self) {
    return goal instanceof Goal.Call call
        && call.callee().id().equals(self.id())
        && call.typeArguments().equals(Type.variablesNamed(self.declaration().typeVariables()));
  }

  private static int recursionsOnOnePath(Goal goal, Signature self) {
    int[] counts =
        Goals.children(goal).stream().mapToInt(each -> recursionsOnOnePath(each, self)).toArray();
    if (goal instanceof Goal.Switch) {
      return Arrays.stream(counts).max().orElse(0);
    } else if (goal instanceof Goal.IfThenElse) {
      return counts[0] + Math.max(counts[1], counts[2]);
    }
    return isRecursion(goal, self) ? 1 : Arrays.stream(counts).sum();
  }

  private static boolean recursInLastConjunct(Goal goal, Signature self) {
    return IterationPath.contains(
        goal,
        each ->
            each instanceof Goal.Parallel
                && IterationPath.contains(each, last -> isRecursion(last, self)));
  }

  /** An input is a future if a forked conjunct gives it, or if a future is passed on to it. */
  private void findPending() {
    Set<Variable> late = new HashSet<>();
    List<Goal.Call> recursions = new ArrayList<>();
    IterationPath.forEach(
        original.body(),
        goal -> {
          if (goal instanceof Goal.Parallel parallel) {
            List<Goal> forked = parallel.goals().subList(0, parallel.goals().size() - 1);
            forked.forEach(each -> late.addAll(Variables.bound(each)));
          } else if (isRecursion(goal, original.signature())) {
            recursions.add((Goal.Call) goal);
          }
        });
    List<Variable> parameters = original.parameters();
    for (int round = 0; round < parameters.size(); round++) {
      for (int at = 0; at < parameters.size(); at++) {
        int position = at;
        if (original.signature().flows().get(at) == Flow.IN
            && isHeld(parameters.get(at))
            && recursions.stream()
                .anyMatch(call -> late.contains(call.arguments().get(position)))) {
          pending.add(at);
          late.add(parameters.get(at));
        }
      }
    }
  }

  private boolean isHeld(Variable variable) {
    return !shapes.of(variable.type()).isErased();
  }

  private Goal redirect(Goal goal, Signature callee, List<Variable> extra, Futures futures) {
    if (!isRecursion(goal, original.signature())) {
      return IterationPath.mapParts(goal, part -> redirect(part, callee, extra, futures));
    }
    Goal.Call call = (Goal.Call) goal;
    List<Goal> goals = new ArrayList<>();
    List<Variable> arguments = new ArrayList<>(Terms.append(call.arguments(), extra));
    for (int position : pending) {
      Variable future = futures.futureFor(arguments.get(position));
      goals.add(futures.ready(arguments.set(position, future), future));
    }
    goals.add(new Goal.Call(callee, call.typeArguments(), arguments, call.span()));
    return Goals.conjunction(goals);
  }

  private List<Variable> parameters(Futures futures) {
    List<Variable> parameters = new ArrayList<>(original.parameters());
    pending.forEach(at -> parameters.set(at, futures.futureFor(parameters.get(at))));
    return parameters;
  }

  private Procedure entryProcedure() {
    GoalWriter writer = new GoalWriter(original, program);
    List<Variable> parameters = parameters(new Futures(writer, copies));
    List<Variable> outputs =
        Variables.select(parameters, entry.flows(), Flow.OUT).stream()
            .filter(this::isHeld)
            .toList();
    List<Flow> flows = Collections.nCopies(outputs.size(), Flow.OUT);
    Variable loop = writer.fresh("Loop", LibraryType.PARALLEL_FORK.of());
    Variable iterations = writer.freshClosure("Turns");
    Variable driver = writer.freshClosure("Driver");
    List<Type> types = Type.variablesNamed(iteration.declaration().typeVariables());
    Goal first =
        new Goal.Call(iteration, types, Terms.append(parameters, List.of(loop)), original.span());
    List<Goal> goals = new ArrayList<>();
    goals.add(
        writer.call(
            LibraryPredicate.PARALLEL_NEW_LOOP,
            writer.number(outputs.size(), goals),
            loop,
            driver));
    goals.add(
        new Goal.Lambda(iterations, outputs, flows, Determinism.DET, true, first, original.span()));
    goals.add(
        new Goal.CallClosure(
            driver,
            Terms.append(List.of(iterations), outputs),
            Terms.append(List.of(Flow.IN), flows),
            Determinism.DET,
            Span.NONE));
    return writer.finish(original, parameters, Goals.conjunction(goals)).withSignature(entry);
  }

  private Procedure iterationProcedure() {
    GoalWriter writer = new GoalWriter(original, program);
    Futures futures = new Futures(writer, copies);
    List<Variable> parameters = parameters(futures);
    Variable loop = writer.fresh("Loop", LibraryType.PARALLEL_FORK.of());
    Goal body = redirect(original.body(), iteration, List.of(loop), futures);
    body = new EffectOrdering(writer, copies, program).order(body);
    for (int at : pending) {
      body = futures.waitLate(body, original.parameters().get(at), parameters.get(at));
    }
    ConjunctTasks conjuncts = new ConjunctTasks(writer, copies, program, goal -> goal);
    LoopIteration builder =
        new LoopIteration(
            iteration, Terms.append(parameters, List.of(loop)), writer, conjuncts, this::isHeld);
    return writer
        .finish(original, builder.parameters(), builder.body(body))
        .withSignature(iteration);
  }
}
