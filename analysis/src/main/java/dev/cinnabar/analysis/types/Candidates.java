package dev.cinnabar.analysis.types;

import dev.cinnabar.analysis.typed.Functor;
import dev.cinnabar.frontend.declaration.PredicateDeclaration;
import dev.cinnabar.frontend.scope.ValueScope;
import dev.cinnabar.frontend.symbol.ModuleName;
import dev.cinnabar.frontend.symbol.PredicateId;
import dev.cinnabar.frontend.symbol.Symbol;
import dev.cinnabar.frontend.term.QualifiedName;
import dev.cinnabar.frontend.term.Terms;
import dev.cinnabar.frontend.type.Literal;
import dev.cinnabar.frontend.type.Quantifier;
import dev.cinnabar.frontend.type.Type;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Finds what each name of a module's clauses can mean. */
final class Candidates {
  static final String UPDATE = " :=";
  private static final String NEW = "new ";

  /** Marks the type variables that a field update can change. */
  static final String CHANGED = " changed";

  private record Key(QualifiedName name, int arity, boolean isGoal) {}

  private final ValueScope values;
  private final UnaryOperator<Type> expand;
  private final Map<PredicateId, PredicateDeclaration> inferred = new HashMap<>();
  private final Map<Key, List<Candidate>> found = new HashMap<>();

  Candidates(ValueScope values, UnaryOperator<Type> expand) {
    this.values = values;
    this.expand = expand;
  }

  /** Replaces what is known of a predicate that has no declaration. */
  void setInferred(PredicateDeclaration declaration) {
    inferred.put(declaration.id(), declaration);
    found.keySet().removeIf(key -> key.name.name().equals(declaration.id().name()));
  }

  PredicateDeclaration latest(PredicateDeclaration declaration) {
    return inferred.getOrDefault(declaration.id(), declaration);
  }

  List<Candidate> ofGoal(QualifiedName name, int arity) {
    return found.computeIfAbsent(
        new Key(name, arity, true),
        key ->
            values.lookup(name).predicates().stream()
                .filter(each -> isGoal(each, arity))
                .map(this::latest)
                .map(this::call)
                .toList());
  }

  static boolean isGoal(PredicateDeclaration predicate, int arity) {
    return !predicate.id().isFunction() && predicate.id().symbol().arity() == arity;
  }

  /** A declaration of a field's function stands in for the field, except in its own clauses. */
  List<Candidate> ofTerm(QualifiedName name, int arity, PredicateId within) {
    if (!name.name().equals(within.name())) {
      return found.computeIfAbsent(
          new Key(name, arity, false), key -> collect(name, arity, within));
    }
    return collect(name, arity, within);
  }

  private List<Candidate> collect(QualifiedName name, int arity, PredicateId within) {
    List<Candidate> all = new ArrayList<>();
    for (PredicateDeclaration predicate : values.lookup(name).predicates()) {
      int declared = predicate.id().symbol().arity();
      if (predicate.id().isFunction() && declared == arity) {
        all.add(call(latest(predicate)));
      } else if (declared >= arity && latest(predicate).existential().variables().isEmpty()) {
        all.add(curry(latest(predicate), arity));
      }
    }
    for (Candidate field : fields(name, arity)) {
      Optional<Candidate> declared =
          all.stream().filter(each -> overrides(each, field)).findFirst();
      if (declared.isEmpty()
          || declared.get().meaning().predicate().orElseThrow().id().equals(within)) {
        declared.ifPresent(all::remove);
        all.add(field);
      }
    }
    addConstructors(name, arity, all);
    return all;
  }

  private static boolean overrides(Candidate function, Candidate field) {
    return function.meaning() instanceof Meaning.Call
        && function.symbol().module().equals(field.symbol().module())
        && field.formals().get(0).hasConstructorOf(function.formals().get(0));
  }

  private void addConstructors(QualifiedName name, int arity, List<Candidate> all) {
    String text = name.name();
    for (ValueScope.Member member : values.lookup(name).constructors()) {
      if (member.constructor().arity() == arity) {
        all.add(constructor(member, false));
      }
    }
    if (text.startsWith(NEW)) {
      for (ValueScope.Member member :
          values.lookup(name.withName(text.substring(NEW.length()))).constructors()) {
        if (member.constructor().arity() == arity
            && !member.constructor().existential().variables().isEmpty()) {
          all.add(constructor(member, true));
        }
      }
    }
    if (!name.isQualified() && text.equals("{}")) {
      List<String> elements =
          IntStream.rangeClosed(1, arity).mapToObj(index -> "T" + index).toList();
      List<Type> types = Type.variablesNamed(elements);
      all.add(
          builtin(
              new Functor.Tuple(arity),
              elements,
              Terms.append(types, List.of(new Type.Tuple(types)))));
    } else if (!name.isQualified() && arity == 0 && text.codePointCount(0, text.length()) == 1) {
      all.add(
          builtin(
              new Functor.Primitive(new Literal.CharacterValue(text.codePointAt(0))),
              List.of(),
              List.of(Type.CHARACTER)));
    }
  }

