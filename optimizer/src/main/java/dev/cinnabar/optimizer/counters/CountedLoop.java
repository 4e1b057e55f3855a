package dev.cinnabar.optimizer.counters;

import dev.cinnabar.frontend.term.IntegerType;
import dev.cinnabar.frontend.type.Literal;
import dev.cinnabar.frontend.type.Type;
import dev.cinnabar.optimizer.records.RecordFlow;
import dev.cinnabar.optimizer.records.Records;
import dev.cinnabar.routines.form.Constant;
import dev.cinnabar.routines.form.Local;
import dev.cinnabar.routines.form.Operand;
import dev.cinnabar.routines.form.Operation;
import dev.cinnabar.routines.form.Operator;
import dev.cinnabar.routines.form.Routine;
import dev.cinnabar.routines.form.Shape;
import dev.cinnabar.routines.form.Step;
import dev.cinnabar.routines.form.Tag;
import dev.cinnabar.routines.walk.Routines;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** What changes by a constant from one turn of a loop to the next, and what never changes. */
final class CountedLoop {
  private static final int STRIDE_LIMIT = 1024;

  private final Routine routine;
  private final Records records;
  private final List<Step.Apply> steps = new ArrayList<>();
  private final List<Step.Apply> recursions = new ArrayList<>();
  private final Map<Operand, List<Step.Apply>> binders = new HashMap<>();
  private final Set<Operand> unchanged = new HashSet<>();

  /** For each input that counts, what the recursive calls add to it. */
  private final Map<Local, Set<Long>> strides = new LinkedHashMap<>();

  CountedLoop(Routine routine, Records records) {
    this.routine = routine;
    this.records = records;
    for (Step step : Routines.steps(routine.body())) {
      if (step instanceof Step.Apply apply) {
        steps.add(apply);
        apply
            .binds()
            .forEach(local -> binders.computeIfAbsent(local, key -> new ArrayList<>()).add(apply));
        if (Routines.calls(apply, routine.header())) {
          recursions.add(apply);
        }
      }
    }
    for (int position = 0; position < routine.inputs().size(); position++) {
      classify(position);
    }
    steps.stream()
        .filter(this::isRepeatable)
        .forEach(
            step -> {
              if (step.reads().stream().allMatch(this::isUnchanged)) {
                unchanged.add(step.binds().get(0));
              }
            });
  }

  private void classify(int position) {
    Local input = routine.inputs().get(position);
    List<Optional<Long>> added =
        recursions.stream().map(call -> stride(input, call.reads().get(position))).toList();
    if (added.stream().allMatch(Optional::isPresent)) {
      Set<Long> all = added.stream().flatMap(Optional::stream).collect(Collectors.toSet());
      if (all.equals(Set.of(0L))) {
        unchanged.add(input);
      } else if (input.shape() == Shape.Basic.LONG) {
        strides.put(input, all);
      }
    }
  }

  private Optional<Long> stride(Local input, Operand next) {
    if (input.equals(next)) {
      return Optional.of(0L);
    }
    Step.Apply step = binder(next).orElse(null);
    Operator operator = step == null ? null : operator(step);
    if (step == null || (operator != Operator.ADD && operator != Operator.SUBTRACT)) {
      return Optional.empty();
    }
    int own = step.reads().indexOf(input);
    return own < 0 || (own == 1 && operator == Operator.SUBTRACT)
        ? Optional.empty()
        : number(step.reads().get(1 - own))
            .filter(size -> -STRIDE_LIMIT <= size && size <= STRIDE_LIMIT)
            .map(size -> operator == Operator.ADD ? size : -size);
  }

  /** Whether a step can be run anywhere, to give the same number or field for the same operands. */
  private boolean isRepeatable(Step.Apply step) {
    if (step.binds().size() != 1 || binder(step.binds().get(0)).isEmpty()) {
      return false;
    } else if (step.operation() instanceof Operation.Field field) {
      return step.reads().get(0).shape().equals(field.tag().shape())
          && records.declares(field, step.binds().get(0).shape());
    }
    return isArithmetic(step)
        || (Indexing.givesStringLength(step) && step.reads().get(0).shape() == Shape.Basic.STRING);
  }

  /** The operator of a step that computes with {@code int}s. */
  static @Nullable Operator operator(Step.Apply step) {
    return step.operation() instanceof Operation.Compute compute && compute.type().equals(Type.INT)
        ? compute.operator()
        : null;
  }

