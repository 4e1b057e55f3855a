package dev.cinnabar.driver.summary;

import dev.cinnabar.frontend.lexer.Lexer;
import dev.cinnabar.frontend.lexer.Token;
import dev.cinnabar.frontend.source.SourceFile;
import dev.cinnabar.frontend.source.Span;
import dev.cinnabar.frontend.symbol.ModuleName;

/**
 * A module's interface as its author wrote it, comments included, kept for {@code cinnabar doc}.
 */
public final class InterfaceText {
  private InterfaceText() {}

  /** Where the text is, within a jar or a folder of classes. */
  public static String resourceName(ModuleName module) {
    return ModuleSummary.resourceName(module, "interface");
  }

  /**
   * The text up to the module's first implementation section. A later interface section is the
   * custom for what is exported only to other modules of the same library.
   */
  public static String of(Span header) {
    SourceFile file = header.file();
    int start = header.start();
    Lexer lexer = new Lexer(new SourceFile(file.name(), file.text().substring(start)));
    int end = start + endOfInterface(lexer).span().start();
    return file.text().substring(startOfComment(file, start), end).strip() + "\n";
  }

  /** Takes in the comment lines above the {@code :- module} declaration. */
  private static int startOfComment(SourceFile file, int declaration) {
    int start = file.text().lastIndexOf('\n', declaration - 1) + 1;
    while (start > 0) {
      int above = file.text().lastIndexOf('\n', start - 2) + 1;
      String line = file.text().substring(above, start).strip();
      if (!line.isEmpty() && !line.startsWith("%")) {
        break;
      }
      start = above;
    }
    return start;
  }

  private static Token endOfInterface(Lexer lexer) {
    int openModules = 0;
    Token previous = lexer.next();
    while (previous.kind() != Token.Kind.END_OF_FILE) {
      Token token = lexer.next();
      if (previous.isName(":-")) {
        if (openModules == 1 && (token.isName("implementation") || token.isName("end_module"))) {
          break;
        }
        openModules += token.isName("module") ? 1 : token.isName("end_module") ? -1 : 0;
      }
      previous = token;
    }
    return previous;
  }
}
