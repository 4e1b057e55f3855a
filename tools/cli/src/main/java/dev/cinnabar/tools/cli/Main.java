package dev.cinnabar.tools.cli;

import dev.cinnabar.driver.jvm.Javac;
import dev.cinnabar.driver.summary.Release;
import java.util.List;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Help.Ansi;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ScopeType;
import picocli.CommandLine.UnmatchedArgumentException;

/** The {@code cinnabar} command. */
@Command(
    name = "cinnabar",
    description = "Compiles Mercury to Java.",
    synopsisSubcommandLabel = "COMMAND",
    mixinStandardHelpOptions = true,
    versionProvider = Main.Version.class,
    scope = ScopeType.INHERIT)
public final class Main {
  private Main() {}

  public static void main(String[] arguments) {
    if (arguments.length > 0 && List.of("run", "build").contains(arguments[0])) {
      Javac.warmUp();
    }
    System.exit(run(Terminal.ofProcess(), arguments));
  }

  /** Carries out a command line, and returns its exit status. */
  public static int run(Terminal terminal, String... arguments) {
    int status =
        new CommandLine(new Main())
            .addSubcommand(new RunCommand(terminal))
            .addSubcommand(new BuildCommand(terminal))
            .addSubcommand(new TranslateCommand(terminal))
            .addSubcommand(new CheckCommand(terminal))
            .addSubcommand(new DocCommand(terminal))
            .setExpandAtFiles(false)
            .setOverwrittenOptionsAllowed(true)
            .setOut(terminal.out())
            .setErr(terminal.err())
            .setColorScheme(CommandLine.Help.defaultColorScheme(Ansi.OFF))
            .setParameterExceptionHandler((mistake, all) -> explain(mistake, terminal))
            .execute(arguments);
    terminal.out().flush();
    terminal.err().flush();
    return status;
  }

  private static int explain(ParameterException mistake, Terminal terminal) {
    terminal.err().println("cinnabar: error: " + mistake.getMessage());
    UnmatchedArgumentException.printSuggestions(mistake, terminal.err());
    String command = mistake.getCommandLine().getCommandSpec().qualifiedName();
    terminal.err().println("Try `" + command + " --help`.");
    return ExitStatus.USAGE;
  }

  static final class Version implements CommandLine.IVersionProvider {
    @Override
    public String[] getVersion() {
      return new String[] {"cinnabar " + Release.VERSION + " (Mercury 22.01.8)"};
    }
  }
}
