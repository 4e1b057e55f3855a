package dev.cinnabar.it.oracle.meaning;

import dev.cinnabar.it.oracle.syntax.Constructor;
import dev.cinnabar.it.oracle.syntax.Definition;
import dev.cinnabar.it.oracle.syntax.Goal;
import dev.cinnabar.it.oracle.syntax.Program;
import dev.cinnabar.it.oracle.syntax.Term;
import dev.cinnabar.it.oracle.syntax.Type;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;

/** Runs a program by walking its tree, depth first and from left to right. */
public final class Evaluator {
  private static final int MOST_STEPS = 5_000;
  private static final int DEEPEST = 250;
  private static final int LONGEST_ANSWER = 2_000;

  /** Takes a solution, and says whether to stop the search. */
  private interface Next {
    boolean take(Bindings solution);
  }

  private static final class Thrown extends RuntimeException {
    private static final long serialVersionUID = 1;

    final transient Object value;

    Thrown(Object value) {
      super(null, null, false, false);
      this.value = value;
    }
  }

  private final Program program;
  private final MinimalModels models = new MinimalModels(this::runClauses);
  private int steps;
  private int depth;

  private Evaluator(Program program) {
    this.program = program;
  }

  /** What each query must print. One that has no single right answer is left out. */
  public static SortedMap<Integer, String> answers(Program program) {
    SortedMap<Integer, String> answers = new TreeMap<>();
    for (int query = 0; query < Program.QUERIES; query++) {
      try {
        answers.put(query, new Evaluator(program).answer(query));
      } catch (Unspecified open) {
        continue;
      }
    }
    answers.values().removeIf(answer -> answer.length() > LONGEST_ANSWER);
    return answers;
  }

  private String answer(long query) {
    try {
      return runClauses(new MinimalModels.Call(program.entry().signature(), List.of(query)))
          .stream()
          .map(row -> (String) row.get(0))
          .distinct()
          .sorted()
          .collect(Collectors.joining(" ; "));
    } catch (Thrown thrown) {
      return "threw " + Values.show(thrown.value);
    }
  }

  private List<List<Object>> runClauses(MinimalModels.Call call) {
    Definition callee = program.definition(call.callee());
    return all(callee.body(), Bindings.NONE.withAll(callee.inputs(), call.inputs())).stream()
        .map(solution -> solution.getAll(callee.outputs()))
        .toList();
  }

  private List<Bindings> all(Goal goal, Bindings bindings) {
    List<Bindings> solutions = new ArrayList<>();
    solve(goal, bindings, solution -> !solutions.add(solution));
    return solutions;
  }

  private Optional<Bindings> first(Goal goal, Bindings bindings) {
    List<Bindings> solutions = new ArrayList<>();
    solve(goal, bindings, solutions::add);
    return solutions.stream().findFirst();
  }

  /**
   * A compiler need not ask a goal for another solution if it can tell that none would be new. So
   * an exception that a goal throws after it has succeeded may or may not be seen.
   */
  private boolean solve(Goal goal, Bindings bindings, Next next) {
    if (++steps > MOST_STEPS || ++depth > DEEPEST) {
      throw new Unspecified();
    }
    boolean[] isRetried = {false};
    try {
      return control(
          goal,
          bindings,
          solution -> {
            isRetried[0] = false;
            boolean stop = next.take(solution);
            isRetried[0] = true;
            return stop;
          });
    } catch (Thrown thrown) {
      throw isRetried[0] ? new Unspecified() : thrown;
    } finally {
      depth--;
    }
  }

