package dev.cinnabar.frontend.resolve;

import dev.cinnabar.frontend.declaration.Visibility;
import dev.cinnabar.frontend.diagnostic.Rejection;
import dev.cinnabar.frontend.item.Item;
import dev.cinnabar.frontend.scope.ModeReader;
import dev.cinnabar.frontend.scope.Namespace;
import dev.cinnabar.frontend.scope.Syntax;
import dev.cinnabar.frontend.source.Span;
import dev.cinnabar.frontend.symbol.Symbol;
import dev.cinnabar.frontend.term.Application;
import dev.cinnabar.frontend.term.Term;
import dev.cinnabar.frontend.term.Terms;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * An item that defines or declares a type, an inst, a mode or a class. {@code parts} are the right
 * operands of the operators that follow its head, such as {@code --->} and {@code where}.
 */
record Definition(Symbol symbol, List<String> parameters, Map<String, Term> parts, Item item) {
  private static final Map<Namespace, List<String>> OPERATORS =
      Map.of(
          Namespace.TYPE, List.of("--->", "where", "==", "=<"),
          Namespace.INST, List.of("--->", "==", "for"),
          Namespace.MODE, List.of("=="),
          Namespace.TYPECLASS, List.of("where", "<="));

  private static final Set<String> RESERVED_TYPES =
      Set.of(
          ("int int8 int16 int32 int64 uint uint8 uint16 uint32 uint64 float character string {} = =<"
                  + " pred func pure semipure impure")
              .split(" "));

  private static final Set<String> RESERVED_MODES =
      Set.of("=", ">>", "any_func", "any_pred", "func", "is", "pred");

  static Definition of(Item item, Namespace namespace, ModuleDraft module) {
    Term term = item.term().is("solver", 1) ? item.term().argument(0) : item.term();
    Term rest = term.argument(0);
    Map<String, Term> parts = new HashMap<>();
    for (String operator : OPERATORS.getOrDefault(namespace, List.of())) {
      if (rest.is(operator, 2)) {
        parts.put(operator, rest.argument(1));
        rest = rest.argument(0);
      }
    }
    Application head = Syntax.application("the name of the " + namespace, rest);
    if (isReserved(namespace, head.name().name())) {
      throw DeclarationError.RESERVED.reject(head.span(), namespace, head.name());
    }
    try {
      Symbol symbol = module.own(head.name(), head.arity(), head.span());
      return new Definition(symbol, distinctVariables(head.arguments()), parts, item);
    } catch (Rejection rejection) {
      module.catalogue.markBroken(head.name().name());
      throw rejection;
    }
  }

  static List<String> distinctVariables(List<Term> terms) {
    Set<String> names = new LinkedHashSet<>();
    for (Term term : terms) {
      if (!names.add(Syntax.variable("a variable", term))) {
        throw DeclarationError.PARAMETER_TWICE.reject(term.span(), Syntax.excerpt(term));
      }
    }
    return List.copyOf(names);
  }

  private static boolean isReserved(Namespace namespace, String name) {
    return switch (namespace) {
      case TYPE -> name.isEmpty() || RESERVED_TYPES.contains(name);
      case INST -> ModeReader.isBuiltinInst(name) || name.equals("=<") || name.equals("is");
      case MODE -> RESERVED_MODES.contains(name);
      case TYPECLASS -> false;
    };
  }

  static Visibility visibilityOf(List<Definition> all) {
    return all.stream().anyMatch(each -> each.item.isExported())
        ? Visibility.EXPORTED
        : Visibility.PRIVATE;
  }

  /** The first of some definitions of one name. Any other is reported. */
  static Optional<Definition> single(
      List<Definition> all, Namespace namespace, ModuleDraft module) {
    for (Definition extra : all.stream().skip(1).toList()) {
      module.diagnostics.report(
          ModuleDraft.twice(namespace + " `" + extra + "`", extra.span(), all.get(0).span())
              .diagnostic());
    }
    return all.stream().findFirst();
  }

  Optional<Term> part(String operator) {
    return Optional.ofNullable(parts.get(operator));
  }

  boolean has(String operator) {
    return parts.containsKey(operator);
  }

  Span span() {
    return item.span();
  }

  /** Rejects a variable of the term that is neither a parameter nor one of {@code others}. */
  void requireParameters(Term term, List<String> others) {
    for (Term.Variable variable : Terms.variables(term)) {
      String name = Syntax.nameOf(variable);
      if (!parameters.contains(name) && !others.contains(name)) {
        throw DeclarationError.NOT_A_PARAMETER.reject(variable.span(), variable.name(), this);
      }
    }
  }

  @Override
  public String toString() {
    return symbol.name() + "/" + symbol.arity();
  }
}
