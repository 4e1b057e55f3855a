package dev.cinnabar.frontend.format;

import dev.cinnabar.frontend.term.Terms;
import java.util.Collections;
import java.util.List;
import java.util.OptionalLong;

/** A part of a format. One with a mistake takes the values for its stars before it throws. */
public sealed interface FormatPiece {
  /** Its characters in the format. */
  String written();

  /** The values that it takes, in order. */
  List<ValueKind> values();

  /** Text that stands for itself. */
  record Text(String written) implements FormatPiece {
    @Override
    public List<ValueKind> values() {
      return List.of();
    }
  }

  /** A percent sign, whose layout has no effect but to take values. */
  record Percent(String written, Layout layout) implements FormatPiece {
    @Override
    public List<ValueKind> values() {
      return layout.values();
    }
  }

  /** The conversion of a value, such as {@code %-8.2f}. */
  record Conversion(String written, Layout layout, char letter, ValueKind value)
      implements FormatPiece {
    @Override
    public List<ValueKind> values() {
      return Terms.append(layout.values(), List.of(value));
    }

    /** Whether it has no flags, no width and no precision. */
    public boolean isBare() {
      return written.length() == 2;
    }
  }

  /** A specifier that ends in an unknown character, or that the end of the format cuts short. */
  record Mistake(String written, Layout layout) implements FormatPiece {
    @Override
    public List<ValueKind> values() {
      return layout.values();
    }
  }

  /**
   * What stands between a percent sign and its conversion. An empty count is a star, which takes a
   * value. Where none is written, the width is 0 and the precision is {@link #NO_PRECISION}.
   */
  record Layout(String flags, OptionalLong width, OptionalLong precision) {
    public static final long NO_PRECISION = -1;

    List<ValueKind> values() {
      return Collections.nCopies(
          (width.isEmpty() ? 1 : 0) + (precision.isEmpty() ? 1 : 0), ValueKind.COUNT);
    }
  }
}
