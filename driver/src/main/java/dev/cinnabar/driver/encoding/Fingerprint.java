package dev.cinnabar.driver.encoding;

import dev.cinnabar.frontend.lexer.SourceDecoder;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Collection;
import java.util.HexFormat;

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

  /**
   * Each counts by a checksum, which is far quicker than the hash. One that cannot be read differs
   * from every one that can.
   */
  public Fingerprint addFiles(Collection<Path> files) {
    for (Path file : files) {
      add(file);
      try (InputStream in = Files.newInputStream(file)) {
        add(ShortHash.of(in.readNBytes(SourceDecoder.MAX_BYTES + 1)));
      } catch (IOException unreadable) {
        digest.update((byte) 0);
      }
    }
    return this;
  }

  public Fingerprint addBytes(byte[] bytes) {
    digest.update(ByteBuffer.allocate(Integer.BYTES).putInt(bytes.length).array());
    digest.update(bytes);
    return this;
  }

  public String finish() {
    return HexFormat.of().formatHex(digest.digest());
  }
}
