package dev.cinnabar.frontend.resolve;

import dev.cinnabar.frontend.declaration.Constructor;
import dev.cinnabar.frontend.declaration.Program;
import dev.cinnabar.frontend.declaration.TypeDefinition;
import dev.cinnabar.frontend.item.Item;
import dev.cinnabar.frontend.scope.Syntax;
import dev.cinnabar.frontend.term.Application;
import dev.cinnabar.frontend.term.QualifiedName;
import dev.cinnabar.frontend.term.Term;
import dev.cinnabar.frontend.term.Terms;
import dev.cinnabar.frontend.type.Type;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/** Checks {@code pragma foreign_enum} and {@code pragma foreign_export_enum}. */
final class ForeignEnums {
  private ForeignEnums() {}

  /** {@code defined} collects the types that have foreign values, for each language. */
  static void check(Item item, ModuleDraft module, Program program, Set<String> defined) {
    Term pragma = item.term().argument(0);
    boolean isExport = Terms.nameOf(pragma).equals("foreign_export_enum");
    List<Term> arguments =
        isExport ? Pragmas.arguments(pragma, 2, 4) : Pragmas.arguments(pragma, 3, 3);
    String language = ForeignPragmas.language(arguments.get(0));
    Application named = Syntax.nameAndArity(arguments.get(1));
    Type type =
        module
            .typeReader(item)
            .read(
                named
                    .name()
                    .applyTo(Terms.hiddenVariables(named.arity(), named.span()), named.span()));
    TypeDefinition definition = program.definitionOf(type).orElse(null);
    if (type.equals(Type.BROKEN)) {
      return;
    } else if (definition == null
        || !module.scope(item.visibility()).seesBodyOf(definition)
        || definition.constructors().isEmpty()
        || definition.constructors().stream().anyMatch(each -> each.arity() > 0)) {
      throw PragmaError.NOT_AN_ENUMERATION.reject(item.span(), named);
    }
    if (isExport) {
      arguments.stream().skip(2).limit(1).forEach(ForeignEnums::checkAttributes);
      arguments.stream().skip(3).forEach(overrides -> mapped(overrides, definition));
    } else {
      module.own(
          new QualifiedName(definition.symbol().module().parts(), named.name().name()),
          0,
          named.span());
      Set<String> mapped = mapped(arguments.get(2), definition);
      List<String> missing =
          definition.constructors().stream()
              .map(Constructor::name)
              .filter(name -> !mapped.contains(name))
              .toList();
      if (!missing.isEmpty()) {
        throw PragmaError.ENUM_INCOMPLETE.reject(item.span(), String.join("`, `", missing));
      } else if (!defined.add(language + " " + definition.symbol())) {
        throw DeclarationError.DEFINED_TWICE.reject(
            item.span(), "the foreign enumeration `" + named + "`");
      }
    }
    if (language.equals(ForeignPragmas.JAVA)) {
      throw PragmaError.UNSUPPORTED.reject(
          item.span(), "`pragma " + Terms.nameOf(pragma) + "` for Java");
    }
  }

  private static void checkAttributes(Term list) {
    Set<String> seen = new HashSet<>();
    for (Term attribute : Syntax.list("attributes", list)) {
      if (attribute.is("prefix", 1)) {
        Syntax.string("a prefix", attribute.argument(0));
      } else {
        Pragmas.attribute(attribute, Set.of("uppercase"));
      }
      if (!seen.add(Terms.nameOf(attribute))) {
        throw DeclarationError.ATTRIBUTE_TWICE.reject(attribute.span(), Terms.nameOf(attribute));
      }
    }
  }

  /** The constructors of a one-to-one list of {@code constructor - "value"}. */
  private static Set<String> mapped(Term list, TypeDefinition type) {
    Set<String> known =
        type.constructors().stream().map(Constructor::name).collect(Collectors.toSet());
    Set<String> names = new HashSet<>();
    Set<String> values = new HashSet<>();
    for (Term pair : Syntax.list("`constructor - \"value\"`", list)) {
      if (!pair.is("-", 2)) {
        throw Syntax.expected("`constructor - \"value\"`", pair);
      }
      String name = Syntax.name("a constructor", pair.argument(0)).name();
      if (!known.contains(name)) {
        throw DeclarationError.NOT_A_CONSTRUCTOR_OF.reject(
            pair.span(), name, 0, type.symbol().name());
      } else if (!names.add(name)
          || !values.add(Syntax.string("a foreign value", pair.argument(1)))) {
        throw PragmaError.ENUM_NOT_ONE_TO_ONE.reject(pair.span());
      }
    }
    return names;
  }
}
