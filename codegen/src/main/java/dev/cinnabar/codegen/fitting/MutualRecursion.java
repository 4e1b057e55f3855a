package dev.cinnabar.codegen.fitting;

import static java.util.Objects.requireNonNull;

import dev.cinnabar.frontend.graph.Components;
import dev.cinnabar.frontend.term.IntegerType;
import dev.cinnabar.routines.form.Constant;
import dev.cinnabar.routines.form.Header;
import dev.cinnabar.routines.form.Local;
import dev.cinnabar.routines.form.LocalSupply;
import dev.cinnabar.routines.form.Operand;
import dev.cinnabar.routines.form.Outcome;
import dev.cinnabar.routines.form.Routine;
import dev.cinnabar.routines.form.RoutineId;
import dev.cinnabar.routines.form.Shape;
import dev.cinnabar.routines.form.Step;
import dev.cinnabar.routines.walk.Splicing;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/**
 * Merges routines that tail-call each other into one, which switches on its first input.
 *
 * <pre>{@code
 * is_even(N): ... is_odd(M)
 * is_odd(N):  ... is_even(M)
 * }</pre>
 *
 * <p>becomes
 *
 * <pre>{@code
 * is_even(N): cycle(0, N)
 * is_odd(N):  cycle(1, N)
 * cycle(Procedure, N):
 *   case 0: ... cycle(1, M)
 *   case 1: ... cycle(0, M)
 * }</pre>
 *
 * <p>Their tail calls are then its own, and become a loop. Members share inputs of one shape, and
 * must have outputs of the same shapes. The originals stay for all other calls.
 */
final class MutualRecursion {
  static List<Routine> run(List<Routine> routines, TailCalls tailCalls) {
    Map<RoutineId, Routine> byId = new LinkedHashMap<>();
    routines.forEach(routine -> byId.put(routine.id(), routine));
    Function<RoutineId, List<RoutineId>> tailCallees =
        id -> {
          Routine routine = requireNonNull(byId.get(id));
          List<RoutineId> callees = new ArrayList<>();
          tailCalls.rewrite(
              routine,
              callee -> byId.containsKey(callee.id()) && answerAlike(routine.header(), callee),
              (site, call) -> {
                callees.add(call.callee().orElseThrow().id());
                return call;
              });
          return callees;
        };
    for (List<RoutineId> cycle : Components.of(List.copyOf(byId.keySet()), tailCallees)) {
      if (cycle.size() > 1) {
        List<Routine> members = cycle.stream().map(id -> requireNonNull(byId.get(id))).toList();
        new MutualRecursion(members).merge(tailCalls).forEach(each -> byId.put(each.id(), each));
      }
    }
    return List.copyOf(byId.values());
  }

  private static boolean answerAlike(Header caller, Header callee) {
    return caller.outcome().backtracks() == callee.outcome().backtracks()
        && caller.outputs().stream()
            .map(MutualRecursion::erase)
            .toList()
            .equals(callee.outputs().stream().map(MutualRecursion::erase).toList());
  }

  private static Shape erase(Shape shape) {
    return shape.isUnknown() ? Shape.Basic.OBJECT : shape;
  }

  private final List<Routine> members;
  private final LocalSupply supply = new LocalSupply(0);
  private final List<Local> inputs = new ArrayList<>();
  private final List<Local> outputs;
  private final Header header;

  /** For each member, the merged input that each of its own arrives in. Members share inputs. */
  private final Map<RoutineId, List<Local>> places = new LinkedHashMap<>();

  private MutualRecursion(List<Routine> members) {
    this.members = members;
    inputs.add(supply.fresh("Procedure", Shape.Basic.INT));
    for (Routine member : members) {
      List<Local> free = new ArrayList<>(inputs.subList(1, inputs.size()));
      places.put(member.id(), member.inputs().stream().map(input -> place(input, free)).toList());
    }
    Routine first = members.get(0);
    outputs = supply.fresh(first.header().outputs().stream().map(MutualRecursion::erase).toList());
    Outcome outcome =
        members.stream().map(each -> each.header().outcome()).reduce(Outcome::either).orElseThrow();
    header = Header.of(first.id().derived("cycle"), inputs, outputs, outcome);
  }

  private Local place(Local input, List<Local> free) {
    Shape shape = erase(input.shape());
    for (int index = 0; index < free.size(); index++) {
      if (free.get(index).shape().equals(shape)) {
        return free.remove(index);
      }
    }
    Local added = supply.fresh(input.name(), shape);
    inputs.add(added);
    return added;
  }

  private List<Routine> merge(TailCalls tailCalls) {
    List<Routine> merged = new ArrayList<>();
    List<Step.Case> cases = new ArrayList<>();
    for (Routine member : members) {
      Routine redirected =
          tailCalls.rewrite(
              member,
              callee -> places.containsKey(callee.id()),
              (site, call) ->
                  enter(call.callee().orElseThrow().id(), call.reads(), call.binds())
                      .at(call.position()));
      List<Local> received = requireNonNull(places.get(member.id()));
      Step body = Splicing.splice(redirected, received, outputs, supply);
      cases.add(new Step.Case(List.of(selector(member.id()).tag()), body));
      merged.add(member.withBody(enter(member.id(), member.inputs(), member.outputs())));
    }
    Step body = Step.select(inputs.get(0), cases, null);
    merged.add(members.get(0).derive(header.id(), inputs, outputs, header.outcome(), body));
    return merged;
  }

  private Constant selector(RoutineId member) {
    return Constant.integer(List.copyOf(places.keySet()).indexOf(member), IntegerType.INT32);
  }

  private Step.Apply enter(
      RoutineId member, List<? extends Operand> arguments, List<Local> results) {
    List<Operand> operands = new ArrayList<>(Collections.nCopies(inputs.size(), Constant.HOLE));
    operands.set(0, selector(member));
    List<Local> own = requireNonNull(places.get(member));
    for (int index = 0; index < own.size(); index++) {
      operands.set(inputs.indexOf(own.get(index)), arguments.get(index));
    }
    return Step.call(header, operands, results);
  }
}
