package dev.cinnabar.frontend.item;

import dev.cinnabar.frontend.declaration.Import;
import dev.cinnabar.frontend.declaration.Visibility;
import dev.cinnabar.frontend.source.Span;
import dev.cinnabar.frontend.symbol.ModuleName;
import dev.cinnabar.frontend.term.Application;
import dev.cinnabar.frontend.term.Term;
import dev.cinnabar.frontend.term.Terms;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** The modules that some items can name, with their qualifier, although nothing imports them. */
final class ImplicitImports {
  private static final ModuleName IO = ModuleName.of("io");
  private static final ModuleName EXCEPTION = ModuleName.of("exception");

  private final List<Import> imports = new ArrayList<>();

  private ImplicitImports() {}

  /** The imports that are written, together with those that the items of their module imply. */
  static List<Import> around(List<Import> written, List<Item> items) {
    ImplicitImports all = new ImplicitImports();
    all.imports.add(new Import(ModuleName.BUILTIN, false, Visibility.EXPORTED, Span.NONE));
    all.add(ModuleName.PRIVATE_BUILTIN, Visibility.EXPORTED);
    all.imports.addAll(written);
    items.forEach(all::read);
    return all.imports;
  }

  private void read(Item item) {
    if (item.kind() == Item.Kind.PRAGMA) {
      readPragma(item.term().argument(0), item.visibility());
    } else if (item.kind() == Item.Kind.CLAUSE || item.kind() == Item.Kind.INSTANCE) {
      Terms.walk(item.term(), this::readGoal);
    }
  }

  private void readPragma(Term pragma, Visibility section) {
    if (Set.of("memo", "loop_check", "minimal_model").contains(Terms.nameOf(pragma))) {
      add(ModuleName.PRIVATE_TABLING, section);
    } else if (pragma.is("foreign_import_module", 2) && isJava(pragma.argument(0))) {
      // Java code can use a module only if that is part of the program.
      Application.nameAlone(pragma.argument(1))
          .ifPresent(
              name ->
                  imports.add(
                      new Import(new ModuleName(name.parts()), true, section, pragma.span())));
    }
  }

  private static boolean isJava(Term language) {
    return "java"
        .equalsIgnoreCase(
            language instanceof Term.StringLiteral text ? text.value() : Terms.nameOf(language));
  }

  private boolean readGoal(Term term) {
    if (term.is("trace", 2) || term.is("try", 2)) {
      Optional<List<Term>> parameters = Terms.elements(term.argument(0));
      if (parameters.stream().flatMap(List::stream).anyMatch(each -> each.is("io", 1))) {
        add(IO, Visibility.PRIVATE);
      }
      if (parameters.isPresent() && term.is("try", 2)) {
        add(EXCEPTION, Visibility.PRIVATE);
      }
    }
    return true;
  }

  private void add(ModuleName module, Visibility section) {
    if (imports.stream()
        .noneMatch(each -> each.module().equals(module) && each.visibility() == section)) {
      imports.add(new Import(module, true, section, Span.NONE));
    }
  }
}
