package dev.cinnabar.frontend.resolve;

import dev.cinnabar.frontend.scope.Syntax;
import dev.cinnabar.frontend.symbol.CallableKind;
import dev.cinnabar.frontend.term.Application;
import dev.cinnabar.frontend.term.Term;
import dev.cinnabar.frontend.term.Terms;
import java.util.List;

/** The head of a clause or of a declaration. A function's result is the last argument. */
record Head(CallableKind kind, Application application) {
  /** {@code p(A)}, {@code f(A) = R}, or a function in the syntax of a field. */
  static Head of(Term term) {
    return term.is("=", 2)
        ? new Head(
            CallableKind.FUNCTION, function(term.argument(0)).withMore(List.of(term.argument(1))))
        : new Head(CallableKind.PREDICATE, named(term));
  }

  static Application function(Term term) {
    if (term.is("^", 2)) {
      return named(term.argument(1)).withMore(List.of(term.argument(0)));
    } else if (term.is(":=", 2) && term.argument(0).is("^", 2)) {
      Application field = function(term.argument(0)).withMore(List.of(term.argument(1)));
      return new Application(
          field.name().withName(field.name().name() + " :="), field.arguments(), term.span());
    }
    return named(term);
  }

  static Application named(Term term) {
    Term applied =
        Terms.nameOf(term).isEmpty() && !Terms.argumentsOf(term).isEmpty()
            ? term.argument(0)
            : term;
    if (applied instanceof Term.Variable variable) {
      throw DeclarationError.CAPITALISED.reject(applied.span(), variable.name());
    }
    return Syntax.application("the name of a predicate or function", term);
  }

  List<Term> arguments() {
    return application.arguments();
  }

  /** Whether the arguments are written {@code X::Mode}, which must hold of all or of none. */
  static boolean hasModes(List<Term> arguments) {
    boolean some = arguments.stream().anyMatch(argument -> argument.is("::", 2));
    for (Term argument : arguments) {
      if (some && !argument.is("::", 2)) {
        throw DeclarationError.SOME_MODES.reject(argument.span());
      }
    }
    return some;
  }

  /** The left sides, for 0, or the right sides of arguments that all have modes. */
  static List<Term> sides(List<Term> arguments, int side) {
    return arguments.stream().map(argument -> argument.argument(side)).toList();
  }
}
