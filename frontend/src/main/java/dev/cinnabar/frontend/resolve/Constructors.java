package dev.cinnabar.frontend.resolve;

import dev.cinnabar.frontend.declaration.Constructor;
import dev.cinnabar.frontend.scope.Syntax;
import dev.cinnabar.frontend.scope.TypeReader;
import dev.cinnabar.frontend.source.Span;
import dev.cinnabar.frontend.term.Application;
import dev.cinnabar.frontend.term.Term;
import dev.cinnabar.frontend.term.Terms;
import dev.cinnabar.frontend.type.Constraint;
import dev.cinnabar.frontend.type.Quantifier;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Reads the right side of a discriminated union. */
final class Constructors {
  private final Definition type;
  private final TypeReader types;
  private final Map<String, Span> fieldNames = new HashMap<>();

  private Constructors(Definition type, ModuleDraft module) {
    this.type = type;
    this.types = module.typeReader(type.item());
  }

  static List<Constructor> read(Term alternatives, Definition type, ModuleDraft module) {
    Constructors reader = new Constructors(type, module);
    Map<String, Constructor> constructors = new LinkedHashMap<>();
    for (Term term : Terms.chain(";", alternatives)) {
      Constructor constructor = reader.constructor(term, constructors.size(), module);
      String key = constructor.name() + "/" + constructor.arity();
      Constructor earlier = constructors.putIfAbsent(key, constructor);
      if (earlier != null) {
        throw ModuleDraft.twice("constructor `" + key + "`", term.span(), earlier.span());
      }
    }
    return List.copyOf(constructors.values());
  }

  private Constructor constructor(Term whole, int ordinal, ModuleDraft module) {
    Term term = whole;
    List<String> hidden = List.of();
    if (term.is("some", 2)) {
      hidden = Definition.distinctVariables(Syntax.list("type variables", term.argument(0)));
      term = term.argument(1);
    }
    for (String name : hidden) {
      if (type.parameters().contains(name)) {
        throw DeclarationError.QUANTIFIED_TWICE.reject(whole.span(), name);
      }
    }
    List<Constraint> constraints = List.of();
    if (term.is("=>", 2)) {
      type.requireParameters(term.argument(1), hidden);
      constraints = Terms.chain(",", term.argument(1)).stream().map(types::readConstraint).toList();
      term = term.argument(0);
    }
    Application head =
        Syntax.application("a constructor", term.is("{}", 1) ? term.argument(0) : term);
    String name = module.own(head.name(), head.arity(), head.span()).name();
    List<Constructor.Field> fields = new ArrayList<>();
    for (Term argument : head.arguments()) {
      fields.add(field(argument, hidden));
    }
    return new Constructor(
        name, ordinal, new Quantifier(hidden, constraints), List.copyOf(fields), whole.span());
  }

  private Constructor.Field field(Term argument, List<String> hidden) {
    Term written = argument.is("::", 2) ? argument.argument(1) : argument;
    String name = null;
    if (argument.is("::", 2)) {
      name = Syntax.name("the name of a field", argument.argument(0)).name();
      Span earlier = fieldNames.putIfAbsent(name, argument.span());
      if (earlier != null) {
        throw ModuleDraft.twice("field `" + name + "`", argument.span(), earlier);
      }
    }
    type.requireParameters(written, hidden);
    return new Constructor.Field(name, types.readField(written));
  }
}
