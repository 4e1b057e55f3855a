package dev.cinnabar.optimizer.counters;

import dev.cinnabar.frontend.declaration.Program;
import dev.cinnabar.frontend.diagnostic.CompilerFault;
import dev.cinnabar.optimizer.callees.ImportedRoutines;
import dev.cinnabar.optimizer.deadcode.DeadCode;
import dev.cinnabar.optimizer.records.Records;
import dev.cinnabar.routines.form.Header;
import dev.cinnabar.routines.form.Local;
import dev.cinnabar.routines.form.LocalSupply;
import dev.cinnabar.routines.form.Operand;
import dev.cinnabar.routines.form.Operation;
import dev.cinnabar.routines.form.Operator;
import dev.cinnabar.routines.form.Routine;
import dev.cinnabar.routines.form.RoutineId;
import dev.cinnabar.routines.form.Shape;
import dev.cinnabar.routines.form.Shapes;
import dev.cinnabar.routines.form.Step;
import dev.cinnabar.routines.module.LoweredModule;
import dev.cinnabar.routines.walk.Routines;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Copies a loop that indexes by a counter, with that counter in 32 bits. The JIT takes the checks
 * of bounds out of such a loop, but not out of one that counts in 64.
 *
 * <pre>{@code
 * clear(At, End, A) = ( if At < End then clear(At + 1, End, set(A, At, 0)) else A ).
 * }</pre>
 *
 * <p>becomes, with {@code I} and {@code N} in 32 bits,
 *
 * <pre>{@code
 * clear(At, End, A) = ( if At < End then
 *     B = set(A, At, 0),
 *     ( if small(At + 1), small(End) then narrow(At + 1, End, B) else clear(At + 1, End, B) )
 *   else A ).
 * narrow(I, N, A) = ( if I < N then narrow(I + 1, N, set(A, I, 0)) else A ).
 * }</pre>
 *
 * <p>The copy is made only if ranges prove that a counter which starts small stays within 32 bits,
 * and it computes in 32 bits only what they prove to fit. So it gives the same numbers, and makes
 * the same calls. The original takes the first turn, which is often a special case that the JIT
 * would then keep in the loop.
 */
public final class NarrowCounters {
  /** No larger loop is copied, so one copy is far within a procedure's budget. */
  private static final int SIZE_LIMIT = 200;

  /** A bounded counter's range stops growing once it has taken in its bounds. */
  private static final int ROUNDS = 4;

  public static LoweredModule run(LoweredModule module, ImportedRoutines library, Program program) {
    Map<RoutineId, Routine> own = Routines.byId(List.of(module));
    Indexing indexing =
        new Indexing(id -> Optional.ofNullable(own.get(id)).or(() -> library.body(id)));
    Records records = new Records(new Shapes(program));
    List<Routine> all = new ArrayList<>();
    for (Routine routine : module.routines()) {
      boolean isCandidate =
          routine.header().inputs().contains(Shape.Basic.LONG)
              && routine.body().contains(step -> Routines.calls(step, routine.header()))
              && Routines.size(routine.body()) <= SIZE_LIMIT
              && Routines.canCopy(routine);
      all.addAll(
          isCandidate
              ? CompilerFault.about(
                  routine.id(), () -> new NarrowCounters(routine, records).run(indexing))
              : List.of(routine));
    }
    return module.withRoutines(List.copyOf(all));
  }

  private final Routine routine;
  private final CountedLoop loop;

  private NarrowCounters(Routine routine, Records records) {
    this.routine = routine;
    this.loop = new CountedLoop(routine, records);
  }

  private List<Routine> run(Indexing indexing) {
    List<Local> narrowed = loop.counts() ? loop.indexSources(indexing) : List.of();
    return Optional.of(narrowed)
        .filter(locals -> !locals.isEmpty())
        .flatMap(locals -> attempt(locals, null))
        .or(() -> limits(narrowed).flatMap(limit -> attempt(narrowed, limit).stream()).findFirst())
        .orElse(List.of(routine));
  }

