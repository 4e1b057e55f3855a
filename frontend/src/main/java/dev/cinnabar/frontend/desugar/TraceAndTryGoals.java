package dev.cinnabar.frontend.desugar;

import dev.cinnabar.frontend.clause.ClauseGoal;
import dev.cinnabar.frontend.clause.Expression;
import dev.cinnabar.frontend.mode.ScopeKind;
import dev.cinnabar.frontend.scope.Syntax;
import dev.cinnabar.frontend.source.Span;
import dev.cinnabar.frontend.symbol.ModuleName;
import dev.cinnabar.frontend.symbol.Purity;
import dev.cinnabar.frontend.term.QualifiedName;
import dev.cinnabar.frontend.term.Term;
import dev.cinnabar.frontend.term.Terms;
import dev.cinnabar.frontend.type.Literal;
import dev.cinnabar.frontend.type.Type;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Translates trace goals and try goals, with the help of module {@code private_builtin}. */
final class TraceAndTryGoals {
  private static final Set<String> GRADES_IN_FORCE = Set.of("java", "mlds", "par", "trail");
  private static final Set<String> OTHER_GRADES =
      Set.of("debug", "ssdebug", "prof", "profdeep", "llds", "c", "csharp");

  private final ClauseContext context;
  private final Locals locals;
  private final StateVariables states;
  private final GoalTranslator goals;

  TraceAndTryGoals(
      ClauseContext context, Locals locals, StateVariables states, GoalTranslator goals) {
    this.context = context;
    this.locals = locals;
    this.states = states;
    this.goals = goals;
  }

  private static QualifiedName builtin(String name) {
    return new QualifiedName(ModuleName.PRIVATE_BUILTIN.parts(), name);
  }

  /** Gives a state variable an I/O state out of nowhere. */
  private ClauseGoal conjureIo(String state, Span span) {
    return states.atomic(
        () ->
            new ClauseGoal.Call(
                builtin("some_state"),
                List.of(new Expression.Annotated(states.next(state, span), Type.IO, span)),
                Purity.PURE,
                span));
  }

  ClauseGoal traceGoal(Term term) {
    Span span = term.span();
    Map<String, Term> single = new HashMap<>();
    List<Term> mutables = new ArrayList<>();
    for (Term parameter : Syntax.list("trace parameters", term.argument(0))) {
      String name = Terms.nameOf(parameter).replace("time", "_time").replace("__", "_");
      if (parameter.is("state", 2)) {
        mutables.add(parameter);
      } else if (!Set.of("io", "compile_time", "run_time").contains(name)
          || Terms.argumentsOf(parameter).size() != 1) {
        throw Syntax.expected(
            "`io(!IO)`, `state(name, !S)`, `compile_time(C)` or `run_time(C)`", parameter);
      } else if (single.put(name, parameter.argument(0)) != null) {
        throw ClauseError.PARAMETER_TWICE.reject(parameter.span(), name);
      }
    }
    Optional<String> io = Optional.ofNullable(single.get("io")).map(StateVariables::pair);
    List<String> names =
        Stream.concat(
                io.stream(), mutables.stream().map(each -> StateVariables.pair(each.argument(1))))
            .toList();
    Supplier<ClauseGoal> body =
        () -> states.introducing(names, () -> traceBody(io, mutables, term.argument(1)));
    // Like a lambda, a trace goal binds nothing outside, so two of them share no variable.
    ClauseGoal goal = locals.inLambda(span, List.of(), () -> states.discardingUpdates(body));
    Term runTime = single.get("run_time");
    if (runTime != null) {
      goal =
          new ClauseGoal.IfThenElse(
              runTimeCondition(runTime), goal, new ClauseGoal.Conjunction(List.of(), span), span);
    }
    boolean isEnabled =
        Optional.ofNullable(single.get("compile_time")).map(this::holds).orElse(true);
    return new ClauseGoal.Scoped(new ScopeKind.Trace(isEnabled), List.of(), goal, span);
  }

