package dev.cinnabar.it.oracle.syntax;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;

/**
 * A goal, whose parts run in the order in which they stand. A state is a value that is threaded
 * through goals, and is named by a variable that no term mentions.
 */
public sealed interface Goal {
  Goal TRUE = new Conjunction(List.of());

  record Conjunction(List<Goal> goals) implements Goal {}

  record Parallel(List<Goal> goals) implements Goal {}

  record Disjunction(List<Goal> goals) implements Goal {}

  /** A disjunction whose disjuncts each begin by matching one variable. */
  record Switch(Term.Variable subject, List<Arm> arms) implements Goal {}

  /** A pattern is a literal, a new variable, or a constructor of patterns. */
  record Arm(List<Term> patterns, Goal goal) {}

  record IfThenElse(Goal condition, Goal then, Goal otherwise) implements Goal {}

  record Not(Goal goal) implements Goal {}

  /** Whether a goal has a solution. One that can be part of a tabled loop is not negated. */
  record Exists(Term.Variable local, Goal goal, boolean mayBeNegated) implements Goal {}

  /** The first solution of a goal. */
  record CommittedChoice(List<Term.Variable> outputs, Goal goal) implements Goal {}

  record Solutions(Term.Variable element, Goal goal, Term.Variable list) implements Goal {}

  /** The handler takes the exceptions that have the type of {@code caught}. */
  record Try(Goal attempt, Goal then, Goal otherwise, Term.Variable caught, Goal handler)
      implements Goal {}

  record Throw(Term exception) implements Goal {}

  record Assign(Term.Variable variable, Term term) implements Goal {}

  /** An operator whose meaning is a boolean. */
  record Test(Term.Apply test) implements Goal {}

  /** An operator whose meaning is the list of the values of its last operand. */
  record Generate(Term.Apply generator, Term.Variable output) implements Goal {}

  /** The callee's states are the caller's, unless {@code initial} and {@code last} give others. */
  record Call(
      Signature callee,
      List<Term> inputs,
      List<Term.Variable> outputs,
      List<Term> initial,
      List<Term.Variable> last)
      implements Goal {
    public boolean passesStates() {
      return initial.size() < callee.states().size();
    }
  }

  /** Reads a state, or one of its fields. */
  record Get(Term.Variable state, Optional<Integer> field, Term.Variable output) implements Goal {}

  record Put(Term.Variable state, Optional<Integer> field, Term value) implements Goal {}

  /** Takes the first element off a state that is a list. */
  record Take(Term.Variable state, Term.Variable output) implements Goal {}

  /** Goals on logic variables. Each side has such variables, and terms that stand for values. */
  record Constrain(Relation relation, List<Term> left, List<Term> right) implements Goal {}

  enum Relation {
    EQUAL,
    DIFFERENT,
    /** Once the left is bound, the right is the number after it. */
    FOLLOWS
  }

  record NewUnknown(Term.Variable unknown) implements Goal {}

  /** Reads a logic variable, after binding it to {@code fallback} if it is unbound. */
  record Settle(Term.Variable unknown, Term fallback, Term.Variable output) implements Goal {}

  Type UNKNOWN = Type.of("logic_var", Type.INT);

  static Goal both(Goal first, Goal second) {
    return all(List.of(first, second));
  }

  static Goal all(List<Goal> goals) {
    List<Goal> flat = goals.stream().flatMap(each -> each.conjuncts().stream()).toList();
    return flat.size() == 1 ? flat.get(0) : new Conjunction(flat);
  }

  default List<Goal> conjuncts() {
    return this instanceof Conjunction conjunction ? conjunction.goals : List.of(this);
  }

  /** Whether a goal, or a part of it that shares its states and logic variables, passes a test. */
  default boolean has(Predicate<Goal> test) {
    List<Goal> parts = List.of();
    if (this instanceof Conjunction conjunction) {
      parts = conjunction.goals;
    } else if (this instanceof Parallel parallel) {
      parts = parallel.goals;
    } else if (this instanceof Disjunction disjunction) {
      parts = disjunction.goals;
    } else if (this instanceof Switch choice) {
      parts = choice.arms.stream().map(Arm::goal).toList();
    } else if (this instanceof IfThenElse branch) {
      parts = List.of(branch.condition, branch.then, branch.otherwise);
    } else if (this instanceof Not not) {
      parts = List.of(not.goal);
    }
    return test.test(this) || parts.stream().anyMatch(each -> each.has(test));
  }

  default boolean touches(Term.Variable state) {
    return has(
        goal ->
            (goal instanceof Get get && get.state.equals(state))
                || (goal instanceof Put put && put.state.equals(state))
                || (goal instanceof Take take && take.state.equals(state))
                || (goal instanceof Call call
                    && call.passesStates()
                    && call.callee.states().contains(state)));
  }
}
