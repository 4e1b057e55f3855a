package dev.cinnabar.codegen.fitting;

import dev.cinnabar.routines.form.Local;
import dev.cinnabar.routines.form.Operand;
import dev.cinnabar.routines.form.Operation;
import dev.cinnabar.routines.form.Routine;
import dev.cinnabar.routines.form.Step;
import dev.cinnabar.routines.form.Tag;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiPredicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Finds the outputs that a loop makes by going down one of its inputs and overwriting it. Each cell
 * then still holds the next, so the links need not be written:
 *
 * <pre>{@code
 * Left := field 0 of node(Tree)
 * Larger := insert_in_place(Key, Left)
 * Result := update [0] of node(Tree, Larger)
 * }</pre>
 *
 * <p>Where the link is all that changes, nothing is written until the loop ends. So it can be any
 * branch of a tree, even in a loop that may fail.
 */
final class Descents {
  private final Routine routine;
  private final Map<Local, List<Step.Apply>> binders = new HashMap<>();

  Descents(Routine routine) {
    this.routine = routine;
    routine
        .body()
        .forEach(
            step -> {
              if (step instanceof Step.Apply apply) {
                apply
                    .binds()
                    .forEach(
                        local ->
                            binders.computeIfAbsent(local, key -> new ArrayList<>()).add(apply));
              }
            });
  }

  /**
   * Whether all the tail calls go down one input for an output. They were found as if any field
   * could be a link.
   */
  boolean isDescent(
      int output, List<TailCalls.Site> sites, BiPredicate<Tag.Variant, Integer> isLink) {
    return !sites.isEmpty()
        && IntStream.range(0, routine.inputs().size())
            .anyMatch(
                input -> sites.stream().allMatch(site -> goesDown(site, input, output, isLink)));
  }

  private boolean goesDown(
      TailCalls.Site site, int input, int output, BiPredicate<Tag.Variant, Integer> isLink) {
    for (int index = 0; index < site.links().size(); index++) {
      Operation.Link link = site.links().get(index);
      Operand first = site.cells().get(2 * index);
      if (link.output() == output && first.equals(site.cells().get(2 * index + 1))) {
        Local whole = routine.inputs().get(input);
        Step.Apply cell = binderOf(first, site.hoisted());
        Step.Apply next = sourceOf(site.call().reads().get(input));
        return cell != null
            && cell.operation() instanceof Operation.Update update
            && (update.fields().size() == 1 || isLink.test(link.tag(), link.field()))
            && origin(cell.reads().get(0)).equals(whole)
            && next != null
            && next.operation().equals(new Operation.Field(link.tag(), link.field()))
            && origin(next.reads().get(0)).equals(whole);
      }
    }
    return false;
  }

  private static Step.@Nullable Apply binderOf(Operand local, List<Step> steps) {
    return (Step.Apply)
        steps.stream().filter(step -> step.binds().contains(local)).findFirst().orElse(null);
  }

  private Step.@Nullable Apply sourceOf(Operand operand) {
    return onlyBinder(origin(operand));
  }

  private Operand origin(Operand operand) {
    Step.Apply binder = onlyBinder(operand);
    return binder != null && binder.operation() == Operation.Simple.MOVE
        ? origin(binder.reads().get(0))
        : operand;
  }

  private Step.@Nullable Apply onlyBinder(Operand operand) {
    List<Step.Apply> all = binders.getOrDefault(operand, List.of());
    return all.stream().distinct().count() == 1 ? all.get(0) : null;
  }
}
