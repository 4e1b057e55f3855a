package dev.cinnabar.codegen.control;

import com.palantir.javapoet.TypeName;
import dev.cinnabar.codegen.layout.Arithmetic;
import dev.cinnabar.codegen.layout.Element;
import dev.cinnabar.codegen.layout.Value;
import dev.cinnabar.codegen.names.RuntimeClasses;
import dev.cinnabar.codegen.tree.Expression;
import dev.cinnabar.codegen.tree.JavaVariable;
import dev.cinnabar.codegen.tree.Statement;
import dev.cinnabar.frontend.declaration.ModuleStorage;
import dev.cinnabar.routines.form.Constant;
import dev.cinnabar.routines.form.Operand;
import dev.cinnabar.routines.form.Operation;
import dev.cinnabar.routines.form.Operator;
import dev.cinnabar.routines.form.Shape;
import dev.cinnabar.routines.form.Step;
import dev.cinnabar.routines.form.Tag;
import java.util.ArrayList;
import java.util.List;

/**
 * Generates one operation that does not backtrack, falling through if it succeeds. A visit gives
 * the statements so far.
 */
final class AtomicStep implements Operation.Visitor<List<Statement>> {
  private final Step.Apply apply;
  private final List<Operand> inputs;
  private final Operations operations;
  private final Scope scope;
  private final Target target;
  private final Exits exits;
  private final List<Statement> out;

  AtomicStep(
      Step.Apply apply, Operations operations, Scope scope, Exits exits, List<Statement> out) {
    this.apply = apply;
    this.inputs = apply.reads();
    this.operations = operations;
    this.scope = scope;
    this.target = scope.target();
    this.exits = exits;
    this.out = out;
  }

  @Override
  public List<Statement> visit(Operation.Simple simple) {
    return switch (simple) {
      case MOVE -> bind(scope.read(inputs.get(0)));
      case ORDINAL -> defineInt(scope.read(inputs.get(0)).expression().invoke("ordinal"));
      case CONCATENATE ->
          define(new Value(Concatenation.of(inputs, scope.read(inputs)), Shape.Basic.STRING));
      case SAME -> require(isSame());
      case UNIFY -> require(byTypeInfo("equal"));
      case COMPARE -> defineInt(byTypeInfo("compare"));
      case COMPARE_REPRESENTATIONS ->
          defineInt(
              Expression.call(RuntimeClasses.STRUCTURE, "compareRepresentations", boxed(inputs))
                  .acting()
                  .at(apply.position()));
      case RAISE -> raise(scope.read(inputs.get(0), Shape.Basic.STRING));
    };
  }

  @Override
  public List<Statement> visit(Operation.Build build) {
    Expression built =
        build.tag() instanceof Tag.Closure closure
            ? MethodBody.closure(scope, closure, inputs)
            : target.layout().build(build.tag(), scope.read(inputs));
    return define(new Value(built, build.tag().shape()));
  }

  @Override
  public List<Statement> visit(Operation.Field field) {
    Expression cell = scope.cell(inputs.get(0), field.tag(), out);
    return bind(target.layout().field(field.tag(), cell, field.index()));
  }

  @Override
  public List<Statement> visit(Operation.Is test) {
    return require(target.layout().test(test.tag(), scope.inspect(inputs.get(0))));
  }

  @Override
  public List<Statement> visit(Operation.Fill fill) {
    Expression cell = scope.cell(inputs.get(0), fill.tag(), out);
    return store(target.layout().hole(fill.tag(), cell, fill.index()), inputs.get(1));
  }

  @Override
  public List<Statement> visit(Operation.Update update) {
    Expression cell = scope.cell(inputs.get(0), update.tag(), out);
    if (cell instanceof JavaVariable variable) {
      // The name of the new value would mislead where the cell still holds the old one.
      variable.suggest(variable.preferredName());
    }
    int element = update.fields().indexOf(target.layout().element(update.tag()));
    if (element >= 0) {
      JavaVariable holder = target.types().variable(update.tag().shape()).pin();
      Value head = scope.read(inputs.get(1 + element));
      out.add(
          new Statement.Declare(
              holder, new Element((Tag.Variant) update.tag(), cell).replace(head, target.types())));
      scope.noteOverwrite(Overwrites.Reach.ELEMENTS);
      cell = holder;
    }
    for (int index = 0; index < update.fields().size(); index++) {
      Operand value = inputs.get(1 + index);
      if (index != element && !value.equals(Constant.HOLE)) {
        store(target.layout().hole(update.tag(), cell, update.fields().get(index)), value);
        scope.noteOverwrite(Overwrites.Reach.FIELDS);
      }
    }
    return bind(new Value(cell, update.tag().shape()));
  }

