package dev.cinnabar.driver.files;

import dev.cinnabar.frontend.diagnostic.Rejection;
import dev.cinnabar.frontend.lexer.SourceDecoder;
import dev.cinnabar.frontend.source.Span;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Collection;
import java.util.HexFormat;
import java.util.List;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;

/** A hash of everything that a result depends on. It looks at content, never at time stamps. */
public final class Fingerprint {
  private final MessageDigest digest;

  public Fingerprint() {
    try {
      digest = MessageDigest.getInstance("SHA-256");
    } catch (NoSuchAlgorithmException impossible) {
      throw new IllegalStateException("every JDK has SHA-256", impossible);
    }
  }

  public Fingerprint add(Object value) {
    return addBytes(value.toString().getBytes(StandardCharsets.UTF_8));
  }

  /** A file that cannot be read differs from every one that can. */
  public Fingerprint addFiles(Collection<Path> files) {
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
  public Fingerprint addResources(ClassPath classPath, String prefix) {
    classPath
        .contents(name -> name.startsWith(prefix))
        .forEach((name, bytes) -> add(name).addBytes(bytes));
    return this;
  }

  /** Adds a whole class path. A jar counts by a checksum, which is far quicker than the hash. */
  public Fingerprint addClasses(ClassPath classPath) {
    for (Path entry : classPath.entries()) {
      if (Files.isDirectory(entry)) {
        addResources(new ClassPath(List.of(entry)), "");
        continue;
      }
      try (CheckedInputStream in =
          new CheckedInputStream(Files.newInputStream(entry), new CRC32())) {
        add(in.transferTo(OutputStream.nullOutputStream())).add(in.getChecksum().getValue());
      } catch (IOException failure) {
        throw new Rejection(FileErrors.unreadable(Span.NONE, entry, failure));
      }
    }
    return this;
  }

  private Fingerprint addBytes(byte[] bytes) {
    digest.update((bytes.length + ":").getBytes(StandardCharsets.UTF_8));
    digest.update(bytes);
    return this;
  }

  public String finish() {
    return HexFormat.of().formatHex(digest.digest());
  }
}
