import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.stream.Stream;

/** Writes the class that tells one build of the runtime from another of the same version number. */
public final class StampRuntime {
  private static final String TEMPLATE =
      """
      package dev.cinnabar.runtime.internal;

      /** Names this build of the runtime by a hash of its sources. */
      public final class RuntimeBuild {
        /** A constant, so javac copies it into whatever is compiled against this build. */
        public static final String ID = "%s";

        private RuntimeBuild() {}

        /** The build that is running. */
        public static String id() {
          return ID;
        }
      }
      """;

  private StampRuntime() {}

  /** Takes the folder of the sources and that of the generated ones. */
  public static void main(String[] folders) throws IOException, NoSuchAlgorithmException {
    MessageDigest digest = MessageDigest.getInstance("SHA-256");
    try (Stream<Path> files = Files.walk(Path.of(folders[0]))) {
      for (Path file : files.filter(each -> each.toString().endsWith(".java")).sorted().toList()) {
        digest.update(Files.readString(file).replace("\r", "").getBytes(StandardCharsets.UTF_8));
      }
    }
    String text = TEMPLATE.formatted(HexFormat.of().formatHex(digest.digest(), 0, 8));
    Path stamp = Path.of(folders[1], "dev/cinnabar/runtime/internal/RuntimeBuild.java");
    if (!Files.exists(stamp) || !Files.readString(stamp).equals(text)) {
      Files.createDirectories(stamp.getParent());
      Files.writeString(stamp, text);
    }
  }
}
