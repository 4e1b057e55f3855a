package dev.cinnabar.frontend.mode;

import dev.cinnabar.frontend.symbol.CallableKind;
import dev.cinnabar.frontend.symbol.Symbol;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** A state of instantiation. */
public sealed interface Inst extends BasicInsts {

  /** Replaces inst variables. A constrained variable that has a replacement loses its bound. */
  default Inst substitute(Map<String, Inst> bindings) {
    if (this instanceof Variable variable) {
      return bindings.getOrDefault(variable.name, this);
    } else if (this instanceof Constrained constrained && bindings.containsKey(constrained.name)) {
      return bindings.getOrDefault(constrained.name, this);
    }
    return mapChildren(child -> child.substitute(bindings));
  }

  /** The same kind of inst around other parts, those of the modes of a closure among them. */
  Inst mapChildren(UnaryOperator<Inst> rewrite);

  <R> R accept(Visitor<R> visitor);

  /** A walk that handles every kind of inst, so that it stops compiling when one is added. */
  interface Visitor<R> {
    R visitFree(Free inst);

    R visitNotReached(NotReached inst);

    R visitGround(Ground inst);

    R visitAny(Any inst);

    R visitBound(Bound inst);

    R visitDefined(Defined inst);

    R visitVariable(Variable inst);

    R visitConstrained(Constrained inst);
  }

  /** Not bound yet. */
  record Free() implements Inst {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visitFree(this);
    }

    @Override
    public Inst mapChildren(UnaryOperator<Inst> rewrite) {
      return this;
    }
  }

  /** The inst of every variable at a point that execution cannot reach. */
  record NotReached() implements Inst {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visitNotReached(this);
    }

    @Override
    public Inst mapChildren(UnaryOperator<Inst> rewrite) {
      return this;
    }
  }

  /** Bound throughout; to a closure that can be called, if {@code closure} says how. */
  record Ground(Uniqueness uniqueness, @Nullable Closure closure) implements Inst {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visitGround(this);
    }

    @Override
    public Inst mapChildren(UnaryOperator<Inst> rewrite) {
      return closure == null ? this : new Ground(uniqueness, closure.map(rewrite));
    }
  }

  /** A value whose parts of solver type may not be bound yet. */
  record Any(Uniqueness uniqueness, @Nullable Closure closure) implements Inst {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visitAny(this);
    }

    @Override
    public Inst mapChildren(UnaryOperator<Inst> rewrite) {
      return closure == null ? this : new Any(uniqueness, closure.map(rewrite));
    }
  }

  /** Bound to one of some functors. */
  record Bound(Uniqueness uniqueness, List<Alternative> alternatives) implements Inst {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visitBound(this);
    }

    @Override
    public Inst mapChildren(UnaryOperator<Inst> rewrite) {
      return new Bound(
          uniqueness,
          alternatives.stream()
              .map(each -> new Alternative(each.key, each.arguments.stream().map(rewrite).toList()))
              .toList());
    }
  }

  /** The use of an {@code :- inst} definition, which may be recursive. */
  record Defined(Symbol symbol, List<Inst> arguments) implements Inst {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visitDefined(this);
    }

    @Override
    public Inst mapChildren(UnaryOperator<Inst> rewrite) {
      return new Defined(symbol, arguments.stream().map(rewrite).toList());
    }
  }

  /** A parameter of an inst or mode definition. Mode declarations have none of these. */
  record Variable(String name) implements Inst {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visitVariable(this);
    }

    @Override
    public Inst mapChildren(UnaryOperator<Inst> rewrite) {
      return this;
    }
  }

  /** An inst variable of a mode declaration, {@code I =< bound}; the default bound is ground. */
  record Constrained(String name, Inst bound) implements Inst {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visitConstrained(this);
    }

    @Override
    public Inst mapChildren(UnaryOperator<Inst> rewrite) {
      return new Constrained(name, rewrite.apply(bound));
    }
  }

  /**
   * One functor of a bound inst. The key is a constructor's unqualified name, {@code {}} for a
   * tuple, the character itself, or the key of a literal.
   */
  record Alternative(String key, List<Inst> arguments) {}

  /** How a closure can be called. A function's result is the last of the modes. */
  record Closure(CallableKind kind, List<Mode> modes, Determinism determinism) {
    public Closure map(UnaryOperator<Inst> rewrite) {
      return new Closure(kind, modes.stream().map(mode -> mode.map(rewrite)).toList(), determinism);
    }
  }
}
