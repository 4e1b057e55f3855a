package dev.cinnabar.optimizer.reuse;

import dev.cinnabar.frontend.term.Terms;
import dev.cinnabar.routines.form.Constant;
import dev.cinnabar.routines.form.Header;
import dev.cinnabar.routines.form.Local;
import dev.cinnabar.routines.form.Operand;
import dev.cinnabar.routines.form.Operation;
import dev.cinnabar.routines.form.Position;
import dev.cinnabar.routines.form.Routine;
import dev.cinnabar.routines.form.Shape;
import dev.cinnabar.routines.form.Step;
import dev.cinnabar.routines.form.Tag;
import dev.cinnabar.routines.walk.Routines;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Follows ownership forwards through the body of one version. A value that goes into a new cell, a
 * call or an output brings along the cells that are owned and that nothing later needs. Whatever
 * has then got a second reference is owned by neither. A visit says whether its step can succeed.
 */
final class Inference implements Step.Visitor<Boolean> {
  record Result(Contract contract, Plan plan) {}

  static Result run(Version version, Subject subject, Versions versions) {
    return new Inference(version, subject, versions).run();
  }

  private final Version version;
  private final Routine routine;
  private final Places places;
  private final Liveness liveness;
  private final Versions versions;
  private final Plan plan = new Plan(new ArrayList<>(), new ArrayList<>(), new ArrayList<>());
  private Holdings now;

  /** What holds wherever the innermost condition, or else the routine, can have failed. */
  private @Nullable Holdings failed;

  /** What held before the outermost search that is under way. */
  private @Nullable Holdings beforeSearch;

  /** The calls on this path that may become jumps, so that the steps after them run before. */
  private List<Step.Apply> tailCalls = List.of();

  private Inference(Version version, Subject subject, Versions versions) {
    this.version = version;
    this.routine = subject.routine();
    this.places = subject.places();
    this.liveness = subject.liveness();
    this.versions = versions;
    this.now = new Holdings(places.rootCount());
  }

  private Result run() {
    bindAll(routine.inputs(), version.inputs);
    Contract best = Contract.best(routine.header());
    List<Parts> owned = best.owned();
    List<Parts> kept = best.kept();
    if (follow(routine.body())) {
      owned = available(routine.outputs(), List.of(), null);
      release(routine.outputs(), Cause.of(Cause.Kind.GIVEN_AWAY, null));
      kept = intactInputs(now);
    }
    Header header = routine.header();
    Contract contract =
        header.outcome().backtracks()
            ? Contract.worst(header, Cause.Kind.SEARCH)
            : new Contract(
                kept,
                failed == null || !header.outcome().canFail()
                    ? best.keptOnFailure()
                    : intactInputs(failed),
                owned);
    return new Result(contract, plan);
  }

  private List<Parts> intactInputs(Holdings holdings) {
    return routine.inputs().stream()
        .map(input -> places.rootOf(input).map(holdings::intact).orElse(Parts.ALL))
        .toList();
  }

  private boolean follow(Step step) {
    boolean isSearch =
        step.outcome().backtracks() || step instanceof Step.Commit || step instanceof Step.Try;
    return (isSearch && beforeSearch == null) ? search(step) : step.accept(this);
  }

  /**
   * A search gives up what it reads from outside. It owns what it makes, until it leaves the next
   * choice point.
   */
  private boolean search(Step step) {
    List<Holdings.Opened> opened = List.copyOf(now.opened());
    for (Step inner : Routines.steps(step)) {
      if (inner instanceof Step.Apply apply) {
        release(apply.reads(), Cause.of(Cause.Kind.SEARCH, apply.position()));
      }
    }
    step.forEach(
        inner -> inner.binds().forEach(local -> places.rootOf(local).ifPresent(now::unbind)));
    now.opened().clear();
    beforeSearch = now.copy();
    boolean succeeds = step.accept(this);
    beforeSearch = null;
    now.opened().clear();
    now.opened().addAll(opened);
    return succeeds;
  }

  private void noteChoicePoint(@Nullable Position where) {
    now.shareAllSince(Objects.requireNonNull(beforeSearch), Cause.of(Cause.Kind.SEARCH, where));
  }

  @Override
  public Boolean visit(Step.Sequence sequence) {
    return sequence.children().stream().allMatch(this::follow);
  }

  @Override
  public Boolean visit(Step.If branch) {
    List<Holdings.Opened> opened = List.copyOf(now.opened());
    Holdings outer = failed;
    failed = null;
    boolean holds = follow(branch.condition());
    Holdings otherwise = failed;
    failed = outer;
    if (otherwise != null) {
      // What the condition binds is gone.
      otherwise.opened().retainAll(opened);
    }
    List<Step.Apply> before = tailCalls;
    Holdings then = holds && follow(branch.then()) ? now : null;
    return join(then, otherwise == null ? null : followFrom(otherwise, before, branch.otherwise()));
  }

