package dev.cinnabar.driver.summary;

import dev.cinnabar.frontend.symbol.ModuleName;
import dev.cinnabar.optimizer.callees.Bodies;
import dev.cinnabar.optimizer.callees.ImportedRoutines;
import dev.cinnabar.routines.form.Routine;
import dev.cinnabar.routines.form.RoutineId;
import dev.cinnabar.routines.module.LoweredModule;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;

/**
 * The part of a summary that tells callers of a module's routines. A body is decoded on first use.
 */
public final class RoutineSection {
  private static final String NAME = "routines";

  private record Entry(Set<Integer> droppedInputs, byte[] body) {}

  private final Map<RoutineId, Entry> entries = new HashMap<>();

  public static ModuleSummary add(
      ModuleSummary summary, LoweredModule module, Map<RoutineId, Set<Integer>> droppedInputs) {
    ByteWriter out = new ByteWriter();
    out.list(
        module.routines(),
        routine -> {
          out.string(routine.id().name());
          out.string(routine.id().variant());
          out.list(droppedInputs.getOrDefault(routine.id(), Set.of()), out::count);
          out.bytes(Bodies.isWorthCopying(routine) ? RecordCodec.write(routine) : new byte[0]);
        });
    return summary.withSection(NAME, out.toByteArray());
  }

  /**
   * Reads the summaries that a function gives, which has none for a module compiled from source.
   */
  public static ImportedRoutines reader(Function<ModuleName, Optional<ModuleSummary>> summaries) {
    Map<ModuleName, RoutineSection> sections = new HashMap<>();
    return new ImportedRoutines() {
      @Override
      public Optional<Routine> body(RoutineId id) {
        return entry(id)
            .filter(entry -> entry.body.length > 0)
            .map(entry -> RecordCodec.read(Routine.class, entry.body));
      }

      @Override
      public Set<Integer> droppedInputs(RoutineId id) {
        return entry(id).map(Entry::droppedInputs).orElse(Set.of());
      }

      private Optional<Entry> entry(RoutineId id) {
        RoutineSection section =
            sections.computeIfAbsent(
                id.module(), name -> new RoutineSection(name, summaries.apply(name)));
        return Optional.ofNullable(section.entries.get(id));
      }
    };
  }

  private RoutineSection(ModuleName module, Optional<ModuleSummary> summary) {
    summary
        .flatMap(each -> each.section(NAME))
        .map(ByteReader::new)
        .ifPresent(in -> read(module, in));
  }

  private void read(ModuleName module, ByteReader in) {
    for (int left = in.count(); left > 0; left--) {
      entries.put(
          new RoutineId(module, in.string(), in.string()),
          new Entry(Set.copyOf(in.list(in::count)), in.bytes()));
    }
  }
}
