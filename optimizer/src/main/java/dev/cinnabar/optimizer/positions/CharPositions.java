package dev.cinnabar.optimizer.positions;

import dev.cinnabar.frontend.symbol.ModuleName;
import dev.cinnabar.optimizer.callees.LibraryCall;
import dev.cinnabar.optimizer.callees.Variants;
import dev.cinnabar.routines.form.Header;
import dev.cinnabar.routines.form.Local;
import dev.cinnabar.routines.form.Operation;
import dev.cinnabar.routines.form.Routine;
import dev.cinnabar.routines.form.RoutineId;
import dev.cinnabar.routines.form.Step;
import dev.cinnabar.routines.walk.Routines;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * Replaces the list that {@code to_char_list} makes by positions in its string. In Mercury,
 *
 * <pre>{@code
 * first_word(Text) = from_char_list(word(to_char_list(Text))).
 * word(Chars) = ( if Chars = [C | Cs], is_alpha(C) then [C | word(Cs)] else [] ).
 * }</pre>
 *
 * <p>becomes
 *
 * <pre>{@code
 * first_word(Text) = text_between(S, 0, word_at(S, 0)) :- S = source(Text).
 * word_at(S, At) =
 *     ( if At < char_count(S), is_alpha(char_at(S, At)) then word_at(S, At + 1) else At ).
 * }</pre>
 *
 * <p>Each routine that is given a tail of the list gets a variant that takes the source and a
 * position. Positions are ordinary values, so backtracking and old versions need no care. Where a
 * real list is needed, it is made; {@link Walk} says why that never costs more than it did.
 */
public final class CharPositions {
  /** All that the caller of a variant relies on. */
  private record Contract(RoutineId original, Set<Integer> restInputs, List<Holding> results) {
    Contract(Walk walk) {
      this(walk.routine.id(), walk.restInputs, walk.results());
    }
  }

  public static void run(Variants variants) {
    variants.rewriteAll(new CharPositions(variants)::rewriteOne);
  }

  private final Variants variants;
  private final Map<Contract, Header> headers = new HashMap<>();

  private CharPositions(Variants variants) {
    this.variants = variants;
  }

  private Optional<Routine> rewriteOne(Routine routine) {
    if (!routine.body().contains(LibraryCall.TO_CHAR_LIST::is)) {
      return Optional.empty();
    }
    for (Step step : Routines.steps(routine.body())) {
      if (LibraryCall.TO_CHAR_LIST.is(step)) {
        Walk walk = Walks.from((Step.Apply) step, routine, variants);
        if (avoidsList(walk, step.binds().get(0))) {
          ModuleName owner = routine.id().module();
          return Optional.of(
              routine.withBody(
                  new PositionRewriter(walk, callee -> variantFor(callee, owner)).body()));
        }
      }
    }
    return Optional.empty();
  }

  /** Nothing is gained if the whole list is needed at once anyway. */
  private static boolean avoidsList(Walk walk, Local whole) {
    return walk.of(whole).isRest()
        && !walk.routine
            .body()
            .contains(
                step ->
                    step instanceof Step.Apply apply
                        && apply.reads().contains(whole)
                        && apply.outcome().canSucceed()
                        && needsList(walk, apply));
  }

  private static boolean needsList(Walk walk, Step.Apply apply) {
    Operation operation = apply.operation();
    return operation == Operation.Simple.MOVE
        ? !walk.of(apply.binds().get(0)).isRest()
        : !(operation instanceof Operation.Is
            || operation instanceof Operation.Field
            || LibraryCall.FROM_CHAR_LIST.is(apply)
            || walk.calleeOf(apply).isPresent());
  }

  private Header variantFor(Walk walk, ModuleName owner) {
    Contract contract = new Contract(walk);
    Header header = headers.get(contract);
    if (header == null) {
      PositionRewriter rewriter = new PositionRewriter(walk, callee -> variantFor(callee, owner));
      Routine original = walk.routine;
      Routine outline =
          original.derive(
              variants.name(owner, original, "at"),
              rewriter.inputs(),
              rewriter.outputs(),
              original.header().outcome(),
              Step.FAIL);
      header = outline.header();
      headers.put(contract, header);
      variants.put(outline.withBody(rewriter.body()));
    }
    return header;
  }
}
