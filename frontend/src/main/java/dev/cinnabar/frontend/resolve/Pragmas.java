package dev.cinnabar.frontend.resolve;

import dev.cinnabar.frontend.declaration.ModuleStorage;
import dev.cinnabar.frontend.declaration.NativeBody;
import dev.cinnabar.frontend.declaration.Obsolescence;
import dev.cinnabar.frontend.declaration.PredicateDeclaration.Marker;
import dev.cinnabar.frontend.declaration.Program;
import dev.cinnabar.frontend.item.IncludedFile;
import dev.cinnabar.frontend.item.Item;
import dev.cinnabar.frontend.scope.Syntax;
import dev.cinnabar.frontend.source.SourceFile;
import dev.cinnabar.frontend.source.Span;
import dev.cinnabar.frontend.symbol.CallableKind;
import dev.cinnabar.frontend.symbol.PredicateId;
import dev.cinnabar.frontend.term.Term;
import dev.cinnabar.frontend.term.Terms;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.Collectors;

/** Checks every pragma, applies those that have an effect, and refuses those not supported. */
final class Pragmas {
  private static final Set<String> ALLOWED_IN_INTERFACE =
      Set.of(
          "obsolete",
          "obsolete_proc",
          "type_spec",
          "foreign_import_module",
          "terminates",
          "does_not_terminate",
          "check_termination",
          "termination_info",
          "termination2_info",
          "oisu",
          LaterAdditions.PRAGMA);
  private static final Set<String> FEATURES =
      Set.of(
          "concurrency",
          "single_prec_float",
          "double_prec_float",
          "memo",
          "parallel_conj",
          "trailing",
          "strict_sequential",
          "conservative_gc");

  private static final Set<String> TAIL_RECURSION_OPTIONS =
      Set.of("warn", "error", "none", "self_recursion_only", "self_or_mutual_recursion");

  private static final List<List<Marker>> CONFLICTS =
      List.of(
          List.of(Marker.INLINE, Marker.NO_INLINE),
          List.of(Marker.PROMISE_PURE, Marker.PROMISE_SEMIPURE));

  private final ModuleDraft module;
  private final Program program;
  private final Item item;
  private final Term pragma;

  private Pragmas(ModuleDraft module, Program program, Item item) {
    this.module = module;
    this.program = program;
    this.item = item;
    this.pragma = item.term().argument(0);
  }

  static void read(
      ModuleDraft module, Program program, Function<IncludedFile, SourceFile> included) {
    Set<String> foreignEnums = new HashSet<>();
    module.forEach(
        Item.Kind.PRAGMA, item -> new Pragmas(module, program, item).read(included, foreignEnums));
  }

  private void read(Function<IncludedFile, SourceFile> included, Set<String> foreignEnums) {
    if (ForeignType.isPragma(pragma)) {
      return;
    }
    String name = Syntax.application("`name(arguments)`", pragma).name().toString();
    ForeignPragmas foreign = new ForeignPragmas(module, item);
    switch (name) {
      case "inline",
          "no_inline",
          "promise_pure",
          "promise_semipure",
          "promise_equivalent_clauses",
          "no_determinism_warning" ->
          mark(Marker.valueOf(name.toUpperCase(Locale.ROOT)), subjects(1, 1));
      case "obsolete", "obsolete_proc" -> readObsolete(name.equals("obsolete"));
      case "consider_used",
          "mode_check_clauses",
          "terminates",
          "does_not_terminate",
          "check_termination" ->
          subjects(1, 1);
      case LaterAdditions.PRAGMA -> arguments(pragma, 0, 0);
      case "termination_info" -> arguments(pragma, 3, 3);
      case "termination2_info", "oisu" -> arguments(pragma, 4, 4);
      case "type_spec" -> checkSpecialisation();
      case "require_tail_recursion" -> readTailRecursion();
      case "require_feature_set" -> checkFeatures();
      case "external_pred", "external_func" ->
          readExternal(
              name.equals("external_func") ? CallableKind.FUNCTION : CallableKind.PREDICATE);
      case "memo", "loop_check", "minimal_model" ->
          TablingPragmas.read(name, subjects(1, 2), item, module, program);
      case "fact_table" -> FactTables.read(subjects(2, 2), item, module, program, included);
      case "foreign_proc" -> foreign.readProcedure();
      case "foreign_decl", "foreign_code" -> foreign.readText(included);
      case "foreign_export" -> ForeignExports.read(item, module, program);
      case "foreign_import_module" -> foreign.readImport();
      case "foreign_enum", "foreign_export_enum" ->
          ForeignEnums.check(item, module, program, foreignEnums);
      case "source_file" -> Syntax.string("the name of a file", arguments(pragma, 1, 1).get(0));
      default -> throw PragmaError.UNKNOWN.reject(pragma.span(), name);
    }
    if (item.isExported() && !ALLOWED_IN_INTERFACE.contains(name)) {
      throw PragmaError.IN_INTERFACE.reject(item.span(), name);
    }
  }

