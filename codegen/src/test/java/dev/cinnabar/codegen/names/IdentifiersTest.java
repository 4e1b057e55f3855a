package dev.cinnabar.codegen.names;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.cinnabar.frontend.symbol.ModuleName;
import dev.cinnabar.routines.form.RoutineId;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import javax.lang.model.SourceVersion;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;

class IdentifiersTest {
  /** Few and similar pieces, so that names which could collide do turn up. */
  private static final List<String> PIECES =
      List.of(
          "a", "A", "b", "_", "$", "1", "+", "Plus", "plus", "Lit", "é", " ", "int", "module",
          "mr_");

  @Provide
  Arbitrary<Set<String>> names() {
    return Arbitraries.of(PIECES)
        .list()
        .ofMinSize(1)
        .ofMaxSize(3)
        .map(parts -> String.join("", parts))
        .set()
        .ofSize(300);
  }

  @Property(seed = "1", tries = 30)
  void routinesGetDistinctIdentifiers(@ForAll("names") Set<String> names) {
    Set<String> taken = new HashSet<>();
    for (String name : names) {
      for (String variant : List.of("", "pred1", "mode1")) {
        String method = Identifiers.method(new RoutineId(ModuleName.BUILTIN, name, variant));
        assertTrue(SourceVersion.isName(method) && taken.add(method), method);
      }
    }
  }

  @Property(seed = "2", tries = 30)
  void classesOfModulesDifferInMoreThanCase(@ForAll("names") Set<String> names) {
    Set<String> taken = new HashSet<>();
    for (String name : names) {
      for (ModuleName module : List.of(ModuleName.of(name), ModuleName.of("a").child(name))) {
        for (String file :
            List.of(Identifiers.moduleClass(module), Identifiers.foreignClass(module))) {
          assertTrue(
              SourceVersion.isName(file) && taken.add(file.toLowerCase(Locale.ROOT)),
              module + " as " + file);
        }
      }
    }
  }

  @Test
  void ordinaryNamesAreCamelCase() {
    assertEquals("foldUp", Identifiers.method(new RoutineId(ModuleName.BUILTIN, "fold_up", "")));
    assertEquals("io", Identifiers.camel("!IO"));
    assertEquals("NOT_FOUND", Identifiers.constant("not_found"));
  }

  @Test
  void textCannotEndOrMarkUpAComment() {
    assertEquals("&#42;/ &#92;u000a &#64;see &#233;", JavaText.escape("*/ \\u000a @see é"));
  }
}
