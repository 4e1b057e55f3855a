package dev.cinnabar.driver.encoding;

import java.io.ByteArrayOutputStream;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import java.util.Objects;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.zip.CRC32;
import java.util.zip.DataFormatException;
import java.util.zip.Deflater;
import java.util.zip.Inflater;
import org.jspecify.annotations.Nullable;

/**
 * The content of a file, plain or deflated. Each form is made only if it is asked for, so a file
 * can go from the cache to a jar without being unpacked.
 */
public final class Content {
  private final int size;
  private final int crc;
  private byte @Nullable [] plain;
  private byte @Nullable [] deflated;

  private Content(int size, int crc, byte @Nullable [] plain, byte @Nullable [] deflated) {
    this.size = size;
    this.crc = crc;
    this.plain = plain;
    this.deflated = deflated;
  }

  public static Content of(byte[] bytes) {
    CRC32 sum = new CRC32();
    sum.update(bytes);
    return new Content(bytes.length, (int) sum.getValue(), bytes, null);
  }

  public static Content of(String text) {
    return of(text.getBytes(StandardCharsets.UTF_8));
  }

  public static void writeAll(Map<String, Content> files, ByteWriter out) {
    out.list(
        new TreeMap<>(files).entrySet(),
        file -> {
          out.bytes(file.getKey().getBytes(StandardCharsets.UTF_8));
          out.count(file.getValue().size);
          out.count(file.getValue().crc);
          out.bytes(file.getValue().deflated());
        });
  }

  public static SortedMap<String, Content> readAll(ByteReader in) {
    SortedMap<String, Content> files = new TreeMap<>();
    for (int left = in.count(); left > 0; left--) {
      files.put(
          new String(in.bytes(), StandardCharsets.UTF_8),
          new Content(in.count(), in.count(), null, in.bytes()));
    }
    return files;
  }

  public int size() {
    return size;
  }

  public int crc() {
    return crc;
  }

  public String text() {
    return new String(bytes(), StandardCharsets.UTF_8);
  }

  public synchronized byte[] bytes() {
    return plain != null ? plain : inflate(Objects.requireNonNull(deflated));
  }

  /** Only this form is kept afterwards, since the files of a large build fill much of the heap. */
  public synchronized byte[] deflated() {
    if (deflated == null) {
      deflated = deflate(Objects.requireNonNull(plain));
      plain = null;
    }
    return deflated;
  }

  private byte[] inflate(byte[] packed) {
    Inflater inflater = new Inflater(true);
    try {
      inflater.setInput(packed);
      byte[] bytes = new byte[size];
      inflater.inflate(bytes);
      return bytes;
    } catch (DataFormatException damaged) {
      throw new IllegalStateException("a checksum should have found this", damaged);
    } finally {
      inflater.end();
    }
  }

  private static byte[] deflate(byte[] bytes) {
    Deflater deflater = new Deflater(Deflater.BEST_SPEED, true);
    deflater.setInput(bytes);
    deflater.finish();
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    byte[] buffer = new byte[bytes.length / 2 + 64];
    while (!deflater.finished()) {
      out.write(buffer, 0, deflater.deflate(buffer));
    }
    deflater.end();
    return out.toByteArray();
  }
}
