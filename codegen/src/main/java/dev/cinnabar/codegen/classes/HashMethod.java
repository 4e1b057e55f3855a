package dev.cinnabar.codegen.classes;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeName;
import dev.cinnabar.codegen.layout.Element;
import dev.cinnabar.codegen.layout.UnionLayout;
import dev.cinnabar.codegen.names.RuntimeClasses;
import dev.cinnabar.codegen.tidy.Methods;
import dev.cinnabar.codegen.tree.Expression;
import dev.cinnabar.codegen.tree.JavaVariable;
import dev.cinnabar.codegen.tree.Statement;
import dev.cinnabar.frontend.symbol.Symbol;
import dev.cinnabar.routines.form.Shape;
import dev.cinnabar.routines.library.LibraryType;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * Writes the hash of a small record or a list cell, which are the usual keys of maps. Other values
 * inherit one that boxes their fields first.
 */
final class HashMethod {
  private static final int MOST_FIELDS = 6;

  /** A record that holds one of these is never hashed, or is seldom a key. */
  private static final Set<Shape> UNHASHED =
      Set.of(
          Shape.Basic.BOOLEAN,
          Shape.Basic.FLOAT,
          Shape.Basic.DOUBLE,
          Shape.Basic.CLOSURE,
          new Shape.Union(LibraryType.TREE234.symbol()));

  private static final ClassName CONTENT_HASHES =
      ClassName.get("dev.cinnabar.library.internal.maps", "ContentHashes");

  private HashMethod() {}

  /** The hash of a set or a map, whose equal values can have different cells. */
  static Optional<MethodSpec> ofContents(Symbol type, Methods methods) {
    if (!type.equals(LibraryType.TREE234.symbol())
        && !type.equals(LibraryType.SET_ORDLIST.symbol())) {
      return Optional.empty();
    }
    JavaVariable budget = new JavaVariable(TypeName.INT, "budget");
    return returning(
        Expression.call(CONTENT_HASHES, "of", Expression.THIS, budget), budget, methods);
  }

  static Optional<MethodSpec> ofCell(UnionLayout layout, UnionLayout.Cell cell, Methods methods) {
    List<Shape> shapes = cell.shapes();
    if (shapes.size() > MOST_FIELDS
        || shapes.size() > cell.constructor().arity()
        || shapes.stream().anyMatch(UNHASHED::contains)) {
      return Optional.empty();
    }
    JavaVariable budget = new JavaVariable(TypeName.INT, "budget");
    int terms = (int) shapes.stream().filter(HashMethod::mayBeTerm).count();
    int seen = 0;
    Expression hash = Expression.literal(1);
    for (int index = 0; index < shapes.size(); index++) {
      Shape shape = shapes.get(index);
      Expression part =
          index == layout.element()
              ? Expression.THIS.invoke(Element.FIELD)
              : Expression.THIS.field(cell.fields().get(index).name());
      if (!shape.isPrimitive()) {
        seen += mayBeTerm(shape) ? 1 : 0;
        boolean shares = mayBeTerm(shape) && seen < terms;
        Expression share = shares ? budget.binary("/", Expression.literal(terms)) : budget;
        part = Expression.call(RuntimeClasses.KEY_HASHES, "of", part, share);
      }
      if (!shape.isErased()) {
        hash = Expression.call(RuntimeClasses.KEY_HASHES, "join", hash, part);
      }
    }
    return returning(hash, budget, methods);
  }

  private static Optional<MethodSpec> returning(
      Expression hash, JavaVariable budget, Methods methods) {
    List<Statement> body = List.of(new Statement.Return(hash));
    return Optional.of(methods.override("hash", TypeName.LONG, List.of(budget), body));
  }

  private static boolean mayBeTerm(Shape shape) {
    return !shape.isPrimitive() && shape != Shape.Basic.STRING;
  }
}
