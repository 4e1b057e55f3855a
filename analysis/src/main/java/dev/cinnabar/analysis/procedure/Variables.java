package dev.cinnabar.analysis.procedure;

import dev.cinnabar.analysis.typed.Variable;
import dev.cinnabar.frontend.mode.Flow;
import dev.cinnabar.frontend.term.Terms;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/** The variables of a goal: finding them, and replacing one. */
public final class Variables {
  private Variables() {}

  /** The variables that a goal itself names, leaving out its children. */
  public static List<Variable> own(Goal goal) {
    List<Variable> variables = new ArrayList<>();
    mapOwn(
        goal,
        variable -> {
          variables.add(variable);
          return variable;
        });
    return variables;
  }

  public static boolean mentions(Goal goal, Variable variable) {
    return Goals.contains(goal, each -> own(each).contains(variable));
  }

  public static Goal replace(Goal goal, Variable from, Variable to) {
    Goal inner = Goals.mapChildren(goal, child -> replace(child, from, to));
    return mapOwn(inner, variable -> variable.equals(from) ? to : variable);
  }

  /** The variables that a goal binds on every path to its success, in order. */
  public static Set<Variable> bound(Goal goal) {
    List<Goal> parts = Goals.children(goal);
    if (goal instanceof Goal.Conjunction
        || goal instanceof Goal.Parallel
        || goal instanceof Goal.Commit) {
      Set<Variable> all = new LinkedHashSet<>();
      parts.forEach(part -> all.addAll(bound(part)));
      return all;
    } else if (goal instanceof Goal.IfThenElse || goal instanceof Goal.Try) {
      Goal taken = Goals.conjunction(parts.subList(0, 2));
      return boundByAll(Terms.append(List.of(taken), parts.subList(2, parts.size())));
    } else if (goal instanceof Goal.Switch || goal instanceof Goal.Disjunction) {
      return boundByAll(parts);
    }
    return new LinkedHashSet<>(outputs(goal));
  }

  /** The arguments that have a flow. */
  public static List<Variable> select(List<Variable> arguments, List<Flow> flows, Flow wanted) {
    return IntStream.range(0, arguments.size())
        .filter(index -> flows.get(index) == wanted)
        .mapToObj(arguments::get)
        .toList();
  }

  private static Set<Variable> boundByAll(List<Goal> branches) {
    return branches.stream()
        .filter(branch -> branch.determinism().canSucceed())
        .map(Variables::bound)
        .reduce(
            (common, next) -> {
              common.retainAll(next);
              return common;
            })
        .orElseGet(LinkedHashSet::new);
  }

  private static List<Variable> outputs(Goal goal) {
    if (goal instanceof Goal.Call call) {
      return select(call.arguments(), call.callee().flows(), Flow.OUT);
    } else if (goal instanceof Goal.CallClosure call) {
      return select(call.arguments(), call.flows(), Flow.OUT);
    } else if (goal instanceof Goal.Deconstruct match) {
      return select(match.arguments(), match.flows(), Flow.OUT);
    }
    boolean bindsNothing =
        goal instanceof Goal.Test || goal instanceof Goal.Not || goal instanceof Goal.Native;
    return bindsNothing ? List.of() : own(goal).subList(0, 1);
  }

  /** A goal that binds one variable names that one first. */
  private static Goal mapOwn(Goal goal, UnaryOperator<Variable> map) {
    Function<List<Variable>, List<Variable>> all = list -> list.stream().map(map).toList();
    if (goal instanceof Goal.Assign it) {
      return new Goal.Assign(map.apply(it.to()), map.apply(it.from()));
    } else if (goal instanceof Goal.Coerce it) {
      return new Goal.Coerce(map.apply(it.to()), map.apply(it.from()));
    } else if (goal instanceof Goal.Test it) {
      return new Goal.Test(map.apply(it.left()), map.apply(it.right()), it.constrains());
    } else if (goal instanceof Goal.Constant it) {
      return new Goal.Constant(map.apply(it.variable()), it.term());
    } else if (goal instanceof Goal.Construct it) {
      return new Goal.Construct(
          map.apply(it.variable()),
          it.functor(),
          all.apply(it.arguments()),
          it.existentialTypes(),
          it.holes());
    } else if (goal instanceof Goal.Deconstruct it) {
      return new Goal.Deconstruct(
          map.apply(it.variable()),
          it.functor(),
          all.apply(it.arguments()),
          it.flows(),
          it.existentialTypes(),
          it.canFail());
    } else if (goal instanceof Goal.Curry it) {
      return new Goal.Curry(
          map.apply(it.variable()),
          it.callee(),
          it.typeArguments(),
          all.apply(it.arguments()),
          it.isGround());
    } else if (goal instanceof Goal.Lambda it) {
      return it.binding(map.apply(it.variable()));
    } else if (goal instanceof Goal.Call it) {
      return new Goal.Call(it.callee(), it.typeArguments(), all.apply(it.arguments()), it.span());
    } else if (goal instanceof Goal.CallClosure it) {
      return new Goal.CallClosure(
          map.apply(it.closure()), all.apply(it.arguments()), it.flows(), it.determinism());
    } else if (goal instanceof Goal.Native it) {
      return new Goal.Native(it.body(), all.apply(it.arguments()), it.determinism());
    } else if (goal instanceof Goal.Switch it) {
      return new Goal.Switch(map.apply(it.variable()), it.cases(), it.complete(), it.determinism());
    }
    return goal;
  }
}
