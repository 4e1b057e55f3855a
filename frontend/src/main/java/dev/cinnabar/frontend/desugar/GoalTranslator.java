package dev.cinnabar.frontend.desugar;

import dev.cinnabar.frontend.clause.ClauseGoal;
import dev.cinnabar.frontend.clause.Expression;
import dev.cinnabar.frontend.mode.ScopeKind;
import dev.cinnabar.frontend.parser.Braces;
import dev.cinnabar.frontend.scope.Syntax;
import dev.cinnabar.frontend.source.Span;
import dev.cinnabar.frontend.term.Term;
import dev.cinnabar.frontend.term.Terms;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/** Translates goals and DCG goals, which have their connectives in common. */
final class GoalTranslator {
  /** The head and the body of a clause or a lambda. */
  record Definition(List<Expression> arguments, ClauseGoal body) {}

  private final ClauseContext context;
  private final Locals locals;
  private final StateVariables states;
  private final AtomicGoals atomic;
  private final ExpressionTranslator expressions;
  private final ScopeGoals scopes;
  private final TraceAndTryGoals effects;

  GoalTranslator(ClauseContext context, Locals locals) {
    this.context = context;
    this.locals = locals;
    this.states = new StateVariables(locals);
    this.expressions = new ExpressionTranslator(context, locals, states, this);
    this.atomic = new AtomicGoals(states, expressions);
    this.scopes = new ScopeGoals(context.diagnostics(), locals, states, this);
    this.effects = new TraceAndTryGoals(context, locals, states, this);
  }

  /**
   * Only a {@code !.X} among the {@code inputs} introduces a state variable; any {@code !:X} does.
   */
  Definition definition(List<Term> written, List<Term> inputs, Term body, boolean isDcg) {
    List<Term> head = StateVariables.withAnonymousApart(written);
    Set<String> given = stateNames(StateVariables.withAnonymousApart(inputs), "!.");
    Set<String> returned = stateNames(head, "!:");
    if (isDcg) {
      given.add(StateVariables.DCG);
      returned.add(StateVariables.DCG);
    }
    return states.define(
        given,
        returned,
        () -> Terms.append(expressions.arguments(head), atomic.hiddenPair(isDcg, body.span())),
        () -> translate(body, isDcg));
  }

  private static Set<String> stateNames(List<Term> terms, String operator) {
    Set<String> names = new TreeSet<>();
    for (Term term : terms) {
      Terms.walk(
          term,
          each -> {
            if (StateVariables.isReference(each) && (each.is(operator, 1) || each.is("!", 1))) {
              names.add(StateVariables.nameIn(each));
            }
            return LambdaSyntax.of(each).isEmpty();
          });
    }
    return names;
  }

  ClauseGoal translate(Term term, boolean isDcg) {
    Span span = term.span();
    Optional<ConditionalSyntax> conditional = ConditionalSyntax.of(term);
    if (conditional.isPresent()) {
      return ifThenElse(conditional.get(), isDcg, branch -> translate(branch, isDcg), span);
    } else if (!isDcg && TraceAndTryGoals.isTry(term)) {
      return effects.tryGoal(term);
    } else if (isDcg && Terms.nameOf(term).equals("{}") && !Terms.argumentsOf(term).isEmpty()) {
      return translate(Braces.content(term), false);
    }
    return switch (Terms.nameOf(term) + "/" + Terms.argumentsOf(term).size()) {
      case ",/2" -> ClauseGoal.all(translateAll(Terms.chain(",", term), isDcg), span);
      case "&/2" ->
          new ClauseGoal.ParallelConjunction(translateAll(Terms.chain("&", term), isDcg), span);
      case ";/2" -> disjunction(term, isDcg);
      case "not/1", "\\+/1" -> writtenNegation(term, isDcg);
      case "some/2" -> {
        int mark = locals.mark();
        yield quantified(term, inner -> existsSince(mark, translate(inner, isDcg), span));
      }
      case "all/2" -> forAll(term, isDcg);
      case "->/2", "if/1" -> callOr(ClauseError.NO_ELSE, term, isDcg);
      case "then/2", "else/2" -> callOr(ClauseError.MALFORMED_IF, term, isDcg);
      case "!/0" -> callOr(ClauseError.CUT, term, isDcg);
      default ->
          scopes.translate(term, isDcg).orElseGet(() -> isDcg ? atomic.dcgGoal(term) : plain(term));
    };
  }

  /** What looks like a mistake is a call, if there is such a predicate. */
  private ClauseGoal callOr(ClauseError mistake, Term term, boolean isDcg) {
    if (!context.namesPredicate(term, isDcg)) {
      throw mistake.reject(term.span(), Terms.nameOf(term));
    }
    return isDcg ? atomic.dcgGoal(term) : atomic.goal(term);
  }

  private ClauseGoal plain(Term term) {
    Span span = term.span();
    return switch (Terms.nameOf(term) + "/" + Terms.argumentsOf(term).size()) {
      case "true/0" -> new ClauseGoal.Conjunction(List.of(), span);
      case "fail/0", "false/0" -> new ClauseGoal.Disjunction(List.of(), span);
      case "=>/2" -> implication(term, 0);
      case "<=/2" -> reverseImplication(term);
      case "<=>/2" ->
          // Each direction is a branch, so that it has its own copy of the local variables.
          ClauseGoal.all(
              IntStream.of(0, 1)
                  .mapToObj(
                      premise -> locals.inBranch(span, span, () -> implication(term, premise)))
                  .toList(),
              span);
      case "trace/2" -> effects.traceGoal(term);
      case "event/1", "atomic/2" -> callOr(ClauseError.UNSUPPORTED, term, false);
      default -> atomic.goal(term);
    };
  }

