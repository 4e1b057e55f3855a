package dev.cinnabar.driver.summary;

import static java.util.Objects.requireNonNull;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Reads what {@link ByteWriter} wrote. */
final class ByteReader {
  private final ByteBuffer in;
  private final List<@Nullable Object> seen = new ArrayList<>();

  ByteReader(byte[] bytes) {
    in = ByteBuffer.wrap(bytes);
  }

  int count() {
    int value = 0;
    for (int shift = 0; ; shift += 7) {
      byte next = in.get();
      value |= (next & 0x7F) << shift;
      if (next >= 0) {
        return value;
      }
    }
  }

  boolean isAtEnd() {
    return !in.hasRemaining();
  }

  boolean flag() {
    return in.get() != 0;
  }

  String string() {
    return shared(String.class, this::newString);
  }

  private String newString() {
    char[] units = new char[count()];
    for (int index = 0; index < units.length; index++) {
      units[index] = (char) count();
    }
    return new String(units);
  }

  byte[] bytes() {
    byte[] value = new byte[count()];
    in.get(value);
    return value;
  }

  <T> List<T> list(Supplier<T> element) {
    List<T> values = new ArrayList<>();
    for (int left = count(); left > 0; left--) {
      values.add(element.get());
    }
    return List.copyOf(values);
  }

  <T> @Nullable T optional(Supplier<T> content) {
    return flag() ? content.get() : null;
  }

  /** A value that was written once and referred back to afterwards. */
  <T> T shared(Class<T> kind, Supplier<T> content) {
    int reference = count();
    if (reference > 0) {
      return kind.cast(requireNonNull(seen.get(reference - 1)));
    }
    int slot = seen.size();
    seen.add(null);
    T value = content.get();
    seen.set(slot, value);
    return value;
  }
}
