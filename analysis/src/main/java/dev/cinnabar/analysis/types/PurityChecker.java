package dev.cinnabar.analysis.types;

import dev.cinnabar.frontend.clause.ClauseGoal;
import dev.cinnabar.frontend.clause.ClausePredicate;
import dev.cinnabar.frontend.clause.Expression;
import dev.cinnabar.frontend.declaration.PredicateDeclaration;
import dev.cinnabar.frontend.diagnostic.Diagnostics;
import dev.cinnabar.frontend.diagnostic.Rejection;
import dev.cinnabar.frontend.mode.ScopeKind;
import dev.cinnabar.frontend.scope.Syntax;
import dev.cinnabar.frontend.source.Span;
import dev.cinnabar.frontend.symbol.Purity;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Optional;

/** Checks the purity markers of one predicate's clauses, and then its declared purity. */
final class PurityChecker {
  /** The least pure goal found so far. */
  private record Finding(Purity purity, Span span) {
    static final Finding PURE = new Finding(Purity.PURE, Span.NONE);

    Finding worse(Finding other) {
      return other.purity.isWorseThan(purity) ? other : this;
    }
  }

  private final Diagnostics diagnostics;
  private Finding worst = Finding.PURE;

  PurityChecker(Diagnostics diagnostics) {
    this.diagnostics = diagnostics;
  }

  void check(ClauseTyping typing) {
    Walk walk = new Walk(typing);
    worst =
        worst.worse(walk.terms(typing.clause.arguments())).worse(walk.goal(typing.clause.body()));
  }

  void checkDeclaration(ClausePredicate predicate) {
    PredicateDeclaration declaration = predicate.declaration();
    Purity declared = declaration.purity();
    Optional<Purity> promised = declaration.promisedPurity();
    String name = declaration.id().name();
    boolean differsByMode =
        predicate.clauses().stream()
            .anyMatch(clause -> clause.mode().isPresent() && !clause.isGenerated());
    if (promised.isPresent()) {
      if (promised.get() != declared) {
        throw PurityError.PROMISE_DIFFERS.reject(
            declaration.span(), name, declared, promised.get());
      }
    } else if (worst.purity.isWorseThan(declared)) {
      throw new Rejection(
          PurityError.DECLARED_TOO_PURE
              .at(declaration.span(), name, declared, worst.purity)
              .withLabel(worst.span, PurityError.THIS_GOAL.text(worst.purity)));
    } else if (differsByMode && declaration.mustNotDifferByMode()) {
      throw PurityError.CLAUSES_BY_MODE.reject(
          declaration.span(), name, declaration.id().symbol().arity());
    }
  }

  /**
   * Finds the least pure goal. A term gives only that of its own goals, not those of its operands.
   */
  private final class Walk implements ClauseGoal.Visitor<Finding>, Expression.Visitor<Finding> {
    private final ClauseTyping typing;

    Walk(ClauseTyping typing) {
      this.typing = typing;
    }

    Finding goal(ClauseGoal goal) {
      return goal.accept(this);
    }

    @Override
    public Finding visitUnify(ClauseGoal.Unify goal) {
      return unification(goal);
    }

    @Override
    public Finding visitCall(ClauseGoal.Call goal) {
      Purity actual = typing.useAt(goal).meaning().predicate().orElseThrow().purity();
      return marked(actual, goal.marker(), goal.name().toString(), goal.span())
          .worse(terms(goal.arguments()));
    }

    @Override
    public Finding visitCallClosure(ClauseGoal.CallClosure goal) {
      return new Finding(goal.marker(), goal.span())
          .worse(term(goal.closure()))
          .worse(terms(goal.arguments()));
    }

    @Override
    public Finding visitConjunction(ClauseGoal.Conjunction goal) {
      return inside(goal);
    }

    @Override
    public Finding visitParallelConjunction(ClauseGoal.ParallelConjunction goal) {
      return inside(goal);
    }

    @Override
    public Finding visitDisjunction(ClauseGoal.Disjunction goal) {
      return inside(goal);
    }

    @Override
    public Finding visitNot(ClauseGoal.Not goal) {
      return inside(goal);
    }

    @Override
    public Finding visitIfThenElse(ClauseGoal.IfThenElse goal) {
      return inside(goal);
    }

    @Override
    public Finding visitScoped(ClauseGoal.Scoped goal) {
      Finding inside = inside(goal);
      if (goal.kind() instanceof ScopeKind.PromisePurity promise) {
        return new Finding(promise.purity(), goal.span());
      }
      return goal.kind() instanceof ScopeKind.Trace ? Finding.PURE : inside;
    }

