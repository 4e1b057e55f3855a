package dev.cinnabar.optimizer.reuse;

import dev.cinnabar.frontend.declaration.Program;
import dev.cinnabar.routines.form.Header;
import dev.cinnabar.routines.form.Operation;
import dev.cinnabar.routines.form.Routine;
import dev.cinnabar.routines.form.RoutineId;
import dev.cinnabar.routines.form.Shape;
import dev.cinnabar.routines.form.Shapes;
import dev.cinnabar.routines.form.Step;
import dev.cinnabar.routines.walk.Routines;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;

/**
 * Makes the versions of routines as callers ask for them, and finds their contracts. Each starts
 * from the best contract, and is analysed again whenever one that it has read gets worse.
 */
final class Versions {
  /** Beyond this many, a caller makes do with a version that there is already. */
  private static final int LIMIT_PER_ROUTINE = 8;

  /**
   * How much of the budget may go to other modules' steps. A large program could otherwise be
   * copied into each of its modules.
   */
  private static final int LOAN_BUDGET = 400;

  final Effort effort;
  private final Map<RoutineId, Routine> own;
  private final OwnershipSource others;
  private final Cells cells;
  private final Map<RoutineId, List<Version>> made = new LinkedHashMap<>();
  private final Map<RoutineId, Optional<Subject>> subjects = new HashMap<>();
  private final Set<Version> outdated = new LinkedHashSet<>();

  /** How many more steps the versions that are not plain may have. */
  private int budget;

  private int loanBudget = LOAN_BUDGET;

  Versions(Map<RoutineId, Routine> own, OwnershipSource others, Program program, Effort effort) {
    this.effort = effort;
    this.budget = effort.budget();
    this.own = own;
    this.others = others;
    this.cells = new Cells(new Shapes(program));
  }

  Cells cells() {
    return cells;
  }

  /** The final version for a caller outside the analysis. */
  Version settled(Header header, Parts ofEachInput) {
    List<Parts> arguments = Collections.nCopies(header.inputs().size(), ofEachInput);
    Version version = find(header, arguments);
    while (!outdated.isEmpty()) {
      Version next = outdated.iterator().next();
      outdated.remove(next);
      analyse(next);
    }
    return version.weaker == null ? version : settled(header, ofEachInput);
  }

  Version settledPlain(Header header) {
    return settled(header, Parts.none(Cause.of(Cause.Kind.UNKNOWN_CALLER, null)));
  }

  /** The version for a call, whose contract the caller is about to read. */
  Version forCall(Version caller, Header callee, List<Parts> arguments) {
    Version version = find(callee, arguments);
    version.readers.add(caller);
    return version;
  }

  /**
   * A loop must not ask for more in its first round than it has in the next, or it would be written
   * twice.
   */
  void noteNextRound(Version loop, List<Parts> arguments) {
    List<Parts> next = asInputs(loop.header, arguments);
    if (loop.weaker == null && !Contract.includes(next, loop.inputs)) {
      loop.weaker = find(loop.header, Contract.and(loop.inputs, next));
      outdated.addAll(loop.readers);
    }
  }

  private Version find(Header header, List<Parts> arguments) {
    List<Parts> inputs = asInputs(header, arguments);
    if (!made.containsKey(header.id())) {
      made.put(header.id(), new ArrayList<>());
      add(
          header,
          asInputs(header, Collections.nCopies(inputs.size(), Parts.none(Cause.ofInput(0)))));
    }
    List<Version> known = Objects.requireNonNull(made.get(header.id()));
    Version found = known.get(0);
    for (Version each : known) {
      if (Contract.includes(inputs, each.inputs) && Contract.includes(each.inputs, found.inputs)) {
        found = each;
      }
    }
    if (!found.inputs.equals(inputs)
        && known.size() < LIMIT_PER_ROUTINE
        && !onlyStores(header)
        && affords(header.id())) {
      found = add(header, inputs);
    }
    while (found.weaker != null) {
      found = found.weaker;
    }
    return found;
  }

