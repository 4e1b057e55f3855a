package dev.cinnabar.driver.summary;

import dev.cinnabar.driver.encoding.ByteReader;
import dev.cinnabar.driver.encoding.ByteWriter;
import dev.cinnabar.frontend.declaration.LanguageOptions;
import java.util.Set;
import java.util.TreeSet;
import javax.lang.model.SourceVersion;

/**
 * The flags that shape a module's code. A jar keeps them, so that its sources can be compiled again
 * alike.
 */
public record CompileOptions(
    String javaPackage,
    LanguageOptions language,
    boolean optimise,
    boolean javaApi,
    boolean withSources) {
  public static final String DEFAULT_PACKAGE = "mercury";

  /** Whether classes can be generated into a package. The JVM keeps {@code java} to itself. */
  public static boolean isPackageName(String name) {
    return SourceVersion.isName(name) && !(name + ".").startsWith("java.");
  }

  public static CompileOptions defaults(String javaPackage) {
    return new CompileOptions(javaPackage, LanguageOptions.DEFAULT, true, true, true);
  }

  public void write(ByteWriter out) {
    out.string(javaPackage);
    writeLanguage(out);
    out.flag(optimise);
    out.flag(javaApi);
    out.flag(withSources);
  }

  /** Only the flags that the static checks depend on. */
  public void writeLanguage(ByteWriter out) {
    out.flag(language.inferTypes());
    out.flag(language.inferModes());
    out.flag(language.allowStubs());
    out.list(new TreeSet<>(language.traceFlags()), out::string);
  }

  static CompileOptions read(ByteReader in) {
    return new CompileOptions(
        in.string(),
        new LanguageOptions(in.flag(), in.flag(), in.flag(), Set.copyOf(in.list(in::string))),
        in.flag(),
        in.flag(),
        in.flag());
  }
}
