package dev.cinnabar.frontend.desugar;

import dev.cinnabar.frontend.clause.Clause;
import dev.cinnabar.frontend.clause.ClauseModule;
import dev.cinnabar.frontend.clause.ClausePredicate;
import dev.cinnabar.frontend.declaration.LanguageOptions;
import dev.cinnabar.frontend.declaration.Program;
import dev.cinnabar.frontend.diagnostic.Diagnostics;
import dev.cinnabar.frontend.resolve.ResolvedClause;
import dev.cinnabar.frontend.resolve.ResolvedModule;
import dev.cinnabar.frontend.resolve.ResolvedPredicate;
import dev.cinnabar.frontend.scope.Scope;
import dev.cinnabar.frontend.scope.ValueScope;
import dev.cinnabar.frontend.term.Terms;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/**
 * Turns each clause's terms into a {@link Clause}, which has no DCG notation, field syntax or state
 * variables. The DCG rule
 *
 * <pre>{@code
 * digits(Ds) -->
 *     ( if [C], { is_digit(C) } then
 *         digits(Rest), { Ds = [C | Rest] }
 *     else
 *         { Ds = [] } ).
 * }</pre>
 *
 * <p>becomes
 *
 * <pre>{@code
 * digits(Ds, S0, S) :-
 *     ( if S0 = [C | S1], is_digit(C) then
 *         digits(Rest, S1, S), Ds = [C | Rest]
 *     else
 *         Ds = [], S = S0 ).
 * }</pre>
 *
 * <p>The hidden pair of arguments is one more state variable, so {@link StateVariables} threads it
 * by the same rules as any other. No name is looked up yet: only types can say what it means.
 */
public final class Desugarer {
  private Desugarer() {}

  /**
   * Leaves out each predicate with a malformed clause, of which later passes would say wrong
   * things.
   */
  public static ClauseModule run(
      ResolvedModule module, Program program, LanguageOptions options, Diagnostics diagnostics) {
    return translate(module, program, options, diagnostics, false);
  }

  /**
   * Leaves out only the malformed clauses, for a tool that describes the others and checks nothing.
   */
  public static ClauseModule salvage(
      ResolvedModule module, Program program, LanguageOptions options) {
    return translate(module, program, options, new Diagnostics(), true);
  }

  private static ClauseModule translate(
      ResolvedModule module,
      Program program,
      LanguageOptions options,
      Diagnostics diagnostics,
      boolean keepsPartial) {
    ValueScope values = new ValueScope(module.scope(), program);
    Function<List<ResolvedPredicate>, List<ClausePredicate>> translate =
        predicates ->
            predicates.stream()
                .flatMap(
                    each ->
                        predicate(each, module.scope(), values, options, diagnostics, keepsPartial)
                            .stream())
                .toList();
    return new ClauseModule(
        module.declarations(),
        module.storage(),
        translate.apply(module.predicates()),
        translate.apply(module.promises()),
        module.scope());
  }

  private static Optional<ClausePredicate> predicate(
      ResolvedPredicate predicate,
      Scope scope,
      ValueScope values,
      LanguageOptions options,
      Diagnostics diagnostics,
      boolean keepsPartial) {
    if (!predicate.implied().isEmpty()) {
      throw new IllegalArgumentException(
          "the pass `imply` has not run on " + predicate.declaration().id());
    }
    List<Clause> clauses = new ArrayList<>();
    boolean isWhole = true;
    for (ResolvedClause clause : predicate.clauses()) {
      ClauseContext context =
          new ClauseContext(
              predicate.declaration().id(), clause, scope, values, options, diagnostics);
      isWhole &= diagnostics.attempt(() -> clauses.add(clause(context)));
    }
    return isWhole || keepsPartial
        ? Optional.of(
            new ClausePredicate(predicate.declaration(), clauses, predicate.nativeBodies()))
        : Optional.empty();
  }

  private static Clause clause(ClauseContext context) {
    ResolvedClause source = context.clause();
    Locals locals = new Locals(Terms.append(source.arguments(), List.of(source.body())));
    GoalTranslator.Definition definition =
        new GoalTranslator(context, locals)
            .definition(
                source.arguments(),
                source.arguments(),
                source.body(),
                source.form() == ResolvedClause.Form.DCG_RULE);
    boolean isGenerated = source.form() == ResolvedClause.Form.GENERATED;
    if (!isGenerated) {
      locals
          .singletons()
          .forEach(
              each ->
                  context
                      .diagnostics()
                      .report(ClauseError.SINGLETON.warningAt(each.span(), each.name())));
    }
    return new Clause(
        definition.arguments(),
        definition.body(),
        locals.slots(),
        source.mode(),
        isGenerated,
        source.span());
  }
}
