package dev.cinnabar.it;

import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAPackage;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideOutsideOfPackages;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.fields;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The layers of docs/architecture.md. */
class ArchitectureTest {
  private static final String[] CORE =
      packages("frontend analysis routines lowering optimizer codegen");
  private static final JavaClasses CLASSES =
      new ClassFileImporter()
          .importPackages(
              Stream.of(
                      "frontend analysis routines lowering optimizer codegen driver tools runtime"
                          .split(" "))
                  .map("dev.cinnabar."::concat)
                  .toList());

  private static String[] packages(String modules) {
    return Stream.of(modules.split(" "))
        .map(name -> "dev.cinnabar." + name + "..")
        .toArray(String[]::new);
  }

  @ParameterizedTest
  @CsvSource({
    "frontend, frontend",
    "analysis, frontend",
    "routines, frontend",
    "lowering, frontend analysis routines",
    "optimizer, frontend routines",
    "codegen, frontend routines",
    "driver, frontend analysis routines lowering optimizer codegen",
    "tools, frontend driver"
  })
  void eachModuleUsesOnlyThoseThatTheTableAllows(String module, String allowed) {
    noClasses()
        .that()
        .resideInAnyPackage(packages(module))
        .should()
        .dependOnClassesThat(
            resideInAPackage("dev.cinnabar..")
                .and(resideOutsideOfPackages(packages(module + " " + allowed))))
        .check(CLASSES);
  }

  @Test
  void theRuntimeNeedsOnlyTheJdkAndNoReflection() {
    classes()
        .that()
        .resideInAnyPackage(packages("runtime"))
        .should()
        .onlyDependOnClassesThat()
        .resideInAnyPackage("dev.cinnabar.runtime..", "jmercury..", "java..", "org.jspecify..")
        .check(CLASSES);
    noClasses()
        .that()
        .resideInAnyPackage(packages("runtime"))
        .should()
        .dependOnClassesThat()
        .resideInAPackage("java.lang.reflect..")
        .check(CLASSES);
  }

  @Test
  void packagesHaveNoCycles() {
    slices().matching("dev.cinnabar.(*).(*)..").should().beFreeOfCycles().check(CLASSES);
  }

  @Test
  void theCoreDoesNoInputOrOutput() {
    noClasses()
        .that()
        .resideInAnyPackage(CORE)
        .should()
        .accessClassesThat()
        .haveNameMatching(
            "java\\.(nio\\.file|net)\\..*|java\\.io\\.(File|Print|Console|RandomAccess).*")
        .orShould()
        .accessField(System.class, "out")
        .orShould()
        .accessField(System.class, "err")
        .check(CLASSES);
  }

  @Test
  void theCoreHasNoStaticVariables() {
    fields()
        .that()
        .areStatic()
        .and()
        .areDeclaredInClassesThat()
        .resideInAnyPackage(CORE)
        .should()
        .beFinal()
        .check(CLASSES);
  }
}
