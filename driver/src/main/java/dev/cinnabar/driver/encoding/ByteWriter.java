package dev.cinnabar.driver.encoding;

import dev.cinnabar.frontend.source.SourceFile;
import dev.cinnabar.frontend.source.Span;
import dev.cinnabar.frontend.symbol.ModuleName;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Writes the primitives of a summary. {@link ByteReader} is its mirror. */
public final class ByteWriter {
  private byte[] buffer = new byte[256];
  private int length;
  private final Map<Object, Integer> written = new HashMap<>();

  /** Seven bits to a byte, lowest first. */
  public void count(int value) {
    int rest = value;
    while ((rest & ~0x7F) != 0) {
      put((rest & 0x7F) | 0x80);
      rest >>>= 7;
    }
    put(rest);
  }

  public void flag(boolean value) {
    put(value ? 1 : 0);
  }

  public void constant(Enum<?> value) {
    string(value.name());
  }

  /** Code units, not UTF-8, since a literal can hold half of a surrogate pair. */
  public void string(String value) {
    if (isNew(value)) {
      count(value.length());
      for (int index = 0; index < value.length(); index++) {
        count(value.charAt(index));
      }
    }
  }

  public void bytes(byte[] value) {
    count(value.length);
    reserve(value.length);
    System.arraycopy(value, 0, buffer, length, value.length);
    length += value.length;
  }

  public <T> void list(Collection<T> values, Consumer<T> element) {
    count(values.size());
    values.forEach(element);
  }

  public <T> void optional(@Nullable T value, Consumer<T> content) {
    flag(value != null);
    if (value != null) {
      content.accept(value);
    }
  }

  /** Refers back to a value if it has been written. If not, the caller must write it next. */
  public boolean isNew(Object value) {
    Integer earlier = written.putIfAbsent(value, written.size());
    count(earlier == null ? 0 : earlier + 1);
    return earlier == null;
  }

  public byte[] toByteArray() {
    return Arrays.copyOf(buffer, length);
  }

  /** Eight bytes, highest first. */
  public void wide(long value) {
    for (int shift = Long.SIZE - Byte.SIZE; shift >= 0; shift -= Byte.SIZE) {
      put((int) (value >>> shift));
    }
  }

  public void module(ModuleName module) {
    if (isNew(module)) {
      list(module.parts(), this::string);
    }
  }

  /** A set, in an order that does not depend on its class. */
  public <E extends Enum<E>> void constants(Set<E> values) {
    list(values.stream().map(Enum::name).sorted().toList(), this::string);
  }

  /** A place in one file. Any other place is written as unknown. */
  public void span(Span span, @Nullable SourceFile home) {
    boolean isKnown = span.file().equals(home);
    count(isKnown ? span.start() + 1 : 0);
    if (isKnown) {
      count(span.end() - span.start());
    }
  }

  /** What some writing comes to. */
  public static byte[] encode(Consumer<ByteWriter> writing) {
    ByteWriter out = new ByteWriter();
    writing.accept(out);
    return out.toByteArray();
  }

  /** A stream would take a lock for each byte. */
  private void put(int value) {
    reserve(1);
    buffer[length++] = (byte) value;
  }

  private void reserve(int more) {
    if (buffer.length - length < more) {
      buffer = Arrays.copyOf(buffer, Math.max(2 * buffer.length, length + more));
    }
  }
}
