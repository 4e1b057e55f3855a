package dev.cinnabar.lowering.hoisting;

import dev.cinnabar.analysis.insts.TypeShapes;
import dev.cinnabar.analysis.procedure.CheckedModule;
import dev.cinnabar.analysis.procedure.Goal;
import dev.cinnabar.analysis.procedure.Goals;
import dev.cinnabar.analysis.procedure.Procedure;
import dev.cinnabar.analysis.typed.Variable;
import dev.cinnabar.frontend.declaration.PredicateDeclaration;
import dev.cinnabar.frontend.declaration.Signature;
import dev.cinnabar.frontend.symbol.ModuleName;
import dev.cinnabar.frontend.symbol.ProcedureId;
import dev.cinnabar.frontend.symbol.Purity;
import dev.cinnabar.frontend.type.Type;
import dev.cinnabar.routines.form.Shapes;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;

/**
 * Finds the calls that do nothing but compute their outputs. Purity alone does not show that, since
 * a pure procedure can hold a trace goal, or reach one through a closure, a method or an equality.
 * Foreign code that is promised pure is taken at its word.
 */
final class EffectFreeCalls implements Predicate<Goal.Call> {
  private final Map<ProcedureId, Procedure> procedures = new HashMap<>();
  private final Predicate<ModuleName> isLibrary;

  EffectFreeCalls(CheckedModule module, Predicate<ModuleName> isLibrary) {
    this.isLibrary = isLibrary;
    module.procedures().forEach(each -> procedures.put(each.signature().id(), each));
  }

  static boolean isScalar(Type type) {
    return Shapes.integerType(type).isPresent()
        || Set.of(Type.FLOAT, Type.CHARACTER, Type.STRING).contains(type);
  }

  @Override
  public boolean test(Goal.Call call) {
    return !mayAct(call, new HashSet<>());
  }

  private boolean mayAct(Goal goal, Set<ProcedureId> seen) {
    if (goal instanceof Goal.Call call) {
      return call.arguments().stream().map(Variable::type).anyMatch(TypeShapes::isIoState)
          || mayAct(call.callee(), call.typeArguments(), seen);
    } else if (goal instanceof Goal.Curry curry) {
      return mayAct(curry.callee(), curry.typeArguments(), seen);
    } else if (goal instanceof Goal.Test test) {
      return !isScalar(test.left().type());
    }
    return goal instanceof Goal.CallClosure
        || Goals.children(goal).stream().anyMatch(each -> mayAct(each, seen));
  }

  private boolean mayAct(Signature callee, List<Type> typeArguments, Set<ProcedureId> seen) {
    PredicateDeclaration declaration = callee.declaration();
    if (declaration.purity() != Purity.PURE
        || declaration.origin() == PredicateDeclaration.Origin.CLASS_METHOD) {
      return true;
    }
    Procedure own = procedures.get(callee.id());
    if (own != null) {
      return seen.add(callee.id()) && mayAct(own.body(), seen);
    }
    // The library reaches a user's code only through the types and the instances that it is given.
    return !isLibrary.test(declaration.id().module())
        || !declaration.universal().constraints().isEmpty()
        || !typeArguments.stream().allMatch(EffectFreeCalls::isScalar);
  }
}
