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
    return !call.accept(new MayAct());
  }

  /** One search for an effect, which looks at each procedure once. */
  private final class MayAct implements Goal.ControlVisitor<Boolean> {
    private final Set<ProcedureId> seen = new HashSet<>();

    @Override
    public Boolean visitPlain(Goal goal) {
      return false;
    }

    @Override
    public Boolean visitTest(Goal.Test goal) {
      return !isScalar(goal.left().type());
    }

    @Override
    public Boolean visitCurry(Goal.Curry goal) {
      return inCallee(goal.callee(), goal.typeArguments());
    }

    @Override
    public Boolean visitLambda(Goal.Lambda goal) {
      return inParts(goal);
    }

    @Override
    public Boolean visitCall(Goal.Call goal) {
      return goal.arguments().stream().map(Variable::type).anyMatch(TypeShapes::isIoState)
          || inCallee(goal.callee(), goal.typeArguments());
    }

    @Override
    public Boolean visitCallClosure(Goal.CallClosure goal) {
      return true;
    }

    @Override
    public Boolean visitConjunction(Goal.Conjunction goal) {
      return inParts(goal);
    }

    @Override
    public Boolean visitParallel(Goal.Parallel goal) {
      return inParts(goal);
    }

    @Override
    public Boolean visitDisjunction(Goal.Disjunction goal) {
      return inParts(goal);
    }

    @Override
    public Boolean visitSwitch(Goal.Switch goal) {
      return inParts(goal);
    }

    @Override
    public Boolean visitNot(Goal.Not goal) {
      return inParts(goal);
    }

    @Override
    public Boolean visitIfThenElse(Goal.IfThenElse goal) {
      return inParts(goal);
    }

    @Override
    public Boolean visitCommit(Goal.Commit goal) {
      return inParts(goal);
    }

    @Override
    public Boolean visitTry(Goal.Try goal) {
      return inParts(goal);
    }

    private boolean inParts(Goal goal) {
      return Goals.children(goal).stream().anyMatch(part -> part.accept(this));
    }

    private boolean inCallee(Signature callee, List<Type> typeArguments) {
      PredicateDeclaration declaration = callee.declaration();
      if (declaration.purity() != Purity.PURE
          || declaration.origin() == PredicateDeclaration.Origin.CLASS_METHOD) {
        return true;
      }
      Procedure own = procedures.get(callee.id());
      if (own != null) {
        return seen.add(callee.id()) && own.body().accept(this);
      }
      // The library reaches a user's code only through the types and instances that it is given.
      return !isLibrary.test(declaration.id().module())
          || !declaration.universal().constraints().isEmpty()
          || !typeArguments.stream().allMatch(EffectFreeCalls::isScalar);
    }
  }
}
