package dev.cinnabar.it.oracle.syntax;

import java.util.List;

/** An expression. None fails or throws, so the order of evaluation within one cannot show. */
public sealed interface Term {
  /** Its name is not used twice in a program. */
  record Variable(String name, Type type) implements Term {}

  record Literal(String text, Object value) implements Term {}

  record Construct(Type type, Constructor constructor, List<? extends Term> arguments)
      implements Term {}

  record Apply(Operator operator, List<Term> arguments) implements Term {}

  record Call(Signature callee, List<Term> arguments) implements Term {}

  record Conditional(Goal condition, Term then, Term otherwise) implements Term {}

  record Lambda(List<Variable> parameters, Term result) implements Term {}

  /** A closure of a semidet predicate. */
  record Filter(Variable parameter, Goal test) implements Term {}

  static Term number(long value) {
    return new Literal(Long.toString(value), value);
  }
}
