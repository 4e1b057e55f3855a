package dev.cinnabar.frontend.resolve;

import dev.cinnabar.frontend.declaration.PredicateDeclaration;
import dev.cinnabar.frontend.item.Item;
import dev.cinnabar.frontend.mode.Determinism;
import dev.cinnabar.frontend.mode.Mode;
import dev.cinnabar.frontend.scope.Syntax;
import dev.cinnabar.frontend.source.Span;
import dev.cinnabar.frontend.symbol.ModuleName;
import dev.cinnabar.frontend.symbol.Purity;
import dev.cinnabar.frontend.symbol.Symbol;
import dev.cinnabar.frontend.term.QualifiedName;
import dev.cinnabar.frontend.term.Term;
import dev.cinnabar.frontend.term.Terms;
import dev.cinnabar.frontend.type.Type;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Checks the tabling pragmas. {@code memo} changes no answer, so it alone can be ignored. */
final class TablingPragmas {
  private static final Set<String> ATTRIBUTES =
      Set.of("allow_reset", "statistics", "fast_loose", "disable_warning_if_ignored");
  private static final Set<String> LOOKUPS = Set.of("value", "addr", "promise_implied", "output");

  private TablingPragmas() {}

  static void read(String name, List<PragmaSubject> subjects, Item item, ModuleDraft module) {
    List<Term> arguments = Terms.argumentsOf(item.term().argument(0));
    Set<String> attributes = new HashSet<>();
    for (Term attribute :
        arguments.size() == 2 ? Syntax.list("attributes", arguments.get(1)) : List.<Term>of()) {
      if (attribute.is("specified", 1) || attribute.is("specified", 2)) {
        Pragmas.attributes(attribute.argument(0), LOOKUPS);
      } else if (attribute.is("size_limit", 1)) {
        Syntax.count("a size", attribute.argument(0));
      } else {
        attributes.add(Pragmas.attribute(attribute, ATTRIBUTES));
      }
    }
    for (PragmaSubject subject : subjects) {
      for (int mode : subject.modes()) {
        String earlier = subject.predicate().tabling.putIfAbsent(mode, name);
        if (earlier != null) {
          throw PragmaError.CONFLICT.reject(item.span(), earlier, name);
        } else if (name.equals("memo")) {
          declareAccessors(subject.predicate().declaration, mode, attributes, item.span(), module);
        }
      }
    }
    if (!name.equals("memo")) {
      throw PragmaError.UNSUPPORTED.reject(item.span(), "`pragma " + name + "`");
    } else if (!attributes.contains("disable_warning_if_ignored")) {
      module.diagnostics.report(PragmaError.MEMO_IGNORED.warningAt(item.span()));
    }
  }

  /** With no table, there is nothing to reset and every count is zero. */
  private static void declareAccessors(
      PredicateDeclaration tabled,
      int mode,
      Set<String> attributes,
      Span span,
      ModuleDraft module) {
    Symbol symbol = tabled.id().symbol();
    String suffix =
        symbol.name() + "_" + symbol.arity() + (tabled.modes().size() > 1 ? "_" + mode : "");
    ImpliedPredicates implied = new ImpliedPredicates(module, List.of(), span);
    Term state = Terms.hiddenVariables(1, span).get(0);
    Term succeed = Terms.compound("true", span);
    if (attributes.contains("allow_reset")) {
      implied
          .predicate(
              "table_reset_for_" + suffix,
              Purity.PURE,
              Determinism.DET,
              ModuleState.IO_IN,
              ModuleState.IO_OUT)
          .clauses
          .add(ResolvedClause.generated(List.of(state, state), succeed, span));
    }
    if (attributes.contains("statistics")) {
      Type type =
          new Type.Named(
              new Symbol(ModuleName.TABLE_STATISTICS, "proc_table_statistics", 0), List.of());
      Term zeros =
          new QualifiedName(ModuleName.TABLE_STATISTICS.parts(), "dummy_proc_table_statistics")
              .applyTo(List.of(), span);
      implied
          .predicate(
              "table_statistics_for_" + suffix,
              Purity.PURE,
              Determinism.DET,
              new ImpliedPredicates.Parameter(type, Mode.OUT),
              ModuleState.IO_IN,
              ModuleState.IO_OUT)
          .clauses
          .add(ResolvedClause.generated(List.of(zeros, state, state), succeed, span));
    }
  }
}
