package dev.cinnabar.analysis.types;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.cinnabar.analysis.typed.ClauseTypes;
import dev.cinnabar.frontend.source.Span;
import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

class PartialTypesTest {
  private static final String PRELUDE =
"""
:- mode in == ground >> ground.
:- type list(T) ---> [] ; [T | list(T)].
:- type point ---> point(x :: int, label :: string).
:- type fruit ---> apple ; orange.
:- type colour ---> orange ; red.
:- typeclass shown(T) where [].
:- instance shown(fruit) where [].
:- pred show(T::in) is det <= shown(T).
show(_).
:- pred pair(int::in, string::in) is det.
pair(_, _).
:- pred eat(fruit::in) is det.
eat(_).
:- func size(list(T)) = int.
size(_) = 0.
:- pred p is semidet.
""";

  @Test
  void aGoodClauseHasAllItsTypesAndMeanings() {
    ClauseTypes clause = last(0, "p :- A = orange, eat(A), N = size([A]), F = size, N = F([]).");
    assertEquals("A: fruit, N: int, F: func(list(_)) = int", variables(clause));
    assertEquals(
        "CONSTRUCTOR orange, PREDICATE_CALL eat, FUNCTION_CALL size, CONSTRUCTOR [|], CONSTRUCTOR [], FUNCTION_CLOSURE size, CONSTRUCTOR []",
        names(clause));
  }

  @Test
  void eachPartHasItsPlace() {
    ClauseTypes clause = last(0, "p :- P = point(1, \"a\"), L = P ^ label, pair(1, L).");
    assertEquals(
        List.of(6, 29),
        clause.variables().get(0).occurrences().stream().map(Span::column).toList());
    ClauseTypes.NameMeaning field = clause.names().get(1);
    assertEquals(ClauseTypes.Kind.FIELD_SELECTION, field.kind());
    assertEquals("P ^ label", field.span().text());
    assertEquals("[point, string]", field.types().toString());
    assertEquals("point(x :: int, label :: string)", field.definition().text());
  }

  @Test
  void anUndefinedPredicateKeepsItsArgumentsAndItsNeighbours() {
    ClauseTypes clause = last(1, "p :- A = 1, missing(size(L), U), L = [A].");
    assertEquals("A: int, L: list(int)", variables(clause));
    assertEquals("FUNCTION_CALL size, CONSTRUCTOR [|], CONSTRUCTOR []", names(clause));
  }

  @Test
  void goalsInsideAnUndefinedTermAreTyped() {
    ClauseTypes clause = last(1, "p :- X = missing((pred(F::in) is det :- eat(F))).");
    assertEquals("F: fruit", variables(clause));
  }

  @Test
  void aWrongArgumentKeepsTheCallAndTheOtherArguments() {
    ClauseTypes clause = last(1, "p :- pair(apple, S).");
    assertEquals("S: string", variables(clause));
    assertEquals("PREDICATE_CALL pair, CONSTRUCTOR apple", names(clause));
  }

  @Test
  void aVariableWithAMistakeStillGivesItsTypeToLaterGoals() {
    ClauseTypes clause = last(1, "p :- X = 1, eat(X), Y = [X].");
    assertEquals("X: int, Y: list(int)", variables(clause));
  }

  @Test
  void anAmbiguousNameIsNotGuessed() {
    ClauseTypes clause = last(1, "p :- X = orange, Y = apple.");
    assertEquals("Y: fruit", variables(clause));
    assertEquals("CONSTRUCTOR apple", names(clause));
  }

  @Test
  void aMissingInstanceDoesNotStopTheSearchForOtherMeanings() {
    ClauseTypes clause = last(1, "p :- show(red), X = orange, show(X).");
    assertEquals("X: fruit", variables(clause));
  }

  @Test
  void aNameThatLaterGoalsRuleOutDoesNotStopTheSearch() {
    ClauseTypes clause = last(1, "p :- X = orange, pair(X, _), Y = orange, show(Y).");
    assertEquals("X: int, Y: fruit", variables(clause));
  }

  @Test
  void aBadCoercionDoesNotStopTheSearch() {
    ClauseTypes clause = last(1, "p :- eat(coerce(red)), Y = orange, show(Y).");
    assertEquals("Y: fruit", variables(clause));
  }

  @Test
  void aMistakeInADeclarationLosesOnlyThatType() {
    ClauseTypes clause =
        last(1, "p. :- pred q(missing::in, int::in) is det. q(A, B) :- q(A, C), C = B.");
    assertEquals("B: int, C: int", variables(clause));
  }

  @Test
  void aPredicateWhoseInferenceFailsIsStillTyped() {
    ClauseTypes clause = last(1, "p. q(A, B) :- eat(A), pair(A, B).");
    assertEquals("A: fruit, B: string", variables(clause));
  }

  @Test
  void stateVariablesAreFoundOnlyWhereTheyAreWritten() {
    ClauseTypes clause = last(0, "p. q(!S) :- ( if eat(!.S) then !:S = apple else true ).");
    assertEquals(
        List.of("!S", "!.S", "!S", "!:S"),
        clause.variables().stream()
            .flatMap(each -> each.occurrences().stream())
            .map(Span::text)
            .toList());
  }

  @Test
  void aMalformedClauseDoesNotLoseTheOthers() {
    ClauseTypes clause = last(1, "p :- eat(!.S). p :- eat(F).");
    assertEquals("F: fruit", variables(clause));
  }

  @Test
  void impliedClausesAreLeftOut() {
    ClauseTypes clause = last(0, "p :- eat(F). :- mutable(count, int, 0, ground, [untrailed]).");
    assertEquals("F: fruit", variables(clause));
  }

  @Test
  void aLongListNeedsNoStack() {
    ClauseTypes clause = last(2, "p :- missing, L = [" + "apple, ".repeat(50_000) + "1].");
    assertEquals("L: list(fruit)", variables(clause));
    assertEquals(100_002, clause.names().size());
  }

  /** The last clause of a module, in which a compilation finds some number of errors. */
  private static ClauseTypes last(int errors, String items) {
    DescribedModule module = DescribedModule.of(PRELUDE + items + "\n");
    assertEquals(errors, module.errors().size(), module.errors()::toString);
    return module.clauses().get(module.clauses().size() - 1);
  }

  private static String variables(ClauseTypes clause) {
    return clause.variables().stream()
        .map(each -> each.name() + ": " + each.type())
        .collect(Collectors.joining(", "));
  }

  private static String names(ClauseTypes clause) {
    return clause.names().stream()
        .map(each -> each.kind() + " " + each.symbol().name())
        .collect(Collectors.joining(", "));
  }
}
