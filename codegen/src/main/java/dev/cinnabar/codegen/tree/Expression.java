package dev.cinnabar.codegen.tree;

import com.palantir.javapoet.TypeName;
import dev.cinnabar.routines.form.Position;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A Java expression. */
public sealed interface Expression permits JavaVariable, Expression.Compound, Expression.Lambda {
  Expression TRUE = literal("true");
  Expression FALSE = literal("false");
  Expression NULL = literal("null");
  Expression THIS = literal("this");

  <R> R accept(Visitor<R> visitor);

  /** Handles every kind, so that a new one is a compile error until it is handled too. */
  interface Visitor<R> {
    R visit(JavaVariable variable);

    R visit(Compound compound);

    R visit(Lambda lambda);
  }

  /** The forms of a compound expression, by what they make of its text, type and operands. */
  enum Form {
    /** {@code text}. */
    LITERAL,
    /** {@code Type.text}. */
    STATIC_FIELD,
    /** {@code a.text}. */
    FIELD,
    /** {@code a[b]}. */
    INDEX,
    /** {@code Type.text(a, b)}, or without a type {@code text(a, b)}. */
    CALL,
    /** {@code a.text(b, c)}. */
    METHOD,
    /** {@code new Type(a, b)}, with the text after the type. */
    NEW,
    /** {@code new Type[] {a, b}}. */
    ARRAY,
    /** {@code new Type[a]}. */
    EMPTY_ARRAY,
    /** {@code (Type) a}. */
    CAST,
    /** {@code text a}. */
    PREFIX,
    /** {@code a text b}. A comparison that a NaN could upset has a type. */
    BINARY,
    /** {@code a ? b : c}. It is made last, and only as the whole value of a variable. */
    CONDITIONAL,
    /** {@code a instanceof Type}. */
    INSTANCE_OF
  }

  /**
   * Any expression but a variable or a lambda. With {@code acts} it may not move or go. A call has
   * the position of the step that it came from, which is no part of its equality.
   */
  record Compound(
      Form form,
      String text,
      @Nullable TypeName type,
      List<Expression> operands,
      boolean acts,
      @Nullable Position position)
      implements Expression {
    @Override
    public Expression at(@Nullable Position other) {
      return new Compound(form, text, type, operands, acts, other);
    }

    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof Compound that
          && form == that.form
          && acts == that.acts
          && text.equals(that.text)
          && Objects.equals(type, that.type)
          && operands.equals(that.operands);
    }

    @Override
    public int hashCode() {
      return 31 * text.hashCode() + operands.hashCode();
    }

    @Override
    public Expression map(UnaryOperator<Expression> operand, UnaryOperator<List<Statement>> body) {
      List<Expression> others = mapEach(operands, operand);
      return others == operands ? this : new Compound(form, text, type, others, acts, position);
    }

    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  /** A lambda whose parameters take their types from its context. */
  record Lambda(List<JavaVariable> parameters, List<Statement> body) implements Expression {
    @Override
    public Expression map(UnaryOperator<Expression> operand, UnaryOperator<List<Statement>> inner) {
      return new Lambda(parameters, inner.apply(body));
    }

    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  default List<Expression> operands() {
    return List.of();
  }

  default boolean is(Form form) {
    return this instanceof Compound compound && compound.form == form;
  }

  /** Whether evaluating it can change something, throw, or depend on when it happens. */
  default boolean hasEffect() {
    boolean acts = this instanceof Compound compound && compound.acts;
    for (int index = 0; !acts && index < operands().size(); index++) {
      acts = operands().get(index).hasEffect();
    }
    return acts;
  }

  /** How much room it takes on a line; a lambda takes more than a line has. */
  default int size() {
    int size = this instanceof Lambda ? 100 : 1;
    for (int index = 0; index < operands().size(); index++) {
      size += operands().get(index).size();
    }
    return size;
  }

  /** Rewrites each operand, or each of a lambda's bodies. */
  Expression map(UnaryOperator<Expression> operand, UnaryOperator<List<Statement>> body);

