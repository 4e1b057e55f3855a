package dev.cinnabar.codegen;

import com.palantir.javapoet.ClassName;
import dev.cinnabar.codegen.api.ApiClass;
import dev.cinnabar.codegen.api.ApiNames;
import dev.cinnabar.codegen.classes.LinkClass;
import dev.cinnabar.codegen.classes.ModuleClass;
import dev.cinnabar.codegen.control.Target;
import dev.cinnabar.codegen.lines.LineMap;
import dev.cinnabar.codegen.names.Identifiers;
import dev.cinnabar.codegen.names.JavaNames;
import dev.cinnabar.frontend.declaration.Program;
import dev.cinnabar.frontend.symbol.ModuleName;
import dev.cinnabar.routines.form.Routine;
import dev.cinnabar.routines.module.LoweredModule;
import dev.cinnabar.routines.module.ModuleLinks;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;

/** Generates the Java source of a module. */
public final class CodeGenerator {
  /**
   * Files by their paths, the path of the class with the routines, and the binary name of the class
   * to run if the module has a main.
   */
  public record Output(
      SortedMap<String, String> sources,
      String moduleClass,
      Map<String, String> aliases,
      Map<String, String> resources,
      Optional<String> mainClass,
      boolean hasForeignCode) {}

  /** {@code packages} gives the Java package that was chosen for each module. */
  public record Settings(Function<ModuleName, String> packages, boolean withApi) {}

  private CodeGenerator() {}

  /**
   * The routines must have been fitted. A module outside the library also needs its {@link #link}.
   */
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
    JavaNames names = target.names();
    ModuleClass.Written written = ModuleClass.write(module, target);
    SortedMap<String, String> sources = written.sources();
    boolean hasForeignCode = sources.size() > 1;
    if (settings.withApi) {
      ApiClass.of(module, target, api)
          .ifPresent(
              file ->
                  sources.put(
                      JavaNames.path(
                          ClassName.get(file.packageName(), file.typeSpec().name()), ".java"),
                      file.toString()));
    }
    ClassName moduleClass = names.moduleClass(module.name());
    Map<String, String> resources = new TreeMap<>();
    resources.put(
        JavaNames.path(moduleClass, LineMap.EXTENSION),
        LineMap.write(module.places(), written.sites(), names));
    if (isUsers) {
      resources.put(JavaNames.path(moduleClass, ".origins"), origins(module.routines()));
    }
    return new Output(
        sources,
        JavaNames.path(moduleClass, ".java"),
        ModuleClass.alias(module, target),
        resources,
        Optional.ofNullable(module.lifecycle().main())
            .map(main -> names.linkClass(module.name()).reflectionName()),
        hasForeignCode);
  }

  /**
   * The class that checks what a module relies on, by its path. That is known only once the rest is
   * written.
   */
  public static Map<String, String> link(
      LoweredModule module, ModuleLinks links, Program program, Settings settings) {
    return LinkClass.write(module, links, new JavaNames(program, module.name(), settings.packages));
  }

  /** The class that names a build of the library, by its path. */
  public static Map<String, String> libraryStamp(String build, Program program, Settings settings) {
    return LinkClass.stamp(build, new JavaNames(program, ModuleName.BUILTIN, settings.packages));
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
