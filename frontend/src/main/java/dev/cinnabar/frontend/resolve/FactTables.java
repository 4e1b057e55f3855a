package dev.cinnabar.frontend.resolve;

import dev.cinnabar.frontend.declaration.PredicateDeclaration;
import dev.cinnabar.frontend.declaration.Program;
import dev.cinnabar.frontend.diagnostic.Rejection;
import dev.cinnabar.frontend.item.IncludedFile;
import dev.cinnabar.frontend.item.Item;
import dev.cinnabar.frontend.parser.TermParser;
import dev.cinnabar.frontend.scope.Syntax;
import dev.cinnabar.frontend.source.SourceFile;
import dev.cinnabar.frontend.symbol.PredicateId;
import dev.cinnabar.frontend.term.Term;
import dev.cinnabar.frontend.type.Type;
import java.util.List;
import java.util.Set;
import java.util.function.Function;

/** Reads the file of a {@code pragma fact_table} as the clauses of its predicate. */
final class FactTables {
  private static final Set<Type> COLUMN_TYPES = Set.of(Type.INT, Type.FLOAT, Type.STRING);

  private FactTables() {}

  static void read(
      List<PragmaSubject> subjects,
      Item item,
      ModuleDraft module,
      Program program,
      Function<IncludedFile, SourceFile> included) {
    if (subjects.size() > 1) {
      throw PragmaError.FACT_TABLE_AMBIGUOUS.reject(item.span());
    }
    PredicateDraft draft = subjects.get(0).predicate();
    Term pragma = item.term().argument(0);
    draft.isBroken |=
        !module.diagnostics.attempt(
            () -> {
              Syntax.string("the name of a file", pragma.argument(1));
              checkColumns(draft, item, program);
              SourceFile file = included.apply(IncludedFile.namedBy(pragma).orElseThrow());
              for (Term fact : TermParser.parse(file, module.diagnostics)) {
                module.diagnostics.attempt(() -> addFact(fact, draft, item, module));
              }
            });
    if (!draft.hasClauses()) {
      draft.imply(new ImpliedClause.EmptyFactTable(item.span()));
    }
    draft.mark(PredicateDeclaration.Marker.NO_DETERMINISM_WARNING);
  }

  private static void checkColumns(PredicateDraft draft, Item item, Program program) {
    if (draft.hasClauses()) {
      throw PragmaError.FACT_TABLE_CLAUSES.reject(draft.firstClause(), draft);
    }
    for (Type type : draft.declaration.argumentTypes()) {
      if (!COLUMN_TYPES.contains(program.expand(type))) {
        throw new Rejection(
            PragmaError.FACT_TABLE_TYPE
                .at(draft.declaration.span(), type)
                .withLabel(item.span(), PragmaError.THE_TABLE.text()));
      }
    }
  }

  private static void addFact(Term fact, PredicateDraft draft, Item item, ModuleDraft module) {
    ClauseSyntax clause = ClauseSyntax.of(fact);
    PredicateId id =
        new PredicateId(clause.kind(), module.own(clause.name(), clause.arity(), fact.span()));
    if (fact.is(":-", 2) || !id.equals(draft.declaration.id())) {
      throw Syntax.expected("a fact of " + draft, fact);
    }
    for (Term argument : clause.arguments()) {
      if (Syntax.literal(argument).isEmpty()) {
        throw Syntax.expected("a number or a string", argument);
      }
    }
    draft.clauses.add(clause.resolve(draft, item, module));
  }
}
