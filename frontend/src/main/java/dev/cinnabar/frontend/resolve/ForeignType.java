package dev.cinnabar.frontend.resolve;

import dev.cinnabar.frontend.item.Item;
import dev.cinnabar.frontend.scope.Namespace;
import dev.cinnabar.frontend.scope.Syntax;
import dev.cinnabar.frontend.symbol.Symbol;
import dev.cinnabar.frontend.term.Application;
import dev.cinnabar.frontend.term.Term;
import dev.cinnabar.frontend.term.Terms;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** A {@code pragma foreign_type}. */
record ForeignType(String language, String name, TypeAttributes attributes, Item item) {
  private static final Set<String> ASSERTIONS =
      Set.of("can_pass_as_mercury_type", "stable", "word_aligned_pointer");

  static boolean isPragma(Term pragma) {
    return Terms.nameOf(pragma.is("where", 2) ? pragma.argument(0) : pragma).equals("foreign_type");
  }

  static Map<Symbol, List<ForeignType>> readAll(ModuleDraft module) {
    Map<Symbol, List<ForeignType>> found = new HashMap<>();
    module.forEach(
        Item.Kind.PRAGMA,
        item -> {
          if (isPragma(item.term().argument(0))) {
            read(item, module, found);
          }
        });
    return found;
  }

  private static void read(Item item, ModuleDraft module, Map<Symbol, List<ForeignType>> found) {
    Term whole = item.term().argument(0);
    List<Term> arguments =
        Pragmas.arguments(whole.is("where", 2) ? whole.argument(0) : whole, 3, 4);
    String language = ForeignPragmas.language(arguments.get(0));
    Application head = Syntax.application("a type", arguments.get(1));
    Definition.distinctVariables(head.arguments());
    Symbol symbol = module.own(head.name(), head.arity(), head.span());
    if (!module.definitions(Namespace.TYPE).containsKey(symbol)) {
      throw DeclarationError.FOREIGN_TYPE_UNDECLARED.reject(head.span(), head);
    }
    if (arguments.size() == 4) {
      Pragmas.attributes(arguments.get(3), ASSERTIONS);
    }
    ForeignType type =
        new ForeignType(
            language,
            Syntax.string("the name of the type", arguments.get(2)),
            whole.is("where", 2)
                ? TypeAttributes.read(whole.argument(1), TypeAttributes.OF_FOREIGN)
                : TypeAttributes.NONE,
            item);
    List<ForeignType> others = found.computeIfAbsent(symbol, key -> new ArrayList<>());
    for (ForeignType other : others) {
      if (other.language.equals(language)) {
        throw ModuleDraft.twice("foreign type `" + head + "`", item.span(), other.item.span());
      }
    }
    others.add(type);
  }

  boolean isJava() {
    return language.equals(ForeignPragmas.JAVA);
  }
}
