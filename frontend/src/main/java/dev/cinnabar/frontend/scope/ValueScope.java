package dev.cinnabar.frontend.scope;

import dev.cinnabar.frontend.declaration.Constructor;
import dev.cinnabar.frontend.declaration.ModuleDeclarations;
import dev.cinnabar.frontend.declaration.PredicateDeclaration;
import dev.cinnabar.frontend.declaration.Program;
import dev.cinnabar.frontend.declaration.TypeDefinition;
import dev.cinnabar.frontend.symbol.ModuleName;
import dev.cinnabar.frontend.symbol.Symbol;
import dev.cinnabar.frontend.term.QualifiedName;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;

/** The predicates, functions, constructors and fields that the clauses of a module can name. */
public final class ValueScope {
  /** A constructor, or one of its named fields. It {@code isMoved} if an alias brought it in. */
  public record Member(TypeDefinition type, Constructor constructor, int field, boolean isMoved) {}

  /** Everything with one name, of any arity. */
  public record Meanings(
      List<PredicateDeclaration> predicates, List<Member> constructors, List<Member> fields) {
    private Meanings() {
      this(new ArrayList<>(), new ArrayList<>(), new ArrayList<>());
    }

    public boolean isEmpty() {
      return predicates.isEmpty() && constructors.isEmpty() && fields.isEmpty();
    }
  }

  private final Scope scope;
  private final Program program;
  private final Map<ModuleName, Map<String, Meanings>> modules = new HashMap<>();
  private final Map<QualifiedName, Meanings> found = new HashMap<>();

  public ValueScope(Scope scope, Program program) {
    this.scope = scope;
    this.program = program;
  }

  public Meanings lookup(QualifiedName name) {
    return found.computeIfAbsent(name, this::collect);
  }

  /** Whether a mistake that has its message already may be why a name is missing or misdeclared. */
  public boolean isBroken(QualifiedName name) {
    return scope.catalogue().isBroken(name.name());
  }

  /**
   * Whether an instance of a class has been left out for a mistake that has its message already.
   */
  public boolean lacksInstanceByMistake(Symbol typeClass) {
    return scope.catalogue().isBroken(typeClass.toString());
  }

  /** What to try for a name that has no meaning which {@code fits}. */
  public Optional<String> hint(QualifiedName name, Predicate<Meanings> fits) {
    return scope.hint(
        name,
        module -> fits.test(index(module).getOrDefault(name.name(), new Meanings())),
        lookup(name).isEmpty()
            ? scope.visibleModules().stream()
                .flatMap(each -> index(each).keySet().stream())
                .toList()
            : List.of());
  }

  private Meanings collect(QualifiedName name) {
    Meanings all = new Meanings();
    for (ModuleName module : scope.modulesFor(name)) {
      Meanings some = index(module).get(name.name());
      if (some != null) {
        all.predicates.addAll(some.predicates);
        some.constructors.forEach(each -> addOnce(each, all.constructors));
        some.fields.forEach(each -> addOnce(each, all.fields));
      }
    }
    return all;
  }

  private static void addOnce(Member member, List<Member> members) {
    Predicate<Member> isSame =
        other ->
            other.type.symbol().equals(member.type.symbol())
                && other.constructor.ordinal() == member.constructor.ordinal()
                && other.field == member.field;
    if (!member.isMoved || members.stream().noneMatch(isSame)) {
      members.removeIf(isSame);
      members.add(member);
    }
  }

  private Map<String, Meanings> index(ModuleName module) {
    return modules.computeIfAbsent(module, name -> index(program.module(name)));
  }

  private Map<String, Meanings> index(ModuleDeclarations module) {
    Map<String, Meanings> index = new HashMap<>();
    Function<String, Meanings> entry = name -> index.computeIfAbsent(name, key -> new Meanings());
    for (PredicateDeclaration predicate : module.predicates()) {
      boolean hasKnownType =
          predicate.origin() != PredicateDeclaration.Origin.INFERRED
              || module.name().equals(scope.module());
      if (hasKnownType && scope.sees(module.name(), predicate.visibility())) {
        entry.apply(predicate.id().name()).predicates.add(predicate);
      }
    }
    for (TypeDefinition declared : module.types()) {
      Optional<TypeDefinition> moved = movedHere(declared, module);
      TypeDefinition type = moved.orElse(declared);
      for (Constructor each :
          scope.seesBodyOf(type) ? type.constructors() : List.<Constructor>of()) {
        entry.apply(each.name()).constructors.add(new Member(type, each, -1, moved.isPresent()));
        for (int field = 0; field < each.arity(); field++) {
          String name = each.fields().get(field).name();
          if (name != null) {
            entry.apply(name).fields.add(new Member(type, each, field, moved.isPresent()));
          }
        }
      }
    }
    return index;
  }

  /** An alias among the later additions marks a type's new home, so it brings the constructors. */
  private Optional<TypeDefinition> movedHere(TypeDefinition alias, ModuleDeclarations module) {
    return alias.body() instanceof TypeDefinition.Equivalence same
            && scope.seesBodyOf(alias)
            && module.laterAdditions().contains(alias.symbol())
            && same.type().arguments().equals(alias.generic().arguments())
        ? program.definitionOf(program.expand(same.type()))
        : Optional.empty();
  }
}
