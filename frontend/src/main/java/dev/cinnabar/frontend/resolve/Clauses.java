package dev.cinnabar.frontend.resolve;

import dev.cinnabar.frontend.declaration.ModeDeclaration;
import dev.cinnabar.frontend.declaration.PredicateDeclaration;
import dev.cinnabar.frontend.declaration.Visibility;
import dev.cinnabar.frontend.diagnostic.Rejection;
import dev.cinnabar.frontend.item.Item;
import dev.cinnabar.frontend.mode.Determinism;
import dev.cinnabar.frontend.mode.Mode;
import dev.cinnabar.frontend.scope.Syntax;
import dev.cinnabar.frontend.source.Span;
import dev.cinnabar.frontend.symbol.CallableKind;
import dev.cinnabar.frontend.symbol.PredicateId;
import dev.cinnabar.frontend.symbol.Purity;
import dev.cinnabar.frontend.symbol.Symbol;
import dev.cinnabar.frontend.term.Application;
import dev.cinnabar.frontend.term.Term;
import dev.cinnabar.frontend.term.Terms;
import dev.cinnabar.frontend.type.Quantifier;
import dev.cinnabar.frontend.type.Type;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.IntStream;

/** Gives each clause to its predicate, and collects the module's promises. */
final class Clauses {
  private Clauses() {}

  static void read(ModuleDraft module) {
    Item previous = null;
    for (Item item : module.parsed.items()) {
      if (item.kind() == Item.Kind.CLAUSE) {
        boolean mayBeStray = previous != null && looksLikeGoalOf(previous, item);
        module.diagnostics.attempt(() -> add(item, mayBeStray, module));
      }
      previous = item;
    }
    module.forEach(Item.Kind.PROMISE, item -> addPromise(item, module));
  }

  /** Whether a fact stands where the next goal of a rule would: after it, and further in. */
  private static boolean looksLikeGoalOf(Item rule, Item fact) {
    return rule.kind() == Item.Kind.CLAUSE
        && isRule(rule)
        && !isRule(fact)
        && fact.span().column() > rule.span().column();
  }

  private static boolean isRule(Item clause) {
    return clause.term().is(":-", 2) || clause.term().is("-->", 2);
  }

  private static void add(Item item, boolean mayBeStray, ModuleDraft module) {
    if (mayBeStray && !module.options.inferTypes() && !isDeclared(item, module)) {
      throw DeclarationError.STRAY_GOAL.reject(item.span());
    }
    ClauseSyntax clause = ClauseSyntax.of(item.term());
    PredicateId id =
        new PredicateId(clause.kind(), module.own(clause.name(), clause.arity(), item.span()));
    PredicateDraft draft =
        declaredOrInferred(id, item, module)
            .orElseThrow(() -> missingDeclaration(item, id, module));
    try {
      if (draft.declaration.origin() == PredicateDeclaration.Origin.CLASS_METHOD) {
        throw ClassError.CLAUSE_FOR_METHOD.reject(item.span(), draft);
      }
      draft.clauses.add(clause.resolve(draft, item, module));
    } catch (Rejection rejection) {
      draft.isBroken = true;
      throw module.catalogue.isBroken(id.name()) ? Rejection.consequence() : rejection;
    }
  }

  private static boolean isDeclared(Item fact, ModuleDraft module) {
    Term head = fact.term().is("=", 2) ? fact.term().argument(0) : fact.term();
    return Application.of(head)
        .map(named -> named.name().name())
        .filter(
            name ->
                module.catalogue.isBroken(name)
                    || module.predicates.keySet().stream().anyMatch(id -> id.name().equals(name)))
        .isPresent();
  }

  static Optional<PredicateDraft> declaredOrInferred(
      PredicateId id, Item item, ModuleDraft module) {
    boolean canInfer =
        module.options.inferTypes() && !item.isExported() && !module.catalogue.isBroken(id.name());
    if (canInfer && !module.predicates.containsKey(id)) {
      module.declare(undeclared(id, item.span())).hasDefaultMode = id.isFunction();
    }
    return Optional.ofNullable(module.predicates.get(id));
  }

  private static Rejection missingDeclaration(Item item, PredicateId id, ModuleDraft module) {
    if (Set.of(",", ";", "->", "else").contains(id.name()) && id.symbol().arity() == 2) {
      return DeclarationError.STRAY_GOAL.reject(item.span());
    }
    Rejection error =
        module.undeclared("this clause", id.kind().toString(), id.symbol(), item.span());
    module.catalogue.markBroken(id.name());
    return error;
  }

  /** The most general declaration, from which the type checker infers the real one. */
  private static PredicateDeclaration undeclared(PredicateId id, Span span) {
    int arity = id.symbol().arity();
    List<String> variables =
        IntStream.rangeClosed(1, id.kind().argumentCount(arity))
            .mapToObj(index -> "T" + index)
            .toList();
    return new PredicateDeclaration(
        id,
        Visibility.PRIVATE,
        PredicateDeclaration.Origin.INFERRED,
        new Quantifier(variables, List.of()),
        Quantifier.NONE,
        Type.variablesNamed(variables),
        Purity.PURE,
        id.isFunction()
            ? List.of(new ModeDeclaration(Mode.defaultsOfFunction(arity), Determinism.DET, span))
            : List.of(),
        Set.of(),
        span);
  }

  private static void addPromise(Item item, ModuleDraft module) {
    Term term = item.term().is("all", 2) ? item.term().argument(1) : item.term();
    if (!Terms.nameOf(term).startsWith("promise")) {
      throw Syntax.expected("a promise", term);
    }
    PredicateDraft promise =
        new PredicateDraft(
            new PredicateDeclaration(
                new PredicateId(CallableKind.PREDICATE, new Symbol(module.name, "promise", 0)),
                item.visibility(),
                PredicateDeclaration.Origin.GENERATED,
                Quantifier.NONE,
                Quantifier.NONE,
                List.of(),
                Purity.IMPURE,
                List.of(new ModeDeclaration(List.of(), Determinism.SEMIDET, item.span())),
                Set.of(),
                item.span()));
    promise.clauses.add(
        new ResolvedClause(
            List.of(),
            term.argument(0),
            ResolvedClause.Form.GENERATED,
            OptionalInt.empty(),
            item.span()));
    module.promises.add(promise);
  }
}