  private boolean control(Goal goal, Bindings bindings, Next next) {
    if (goal instanceof Goal.Conjunction conjunction) {
      return sequence(conjunction.goals(), bindings, next);
    } else if (goal instanceof Goal.Parallel parallel) {
      return sequence(parallel.goals(), bindings, next);
    } else if (goal instanceof Goal.Disjunction disjunction) {
      return disjunction.goals().stream().anyMatch(each -> solve(each, bindings, next));
    } else if (goal instanceof Goal.Switch choice) {
      return choose(choice, bindings, next);
    } else if (goal instanceof Goal.IfThenElse branch) {
      boolean[] hasHeld = {false};
      Next then =
          solution -> {
            hasHeld[0] = true;
            return solve(branch.then(), solution, next);
          };
      return solve(branch.condition(), bindings, then)
          || (!hasHeld[0] && solve(branch.otherwise(), bindings, next));
    } else if (goal instanceof Goal.Try guarded) {
      return attempt(guarded, bindings, next);
    } else if (goal instanceof Goal.Call call) {
      return call(call, bindings, next);
    } else if (goal instanceof Goal.Generate generate) {
      return ((List<?>) value(generate.generator(), bindings))
          .stream().anyMatch(each -> next.take(bindings.with(generate.output(), each)));
    }
    return onlySolution(goal, bindings).filter(next::take).isPresent();
  }

  private boolean sequence(List<Goal> goals, Bindings bindings, Next next) {
    return goals.isEmpty()
        ? next.take(bindings)
        : solve(
            goals.get(0),
            bindings,
            solution -> sequence(goals.subList(1, goals.size()), solution, next));
  }

  private boolean choose(Goal.Switch choice, Bindings bindings, Next next) {
    Object subject = bindings.get(choice.subject());
    for (Goal.Arm arm : choice.arms()) {
      for (Term pattern : arm.patterns()) {
        if (match(pattern, subject, bindings)
            .filter(matched -> solve(arm.goal(), matched, next))
            .isPresent()) {
          return true;
        }
      }
    }
    return false;
  }

  private Optional<Bindings> match(Term pattern, Object subject, Bindings bindings) {
    if (pattern instanceof Term.Variable variable) {
      return Optional.of(bindings.with(variable, subject));
    } else if (pattern instanceof Term.Construct shape && subject instanceof Data data) {
      Optional<Bindings> matched =
          provided(data.ordinal() == shape.constructor().ordinal(), bindings);
      for (int at = 0; matched.isPresent() && at < shape.arguments().size(); at++) {
        matched = match(shape.arguments().get(at), data.arguments().get(at), matched.get());
      }
      return matched;
    }
    return provided(Values.unify(value(pattern, bindings), subject), bindings);
  }

  private boolean attempt(Goal.Try guarded, Bindings bindings, Next next) {
    Optional<Bindings> solution;
    try {
      solution = first(guarded.attempt(), bindings);
    } catch (Thrown thrown) {
      if (thrown.value instanceof Long != guarded.caught().type().equals(Type.INT)) {
        throw thrown;
      }
      return solve(guarded.handler(), bindings.with(guarded.caught(), thrown.value), next);
    }
    return solution.isPresent()
        ? solve(guarded.then(), solution.get(), next)
        : solve(guarded.otherwise(), bindings, next);
  }

  private boolean call(Goal.Call call, Bindings bindings, Next next) {
    List<Object> inputs = values(call.inputs(), bindings);
    if (call.callee().hasMinimalModel()) {
      return models.answers(new MinimalModels.Call(call.callee(), inputs)).stream()
          .anyMatch(row -> next.take(bindings.withAll(call.outputs(), row)));
    }
    Definition callee = program.definition(call.callee());
    List<Term.Variable> states = call.callee().states();
    return solve(
        callee.body(),
        Bindings.NONE
            .withAll(callee.inputs(), inputs)
            .withAll(states, values(call.passesStates() ? states : call.initial(), bindings)),
        exit ->
            next.take(
                bindings
                    .withAll(call.outputs(), exit.getAll(callee.outputs()))
                    .withAll(call.passesStates() ? states : call.last(), exit.getAll(states))));
  }

