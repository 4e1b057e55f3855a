package dev.cinnabar.analysis.types;

import static java.util.Objects.requireNonNull;

import dev.cinnabar.frontend.clause.Clause;
import dev.cinnabar.frontend.clause.ClauseGoal;
import dev.cinnabar.frontend.clause.Expression;
import dev.cinnabar.frontend.diagnostic.Diagnostics;
import dev.cinnabar.frontend.diagnostic.Rejection;
import dev.cinnabar.frontend.source.Span;
import dev.cinnabar.frontend.symbol.CallableKind;
import dev.cinnabar.frontend.symbol.PredicateId;
import dev.cinnabar.frontend.symbol.Purity;
import dev.cinnabar.frontend.term.QualifiedName;
import dev.cinnabar.frontend.term.Terms;
import dev.cinnabar.frontend.type.Type;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;

/**
 * Walks one clause, unifying what it can at once, and records the type and meaning of each part.
 */
final class ClauseTyping implements ClauseGoal.Visitor<Void> {
  /** The argument of a call or a functor where a term stands. Number 0 is no such place. */
  record Site(QualifiedName owner, int number, Span span) {
    static final Site NONE = new Site(QualifiedName.of(""), 0, Span.NONE);
  }

  /** A name with some number of arguments, in a place that needs one particular type. */
  private record NameAtType(QualifiedName name, int arity, TypeNode type) {}

  final Clause clause;

  private final Environment environment;
  private final Solver solver;
  private final Unifier unifier;
  private final PredicateId predicate;
  private final Diagnostics diagnostics;
  private final Map<String, TypeNode> typeVariables;

  private final Map<Integer, TypeNode> variables = new HashMap<>();
  private final Set<Integer> repeated = new HashSet<>();
  private final List<Expression.Variable> called = new ArrayList<>();

  /** The variables that have had an error, whose other occurrences would only repeat it. */
  private final Set<Integer> spoilt = new HashSet<>();

  /** Constructors in like places share one use, so that a long list adds no work for the solver. */
  private final Map<NameAtType, NameUse> constructors = new HashMap<>();

  private final List<NameUse> distinctUses = new ArrayList<>();
  private final IdentityHashMap<Expression, TypeNode> types = new IdentityHashMap<>(8);
  private final IdentityHashMap<Object, NameUse> uses = new IdentityHashMap<>(4);

  ClauseTyping(
      Clause clause,
      PredicateId predicate,
      Map<String, TypeNode> typeVariables,
      Environment environment,
      Solver solver,
      Diagnostics diagnostics) {
    this.clause = clause;
    this.predicate = predicate;
    this.typeVariables = new HashMap<>(typeVariables);
    this.environment = environment;
    this.solver = solver;
    this.unifier = solver.unifier;
    this.diagnostics = diagnostics;
  }

  TypeNode typeOf(Expression expression) {
    if (expression instanceof Expression.Apply apply) {
      return useAt(apply).actuals.get(apply.arguments().size());
    }
    return requireNonNull(
        expression instanceof Expression.Variable variable
            ? variables.get(clause.localOf(variable).id())
            : types.get(expression));
  }

  /** The use of the name of a call or of an application. */
  NameUse useAt(Object part) {
    return requireNonNull(uses.get(part));
  }

  Collection<NameUse> uses() {
    return distinctUses;
  }

  /** How many names the clause has, counting each occurrence. */
  int size() {
    return uses.size();
  }

  void walk(List<TypeNode> head) {
    QualifiedName name = QualifiedName.of(predicate.name());
    for (int index = 0; index < head.size(); index++) {
      int at = index;
      Site site =
          predicate.isFunction() && at == head.size() - 1
              ? Site.NONE
              : new Site(name, at + 1, Span.NONE);
      diagnostics.attempt(() -> check(clause.arguments().get(at), head.get(at), site));
    }
    check(clause.body());
    called.forEach(this::refuseCapitalisedName);
  }

