package dev.cinnabar.optimizer.reuse;

import dev.cinnabar.routines.form.Tag;

/** A field of the cells with some tag. It {@code recurs} if it holds a value of their own type. */
public record Selector(Tag tag, int index, boolean recurs) {}