  private ClauseGoal traceBody(Optional<String> io, List<Term> mutables, Term body) {
    Span span = body.span();
    List<ClauseGoal> steps = new ArrayList<>();
    io.ifPresent(state -> steps.add(conjureIo(state, span)));
    mutables.forEach(each -> steps.add(access(each, "get_", Purity.SEMIPURE, states::next)));
    steps.add(goals.translate(body, false));
    mutables.forEach(each -> steps.add(access(each, "set_", Purity.IMPURE, states::current)));
    io.ifPresent(
        state ->
            steps.add(
                new ClauseGoal.Call(
                    builtin("drop_state"),
                    List.of(states.current(state, span)),
                    Purity.PURE,
                    span)));
    return ClauseGoal.all(steps, span);
  }

  private ClauseGoal access(
      Term parameter, String prefix, Purity purity, BiFunction<String, Span, Expression> version) {
    Span span = parameter.span();
    QualifiedName mutable = Syntax.name("the name of a mutable", parameter.argument(0));
    String state = StateVariables.pair(parameter.argument(1));
    return states.atomic(
        () ->
            new ClauseGoal.Call(
                mutable.withName(prefix + mutable.name()),
                List.of(version.apply(state, span)),
                purity,
                span));
  }

  private boolean holds(Term condition) {
    if (condition.is("and", 2) || condition.is("or", 2)) {
      boolean left = holds(condition.argument(0));
      boolean right = holds(condition.argument(1));
      return condition.is("and", 2) ? left && right : left || right;
    } else if (condition.is("not", 1)) {
      return !holds(condition.argument(0));
    } else if (condition.is("flag", 1)) {
      return context
          .options()
          .traceFlags()
          .contains(Syntax.string("the name of a flag", condition.argument(0)));
    }
    String test =
        Terms.argumentsOf(condition).size() == 1 ? Terms.nameOf(condition.argument(0)) : "";
    boolean isLevel = condition.is("tracelevel", 1) && Set.of("shallow", "deep").contains(test);
    if (!isLevel
        && !(condition.is("grade", 1)
            && (GRADES_IN_FORCE.contains(test) || OTHER_GRADES.contains(test)))) {
      throw Syntax.expected("`flag(\"name\")`, `grade(G)` or `tracelevel(L)`", condition);
    }
    return GRADES_IN_FORCE.contains(test);
  }

  private static ClauseGoal runTimeCondition(Term condition) {
    Span span = condition.span();
    if (condition.is("env", 1)) {
      String name = Syntax.string("the name of an environment variable", condition.argument(0));
      if (!name.matches("[A-Za-z_]\\w*")) {
        throw Syntax.expected("a name of letters, digits and underscores", condition.argument(0));
      }
      return new ClauseGoal.Call(
          builtin("environment_has"),
          List.of(new Expression.Constant(new Literal.StringValue(name), span)),
          Purity.PURE,
          span);
    } else if (!condition.is("not", 1) && !condition.is("and", 2) && !condition.is("or", 2)) {
      throw Syntax.expected("`env(\"NAME\")`", condition);
    }
    List<ClauseGoal> parts =
        Terms.argumentsOf(condition).stream().map(TraceAndTryGoals::runTimeCondition).toList();
    return switch (Terms.nameOf(condition)) {
      case "not" -> GoalTranslator.negate(parts.get(0), span);
      case "and" -> ClauseGoal.all(parts, span);
      default -> new ClauseGoal.Disjunction(parts, span);
    };
  }

  static boolean isTry(Term term) {
    Term first = term;
    for (String operator : List.of("catch_any", "catch", "else", "then")) {
      first = first.is(operator, 2) ? first.argument(0) : first;
    }
    return first.is("try", 2) && Terms.elements(first.argument(0)).isPresent();
  }