  private void refuseCapitalisedName(Expression.Variable closure) {
    Clause.Local local = clause.localOf(closure);
    if (!repeated.contains(local.id()) && !local.name().isEmpty()) {
      String lower =
          local.name().substring(0, 1).toLowerCase(Locale.ROOT) + local.name().substring(1);
      if (!environment.values.lookup(QualifiedName.of(lower)).isEmpty()) {
        diagnostics.report(TypeError.CAPITALISED.at(closure.span(), local.name(), lower));
      }
    }
  }

  private void check(ClauseGoal goal) {
    goal.accept(this);
  }

  @Override
  public Void visitUnify(ClauseGoal.Unify goal) {
    return alone(() -> checkUnification(goal));
  }

  @Override
  public Void visitCall(ClauseGoal.Call goal) {
    return alone(() -> checkCall(goal));
  }

  @Override
  public Void visitCallClosure(ClauseGoal.CallClosure goal) {
    return alone(
        () ->
            checkClosureCall(
                goal.closure(),
                goal.arguments(),
                CallableKind.PREDICATE,
                goal.marker(),
                List.of()));
  }

  @Override
  public Void visitConjunction(ClauseGoal.Conjunction goal) {
    return checkChildren(goal);
  }

  @Override
  public Void visitParallelConjunction(ClauseGoal.ParallelConjunction goal) {
    return checkChildren(goal);
  }

  @Override
  public Void visitDisjunction(ClauseGoal.Disjunction goal) {
    return checkChildren(goal);
  }

  @Override
  public Void visitNot(ClauseGoal.Not goal) {
    return checkChildren(goal);
  }

  @Override
  public Void visitIfThenElse(ClauseGoal.IfThenElse goal) {
    return checkChildren(goal);
  }

  @Override
  public Void visitScoped(ClauseGoal.Scoped goal) {
    goal.variables().forEach(each -> check(each, unifier.fresh(), Site.NONE));
    return checkChildren(goal);
  }

  @Override
  public Void visitTry(ClauseGoal.Try goal) {
    check(goal.thrown(), unifier.fresh(), Site.NONE);
    return checkChildren(goal);
  }

  private Void checkChildren(ClauseGoal goal) {
    goal.children().forEach(this::check);
    return null;
  }

  /** A mistake ends the checking of its own goal, and of no other. */
  private Void alone(Runnable goal) {
    diagnostics.attempt(goal);
    return null;
  }

  private void checkUnification(ClauseGoal.Unify unify) {
    // The side that is known already gives the other its expected type.
    boolean rightFirst =
        unify.right() instanceof Expression.Variable
            && !(unify.left() instanceof Expression.Variable);
    TypeNode type = unifier.fresh();
    check(rightFirst ? unify.right() : unify.left(), type, Site.NONE);
    check(rightFirst ? unify.left() : unify.right(), type, Site.NONE);
  }

  private void checkCall(ClauseGoal.Call call) {
    List<Candidate> candidates =
        environment.candidates.ofGoal(call.name(), call.arguments().size());
    if (candidates.isEmpty() && !unifier.forgives) {
      throw UndefinedNames.goal(call, environment);
    }
    NameUse use =
        new NameUse(
            call.name(),
            call.span(),
            call.arguments(),
            unifier.fresh(call.arguments().size()),
            candidates);
    uses.put(call, use);
    distinctUses.add(use);
    begin(use);
    checkArguments(use, call.arguments(), call.span());
    end(use);
  }

  private void checkClosureCall(
      Expression closure,
      List<Expression> arguments,
      CallableKind kind,
      Purity purity,
      List<TypeNode> result) {
    if (closure instanceof Expression.Variable variable) {
      called.add(variable);
    }
    List<TypeNode> formals = unifier.fresh(arguments.size());
    List<TypeNode> all = Terms.append(formals, unifier.fresh(result.size()));
    check(closure, unifier.closure(kind, purity, all), Site.NONE);
    for (int index = 0; index < arguments.size(); index++) {
      check(arguments.get(index), formals.get(index), Site.NONE);
    }
    result.forEach(
        expected -> require(all.get(arguments.size()), expected, closure.span(), Site.NONE));
  }

