package dev.cinnabar.analysis.modes;

import dev.cinnabar.analysis.typed.Variable;
import dev.cinnabar.frontend.diagnostic.Diagnostic;
import java.util.Collection;
import java.util.List;
import java.util.function.Supplier;

/** A goal cannot run where it is. Most of these only delay it, so the message is made on demand. */
final class Blocked extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private final transient Collection<Variable> waitsFor;
  private final transient Collection<Variable> lacks;
  private final transient Supplier<Diagnostic> reason;

  /**
   * The goal is worth another try when one of {@code waitsFor} has changed. {@code lacks} are the
   * unbound variables that are to blame, if that is the trouble.
   */
  Blocked(Collection<Variable> waitsFor, Collection<Variable> lacks, Supplier<Diagnostic> reason) {
    super(null, null, false, false);
    this.waitsFor = waitsFor;
    this.lacks = lacks;
    this.reason = reason;
  }

  static Blocked lacking(Variable variable, Supplier<Diagnostic> reason) {
    return new Blocked(List.of(variable), List.of(variable), reason);
  }

  static Blocked on(Variable variable, Supplier<Diagnostic> reason) {
    return new Blocked(List.of(variable), List.of(), reason);
  }

  Collection<Variable> waitsFor() {
    return waitsFor;
  }

  Collection<Variable> lacks() {
    return lacks;
  }

  Diagnostic diagnostic() {
    return reason.get();
  }
}
