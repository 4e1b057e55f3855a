package dev.cinnabar.routines.form;

import dev.cinnabar.routines.library.LibraryType;
import java.util.Objects;

/** The shape and the tags of the library's lists. */
public final class Lists {
  public static final Shape SHAPE = new Shape.Union(LibraryType.LIST.symbol());
  public static final Tag.Variant NIL = new Tag.Variant(LibraryType.LIST.symbol(), 0, "[]", SHAPE);
  public static final Tag.Variant CONS =
      new Tag.Variant(LibraryType.LIST.symbol(), 1, "[|]", SHAPE);
  public static final Constant EMPTY = Constant.of(NIL);

  public static final Operation BUILD = new Operation.Build(CONS);
  public static final Operation HEAD = new Operation.Field(CONS, 0);
  public static final Operation TAIL = new Operation.Field(CONS, 1);

  private Lists() {}

  /** What a switch on a list does for one of the two tags. */
  public static Step arm(Step.Switch selection, Tag tag) {
    return selection.cases().stream()
        .filter(each -> each.tags().contains(tag))
        .map(Step.Case::body)
        .findFirst()
        .orElseGet(() -> Objects.requireNonNull(selection.otherwise()));
  }
}
