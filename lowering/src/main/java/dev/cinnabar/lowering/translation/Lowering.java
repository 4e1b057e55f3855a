package dev.cinnabar.lowering.translation;

import dev.cinnabar.analysis.procedure.CheckedModule;
import dev.cinnabar.analysis.procedure.Procedure;
import dev.cinnabar.analysis.typed.Variable;
import dev.cinnabar.frontend.declaration.InstanceDefinition;
import dev.cinnabar.frontend.declaration.ModuleDeclarations;
import dev.cinnabar.frontend.declaration.PredicateDeclaration;
import dev.cinnabar.frontend.declaration.Program;
import dev.cinnabar.frontend.declaration.Signature;
import dev.cinnabar.frontend.declaration.TypeDefinition;
import dev.cinnabar.frontend.declaration.Visibility;
import dev.cinnabar.frontend.symbol.CallableKind;
import dev.cinnabar.frontend.symbol.ModuleName;
import dev.cinnabar.frontend.symbol.PredicateId;
import dev.cinnabar.frontend.symbol.Symbol;
import dev.cinnabar.routines.form.Header;
import dev.cinnabar.routines.form.Routine;
import dev.cinnabar.routines.form.Shape;
import dev.cinnabar.routines.module.Entry;
import dev.cinnabar.routines.module.LoweredModule;
import dev.cinnabar.routines.module.ProcedurePlace;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Lowers a module. */
public final class Lowering {
  public static LoweredModule run(
      CheckedModule module, Program program, Predicate<ModuleName> isLibrary) {
    return new Lowering(module, program, isLibrary).lower();
  }

  private final CheckedModule module;
  private final ModuleDeclarations declarations;
  private final ModuleContext context;

  private Lowering(CheckedModule module, Program program, Predicate<ModuleName> isLibrary) {
    this.module = module;
    this.declarations = module.declarations();
    this.context = ModuleContext.of(module, program, isLibrary);
  }

  private LoweredModule lower() {
    List<Routine> routines = new ArrayList<>();
    List<ProcedurePlace> places = new ArrayList<>();
    for (Procedure procedure : module.procedures()) {
      ProcedureLowering.Result lowered =
          ProcedureLowering.run(procedure, traits(procedure), context);
      routines.addAll(lowered.routines());
      places.add(lowered.place());
    }
    for (TypeDefinition type : declarations.types()) {
      routines.addAll(ComparisonRoutines.of(type, context));
    }
    ClassLowering classes = new ClassLowering(context);
    List<LoweredModule.InstanceSlots> instances = new ArrayList<>();
    for (InstanceDefinition instance : declarations.instances()) {
      instances.add(classes.lowerInstance(instance, routines::add));
    }
    return new LoweredModule(
        declarations,
        module.storage(),
        List.copyOf(routines),
        declarations.classes().stream().map(classes::lowerClass).toList(),
        List.copyOf(instances),
        new LoweredModule.Lifecycle(
            headers(declarations.initialisers()), main(), headers(declarations.finalisers())),
        module.procedures().stream().filter(Lowering::isOffered).map(this::entry).toList(),
        module.storage().foreignExports().entrySet().stream()
            .map(
                each ->
                    NativeLowering.export(
                        each.getValue(), context.modesOf(each.getKey()).get(0), context))
            .toList(),
        List.copyOf(places));
  }

  private static boolean isOffered(Procedure procedure) {
    return procedure.signature().declaration().visibility() == Visibility.EXPORTED;
  }

  private Entry entry(Procedure procedure) {
    Signature signature = procedure.signature();
    PredicateId id = signature.id().predicate();
    return new Entry(
        signature,
        context.headers().of(signature).id(),
        procedure.parameters().stream().map(Variable::name).toList(),
        Origins.mode(id.name(), id.kind(), signature.flows(), signature.determinism()));
  }

  private Set<Routine.Trait> traits(Procedure procedure) {
    PredicateDeclaration declaration = procedure.signature().declaration();
    Set<Routine.Trait> traits = EnumSet.noneOf(Routine.Trait.class);
    if (context.names().isSeenOutside(declaration)
        || declarations.initialisers().contains(declaration.id())
        || declarations.finalisers().contains(declaration.id())) {
      traits.add(Routine.Trait.ENTRY);
    }
    if (module.storage().foreignExports().containsKey(declaration.id())) {
      traits.addAll(Routine.Trait.CALLED_BY_CLASS);
    }
    if (declaration.markers().contains(PredicateDeclaration.Marker.INLINE)) {
      traits.add(Routine.Trait.INLINE);
    }
    if (declaration.markers().contains(PredicateDeclaration.Marker.NO_INLINE)) {
      traits.add(Routine.Trait.NO_INLINE);
    }
    return Collections.unmodifiableSet(traits);
  }

  private List<Header> headers(List<PredicateId> predicates) {
    return predicates.stream().map(context::firstMode).toList();
  }

  private @Nullable Header main() {
    PredicateId id =
        new PredicateId(CallableKind.PREDICATE, new Symbol(declarations.name(), "main", 2));
    List<Shape> world = List.of(Shape.Basic.ERASED);
    return context.modesOf(id).stream()
        .filter(mode -> mode.declaration().visibility() == Visibility.EXPORTED)
        .map(context.headers()::of)
        .filter(header -> header.inputs().equals(world) && header.outputs().equals(world))
        .filter(header -> !header.outcome().canFail() && !header.outcome().backtracks())
        .findFirst()
        .orElse(null);
  }
}
