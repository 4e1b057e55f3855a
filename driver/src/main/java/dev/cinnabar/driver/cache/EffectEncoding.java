package dev.cinnabar.driver.cache;

import dev.cinnabar.driver.encoding.ByteReader;
import dev.cinnabar.driver.encoding.ByteWriter;
import dev.cinnabar.driver.summary.TypeReader;
import dev.cinnabar.driver.summary.TypeWriter;
import dev.cinnabar.frontend.symbol.ProcedureId;
import dev.cinnabar.lowering.effects.CallGraph;
import dev.cinnabar.lowering.effects.Effect;
import dev.cinnabar.lowering.effects.Effects;
import java.util.function.Supplier;

/** The stored forms of a module's call graph, and of what it knows of effects. */
public final class EffectEncoding {
  private EffectEncoding() {}

  public static byte[] encode(CallGraph graph) {
    return ByteWriter.encode(
        out -> {
          out.constants(graph.local());
          out.list(
              graph.procedures(),
              node -> {
                write(node.id(), out);
                out.constants(node.own());
                out.list(node.callees(), id -> write(id, out));
              });
          out.list(graph.mentioned(), id -> write(id, out));
        });
  }

  public static CallGraph decode(byte[] bytes) {
    ByteReader in = new ByteReader(bytes);
    Supplier<ProcedureId> id =
        () ->
            in.shared(
                ProcedureId.class,
                () -> new ProcedureId(new TypeReader(in).predicateId(), in.count()));
    return new CallGraph(
        in.constants(Effect.class),
        in.list(() -> new CallGraph.Node(id.get(), in.constants(Effect.class), in.list(id))),
        in.list(id));
  }

  public static void write(Effects effects, ByteWriter out) {
    out.constants(effects.awareness());
    out.list(
        effects.procedures().entrySet(),
        each -> {
          write(each.getKey(), out);
          out.constants(each.getValue());
        });
    out.list(effects.checkingNegation(), out::module);
  }

  private static void write(ProcedureId id, ByteWriter out) {
    if (out.isNew(id)) {
      new TypeWriter(out).predicateId(id.predicate());
      out.count(id.mode());
    }
  }
}
