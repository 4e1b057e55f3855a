package dev.cinnabar.driver.loading;

import dev.cinnabar.driver.encoding.ByteReader;
import dev.cinnabar.driver.encoding.ByteWriter;
import dev.cinnabar.driver.summary.DeclarationReader;
import dev.cinnabar.driver.summary.DeclarationWriter;
import dev.cinnabar.frontend.declaration.Import;
import dev.cinnabar.frontend.declaration.Submodule;
import dev.cinnabar.frontend.item.ParsedModule;
import dev.cinnabar.frontend.source.SourceFile;
import dev.cinnabar.frontend.source.Span;
import dev.cinnabar.frontend.symbol.ModuleName;
import java.util.List;
import java.util.stream.Stream;

/** As much of a module as it takes to find the others. */
public record ModuleHeader(
    ModuleName name, Span span, List<Import> imports, List<Submodule> submodules) {
  static ModuleHeader of(ParsedModule module) {
    return new ModuleHeader(module.name(), module.span(), module.imports(), module.submodules());
  }

  static ModuleHeader read(ByteReader in, SourceFile home) {
    DeclarationReader parts = new DeclarationReader(in, home);
    return new ModuleHeader(
        in.module(), in.span(home), in.list(parts::dependency), in.list(parts::submodule));
  }

  void write(ByteWriter out) {
    DeclarationWriter parts = new DeclarationWriter(out, span.file());
    out.module(name);
    out.span(span, span.file());
    out.list(imports, parts::dependency);
    out.list(submodules, parts::submodule);
  }

  /** The modules that it sees: its ancestors, outermost first, and then its imports. */
  public List<ModuleName> visible() {
    return Stream.concat(name.ancestors().stream(), imports.stream().map(Import::module))
        .distinct()
        .toList();
  }
}
