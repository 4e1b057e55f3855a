package dev.cinnabar.frontend.desugar;

import dev.cinnabar.frontend.declaration.LanguageOptions;
import dev.cinnabar.frontend.diagnostic.Diagnostics;
import dev.cinnabar.frontend.resolve.ResolvedClause;
import dev.cinnabar.frontend.scope.Scope;
import dev.cinnabar.frontend.scope.Syntax;
import dev.cinnabar.frontend.symbol.PredicateId;
import dev.cinnabar.frontend.term.IntegerType;
import dev.cinnabar.frontend.term.Term;
import dev.cinnabar.frontend.type.Literal;

/** Where a clause stands, which is all that its translation depends on besides its terms. */
record Setting(
    PredicateId predicate,
    ResolvedClause clause,
    Scope scope,
    LanguageOptions options,
    Diagnostics diagnostics) {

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
