package dev.cinnabar.tools.cli;

import dev.cinnabar.driver.files.ClassPath;
import dev.cinnabar.driver.summary.InterfaceText;
import dev.cinnabar.frontend.diagnostic.Rejection;
import dev.cinnabar.frontend.diagnostic.Spelling;
import dev.cinnabar.frontend.symbol.ModuleName;
import java.nio.charset.StandardCharsets;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(name = "doc", description = "Print the interface of a compiled module, with its comments.")
final class DocCommand implements Callable<Integer> {
  @Parameters(paramLabel = "MODULE", description = "A module of the library or of the class path.")
  private String module = "";

  @Mixin private ClassPathOption classPath = new ClassPathOption();

  private final Terminal terminal;

  DocCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() {
    ClassPath classes = classPath.modules(terminal.directory()).classes();
    try {
      String wanted = InterfaceText.resourceName(ModuleName.of(module));
      byte[] text = classes.contents(wanted::equals).get(wanted);
      if (text == null) {
        throw new Rejection(
            CommandErrors.noSuchModule(module, Spelling.nearest(module, classes.modules())));
      }
      terminal.out().print(new String(text, StandardCharsets.UTF_8));
      return ExitStatus.SUCCESS;
    } catch (Rejection rejection) {
      terminal.show(rejection.diagnostic());
      return ExitStatus.PROGRAM_ERRORS;
    }
  }
}
