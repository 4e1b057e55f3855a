package dev.cinnabar.codegen.layout;

import com.palantir.javapoet.TypeName;
import dev.cinnabar.codegen.tree.Expression;
import dev.cinnabar.codegen.tree.Statement;
import dev.cinnabar.routines.form.Outcome;
import java.util.List;

/**
 * How inputs reach some code and how it answers. Code that backtracks takes a continuation as well,
 * gives it each solution, and answers as it does: either to stop the search or to go on.
 */
public sealed interface Convention permits MethodConvention, ClosureConvention {
  Outcome outcome();

  Bundle inputs();

  /** The values that a continuation takes. */
  Bundle solution();

  TypeName resultType();

  /** The statements that return these outputs. */
  List<Statement> answer(List<Value> outputs);

  /** What to return on failure, which in a search means to go on. */
  Expression failure();

  /** What to return to stop a search. */
  Expression stop();

  /** Whether a result is other than {@link #failure}. */
  Expression isSuccess(Expression result);

  /** The outputs in a result that is a success. */
  List<Value> outputs(Expression result);

  TypeName continuationType();

  /** A lambda over the carriers of {@link #solution}, as a continuation. */
  Expression continuation(Expression.Lambda lambda);

  /** Gives a continuation a solution. */
  Expression resume(Expression continuation, List<Value> outputs);
}
