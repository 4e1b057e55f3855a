package dev.cinnabar.optimizer.reuse;

import dev.cinnabar.frontend.symbol.ModuleName;
import dev.cinnabar.routines.form.Operation;
import dev.cinnabar.routines.form.Position;
import dev.cinnabar.routines.form.Routine;
import dev.cinnabar.routines.form.RoutineId;
import dev.cinnabar.routines.form.Shape;
import dev.cinnabar.routines.form.Step;
import dev.cinnabar.routines.form.Tag;
import dev.cinnabar.routines.module.Entry;
import dev.cinnabar.routines.module.LoweredModule;
import dev.cinnabar.routines.walk.Routines;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Finds the updates that make copies in the versions that can run, and traces each cause back
 * through the callers.
 */
final class Copyings {
  private record Caller(Version version, Plan.Call call) {}

  private record Question(Version version, @Nullable Position where, Cause cause) {}

  private final Predicate<ModuleName> isLibrary;
  private final Set<Version> running = new LinkedHashSet<>();
  private final Map<Version, List<Caller>> callers = new HashMap<>();

  /** Why a plain version is reached in some other way than a call that the analysis follows. */
  private final Map<Version, List<Cause>> otherUses = new HashMap<>();

  private final Set<Copying> found = new LinkedHashSet<>();

  static List<Copying> of(
      LoweredModule module, Versions versions, Predicate<ModuleName> isLibrary) {
    Copyings copyings = new Copyings(isLibrary);
    copyings.survey(module, versions);
    for (Version version : copyings.running) {
      version
          .plan
          .misses()
          .forEach(
              miss ->
                  copyings.trace(
                      version,
                      miss.step().position(),
                      typeOf(miss.step()),
                      miss.cause(),
                      new HashSet<>()));
      version.plan.calls().stream()
          .filter(call -> versions.declinesLoan(call.callee()))
          .forEach(call -> copyings.traceLoan(new Caller(version, call)));
    }
    return List.copyOf(copyings.found);
  }

  private Copyings(Predicate<ModuleName> isLibrary) {
    this.isLibrary = isLibrary;
  }

  private void survey(LoweredModule module, Versions versions) {
    Map<RoutineId, Routine> own = Routines.byId(List.of(module));
    Deque<Version> pending = new ArrayDeque<>();
    BiConsumer<RoutineId, Cause> use =
        (id, cause) -> {
          if (own.containsKey(id)) {
            otherUses.computeIfAbsent(versions.plain(id), key -> new ArrayList<>()).add(cause);
            pending.add(versions.plain(id));
          }
        };
    // Some entries are private, and are called only by the copies that other modules make.
    Set<RoutineId> exported =
        module.entries().stream().map(Entry::routine).collect(Collectors.toSet());
    for (Routine routine : module.routines()) {
      if (exported.contains(routine.id()) || routine.is(Routine.Trait.FIXED)) {
        use.accept(routine.id(), Cause.of(Cause.Kind.UNKNOWN_CALLER, null));
      } else if (routine.is(Routine.Trait.ENTRY)
          && routine.header().inputs().stream().noneMatch(Cells::mayHold)) {
        pending.add(versions.plain(routine.id()));
      }
    }
    while (!pending.isEmpty()) {
      Version version = pending.remove();
      if (running.add(version)) {
        for (Plan.Call call : version.plan.calls()) {
          callers
              .computeIfAbsent(call.callee(), key -> new ArrayList<>())
              .add(new Caller(version, call));
          pending.add(call.callee());
        }
        Optional.ofNullable(own.get(version.header.id()))
            .ifPresent(routine -> noteOtherUses(routine, version.plan, use));
      }
    }
  }

  private static void noteOtherUses(Routine routine, Plan plan, BiConsumer<RoutineId, Cause> use) {
    Set<Step> followed = plan.calls().stream().map(Plan.Call::step).collect(Collectors.toSet());
    Routines.closures(routine)
        .forEach(id -> use.accept(id, Cause.of(Cause.Kind.THROUGH_CLOSURE, null)));
    routine
        .body()
        .forEach(
            step -> {
              if (step instanceof Step.Apply apply && !followed.contains(apply)) {
                apply
                    .callee()
                    .ifPresent(
                        callee ->
                            use.accept(callee.id(), Cause.of(Cause.Kind.SEARCH, apply.position())));
              }
            });
  }

  /**
   * The library's own reasons are not the user's concern, so only its inputs are followed out of
   * it.
   */
  private void trace(
      Version version, @Nullable Position step, String type, Cause cause, Set<Question> asked) {
    Position where = inUsersCode(step);
    if (cause.kind() != Cause.Kind.INPUT) {
      if (where != null) {
        found.add(new Copying(where, type, Cause.of(cause.kind(), inUsersCode(cause.where()))));
      }
    } else if (asked.add(new Question(version, where, cause))) {
      otherUses
          .getOrDefault(version, List.of())
          .forEach(use -> trace(version, where, type, use, asked));
      for (Caller caller : callers.getOrDefault(version, List.of())) {
        traceInto(caller, where, type, cause.input(), asked);
      }
    }
  }

  /** Another module explains its own updates only as far as its callers. */
  private void traceLoan(Caller caller) {
    for (int input = 0; input < caller.call.arguments().size(); input++) {
      if (caller.call.arguments().get(input).isNone()) {
        traceInto(caller, null, "", input, new HashSet<>());
      }
    }
  }

  /** A call of the library counts as an update of what it takes and gives back. */
  private void traceInto(
      Caller caller, @Nullable Position where, String type, int input, Set<Question> asked) {
    Step.Apply call = caller.call.step();
    Cause cause = caller.call.arguments().get(input).cause().orElse(null);
    Shape shape = call.reads().get(input).shape();
    if (cause != null && (where != null || inUsersCode(call.position()) == null)) {
      trace(caller.version, where, type, cause, asked);
    } else if (cause != null
        && shape instanceof Shape.Union union
        && call.binds().stream().anyMatch(each -> each.shape().equals(shape))) {
      trace(caller.version, call.position(), union.type().name(), cause, asked);
    }
  }

  private @Nullable Position inUsersCode(@Nullable Position position) {
    return position == null || !isLibrary.test(position.procedure().module())
        ? position
        : inUsersCode(position.caller());
  }

  private static String typeOf(Step.Apply build) {
    return ((Operation.MakesCell) build.operation()).tag() instanceof Tag.Variant variant
        ? variant.type().name()
        : "tuple";
  }
}
