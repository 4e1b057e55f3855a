package dev.cinnabar.runtime.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.NoSuchElementException;
import java.util.stream.IntStream;
import jmercury.bool;
import jmercury.builtin;
import jmercury.list;
import jmercury.runtime.MercuryEnum;
import org.jspecify.annotations.Nullable;

/** Converts between values as Mercury holds them and as the manual gives them to foreign code. */
public final class ForeignForms {
  private ForeignForms() {}

  /** A list that Mercury holds, whose elements are converted as foreign code reads them. */
  private static final class HeldList extends list.List_1<Object> {
    private final TypeInfo type;
    private final Object cell;

    HeldList(TypeInfo type, Object cell) {
      this.type = type;
      this.cell = cell;
    }

    @Override
    protected boolean isEmpty() {
      return type.alternativeOf(cell).arity() == 0;
    }

    @Override
    @SuppressWarnings("NullAway") // A value of a foreign type can be null.
    protected Object head() {
      return toForeign(type.argument(0), field(0));
    }

    @Override
    protected HeldList tail() {
      return new HeldList(type, field(1));
    }

    private Object field(int index) {
      if (isEmpty()) {
        throw new NoSuchElementException("the empty list has no head and no tail");
      }
      return type.argumentsOf(cell)[index].value();
    }
  }

  @SuppressWarnings({
    "unchecked",
    "TypeParameterUnusedInFormals"
  }) // The generator knows the foreign form of the type.
  public static <T> @Nullable T toForeign(TypeInfo type, Object value) {
    return (T)
        switch (type.kind()) {
          case INT -> (Object) ForeignType.narrow((long) value);
          case UINT -> (Object) ForeignType.narrowUnsigned((long) value);
          case TUPLE ->
              Arrays.stream(type.argumentsOf(value))
                  .map(each -> toForeign(each.type(), each.value()))
                  .toArray();
          case UNION ->
              JavaForm.of(type) == JavaForm.LIST
                  ? new HeldList(type, value)
                  : value instanceof Integer ordinal ? constant(type, ordinal) : value;
          default -> ForeignType.unwrap(value);
        };
  }

  private static MercuryEnum constant(TypeInfo type, int ordinal) {
    if (JavaForm.of(type) == JavaForm.BOOLEAN) {
      return ordinal == 0 ? bool.NO : bool.YES;
    } else if (type.constructor().module().equals(Types.BUILTIN)) {
      return List.of(builtin.COMPARE_EQUAL, builtin.COMPARE_LESS, builtin.COMPARE_GREATER)
          .get(ordinal);
    }
    return MercuryEnum.of(ordinal);
  }

  public static Object fromForeign(TypeInfo type, @Nullable Object value) {
    if (value == null) {
      if (type.kind() != TypeKind.FOREIGN) {
        throw new SoftwareError("foreign code gave null for a value of type " + type);
      }
      return ForeignType.wrap(null);
    }
    return switch (type.kind()) {
      case INT -> ((Number) value).longValue();
      case UINT -> Integer.toUnsignedLong((int) value);
      case TUPLE ->
          IntStream.range(0, type.argumentCount())
              .mapToObj(at -> fromForeign(type.argument(at), ((Object[]) value)[at]))
              .toArray();
      case UNION ->
          value instanceof list.List_1<?> cells
              ? list(type, cells)
              : value instanceof MercuryEnum constant ? (Object) constant.MR_value : value;
      default -> value;
    };
  }

  private static Object list(TypeInfo type, list.List_1<?> cells) {
    List<Object> elements = new ArrayList<>();
    list.List_1<?> rest = cells;
    for (; !(rest instanceof HeldList) && !list.is_empty(rest); rest = list.det_tail(rest)) {
      elements.add(fromForeign(type.argument(0), list.det_head(rest)));
    }
    return rest instanceof HeldList held
        ? Incoming.prepend(type, elements, held.cell)
        : Incoming.list(type, elements);
  }
}
