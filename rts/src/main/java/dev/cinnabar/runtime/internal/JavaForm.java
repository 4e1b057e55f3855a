package dev.cinnabar.runtime.internal;

import java.util.Map;

/** How Java callers see the values of a type. The library's collections are known by name. */
enum JavaForm {
  /** As Mercury holds it. */
  PLAIN,
  /** As foreign code sees it. */
  FOREIGN,
  ENUM,
  /** An instance of a generated class, or else an {@link Opaque}. */
  WRAPPER,
  BOOLEAN,
  LIST,
  SET,
  MAP,
  OPTIONAL,
  ENTRY,
  TUPLE;

  private static final Map<String, JavaForm> LIBRARY =
      Map.of(
          "bool.bool/0", BOOLEAN,
          "list.list/1", LIST,
          "set_ordlist.set_ordlist/1", SET,
          "tree234.tree234/2", MAP,
          "maybe.maybe/1", OPTIONAL,
          "pair.pair/2", ENTRY);

  static JavaForm of(TypeInfo type) {
    TypeConstructor constructor = type.constructor();
    JavaForm known = constructor.javaForm;
    if (known == null) {
      known = find(constructor);
      constructor.javaForm = known;
    }
    return known;
  }

  private static JavaForm find(TypeConstructor type) {
    Class<?> generated = type.javaClass();
    if (generated != null) {
      return generated.isEnum() ? ENUM : WRAPPER;
    }
    return switch (type.kind()) {
      case UNION ->
          LIBRARY.getOrDefault(type.module() + "." + type.name() + "/" + type.arity(), WRAPPER);
      case TUPLE -> type.arity() == 2 || type.arity() == 3 ? TUPLE : WRAPPER;
      case FOREIGN -> type.isNoncanonical() && !type.module().equals("integer") ? WRAPPER : FOREIGN;
      case PREDICATE, FUNCTION -> WRAPPER;
      default -> PLAIN;
    };
  }
}
