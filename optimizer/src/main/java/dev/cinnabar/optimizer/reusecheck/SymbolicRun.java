package dev.cinnabar.optimizer.reusecheck;

import dev.cinnabar.optimizer.reuse.Claim;
import dev.cinnabar.optimizer.reuse.Parts;
import dev.cinnabar.optimizer.reuse.Selector;
import dev.cinnabar.optimizer.reusecheck.SymbolicCell.Mark;
import dev.cinnabar.routines.form.Constant;
import dev.cinnabar.routines.form.Local;
import dev.cinnabar.routines.form.Operand;
import dev.cinnabar.routines.form.Operation;
import dev.cinnabar.routines.form.Outcome;
import dev.cinnabar.routines.form.Routine;
import dev.cinnabar.routines.form.RoutineId;
import dev.cinnabar.routines.form.Shape;
import dev.cinnabar.routines.form.Shapes;
import dev.cinnabar.routines.form.Step;
import dev.cinnabar.routines.form.Tag;
import dev.cinnabar.routines.library.LibraryType;
import java.util.Collections;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * One path through the code of a claim. An update leaves the old cell on the heap, marked, so that
 * any later use of it shows.
 */
final class SymbolicRun implements Step.Visitor<SymbolicRun.End> {
  enum End {
    SUCCESS,
    FAILURE,
    /** The path throws, or cannot be taken. */
    NONE
  }

  private static final Shape MAP = new Shape.Union(LibraryType.TREE234.symbol());

  private final Claim claim;
  private final Routine code;
  private final List<Claim> claims;
  private final Set<RoutineId> demanding;
  private final Shapes shapes;
  private final Decisions decisions;
  private final Map<Local, SymbolicCell> values = new HashMap<>();
  private boolean hasChoicePoint;

  SymbolicRun(
      Claim claim,
      Routine code,
      List<Claim> claims,
      Set<RoutineId> demanding,
      Shapes shapes,
      Decisions decisions) {
    this.claim = claim;
    this.code = code;
    this.claims = claims;
    this.demanding = demanding;
    this.shapes = shapes;
    this.decisions = decisions;
  }

  void run() {
    bind(code.inputs(), claim.inputs());
    End end = step(code.body());
    if (end == End.SUCCESS) {
      requireExclusive(code.outputs(), claim.contract().owned(), "an output");
      code.outputs().forEach(this::share);
    }
    if (end != End.NONE) {
      List<Parts> kept =
          end == End.SUCCESS ? claim.contract().kept() : claim.contract().keptOnFailure();
      Walk walk =
          new Walk(
              (marks, isKept, always) ->
                  require(!isKept || !marks.contains(Mark.TOUCHED), "an input is not kept"));
      for (int index = 0; index < kept.size(); index++) {
        walk.from(valueOf(code.inputs().get(index)), kept.get(index), Walk.EVERYTHING);
      }
    }
  }

  private End step(Step step) {
    boolean hadChoicePoint = hasChoicePoint;
    End end = step.accept(this);
    if (hasChoicePoint && !hadChoicePoint && !step.outcome().backtracks()) {
      pin(false);
    }
    // An alternative that fails leads to the next, which is a path of its own.
    return end == End.FAILURE && !step.outcome().canFail() ? End.NONE : end;
  }

  @Override
  public End visit(Step.Sequence sequence) {
    End end = End.SUCCESS;
    for (Step child : sequence.children()) {
      end = end == End.SUCCESS ? step(child) : end;
    }
    return end;
  }

  @Override
  public End visit(Step.If branch) {
    End test = step(branch.condition());
    return test == End.NONE ? test : step(test == End.SUCCESS ? branch.then() : branch.otherwise());
  }

  @Override
  public End visit(Step.Switch selection) {
    return step(selection.children().get(decisions.choose(selection.children().size())));
  }

  @Override
  public End visit(Step.Choice choice) {
    if (choice.children().isEmpty()) {
      return End.FAILURE;
    }
    pin(true);
    return step(choice.children().get(decisions.choose(choice.children().size())));
  }

  @Override
  public End visit(Step.Commit commit) {
    return step(commit.body());
  }

  @Override
  public End visit(Step.Try guarded) {
    pin(true);
    if (decisions.choose(2) == 0) {
      return visit(
          new Step.If(guarded.attempt(), guarded.then(), guarded.otherwise(), guarded.outcome()));
    }
    // What a call throws is not in its contract, so it may be anything that the attempt has seen.
    guarded
        .attempt()
        .forEach(
            inner ->
                (inner instanceof Step.Apply ? inner.reads() : List.<Operand>of())
                    .forEach(this::leak));
    bind(guarded.thrown(), SymbolicCell.shared());
    return step(guarded.handler());
  }

