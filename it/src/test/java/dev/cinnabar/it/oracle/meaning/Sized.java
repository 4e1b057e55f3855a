package dev.cinnabar.it.oracle.meaning;

import dev.cinnabar.it.oracle.syntax.Type;

/** An integer of a type other than {@code int}. Its {@code bits} are extended as its sign asks. */
public record Sized(int width, boolean isSigned, long bits) implements Comparable<Sized> {
  public static Sized of(Type type, long number) {
    String digits = type.name().substring(type.name().indexOf('t') + 1);
    int width = digits.isEmpty() ? Long.SIZE : Integer.parseInt(digits);
    return new Sized(width, type.name().startsWith("int"), 0).with(number);
  }

  /** The value of this one's type that has the low bits of a number. */
  public Sized with(long number) {
    int spare = Long.SIZE - width;
    return new Sized(
        width, isSigned, isSigned ? number << spare >> spare : number << spare >>> spare);
  }

  public Sized shiftRight(int places) {
    return with(isSigned ? bits >> places : bits >>> places);
  }

  public Sized quotient(long divisor) {
    return with(isSigned ? bits / divisor : Long.divideUnsigned(bits, divisor));
  }

  public Sized remainder(long divisor) {
    return with(isSigned ? bits % divisor : Long.remainderUnsigned(bits, divisor));
  }

  @Override
  public int compareTo(Sized other) {
    return isSigned ? Long.compare(bits, other.bits) : Long.compareUnsigned(bits, other.bits);
  }

  @Override
  public String toString() {
    return isSigned ? Long.toString(bits) : Long.toUnsignedString(bits);
  }
}
