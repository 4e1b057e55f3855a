package dev.cinnabar.frontend.declaration;

import dev.cinnabar.frontend.foreign.ForeignCode;
import dev.cinnabar.frontend.source.Span;
import dev.cinnabar.frontend.symbol.Symbol;
import java.util.List;

/** The definition of one mode of a predicate by other means than clauses. */
public sealed interface NativeBody {
  /** A Java {@code foreign_proc}, with the name that its code has for each argument. */
  record Foreign(String code, List<String> argumentNames, boolean intAsLong, Span span)
      implements NativeBody {
    /** The variable in which semidet code says whether it succeeded. */
    public static final String SUCCESS = ForeignCode.SUCCESS;

    public static boolean setsSuccess(String code) {
      return ForeignCode.setsSuccess(code);
    }
  }

  /** {@code pragma external_pred} or {@code external_func}: in the library, an intrinsic. */
  record External() implements NativeBody {}

  /** A method, which calls its instance's definition. */
  record Method(Symbol typeClass, int index) implements NativeBody {}

  /** Binds the only argument to the value of a mutable of this module. */
  record ReadMutable(String name) implements NativeBody {}

  /** Stores the only argument in a mutable of this module. */
  record WriteMutable(String name) implements NativeBody {}

  /** Returns the first argument as the second, whose type has the same representation. */
  record Cast() implements NativeBody {}
}
