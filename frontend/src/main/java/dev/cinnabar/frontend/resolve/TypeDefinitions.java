package dev.cinnabar.frontend.resolve;

import dev.cinnabar.frontend.declaration.Constructor;
import dev.cinnabar.frontend.declaration.TypeDefinition;
import dev.cinnabar.frontend.declaration.Visibility;
import dev.cinnabar.frontend.diagnostic.Rejection;
import dev.cinnabar.frontend.item.Item;
import dev.cinnabar.frontend.mode.Inst;
import dev.cinnabar.frontend.scope.ModeReader;
import dev.cinnabar.frontend.scope.Namespace;
import dev.cinnabar.frontend.scope.Syntax;
import dev.cinnabar.frontend.symbol.Symbol;
import dev.cinnabar.frontend.term.Term;
import dev.cinnabar.frontend.term.Terms;
import dev.cinnabar.frontend.type.Type;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Makes one definition of each type out of its declarations, its definition and its pragmas. */
final class TypeDefinitions {
  /** The body of a type whose definition has a mistake. */
  static final TypeDefinition.Body BROKEN = new TypeDefinition.Equivalence(Type.BROKEN);

  private final ModuleDraft module;
  private final List<Definition> all;
  private final List<ForeignType> foreign;

  private Definition chosen;
  private TypeDefinition.Body body = BROKEN;
  private Visibility bodyVisibility = Visibility.EXPORTED;
  private TypeAttributes attributes = TypeAttributes.NONE;

  private TypeDefinitions(ModuleDraft module, List<Definition> all, List<ForeignType> foreign) {
    this.module = module;
    this.all = all;
    this.foreign = foreign;
    this.chosen = all.get(0);
  }

  static void read(ModuleDraft module) {
    Map<Symbol, List<ForeignType>> foreign = ForeignType.readAll(module);
    module.foreignTypes.addAll(foreign.keySet());
    module
        .definitions(Namespace.TYPE)
        .forEach(
            (symbol, all) ->
                new TypeDefinitions(module, all, foreign.getOrDefault(symbol, List.of())).define());
  }

  private void define() {
    if (!module.diagnostics.attempt(this::readBody) && body.equals(BROKEN)) {
      all.forEach(each -> each.part("--->").ifPresent(this::markNamesBroken));
    }
    TypeDefinition type =
        new TypeDefinition(
            chosen.symbol(),
            chosen.parameters(),
            Definition.visibilityOf(all),
            bodyVisibility,
            body,
            null,
            null,
            chosen.span());
    module.types.put(type.symbol(), ImpliedPredicates.declareFor(type, attributes, module));
  }

  private void markNamesBroken(Term constructors) {
    Terms.walk(
        constructors,
        term -> {
          module.catalogue.markBroken(Terms.nameOf(term));
          return true;
        });
  }

  private void readBody() {
    List<Definition> concrete = all.stream().filter(TypeDefinitions::isConcrete).toList();
    for (Definition each : all) {
      if (isSolver(each) != isSolver(all.get(0))) {
        throw DeclarationError.SOLVER_MISMATCH.reject(each.span(), each);
      } else if (!isConcrete(each)) {
        checkAbstract(each);
      }
    }
    Optional<Definition> definition = Definition.single(concrete, Namespace.TYPE, module);
    definition.ifPresent(this::readMercuryBody);
    foreign.forEach(pragma -> checkForeign(pragma, definition));
    Optional<ForeignType> java = foreign.stream().filter(ForeignType::isJava).findFirst();
    if (java.isPresent()) {
      body = new TypeDefinition.Foreign(java.get().name());
      bodyVisibility = java.get().item().visibility();
      attributes = java.get().attributes();
    } else if (definition.isEmpty() && !foreign.isEmpty() && module.options.allowStubs()) {
      // Only stubs can make a value of it.
      body = new TypeDefinition.Foreign("java.lang.Object");
    } else if (definition.isEmpty()) {
      throw module.catalogue.isBroken(chosen.symbol().name())
          ? Rejection.consequence()
          : (foreign.isEmpty() ? DeclarationError.NO_DEFINITION : DeclarationError.NO_JAVA_TYPE)
              .reject(chosen.span(), Namespace.TYPE, chosen);
    }
  }

