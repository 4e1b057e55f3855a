package dev.cinnabar.optimizer.accumulators;

import dev.cinnabar.frontend.symbol.ModuleName;
import dev.cinnabar.optimizer.callees.LibraryCall;
import dev.cinnabar.optimizer.callees.Variants;
import dev.cinnabar.optimizer.concatenation.Concatenations;
import dev.cinnabar.optimizer.facts.Definitions;
import dev.cinnabar.routines.form.Constant;
import dev.cinnabar.routines.form.Header;
import dev.cinnabar.routines.form.Local;
import dev.cinnabar.routines.form.LocalSupply;
import dev.cinnabar.routines.form.Operand;
import dev.cinnabar.routines.form.Routine;
import dev.cinnabar.routines.form.RoutineId;
import dev.cinnabar.routines.form.Shape;
import dev.cinnabar.routines.form.Step;
import dev.cinnabar.routines.form.Support;
import dev.cinnabar.routines.walk.Routines;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;

/**
 * Makes appending in a loop take time for the new piece alone. In Mercury,
 *
 * <pre>{@code
 * lines([], Acc) = Acc.
 * lines([X | Xs], Acc) = lines(Xs, Acc ++ X ++ "\n").
 * }</pre>
 *
 * <p>becomes
 *
 * <pre>{@code
 * lines(Xs, Acc) = built(lines_appending(Xs, builder(Acc))).
 * lines_appending([], B) = B.
 * lines_appending([X | Xs], B) = lines_appending(Xs, add_string(add_string(B, X), "\n")).
 * }</pre>
 *
 * <p>Pieces that are gathered in a list or a cord, only to be joined, go into a builder in the same
 * way. {@link Accumulation} lists the forms, and {@link Sketches} gives an accumulator to a routine
 * that has none. A builder changes in place, so {@link Linearity} must first show that no older
 * version is read again.
 */
public final class Accumulators {
  /** All that the caller of a variant relies on. */
  private record Contract(
      Accumulation kind, RoutineId original, Set<Integer> openInputs, List<Stage> results) {
    Contract(Flow flow) {
      this(flow.flows.kind, flow.routine.id(), flow.openInputs, flow.results());
    }
  }

  public static void run(Variants variants) {
    variants.rewriteAll(new Accumulators(variants)::rewriteOne);
  }

  private final Variants variants;
  private final Originals originals;
  private final Map<Contract, Header> headers = new HashMap<>();

  /** The forms that must end as strings, and whose ending is somewhere in the module. */
  private final List<Accumulation> gathered;

  private Accumulators(Variants variants) {
    this.variants = variants;
    this.originals = new Originals(variants);
    this.gathered =
        Stream.of(Accumulation.values())
            .filter(kind -> !kind.isRecoverable() && isEnded(kind))
            .toList();
  }

  private boolean isEnded(Accumulation kind) {
    return hasStep(step -> kind.ending(step, Stage.OPEN).isPresent())
        || (hasStep(kind::lists) && hasStep(step -> kind.ending(step, Stage.LISTED).isPresent()));
  }

  private boolean hasStep(Predicate<Step> wanted) {
    return variants.own().values().stream().anyMatch(each -> each.body().contains(wanted));
  }

  private Optional<Routine> rewriteOne(Routine routine) {
    return originals.isWrapped(routine)
        ? Optional.empty()
        : gatherOne(routine)
            .or(() -> buildChars(routine))
            .or(() -> wrap(routine))
            .or(() -> buildResult(routine));
  }

  /** Looks for a call that is given an empty or short accumulator. */
  private Optional<Routine> gatherOne(Routine routine) {
    for (Step step : gathered.isEmpty() ? List.<Step>of() : Routines.steps(routine.body())) {
      Header callee = step instanceof Step.Apply apply ? apply.callee().orElse(null) : null;
      for (int index = 0; callee != null && index < step.reads().size(); index++) {
        Operand operand = step.reads().get(index);
        for (Accumulation kind : gathered) {
          boolean mayStart =
              operand.shape().equals(kind.shape())
                  && originals.addsTo(kind, callee.id(), index)
                  && kind.piecesIn(operand, new Definitions(routine)).isPresent();
          Optional<Routine> rewritten =
              mayStart ? attempt(kind, routine, (Step.Apply) step, index) : Optional.empty();
          if (rewritten.isPresent()) {
            return rewritten;
          }
        }
      }
    }
    return Optional.empty();
  }

