package dev.cinnabar.optimizer.reuse;

import dev.cinnabar.frontend.declaration.Program;
import dev.cinnabar.frontend.symbol.ModuleName;
import dev.cinnabar.optimizer.deadcode.DeadCode;
import dev.cinnabar.routines.form.Header;
import dev.cinnabar.routines.form.LocalSupply;
import dev.cinnabar.routines.form.Operand;
import dev.cinnabar.routines.form.Operation;
import dev.cinnabar.routines.form.Routine;
import dev.cinnabar.routines.form.RoutineId;
import dev.cinnabar.routines.form.Step;
import dev.cinnabar.routines.module.LoweredModule;
import dev.cinnabar.routines.walk.Routines;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Supplier;

/**
 * Builds cells in dead ones. With {@code bump(counter(Name, N)) = counter(Name, N + 1)},
 *
 * <pre>{@code
 * First := build counter("hits", Start)
 * Second := bump(First)
 * Third := bump(Second)
 * Log := build [|](Second, [])
 * }</pre>
 *
 * <p>calls {@code bump_in_place} for {@code Second}, since nothing else can reach {@code First}:
 *
 * <pre>{@code
 * bump_in_place(Old) -> (New)
 *   N := field 1 of counter(Old)
 *   More := int add(N, 1)
 *   New := update [1] of counter(Old, More)
 * }</pre>
 *
 * <p>{@code Third} still comes from {@code bump}, since {@code Second} is needed afterwards.
 *
 * <p>A cell is owned if there is one way to reach it, and that starts in the running routine. New
 * cells are owned. A caller's are if it gives them up, which picks a {@link Version} of the callee,
 * and the {@link Contract} of that says what the caller owns afterwards. Nothing is owned that a
 * choice point, a {@code try}, a constant, a closure or foreign code has seen. Tables, threads and
 * Java are reached only through the last two.
 */
public final class Reuse {

  private static final String SUFFIX = "in_place";

  /** The claims are for a checker, and the copyings for a user. Each is found only if asked for. */
  public record Result(
      LoweredModule module, Supplier<List<Claim>> claims, Supplier<List<Copying>> copyings) {
    public static Result unchanged(LoweredModule module) {
      return new Result(module, List::of, List::of);
    }
  }

  public static Result run(LoweredModule module, OwnershipSource others, Program program) {
    Map<RoutineId, Routine> own = Routines.byId(List.of(module));
    Versions versions = new Versions(own, others, program, Effort.REUSING);
    List<Version> plain = settle(module, versions);
    Reuse reuse = new Reuse(module.name(), own, versions, new Editions(plain, versions));
    return new Result(
        module.withRoutines(reuse.write()),
        reuse::claims,
        () -> {
          Versions traced = new Versions(own, others, program, Effort.EXPLAINING);
          settle(module, traced);
          return Copyings.of(module, traced, others::isLibrary);
        });
  }

  private static List<Version> settle(LoweredModule module, Versions versions) {
    return module.routines().stream().map(each -> versions.settledPlain(each.header())).toList();
  }

  private final ModuleName module;
  private final Map<RoutineId, Routine> own;
  private final Versions versions;
  private final Editions editions;
  private final Set<Version> needed = new LinkedHashSet<>();
  private final Map<Version, Header> headers = new HashMap<>();

  private Reuse(
      ModuleName module, Map<RoutineId, Routine> own, Versions versions, Editions editions) {
    this.module = module;
    this.own = own;
    this.versions = versions;
    this.editions = editions;
  }

  private List<Routine> write() {
    findNeeded();
    Map<RoutineId, List<Version>> byRoutine = new LinkedHashMap<>();
    own.keySet().forEach(id -> byRoutine.put(id, new ArrayList<>()));
    needed.forEach(
        each -> byRoutine.computeIfAbsent(each.header.id(), id -> new ArrayList<>()).add(each));
    Set<RoutineId> taken = new HashSet<>(own.keySet());
    byRoutine.values().forEach(some -> some.forEach(each -> name(each, some.size() == 1, taken)));
    return byRoutine.values().stream().flatMap(List::stream).map(this::routineFor).toList();
  }

