package dev.cinnabar.frontend.resolve;

import dev.cinnabar.frontend.declaration.ClassDefinition;
import dev.cinnabar.frontend.declaration.NativeBody;
import dev.cinnabar.frontend.declaration.Program;
import dev.cinnabar.frontend.diagnostic.Rejection;
import dev.cinnabar.frontend.item.Item;
import dev.cinnabar.frontend.scope.Namespace;
import dev.cinnabar.frontend.scope.Syntax;
import dev.cinnabar.frontend.scope.TypeReader;
import dev.cinnabar.frontend.symbol.PredicateId;
import dev.cinnabar.frontend.term.Term;
import dev.cinnabar.frontend.term.Terms;
import dev.cinnabar.frontend.type.Constraint;
import dev.cinnabar.frontend.type.Type;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/** Reads type classes, and declares their methods as predicates. */
final class ClassDeclarations {
  private final ModuleDraft module;
  private final Definition definition;
  private final List<Constraint> superclasses = new ArrayList<>();
  private final List<ClassDefinition.Dependency> dependencies = new ArrayList<>();
  private final List<PredicateId> methods = new ArrayList<>();

  private ClassDeclarations(ModuleDraft module, Definition definition) {
    this.module = module;
    this.definition = definition;
  }

  static void read(ModuleDraft module, Program program) {
    for (List<Definition> all : module.definitions(Namespace.TYPECLASS).values()) {
      List<Definition> concrete = all.stream().filter(each -> each.has("where")).toList();
      Definition chosen =
          Definition.single(concrete, Namespace.TYPECLASS, module).orElse(all.get(0));
      ClassDeclarations reader = new ClassDeclarations(module, chosen);
      boolean isWhole = module.diagnostics.attempt(reader::readConstraints);
      isWhole &= module.diagnostics.attempt(() -> reader.readMethods(program));
      if (isWhole) {
        all.stream()
            .filter(each -> !each.has("where"))
            .forEach(each -> module.diagnostics.attempt(() -> reader.checkAbstract(each)));
      }
      module.classes.put(
          chosen.symbol(),
          new ClassDefinition(
              chosen.symbol(),
              chosen.parameters(),
              Definition.visibilityOf(all),
              chosen.item().visibility(),
              List.copyOf(reader.superclasses),
              List.copyOf(reader.dependencies),
              List.copyOf(reader.methods),
              chosen.span()));
    }
  }

  private void readConstraints() {
    if (definition.parameters().isEmpty()) {
      throw ClassError.NO_PARAMETERS.reject(definition.span());
    }
    for (Term term : definition.part("<=").map(all -> Terms.chain(",", all)).orElse(List.of())) {
      definition.requireParameters(term, List.of());
      if (term.is("->", 2)) {
        dependencies.add(
            new ClassDefinition.Dependency(
                positions(term.argument(0)), positions(term.argument(1))));
      } else {
        superclasses.add(simpleConstraint(term, module.typeReader(definition.item())));
      }
    }
  }

  /** A constraint on a class or an instance, which constrains only variables and ground types. */
  static Constraint simpleConstraint(Term term, TypeReader reader) {
    Constraint constraint = reader.readConstraint(term);
    boolean isSimple =
        constraint.arguments().stream()
            .allMatch(
                each -> each instanceof Type.Variable || each.variables().findAny().isEmpty());
    if (!isSimple || constraint.variables().findAny().isEmpty()) {
      throw ClassError.NOT_SIMPLE.reject(term.span());
    }
    return constraint;
  }

  private List<Integer> positions(Term variables) {
    return Terms.chain(",", variables).stream()
        .map(each -> definition.parameters().indexOf(Syntax.variable("a type variable", each)))
        .toList();
  }

  private void checkAbstract(Definition declaration) {
    ClassDeclarations other = new ClassDeclarations(module, declaration);
    other.readConstraints();
    Map<String, Type> renaming =
        Type.bind(declaration.parameters(), Type.variablesNamed(definition.parameters()));
    if (!other.superclasses.stream()
            .map(each -> each.substitute(renaming))
            .collect(Collectors.toSet())
            .equals(Set.copyOf(superclasses))
        || !Set.copyOf(other.dependencies).equals(Set.copyOf(dependencies))) {
      throw new Rejection(
          ClassError.CONSTRAINTS_DIFFER
              .at(definition.span())
              .withLabel(declaration.span(), DeclarationError.FIRST.text()));
    }
  }

  private void readMethods(Program program) {
    Term list =
        definition
            .part("where")
            .orElseThrow(
                () ->
                    DeclarationError.NO_DEFINITION.reject(
                        definition.span(), Namespace.TYPECLASS, definition));
    Constraint itself =
        new Constraint(definition.symbol(), Type.variablesNamed(definition.parameters()));
    List<Item> modes = new ArrayList<>();
    List<PredicateDraft> drafts = new ArrayList<>();
    for (Term term : Syntax.list("methods", list)) {
      module.diagnostics.attempt(
          () -> {
            Item item = member(term);
            if (item.kind() == Item.Kind.PREDICATE) {
              drafts.add(Signatures.declare(item, itself, module, program));
            } else {
              modes.add(item);
            }
          });
    }
    modes.forEach(
        item -> module.diagnostics.attempt(() -> Signatures.addMode(item, true, module, program)));
    for (PredicateDraft draft : drafts) {
      for (int mode = 0; mode < draft.declaration.modes().size(); mode++) {
        draft.nativeBodies.put(mode, new NativeBody.Method(definition.symbol(), methods.size()));
      }
      methods.add(draft.declaration.id());
    }
  }

  private Item member(Term term) {
    Item.Kind kind =
        Item.kindOf(term)
            .filter(each -> each == Item.Kind.PREDICATE || each == Item.Kind.MODE_DECLARATION)
            .orElseThrow(() -> Syntax.expected("a `pred`, `func` or `mode` declaration", term));
    return new Item(kind, term, definition.item().visibility(), term.span());
  }
}
