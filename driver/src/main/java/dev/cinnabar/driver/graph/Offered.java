package dev.cinnabar.driver.graph;

import dev.cinnabar.driver.cache.Topics;
import dev.cinnabar.driver.encoding.ByteReader;
import dev.cinnabar.driver.encoding.ByteWriter;
import dev.cinnabar.driver.encoding.ShortHash;
import dev.cinnabar.driver.summary.RoutineTable;
import dev.cinnabar.routines.form.RoutineId;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Supplier;

/**
 * What a module offers to the optimisers of the others. Whether a routine is offered is one topic,
 * and its body another.
 */
final class Offered {
  private final Lazy<RoutineTable> table;
  private final Lazy<Topics> topics;

  private Offered(Supplier<RoutineTable> table, Supplier<Topics> topics) {
    this.table = new Lazy<>(table);
    this.topics = new Lazy<>(topics);
  }

  static Offered of(RoutineTable table) {
    return new Offered(() -> table, () -> topicsOf(table));
  }

  static Offered read(ByteReader in) {
    byte[] table = in.bytes();
    Topics topics = Topics.read(in);
    return new Offered(() -> RoutineTable.read(new ByteReader(table)), () -> topics);
  }

  void write(ByteWriter out) {
    out.bytes(ByteWriter.encode(table()::write));
    topics().write(out);
  }

  RoutineTable table() {
    return table.get();
  }

  Topics topics() {
    return topics.get();
  }

  static int presenceTopic(RoutineId id) {
    return 2
        * (31 * (31 * id.module().toString().hashCode() + id.name().hashCode())
            + id.variant().hashCode());
  }

  static int bodyTopic(RoutineId id) {
    return presenceTopic(id) + 1;
  }

  private static Topics topicsOf(RoutineTable table) {
    Map<Integer, Long> answers = new HashMap<>();
    for (RoutineTable.Row row : table.rows()) {
      answers.merge(
          presenceTopic(row.id()), ShortHash.of(row.id() + " " + row.mayInline()), Long::sum);
      answers.merge(bodyTopic(row.id()), ShortHash.of(row.body()), Long::sum);
    }
    return Topics.of(answers);
  }
}
