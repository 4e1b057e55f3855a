package dev.cinnabar.runtime.internal;

import java.io.Serializable;
import java.lang.invoke.MethodHandles;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** Stands for a type in a stream of objects. A declared type is known by its descriptor's class. */
record SerialType(TypeKind kind, Class<?> descriptor, int arity, List<SerialType> arguments)
    implements Serializable {

  /** Equal types get one object from {@code known}, so the stream has each only once. */
  static SerialType of(TypeInfo type, Map<TypeInfo, SerialType> known) {
    SerialType found = known.get(type);
    if (found == null) {
      List<SerialType> arguments =
          IntStream.range(0, type.argumentCount())
              .mapToObj(index -> of(type.argument(index), known))
              .toList();
      found =
          new SerialType(
              type.kind(), type.constructor().getClass(), type.constructor().arity(), arguments);
      known.put(type, found);
    }
    return found;
  }

  TypeInfo resolve() {
    return constructor().of(arguments.stream().map(SerialType::resolve).toArray(TypeInfo[]::new));
  }

  private TypeConstructor constructor() {
    return switch (kind) {
      case TUPLE -> Types.tuple(arity);
      case PREDICATE -> Types.predicate(arity);
      case FUNCTION -> Types.function(arity);
      case UNION, FOREIGN -> declared();
      default -> constant(Types.class, kind.name(), TypeConstructor.class);
    };
  }

  /** A library type that has moved leaves a class of the old name, which points to the new one. */
  private TypeConstructor declared() {
    if (descriptor == JavaObjectType.class) {
      return JavaObjectType.INFO;
    }
    return TypeConstructor.class.isAssignableFrom(descriptor)
        ? constant(descriptor, "INFO", descriptor)
        : constant(descriptor, "MOVED_TO", TypeConstructor.class);
  }

  private static TypeConstructor constant(Class<?> owner, String name, Class<?> type) {
    try {
      return (TypeConstructor)
          MethodHandles.publicLookup().findStaticVarHandle(owner, name, type).get();
    } catch (ReflectiveOperationException missing) {
      throw new IllegalStateException(
          "the value was written by another build of " + owner, missing);
    }
  }
}
