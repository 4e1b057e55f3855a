package dev.cinnabar.driver.summary;

import java.io.ByteArrayOutputStream;
import java.util.Collection;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Writes the primitives of a summary. {@link ByteReader} is its mirror. */
final class ByteWriter {
  private final ByteArrayOutputStream out = new ByteArrayOutputStream();
  private final Map<Object, Integer> written = new HashMap<>();

  /** Seven bits to a byte, lowest first. */
  void count(int value) {
    int rest = value;
    while ((rest & ~0x7F) != 0) {
      out.write(rest & 0x7F | 0x80);
      rest >>>= 7;
    }
    out.write(rest);
  }

  void flag(boolean value) {
    out.write(value ? 1 : 0);
  }

  void constant(Enum<?> value) {
    string(value.name());
  }

  /** Code units, not UTF-8, since a literal can hold half of a surrogate pair. */
  void string(String value) {
    if (isNew(value)) {
      count(value.length());
      for (int index = 0; index < value.length(); index++) {
        count(value.charAt(index));
      }
    }
  }

  void bytes(byte[] value) {
    count(value.length);
    out.writeBytes(value);
  }

  <T> void list(Collection<T> values, Consumer<T> element) {
    count(values.size());
    values.forEach(element);
  }

  <T> void optional(@Nullable T value, Consumer<T> content) {
    flag(value != null);
    if (value != null) {
      content.accept(value);
    }
  }

  /** Refers back to a value if it has been written. If not, the caller must write it next. */
  boolean isNew(Object value) {
    Integer earlier = written.putIfAbsent(value, written.size());
    count(earlier == null ? 0 : earlier + 1);
    return earlier == null;
  }

  byte[] toByteArray() {
    return out.toByteArray();
  }
}
