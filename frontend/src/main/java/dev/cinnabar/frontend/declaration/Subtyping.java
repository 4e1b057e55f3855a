package dev.cinnabar.frontend.declaration;

import dev.cinnabar.frontend.type.Type;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/** The subtype relation of the manual's section "Subtypes", over types that are expanded. */
public record Subtyping(Program program, Predicate<TypeDefinition> isVisible) {
  /** The declared supertype, if the type's definition is visible and gives one. */
  public Optional<Type> supertypeOf(Type type) {
    TypeDefinition definition = program.definitionOf(type).filter(isVisible).orElse(null);
    if (definition != null
        && definition.body() instanceof TypeDefinition.Union union
        && union.supertype() != null) {
      return Optional.of(
          program
              .expand(union.supertype(), isVisible)
              .substitute(Type.bind(definition.parameters(), type.arguments())));
    }
    return Optional.empty();
  }

  public boolean isSubtype(Type sub, Type parent) {
    if (sub.equals(parent)) {
      return true;
    } else if (!sub.hasConstructorOf(parent)) {
      return supertypeOf(sub).filter(next -> isSubtype(next, parent)).isPresent();
    }
    return !(sub instanceof Type.HigherOrder)
        && IntStream.range(0, sub.arguments().size())
            .allMatch(at -> isSubtype(sub.arguments().get(at), parent.arguments().get(at)));
  }
}
