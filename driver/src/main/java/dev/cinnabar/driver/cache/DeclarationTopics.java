package dev.cinnabar.driver.cache;

import dev.cinnabar.driver.encoding.ShortHash;
import dev.cinnabar.driver.summary.DeclarationWriter;
import dev.cinnabar.frontend.declaration.ClassDefinition;
import dev.cinnabar.frontend.declaration.Constructor;
import dev.cinnabar.frontend.declaration.DeclarationReads.Part;
import dev.cinnabar.frontend.declaration.ModuleDeclarations;
import dev.cinnabar.frontend.declaration.TypeDefinition;
import dev.cinnabar.frontend.symbol.ModuleName;
import dev.cinnabar.frontend.symbol.Symbol;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.stream.Stream;

/**
 * The topics of a module's declarations: each name that it declares, and each {@link Part}. Places
 * count for nothing.
 */
public final class DeclarationTopics {
  private final ModuleDeclarations module;
  private final Map<Integer, Long> answers = new HashMap<>();

  private DeclarationTopics(ModuleDeclarations module) {
    this.module = module;
  }

  public static int topic(String name) {
    return name.hashCode();
  }

  /** A part of one module is another topic than the same part of the next. */
  public static int topic(ModuleName module, Part part) {
    return module.toString().hashCode() * 961 + part.name().hashCode();
  }

  public static Topics of(ModuleDeclarations module) {
    DeclarationTopics topics = new DeclarationTopics(module);
    topics.addNames();
    topics.addParts();
    return Topics.of(topics.answers);
  }

  private void addNames() {
    for (TypeDefinition type : module.types()) {
      long hash = hash(type, DeclarationWriter::type);
      add(topic(type.symbol().name()), hash);
      add(topic(module.name(), Part.TYPES), hash);
      for (Constructor each : type.constructors()) {
        add(topic(each.name()), hash);
        each.fields().stream()
            .flatMap(field -> Stream.ofNullable(field.name()))
            .forEach(name -> add(topic(name), hash));
      }
    }
    for (ClassDefinition each : module.classes()) {
      long hash = hash(each, DeclarationWriter::typeClass);
      add(topic(each.symbol().name()), hash);
      add(topic(module.name(), Part.TYPES), hash);
    }
    module
        .insts()
        .forEach(each -> add(topic(each.symbol().name()), hash(each, DeclarationWriter::inst)));
    module
        .modes()
        .forEach(each -> add(topic(each.symbol().name()), hash(each, DeclarationWriter::mode)));
    module
        .predicates()
        .forEach(each -> add(topic(each.id().name()), hash(each, DeclarationWriter::predicate)));
    module
        .obsolete()
        .forEach(
            each ->
                add(topic(each.predicate().name()), hash(each, DeclarationWriter::obsolescence)));
    module.laterAdditions().stream()
        .sorted(Comparator.comparing(Symbol::toString))
        .forEach(
            each -> {
              add(topic(each.name()), ShortHash.of(each.toString()));
              add(topic(module.name(), Part.LATER_ADDITIONS), ShortHash.of(each.toString()));
            });
  }

  private void addParts() {
    ModuleName name = module.name();
    module
        .imports()
        .forEach(each -> add(topic(name, Part.IMPORTS), hash(each, DeclarationWriter::dependency)));
    module
        .submodules()
        .forEach(each -> add(topic(name, Part.IMPORTS), hash(each, DeclarationWriter::submodule)));
    module
        .exportedImports()
        .forEach(
            each ->
                add(topic(name, Part.EXPORTED_IMPORTS), hash(each, DeclarationWriter::dependency)));
    module
        .instances()
        .forEach(each -> add(topic(name, Part.INSTANCES), hash(each, DeclarationWriter::instance)));
    add(topic(name, Part.LIFECYCLE), module.hasLifecycle() ? 1 : 2);
    add(topic(name, Part.EVERYTHING), hash(module, DeclarationWriter::module));
  }

  /** The order counts, as it does in the names of classes. */
  private void add(int topic, long hash) {
    answers.merge(topic, hash, (earlier, later) -> 31 * earlier + later);
  }

  private static <T> long hash(T declaration, BiConsumer<DeclarationWriter, T> write) {
    return ShortHash.of(out -> write.accept(new DeclarationWriter(out, null), declaration));
  }
}
