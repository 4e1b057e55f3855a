package dev.cinnabar.frontend.scope;

import dev.cinnabar.frontend.symbol.CallableKind;
import dev.cinnabar.frontend.term.Term;
import dev.cinnabar.frontend.term.Terms;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The shape {@code pred(A, B)} or {@code func(A) = B} that higher-order types, insts and lambdas
 * share. A function's result is the last argument. {@code any} is for {@code any_pred} and {@code
 * any_func}.
 */
public record ClosureSyntax(
    CallableKind kind, boolean any, List<Term> arguments, @Nullable Term determinism) {

  public static Optional<ClosureSyntax> of(Term whole) {
    Term determinism = whole.is("is", 2) ? whole.argument(1) : null;
    Term term = determinism == null ? whole : whole.argument(0);
    CallableKind kind = term.is("=", 2) ? CallableKind.FUNCTION : CallableKind.PREDICATE;
    Term head = kind == CallableKind.FUNCTION ? term.argument(0) : term;
    boolean any = Terms.nameOf(head).equals("any_" + kind.keyword());
    if (!any && !Terms.nameOf(head).equals(kind.keyword())) {
      return Optional.empty();
    }
    List<Term> result = kind == CallableKind.FUNCTION ? List.of(term.argument(1)) : List.of();
    return Optional.of(
        new ClosureSyntax(kind, any, Terms.append(Terms.argumentsOf(head), result), determinism));
  }
}
