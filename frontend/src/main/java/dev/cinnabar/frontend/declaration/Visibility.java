package dev.cinnabar.frontend.declaration;

/** The section of a module that holds a declaration. Submodules see both. */
public enum Visibility {
  EXPORTED,
  PRIVATE
}
