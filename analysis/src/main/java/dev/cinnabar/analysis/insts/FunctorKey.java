package dev.cinnabar.analysis.insts;

import dev.cinnabar.analysis.typed.Functor;
import java.util.Collections;
import java.util.List;

/** What tells the functors of one type apart in a bound inst. */
public record FunctorKey(String name, int arity) {
  public static FunctorKey of(Functor functor) {
    return new FunctorKey(functor.key(), functor.arity());
  }

  /** The functor as a pattern, such as {@code circle(_)} or {@code [_ | _]}. */
  @Override
  public String toString() {
    return applied(Collections.nCopies(arity, "_"));
  }

  /** The functor applied to some patterns. */
  public String applied(List<String> arguments) {
    if (name.equals("[|]") && arity == 2) {
      String tail = arguments.get(1);
      String rest =
          tail.equals("[]")
              ? "]"
              : tail.startsWith("[") ? ", " + tail.substring(1) : " | " + tail + "]";
      return "[" + arguments.get(0) + rest;
    } else if (name.equals("{}")) {
      return "{" + String.join(", ", arguments) + "}";
    }
    return arity == 0 ? name : name + "(" + String.join(", ", arguments) + ")";
  }
}