  /** Loops on the last argument, so that a long list needs no stack. */
  private void check(Expression whole, TypeNode wholeType, Site wholeSite) {
    Deque<NameUse> begun = new ArrayDeque<>(0);
    Expression expression = whole;
    TypeNode expected = wholeType;
    Site site = wholeSite;
    while (expression instanceof Expression.Apply apply) {
      int count = apply.arguments().size();
      NameAtType wanted = new NameAtType(apply.name(), count, expected.root());
      NameUse use = constructors.get(wanted);
      if (use == null) {
        use = beginTerm(apply, wanted, site);
        if (use.isOpen()) {
          begun.push(use);
        }
      }
      uses.put(apply, use);
      if (count == 0) {
        break;
      }
      checkArguments(use, apply.arguments().subList(0, count - 1), apply.span());
      expression = apply.arguments().get(count - 1);
      expected = use.actuals.get(count - 1);
      site = new Site(use.name, count, apply.span());
    }
    if (!(expression instanceof Expression.Apply)) {
      checkOther(expression, expected, site);
    }
    begun.forEach(this::end);
  }

  private NameUse beginTerm(Expression.Apply apply, NameAtType wanted, Site site) {
    TypeNode expected = wanted.type;
    int count = apply.arguments().size();
    List<Candidate> candidates = environment.candidates.ofTerm(apply.name(), count, predicate);
    if (candidates.isEmpty() && !unifier.forgives) {
      throw UndefinedNames.term(apply, environment);
    }
    List<TypeNode> actuals = unifier.fresh(count);
    actuals.add(expected);
    NameUse use = new NameUse(apply.name(), apply.span(), apply.arguments(), actuals, candidates);
    distinctUses.add(use);
    use.remaining = solver.fitting(use);
    if (use.remaining.isEmpty() && unifier.forgives) {
      // The term does not suit its place, but can still have a type of its own.
      use.remaining = candidates;
      actuals.set(count, unifier.fresh());
      begin(use);
      return use;
    } else if (use.remaining.isEmpty()) {
      if (environment.values.isBroken(apply.name())) {
        throw Rejection.consequence();
      }
      Type needed = unifier.current(expected);
      List<Candidate> likely = TypeErrors.likely(candidates, needed);
      throw environment.hints.ofMismatch(
          TypeErrors.noResultFits(apply, likely, needed, site),
          likely.get(0).result(),
          needed,
          apply.span(),
          site);
    }
    boolean isDecidedByType = count == 0 || use.remaining.size() == 1;
    begin(use);
    if (isDecidedByType && use.remaining.stream().allMatch(Candidate::isPlainConstructor)) {
      share(use, new NameAtType(wanted.name, count, expected.root()));
    }
    return use;
  }

  /**
   * A field of the term's own type gets the term's node, so that the next cell is in a like place.
   */
  private void share(NameUse use, NameAtType wanted) {
    Candidate constructor = use.remaining.get(0);
    for (int index = 0; index < wanted.arity; index++) {
      if (constructor.formals().get(index).equals(constructor.result())) {
        use.actuals.set(index, wanted.type);
      }
    }
    constructors.put(wanted, use);
  }

  /**
   * Settles a use early if it can, so that its arguments are checked against the types they need.
   */
  private void begin(NameUse use) {
    if (use.remaining.size() > 1) {
      for (int index = 0; index < use.arguments.size(); index++) {
        Expression argument = use.arguments.get(index);
        if (argument instanceof Expression.Variable || argument instanceof Expression.Constant) {
          checkOther(argument, use.actuals.get(index), Site.NONE);
        }
      }
    }
    narrow(use);
  }

  private void checkArguments(NameUse use, List<Expression> arguments, Span span) {
    for (int index = 0; index < arguments.size(); index++) {
      check(arguments.get(index), use.actuals.get(index), new Site(use.name, index + 1, span));
    }
  }

  private void end(NameUse use) {
    if (use.isOpen() && !narrow(use)) {
      solver.delay(use);
    }
  }

