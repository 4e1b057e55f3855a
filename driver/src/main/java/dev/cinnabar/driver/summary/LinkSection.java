package dev.cinnabar.driver.summary;

import dev.cinnabar.driver.encoding.ByteReader;
import dev.cinnabar.driver.encoding.ByteWriter;
import dev.cinnabar.frontend.symbol.ModuleName;
import dev.cinnabar.lowering.effects.Effect;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Supplier;

/**
 * What a compiled module guarantees and relies on: the same facts that its class checks on loading.
 * {@code library} names the build of the standard library, and {@code awareness} the effects that
 * its code takes account of.
 */
public record LinkSection(
    String library, Set<Effect> awareness, List<Fact> guarantees, List<Need> needs) {
  /** Something that holds of a module. Only the hash is compared; the subject is for messages. */
  public record Fact(String subject, long hash) {}

  /** A module outside the library that this one needs, with the facts that it must guarantee. */
  public record Need(ModuleName module, List<Fact> facts) {}

  void write(ByteWriter out) {
    Consumer<Fact> fact =
        each -> {
          out.string(each.subject);
          out.wide(each.hash);
        };
    out.string(library);
    out.constants(awareness);
    out.list(guarantees, fact);
    out.list(
        needs,
        need -> {
          out.module(need.module);
          out.list(need.facts, fact);
        });
  }

  static LinkSection read(ByteReader in) {
    Supplier<Fact> fact = () -> new Fact(in.string(), in.wide());
    return new LinkSection(
        in.string(),
        in.constants(Effect.class),
        in.list(fact),
        in.list(() -> new Need(in.module(), in.list(fact))));
  }
}
