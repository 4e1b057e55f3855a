package dev.cinnabar.library.internal.jdk;

import dev.cinnabar.runtime.internal.ForeignType;
import dev.cinnabar.runtime.internal.SoftwareError;
import java.util.Arrays;
import jmercury.runtime.MercuryBitmap;
import org.jspecify.annotations.Nullable;

/**
 * A mutable sequence of bits, of which bit 0 is the most significant of byte 0. The bits past the
 * end are all clear.
 */
public final class Bits implements Comparable<Bits> {
  private final byte[] bytes;
  private long size;

  public Bits(long size) {
    this(size, new byte[byteCount(size)]);
  }

  private Bits(long size, byte[] bytes) {
    this.bytes = bytes;
    this.size = size;
  }

  /** A bitmap as users' foreign code sees it, with the same bytes. */
  public static MercuryBitmap toForeign(Object bitmap) {
    Bits bits = (Bits) bitmap;
    return new MercuryBitmap(ForeignType.narrow(bits.size), bits.bytes);
  }

  public static Bits fromForeign(@Nullable MercuryBitmap bitmap) {
    if (bitmap == null
        || bitmap.num_bits < 0
        || bitmap.elements.length < byteCount(bitmap.num_bits)) {
      throw new SoftwareError(
          "foreign code gave a bitmap that is null, or lacks bytes for its size");
    }
    Bits bits = new Bits(bitmap.num_bits, bitmap.elements);
    bits.shrink(bits.size);
    return bits;
  }

  private static int byteCount(long size) {
    return Math.toIntExact((size + 7) >> 3);
  }

  public long size() {
    return size;
  }

  public int getByte(long index) {
    return bytes[(int) index] & 0xff;
  }

  public void setByte(long index, long value) {
    bytes[(int) index] = (byte) value;
  }

  /** Up to 64 bits as the low bits of a number. */
  public long get(long start, long count) {
    long word = 0;
    long end = start + count;
    for (long at = start; at < end; ) {
      int room = 8 - (int) (at & 7);
      int step = (int) Math.min(room, end - at);
      word = (word << step) | ((getByte(at >> 3) >> (room - step)) & ((1 << step) - 1));
      at += step;
    }
    return word;
  }

  public void set(long start, long count, long word) {
    long end = start + count;
    for (long at = start; at < end; ) {
      int room = 8 - (int) (at & 7);
      int step = (int) Math.min(room, end - at);
      int mask = ((1 << step) - 1) << (room - step);
      long placed = (word >>> (end - at - step)) << (room - step);
      setByte(at >> 3, (getByte(at >> 3) & ~mask) | (placed & mask));
      at += step;
    }
  }

  /** Sets the bits from a position to the end. */
  public void setFrom(long start) {
    for (long at = start; at < size; at += Long.SIZE) {
      set(at, Math.min(Long.SIZE, size - at), -1);
    }
  }

  /** Copies bits here, also when they come from an overlapping range of this sequence. */
  public void copyFrom(Bits source, long from, long to, long count) {
    if (((from | to | count) & 7) == 0) {
      System.arraycopy(source.bytes, (int) (from >> 3), bytes, (int) (to >> 3), (int) (count >> 3));
      return;
    }
    for (long done = 0; done < count; done += Long.SIZE) {
      long step = Math.min(Long.SIZE, count - done);
      long offset = to <= from ? done : count - done - step;
      set(to + offset, step, source.get(from + offset, step));
    }
  }

  /** A copy that is cut short, or extended with clear bits. */
  public Bits resized(long newSize) {
    Bits copy = new Bits(newSize);
    copy.copyFrom(this, 0, 0, Math.min(size, newSize));
    return copy;
  }

  public void shrink(long newSize) {
    set(newSize, -newSize & 7, 0);
    size = newSize;
  }

  @Override
  public int compareTo(Bits other) {
    int count = byteCount(size);
    return size == other.size
        ? Arrays.compareUnsigned(bytes, 0, count, other.bytes, 0, count)
        : Long.compare(size, other.size);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Bits bits && compareTo(bits) == 0;
  }

  @Override
  public int hashCode() {
    int hash = Long.hashCode(size);
    for (int i = 0; i < byteCount(size); i++) {
      hash = 31 * hash + bytes[i];
    }
    return hash;
  }
}