  /** The same list if nothing in it changes, as in most rewrites nothing does. */
  static List<Expression> mapEach(List<Expression> expressions, UnaryOperator<Expression> rewrite) {
    List<Expression> result = expressions;
    for (int index = 0; index < expressions.size(); index++) {
      Expression other = rewrite.apply(expressions.get(index));
      if (other != expressions.get(index)) {
        result = result == expressions ? new ArrayList<>(expressions) : result;
        result.set(index, other);
      }
    }
    return result == expressions ? result : List.copyOf(result);
  }

  /** Visits this expression and all inside it, in lambdas too. */
  default void forEach(Consumer<Expression> visitor) {
    visitor.accept(this);
    operands().forEach(operand -> operand.forEach(visitor));
    if (this instanceof Lambda lambda) {
      lambda.body.forEach(statement -> statement.forEachExpression(visitor));
    }
  }

  /** The same call or read, marked as one that must happen where it is written. */
  default Expression acting() {
    Compound compound = (Compound) this;
    return new Compound(
        compound.form, compound.text, compound.type, compound.operands, true, compound.position);
  }

  /** The same expression, which if it is a call was written at some position. */
  default Expression at(@Nullable Position position) {
    return this;
  }

  default Expression field(String name) {
    return of(Form.FIELD, name, null, List.of(this));
  }

  default Expression index(int index) {
    return of(Form.INDEX, "", null, List.of(this, literal(index)));
  }

  default Expression invoke(String method, List<Expression> arguments) {
    return of(
        Form.METHOD, method, null, Stream.concat(Stream.of(this), arguments.stream()).toList());
  }

  default Expression invoke(String method, Expression... arguments) {
    return invoke(method, List.of(arguments));
  }

  default Expression cast(TypeName type) {
    return of(Form.CAST, "", type, List.of(this));
  }

  default Expression binary(String operator, Expression right) {
    return of(Form.BINARY, operator, null, List.of(this, right));
  }

  /** The opposite condition, without a {@code !} where there is a plainer way. */
  default Expression negate() {
    if (equals(TRUE) || equals(FALSE)) {
      return equals(TRUE) ? FALSE : TRUE;
    } else if (is(Form.PREFIX)) {
      return operands().get(0);
    } else if (this instanceof Compound test && is(Form.BINARY) && test.type == null) {
      List<String> operators = List.of("==", "!=", "<", ">=", ">", "<=", "&&", "||");
      String opposite = operators.get(operators.indexOf(test.text) ^ 1);
      boolean isLogical = test.isShortCircuit();
      List<Expression> operands =
          isLogical ? test.operands.stream().map(Expression::negate).toList() : test.operands;
      return of(Form.BINARY, opposite, null, operands);
    }
    return of(Form.PREFIX, "!", null, List.of(this));
  }

  default boolean isShortCircuit() {
    return this instanceof Compound compound
        && is(Form.BINARY)
        && (compound.text.equals("&&") || compound.text.equals("||"));
  }

  static Expression of(Form form, String text, @Nullable TypeName type, List<Expression> operands) {
    return new Compound(form, text, type, List.copyOf(operands), false, null);
  }

  static Expression literal(Object text) {
    return of(Form.LITERAL, text.toString(), null, List.of());
  }

  static Expression staticField(TypeName owner, String name) {
    return of(Form.STATIC_FIELD, name, owner, List.of());
  }

  static Expression call(@Nullable TypeName owner, String method, List<Expression> arguments) {
    return of(Form.CALL, method, owner, arguments);
  }

  static Expression call(TypeName owner, String method, Expression... arguments) {
    return call(owner, method, List.of(arguments));
  }

  static Expression create(TypeName type, List<Expression> arguments) {
    return of(Form.NEW, "", type, arguments);
  }

  static Expression array(TypeName element, List<Expression> elements) {
    return of(Form.ARRAY, "", element, elements);
  }
}
