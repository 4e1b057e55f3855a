package dev.cinnabar.driver.graph;

import dev.cinnabar.driver.cache.Answers;
import dev.cinnabar.driver.cache.DeclarationQuestions;
import dev.cinnabar.driver.encoding.ShortHash;
import dev.cinnabar.driver.loading.SourceModule;
import dev.cinnabar.driver.pipeline.ModuleJob;
import dev.cinnabar.driver.summary.CompileOptions;
import dev.cinnabar.driver.summary.RoutineTable;
import dev.cinnabar.frontend.declaration.Program;
import dev.cinnabar.frontend.diagnostic.Diagnostics;
import dev.cinnabar.frontend.source.SourceFile;
import dev.cinnabar.frontend.symbol.ModuleName;
import dev.cinnabar.lowering.effects.CallGraph;
import dev.cinnabar.lowering.effects.Effect;
import dev.cinnabar.lowering.effects.Effects;
import dev.cinnabar.optimizer.callees.ImportedRoutines;
import dev.cinnabar.optimizer.reuse.Contract;
import dev.cinnabar.optimizer.reuse.OwnershipSource;
import dev.cinnabar.routines.form.RoutineId;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** One module to compile, with what its stages have found so far, by running or in the cache. */
final class Unit implements ModuleJob {
  /** All that the effects of the program need of a checked module. */
  record Calls(Set<Effect> local, Lazy<CallGraph> graph) {}

  final SourceModule module;

  /** The files that its pragmas name, by those names. */
  final Map<String, SourceFile> included = new TreeMap<>();

  private final Workspace workspace;
  private final Imports library;
  private final Imports imports;
  private DeclarationQuestions reads = new DeclarationQuestions();
  private Diagnostics diagnostics = new Diagnostics();
  private @Nullable Declared declared;
  private @Nullable Calls calls;
  private @Nullable Effects effects;
  private @Nullable Offered offered;

  Unit(SourceModule module, Workspace workspace) {
    this.module = module;
    this.workspace = workspace;
    this.library = new Imports(workspace, other -> Optional.empty());
    this.imports =
        new Imports(workspace, other -> other.equals(name()) ? Optional.empty() : sibling(other));
  }

  /** Forgets what it has asked and reported, before it is resolved. */
  void startAfresh(Diagnostics fresh) {
    reads = new DeclarationQuestions();
    diagnostics = fresh;
    included.clear();
  }

  void reportTo(Diagnostics all) {
    module.source().join(diagnostics, all);
  }

  SourceFile file() {
    return module.source().file();
  }

  /**
   * Stands for where its code goes. Importers name its package, and copy from it only within one
   * jar.
   */
  long place() {
    return ShortHash.of("source " + options().javaPackage() + " " + module.source().jar());
  }

  DeclarationQuestions reads() {
    return reads;
  }

  Imports imports() {
    return imports;
  }

  /** What the other modules' declarations say to all that this one has asked so far. */
  Answers declarationAnswers() {
    return reads.questions().answers(name(), workspace::declarationTopics);
  }

  Declared declared() {
    return Objects.requireNonNull(declared);
  }

  void setDeclared(Declared value) {
    declared = value;
  }

  Calls calls() {
    return Objects.requireNonNull(calls);
  }

  void setCalls(Calls value) {
    calls = value;
  }

  void setEffects(Effects value) {
    effects = value;
  }

  Offered offered() {
    return Objects.requireNonNull(offered);
  }

  void setOffered(Offered value) {
    offered = value;
  }

  @Override
  public ModuleName name() {
    return module.name();
  }

  @Override
  public Program program() {
    return workspace.program().readBy(reads);
  }

  @Override
  public CompileOptions options() {
    return module.source().options();
  }

  @Override
  public Diagnostics diagnostics() {
    return diagnostics;
  }

  @Override
  public Effects effects() {
    return Objects.requireNonNull(effects);
  }

  @Override
  public boolean isLibrary(ModuleName other) {
    reads.questions().ask(other);
    return workspace.buildsLibrary() || workspace.isCompiledLibrary(other);
  }

  @Override
  public boolean isInJar(ModuleName other) {
    return !isLibrary(other) && sibling(other).isEmpty();
  }

  @Override
  public String packageOf(ModuleName other) {
    reads.questions().ask(other);
    return workspace.packageOf(other);
  }

  @Override
  public ImportedRoutines library() {
    return library;
  }

  @Override
  public Set<Integer> droppedInputs(RoutineId id) {
    return workspace
        .libraryRoutines(id.module())
        .row(id)
        .map(RoutineTable.Row::droppedInputs)
        .orElse(Set.of());
  }

  @Override
  public ImportedRoutines libraryAndOffers() {
    return imports;
  }

  @Override
  public boolean isOffered(RoutineId id) {
    return imports.offer(id).isPresent();
  }

  @Override
  public OwnershipSource ownership() {
    return imports;
  }

  @Override
  public OwnershipSource libraryOwnership() {
    return library;
  }

  @Override
  public Optional<Contract> promised(RoutineId id) {
    return offered().table().row(RoutineTable.contractKey(id)).map(RoutineTable.Row::contract);
  }

  @Override
  public boolean isImported() {
    return workspace.isImported(name());
  }

  /** A module of this build that is on the same side of every jar's boundary. */
  private Optional<Unit> sibling(ModuleName other) {
    reads.questions().ask(other);
    return workspace
        .unit(other)
        .filter(unit -> unit.module.source().jar().equals(module.source().jar()));
  }
}
