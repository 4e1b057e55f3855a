package dev.cinnabar.optimizer.positions;

import dev.cinnabar.optimizer.callees.LibraryCall;
import dev.cinnabar.optimizer.facts.Definitions;
import dev.cinnabar.routines.form.Lists;
import dev.cinnabar.routines.form.Local;
import dev.cinnabar.routines.form.Operand;
import dev.cinnabar.routines.form.Operation;
import dev.cinnabar.routines.form.Routine;
import dev.cinnabar.routines.form.Step;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/**
 * What the locals of one routine hold, given which of its inputs are the rest of the string, or
 * given the step that takes the string apart.
 *
 * <p>A rest can be made a list wherever one is needed, since that is cheap each time. A piece
 * cannot, so one that is ever needed as a list is a list from where it is made.
 */
final class Walk {
  final Routine routine;
  final Set<Integer> restInputs;
  final Step.@Nullable Apply origin;
  final Definitions definitions;

  private final Walks walks;
  private final Map<Local, Holding> holdings = new HashMap<>();
  private final Map<Local, Holding> given = new HashMap<>();
  private boolean isChanged;

  private Walk(Routine routine, Set<Integer> restInputs, Step.@Nullable Apply origin, Walks walks) {
    this.routine = routine;
    this.restInputs = restInputs;
    this.origin = origin;
    this.walks = walks;
    this.definitions = new Definitions(routine);
    for (int index = 0; index < routine.inputs().size(); index++) {
      given.put(
          routine.inputs().get(index), restInputs.contains(index) ? Holding.REST : Holding.OTHER);
    }
  }

  static Walk ofCallee(Routine routine, Set<Integer> restInputs, Walks walks) {
    return new Walk(routine, restInputs, null, walks);
  }

  static Walk from(Step.Apply origin, Routine routine, Walks walks) {
    Walk walk = new Walk(routine, Set.of(), origin, walks);
    routine.outputs().forEach(output -> walk.given.put(output, Holding.OTHER));
    walk.excludeEarlier(routine.body(), false);
    return walk;
  }

  /** Positions mean nothing on a path that has not passed the origin. Says whether it has. */
  private boolean excludeEarlier(Step step, boolean isPassed) {
    if (isPassed || step.equals(origin)) {
      return true;
    }
    step.binds().forEach(local -> given.put(local, Holding.OTHER));
    boolean passed = false;
    List<Step> children = step.children();
    for (int index = 0; index < children.size(); index++) {
      boolean follows = step instanceof Step.Sequence || (step instanceof Step.If && index == 1);
      passed = excludeEarlier(children.get(index), follows && passed);
    }
    return step instanceof Step.Sequence && passed;
  }

  /** What the callers are told. It only ever rises. */
  List<Holding> results() {
    return routine.outputs().stream()
        .map(output -> given.getOrDefault(output, Holding.UNSEEN))
        .toList();
  }

  /** Works everything out anew from the callees' results, and says whether its own have changed. */
  boolean analyse() {
    holdings.clear();
    holdings.putAll(given);
    do {
      isChanged = false;
      routine.body().forEach(this::flow);
      if (!isChanged) {
        routine.body().forEach(this::demandLists);
      }
    } while (isChanged);
    List<Holding> before = results();
    routine.outputs().forEach(output -> given.put(output, of(output)));
    return !before.equals(results());
  }

  /** An output that is still unseen belongs to a routine that never returns. */
  boolean settleUnseen() {
    boolean hasUnseen = results().contains(Holding.UNSEEN);
    given.replaceAll((local, holding) -> holding.equals(Holding.UNSEEN) ? Holding.OTHER : holding);
    return hasUnseen;
  }

  Holding of(Operand operand) {
    if (operand instanceof Local local && !local.shape().isErased()) {
      return holdings.getOrDefault(local, Holding.UNSEEN);
    }
    return operand.equals(Lists.EMPTY) ? Holding.EMPTY : Holding.OTHER;
  }

  private void flow(Step step) {
    List<Holding> results =
        step instanceof Step.Apply apply ? resultsOf(apply) : List.of(Holding.OTHER);
    for (int index = 0; index < step.binds().size(); index++) {
      raise(step.binds().get(index), results.get(index));
    }
  }

