package dev.cinnabar.frontend.desugar;

import dev.cinnabar.frontend.mode.Determinism;
import dev.cinnabar.frontend.mode.Inst;
import dev.cinnabar.frontend.mode.Mode;
import dev.cinnabar.frontend.scope.ClosureSyntax;
import dev.cinnabar.frontend.scope.ModeReader;
import dev.cinnabar.frontend.scope.Scope;
import dev.cinnabar.frontend.scope.Syntax;
import dev.cinnabar.frontend.source.Span;
import dev.cinnabar.frontend.symbol.CallableKind;
import dev.cinnabar.frontend.symbol.Purity;
import dev.cinnabar.frontend.term.Term;
import dev.cinnabar.frontend.term.Terms;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** A lambda expression, taken apart. */
record LambdaSyntax(ClosureSyntax head, Purity purity, Term body, boolean isDcg) {

  static Optional<LambdaSyntax> of(Term term) {
    boolean isDcg = term.is("-->", 2);
    boolean hasBody = isDcg || term.is(":-", 2);
    Syntax.Marked marked = Syntax.purity(hasBody ? term.argument(0) : term);
    return ClosureSyntax.of(marked.term())
        .filter(
            head -> hasBody || head.determinism() != null || head.kind() == CallableKind.FUNCTION)
        .map(
            head ->
                new LambdaSyntax(
                    head,
                    marked.purity(),
                    hasBody ? term.argument(1) : Terms.compound("true", term.span()),
                    isDcg));
  }

  /** The terms of the parameters, without the two that a DCG hides. */
  List<Term> parameters() {
    List<Term> all = head.arguments();
    List<Term> terms =
        all.stream()
            .limit(Math.max(0, all.size() - (isDcg ? 2 : 0)))
            .map(each -> each.is("::", 2) ? each.argument(0) : each)
            .toList();
    for (Term term : terms) {
      if (term.is("!", 1)) {
        throw ClauseError.STATE_PAIR_IN_LAMBDA.reject(
            term.span(), Syntax.excerpt(term.argument(0)));
      }
    }
    return terms;
  }

  /** The parameters without a function's result, whose variables can come from outside. */
  List<Term> inputs() {
    List<Term> all = parameters();
    return head.kind() == CallableKind.FUNCTION && !isDcg ? all.subList(0, all.size() - 1) : all;
  }

  List<String> ownVariables() {
    return inputs().stream().flatMap(each -> Occurrences.ordinary(each).stream()).toList();
  }

  Inst.Closure inst(Scope scope, Span span) {
    List<Term> all = head.arguments();
    boolean isFunction = head.kind() == CallableKind.FUNCTION;
    Term written = head.determinism();
    if ((!isFunction && written == null) || (isDcg && (isFunction || all.size() < 2))) {
      throw ClauseError.LAMBDA_FORM.reject(span);
    }
    Determinism determinism = written == null ? Determinism.DET : Syntax.determinism(written);
    if (isFunction && all.stream().noneMatch(each -> each.is("::", 2))) {
      return new Inst.Closure(head.kind(), Mode.defaultsOfFunction(all.size() - 1), determinism);
    }
    List<Term> modes = new ArrayList<>();
    for (Term argument : all) {
      boolean isHidden = isDcg && modes.size() >= all.size() - 2;
      if (!isHidden && !argument.is("::", 2)) {
        throw ClauseError.LAMBDA_MODE.reject(argument.span());
      }
      modes.add(isHidden ? argument : argument.argument(1));
    }
    return new Inst.Closure(
        head.kind(), new ModeReader(scope).readArguments(modes, List.of()), determinism);
  }
}
