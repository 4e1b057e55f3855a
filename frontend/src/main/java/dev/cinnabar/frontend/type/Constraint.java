package dev.cinnabar.frontend.type;

import dev.cinnabar.frontend.symbol.Symbol;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/** The demand that some types are an instance of a class. */
public record Constraint(Symbol typeClass, List<Type> arguments) {
  public Constraint map(UnaryOperator<Type> rewrite) {
    return new Constraint(typeClass, arguments.stream().map(rewrite).toList());
  }

  public Constraint substitute(Map<String, Type> bindings) {
    return map(argument -> argument.substitute(bindings));
  }

  public Stream<String> variables() {
    return arguments.stream().flatMap(Type::variables);
  }

  @Override
  public String toString() {
    return typeClass.name() + Type.show(arguments);
  }
}