  private void leak(Operand operand) {
    new Walk((marks, always, also) -> marks.add(Mark.SHARED))
        .from(valueOf(operand), Walk.EVERYTHING, Walk.EVERYTHING);
  }

  /** Code that runs again from here can see every cell that there is. */
  private void pin(boolean isPinned) {
    hasChoicePoint = isPinned;
    Walk walk =
        new Walk(
            (marks, always, also) -> {
              if (isPinned) {
                marks.add(Mark.PINNED);
              } else {
                marks.remove(Mark.PINNED);
              }
            });
    values.values().forEach(value -> walk.from(value, Walk.EVERYTHING, Walk.EVERYTHING));
  }

  @Override
  public End visit(Step.Apply apply) {
    Operation operation = apply.operation();
    Integer callee = claim.callees().get(apply);
    if (callee != null) {
      return call(apply, claims.get(callee));
    } else if (operation == Operation.Simple.MOVE) {
      bind(apply.binds().get(0), valueOf(apply.reads().get(0)));
    } else if (operation instanceof Operation.Field field && hasCells(field.tag())) {
      SymbolicCell cell = opened(apply.reads().get(0), field.tag());
      if (cell == null) {
        return End.NONE;
      }
      bind(apply.binds().get(0), cell.fields.get(selectors(field.tag()).get(field.index())));
    } else if (operation instanceof Operation.Update update) {
      return update(apply, update);
    } else if (operation instanceof Operation.Build build
        && hasCells(build.tag())
        && !apply.reads().isEmpty()) {
      bind(apply.binds().get(0), cellOf(apply, build, Map.of()));
    } else if (operation == Operation.Simple.SAME) {
      requireExclusive(apply.reads(), List.of(), "an operand");
    } else if (!(operation instanceof Operation.Is
        || operation instanceof Operation.Compute
        || operation == Operation.Simple.ORDINAL)) {
      unknown(apply);
    }
    return endOf(apply);
  }

  private End update(Step.Apply apply, Operation.Update update) {
    require(hasCells(update.tag()), "a node of a map is overwritten");
    SymbolicCell old = opened(apply.reads().get(0), update.tag());
    if (old == null) {
      return End.NONE;
    }
    require(!old.marks.contains(Mark.SHARED), "a shared cell is overwritten");
    require(!old.marks.contains(Mark.PINNED), "a cell that a choice point can see is overwritten");
    old.marks.addAll(Set.of(Mark.OVERWRITTEN, Mark.TOUCHED));
    bind(apply.binds().get(0), cellOf(apply, update, old.fields));
    return End.SUCCESS;
  }

  private SymbolicCell cellOf(
      Step.Apply apply, Operation.MakesCell maker, Map<Selector, SymbolicCell> oldFields) {
    SymbolicCell cell = new SymbolicCell();
    cell.tag = maker.tag();
    cell.fields.putAll(oldFields);
    for (int input = 0; input < apply.reads().size(); input++) {
      if (maker.fieldOf(input) >= 0) {
        SymbolicCell value = valueOf(apply.reads().get(input));
        cell.fields.compute(
            selectors(maker.tag()).get(maker.fieldOf(input)), (field, old) -> value);
      }
    }
    return cell;
  }

  /** The first cell of a value, unless that cannot have the tag on this path. */
  private @Nullable SymbolicCell opened(Operand operand, Tag tag) {
    SymbolicCell cell = valueOf(operand);
    if (cell == null || (cell.tag != null && !cell.tag.equals(tag))) {
      return null;
    }
    require(!cell.marks.contains(Mark.OVERWRITTEN), "a cell is read after it has been overwritten");
    if (cell.tag == null) {
      cell.open(tag, selectors(tag));
    }
    return cell;
  }