  ClauseGoal tryGoal(Term whole) {
    Span span = whole.span();
    Map<String, Term> parts = new HashMap<>();
    Term first = whole;
    for (String operator : List.of("catch_any", "catch", "else", "then")) {
      if (first.is(operator, 2)) {
        parts.put(operator, first.argument(1));
        first = first.argument(0);
      }
    }
    // Portable programs import this module for their try goals.
    context.scope().visibleModules().stream()
        .filter(ModuleName.of("exception")::equals)
        .forEach(context.scope()::markUsed);
    Term then = parts.get("then");
    Term otherwise = parts.get("else");
    Optional<String> io = ioParameter(first.argument(0));
    if (then == null) {
      throw ClauseError.TRY_WITHOUT_THEN.reject(span);
    } else if (otherwise != null && io.isPresent()) {
      throw ClauseError.TRY_IO_ELSE.reject(span);
    }
    StateVariables.Branches branches = states.branches();
    Term attempted = first.argument(1);
    ClauseGoal attempt =
        locals.inBranch(
            attempted.span().to(then.span()),
            span,
            () -> {
              ClauseGoal goal = goals.translate(attempted, false);
              branches.afterCondition();
              branches.add(goals.translate(then, false));
              return goal;
            });
    if (otherwise != null) {
      branches.add(
          locals.inBranch(otherwise.span(), span, () -> goals.translate(otherwise, false)));
    }
    Term.Variable thrown =
        new Term.Variable(
            "_ thrown " + span.start(), new Span(span.file(), span.end(), span.end()));
    Term catching = handler(thrown, parts.get("catch"), parts.get("catch_any"));
    List<ClauseGoal> handler = new ArrayList<>();
    io.ifPresent(state -> handler.add(conjureIo(state, span)));
    handler.add(locals.inBranch(catching.span(), span, () -> goals.translate(catching, false)));
    branches.add(ClauseGoal.all(handler, span));
    return new ClauseGoal.Try(attempt, branches.join(), locals.use(thrown), span);
  }

  private static Optional<String> ioParameter(Term parameters) {
    List<Term> all = Syntax.list("try parameters", parameters);
    for (Term each : all) {
      if (!each.is("io", 1)) {
        throw Syntax.expected("`io(!IO)`", each);
      } else if (all.size() > 1) {
        throw ClauseError.PARAMETER_TWICE.reject(parameters.span(), "io");
      }
    }
    return all.stream().findFirst().map(each -> StateVariables.pair(each.argument(0)));
  }

  /** A chain of if-then-elses that tries each pattern, and at last throws the value again. */
  private static Term handler(Term thrown, @Nullable Term catches, @Nullable Term catchAny) {
    Term rest = builtin("rethrow").applyTo(List.of(thrown), thrown.span());
    if (catchAny != null) {
      Span span = catchAny.span();
      Term value = arm(catchAny).argument(0);
      Syntax.variable("a variable", value);
      Term bind = builtin("thrown_value").applyTo(List.of(thrown, value), span);
      rest =
          Terms.compound(
              "some",
              span,
              Terms.compound("[|]", span, value, Terms.compound("[]", span)),
              Terms.compound(",", span, bind, catchAny.argument(1)));
    }
    List<Term> arms = catches == null ? List.of() : Terms.chain("catch", catches);
    for (int index = arms.size() - 1; index >= 0; index--) {
      Term arm = arm(arms.get(index));
      Term matches =
          builtin("thrown_as").applyTo(List.of(thrown, arm.argument(0)), arm.argument(0).span());
      rest =
          Terms.compound(
              ";",
              arm.span().to(rest.span()),
              Terms.compound("->", arm.span(), matches, arm.argument(1)),
              rest);
    }
    return rest;
  }

  private static Term arm(Term term) {
    if (!term.is("->", 2)) {
      throw Syntax.expected("`Pattern -> Goal`", term);
    }
    return term;
  }
}