  /** Only an input is sure to be bound on every path that binds an output or a joined local. */
  private void raise(Local local, Holding holding) {
    boolean losesStart =
        holding.start() != null
            && !routine.inputs().contains(holding.start().base())
            && (definitions.of(local).isEmpty() || routine.outputs().contains(local));
    Holding joined = of(local).join(losesStart ? Holding.piece(null) : holding);
    isChanged |= !joined.equals(holdings.put(local, joined));
  }

  private List<Holding> resultsOf(Step.Apply apply) {
    Operation operation = apply.operation();
    if (apply.equals(origin)) {
      return List.of(Holding.REST);
    } else if (operation == Operation.Simple.MOVE) {
      return List.of(of(apply.reads().get(0)));
    } else if (apply.reads().stream().anyMatch(each -> of(each).equals(Holding.UNSEEN))) {
      return Collections.nCopies(apply.binds().size(), Holding.UNSEEN);
    } else if (operation.equals(Lists.TAIL) && of(apply.reads().get(0)).isRest()) {
      return List.of(Holding.REST);
    } else if (operation.equals(Lists.BUILD)) {
      return List.of(cell(apply));
    }
    return calleeOf(apply)
        .map(
            callee -> callee.results().stream().map(each -> inCaller(each, callee, apply)).toList())
        .orElseGet(() -> Collections.nCopies(apply.binds().size(), Holding.OTHER));
  }

  private Holding inCaller(Holding result, Walk callee, Step.Apply call) {
    Place start = result.start();
    return start == null
        ? result
        : Holding.piece(placeOf(callee.argumentFor(start, call)).plus(start.offset()));
  }

  /** What a call passes for the input from which a result of this routine is counted. */
  Local argumentFor(Place start, Step.Apply call) {
    return (Local) call.reads().get(routine.inputs().indexOf(start.base()));
  }

  /** A cell gives positions if it puts a character back before what followed it. */
  Holding cell(Step.Apply build) {
    Place here = ownerOfHead(build).map(this::placeOf).orElse(null);
    Operand tail = build.reads().get(1);
    if (here == null) {
      return Holding.OTHER;
    } else if (of(tail).isRest()) {
      return placeOf((Local) tail).equals(here.plus(1)) ? Holding.REST : Holding.OTHER;
    }
    boolean continues =
        of(tail).equals(Holding.EMPTY) || of(tail).equals(Holding.piece(here.plus(1)));
    return continues ? Holding.piece(here) : Holding.OTHER;
  }

  /** The rest whose first character a new cell holds. */
  Optional<Local> ownerOfHead(Step.Apply build) {
    return definitions
        .by(Lists.HEAD, definitions.original(build.reads().get(0)))
        .map(head -> head.reads().get(0))
        .filter(owner -> of(owner).isRest())
        .map(Local.class::cast);
  }

  private Place placeOf(Local rest) {
    return Place.of(rest, definitions);
  }

  /** The variant that a step calls, if it passes a rest to a routine that can have one. */
  Optional<Walk> calleeOf(Step.Apply apply) {
    if (apply.callee().isEmpty() || LibraryCall.FROM_CHAR_LIST.is(apply)) {
      return Optional.empty();
    }
    Set<Integer> rests = new TreeSet<>();
    for (int index = 0; index < apply.reads().size(); index++) {
      if (of(apply.reads().get(index)).isRest()) {
        rests.add(index);
      }
    }
    return rests.isEmpty() ? Optional.empty() : walks.variant(apply.callee().get(), rests);
  }

  private void demandLists(Step step) {
    if (step instanceof Step.Apply apply && !takesPieces(apply)) {
      for (Operand operand : apply.reads()) {
        if (of(operand).isPiece()) {
          raise((Local) operand, Holding.OTHER);
        }
      }
    }
  }

  private boolean takesPieces(Step.Apply apply) {
    boolean handsOn =
        apply.operation() == Operation.Simple.MOVE || apply.operation().equals(Lists.BUILD);
    return handsOn
        ? of(apply.binds().get(0)).isPiece()
        : apply.operation() instanceof Operation.Is || LibraryCall.FROM_CHAR_LIST.is(apply);
  }
}
