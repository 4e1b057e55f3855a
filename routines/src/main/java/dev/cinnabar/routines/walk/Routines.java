package dev.cinnabar.routines.walk;

import dev.cinnabar.frontend.symbol.ModuleName;
import dev.cinnabar.routines.form.Constant;
import dev.cinnabar.routines.form.Header;
import dev.cinnabar.routines.form.Local;
import dev.cinnabar.routines.form.Operand;
import dev.cinnabar.routines.form.Operation;
import dev.cinnabar.routines.form.Position;
import dev.cinnabar.routines.form.Routine;
import dev.cinnabar.routines.form.RoutineId;
import dev.cinnabar.routines.form.Step;
import dev.cinnabar.routines.form.Tag;
import dev.cinnabar.routines.module.LoweredModule;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Questions about routines that several passes ask. */
public final class Routines {
  private Routines() {}

  public static Map<RoutineId, Routine> byId(List<LoweredModule> modules) {
    Map<RoutineId, Routine> routines = new LinkedHashMap<>();
    modules.forEach(module -> module.routines().forEach(each -> routines.put(each.id(), each)));
    return routines;
  }

  /** Gives each module those of the routines that are its own. */
  public static List<LoweredModule> regroup(
      List<LoweredModule> modules, Collection<Routine> routines) {
    Map<ModuleName, List<Routine>> owned =
        routines.stream().collect(Collectors.groupingBy(each -> each.id().module()));
    return modules.stream()
        .map(each -> each.withRoutines(owned.getOrDefault(each.name(), List.of())))
        .toList();
  }

  /** The routines among some that a routine calls or makes closures of. */
  public static List<RoutineId> references(Routine routine, Map<RoutineId, Routine> among) {
    return references(routine).stream().filter(among::containsKey).toList();
  }

  /** Some routines among others, with all of those that they lead to. */
  public static Set<RoutineId> reachable(
      Collection<RoutineId> starts, Map<RoutineId, Routine> among) {
    Deque<RoutineId> pending = new ArrayDeque<>(starts);
    Set<RoutineId> reached = new HashSet<>();
    while (!pending.isEmpty()) {
      RoutineId id = pending.remove();
      if (reached.add(id)) {
        pending.addAll(references(Objects.requireNonNull(among.get(id)), among));
      }
    }
    return reached;
  }

  public static Set<RoutineId> references(Routine routine) {
    return targets(routine, Routines::target);
  }

  /** The routines that a routine makes closures of. */
  public static Set<RoutineId> closures(Routine routine) {
    return targets(routine, apply -> target(apply).filter(header -> apply.callee().isEmpty()));
  }

  private static Set<RoutineId> targets(
      Routine routine, Function<Step.Apply, Optional<Header>> target) {
    Set<RoutineId> found = new LinkedHashSet<>();
    routine
        .body()
        .forEach(
            step -> {
              if (step instanceof Step.Apply apply) {
                target.apply(apply).ifPresent(header -> found.add(header.id()));
              }
              step.reads().forEach(operand -> addClosures(operand, found));
            });
    return found;
  }

  /** The routine whose first inputs a step's operands become, by a call or in a closure. */
  public static Optional<Header> target(Step.Apply apply) {
    return apply.operation() instanceof Operation.Build build
            && build.tag() instanceof Tag.Closure closure
        ? Optional.of(closure.target())
        : apply.callee();
  }

  private static void addClosures(Operand operand, Set<RoutineId> found) {
    if (operand instanceof Constant constant && constant.size() <= Constant.FOLDED_SIZE_LIMIT) {
      if (constant.tag() instanceof Tag.Closure closure) {
        found.add(closure.target().id());
      }
      constant.arguments().forEach(argument -> addClosures(argument, found));
    }
  }

  public static boolean calls(Step step, Header callee) {
    return step instanceof Step.Apply apply && apply.callee().equals(Optional.of(callee));
  }

  /** A step and all inside it, in the order of the text. */
  public static List<Step> steps(Step step) {
    List<Step> steps = new ArrayList<>();
    step.forEach(steps::add);
    return steps;
  }

  /** Replaces each atomic step, in the order of the text. */
  public static Step mapOperations(Step step, Function<Step.Apply, Step> rewrite) {
    return step instanceof Step.Apply apply
        ? rewrite.apply(apply)
        : step.mapChildren(child -> mapOperations(child, rewrite));
  }

  /** Gives a position to each operation that could throw and has none. */
  public static Step at(@Nullable Position position, Step step) {
    return position == null
        ? step
        : mapOperations(
            step,
            apply ->
                apply.position() == null && !apply.operation().isTotal()
                    ? apply.at(position)
                    : apply);
  }

  /** How many operations and branches a step has. Moves cost nothing. */
  public static int size(Step step) {
    int size =
        step instanceof Step.Sequence
                || (step instanceof Step.Apply apply && apply.operation() == Operation.Simple.MOVE)
            ? 0
            : 1;
    for (Step child : step.children()) {
      size += size(child);
    }
    return size;
  }

  /** Whether a routine's body means the same wherever it stands, and is cheap to hold twice. */
  public static boolean canCopy(Routine routine) {
    return !routine.body().contains(step -> isAnchored(step) || hasLargeConstant(step));
  }

  private static boolean isAnchored(Step step) {
    return step instanceof Step.Apply apply
        && (apply.operation() instanceof Operation.Foreign
            || apply.operation() instanceof Operation.Mutable);
  }

  public static boolean hasLargeConstant(Step step) {
    for (Operand operand : step.reads()) {
      if (operand instanceof Constant constant && constant.size() > Constant.FOLDED_SIZE_LIMIT) {
        return true;
      }
    }
    return false;
  }

  /** A step with one local in the place of another, both where it is bound and where it is read. */
  public static Step rename(Step step, Local from, Local to) {
    if (step instanceof Step.Apply apply) {
      return new Step.Apply(
          apply.operation(),
          apply.reads().stream().map(each -> from.equals(each) ? to : each).toList(),
          apply.binds().stream().map(each -> from.equals(each) ? to : each).toList(),
          apply.position());
    }
    Step outer = step;
    if (step instanceof Step.Switch old && from.equals(old.subject())) {
      outer = new Step.Switch(to, old.cases(), old.otherwise(), old.outcome());
    } else if (step instanceof Step.Try old && from.equals(old.thrown())) {
      outer = new Step.Try(old.attempt(), old.then(), old.otherwise(), to, old.handler());
    }
    return outer.mapChildren(child -> rename(child, from, to));
  }
}
