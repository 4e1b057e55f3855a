package dev.cinnabar.optimizer.lists;

import dev.cinnabar.frontend.symbol.ModuleName;
import dev.cinnabar.optimizer.callees.Bodies;
import dev.cinnabar.optimizer.callees.Copies;
import dev.cinnabar.optimizer.simplification.Simplification;
import dev.cinnabar.routines.form.Constant;
import dev.cinnabar.routines.form.Header;
import dev.cinnabar.routines.form.Local;
import dev.cinnabar.routines.form.LocalSupply;
import dev.cinnabar.routines.form.Operand;
import dev.cinnabar.routines.form.Operation;
import dev.cinnabar.routines.form.Outcome;
import dev.cinnabar.routines.form.Routine;
import dev.cinnabar.routines.form.RoutineId;
import dev.cinnabar.routines.form.Shape;
import dev.cinnabar.routines.form.Step;
import dev.cinnabar.routines.walk.PathEnds;
import dev.cinnabar.routines.walk.Routines;
import dev.cinnabar.routines.walk.Splicing;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/**
 * Joins a routine that only builds a structure to the one that then takes it apart, so that it is
 * never built. In Mercury,
 *
 * <pre>{@code
 * triangle(N) = total(down_from(N), 0).
 * down_from(N) = ( if N = 0 then [] else [N | down_from(N - 1)] ).
 * total([], Sum) = Sum.
 * total([X | Xs], Sum) = total(Xs, Sum + X).
 * }</pre>
 *
 * <p>becomes
 *
 * <pre>{@code
 * triangle(N) = fused(N, 0).
 * fused(N, Sum) = ( if N = 0 then Sum else fused(N - 1, Sum + N) ).
 * }</pre>
 *
 * <p>The joint routine is the producer with the consumer unfolded at each of its results; what
 * remains of the two is the same pair of calls, which is the joint routine again. The producer has
 * no effects, so the order of those of the consumer is kept.
 */
public final class ListFusion {
  /** No larger loop is fused. */
  public static final int SIZE_LIMIT = 60;

  private record Pair(ModuleName owner, Header producer, Header consumer, int position) {}

  private final Bodies bodies;
  private final Copies copies;
  private final Simplification simplification;
  private final Map<Pair, Header> joined = new HashMap<>();

  public ListFusion(Bodies bodies, Copies copies, Simplification simplification) {
    this.bodies = bodies;
    this.copies = copies;
    this.simplification = simplification;
  }

  /** The routine with one pair of calls joined, if it has one. */
  public Optional<Routine> fuseOne(Routine routine) {
    if (routine.body().contains(step -> step.outcome().backtracks())) {
      return Optional.empty();
    }
    return fuseOne(routine, routine.body(), routine.outputs()::contains).map(routine::withBody);
  }

  private Optional<Step> fuseOne(Routine routine, Step step, Predicate<Local> isReadLater) {
    List<Step> children = new ArrayList<>(step.children());
    for (int index = 0; index < children.size(); index++) {
      List<Step> after =
          step instanceof Step.Switch ? List.of() : children.subList(index + 1, children.size());
      if (step instanceof Step.Sequence
          && children.get(index) instanceof Step.Apply call
          && mayProduce(call)
          && isProducer(call.callee().orElseThrow())
          && !isReadLater.test(call.binds().get(0))) {
        Step rest = Step.sequence(after);
        Optional<Header> joint = pair(routine.id().module(), call, rest).flatMap(this::join);
        if (joint.isPresent()) {
          return Optional.of(
              Step.sequence(
                  Step.sequence(children.subList(0, index)), replace(rest, call, joint.get())));
        }
      }
      List<Step> later = step instanceof Step.If && index > 0 ? List.of() : after;
      Optional<Step> inner =
          fuseOne(
              routine,
              children.get(index),
              isReadLater.or(local -> readsOnPath(Step.sequence(later), local) > 0));
      if (inner.isPresent()) {
        children.set(index, inner.get());
        return Optional.of(step.withChildren(children));
      }
    }
    return Optional.empty();
  }

  private static boolean mayProduce(Step.Apply call) {
    return call.callee().isPresent()
        && call.binds().size() == 1
        && call.binds().get(0).shape() instanceof Shape.Union
        && call.outcome().equals(Outcome.DET);
  }

  private boolean isProducer(Header callee) {
    return loop(callee)
        .filter(producer -> !producer.body().contains(step -> hasEffect(step, callee)))
        .isPresent();
  }

  private Optional<Routine> loop(Header callee) {
    return bodies
        .finishedLoop(callee.id())
        .filter(routine -> Routines.size(routine.body()) <= SIZE_LIMIT);
  }

  private static boolean hasEffect(Step step, Header self) {
    return step instanceof Step.Apply apply
        && !apply.operation().isTotal()
        && !apply.callee().equals(Optional.of(self));
  }

