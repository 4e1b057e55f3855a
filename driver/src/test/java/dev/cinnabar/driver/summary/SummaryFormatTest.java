package dev.cinnabar.driver.summary;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.cinnabar.frontend.declaration.PredicateDeclaration;
import dev.cinnabar.frontend.declaration.Visibility;
import dev.cinnabar.frontend.mode.Determinism;
import dev.cinnabar.frontend.mode.Uniqueness;
import dev.cinnabar.frontend.symbol.CallableKind;
import dev.cinnabar.frontend.symbol.Purity;
import dev.cinnabar.frontend.term.IntegerType;
import dev.cinnabar.lowering.effects.Effect;
import dev.cinnabar.routines.form.Operation;
import dev.cinnabar.routines.form.Operator;
import dev.cinnabar.routines.form.Routine;
import dev.cinnabar.routines.form.Shape;
import dev.cinnabar.routines.form.Tag;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/**
 * A summary spells constants by name, so renaming one changes the format, and the schema must say
 * so.
 */
class SummaryFormatTest {
  private static final Map<String, Object[]> WORDS =
      Map.ofEntries(
          Map.entry("effect", Effect.DEFINITE.toArray()),
          Map.entry("visibility", Visibility.values()),
          Map.entry("kind", CallableKind.values()),
          Map.entry("purity", Purity.values()),
          Map.entry("uniqueness", Uniqueness.values()),
          Map.entry("determinism", Determinism.values()),
          Map.entry("origin", PredicateDeclaration.Origin.values()),
          Map.entry("marker", PredicateDeclaration.Marker.values()),
          Map.entry("trait", Routine.Trait.values()),
          Map.entry("basic", Shape.Basic.values()),
          Map.entry("simple", Operation.Simple.values()),
          Map.entry("operator", Operator.values()),
          Map.entry("integerType", IntegerType.values()),
          Map.entry("comparison", Tag.Comparison.values()),
          Map.entry("blank", Tag.Blank.values()));

  @Test
  void theSchemaListsEveryWordThatCanBeWritten() throws IOException {
    String schema = Files.readString(Path.of("../docs/summary-format.md"));
    WORDS.forEach(
        (rule, constants) -> {
          String listed =
              Pattern.compile("(?m)^" + rule + " += ([A-Z0-9_|\\s]+)$")
                  .matcher(schema)
                  .results()
                  .map(found -> found.group(1))
                  .findFirst()
                  .orElse("");
          assertEquals(
              Stream.of(constants).map(each -> ((Enum<?>) each).name()).collect(Collectors.toSet()),
              Set.of(listed.strip().split("[|\\s]+")),
              rule);
        });
  }
}
