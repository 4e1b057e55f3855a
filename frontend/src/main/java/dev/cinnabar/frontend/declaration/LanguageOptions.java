package dev.cinnabar.frontend.declaration;

import java.util.Set;

/** The flags that decide which programs are legal and what they mean. */
public record LanguageOptions(
    boolean inferTypes, boolean inferModes, boolean allowStubs, Set<String> traceFlags) {
  public static final LanguageOptions DEFAULT = new LanguageOptions(false, false, false, Set.of());
}
