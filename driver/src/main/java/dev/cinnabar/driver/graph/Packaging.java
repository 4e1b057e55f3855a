package dev.cinnabar.driver.graph;

import dev.cinnabar.codegen.CodeGenerator;
import dev.cinnabar.driver.encoding.Content;
import dev.cinnabar.driver.encoding.Fingerprint;
import dev.cinnabar.driver.jvm.Installation;
import dev.cinnabar.driver.linking.Linker;
import dev.cinnabar.driver.linking.Reliance;
import dev.cinnabar.driver.pipeline.Passes;
import dev.cinnabar.driver.summary.CompileOptions;
import dev.cinnabar.driver.summary.InterfaceText;
import dev.cinnabar.driver.summary.LinkSection;
import dev.cinnabar.driver.summary.ModuleSummary;
import dev.cinnabar.driver.summary.RoutineTable;
import dev.cinnabar.driver.summary.SourceSection;
import dev.cinnabar.frontend.declaration.DeclarationReads;
import dev.cinnabar.frontend.declaration.TypeDefinition;
import dev.cinnabar.frontend.symbol.ModuleName;
import dev.cinnabar.optimizer.inputs.UnusedInputs;
import dev.cinnabar.routines.form.Tag;
import dev.cinnabar.routines.module.LoweredModule;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;

/**
 * Adds to a module's Java all that goes with it into a jar: its links, its summary, its interface
 * and its source.
 */
final class Packaging {
  private final Workspace workspace;
  private final String library;

  /**
   * Compiled code holds parts of the library, so a build of that is named by all its code and by
   * its runtime.
   */
  Packaging(Workspace workspace, List<CodeGenerator.Output> outputs) {
    this.workspace = workspace;
    if (workspace.buildsLibrary()) {
      Fingerprint build = new Fingerprint().add(Installation.runtimeBuild());
      outputs.forEach(each -> build.add(each.sources()));
      this.library = build.finish().substring(0, 16);
    } else {
      this.library = workspace.request.compiled().libraryBuild();
    }
  }

  ModuleCode of(
      Unit unit,
      UnusedInputs.Result lean,
      Set<Tag.Instance> instances,
      CodeGenerator.Output output) {
    LoweredModule module = lean.module();
    String javaPackage = unit.options().javaPackage();
    Map<String, String> internal = new TreeMap<>();
    ModuleSummary summary;
    if (workspace.buildsLibrary()) {
      summary =
          ModuleSummary.of(module.declarations(), unit.file(), javaPackage)
              .with(RoutineTable.ofLibrary(module.routines(), lean.dropped()))
              .with(new LinkSection(library, Set.of(), List.of(), List.of()));
      if (unit.name().equals(ModuleName.BUILTIN)) {
        internal.putAll(CodeGenerator.libraryStamp(library, unit.program(), Passes.settings(unit)));
      }
    } else {
      Reliance reliance =
          new Reliance(
              unit.reads(),
              unit.calls().graph().get().mentioned(),
              instances,
              unit.imports().seen());
      Linker linker = new Linker(unit, reliance, unit.offered().table());
      summary =
          ModuleSummary.of(unit.declared().declarations(), unit.file(), javaPackage)
              .with(linker.section(library));
      internal.putAll(
          CodeGenerator.link(module, linker.links(library), unit.program(), Passes.settings(unit)));
    }
    Map<String, String> aliases =
        javaPackage.equals(CompileOptions.DEFAULT_PACKAGE) ? output.aliases() : Map.of();
    Map<String, String> visible = new TreeMap<>(output.sources());
    visible.putAll(aliases);
    internal.put(
        output.moduleClass(), Objects.requireNonNull(visible.remove(output.moduleClass())));
    SortedMap<String, Content> sources = new TreeMap<>();
    Stream.of(internal, visible)
        .forEach(some -> some.forEach((path, text) -> sources.put(path, Content.of(text))));
    String visibleHash = hash(visible).finish();
    return new ModuleCode(
        unit.name(),
        sources,
        aliases.keySet(),
        internal.keySet(),
        resources(unit, summary, output),
        output.mainClass(),
        output.hasForeignCode() || namesForeignType(unit),
        hash(internal).add(visibleHash).finish(),
        visibleHash);
  }

  private static SortedMap<String, Content> resources(
      Unit unit, ModuleSummary summary, CodeGenerator.Output output) {
    SortedMap<String, Content> resources = new TreeMap<>();
    output.resources().forEach((path, text) -> resources.put(path, Content.of(text)));
    resources.put(
        InterfaceText.resourceName(unit.name()),
        Content.of(InterfaceText.of(unit.module.header().span())));
    ModuleSummary whole = summary;
    if (unit.options().withSources()) {
      ModuleName outermost = unit.module.source().headers().get(0).name();
      Map<String, String> included = new TreeMap<>();
      unit.included.forEach((name, file) -> included.put(name, file.text()));
      String fileName = unit.file().name().replaceFirst("(?s).*[/\\\\]", "");
      whole = summary.with(new SourceSection(unit.options(), outermost, fileName, included));
      if (outermost.equals(unit.name())) {
        resources.put(SourceSection.resourceName(outermost), Content.of(unit.file().text()));
      }
    }
    resources.put(ModuleSummary.resourceName(unit.name()), Content.of(whole.encode()));
    return resources;
  }

  private static boolean namesForeignType(Unit unit) {
    return List.copyOf(unit.reads().definitions(DeclarationReads.Definition.TYPE)).stream()
        .filter(type -> !unit.isLibrary(type.module()))
        .flatMap(type -> unit.program().type(type).stream())
        .anyMatch(type -> type.body() instanceof TypeDefinition.Foreign);
  }

  private static Fingerprint hash(Map<String, String> sources) {
    Fingerprint fingerprint = new Fingerprint();
    sources.forEach((path, text) -> fingerprint.add(path).add(text));
    return fingerprint;
  }
}
