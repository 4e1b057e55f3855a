package dev.cinnabar.runtime.internal;

/** Says that a compiled module does not fit what is on the class path, and so will not run. */
final class StaleModuleError extends LinkageError {
  private static final long serialVersionUID = 1L;

  private StaleModuleError(String message) {
    super(message);
  }

  static StaleModuleError ofChange(String module, String dependency) {
    return new StaleModuleError(
        "the Mercury module `%s` relies on a type, a signature or an effect of `%s` that has changed since it was compiled; rebuild the jar that holds `%1$s` against this `%2$s`"
            .formatted(module, dependency));
  }

  static StaleModuleError ofAbsence(String module, String dependency) {
    return new StaleModuleError(
        "the Mercury module `%s` needs `%s`, which is not on the class path, or was compiled by an earlier Cinnabar or into another package; add the jar that holds `%2$s`, or rebuild both"
            .formatted(module, dependency));
  }

  static StaleModuleError ofEarlierFormat(String module) {
    return new StaleModuleError(
        "the first copy of the Mercury module `%s` on the class path was compiled by an earlier Cinnabar; rebuild the jar that holds it"
            .formatted(module));
  }

  static StaleModuleError ofLibrary(String module) {
    return new StaleModuleError(
        "the Mercury module `%s` was compiled with another build of cinnabar-library or cinnabar-rts than the first on the class path; rebuild the jar that holds `%1$s` with this version of Cinnabar"
            .formatted(module));
  }
}
