package dev.cinnabar.optimizer.reuse;

import dev.cinnabar.routines.form.Local;
import dev.cinnabar.routines.form.Operand;
import dev.cinnabar.routines.form.Operation;
import dev.cinnabar.routines.form.Routine;
import dev.cinnabar.routines.form.Step;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;

/**
 * Says which places the locals of one routine name. A move or the read of a field only gives a
 * place another name, so looking at a value costs it nothing. A local that branches bind to several
 * places under one root names each of them.
 */
final class Places {
  private static final int ALTERNATIVE_LIMIT = 8;

  /** {@code isExact} says that on every path the local holds what is at its only place. */
  private record Meaning(List<Place> places, boolean isExact) {
    static final Meaning NO_CELLS = new Meaning(List.of(), false);
  }

  private final Cells cells;
  private final Map<Local, List<Step.Apply>> aliases = new HashMap<>();
  private final Set<Local> results = new HashSet<>();
  private final Map<Local, Meaning> meanings = new HashMap<>();
  private final Set<Local> unresolved = new HashSet<>();
  private final Map<Local, Place> roots = new HashMap<>();

  Places(Routine routine, Cells cells) {
    this.cells = cells;
    results.addAll(routine.inputs());
    survey(routine.body());
    routine.inputs().forEach(this::meaning);
    routine.body().forEach(step -> step.binds().forEach(this::meaning));
  }

  int rootCount() {
    return roots.size();
  }

  /** The places that an operand may name, if its cells matter. */
  List<Place> of(Operand operand) {
    return operand instanceof Local local && Cells.mayHold(local.shape())
        ? meaning(local).places
        : List.of();
  }

  /** The place that an operand always names, whatever its shape. */
  Optional<Place> exactly(Operand operand) {
    Meaning meaning = meaning(operand);
    return meaning.isExact ? Optional.of(meaning.places.get(0)) : Optional.empty();
  }

  /** The root that a step binds when it binds a local, unless that is only another name. */
  Optional<Place> rootOf(Local local) {
    return Optional.ofNullable(roots.get(local));
  }

  /** The places that a move or the read of a field takes its value from. */
  List<Place> sourceOf(Step.Apply alias) {
    return source(alias).places;
  }

  /** Whether a step gives a name to what its input is or has, and makes nothing. */
  static boolean isAlias(Step.Apply apply) {
    if (apply.operation() instanceof Operation.Field field) {
      Operand cell = apply.reads().get(0);
      return Cells.isCell(field.tag()) && cell instanceof Local && Cells.mayHold(cell.shape());
    }
    return apply.operation() == Operation.Simple.MOVE && !Cells.isStatic(apply.reads().get(0));
  }

  private void survey(Step step) {
    if (step instanceof Step.Apply apply && isAlias(apply)) {
      aliases.computeIfAbsent(apply.binds().get(0), key -> new ArrayList<>()).add(apply);
    } else {
      results.addAll(step.binds());
      step.children().forEach(this::survey);
    }
  }

  private Meaning meaning(Operand operand) {
    if (!(operand instanceof Local local)) {
      return Meaning.NO_CELLS;
    } else if (!meanings.containsKey(local)) {
      // Two branches can each bind one local from the other.
      Meaning found =
          results.contains(local) || !unresolved.add(local) ? newRoot(local) : joined(local);
      meanings.putIfAbsent(local, found);
    }
    return Objects.requireNonNull(meanings.get(local));
  }

  private Meaning joined(Local local) {
    List<Meaning> sources =
        aliases.getOrDefault(local, List.of()).stream().map(this::source).toList();
    if (sources.size() == 1) {
      return sources.get(0);
    }
    List<Place> places = sources.stream().flatMap(each -> each.places.stream()).distinct().toList();
    boolean areRelated =
        places.size() <= ALTERNATIVE_LIMIT
            && places.stream().allMatch(each -> each.root == places.get(0).root);
    return areRelated
        ? new Meaning(places, places.size() == 1 && sources.stream().allMatch(Meaning::isExact))
        : newRoot(local);
  }

  private Meaning source(Step.Apply alias) {
    Meaning whole = meaning(alias.reads().get(0));
    if (alias.operation() instanceof Operation.Field field) {
      Selector selector = cells.selector(field.tag(), field.index());
      return new Meaning(
          whole.places.stream().map(each -> each.child(selector)).toList(), whole.isExact);
    }
    return whole;
  }

  private Meaning newRoot(Local local) {
    return Cells.mayHold(local.shape())
        ? new Meaning(List.of(roots.computeIfAbsent(local, key -> new Place(roots.size()))), true)
        : Meaning.NO_CELLS;
  }
}
