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
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;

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
  private final Map<ModuleName, List<Symbol>> movedTypes = new HashMap<>();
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
        module -> fits.test(meaningsIn(module, name.name())),
        lookup(name).isEmpty()
            ? scope.visibleModules().stream().flatMap(this::namesIn).toList()
            : List.of());
  }

  private Meanings collect(QualifiedName name) {
    Meanings all = new Meanings();
    for (ModuleName module : scope.modulesFor(name)) {
      addMeanings(module, name.name(), all);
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

  private Meanings meaningsIn(ModuleName module, String name) {
    Meanings meanings = new Meanings();
    addMeanings(module, name, meanings);
    return meanings;
  }

  private void addMeanings(ModuleName module, String name, Meanings all) {
    Program.Values own = program.values(module, name);
    for (PredicateDeclaration predicate : own.predicates()) {
      boolean hasKnownType =
          predicate.origin() != PredicateDeclaration.Origin.INFERRED
              || module.equals(scope.module());
      if (hasKnownType && scope.sees(module, predicate.visibility())) {
        all.predicates.add(predicate);
      }
    }
    for (Program.Member member : own.members()) {
      addMember(member, false, all);
    }
    for (Symbol type : movedTypes.computeIfAbsent(module, this::movedTo)) {
      program.values(type.module(), name).members().stream()
          .filter(each -> each.type().symbol().equals(type))
          .forEach(each -> addMember(each, true, all));
    }
  }

  private void addMember(Program.Member member, boolean isMoved, Meanings all) {
    if (scope.seesBodyOf(member.type())) {
      addOnce(
          new Member(member.type(), member.constructor(), member.field(), isMoved),
          member.field() < 0 ? all.constructors : all.fields);
    }
  }

  /** An alias among the later additions marks a type's new home, so it brings the constructors. */
  private List<Symbol> movedTo(ModuleName module) {
    Set<Symbol> later = program.laterAdditions(module);
    List<Symbol> moved = new ArrayList<>();
    for (TypeDefinition alias :
        later.isEmpty() ? List.<TypeDefinition>of() : program.types(module)) {
      if (alias.body() instanceof TypeDefinition.Equivalence same
          && scope.seesBodyOf(alias)
          && later.contains(alias.symbol())
          && same.type().arguments().equals(alias.generic().arguments())) {
        program
            .definitionOf(program.expand(same.type()))
            .ifPresent(type -> moved.add(type.symbol()));
      }
    }
    return moved;
  }

  /** Every name that has a meaning here through a module. */
  private Stream<String> namesIn(ModuleName module) {
    ModuleDeclarations declarations = program.module(module);
    Stream<String> members =
        Stream.concat(
                declarations.types().stream(),
                movedTo(module).stream().flatMap(type -> program.type(type).stream()))
            .flatMap(type -> type.constructors().stream())
            .flatMap(
                each ->
                    Stream.concat(
                        Stream.of(each.name()),
                        each.fields().stream().flatMap(field -> Stream.ofNullable(field.name()))));
    return Stream.concat(declarations.predicates().stream().map(each -> each.id().name()), members)
        .distinct()
        .filter(name -> !meaningsIn(module, name).isEmpty());
  }
}
