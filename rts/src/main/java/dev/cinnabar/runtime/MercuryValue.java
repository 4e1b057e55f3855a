package dev.cinnabar.runtime;

import java.io.Serializable;

/**
 * A value of a Mercury type that has a class of its own. It never changes, so threads can share it.
 * Its serial form is only for JVMs that run the same build.
 */
public interface MercuryValue extends Serializable {}
