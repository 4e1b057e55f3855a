package dev.cinnabar.codegen.fitting;

import static java.util.Objects.requireNonNull;

import dev.cinnabar.routines.form.Local;
import dev.cinnabar.routines.form.LocalSupply;
import dev.cinnabar.routines.form.Operation;
import dev.cinnabar.routines.form.Routine;
import dev.cinnabar.routines.form.RoutineId;
import dev.cinnabar.routines.form.Step;
import dev.cinnabar.routines.walk.DataFlow;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Moves pieces of a large routine into routines of their own, since HotSpot compiles no large
 * method.
 *
 * <pre>{@code
 * chant(N) -> (R)
 *   A := first(N)
 *   ... a thousand steps ...
 *   R := last(Z)
 * }</pre>
 *
 * <p>becomes
 *
 * <pre>{@code
 * chant(N) -> (R)
 *   M := chant#part1(N)
 *   R := chant#part2(M)
 * }</pre>
 *
 * <p>A piece takes the locals that it reads, gives those that are read after it, and ends in the
 * same ways as the steps that it holds, so its call can stand wherever they did. Only a loop's jump
 * cannot move.
 */
final class Splitting {
  /** Well under the 8,000 bytes above which a method is only interpreted. */
  static final int LIMIT = 1200;

  /** A loop that its jumps keep this large is still compiled. */
  private static final int LOOP_LIMIT = 1400;

  /** A piece smaller than this is no larger than its call. */
  private static final int LEAST_PIECE = 24;

  /**
   * The routine, then its pieces. A loop's jumps cannot leave its method, so if they alone overfill
   * it, each iteration becomes a call.
   */
  static List<Routine> run(Routine routine) {
    List<Routine> routines = split(routine);
    if (CodeSize.of(routines.get(0).body()) <= LOOP_LIMIT || !loops(routine.body())) {
      return routines;
    }
    LoopBodyOutlining.Parts parts = LoopBodyOutlining.separate(routine);
    return Stream.concat(Stream.of(parts.loop()), split(parts.iteration()).stream()).toList();
  }

  private static List<Routine> split(Routine whole) {
    List<Routine> routines = new ArrayList<>(List.of(whole));
    Set<Integer> settled = new HashSet<>();
    CodeSize sizes = new CodeSize();
    for (int index = 0; index < routines.size(); index++) {
      Routine routine = routines.get(index);
      if (!settled.contains(index) && sizes.measure(routine.body()) > LIMIT) {
        Splitting splitting = new Splitting(routine, routines, settled, sizes);
        routines.set(index, routine.withBody(splitting.shrink(routine.body(), LIMIT)));
      }
    }
    return routines;
  }

  private final Routine routine;
  private final List<Routine> routines;
  private final Set<Integer> settled;
  private final CodeSize sizes;
  private final DataFlow flow;
  private final LocalSupply supply;

  private Splitting(Routine routine, List<Routine> routines, Set<Integer> settled, CodeSize sizes) {
    this.settled = settled;
    this.routine = routine;
    this.routines = routines;
    this.sizes = sizes;
    this.flow = new DataFlow(routine);
    this.supply = LocalSupply.after(routine);
  }

  private Step shrink(Step step, int budget) {
    int size = sizes.measure(step);
    List<Step> children = new ArrayList<>(step.children());
    if (size <= budget || children.isEmpty()) {
      return step;
    }
    List<Integer> largestFirst =
        IntStream.range(0, children.size())
            .boxed()
            .sorted(Comparator.comparingInt(index -> -sizes.measure(children.get(index))))
            .toList();
    int largest = largestFirst.get(0);
    int room = budget - (size - sizes.measure(children.get(largest)));
    if (room >= LEAST_PIECE && !children.get(largest).children().isEmpty()) {
      children.set(largest, shrink(children.get(largest), room));
      return step.withChildren(children);
    } else if (budget < LIMIT && !loops(step)) {
      return outline(step, flow.outputsOf(step));
    } else if (step instanceof Step.Sequence) {
      return new SequenceSplitting(this, flow, sizes, supply).split(children);
    } else if (children.size() * LEAST_PIECE > LIMIT) {
      return step instanceof Step.Switch selection ? splitCases(selection) : splitChoice(step);
    }
    for (int index : largestFirst) {
      Step child = children.get(index);
      if (size > budget && sizes.measure(child) > LEAST_PIECE) {
        children.set(index, remove(child));
        size -= sizes.measure(child) - sizes.measure(children.get(index));
      }
    }
    return step.withChildren(children);
  }

  /** Leaves as little of a step as its jumps allow. */
  Step remove(Step step) {
    return loops(step) ? shrink(step, LEAST_PIECE) : outline(step, flow.outputsOf(step));
  }

  static boolean loops(Step step) {
    return step.contains(
        each -> each instanceof Step.Apply apply && apply.operation() instanceof Operation.Repeat);
  }

  /** Makes a routine of a step, and returns its call. */
  Step outline(Step step, List<Local> outputs) {
    List<Local> inputs = DataFlow.inputsOf(step);
    RoutineId id = routines.get(0).id().derived("part" + routines.size());
    Routine piece = routine.derive(id, inputs, outputs, step.outcome(), step);
    routines.add(piece);
    return Step.call(piece.header(), inputs, outputs);
  }

  /** Outlines a step without outputs that splitting again could not make smaller. */
  Step outlineFinally(Step step) {
    settled.add(routines.size());
    return outline(step, List.of());
  }

  /** Each group of cases leaves to the next whatever it does not match. */
  private Step splitCases(Step.Switch selection) {
    List<Local> outputs = flow.outputsOf(selection);
    Map<Boolean, List<Step.Case>> byLooping =
        selection.cases().stream().collect(Collectors.partitioningBy(each -> loops(each.body())));
    List<List<Step.Case>> groups =
        group(
            requireNonNull(byLooping.get(false)),
            each -> sizes.measure(each.body()) + CodeSize.ofLabels(each),
            LIMIT - 200);
    Step rest = selection.otherwise();
    if (rest != null && loops(rest)) {
      return selection.mapChildren(this::remove);
    } else if (rest != null && sizes.measure(rest) > LEAST_PIECE) {
      rest = outline(rest, outputs);
    }
    for (int index = groups.size() - 1; index >= 0; index--) {
      rest = outline(Step.select(selection.subject(), groups.get(index), rest), outputs);
    }
    List<Step.Case> kept =
        requireNonNull(byLooping.get(true)).stream()
            .map(each -> new Step.Case(each.tags(), remove(each.body())))
            .toList();
    return Step.select(selection.subject(), kept, rest);
  }

  private Step splitChoice(Step choice) {
    List<Local> outputs = flow.outputsOf(choice);
    List<Step> calls = new ArrayList<>();
    for (List<Step> alternatives : group(choice.children(), sizes::measure, LIMIT - 1)) {
      calls.add(outline(Step.choice(alternatives), outputs));
    }
    Step shorter = Step.choice(calls);
    return sizes.measure(shorter) > LIMIT ? outline(shorter, outputs) : shorter;
  }

  /** Cuts a list into runs that weigh at most {@code capacity}, or have one item. */
  static <T> List<List<T>> group(List<T> items, ToIntFunction<T> weight, int capacity) {
    List<List<T>> groups = new ArrayList<>();
    int load = 0;
    for (T item : items) {
      load += weight.applyAsInt(item);
      if (groups.isEmpty() || load > capacity) {
        groups.add(new ArrayList<>());
        load = weight.applyAsInt(item);
      }
      groups.get(groups.size() - 1).add(item);
    }
    return groups;
  }
}
