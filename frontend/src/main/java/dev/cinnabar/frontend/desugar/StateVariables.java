package dev.cinnabar.frontend.desugar;

import static java.util.Objects.requireNonNull;

import dev.cinnabar.frontend.clause.ClauseGoal;
import dev.cinnabar.frontend.clause.Expression;
import dev.cinnabar.frontend.scope.Syntax;
import dev.cinnabar.frontend.source.Span;
import dev.cinnabar.frontend.symbol.Purity;
import dev.cinnabar.frontend.term.Term;
import dev.cinnabar.frontend.term.Terms;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Supplier;

/**
 * Tracks the current version of each state variable. The hidden argument pair of a DCG is one too.
 *
 * <pre>{@code
 * count(Xs, !N) :-
 *     ( if Xs = [_ | Rest] then
 *         !:N = !.N + 1, count(Rest, !N)
 *     else
 *         true ).
 * }</pre>
 *
 * <p>becomes
 *
 * <pre>{@code
 * count(Xs, N0, N) :-
 *     ( if Xs = [_ | Rest] then
 *         N1 = N0 + 1, count(Rest, N1, N)
 *     else
 *         N = N0 ).
 * }</pre>
 *
 * <p>Where branches end with different versions, they are renamed to one rather than unified with
 * it, so that a last call stays last. That is safe for a version that the branch itself made, since
 * nothing outside can name it. One from before the branch, or from its condition, is unified.
 */
final class StateVariables {
  static final String DCG = "DCG state";

  private static final int UNSET = -1;

  private record State(int slot, boolean isReadOnly) {}

  /** The end of one path through a goal. Its slots from {@code mark} on are safe to rename. */
  private record Path(ClauseGoal goal, Map<String, State> states, int mark) {}

  private final Locals locals;
  private Map<String, State> states = new TreeMap<>();

  /** The versions that the atomic goal in hand defines. */
  private Map<String, Integer> next = new HashMap<>();

  StateVariables(Locals locals) {
    this.locals = locals;
  }

  static boolean isReference(Term term) {
    return (term.is("!", 1) || term.is("!.", 1) || term.is("!:", 1))
        && term.argument(0) instanceof Term.Variable;
  }

  static String nameIn(Term reference) {
    return ((Term.Variable) reference.argument(0)).name();
  }

  /** The {@code X} of a term that must be {@code !X}. */
  static String pair(Term term) {
    if (!term.is("!", 1) || !isReference(term)) {
      throw Syntax.expected("a state variable such as `!IO`", term);
    }
    return nameIn(term);
  }

  /**
   * A head in which each {@code !_} is a state variable of its own. The nth {@code !._} pairs with
   * the nth {@code !:_}, and the first pair keeps its name.
   */
  static List<Term> withAnonymousApart(List<Term> head) {
    Map<String, Integer> counts = new HashMap<>();
    List<Term> renamed = new ArrayList<>();
    for (Term argument : Syntax.expandStatePairs(head)) {
      String operator = Terms.nameOf(argument);
      int number =
          isReference(argument) && nameIn(argument).equals("_")
              ? counts.merge(operator, 1, Integer::sum)
              : 1;
      renamed.add(
          number == 1
              ? argument
              : Terms.compound(
                  operator,
                  argument.span(),
                  new Term.Variable("_ " + number, argument.argument(0).span())));
    }
    return renamed;
  }

  private int version(String name) {
    return locals.fresh(name.equals(DCG) ? "!DCG" : "!" + name);
  }

  private State stateOf(String name, Span span) {
    return Optional.ofNullable(states.get(name))
        .orElseThrow(() -> ClauseError.STATE_NOT_IN_SCOPE.reject(span, name));
  }

  /** One without a value yet gets a variable that nothing binds, for mode analysis to report. */
  Expression.Variable current(String name, Span span) {
    int slot = stateOf(name, span).slot;
    return new Expression.Variable(slot == UNSET ? version(name) : slot, span);
  }

  Expression.Variable next(String name, Span span) {
    if (stateOf(name, span).isReadOnly) {
      throw ClauseError.STATE_READ_ONLY.reject(span, name);
    }
    return new Expression.Variable(next.computeIfAbsent(name, this::version), span);
  }

