package dev.cinnabar.analysis.types;

import static java.util.Objects.requireNonNull;

import dev.cinnabar.analysis.typed.Functor;
import dev.cinnabar.analysis.typed.TypedGoal;
import dev.cinnabar.analysis.typed.Variable;
import dev.cinnabar.frontend.clause.Clause;
import dev.cinnabar.frontend.clause.ClauseGoal;
import dev.cinnabar.frontend.clause.Expression;
import dev.cinnabar.frontend.declaration.Constructor;
import dev.cinnabar.frontend.declaration.ModeDeclaration;
import dev.cinnabar.frontend.declaration.PredicateDeclaration;
import dev.cinnabar.frontend.mode.Inst;
import dev.cinnabar.frontend.scope.ValueScope;
import dev.cinnabar.frontend.source.Span;
import dev.cinnabar.frontend.term.Terms;
import dev.cinnabar.frontend.type.Type;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;

/**
 * Spells out the nested terms of one solved clause as goals over variables.
 *
 * <pre>{@code
 * :- pred divide(int::in, int::in, int::out, int::out) is det.
 * :- pred half(list(int)::in, maybe(int)::out) is semidet.
 *
 * half([X | _], yes(Y)) :-
 *     divide(X + 1, 2, Y, 0).
 * }</pre>
 *
 * <p>becomes
 *
 * <pre>{@code
 * half(A, B) :-
 *     A = [X | _],
 *     D = 1, '+'(X, D, C), E = 2,
 *     divide(C, E, Y, F), F = 0,
 *     B = yes(Y).
 * }</pre>
 *
 * <p>The order is that of the strict sequential semantics: inputs before a call, and patterns on
 * its outputs after it. An argument counts as an output only if it is one in every mode. Mode
 * analysis moves any goal that turns out to be too early.
 */
final class Flattener implements ClauseGoal.Visitor<Void> {
  /** A variable that stands for a term, which is yet to be unified with it unless it is null. */
  private record Operand(Variable variable, @Nullable Expression term, Span span) {}

  private final ClauseTyping typing;
  private final PredicateBuilder builder;
  private final GroundTerms groundTerms;
  private final Map<Integer, Variable> variables = new HashMap<>();

  /** The conjunction that goals are being added to. */
  private List<TypedGoal> out = new ArrayList<>();

  Flattener(ClauseTyping typing, PredicateBuilder builder) {
    this.typing = typing;
    this.builder = builder;
    this.groundTerms = new GroundTerms(typing, builder);
  }

  /** The first plain variable of each argument is the parameter itself, so it has no alias. */
  TypedGoal clause(List<ModeDeclaration> modes) {
    Clause clause = typing.clause;
    List<Operand> head = new ArrayList<>();
    for (Expression argument : clause.arguments()) {
      Expression.Variable named = nameOf(argument);
      Clause.Local local = named == null ? null : clause.localOf(named);
      if (local == null || variables.containsKey(local.id())) {
        head.add(new Operand(builder.parameter(head.size(), ""), argument, argument.span()));
      } else {
        Variable parameter = builder.parameter(head.size(), local.name());
        variables.put(local.id(), parameter);
        head.add(new Operand(parameter, besidesName(argument), argument.span()));
      }
    }
    return conjunction(
        clause.span(), () -> around(head, outputsOf(modes), () -> add(clause.body())));
  }

  private static IntPredicate outputsOf(List<ModeDeclaration> modes) {
    return index ->
        !modes.isEmpty()
            && modes.stream()
                .allMatch(mode -> mode.arguments().get(index).before() instanceof Inst.Free);
  }

  private TypedGoal conjunction(Span span, Runnable adding) {
    List<TypedGoal> enclosing = out;
    out = new ArrayList<>();
    adding.run();
    List<TypedGoal> goals = out;
    out = enclosing;
    return goals.size() == 1 ? goals.get(0) : new TypedGoal.Conjunction(List.copyOf(goals), span);
  }

  private TypedGoal flattened(ClauseGoal goal) {
    return conjunction(goal.span(), () -> add(goal));
  }

  private List<TypedGoal> goals(List<ClauseGoal> goals) {
    List<TypedGoal> typed = new ArrayList<>();
    goals.forEach(each -> typed.add(flattened(each)));
    return List.copyOf(typed);
  }

