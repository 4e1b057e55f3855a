package dev.cinnabar.frontend.clause;

import dev.cinnabar.frontend.mode.Inst;
import dev.cinnabar.frontend.source.Span;
import dev.cinnabar.frontend.symbol.Purity;
import dev.cinnabar.frontend.term.QualifiedName;
import dev.cinnabar.frontend.term.Terms;
import dev.cinnabar.frontend.type.Literal;
import dev.cinnabar.frontend.type.Type;
import java.util.List;

/** A data term. Only a variable's node can occur twice in a clause. */
public sealed interface Expression {
  Span span();

  default Expression withoutAnnotation() {
    return this instanceof Annotated annotated ? annotated.value().withoutAnnotation() : this;
  }

  /** The terms directly inside this one, but not those inside its goals. */
  List<Expression> operands();

  <R> R accept(Visitor<R> visitor);

  /** A walk that handles every kind of expression, so that it stops compiling when one is added. */
  interface Visitor<R> {
    R visitVariable(Variable expression);

    R visitConstant(Constant expression);

    R visitApply(Apply expression);

    R visitApplyClosure(ApplyClosure expression);

    R visitLambda(Lambda expression);

    R visitComputed(Computed expression);

    R visitBoth(Both expression);

    R visitAnnotated(Annotated expression);

    R visitCoerce(Coerce expression);
  }

  /** A variable, by its place in {@link Clause#slots}. */
  record Variable(int slot, Span span) implements Expression {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visitVariable(this);
    }

    @Override
    public List<Expression> operands() {
      return List.of();
    }
  }

  /** A number or a string. */
  record Constant(Literal literal, Span span) implements Expression {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visitConstant(this);
    }

    @Override
    public List<Expression> operands() {
      return List.of();
    }
  }

  /** A constructor, a character, a function call, a field access or a curried call. */
  record Apply(QualifiedName name, List<Expression> arguments, Span span) implements Expression {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visitApply(this);
    }

    @Override
    public List<Expression> operands() {
      return arguments;
    }
  }

  /** The application of a function closure of some purity. */
  record ApplyClosure(Expression closure, List<Expression> arguments, Purity purity, Span span)
      implements Expression {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visitApplyClosure(this);
    }

    @Override
    public List<Expression> operands() {
      return Terms.append(List.of(closure), arguments);
    }
  }

  /** A lambda. A parameter that is a plain variable is local to it. */
  record Lambda(
      List<Expression> parameters,
      Inst.Closure inst,
      Purity purity,
      boolean any,
      ClauseGoal body,
      Span span)
      implements Expression {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visitLambda(this);
    }

    @Override
    public List<Expression> operands() {
      return parameters;
    }
  }

  /** The value that a goal gives to a variable of its own, as in a conditional expression. */
  record Computed(Variable result, ClauseGoal goal, Span span) implements Expression {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visitComputed(this);
    }

    @Override
    public List<Expression> operands() {
      return List.of();
    }
  }

  /** {@code left @ right}. */
  record Both(Expression left, Expression right, Span span) implements Expression {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visitBoth(this);
    }

    @Override
    public List<Expression> operands() {
      return List.of(left, right);
    }
  }

  /** {@code value : type}. */
  record Annotated(Expression value, Type type, Span span) implements Expression {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visitAnnotated(this);
    }

    @Override
    public List<Expression> operands() {
      return List.of(value);
    }
  }

  /** {@code coerce(value)}. */
  record Coerce(Expression value, Span span) implements Expression {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visitCoerce(this);
    }

    @Override
    public List<Expression> operands() {
      return List.of(value);
    }
  }
}
