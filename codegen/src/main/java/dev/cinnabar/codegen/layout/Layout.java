package dev.cinnabar.codegen.layout;

import com.palantir.javapoet.ClassName;
import dev.cinnabar.codegen.names.JavaNames;
import dev.cinnabar.codegen.names.RuntimeClasses;
import dev.cinnabar.codegen.tree.Expression;
import dev.cinnabar.frontend.declaration.Program;
import dev.cinnabar.frontend.symbol.Symbol;
import dev.cinnabar.frontend.type.Type;
import dev.cinnabar.routines.form.Shape;
import dev.cinnabar.routines.form.Shapes;
import dev.cinnabar.routines.form.Tag;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;

/** Builds, tests and takes apart the value of any tag but a closure's. */
public final class Layout {
  /** Up to this many cases, comparisons read better than a switch and run as fast. */
  private static final int COMPARISON_LIMIT = 3;

  private final Program program;
  private final Shapes shapes;
  private final JavaNames names;
  private final JavaTypes types;
  private final Map<Symbol, UnionLayout> unions = new HashMap<>();

  public Layout(Program program, Shapes shapes, JavaNames names, JavaTypes types) {
    this.program = program;
    this.shapes = shapes;
    this.names = names;
    this.types = types;
  }

  public UnionLayout union(Symbol type) {
    return unions.computeIfAbsent(
        type,
        key -> new UnionLayout(program.type(key).orElseThrow(), names.valueClass(key), shapes));
  }

  private UnionLayout.Cell cell(Tag.Variant tag) {
    return union(tag.type()).cells().get(tag.ordinal());
  }

  public Expression build(Tag tag, List<Value> fields) {
    return tag.accept(new Construction(this, names, types, fields));
  }

  /** The type_info of the outermost constructor of a type, applied to some arguments. */
  public Expression typeInfo(Type head, List<Expression> arguments) {
    Expression constructor;
    if (head instanceof Type.Named named) {
      constructor =
          program.type(named.symbol()).isPresent()
              ? descriptor(named.symbol())
              : Expression.staticField(
                  RuntimeClasses.TYPES, named.symbol().name().toUpperCase(Locale.ROOT));
    } else {
      String kind = head instanceof Type.HigherOrder closure ? closure.kind().toString() : "tuple";
      constructor =
          Expression.call(RuntimeClasses.TYPES, kind, Expression.literal(arguments.size()));
    }
    return arguments.isEmpty() ? constructor : constructor.invoke("of", arguments);
  }

  public Expression descriptor(Symbol type) {
    return Expression.staticField(names.descriptorClass(type), "INFO");
  }

  public Expression test(Tag tag, Value value) {
    Expression subject = types.convert(value, tag.shape());
    if (tag instanceof Tag.Variant variant) {
      return union(variant.type()).test(cell(variant), subject);
    } else if (tag instanceof Tag.Primitive primitive) {
      return Arithmetic.equal(tag.shape(), subject, Literals.of(primitive.literal()));
    }
    return Expression.TRUE;
  }

  /** The class that a value must be cast to before a field is read, unless it has that type. */
  public Optional<ClassName> subclass(Tag tag) {
    return tag instanceof Tag.Variant variant
            && union(variant.type()).style() != UnionLayout.Style.ONE_CLASS
        ? Optional.of(cell(variant).javaClass())
        : Optional.empty();
  }

  /** Reads a field of a value that has been cast to its {@link #subclass}. */
  public Value field(Tag tag, Expression value, int index) {
    if (tag instanceof Tag.Variant variant && union(variant.type()).element() == index) {
      Element element = new Element(variant, value);
      return new Value(element.read(Shape.Basic.OBJECT), Shape.Basic.OBJECT, null, element);
    }
    return hole(tag, value, index);
  }

  /** The position of the field of a tag that is an {@link Element}, or -1. */
  public int element(Tag tag) {
    return tag instanceof Tag.Variant variant ? union(variant.type()).element() : -1;
  }

  /** A field as the target of an assignment. A cell whose element was a hole holds it boxed. */
  public Value hole(Tag tag, Expression value, int index) {
    if (!(tag instanceof Tag.Variant variant)) {
      return Value.object(value.index(index));
    }
    UnionLayout union = union(variant.type());
    if (union.element() == index) {
      return Value.object(
          value.cast(Element.subclass(union.base(), Shape.Basic.OBJECT)).field(Element.FIELD));
    }
    UnionLayout.Field field = cell(variant).fields().get(index);
    return field.shape().isErased()
        ? Value.DUMMY
        : new Value(value.field(field.name()), field.shape());
  }

  /** What Java can switch on to choose among some tags, if that is possible and worthwhile. */
  public Optional<Expression> selector(List<Tag> tags, Value value) {
    Tag first = tags.get(0);
    Expression subject = types.convert(value, first.shape());
    if (tags.size() <= COMPARISON_LIMIT) {
      return Optional.empty();
    } else if (first instanceof Tag.Variant variant) {
      return switch (union(variant.type()).style()) {
        case ENUMERATION -> Optional.of(subject);
        case TAGGED -> Optional.of(subject.field(UnionLayout.TAG_FIELD));
        default -> Optional.empty();
      };
    } else if (!tags.stream().allMatch(tag -> Literals.canLabel(((Tag.Primitive) tag).literal()))) {
      return Optional.empty();
    }
    return Optional.of(
        first.shape() == Shape.Basic.LONG
            ? Expression.call(RuntimeClasses.SWITCHES, "narrow", subject)
            : subject);
  }

  /** The label of a tag in a switch on its {@link #selector}. */
  public Expression label(Tag tag) {
    return tag instanceof Tag.Variant variant
        ? union(variant.type()).ordinal(cell(variant))
        : Literals.label(((Tag.Primitive) tag).literal());
  }
}
