package dev.cinnabar.frontend.type;

import dev.cinnabar.frontend.symbol.ModuleName;
import dev.cinnabar.frontend.symbol.Symbol;
import dev.cinnabar.frontend.term.IntegerType;
import java.util.List;

/**
 * The constants of {@link Type}. They are apart from it since each of its records initialises it:
 * were it to make a record in turn, two threads could wait for each other for ever.
 */
public sealed interface BuiltinTypes permits Type {
  Type.Named INT = Type.integer(IntegerType.INT);
  Type.Named FLOAT = builtin("float");
  Type.Named STRING = builtin("string");
  Type.Named CHARACTER = builtin("character");
  Type.Named VOID = builtin("void");
  Type.Named IO = new Type.Named(new Symbol(ModuleName.of("io"), "state", 0), List.of());

  /** Stands for a type with a reported mistake. Clauses that meet it are not checked further. */
  Type.Named BROKEN = builtin("?");

  private static Type.Named builtin(String name) {
    return new Type.Named(new Symbol(ModuleName.BUILTIN, name, 0), List.of());
  }
}
