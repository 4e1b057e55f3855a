package dev.cinnabar.runtime;

import java.io.Serializable;

/** A Mercury tuple of three. */
public record Tuple3<A, B, C>(A first, B second, C third) implements Serializable {}
