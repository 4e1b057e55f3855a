package dev.cinnabar.driver.graph;

import dev.cinnabar.driver.cache.DeclarationTopics;
import dev.cinnabar.driver.cache.Topics;
import dev.cinnabar.driver.encoding.ByteReader;
import dev.cinnabar.driver.encoding.ByteWriter;
import dev.cinnabar.driver.summary.DeclarationReader;
import dev.cinnabar.driver.summary.DeclarationWriter;
import dev.cinnabar.frontend.declaration.ModuleDeclarations;
import dev.cinnabar.frontend.source.SourceFile;
import java.util.List;
import java.util.function.Supplier;

/**
 * A module's declarations as the other modules see them, fresh from the resolver or still encoded.
 */
final class Declared {
  private final Lazy<ModuleDeclarations> declarations;
  private final Lazy<Topics> topics;
  private final List<String> modeNames;

  private Declared(
      Supplier<ModuleDeclarations> declarations,
      Supplier<Topics> topics,
      List<String> modeNames,
      Unit unit) {
    this.declarations = new Lazy<>(declarations);
    this.topics = new Lazy<>(() -> topics.get().placed(unit.place()));
    this.modeNames = modeNames;
  }

  static Declared of(ModuleDeclarations module, Unit unit) {
    return new Declared(
        () -> module,
        () -> DeclarationTopics.of(module),
        module.modes().stream().map(each -> each.symbol().name()).toList(),
        unit);
  }

  static Declared read(ByteReader in, Unit unit) {
    byte[] declarations = in.bytes();
    byte[] topics = in.bytes();
    return new Declared(
        () -> new DeclarationReader(new ByteReader(declarations), unit.file()).module(),
        () -> Topics.read(new ByteReader(topics)),
        in.list(in::string),
        unit);
  }

  void write(ByteWriter out, SourceFile home) {
    out.bytes(ByteWriter.encode(part -> new DeclarationWriter(part, home).module(declarations())));
    out.bytes(ByteWriter.encode(topics()::write));
    out.list(modeNames, out::string);
  }

  ModuleDeclarations declarations() {
    return declarations.get();
  }

  Topics topics() {
    return topics.get();
  }

  /** The names of the modes that it defines. */
  List<String> modeNames() {
    return modeNames;
  }
}