  @Override
  public List<Statement> visit(Operation.Compute compute) {
    Operator operator = compute.operator();
    Shape shape = target.shapes().of(compute.type());
    if (operator == Operator.WIDEN) {
      scope.alias(apply.binds().get(0), Value.widened(scope.read(inputs.get(0), shape)));
      return out;
    } else if (operator == Operator.NARROW) {
      return defineInt(scope.read(inputs.get(0), shape).cast(TypeName.INT));
    }
    boolean isShift = operator == Operator.SHIFT_LEFT || operator == Operator.SHIFT_RIGHT;
    List<Expression> operands = new ArrayList<>();
    for (Operand input : inputs) {
      operands.add(scope.read(input, isShift && !operands.isEmpty() ? Shape.Basic.LONG : shape));
    }
    Expression result = Arithmetic.apply(compute, shape, operands).at(apply.position());
    if (operator.isTest()) {
      return require(result);
    }
    return operator == Operator.COMPARE ? defineInt(result) : define(new Value(result, shape));
  }

  @Override
  public List<Statement> visit(Operation.Call call) {
    return call();
  }

  @Override
  public List<Statement> visit(Operation.CallClosure call) {
    return call();
  }

  @Override
  public List<Statement> visit(Operation.Dispatch dispatch) {
    return call();
  }

  @Override
  public List<Statement> visit(Operation.Mutable mutable) {
    ModuleStorage.Mutable declared = target.mutable(mutable.name());
    Expression field =
        Expression.staticField(
            target.names().stateClass(target.module()), target.fieldOf(declared));
    Shape shape = target.shapes().ofDeclared(declared.type());
    if (inputs.isEmpty()) {
      return define(
          declared.threadLocal()
              ? Value.object(field.invoke("get").acting())
              : new Value(field.acting(), shape));
    }
    return declared.threadLocal()
        ? add(new Statement.Evaluate(field.invoke("set", boxed(inputs)).acting()))
        : store(new Value(field, shape), inputs.get(0));
  }

  @Override
  public List<Statement> visit(Operation.Foreign foreign) {
    throw new IllegalStateException("foreign code is only part of its routine");
  }

  @Override
  public List<Statement> visit(Operation.Lookup lookup) {
    return call();
  }

  @Override
  public List<Statement> visit(Operation.Repeat repeat) {
    throw new IllegalStateException("a loop goes on after its jump");
  }

  private List<Statement> call() {
    operations.call(apply, exits, out);
    return out;
  }

  private List<Statement> add(Statement statement) {
    out.add(statement);
    return out;
  }

  private List<Statement> require(Expression test) {
    return add(Statement.when(test.negate(), exits.fail()));
  }

  private List<Statement> raise(Expression text) {
    return add(
        new Statement.Throw(
            Expression.create(RuntimeClasses.SOFTWARE_ERROR, List.of(text)).at(apply.position())));
  }

  private List<Statement> bind(Value value) {
    scope.bind(apply.binds().get(0), value, out);
    return out;
  }

  private List<Statement> define(Value value) {
    scope.define(apply.binds().get(0), value, out);
    return out;
  }

  private List<Statement> defineInt(Expression number) {
    return define(new Value(number, Shape.Basic.INT));
  }

  private List<Statement> store(Value place, Operand value) {
    return place.shape().isErased()
        ? out
        : add(new Statement.Assign(place.expression(), scope.read(value, place.shape())));
  }

  private Expression isSame() {
    Value left = scope.inspect(inputs.get(0));
    Expression right = target.types().convert(scope.inspect(inputs.get(1)), left.shape());
    Expression same = left.expression().binary("==", right);
    for (Operand type : inputs.subList(2, inputs.size())) {
      same = same.binary("&&", scope.read(type, Shape.Basic.TYPE_INFO).invoke("isReflexive"));
    }
    return same;
  }

  private Expression byTypeInfo(String method) {
    return scope
        .read(inputs.get(0), Shape.Basic.TYPE_INFO)
        .invoke(method, boxed(inputs.subList(1, inputs.size())))
        .acting()
        .at(apply.position());
  }

  private List<Expression> boxed(List<Operand> operands) {
    return operands.stream().map(each -> scope.read(each, Shape.Basic.OBJECT)).toList();
  }
}
