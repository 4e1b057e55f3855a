package dev.cinnabar.driver.loading;

import dev.cinnabar.driver.cache.BuildCache;
import dev.cinnabar.driver.cache.Warnings;
import dev.cinnabar.driver.encoding.ByteReader;
import dev.cinnabar.driver.encoding.Fingerprint;
import dev.cinnabar.driver.files.FileErrors;
import dev.cinnabar.driver.summary.CompileOptions;
import dev.cinnabar.frontend.diagnostic.Diagnostic;
import dev.cinnabar.frontend.diagnostic.Diagnostics;
import dev.cinnabar.frontend.diagnostic.Rejection;
import dev.cinnabar.frontend.item.ItemParser;
import dev.cinnabar.frontend.item.ParsedModule;
import dev.cinnabar.frontend.source.SourceFile;
import dev.cinnabar.frontend.source.Span;
import dev.cinnabar.frontend.symbol.ModuleName;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** One file to compile. It is parsed only if some stage finds nothing in the cache. */
public final class Source {
  /** Gives the text of a file that a pragma of a module names, or else reports why it cannot. */
  interface Includes {
    Optional<SourceFile> read(ModuleName module, String name, Span pragma, Diagnostics diagnostics);
  }

  private final SourceFile file;
  private final CompileOptions options;
  private final Optional<Path> jar;
  private final Includes includes;
  private String key = "";
  private String staleness = "";
  private List<ModuleHeader> headers = List.of();
  private @Nullable List<ParsedModule> parsed;

  Source(SourceFile file, CompileOptions options, Optional<Path> jar, Includes includes) {
    this.file = file;
    this.options = options;
    this.jar = jar;
    this.includes = includes;
  }

  /** Notes why the compiled form of a source from a jar cannot be used. */
  Source staleBecause(String reason) {
    staleness = reason;
    return this;
  }

  /**
   * Passes on what was found in this file. The importer of a jar hears only of its errors, and of
   * why it was compiled.
   */
  public void report(List<Diagnostic> found, Diagnostics diagnostics) {
    List<Diagnostic> shown =
        found.stream().filter(each -> jar.isEmpty() || each.isError()).toList();
    shown.forEach(diagnostics::report);
    if (jar.isPresent() && !shown.isEmpty()) {
      diagnostics.report(FileErrors.cannotRecompile(file.name(), jar.get(), staleness));
    }
  }

  /** The same for all that was reported to a fork of some diagnostics. */
  public void join(Diagnostics fork, Diagnostics diagnostics) {
    report(fork.sorted(), diagnostics);
    if (fork.hasErrors()) {
      diagnostics.report(Rejection.consequence().diagnostic());
    }
  }

  /** Finds the modules of the file, and reports its mistakes of syntax. */
  Source open(BuildCache cache, String compiler, Diagnostics diagnostics) {
    key =
        cache.isOn()
            ? new Fingerprint().add(compiler).add(file.name()).add(file.text()).finish()
            : "";
    ByteReader stored = cache.get(key).orElse(null);
    if (stored != null) {
      headers = stored.list(() -> ModuleHeader.read(stored, file));
      report(Warnings.read(stored, file), diagnostics);
      return this;
    }
    Diagnostics own = new Diagnostics();
    parsed = ItemParser.parse(file, own);
    headers = parsed.stream().map(ModuleHeader::of).toList();
    // Only the parser learns of `#line` and the like, which every message must follow.
    if (Warnings.canStore(own, file) && !file.hasClaims()) {
      cache.put(
          key,
          out -> {
            out.list(headers, each -> each.write(out));
            Warnings.write(own.sorted(), file, out);
          });
    }
    join(own, diagnostics);
    return this;
  }

  public SourceFile file() {
    return file;
  }

  public CompileOptions options() {
    return options;
  }

  /** The jar that it came from, if it is compiled again because that has gone stale. */
  public Optional<Path> jar() {
    return jar;
  }

  /** A fingerprint of the compiler, and of the file's name and text. */
  public String key() {
    return key;
  }

  /** The modules of the file as they are written. */
  public synchronized List<ParsedModule> syntax() {
    if (parsed == null) {
      parsed = ItemParser.parse(file, new Diagnostics());
    }
    return parsed;
  }

  /** The file's own module, then those nested in it. */
  public List<ModuleHeader> headers() {
    return headers;
  }

  public Optional<SourceFile> included(
      ModuleName module, String name, Span pragma, Diagnostics diagnostics) {
    return includes.read(module, name, pragma, diagnostics);
  }

  /** Lets go of the terms, which are large. They are read again if they are needed. */
  public synchronized void forgetSyntax() {
    parsed = null;
  }

  /** A module of this file, with the submodules that its header has been left with. */
  public ParsedModule parse(ModuleHeader header) {
    ParsedModule module =
        syntax().stream()
            .filter(each -> each.name().equals(header.name()))
            .findFirst()
            .orElseThrow();
    return new ParsedModule(
        module.name(),
        module.span(),
        module.imports(),
        header.submodules(),
        module.items(),
        module.brokenNames());
  }
}
