package jmercury.runtime;

/**
 * A {@code bitmap.bitmap}. Bit 0 is the most significant of byte 0. The bytes are the bitmap's own,
 * so writing to them changes it.
 */
public final class MercuryBitmap {
  public int num_bits;
  public byte[] elements;

  /** A bitmap whose bits are all clear. */
  public MercuryBitmap(int numBits) {
    this(numBits, new byte[(int) ((numBits + 7L) / Byte.SIZE)]);
  }

  /** A bitmap that keeps its bits in the given bytes. */
  public MercuryBitmap(int numBits, byte[] elements) {
    this.num_bits = numBits;
    this.elements = elements;
  }
}