  private End call(Step.Apply call, Claim callee) {
    require(!call.outcome().backtracks(), "a search is taken to keep a contract");
    require(
        call.callee().orElseThrow().id().equals(callee.id()),
        "a call relies on the claim of another routine");
    requireExclusive(call.reads(), callee.inputs(), "an argument");
    End end = endOf(call);
    List<Parts> kept =
        end == End.SUCCESS ? callee.contract().kept() : callee.contract().keptOnFailure();
    Walk walk =
        new Walk(
            (marks, isKept, isGivenUp) -> {
              if (!isKept) {
                marks.addAll(Set.of(Mark.TOUCHED, isGivenUp ? Mark.OVERWRITTEN : Mark.SHARED));
              }
            });
    for (int index = 0; index < kept.size(); index++) {
      walk.from(valueOf(call.reads().get(index)), kept.get(index), callee.inputs().get(index));
    }
    bind(call.binds(), callee.contract().owned());
    return end;
  }

  private void unknown(Step.Apply apply) {
    require(
        apply.callee().filter(callee -> demanding.contains(callee.id())).isEmpty(),
        "a call that owns nothing is of a routine that needs to");
    apply.reads().forEach(this::share);
    apply.binds().forEach(local -> bind(local, SymbolicCell.shared()));
    if (apply.outcome().backtracks()) {
      pin(true);
    }
  }

  private void share(Operand operand) {
    new Walk(
            (marks, always, also) -> {
              require(!marks.contains(Mark.OVERWRITTEN), "an overwritten cell is handed on");
              marks.addAll(Set.of(Mark.SHARED, Mark.TOUCHED));
            })
        .from(valueOf(operand), Walk.EVERYTHING, Walk.EVERYTHING);
  }

  /**
   * No cell of the operands has been overwritten, and there is just one way to each in these parts,
   * if any are given.
   */
  private void requireExclusive(List<? extends Operand> operands, List<Parts> parts, String role) {
    IdentityHashMap<Set<Mark>, Boolean> claimed = new IdentityHashMap<>();
    Walk walk =
        new Walk(
            (marks, isInParts, always) -> {
              boolean isClaimed = isInParts && !parts.isEmpty();
              Boolean earlier = claimed.put(marks, isClaimed);
              require(!marks.contains(Mark.OVERWRITTEN), role + " has been overwritten");
              require(!isClaimed || !marks.contains(Mark.SHARED), role + " is shared");
              require(
                  !isClaimed || !marks.contains(Mark.PINNED), role + " is seen by a choice point");
              require(earlier == null || !(earlier || isClaimed), role + " reaches a cell twice");
            });
    for (int index = 0; index < operands.size(); index++) {
      walk.from(
          valueOf(operands.get(index)),
          parts.isEmpty() ? Walk.EVERYTHING : parts.get(index),
          Walk.EVERYTHING);
    }
  }

  private End endOf(Step step) {
    Outcome outcome = step.outcome();
    if (outcome.canFail() && (!outcome.canSucceed() || decisions.choose(2) == 1)) {
      return End.FAILURE;
    }
    return outcome.canSucceed() ? End.SUCCESS : End.NONE;
  }

  private @Nullable SymbolicCell valueOf(Operand operand) {
    if (operand instanceof Constant constant) {
      return constant.arguments().isEmpty() || !hasCells(constant.tag())
          ? null
          : SymbolicCell.shared();
    }
    return values.get(operand);
  }

  private void bind(List<Local> locals, List<Parts> owned) {
    for (int index = 0; index < locals.size(); index++) {
      bind(locals.get(index), SymbolicCell.owning(owned.get(index)));
    }
  }

  private void bind(Local local, @Nullable SymbolicCell value) {
    if (value != null && !mayHaveCells(local.shape())) {
      value.isPlainValue = true;
    }
    values.compute(local, (key, old) -> value == null || value.isPlainValue ? null : value);
  }

  private static boolean mayHaveCells(Shape shape) {
    return !shape.equals(MAP)
        && (shape instanceof Shape.Union || shape == Shape.Basic.TUPLE || shape.isUnknown());
  }

  private static boolean hasCells(Tag tag) {
    return tag.isData() && mayHaveCells(tag.shape());
  }

  private List<Selector> selectors(Tag tag) {
    List<Shape> fields =
        tag instanceof Tag.Variant variant
            ? shapes.fieldShapes(
                shapes.baseDefinition(variant.type()).constructors().get(variant.ordinal()))
            : Collections.nCopies(((Tag.Tuple) tag).arity(), Shape.Basic.OBJECT);
    return IntStream.range(0, fields.size())
        .mapToObj(index -> new Selector(tag, index, fields.get(index).equals(tag.shape())))
        .toList();
  }

  private void require(boolean holds, String fault) {
    ReuseChecker.require(holds, fault, code);
  }
}
