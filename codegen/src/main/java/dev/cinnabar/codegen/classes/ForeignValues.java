package dev.cinnabar.codegen.classes;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.TypeName;
import dev.cinnabar.codegen.control.Target;
import dev.cinnabar.codegen.layout.JavaTypes;
import dev.cinnabar.codegen.layout.Value;
import dev.cinnabar.codegen.names.RuntimeClasses;
import dev.cinnabar.codegen.tree.Expression;
import dev.cinnabar.frontend.type.Type;
import dev.cinnabar.routines.form.ForeignVariable;
import dev.cinnabar.routines.form.Shape;
import java.util.List;

/** How foreign code sees each argument: its Java type, and the conversions both ways. */
record ForeignValues(Target target) {
  private static final ClassName FORMS = RuntimeClasses.named("ForeignForms");

  private static final ClassName BITS = ClassName.get("dev.cinnabar.library.internal.jdk", "Bits");

  String typeOf(ForeignVariable variable, Shape shape) {
    return variable.javaType().isEmpty()
        ? target.types().of(shape).toString()
        : variable.javaType();
  }

  /** What an output holds until foreign code sets it. */
  Expression initial(ForeignVariable variable, Shape shape) {
    return switch (variable.passing()) {
      case NARROWED, NARROWED_UNSIGNED -> Expression.literal(0);
      case CONVERTED, BITMAP -> Expression.NULL;
      case UNCHANGED, OPAQUE -> JavaTypes.zero(target.types().of(shape));
    };
  }

  Expression toForeign(ForeignVariable variable, Shape shape, Value value) {
    Expression held = target.types().convert(value, shape);
    return switch (variable.passing()) {
      case UNCHANGED -> held;
      case NARROWED -> Expression.call(RuntimeClasses.FOREIGN_TYPE, "narrow", held);
      case NARROWED_UNSIGNED ->
          Expression.call(RuntimeClasses.FOREIGN_TYPE, "narrowUnsigned", held);
      case CONVERTED -> Expression.call(FORMS, "toForeign", typeInfo(variable.type()), held);
      case BITMAP -> Expression.call(BITS, "toForeign", held);
      case OPAQUE ->
          Expression.of(
              Expression.Form.PREFIX,
              "(" + variable.javaType() + ") ",
              null,
              List.of(Expression.call(RuntimeClasses.FOREIGN_TYPE, "unwrap", held)));
    };
  }

  Value fromForeign(ForeignVariable variable, Shape shape, Expression value) {
    return switch (variable.passing()) {
      case NARROWED -> new Value(value.cast(TypeName.LONG), shape);
      case NARROWED_UNSIGNED ->
          new Value(Expression.call(TypeName.INT.box(), "toUnsignedLong", value), shape);
      case CONVERTED ->
          Value.object(Expression.call(FORMS, "fromForeign", typeInfo(variable.type()), value));
      case BITMAP -> Value.object(Expression.call(BITS, "fromForeign", value));
      case UNCHANGED, OPAQUE ->
          new Value(
              shape.isUnknown()
                  ? Expression.call(RuntimeClasses.FOREIGN_TYPE, "wrap", value)
                  : value,
              shape);
    };
  }

  /** The values of a type variable pass unchanged, as those of Java's objects do. */
  private Expression typeInfo(Type type) {
    return type instanceof Type.Variable
        ? Expression.staticField(RuntimeClasses.named("Boundary"), "JAVA_OBJECT")
        : target.layout().typeInfo(type, type.arguments().stream().map(this::typeInfo).toList());
  }
}
