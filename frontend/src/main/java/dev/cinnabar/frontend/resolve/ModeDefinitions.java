package dev.cinnabar.frontend.resolve;

import dev.cinnabar.frontend.declaration.Constructor;
import dev.cinnabar.frontend.declaration.InstDefinition;
import dev.cinnabar.frontend.declaration.ModeDefinition;
import dev.cinnabar.frontend.declaration.Program;
import dev.cinnabar.frontend.declaration.TypeDefinition;
import dev.cinnabar.frontend.declaration.Visibility;
import dev.cinnabar.frontend.diagnostic.Rejection;
import dev.cinnabar.frontend.item.Item;
import dev.cinnabar.frontend.mode.Inst;
import dev.cinnabar.frontend.mode.Mode;
import dev.cinnabar.frontend.mode.Uniqueness;
import dev.cinnabar.frontend.scope.ModeReader;
import dev.cinnabar.frontend.scope.Namespace;
import dev.cinnabar.frontend.scope.Outline;
import dev.cinnabar.frontend.scope.Syntax;
import dev.cinnabar.frontend.symbol.Symbol;
import dev.cinnabar.frontend.term.Application;
import dev.cinnabar.frontend.term.Term;
import dev.cinnabar.frontend.term.Terms;
import dev.cinnabar.frontend.type.Type;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;

/** Reads the {@code :- inst} and {@code :- mode} definitions of a module. */
final class ModeDefinitions {
  private ModeDefinitions() {}

  /** Lets any module expand this one's modes, each of which is read when first needed. */
  static void announce(ModuleDraft module, Outline outline) {
    Set<Symbol> started = new HashSet<>();
    Set<Symbol> failed = new HashSet<>();
    for (List<Definition> all : module.definitions(Namespace.MODE).values()) {
      Definition definition = Definition.single(all, Namespace.MODE, module).orElseThrow();
      Symbol symbol = definition.symbol();
      outline.defineMode(
          symbol,
          () -> {
            if (!module.modes.containsKey(symbol) && !failed.contains(symbol)) {
              if (!started.add(symbol)) {
                throw DeclarationError.CIRCULAR.reject(
                    definition.span(), Namespace.MODE, definition);
              } else if (!module.diagnostics.attempt(() -> readMode(definition, module))) {
                failed.add(symbol);
              }
            }
            return Optional.ofNullable(module.modes.get(symbol))
                .orElseThrow(Rejection::consequence);
          });
    }
  }

  private static void readMode(Definition definition, ModuleDraft module) {
    Term body = definition.part("==").orElseThrow();
    definition.requireParameters(body, List.of());
    Item item = definition.item();
    Mode mode = module.modeReader(item).readMode(body);
    module.modes.put(
        definition.symbol(),
        new ModeDefinition(
            definition.symbol(), definition.parameters(), item.visibility(), mode, item.span()));
  }

  static void read(ModuleDraft module) {
    for (Symbol symbol : module.definitions(Namespace.MODE).keySet()) {
      module.diagnostics.attempt(() -> module.scope(Visibility.PRIVATE).mode(symbol));
    }
    for (List<Definition> all : module.definitions(Namespace.INST).values()) {
      List<Definition> concrete =
          all.stream().filter(each -> each.has("==") || each.has("--->")).toList();
      Definition definition =
          Definition.single(concrete, Namespace.INST, module).orElse(all.get(0));
      Visibility visibility = Definition.visibilityOf(all);
      Consumer<Inst> define =
          body ->
              module.insts.put(
                  definition.symbol(),
                  new InstDefinition(
                      definition.symbol(),
                      definition.parameters(),
                      visibility,
                      body,
                      definition.span()));
      if (!module.diagnostics.attempt(() -> define.accept(readInst(definition, module)))) {
        define.accept(Inst.GROUND);
      }
    }
  }

  private static Inst readInst(Definition definition, ModuleDraft module) {
    Term body =
        definition
            .part("==")
            .or(() -> definition.part("--->"))
            .orElseThrow(
                () ->
                    DeclarationError.NO_DEFINITION.reject(
                        definition.span(), Namespace.INST, definition));
    definition.requireParameters(body, List.of());
    ModeReader reader = module.modeReader(definition.item());
    return definition.has("==") ? reader.readInst(body) : reader.readBound(Uniqueness.SHARED, body);
  }

  /** Checks that an inst {@code for} a type lists only that type's constructors. */
  static void checkIntendedTypes(ModuleDraft module, Program program) {
    for (List<Definition> all : module.definitions(Namespace.INST).values()) {
      Definition definition = all.get(0);
      definition
          .part("for")
          .ifPresent(
              type ->
                  module.diagnostics.attempt(
                      () -> checkIntendedType(definition, type, module, program)));
    }
  }

  private static void checkIntendedType(
      Definition definition, Term named, ModuleDraft module, Program program) {
    Application constructor = Syntax.nameAndArity(named);
    Term applied =
        constructor
            .name()
            .applyTo(Terms.hiddenVariables(constructor.arity(), named.span()), named.span());
    Type type = program.expand(module.typeReader(definition.item()).read(applied));
    List<Constructor> constructors =
        program.definitionOf(type).map(TypeDefinition::constructors).orElse(List.of());
    if (!constructors.isEmpty()
        && program.inst(definition.symbol()).body() instanceof Inst.Bound bound) {
      for (Inst.Alternative each : bound.alternatives()) {
        int arity = each.arguments().size();
        if (constructors.stream()
            .noneMatch(it -> it.name().equals(each.key()) && it.arity() == arity)) {
          throw DeclarationError.NOT_A_CONSTRUCTOR_OF.reject(
              definition.span(), each.key(), arity, constructor);
        }
      }
    }
  }
}