  private void add(ClauseGoal goal) {
    goal.accept(this);
  }

  private Void emit(TypedGoal goal) {
    out.add(goal);
    return null;
  }

  @Override
  public Void visitUnify(ClauseGoal.Unify goal) {
    unification(goal);
    return null;
  }

  @Override
  public Void visitCall(ClauseGoal.Call goal) {
    call(typing.useAt(goal), operands(goal.arguments(), new HashSet<>()), goal.span());
    return null;
  }

  @Override
  public Void visitCallClosure(ClauseGoal.CallClosure goal) {
    callClosure(
        operands(Terms.append(List.of(goal.closure()), goal.arguments()), new HashSet<>()),
        goal.span());
    return null;
  }

  @Override
  public Void visitConjunction(ClauseGoal.Conjunction goal) {
    goal.children().forEach(this::add);
    return null;
  }

  @Override
  public Void visitParallelConjunction(ClauseGoal.ParallelConjunction goal) {
    return emit(new TypedGoal.ParallelConjunction(goals(goal.children()), goal.span()));
  }

  @Override
  public Void visitDisjunction(ClauseGoal.Disjunction goal) {
    return emit(new TypedGoal.Disjunction(goals(goal.children()), goal.span()));
  }

  @Override
  public Void visitNot(ClauseGoal.Not goal) {
    return emit(new TypedGoal.Not(flattened(goal.goal()), goal.span()));
  }

  @Override
  public Void visitIfThenElse(ClauseGoal.IfThenElse goal) {
    return emit(
        new TypedGoal.IfThenElse(
            flattened(goal.condition()),
            flattened(goal.then()),
            flattened(goal.otherwise()),
            goal.span()));
  }

  @Override
  public Void visitScoped(ClauseGoal.Scoped goal) {
    TypedGoal inner = flattened(goal.goal());
    List<Variable> listed = goal.variables().stream().map(this::variable).toList();
    return emit(new TypedGoal.Scope(goal.kind(), listed, inner, goal.span()));
  }

  @Override
  public Void visitTry(ClauseGoal.Try goal) {
    List<TypedGoal> parts = goals(goal.children());
    TypedGoal otherwise = parts.size() == 4 ? parts.get(2) : null;
    TypedGoal handler = parts.get(parts.size() - 1);
    return emit(
        new TypedGoal.Try(
            parts.get(0), parts.get(1), otherwise, variable(goal.thrown()), handler, goal.span()));
  }

  private void unification(ClauseGoal.Unify unify) {
    // Start from a variable, or else from the side that computes a value.
    boolean rightFirst =
        nameOf(unify.left()) == null
            && (nameOf(unify.right()) != null || isConstructor(unify.left()));
    Operand first = operand(rightFirst ? unify.right() : unify.left(), new HashSet<>());
    bind(first);
    Expression other = rightFirst ? unify.left() : unify.right();
    if (isConstructor(unify.left().withoutAnnotation())
        && isConstructor(unify.right().withoutAnnotation())
        && builder.holdsNoncanonical(first.variable.type())) {
      // If the second term can be built too, the two are then compared by the type's own equality.
      Operand second = operand(other, new HashSet<>());
      bind(second);
      out.add(new TypedGoal.Unify(first.variable, second.variable, unify.span()));
    } else {
      bind(first.variable, other, unify.span());
    }
  }

  private boolean isConstructor(Expression term) {
    return term instanceof Expression.Constant
        || (term instanceof Expression.Apply
            && GroundTerms.functorOf(typing.useAt(term)).isPresent());
  }

  /** The variable that a term is, or that {@code @} names it by. */
  private static Expression.@Nullable Variable nameOf(Expression term) {
    if (term instanceof Expression.Annotated annotated) {
      return nameOf(annotated.value());
    } else if (term instanceof Expression.Both both) {
      return both.left() instanceof Expression.Variable name ? name : null;
    }
    return term instanceof Expression.Variable variable ? variable : null;
  }

  private static @Nullable Expression besidesName(Expression term) {
    if (term instanceof Expression.Annotated annotated) {
      return besidesName(annotated.value());
    }
    return term instanceof Expression.Both both ? both.right() : null;
  }

