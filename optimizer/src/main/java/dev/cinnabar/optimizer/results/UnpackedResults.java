package dev.cinnabar.optimizer.results;

import dev.cinnabar.optimizer.callees.Bodies;
import dev.cinnabar.optimizer.callees.Copies;
import dev.cinnabar.optimizer.records.RecordFlow;
import dev.cinnabar.optimizer.records.RecordFlow.Use;
import dev.cinnabar.optimizer.records.Records;
import dev.cinnabar.routines.form.Header;
import dev.cinnabar.routines.form.Local;
import dev.cinnabar.routines.form.LocalSupply;
import dev.cinnabar.routines.form.Operand;
import dev.cinnabar.routines.form.Operation;
import dev.cinnabar.routines.form.Routine;
import dev.cinnabar.routines.form.RoutineId;
import dev.cinnabar.routines.form.Step;
import dev.cinnabar.routines.walk.PathEnds;
import dev.cinnabar.routines.walk.Routines;
import dev.cinnabar.routines.walk.Splicing;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * Calls a copy that gives the fields of a record, a pair or a tuple as outputs, where the caller
 * would only take that apart. Several outputs need no object.
 *
 * <pre>{@code
 * Range := extent(Tree)
 * Low := field 0 of {}(Range)
 * }</pre>
 *
 * <p>becomes
 *
 * <pre>{@code
 * L := extent_as_fields(Tree)
 * Low := move(L)
 * }</pre>
 *
 * <p>A caller that does more than read fields gets them all, and builds a record for the simplifier
 * to remove. The copy is the original, followed on each path by reads of the fields, so its own
 * calls are such calls too. A tail call in a cycle of several routines could stop being one, and so
 * those routines are not copied.
 */
public final class UnpackedResults {
  /** No larger routine is copied. */
  private static final int SIZE_LIMIT = 200;

  private record Output(RoutineId routine, int position) {}

  /** Some fields of an output, by their numbers. */
  private record Wanted(Output output, List<Integer> fields) {}

  private final Bodies bodies;
  private final Copies copies;
  private final Records records;
  private final Map<Output, Optional<Records.Layout>> layouts = new HashMap<>();
  private final Set<Output> searching = new HashSet<>();
  private final Set<Output> inCycles = new HashSet<>();
  private final Map<Wanted, Header> made = new HashMap<>();

  public UnpackedResults(Bodies bodies, Copies copies, Records records) {
    this.bodies = bodies;
    this.copies = copies;
    this.records = records;
  }

  /** Empty if the routine has no such call. */
  public Optional<Routine> run(Routine routine) {
    Set<Operand> opened = new HashSet<>();
    Set<Step.Apply> calls = new LinkedHashSet<>();
    List<Step> steps = Routines.steps(routine.body());
    for (int index = steps.size() - 1; index >= 0; index--) {
      if (steps.get(index) instanceof Step.Apply apply) {
        if (RecordFlow.hasHoles(apply)) {
          return Optional.empty();
        }
        boolean givesOpened = !Collections.disjoint(apply.binds(), opened);
        if (givesOpened && apply.callee().filter(callee -> isNear(callee, routine)).isPresent()) {
          calls.add(apply);
        }
        if (apply.operation() instanceof Operation.Field
            || Routines.calls(apply, routine.header())
            || (givesOpened && apply.operation() == Operation.Simple.MOVE)) {
          apply.reads().stream().filter(Local.class::isInstance).forEach(opened::add);
        }
      }
    }
    if (calls.isEmpty()) {
      return Optional.empty();
    }
    LocalSupply supply = LocalSupply.after(routine);
    Map<Step, Step> replacements = new HashMap<>();
    calls.forEach(call -> plan(call, routine, supply, replacements));
    Step body =
        Routines.mapOperations(routine.body(), step -> replacements.getOrDefault(step, step));
    return body.equals(routine.body()) ? Optional.empty() : Optional.of(routine.withBody(body));
  }

  private static boolean isNear(Header callee, Routine caller) {
    return callee.id().module().equals(caller.id().module());
  }