  /** What goes into a map is shared, so a routine that gives only maps is not worth a version. */
  private static boolean onlyStores(Header header) {
    return header.outputs().stream().noneMatch(Cells::mayHold)
        && header.outputs().stream().anyMatch(Shape.Union.class::isInstance);
  }

  /** Charges for another version of a routine, if there can be one. */
  private boolean affords(RoutineId id) {
    boolean isLoan = isOffered(id);
    Subject subject =
        (budget <= 0 || (isLoan && loanBudget <= 0)) ? null : subject(id).orElse(null);
    if (subject != null) {
      int size = Routines.size(subject.routine().body());
      budget -= size;
      loanBudget -= isLoan ? size : 0;
    }
    return subject != null;
  }

  private List<Parts> asInputs(Header header, List<Parts> arguments) {
    List<Parts> inputs = new ArrayList<>();
    for (Shape shape : header.inputs()) {
      Cause cause = Cause.ofInput(inputs.size());
      Parts argument = Cells.mayHold(shape) ? arguments.get(inputs.size()) : Parts.none(cause);
      inputs.add(effort.tracesCauses() ? argument.blaming(old -> cause) : argument);
    }
    return inputs;
  }

  /** Another module's own method may be optimised further than the body that it offers. */
  private Version add(Header header, List<Parts> inputs) {
    RoutineId id = header.id();
    boolean isTheirs = isOffered(id) && inputs.stream().allMatch(Parts::isNone);
    Subject subject = isTheirs ? null : subject(id).orElse(null);

    Contract contract =
        subject != null
            ? Contract.best(header)
            : (isTheirs ? others.contract(id) : Optional.<Contract>empty())
                .orElseGet(() -> Contract.worst(header, Cause.Kind.UNKNOWN_CODE));
    Version version = new Version(header, inputs, subject, contract);
    Objects.requireNonNull(made.get(id)).add(version);
    analyse(version);
    // A loop settles here, so that its caller does not choose by a contract that is about to
    // change.
    while (outdated.remove(version)) {
      analyse(version);
    }

    return version;
  }

  /**
   * Whether a version is another module's own method, of a routine that it lends and that builds
   * what it takes.
   */
  boolean declinesLoan(Version version) {
    return version.subject == null
        && isOffered(version.header.id())
        && subject(version.header.id())
            .filter(
                loan ->
                    loan.routine()
                        .body()
                        .contains(
                            step ->
                                step instanceof Step.Apply apply
                                    && apply.operation() instanceof Operation.Build build
                                    && version.header.inputs().contains(build.tag().shape())))
            .isPresent();
  }

  boolean isOwn(RoutineId id) {
    return own.containsKey(id);
  }

  private boolean isOffered(RoutineId id) {
    return !isOwn(id) && !others.isLibrary(id.module());
  }

  private Optional<Subject> subject(RoutineId id) {
    return subjects.computeIfAbsent(
        id,
        key ->
            body(id)
                .filter(routine -> Routines.size(routine.body()) <= effort.sizeLimit())
                .map(routine -> Subject.of(routine, this::body, cells)));
  }

  private Optional<Routine> body(RoutineId id) {
    return Optional.ofNullable(own.get(id)).or(() -> others.loan(id));
  }

  private void analyse(Version version) {
    if (version.subject != null && version.weaker == null) {
      Inference.Result result = Inference.run(version, version.subject, this);
      Contract contract = version.contract.and(result.contract());
      version.plan = result.plan();
      if (!contract.equals(version.contract)) {
        version.contract = contract;
        outdated.addAll(version.readers);
      }
    }
  }

  /** The plain version of a routine that has been asked for. */
  Version plain(RoutineId id) {
    return Objects.requireNonNull(made.get(id)).get(0);
  }
}
