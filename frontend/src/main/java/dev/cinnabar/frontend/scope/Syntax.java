package dev.cinnabar.frontend.scope;

import dev.cinnabar.frontend.diagnostic.Rejection;
import dev.cinnabar.frontend.mode.Determinism;
import dev.cinnabar.frontend.source.Span;
import dev.cinnabar.frontend.symbol.Purity;
import dev.cinnabar.frontend.term.Application;
import dev.cinnabar.frontend.term.IntegerType;
import dev.cinnabar.frontend.term.QualifiedName;
import dev.cinnabar.frontend.term.Term;
import dev.cinnabar.frontend.term.Terms;
import dev.cinnabar.frontend.type.Literal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;

/** Reads the small fixed forms that occur in many constructs, and rejects anything else. */
public final class Syntax {
  private static final int EXCERPT_LENGTH = 60;

  /** A term without its {@code impure} or {@code semipure}. */
  public record Marked(Purity purity, Term term) {}

  private Syntax() {}

  public static Rejection expected(String what, Term found) {
    return NameError.EXPECTED.reject(found.span(), what, excerpt(found));
  }

  /** The start of a term's text, on one line. */
  public static String excerpt(Term term) {
    return excerpt(term.span());
  }

  public static String excerpt(Span span) {
    int end = Math.min(span.end(), span.start() + 4 * EXCERPT_LENGTH);
    String text = span.file().text().substring(span.start(), end).replaceAll("\\s+", " ");
    return text.length() <= EXCERPT_LENGTH ? text : text.substring(0, EXCERPT_LENGTH) + "...";
  }

  public static Application application(String what, Term term) {
    return Application.of(term).orElseThrow(() -> expected(what, term));
  }

  public static QualifiedName name(String what, Term term) {
    return Application.nameAlone(term).orElseThrow(() -> expected(what, term));
  }

  public static List<Term> list(String what, Term term) {
    return Terms.elements(term).orElseThrow(() -> expected("a list of " + what, term));
  }

  public static String variable(String what, Term term) {
    if (term instanceof Term.Variable variable) {
      return nameOf(variable);
    }
    throw expected(what, term);
  }

  /** Each {@code _} gets a name of its own. */
  public static String nameOf(Term.Variable variable) {
    return variable.name().equals("_") ? "_" + variable.span().start() : variable.name();
  }

  public static String string(String what, Term term) {
    if (term instanceof Term.StringLiteral text) {
      return text.value();
    }
    throw expected(what + " as a string", term);
  }

  public static int count(String what, Term term) {
    if (term instanceof Term.IntegerLiteral number
        && number.value().signum() >= 0
        && IntegerType.INT32.holds(number.value())) {
      return number.value().intValue();
    }
    throw expected(what, term);
  }

  /** {@code name/arity}, as an application to that many variables. */
  public static Application nameAndArity(Term term) {
    if (!term.is("/", 2)) {
      throw expected("`name/arity`", term);
    }
    QualifiedName name = name("a name", term.argument(0));
    int arity = count("an arity", term.argument(1));
    return new Application(name, Collections.nCopies(arity, term.argument(1)), term.span());
  }

  public static Determinism determinism(Term term) {
    return Determinism.named(Terms.argumentsOf(term).isEmpty() ? Terms.nameOf(term) : "")
        .orElseThrow(() -> NameError.UNKNOWN_DETERMINISM.reject(term.span(), excerpt(term)));
  }

  public static Marked purity(Term term) {
    if (term.is("impure", 1) || term.is("semipure", 1)) {
      return new Marked(term.is("impure", 1) ? Purity.IMPURE : Purity.SEMIPURE, term.argument(0));
    }
    return new Marked(Purity.PURE, term);
  }

  /** The value of a number or a string. An {@code int} in another base can set the sign bit. */
  public static Optional<Literal> literal(Term term) {
    if (term instanceof Term.IntegerLiteral number) {
      boolean isBitPattern =
          number.radix() != 10
              && number.type() == IntegerType.INT
              && IntegerType.UINT.holds(number.value().abs());
      if (!isBitPattern && !number.type().holds(number.value())) {
        throw NameError.INTEGER_RANGE.reject(term.span(), excerpt(term), number.type().typeName());
      }
      return Optional.of(new Literal.IntegerValue(number.value().longValue(), number.type()));
    } else if (term instanceof Term.FloatLiteral number) {
      return Optional.of(new Literal.FloatValue(number.value()));
    } else if (term instanceof Term.StringLiteral text) {
      return Optional.of(new Literal.StringValue(text.value()));
    }
    return Optional.empty();
  }

  /** Replaces each {@code !X} by {@code !.X, !:X}. */
  public static List<Term> expandStatePairs(List<Term> arguments) {
    List<Term> expanded = new ArrayList<>();
    for (Term argument : arguments) {
      if (argument.is("!", 1) && argument.argument(0) instanceof Term.Variable state) {
        expanded.add(Terms.compound("!.", argument.span(), state));
        expanded.add(Terms.compound("!:", argument.span(), state));
      } else {
        expanded.add(argument);
      }
    }
    return expanded;
  }
}