  /** The result must go to one input of one consumer, and at most once on any path. */
  private Optional<Pair> pair(ModuleName owner, Step.Apply producer, Step rest) {
    Local result = producer.binds().get(0);
    Set<Pair> pairs = new HashSet<>();
    for (Step step : Routines.steps(rest)) {
      int position = step.reads().indexOf(result);
      if (position >= 0 && step instanceof Step.Apply call && call.callee().isPresent()) {
        pairs.add(new Pair(owner, producer.callee().orElseThrow(), call.callee().get(), position));
      } else if (position >= 0) {
        return Optional.empty();
      }
    }
    return pairs.size() == 1 && readsOnPath(rest, result) == 1
        ? pairs.stream().findFirst()
        : Optional.empty();
  }

  private static int readsOnPath(Step step, Local local) {
    IntStream inside = step.children().stream().mapToInt(child -> readsOnPath(child, local));
    if (step instanceof Step.If branch) {
      return readsOnPath(branch.condition(), local) + inside.skip(1).max().orElse(0);
    }
    return Collections.frequency(step.reads(), local)
        + (step instanceof Step.Switch ? inside.max().orElse(0) : inside.sum());
  }

  private Optional<Header> join(Pair pair) {
    if (!joined.containsKey(pair) && copies.hasRoom()) {
      loop(pair.consumer)
          .filter(consumer -> onlyInspects(consumer, consumer.inputs().get(pair.position)))
          .ifPresent(consumer -> define(pair, loop(pair.producer).orElseThrow(), consumer));
    }
    return Optional.ofNullable(joined.get(pair));
  }

  private static boolean onlyInspects(Routine routine, Local input) {
    return !routine.body().contains(step -> step.reads().contains(input) && !isInspection(step));
  }

  private static boolean isInspection(Step step) {
    return !(step instanceof Step.Apply apply)
        || apply.operation() instanceof Operation.Is
        || apply.operation() instanceof Operation.Field;
  }

  private void define(Pair pair, Routine producer, Routine consumer) {
    LocalSupply supply = new LocalSupply(0);
    List<Local> given = producer.inputs().stream().map(each -> anonymous(each, supply)).toList();
    List<Local> taken = consumer.inputs().stream().map(each -> anonymous(each, supply)).toList();
    List<Local> outputs = consumer.outputs().stream().map(each -> anonymous(each, supply)).toList();
    Step consume = Step.call(pair.consumer, taken.stream().map(Local::read).toList(), outputs);
    Step body =
        PathEnds.map(
            Splicing.splice(producer, given, List.of(taken.get(pair.position)), supply),
            steps -> Step.sequence(Step.sequence(steps), consume));
    RoutineId id =
        copies.name(
            pair.owner, consumer, List.of(consumer.id().name(), "of", producer.id().name()));
    Routine joint =
        consumer.derive(
            id, arguments(given, taken, pair.position), outputs, pair.consumer.outcome(), body);
    joined.put(pair, joint.header());
    copies.add(unfold(simplification.run(joint), consumer, pair.position));
  }

  /** The two routines' type variables are unrelated, though their names may be the same. */
  private static Local anonymous(Local local, LocalSupply supply) {
    return supply.fresh(
        local.name(), local.shape().isUnknown() ? Shape.Basic.OBJECT : local.shape());
  }

  private static <T> List<T> arguments(List<T> given, List<T> taken, int position) {
    List<T> arguments = new ArrayList<>(given);
    arguments.addAll(taken);
    arguments.remove(given.size() + position);
    return arguments;
  }

  /** Inlines the consumer wherever the constructor of what it is given is known. */
  private static Routine unfold(Routine joint, Routine consumer, int position) {
    LocalSupply supply = LocalSupply.after(joint);
    Set<Operand> built = new HashSet<>();
    return joint.withBody(
        Routines.mapOperations(
            joint.body(),
            apply -> {
              if (apply.operation() instanceof Operation.Build) {
                built.addAll(apply.binds());
              } else {
                apply.binds().forEach(built::remove);
              }
              boolean isKnown =
                  apply.callee().equals(Optional.of(consumer.header()))
                      && (apply.reads().get(position) instanceof Constant
                          || built.contains(apply.reads().get(position)));
              return isKnown ? Splicing.inline(consumer, apply, supply) : apply;
            }));
  }

  private static Step replace(Step rest, Step.Apply producer, Header joint) {
    return Routines.mapOperations(
        rest,
        apply -> {
          int position = apply.reads().indexOf(producer.binds().get(0));
          return position < 0
              ? apply
              : Step.call(
                      joint, arguments(producer.reads(), apply.reads(), position), apply.binds())
                  .at(apply.position());
        });
  }
}
