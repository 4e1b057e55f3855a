package dev.cinnabar.frontend.resolve;

import dev.cinnabar.frontend.declaration.Constructor;
import dev.cinnabar.frontend.declaration.InstDefinition;
import dev.cinnabar.frontend.declaration.ModeDeclaration;
import dev.cinnabar.frontend.declaration.Program;
import dev.cinnabar.frontend.declaration.TypeDefinition;
import dev.cinnabar.frontend.declaration.Visibility;
import dev.cinnabar.frontend.mode.Inst;
import dev.cinnabar.frontend.scope.TypeReader;
import dev.cinnabar.frontend.scope.ValueScope;
import dev.cinnabar.frontend.source.Span;
import dev.cinnabar.frontend.symbol.Symbol;
import dev.cinnabar.frontend.term.QualifiedName;
import dev.cinnabar.frontend.type.Type;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/** Warns of an inst that lists a constructor which the type of its values does not have. */
final class InstConstructors {
  private final ModuleDraft module;
  private final Program program;
  private final Span place;
  private final Set<List<Object>> seen = new HashSet<>();

  private InstConstructors(ModuleDraft module, Program program, Span place) {
    this.module = module;
    this.program = program;
    this.place = place;
  }

  static void check(ModuleDraft module, Program program) {
    ValueScope values = new ValueScope(module.scope(Visibility.PRIVATE), program);
    module
        .insts
        .values()
        .forEach(
            each ->
                new InstConstructors(module, program, each.span())
                    .requireOneType(each.body(), values));
    for (PredicateDraft draft : module.predicates.values()) {
      List<Type> types = draft.declaration.argumentTypes();
      for (ModeDeclaration mode : draft.declaration.modes()) {
        InstConstructors rules = new InstConstructors(module, program, mode.span());
        for (int index = 0; index < Math.min(types.size(), mode.arguments().size()); index++) {
          rules.fit(mode.arguments().get(index).before(), types.get(index));
          rules.fit(mode.arguments().get(index).after(), types.get(index));
        }
      }
    }
  }

  /** Whether a functor can only be a constructor, and not a literal, a character or a tuple. */
  private static boolean isConstructor(Inst.Alternative functor) {
    return functor.arguments().isEmpty()
        ? functor.key().matches("[a-z]\\w+|\\[]")
        : !functor.key().equals("{}");
  }

  private void requireOneType(Inst inst, ValueScope values) {
    if (!(inst instanceof Inst.Bound bound)) {
      return;
    }
    Set<Symbol> owners = null;
    for (Inst.Alternative each : bound.alternatives()) {
      each.arguments().forEach(argument -> requireOneType(argument, values));
      if (isConstructor(each) && !module.catalogue.isBroken(each.key())) {
        Set<Symbol> own =
            values.lookup(QualifiedName.of(each.key())).constructors().stream()
                .filter(member -> member.constructor().arity() == each.arguments().size())
                .map(member -> member.type().symbol())
                .collect(Collectors.toCollection(HashSet::new));
        // A constructor that is not in sight may belong to an abstract type.
        if (owners != null && !own.isEmpty() && Collections.disjoint(owners, own)) {
          module.diagnostics.report(
              DeclarationError.INST_OF_TWO_TYPES.warningAt(
                  place, each.key(), each.arguments().size()));
          return;
        } else if (!own.isEmpty()) {
          own.retainAll(owners == null ? own : owners);
          owners = own;
        }
      }
    }
  }

  private void fit(Inst inst, Type declared) {
    Type type = program.baseType(program.expand(declared));
    if (inst instanceof Inst.Constrained constrained) {
      fit(constrained.bound(), type);
    } else if (inst instanceof Inst.Defined use
        && type instanceof Type.Named named
        && seen.add(List.of(use.symbol(), named.symbol()))) {
      InstDefinition definition = program.inst(use.symbol());
      Map<String, Inst> bindings = new HashMap<>();
      definition
          .parameters()
          .forEach(name -> bindings.put(name, use.arguments().get(bindings.size())));
      fit(definition.body().substitute(bindings), type);
    } else if (inst instanceof Inst.Bound bound && type instanceof Type.Named) {
      bound.alternatives().forEach(each -> fit(each, type));
    }
  }

  private void fit(Inst.Alternative functor, Type type) {
    TypeDefinition definition = program.definitionOf(type).orElse(null);
    List<Constructor> constructors = definition == null ? List.of() : definition.constructors();
    int arity = functor.arguments().size();
    Constructor found =
        constructors.stream()
            .filter(each -> each.name().equals(functor.key()) && each.arity() == arity)
            .findFirst()
            .orElse(null);
    if (definition != null && found != null) {
      Map<String, Type> bindings = Type.bind(definition.parameters(), type.arguments());
      for (int index = 0; index < arity; index++) {
        fit(functor.arguments().get(index), found.fields().get(index).type().substitute(bindings));
      }
    } else if (!module.catalogue.isBroken(functor.key())
        && (!constructors.isEmpty() || (TypeReader.isPrimitive(type) && isConstructor(functor)))) {
      module.diagnostics.report(
          DeclarationError.NOT_A_CONSTRUCTOR_OF.warningAt(place, functor.key(), arity, type));
    }
  }
}
