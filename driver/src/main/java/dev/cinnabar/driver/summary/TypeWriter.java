package dev.cinnabar.driver.summary;

import dev.cinnabar.driver.encoding.ByteWriter;
import dev.cinnabar.frontend.mode.Inst;
import dev.cinnabar.frontend.mode.Mode;
import dev.cinnabar.frontend.symbol.PredicateId;
import dev.cinnabar.frontend.symbol.Symbol;
import dev.cinnabar.frontend.type.Constraint;
import dev.cinnabar.frontend.type.Quantifier;
import dev.cinnabar.frontend.type.Type;
import java.util.List;

/** Writes names, types and insts, each distinct one once. {@link TypeReader} is its mirror. */
public final class TypeWriter {
  private final ByteWriter out;

  public TypeWriter(ByteWriter out) {
    this.out = out;
  }

  void names(List<String> names) {
    out.list(names, out::string);
  }

  void symbol(Symbol symbol) {
    if (out.isNew(symbol)) {
      out.module(symbol.module());
      out.string(symbol.name());
      out.count(symbol.arity());
    }
  }

  public void predicateId(PredicateId id) {
    out.constant(id.kind());
    symbol(id.symbol());
  }

  void type(Type type) {
    if (!out.isNew(type)) {
      return;
    }
    types(type.arguments());
    if (type instanceof Type.Variable variable) {
      out.string("variable");
      out.string(variable.name());
    } else if (type instanceof Type.Named named) {
      out.string("named");
      symbol(named.symbol());
    } else if (type instanceof Type.HigherOrder closure) {
      out.string("closure");
      out.constant(closure.kind());
      out.constant(closure.purity());
      out.optional(closure.inst(), this::closure);
    } else {
      out.string("tuple");
    }
  }

  void types(List<Type> types) {
    out.list(types, this::type);
  }

  void constraint(Constraint constraint) {
    symbol(constraint.typeClass());
    types(constraint.arguments());
  }

  void quantifier(Quantifier quantifier) {
    names(quantifier.variables());
    out.list(quantifier.constraints(), this::constraint);
  }

  void mode(Mode mode) {
    inst(mode.before());
    inst(mode.after());
  }

  void inst(Inst inst) {
    if (!out.isNew(inst)) {
      return;
    }
    if (inst instanceof Inst.Ground ground) {
      out.string("ground");
      out.constant(ground.uniqueness());
      out.optional(ground.closure(), this::closure);
    } else if (inst instanceof Inst.Any any) {
      out.string("any");
      out.constant(any.uniqueness());
      out.optional(any.closure(), this::closure);
    } else if (inst instanceof Inst.Bound bound) {
      out.string("bound");
      out.constant(bound.uniqueness());
      out.list(bound.alternatives(), this::alternative);
    } else if (inst instanceof Inst.Defined defined) {
      out.string("defined");
      symbol(defined.symbol());
      out.list(defined.arguments(), this::inst);
    } else if (inst instanceof Inst.Variable variable) {
      out.string("variable");
      out.string(variable.name());
    } else if (inst instanceof Inst.Constrained constrained) {
      out.string("constrained");
      out.string(constrained.name());
      inst(constrained.bound());
    } else {
      out.string(inst instanceof Inst.Free ? "free" : "not_reached");
    }
  }

  private void alternative(Inst.Alternative alternative) {
    out.string(alternative.key());
    out.list(alternative.arguments(), this::inst);
  }

  private void closure(Inst.Closure closure) {
    out.constant(closure.kind());
    out.list(closure.modes(), this::mode);
    out.constant(closure.determinism());
  }
}