  static List<Term> arguments(Term pragma, int least, int most) {
    List<Term> arguments = Terms.argumentsOf(pragma);
    if (arguments.size() < least || arguments.size() > most) {
      String count =
          (least == most ? "" : least + " to ") + most + (most == 1 ? " argument" : " arguments");
      throw PragmaError.ARGUMENT_COUNT.reject(
          pragma.span(), Terms.nameOf(pragma), count, arguments.size());
    }
    return arguments;
  }

  static String attribute(Term term, Set<String> allowed) {
    if (!allowed.contains(Terms.nameOf(term)) || !Terms.argumentsOf(term).isEmpty()) {
      throw PragmaError.UNKNOWN_ATTRIBUTE.reject(
          term.span(), Syntax.excerpt(term), String.join(", ", new TreeSet<>(allowed)));
    }
    return Terms.nameOf(term);
  }

  static Set<String> attributes(Term list, Set<String> allowed) {
    return Syntax.list("attributes", list).stream()
        .map(each -> attribute(each, allowed))
        .collect(Collectors.toSet());
  }

  static <T> void refuseConflicts(Set<T> present, List<List<T>> conflicts, Span span) {
    for (List<T> pair : conflicts) {
      if (present.containsAll(pair)) {
        throw PragmaError.CONFLICT.reject(span, lower(pair.get(0)), lower(pair.get(1)));
      }
    }
  }

  private static String lower(Object name) {
    return name.toString().toLowerCase(Locale.ROOT);
  }

  private List<PragmaSubject> subjects(int least, int most) {
    return PragmaSubject.read(arguments(pragma, least, most).get(0), item, module);
  }

  private Optional<Term> second() {
    return Terms.argumentsOf(pragma).stream().skip(1).findFirst();
  }

  private void mark(Marker marker, List<PragmaSubject> subjects) {
    for (PragmaSubject subject : subjects) {
      subject.predicate().mark(marker);
      refuseConflicts(subject.predicate().declaration.markers(), CONFLICTS, item.span());
    }
  }

  private void readObsolete(boolean isWhole) {
    List<String> replacements =
        second().stream()
            .flatMap(list -> Syntax.list("replacements", list).stream())
            .map(each -> Syntax.nameAndArity(each).toString())
            .toList();
    for (PragmaSubject subject : subjects(1, 2)) {
      PredicateId id = subject.predicate().declaration.id();
      if (isWhole) {
        subject.predicate().mark(Marker.OBSOLETE);
        module.obsolete.add(new Obsolescence(id, null, replacements));
      } else {
        subject
            .modes()
            .forEach(mode -> module.obsolete.add(new Obsolescence(id, mode, replacements)));
      }
    }
  }

  private void checkSpecialisation() {
    List<PragmaSubject> subjects = subjects(2, 3);
    Set<String> seen = new HashSet<>();
    for (Term binding : Terms.chain(",", pragma.argument(1))) {
      if (!binding.is("=", 2)) {
        throw Syntax.expected("`Variable = type`", binding);
      }
      String name = Syntax.variable("a type variable", binding.argument(0));
      module.typeReader(item).read(binding.argument(1));
      if (subjects.stream()
          .noneMatch(each -> each.predicate().declaration.universal().variables().contains(name))) {
        throw PragmaError.NOT_A_TYPE_VARIABLE.reject(
            binding.span(), name, subjects.get(0).predicate());
      } else if (!seen.add(name)) {
        throw DeclarationError.PARAMETER_TWICE.reject(binding.span(), name);
      }
    }
  }

  private void readTailRecursion() {
    List<PragmaSubject> subjects = subjects(1, 2);
    Set<String> options =
        second().map(list -> attributes(list, TAIL_RECURSION_OPTIONS)).orElse(Set.of());
    refuseConflicts(
        options,
        List.of(
            List.of("warn", "error"),
            List.of("none", "warn"),
            List.of("none", "error"),
            List.of("none", "self_recursion_only"),
            List.of("none", "self_or_mutual_recursion"),
            List.of("self_recursion_only", "self_or_mutual_recursion")),
        item.span());
    for (PragmaSubject each : options.contains("none") ? List.<PragmaSubject>of() : subjects) {
      module.tailRecursions.add(
          new ModuleStorage.TailRecursion(
              each.predicate().declaration.id(),
              each.modes(),
              options.contains("error"),
              !options.contains("self_recursion_only"),
              item.span()));
    }
  }

  private void checkFeatures() {
    for (Term feature : Syntax.list("features", arguments(pragma, 1, 1).get(0))) {
      module.expectsTrailing |= feature.is("trailing", 0);
      if (attribute(feature, FEATURES).equals("single_prec_float")) {
        throw PragmaError.UNSUPPORTED.reject(
            feature.span(), "the feature `" + Terms.nameOf(feature) + "`");
      }
    }
  }

  private void readExternal(CallableKind kind) {
    if (second()
        .map(list -> attributes(list, Set.of("low_level_backend", "high_level_backend")))
        .orElse(Set.of())
        .contains("low_level_backend")) {
      return;
    }
    PredicateDraft draft =
        PragmaSubject.find(kind, Syntax.nameAndArity(arguments(pragma, 1, 2).get(0)), module);
    for (int mode = 0; mode < draft.declaration.modes().size(); mode++) {
      draft.nativeBodies.put(mode, new NativeBody.External());
    }
  }
}
