package dev.cinnabar.optimizer.inputs;

import dev.cinnabar.optimizer.deadcode.DeadCode;
import dev.cinnabar.routines.form.Constant;
import dev.cinnabar.routines.form.Header;
import dev.cinnabar.routines.form.Operand;
import dev.cinnabar.routines.form.Operation;
import dev.cinnabar.routines.form.Routine;
import dev.cinnabar.routines.form.RoutineId;
import dev.cinnabar.routines.form.Step;
import dev.cinnabar.routines.form.Tag;
import dev.cinnabar.routines.walk.Routines;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/** Takes some inputs out of routines, and out of the calls and closures that supply them. */
final class InputRemoval {
  private final Function<RoutineId, Set<Integer>> dropped;
  private final UnaryOperator<RoutineId> rename;

  InputRemoval(Function<RoutineId, Set<Integer>> dropped, UnaryOperator<RoutineId> rename) {
    this.dropped = dropped;
    this.rename = rename;
  }

  /** Takes them out of a routine's own header too, with the steps that only served them. */
  Routine from(Routine routine) {
    return fromDefinition(affects(routine) ? DeadCode.run(fromCalls(routine)) : routine);
  }

  Routine fromCalls(Routine routine) {
    return affects(routine)
        ? routine.withBody(Routines.mapOperations(routine.body(), this::rewrite))
        : routine;
  }

  private boolean affects(Routine caller) {
    return Routines.references(caller).stream().anyMatch(id -> !dropped.apply(id).isEmpty());
  }

  private Routine fromDefinition(Routine routine) {
    RoutineId id = routine.id();
    Step body = routine.body();
    if (body instanceof Step.Apply apply && apply.operation() instanceof Operation.Foreign old) {
      Operation foreign =
          new Operation.Foreign(old.code(), kept(id, old.inputs()), old.outputs(), old.outcome());
      body = Step.apply(foreign, kept(id, apply.reads()), apply.binds()).at(apply.position());
    }
    return new Routine(
        lean(routine.header()),
        kept(id, routine.inputs()),
        routine.outputs(),
        body,
        routine.traits(),
        routine.origin());
  }

  private Step rewrite(Step.Apply apply) {
    List<Operand> reads =
        apply.reads().stream()
            .map(each -> each instanceof Constant constant ? rewrite(constant) : each)
            .toList();
    Header target = Routines.target(apply).orElse(null);
    if (target == null) {
      return apply.withReads(reads);
    }
    Operation operation =
        apply.callee().isPresent()
            ? new Operation.Call(lean(target))
            : new Operation.Build(new Tag.Closure(lean(target)));
    return Step.apply(operation, kept(target.id(), reads), apply.binds()).at(apply.position());
  }

  /** Only folding puts closures in constants, so a larger one has none. */
  private Constant rewrite(Constant constant) {
    if (constant.size() > Constant.FOLDED_SIZE_LIMIT) {
      return constant;
    }
    List<Constant> arguments = constant.arguments().stream().map(this::rewrite).toList();
    return constant.tag() instanceof Tag.Closure closure
        ? Constant.of(
            new Tag.Closure(lean(closure.target())), kept(closure.target().id(), arguments))
        : Constant.of(constant.tag(), arguments);
  }

  private Header lean(Header header) {
    return new Header(
        rename.apply(header.id()),
        kept(header.id(), header.inputs()),
        header.outputs(),
        header.outcome());
  }

  private <T> List<T> kept(RoutineId routine, List<T> inputs) {
    Set<Integer> gone = dropped.apply(routine);
    return gone.isEmpty()
        ? inputs
        : IntStream.range(0, inputs.size())
            .filter(index -> !gone.contains(index))
            .mapToObj(inputs::get)
            .toList();
  }
}