  private static boolean isSolver(Definition definition) {
    return definition.item().term().is("solver", 1);
  }

  private static boolean isConcrete(Definition definition) {
    return definition.has("--->")
        || definition.has("==")
        || (isSolver(definition) && definition.has("where"));
  }

  private static void checkAbstract(Definition declaration) {
    if (declaration.has("=<")) {
      throw DeclarationError.SUBTYPE_WITHOUT_BODY.reject(declaration.span());
    }
    declaration.part("where").ifPresent(TypeAttributes::checkAbstract);
  }

  private void checkForeign(ForeignType pragma, Optional<Definition> definition) {
    Item item = pragma.item();
    if (item.isExported() && Definition.visibilityOf(all) == Visibility.PRIVATE) {
      throw DeclarationError.FOREIGN_TYPE_WIDER.reject(item.span(), chosen);
    } else if (definition.isPresent() && (!chosen.has("--->") || chosen.has("=<"))) {
      throw DeclarationError.FOREIGN_TYPE_KIND.reject(item.span(), chosen);
    }
    Item first = definition.map(Definition::item).orElse(foreign.get(0).item());
    if (item.visibility() != first.visibility()) {
      throw DeclarationError.FOREIGN_TYPE_SECTION.reject(item.span(), chosen);
    }
  }

  private void readMercuryBody(Definition definition) {
    chosen = definition;
    bodyVisibility = definition.item().visibility();
    if (isSolver(definition)) {
      readSolver();
    } else if (definition.has("--->")) {
      readUnion(definition.part("--->").orElseThrow());
    } else if (definition.has("where") || definition.has("=<")) {
      throw DeclarationError.EQUIVALENCE_ATTRIBUTES.reject(definition.span());
    } else {
      body = new TypeDefinition.Equivalence(transparent(definition.part("==").orElseThrow()));
    }
  }

  private Type transparent(Term term) {
    chosen.requireParameters(term, List.of());
    return module.typeReader(chosen.item()).read(term);
  }

  private void readSolver() {
    if (chosen.has("--->") || chosen.has("==")) {
      throw DeclarationError.SOLVER_FORM.reject(chosen.span());
    } else if (chosen.item().isExported()) {
      throw DeclarationError.SOLVER_EXPORTED.reject(chosen.span());
    }
    attributes = TypeAttributes.read(chosen.part("where").orElseThrow(), TypeAttributes.OF_SOLVER);
    Term representation =
        attributes
            .get("representation")
            .orElseThrow(() -> DeclarationError.SOLVER_FORM.reject(chosen.span()));
    ModeReader modes = module.modeReader(chosen.item());
    body =
        new TypeDefinition.Solver(
            transparent(representation),
            attributes.get("ground").map(modes::readInst).orElse(Inst.GROUND),
            attributes.get("any").map(modes::readInst).orElse(Inst.GROUND));
    for (Term store : attributes.get("constraint_store").stream().toList()) {
      for (Term mutable : Terms.elements(store).orElse(List.of(store))) {
        if (!mutable.is("mutable", 5)) {
          throw Syntax.expected("`mutable(name, type, value, inst, attributes)`", mutable);
        }
        module.constraintStores.add(
            new Item(Item.Kind.MUTABLE, mutable, Visibility.PRIVATE, mutable.span()));
      }
    }
  }

  private void readUnion(Term right) {
    boolean hasAttributes = right.is("where", 2);
    List<Constructor> constructors =
        Constructors.read(hasAttributes ? right.argument(0) : right, chosen, module);
    body =
        new TypeDefinition.Union(
            constructors, chosen.part("=<").map(this::transparent).orElse(null));
    if (hasAttributes) {
      TypeAttributes read = TypeAttributes.read(right.argument(1), TypeAttributes.OF_UNION);
      read.checkDirectArguments(constructors);
      if (read.isNoncanonical() && chosen.has("=<")) {
        throw DeclarationError.SUBTYPE_EQUALITY.reject(chosen.span(), chosen);
      } else if (read.isNoncanonical()
          && constructors.size() == 1
          && constructors.get(0).arity() == 0) {
        throw DeclarationError.DUMMY_EQUALITY.reject(chosen.span(), chosen);
      }
      attributes = read;
    }
  }
}
