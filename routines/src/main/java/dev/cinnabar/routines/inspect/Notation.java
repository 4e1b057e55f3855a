package dev.cinnabar.routines.inspect;

import dev.cinnabar.frontend.type.Type;
import dev.cinnabar.routines.form.Constant;
import dev.cinnabar.routines.form.Operation;
import dev.cinnabar.routines.form.Shape;
import dev.cinnabar.routines.form.Tag;
import java.util.Locale;
import java.util.stream.Collectors;

/** How a printed routine writes its operations, tags, shapes and constants. */
final class Notation
    implements Operation.Visitor<String>, Tag.Visitor<String>, Shape.Visitor<String> {
  private static final int CONSTANT_SIZE_LIMIT = 100;
  private static final Notation VISITOR = new Notation();

  private Notation() {}

  static String of(Operation operation) {
    return operation.accept(VISITOR);
  }

  static String of(Tag tag) {
    return tag.accept(VISITOR);
  }

  static String of(Shape shape) {
    return shape.accept(VISITOR);
  }

  static String of(Constant constant) {
    if (constant.size() > CONSTANT_SIZE_LIMIT) {
      return of(constant.tag()) + "(... " + constant.size() + " tags)";
    }
    String arguments =
        constant.arguments().stream().map(Notation::of).collect(Collectors.joining(", "));
    return of(constant.tag()) + (arguments.isEmpty() ? "" : "(" + arguments + ")");
  }

  @Override
  public String visit(Operation.Simple simple) {
    return lowerCase(simple);
  }

  @Override
  public String visit(Operation.Build build) {
    return "build " + of(build.tag());
  }

  @Override
  public String visit(Operation.Field field) {
    return "field " + field.index() + " of " + of(field.tag());
  }

  @Override
  public String visit(Operation.Is test) {
    return "is " + of(test.tag());
  }

  @Override
  public String visit(Operation.Fill fill) {
    return "fill " + fill.index() + " of " + of(fill.tag());
  }

  @Override
  public String visit(Operation.Update update) {
    return "update " + update.fields() + " of " + of(update.tag());
  }

  @Override
  public String visit(Operation.Compute compute) {
    return compute.type() + " " + lowerCase(compute.operator());
  }

  @Override
  public String visit(Operation.Call call) {
    return call.callee().id().toString();
  }

  @Override
  public String visit(Operation.CallClosure call) {
    return "call";
  }

  @Override
  public String visit(Operation.Dispatch dispatch) {
    return "dispatch " + dispatch.slot().id();
  }

  @Override
  public String visit(Operation.Mutable mutable) {
    return "mutable " + mutable.name();
  }

  @Override
  public String visit(Operation.Foreign foreign) {
    return "foreign";
  }

  @Override
  public String visit(Operation.Lookup lookup) {
    return "lookup";
  }

  @Override
  public String visit(Operation.Repeat repeat) {
    return repeat.links().stream()
        .map(
            link ->
                " linking output %d by field %d of %s"
                    .formatted(link.output(), link.field(), of(link.tag())))
        .collect(Collectors.joining(",", "repeat", ""));
  }

  @Override
  public String visit(Tag.Primitive primitive) {
    return primitive.literal().key();
  }

  @Override
  public String visit(Tag.Variant variant) {
    return variant.name();
  }

  @Override
  public String visit(Tag.Tuple tuple) {
    return "tuple";
  }

  @Override
  public String visit(Tag.Closure closure) {
    return "closure " + closure.target().id();
  }

  @Override
  public String visit(Tag.TypeOf type) {
    return "type " + (type.head() instanceof Type.Named named ? named.symbol() : type.head());
  }

  @Override
  public String visit(Tag.Instance instance) {
    return "instance " + instance.module() + "#" + instance.key();
  }

  @Override
  public String visit(Tag.Table table) {
    return "table";
  }

  @Override
  public String visit(Tag.Blank blank) {
    return lowerCase(blank);
  }

  @Override
  public String visit(Shape.Basic basic) {
    return lowerCase(basic);
  }

  @Override
  public String visit(Shape.Union union) {
    return union.type().name();
  }

  @Override
  public String visit(Shape.Dictionary dictionary) {
    return "dictionary " + dictionary.typeClass().name();
  }

  @Override
  public String visit(Shape.Generic generic) {
    return generic.variable();
  }

  private static String lowerCase(Enum<?> constant) {
    return constant.name().toLowerCase(Locale.ROOT);
  }
}
