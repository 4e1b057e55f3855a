package dev.cinnabar.library.internal.jdk;

import dev.cinnabar.runtime.internal.Launcher;
import dev.cinnabar.runtime.internal.SoftwareError;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * The arguments and the environment that this process was given. In the C locale the JDK keeps only
 * their ASCII, so the rest is read again from Linux. Where that cannot be done, asking throws.
 */
public final class Inherited {
  private Inherited() {}

  public static List<String> arguments() {
    List<String> given = Launcher.arguments();
    if (!SystemText.isMangled(String.join("", given))) {
      return given;
    }
    List<byte[]> words = words("cmdline");
    List<String> recovered = new ArrayList<>();
    for (String argument : given) {
      // They end the command line, unless they came from a file of arguments.
      int at = words.size() - given.size() + recovered.size();
      if (at < 0 || !new String(words.get(at), StandardCharsets.US_ASCII).equals(argument)) {
        throw unreadable("an argument");
      }
      recovered.add(SystemText.decode(words.get(at)));
    }
    return recovered;
  }

  /** Where it cannot be read again, it holds what the JDK read, which {@link #checked} refuses. */
  static Map<String, String> environment() {
    Map<String, String> given = System.getenv();
    if (!SystemText.isMangled(given.toString())) {
      return given;
    }
    Map<String, String> recovered = new HashMap<>();
    for (byte[] word : words("environ")) {
      String[] halves = SystemText.decode(word).split("=", 2);
      if (halves.length == 2) {
        recovered.putIfAbsent(halves[0], halves[1]);
      }
    }
    return recovered.isEmpty() ? given : recovered;
  }

  static String checked(String name, String value) {
    if (SystemText.isMangled(value) && words("environ").isEmpty()) {
      throw unreadable("the environment variable " + name);
    }
    return value;
  }

  private static SoftwareError unreadable(String what) {
    return new SoftwareError(what + " is not ASCII; run in a UTF-8 locale, such as C.UTF-8");
  }

  /** The strings in a file that ends each with a zero byte; none if there is no such file. */
  private static List<byte[]> words(String file) {
    List<byte[]> words = new ArrayList<>();
    try (InputStream in = new FileInputStream("/proc/self/" + file)) {
      byte[] bytes = in.readAllBytes();
      int start = 0;
      for (int end = 0; end < bytes.length; end++) {
        if (bytes[end] == 0) {
          words.add(Arrays.copyOfRange(bytes, start, end));
          start = end + 1;
        }
      }
      return words;
    } catch (IOException absent) {
      return List.of();
    }
  }
}
