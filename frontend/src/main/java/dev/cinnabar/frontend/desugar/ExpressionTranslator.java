package dev.cinnabar.frontend.desugar;

import dev.cinnabar.frontend.clause.ClauseGoal;
import dev.cinnabar.frontend.clause.Expression;
import dev.cinnabar.frontend.mode.Inst;
import dev.cinnabar.frontend.scope.Syntax;
import dev.cinnabar.frontend.scope.TypeReader;
import dev.cinnabar.frontend.source.Span;
import dev.cinnabar.frontend.symbol.Purity;
import dev.cinnabar.frontend.term.Application;
import dev.cinnabar.frontend.term.QualifiedName;
import dev.cinnabar.frontend.term.Term;
import dev.cinnabar.frontend.term.Terms;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Translates data terms. */
final class ExpressionTranslator implements Term.Visitor<Expression> {
  private static final QualifiedName CONS = QualifiedName.of("[|]");

  private static final Map<String, Purity> APPLICATIONS =
      Map.of(
          "",
          Purity.PURE,
          "apply",
          Purity.PURE,
          "semipure_apply",
          Purity.SEMIPURE,
          "impure_apply",
          Purity.IMPURE);

  private final ClauseContext context;
  private final Locals locals;
  private final StateVariables states;
  private final GoalTranslator goals;

  ExpressionTranslator(
      ClauseContext context, Locals locals, StateVariables states, GoalTranslator goals) {
    this.context = context;
    this.locals = locals;
    this.states = states;
    this.goals = goals;
  }

  List<Expression> arguments(List<Term> terms) {
    List<Expression> arguments = new ArrayList<>();
    for (Term term : Syntax.expandStatePairs(terms)) {
      arguments.add(translate(term));
    }
    return arguments;
  }

  /** A closure that occurs only once gets an error later, so it needs no warning. */
  List<Expression> closureAndArguments(List<Term> terms) {
    Term closure = terms.get(0);
    Expression first =
        closure instanceof Term.Variable
            ? locals.withoutSingletonWarnings(() -> translate(closure))
            : translate(closure);
    return Terms.append(List.of(first), arguments(terms.subList(1, terms.size())));
  }

  Expression translate(Term term) {
    return term.accept(this);
  }

  @Override
  public Expression visitVariable(Term.Variable term) {
    return locals.use(term);
  }

  @Override
  public Expression visitCompound(Term.Compound term) {
    if (StateVariables.isReference(term)) {
      return stateVariable(term);
    }
    Expression special = special(term);
    if (special != null) {
      return special;
    }
    Application application = Syntax.application("a term", term);
    return new Expression.Apply(
        application.name(), arguments(application.arguments()), term.span());
  }

  @Override
  public Expression visitIntegerLiteral(Term.IntegerLiteral term) {
    return constant(term);
  }

  @Override
  public Expression visitFloatLiteral(Term.FloatLiteral term) {
    return constant(term);
  }

  @Override
  public Expression visitStringLiteral(Term.StringLiteral term) {
    return constant(term);
  }

  @Override
  public Expression visitImplementationLiteral(Term.ImplementationLiteral term) {
    return new Expression.Constant(context.valueOf(term), term.span());
  }

  private static Expression constant(Term literal) {
    return new Expression.Constant(Syntax.literal(literal).orElseThrow(), literal.span());
  }

  Expression.Variable stateVariable(Term reference) {
    String name = StateVariables.nameIn(reference);
    if (reference.is("!", 1)) {
      throw ClauseError.STATE_PAIR_ALONE.reject(reference.span(), name);
    }
    return reference.is("!.", 1)
        ? states.current(name, reference.span())
        : states.next(name, reference.span());
  }

  private @Nullable Expression special(Term term) {
    Span span = term.span();
    List<Term> parts = Terms.argumentsOf(term);
    Purity applied = APPLICATIONS.get(Terms.nameOf(term));
    if (applied != null && !parts.isEmpty()) {
      List<Expression> all = closureAndArguments(parts);
      return new Expression.ApplyClosure(all.get(0), all.subList(1, all.size()), applied, span);
    } else if (term.is("coerce", 1)) {
      return new Expression.Coerce(translate(parts.get(0)), span);
    } else if (term.is("if", 1) && parts.get(0).is("then", 2)) {
      throw ClauseError.NO_ELSE.reject(span);
    } else if (parts.size() != 2 && !term.is("impure", 1) && !term.is("semipure", 1)) {
      return null;
    }
    return switch (Terms.nameOf(term)) {
      case "[|]" -> list(term, this::translate);
      case ":", "with_type" ->
          new Expression.Annotated(
              translate(parts.get(0)),
              new TypeReader(context.scope(), context.diagnostics()).read(parts.get(1)),
              span);
      case "@" -> new Expression.Both(translate(parts.get(0)), translate(parts.get(1)), span);
      case "^" -> select(translate(parts.get(0)), parts.get(1), span);
      case ":=" ->
          parts.get(0).is("^", 2)
              ? update(
                  translate(parts.get(0).argument(0)),
                  parts.get(0).argument(1),
                  translate(parts.get(1)),
                  span)
              : null;
      case ";", "else" ->
          ConditionalSyntax.of(term).map(each -> conditional(each, span)).orElse(null);
      default -> LambdaSyntax.of(term).map(lambda -> lambda(lambda, term)).orElse(null);
    };
  }

