package dev.cinnabar.analysis.types;

import dev.cinnabar.frontend.declaration.TypeDefinition;
import dev.cinnabar.frontend.diagnostic.Rejection;
import dev.cinnabar.frontend.source.Span;
import dev.cinnabar.frontend.type.Type;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** The type rule of {@code coerce}, from the manual's chapter "Type conversions". */
final class Coercions {
  private record Pending(TypeNode from, TypeNode to, Span span) {}

  private final Environment environment;
  private final Unifier unifier;
  private final List<Pending> pending = new ArrayList<>();

  Coercions(Environment environment, Unifier unifier) {
    this.environment = environment;
    this.unifier = unifier;
  }

  void add(TypeNode from, TypeNode to, Span span) {
    pending.add(new Pending(from, to, span));
  }

  /** Forgets the coercion at a place. Returns whether there was one. */
  boolean dropAt(Span span) {
    return pending.removeIf(each -> each.span.equals(span));
  }

  /** Checks what is known so far. Returns whether that taught anything. */
  boolean propagate() {
    int mark = unifier.mark();
    for (Pending each : pending) {
      if (!each.from.isUnknown() && !each.to.isUnknown()) {
        check(each, false);
      }
    }
    return unifier.mark() > mark;
  }

  /** Checks everything, taking type arguments that are still unknown to be unchanged. */
  void finish() {
    List<Pending> left = new ArrayList<>(pending);
    while (!left.isEmpty()) {
      Pending next =
          left.stream()
              .filter(each -> !each.from.isUnknown() && !each.to.isUnknown())
              .findFirst()
              .orElse(left.get(0));
      left.remove(next);
      check(next, true);
    }
  }

  private void check(Pending coercion, boolean isFinal) {
    if (coercion.from.isUnknown() || coercion.to.isUnknown()) {
      throw TypeError.COERCE_UNKNOWN.reject(coercion.span);
    }
    Type from = base(unifier.current(coercion.from));
    Type to = base(unifier.current(coercion.to));
    TypeDefinition definition =
        environment.program.definitionOf(from).filter(environment.scope::seesBodyOf).orElse(null);
    boolean fits =
        from.hasConstructorOf(to)
            && (from instanceof Type.Tuple
                || (definition != null && !definition.constructors().isEmpty()));
    for (int index = 0; fits && index < from.arguments().size(); index++) {
      Type source = from.arguments().get(index);
      Type target = to.arguments().get(index);
      if (definition != null && isInvariant(definition, definition.parameters().get(index))) {
        fits = unify(source, target);
      } else if (isFinal) {
        fits = relate(source, target) || relate(target, source);
      }
    }
    if (!fits) {
      throw new Rejection(
          TypeErrors.badCoercion(
              unifier.current(coercion.from), unifier.current(coercion.to), coercion.span));
    }
  }

  /** Whether one type is a subtype of another, once their unknown parts are made equal. */
  private boolean relate(Type sub, Type parent) {
    if (sub instanceof Type.Variable
        || parent instanceof Type.Variable
        || sub instanceof Type.HigherOrder) {
      return unify(sub, parent);
    } else if (!sub.hasConstructorOf(parent)) {
      return environment
          .subtyping
          .supertypeOf(sub)
          .filter(next -> relate(next, parent))
          .isPresent();
    }
    return IntStream.range(0, sub.arguments().size())
        .allMatch(at -> relate(sub.arguments().get(at), parent.arguments().get(at)));
  }

  private boolean unify(Type left, Type right) {
    return unifier.unify(unifier.instantiate(left, Map.of()), unifier.instantiate(right, Map.of()));
  }

  private Type base(Type type) {
    return environment.subtyping.supertypeOf(type).map(this::base).orElse(type);
  }

  private boolean isInvariant(TypeDefinition base, String parameter) {
    return base.constructors().stream()
        .flatMap(constructor -> constructor.fields().stream())
        .anyMatch(field -> fixes(environment.expand(field.type()), parameter, base));
  }

  private static boolean fixes(Type type, String parameter, TypeDefinition base) {
    if (type instanceof Type.Tuple) {
      return type.arguments().stream().anyMatch(each -> fixes(each, parameter, base));
    }
    return !(type instanceof Type.Variable)
        && !type.equals(base.generic())
        && type.variables().anyMatch(parameter::equals);
  }
}
