package dev.cinnabar.benchmarks.twins;

import static java.util.Objects.requireNonNull;

import org.jspecify.annotations.Nullable;

/** The twin of {@code interpreter.m}. Each kind of expression evaluates itself. */
public final class InterpreterTwin {
  static final Value NIL = new Value() {};
  private static final Value FALSE = new Numeral(0);
  private static final Value TRUE = new Numeral(1);

  private InterpreterTwin() {}

  public static long run(String script) {
    return number(ScriptParser.parse(ScriptLexer.tokens(script)).evaluate(null));
  }

  private static long number(Value value) {
    return ((Numeral) value).number;
  }

  interface Value {}

  record Numeral(long number) implements Value {}

  private record Cell(Value head, Value tail) implements Value {}

  private record Closure(Expression body, @Nullable Frame frame, boolean isRecursive)
      implements Value {}

  record Frame(Value value, @Nullable Frame outer) {}

  interface Expression {
    Value evaluate(@Nullable Frame frame);
  }

  record Literal(Value value) implements Expression {
    @Override
    public Value evaluate(@Nullable Frame frame) {
      return value;
    }
  }

  record Variable(int distance) implements Expression {
    @Override
    public Value evaluate(@Nullable Frame frame) {
      Frame owner = requireNonNull(frame);
      for (int left = distance; left > 0; left--) {
        owner = requireNonNull(owner.outer);
      }
      return owner.value;
    }
  }

  record Operation(ScriptLexer.Kind operator, Expression left, Expression right)
      implements Expression {
    @Override
    public Value evaluate(@Nullable Frame frame) {
      Value x = left.evaluate(frame);
      Value y = right.evaluate(frame);
      return switch (operator) {
        case PLUS -> new Numeral(number(x) + number(y));
        case MINUS -> new Numeral(number(x) - number(y));
        case TIMES -> new Numeral(number(x) * number(y));
        case DIVIDE -> new Numeral(number(x) / number(y));
        case MODULO -> new Numeral(number(x) % number(y));
        case LESS -> number(x) < number(y) ? TRUE : FALSE;
        case EQUAL -> number(x) == number(y) ? TRUE : FALSE;
        default -> new Cell(x, y);
      };
    }
  }

  record Conditional(Expression condition, Expression then, Expression otherwise)
      implements Expression {
    @Override
    public Value evaluate(@Nullable Frame frame) {
      return number(condition.evaluate(frame)) == 0
          ? otherwise.evaluate(frame)
          : then.evaluate(frame);
    }
  }

  record Binding(Expression value, Expression use) implements Expression {
    @Override
    public Value evaluate(@Nullable Frame frame) {
      Value bound = value.evaluate(frame);
      return use.evaluate(new Frame(bound, frame));
    }
  }

  record Recursion(Expression body, Expression use) implements Expression {
    @Override
    public Value evaluate(@Nullable Frame frame) {
      return use.evaluate(new Frame(new Closure(body, frame, true), frame));
    }
  }

  record Abstraction(Expression body) implements Expression {
    @Override
    public Value evaluate(@Nullable Frame frame) {
      return new Closure(body, frame, false);
    }
  }

  record Application(Expression function, Expression argument) implements Expression {
    @Override
    public Value evaluate(@Nullable Frame frame) {
      Closure closure = (Closure) function.evaluate(frame);
      Value given = argument.evaluate(frame);
      Frame outer = closure.isRecursive ? new Frame(closure, closure.frame) : closure.frame;
      return closure.body.evaluate(new Frame(given, outer));
    }
  }

  record Dissection(Expression list, Expression ifEmpty, Expression otherwise)
      implements Expression {
    @Override
    public Value evaluate(@Nullable Frame frame) {
      Value subject = list.evaluate(frame);
      if (subject == NIL) {
        return ifEmpty.evaluate(frame);
      }
      Cell cell = (Cell) subject;
      return otherwise.evaluate(new Frame(cell.tail, new Frame(cell.head, frame)));
    }
  }
}
