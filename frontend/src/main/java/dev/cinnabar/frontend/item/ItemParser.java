package dev.cinnabar.frontend.item;

import dev.cinnabar.frontend.declaration.Import;
import dev.cinnabar.frontend.declaration.Submodule;
import dev.cinnabar.frontend.declaration.Visibility;
import dev.cinnabar.frontend.diagnostic.Diagnostic;
import dev.cinnabar.frontend.diagnostic.Diagnostics;
import dev.cinnabar.frontend.diagnostic.Rejection;
import dev.cinnabar.frontend.diagnostic.Spelling;
import dev.cinnabar.frontend.parser.TermParser;
import dev.cinnabar.frontend.parser.TermPrinter;
import dev.cinnabar.frontend.source.SourceFile;
import dev.cinnabar.frontend.source.Span;
import dev.cinnabar.frontend.symbol.ModuleName;
import dev.cinnabar.frontend.term.Application;
import dev.cinnabar.frontend.term.Term;
import dev.cinnabar.frontend.term.Terms;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Sorts the terms of a file into modules and sections. */
public final class ItemParser {
  private static final List<String> KEYWORDS =
      List.of(
          ("type pred func inst mode typeclass instance pragma promise mutable initialise finalise"
                  + " module interface implementation import_module use_module include_module"
                  + " end_module")
              .split(" "));

  /** The name that an item starts to define, past its keywords and its module qualifier. */
  private static final Pattern DEFINED_NAME =
      Pattern.compile(
          "(?m)^(?::-\\s*(?:(?:impure|semipure|solver|some\\s*\\[[^]]*])\\s*)?"
              + "(?:pragma\\s+\\w+\\s*\\(\\s*(?:\"[^\"]*\"\\s*,)?|\\w+)\\s*)?"
              + "(?:[a-z]\\w*\\.(?=[a-z]))*([a-z]\\w*)");

  private static final Pattern WORD = Pattern.compile("[a-z]\\w*");

  /** One module, while its items are collected. A nested one may come in two parts. */
  private static final class Draft {
    final ModuleName name;
    final Span span;
    final List<Import> imports = new ArrayList<>();
    final Map<ModuleName, Submodule> submodules = new LinkedHashMap<>();
    final List<Item> items = new ArrayList<>();
    final Set<Visibility> sections = EnumSet.noneOf(Visibility.class);

    Draft(ModuleName name, Span span) {
      this.name = name;
      this.span = span;
    }
  }

  /** The text between one {@code :- module} and its end. */
  private static final class Part {
    final Draft module;
    final Span span;
    final Set<Visibility> earlierSections;
    final boolean inParentsInterface;
    @Nullable Visibility section;

    Part(Draft module, Span span, boolean inParentsInterface) {
      this.module = module;
      this.span = span;
      this.earlierSections = Set.copyOf(module.sections);
      this.inParentsInterface = inParentsInterface;
    }
  }

  private final Diagnostics diagnostics;
  private final Map<ModuleName, Draft> modules = new LinkedHashMap<>();
  private final Deque<Part> open = new ArrayDeque<>();
  private final Set<String> brokenNames = new HashSet<>();

  private ItemParser(Diagnostics diagnostics) {
    this.diagnostics = diagnostics;
  }

  /** The file's module, then those nested in it. A file without a header has none. */
  public static List<ParsedModule> parse(SourceFile file, Diagnostics diagnostics) {
    TermParser.Result read = TermParser.read(file, diagnostics);
    ItemParser parser = new ItemParser(diagnostics);
    read.broken().forEach(parser::poison);
    List<Term> terms = new ArrayList<>(read.terms());
    terms.removeIf(ItemParser::claimsSourceFile);
    if (terms.isEmpty() || !terms.get(0).is(":-", 1) || !terms.get(0).argument(0).is("module", 1)) {
      Span first = terms.isEmpty() ? new Span(file, 0, 0) : terms.get(0).span();
      if (read.broken().isEmpty()
          || (!terms.isEmpty() && read.broken().get(0).start() > first.start())) {
        diagnostics.report(ItemError.NO_HEADER.at(first, file.name().replaceAll(".*/|\\.m$", "")));
      }
      return List.of();
    }
    diagnostics.attempt(() -> parser.readAll(terms));
    return parser.modules.values().stream().map(parser::finish).toList();
  }

  private void readAll(List<Term> terms) {
    Span header = terms.get(0).span();
    Draft top = new Draft(new ModuleName(moduleName(terms.get(0).argument(0).argument(0))), header);
    modules.put(top.name, top);
    open.push(new Part(top, header, false));
    for (Term term : terms.subList(1, terms.size())) {
      if (open.isEmpty()) {
        throw ItemError.AFTER_END.reject(term.span());
      }
      if (!diagnostics.attempt(() -> read(term))) {
        poison(term.span());
      }
    }
    if (open.size() > 1) {
      throw ItemError.UNENDED.reject(open.element().span, open.element().module.name);
    }
  }

  private void poison(Span item) {
    // A mistake can swallow the items after it, which start where a line is not indented.
    DEFINED_NAME.matcher(item.text()).results().forEach(name -> brokenNames.add(name.group(1)));
    if (item.text().matches("(?s):-\\s*(type|typeclass)\\b.*")) {
      WORD.matcher(item.text()).results().forEach(word -> brokenNames.add(word.group()));
    }
  }

