package dev.cinnabar.codegen.classes;

import com.palantir.javapoet.ClassName;
import dev.cinnabar.codegen.control.Target;
import dev.cinnabar.codegen.names.JavaText;
import dev.cinnabar.frontend.symbol.ModuleName;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.lang.model.SourceVersion;

/**
 * Serves the name {@code jmercury.MODULE}, which the manual gives to the class of a module's
 * foreign code. That class is really in the package of the other generated ones, so that two jars
 * can have modules of one name, and so that no jar need share a package with the runtime.
 */
final class JmercuryNames {
  private static final Set<String> OF_THE_RUNTIME =
      Set.of("bool", "builtin", "library", "list", "runtime");

  /** Literals and comments come first, so that a name inside one is passed over. */
  private static final Pattern TOKEN =
      Pattern.compile(
          "\"\"\"(?s:.*?)\"\"\"|\"(?:[^\"\\\\\n]|\\\\.)*+\"|'(?:[^'\\\\]|\\\\.)'|//.*|/\\*(?s:.*?)\\*/|(?<![\\w.])jmercury\\.(\\w+)");

  private JmercuryNames() {}

  private static Optional<String> simpleName(ModuleName module) {
    return Optional.of(String.join("__", module.parts()))
        .filter(
            name ->
                SourceVersion.isName(name)
                    && !name.contains(".")
                    && !OF_THE_RUNTIME.contains(name));
  }

  /** Foreign code, with the real class in place of each name of a module that it depends on. */
  static String resolve(String java, Target target) {
    Map<String, ClassName> classes = new HashMap<>();
    for (ModuleName module : dependencies(target)) {
      simpleName(module).ifPresent(name -> classes.put(name, target.names().foreignClass(module)));
    }
    return TOKEN
        .matcher(java)
        .replaceAll(
            token ->
                Matcher.quoteReplacement(
                    Optional.ofNullable(token.group(1))
                        .map(classes::get)
                        .map(ClassName::canonicalName)
                        .orElse(token.group())));
  }

  /**
   * The path and the source of a class for Java callers, which inherits what the module exports.
   */
  static Optional<Map.Entry<String, String>> alias(Target target) {
    return simpleName(target.module())
        .map(
            name ->
                Map.entry(
                    "jmercury/" + name + ".java",
                    """
            // %s
            package jmercury;

            /** What the module exports to foreign code. */
            public final class %s extends %s {
              private %2$s() {}
            }
            """
                        .formatted(
                            JavaText.banner(target.module()),
                            name,
                            target.names().foreignClass().canonicalName())));
  }

  /** A module and all that it needs outside the standard library. */
  private static Set<ModuleName> dependencies(Target target) {
    Set<ModuleName> reached = new LinkedHashSet<>();
    Deque<ModuleName> pending = new ArrayDeque<>(List.of(target.module()));
    while (!pending.isEmpty()) {
      ModuleName name = pending.remove();
      if (!target.names().isInLibrary(name) && reached.add(name)) {
        pending.addAll(name.ancestors());
        target.program().imports(name).forEach(each -> pending.add(each.module()));
        target.program().submodules(name).forEach(each -> pending.add(each.name()));
      }
    }
    return reached;
  }
}
