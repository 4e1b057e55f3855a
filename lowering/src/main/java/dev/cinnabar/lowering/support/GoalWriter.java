package dev.cinnabar.lowering.support;

import static java.util.Objects.requireNonNull;

import dev.cinnabar.analysis.procedure.Goal;
import dev.cinnabar.analysis.procedure.Procedure;
import dev.cinnabar.analysis.typed.Functor;
import dev.cinnabar.analysis.typed.GroundTerm;
import dev.cinnabar.analysis.typed.Variable;
import dev.cinnabar.frontend.declaration.ModeDeclaration;
import dev.cinnabar.frontend.declaration.PredicateDeclaration;
import dev.cinnabar.frontend.declaration.Program;
import dev.cinnabar.frontend.declaration.Signature;
import dev.cinnabar.frontend.mode.Determinism;
import dev.cinnabar.frontend.mode.Flow;
import dev.cinnabar.frontend.mode.Mode;
import dev.cinnabar.frontend.source.Span;
import dev.cinnabar.frontend.symbol.CallableKind;
import dev.cinnabar.frontend.symbol.PredicateId;
import dev.cinnabar.frontend.symbol.ProcedureId;
import dev.cinnabar.frontend.symbol.Purity;
import dev.cinnabar.frontend.term.IntegerType;
import dev.cinnabar.frontend.type.Literal;
import dev.cinnabar.frontend.type.Type;
import dev.cinnabar.routines.library.LibraryPredicate;
import java.util.List;

/**
 * Writes the goals that a pass adds to one procedure, most of them calls of a private module of the
 * library.
 */
public final class GoalWriter {
  private final Program program;

  private final Span span;
  private int variableCount;

  public GoalWriter(Procedure procedure, Program program) {
    this.program = program;

    this.span = procedure.span();
    this.variableCount = procedure.variableCount();
  }

  public Variable fresh(String name, Type type) {
    return new Variable(variableCount++, name, type);
  }

  /** A procedure with another body, which may use the variables made here. */
  public Procedure finish(Procedure procedure, List<Variable> parameters, Goal body) {
    return new Procedure(
        procedure.signature(), parameters, procedure.existentialTypes(), body, variableCount, span);
  }

  /** A variable, with the goal that binds it to a number added to some goals. */
  public Variable number(long value, List<Goal> goals) {
    Variable variable = fresh("", Type.INT);
    Functor literal = new Functor.Primitive(new Literal.IntegerValue(value, IntegerType.INT));
    goals.add(new Goal.Constant(variable, new GroundTerm(Type.INT, literal, List.of())));
    return variable;
  }

  public Goal call(LibraryPredicate callee, Variable... arguments) {
    return call(callee, List.of(), arguments);
  }

  public Goal call(LibraryPredicate callee, List<Type> types, Variable... arguments) {
    return call(callee.id(), types, arguments);
  }

  /** Calls the first mode of a predicate whose outputs are all {@code out}. */
  public Goal call(PredicateId callee, List<Type> types, Variable... arguments) {
    PredicateDeclaration declaration = program.predicate(callee);
    ModeDeclaration mode = declaration.modes().get(0);
    List<Flow> flows =
        mode.arguments().stream().map(each -> each.equals(Mode.OUT) ? Flow.OUT : Flow.IN).toList();
    Signature signature =
        new Signature(
            new ProcedureId(callee, 0), declaration, flows, requireNonNull(mode.determinism()));
    return new Goal.Call(signature, types, List.of(arguments), span);
  }

  public Variable freshClosure(String name) {
    return fresh(
        name, new Type.HigherOrder(CallableKind.PREDICATE, Purity.IMPURE, List.of(), null));
  }

  /** Binds a variable to an impure closure without arguments. */
  public Goal thunk(Variable variable, Determinism determinism, Goal body) {
    return new Goal.Lambda(variable, List.of(), List.of(), determinism, true, body, span);
  }
}