  /** Returns whether the solver is done with a use. */
  private boolean narrow(NameUse use) {
    if (unifier.forgives && solver.fitting(use).isEmpty()) {
      return true;
    }
    try {
      return solver.narrow(use);
    } catch (Rejection rejection) {
      throw environment.values.isBroken(use.name) ? Rejection.consequence() : rejection;
    }
  }

  private void checkOther(Expression expression, TypeNode expected, Site site) {
    if (expression instanceof Expression.Variable variable) {
      checkVariable(variable, expected, site);
      return;
    }
    types.put(expression, expected);
    expression.accept(new Expecting(expected, site));
  }

  /** Checks a term against the type that its place needs. */
  private final class Expecting implements Expression.Visitor<Void> {
    private final TypeNode expected;
    private final Site site;

    Expecting(TypeNode expected, Site site) {
      this.expected = expected;
      this.site = site;
    }

    @Override
    public Void visitVariable(Expression.Variable term) {
      checkVariable(term, expected, site);
      return null;
    }

    @Override
    public Void visitConstant(Expression.Constant term) {
      require(unifier.node(term.literal().type(), List.of()), expected, term.span(), site);
      return null;
    }

    @Override
    public Void visitApply(Expression.Apply term) {
      check(term, expected, site);
      return null;
    }

    @Override
    public Void visitApplyClosure(Expression.ApplyClosure term) {
      checkClosureCall(
          term.closure(),
          term.arguments(),
          CallableKind.FUNCTION,
          term.purity(),
          List.of(expected));
      return null;
    }

    @Override
    public Void visitLambda(Expression.Lambda term) {
      List<TypeNode> parameters = unifier.fresh(term.parameters().size());
      require(
          unifier.closure(term.inst().kind(), term.purity(), parameters),
          expected,
          term.span(),
          site);
      for (int index = 0; index < parameters.size(); index++) {
        check(term.parameters().get(index), parameters.get(index), Site.NONE);
      }
      check(term.body());
      return null;
    }

    @Override
    public Void visitComputed(Expression.Computed term) {
      check(term.result(), expected, site);
      check(term.goal());
      return null;
    }

    @Override
    public Void visitBoth(Expression.Both term) {
      check(term.left(), expected, site);
      check(term.right(), expected, site);
      return null;
    }

    @Override
    public Void visitAnnotated(Expression.Annotated term) {
      Type type = environment.expand(term.type());
      type.variables().forEach(name -> typeVariables.computeIfAbsent(name, key -> unifier.fresh()));
      require(unifier.instantiate(type, typeVariables), expected, term.span(), site);
      check(term.value(), expected, Site.NONE);
      return null;
    }

    @Override
    public Void visitCoerce(Expression.Coerce term) {
      TypeNode from = unifier.fresh();
      check(term.value(), from, Site.NONE);
      solver.coercions.add(from, expected, term.span());
      return null;
    }
  }

  private void checkVariable(Expression.Variable variable, TypeNode expected, Site site) {
    Clause.Local local = clause.localOf(variable);
    TypeNode known = variables.putIfAbsent(local.id(), expected);
    if (known != null && !spoilt.contains(local.id())) {
      repeated.add(local.id());
      if (!unifier.unify(known, expected) && !unifier.forgives) {
        spoilt.add(local.id());
        String shown = local.name().isEmpty() ? "the argument" : "`" + local.name() + "`";
        Type has = unifier.current(known);
        Type needs = unifier.current(expected);
        throw environment.hints.ofMismatch(
            TypeErrors.variableMismatch(shown, has, needs, variable.span(), site),
            has,
            needs,
            variable.span(),
            site);
      }
    }
  }

  private void require(TypeNode found, TypeNode expected, Span span, Site site) {
    if (!unifier.unify(found, expected) && !unifier.forgives) {
      Type has = unifier.current(found);
      Type needs = unifier.current(expected);
      throw environment.hints.ofMismatch(
          TypeErrors.mismatch(TypeErrors.quoted(span), has, needs, span, site),
          has,
          needs,
          span,
          site);
    }
  }
}
