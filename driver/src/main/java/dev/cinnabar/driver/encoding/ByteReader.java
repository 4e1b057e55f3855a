package dev.cinnabar.driver.encoding;

import static java.util.Objects.requireNonNull;

import dev.cinnabar.frontend.source.SourceFile;
import dev.cinnabar.frontend.source.Span;
import dev.cinnabar.frontend.symbol.ModuleName;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Reads what {@link ByteWriter} wrote. */
public final class ByteReader {
  private final ByteBuffer in;
  private final List<@Nullable Object> seen = new ArrayList<>();

  public ByteReader(byte[] bytes) {
    in = ByteBuffer.wrap(bytes);
  }

  public int count() {
    int value = 0;
    for (int shift = 0; ; shift += 7) {
      byte next = in.get();
      value |= (next & 0x7F) << shift;
      if (next >= 0) {
        return value;
      }
    }
  }

  public boolean flag() {
    return in.get() != 0;
  }

  public String string() {
    return shared(String.class, this::newString);
  }

  private String newString() {
    char[] units = new char[count()];
    for (int index = 0; index < units.length; index++) {
      units[index] = (char) count();
    }
    return new String(units);
  }

  public byte[] bytes() {
    byte[] value = new byte[count()];
    in.get(value);
    return value;
  }

  public <T> List<T> list(Supplier<T> element) {
    List<T> values = new ArrayList<>();
    for (int left = count(); left > 0; left--) {
      values.add(element.get());
    }
    return List.copyOf(values);
  }

  public <T> @Nullable T optional(Supplier<T> content) {
    return flag() ? content.get() : null;
  }

  /** A value that was written once and referred back to afterwards. */
  public <T> T shared(Class<T> kind, Supplier<T> content) {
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

  public long wide() {
    return in.getLong();
  }

  public ModuleName module() {
    return shared(ModuleName.class, () -> new ModuleName(list(this::string)));
  }

  public <E extends Enum<E>> E constant(Class<E> type) {
    return Enum.valueOf(type, string());
  }

  public <E extends Enum<E>> Set<E> constants(Class<E> type) {
    Set<E> values = EnumSet.noneOf(type);
    values.addAll(list(() -> constant(type)));
    return Collections.unmodifiableSet(values);
  }

  /** Without the file, every place is unknown. */
  public Span span(@Nullable SourceFile home) {
    int start = count() - 1;
    int length = start < 0 ? 0 : count();
    return start < 0 || home == null ? Span.NONE : new Span(home, start, start + length);
  }
}
