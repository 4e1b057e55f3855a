package dev.cinnabar.optimizer.offers;

import dev.cinnabar.optimizer.callees.Bodies;
import dev.cinnabar.optimizer.callees.ImportedRoutines;
import dev.cinnabar.optimizer.callees.InputUse;
import dev.cinnabar.optimizer.formats.Formats;
import dev.cinnabar.optimizer.inlining.InliningPolicy;
import dev.cinnabar.optimizer.lists.ListFusion;
import dev.cinnabar.optimizer.reuse.Contract;
import dev.cinnabar.optimizer.reuse.Promises;
import dev.cinnabar.routines.form.Routine;
import dev.cinnabar.routines.form.RoutineId;
import dev.cinnabar.routines.form.Shape;
import dev.cinnabar.routines.module.LoweredModule;
import dev.cinnabar.routines.walk.Routines;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;

/**
 * Offers only what an importer could gain from, since every importer that looks at an offer is
 * compiled again when it changes. Of these, {@code total} is offered and {@code report} is not:
 *
 * <pre>
 * total(F, Xs) = foldl(func(X, Sum) = Sum + F(X), Xs, 0).   % a caller knows which F
 * report(Order, !IO) :- print_header(Order, !IO), print_lines(Order, !IO), nl(!IO).
 * </pre>
 */
public final class Offers {
  /**
   * The module, in which whatever another can copy calls only entries. The {@code offers} are for
   * the optimiser. The {@code loans} are for callers that own their arguments, and the {@code
   * contracts} for those that do not.
   */
  public record Result(
      LoweredModule module,
      List<Offer> offers,
      List<Routine> loans,
      Map<RoutineId, Contract> contracts) {
    public static Result ofNothing(LoweredModule module) {
      return new Result(module, List.of(), List.of(), Map.of());
    }
  }

  public static Result run(
      LoweredModule module,
      ImportedRoutines library,
      Function<Routine, Optional<Contract>> promises) {
    return new Offers(Routines.byId(List.of(module)), library).choose(module, promises);
  }

  private final Map<RoutineId, Routine> routines;
  private final InputUse formatUse;

  private Offers(Map<RoutineId, Routine> routines, ImportedRoutines library) {
    this.routines = routines;
    this.formatUse = new InputUse(new Bodies(routines, library)::copyable, Formats::interprets);
  }

  private Result choose(LoweredModule module, Function<Routine, Optional<Contract>> promises) {
    Deque<RoutineId> pending = new ArrayDeque<>();
    module.routines().stream()
        .filter(each -> each.is(Routine.Trait.ENTRY))
        .forEach(each -> pending.add(each.id()));
    Set<RoutineId> callable = new HashSet<>();
    List<Offer> offers = new ArrayList<>();
    List<Routine> loans = new ArrayList<>();
    Map<RoutineId, Contract> contracts = new LinkedHashMap<>();
    while (!pending.isEmpty()) {
      Routine routine = Objects.requireNonNull(routines.get(pending.remove()));
      if (callable.add(routine.id())) {
        Optional<Offer> offer = offer(routine);
        offer.ifPresent(offers::add);
        promises.apply(routine).ifPresent(contract -> contracts.put(routine.id(), contract));
        boolean isLent = Bodies.isWorthCopying(routine) && Promises.isWorthLending(routine);
        if (isLent) {
          loans.add(routine.withOrigin(routine.origin().withoutLine()));
        }
        if (isLent || offer.isPresent()) {
          pending.addAll(Routines.references(routine, routines));
        }
      }
    }
    List<Routine> all =
        module.routines().stream()
            .map(each -> callable.contains(each.id()) ? each.with(Routine.Trait.ENTRY) : each)
            .toList();
    return new Result(module.withRoutines(all), List.copyOf(offers), List.copyOf(loans), contracts);
  }

  private Optional<Offer> offer(Routine routine) {
    if (!Bodies.isWorthCopying(routine)) {
      return Optional.empty();
    }
    Bodies.Body body = Bodies.Body.of(routine);
    boolean mayInline = InliningPolicy.appealsToImporters(body, formatUse);
    boolean mayFuse = body.isRecursive() && body.size() <= ListFusion.SIZE_LIMIT;
    return mayInline
            || mayFuse
            || routine.header().inputs().stream().anyMatch(Offers::maySpecialise)
        ? Optional.of(new Offer(routine.withOrigin(routine.origin().withoutLine()), mayInline))
        : Optional.empty();
  }

  private static boolean maySpecialise(Shape input) {
    return input == Shape.Basic.CLOSURE
        || input == Shape.Basic.TYPE_INFO
        || input instanceof Shape.Dictionary
        || input instanceof Shape.Generic;
  }
}
