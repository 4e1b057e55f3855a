package dev.cinnabar.driver.summary;

import dev.cinnabar.driver.encoding.ByteReader;
import dev.cinnabar.driver.encoding.ByteWriter;
import dev.cinnabar.frontend.symbol.ModuleName;
import java.util.Map;
import java.util.TreeMap;

/**
 * How to compile a module again. Its text is the resource {@link #resourceName} of {@code
 * outermost}, which is the module itself unless it is nested. {@code included} are the files that
 * its pragmas name.
 */
public record SourceSection(
    CompileOptions options, ModuleName outermost, String fileName, Map<String, String> included) {
  public static String resourceName(ModuleName outermost) {
    return ModuleSummary.resourceName(outermost, "m");
  }

  void write(ByteWriter out) {
    options.write(out);
    out.module(outermost);
    out.string(fileName);
    out.list(
        new TreeMap<>(included).entrySet(),
        file -> {
          out.string(file.getKey());
          out.string(file.getValue());
        });
  }

  static SourceSection read(ByteReader in) {
    CompileOptions options = CompileOptions.read(in);
    ModuleName outermost = in.module();
    String fileName = in.string();
    Map<String, String> included = new TreeMap<>();
    for (int left = in.count(); left > 0; left--) {
      included.put(in.string(), in.string());
    }
    return new SourceSection(options, outermost, fileName, included);
  }
}
