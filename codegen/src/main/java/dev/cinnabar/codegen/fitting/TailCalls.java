package dev.cinnabar.codegen.fitting;

import static java.util.Objects.requireNonNull;

import dev.cinnabar.routines.form.Constant;
import dev.cinnabar.routines.form.Header;
import dev.cinnabar.routines.form.Local;
import dev.cinnabar.routines.form.Operand;
import dev.cinnabar.routines.form.Operation;
import dev.cinnabar.routines.form.Routine;
import dev.cinnabar.routines.form.Step;
import dev.cinnabar.routines.form.Tag;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.BiPredicate;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.function.Predicate;

/**
 * Finds the calls after which a routine only returns their outputs, or first puts them at the end
 * of new list cells, and turns the recursive ones into loops.
 *
 * <pre>{@code
 * Y := int multiply(2, X)
 * Ys := doubled(Xs)
 * Result := build [|](Y, Ys)
 * }</pre>
 *
 * <p>becomes
 *
 * <pre>{@code
 * Y := int multiply(2, X)
 * Result := build [|](Y, [])
 * repeat(Xs), linking the next result by field 1 of Result
 * }</pre>
 *
 * <p>Only total steps move before the call, so no effect changes its place. Nothing but the loop
 * can see a cell until the loop ends, and so nothing sees its link being filled.
 */
final class TailCalls {
  /** A tail call, with the steps that do before it the work that followed it. */
  record Site(
      Step.Apply call, List<Step> hoisted, List<Operation.Link> links, List<Operand> cells) {}

  /**
   * What the last cell of an output holds between iterations, and whether the output is one of the
   * {@link Descents}.
   */
  private record Ending(Constant end, boolean descends) {
    static final Ending DESCENT = new Ending(Constant.HOLE, true);

    Operation.Joint joint(Step.Apply cell) {
      if (!descends) {
        return Operation.Joint.NEW;
      }
      return cell.reads().size() == 2 ? Operation.Joint.INTACT : Operation.Joint.LIKELY;
    }
  }

  private final BiPredicate<Tag.Variant, Integer> isLink;

  /** {@code isLink} says which fields may be filled after their cells are made. */
  TailCalls(BiPredicate<Tag.Variant, Integer> isLink) {
    this.isLink = isLink;
  }

  /** A routine that backtracks loops too, but that needs its continuation, so it is found later. */
  Routine toLoop(Routine routine) {
    if (routine.header().outcome().backtracks()) {
      return routine;
    }
    IntPredicate descends = descents(routine);
    Routine loop = toLoop(routine, output -> new Ending(Constant.HOLE, descends.test(output)));
    if (!Splitting.loops(loop.body())) {
      return loop;
    }
    FinalOutputs outputs = new FinalOutputs(loop);
    return toLoop(
        routine,
        output -> descends.test(output) ? Ending.DESCENT : new Ending(outputs.of(output), false));
  }

  private IntPredicate descents(Routine routine) {
    if (!routine
        .body()
        .contains(
            step ->
                step instanceof Step.Apply apply
                    && apply.operation() instanceof Operation.Update)) {
      return output -> false;
    }
    List<Site> sites = new ArrayList<>();
    rewrite(
        routine,
        routine.header()::equals,
        output -> Ending.DESCENT,
        (site, call) -> {
          sites.add(site);
          return call;
        });
    Descents descents = new Descents(routine);
    return output -> descents.isDescent(output, sites, isLink);
  }

  private Routine toLoop(Routine routine, IntFunction<Ending> ends) {
    return rewrite(
        routine,
        routine.header()::equals,
        ends,
        (site, original) -> {
          List<Operand> operands = new ArrayList<>(site.call.reads());
          operands.addAll(site.cells);
          Step repeat =
              Step.apply(new Operation.Repeat(site.links), operands, List.of())
                  .at(original.position());
          return Step.sequence(Step.sequence(site.hoisted), repeat);
        });
  }

  /** Replaces each tail call of a wanted routine. */
  Routine rewrite(
      Routine routine, Predicate<Header> wanted, BiFunction<Site, Step.Apply, Step> replace) {
    return rewrite(routine, wanted, output -> new Ending(Constant.HOLE, false), replace);
  }

  private Routine rewrite(
      Routine routine,
      Predicate<Header> wanted,
      IntFunction<Ending> ends,
      BiFunction<Site, Step.Apply, Step> replace) {
    BiFunction<Step.Apply, List<Step.Apply>, Step> atCall =
        (call, after) ->
            call.callee().filter(wanted).isPresent()
                ? site(routine, call, after, ends)
                    .map(site -> replace.apply(site, call))
                    .orElse(call)
                : call;
    return routine.withBody(routine.body().accept(new TailPositions(List.of(), atCall)));
  }

  private Optional<Site> site(
      Routine routine, Step.Apply call, List<Step.Apply> after, IntFunction<Ending> ends) {
    Map<Operand, Operand> aliases = new HashMap<>();
    Map<Operand, Step.Apply> lateCells = new HashMap<>();
    Set<Operand> late = new HashSet<>(call.binds());
    Site site = new Site(call, new ArrayList<>(), new ArrayList<>(), new ArrayList<>());
    for (Step.Apply step : after) {
      List<Operand> reads =
          step.reads().stream().map(each -> aliases.getOrDefault(each, each)).toList();
      Step.Apply resolved = Step.apply(step.operation(), reads, step.binds());
      long lateReads = reads.stream().filter(late::contains).count();
      if (step.operation() == Operation.Simple.MOVE) {
        aliases.put(step.binds().get(0), reads.get(0));
      } else if (lateReads == 0) {
        site.hoisted.add(resolved);
      } else if (lateReads == 1 && step.operation() instanceof Operation.MakesCell) {
        lateCells.put(step.binds().get(0), resolved);
        late.add(step.binds().get(0));
      } else {
        return Optional.empty();
      }
    }
    for (int output = 0; output < routine.outputs().size(); output++) {
      Local wanted = routine.outputs().get(output);
      if (!wanted.shape().isErased()
          && !link(
              site,
              output,
              ends.apply(output),
              aliases.getOrDefault(wanted, wanted),
              lateCells,
              late)) {
        return Optional.empty();
      }
    }
    return Optional.of(site);
  }

  /** Follows a result inwards through its new cells, which must end in the call's own output. */
  private boolean link(
      Site site,
      int output,
      Ending ending,
      Operand result,
      Map<Operand, Step.Apply> lateCells,
      Set<Operand> late) {
    Deque<Step> chain = new ArrayDeque<>();
    Operand rest = result;
    while (lateCells.containsKey(rest)) {
      Step.Apply cell = requireNonNull(lateCells.get(rest));
      List<Operand> fields = new ArrayList<>(cell.reads());
      int input = fields.indexOf(fields.stream().filter(late::contains).findFirst().orElseThrow());
      Operation.MakesCell maker = (Operation.MakesCell) cell.operation();
      int field = maker.fieldOf(input);
      if (!(maker.tag() instanceof Tag.Variant tag)
          || field < 0
          || !(ending.descends || isLink.test(tag, field))) {
        return false;
      }
      rest = fields.get(input);
      if (!lateCells.containsKey(rest)) {
        fields.set(input, ending.end);
        site.links.add(new Operation.Link(output, tag, field, ending.end, ending.joint(cell)));
        site.cells.addAll(List.of(result, cell.binds().get(0)));
      }
      chain.addFirst(Step.apply(cell.operation(), fields, cell.binds()));
    }
    site.hoisted.addAll(chain);
    return rest.equals(site.call.binds().get(output));
  }
}
