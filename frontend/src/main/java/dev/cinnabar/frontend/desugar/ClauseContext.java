package dev.cinnabar.frontend.desugar;

import dev.cinnabar.frontend.declaration.LanguageOptions;
import dev.cinnabar.frontend.diagnostic.Diagnostics;
import dev.cinnabar.frontend.resolve.ResolvedClause;
import dev.cinnabar.frontend.scope.Scope;
import dev.cinnabar.frontend.scope.Syntax;
import dev.cinnabar.frontend.scope.ValueScope;
import dev.cinnabar.frontend.symbol.PredicateId;
import dev.cinnabar.frontend.term.IntegerType;
import dev.cinnabar.frontend.term.QualifiedName;
import dev.cinnabar.frontend.term.Term;
import dev.cinnabar.frontend.term.Terms;
import dev.cinnabar.frontend.type.Literal;
import java.util.List;

/** Where a clause stands, which is all that its translation depends on besides its terms. */
record ClauseContext(
    PredicateId predicate,
    ResolvedClause clause,
    Scope scope,
    ValueScope values,
    LanguageOptions options,
    Diagnostics diagnostics) {

  /** Whether a goal names a visible predicate, given the two more arguments that a DCG adds. */
  boolean namesPredicate(Term goal, boolean isDcg) {
    int arity = Terms.argumentsOf(goal).size() + (isDcg ? 2 : 0);
    return values.lookup(new QualifiedName(List.of(), Terms.nameOf(goal))).predicates().stream()
        .anyMatch(each -> !each.id().isFunction() && each.id().symbol().arity() == arity);
  }

  Literal valueOf(Term.ImplementationLiteral literal) {
    return switch (literal.name()) {
      case "file" ->
          new Literal.StringValue(literal.span().file().claimedName(literal.span().start()));
      case "line" -> new Literal.IntegerValue(literal.line(), IntegerType.INT);
      case "module" -> new Literal.StringValue(scope.module().toString());
      case "pred" -> new Literal.StringValue(predicate.described());
      case "grade" -> new Literal.StringValue("java");
      default -> throw Syntax.expected("`$file`, `$line`, `$module`, `$pred` or `$grade`", literal);
    };
  }
}