  /** Makes a loop that appends to an input into a call of its own variant. */
  private Optional<Routine> wrap(Routine routine) {

    for (int index = 0; index < routine.inputs().size(); index++) {
      for (Accumulation kind : List.of(Accumulation.STRING, Accumulation.LIST)) {
        boolean mayStart =
            mayHold(routine, index, kind)
                && originals.addsTo(kind, routine.id(), index)
                && originals.isRecursive(routine);
        Optional<Routine> wrapper =
            mayStart ? replaceBody(kind, routine, callOf(routine), index) : Optional.empty();
        if (wrapper.isPresent()) {
          return wrapper;
        }
      }
    }
    return Optional.empty();
  }

  /** Looks for a call that makes a list of characters only for {@code from_char_list}. */
  private Optional<Routine> buildChars(Routine routine) {
    if (!routine.body().contains(LibraryCall.FROM_CHAR_LIST::is)) {
      return Optional.empty();
    }
    Definitions definitions = new Definitions(routine);
    return Routines.steps(routine.body()).stream()
        .filter(
            step ->
                LibraryCall.FROM_CHAR_LIST.is(step) && definitions.isReadOnce(step.reads().get(0)))
        .flatMap(
            ending ->
                definitions
                    .of(ending.reads().get(0))
                    .flatMap(maker -> buildChars(routine, maker, (Step.Apply) ending))
                    .stream())
        .findFirst();
  }

  private Optional<Routine> buildChars(Routine routine, Step.Apply maker, Step.Apply ending) {
    Local text = LocalSupply.after(routine).fresh(Shape.Basic.STRING);
    Step checked = Support.FROM_CHARS.compute(ending.binds().get(0), text).at(ending.position());
    return new Sketches(originals, routine, true)
        .call(maker, (Local) ending.reads().get(0), text, Constant.string(""))
        .flatMap(
            call ->
                attempt(
                    Accumulation.STRING,
                    routine.withBody(
                        Routines.mapOperations(
                            routine.body(),
                            each ->
                                each.equals(maker) ? call : each.equals(ending) ? checked : each)),
                    call,
                    maker.reads().size()));
  }

  /** Makes a routine that joins its own results into a call of a variant that appends them. */
  private Optional<Routine> buildResult(Routine routine) {
    Local result =
        routine.outputs().stream()
            .filter(each -> each.shape() == Shape.Basic.STRING)
            .findFirst()
            .orElse(null);
    if (result == null
        || !routine.body().contains(Concatenations::isConcatenation)
        || !originals.isRecursive(routine)) {
      return Optional.empty();
    }
    Sketches sketches = new Sketches(originals, routine, false);
    return sketches
        .call(callOf(routine), result, result, Constant.string(""))
        .filter(call -> sketches.canReplaceRoot())
        .flatMap(call -> replaceBody(Accumulation.STRING, routine, call, routine.inputs().size()));
  }

  private static Step.Apply callOf(Routine routine) {
    return Step.call(
        routine.header(), routine.inputs().stream().map(Local::read).toList(), routine.outputs());
  }

  private Optional<Routine> replaceBody(
      Accumulation kind, Routine routine, Step.Apply call, int position) {
    Optional<Routine> wrapper = attempt(kind, routine.withBody(call), call, position);
    wrapper.ifPresent(made -> originals.keep(routine));
    return wrapper;
  }

  /** A routine that can tell types apart may cast a generic input on only some of its paths. */
  private static boolean mayHold(Routine routine, int position, Accumulation kind) {
    Shape shape = routine.inputs().get(position).shape();
    return shape.equals(kind.shape())
        || (shape.isUnknown()
            && routine.header().inputs().stream()
                .noneMatch(
                    each -> each == Shape.Basic.TYPE_INFO || each instanceof Shape.Dictionary));
  }

  private Optional<Routine> attempt(
      Accumulation kind, Routine routine, Step.Apply start, int position) {
    Flows flows = new Flows(kind, routine, start, position, originals, variants.room());
    flows.analyse();
    ModuleName owner = routine.id().module();
    return Linearity.holds(flows)
        ? Optional.of(
            routine.withBody(
                new AccumulatorRewriter(flows.first, callee -> variantFor(callee, owner))
                    .bodyWithPlainOutputs()))
        : Optional.empty();
  }

  private Header variantFor(Flow flow, ModuleName owner) {
    Contract contract = new Contract(flow);
    Header header = headers.get(contract);
    if (header == null) {
      AccumulatorRewriter rewriter =
          new AccumulatorRewriter(flow, callee -> variantFor(callee, owner));
      Routine original = flow.routine;
      Routine outline =
          original.derive(
              variants.name(owner, original, "appending"),
              rewriter.parameters(original.inputs()),
              rewriter.parameters(original.outputs()),
              original.header().outcome(),
              Step.FAIL);
      header = outline.header();
      headers.put(contract, header);
      variants.put(outline.withBody(rewriter.body()));
    }
    return header;
  }
}
