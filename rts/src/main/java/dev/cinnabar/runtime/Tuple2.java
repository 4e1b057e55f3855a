package dev.cinnabar.runtime;

import java.io.Serializable;

/** A Mercury tuple of two. */
public record Tuple2<A, B>(A first, B second) implements Serializable {}
