package dev.cinnabar.frontend.symbol;

/** The name of a predicate or function. The symbol's arity leaves out a function's result. */
public record PredicateId(CallableKind kind, Symbol symbol) {
  public ModuleName module() {
    return symbol.module();
  }

  public String name() {
    return symbol.name();
  }

  public boolean isFunction() {
    return kind == CallableKind.FUNCTION;
  }

  /** The text of {@code $pred}, which programs can depend on. */
  public String described() {
    return kind + " `" + symbol.qualifiedName() + "'/" + symbol.arity();
  }

  @Override
  public String toString() {
    return kind + " " + symbol;
  }
}
