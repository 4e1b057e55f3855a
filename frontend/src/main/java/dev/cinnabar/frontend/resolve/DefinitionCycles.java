package dev.cinnabar.frontend.resolve;

import dev.cinnabar.frontend.declaration.ClassDefinition;
import dev.cinnabar.frontend.declaration.InstDefinition;
import dev.cinnabar.frontend.declaration.Program;
import dev.cinnabar.frontend.declaration.Subtyping;
import dev.cinnabar.frontend.declaration.TypeDefinition;
import dev.cinnabar.frontend.declaration.Visibility;
import dev.cinnabar.frontend.mode.Inst;
import dev.cinnabar.frontend.scope.Namespace;
import dev.cinnabar.frontend.symbol.Symbol;
import dev.cinnabar.frontend.type.Constraint;
import dev.cinnabar.frontend.type.Type;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;

/** Reports definitions that expand without end, and cuts them so that later passes can expand. */
final class DefinitionCycles {
  private DefinitionCycles() {}

  static void breakEquivalences(ModuleDraft module, Program program) {
    for (TypeDefinition type : List.copyOf(module.types.values())) {
      if (reachesItself(type.symbol(), symbol -> equivalentOf(symbol, program))) {
        cut(type, DeclarationError.CIRCULAR, module);
      }
    }
    for (InstDefinition inst : List.copyOf(module.insts.values())) {
      if (reachesItself(inst.symbol(), symbol -> aliasesOf(program.inst(symbol).body(), program))) {
        Symbol symbol = inst.symbol();
        module.diagnostics.report(
            DeclarationError.CIRCULAR.at(
                inst.span(), Namespace.INST, symbol.name() + "/" + symbol.arity()));
        module.insts.put(
            symbol,
            new InstDefinition(
                symbol, inst.parameters(), inst.visibility(), Inst.GROUND, inst.span()));
      }
    }
  }

  static void breakSubtypes(ModuleDraft module, Program program) {
    Subtyping subtyping = new Subtyping(program, definition -> true);
    Function<Symbol, Stream<Symbol>> supertype =
        symbol ->
            program.type(symbol).flatMap(type -> subtyping.supertypeOf(type.generic())).stream()
                .filter(Type.Named.class::isInstance)
                .map(type -> ((Type.Named) type).symbol());
    for (TypeDefinition type : List.copyOf(module.types.values())) {
      if (reachesItself(type.symbol(), supertype)) {
        cut(type, DeclarationError.OWN_SUPERTYPE, module);
      }
    }
  }

  static void breakSuperclasses(ModuleDraft module, Program program) {
    for (ClassDefinition each : List.copyOf(module.classes.values())) {
      Symbol symbol = each.symbol();
      if (reachesItself(
          symbol, at -> program.typeClass(at).superclasses().stream().map(Constraint::typeClass))) {
        module.diagnostics.report(DeclarationError.OWN_SUPERCLASS.at(each.span(), symbol.name()));
        module.classes.put(
            symbol,
            new ClassDefinition(
                symbol,
                each.parameters(),
                each.visibility(),
                each.bodyVisibility(),
                List.of(),
                each.dependencies(),
                each.methods(),
                each.span()));
      }
    }
  }

  private static void cut(TypeDefinition type, DeclarationError error, ModuleDraft module) {
    Symbol symbol = type.symbol();
    module.diagnostics.report(
        error.at(type.span(), Namespace.TYPE, symbol.name() + "/" + symbol.arity()));
    type.constructors().forEach(each -> module.catalogue.markBroken(each.name()));
    module.types.put(
        symbol,
        new TypeDefinition(
            symbol,
            type.parameters(),
            type.visibility(),
            Visibility.EXPORTED,
            TypeDefinitions.BROKEN,
            null,
            null,
            type.span()));
  }

  private static boolean reachesItself(Symbol start, Function<Symbol, Stream<Symbol>> successors) {
    Set<Symbol> reached = new HashSet<>();
    Deque<Symbol> pending = new ArrayDeque<>(List.of(start));
    while (!pending.isEmpty()) {
      successors.apply(pending.pop()).filter(reached::add).forEach(pending::push);
    }
    return reached.contains(start);
  }

  private static Stream<Symbol> equivalentOf(Symbol symbol, Program program) {
    return program.type(symbol).map(TypeDefinition::body).orElse(null)
            instanceof TypeDefinition.Equivalence equivalence
        ? symbolsIn(equivalence.type())
        : Stream.empty();
  }

  private static Stream<Symbol> symbolsIn(Type type) {
    Stream<Symbol> inner = type.arguments().stream().flatMap(DefinitionCycles::symbolsIn);
    return type instanceof Type.Named named
        ? Stream.concat(Stream.of(named.symbol()), inner)
        : inner;
  }

  /** The named insts that must be expanded before the top of an inst is known. */
  private static Stream<Symbol> aliasesOf(Inst inst, Program program) {
    Set<Symbol> aliases = new LinkedHashSet<>();
    top(inst, program, new HashSet<>(), aliases);
    return aliases.stream();
  }

  private static Inst top(Inst inst, Program program, Set<Symbol> active, Set<Symbol> aliases) {
    if (!(inst instanceof Inst.Defined use)) {
      return inst;
    }
    aliases.add(use.symbol());
    if (!active.add(use.symbol())) {
      return Inst.NOT_REACHED;
    }
    InstDefinition definition = program.inst(use.symbol());
    Inst body = top(definition.body(), program, active, aliases);
    active.remove(use.symbol());
    return body instanceof Inst.Variable parameter
        ? top(
            use.arguments().get(definition.parameters().indexOf(parameter.name())),
            program,
            active,
            aliases)
        : body;
  }
}
