package dev.cinnabar.runtime.internal;

import java.io.Serializable;
import java.util.AbstractSet;
import java.util.Iterator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A Mercury set, in the standard order. */
final class SetView<E> extends AbstractSet<E> implements View, Serializable {
  private static final long serialVersionUID = 1L;

  private final transient TypedValue held;
  private final transient TypeInfo elementType;
  private transient volatile int size = -1;

  SetView(TypedValue held) {
    this.held = held;
    this.elementType = held.type().argument(0);
  }

  @Override
  public TypedValue held() {
    return held;
  }

  private Stream<Object> members() {
    return LibraryCollections.stream(
        LibraryCollections.of(held.type()).members().apply(elementType, held.value()));
  }

  @Override
  public Iterator<E> iterator() {
    return members()
        .map(member -> Boundary.<E>toJava(elementType, ForeignType.wrap(member)))
        .iterator();
  }

  @Override
  public int size() {
    if (size < 0) {
      size = (int) members().count();
    }
    return size;
  }

  @Override
  public boolean contains(@Nullable Object element) {
    try {
      return element != null
          && LibraryCollections.of(held.type())
              .hasMember()
              .test(elementType, held.value(), Boundary.toMercury(elementType, element, "element"));
    } catch (ClassCastException | IllegalArgumentException ofAnotherType) {
      return false;
    }
  }

  private Object writeReplace() {
    return new SerialValue(held);
  }
}
