package dev.cinnabar.driver.encoding;

import java.nio.charset.StandardCharsets;
import java.util.function.Consumer;
import java.util.zip.CRC32;
import java.util.zip.CRC32C;

/** A quick hash of 64 bits, for telling one version of a small thing from the next. */
public final class ShortHash {
  private static final long ODD_MULTIPLIER = 0x9E3779B97F4A7C15L;

  private ShortHash() {}

  public static long of(byte[] bytes) {
    CRC32 high = new CRC32();
    CRC32C low = new CRC32C();
    high.update(bytes);
    low.update(bytes);
    // Checksums are linear, and these hashes are added up, so the bits are mixed.
    long product = (high.getValue() << Integer.SIZE | low.getValue()) * ODD_MULTIPLIER;
    return product ^ (product >>> Integer.SIZE);
  }

  public static long of(String text) {
    return of(text.getBytes(StandardCharsets.UTF_8));
  }

  public static long of(Consumer<ByteWriter> writing) {
    return of(ByteWriter.encode(writing));
  }
}
