package dev.cinnabar.optimizer.reuse;

import dev.cinnabar.routines.form.Tag;
import org.jspecify.annotations.Nullable;

/** A field of the cells with some tag. It {@code recurs} if it holds a value of their own type. */
public record Selector(Tag tag, int index, boolean recurs) {
  /** That of a tag is costly, and the analysis does little but look fields up. */
  @Override
  public int hashCode() {
    return 31 * index + (tag instanceof Tag.Variant variant ? variant.ordinal() : 0);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Selector that && index == that.index && tag.equals(that.tag);
  }
}
