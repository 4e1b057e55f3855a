package dev.cinnabar.frontend.term;

import java.math.BigInteger;
import java.util.Locale;

/** The ten primitive integer types. */
public enum IntegerType {
  INT(true, 64, ""),
  INT8(true, 8, "i8"),
  INT16(true, 16, "i16"),
  INT32(true, 32, "i32"),
  INT64(true, 64, "i64"),
  UINT(false, 64, "u"),
  UINT8(false, 8, "u8"),
  UINT16(false, 16, "u16"),
  UINT32(false, 32, "u32"),
  UINT64(false, 64, "u64");

  private final boolean signed;
  private final int bits;
  private final String suffix;

  IntegerType(boolean signed, int bits, String suffix) {
    this.signed = signed;
    this.bits = bits;
    this.suffix = suffix;
  }

  public boolean isSigned() {
    return signed;
  }

  public int bits() {
    return bits;
  }

  /** What follows the digits of a literal of this type. */
  public String suffix() {
    return suffix;
  }

  public String typeName() {
    return name().toLowerCase(Locale.ROOT);
  }

  public boolean holds(BigInteger value) {
    return signed ? value.bitLength() < bits : value.signum() >= 0 && value.bitLength() <= bits;
  }
}
