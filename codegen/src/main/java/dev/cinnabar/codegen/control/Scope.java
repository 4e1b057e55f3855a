package dev.cinnabar.codegen.control;

import static java.util.Objects.requireNonNull;

import com.palantir.javapoet.ClassName;
import dev.cinnabar.codegen.layout.Carriers;
import dev.cinnabar.codegen.layout.Element;
import dev.cinnabar.codegen.layout.JavaTypes;
import dev.cinnabar.codegen.layout.Value;
import dev.cinnabar.codegen.names.Identifiers;
import dev.cinnabar.codegen.tree.Expression;
import dev.cinnabar.codegen.tree.JavaVariable;
import dev.cinnabar.codegen.tree.Statement;
import dev.cinnabar.routines.form.Constant;
import dev.cinnabar.routines.form.Local;
import dev.cinnabar.routines.form.Operand;
import dev.cinnabar.routines.form.Shape;
import dev.cinnabar.routines.form.Tag;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** What each local stands for in Java, at the point that generation has reached. */
final class Scope {
  /** A variable that holds a value cast to the class of its constructor. */
  private record Narrowing(Expression value, JavaVariable cell, @Nullable Narrowing outer) {}

  /** A value, with the number of overwrites that came before it. */
  private record Binding(Value value, int time) {}

  private final Target target;
  private final JavaTypes types;

  /** A path binds a local before it reads it, so what another path left here does no harm. */
  private final Map<Local, Binding> values = new HashMap<>();

  private final Set<Expression> exactlyTyped = new HashSet<>();
  private @Nullable Narrowing narrowings;
  private @Nullable Expression carrier;
  private final Map<JavaVariable, Expression> initialisers = new HashMap<>();
  private int overwrites;
  private int lastOverwriteOfElements;

  Scope(Target target) {
    this.target = target;
    this.types = target.types();
  }

  Target target() {
    return target;
  }

  Value read(Operand operand) {
    if (operand instanceof Constant constant) {
      return target.staticData().valueOf(constant);
    }
    Local local = (Local) operand;
    if (local.shape().isErased()) {
      return Value.DUMMY;
    }
    Binding binding = requireNonNull(values.get(local), () -> local + " is not bound");
    lendName(local, binding.value);
    return binding.time == overwrites ? binding.value : fromBeforeOverwrite(binding);
  }

  /** Notes that the statement just made can change cells. */
  void noteOverwrite(Overwrites.Reach reach) {
    if (reach != Overwrites.Reach.NOTHING) {
      overwrites++;
    }
    if (reach == Overwrites.Reach.ELEMENTS) {
      lastOverwriteOfElements = overwrites;
    }
  }

  /**
   * What was read from a cell must not be read again, or moved, after the cell may have changed.
   */
  private Value fromBeforeOverwrite(Binding binding) {
    Value value = binding.value;
    Element source = binding.time < lastOverwriteOfElements ? null : value.source();
    pinReads(value.expression());
    if (source != null) {
      pinReads(source.cell());
    }
    return new Value(value.expression(), value.shape(), null, source);
  }

  /**
   * Keeps in their places the variables behind a value that read cells. The others may still move.
   */
  private void pinReads(Expression expression) {
    if (expression instanceof JavaVariable variable) {
      Expression initialiser = initialisers.remove(variable);
      if (initialiser != null && readsCell(initialiser)) {
        variable.pin();
      } else if (initialiser != null) {
        pinReads(initialiser);
      }
    }
    expression.operands().forEach(this::pinReads);
  }

  private static boolean readsCell(Expression expression) {
    return expression.is(Expression.Form.FIELD)
        || expression.is(Expression.Form.INDEX)
        || expression.is(Expression.Form.METHOD)
        || expression instanceof Expression.Lambda
        || expression.operands().stream().anyMatch(Scope::readsCell);
  }

  private void put(Local local, Value value) {
    values.put(local, new Binding(value, overwrites));
  }

  private static void lendName(Local local, Value value) {
    if (value.expression() instanceof JavaVariable variable && !variable.hasUserName()) {
      variable.suggest(Identifiers.camel(local.name()));
    }
  }

  List<Value> read(List<? extends Operand> operands) {
    return operands.stream().map(this::read).toList();
  }

