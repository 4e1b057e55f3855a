package dev.cinnabar.frontend.resolve;

import dev.cinnabar.frontend.declaration.PredicateDeclaration;
import dev.cinnabar.frontend.declaration.Program;
import dev.cinnabar.frontend.declaration.TabledProcedure;
import dev.cinnabar.frontend.declaration.TabledProcedure.Lookup;
import dev.cinnabar.frontend.declaration.TabledProcedure.Method;
import dev.cinnabar.frontend.item.Item;
import dev.cinnabar.frontend.mode.Determinism;
import dev.cinnabar.frontend.mode.Inst;
import dev.cinnabar.frontend.mode.Mode;
import dev.cinnabar.frontend.scope.Syntax;
import dev.cinnabar.frontend.source.Span;
import dev.cinnabar.frontend.symbol.ModuleName;
import dev.cinnabar.frontend.symbol.PredicateId;
import dev.cinnabar.frontend.symbol.Purity;
import dev.cinnabar.frontend.symbol.Symbol;
import dev.cinnabar.frontend.term.Term;
import dev.cinnabar.frontend.term.Terms;
import dev.cinnabar.frontend.type.Type;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Reads a tabling pragma, and declares the table and its predicates for each mode that it names.
 */
final class TablingPragmas {
  private static final String IGNORABLE = "disable_warning_if_ignored";
  private static final Set<String> ATTRIBUTES =
      Set.of("allow_reset", "statistics", "fast_loose", IGNORABLE);
  private static final Set<String> LOOKUPS = Set.of("value", "addr", "promise_implied", "output");
  private static final Set<String> HIDDEN_LOOKUPS = Set.of("hidden_arg_value", "hidden_arg_addr");

  private final String pragma;
  private final Method method;
  private final Span span;
  private final ModuleDraft module;
  private final Program program;
  private final ImpliedPredicates implied;
  private final Set<String> attributes = new HashSet<>();
  private @Nullable Term specified;

  private TablingPragmas(String pragma, Span span, ModuleDraft module, Program program) {
    this.pragma = pragma;
    this.method = Method.valueOf(pragma.toUpperCase(Locale.ROOT));
    this.span = span;
    this.module = module;
    this.program = program;
    this.implied = new ImpliedPredicates(module, List.of(), span);
  }

  static void read(
      String name, List<PragmaSubject> subjects, Item item, ModuleDraft module, Program program) {
    TablingPragmas reader = new TablingPragmas(name, item.span(), module, program);
    List<Term> arguments = Terms.argumentsOf(item.term().argument(0));
    if (arguments.size() == 2) {
      reader.readAttributes(arguments.get(1));
    }
    subjects.forEach(reader::table);
  }

  private void readAttributes(Term list) {
    for (Term attribute : Syntax.list("attributes", list)) {
      if (attribute.is("specified", 1) || attribute.is("specified", 2)) {
        Terms.argumentsOf(attribute).stream()
            .skip(1)
            .forEach(hidden -> Pragmas.attribute(hidden, HIDDEN_LOOKUPS));
        specified = attribute.argument(0);
        attributes.add("specified");
      } else if (attribute.is("size_limit", 1)) {
        Syntax.count("a size", attribute.argument(0));
      } else {
        attributes.add(Pragmas.attribute(attribute, ATTRIBUTES));
      }
    }
    Set<String> all = new HashSet<>(attributes);
    all.add(pragma);
    Pragmas.refuseConflicts(
        all,
        List.of(
            List.of("fast_loose", "specified"),
            List.of("minimal_model", "fast_loose"),
            List.of("minimal_model", "specified"),
            List.of("minimal_model", IGNORABLE),
            List.of("loop_check", IGNORABLE)),
        list.span());
  }

  private void table(PragmaSubject subject) {
    PredicateDraft draft = subject.predicate();
    PredicateDeclaration tabled = draft.declaration;
    if (tabled.modes().isEmpty()) {
      throw PragmaError.TABLED_WITHOUT_MODE.reject(span, draft);
    } else if (!tabled.existential().variables().isEmpty()) {
      throw PragmaError.TABLED_EXISTENTIAL.reject(span, draft);
    } else if (tabled.origin() == PredicateDeclaration.Origin.CLASS_METHOD) {
      throw PragmaError.TABLED_METHOD.reject(span, draft);
    }
    if (method == Method.MINIMAL_MODEL) {
      // The tighter determinism may be one that a minimal model cannot have.
      draft.mark(PredicateDeclaration.Marker.NO_DETERMINISM_WARNING);
    }
    for (int mode : subject.modes()) {
      String earlier = draft.tabling.putIfAbsent(mode, pragma);
      if (earlier != null) {
        throw PragmaError.CONFLICT.reject(span, earlier, pragma);
      }
      PredicateId holder = declareTable(tabled, mode);
      List<Mode> modes = tabled.modes().get(mode).arguments();
      requireRecordable(modes, draft);
      requireSuitable(tabled.modes().get(mode).determinism(), draft);
      module.tables.add(
          new TabledProcedure(tabled.id(), mode, method, lookups(modes), holder, span));
    }
  }

