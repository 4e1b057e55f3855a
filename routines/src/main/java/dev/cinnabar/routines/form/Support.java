package dev.cinnabar.routines.form;

import dev.cinnabar.frontend.symbol.ModuleName;
import dev.cinnabar.routines.library.LibraryModules;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The routines of the library that the optimiser calls in place of others, on text and lists. */
public enum Support {
  STRING_GAP(
      LibraryModules.PRIVATE_FORMAT, Shape.Basic.STRING, Shape.Basic.STRING, Shape.Basic.LONG),
  INT_GAP(LibraryModules.PRIVATE_FORMAT, Shape.Basic.STRING, Shape.Basic.LONG, Shape.Basic.LONG),
  ZERO_PADDED(
      LibraryModules.PRIVATE_FORMAT, Shape.Basic.STRING, Shape.Basic.LONG, Shape.Basic.LONG),
  WITH_PLACES(
      LibraryModules.PRIVATE_FORMAT, Shape.Basic.STRING, Shape.Basic.DOUBLE, Shape.Basic.LONG),

  SOURCE(LibraryModules.PRIVATE_CHARS, Shape.Basic.OBJECT, Shape.Basic.STRING),
  CHAR_COUNT(LibraryModules.PRIVATE_CHARS, Shape.Basic.LONG, Shape.Basic.OBJECT),
  CHAR_AT(LibraryModules.PRIVATE_CHARS, Shape.Basic.INT, Shape.Basic.OBJECT, Shape.Basic.LONG),
  TEXT_BETWEEN(
      LibraryModules.PRIVATE_CHARS,
      Shape.Basic.STRING,
      Shape.Basic.OBJECT,
      Shape.Basic.LONG,
      Shape.Basic.LONG),
  CHARS_BETWEEN(
      LibraryModules.PRIVATE_CHARS,
      Lists.SHAPE,
      Shape.Basic.OBJECT,
      Shape.Basic.LONG,
      Shape.Basic.LONG),
  CHARS_FROM(LibraryModules.PRIVATE_CHARS, Lists.SHAPE, Shape.Basic.OBJECT, Shape.Basic.LONG),

  BUILDER(LibraryModules.PRIVATE_ACCUMULATOR, Shape.Basic.OBJECT, Shape.Basic.STRING),
  ADD_STRING(
      LibraryModules.PRIVATE_ACCUMULATOR,
      Shape.Basic.OBJECT,
      Shape.Basic.OBJECT,
      Shape.Basic.STRING),
  ADD_CHAR(
      LibraryModules.PRIVATE_ACCUMULATOR, Shape.Basic.OBJECT, Shape.Basic.OBJECT, Shape.Basic.INT),
  ADD_CHARS(
      LibraryModules.PRIVATE_ACCUMULATOR, Shape.Basic.OBJECT, Shape.Basic.OBJECT, Lists.SHAPE),
  ADD_INT(
      LibraryModules.PRIVATE_ACCUMULATOR, Shape.Basic.OBJECT, Shape.Basic.OBJECT, Shape.Basic.LONG),
  EXTENT(LibraryModules.PRIVATE_ACCUMULATOR, Shape.Basic.LONG, Shape.Basic.OBJECT),
  REWIND(LibraryModules.PRIVATE_ACCUMULATOR, null, Shape.Basic.OBJECT, Shape.Basic.LONG),
  BUILT(LibraryModules.PRIVATE_ACCUMULATOR, Shape.Basic.STRING, Shape.Basic.OBJECT),
  FROM_CHARS(LibraryModules.PRIVATE_ACCUMULATOR, Shape.Basic.STRING, Shape.Basic.STRING),
  BUILT_FROM_CHARS(LibraryModules.PRIVATE_ACCUMULATOR, Shape.Basic.STRING, Shape.Basic.OBJECT),
  BUILT_FROM_REV_CHARS(LibraryModules.PRIVATE_ACCUMULATOR, Shape.Basic.STRING, Shape.Basic.OBJECT),

  /** The library has dropped its type_info, so only other modules can use this header. */
  JOINED_BACKWARDS(LibraryModules.PRIVATE_ACCUMULATOR, Lists.SHAPE, Lists.SHAPE);

  /**
   * These stand where no call stood before. If they could not move, they would spoil tail calls.
   */
  private static final Map<String, Header> TOTAL =
      Stream.of(CHAR_COUNT, CHAR_AT, CHARS_FROM, BUILT, JOINED_BACKWARDS)
          .collect(
              Collectors.toUnmodifiableMap(each -> each.header.id().name(), each -> each.header));

  private final Header header;

  Support(ModuleName module, @Nullable Shape output, Shape... inputs) {
    RoutineId id = new RoutineId(module, name().toLowerCase(Locale.ROOT), "");
    header = new Header(id, List.of(inputs), Stream.ofNullable(output).toList(), Outcome.DET);
  }

  static boolean isTotal(Header callee) {
    return callee.equals(TOTAL.get(callee.id().name()));
  }

  public Step.Apply compute(Local output, Operand... inputs) {
    return Step.compute(output, new Operation.Call(header), inputs);
  }

  public Step.Apply perform(Operand... inputs) {
    return Step.perform(new Operation.Call(header), inputs);
  }

  /** Adds a call to some steps, and gives its result. */
  public Local addTo(List<Step> steps, LocalSupply supply, Operand... inputs) {
    Local result = supply.fresh(header.outputs().get(0));
    steps.add(compute(result, inputs));
    return result;
  }
}
