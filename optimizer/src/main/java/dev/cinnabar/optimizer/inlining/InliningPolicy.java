package dev.cinnabar.optimizer.inlining;

import dev.cinnabar.frontend.symbol.ModuleName;
import dev.cinnabar.optimizer.callees.Bodies;
import dev.cinnabar.optimizer.callees.CallOrder;
import dev.cinnabar.optimizer.callees.Copies;
import dev.cinnabar.optimizer.callees.InputUse;
import dev.cinnabar.optimizer.facts.Facts;
import dev.cinnabar.optimizer.formats.Formats;
import dev.cinnabar.optimizer.records.Records;
import dev.cinnabar.routines.form.Constant;
import dev.cinnabar.routines.form.Header;
import dev.cinnabar.routines.form.Local;
import dev.cinnabar.routines.form.Operand;
import dev.cinnabar.routines.form.Operation;
import dev.cinnabar.routines.form.Outcome;
import dev.cinnabar.routines.form.Routine;
import dev.cinnabar.routines.form.RoutineId;
import dev.cinnabar.routines.form.Shape;
import dev.cinnabar.routines.form.Step;
import dev.cinnabar.routines.form.Tag;
import dev.cinnabar.routines.walk.Routines;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Decides which calls to inline. The JIT inlines too, so this is for what it cannot see through:
 * records of outputs, boxes, tags and formats.
 */
public final class InliningPolicy {
  private static final int LIMIT = 6;

  /** For a call that passes a number, or whose result would be boxed. */
  private static final int INFORMED_LIMIT = 14;

  private static final int REQUESTED_LIMIT = 80;

  /**
   * For a routine that updates a record, and for one that is given a record which need then never
   * be built.
   */
  private static final int UPDATE_LIMIT = 30;

  private static final int FRESH_UPDATE_LIMIT = 250;

  /** For the routine that a fold is given, and for one that writes out a list to fold over. */
  private static final int FOLDED_LIMIT = 40;

  /** In any loop, for a routine whose results would otherwise pass through memory. */
  private static final int RESULTS_LIMIT = 80;

  private static final int NEVER = -1;

  /** What matters of the routine that makes a call. A fold is a copy that repeats. */
  public record Caller(ModuleName module, boolean repeats, boolean isFold) {}

  private final Bodies bodies;
  private final Copies copies;
  private final CallOrder order;
  private final Records records;
  private final InputUse formatUse;

  public InliningPolicy(Bodies bodies, Copies copies, CallOrder order, Records records) {
    this.records = records;
    this.bodies = bodies;
    this.copies = copies;
    this.order = order;
    this.formatUse = new InputUse(bodies::copyable, Formats::interprets);
  }

  public Caller describe(Routine routine) {
    boolean isCopy = copies.isCopy(routine.id());
    boolean repeats =
        routine
            .body()
            .contains(
                step ->
                    step instanceof Step.Apply apply
                        && apply
                            .callee()
                            .filter(callee -> copies.standsFor(routine.id(), callee.id()))
                            .isPresent());
    return new Caller(routine.id().module(), repeats, repeats && isCopy);
  }

  /** The routine to put in place of a call, if that is worth doing. */
  public Optional<Routine> choose(Step.Apply call, Caller caller, Facts facts) {
    RoutineId id = call.callee().orElseThrow().id();
    order.bringForward(id);
    return bodies
        .inlinable(id)
        .filter(
            each ->
                each.size() <= limit(each, call, caller.module)
                    || savesRecord(each, call, caller.module, facts)
                    || (caller.repeats && each.size() <= limitInLoop(each.routine(), caller)))
        .map(Bodies.Body::routine);
  }

  /** Whether some call in another module could have a routine inlined. */
  public static boolean appealsToImporters(Bodies.Body callee, InputUse formatUse) {
    Routine routine = callee.routine();
    if (callee.isRecursive()
        || routine.is(Routine.Trait.NO_INLINE)
        || callee.size() > REQUESTED_LIMIT) {
      return false;
    }
    boolean isSmall =
        callee.size()
            <= (callee.calls() == 0 || boxesResult(routine.header(), false) ? INFORMED_LIMIT : 2);
    return isSmall
        || routine.is(Routine.Trait.INLINE)
        || IntStream.range(0, routine.inputs().size())
            .anyMatch(
                at ->
                    routine.inputs().get(at).shape() == Shape.Basic.STRING
                        && formatUse.reaches(routine.id(), at));
  }

