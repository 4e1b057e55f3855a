package dev.cinnabar.analysis.types;

import dev.cinnabar.analysis.typed.ClauseTypes;
import dev.cinnabar.frontend.clause.Clause;
import dev.cinnabar.frontend.clause.ClauseGoal;
import dev.cinnabar.frontend.clause.Expression;
import dev.cinnabar.frontend.source.Span;
import dev.cinnabar.frontend.symbol.PredicateId;
import dev.cinnabar.frontend.term.Terms;
import dev.cinnabar.frontend.type.Type;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * Reads off what is settled in a clause. Each visit notes one part, and gives the terms directly in
 * it.
 */
final class ClauseDescriber
    implements ClauseGoal.Visitor<List<Expression>>, Expression.Visitor<List<Expression>> {
  private static final Comparator<Span> IN_SOURCE = Comparator.comparingInt(Span::start);

  private final ClauseTyping typing;
  private final Unifier unifier;
  private final Map<Clause.Local, List<Expression.Variable>> occurrences = new LinkedHashMap<>();
  private final List<ClauseTypes.NameMeaning> names = new ArrayList<>();

  private ClauseDescriber(ClauseTyping typing, Unifier unifier) {
    this.typing = typing;
    this.unifier = unifier;
  }

  static ClauseTypes describe(PredicateId predicate, ClauseTyping typing, Unifier unifier) {
    ClauseDescriber describer = new ClauseDescriber(typing, unifier);
    describer.terms(typing.clause.arguments());
    describer.goal(typing.clause.body());
    describer.names.sort(Comparator.comparing(ClauseTypes.NameMeaning::span, IN_SOURCE));
    return new ClauseTypes(
        predicate, typing.clause.span(), describer.variables(), List.copyOf(describer.names));
  }

  private void goal(ClauseGoal goal) {
    terms(goal.accept(this));
    goal.children().forEach(this::goal);
  }

  /** Keeps its own queue, so that a long list needs no stack. */
  private void terms(List<Expression> terms) {
    Deque<Expression> pending = new ArrayDeque<>(terms);
    while (!pending.isEmpty()) {
      pending.addAll(pending.pop().accept(this));
    }
  }

  @Override
  public List<Expression> visitUnify(ClauseGoal.Unify goal) {
    return List.of(goal.left(), goal.right());
  }

  @Override
  public List<Expression> visitCall(ClauseGoal.Call goal) {
    note(typing.useAt(goal), goal.span());
    return goal.arguments();
  }

  @Override
  public List<Expression> visitCallClosure(ClauseGoal.CallClosure goal) {
    return Terms.append(List.of(goal.closure()), goal.arguments());
  }

  @Override
  public List<Expression> visitConjunction(ClauseGoal.Conjunction goal) {
    return List.of();
  }

  @Override
  public List<Expression> visitParallelConjunction(ClauseGoal.ParallelConjunction goal) {
    return List.of();
  }

  @Override
  public List<Expression> visitDisjunction(ClauseGoal.Disjunction goal) {
    return List.of();
  }

  @Override
  public List<Expression> visitNot(ClauseGoal.Not goal) {
    return List.of();
  }

  @Override
  public List<Expression> visitIfThenElse(ClauseGoal.IfThenElse goal) {
    return List.of();
  }

  @Override
  public List<Expression> visitScoped(ClauseGoal.Scoped goal) {
    return List.copyOf(goal.variables());
  }

  @Override
  public List<Expression> visitTry(ClauseGoal.Try goal) {
    return List.of();
  }

  @Override
  public List<Expression> visitVariable(Expression.Variable term) {
    occurrences.computeIfAbsent(typing.clause.localOf(term), key -> new ArrayList<>()).add(term);
    return List.of();
  }

  @Override
  public List<Expression> visitConstant(Expression.Constant term) {
    return term.operands();
  }

  @Override
  public List<Expression> visitApply(Expression.Apply term) {
    note(typing.useAt(term), term.span());
    return term.operands();
  }

  @Override
  public List<Expression> visitApplyClosure(Expression.ApplyClosure term) {
    return term.operands();
  }

  @Override
  public List<Expression> visitLambda(Expression.Lambda term) {
    goal(term.body());
    return term.operands();
  }

  @Override
  public List<Expression> visitComputed(Expression.Computed term) {
    goal(term.goal());
    return term.operands();
  }

  @Override
  public List<Expression> visitBoth(Expression.Both term) {
    return term.operands();
  }

  @Override
  public List<Expression> visitAnnotated(Expression.Annotated term) {
    return term.operands();
  }

  @Override
  public List<Expression> visitCoerce(Expression.Coerce term) {
    return term.operands();
  }

  private void note(NameUse use, Span span) {
    if (use.remaining.size() == 1) {
      Candidate only = use.remaining.get(0);
      List<Type> types = use.actuals.stream().map(this::known).toList();
      names.add(
          new ClauseTypes.NameMeaning(
              only.meaning().kind(), only.symbol(), types, span, only.meaning().definition()));
    }
  }

  private List<ClauseTypes.VariableType> variables() {
    List<ClauseTypes.VariableType> variables = new ArrayList<>();
    occurrences.forEach(
        (local, all) -> {
          TypeNode type = typing.typeOf(all.get(0));
          List<Span> spans =
              all.stream()
                  .map(Expression::span)
                  .filter(span -> spells(span, local))
                  .distinct()
                  .sorted(IN_SOURCE)
                  .toList();
          if (!type.isUnknown() && !spans.isEmpty()) {
            variables.add(new ClauseTypes.VariableType(local.name(), known(type), spans));
          }
        });
    variables.sort(Comparator.comparing(each -> each.occurrences().get(0), IN_SOURCE));
    return List.copyOf(variables);
  }

  /** Desugaring adds occurrences of its own, which have the place of a whole goal. */
  private static boolean spells(Span span, Clause.Local local) {
    return !local.name().isEmpty() && bare(span.text()).equals(bare(local.name()));
  }

  /** A variable's name without the sign of a state variable. */
  private static String bare(String written) {
    return written.replaceFirst("^![.:]?\\s*", "");
  }

  private Type known(TypeNode node) {
    Type type = unifier.current(node);
    Map<String, Type> unknowns = new HashMap<>();
    type.variables()
        .filter(Unifier::isUnknown)
        .forEach(name -> unknowns.put(name, ClauseTypes.UNKNOWN));
    return type.substitute(unknowns);
  }
}
