package dev.cinnabar.driver.loading;

import dev.cinnabar.frontend.item.ParsedModule;
import dev.cinnabar.frontend.symbol.ModuleName;

/** A module to compile, and its file. */
public record SourceModule(ModuleHeader header, Source source) {
  public ModuleName name() {
    return header.name();
  }

  public ParsedModule parse() {
    return source.parse(header);
  }
}