  /** Inlining one call for another gains little, and would show the inside of another module. */
  private int limit(Bodies.Body callee, Step.Apply call, ModuleName caller) {
    Routine routine = callee.routine();
    RoutineId id = routine.id();
    boolean isOwn = id.module().equals(caller);
    boolean hasNumber = call.reads().stream().anyMatch(InliningPolicy::isNumber);
    if (routine.is(Routine.Trait.INLINE) || passesFormat(call, id)) {
      return REQUESTED_LIMIT;
    } else if (isOwn && !order.isInCycle(id) && listsItems(routine)) {
      return FOLDED_LIMIT;
    } else if (boxesResult(routine.header(), isOwn) && !order.isInCycle(id)) {
      return INFORMED_LIMIT;
    } else if (callee.calls() > 0 && !(callee.size() <= 2 && hasNumber)) {
      return callee.calls() == 1 && isOwn && !order.isInCycle(id) ? LIMIT : NEVER;
    } else if (copies.isCopy(id) && endsByBuilding(routine)) {
      return REQUESTED_LIMIT;
    }
    return hasNumber ? INFORMED_LIMIT : LIMIT;
  }

  private int limitInLoop(Routine callee, Caller caller) {
    if (!callee.id().module().equals(caller.module)
        || order.isInCycle(callee.id())
        || copies.isCopy(callee.id())
        || callee.header().outcome().backtracks()) {
      return NEVER;
    }
    long held = callee.outputs().stream().filter(each -> !each.shape().isErased()).count();
    if (held > 1 || boxesResult(callee.header(), true) || endsByBuilding(callee)) {
      return RESULTS_LIMIT;
    }
    return caller.isFold ? FOLDED_LIMIT : NEVER;
  }

  /**
   * Whether a result passes through memory. One number is too cheap to show the inside of another
   * module for.
   */
  private static boolean boxesResult(Header callee, boolean isOwn) {
    List<Shape> held = callee.outputs().stream().filter(shape -> !shape.isErased()).toList();
    return callee.outcome().equals(Outcome.SEMIDET)
        && (held.size() > 1 || (isOwn && held.stream().anyMatch(Shape::isPrimitive)));
  }

  private boolean savesRecord(Bodies.Body callee, Step.Apply call, ModuleName caller, Facts facts) {
    Routine routine = callee.routine();
    boolean isFresh =
        call.reads().stream()
            .anyMatch(
                each ->
                    each instanceof Local
                        && routine.header().outputs().contains(each.shape())
                        && facts.fields(each).isPresent());
    return routine.id().module().equals(caller)
        && !order.isInCycle(routine.id())
        && callee.size() <= (isFresh ? FRESH_UPDATE_LIMIT : UPDATE_LIMIT)
        && records.isUpdatedBy(routine);
  }

  private boolean passesFormat(Step.Apply call, RoutineId callee) {
    return IntStream.range(0, call.reads().size())
        .anyMatch(
            at -> Formats.text(call.reads().get(at)).isPresent() && formatUse.reaches(callee, at));
  }

  /** The caller may take such a result apart at once, and then it need never be made. */
  private static boolean endsByBuilding(Routine routine) {
    List<Step> steps =
        routine.body().asSequence().stream().filter(step -> Routines.size(step) > 0).toList();
    return !steps.isEmpty()
        && steps.get(steps.size() - 1) instanceof Step.Apply last
        && last.operation() instanceof Operation.Build;
  }

  /** Whether a routine has no branches, and ends by building a chain of cells. */
  private static boolean listsItems(Routine routine) {
    List<Step> steps = routine.body().asSequence();
    if (!endsByBuilding(routine) || !steps.stream().allMatch(Step.Apply.class::isInstance)) {
      return false;
    }
    List<Operation> built =
        steps.stream()
            .map(step -> ((Step.Apply) step).operation())
            .filter(Operation.Build.class::isInstance)
            .toList();
    return Collections.frequency(built, built.get(built.size() - 1)) > 1;
  }

  private static boolean isNumber(Operand operand) {
    return operand instanceof Constant constant
        && constant.tag() instanceof Tag.Primitive
        && constant.shape().isPrimitive();
  }
}
