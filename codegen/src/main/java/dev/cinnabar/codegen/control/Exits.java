package dev.cinnabar.codegen.control;

import dev.cinnabar.codegen.layout.Convention;
import dev.cinnabar.codegen.names.RuntimeClasses;
import dev.cinnabar.codegen.tree.Expression;
import dev.cinnabar.codegen.tree.Label;
import dev.cinnabar.codegen.tree.Statement;
import dev.cinnabar.routines.form.Outcome;
import dev.cinnabar.routines.form.Step;
import java.util.List;

/**
 * How control leaves the code being generated: on failure, and when a continuation has asked to
 * stop the search. A lambda has exits of its own.
 */
record Exits(Statement fail, Statement stop) {
  static final Statement UNREACHABLE =
      new Statement.Throw(Expression.call(RuntimeClasses.SOFTWARE_ERROR, "unreachable"));

  /** The exits of a body that answers by a convention. */
  static Exits of(Convention convention) {
    Outcome outcome = convention.outcome();
    Statement fail = new Statement.Return(convention.failure());
    if (outcome.backtracks()) {
      return new Exits(fail, new Statement.Return(convention.stop()));
    }
    return new Exits(outcome.canFail() ? fail : UNREACHABLE, UNREACHABLE);
  }

  Exits failingTo(Label label) {
    return new Exits(new Statement.Break(label), stop);
  }

  /**
   * The exits of a search that a step follows. If that cannot succeed, nothing stops the search,
   * and Java must not see a way out that skips the outputs.
   */
  Exits before(Step rest) {
    return rest.outcome().canSucceed() ? this : new Exits(fail, fail);
  }

  /** Ends a path with a search, which either was stopped or has no more solutions. */
  void afterSearch(Expression stopped, List<Statement> out) {
    out.add(Statement.when(stopped, stop));
    out.add(fail);
  }
}
