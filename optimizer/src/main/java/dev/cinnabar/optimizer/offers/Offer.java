package dev.cinnabar.optimizer.offers;

import dev.cinnabar.routines.form.Routine;

/**
 * An optimised routine that other modules may copy. Unless it {@code mayInline}, they only
 * specialise or fuse it.
 */
public record Offer(Routine routine, boolean mayInline) {}
