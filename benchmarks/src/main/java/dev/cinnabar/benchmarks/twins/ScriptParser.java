package dev.cinnabar.benchmarks.twins;

import dev.cinnabar.benchmarks.twins.InterpreterTwin.Expression;
import dev.cinnabar.benchmarks.twins.ScriptLexer.Kind;
import dev.cinnabar.benchmarks.twins.ScriptLexer.Token;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** The twin of {@code script_parser.m}. */
final class ScriptParser {
  private final List<Token> tokens;
  private final List<String> scope = new ArrayList<>();
  private int at;

  private ScriptParser(List<Token> tokens) {
    this.tokens = tokens;
  }

  static Expression parse(List<Token> tokens) {
    ScriptParser parser = new ScriptParser(tokens);
    Expression script = parser.expression();
    parser.take(Kind.END);
    return script;
  }

  private Expression expression() {
    if (accept(Kind.LET)) {
      return accept(Kind.REC) ? recursion() : binding();
    } else if (accept(Kind.FUN)) {
      String parameter = take(Kind.NAME);
      take(Kind.ARROW);
      return new InterpreterTwin.Abstraction(within(parameter));
    } else if (accept(Kind.IF)) {
      Expression condition = expression();
      take(Kind.THEN);
      Expression then = expression();
      take(Kind.ELSE);
      return new InterpreterTwin.Conditional(condition, then, expression());
    }
    return accept(Kind.MATCH) ? dissection() : operations(1);
  }

  private Expression recursion() {
    String name = take(Kind.NAME);
    String parameter = take(Kind.NAME);
    take(Kind.EQUAL);
    Expression body = within(name, parameter);
    take(Kind.IN);
    return new InterpreterTwin.Recursion(body, within(name));
  }

  private Expression binding() {
    String name = take(Kind.NAME);
    take(Kind.EQUAL);
    Expression value = expression();
    take(Kind.IN);
    return new InterpreterTwin.Binding(value, within(name));
  }

  private Expression dissection() {
    Expression list = expression();
    take(Kind.WITH);
    Expression ifEmpty = expression();
    take(Kind.COMMA);
    String head = take(Kind.NAME);
    take(Kind.CONS);
    String tail = take(Kind.NAME);
    take(Kind.ARROW);
    return new InterpreterTwin.Dissection(list, ifEmpty, within(head, tail));
  }

  /** An expression that sees more names, the innermost last. */
  private Expression within(String... names) {
    Collections.addAll(scope, names);
    Expression expression = expression();
    scope.subList(scope.size() - names.length, scope.size()).clear();
    return expression;
  }

  private Expression operations(int least) {
    Expression left = operand();
    while (peek() == Kind.NUMERAL
        || peek() == Kind.NAME
        || peek() == Kind.NIL
        || peek() == Kind.OPEN) {
      left = new InterpreterTwin.Application(left, operand());
    }
    while (peek().tightness >= least) {
      Kind operator = tokens.get(at++).kind();
      int tighter = operator == Kind.CONS ? operator.tightness : operator.tightness + 1;
      left = new InterpreterTwin.Operation(operator, left, operations(tighter));
    }
    return left;
  }

  private Expression operand() {
    if (peek() == Kind.NUMERAL) {
      return new InterpreterTwin.Literal(
          new InterpreterTwin.Numeral(Long.parseLong(take(Kind.NUMERAL))));
    } else if (accept(Kind.NIL)) {
      return new InterpreterTwin.Literal(InterpreterTwin.NIL);
    } else if (accept(Kind.OPEN)) {
      Expression inner = expression();
      take(Kind.CLOSE);
      return inner;
    }
    String name = take(Kind.NAME);
    int index = scope.lastIndexOf(name);
    if (index < 0) {
      throw new IllegalArgumentException(name + " is not bound");
    }
    return new InterpreterTwin.Variable(scope.size() - 1 - index);
  }

  private Kind peek() {
    return tokens.get(at).kind();
  }

  private boolean accept(Kind kind) {
    boolean found = peek() == kind;
    at += found ? 1 : 0;
    return found;
  }

  private String take(Kind kind) {
    if (peek() != kind) {
      throw new IllegalArgumentException("expected " + kind + " at " + tokens.get(at));
    }
    return tokens.get(at++).text();
  }
}
