package dev.cinnabar.frontend.resolve;

import dev.cinnabar.frontend.declaration.ModuleStorage;
import dev.cinnabar.frontend.declaration.NativeBody;
import dev.cinnabar.frontend.declaration.PredicateDeclaration;
import dev.cinnabar.frontend.diagnostic.Rejection;
import dev.cinnabar.frontend.foreign.ForeignCode;
import dev.cinnabar.frontend.item.IncludedFile;
import dev.cinnabar.frontend.item.Item;
import dev.cinnabar.frontend.mode.Determinism;
import dev.cinnabar.frontend.scope.Syntax;
import dev.cinnabar.frontend.source.SourceFile;
import dev.cinnabar.frontend.source.Span;
import dev.cinnabar.frontend.symbol.Purity;
import dev.cinnabar.frontend.term.Application;
import dev.cinnabar.frontend.term.Term;
import dev.cinnabar.frontend.term.Terms;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.lang.model.SourceVersion;

/** Reads the pragmas that hold or name foreign code. Only Java's have an effect. */
final class ForeignPragmas {
  static final String JAVA = "Java";

  private static final Map<String, String> LANGUAGES =
      Map.of("c", "C", "c#", "C#", "csharp", "C#", "java", JAVA);

  /** The attributes of a {@code foreign_proc}, in groups whose members exclude each other. */
  private static final List<List<String>> ATTRIBUTES =
      """
      may_call_mercury will_not_call_mercury
      promise_pure promise_semipure
      thread_safe not_thread_safe maybe_thread_safe
      tabled_for_io tabled_for_io_unitize tabled_for_descendant_io not_tabled_for_io
      terminates does_not_terminate
      will_not_throw_exception
      may_modify_trail will_not_modify_trail
      may_call_mm_tabled will_not_call_mm_tabled
      affects_liveness does_not_affect_liveness doesnt_affect_liveness
      may_duplicate may_not_duplicate
      may_export_body may_not_export_body
      no_sharing unknown_sharing
      low_level_backend high_level_backend
      does_not_allocate_memory allocates_bounded_memory allocates_unbounded_memory
      registers_roots does_not_register_roots does_not_have_roots
      native_if_possible always_boxed
      ordinary_despite_detism
      int_as_long
      """
          .lines()
          .map(line -> List.of(line.split(" ")))
          .toList();

  private static final Set<String> ALL_ATTRIBUTES =
      ATTRIBUTES.stream().flatMap(List::stream).collect(Collectors.toUnmodifiableSet());

  private final ModuleDraft module;
  private final Item item;
  private final Term pragma;

  ForeignPragmas(ModuleDraft module, Item item) {
    this.module = module;
    this.item = item;
    this.pragma = item.term().argument(0);
  }

  static String language(Term term) {
    String written = term instanceof Term.StringLiteral text ? text.value() : Terms.nameOf(term);
    return Optional.ofNullable(LANGUAGES.get(written.toLowerCase(Locale.ROOT)))
        .orElseThrow(() -> Syntax.expected("\"Java\", \"C\" or \"C#\"", term));
  }

  void readProcedure() {
    List<Term> arguments = Terms.argumentsOf(pragma);
    try {
      defineProcedure(Pragmas.arguments(pragma, 4, 4));
    } catch (Rejection rejection) {
      arguments.stream()
          .skip(1)
          .limit(1)
          .flatMap(head -> Application.of(head.is("=", 2) ? head.argument(0) : head).stream())
          .forEach(head -> module.catalogue.markBroken(head.name().name()));
      throw rejection;
    }
  }

