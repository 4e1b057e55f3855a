package dev.cinnabar.codegen.layout;

import com.palantir.javapoet.ArrayTypeName;
import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.TypeName;
import dev.cinnabar.codegen.names.Identifiers;
import dev.cinnabar.codegen.names.JavaNames;
import dev.cinnabar.codegen.names.RuntimeClasses;
import dev.cinnabar.codegen.tree.Expression;
import dev.cinnabar.codegen.tree.JavaVariable;
import dev.cinnabar.routines.form.Local;
import dev.cinnabar.routines.form.Shape;
import java.util.Locale;

/** The Java type of each shape, and the conversions between shapes. */
public final class JavaTypes implements Shape.Visitor<TypeName> {
  public static final ArrayTypeName OBJECTS = ArrayTypeName.of(ClassName.OBJECT);

  private final JavaNames names;

  public JavaTypes(JavaNames names) {
    this.names = names;
  }

  public TypeName of(Shape shape) {
    return shape.accept(this);
  }

  @Override
  public TypeName visit(Shape.Union union) {
    return names.valueClass(union.type());
  }

  @Override
  public TypeName visit(Shape.Dictionary dictionary) {
    return names.dictionaryClass(dictionary.typeClass());
  }

  @Override
  public TypeName visit(Shape.Generic generic) {
    return ClassName.OBJECT;
  }

  @Override
  public TypeName visit(Shape.Basic basic) {
    return switch (basic) {
      case BOOLEAN -> TypeName.BOOLEAN;
      case BYTE -> TypeName.BYTE;
      case SHORT -> TypeName.SHORT;
      case CHAR -> TypeName.CHAR;
      case INT, ERASED -> TypeName.INT;
      case LONG -> TypeName.LONG;
      case FLOAT -> TypeName.FLOAT;
      case DOUBLE -> TypeName.DOUBLE;
      case STRING -> ClassName.get(String.class);
      case TUPLE -> OBJECTS;
      case CLOSURE -> RuntimeClasses.CLOSURE;
      case TYPE_INFO -> RuntimeClasses.TYPE_INFO;
      case TABLE -> RuntimeClasses.FACT_TABLE;
      case OBJECT -> ClassName.OBJECT;
    };
  }

  /** A variable for a shape, named after it until a user's name is suggested. */
  public JavaVariable variable(Shape shape) {
    String name = "value";
    if (shape instanceof Shape.Union union) {
      name = Identifiers.camel(union.type().name());
    } else if (shape instanceof Shape.Dictionary dictionary) {
      name = Identifiers.camel(dictionary.typeClass().name());
    } else if (shape == Shape.Basic.LONG) {
      name = "n";
    } else if (!of(shape).isPrimitive() && !shape.isUnknown()) {
      name = Identifiers.camel(shape.toString().toLowerCase(Locale.ROOT));
    }
    return new JavaVariable(of(shape), name.isEmpty() ? "value" : name);
  }

  public JavaVariable variable(Local local) {
    return variable(local.shape()).suggest(Identifiers.camel(local.name()));
  }

  /** The value for a place of some shape. Java itself boxes what goes into an {@code Object}. */
  public Expression convert(Value value, Shape shape) {
    if (value.equals(Value.HOLE) || shape.isErased()) {
      return zero(of(shape));
    } else if (shape.isUnknown()) {
      return value.boxed() != null ? value.boxed() : value.expression();
    } else if (value.shape().equals(shape)) {
      return value.expression();
    } else if (value.source() != null && Element.SHAPES.contains(shape)) {
      return value.source().read(shape);
    }
    Expression boxed = convert(value, Shape.Basic.OBJECT);
    return (value.shape().isUnknown() ? boxed : boxed.cast(ClassName.OBJECT)).cast(of(shape));
  }

  public static Expression zero(TypeName type) {
    if (!type.isPrimitive()) {
      return Expression.NULL;
    } else if (type.equals(TypeName.BOOLEAN)) {
      return Expression.FALSE;
    } else if (type.equals(TypeName.LONG)) {
      return Expression.literal("0L");
    }
    return type.equals(TypeName.INT) ? Expression.literal(0) : Expression.literal(0).cast(type);
  }
}
