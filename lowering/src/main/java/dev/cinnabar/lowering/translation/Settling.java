package dev.cinnabar.lowering.translation;

import dev.cinnabar.frontend.declaration.Signature;
import dev.cinnabar.frontend.mode.Determinism;
import dev.cinnabar.frontend.mode.Flow;
import dev.cinnabar.frontend.symbol.ModuleName;
import dev.cinnabar.frontend.symbol.PredicateId;
import dev.cinnabar.frontend.symbol.ProcedureId;
import dev.cinnabar.routines.form.Header;
import dev.cinnabar.routines.form.Local;
import dev.cinnabar.routines.form.LocalSupply;
import dev.cinnabar.routines.form.Operand;
import dev.cinnabar.routines.form.Shape;
import dev.cinnabar.routines.form.Step;
import dev.cinnabar.routines.form.Tag;
import dev.cinnabar.routines.library.LibraryModules;
import dev.cinnabar.routines.library.LibraryPredicate;
import dev.cinnabar.routines.library.LibraryType;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;

/**
 * Hides the stand-ins that the library uses for maps that run as hash tables. Code sees only nodes,
 * and puts only nodes inside nodes:
 *
 * <pre>{@code
 * Map = two(Key, _, _, _)
 * }</pre>
 *
 * <p>becomes
 *
 * <pre>{@code
 * Nodes := private_nodes.settle(Map)
 * is two(Nodes)
 * Key := field 0 of two(Nodes)
 * }</pre>
 *
 * <p>A stand-in is never empty, so a test for {@code empty} needs nothing.
 */
final class Settling {
  private static final Shape MAP = new Shape.Union(LibraryType.TREE234.symbol());

  /** These settle the root themselves, and so spare their recursions a test at each node. */
  private static final Set<ModuleName> EXEMPT =
      Set.of(LibraryModules.PRIVATE_NODES, LibraryModules.PRIVATE_MAP_ORDER);

  private final ModuleContext context;
  private final LocalSupply supply;
  private final boolean isExempt;

  /** The subjects of the switches around the current goal, with their nodes. */
  private final Map<Operand, Operand> settled = new HashMap<>();

  Settling(ModuleName module, ModuleContext context, LocalSupply supply) {
    this.context = context;
    this.supply = supply;
    this.isExempt = EXEMPT.contains(module);
  }

  /** What to take apart in the place of a value, after any steps that this adds. */
  Operand subject(Operand value, List<Step> steps) {
    if (isExempt || !value.shape().equals(MAP)) {
      return value;
    } else if (settled.containsKey(value)) {
      return settled.get(value);
    }
    Local nodes = supply.fresh("Nodes", MAP);
    steps.add(Step.call(settle(), List.of(value), List.of(nodes)));
    return nodes;
  }

  /** What to store in a field of a cell in the place of a value. */
  Operand field(Tag cell, Operand value, List<Step> steps) {
    return cell.shape().equals(MAP) ? subject(value, steps) : value;
  }

  /** Lowers the arms of a switch, which need not settle its subject again. */
  <T> T within(Operand value, Operand subject, Supplier<T> arms) {
    if (value.equals(subject) || settled.putIfAbsent(value, subject) != null) {
      return arms.get();
    }
    T lowered = arms.get();
    settled.remove(value);
    return lowered;
  }

  private Header settle() {
    PredicateId id = LibraryPredicate.SETTLE_MAP.id();
    return context
        .headers()
        .of(
            new Signature(
                new ProcedureId(id, 0),
                context.program().predicate(id),
                List.of(Flow.IN, Flow.OUT),
                Determinism.DET));
  }
}