  private Variable variable(Expression.Variable variable) {
    Clause.Local local = typing.clause.localOf(variable);
    return variables.computeIfAbsent(
        local.id(),
        id -> builder.newVariable(local.name(), builder.solved(typing.typeOf(variable))));
  }

  private Operand operand(Expression term, Set<Variable> taken) {
    Expression.Variable named = nameOf(term);
    if (named != null && taken.add(variable(named))) {
      return new Operand(variable(named), besidesName(term), term.span());
    }
    return new Operand(
        builder.newVariable("", builder.solved(typing.typeOf(term))), term, term.span());
  }

  /** A different variable for each term, none of them {@code taken}. */
  private List<Operand> operands(List<Expression> terms, Set<Variable> taken) {
    List<Operand> operands = new ArrayList<>();
    terms.forEach(term -> operands.add(operand(term, taken)));
    return operands;
  }

  private static List<Variable> variablesOf(List<Operand> operands) {
    return operands.stream().map(Operand::variable).toList();
  }

  private void bind(Operand operand) {
    if (operand.term != null) {
      bind(operand.variable, operand.term, operand.span);
    }
  }

  private void around(List<Operand> operands, IntPredicate isOutput, Runnable middle) {
    List<Operand> outputs = new ArrayList<>();
    for (int index = 0; index < operands.size(); index++) {
      if (operands.get(index).term != null && isOutput.test(index)) {
        outputs.add(operands.get(index));
      } else {
        bind(operands.get(index));
      }
    }
    middle.run();
    outputs.forEach(this::bind);
  }

  private void call(NameUse use, List<Operand> arguments, Span span) {
    PredicateDeclaration callee = use.meaning().predicate().orElseThrow();
    List<Span> spans = arguments.stream().map(Operand::span).toList();
    TypedGoal call =
        new TypedGoal.Call(
            callee, typesOf(use, callee.typeVariables()), variablesOf(arguments), spans, span);
    around(arguments, outputsOf(callee.modes()), () -> out.add(call));
  }

  private void callClosure(List<Operand> all, Span span) {
    all.forEach(this::bind);
    out.add(
        new TypedGoal.CallClosure(
            all.get(0).variable, variablesOf(all.subList(1, all.size())), span));
  }

  private List<Type> typesOf(NameUse use, List<String> typeVariables) {
    Map<String, TypeNode> bindings = requireNonNull(use.bindings);
    return typeVariables.stream()
        .map(name -> builder.solved(requireNonNull(bindings.get(name))))
        .toList();
  }

  /** Unifies a variable with a term. Loops on the last argument of constructors. */
  private void bind(Variable target, Expression term, Span span) {
    Operand next = new Operand(target, term, span);
    while (next.term instanceof Expression.Apply apply && isConstructor(apply)) {
      if (groundTerms.staysWhole(apply)) {
        out.add(new TypedGoal.UnifyGround(next.variable, groundTerms.build(apply), next.span));
        return;
      }
      NameUse use = typing.useAt(apply);
      List<Operand> arguments = operands(apply.arguments(), new HashSet<>(List.of(next.variable)));
      Functor functor = GroundTerms.functorOf(use).orElseThrow();
      List<String> hidden =
          functor instanceof Functor.Data data
              ? data.constructor().existential().variables()
              : List.of();
      boolean packs = use.meaning() instanceof Meaning.Data data && data.packs();
      out.add(
          new TypedGoal.UnifyFunctor(
              next.variable,
              functor,
              variablesOf(arguments),
              typesOf(use, hidden),
              packs,
              next.span));
      if (arguments.isEmpty()) {
        return;
      }

      next = arguments.remove(arguments.size() - 1);
      arguments.forEach(this::bind);
    }
    if (next.term != null) {
      next.term.accept(new Binding(next.variable, next.span));
    }
  }

  /** Unifies a variable with a term that is no constructor applied to arguments. */
  private final class Binding implements Expression.Visitor<Void> {
    private final Variable target;
    private final Span span;

    Binding(Variable target, Span span) {
      this.target = target;
      this.span = span;
    }

    @Override
    public Void visitVariable(Expression.Variable term) {
      Variable other = variable(term);
      return other.equals(target) ? null : emit(new TypedGoal.Unify(target, other, span));
    }