  private static Candidate builtin(Functor functor, List<String> variables, List<Type> formals) {
    Symbol symbol = new Symbol(ModuleName.BUILTIN, functor.key(), functor.arity());
    return new Candidate(
        new Meaning.Builtin(functor),
        symbol,
        new Quantifier(variables, List.of()),
        Quantifier.NONE,
        formals);
  }

  private Candidate call(PredicateDeclaration callee) {
    return new Candidate(
        new Meaning.Call(callee),
        callee.id().symbol(),
        expanded(callee.universal()),
        expanded(callee.existential()),
        expanded(callee.argumentTypes()));
  }

  private Candidate curry(PredicateDeclaration callee, int given) {
    List<Type> types = expanded(callee.argumentTypes());
    Type closure =
        new Type.HigherOrder(
            callee.id().kind(), callee.purity(), types.subList(given, types.size()), null);
    return new Candidate(
        new Meaning.Curry(callee),
        callee.id().symbol(),
        expanded(callee.universal()),
        Quantifier.NONE,
        Terms.append(types.subList(0, given), List.of(closure)));
  }

  private Candidate constructor(ValueScope.Member member, boolean packs) {
    Quantifier existential = expanded(member.constructor().existential());
    Quantifier chosen = packs ? existential : Quantifier.NONE;
    return new Candidate(
        new Meaning.Data(member, packs),
        symbol(member, member.constructor().name(), member.constructor().arity()),
        new Quantifier(
            Terms.append(member.type().parameters(), chosen.variables()), chosen.constraints()),
        packs ? Quantifier.NONE : existential,
        Terms.append(fieldTypes(member), List.of(member.type().generic())));
  }

  private List<Candidate> fields(QualifiedName name, int arity) {
    String text = name.name();
    if (arity == 1) {
      return values.lookup(name).fields().stream().map(member -> select(member, text)).toList();
    } else if (arity != 2 || !text.endsWith(UPDATE)) {
      return List.of();
    }
    return values.lookup(fieldOf(name)).fields().stream()
        .flatMap(member -> update(member, text).stream())
        .toList();
  }

  static QualifiedName fieldOf(QualifiedName name) {
    String text = name.name();
    return text.endsWith(UPDATE)
        ? name.withName(text.substring(0, text.length() - UPDATE.length()))
        : name;
  }

  private Candidate select(ValueScope.Member member, String name) {
    return new Candidate(
        new Meaning.Select(member),
        symbol(member, name, 1),
        new Quantifier(member.type().parameters(), List.of()),
        expanded(member.constructor().existential()),
        List.of(member.type().generic(), fieldTypes(member).get(member.field())));
  }

  /** A type variable of this field alone can change. A hidden one that others share must not. */
  private Optional<Candidate> update(ValueScope.Member member, String name) {
    List<Type> others = new ArrayList<>(fieldTypes(member));
    Type field = others.remove(member.field());
    Set<String> shared = others.stream().flatMap(Type::variables).collect(Collectors.toSet());
    Quantifier hidden = expanded(member.constructor().existential());
    if (field
        .variables()
        .anyMatch(each -> shared.contains(each) && hidden.variables().contains(each))) {
      return Optional.empty();
    }
    List<String> own = field.variables().filter(each -> !shared.contains(each)).distinct().toList();
    List<String> changed = own.stream().map(each -> each + CHANGED).toList();
    Map<String, Type> change = Type.bind(own, Type.variablesNamed(changed));
    Type record = member.type().generic();
    return Optional.of(
        new Candidate(
            new Meaning.Update(member),
            symbol(member, name, 2),
            new Quantifier(
                Terms.append(member.type().parameters(), changed),
                hidden.constraints().stream().map(each -> each.substitute(change)).toList()),
            hidden,
            List.of(record, field.substitute(change), record.substitute(change))));
  }

  private static Symbol symbol(ValueScope.Member member, String name, int arity) {
    return new Symbol(member.type().symbol().module(), name, arity);
  }

  private List<Type> fieldTypes(ValueScope.Member member) {
    return member.constructor().fields().stream().map(field -> expand.apply(field.type())).toList();
  }

  List<Type> expanded(List<Type> types) {
    return types.stream().map(expand).toList();
  }

  Quantifier expanded(Quantifier quantifier) {
    return new Quantifier(
        quantifier.variables(),
        quantifier.constraints().stream().map(each -> each.map(expand)).toList());
  }
}
