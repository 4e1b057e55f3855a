package dev.cinnabar.routines.module;

import dev.cinnabar.frontend.declaration.ModuleDeclarations;
import dev.cinnabar.frontend.declaration.ModuleStorage;
import dev.cinnabar.frontend.symbol.ModuleName;
import dev.cinnabar.frontend.symbol.Symbol;
import dev.cinnabar.routines.form.Header;
import dev.cinnabar.routines.form.Routine;
import dev.cinnabar.routines.form.Tag;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A module's routines, with what else its Java class must hold. {@code places} has every procedure,
 * even one whose routine has been inlined and is gone.
 */
public record LoweredModule(
    ModuleDeclarations declarations,
    ModuleStorage storage,
    List<Routine> routines,
    List<ClassSlots> classes,
    List<InstanceSlots> instances,
    Lifecycle lifecycle,
    List<Entry> entries,
    List<ForeignExport> foreignExports,
    List<ProcedurePlace> places) {

  /** The superclasses and the modes of the methods of a type class. */
  public record ClassSlots(Symbol typeClass, List<Header> slots) {}

  /** An instance, with the slots of its class. */
  public record InstanceSlots(Tag.Instance tag, List<Header> slots) {}

  /** The routines that run when a program starts and ends. None has an argument that is held. */
  public record Lifecycle(
      List<Header> initialisers, @Nullable Header main, List<Header> finalisers) {}

  public ModuleName name() {
    return declarations.name();
  }

  public LoweredModule withRoutines(List<Routine> other) {
    return new LoweredModule(
        declarations,
        storage,
        other,
        classes,
        instances,
        lifecycle,
        entries,
        foreignExports,
        places);
  }
}
