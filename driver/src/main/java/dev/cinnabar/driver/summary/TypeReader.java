package dev.cinnabar.driver.summary;

import dev.cinnabar.driver.encoding.ByteReader;
import dev.cinnabar.frontend.mode.Determinism;
import dev.cinnabar.frontend.mode.Inst;
import dev.cinnabar.frontend.mode.Mode;
import dev.cinnabar.frontend.mode.Uniqueness;
import dev.cinnabar.frontend.symbol.CallableKind;
import dev.cinnabar.frontend.symbol.PredicateId;
import dev.cinnabar.frontend.symbol.Purity;
import dev.cinnabar.frontend.symbol.Symbol;
import dev.cinnabar.frontend.type.Constraint;
import dev.cinnabar.frontend.type.Quantifier;
import dev.cinnabar.frontend.type.Type;
import java.util.List;

/** Reads what {@link TypeWriter} wrote. */
public final class TypeReader {
  private final ByteReader in;

  public TypeReader(ByteReader in) {
    this.in = in;
  }

  List<String> names() {
    return in.list(in::string);
  }

  Symbol symbol() {
    return in.shared(Symbol.class, () -> new Symbol(in.module(), in.string(), in.count()));
  }

  public PredicateId predicateId() {
    return new PredicateId(CallableKind.valueOf(in.string()), symbol());
  }

  Type type() {
    return in.shared(Type.class, this::newType);
  }

  private Type newType() {
    List<Type> arguments = types();
    return switch (in.string()) {
      case "variable" -> new Type.Variable(in.string());
      case "named" -> new Type.Named(symbol(), arguments);
      case "tuple" -> new Type.Tuple(arguments);
      case "closure" ->
          new Type.HigherOrder(
              CallableKind.valueOf(in.string()),
              Purity.valueOf(in.string()),
              arguments,
              in.optional(this::closure));
      default -> throw new IllegalStateException("an unknown kind of type");
    };
  }

  List<Type> types() {
    return in.list(this::type);
  }

  Constraint constraint() {
    return new Constraint(symbol(), types());
  }

  Quantifier quantifier() {
    return new Quantifier(names(), in.list(this::constraint));
  }

  Mode mode() {
    return new Mode(inst(), inst());
  }

  Inst inst() {
    return in.shared(Inst.class, this::newInst);
  }

  private Inst newInst() {
    return switch (in.string()) {
      case "free" -> Inst.FREE;
      case "not_reached" -> Inst.NOT_REACHED;
      case "ground" -> new Inst.Ground(uniqueness(), in.optional(this::closure));
      case "any" -> new Inst.Any(uniqueness(), in.optional(this::closure));
      case "bound" -> new Inst.Bound(uniqueness(), in.list(this::alternative));
      case "defined" -> new Inst.Defined(symbol(), in.list(this::inst));
      case "variable" -> new Inst.Variable(in.string());
      case "constrained" -> new Inst.Constrained(in.string(), inst());
      default -> throw new IllegalStateException("an unknown kind of inst");
    };
  }

  Determinism determinism() {
    return Determinism.valueOf(in.string());
  }

  private Uniqueness uniqueness() {
    return Uniqueness.valueOf(in.string());
  }

  private Inst.Alternative alternative() {
    return new Inst.Alternative(in.string(), in.list(this::inst));
  }

  private Inst.Closure closure() {
    return new Inst.Closure(CallableKind.valueOf(in.string()), in.list(this::mode), determinism());
  }
}
