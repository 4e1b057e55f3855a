package dev.cinnabar.tools.cli;

import dev.cinnabar.driver.summary.Release;
import dev.cinnabar.frontend.diagnostic.CompilerFault;
import dev.cinnabar.frontend.diagnostic.Diagnostic;
import dev.cinnabar.frontend.source.Span;
import java.nio.file.Path;
import java.util.Optional;

/** The wording of what a command has to say beyond the mistakes in a program. */
final class CommandErrors {
  private CommandErrors() {}

  static Diagnostic warningsAreErrors() {
    return Diagnostic.error(Span.NONE, "there are warnings, and `--werror` was given");
  }

  static Diagnostic noMain(Path file) {
    return Diagnostic.error(Span.NONE, "`%s` exports no `main/2` to run".formatted(file))
        .withHint("declare `:- pred main(io::di, io::uo) is det.` in its interface");
  }

  static Diagnostic noSuchModule(String name, Optional<String> nearest) {
    Diagnostic error =
        Diagnostic.error(Span.NONE, "there is no compiled module `%s`".formatted(name));
    return nearest
        .map(other -> error.withHint("did you mean `%s`?".formatted(other)))
        .orElse(error);
  }

  static Diagnostic fault(Throwable fault, boolean verbose) {
    if (fault instanceof OutOfMemoryError) {
      return Diagnostic.error(Span.NONE, "the compiler ran out of memory")
          .withHint("give it more, for example with JAVA_TOOL_OPTIONS=-Xmx8g");
    }
    String what =
        fault instanceof CompilerFault
            ? " in %s: %s".formatted(fault.getMessage(), fault.getCause())
            : ": " + fault;
    return Diagnostic.error(Span.NONE, "internal fault" + what)
        .withHint(
            "this is a bug in Cinnabar %s; please report it to its maintainers with the program and %s"
                .formatted(Release.VERSION, verbose ? "this output" : "the output of `--verbose`"));
  }
}
