package dev.cinnabar.optimizer.reuse;

import dev.cinnabar.frontend.symbol.ModuleName;
import dev.cinnabar.routines.form.Local;
import dev.cinnabar.routines.form.Operand;
import dev.cinnabar.routines.form.Position;
import dev.cinnabar.routines.form.Routine;
import dev.cinnabar.routines.form.Shape;
import dev.cinnabar.routines.form.Step;
import dev.cinnabar.routines.library.LibraryType;
import dev.cinnabar.routines.module.LoweredModule;
import dev.cinnabar.routines.walk.DataFlow;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;

/**
 * Finds the maps and sets that are used again after an update. Those change in place by their own
 * means, which the analysis of cells does not see, so this looks at routines before they are
 * optimised.
 */
public final class KeptCollections {
  private static final Map<Shape, String> NAMES =
      Map.of(shapeOf(LibraryType.TREE234), "map", shapeOf(LibraryType.SET_ORDLIST), "set");

  private final Predicate<ModuleName> isLibrary;
  private final List<Copying> found = new ArrayList<>();

  public static List<Copying> of(LoweredModule module, Predicate<ModuleName> isLibrary) {
    KeptCollections kept = new KeptCollections(isLibrary);
    for (Routine routine : module.routines()) {
      Map<Operand, Optional<Position>> atEnd = new HashMap<>();
      routine.outputs().forEach(output -> atEnd.put(output, Optional.empty()));
      kept.before(routine.body(), atEnd);
    }
    return kept.found;
  }

  private KeptCollections(Predicate<ModuleName> isLibrary) {
    this.isLibrary = isLibrary;
  }

  private static Shape shapeOf(LibraryType type) {
    return new Shape.Union(type.symbol());
  }

  /**
   * Given where each collection is next used after a step has succeeded, gives the same for before
   * it.
   */
  private Map<Operand, Optional<Position>> before(
      Step step, Map<Operand, Optional<Position>> after) {
    Map<Operand, Optional<Position>> uses =
        new HashMap<>(step.outcome().canSucceed() ? after : Map.of());
    if (step instanceof Step.Apply apply) {
      for (Operand operand : apply.reads()) {
        if (operand instanceof Local && NAMES.containsKey(operand.shape())) {
          Optional<Position> later = after.get(operand);
          if (later != null && updates(apply, operand) && apply.position() != null) {
            found.add(
                new Copying(
                    apply.position(),
                    Objects.requireNonNull(NAMES.get(operand.shape())),
                    Cause.of(Cause.Kind.OLD_VERSION, later.orElse(null))));
          }
          uses.put(operand, Optional.ofNullable(apply.position()));
        }
      }
    } else if (step instanceof Step.Sequence) {
      for (int index = step.children().size() - 1; index >= 0; index--) {
        uses = before(step.children().get(index), uses);
      }
    } else {
      for (Step path : DataFlow.paths(step)) {
        uses.putAll(before(path, after));
      }
    }
    return uses;
  }

  /** One that takes two collections, as a union does, makes a new one anyway. */
  private boolean updates(Step.Apply call, Operand collection) {
    Predicate<Operand> isAlike = each -> each.shape().equals(collection.shape());
    return call.callee().filter(callee -> isLibrary.test(callee.id().module())).isPresent()
        && call.reads().stream().filter(isAlike).count() == 1
        && call.reads().stream().noneMatch(each -> each.shape() == Shape.Basic.CLOSURE)
        && call.binds().stream().anyMatch(isAlike);
  }
}
