package dev.cinnabar.frontend.resolve;

import dev.cinnabar.frontend.declaration.Constructor;
import dev.cinnabar.frontend.declaration.ModuleStorage;
import dev.cinnabar.frontend.declaration.Program;
import dev.cinnabar.frontend.declaration.TypeDefinition;
import dev.cinnabar.frontend.item.Item;
import dev.cinnabar.frontend.scope.Syntax;
import dev.cinnabar.frontend.term.Application;
import dev.cinnabar.frontend.term.QualifiedName;
import dev.cinnabar.frontend.term.Term;
import dev.cinnabar.frontend.term.Terms;
import dev.cinnabar.frontend.type.Type;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/** Reads {@code pragma foreign_enum} and {@code pragma foreign_export_enum}. */
final class ForeignEnums {
  private ForeignEnums() {}

  /**
   * {@code defined} collects the types that have foreign values, for each language, and the names
   * given to Java.
   */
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
      Map<String, String> names = exportedNames(arguments.subList(2, arguments.size()), definition);
      for (Constructor each :
          language.equals(ForeignPragmas.JAVA)
              ? definition.constructors()
              : List.<Constructor>of()) {
        String name = ForeignPragmas.javaName(names.getOrDefault(each.name(), ""), item.span());
        if (!defined.add(name)) {
          throw DeclarationError.DEFINED_TWICE.reject(
              item.span(), "the Java constant `" + name + "`");
        }
        module.foreignConstants.add(
            new ModuleStorage.ForeignConstant(
                name, definition.generic(), ordinalInBase(each, definition, program)));
      }
    } else {
      module.own(
          new QualifiedName(definition.symbol().module().parts(), named.name().name()),
          0,
          named.span());
      Set<String> mapped = mapped(arguments.get(2), definition).keySet();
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
    if (!isExport && language.equals(ForeignPragmas.JAVA)) {
      throw PragmaError.JAVA_ENUM.reject(item.span());
    }
  }

  private static int ordinalInBase(Constructor constant, TypeDefinition type, Program program) {
    return program
        .definitionOf(program.baseType(type.generic()))
        .orElse(type)
        .constructors()
        .stream()
        .filter(each -> each.name().equals(constant.name()) && each.arity() == 0)
        .findFirst()
        .orElse(constant)
        .ordinal();
  }

  /** The foreign name of each constructor, given any attributes and any overrides. */
  private static Map<String, String> exportedNames(List<Term> options, TypeDefinition type) {
    Map<String, String> attributes = new HashMap<>();
    for (Term attribute : options.isEmpty() ? options : Syntax.list("attributes", options.get(0))) {
      String value =
          attribute.is("prefix", 1)
              ? Syntax.string("a prefix", attribute.argument(0))
              : Pragmas.attribute(attribute, Set.of("uppercase"));
      if (attributes.put(Terms.nameOf(attribute), value) != null) {
        throw DeclarationError.ATTRIBUTE_TWICE.reject(attribute.span(), Terms.nameOf(attribute));
      }
    }
    Map<String, String> names =
        options.size() == 2 ? mapped(options.get(1), type) : new HashMap<>();
    for (Constructor each : type.constructors()) {
      names.putIfAbsent(
          each.name(),
          attributes.containsKey("uppercase") ? each.name().toUpperCase(Locale.ROOT) : each.name());
    }
    names.replaceAll((constructor, name) -> attributes.getOrDefault("prefix", "") + name);
    return names;
  }

  /** Reads a one-to-one list of {@code constructor - "value"}. */
  private static Map<String, String> mapped(Term list, TypeDefinition type) {
    Set<String> known =
        type.constructors().stream().map(Constructor::name).collect(Collectors.toSet());
    Map<String, String> names = new HashMap<>();
    Set<String> values = new HashSet<>();
    for (Term pair : Syntax.list("`constructor - \"value\"`", list)) {
      if (!pair.is("-", 2)) {
        throw Syntax.expected("`constructor - \"value\"`", pair);
      }
      String name = Syntax.name("a constructor", pair.argument(0)).name();
      String value = Syntax.string("a foreign value", pair.argument(1));
      if (!known.contains(name)) {
        throw DeclarationError.NOT_A_CONSTRUCTOR_OF.reject(
            pair.span(), name, 0, type.symbol().name());
      } else if (names.put(name, value) != null || !values.add(value)) {
        throw PragmaError.ENUM_NOT_ONE_TO_ONE.reject(pair.span());
      }
    }
    return names;
  }
}