  @Override
  public Boolean visit(Step.Switch selection) {
    return followEach(selection.children());
  }

  @Override
  public Boolean visit(Step.Choice choice) {
    if (choice.children().isEmpty()) {
      return end(choice);
    }
    noteChoicePoint(null);
    return followEach(choice.children());
  }

  @Override
  public Boolean visit(Step.Commit commit) {
    return follow(commit.body());
  }

  /** That the attempt fails is followed as if the whole did, which does no harm. */
  @Override
  public Boolean visit(Step.Try guarded) {
    noteChoicePoint(null);
    bindAll(guarded.binds(), List.of(Parts.none(Cause.of(Cause.Kind.SEARCH, null))));
    return followEach(
        List.of(
            Step.sequence(guarded.attempt(), guarded.then()),
            guarded.otherwise(),
            guarded.handler()));
  }

  private boolean followEach(List<Step> arms) {
    Holdings start = now;
    List<Step.Apply> before = tailCalls;
    Holdings joined = null;
    for (Step arm : arms) {
      joined = meet(joined, followFrom(start.copy(), before, arm));
    }
    return join(joined, null);
  }

  private @Nullable Holdings followFrom(Holdings start, List<Step.Apply> earlierCalls, Step arm) {
    List<Step.Apply> onOtherArms = tailCalls;
    now = start;
    tailCalls = earlierCalls;
    boolean succeeds = follow(arm);
    tailCalls = Terms.append(onOtherArms, tailCalls);
    return succeeds ? now : null;
  }

  private boolean join(@Nullable Holdings one, @Nullable Holdings other) {
    Holdings both = meet(one, other);
    now = both == null ? now : both;
    return both != null;
  }

  private static @Nullable Holdings meet(@Nullable Holdings one, @Nullable Holdings other) {
    if (one == null || other == null) {
      return one == null ? other : one;
    }
    return one.meet(other);
  }

  @Override
  public Boolean visit(Step.Apply apply) {
    Operation operation = apply.operation();
    if (Places.isAlias(apply)) {
      alias(apply);
    } else if (operation instanceof Operation.Build build
        && Cells.isCell(build.tag())
        && !apply.reads().isEmpty()
        && !apply.reads().contains(Constant.HOLE)) {
      build(apply, build.tag());
    } else if (operation instanceof Operation.Call call
        && apply.outcome().canSucceed()
        && !apply.outcome().backtracks()) {
      call(apply, call.callee());
      return true;
    } else if (!onlyLooks(operation)) {
      unknown(apply);
    }
    return end(apply);
  }

  private static boolean onlyLooks(Operation operation) {
    return operation instanceof Operation.Is
        || operation instanceof Operation.Compute
        || operation == Operation.Simple.ORDINAL
        || operation == Operation.Simple.SAME;
  }

  private static Cause.Kind reasonFor(Step.Apply apply) {
    if (apply.operation() instanceof Operation.Build build && build.tag() instanceof Tag.Closure) {
      return Cause.Kind.CLOSURE;
    } else if (apply.outcome().backtracks()) {
      return Cause.Kind.SEARCH;
    }
    return apply.operation().isTotal() && apply.reads().stream().allMatch(Cells::isStatic)
        ? Cause.Kind.CONSTANT
        : Cause.Kind.UNKNOWN_CODE;
  }

  private boolean end(Step step) {
    if (step.outcome().canFail()) {
      failed = failed == null ? now.copy() : failed.meet(now);
    }
    return step.outcome().canSucceed();
  }

  /** Anything may keep what such a step reads, and what it gives. */
  private void unknown(Step.Apply apply) {
    Cause cause = Cause.of(reasonFor(apply), apply.position());
    release(apply.reads(), cause);
    bindAll(apply.binds(), Collections.nCopies(apply.binds().size(), Parts.none(cause)));
    if (apply.outcome().backtracks()) {
      noteChoicePoint(apply.position());
    }
  }

  private void alias(Step.Apply apply) {
    Operand source = apply.reads().get(0);
    if (apply.operation() instanceof Operation.Field field) {
      places
          .exactly(source)
          .ifPresent(place -> now.open(new Holdings.Opened(place, (Local) source, field.tag())));
    }
    Place root = places.rootOf(apply.binds().get(0)).orElse(null);
    if (root != null) {
      List<Place> from = places.sourceOf(apply);
      Parts parts = available(from, liveness.at(apply).after());
      from.forEach(
          place -> now.limit(place, Parts.none(Cause.of(Cause.Kind.GIVEN_AWAY, apply.position()))));
      now.bind(root, parts);
    }
  }

