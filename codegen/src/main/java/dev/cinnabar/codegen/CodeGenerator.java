package dev.cinnabar.codegen;

import com.palantir.javapoet.ClassName;
import dev.cinnabar.codegen.api.ApiClass;
import dev.cinnabar.codegen.api.ApiNames;
import dev.cinnabar.codegen.classes.Lifecycle;
import dev.cinnabar.codegen.classes.ModuleClass;
import dev.cinnabar.codegen.control.Target;
import dev.cinnabar.codegen.fitting.FactTables;
import dev.cinnabar.codegen.fitting.MutualRecursion;
import dev.cinnabar.codegen.fitting.Splitting;
import dev.cinnabar.codegen.fitting.TailCalls;
import dev.cinnabar.codegen.names.Identifiers;
import dev.cinnabar.frontend.declaration.Program;
import dev.cinnabar.frontend.diagnostic.CompilerFault;
import dev.cinnabar.frontend.symbol.ModuleName;
import dev.cinnabar.routines.form.Routine;
import dev.cinnabar.routines.form.RoutineId;
import dev.cinnabar.routines.module.LoweredModule;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.function.Function;

/** Generates the Java source of a module. */
public final class CodeGenerator {
  /** Files by their paths, and the binary name of the class to run if the module has a main. */
  public record Output(
      SortedMap<String, String> sources,
      Map<String, String> aliases,
      Map<String, String> resources,
      Optional<String> mainClass,
      boolean hasForeignCode) {}

  /**
   * {@code packages} gives the Java package that was chosen for each module, and {@code dropped}
   * the inputs that have been removed from a routine.
   */
  public record Settings(
      Function<ModuleName, String> packages,
      Function<RoutineId, Set<Integer>> dropped,
      boolean withApi) {}

  private CodeGenerator() {}

  public static Output run(LoweredModule module, Program program, Settings settings) {
    ApiNames api = new ApiNames(program, settings.packages);
    boolean isUsers = !api.isInLibrary(module.name());
    boolean offersSearch =
        settings.withApi
            && isUsers
            && module.entries().stream()
                .anyMatch(each -> each.signature().determinism().backtracks());
    Target target =
        new Target(
            module,
            program,
            settings.packages,
            type -> api.typeClass(type).filter(each -> settings.withApi),
            offersSearch);
    TailCalls tailCalls = new TailCalls(target.layout()::isLink);
    List<Routine> routines = new ArrayList<>();
    Set<RoutineId> pieces = new HashSet<>();
    List<Routine> tabulated = module.routines().stream().map(FactTables::run).toList();
    for (Routine routine : MutualRecursion.run(tabulated, tailCalls)) {
      List<Routine> fitted =
          CompilerFault.about(routine.id(), () -> Splitting.run(tailCalls.toLoop(routine)));
      routines.addAll(fitted);
      fitted.stream().skip(1).forEach(piece -> pieces.add(piece.id()));
    }
    String className = target.names().moduleClass(module.name()).reflectionName();
    SortedMap<String, String> sources =
        ModuleClass.write(module.withRoutines(routines), pieces, target);
    boolean hasForeignCode = sources.size() > 1;

    if (settings.withApi) {
      ApiClass.of(module, settings.dropped, Lifecycle.initialisation(target), target, api)
          .ifPresent(
              file ->
                  sources.put(
                      path(
                          ClassName.get(file.packageName(), file.typeSpec().name()).canonicalName(),
                          ".java"),
                      file.toString()));
    }
    return new Output(
        sources,
        ModuleClass.alias(module, target),
        isUsers ? Map.of(path(className, ".origins"), origins(routines)) : Map.of(),
        Optional.ofNullable(module.lifecycle().main()).map(main -> className),
        hasForeignCode);
  }

  private static String path(String className, String extension) {
    return className.replace('.', '/') + extension;
  }

  /** What each method was compiled from, for the report of an uncaught exception. */
  private static String origins(List<Routine> routines) {
    StringBuilder lines = new StringBuilder();
    for (Routine routine : routines) {
      Routine.Origin origin = routine.origin();
      String text =
          "`" + origin.text() + "`" + (origin.place().isEmpty() ? "" : " at " + origin.place());
      lines
          .append(Identifiers.method(routine.id()))
          .append('\t')
          .append(text.replaceAll("\\p{Cntrl}", " "))
          .append('\n');
    }
    return lines.toString();
  }
}
