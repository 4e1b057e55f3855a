package dev.cinnabar.runtime.internal;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import jmercury.list;
import jmercury.runtime.Ref;
import org.jspecify.annotations.Nullable;

/** The library's operations on sets and maps, which its module {@code private_java} exports. */
public record LibraryCollections(
    BiFunction<TypeInfo, list.List_1<Object>, Object> setOf,
    BiFunction<TypeInfo, Object, list.List_1<Object>> members,
    Membership hasMember,
    MapBuilder mapOf,
    Listing entries,
    Lookup valueAt) {

  private static volatile @Nullable LibraryCollections registered;

  /** Tests whether a set has a member. */
  public interface Membership {
    boolean test(TypeInfo element, Object set, Object member);
  }

  /** Makes a map of corresponding lists. */
  public interface MapBuilder {
    Object build(
        TypeInfo key, TypeInfo value, list.List_1<Object> keys, list.List_1<Object> values);
  }

  /** Lists each key of a map with its value, in order. */
  public interface Listing {
    list.List_1<Object[]> of(TypeInfo key, TypeInfo value, Object map);
  }

  /** Finds the value for a key. */
  public interface Lookup {
    boolean find(TypeInfo key, TypeInfo value, Object map, Object wanted, Ref<Object> found);
  }

  public static void register(LibraryCollections operations) {
    registered = operations;
  }

  /** The library depends on the runtime, so its class is found beside the collection's own. */
  static LibraryCollections of(TypeInfo collection) {
    if (registered == null) {
      Class<?> descriptor = collection.constructor().getClass();
      try {
        Class.forName(
            descriptor.getPackageName() + ".private_java", true, descriptor.getClassLoader());
      } catch (ClassNotFoundException missing) {
        throw new IllegalStateException("the Mercury library is incomplete", missing);
      }
    }
    return requireNonNull(registered);
  }

  static list.List_1<Object> linked(List<Object> elements) {
    list.List_1<Object> linked = list.empty_list();
    for (int index = elements.size() - 1; index >= 0; index--) {
      linked = list.cons(elements.get(index), linked);
    }
    return linked;
  }

  static <E> Stream<E> stream(list.List_1<E> linked) {
    return Stream.iterate(linked, rest -> !list.is_empty(rest), list::det_tail).map(list::det_head);
  }
}
