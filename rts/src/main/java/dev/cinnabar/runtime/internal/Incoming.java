package dev.cinnabar.runtime.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Makes a Mercury value of one argument from Java. What came from Mercury goes back uncopied. */
@SuppressWarnings("ReferenceEquality") // Each type constructor is one object.
record Incoming(String argument) {

  Object convert(TypeInfo type, @Nullable Object given) {
    Object value = Boundary.notNull(given, argument);
    JavaForm form = JavaForm.of(type);
    TypedValue held = heldBy(value);
    if (held != null && type != JavaObjectType.INFO && sharesRepresentation(held.type(), type)) {
      return held.value();
    }
    return switch (form) {
      case PLAIN ->
          type.kind() == TypeKind.CHARACTER
              ? (Object) Boundary.codePoint((Integer) value, argument)
              : value;
      case FOREIGN -> value;
      case ENUM -> build(type, ((Enum<?>) value).ordinal());
      case WRAPPER -> LargeStack.retrying(() -> retype((Wrapper<?>) value, type));
      case BOOLEAN -> build(type, (Boolean) value ? 1 : 0);
      case LIST -> list(type, elements(type.argument(0), (Collection<?>) value));
      case SET -> set(type, (Collection<?>) value);
      case MAP -> map(type, (Map<?, ?>) value);
      case OPTIONAL ->
          ((Optional<?>) value)
              .map(present -> build(type, 1, present))
              .orElseGet(() -> build(type, 0));
      case ENTRY, TUPLE -> build(type, 0, JavaObjectType.partsOf(value).toArray());
    };
  }

  private static @Nullable TypedValue heldBy(Object value) {
    if (value instanceof Wrapper<?> wrapper) {
      return wrapper.held;
    }
    return value instanceof View view ? view.held() : null;
  }

  /** A Java object is held as it is, and so are an {@code int}, a {@code float} and a string. */
  private static boolean sharesRepresentation(TypeInfo from, TypeInfo to) {
    if (from == to) {
      return true;
    } else if (from == JavaObjectType.INFO || to == JavaObjectType.INFO) {
      TypeInfo other = from == JavaObjectType.INFO ? to : from;
      return other == Types.INT || other == Types.FLOAT || other == Types.STRING;
    }
    boolean same = WrapperClass.looksTheSame(from.constructor(), to.constructor());
    for (int index = 0; same && index < from.argumentCount(); index++) {
      same = sharesRepresentation(from.argument(index), to.argument(index));
    }
    return same;
  }

  /** Copies a generic value that was built for other type arguments, such as Java's objects. */
  private Object retype(Wrapper<?> wrapper, TypeInfo type) {
    TypeInfo from = wrapper.held.type();
    Object value = wrapper.held.value();
    if (!WrapperClass.looksTheSame(from.constructor(), type.constructor())
        || type.alternativeCount() == 0
        || from.alternativeOf(value).isExistential()) {
      throw new IllegalArgumentException(
          "`" + argument + "` holds a " + from + " where a " + type + " is needed");
    }
    return build(
        type, from.alternativeOf(value).ordinal(), Outgoing.arguments(from, value).toArray());
  }

  private Object build(TypeInfo type, int ordinal, Object... arguments) {
    Alternative alternative = type.alternative(ordinal);
    Object[] fields = new Object[arguments.length];
    Arrays.setAll(fields, index -> convert(type.fieldType(alternative, index), arguments[index]));
    return type.construct(alternative, fields);
  }

  private List<Object> elements(TypeInfo type, Collection<?> values) {
    List<Object> elements = new ArrayList<>(values.size());
    values.forEach(each -> elements.add(convert(type, each)));
    return elements;
  }

  static Object list(TypeInfo type, List<Object> elements) {
    return prepend(type, elements, type.construct(type.alternative(0), new Object[0]));
  }

  static Object prepend(TypeInfo type, List<Object> elements, Object tail) {
    Alternative cons = type.alternative(1);
    Object list = tail;
    for (int index = elements.size() - 1; index >= 0; index--) {
      list = type.construct(cons, new Object[] {elements.get(index), list});
    }
    return list;
  }

  private Object set(TypeInfo type, Collection<?> members) {
    return LibraryCollections.of(type)
        .setOf()
        .apply(type.argument(0), linked(type.argument(0), members));
  }

  private Object map(TypeInfo type, Map<?, ?> map) {
    List<? extends Map.Entry<?, ?>> entries = List.copyOf(map.entrySet());
    return LibraryCollections.of(type)
        .mapOf()
        .build(
            type.argument(0),
            type.argument(1),
            linked(type.argument(0), entries.stream().map(Map.Entry::getKey).toList()),
            linked(type.argument(1), entries.stream().map(Map.Entry::getValue).toList()));
  }

  private jmercury.list.List_1<Object> linked(TypeInfo type, Collection<?> values) {
    return LibraryCollections.linked(elements(type, values));
  }
}