  private void defineProcedure(List<Term> arguments) {
    String language = language(arguments.get(0));
    Head head = Head.of(arguments.get(1));
    if (!head.arguments().isEmpty() && !Head.hasModes(head.arguments())) {
      throw Syntax.expected("`Variable::Mode`", head.arguments().get(0));
    }
    List<String> names = Definition.distinctVariables(Head.sides(head.arguments(), 0));
    Set<String> attributes = attributes(arguments.get(2));
    String code = Syntax.string("the foreign code", arguments.get(3));
    PragmaSubject subject =
        PragmaSubject.ofMode(head, Head.sides(head.arguments(), 1), item, module);
    PredicateDraft draft = subject.predicate();
    int mode = subject.modes().get(0);
    Determinism determinism = requireSingleSolution(subject);
    if (determinism == Determinism.ERRONEOUS && attributes.contains("will_not_throw_exception")) {
      throw PragmaError.CONFLICT.reject(item.span(), "erroneous", "will_not_throw_exception");
    } else if (draft.declaration.origin() == PredicateDeclaration.Origin.CLASS_METHOD) {
      throw ClassError.CLAUSE_FOR_METHOD.reject(item.span(), draft);
    }
    if (!language.equals(JAVA)) {
      draft.otherLanguages.add(language);
      return;
    }
    if (!determinism.canFail() && ForeignCode.setsSuccess(code)) {
      module.diagnostics.report(
          PragmaError.SUCCESS_IGNORED.warningAt(item.span(), draft, determinism));
    }
    for (String hidden : draft.declaration.existential().variables()) {
      if (!code.contains("TypeInfo_for_" + hidden)) {
        throw PragmaError.NO_TYPE_INFO.reject(item.span(), hidden);
      }
    }
    Purity purity =
        attributes.contains("promise_pure")
            ? Purity.PURE
            : attributes.contains("promise_semipure") ? Purity.SEMIPURE : Purity.IMPURE;
    draft.foreignPurity = draft.foreignPurity.worse(purity);
    if (attributes.contains("may_modify_trail")) {
      draft.mark(PredicateDeclaration.Marker.TRAILS);
    } else if (!attributes.contains("will_not_modify_trail")) {
      draft.codeSilentOnTrail.add(code);
    }
    NativeBody body =
        new NativeBody.Foreign(
            code, names, attributes.contains("int_as_long"), arguments.get(3).span());
    if (draft.nativeBodies.putIfAbsent(mode, body) instanceof NativeBody.Foreign earlier) {
      throw ModuleDraft.twice("this mode of " + draft, item.span(), earlier.span());
    }
  }

  private Determinism requireSingleSolution(PragmaSubject subject) {
    Determinism determinism =
        subject.predicate().declaration.modes().get(subject.modes().get(0)).determinism();
    if (determinism == null) {
      throw DeclarationError.NO_DETERMINISM.reject(
          item.span(), subject.predicate(), "has foreign code");
    } else if (determinism.backtracks()) {
      throw PragmaError.FOREIGN_BACKTRACKS.reject(item.span(), "`foreign_proc`", determinism);
    }
    return determinism;
  }

  private static Set<String> attributes(Term list) {
    Set<String> found = new HashSet<>();
    for (Term attribute : Terms.elements(list).orElse(List.of(list))) {
      if (!attribute.is("sharing", 2) && !attribute.is("max_stack_size", 1)) {
        found.add(Pragmas.attribute(attribute, ALL_ATTRIBUTES));
      }
    }
    for (List<String> group : ATTRIBUTES) {
      List<String> present = group.stream().filter(found::contains).toList();
      if (present.size() > 1) {
        throw PragmaError.CONFLICT.reject(list.span(), present.get(0), present.get(1));
      }
    }
    return found;
  }

  void readText(Function<IncludedFile, SourceFile> included) {
    boolean isDeclaration = Terms.nameOf(pragma).equals("foreign_decl");
    List<Term> arguments = Pragmas.arguments(pragma, 2, isDeclaration ? 3 : 2);
    String language = language(arguments.get(0));
    if (arguments.size() == 3) {
      Term locality = arguments.get(1);
      Pragmas.attribute(
          locality instanceof Term.StringLiteral text
              ? Terms.compound(text.value(), text.span())
              : locality,
          Set.of("local", "exported"));
    }
    Term last = arguments.get(arguments.size() - 1);
    String written =
        Syntax.string("the foreign code", last.is("include_file", 1) ? last.argument(0) : last);
    if (language.equals(JAVA)) {
      ModuleStorage.ForeignText text =
          IncludedFile.namedBy(pragma)
              .map(included)
              .map(
                  file ->
                      new ModuleStorage.ForeignText(
                          file.text(), new Span(file, 0, file.text().length())))
              .orElse(new ModuleStorage.ForeignText(written, last.span()));
      (isDeclaration ? module.foreignDeclarations : module.foreignCode).add(text);
    }
  }

  /**
   * Code that says nothing of the trail is taken to modify it if it can see the runtime's class.
   */
  static void markTrailUsers(ModuleDraft module) {
    boolean isInSight =
        Stream.concat(module.foreignDeclarations.stream(), module.foreignCode.stream())
            .map(ModuleStorage.ForeignText::text)
            .anyMatch(ForeignCode::namesTrail);
    for (PredicateDraft draft : module.predicates.values()) {
      if (draft.codeSilentOnTrail.stream()
          .anyMatch(code -> isInSight || ForeignCode.namesTrail(code))) {
        draft.mark(PredicateDeclaration.Marker.TRAILS);
      }
    }
  }

  static String javaName(String name, Span span) {
    if (!SourceVersion.isName(name) || name.contains(".")) {
      throw PragmaError.NOT_A_JAVA_NAME.reject(span, name);
    }
    return name;
  }

  void readImport() {
    List<Term> arguments = Pragmas.arguments(pragma, 2, 2);
    language(arguments.get(0));
    Syntax.name("the name of a module", arguments.get(1));
  }
}
