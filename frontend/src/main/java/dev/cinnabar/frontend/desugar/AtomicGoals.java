package dev.cinnabar.frontend.desugar;

import dev.cinnabar.frontend.clause.ClauseGoal;
import dev.cinnabar.frontend.clause.Expression;
import dev.cinnabar.frontend.scope.Syntax;
import dev.cinnabar.frontend.source.Span;
import dev.cinnabar.frontend.symbol.Purity;
import dev.cinnabar.frontend.term.Application;
import dev.cinnabar.frontend.term.Term;
import dev.cinnabar.frontend.term.Terms;
import java.util.List;
import java.util.Set;

/** Translates calls and unifications, and the DCG goals that stand for one. */
final class AtomicGoals {
  private final StateVariables states;
  private final ExpressionTranslator expressions;

  AtomicGoals(StateVariables states, ExpressionTranslator expressions) {
    this.states = states;
    this.expressions = expressions;
  }

  ClauseGoal goal(Term whole) {
    Syntax.Marked marked = Syntax.purity(whole);
    Term term = marked.term();
    if (term.is("\\=", 2)) {
      return new ClauseGoal.Not(
          states.discardingUpdates(() -> unification(marked, whole.span())), whole.span());
    } else if (term.is("=", 2)) {
      return unification(marked, whole.span());
    } else if (term.is(":=", 2)
        && term.argument(0).is("^", 2)
        && term.argument(0).argument(0).is("!", 1)) {
      Term state = term.argument(0).argument(0);
      return states.atomic(
          () ->
              update(StateVariables.pair(state), state.span(), term.argument(0).argument(1), term));
    }
    return states.atomic(() -> call(marked, false, whole.span()));
  }

  private ClauseGoal unification(Syntax.Marked goal, Span span) {
    return states.atomic(
        () ->
            new ClauseGoal.Unify(
                expressions.translate(goal.term().argument(0)),
                expressions.translate(goal.term().argument(1)),
                goal.purity(),
                span));
  }

  private ClauseGoal update(String state, Span place, Term fields, Term goal) {
    Expression updated =
        expressions.update(
            states.current(state, place),
            fields,
            expressions.translate(goal.argument(1)),
            goal.span());
    return unify(states.next(state, place), updated, goal.span());
  }

  ClauseGoal dcgGoal(Term term) {
    return term.is("[]", 0)
        ? new ClauseGoal.Conjunction(List.of(), term.span())
        : states.atomic(() -> dcgStep(term));
  }

  private ClauseGoal dcgStep(Term term) {
    Span span = term.span();
    String state = StateVariables.DCG;
    if (term.is("[|]", 2)) {
      Syntax.list("terminals", term);
      return unify(
          states.current(state, span),
          expressions.list(term, end -> states.next(state, span)),
          span);
    } else if (term.is("=", 1)) {
      return unify(expressions.translate(term.argument(0)), states.current(state, span), span);
    } else if (term.is(":=", 1)) {
      return unify(states.next(state, span), expressions.translate(term.argument(0)), span);
    } else if (term.is("=^", 2)) {
      return unify(
          expressions.translate(term.argument(0)),
          expressions.select(states.current(state, span), term.argument(1), span),
          span);
    } else if (term.is(":=", 2)) {
      return update(state, span, dcgFields(term.argument(0)), term);
    }
    return call(Syntax.purity(term), true, span);
  }

  /** The field list of {@code ^ a ^ b}, whichever way its operators were grouped. */
  private static Term dcgFields(Term term) {
    if (term.is("^", 2)) {
      return Terms.compound("^", term.span(), dcgFields(term.argument(0)), term.argument(1));
    } else if (!term.is("^", 1)) {
      throw Syntax.expected("`^ field`", term);
    }
    return term.argument(0);
  }

  private static ClauseGoal unify(Expression left, Expression right, Span span) {
    return new ClauseGoal.Unify(left, right, Purity.PURE, span);
  }

  private ClauseGoal call(Syntax.Marked goal, boolean isDcg, Span span) {
    Term term = goal.term();
    boolean isApplied =
        Set.of("call", "").contains(Terms.nameOf(term)) && !Terms.argumentsOf(term).isEmpty();
    if (isApplied || term instanceof Term.Variable) {
      List<Expression> all =
          expressions.closureAndArguments(isApplied ? Terms.argumentsOf(term) : List.of(term));
      return new ClauseGoal.CallClosure(
          all.get(0),
          Terms.append(all.subList(1, all.size()), hiddenPair(isDcg, span)),
          goal.purity(),
          span);
    } else if (goal.purity() != Purity.PURE
        && Set.of(",", ";", "&", "else", "not", "\\+", "some", "all")
            .contains(Terms.nameOf(term))) {
      throw ClauseError.MARKED_COMPOUND.reject(span, goal.purity());
    }
    Application callee = Syntax.application("a goal", term);
    return new ClauseGoal.Call(
        callee.name(),
        Terms.append(expressions.arguments(callee.arguments()), hiddenPair(isDcg, span)),
        goal.purity(),
        span);
  }

  List<Expression> hiddenPair(boolean isDcg, Span span) {
    return isDcg
        ? List.of(states.current(StateVariables.DCG, span), states.next(StateVariables.DCG, span))
        : List.of();
  }
}
