package dev.cinnabar.frontend.declaration;

import dev.cinnabar.frontend.foreign.ForeignCode;
import dev.cinnabar.frontend.source.Span;
import dev.cinnabar.frontend.symbol.Symbol;
import java.util.List;

/** The definition of one mode of a predicate by other means than clauses. */
public sealed interface NativeBody {
  <R> R accept(Visitor<R> visitor);

  /** Handles every kind, so that a new one is a compile error until it is handled too. */
  interface Visitor<R> {
    R visitForeign(Foreign body);

    R visitExternal(External body);

    R visitMethod(Method body);

    R visitReadMutable(ReadMutable body);

    R visitWriteMutable(WriteMutable body);

    R visitCast(Cast body);
  }

  /** A Java {@code foreign_proc}, with the name that its code has for each argument. */
  record Foreign(String code, List<String> argumentNames, boolean intAsLong, Span span)
      implements NativeBody {
    /** The variable in which semidet code says whether it succeeded. */
    public static final String SUCCESS = ForeignCode.SUCCESS;

    public static boolean setsSuccess(String code) {
      return ForeignCode.setsSuccess(code);
    }

    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visitForeign(this);
    }
  }

  /** {@code pragma external_pred} or {@code external_func}: in the library, an intrinsic. */
  record External() implements NativeBody {

    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visitExternal(this);
    }
  }

  /** A method, which calls its instance's definition. */
  record Method(Symbol typeClass, int index) implements NativeBody {

    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visitMethod(this);
    }
  }

  /** Binds the only argument to the value of a mutable of this module. */
  record ReadMutable(String name) implements NativeBody {

    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visitReadMutable(this);
    }
  }

  /** Stores the only argument in a mutable of this module. */
  record WriteMutable(String name) implements NativeBody {

    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visitWriteMutable(this);
    }
  }

  /** Returns the first argument as the second, whose type has the same representation. */
  record Cast() implements NativeBody {

    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visitCast(this);
    }
  }
}
