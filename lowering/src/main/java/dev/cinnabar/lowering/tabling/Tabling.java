package dev.cinnabar.lowering.tabling;

import dev.cinnabar.analysis.procedure.CheckedModule;
import dev.cinnabar.analysis.procedure.Goal;
import dev.cinnabar.analysis.procedure.Goals;
import dev.cinnabar.analysis.procedure.Procedure;
import dev.cinnabar.analysis.typed.Variable;
import dev.cinnabar.frontend.declaration.PredicateDeclaration;
import dev.cinnabar.frontend.declaration.Program;
import dev.cinnabar.frontend.declaration.Signature;
import dev.cinnabar.frontend.declaration.TabledProcedure;
import dev.cinnabar.frontend.mode.Determinism;
import dev.cinnabar.frontend.mode.Flow;
import dev.cinnabar.frontend.source.Span;
import dev.cinnabar.frontend.symbol.ProcedureId;
import dev.cinnabar.frontend.type.Type;
import dev.cinnabar.lowering.effects.Effect;
import dev.cinnabar.lowering.effects.Effects;
import dev.cinnabar.lowering.support.GoalWriter;
import dev.cinnabar.routines.form.Shapes;
import dev.cinnabar.routines.library.LibraryPredicate;
import dev.cinnabar.routines.library.LibraryType;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Moves the clauses of a tabled procedure into a closure, which its table calls if it must.
 *
 * <pre>{@code
 * square(N) = N * N.
 * }</pre>
 *
 * <p>becomes
 *
 * <pre>{@code
 * square(N) = Answer :-
 *     begin(Table, ..., Call), inputs(Call, In), outputs(Call, Out),
 *     put_int(In, 0, N),
 *     Call((pred) is det :- put_int(Out, 0, N * N)),
 *     get_int(Out, 0, Answer).
 * }</pre>
 *
 * <p>The table runs the closure if the inputs are new, and either way succeeds once for each
 * answer, with that answer in the columns of the outputs. So the goals are the same for every kind
 * of tabling.
 */
public final class Tabling {
  private final Procedure procedure;
  private final TabledProcedure table;
  private final GoalWriter writer;
  private final Shapes shapes;

  private Tabling(Procedure procedure, TabledProcedure table, Program program) {
    this.procedure = procedure;
    this.table = table;
    this.writer = new GoalWriter(procedure, program);
    this.shapes = new Shapes(program);
  }

  public static CheckedModule run(CheckedModule module, Effects effects, Program program) {
    Map<ProcedureId, TabledProcedure> tables = new HashMap<>();
    module
        .storage()
        .tables()
        .forEach(each -> tables.put(new ProcedureId(each.predicate(), each.mode()), each));
    boolean maySuspend = effects.isAwareOf(Effect.SUSPENDS);
    List<Procedure> procedures = new ArrayList<>();
    for (Procedure procedure : module.procedures()) {
      Procedure checked = maySuspend ? Stratification.run(procedure, effects, program) : procedure;
      TabledProcedure table = tables.get(procedure.signature().id());
      procedures.add(
          table == null
              ? checked
              : new Tabling(withClauses(checked, procedures), table, program).wrap());
    }
    return module.withProcedures(procedures);
  }

  /** Foreign code must be a whole body, so it moves to a procedure of its own, which is added. */
  private static Procedure withClauses(Procedure procedure, List<Procedure> procedures) {
    if (!(procedure.body() instanceof Goal.Native)) {
      return procedure;
    }
    Signature tabled = procedure.signature();
    PredicateDeclaration declaration = tabled.declaration();
    String name =
        "%s_untabled_%s%d"
            .formatted(
                declaration.id().name(), declaration.id().kind().keyword(), tabled.id().mode());
    Signature bare = tabled.derived(name, declaration.argumentTypes(), tabled.flows());
    procedures.add(procedure.withSignature(bare));
    List<Type> types = Type.variablesNamed(declaration.typeVariables());
    return procedure.withBody(new Goal.Call(bare, types, procedure.parameters(), procedure.span()));
  }

  /**
   * The clauses keep the old arguments, and the procedure gets new ones. The clauses can outlast
   * the caller's bindings, so they take their inputs from the table's copy.
   */
  private Procedure wrap() {
    Signature signature = procedure.signature();
    TableColumns inputs = new TableColumns(writer, shapes, "Inputs");
    TableColumns outputs = new TableColumns(writer, shapes, "Outputs");
    Type.variablesNamed(signature.declaration().universal().variables()).forEach(inputs::putType);
    List<Variable> parameters = new ArrayList<>();
    for (Variable parameter : procedure.parameters()) {
      Flow flow = signature.flows().get(parameters.size());
      parameters.add(
          flow == Flow.IN
              ? inputs.receive(parameter, table.lookups().get(parameters.size()))
              : flow == Flow.OUT ? outputs.pass(parameter) : parameter);
    }
    List<Goal> goals = new ArrayList<>();
    Variable held = writer.fresh("Table", LibraryType.TABLE.of());
    Variable call = writer.freshClosure("Call");
    goals.add(writer.call(table.holder(), List.of(), held));
    goals.add(
        writer.call(
            LibraryPredicate.TABLE_BEGIN,
            held,
            writer.number(inputs.numberCount(), goals),
            writer.number(inputs.objectCount(), goals),
            writer.number(outputs.numberCount(), goals),
            writer.number(outputs.objectCount(), goals),
            call));
    goals.add(writer.call(LibraryPredicate.TABLE_INPUTS, call, inputs.tuple()));
    goals.add(writer.call(LibraryPredicate.TABLE_OUTPUTS, call, outputs.tuple()));
    goals.add(inputs.writing());
    Variable clauses = writer.freshClosure("Clauses");
    Determinism determinism = signature.determinism();
    Goal body = Goals.conjunction(inputs.reading(), procedure.body(), outputs.writing());
    goals.add(writer.thunk(clauses, determinism, body));
    goals.add(
        new Goal.CallClosure(call, List.of(clauses), List.of(Flow.IN), determinism, Span.NONE));
    goals.add(outputs.reading());
    return writer.finish(procedure, parameters, Goals.conjunction(goals));
  }
}
