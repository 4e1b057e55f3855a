package dev.cinnabar.driver.build;

import dev.cinnabar.driver.files.ClassPath;
import dev.cinnabar.frontend.lexer.SourceDecoder;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Collection;
import java.util.HexFormat;

/** A hash of everything that a result depends on. It looks at content, never at time stamps. */
final class Fingerprint {
  private final MessageDigest digest;

  Fingerprint() {
    try {
      digest = MessageDigest.getInstance("SHA-256");
    } catch (NoSuchAlgorithmException impossible) {
      throw new IllegalStateException("every JDK has SHA-256", impossible);
    }
  }

  Fingerprint add(Object value) {
    return addBytes(value.toString().getBytes(StandardCharsets.UTF_8));
  }

  /** A file that cannot be read differs from every one that can. */
  Fingerprint addFiles(Collection<Path> files) {
    for (Path file : files) {
      add(file);
      try (InputStream in = Files.newInputStream(file)) {
        addBytes(in.readNBytes(SourceDecoder.MAX_BYTES + 1));
      } catch (IOException unreadable) {
        digest.update((byte) 0);
      }
    }
    return this;
  }

  /** Adds the files of a class path whose names start with a prefix. */
  Fingerprint addResources(ClassPath classPath, String prefix) {
    classPath
        .contents(name -> name.startsWith(prefix))
        .forEach((name, bytes) -> add(name).addBytes(bytes));
    return this;
  }

  private Fingerprint addBytes(byte[] bytes) {
    digest.update((bytes.length + ":").getBytes(StandardCharsets.UTF_8));
    digest.update(bytes);
    return this;
  }

  String finish() {
    return HexFormat.of().formatHex(digest.digest());
  }
}
