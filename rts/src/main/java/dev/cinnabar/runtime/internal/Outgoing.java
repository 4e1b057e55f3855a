package dev.cinnabar.runtime.internal;

import static java.util.Objects.requireNonNull;

import dev.cinnabar.runtime.Tuple2;
import dev.cinnabar.runtime.Tuple3;
import java.util.ArrayList;
import java.util.List;

/** Gives a Mercury value its Java form. Nothing is copied: collections become views. */
final class Outgoing {
  private static final ClassValue<Object[]> CONSTANTS =
      new ClassValue<>() {
        @Override
        protected Object[] computeValue(Class<?> type) {
          return requireNonNull(type.getEnumConstants());
        }
      };

  private Outgoing() {}

  static Object convert(TypeInfo type, Object value) {
    return switch (JavaForm.of(type)) {
      case PLAIN -> value;
      case FOREIGN ->
          ForeignType.unwrap(value) == null ? new Opaque(new TypedValue(type, value)) : value;
      case ENUM ->
          CONSTANTS.get(type.constructor().javaClass())[type.alternativeOf(value).ordinal()];
      case WRAPPER -> wrap(type, value);
      case BOOLEAN -> type.alternativeOf(value).name().equals("yes");
      case LIST -> new ListView<>(new TypedValue(type, value));
      case SET -> new SetView<>(new TypedValue(type, value));
      case MAP -> new MapView<>(new TypedValue(type, value));
      case OPTIONAL -> arguments(type, value).stream().findFirst();
      case ENTRY, TUPLE -> group(type, arguments(type, value));
    };
  }

  static List<Object> arguments(TypeInfo type, Object value) {
    List<Object> arguments = new ArrayList<>();
    for (TypedValue argument : type.argumentsOf(value)) {
      arguments.add(convert(argument.type(), argument.value()));
    }
    return arguments;
  }

  private static Object group(TypeInfo type, List<Object> parts) {
    if (type.kind() != TypeKind.TUPLE) {
      return new java.util.AbstractMap.SimpleImmutableEntry<>(parts.get(0), parts.get(1));
    }
    return parts.size() == 2
        ? new Tuple2<>(parts.get(0), parts.get(1))
        : new Tuple3<>(parts.get(0), parts.get(1), parts.get(2));
  }

  private static Object wrap(TypeInfo type, Object value) {
    return type.constructor().javaClass() == null
        ? new Opaque(new TypedValue(type, value))
        : WrapperClass.of(type.constructor()).wrap(type, value);
  }
}
