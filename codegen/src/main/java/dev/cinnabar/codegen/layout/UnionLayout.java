package dev.cinnabar.codegen.layout;

import com.palantir.javapoet.ClassName;
import dev.cinnabar.codegen.names.Identifiers;
import dev.cinnabar.codegen.names.NameTable;
import dev.cinnabar.codegen.tree.Expression;
import dev.cinnabar.frontend.declaration.Constructor;
import dev.cinnabar.frontend.declaration.TypeDefinition;
import dev.cinnabar.frontend.type.Type;
import dev.cinnabar.routines.form.Shape;
import dev.cinnabar.routines.form.Shapes;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;

/** The classes, constants and fields of one discriminated union. */
public final class UnionLayout {
  /** With more constructors than this, a switch on a field beats a chain of class tests. */
  private static final int CLASS_TEST_LIMIT = 4;

  /** With more constants than this, their fields would cost too much code to initialise. */
  private static final int NAMED_CONSTANT_LIMIT = 500;

  public static final String TAG_FIELD = "tag";
  public static final String CONSTANT_TABLE = "CONSTANTS";

  /** How a value's constructor is told. */
  public enum Style {
    /** The value is its ordinal. */
    ENUMERATION,
    /** One class serves the only constructor with fields, and any constant is an instance of it. */
    ONE_CLASS,
    /** Each constructor with fields has a subclass, which is its primary tag. */
    SUBCLASSES,
    /** As well as a subclass, there is a secondary tag in a field. */
    TAGGED
  }

  /** A field of a cell. An erased one takes no room. */
  public record Field(String name, Shape shape) {}

  /** A constructor. {@code constant} names its ordinal or its only value. */
  public record Cell(
      Constructor constructor, ClassName javaClass, String constant, List<Field> fields) {
    public boolean isConstant() {
      return fields.isEmpty();
    }

    public List<Shape> shapes() {
      return fields.stream().map(Field::shape).toList();
    }
  }

  private final ClassName base;
  private final Style style;
  private final List<Cell> cells = new ArrayList<>();
  private final long constantCount;
  private final int element;

  UnionLayout(TypeDefinition definition, ClassName base, Shapes shapes) {
    this.base = base;
    List<Constructor> constructors = definition.constructors();
    constantCount =
        constructors.stream().filter(each -> shapes.fieldShapes(each).isEmpty()).count();
    if (constantCount == constructors.size()) {
      style = Style.ENUMERATION;
    } else if (constantCount == constructors.size() - 1 && constantCount <= 1) {
      style = Style.ONE_CLASS;
    } else {
      style = constructors.size() > CLASS_TEST_LIMIT ? Style.TAGGED : Style.SUBCLASSES;
    }
    NameTable classNames = new NameTable(base.simpleName(), base.topLevelClassName().simpleName());
    NameTable constantNames = new NameTable(CONSTANT_TABLE, TAG_FIELD);
    for (Constructor constructor : constructors) {
      List<Field> fields = fields(constructor, shapes.fieldShapes(constructor));
      ClassName javaClass =
          fields.isEmpty() || style == Style.ONE_CLASS
              ? base
              : base.nestedClass(classNames.claim(Identifiers.pascal(constructor.name())));
      String constant = constantNames.claim(Identifiers.constant(constructor.name()));
      cells.add(new Cell(constructor, javaClass, constant, fields));
    }
    element = style == Style.ONE_CLASS ? findElement(new Shape.Union(definition.symbol())) : -1;
  }

  /** A cell has an element if it has one link, and one field of a parameter's type. */
  private int findElement(Shape own) {
    Cell cell = compound();
    List<Integer> parameters =
        IntStream.range(0, cell.constructor.arity())
            .filter(index -> cell.constructor.fields().get(index).type() instanceof Type.Variable)
            .boxed()
            .toList();
    boolean hidesNothing = cell.fields.size() == cell.constructor.arity();
    return hidesNothing && parameters.size() == 1 && Collections.frequency(cell.shapes(), own) == 1
        ? parameters.get(0)
        : -1;
  }

  private Cell compound() {
    return cells.stream().filter(cell -> !cell.isConstant()).findFirst().orElseThrow();
  }

  /** The position of the field that is an {@link Element}, or -1. */
  public int element() {
    return element;
  }

  /** The shapes of the only constructor's fields, in which an element takes no room. */
  public List<Shape> shapesBesideElement() {
    List<Shape> shapes = new ArrayList<>(compound().shapes());
    if (element >= 0) {
      shapes.set(element, Shape.Basic.ERASED);
    }
    return shapes;
  }

  private static List<Field> fields(Constructor constructor, List<Shape> shapes) {
    NameTable names = new NameTable(TAG_FIELD, "java", "dev");
    int hidden = shapes.size() - constructor.arity();
    List<Field> fields = new ArrayList<>();
    for (int index = 0; index < shapes.size(); index++) {
      String name =
          index < hidden ? "hidden" + (index + 1) : fieldName(constructor, index - hidden);
      fields.add(new Field(names.claim(name), shapes.get(index)));
    }
    return List.copyOf(fields);
  }

  private static String fieldName(Constructor constructor, int index) {
    String declared = constructor.fields().get(index).name();
    if (declared != null && !Identifiers.camel(declared).isEmpty()) {
      return Identifiers.camel(declared);
    } else if (constructor.name().equals("[|]") && constructor.arity() == 2) {
      return index == 0 ? "head" : "tail";
    }
    return "arg" + (index + 1);
  }

  public ClassName base() {
    return base;
  }

  public Style style() {
    return style;
  }

  public List<Cell> cells() {
    return cells;
  }

  public boolean hasConstantTable() {
    return style != Style.ENUMERATION && constantCount > NAMED_CONSTANT_LIMIT;
  }

  /** The name of the {@code int} constant for a constructor's ordinal. */
  public String ordinalName(Cell cell) {
    return style == Style.ENUMERATION ? cell.constant : "tag_" + cell.constant;
  }

  public Expression ordinal(Cell cell) {
    return Expression.staticField(base, ordinalName(cell));
  }

  /** The only value of a constructor without fields. */
  public Expression constant(Cell cell) {
    return hasConstantTable()
        ? Expression.staticField(base, CONSTANT_TABLE).index(cell.constructor.ordinal())
        : Expression.staticField(base, cell.constant);
  }

  Expression test(Cell cell, Expression value) {
    if (cells.size() == 1) {
      return Expression.TRUE;
    } else if (cell.isConstant()) {
      return value.binary("==", constant(cell));
    } else if (style == Style.ONE_CLASS) {
      return value.binary("!=", constant(cells.get(1 - cell.constructor.ordinal())));
    }
    return Expression.of(Expression.Form.INSTANCE_OF, "", cell.javaClass, List.of(value));
  }
}
