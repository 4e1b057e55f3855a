package dev.cinnabar.codegen.control;

import com.palantir.javapoet.TypeSpec;
import dev.cinnabar.codegen.layout.Value;
import dev.cinnabar.codegen.names.Identifiers;
import dev.cinnabar.codegen.names.JavaText;
import dev.cinnabar.codegen.tree.Expression;
import dev.cinnabar.codegen.tree.JavaVariable;
import dev.cinnabar.frontend.type.Literal;
import dev.cinnabar.routines.form.Constant;
import dev.cinnabar.routines.form.Tag;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import javax.lang.model.element.Modifier;

/**
 * The constants of a module. They live in small holder classes, so that a program builds only those
 * near the ones that it uses.
 */
public final class StaticData {
  private static final int FIELDS_IN_HOLDER = 24;

  /** A larger constant is packed into a string, which no limit on a method's size can touch. */
  private static final int CODE_SIZE_LIMIT = 100;

  private final Target target;
  private final Map<Constant, Expression> fields = new HashMap<>();
  private final List<TypeSpec.Builder> holders = new ArrayList<>();

  StaticData(Target target) {
    this.target = target;
  }

  public List<TypeSpec> holders() {
    return holders.stream().map(TypeSpec.Builder::build).toList();
  }

  Value valueOf(Constant constant) {
    if (!constant.tag().accept(new NeedsField(!constant.arguments().isEmpty()))) {
      return inline(constant);
    }
    Expression field = fields.get(constant);
    if (field == null) {
      field = declare(constant, target.types().convert(inline(constant), constant.shape()));
      fields.put(constant, field);
    }
    return new Value(field, constant.shape());
  }

  /** Says whether a constant would be made anew wherever it was written out. */
  private record NeedsField(boolean hasArguments) implements Tag.Visitor<Boolean> {
    @Override
    public Boolean visit(Tag.Primitive primitive) {
      return primitive.literal() instanceof Literal.StringValue string
          && !JavaText.fitsLiteral(string.value());
    }

    @Override
    public Boolean visit(Tag.Variant variant) {
      return hasArguments;
    }

    @Override
    public Boolean visit(Tag.Tuple tuple) {
      return true;
    }

    /** The JVM itself makes a lambda that captures nothing only once. */
    @Override
    public Boolean visit(Tag.Closure closure) {
      return false;
    }

    @Override
    public Boolean visit(Tag.TypeOf type) {
      return hasArguments;
    }

    @Override
    public Boolean visit(Tag.Instance instance) {
      return hasArguments;
    }

    @Override
    public Boolean visit(Tag.Table table) {
      return true;
    }

    @Override
    public Boolean visit(Tag.Blank blank) {
      return false;
    }
  }

  private Expression declare(Constant constant, Expression value) {
    if (fields.size() % FIELDS_IN_HOLDER == 0) {
      holders.add(
          TypeSpec.classBuilder("Constants" + (holders.size() + 1))
              .addModifiers(Modifier.STATIC, Modifier.FINAL));
    }
    JavaVariable example = target.types().variable(constant.shape());
    String name = Identifiers.constant(example.preferredName()) + "_" + (fields.size() + 1);
    holders
        .get(holders.size() - 1)
        .addField(target.methods().constant(example.type(), name, value));
    return Expression.staticField(
        target.names().nested(target.module(), "Constants" + holders.size()), name);
  }

  private Value inline(Constant constant) {
    Tag tag = constant.tag();
    if (tag instanceof Tag.Closure closure) {
      Expression lambda = MethodBody.closure(new Scope(target), closure, constant.arguments());
      return new Value(lambda, tag.shape());
    } else if (constant.size() > CODE_SIZE_LIMIT && ConstantPacker.canPack(constant)) {
      return Value.object(ConstantPacker.pack(constant, target.layout()));
    }
    List<Value> arguments = constant.arguments().stream().map(this::inline).toList();
    return new Value(target.layout().build(tag, arguments), tag.shape());
  }
}