  static boolean isArithmetic(Step.Apply step) {
    Operator operator = operator(step);
    return operator == Operator.ADD
        || operator == Operator.SUBTRACT
        || operator == Operator.MULTIPLY;
  }

  static Optional<Long> number(Operand operand) {
    return operand instanceof Constant constant
            && constant.tag() instanceof Tag.Primitive primitive
            && primitive.literal() instanceof Literal.IntegerValue integer
            && integer.integerType() == IntegerType.INT
        ? Optional.of(integer.value())
        : Optional.empty();
  }

  /** The operands of a step that compares {@code int}s, or none. */
  static List<Operand> compared(Step.Apply step) {
    if (step.operation() instanceof Operation.Is test && test.tag() instanceof Tag.Primitive) {
      Constant constant = Constant.of(test.tag());
      return number(constant).isPresent() ? List.of(step.reads().get(0), constant) : List.of();
    }
    Operator operator = operator(step);
    return operator != null && operator.isTest() ? step.reads() : List.of();
  }

  /** The one step that binds a local. */
  Optional<Step.Apply> binder(Operand local) {
    return Optional.ofNullable(binders.get(local))
        .filter(all -> all.size() == 1)
        .map(all -> all.get(0));
  }

  boolean isUnchanged(Operand operand) {
    return operand instanceof Constant || unchanged.contains(operand);
  }

  /** Whether the routine counts, and its recursive calls are ones that can become jumps. */
  boolean counts() {
    Set<Operand> results = new HashSet<>();
    recursions.forEach(call -> results.addAll(call.binds()));
    return !recursions.isEmpty()
        && !strides.isEmpty()
        && steps.stream()
            .noneMatch(
                step ->
                    RecordFlow.hasHoles(step)
                        || (!Collections.disjoint(step.reads(), results) && !isHandingOn(step)));
  }

  private static boolean isHandingOn(Step.Apply step) {
    return step.operation() == Operation.Simple.MOVE || step.operation() instanceof Operation.Build;
  }

  Set<Long> stridesOf(Local counter) {
    return strides.getOrDefault(counter, Set.of());
  }

  List<Step.Apply> steps() {
    return steps;
  }

  /**
   * The counters and unchanging numbers from which indexes are made, and those that the counters
   * are compared with. Empty if no counter is in an index.
   */
  List<Local> indexSources(Indexing indexing) {
    Set<Operand> counting = new HashSet<>(strides.keySet());
    Set<Local> sources = new LinkedHashSet<>();
    for (Step.Apply step : steps) {
      if (isArithmetic(step) && !Collections.disjoint(step.reads(), counting)) {
        counting.addAll(step.binds());
      } else {
        addIndexes(step, counting, indexing, sources);
      }
    }
    for (Step.Apply step : steps) {
      Set<Local> others = new LinkedHashSet<>();
      compared(step).forEach(operand -> addSources(operand, others));
      if (others.stream().anyMatch(each -> strides.containsKey(each) && sources.contains(each))) {
        sources.addAll(others);
      }
    }
    if (!sources.isEmpty()) {
      steps.forEach(step -> addIndexes(step, unchanged, indexing, sources));
    }
    return List.copyOf(sources);
  }

  private void addIndexes(
      Step.Apply step, Set<Operand> among, Indexing indexing, Set<Local> sources) {
    for (int at = 0; at < step.reads().size(); at++) {
      Operand operand = step.reads().get(at);
      if (operand.shape() == Shape.Basic.LONG
          && among.contains(operand)
          && indexing.isIndex(step, at)) {
        addSources(operand, sources);
      }
    }
  }

  /**
   * * A product of two unchanging numbers is a source itself, since it could be too large when they
   * are not.
   */
  private void addSources(Operand operand, Set<Local> sources) {
    if (operand instanceof Local local && local.shape() == Shape.Basic.LONG) {
      Optional<Step.Apply> sum =
          binder(local)
              .filter(CountedLoop::isArithmetic)
              .filter(step -> operator(step) != Operator.MULTIPLY || !isUnchanged(local));
      if (sum.isPresent()) {
        sum.get().reads().forEach(each -> addSources(each, sources));
      } else if (strides.containsKey(local) || isUnchanged(local)) {
        sources.add(local);
      }
    }
  }
}
