package dev.cinnabar.frontend.resolve;

import dev.cinnabar.frontend.declaration.ClassDefinition;
import dev.cinnabar.frontend.declaration.InstanceDefinition;
import dev.cinnabar.frontend.declaration.Program;
import dev.cinnabar.frontend.declaration.TypeDefinition;
import dev.cinnabar.frontend.declaration.Visibility;
import dev.cinnabar.frontend.diagnostic.Rejection;
import dev.cinnabar.frontend.item.Item;
import dev.cinnabar.frontend.scope.Syntax;
import dev.cinnabar.frontend.scope.TypeReader;
import dev.cinnabar.frontend.source.Span;
import dev.cinnabar.frontend.term.Term;
import dev.cinnabar.frontend.term.Terms;
import dev.cinnabar.frontend.type.Constraint;
import dev.cinnabar.frontend.type.Quantifier;
import dev.cinnabar.frontend.type.Type;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Reads instances, and makes a predicate of each one's definition of each method. */
final class InstanceDeclarations {
  /** An instance's item, with {@code methods} unless it is abstract. */
  private record Written(
      Constraint head, List<Constraint> constraints, @Nullable Term methods, Item item) {
    List<String> variables() {
      return head.variables().distinct().toList();
    }

    /** A constraint with its variables named by position, so that two items can be compared. */
    Constraint canonical(Constraint constraint) {
      List<String> numbers =
          IntStream.range(0, variables().size()).mapToObj(Integer::toString).toList();
      return constraint.substitute(Type.bind(variables(), Type.variablesNamed(numbers)));
    }

    Set<Constraint> canonicalConstraints() {
      return constraints.stream().map(this::canonical).collect(Collectors.toSet());
    }
  }

  private final ModuleDraft module;
  private final Program program;

  private InstanceDeclarations(ModuleDraft module, Program program) {
    this.module = module;
    this.program = program;
  }

  static void read(ModuleDraft module, Program program) {
    InstanceDeclarations reader = new InstanceDeclarations(module, program);
    Map<Constraint, List<Written>> byHead = new LinkedHashMap<>();
    module.forEach(
        Item.Kind.INSTANCE,
        item -> {
          Written written = reader.parse(item);
          byHead
              .computeIfAbsent(
                  written.canonical(written.head.map(program::expand)), key -> new ArrayList<>())
              .add(written);
        });
    byHead.values().forEach(all -> module.diagnostics.attempt(() -> reader.define(all)));
  }

  private Written parse(Item item) {
    Term term = item.term().argument(0);
    Term methods = term.is("where", 2) ? term.argument(1) : null;
    term = methods == null ? term : term.argument(0);
    List<Term> premises = term.is("<=", 2) ? Terms.chain(",", term.argument(1)) : List.of();
    term = premises.isEmpty() ? term : term.argument(0);

    TypeReader reader = module.typeReader(item);
    Constraint head = reader.readConstraint(term);
    if (!module.diagnostics.attempt(
        () -> head.arguments().forEach(type -> checkType(type, item)))) {
      module.catalogue.markBroken(head.typeClass().toString());
      throw Rejection.consequence();
    }
    List<Constraint> constraints = new ArrayList<>();
    for (Term premise : premises) {
      Constraint constraint = ClassDeclarations.simpleConstraint(premise, reader);
      for (String name : constraint.variables().toList()) {
        if (head.variables().noneMatch(name::equals)) {
          throw ClassError.NOT_IN_HEAD.reject(premise.span(), name);
        }
      }
      constraints.add(constraint);
    }
    return new Written(head, List.copyOf(constraints), methods, item);
  }

  private void checkType(Type type, Item item) {
    if (type.equals(Type.BROKEN)) {
      throw Rejection.consequence();
    } else if (program.expand(type) instanceof Type.Variable
        || !type.arguments().stream().allMatch(Type.Variable.class::isInstance)) {
      throw ClassError.INSTANCE_TYPE.reject(item.span(), type);
    }
    TypeDefinition definition = program.definitionOf(type).orElse(null);
    if (definition != null
        && item.isExported()
        && definition.body() instanceof TypeDefinition.Equivalence
        && definition.symbol().module().equals(module.name)
        && definition.bodyVisibility() == Visibility.PRIVATE) {
      throw ClassError.ABSTRACT_EQUIVALENCE.reject(item.span(), type);
    }
  }

  private void define(List<Written> all) {
    List<Written> concrete = all.stream().filter(each -> each.methods != null).toList();
    Written chosen = concrete.isEmpty() ? all.get(0) : concrete.get(0);
    boolean isExported = all.stream().anyMatch(each -> each.item.isExported());
    ClassDefinition typeClass = program.typeClass(chosen.head.typeClass());
    Quantifier universal = new Quantifier(chosen.variables(), chosen.constraints);
    InstanceMethods methods =
        new InstanceMethods(module, program, chosen.head, universal, chosen.item);
    module.instances.add(
        new InstanceDefinition(
            module.name,
            module.instances.size(),
            chosen.head,
            universal,
            isExported ? Visibility.EXPORTED : Visibility.PRIVATE,
            methods.ids(),
            chosen.item.span()));

    Span span = chosen.item.span();
    if (chosen.methods == null) {
      throw module.catalogue.isBroken(typeClass.symbol().name())
          ? Rejection.consequence()
          : ClassError.NO_CONCRETE.reject(span, chosen.head);
    } else if (concrete.size() > 1) {
      throw ModuleDraft.twice("instance `" + chosen.head + "`", concrete.get(1).item.span(), span);
    } else if (chosen.item.isExported()) {
      throw ClassError.CONCRETE_IN_INTERFACE.reject(span);
    } else if (!module
        .scope(Visibility.PRIVATE)
        .sees(typeClass.symbol().module(), typeClass.bodyVisibility())) {
      throw ClassError.ABSTRACT_CLASS.reject(span, typeClass.symbol().name());
    }
    for (Written other : all) {
      if (!other.canonicalConstraints().equals(chosen.canonicalConstraints())) {
        throw new Rejection(
            ClassError.CONSTRAINTS_DIFFER
                .at(span)
                .withLabel(other.item.span(), DeclarationError.FIRST.text()));
      }
    }
    methods.define(Syntax.list("method definitions", chosen.methods));
  }
}