  private void build(Step.Apply apply, Tag tag) {
    List<Liveness.Use> later = liveness.at(apply).after();
    List<Parts> fields = available(apply.reads(), later, apply.position());
    Parts parts = Parts.around(fields, index -> versions.cells().selector(tag, index));
    reuseFor(apply, tag, later);
    release(apply.reads(), Cause.of(Cause.Kind.GIVEN_AWAY, apply.position()));
    bindAll(apply.binds(), List.of(parts));
  }

  /** Of the dead cells with the tag, takes the one in which the fewest fields change. */
  private void reuseFor(Step.Apply build, Tag tag, List<Liveness.Use> later) {
    List<Liveness.Use> needed =
        Liveness.union(
            liveness.uses(build.reads(), Cause.of(Cause.Kind.USED_TWICE, build.position())), later);
    for (Step.Apply call : tailCalls) {
      needed =
          Liveness.union(
              needed,
              liveness.uses(call.reads(), Cause.of(Cause.Kind.USED_TWICE, call.position())));
    }
    List<Holdings.Opened> candidates =
        now.opened().stream()
            .filter(cell -> cell.tag().equals(tag))
            .sorted(Comparator.comparing(cell -> changedFields(build, cell).size()))
            .toList();
    for (Holdings.Opened cell : candidates) {
      if (whyKept(cell.place(), needed).isEmpty()) {
        overwrite(build, cell);
        return;
      }
    }
    if (!candidates.isEmpty() && !extend(build, candidates.get(0))) {
      plan.misses()
          .add(new Plan.Miss(build, whyKept(candidates.get(0).place(), needed).orElseThrow()));
    }
  }

  /** Whether a new cell goes around an old one, and so is no changed copy of it. */
  private boolean extend(Step.Apply build, Holdings.Opened cell) {
    return build.reads().stream()
        .flatMap(each -> places.of(each).stream())
        .anyMatch(each -> each.contains(cell.place()));
  }

  private Optional<Cause> whyKept(Place cell, List<Liveness.Use> needed) {
    return needed.stream()
        .filter(use -> use.needsCellAt(cell))
        .map(Liveness.Use::cause)
        .findFirst()
        .or(() -> now.whyShared(cell));
  }

  private List<Integer> changedFields(Step.Apply build, Holdings.Opened cell) {
    return IntStream.range(0, build.reads().size())
        .filter(
            index ->
                !build.reads().get(index).shape().isErased()
                    && !places
                        .exactly(build.reads().get(index))
                        .equals(
                            Optional.of(
                                cell.place().child(versions.cells().selector(cell.tag(), index)))))
        .boxed()
        .toList();
  }

  private void overwrite(Step.Apply build, Holdings.Opened cell) {
    List<Integer> changed = changedFields(build, cell);
    List<Operand> reads =
        Terms.append(List.of(cell.local()), changed.stream().map(build.reads()::get).toList());
    plan.overwrites()
        .add(
            new Plan.Overwrite(
                build,
                Step.apply(new Operation.Update(cell.tag(), changed), reads, build.binds())
                    .at(build.position())));
    Cause cause = Cause.of(Cause.Kind.GIVEN_AWAY, build.position());
    now.overwrite(cell, cause);
    if (failed != null
        && tailCalls.stream()
            .anyMatch(call -> call.outcome().canFail() && mayPrecede(build, cell.tag(), call))) {
      failed.overwrite(cell, cause);
    }
  }

  /** Of the fields that take a call's results, only the link of a list can be filled later. */
  private boolean mayPrecede(Step.Apply build, Tag tag, Step.Apply call) {
    return IntStream.range(0, build.reads().size())
        .allMatch(
            index ->
                !call.binds().contains(build.reads().get(index))
                    || versions.cells().isLink(tag, index));
  }

  private void call(Step.Apply call, Header callee) {
    Liveness.Needs needs = liveness.at(call);
    if (Stream.concat(call.reads().stream(), call.binds().stream())
        .anyMatch(each -> Cells.mayHold(each.shape()))) {
      Plan.Call chosen = choose(call, callee, needs);
      plan.calls().add(chosen);
      if (needs.isLast() && callee.equals(routine.header())) {
        versions.noteNextRound(version, chosen.arguments());
      }
      Contract contract = chosen.callee().contract;
      if (call.outcome().canFail()) {
        Holdings onSuccess = now.copy();
        limitAll(chosen, contract.keptOnFailure());
        end(call);
        now = onSuccess;
      }
      limitAll(chosen, contract.kept());
      bindAll(
          call.binds(), contract.owned().stream().map(parts -> asSeenFrom(chosen, parts)).toList());
    } else {
      end(call);
    }
    if (needs.isLast() && givesAllOutputs(call)) {
      tailCalls = Terms.append(tailCalls, List.of(call));
    }
  }

