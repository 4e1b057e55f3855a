package dev.cinnabar.runtime.internal;

/** A boxed value with its type. */
public record TypedValue(TypeInfo type, Object value) {}
