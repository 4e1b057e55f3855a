package dev.cinnabar.lowering.parallel;

import dev.cinnabar.analysis.procedure.CheckedModule;
import dev.cinnabar.analysis.procedure.Goal;
import dev.cinnabar.analysis.procedure.Goals;
import dev.cinnabar.analysis.procedure.Procedure;
import dev.cinnabar.analysis.procedure.Variables;
import dev.cinnabar.analysis.typed.Variable;
import dev.cinnabar.frontend.declaration.Program;
import dev.cinnabar.frontend.diagnostic.CompilerFault;
import dev.cinnabar.frontend.type.Type;
import dev.cinnabar.lowering.support.GoalWriter;
import dev.cinnabar.routines.library.LibraryPredicate;
import dev.cinnabar.routines.library.LibraryType;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Expands the parallel conjunctions of one procedure.
 *
 * <pre>{@code
 * A = sin(X) & C = pow(A, cos(X))
 * }</pre>
 *
 * <p>becomes
 *
 * <pre>{@code
 * ( if has_room then
 *     new_fork(Fork),
 *     add_task(Fork, One), new_future(One, FutureA),
 *     define(One, (pred) is det :- signal(FutureA, sin(X))),
 *     add_task(Fork, Two), new_future(Two, FutureC),
 *     define(Two, (pred) is det :- B = cos(X), await(FutureA, A2), signal(FutureC, pow(A2, B))),
 *     run_all(Fork), await(FutureC, C)
 * else
 *     A = sin(X), C = pow(A, cos(X))
 * )
 * }</pre>
 *
 * <p>Both branches give the same result, since a conjunct neither fails nor backtracks, a value
 * crosses between tasks only in a future, and {@link EffectOrdering} keeps effects in sequence. A
 * task waits only for those before it, so none waits for ever.
 */
public final class Parallelisation {
  /** Each level of nesting doubles the code, and the outer ones give enough tasks. */
  private static final int NESTING_LIMIT = 4;

  private final Procedure procedure;
  private final GoalWriter writer;
  private final Futures futures;
  private final ConjunctTasks conjuncts;
  private final @Nullable ParallelLoop loop;
  private int nesting;

  private Parallelisation(
      Procedure procedure, ProcedureCopies copies, Program program, @Nullable ParallelLoop loop) {
    this.procedure = procedure;
    this.writer = new GoalWriter(procedure, program);
    this.futures = new Futures(writer, copies);
    this.conjuncts = new ConjunctTasks(writer, copies, program, goal -> expand(goal, goal));
    this.loop = loop;
  }

  public static CheckedModule run(CheckedModule module, Program program) {
    if (module.procedures().stream()
        .noneMatch(each -> Goals.contains(each.body(), Goal.Parallel.class::isInstance))) {
      return module;
    }
    ProcedureCopies copies = new ProcedureCopies(module.procedures(), program);
    List<Procedure> expanded = new ArrayList<>();
    copies.forEach(
        procedure -> {
          ParallelLoop loop = ParallelLoop.of(procedure, copies, program).orElse(null);
          Parallelisation pass = new Parallelisation(procedure, copies, program, loop);

          expanded.add(CompilerFault.about(procedure.signature().id().predicate(), pass::expand));
          if (loop != null) {
            for (Procedure part : loop.procedures()) {
              expanded.add(new Parallelisation(part, copies, program, null).expand());
            }
          }
        });
    return module.withProcedures(expanded);
  }

  private Procedure expand() {
    return writer.finish(
        procedure, procedure.parameters(), expand(procedure.body(), procedure.body()));
  }

  /** {@code scope} holds all the goals in which an output of this one can be used. */
  private Goal expand(Goal goal, Goal scope) {
    if (!(goal instanceof Goal.Parallel parallel)) {
      return Goals.mapChildren(goal, child -> expand(child, scope));
    }
    nesting++;
    Goal result =
        Goals.conjunction(parallel.goals().stream().map(each -> expand(each, scope)).toList());
    if (nesting <= NESTING_LIMIT && canFork(parallel)) {
      Goal forked =
          forked(
              parallel,
              each ->
                  procedure.parameters().contains(each) || mentionsOutside(scope, each, parallel));
      result = Goals.ifThenElse(writer.call(LibraryPredicate.PARALLEL_HAS_ROOM), forked, result);
    }
    nesting--;
    return result;
  }

  private Goal forked(Goal.Parallel parallel, Predicate<Variable> isNeeded) {
    List<Goal> parts = new ArrayList<>(parallel.goals());
    if (loop != null) {
      parts.set(parts.size() - 1, loop.enter(parts.get(parts.size() - 1), futures));
    }
    Variable fork = writer.fresh("Fork", LibraryType.PARALLEL_FORK.of());
    ConjunctTasks.Forked tasks = conjuncts.fork(parts, fork, false, isNeeded);
    List<Goal> goals =
        new ArrayList<>(List.of(writer.call(LibraryPredicate.PARALLEL_NEW_FORK, fork)));
    goals.addAll(tasks.goals());
    goals.add(writer.call(LibraryPredicate.PARALLEL_RUN_ALL, fork));
    tasks.futures().forEach((value, future) -> goals.add(futures.await(future, value)));
    return Goals.conjunction(goals);
  }

  private static boolean mentionsOutside(Goal goal, Variable variable, Goal inside) {
    return goal != inside
        && (Variables.own(goal).contains(variable)
            || (goal instanceof Goal.Lambda lambda && lambda.parameters().contains(variable))
            || Goals.children(goal).stream()
                .anyMatch(child -> mentionsOutside(child, variable, inside)));
  }

  /**
   * A conjunct that gave a value of a type that it opened would have to give the type's description
   * too.
   */
  static boolean canFork(Goal.Parallel parallel) {
    Set<String> opened = new HashSet<>();
    Goals.forEach(parallel, goal -> openedBy(goal).flatMap(Type::variables).forEach(opened::add));
    return Variables.bound(parallel).stream()
        .flatMap(each -> each.type().variables())
        .noneMatch(opened::contains);
  }

  private static Stream<Type> openedBy(Goal goal) {
    if (goal instanceof Goal.Call call) {
      return call.typeArguments().stream()
          .skip(call.callee().declaration().universal().variables().size());
    }
    return goal instanceof Goal.Deconstruct match ? match.existentialTypes().stream() : Stream.of();
  }
}
