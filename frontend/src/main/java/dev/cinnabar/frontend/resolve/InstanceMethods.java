package dev.cinnabar.frontend.resolve;

import dev.cinnabar.frontend.declaration.ClassDefinition;
import dev.cinnabar.frontend.declaration.ModeDeclaration;
import dev.cinnabar.frontend.declaration.PredicateDeclaration;
import dev.cinnabar.frontend.declaration.Program;
import dev.cinnabar.frontend.declaration.Visibility;
import dev.cinnabar.frontend.diagnostic.Rejection;
import dev.cinnabar.frontend.item.Item;
import dev.cinnabar.frontend.scope.Syntax;
import dev.cinnabar.frontend.source.Span;
import dev.cinnabar.frontend.symbol.CallableKind;
import dev.cinnabar.frontend.symbol.ModuleName;
import dev.cinnabar.frontend.symbol.PredicateId;
import dev.cinnabar.frontend.symbol.Symbol;
import dev.cinnabar.frontend.term.Application;
import dev.cinnabar.frontend.term.QualifiedName;
import dev.cinnabar.frontend.term.Term;
import dev.cinnabar.frontend.term.Terms;
import dev.cinnabar.frontend.type.Constraint;
import dev.cinnabar.frontend.type.Quantifier;
import dev.cinnabar.frontend.type.Type;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The predicates that hold one instance's definitions of its class's methods. */
final class InstanceMethods {
  private final ModuleDraft module;
  private final Constraint head;
  private final Item item;

  /** For each method of the class, in order, this instance's predicate. */
  private final Map<PredicateId, PredicateDraft> drafts = new LinkedHashMap<>();

  /** Declares the predicates, which count as broken until {@link #define} has been through. */
  InstanceMethods(
      ModuleDraft module, Program program, Constraint head, Quantifier universal, Item item) {
    this.module = module;
    this.head = head;
    this.item = item;
    ClassDefinition typeClass = program.typeClass(head.typeClass());
    for (PredicateId method : typeClass.methods()) {
      PredicateDraft draft =
          module.declare(specialise(program.predicate(method), typeClass, universal));
      draft.isBroken = true;
      drafts.put(method, draft);
    }
  }

  List<PredicateId> ids() {
    return drafts.values().stream().map(draft -> draft.declaration.id()).toList();
  }

  private PredicateDeclaration specialise(
      PredicateDeclaration method, ClassDefinition typeClass, Quantifier instance) {
    Map<String, Type> bindings = Type.bind(typeClass.parameters(), head.arguments());
    Set<String> taken = new HashSet<>(instance.variables());
    UnaryOperator<String> renameApart =
        name -> {
          String free = name;
          while (!taken.add(free)) {
            free += "'";
          }
          bindings.put(name, new Type.Variable(free));
          return free;
        };
    List<String> own =
        method.universal().variables().stream()
            .skip(typeClass.parameters().size())
            .map(renameApart)
            .toList();
    List<String> hidden = method.existential().variables().stream().map(renameApart).toList();
    List<Constraint> required =
        method.universal().constraints().stream()
            .skip(1)
            .map(each -> each.substitute(bindings))
            .toList();
    return new PredicateDeclaration(
        freeId(method.id()),
        Visibility.PRIVATE,
        PredicateDeclaration.Origin.INSTANCE_METHOD,
        new Quantifier(
            Terms.append(instance.variables(), own),
            Terms.append(instance.constraints(), required)),
        new Quantifier(
            hidden,
            method.existential().constraints().stream()
                .map(each -> each.substitute(bindings))
                .toList()),
        method.argumentTypes().stream().map(type -> type.substitute(bindings)).toList(),
        method.purity(),
        method.modes().stream()
            .map(mode -> new ModeDeclaration(mode.arguments(), mode.determinism(), item.span()))
            .toList(),
        Set.of(PredicateDeclaration.Marker.NO_DETERMINISM_WARNING),
        item.span());
  }

  private PredicateId freeId(PredicateId method) {
    String types =
        head.arguments().stream()
            .map(type -> type instanceof Type.Named named ? named.symbol().name() : type.toString())
            .collect(Collectors.joining(" "));
    return Stream.iterate(1, number -> number + 1)
        .map(number -> method.name() + " for " + types + (number == 1 ? "" : " " + number))
        .map(
            name ->
                new PredicateId(
                    method.kind(), new Symbol(module.name, name, method.symbol().arity())))
        .filter(id -> !module.predicates.containsKey(id))
        .findFirst()
        .orElseThrow();
  }

  void define(List<Term> definitions) {
    boolean isWhole = true;
    for (Term definition : definitions) {
      isWhole &= module.diagnostics.attempt(() -> define(definition));
    }
    if (!isWhole) {
      return;
    }
    drafts.forEach(
        (method, draft) -> {
          draft.isBroken = !draft.hasClauses() || module.catalogue.isBroken(method.name());
          if (!draft.hasClauses()) {
            module.diagnostics.report(
                ClassError.METHOD_MISSING.at(
                    item.span(), head, method.kind(), method.name(), method.symbol().arity()));
          } else {
            // Errors in a method belong at its definition, not at the head of the instance.
            draft.declaration = at(draft.declaration, draft.firstClause());
          }
        });
  }

  private static PredicateDeclaration at(PredicateDeclaration it, Span span) {
    List<ModeDeclaration> modes =
        it.modes().stream()
            .map(mode -> new ModeDeclaration(mode.arguments(), mode.determinism(), span))
            .toList();
    return new PredicateDeclaration(
        it.id(),
        it.visibility(),
        it.origin(),
        it.universal(),
        it.existential(),
        it.argumentTypes(),
        it.purity(),
        modes,
        it.markers(),
        span);
  }

  private void define(Term definition) {
    if (definition.is("is", 2)) {
      defineByName(definition);
      return;
    }
    ClauseSyntax clause = ClauseSyntax.of(definition);
    PredicateDraft draft = find(clause.kind(), clause.name(), clause.arity(), definition.span());
    if (!draft.implied.isEmpty()) {
      throw ModuleDraft.twice(
          "method `" + clause.name() + "`", definition.span(), draft.firstClause());
    }
    draft.clauses.add(clause.resolve(draft, item, module));
  }

  private void defineByName(Term definition) {
    Term left = definition.argument(0);
    if (!left.is("pred", 1) && !left.is("func", 1)) {
      throw Syntax.expected("`pred(name/arity)` or `func(name/arity)`", left);
    }
    CallableKind kind = left.is("func", 1) ? CallableKind.FUNCTION : CallableKind.PREDICATE;
    Application method = Syntax.nameAndArity(left.argument(0));
    Span span = definition.span();
    PredicateDraft draft = find(kind, method.name(), method.arity(), span);
    if (draft.hasClauses()) {
      throw ModuleDraft.twice("method `" + method + "`", span, draft.firstClause());
    }
    draft.imply(
        new ImpliedClause.Forwarding(
            Syntax.name("the name of a " + kind, definition.argument(1)), span));
  }

  private PredicateDraft find(CallableKind kind, QualifiedName name, int arity, Span span) {
    ModuleName owner = head.typeClass().module();
    PredicateDraft draft = drafts.get(new PredicateId(kind, new Symbol(owner, name.name(), arity)));
    if (draft == null || !owner.endsWith(name.qualifier())) {
      throw module.catalogue.isBroken(name.name())
          ? Rejection.consequence()
          : ClassError.NOT_A_METHOD.reject(span, head.typeClass().name(), kind, name, arity);
    }
    return draft;
  }
}
