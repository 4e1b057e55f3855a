package dev.cinnabar.optimizer.concatenation;

import dev.cinnabar.optimizer.callees.LibraryCall;
import dev.cinnabar.optimizer.deadcode.DeadCode;
import dev.cinnabar.optimizer.facts.Definitions;
import dev.cinnabar.routines.form.Constant;
import dev.cinnabar.routines.form.Lists;
import dev.cinnabar.routines.form.Local;
import dev.cinnabar.routines.form.LocalSupply;
import dev.cinnabar.routines.form.Operand;
import dev.cinnabar.routines.form.Operation;
import dev.cinnabar.routines.form.Routine;
import dev.cinnabar.routines.form.Shape;
import dev.cinnabar.routines.form.Step;
import dev.cinnabar.routines.walk.Routines;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * Turns the library's ways of joining strings into one operation, and joins the chains of it.
 *
 * <pre>{@code
 * Digits := string.from_int(Line)
 * End := string.++(":", Digits)
 * Place := string.++(File, End)
 * }</pre>
 *
 * <p>becomes
 *
 * <pre>{@code
 * Place := concatenate(File, ":", Line)
 * }</pre>
 *
 * <p>None of these can fail or throw, so it does not matter when they run. A part that is read
 * twice is still made once.
 */
public final class Concatenations {
  /** javac recurses over a chain of {@code +}. */
  private static final int PART_LIMIT = 64;

  public static Routine run(Routine routine) {
    if (!routine.body().contains(Concatenations::mayJoin)) {
      return routine;
    }
    Concatenations pass = new Concatenations(routine);
    return DeadCode.run(routine.withBody(Routines.mapOperations(routine.body(), pass::rewrite)));
  }

  private static boolean mayJoin(Step step) {
    return LibraryCall.STRING_APPEND.is(step)
        || LibraryCall.INT_TO_STRING.is(step)
        || LibraryCall.APPEND_LIST.is(step)
        || isConcatenation(step);
  }

  public static boolean isConcatenation(Step step) {
    return step instanceof Step.Apply apply && apply.operation() == Operation.Simple.CONCATENATE;
  }

  private final Definitions definitions;
  private final LocalSupply supply;

  /** The parts of the strings so far that the one step which reads them can take in. */
  private final Map<Operand, List<Operand>> chains = new HashMap<>();

  private Concatenations(Routine routine) {
    definitions = new Definitions(routine);
    supply = LocalSupply.after(routine);
  }

  private Step rewrite(Step.Apply apply) {
    List<Operand> direct = mayJoin(apply) ? partsOf(apply) : List.of();
    if (direct.isEmpty()) {
      return apply;
    }
    List<Step> steps = new ArrayList<>();
    List<Operand> parts = new ArrayList<>();
    Shape wanted = LibraryCall.INT_TO_STRING.is(apply) ? Shape.Basic.LONG : Shape.Basic.STRING;
    for (Operand part : direct) {
      List<Operand> inner = chains.get(part);
      if (inner != null && parts.size() + inner.size() <= PART_LIMIT) {
        parts.addAll(inner);
      } else {
        parts.add(part.shape().isUnknown() ? cast(part, wanted, steps) : part);
      }
    }
    Local result = apply.binds().get(0);
    if (definitions.isReadOnce(result) && definitions.of(result).isPresent()) {
      chains.put(result, parts);
    }
    steps.add(Step.apply(Operation.Simple.CONCATENATE, parts, apply.binds()));
    return Step.sequence(steps);
  }

  private Local cast(Operand boxed, Shape shape, List<Step> steps) {
    Local typed = supply.fresh(shape);
    steps.add(Step.move(typed, boxed));
    return typed;
  }

  /** Empty for a list whose cells are not all in sight. */
  private List<Operand> partsOf(Step.Apply apply) {
    if (!LibraryCall.APPEND_LIST.is(apply)) {
      return apply.reads();
    }
    List<Operand> parts = new ArrayList<>();
    Operand list = apply.reads().get(0);
    while (!list.equals(Lists.EMPTY)) {
      Optional<Step.Apply> cell =
          definitions
              .by(Lists.BUILD, list)
              .filter(build -> definitions.isReadOnce(build.binds().get(0)));
      List<? extends Operand> fields =
          list instanceof Constant constant
              ? constant.arguments()
              : cell.map(Step::reads).orElse(List.of());
      if (fields.isEmpty() || fields.contains(Constant.HOLE) || parts.size() == PART_LIMIT) {
        return List.of();
      }
      parts.add(fields.get(0));
      list = fields.get(1);
    }
    return parts;
  }
}
