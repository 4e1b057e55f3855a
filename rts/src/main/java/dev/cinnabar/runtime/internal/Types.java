package dev.cinnabar.runtime.internal;

/** The types that the language has built in. */
public final class Types {
  static final String BUILTIN = "builtin";

  public static final TypeConstructor INT = new PrimitiveType.Int();
  public static final TypeConstructor INT8 = new PrimitiveType(TypeKind.INT8, "int8");
  public static final TypeConstructor INT16 = new PrimitiveType(TypeKind.INT16, "int16");
  public static final TypeConstructor INT32 = new PrimitiveType(TypeKind.INT32, "int32");
  public static final TypeConstructor INT64 = new PrimitiveType(TypeKind.INT64, "int64");
  public static final TypeConstructor UINT = new PrimitiveType(TypeKind.UINT, "uint");
  public static final TypeConstructor UINT8 = new PrimitiveType(TypeKind.UINT8, "uint8");
  public static final TypeConstructor UINT16 = new PrimitiveType(TypeKind.UINT16, "uint16");
  public static final TypeConstructor UINT32 = new PrimitiveType(TypeKind.UINT32, "uint32");
  public static final TypeConstructor UINT64 = new PrimitiveType(TypeKind.UINT64, "uint64");
  public static final TypeConstructor FLOAT = new PrimitiveType(TypeKind.FLOAT, "float");
  public static final TypeConstructor STRING = new PrimitiveType(TypeKind.STRING, "string");
  public static final TypeConstructor CHARACTER =
      new PrimitiveType(TypeKind.CHARACTER, "character");
  public static final TypeConstructor VOID = new IncomparableType(TypeKind.VOID, "void", 0);

  private Types() {}

  public static TypeConstructor tuple(int arity) {
    return new TupleType(arity);
  }

  public static TypeConstructor predicate(int arity) {
    return new IncomparableType(TypeKind.PREDICATE, "pred", arity);
  }

  /** The arity counts the result. */
  public static TypeConstructor function(int arity) {
    return new IncomparableType(TypeKind.FUNCTION, "func", arity);
  }

  /** In a template, a parameter of the type, counted from 1. */
  public static TypeInfo parameter(int number) {
    return new TypeVariable(TypeKind.UNIVERSAL_VARIABLE, number);
  }

  /** In a template, a type that the constructor hides, counted from 1. */
  public static TypeInfo hidden(int number) {
    return new TypeVariable(TypeKind.EXISTENTIAL_VARIABLE, number);
  }
}
