package dev.cinnabar.lowering.parallel;

import dev.cinnabar.analysis.procedure.Goal;
import dev.cinnabar.analysis.procedure.Goals;
import dev.cinnabar.analysis.procedure.Variables;
import dev.cinnabar.analysis.typed.Variable;
import dev.cinnabar.frontend.declaration.Program;
import dev.cinnabar.frontend.declaration.Signature;
import dev.cinnabar.frontend.mode.Flow;
import dev.cinnabar.frontend.symbol.ModuleName;
import dev.cinnabar.frontend.symbol.Purity;
import dev.cinnabar.frontend.symbol.Symbol;
import dev.cinnabar.frontend.type.Type;
import dev.cinnabar.lowering.support.GoalWriter;
import dev.cinnabar.routines.form.Shapes;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * Keeps effects in sequence. A goal that is impure or takes a state, such as that of the world,
 * first waits until all that comes before it has succeeded. So nothing is written that the
 * sequential program would not have reached.
 */
final class EffectOrdering {
  private static final Symbol UNIT = new Symbol(ModuleName.of("unit"), "unit", 0);
  private static final Set<ModuleName> SUPPORT =
      Set.of(Futures.SUPPORT, ModuleName.PRIVATE_TABLING, ModuleName.PRIVATE_TRAIL);

  private final GoalWriter writer;
  private final Variants variants;
  private final Shapes shapes;

  EffectOrdering(GoalWriter writer, Variants variants, Program program) {
    this.writer = writer;
    this.variants = variants;
    this.shapes = new Shapes(program);
  }

  Goal order(Goal goal) {
    if (goal instanceof Goal.Lambda) {
      return goal;
    } else if (!hasEffect(goal)) {
      return Goals.mapChildren(goal, this::order);
    } else if (goal instanceof Goal.Call call) {
      if (variants.isOrdered(call.callee())) {
        return goal;
      }
      Optional<Signature> ordered = variants.of(call.callee(), Variants.Role.ORDERED, 0);
      if (ordered.isPresent()) {
        return new Goal.Call(ordered.get(), call.typeArguments(), call.arguments(), call.span());
      }
    }
    return Goals.conjunction(writer.call("await_turn"), goal);
  }

  private boolean hasEffect(Goal goal) {
    if (goal instanceof Goal.Call call) {
      return !SUPPORT.contains(call.callee().id().predicate().module())
          && (call.callee().declaration().purity() != Purity.PURE
              || takesState(call.arguments(), call.callee().flows()));
    }
    return goal instanceof Goal.CallClosure call
        && (takesState(call.arguments(), call.flows())
            || (call.closure().type() instanceof Type.HigherOrder type
                && type.purity() != Purity.PURE));
  }

  private boolean takesState(List<Variable> arguments, List<Flow> flows) {
    return Variables.select(arguments, flows, Flow.IN).stream()
        .map(Variable::type)
        .anyMatch(
            type ->
                type instanceof Type.Named named
                    && !named.symbol().equals(UNIT)
                    && shapes.of(type).isErased());
  }
}