  /** Loops over the cells of a list, which can be far too many to recurse on. */
  Expression list(Term term, Function<Term, Expression> tail) {
    List<Term> cells = new ArrayList<>();
    List<Expression> elements = new ArrayList<>();
    Term rest = term;
    for (; rest.is("[|]", 2); rest = rest.argument(1)) {
      cells.add(rest);
      elements.add(translate(rest.argument(0)));
    }
    Expression list = tail.apply(rest);
    for (int index = cells.size() - 1; index >= 0; index--) {
      list =
          new Expression.Apply(CONS, List.of(elements.get(index), list), cells.get(index).span());
    }
    return list;
  }

  Expression select(Expression record, Term fields, Span span) {
    Expression selected = record;
    for (Term specifier : Terms.chain("^", fields)) {
      Application field = Syntax.application("the name of a field", specifier);
      Span covered = record.span().to(specifier.span());
      selected =
          new Expression.Apply(
              field.name(),
              Terms.append(arguments(field.arguments()), List.of(selected)),
              covered.start() < span.start() ? span : covered);
    }
    return selected;
  }

  /** The record and the field's arguments are named, since a nested update needs them twice. */
  Expression update(Expression record, Term fields, Expression value, Span span) {
    boolean isNested = fields.is("^", 2);
    Application field =
        Syntax.application("the name of a field", isNested ? fields.argument(0) : fields);
    List<Expression> arguments = new ArrayList<>(arguments(field.arguments()));
    arguments.add(record);
    Expression replacement = value;
    if (isNested) {
      List<Expression> names =
          arguments.stream()
              .<Expression>map(
                  each ->
                      each instanceof Expression.Variable
                          ? each
                          : new Expression.Variable(locals.fresh(""), each.span()))
              .toList();
      for (int index = 0; index < names.size(); index++) {
        Expression argument = arguments.get(index);
        if (!(argument instanceof Expression.Variable)) {
          arguments.set(index, new Expression.Both(names.get(index), argument, argument.span()));
        }
      }
      replacement =
          update(
              new Expression.Apply(field.name(), names, field.span()),
              fields.argument(1),
              value,
              span);
    }
    arguments.add(replacement);
    return new Expression.Apply(
        field.name().withName(field.name().name() + " :="), arguments, span);
  }

  private Expression conditional(ConditionalSyntax syntax, Span span) {
    Expression.Variable result = new Expression.Variable(locals.fresh(""), span);
    Function<Term, ClauseGoal> branch =
        value ->
            states.atomic(
                () -> new ClauseGoal.Unify(result, translate(value), Purity.PURE, value.span()));
    return new Expression.Computed(
        result, states.withinTerm(() -> goals.ifThenElse(syntax, false, branch, span)), span);
  }

  private Expression lambda(LambdaSyntax syntax, Term term) {
    List<Term> parameters = syntax.parameters();
    Inst.Closure inst = syntax.inst(context.scope(), term.span());
    int mark = locals.mark();
    return locals.inLambda(
        term.span(),
        syntax.ownVariables(),
        () -> {
          GoalTranslator.Definition definition =
              states.readOnly(
                  () ->
                      goals.definition(parameters, syntax.inputs(), syntax.body(), syntax.isDcg()));
          List<Expression> own =
              definition.arguments().stream().map(each -> ownParameter(each, mark)).toList();
          return new Expression.Lambda(
              own, inst, syntax.purity(), syntax.head().any(), definition.body(), term.span());
        });
  }

  /** A function's result can be a variable from outside, which must not become a parameter. */
  private Expression ownParameter(Expression parameter, int mark) {
    return parameter instanceof Expression.Variable variable
            && locals.isOwnedSince(mark, variable.slot())
        ? parameter
        : new Expression.Both(
            new Expression.Variable(locals.fresh(""), parameter.span()),
            parameter,
            parameter.span());
  }
}
