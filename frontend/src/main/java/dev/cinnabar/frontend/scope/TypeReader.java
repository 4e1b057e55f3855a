package dev.cinnabar.frontend.scope;

import dev.cinnabar.frontend.diagnostic.Diagnostics;
import dev.cinnabar.frontend.diagnostic.Rejection;
import dev.cinnabar.frontend.mode.Inst;
import dev.cinnabar.frontend.symbol.ModuleName;
import dev.cinnabar.frontend.symbol.Purity;
import dev.cinnabar.frontend.term.Application;
import dev.cinnabar.frontend.term.IntegerType;
import dev.cinnabar.frontend.term.Term;
import dev.cinnabar.frontend.term.Terms;
import dev.cinnabar.frontend.type.Constraint;
import dev.cinnabar.frontend.type.Type;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * Reads terms as types and class constraints. A type with a mistake becomes {@link Type#BROKEN}.
 */
public final class TypeReader {
  /** The types that every module sees. Users can define a {@code char} or a {@code void}. */
  static final Map<String, Type> PRIMITIVES = primitives();

  private final Scope scope;
  private final Diagnostics diagnostics;

  public TypeReader(Scope scope, Diagnostics diagnostics) {
    this.scope = scope;
    this.diagnostics = diagnostics;
  }

  private static Map<String, Type> primitives() {
    Map<String, Type> types = new HashMap<>(Map.of("char", Type.CHARACTER));
    Stream.concat(
            Stream.of(Type.FLOAT, Type.STRING, Type.CHARACTER, Type.VOID),
            Arrays.stream(IntegerType.values()).map(Type::integer))
        .forEach(type -> types.put(type.symbol().name(), type));
    return Map.copyOf(types);
  }

  public Type read(Term term) {
    return read(term, false);
  }

  /** The type of a constructor's argument, where a closure's type can carry its inst. */
  public Type readField(Term term) {
    return read(term, true);
  }

  public List<Type> readAll(List<Term> terms) {
    return terms.stream().map(this::read).toList();
  }

  public Constraint readConstraint(Term term) {
    Application use = Syntax.application("a class constraint", term);
    return new Constraint(scope.resolve(Namespace.TYPECLASS, use), readAll(use.arguments()));
  }

  private Type read(Term term, boolean allowsInst) {
    try {
      if (term instanceof Term.Variable variable) {
        return new Type.Variable(Syntax.nameOf(variable));
      } else if (Terms.nameOf(term).equals("{}")) {
        return new Type.Tuple(readAll(Terms.argumentsOf(term)));
      }
      Syntax.Marked marked = Syntax.purity(term);
      return ClosureSyntax.of(marked.term())
          .filter(closure -> !closure.any())
          .map(closure -> higherOrder(closure, marked.purity(), allowsInst, term))
          .orElseGet(() -> named(Syntax.application("a type", term)));
    } catch (Rejection rejection) {
      diagnostics.report(rejection.diagnostic());
      return Type.BROKEN;
    }
  }

  private Type named(Application use) {
    Type primitive = PRIMITIVES.get(use.name().name());
    if (primitive != null
        && use.arity() == 0
        && ModuleName.BUILTIN.endsWith(use.name().qualifier())
        && scope.find(Namespace.TYPE, use).isEmpty()) {
      return primitive;
    }
    List<Type> arguments = readAll(use.arguments());
    return new Type.Named(scope.resolve(Namespace.TYPE, use), arguments);
  }

  private Type higherOrder(ClosureSyntax closure, Purity purity, boolean allowsInst, Term whole) {
    Term determinism = closure.determinism();
    if (determinism == null) {
      return new Type.HigherOrder(closure.kind(), purity, readAll(closure.arguments()), null);
    } else if (!allowsInst) {
      throw NameError.INST_IN_TYPE.reject(whole.span());
    }
    List<Type> types = new ArrayList<>();
    List<Term> modes = new ArrayList<>();
    for (Term argument : closure.arguments()) {
      if (!argument.is("::", 2)) {
        throw NameError.MODE_MISSING.reject(argument.span());
      }
      types.add(read(argument.argument(0)));
      modes.add(argument.argument(1));
    }
    Inst.Closure inst =
        new Inst.Closure(
            closure.kind(),
            new ModeReader(scope).readArguments(modes, List.of()),
            Syntax.determinism(determinism));
    return new Type.HigherOrder(closure.kind(), purity, List.copyOf(types), inst);
  }

  public static boolean isPrimitive(Type type) {
    return PRIMITIVES.containsValue(type);
  }
}
