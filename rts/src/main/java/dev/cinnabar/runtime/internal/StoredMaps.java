package dev.cinnabar.runtime.internal;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;

/**
 * Sorts stored maps whose keys hold maps. The first release ordered such keys by their trees, so a
 * search by their entries would miss some.
 */
public final class StoredMaps {
  /** A type that nests itself has no end of parts. One with this many may hold anything. */
  private static final int MOST_TYPES = 500;

  private final IdentityHashMap<Object, Object> done = new IdentityHashMap<>();

  private StoredMaps() {}

  /** Sorts the value itself, if it is such a map. Its parts must be in order already. */
  public static Object sortTop(TypeInfo type, Object value) {
    if (isKeyedByMaps(type)) {
      return sorted(type, MapNodes.keysAndValues(value), value);
    } else if (type.argumentCount() == 1
        && type.alternativeCount() == 1
        && type.alternative(0).name().equals("set_tree234")
        && type.constructor() instanceof Subtype
        && holds(type.argument(0), StoredMaps::isMap, new HashSet<>())) {
      // Members that differed only in their trees have become one.
      Object tree = type.argumentsOf(value)[1].value();
      long size = MapNodes.keysAndValues(tree).size() / 2;
      return type.construct(type.alternative(0), new Object[] {size, tree});
    }
    return value;
  }

  /** Sorts every such map in a value, except in a set, which is sorted as it is read. */
  static Object sortAll(TypeInfo type, Object value) {
    return holds(type, StoredMaps::isKeyedByMaps, new HashSet<>())
        ? LargeStack.retrying(() -> new StoredMaps().whole(type, value))
        : value;
  }

  private Object whole(TypeInfo type, Object value) {
    if (type.alternativeCount() == 0 || type.constructor().isNoncanonical()) {
      return value;
    }
    Object result = done.get(value);
    if (result == null) {
      result = sortTop(type, parts(type, value));
      if (value instanceof Data) {
        done.put(value, result);
      }
    }
    return result;
  }

  private Object parts(TypeInfo type, Object value) {
    Alternative alternative = type.alternativeOf(value);
    if (alternative.arity() == 0 || alternative.isExistential()) {
      return value;
    }
    TypedValue[] arguments = type.argumentsOf(value);
    Object[] fields = new Object[arguments.length];
    for (int index = 0; index < fields.length; index++) {
      TypedValue part = arguments[index];
      boolean isSubtree = isMap(type) && part.type().equals(type);
      fields[index] = isSubtree ? parts(type, part.value()) : whole(part.type(), part.value());
    }
    return type.construct(alternative, fields);
  }

  private static Object sorted(TypeInfo type, List<Object> keysAndValues, Object map) {
    List<Object> keys = new ArrayList<>();
    List<Object> values = new ArrayList<>();
    boolean rises = true;
    for (int index = 0; index < keysAndValues.size(); index += 2) {
      Object key = keysAndValues.get(index);
      rises &=
          index == 0
              || type.argument(0).compare(keysAndValues.get(index - 2), key) == Ordering.LESS;
      keys.add(key);
      values.add(keysAndValues.get(index + 1));
    }
    return rises
        ? map
        : LibraryCollections.of(type)
            .mapOf()
            .build(
                type.argument(0),
                type.argument(1),
                LibraryCollections.linked(keys),
                LibraryCollections.linked(values));
  }

  private static boolean isMap(TypeInfo type) {
    return JavaForm.of(type) == JavaForm.MAP;
  }

  private static boolean isKeyedByMaps(TypeInfo type) {
    return isMap(type) && holds(type.argument(0), StoredMaps::isMap, new HashSet<>());
  }

  private static boolean holds(TypeInfo type, Predicate<TypeInfo> isWanted, Set<TypeInfo> seen) {
    if (!seen.add(type)) {
      return false;
    }
    boolean found = seen.size() > MOST_TYPES || isWanted.test(type);
    for (int index = 0; index < type.argumentCount(); index++) {
      found = found || holds(type.argument(index), isWanted, seen);
    }
    int count = JavaForm.of(type) == JavaForm.SET ? 0 : type.alternativeCount();
    for (int ordinal = 0; ordinal < count; ordinal++) {
      Alternative alternative = type.alternative(ordinal);
      for (int index = 0; index < alternative.arity(); index++) {
        found = found || holds(type.fieldType(alternative, index), isWanted, seen);
      }
    }
    return found;
  }
}
