package dev.cinnabar.frontend.resolve;

import dev.cinnabar.frontend.item.Item;
import dev.cinnabar.frontend.scope.Syntax;
import dev.cinnabar.frontend.source.Span;
import dev.cinnabar.frontend.symbol.CallableKind;
import dev.cinnabar.frontend.term.QualifiedName;
import dev.cinnabar.frontend.term.Term;
import dev.cinnabar.frontend.term.Terms;
import java.util.List;
import java.util.OptionalInt;

/** A fact, a rule or a DCG rule, taken apart. Each {@code !X} of the head is two arguments here. */
record ClauseSyntax(
    CallableKind kind,
    QualifiedName name,
    List<Term> arguments,
    Term body,
    boolean isDcg,
    Span span) {

  static ClauseSyntax of(Term term) {
    boolean isDcg = term.is("-->", 2);
    boolean hasBody = isDcg || term.is(":-", 2);
    Term left = hasBody ? term.argument(0) : term;
    Head head = isDcg ? new Head(CallableKind.PREDICATE, Head.named(left)) : Head.of(left);
    int inputs = head.kind().arity(head.arguments().size());
    return new ClauseSyntax(
        head.kind(),
        head.application().name(),
        Terms.append(
            Syntax.expandStatePairs(head.arguments().subList(0, inputs)),
            head.arguments().stream().skip(inputs).toList()),
        hasBody ? term.argument(1) : Terms.compound("true", term.span()),
        isDcg,
        term.span());
  }

  int arity() {
    return kind.arity(arguments.size()) + (isDcg ? 2 : 0);
  }

  ResolvedClause resolve(PredicateDraft predicate, Item item, ModuleDraft module) {
    ResolvedClause.Form form = isDcg ? ResolvedClause.Form.DCG_RULE : ResolvedClause.Form.RULE;
    Term result = kind == CallableKind.FUNCTION ? arguments.get(arguments.size() - 1) : null;
    if (result != null && result.is("!", 1)) {
      throw DeclarationError.STATE_PAIR_RESULT.reject(result.span());
    } else if (!Head.hasModes(arguments)) {
      return new ResolvedClause(arguments, body, form, OptionalInt.empty(), span);
    } else if (isDcg) {
      throw DeclarationError.DCG_MODES.reject(span);
    }
    int mode =
        predicate.requireMode(
            module.modeReader(item).readArguments(Head.sides(arguments, 1), List.of()), span);
    return new ResolvedClause(Head.sides(arguments, 0), body, form, OptionalInt.of(mode), span);
  }
}
