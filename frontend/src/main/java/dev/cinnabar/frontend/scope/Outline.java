package dev.cinnabar.frontend.scope;

import static java.util.Objects.requireNonNull;

import dev.cinnabar.frontend.declaration.ClassDefinition;
import dev.cinnabar.frontend.declaration.Import;
import dev.cinnabar.frontend.declaration.InstDefinition;
import dev.cinnabar.frontend.declaration.ModeDefinition;
import dev.cinnabar.frontend.declaration.ModuleDeclarations;
import dev.cinnabar.frontend.declaration.Submodule;
import dev.cinnabar.frontend.declaration.TypeDefinition;
import dev.cinnabar.frontend.declaration.Visibility;
import dev.cinnabar.frontend.symbol.Symbol;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** The names that a module defines and the modules that it mentions, before any is resolved. */
public final class Outline {
  /** A defined name. */
  record Entry(
      Namespace namespace, Symbol symbol, Visibility visibility, boolean isLaterAddition) {}

  private final List<Import> imports;
  private final List<Submodule> submodules;
  private final Map<String, List<Entry>> entries = new HashMap<>();
  private final Map<Symbol, Supplier<ModeDefinition>> modes = new HashMap<>();

  public Outline(List<Import> imports, List<Submodule> submodules) {
    this.imports = imports;
    this.submodules = submodules;
  }

  static Outline of(ModuleDeclarations module) {
    Outline outline = new Outline(module.imports(), module.submodules());
    Predicate<Symbol> isLater = module.laterAdditions()::contains;
    for (TypeDefinition each : module.types()) {
      outline.define(Namespace.TYPE, each.symbol(), each.visibility(), isLater.test(each.symbol()));
    }
    for (InstDefinition each : module.insts()) {
      outline.define(Namespace.INST, each.symbol(), each.visibility(), isLater.test(each.symbol()));
    }
    for (ClassDefinition each : module.classes()) {
      outline.define(
          Namespace.TYPECLASS, each.symbol(), each.visibility(), isLater.test(each.symbol()));
    }
    for (ModeDefinition each : module.modes()) {
      outline.define(Namespace.MODE, each.symbol(), each.visibility(), isLater.test(each.symbol()));
      outline.defineMode(each.symbol(), () -> each);
    }
    return outline;
  }

  public void define(
      Namespace namespace, Symbol symbol, Visibility visibility, boolean isLaterAddition) {
    entries
        .computeIfAbsent(symbol.name(), name -> new ArrayList<>())
        .add(new Entry(namespace, symbol, visibility, isLaterAddition));
  }

  /** A mode's body is read on first use, since modes can refer to each other in any order. */
  public void defineMode(Symbol symbol, Supplier<ModeDefinition> definition) {
    modes.put(symbol, definition);
  }

  public List<Import> imports() {
    return imports;
  }

  public List<Submodule> submodules() {
    return submodules;
  }

  public ModeDefinition mode(Symbol symbol) {
    return requireNonNull(modes.get(symbol)).get();
  }

  List<Entry> spelt(String name) {
    return entries.getOrDefault(name, List.of());
  }

  Stream<Entry> named(Namespace namespace, String name) {
    return spelt(name).stream().filter(entry -> entry.namespace == namespace);
  }

  Stream<Entry> all(Namespace namespace) {
    return entries.keySet().stream().flatMap(name -> named(namespace, name));
  }
}
