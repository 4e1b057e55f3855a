package dev.cinnabar.driver.files;

import dev.cinnabar.frontend.diagnostic.Diagnostic;
import dev.cinnabar.frontend.scope.RemovedNames;
import dev.cinnabar.frontend.source.Span;
import dev.cinnabar.frontend.symbol.ModuleName;
import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Locale;

/** The wording of what can go wrong with files and with finding modules. */
public final class FileErrors {
  private FileErrors() {}

  public static Diagnostic unreadable(Span wantedAt, Path file, IOException cause) {
    return Diagnostic.error(wantedAt, "cannot read `%s`: %s".formatted(file, reason(cause)));
  }

  public static Diagnostic unwritable(Path file, IOException cause) {
    return Diagnostic.error(Span.NONE, "cannot write `%s`: %s".formatted(file, reason(cause)));
  }

  public static Diagnostic badFileName(Span place, String name) {
    return Diagnostic.error(place, "`%s` cannot be the name of a file".formatted(name));
  }

  public static Diagnostic notInJar(Span place, String name) {
    return Diagnostic.error(
        place, "`%s` is not in the jar that this source is from".formatted(name));
  }

  public static Diagnostic missingModule(Span place, ModuleName module) {
    return Diagnostic.error(place, "cannot find module `%s`".formatted(module))
        .withHint(
            RemovedNames.ofModule(module)
                .orElse(
                    "put `%s.m` beside this file, or name its folder with `-I`".formatted(module)));
  }

  public static Diagnostic missingSubmodule(Span place, ModuleName module) {
    return Diagnostic.warning(
        place, "cannot find the submodule `%s`, so it is left out".formatted(module));
  }

  public static Diagnostic missingDependency(ModuleName module) {
    return Diagnostic.error(
            Span.NONE, "cannot find module `%s`, which a compiled module needs".formatted(module))
        .withHint("put the jar that holds it on the class path");
  }

  public static Diagnostic missingLibrary() {
    return Diagnostic.error(Span.NONE, "cannot find the Mercury standard library")
        .withHint("put the jar of `dev.cinnabar:cinnabar-library` on the class path");
  }

  public static Diagnostic duplicateModule(Span second, Span first, ModuleName module) {
    return Diagnostic.error(second, "module `%s` is defined twice".formatted(module))
        .withLabel(first, "the first definition");
  }

  public static Diagnostic hidesCompiledModule(Span place, ModuleName module, ModuleName user) {
    return Diagnostic.error(
            place,
            "`%s` is also the name of a compiled module, which `%s` needs".formatted(module, user))
        .withHint("give this module another name");
  }

  public static Diagnostic unreadableSummary(ModuleName module, Path origin, String reason) {
    return Diagnostic.error(
            Span.NONE,
            "cannot use the summary of module `%s` in `%s`: %s".formatted(module, origin, reason))
        .withHint("rebuild it with this version of Cinnabar");
  }

  public static Diagnostic staleModule(ModuleName module, Path origin, String reason) {
    return Diagnostic.error(
            Span.NONE, "cannot use module `%s` in `%s`: %s".formatted(module, origin, reason))
        .withHint(
            "rebuild `%s` with this version of Cinnabar and this class path; it does not carry its sources"
                .formatted(origin))
        .withHint("or name the folder of `%s.m` with `-I`".formatted(module));
  }

  public static Diagnostic cannotRecompile(String source, Path origin, String reason) {
    return Diagnostic.error(
            Span.NONE,
            "`%s` has to be compiled again, and that fails: %s".formatted(source, reason))
        .withHint(
            "use a `%s` that was written for the rest of the class path"
                .formatted(origin.getFileName()));
  }

  public static Diagnostic outdatedJar(
      ModuleName module, Path origin, String reason, String source) {
    return Diagnostic.warning(
            Span.NONE,
            "module `%s` is compiled from `%s`, and not taken from `%s`: %s"
                .formatted(module, source, origin, reason))
        .withHint("rebuild `%s` with this version of Cinnabar".formatted(origin));
  }

  private static String reason(IOException cause) {
    if (cause instanceof NoSuchFileException) {
      return "there is no such file";
    } else if (cause instanceof AccessDeniedException) {
      return "permission is denied";
    } else if (cause instanceof FileAlreadyExistsException existing) {
      return "`%s` is not a folder".formatted(existing.getFile());
    }
    String reason =
        cause instanceof FileSystemException failure ? failure.getReason() : cause.getMessage();
    return reason == null ? cause.getClass().getSimpleName() : reason.toLowerCase(Locale.ROOT);
  }
}
