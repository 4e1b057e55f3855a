package dev.cinnabar.runtime.internal;

import java.io.Serializable;
import java.util.AbstractMap;
import java.util.AbstractSet;
import java.util.Collections;
import java.util.Iterator;
import java.util.Set;
import java.util.stream.Stream;
import jmercury.runtime.Ref;
import org.jspecify.annotations.Nullable;

/** A Mercury map, in the standard order of its keys. */
final class MapView<K, V> extends AbstractMap<K, V> implements View, Serializable {
  private static final long serialVersionUID = 1L;

  private final transient TypedValue held;
  private transient volatile int size = -1;

  MapView(TypedValue held) {
    this.held = held;
  }

  @Override
  public TypedValue held() {
    return held;
  }

  private TypeInfo keyType() {
    return held.type().argument(0);
  }

  private TypeInfo valueType() {
    return held.type().argument(1);
  }

  private Stream<Object[]> pairs() {
    return LibraryCollections.stream(
        LibraryCollections.of(held.type()).entries().of(keyType(), valueType(), held.value()));
  }

  private Entry<K, V> entry(Object[] pair) {
    return new SimpleImmutableEntry<>(
        Boundary.<K>toJava(keyType(), ForeignType.wrap(pair[0])),
        Boundary.<V>toJava(valueType(), ForeignType.wrap(pair[1])));
  }

  @Override
  public @Nullable V get(@Nullable Object key) {
    try {
      Ref<Object> found = new Ref<>();
      return key != null
              && LibraryCollections.of(held.type())
                  .valueAt()
                  .find(
                      keyType(),
                      valueType(),
                      held.value(),
                      Boundary.toMercury(keyType(), key, "key"),
                      found)
          ? Boundary.toJava(valueType(), ForeignType.wrap(found.val))
          : null;
    } catch (ClassCastException | IllegalArgumentException ofAnotherType) {
      return null;
    }
  }

  @Override
  public boolean containsKey(@Nullable Object key) {
    return get(key) != null;
  }

  @Override
  public Set<Entry<K, V>> entrySet() {
    return Collections.unmodifiableSet(
        new AbstractSet<>() {
          @Override
          public Iterator<Entry<K, V>> iterator() {
            return pairs().map(MapView.this::entry).iterator();
          }

          @Override
          public int size() {
            if (size < 0) {
              size = (int) pairs().count();
            }
            return size;
          }
        });
  }

  private Object writeReplace() {
    return new SerialValue(held);
  }
}
