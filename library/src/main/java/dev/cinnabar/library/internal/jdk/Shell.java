package dev.cinnabar.library.internal.jdk;

import java.io.File;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** Runs commands in the system's shell, on this process's standard streams. */
final class Shell {
  /**
   * Runs its arguments once it has undone their escapes, and never reads them as code. The x keeps
   * a newline at the end from being dropped.
   */
  private static final String UNESCAPE =
      """
      for cinnabar_word do
        cinnabar_word=$(printf %bx "$cinnabar_word")
        set -- "$@" "${cinnabar_word%x}"
        shift
      done
      exec "$@"
      """;

  private Shell() {}

  /** Other variables than those given are inherited byte for byte. */
  static int run(String command, Map<String, String> variables) throws IOException {
    ProcessBuilder shell = new ProcessBuilder().inheritIO();
    List<String> words = new ArrayList<>();
    variables.forEach(
        (name, value) -> {
          if (SystemText.isPlain(name + value)) {
            shell.environment().put(name, value);
          } else {
            words.add(name + "=" + value);
          }
        });
    if (!words.isEmpty()) {
      words.addAll(0, List.of("/usr/bin/env", "--"));
    }
    words.addAll(File.separatorChar == '\\' ? List.of("cmd.exe", "/c") : List.of("/bin/sh", "-c"));
    words.add(command);
    shell.command(SystemText.isPlain(String.join("", words)) ? words : inAscii(words));
    return shell.start().onExit().join().exitValue();
  }

  /** A command line that does the same, and that the JDK cannot misspell. */
  private static List<String> inAscii(List<String> words) throws IOException {
    List<String> escaped = new ArrayList<>(List.of("/bin/sh", "-c", UNESCAPE, "sh"));
    for (String word : words) {
      StringBuilder text = new StringBuilder();
      for (byte unit : SystemText.encode(word)) {
        if (unit < 0 || unit == '\\') {
          text.append("\\0").append(Integer.toOctalString(unit & 0xff));
        } else {
          text.append((char) unit);
        }
      }
      escaped.add(text.toString());
    }
    return escaped;
  }
}