  Expression read(Operand operand, Shape shape) {
    return types.convert(read(operand), shape);
  }

  /** Binds a local to a value that may be evaluated any number of times. */
  void bind(Local local, Value value, List<Statement> out) {
    Shape shape = local.shape();
    if (shape.isErased()) {
      return;
    }
    boolean fits = shape.isUnknown() || shape.equals(value.shape());
    Expression expression = value.expression();
    if (fits && expression.operands().isEmpty()) {
      lendName(local, value);
      put(local, value);
    } else if (fits) {
      put(local, value.in(declare(local, value, out)));
    } else {
      Value converted = new Value(types.convert(value, shape), shape);
      put(local, value.convertedIn(declare(local, converted, out), shape));
    }
  }

  void bind(List<Local> locals, List<Value> given, List<Statement> out) {
    for (int index = 0; index < locals.size(); index++) {
      bind(locals.get(index), given.get(index), out);
    }
  }

  /** Binds a local to an expression that is too plain to need a variable. */
  void alias(Local local, Value value) {
    put(local, value);
  }

  /** Binds a local to an output of a call, which may be in a slot that can be read only once. */
  void receive(Local local, Value output, List<Statement> out) {
    if (output.expression().hasEffect()) {
      define(local, output, out);
    } else {
      bind(local, output, out);
    }
  }

  /** Binds a local to a value that must be evaluated once. */
  void define(Local local, Value value, List<Statement> out) {
    JavaVariable variable = declare(local, value, out);
    // Java refuses to test a new object for any class but its own.
    if (value.expression() instanceof Expression.Compound made && made.is(Expression.Form.NEW)) {
      exactlyTyped.add(variable);
    }
    bind(local, new Value(variable, value.shape()), out);
  }

  /** Reads a value whose constructor is about to be tested or assumed. */
  Value inspect(Operand operand) {
    Value value = read(operand);
    if (exactlyTyped.contains(value.expression())) {
      ((JavaVariable) value.expression()).pin();
    }
    return value;
  }

  private JavaVariable declare(Local local, Value value, List<Statement> out) {
    JavaVariable variable = types.variable(value.shape()).suggest(Identifiers.camel(local.name()));
    out.add(new Statement.Declare(variable, value.expression()));
    initialisers.put(variable, value.expression());
    return variable;
  }

  /** A value that has the tag, in the type that has its fields. */
  Expression cell(Operand owner, Tag tag, List<Statement> out) {
    Expression value = types.convert(inspect(owner), tag.shape());
    return target.layout().subclass(tag).map(type -> narrow(value, type, out)).orElse(value);
  }

  private Expression narrow(Expression value, ClassName subclass, List<Statement> out) {
    for (Narrowing each = narrowings; each != null; each = each.outer) {
      if (each.value.equals(value) && each.cell.type().equals(subclass)) {
        return each.cell;
      }
    }
    JavaVariable cell = new JavaVariable(subclass, Identifiers.camel(subclass.simpleName())).pin();
    out.add(new Statement.Declare(cell, value.cast(subclass)));
    narrowings = new Narrowing(value, cell, narrowings);
    return cell;
  }

  /** Generates a list of statements, whose variables are out of scope after it. */
  List<Statement> block(Consumer<List<Statement>> generate) {
    Narrowing outer = narrowings;
    Expression outerCarrier = carrier;
    List<Statement> statements = new ArrayList<>();
    generate.accept(statements);
    narrowings = outer;
    carrier = outerCarrier;
    return statements;
  }

  /** A table can keep a continuation for another thread to run, so it never captures a carrier. */
  List<Statement> lambda(Consumer<List<Statement>> generate) {
    return block(
        out -> {
          carrier = null;
          generate.accept(out);
        });
  }

  /** Lets the method's calls use the carrier of outputs that it was given. */
  void share(Expression given) {
    carrier = given;
  }

  /** The carrier of outputs for a call, which is made here if none is at hand. */
  Expression carrier(List<Statement> out) {
    if (carrier == null) {
      JavaVariable made = Carriers.carrier();
      out.add(new Statement.Declare(made, Carriers.newCarrier()));
      carrier = made;
    }
    return carrier;
  }
}
