package dev.cinnabar.lowering.translation;

import dev.cinnabar.frontend.declaration.PredicateDeclaration;
import dev.cinnabar.frontend.declaration.Program;
import dev.cinnabar.frontend.declaration.Signature;
import dev.cinnabar.frontend.declaration.Visibility;
import dev.cinnabar.frontend.symbol.ModuleName;
import dev.cinnabar.frontend.symbol.PredicateId;
import dev.cinnabar.routines.form.RoutineId;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;

/**
 * Names the routine of each procedure. If another module can call it, the name follows from its
 * declaration alone, so that callers stay valid whatever else is added or moved: the predicate
 * {@code safe/3} is {@code safe#3}, and the function {@code area/1} is {@code area#f1}. Any other
 * has its plain name if that is free. So has every procedure of the standard library, which changes
 * only as a whole.
 */
final class RoutineNames {
  private static final String SETTER = " :=";

  private final Program program;
  private final Predicate<ModuleName> isLibrary;
  private final Map<ModuleName, Map<PredicateId, RoutineId>> plain = new HashMap<>();

  RoutineNames(Program program, Predicate<ModuleName> isLibrary) {
    this.program = program;
    this.isLibrary = isLibrary;
  }

  RoutineId of(Signature signature) {
    PredicateDeclaration declaration = signature.declaration();
    PredicateId predicate = declaration.id();
    RoutineId id =
        isFixed(declaration)
            ? fixed(predicate)
            : plain
                .computeIfAbsent(predicate.module(), this::namePlainly)
                .getOrDefault(
                    predicate, overloaded(predicate, predicate.name()).derived("inferred"));
    int mode = signature.id().mode();
    return mode == 0 ? id : id.derived("mode" + mode);
  }

  /**
   * Whether other modules can call a predicate. Submodules see all that their ancestors declare.
   */
  boolean isSeenOutside(PredicateDeclaration declaration) {
    return declaration.origin() != PredicateDeclaration.Origin.INSTANCE_METHOD
        && (declaration.visibility() == Visibility.EXPORTED
            || !program.submodules(declaration.id().module()).isEmpty());
  }

  private boolean isFixed(PredicateDeclaration declaration) {
    return !isLibrary.test(declaration.id().module()) && isSeenOutside(declaration);
  }

  private static RoutineId fixed(PredicateId predicate) {
    Optional<String> field = fieldSetBy(predicate.name());
    String kind = (field.isPresent() ? "set_" : "") + (predicate.isFunction() ? "f" : "");
    return new RoutineId(
        predicate.module(), field.orElse(predicate.name()), kind + predicate.symbol().arity());
  }

  /**
   * The first predicate with a name has that name alone. The spaces in generated names count as
   * underscores.
   */
  private Map<PredicateId, RoutineId> namePlainly(ModuleName module) {
    Map<PredicateId, RoutineId> named = new HashMap<>();
    Set<RoutineId> taken = new HashSet<>();
    for (PredicateDeclaration each : program.module(module).predicates()) {
      if (each.origin() != PredicateDeclaration.Origin.INFERRED && !isFixed(each)) {
        String name =
            fieldSetBy(each.id().name())
                .map("set "::concat)
                .orElse(each.id().name())
                .replace(' ', '_');
        RoutineId id = new RoutineId(module, name, "");
        for (int clashes = 0; !taken.add(id); clashes++) {
          id = clashes == 0 ? overloaded(each.id(), name) : id.derived("again");
        }
        named.put(each.id(), id);
      }
    }
    return named;
  }

  private static Optional<String> fieldSetBy(String name) {
    int end = name.length() - SETTER.length();
    return end > 0 && name.endsWith(SETTER)
        ? Optional.of(name.substring(0, end))
        : Optional.empty();
  }

  private static RoutineId overloaded(PredicateId predicate, String name) {
    return new RoutineId(
        predicate.module(), name, predicate.kind().keyword() + predicate.symbol().arity());
  }
}
