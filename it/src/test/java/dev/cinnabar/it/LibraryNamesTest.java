package dev.cinnabar.it;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.cinnabar.driver.files.ClassPath;
import dev.cinnabar.driver.jvm.Installation;
import dev.cinnabar.driver.summary.ModuleSummary;
import dev.cinnabar.frontend.declaration.PredicateDeclaration;
import dev.cinnabar.frontend.symbol.ModuleName;
import dev.cinnabar.frontend.symbol.PredicateId;
import dev.cinnabar.routines.form.RoutineId;
import dev.cinnabar.routines.library.LibraryPredicate;
import dev.cinnabar.routines.library.LibraryType;
import dev.cinnabar.routines.library.NumericOperator;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** All that the compiler names in the standard library is in the compiled one. */
class LibraryNamesTest {
  private static final ClassPath LIBRARY = Installation.library();

  private static ModuleSummary summary(ModuleName module) {
    return LIBRARY.summary(module).orElseThrow();
  }

  private static Stream<PredicateId> predicates(ModuleName module) {
    return summary(module).declarations().predicates().stream().map(PredicateDeclaration::id);
  }

  @ParameterizedTest
  @EnumSource
  void aPredicateHasItsKindAndArity(LibraryPredicate predicate) {
    assertTrue(predicates(predicate.id().module()).anyMatch(predicate.id()::equals));
  }

  @ParameterizedTest
  @EnumSource(names = {"FORMAT_INTERPRET", "FORMAT_CONVERTED"})
  void whatTheOptimiserCallsIsTheFirstWithItsNameAndSoHasThatRoutine(LibraryPredicate predicate) {
    PredicateId id = predicate.id();
    assertEquals(
        Optional.of(id),
        predicates(id.module()).filter(each -> each.name().equals(id.name())).findFirst());
    assertTrue(summary(id.module()).routines().row(RoutineId.of(predicate)).isPresent());
  }

  @ParameterizedTest
  @EnumSource
  void aTypeHasItsArity(LibraryType type) {
    assertTrue(
        summary(type.symbol().module()).declarations().types().stream()
            .anyMatch(each -> each.symbol().equals(type.symbol())));
  }

  @ParameterizedTest
  @EnumSource
  void intHasEveryOperator(NumericOperator operator) {
    ModuleName module = ModuleName.of("int");
    assertTrue(predicates(module).anyMatch(each -> each.symbol().equals(operator.in(module))));
    assertEquals(Optional.of(operator), NumericOperator.named(operator.in(module)));
  }
}
