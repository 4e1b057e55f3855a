package dev.cinnabar.lowering.translation;

import dev.cinnabar.analysis.typed.Functor;
import dev.cinnabar.frontend.declaration.Constructor;
import dev.cinnabar.frontend.declaration.TypeDefinition;
import dev.cinnabar.frontend.symbol.Symbol;
import dev.cinnabar.routines.form.Shapes;
import dev.cinnabar.routines.form.Tag;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;

/** Finds the tag that a functor's values have at run time. That of a subtype is its base type's. */
final class FunctorTags {
  private record Spelling(String name, int arity) {}

  private final Shapes shapes;
  private final Map<Symbol, Map<Spelling, Constructor>> constructors = new HashMap<>();

  FunctorTags(Shapes shapes) {
    this.shapes = shapes;
  }

  Tag of(Functor functor) {
    if (functor instanceof Functor.Data data) {
      return shapes.tag(shapes.baseDefinition(data.type()), baseConstructor(data));
    } else if (functor instanceof Functor.Primitive primitive) {
      return new Tag.Primitive(primitive.literal());
    }
    return new Tag.Tuple(functor.arity());
  }

  /** The constructor of the base type that a functor stands for. */
  Constructor baseConstructor(Functor.Data functor) {
    TypeDefinition base = shapes.baseDefinition(functor.type());
    if (base.symbol().equals(functor.type())) {
      return functor.constructor();
    }
    Map<Spelling, Constructor> bySpelling =
        constructors.computeIfAbsent(
            base.symbol(),
            symbol ->
                base.constructors().stream()
                    .collect(
                        Collectors.toMap(
                            each -> new Spelling(each.name(), each.arity()), each -> each)));
    return Objects.requireNonNull(
        bySpelling.get(new Spelling(functor.constructor().name(), functor.arity())));
  }
}