  private List<ClauseGoal> translateAll(List<Term> terms, boolean isDcg) {
    List<ClauseGoal> goals = new ArrayList<>();
    terms.forEach(term -> goals.add(translate(term, isDcg)));
    return goals;
  }

  private ClauseGoal disjunction(Term term, boolean isDcg) {
    StateVariables.Branches branches = states.branches();
    Deque<Term> pending = new ArrayDeque<>(List.of(term));
    while (!pending.isEmpty()) {
      Term next = pending.pop();
      if (next.is(";", 2) && ConditionalSyntax.of(next).isEmpty()) {
        pending.push(next.argument(1));
        pending.push(next.argument(0));
      } else {
        branches.add(locals.inBranch(next.span(), term.span(), () -> translate(next, isDcg)));
      }
    }
    return new ClauseGoal.Disjunction(branches.join(), term.span());
  }

  ClauseGoal ifThenElse(
      ConditionalSyntax syntax, boolean isDcg, Function<Term, ClauseGoal> branch, Span span) {
    StateVariables.Branches branches = states.branches();
    Function<Term, List<ClauseGoal>> conditionAndThen =
        inner -> {
          ClauseGoal condition = translate(inner, isDcg);
          branches.afterCondition();
          return List.of(condition, branch.apply(syntax.then()));
        };
    Span firstPart = syntax.condition().span().to(syntax.then().span());
    List<ClauseGoal> first =
        locals.inBranch(firstPart, span, () -> quantified(syntax.condition(), conditionAndThen));
    branches.add(first.get(1));
    branches.add(
        locals.inBranch(syntax.otherwise().span(), span, () -> branch.apply(syntax.otherwise())));
    List<ClauseGoal> joined = branches.join();
    return new ClauseGoal.IfThenElse(first.get(0), joined.get(0), joined.get(1), span);
  }

  /** Gives what is under any {@code some} at the top of a goal to {@code inside}, in its scope. */
  private <T> T quantified(Term goal, Function<Term, T> inside) {
    if (!goal.is("some", 2)) {
      return inside.apply(goal);
    }
    List<String> plain = new ArrayList<>();
    List<String> pairs = new ArrayList<>();
    for (Term each : Syntax.list("variables", goal.argument(0))) {
      if (each.is("!", 1)) {
        pairs.add(StateVariables.pair(each));
      } else {
        plain.add(Syntax.variable("a variable or `!X`", each));
      }
    }
    return locals.quantifying(
        plain, () -> states.introducing(pairs, () -> quantified(goal.argument(1), inside)));
  }

  private ClauseGoal forAll(Term term, boolean isDcg) {
    Span span = term.span();
    List<String> names =
        Syntax.list("variables", term.argument(0)).stream()
            .map(each -> Syntax.variable("a variable", each))
            .toList();
    int mark = locals.mark();
    return locals.quantifying(
        names,
        () ->
            negate(
                existsSince(mark, negation(() -> translate(term.argument(1), isDcg), span), span),
                span));
  }

  /** In most languages this operator compares. A variable can be a goal, but seldom is. */
  private ClauseGoal reverseImplication(Term term) {
    List<Term> sides = Terms.argumentsOf(term);
    if (!sides.stream()
        .allMatch(side -> side instanceof Term.Compound || side instanceof Term.Variable)) {
      throw ClauseError.IMPLIED_VALUE.reject(term.span());
    } else if (sides.stream().anyMatch(Term.Variable.class::isInstance)) {
      context.diagnostics().report(ClauseError.IMPLIED_VALUE.warningAt(term.span()));
    }
    return implication(term, 1);
  }

  private ClauseGoal implication(Term term, int premise) {
    Term conclusion = term.argument(1 - premise);
    return negation(
        () -> {
          ClauseGoal given = translate(term.argument(premise), false);
          return ClauseGoal.all(
              List.of(given, negate(translate(conclusion, false), conclusion.span())), term.span());
        },
        term.span());
  }

  private ClauseGoal writtenNegation(Term term, boolean isDcg) {
    Term inner = term.argument(0);
    if (inner.is("not", 1) || inner.is("\\+", 1)) {
      context.diagnostics().report(ClauseError.DOUBLE_NEGATION.warningAt(term.span()));
    }
    return negation(() -> translate(inner, isDcg), term.span());
  }

  private ClauseGoal negation(Supplier<ClauseGoal> goal, Span span) {
    return negate(states.discardingUpdates(goal), span);
  }

  /** Follows the manual's section "Elimination of double negation". */
  static ClauseGoal negate(ClauseGoal goal, Span span) {
    if (goal instanceof ClauseGoal.Not not) {
      return exists(not.goal(), span);
    } else if (goal instanceof ClauseGoal.Conjunction
        && !goal.children().isEmpty()
        && goal.children().stream().allMatch(ClauseGoal.Not.class::isInstance)) {
      return new ClauseGoal.Disjunction(
          goal.children().stream().map(not -> not.children().get(0)).toList(), span);
    }
    return new ClauseGoal.Not(goal, span);
  }

  /** Lists the variables that the quantifier introduced, which no negation inside it may bind. */
  private ClauseGoal existsSince(int mark, ClauseGoal goal, Span span) {
    return new ClauseGoal.Scoped(
        new ScopeKind.Exists(), locals.quantifiedSince(mark, span), goal, span);
  }

  private static ClauseGoal exists(ClauseGoal goal, Span span) {
    return new ClauseGoal.Scoped(new ScopeKind.Exists(), List.of(), goal, span);
  }
}