    @Override
    public Void visitConstant(Expression.Constant term) {
      Functor functor = new Functor.Primitive(term.literal());
      return emit(new TypedGoal.UnifyFunctor(target, functor, List.of(), List.of(), false, span));
    }

    @Override
    public Void visitApply(Expression.Apply term) {
      NameUse use = typing.useAt(term);
      List<Operand> arguments = inputsOf(term);
      if (use.meaning() instanceof Meaning.Call) {
        call(use, withResult(arguments, term), term.span());
        return null;
      }
      arguments.forEach(Flattener.this::bind);
      if (use.meaning() instanceof Meaning.Curry curry) {
        List<Type> types = typesOf(use, curry.callee().typeVariables());
        return emit(
            new TypedGoal.Curry(
                target, curry.callee(), types, variablesOf(arguments), term.span()));
      }
      accessField(target, use, variablesOf(arguments), term.span());
      return null;
    }

    @Override
    public Void visitApplyClosure(Expression.ApplyClosure term) {
      callClosure(withResult(inputsOf(term), term), term.span());
      return null;
    }

    @Override
    public Void visitLambda(Expression.Lambda term) {
      List<Operand> parameters = operands(term.parameters(), new HashSet<>());
      IntPredicate isOutput = index -> term.inst().modes().get(index).before() instanceof Inst.Free;
      TypedGoal body =
          conjunction(
              term.body().span(), () -> around(parameters, isOutput, () -> add(term.body())));
      return emit(
          new TypedGoal.Lambda(
              target, variablesOf(parameters), term.inst(), term.any(), body, term.span()));
    }

    @Override
    public Void visitComputed(Expression.Computed term) {
      variables.put(typing.clause.localOf(term.result()).id(), target);
      add(term.goal());
      return null;
    }

    @Override
    public Void visitBoth(Expression.Both term) {
      bind(target, term.left(), span);
      bind(target, term.right(), span);
      return null;
    }

    @Override
    public Void visitAnnotated(Expression.Annotated term) {
      bind(target, term.value(), span);
      return null;
    }

    @Override
    public Void visitCoerce(Expression.Coerce term) {
      Operand value = inputsOf(term).get(0);
      bind(value);
      return emit(new TypedGoal.Coerce(value.variable, target, term.span()));
    }

    private List<Operand> inputsOf(Expression function) {
      return operands(function.operands(), new HashSet<>(List.of(target)));
    }

    private List<Operand> withResult(List<Operand> inputs, Expression function) {
      return Terms.append(inputs, List.of(new Operand(target, null, function.span())));
    }
  }

  private void accessField(Variable target, NameUse use, List<Variable> arguments, Span span) {
    ValueScope.Member member =
        use.meaning() instanceof Meaning.Select select
            ? select.member()
            : ((Meaning.Update) use.meaning()).member();
    Constructor constructor = member.constructor();
    List<String> hidden = constructor.existential().variables();
    List<String> all = Terms.append(member.type().parameters(), hidden);
    Map<String, Type> types = Type.bind(all, typesOf(use, all));
    List<Variable> fields = new ArrayList<>();
    constructor
        .fields()
        .forEach(
            field ->
                fields.add(
                    builder.newVariable("", builder.expand(field.type()).substitute(types))));
    boolean isUpdate = arguments.size() == 2;
    if (!isUpdate) {
      fields.set(member.field(), target);
    }
    Functor functor = new Functor.Data(member.type().symbol(), constructor);
    out.add(
        new TypedGoal.UnifyFunctor(
            arguments.get(0), functor, List.copyOf(fields), typesOf(use, hidden), false, span));
    if (isUpdate) {
      fields.set(member.field(), arguments.get(1));
      Map<String, TypeNode> bindings = requireNonNull(use.bindings);
      List<String> packed =
          hidden.stream()
              .map(
                  name ->
                      bindings.containsKey(name + Candidates.CHANGED)
                          ? name + Candidates.CHANGED
                          : name)
              .toList();
      out.add(
          new TypedGoal.UnifyFunctor(
              target, functor, List.copyOf(fields), typesOf(use, packed), !hidden.isEmpty(), span));
    }
  }
}
