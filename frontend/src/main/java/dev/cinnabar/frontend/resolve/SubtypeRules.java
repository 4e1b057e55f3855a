package dev.cinnabar.frontend.resolve;

import dev.cinnabar.frontend.declaration.Constructor;
import dev.cinnabar.frontend.declaration.Program;
import dev.cinnabar.frontend.declaration.Subtyping;
import dev.cinnabar.frontend.declaration.TypeDefinition;
import dev.cinnabar.frontend.declaration.Visibility;
import dev.cinnabar.frontend.mode.Inst;
import dev.cinnabar.frontend.scope.Scope;
import dev.cinnabar.frontend.type.Constraint;
import dev.cinnabar.frontend.type.Quantifier;
import dev.cinnabar.frontend.type.Type;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/** Checks that every value of a subtype is a value of its supertype. */
final class SubtypeRules {
  private final Program program;
  private final Subtyping subtyping;

  private SubtypeRules(Program program, Scope scope) {
    this.program = program;
    this.subtyping = new Subtyping(program, scope::seesBodyOf);
  }

  static void check(ModuleDraft module, Program program) {
    for (TypeDefinition type : module.types.values()) {
      SubtypeRules rules = new SubtypeRules(program, module.scope(Visibility.PRIVATE));
      rules
          .subtyping
          .supertypeOf(type.generic())
          .ifPresent(parent -> module.diagnostics.attempt(() -> rules.check(type, parent, module)));
    }
  }

  private void check(TypeDefinition type, Type parent, ModuleDraft module) {
    if (parent.equals(Type.BROKEN)) {
      return;
    }
    TypeDefinition definition = program.definitionOf(parent).orElse(null);
    if (definition != null && !module.scope(type.bodyVisibility()).seesBodyOf(definition)) {
      throw DeclarationError.SUPERTYPE_HIDDEN.reject(type.span(), parent);
    } else if (definition == null
        || definition.constructors().isEmpty()
        || module.foreignTypes.contains(definition.symbol())) {
      throw DeclarationError.SUPERTYPE_KIND.reject(type.span(), parent);
    }
    Map<String, Constructor> inherited = new HashMap<>();
    definition
        .constructors()
        .forEach(each -> inherited.put(each.name() + "/" + each.arity(), each));
    for (Constructor own : type.constructors()) {
      Constructor original = inherited.get(own.name() + "/" + own.arity());
      if (original == null) {
        module.diagnostics.report(
            DeclarationError.NOT_A_CONSTRUCTOR_OF.at(own.span(), own.name(), own.arity(), parent));
      } else {
        module.diagnostics.attempt(
            () -> compare(own, original, Type.bind(definition.parameters(), parent.arguments())));
      }
    }
  }

  private void compare(Constructor own, Constructor original, Map<String, Type> arguments) {
    Quantifier hidden = original.existential();
    Map<String, Type> renaming = new HashMap<>();
    for (int index = 0; index < own.arity(); index++) {
      pair(
          original.fields().get(index).type(),
          own.fields().get(index).type(),
          hidden.variables(),
          renaming);
    }
    List<Type> ownHidden = Type.variablesNamed(own.existential().variables());
    List<Type> unpaired = new ArrayList<>(ownHidden);
    unpaired.removeAll(renaming.values());
    for (String name : hidden.variables()) {
      if (!renaming.containsKey(name) && !unpaired.isEmpty()) {
        renaming.put(name, unpaired.remove(0));
      }
    }
    arguments.putAll(renaming);
    Set<Constraint> constraints =
        hidden.constraints().stream()
            .map(each -> each.substitute(arguments))
            .collect(Collectors.toSet());
    if (hidden.variables().size() != ownHidden.size()
        || !Set.copyOf(renaming.values()).equals(Set.copyOf(ownHidden))
        || !constraints.equals(Set.copyOf(own.existential().constraints()))) {
      throw DeclarationError.SUBTYPE_EXISTENTIALS.reject(own.span(), own.name());
    }
    for (int index = 0; index < own.arity(); index++) {
      Type field = own.fields().get(index).type();
      Type allowed = original.fields().get(index).type();
      boolean keepsInst = instOf(allowed).isEmpty() || instOf(allowed).equals(instOf(field));
      if (!keepsInst
          || !subtyping.isSubtype(expand(field), expand(allowed).substitute(arguments))) {
        throw DeclarationError.SUBTYPE_ARGUMENT.reject(
            own.span(), index + 1, own.name(), field, allowed.substitute(arguments));
      }
    }
  }

  /** Pairs each hidden variable of the supertype with what the subtype has in its place. */
  private void pair(Type original, Type own, List<String> hidden, Map<String, Type> renaming) {
    Type pattern = expand(original);
    Type subject = expand(own);
    if (pattern instanceof Type.Variable variable) {
      if (hidden.contains(variable.name())) {
        renaming.putIfAbsent(variable.name(), subject);
      }
    } else if (pattern.hasConstructorOf(subject)) {
      for (int index = 0; index < pattern.arguments().size(); index++) {
        pair(pattern.arguments().get(index), subject.arguments().get(index), hidden, renaming);
      }
    } else {
      subtyping.supertypeOf(subject).ifPresent(parent -> pair(pattern, parent, hidden, renaming));
    }
  }

  private Type expand(Type type) {
    return program.expand(type, subtyping.isVisible());
  }

  private static Optional<Inst.Closure> instOf(Type type) {
    return Optional.ofNullable(type instanceof Type.HigherOrder closure ? closure.inst() : null);
  }
}