  private void requireRecordable(List<Mode> modes, PredicateDraft draft) {
    for (int index = 0; index < modes.size(); index++) {
      Mode mode = modes.get(index);
      for (Inst inst : List.of(mode.before(), mode.after())) {
        if (!inst.equals(Inst.FREE) && !InstRules.isSharedAndGround(inst, program)) {
          throw PragmaError.TABLED_MODE.reject(span, index + 1, draft);
        }
      }
    }
  }

  /** A call that must succeed could not wait for an incomplete table. */
  private void requireSuitable(@Nullable Determinism determinism, PredicateDraft draft) {
    if (determinism != null && !determinism.canSucceed()) {
      throw PragmaError.TABLED_WITHOUT_ANSWERS.reject(span, draft, determinism);
    } else if (method == Method.MINIMAL_MODEL
        && determinism != Determinism.NONDET
        && determinism != Determinism.MULTI
        && determinism != Determinism.SEMIDET) {
      throw PragmaError.MINIMAL_MODEL_DETERMINISM.reject(span, draft);
    }
  }

  private List<Lookup> lookups(List<Mode> modes) {
    if (specified == null) {
      return Collections.nCopies(
          modes.size(), attributes.contains("fast_loose") ? Lookup.ADDR : Lookup.VALUE);
    }
    List<Term> written = Syntax.list("lookup methods", specified);
    if (written.size() != modes.size()) {
      throw PragmaError.LOOKUP_COUNT.reject(specified.span(), modes.size(), written.size());
    }
    List<Lookup> lookups = new ArrayList<>();
    for (Term each : written) {
      Lookup lookup = Lookup.valueOf(Pragmas.attribute(each, LOOKUPS).toUpperCase(Locale.ROOT));
      boolean isOutput = modes.get(lookups.size()).before().equals(Inst.FREE);
      if (isOutput != (lookup == Lookup.OUTPUT)) {
        throw (isOutput ? PragmaError.LOOKUP_OF_OUTPUT : PragmaError.LOOKUP_OF_INPUT)
            .reject(each.span(), lookups.size() + 1);
      }
      lookups.add(lookup);
    }
    return List.copyOf(lookups);
  }

  private PredicateId declareTable(PredicateDeclaration tabled, int mode) {
    PredicateId id = tabled.id();
    String suffix =
        id.name() + "_" + id.symbol().arity() + (tabled.modes().size() > 1 ? "_" + mode : "");
    boolean counts = attributes.contains("statistics");
    PredicateId holder =
        implied.constant(
            id.kind().keyword() + " table " + suffix,
            typeIn(ModuleName.PRIVATE_TABLING, "table"),
            store -> new ImpliedClause.NewTable(id, method, counts, store, span));
    if (attributes.contains("allow_reset")) {
      accessor("table_reset_for_" + suffix).imply(new ImpliedClause.TableReset(holder, span));
    }
    if (counts) {
      Type result = typeIn(ModuleName.TABLE_STATISTICS, "proc_table_statistics");
      accessor("table_statistics_for_" + suffix, new ImpliedPredicates.Parameter(result, Mode.OUT))
          .imply(new ImpliedClause.TableStatistics(holder, span));
    }
    return holder;
  }

  private PredicateDraft accessor(String name, ImpliedPredicates.Parameter... results) {
    ImpliedPredicates.Parameter[] parameters =
        Stream.concat(
                Stream.of(results), Stream.of(MutablesAndHooks.IO_IN, MutablesAndHooks.IO_OUT))
            .toArray(ImpliedPredicates.Parameter[]::new);
    return implied.predicate(name, Purity.PURE, Determinism.DET, parameters);
  }

  private static Type typeIn(ModuleName home, String name) {
    return new Type.Named(new Symbol(home, name, 0), List.of());
  }
}
