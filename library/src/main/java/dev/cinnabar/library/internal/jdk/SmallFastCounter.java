package dev.cinnabar.library.internal.jdk;

/** Chris Doty-Humphrey's SFC generator, at a width of 16, 32 or 64 bits. */
public final class SmallFastCounter {
  /** A width with its three shift distances. */
  private record Shape(int width, int rotation, int right, int left) {}

  private static final Shape SFC16 = new Shape(16, 6, 5, 3);
  private static final Shape SFC32 = new Shape(32, 21, 9, 3);
  private static final Shape SFC64 = new Shape(64, 24, 11, 3);

  private final Shape shape;
  private long first;
  private long second;
  private long third;
  private long counter;

  private SmallFastCounter(Shape shape, long first, long second, long third, long counter) {
    this.shape = shape;
    this.first = low(first);
    this.second = low(second);
    this.third = low(third);
    this.counter = low(counter);
  }

  /** A generator that has run long enough to hide any pattern in its seed. */
  public static SmallFastCounter seeded(long width, long first, long second, long third) {
    Shape shape = width == 16 ? SFC16 : width == 32 ? SFC32 : SFC64;
    SmallFastCounter generator = new SmallFastCounter(shape, first, second, third, 1);
    for (int round = 0; round < 18; round++) {
      generator.next();
    }
    return generator;
  }

  /** The 16-bit generator whose whole state is one word. */
  public static SmallFastCounter unpack(long state) {
    return new SmallFastCounter(SFC16, state >>> 48, state >>> 32, state >>> 16, state);
  }

  public long pack() {
    return (first << 48) | (second << 32) | (third << 16) | counter;
  }

  public SmallFastCounter copy() {
    return new SmallFastCounter(shape, first, second, third, counter);
  }

  /** A number of so many random bits, from as many outputs as that takes. */
  public long bits(long count) {
    long bits = next();
    for (int have = shape.width(); have < count; have += shape.width()) {
      bits |= next() << have;
    }
    return bits;
  }

  private long next() {
    long output = low(first + second + counter);
    long rotated = (third << shape.rotation()) | (third >>> (shape.width() - shape.rotation()));
    counter = low(counter + 1);
    first = second ^ (second >>> shape.right());
    second = low(third + (third << shape.left()));
    third = low(rotated + output);
    return output;
  }

  private long low(long word) {
    return word & (-1L >>> (Long.SIZE - shape.width()));
  }
}