    @Override
    public Finding visitTry(ClauseGoal.Try goal) {
      return inside(goal);
    }

    private Finding inside(ClauseGoal goal) {
      Finding found = Finding.PURE;
      for (ClauseGoal child : goal.children()) {
        found = found.worse(goal(child));
      }
      return found;
    }

    private Finding unification(ClauseGoal.Unify unify) {
      Expression right = unify.right().withoutAnnotation();
      boolean isRight = purityOfCall(right).isPresent();
      Expression call = isRight ? right : unify.left().withoutAnnotation();
      Optional<Purity> actual = purityOfCall(call);
      if (unify.marker() == Purity.PURE || actual.isEmpty()) {
        if (unify.marker() != Purity.PURE && !typing.clause.isGenerated()) {
          diagnostics.report(PurityError.NOT_A_CALL.at(unify.span(), unify.marker()));
        }
        return term(unify.left()).worse(term(right));
      }
      int errors = diagnostics.errorCount();
      Finding inside = terms(call.operands()).worse(term(isRight ? unify.left() : right));
      return diagnostics.errorCount() > errors
          ? inside
          : marked(actual.get(), unify.marker(), Syntax.excerpt(call.span()), unify.span())
              .worse(inside);
    }

    private Finding marked(Purity actual, Purity marker, String callee, Span span) {
      if (actual.isWorseThan(marker)) {
        diagnostics.report(
            (typing.clause.isGenerated() ? PurityError.TOO_IMPURE_HERE : PurityError.UNMARKED_CALL)
                .at(span, callee, actual));
      } else if (marker.isWorseThan(actual) && !typing.clause.isGenerated()) {
        diagnostics.report(PurityError.NEEDLESS_MARKER.warningAt(span, callee, actual, marker));
      }
      return new Finding(actual, span);
    }

    private Optional<Purity> purityOfCall(Expression expression) {
      if (expression instanceof Expression.Apply
          && typing.useAt(expression).meaning() instanceof Meaning.Call call) {
        return Optional.of(call.callee().purity());
      }
      return expression instanceof Expression.ApplyClosure apply
          ? Optional.of(apply.purity())
          : Optional.empty();
    }

    private Finding term(Expression expression) {
      return terms(List.of(expression));
    }

    Finding terms(List<Expression> expressions) {
      Finding found = Finding.PURE;
      Deque<Expression> pending = new ArrayDeque<>(expressions);
      while (!pending.isEmpty()) {
        Expression next = pending.pop();
        found = found.worse(next.accept(this));
        pending.addAll(next.operands());
      }
      return found;
    }

    @Override
    public Finding visitVariable(Expression.Variable term) {
      return Finding.PURE;
    }

    @Override
    public Finding visitConstant(Expression.Constant term) {
      return Finding.PURE;
    }

    @Override
    public Finding visitApply(Expression.Apply term) {
      return unmarkedCall(term);
    }

    @Override
    public Finding visitApplyClosure(Expression.ApplyClosure term) {
      return unmarkedCall(term);
    }

    @Override
    public Finding visitLambda(Expression.Lambda term) {
      Finding body = goal(term.body());
      if (body.purity.isWorseThan(term.purity())) {
        diagnostics.report(
            PurityError.LAMBDA_TOO_PURE
                .at(term.span(), term.purity(), body.purity)
                .withLabel(body.span, PurityError.THIS_GOAL.text(body.purity)));
      }
      return Finding.PURE;
    }

    @Override
    public Finding visitComputed(Expression.Computed term) {
      return goal(term.goal());
    }

    @Override
    public Finding visitBoth(Expression.Both term) {
      return Finding.PURE;
    }

    @Override
    public Finding visitAnnotated(Expression.Annotated term) {
      return Finding.PURE;
    }

    @Override
    public Finding visitCoerce(Expression.Coerce term) {
      return Finding.PURE;
    }

    /** A function call inside a term has no place for a marker, and so must be pure. */
    private Finding unmarkedCall(Expression term) {
      Purity purity = purityOfCall(term).orElse(Purity.PURE);
      if (purity != Purity.PURE) {
        diagnostics.report(
            PurityError.UNMARKED_FUNCTION.at(term.span(), Syntax.excerpt(term.span()), purity));
      }
      return Finding.PURE;
    }
  }
}
