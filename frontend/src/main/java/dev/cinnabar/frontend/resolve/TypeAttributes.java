package dev.cinnabar.frontend.resolve;

import dev.cinnabar.frontend.declaration.Constructor;
import dev.cinnabar.frontend.declaration.Program;
import dev.cinnabar.frontend.declaration.Visibility;
import dev.cinnabar.frontend.scope.Syntax;
import dev.cinnabar.frontend.scope.ValueScope;
import dev.cinnabar.frontend.symbol.ModuleName;
import dev.cinnabar.frontend.symbol.Symbol;
import dev.cinnabar.frontend.term.Application;
import dev.cinnabar.frontend.term.QualifiedName;
import dev.cinnabar.frontend.term.Term;
import dev.cinnabar.frontend.term.Terms;
import dev.cinnabar.frontend.type.Type;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;

/** The {@code name is value} pairs that follow {@code where} in the definition of a type. */
record TypeAttributes(Map<String, Term> values) {
  static final TypeAttributes NONE = new TypeAttributes(Map.of());

  static final List<String> OF_FOREIGN = List.of("equality", "comparison");
  static final List<String> OF_UNION = List.of("equality", "comparison", "direct_arg");
  static final List<String> OF_SOLVER =
      List.of("representation", "ground", "any", "constraint_store", "equality", "comparison");

  static TypeAttributes read(Term term, List<String> allowed) {
    Map<String, Term> values = new HashMap<>();
    for (Term each : Terms.chain(",", term)) {
      String name = each.is("is", 2) ? Terms.nameOf(each.argument(0)) : "";
      if (!allowed.contains(name)) {
        throw Syntax.expected("one of `" + String.join(" is`, `", allowed) + " is`", each);
      } else if (values.put(name, each.argument(1)) != null) {
        throw DeclarationError.ATTRIBUTE_TWICE.reject(each.span(), name);
      } else if (OF_FOREIGN.contains(name)) {
        Syntax.name("the name of a predicate", each.argument(1));
      }
    }
    return new TypeAttributes(values);
  }

  /** An abstract type can only carry notes on its representation, which have no effect here. */
  static void checkAbstract(Term note) {
    if (note.is("type_is_abstract_enum", 1)) {
      Syntax.count("a number of bits", note.argument(0));
    } else if (!note.is("type_is_abstract_noncanonical", 0)) {
      throw DeclarationError.ABSTRACT_ATTRIBUTES.reject(note.span());
    }
  }

  /** Whoever can see the definition of a type must be able to see the predicates that it names. */
  static void checkExported(Term predicate, Symbol type, ModuleDraft module, Program program) {
    QualifiedName name = Application.nameAlone(predicate).orElseThrow();
    Predicate<Visibility> isSeenFrom =
        section ->
            !new ValueScope(module.scope(section), program).lookup(name).predicates().isEmpty();
    if (isSeenFrom.test(Visibility.PRIVATE) && !isSeenFrom.test(Visibility.EXPORTED)) {
      module.diagnostics.report(
          DeclarationError.EQUALITY_HIDDEN.warningAt(predicate.span(), type.name(), name));
    }
  }

  Optional<Term> get(String name) {
    return Optional.ofNullable(values.get(name));
  }

  boolean isNoncanonical() {
    return OF_FOREIGN.stream().anyMatch(values::containsKey);
  }

  void checkDirectArguments(List<Constructor> constructors) {
    for (Term each :
        get("direct_arg").map(list -> Syntax.list("constructors", list)).orElse(List.of())) {
      Application named = Syntax.nameAndArity(each);
      boolean fits =
          named.arity() == 1
              && constructors.stream()
                  .filter(it -> it.name().equals(named.name().name()) && it.arity() == 1)
                  .map(it -> it.fields().get(0).type())
                  .anyMatch(
                      type ->
                          type instanceof Type.Tuple
                              || (type instanceof Type.Named it
                                  && !it.symbol().module().equals(ModuleName.BUILTIN)));
      if (!fits) {
        throw DeclarationError.DIRECT_ARGUMENT.reject(each.span(), named);
      }
    }
  }
}