  private Stream<Narrowing.Limit> limits(List<Local> narrowed) {
    List<Narrowing.Limit> limits = new ArrayList<>();
    for (Step.Apply step : loop.steps()) {
      List<Operand> compared = CountedLoop.compared(step);
      boolean isEquality =
          step.operation() instanceof Operation.Is || CountedLoop.operator(step) == Operator.EQUAL;
      for (int side = 0; isEquality && side < compared.size(); side++) {
        Operand end = compared.get(1 - side);
        if (compared.get(side) instanceof Local counter
            && narrowed.contains(counter)
            && loop.isUnchanged(end)) {
          Set<Long> strides = loop.stridesOf(counter);
          if (strides.equals(Set.of(1L)) || strides.equals(Set.of(-1L))) {
            limits.add(new Narrowing.Limit(counter, end, strides.contains(1L)));
          }
        }
      }
    }
    return limits.stream();
  }

  /** Counters that nothing bounds are left wide, as long as one remains. */
  private Optional<List<Routine>> attempt(List<Local> narrowed, Narrowing.@Nullable Limit limit) {
    Map<Local, Range> ranges = new HashMap<>();
    narrowed.forEach(local -> ranges.put(local, HandOver.SMALL));
    List<Local> bounded = narrowed;
    for (int round = 0; round < ROUNDS && ranges.size() == narrowed.size(); round++) {
      LocalSupply supply = LocalSupply.after(routine);
      Map<Local, Local> parameters = new LinkedHashMap<>();
      narrowed.forEach(local -> parameters.put(local, supply.fresh(name(local), Shape.Basic.INT)));
      List<Local> inputs = inputs(parameters);
      Header header =
          Header.of(
              routine.id().derived("narrow"),
              inputs,
              routine.outputs(),
              routine.header().outcome());
      Narrowing narrowing = new Narrowing(routine, header, parameters, limit, supply);
      Step body = narrowing.rewrite(ranges);
      Map<Local, Range> next = narrowing.nextRanges();
      if (next.equals(ranges)) {
        Routine copy =
            routine.derive(header.id(), inputs, routine.outputs(), header.outcome(), body);
        return Optional.of(List.of(handingOver(header, narrowed, limit), DeadCode.run(copy)));
      }
      bounded =
          narrowed.stream()
              .filter(local -> Objects.equals(next.get(local), ranges.get(local)))
              .toList();
      ranges.clear();
      ranges.putAll(next);
    }
    boolean stillCounts =
        limit == null
            ? bounded.stream().anyMatch(local -> !loop.isUnchanged(local))
            : bounded.contains(limit.counter());
    return stillCounts ? attempt(bounded, limit) : Optional.empty();
  }

  private String name(Local local) {
    int position = routine.inputs().indexOf(local);
    String name =
        position < 0 || routine.inputs().get(position).name().isEmpty()
            ? local.name()
            : routine.inputs().get(position).name();
    return name.isEmpty() && loop.binder(local).filter(Indexing::givesStringLength).isPresent()
        ? "Length"
        : name;
  }

  private List<Local> inputs(Map<Local, Local> parameters) {
    List<Local> inputs = new ArrayList<>();
    routine.inputs().forEach(input -> inputs.add(parameters.getOrDefault(input, input)));
    parameters.values().stream()
        .filter(each -> !inputs.contains(each))
        .toList()
        .forEach(inputs::add);
    return List.copyOf(inputs);
  }

  private Routine handingOver(Header copy, List<Local> narrowed, Narrowing.@Nullable Limit limit) {
    LocalSupply supply = LocalSupply.after(routine);
    return routine.withBody(
        Routines.mapOperations(
            routine.body(),
            step ->
                Routines.calls(step, routine.header())
                    ? new HandOver(routine, loop, step, supply).to(copy, narrowed, limit)
                    : step));
  }
}