  /**
   * Notes what is to stand for a call, and for any reads of its result that then need no record.
   */
  private void plan(
      Step.Apply call, Routine caller, LocalSupply supply, Map<Step, Step> replacements) {
    Header callee = call.callee().orElseThrow();
    for (int position = 0;
        position < call.binds().size() && !replacements.containsKey(call);
        position++) {
      Local result = call.binds().get(position);
      Output output = new Output(callee.id(), position);
      Records.Layout layout = layout(output).orElse(null);
      if (layout == null
          || !RecordFlow.usesOf(result, caller.body(), caller).equals(Set.of(Use.OPENED))) {
        continue;
      }
      List<Step.Apply> reads = plainReads(result, caller);
      List<Integer> numbers =
          IntStream.range(0, layout.fields().size())
              .filter(
                  at -> reads.isEmpty() || reads.stream().anyMatch(read -> numberOf(read) == at))
              .boxed()
              .toList();
      Optional<Header> copy =
          Records.canReturn(callee, numbers.size())
              ? copy(new Wanted(output, numbers), layout)
              : Optional.empty();
      if (copy.isPresent()) {
        List<Local> fields = layout.locals(supply);
        List<Local> outputs =
            replaced(call.binds(), position, numbers.stream().map(fields::get).toList());
        Step other = Step.call(copy.get(), call.reads(), outputs).at(call.position());
        replacements.put(
            call, reads.isEmpty() ? Step.sequence(other, layout.build(fields, result)) : other);
        reads.forEach(
            read ->
                replacements.put(
                    read, Step.move(read.binds().get(0), fields.get(numberOf(read)).read())));
      }
    }
  }

  /** The reads of a result's fields, if nothing else binds it or uses it. Otherwise none. */
  private static List<Step.Apply> plainReads(Local result, Routine caller) {
    List<Step.Apply> reads = new ArrayList<>();
    int binders = 0;
    for (Step step : Routines.steps(caller.body())) {
      binders += step.binds().contains(result) ? 1 : 0;
      if (step.reads().contains(result)) {
        if (!(step instanceof Step.Apply read && read.operation() instanceof Operation.Field)) {
          return List.of();
        }
        reads.add(read);
      }
    }
    return binders == 1 ? reads : List.of();
  }

  private static int numberOf(Step.Apply read) {
    return ((Operation.Field) read.operation()).index();
  }

  /** The record that some path builds for an output. */
  private Optional<Records.Layout> layout(Output output) {
    if (!layouts.containsKey(output)) {
      if (!searching.add(output)) {
        inCycles.addAll(searching);
        return Optional.empty();
      }
      Optional<Records.Layout> found =
          bodies
              .copyable(output.routine)
              .filter(routine -> !routine.outputs().get(output.position).shape().isPrimitive())
              .flatMap(routine -> search(routine, output));
      searching.remove(output);
      layouts.put(output, found.filter(layout -> !inCycles.contains(output)));
    }
    return layouts.getOrDefault(output, Optional.empty());
  }

  private Optional<Records.Layout> search(Routine routine, Output output) {
    List<Records.Layout> found = new ArrayList<>();
    for (RecordFlow.Source source :
        RecordFlow.sourcesOf(routine.outputs().get(output.position), routine.body())) {
      records.givenBy(source.step()).ifPresent(found::add);
      source
          .step()
          .callee()
          .filter(callee -> isNear(callee, routine))
          .map(callee -> new Output(callee.id(), source.output()))
          .filter(other -> !other.equals(output))
          .flatMap(this::layout)
          .ifPresent(found::add);
    }
    return Routines.size(routine.body()) > SIZE_LIMIT
            || routine.body().contains(RecordFlow::hasHoles)
        ? Optional.empty()
        : found.stream().reduce(Records.Layout::either);
  }

  private Optional<Header> copy(Wanted wanted, Records.Layout layout) {
    if (!made.containsKey(wanted) && copies.hasRoom()) {
      bodies
          .copyable(wanted.output.routine)
          .ifPresent(original -> define(original, wanted, layout));
    }
    return Optional.ofNullable(made.get(wanted));
  }

  private void define(Routine original, Wanted wanted, Records.Layout layout) {
    Output output = wanted.output;
    LocalSupply supply = new LocalSupply(0);
    List<Local> inputs = original.inputs().stream().map(supply::copy).toList();
    List<Local> whole = original.outputs().stream().map(supply::copy).toList();
    List<Local> fields = layout.locals(supply);
    Step reads = layout.read(whole.get(output.position), fields);
    Step body =
        PathEnds.map(
            Splicing.splice(original, inputs, whole, supply),
            steps -> Step.sequence(Step.sequence(steps), reads));
    RoutineId id =
        copies.name(
            original.id().module(), original, List.of(original.id().name(), "as", "fields"));
    Routine copy =
        original.derive(
            id,
            inputs,
            replaced(whole, output.position, wanted.fields.stream().map(fields::get).toList()),
            original.header().outcome(),
            body);
    made.put(wanted, copy.header());
    copies.add(copy);
  }

  private static List<Local> replaced(List<Local> outputs, int position, List<Local> fields) {
    List<Local> all = new ArrayList<>(outputs);
    all.remove(position);
    all.addAll(position, fields);
    return List.copyOf(all);
  }
}