  private Optional<Bindings> onlySolution(Goal goal, Bindings bindings) {
    if (goal instanceof Goal.Assign assign) {
      return Optional.of(bindings.with(assign.variable(), value(assign.term(), bindings)));
    } else if (goal instanceof Goal.Test test) {
      return provided((Boolean) value(test.test(), bindings), bindings);
    } else if (goal instanceof Goal.Not not) {
      return provided(first(not.goal(), bindings).isEmpty(), bindings);
    } else if (goal instanceof Goal.Exists exists) {
      return provided(first(exists.goal(), bindings).isPresent(), bindings);
    } else if (goal instanceof Goal.CommittedChoice choice) {
      return first(choice.goal(), bindings);
    } else if (goal instanceof Goal.Solutions search) {
      List<Object> found =
          all(search.goal(), bindings).stream().map(each -> each.get(search.element())).toList();
      return Optional.of(bindings.with(search.list(), Data.list(Values.sortedSet(found))));
    } else if (goal instanceof Goal.Throw raise) {
      throw new Thrown(value(raise.exception(), bindings));
    }
    return onState(goal, bindings);
  }

  private Optional<Bindings> onState(Goal goal, Bindings bindings) {
    if (goal instanceof Goal.Get get) {
      Object whole = bindings.get(get.state());
      Object read = get.field().map(at -> ((Data) whole).arguments().get(at)).orElse(whole);
      return Optional.of(bindings.with(get.output(), read));
    } else if (goal instanceof Goal.Put put) {
      Object given = value(put.value(), bindings);
      Object whole = bindings.get(put.state());
      Object changed = put.field().<Object>map(at -> ((Data) whole).with(at, given)).orElse(given);
      return Optional.of(bindings.with(put.state(), changed));
    } else if (goal instanceof Goal.Take take) {
      return Optional.of(((Data) bindings.get(take.state())).arguments())
          .filter(parts -> !parts.isEmpty())
          .map(parts -> bindings.withAll(List.of(take.output(), take.state()), parts));
    }
    return onUnknowns(goal, bindings);
  }

  private Optional<Bindings> onUnknowns(Goal goal, Bindings bindings) {
    Constraints known = bindings.constraints();
    if (goal instanceof Goal.NewUnknown made) {
      return Optional.of(bindings.with(made.unknown(), made.unknown()));
    } else if (goal instanceof Goal.Constrain posted) {
      return known
          .post(
              posted.relation(), values(posted.left(), bindings), values(posted.right(), bindings))
          .map(bindings::with);
    }
    Goal.Settle settle = (Goal.Settle) goal;
    Object number =
        known.resolve(settle.unknown()) instanceof Long bound
            ? bound
            : value(settle.fallback(), bindings);
    return known
        .post(Goal.Relation.EQUAL, List.of(settle.unknown()), List.of(number))
        .map(bindings.with(settle.output(), number)::with);
  }

  private static Optional<Bindings> provided(boolean holds, Bindings bindings) {
    return holds ? Optional.of(bindings) : Optional.empty();
  }

  private List<Object> values(List<? extends Term> terms, Bindings bindings) {
    return terms.stream().map(each -> value(each, bindings)).toList();
  }

  private Object value(Term term, Bindings bindings) {
    if (term instanceof Term.Variable variable) {
      return bindings.get(variable);
    } else if (term instanceof Term.Literal literal) {
      return literal.value();
    } else if (term instanceof Term.Construct made) {
      Constructor constructor = made.constructor();
      return Data.of(constructor.name(), constructor.ordinal(), values(made.arguments(), bindings));
    } else if (term instanceof Term.Apply apply) {
      return apply.operator().meaning().apply(values(apply.arguments(), bindings));
    } else if (term instanceof Term.Call call) {
      List<Object> inputs = values(call.arguments(), bindings);
      return runClauses(new MinimalModels.Call(call.callee(), inputs)).get(0).get(0);
    } else if (term instanceof Term.Conditional branch) {
      return first(branch.condition(), bindings)
          .map(solution -> value(branch.then(), solution))
          .orElseGet(() -> value(branch.otherwise(), bindings));
    } else if (term instanceof Term.Lambda lambda) {
      return (Values.Closure)
          given -> value(lambda.result(), bindings.withAll(lambda.parameters(), List.of(given)));
    }
    Term.Filter filter = (Term.Filter) term;
    return (Values.Closure)
        given -> first(filter.test(), bindings.with(filter.parameter(), given[0])).isPresent();
  }
}
