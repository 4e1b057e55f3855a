package dev.cinnabar.routines.form;

import dev.cinnabar.frontend.declaration.Program;
import dev.cinnabar.frontend.declaration.TypeDefinition;
import dev.cinnabar.frontend.symbol.Symbol;
import dev.cinnabar.frontend.term.IntegerType;
import dev.cinnabar.frontend.type.Type;
import dev.cinnabar.routines.library.LibraryType;
import java.util.Map;

/**
 * An argument as foreign code sees it. {@code javaType} is its type there, or empty if that is the
 * type that its shape has in generated code.
 */
public record ForeignVariable(String name, Passing passing, String javaType, Type type) {
  private static final Map<Symbol, String> ENUMERATIONS =
      Map.of(
          LibraryType.BOOL.symbol(),
          "jmercury.bool.Bool_0",
          LibraryType.COMPARISON_RESULT.symbol(),
          "jmercury.builtin.Comparison_result_0");

  private static final Map<Shape, String> BOXES =
      Map.of(
          Shape.Basic.BOOLEAN, "Boolean",
          Shape.Basic.BYTE, "Byte",
          Shape.Basic.SHORT, "Short",
          Shape.Basic.CHAR, "Character",
          Shape.Basic.INT, "Integer",
          Shape.Basic.LONG, "Long",
          Shape.Basic.FLOAT, "Float",
          Shape.Basic.DOUBLE, "Double",
          Shape.Basic.STRING, "String");

  /** How the value differs between Mercury and foreign code. */
  public enum Passing {
    UNCHANGED,
    /** An {@code int}, which has 32 bits in foreign code. */
    NARROWED,
    /** A {@code uint}, which has 32 bits in foreign code. */
    NARROWED_UNSIGNED,
    /** A reference of a foreign type, which may be null in foreign code. */
    OPAQUE,
    /** A list, a tuple or a constant, which the runtime gives the form that the manual says. */
    CONVERTED,
    /** A bitmap, whose bytes foreign code shares. */
    BITMAP
  }

  /** A type_info or a dictionary. */
  public static ForeignVariable evidence(String name) {
    return new ForeignVariable(name, Passing.UNCHANGED, "", Type.VOID);
  }

  /** With {@code isNative}, for {@code int_as_long}, every value is passed as it is held. */
  public static ForeignVariable of(String name, Type type, boolean isNative, Program program) {
    TypeDefinition.Body body = program.definitionOf(type).map(TypeDefinition::body).orElse(null);
    Shape shape = new Shapes(program).of(type);
    if (body instanceof TypeDefinition.Solver solver && !shape.isUnknown()) {
      return of(name, program.expand(solver.representation()), isNative, program);
    } else if (!isNative && LibraryType.BITMAP.matches(type)) {
      return new ForeignVariable(name, Passing.BITMAP, "jmercury.runtime.MercuryBitmap", type);
    } else if (body instanceof TypeDefinition.Foreign foreign && shape.isUnknown()) {
      return new ForeignVariable(name, Passing.OPAQUE, foreign.javaType(), type);
    } else if (isNative) {
      return new ForeignVariable(name, Passing.UNCHANGED, "", type);
    } else if (type.equals(Type.INT) || type.equals(Type.integer(IntegerType.UINT))) {
      return new ForeignVariable(
          name, type.equals(Type.INT) ? Passing.NARROWED : Passing.NARROWED_UNSIGNED, "int", type);
    }
    String converted = convertedType(type, shape, program);
    return new ForeignVariable(
        name, converted.isEmpty() ? Passing.UNCHANGED : Passing.CONVERTED, converted, type);
  }

  private static String convertedType(Type type, Shape shape, Program program) {
    if (LibraryType.LIST.matches(type)) {
      return "jmercury.list.List_1<" + elementType(type.arguments().get(0), program) + ">";
    } else if (shape == Shape.Basic.INT
        && type instanceof Type.Named named
        && program.definitionOf(type).filter(each -> !each.constructors().isEmpty()).isPresent()) {
      return ENUMERATIONS.getOrDefault(named.symbol(), "jmercury.runtime.MercuryEnum");
    }
    return type instanceof Type.Tuple ? "java.lang.Object[]" : "";
  }

  private static String elementType(Type type, Program program) {
    ForeignVariable element = of("", type, false, program);
    return switch (element.passing) {
      case NARROWED, NARROWED_UNSIGNED -> "java.lang.Integer";
      case UNCHANGED -> "java.lang." + BOXES.getOrDefault(new Shapes(program).of(type), "Object");
      case OPAQUE, CONVERTED -> element.javaType;
      case BITMAP -> "java.lang.Object";
    };
  }
}
