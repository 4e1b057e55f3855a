package dev.cinnabar.codegen.control;

import static java.util.Objects.requireNonNull;

import com.palantir.javapoet.ClassName;
import dev.cinnabar.codegen.layout.Carriers;
import dev.cinnabar.codegen.layout.JavaTypes;
import dev.cinnabar.codegen.layout.Layout;
import dev.cinnabar.codegen.layout.MethodConvention;
import dev.cinnabar.codegen.names.Identifiers;
import dev.cinnabar.codegen.names.JavaNames;
import dev.cinnabar.codegen.outputs.CarrierSharing;
import dev.cinnabar.codegen.tidy.Methods;
import dev.cinnabar.codegen.tree.Expression;
import dev.cinnabar.frontend.declaration.ModuleStorage;
import dev.cinnabar.frontend.declaration.Program;
import dev.cinnabar.frontend.symbol.ModuleName;
import dev.cinnabar.frontend.symbol.Symbol;
import dev.cinnabar.routines.form.Header;
import dev.cinnabar.routines.form.Routine;
import dev.cinnabar.routines.form.RoutineId;
import dev.cinnabar.routines.form.Shapes;
import dev.cinnabar.routines.module.LoweredModule;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;

/** The Java class that one module is becoming, as the code of its methods needs it. */
public final class Target {
  private final ModuleName module;
  private final Program program;
  private final Shapes shapes;
  private final JavaNames names;
  private final JavaTypes types;
  private final Layout layout;
  private final Carriers carriers;
  private final Methods methods;
  private final StaticData staticData;
  private final Function<Symbol, Optional<ClassName>> apiClasses;
  private final Overwrites overwrites;
  private final boolean offersSearch;
  private final Set<RoutineId> sharingCarrier;
  private final Map<String, ModuleStorage.Mutable> mutables = new HashMap<>();
  private final Map<RoutineId, ClassName> annexed = new HashMap<>();

  /** A module that {@code offersSearch} to Java has searches that an interrupt must stop. */
  public Target(
      LoweredModule lowered,
      Program program,
      Function<ModuleName, String> packages,
      Function<Symbol, Optional<ClassName>> apiClasses,
      boolean offersSearch) {
    this.apiClasses = apiClasses;
    this.offersSearch = offersSearch;
    this.module = lowered.name();
    this.program = program;
    this.shapes = new Shapes(program);
    this.names = new JavaNames(program, module, packages);
    this.types = new JavaTypes(names);
    this.layout = new Layout(program, shapes, names, types);
    this.carriers = new Carriers(names, types, module);
    this.methods = new Methods(names.reserved());
    this.staticData = new StaticData(this);
    this.sharingCarrier =
        CarrierSharing.find(
            lowered.routines(),
            header -> carriers.convention(header).takesCarrier(),
            routine -> hasOtherCallers(routine, names));
    this.overwrites = new Overwrites(lowered.routines(), layout);
    lowered.storage().mutables().forEach(mutable -> mutables.put(mutable.name(), mutable));
  }

  public ModuleName module() {
    return module;
  }

  public Program program() {
    return program;
  }

  public Shapes shapes() {
    return shapes;
  }

  public JavaNames names() {
    return names;
  }

  public JavaTypes types() {
    return types;
  }

  public Layout layout() {
    return layout;
  }

  public Carriers carriers() {
    return carriers;
  }

  /** The convention of a call from this module's routines, which may hand on their carrier. */
  public MethodConvention convention(Header callee) {
    MethodConvention declared = carriers.convention(callee);
    return sharingCarrier.contains(callee.id()) ? declared.sharingCarrier() : declared;
  }

  /** Whether something other than this module's routines can call one of them. */
  public boolean hasOtherCallers(Routine routine) {
    return hasOtherCallers(routine, names);
  }

  /** The bodies that importers copy from the library can call any of its whole routines. */
  private static boolean hasOtherCallers(Routine routine, JavaNames names) {
    return !routine.is(Routine.Trait.PIECE)
        && (routine.is(Routine.Trait.ENTRY) || names.isWritingLibrary());
  }

  public Methods methods() {
    return methods;
  }

  /** The class that the Java API has for a type, if any. */
  public Optional<ClassName> apiClass(Symbol type) {
    return apiClasses.apply(type);
  }

  Overwrites overwrites() {
    return overwrites;
  }

  boolean offersSearch() {
    return offersSearch;
  }

  public StaticData staticData() {
    return staticData;
  }

  ModuleStorage.Mutable mutable(String name) {
    return requireNonNull(mutables.get(name));
  }

  /** The field of the module's state class for a mutable. */
  public String fieldOf(ModuleStorage.Mutable mutable) {
    return Identifiers.method(new RoutineId(module, mutable.name(), "value"));
  }

  /** Says that a routine's method is in a nested class, to spare the module's constant pool. */
  public void annex(RoutineId routine, ClassName owner) {
    annexed.put(routine, owner);
  }

  /** A call of a routine's method. */
  public Expression call(RoutineId routine, List<Expression> arguments) {
    ClassName owner =
        routine.module().equals(module)
            ? annexed.get(routine)
            : names.moduleClass(routine.module());
    return Expression.call(owner, Identifiers.method(routine), arguments).acting();
  }
}