  /** A private routine that every caller takes a copy of is itself no longer needed. */
  private void findNeeded() {
    Deque<Version> pending = new ArrayDeque<>();
    own.values().stream()
        .filter(each -> each.is(Routine.Trait.ENTRY))
        .forEach(each -> pending.add(versions.plain(each.id())));
    while (!pending.isEmpty()) {
      Version version = editions.representative(pending.remove());
      if ((versions.isOwn(version.header.id()) || !version.isPlain()) && needed.add(version)) {
        version.plan.calls().forEach(call -> pending.add(call.callee()));
        Routine otherSteps =
            rewritten(
                version,
                (call, arguments) ->
                    Step.apply(
                        new Operation.CallClosure(call.step().outcome()),
                        arguments,
                        call.step().binds()));
        Routines.references(otherSteps, own).forEach(id -> pending.add(versions.plain(id)));
      }
    }
  }

  private void name(Version version, boolean isOnly, Set<RoutineId> taken) {
    Header header = version.header;
    RoutineId id = header.id();
    if (!version.isPlain() && !(isOnly && versions.isOwn(id))) {
      RoutineId first =
          new RoutineId(
              module,
              id.name().matches("[a-z][a-z0-9_]*")
                  ? id.name() + "_" + SUFFIX
                  : "operator_" + SUFFIX,
              "");
      id = first;
      for (int count = 2; !taken.add(id); count++) {
        id = first.derived("v" + count);
      }
    }
    headers.put(version, new Header(id, header.inputs(), header.outputs(), header.outcome()));
  }

  private Routine routineFor(Version version) {
    Routine routine = rewritten(version, this::callFor);
    Routine named =
        version.isPlain()
            ? routine
            : routine.derive(
                headerOf(version).id(),
                routine.inputs(),
                routine.outputs(),
                routine.header().outcome(),
                routine.body());
    return version.plan.overwrites().isEmpty() ? named : DeadCode.run(named);
  }

  private Step.Apply callFor(Plan.Call call, List<Operand> arguments) {
    return Step.call(headerOf(call.callee()), arguments, call.step().binds())
        .at(call.step().position());
  }

  private Header headerOf(Version version) {
    return headers.getOrDefault(editions.representative(version), version.header);
  }

  /** One for each version that can run, and for each that those rely on. */
  private List<Claim> claims() {
    List<Version> relied = new ArrayList<>(needed);
    Map<Version, Integer> numbers = new HashMap<>();
    relied.forEach(each -> numbers.put(each, numbers.size()));
    List<Claim> claims = new ArrayList<>();
    while (claims.size() < relied.size()) {
      Version version = relied.get(claims.size());
      IdentityHashMap<Step.Apply, Integer> callees = new IdentityHashMap<>();
      BiFunction<Plan.Call, List<Operand>, Step> noting =
          (call, arguments) -> {
            if (numbers.putIfAbsent(call.callee(), relied.size()) == null) {
              relied.add(call.callee());
            }
            Step.Apply step = callFor(call, arguments);
            callees.put(step, numbers.get(call.callee()));
            return step;
          };
      Routine code =
          version.subject != null || versions.isOwn(version.header.id())
              ? rewritten(version, noting)
              : null;
      claims.add(
          new Claim(headerOf(version).id(), code, version.inputs, version.contract, callees));
    }
    return claims;
  }

  private Routine rewritten(Version version, BiFunction<Plan.Call, List<Operand>, Step> calls) {
    Routine routine =
        version.subject == null
            ? Objects.requireNonNull(own.get(version.header.id()))
            : version.subject.routine();
    IdentityHashMap<Step.Apply, Step> changes = new IdentityHashMap<>();
    version.plan.overwrites().forEach(each -> changes.put(each.build(), each.update()));
    LocalSupply supply = LocalSupply.after(routine);
    for (Plan.Call call : version.plan.calls()) {
      List<Step> steps = new ArrayList<>();
      List<Operand> arguments =
          call.thaws() ? Thawing.arguments(call.step(), supply, steps) : call.step().reads();
      steps.add(calls.apply(call, arguments));
      changes.put(call.step(), Step.sequence(steps));
    }
    return changes.isEmpty()
        ? routine
        : routine.withBody(
            Routines.mapOperations(routine.body(), apply -> changes.getOrDefault(apply, apply)));
  }
}
