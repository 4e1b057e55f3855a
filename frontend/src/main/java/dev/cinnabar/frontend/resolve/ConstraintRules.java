package dev.cinnabar.frontend.resolve;

import dev.cinnabar.frontend.declaration.Constructor;
import dev.cinnabar.frontend.declaration.FunctionalDependencies;
import dev.cinnabar.frontend.declaration.PredicateDeclaration;
import dev.cinnabar.frontend.declaration.Program;
import dev.cinnabar.frontend.declaration.TypeDefinition;
import dev.cinnabar.frontend.source.Span;
import dev.cinnabar.frontend.term.Terms;
import dev.cinnabar.frontend.type.Constraint;
import dev.cinnabar.frontend.type.Quantifier;
import dev.cinnabar.frontend.type.Type;
import java.util.List;
import java.util.Set;

/** Checks that the quantifiers and class constraints of declarations leave no type open. */
final class ConstraintRules {
  private ConstraintRules() {}

  static void check(ModuleDraft module, Program program) {
    for (PredicateDraft draft : module.predicates.values()) {
      if (!module.diagnostics.attempt(() -> check(draft.declaration, program))) {
        draft.isBroken = true;
        module.catalogue.markBroken(draft.declaration.id().name());
      }
    }
    for (TypeDefinition type : module.types.values()) {
      for (Constructor constructor : type.constructors()) {
        List<Type> fields = constructor.fields().stream().map(Constructor.Field::type).toList();
        module.diagnostics.attempt(
            () ->
                check(
                    Quantifier.NONE,
                    constructor.existential(),
                    fields,
                    constructor.span(),
                    program));
      }
    }
  }

  private static void check(PredicateDeclaration predicate, Program program) {
    check(
        predicate.universal(),
        predicate.existential(),
        predicate.argumentTypes(),
        predicate.span(),
        program);
  }

  private static void check(
      Quantifier universal, Quantifier existential, List<Type> types, Span span, Program program) {
    List<Constraint> all = Terms.append(universal.constraints(), existential.constraints());
    if ((all.isEmpty() && existential.variables().isEmpty()) || types.contains(Type.BROKEN)) {
      return;
    }
    for (String name : universal.constraints().stream().flatMap(Constraint::variables).toList()) {
      if (existential.variables().contains(name)) {
        throw ClassError.EXISTENTIAL_IN_UNIVERSAL.reject(span, name);
      }
    }
    for (String name : existential.constraints().stream().flatMap(Constraint::variables).toList()) {
      if (!existential.variables().contains(name)) {
        throw ClassError.UNIVERSAL_IN_EXISTENTIAL.reject(span, name);
      }
    }
    Set<String> determined = FunctionalDependencies.determined(program, types, all);
    for (String name :
        Terms.append(
            all.stream().flatMap(Constraint::variables).toList(), existential.variables())) {
      if (!determined.contains(name)) {
        throw ClassError.UNDETERMINED.reject(span, name);
      }
    }
  }
}
