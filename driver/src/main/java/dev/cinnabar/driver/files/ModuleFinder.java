package dev.cinnabar.driver.files;

import dev.cinnabar.frontend.diagnostic.Diagnostics;
import dev.cinnabar.frontend.diagnostic.Rejection;
import dev.cinnabar.frontend.lexer.Lexer;
import dev.cinnabar.frontend.lexer.Token;
import dev.cinnabar.frontend.source.SourceFile;
import dev.cinnabar.frontend.source.Span;
import dev.cinnabar.frontend.symbol.ModuleName;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Finds the source file of a module in some folders. */
public final class ModuleFinder {
  private final List<Path> folders;
  private final SourceReader reader;
  private @Nullable Map<ModuleName, Path> byDeclaration;

  public ModuleFinder(List<Path> folders, SourceReader reader) {
    this.folders = folders;
    this.reader = reader;
  }

  /** For {@code a.b.c}, the first of a.b.c.m, b.c.m and c.m that holds no other module. */
  public Optional<Path> byFileName(ModuleName module) {
    List<String> parts = module.parts();
    for (int dropped = 0; dropped < parts.size(); dropped++) {
      String name = String.join(".", parts.subList(dropped, parts.size())) + ".m";
      for (Path folder : folders) {
        Optional<Path> file = reader.fileIn(folder, name);
        // A file with the full name and a broken header is taken, so that its mistake is reported.
        if (file.isPresent() && declaredIn(file.get()).map(module::equals).orElse(dropped == 0)) {
          return file;
        }
      }
    }
    return Optional.empty();
  }

  /** The first file, whatever its name, that begins by declaring the module. */
  public Optional<Path> byDeclaration(ModuleName module) {
    if (byDeclaration == null) {
      Map<ModuleName, Path> index = new HashMap<>();
      for (Path folder : folders) {
        for (Path file : reader.sourcesIn(folder)) {
          declaredIn(file).ifPresent(name -> index.putIfAbsent(name, file));
        }
      }
      byDeclaration = index;
    }
    return Optional.ofNullable(byDeclaration.get(module));
  }

  public boolean declares(Path file, ModuleName module) {
    return declaredIn(file).equals(Optional.of(module));
  }

  private Optional<ModuleName> declaredIn(Path file) {
    return reader.read(file, Span.NONE, new Diagnostics()).flatMap(ModuleFinder::header);
  }

  /** Reads no further than the first item. */
  private static Optional<ModuleName> header(SourceFile file) {
    try {
      Lexer lexer = new Lexer(file);
      if (!lexer.next().isName(":-") || !lexer.next().isName("module")) {
        return Optional.empty();
      }
      List<String> parts = new ArrayList<>();
      for (Token token = lexer.next(); token.kind() != Token.Kind.FULL_STOP; token = lexer.next()) {
        if (token.kind() == Token.Kind.END_OF_FILE) {
          return Optional.empty();
        } else if (token.kind() == Token.Kind.NAME && !token.isName(".")) {
          parts.addAll(List.of(token.name().split("(?<=.)__(?=.)", -1)));
        }
      }
      return parts.isEmpty() ? Optional.empty() : Optional.of(new ModuleName(parts));
    } catch (Rejection malformed) {
      return Optional.empty();
    }
  }
}