  private void read(Term term) {
    if (term.is("?-", 1)) {
      throw ItemError.QUERY.reject(term.span());
    } else if (!term.is(":-", 1)) {
      add(Item.Kind.CLAUSE, term, term.span());
      return;
    }
    Term body = term.argument(0);
    switch (Terms.nameOf(body) + "/" + Terms.argumentsOf(body).size()) {
      case "interface/0" -> startSection(Visibility.EXPORTED, term.span());
      case "implementation/0" -> startSection(Visibility.PRIVATE, term.span());
      case "module/1" -> startNested(body.argument(0), term.span());
      case "end_module/1" -> end(body.argument(0));
      case "import_module/1", "use_module/1" -> forEachName(body, name -> addImport(name, body));
      case "include_module/1" -> forEachName(body, name -> declareChild(name, name.span()));
      default -> add(Item.kindOf(body).orElseThrow(() -> unknown(body)), body, term.span());
    }
  }

  private void forEachName(Term declaration, Consumer<Term> action) {
    for (Term name : Terms.chain(",", declaration.argument(0))) {
      diagnostics.attempt(() -> action.accept(name));
    }
  }

  private void addImport(Term name, Term declaration) {
    ModuleName imported = new ModuleName(moduleName(name));
    boolean qualifiedOnly = declaration.is("use_module", 1);
    Visibility section = section(name.span());
    open.element().module.imports.add(new Import(imported, qualifiedOnly, section, name.span()));
  }

  /** Applies a {@code pragma source_file}, which can stand anywhere, even before the header. */
  private static boolean claimsSourceFile(Term item) {
    if (item.is(":-", 1)
        && item.argument(0).is("pragma", 1)
        && item.argument(0).argument(0).is("source_file", 1)
        && item.argument(0).argument(0).argument(0) instanceof Term.StringLiteral name) {
      item.span().file().claimName(item.span().end(), name.value());
      return true;
    }
    return false;
  }

  private static Rejection unknown(Term body) {
    String keyword = body instanceof Term.Compound term ? term.name() : TermPrinter.print(body);
    if (keyword.equals("mutable")) {
      return ItemError.MUTABLE_FORM.reject(body.span());
    }
    Diagnostic error = ItemError.UNKNOWN_DECLARATION.at(body.span(), keyword);
    return new Rejection(
        Spelling.nearest(keyword, KEYWORDS)
            .map(near -> error.withHint(ItemError.DID_YOU_MEAN.text(near)))
            .orElse(error));
  }

  private void add(Item.Kind kind, Term term, Span span) {
    Visibility section = section(span);
    String privateOnly =
        switch (kind) {
          case CLAUSE -> "a clause";
          case MUTABLE, INITIALISE, FINALISE -> "`:- " + Terms.nameOf(term) + "`";
          default -> null;
        };
    if (privateOnly != null && section == Visibility.EXPORTED) {
      diagnostics.report(ItemError.NOT_IN_INTERFACE.at(span, privateOnly));
    }
    open.element().module.items.add(new Item(kind, term, section, span));
  }

  private Visibility section(Span item) {
    Part part = open.element();
    if (part.section == null) {
      diagnostics.report(ItemError.NO_SECTION.at(item));
      part.section = Visibility.PRIVATE;
    }
    return part.section;
  }

  private void startSection(Visibility section, Span span) {
    Part part = open.element();
    part.section = section;
    part.module.sections.add(section);
    if (part.earlierSections.contains(section)) {
      throw (section == Visibility.EXPORTED
              ? ItemError.SUBMODULE_TWICE
              : ItemError.SUBMODULE_DEFINED_TWICE)
          .reject(part.span, part.module.name);
    } else if (section == Visibility.PRIVATE && part.inParentsInterface) {
      throw ItemError.IMPLEMENTATION_IN_INTERFACE.reject(span);
    }
  }

  private void startNested(Term name, Span span) {
    ModuleName child = childName(name);
    boolean inInterface = section(span) == Visibility.EXPORTED;
    if (!modules.containsKey(child)) {
      diagnostics.attempt(() -> declareChild(name, span));
    }
    open.push(
        new Part(modules.computeIfAbsent(child, key -> new Draft(key, span)), span, inInterface));
  }

  private void declareChild(Term name, Span span) {
    ModuleName child = childName(name);
    Submodule declared = new Submodule(child, section(span), span);
    Submodule earlier = open.element().module.submodules.putIfAbsent(child, declared);
    if (earlier != null) {
      throw new Rejection(
          ItemError.SUBMODULE_TWICE
              .at(span, child)
              .withLabel(earlier.span(), ItemError.FIRST_DECLARED.text()));
    }
  }

  private ModuleName childName(Term name) {
    List<String> parts = moduleName(name);
    ModuleName parent = open.element().module.name;
    ModuleName child = parent.child(parts.get(parts.size() - 1));
    if (!child.endsWith(parts)) {
      diagnostics.report(ItemError.NOT_A_CHILD.at(name.span(), String.join(".", parts), parent));
    }
    return child;
  }

  private void end(Term name) {
    ModuleName ended = open.pop().module.name;
    if (!ended.endsWith(moduleName(name))) {
      throw ItemError.WRONG_END.reject(name.span(), TermPrinter.print(name), ended);
    }
  }

  private static List<String> moduleName(Term term) {
    return Application.nameAlone(term)
        .orElseThrow(() -> ItemError.NOT_A_MODULE_NAME.reject(term.span(), TermPrinter.print(term)))
        .parts();
  }

  private ParsedModule finish(Draft draft) {
    boolean isNested = !draft.name.equals(modules.keySet().iterator().next());
    if (isNested && draft.sections.equals(Set.of(Visibility.PRIVATE))) {
      diagnostics.report(ItemError.SUBMODULE_UNDECLARED.at(draft.span, draft.name));
    }

    return new ParsedModule(
        draft.name,
        draft.span,
        ImplicitImports.around(draft.imports, draft.items).stream()
            .filter(each -> !each.module().equals(draft.name))
            .toList(),
        List.copyOf(draft.submodules.values()),
        List.copyOf(draft.items),
        Set.copyOf(brokenNames));
  }
}
