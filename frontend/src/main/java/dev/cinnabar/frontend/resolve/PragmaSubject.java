package dev.cinnabar.frontend.resolve;

import dev.cinnabar.frontend.diagnostic.Rejection;
import dev.cinnabar.frontend.item.Item;
import dev.cinnabar.frontend.scope.Syntax;
import dev.cinnabar.frontend.source.Span;
import dev.cinnabar.frontend.symbol.CallableKind;
import dev.cinnabar.frontend.symbol.PredicateId;
import dev.cinnabar.frontend.symbol.Symbol;
import dev.cinnabar.frontend.term.Application;
import dev.cinnabar.frontend.term.Term;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A predicate that a pragma is about, with the modes that it singles out. */
record PragmaSubject(PredicateDraft predicate, List<Integer> modes) {

  /** Reads {@code name/arity}, which can be a predicate and a function at once, or a mode. */
  static List<PragmaSubject> read(Term term, Item item, ModuleDraft module) {
    if ((term.is("pred", 1) || term.is("func", 1)) && term.argument(0).is("/", 2)) {
      CallableKind kind = term.is("func", 1) ? CallableKind.FUNCTION : CallableKind.PREDICATE;
      return List.of(whole(find(kind, Syntax.nameAndArity(term.argument(0)), module)));
    } else if (!term.is("/", 2)) {
      return List.of(ofMode(term, item, module));
    }
    Application named = Syntax.nameAndArity(term);
    Symbol symbol = module.own(named.name(), named.arity(), term.span());
    List<PragmaSubject> found =
        Arrays.stream(CallableKind.values())
            .flatMap(
                kind -> Stream.ofNullable(module.predicates.get(new PredicateId(kind, symbol))))
            .map(PragmaSubject::whole)
            .toList();
    if (found.isEmpty()) {
      throw module.undeclared("this pragma", "predicate or function", symbol, term.span());
    }
    return found;
  }

  static PragmaSubject ofMode(Term term, Item item, ModuleDraft module) {
    Head head = Head.of(term);
    return ofMode(head, head.arguments(), item, module);
  }

  static PragmaSubject ofMode(Head head, List<Term> modes, Item item, ModuleDraft module) {
    Span span = head.application().span();
    PredicateDraft draft = find(module.own(head.kind(), head.application()), span, module);
    if (module.catalogue.isBroken(draft.declaration.id().name())) {
      throw Rejection.consequence();
    }
    return new PragmaSubject(
        draft,
        List.of(draft.requireMode(module.modeReader(item).readArguments(modes, List.of()), span)));
  }

  static PredicateDraft find(CallableKind kind, Application named, ModuleDraft module) {
    return find(
        new PredicateId(kind, module.own(named.name(), named.arity(), named.span())),
        named.span(),
        module);
  }

  private static PredicateDraft find(PredicateId id, Span span, ModuleDraft module) {
    return Optional.ofNullable(module.predicates.get(id))
        .orElseThrow(
            () -> module.undeclared("this pragma", id.kind().toString(), id.symbol(), span));
  }

  private static PragmaSubject whole(PredicateDraft draft) {
    return new PragmaSubject(
        draft, IntStream.range(0, draft.declaration.modes().size()).boxed().toList());
  }
}
