package dev.cinnabar.frontend.format;

import java.util.List;

/** What a format can ask for, with the constructors of {@code string.poly_type} that supply it. */
public enum ValueKind {
  /** A width or a precision. */
  COUNT("i"),
  STRING("s"),
  CHARACTER("c"),
  SIGNED("i i8 i16 i32 i64"),
  /** The bits of any integer. */
  UNSIGNED("u u8 u16 u32 u64 i i8 i16 i32 i64"),
  FLOAT("f");

  private final String constructors;

  ValueKind(String constructors) {
    this.constructors = constructors;
  }

  public boolean accepts(String constructor) {
    return all().contains(constructor);
  }

  /** The constructor that one would expect. */
  public String usualConstructor() {
    return all().get(0);
  }

  private List<String> all() {
    return List.of(constructors.split(" "));
  }
}
