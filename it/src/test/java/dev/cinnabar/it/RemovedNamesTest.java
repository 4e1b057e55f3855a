package dev.cinnabar.it;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.cinnabar.driver.files.ClassPath;
import dev.cinnabar.driver.jvm.Installation;
import dev.cinnabar.frontend.declaration.Visibility;
import dev.cinnabar.frontend.scope.RemovedNames;
import dev.cinnabar.frontend.symbol.ModuleName;
import org.junit.jupiter.api.Test;

/** A hint never leads from a name that the library has, or to one that it lacks. */
class RemovedNamesTest {
  private final ClassPath library = Installation.library();

  private boolean hasModule(String name) {
    return library.summary(ModuleName.of(name)).isPresent();
  }

  private boolean hasProcedure(String qualified) {
    int dot = qualified.lastIndexOf('.');
    return library
        .summary(ModuleName.of(qualified.substring(0, dot)))
        .orElseThrow()
        .declarations()
        .predicates()
        .stream()
        .filter(each -> each.visibility() == Visibility.EXPORTED)
        .anyMatch(each -> each.id().name().equals(qualified.substring(dot + 1)));
  }

  @Test
  void modules() {
    RemovedNames.MODULES.forEach(
        (old, replacement) -> {
          assertFalse(hasModule(old), old);
          assertTrue(hasModule(replacement), replacement);
        });
  }

  @Test
  void procedures() {
    RemovedNames.NAMES.forEach(
        (old, replacement) -> {
          assertFalse(hasProcedure(old), old);
          assertTrue(hasProcedure(replacement), replacement);
        });
  }
}