  /** Translates a call or a unification, after which its {@code !:X} is the current version. */
  ClauseGoal atomic(Supplier<ClauseGoal> goal) {
    Map<String, Integer> enclosing = next;
    next = new HashMap<>();
    ClauseGoal result = goal.get();
    next.forEach((name, slot) -> states.put(name, new State(slot, false)));
    next = enclosing;
    return result;
  }

  /** Translates a goal inside a term, whose updates count as those of the enclosing atomic goal. */
  ClauseGoal withinTerm(Supplier<ClauseGoal> goal) {
    Map<String, State> before = new TreeMap<>(states);
    ClauseGoal result = goal.get();
    states.entrySet().stream()
        .filter(each -> !each.getValue().equals(before.get(each.getKey())))
        .forEach(each -> next.merge(each.getKey(), each.getValue().slot, this::identify));
    states = before;
    return result;
  }

  private int identify(int kept, int other) {
    locals.merge(other, kept);
    return kept;
  }

  <T> T discardingUpdates(Supplier<T> inside) {
    Map<String, State> before = new TreeMap<>(states);
    T result = inside.get();
    states = before;
    return result;
  }

  <T> T readOnly(Supplier<T> inside) {
    return discardingUpdates(
        () -> {
          states.replaceAll((name, state) -> new State(state.slot, true));
          return inside.get();
        });
  }

  <T> T introducing(List<String> names, Supplier<T> inside) {
    Map<String, State> shadowed = new HashMap<>(states);
    shadowed.keySet().retainAll(names);
    names.forEach(name -> states.put(name, new State(UNSET, false)));
    T result = inside.get();
    names.forEach(states::remove);
    states.putAll(shadowed);
    return result;
  }

  /** Translates a head that gives some state variables their first and their last versions. */
  GoalTranslator.Definition define(
      Set<String> given,
      Set<String> returned,
      Supplier<List<Expression>> head,
      Supplier<ClauseGoal> body) {
    Map<String, Integer> enclosing = next;
    Map<String, Integer> last = new TreeMap<>();
    for (String name : returned) {
      states.put(name, new State(UNSET, false));
      last.put(name, version(name));
    }
    given.forEach(name -> states.put(name, new State(version(name), false)));
    next = new HashMap<>(last);
    List<Expression> arguments = head.get();
    next = enclosing;
    int mark = locals.mark();
    ClauseGoal goal = body.get();
    return new GoalTranslator.Definition(arguments, endWith(last, new Path(goal, states, mark)));
  }

  private ClauseGoal endWith(Map<String, Integer> last, Path path) {
    List<ClauseGoal> goals = new ArrayList<>(List.of(path.goal));
    Span span = path.goal.span();
    last.forEach(
        (name, wanted) -> {
          int slot = requireNonNull(path.states.get(name)).slot;
          if (slot >= path.mark) {
            locals.merge(slot, wanted);
          } else if (slot != UNSET) {
            goals.add(
                new ClauseGoal.Unify(
                    new Expression.Variable(wanted, span),
                    new Expression.Variable(slot, span),
                    Purity.PURE,
                    span));
          }
        });
    return goals.size() == 1 ? path.goal : ClauseGoal.all(goals, span);
  }

  Branches branches() {
    return new Branches();
  }

  /** The alternatives of one goal, which all start from the versions current at its creation. */
  final class Branches {
    private final Map<String, State> start = new TreeMap<>(states);
    private final List<Path> paths = new ArrayList<>();
    private int mark = locals.mark();

    /** Ends a condition. What it binds cannot be renamed to something seen outside. */
    void afterCondition() {
      mark = locals.mark();
    }

    /** Ends the alternative that has just been translated, and starts the next. */
    void add(ClauseGoal goal) {
      paths.add(new Path(goal, states, mark));
      states = new TreeMap<>(start);
      mark = locals.mark();
    }

    /** The alternatives, made to agree on the last version of each state variable. */
    List<ClauseGoal> join() {
      Map<String, Integer> last = new TreeMap<>();
      start.forEach(
          (name, state) -> {
            if (paths.stream().anyMatch(path -> !state.equals(path.states.get(name)))) {
              last.put(name, version(name));
            }
          });
      last.forEach((name, slot) -> states.put(name, new State(slot, false)));
      return paths.stream().map(path -> endWith(last, path)).toList();
    }
  }
}
