package dev.cinnabar.lowering.inspect;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.cinnabar.analysis.procedure.Goal;
import dev.cinnabar.analysis.procedure.Goals;
import dev.cinnabar.analysis.procedure.Procedure;
import dev.cinnabar.analysis.typed.Variable;
import dev.cinnabar.frontend.declaration.PredicateDeclaration;
import dev.cinnabar.frontend.declaration.Signature;
import dev.cinnabar.frontend.declaration.Visibility;
import dev.cinnabar.frontend.mode.Determinism;
import dev.cinnabar.frontend.mode.Flow;
import dev.cinnabar.frontend.source.Span;
import dev.cinnabar.frontend.symbol.CallableKind;
import dev.cinnabar.frontend.symbol.ModuleName;
import dev.cinnabar.frontend.symbol.PredicateId;
import dev.cinnabar.frontend.symbol.ProcedureId;
import dev.cinnabar.frontend.symbol.Purity;
import dev.cinnabar.frontend.symbol.Symbol;
import dev.cinnabar.frontend.type.Quantifier;
import dev.cinnabar.frontend.type.Type;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;

/** Each body is that of {@code p(In::in, Out::out)}. */
class ProcedureCheckerTest {
  private static final Variable IN = new Variable(0, "In", Type.INT);
  private static final Variable OUT = new Variable(1, "Out", Type.INT);
  private static final Variable OTHER = new Variable(2, "Other", Type.INT);
  private static final Variable WORLD = new Variable(3, "World", Type.IO);
  private static final Goal COPY = new Goal.Assign(OUT, IN);
  private static final Goal TEST = new Goal.Test(IN, IN, false);
  private static final Goal SEARCH = new Goal.Disjunction(List.of(COPY, COPY), Determinism.MULTI);

  private static String fault(Goal body) {
    PredicateId id =
        new PredicateId(CallableKind.PREDICATE, new Symbol(ModuleName.of("m"), "p", 2));
    Quantifier none = new Quantifier(List.of(), List.of());
    PredicateDeclaration declaration =
        new PredicateDeclaration(
            id,
            Visibility.PRIVATE,
            PredicateDeclaration.Origin.GENERATED,
            none,
            none,
            List.of(Type.INT, Type.INT),
            Purity.PURE,
            List.of(),
            Set.of(),
            Span.NONE);
    Signature signature =
        new Signature(
            new ProcedureId(id, 0), declaration, List.of(Flow.IN, Flow.OUT), Determinism.SEMIDET);
    try {
      ProcedureChecker.check(
          new Procedure(signature, List.of(IN, OUT), List.of(), body, 4, Span.NONE),
          Type.IO::equals);
      return "none";
    } catch (IllegalStateException fault) {
      return fault.getMessage().lines().findFirst().orElseThrow().replaceFirst(" in$", "");
    }
  }

  @Test
  void aVariableIsReadOnlyWhereEveryPathHasBoundIt() {
    assertEquals("none", fault(Goals.ifThenElse(TEST, Goals.FAIL, COPY)));
    assertEquals("Other_2 is read before it is bound", fault(new Goal.Assign(OUT, OTHER)));
    assertEquals(
        "Out_1 is read before it is bound", fault(Goals.ifThenElse(TEST, Goals.TRUE, COPY)));
  }

  @Test
  void aConditionBindsNothingForTheElseAndANegationNothingAtAll() {
    Goal condition = Goals.conjunction(new Goal.Assign(OTHER, IN), TEST);
    Goal use = new Goal.Assign(OUT, OTHER);
    assertEquals("none", fault(Goals.ifThenElse(condition, use, COPY)));
    assertEquals(
        "Other_2 is read before it is bound", fault(Goals.ifThenElse(condition, COPY, use)));
    assertEquals(
        "Other_2 is read before it is bound",
        fault(Goals.conjunction(new Goal.Not(condition, Determinism.SEMIDET), use)));
  }

  @Test
  void aVariableIsBoundOnceOnAnyPath() {
    assertEquals("Out_1 is bound twice", fault(Goals.conjunction(COPY, COPY)));
    assertEquals(
        "Out_1 is bound twice",
        fault(Goals.conjunction(Goals.ifThenElse(TEST, COPY, Goals.TRUE), COPY)));
    assertEquals(
        "_4 is not counted among the variables",
        fault(new Goal.Assign(new Variable(4, "", Type.INT), IN)));
  }

  @Test
  void aLambdaBindsItsOwnOutputsAndNothingOutside() {
    Goal binding =
        new Goal.Lambda(
            OTHER, List.of(OUT), List.of(Flow.OUT), Determinism.DET, true, COPY, Span.NONE);
    Goal idle =
        new Goal.Lambda(
            OTHER, List.of(OUT), List.of(Flow.OUT), Determinism.DET, true, Goals.TRUE, Span.NONE);
    assertEquals("none", fault(Goals.conjunction(binding, COPY)));
    assertEquals("Out_1 is read before it is bound", fault(binding));
    assertEquals("Out_1 is read before it is bound", fault(Goals.conjunction(idle, COPY)));
  }

  @Test
  void anErasedValueNeedsNoBinding() {
    assertEquals("none", fault(Goals.conjunction(new Goal.Assign(WORLD, WORLD), COPY)));
  }

  @Test
  void aSearchNeedsACommit() {
    assertEquals("none", fault(new Goal.Commit(SEARCH, Determinism.DET)));
    assertEquals("a body backtracks, though it is declared semidet", fault(SEARCH));
    assertEquals(
        "a goal that does not backtrack holds one that does, with no commit",
        fault(new Goal.Conjunction(List.of(SEARCH, TEST), Determinism.SEMIDET)));
    assertEquals("a negated goal backtracks", fault(new Goal.Not(SEARCH, Determinism.FAILURE)));
  }

  @Test
  void nothingFollowsAGoalThatCannotSucceed() {
    assertEquals(
        "a conjunction goes on after a goal that cannot succeed",
        fault(new Goal.Conjunction(List.of(Goals.FAIL, COPY), Determinism.FAILURE)));
  }

  @Test
  void aParallelConjunctCannotFail() {
    assertEquals(
        "a parallel conjunct can fail or backtrack",
        fault(new Goal.Parallel(List.of(TEST, COPY), Determinism.DET, Span.NONE)));
  }
}