  /**
   * What is needed only if the call fails can be given up too, if the callee fails before it
   * changes that.
   */
  private Plan.Call choose(Step.Apply call, Header callee, Liveness.Needs needs) {
    List<Parts> safe = available(call.reads(), needs.either(), call.position());
    List<Parts> bold =
        needs.onFailure().isEmpty()
            ? safe
            : available(call.reads(), needs.after(), call.position());
    if (!bold.equals(safe)) {
      Plan.Call eager = thawingIfOfUse(call, callee, bold);
      if (Contract.includes(eager.callee().contract.keptOnFailure(), eager.callee().inputs)) {
        return eager;
      }
    }
    return thawingIfOfUse(call, callee, safe);
  }

  private Plan.Call thawingIfOfUse(Step.Apply call, Header callee, List<Parts> arguments) {
    List<Parts> thawed =
        IntStream.range(0, arguments.size())
            .mapToObj(
                index ->
                    Thawing.suits(call.reads().get(index), call) ? Parts.ALL : arguments.get(index))
            .toList();
    Version asIs = versions.forCall(version, callee, arguments);
    Version owning = thawed.equals(arguments) ? asIs : versions.forCall(version, callee, thawed);
    return owning.contract.equals(asIs.contract)
        ? new Plan.Call(call, asIs, arguments, false)
        : new Plan.Call(call, owning, thawed, true);
  }

  private boolean givesAllOutputs(Step.Apply call) {
    List<Local> outputs = routine.outputs();
    return call.binds().size() == outputs.size()
        && IntStream.range(0, outputs.size())
            .allMatch(
                index -> mayBeAlike(outputs.get(index).shape(), call.binds().get(index).shape()));
  }

  private static boolean mayBeAlike(Shape one, Shape other) {
    return one.equals(other) || one.isUnknown() || other.isUnknown();
  }

  private void limitAll(Plan.Call call, List<Parts> kept) {
    for (int index = 0; index < kept.size(); index++) {
      Parts parts = asSeenFrom(call, kept.get(index));
      places.of(call.step().reads().get(index)).forEach(place -> now.limit(place, parts));
    }
  }

  /**
   * Blames the arguments for what the callee blames on its inputs, and the call for what lies
   * outside the module.
   */
  private Parts asSeenFrom(Plan.Call call, Parts parts) {
    if (!versions.effort.tracesCauses()) {
      return parts;
    }
    return parts.blaming(
        cause -> {
          if (cause.kind() == Cause.Kind.INPUT) {
            return call.arguments()
                .get(cause.input())
                .cause()
                .orElse(Cause.of(Cause.Kind.UNKNOWN_CODE, call.step().position()));
          }
          Position where = cause.where();
          boolean isHere =
              where != null && where.procedure().module().equals(routine.id().module());
          return isHere ? cause : Cause.of(cause.kind(), call.step().position());
        });
  }

  /**
   * For each operand, the cells that are owned and that neither the others nor anything later
   * needs.
   */
  private List<Parts> available(
      List<? extends Operand> operands, List<Liveness.Use> later, @Nullable Position where) {
    List<List<Place>> named = operands.stream().map(places::of).toList();
    List<Parts> all = new ArrayList<>();
    for (List<Place> own : named) {
      int index = all.size();
      Parts parts =
          Cells.isStatic(operands.get(index))
              ? Parts.none(Cause.of(Cause.Kind.CONSTANT, where))
              : available(own, later);
      for (int other = 0; other < named.size() && !own.isEmpty() && !parts.isNone(); other++) {
        for (Place place : other == index ? List.<Place>of() : named.get(other)) {
          parts =
              without(
                  parts,
                  own,
                  new Liveness.Use(place, true, Cause.of(Cause.Kind.USED_TWICE, where)));
        }
      }
      all.add(parts);
    }
    return all;
  }

  private Parts available(List<Place> alternatives, List<Liveness.Use> later) {
    Parts parts = Parts.ALL;
    for (Liveness.Use use : later) {
      parts = without(parts, alternatives, use);
    }
    for (Place place : alternatives) {
      parts = parts.and(now.owned(place));
    }
    return parts;
  }

  private static Parts without(Parts parts, List<Place> alternatives, Liveness.Use use) {
    Parts left = parts;
    for (Place place : alternatives) {
      if (use.needsCellAt(place)) {
        left = left.and(Parts.none(use.cause()));
      } else if (place.contains(use.place())) {
        left = left.and(use.place().outwardsTo(place, Parts.none(use.cause())));
      }
    }
    return left;
  }

  private void release(List<? extends Operand> operands, Cause cause) {
    operands.forEach(
        operand -> places.of(operand).forEach(place -> now.limit(place, Parts.none(cause))));
  }

  private void bindAll(List<Local> locals, List<Parts> parts) {
    for (int index = 0; index < locals.size(); index++) {
      Parts owned = parts.get(index);
      places.rootOf(locals.get(index)).ifPresent(root -> now.bind(root, owned));
    }
  }
}
