package dev.cinnabar.frontend.type;

import dev.cinnabar.frontend.mode.Inst;
import dev.cinnabar.frontend.symbol.CallableKind;
import dev.cinnabar.frontend.symbol.ModuleName;
import dev.cinnabar.frontend.symbol.Purity;
import dev.cinnabar.frontend.symbol.Symbol;
import dev.cinnabar.frontend.term.IntegerType;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A type. Its text is what a user would write, without module qualifiers. */
public sealed interface Type extends BuiltinTypes {
  static Named integer(IntegerType type) {
    return new Named(new Symbol(ModuleName.BUILTIN, type.typeName(), 0), List.of());
  }

  List<Type> arguments();

  /** The same outermost constructor, applied to other arguments. */
  Type withArguments(List<Type> arguments);

  default Type mapArguments(UnaryOperator<Type> rewrite) {
    return arguments().isEmpty() ? this : withArguments(arguments().stream().map(rewrite).toList());
  }

  default Type substitute(Map<String, Type> bindings) {
    return this instanceof Variable variable
        ? bindings.getOrDefault(variable.name, this)
        : mapArguments(argument -> argument.substitute(bindings));
  }

  /** The names of the type's variables, from left to right, with repeats. */
  default Stream<String> variables() {
    return this instanceof Variable variable
        ? Stream.of(variable.name)
        : arguments().stream().flatMap(Type::variables);
  }

  /** Whether two types that are not variables differ at most in their arguments. */
  boolean hasConstructorOf(Type other);

  /**
   * Extends the bindings of this type's variables so that it becomes {@code subject}, if it can.
   */
  default boolean matches(Type subject, Map<String, Type> bindings) {
    if (this instanceof Variable variable) {
      return bindings.computeIfAbsent(variable.name, name -> subject).equals(subject);
    }
    return hasConstructorOf(subject) && matchAll(arguments(), subject.arguments(), bindings);
  }

  static boolean matchAll(List<Type> patterns, List<Type> subjects, Map<String, Type> bindings) {
    return IntStream.range(0, patterns.size())
        .allMatch(index -> patterns.get(index).matches(subjects.get(index), bindings));
  }

  /** Pairs type parameters with their arguments. */
  static Map<String, Type> bind(List<String> parameters, List<Type> arguments) {
    Map<String, Type> bindings = new LinkedHashMap<>();
    for (int index = 0; index < parameters.size(); index++) {
      bindings.put(parameters.get(index), arguments.get(index));
    }
    return bindings;
  }

  static List<Type> variablesNamed(List<String> names) {
    return names.stream().<Type>map(Variable::new).toList();
  }

  /** A parenthesised list of types, or nothing for an empty one. */
  static String show(List<Type> arguments) {
    return arguments.isEmpty()
        ? ""
        : arguments.stream().map(Type::toString).collect(Collectors.joining(", ", "(", ")"));
  }

  <R> R accept(Visitor<R> visitor);

  /** A walk that handles every kind of type, so that it stops compiling when one is added. */
  interface Visitor<R> {
    R visitVariable(Variable type);

    R visitNamed(Named type);

    R visitTuple(Tuple type);

    R visitHigherOrder(HigherOrder type);
  }

  /** A type parameter, or an unknown type that a call or a deconstruction opened. */
  record Variable(String name) implements Type {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visitVariable(this);
    }

    @Override
    public boolean hasConstructorOf(Type other) {
      return false;
    }

    @Override
    public List<Type> arguments() {
      return List.of();
    }

    @Override
    public Type withArguments(List<Type> arguments) {
      return this;
    }

    @Override
    public String toString() {
      return name;
    }
  }

  /** A type constructor with its arguments. Primitive types belong to module {@code builtin}. */
  record Named(Symbol symbol, List<Type> arguments) implements Type {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visitNamed(this);
    }

    @Override
    public boolean hasConstructorOf(Type other) {
      return other instanceof Named that && symbol.equals(that.symbol);
    }

    @Override
    public Type withArguments(List<Type> arguments) {
      return new Named(symbol, arguments);
    }

    @Override
    public String toString() {
      return symbol.name() + show(arguments);
    }
  }

  /** A tuple type. */
  record Tuple(List<Type> arguments) implements Type {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visitTuple(this);
    }

    @Override
    public boolean hasConstructorOf(Type other) {
      return other instanceof Tuple that && arguments.size() == that.arguments.size();
    }

    @Override
    public Type withArguments(List<Type> arguments) {
      return new Tuple(arguments);
    }

    @Override
    public String toString() {
      return arguments.stream().map(Type::toString).collect(Collectors.joining(", ", "{", "}"));
    }
  }

  /**
   * The type of a closure; a function's result is the last argument. Only declarations carry an
   * {@code inst}: expanding a type drops it.
   */
  record HigherOrder(
      CallableKind kind, Purity purity, List<Type> arguments, Inst.@Nullable Closure inst)
      implements Type {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visitHigherOrder(this);
    }

    @Override
    public boolean hasConstructorOf(Type other) {
      return other instanceof HigherOrder that
          && kind == that.kind
          && purity == that.purity
          && arguments.size() == that.arguments.size();
    }

    @Override
    public Type withArguments(List<Type> arguments) {
      return new HigherOrder(kind, purity, arguments, inst);
    }

    @Override
    public String toString() {
      int arity = kind.arity(arguments.size());
      return (purity == Purity.PURE ? "" : purity + " ")
          + kind.keyword()
          + show(arguments.subList(0, arity))
          + (kind == CallableKind.FUNCTION ? " = " + arguments.get(arity) : "");
    }
  }
}
