package dev.cinnabar.routines.inspect;

import dev.cinnabar.frontend.type.Type;
import dev.cinnabar.routines.form.Constant;
import dev.cinnabar.routines.form.Local;
import dev.cinnabar.routines.form.Operand;
import dev.cinnabar.routines.form.Operation;
import dev.cinnabar.routines.form.Routine;
import dev.cinnabar.routines.form.Shape;
import dev.cinnabar.routines.form.Step;
import dev.cinnabar.routines.form.Tag;
import dev.cinnabar.routines.module.LoweredModule;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.stream.Collectors;

/** Shows routines as text, for {@code --dump-after} and for tests. */
public final class RoutinePrinter {
  private static final int CONSTANT_SIZE_LIMIT = 100;

  public static String print(LoweredModule module) {
    return module.routines().stream().map(RoutinePrinter::print).collect(Collectors.joining("\n"));
  }

  public static String print(Routine routine) {
    RoutinePrinter printer = new RoutinePrinter();
    String outputs = parameters(routine.outputs());
    printer.line(
        0,
        "%s(%s) -> (%s) is %s"
            .formatted(
                routine.id(), parameters(routine.inputs()), outputs, routine.header().outcome()));
    printer.step(1, routine.body());
    return printer.text.toString();
  }

  private final StringBuilder text = new StringBuilder();

  private RoutinePrinter() {}

  private void line(int depth, String line) {
    text.append("  ".repeat(depth)).append(line).append('\n');
  }

  private void section(int depth, String title, Step body) {
    line(depth, title);
    step(depth + 1, body);
  }

  private void step(int depth, Step step) {
    if (step instanceof Step.Apply apply) {
      String outputs = step.binds().isEmpty() ? "" : join(step.binds(), Local::toString) + " := ";
      String inputs = join(step.reads(), RoutinePrinter::operand);
      line(depth, outputs + operation(apply.operation()) + "(" + inputs + ")");
    } else if (step.children().isEmpty()) {
      line(depth, step instanceof Step.Sequence ? "succeed" : "fail");
    } else if (step instanceof Step.Sequence) {
      step.children().forEach(child -> step(depth, child));
    } else if (step instanceof Step.Switch selection) {
      line(depth, "switch " + operand(selection.subject()));
      for (Step.Case each : selection.cases()) {
        section(depth, "case " + join(each.tags(), RoutinePrinter::tag), each.body());
      }
      if (selection.otherwise() != null) {
        section(depth, "otherwise", selection.otherwise());
      }
    } else {
      List<Step> children = step.children();
      for (int index = 0; index < children.size(); index++) {
        section(depth, title(step, index), children.get(index));
      }
    }
  }

  private static String title(Step step, int child) {
    if (step instanceof Step.If) {
      return List.of("if", "then", "else").get(child);
    } else if (step instanceof Step.Try guarded) {
      return List.of("try", "then", "else", "catch " + guarded.thrown()).get(child);
    } else if (step instanceof Step.Commit) {
      return "commit";
    }
    return child == 0 ? "either" : "or";
  }

  private static String operation(Operation operation) {
    if (operation instanceof Operation.Call call) {
      return call.callee().id().toString();
    } else if (operation instanceof Operation.Build build) {
      return "build " + tag(build.tag());
    } else if (operation instanceof Operation.Is test) {
      return "is " + tag(test.tag());
    } else if (operation instanceof Operation.Field field) {
      return "field " + field.index() + " of " + tag(field.tag());
    } else if (operation instanceof Operation.Fill fill) {
      return "fill " + fill.index() + " of " + tag(fill.tag());
    } else if (operation instanceof Operation.Compute compute) {
      return compute.type() + " " + lowerCase(compute.operator());
    } else if (operation instanceof Operation.Dispatch dispatch) {
      return "dispatch " + dispatch.slot().id();
    } else if (operation instanceof Operation.Mutable mutable) {
      return "mutable " + mutable.name();
    }
    return lowerCase(
        operation instanceof Operation.Simple ? operation : operation.getClass().getSimpleName());
  }

  private static String operand(Operand operand) {
    if (!(operand instanceof Constant constant)) {
      return operand.toString();
    } else if (constant.size() > CONSTANT_SIZE_LIMIT) {
      return tag(constant.tag()) + "(... " + constant.size() + " tags)";
    }
    String arguments = join(constant.arguments(), RoutinePrinter::operand);
    return tag(constant.tag()) + (arguments.isEmpty() ? "" : "(" + arguments + ")");
  }

  private static String tag(Tag tag) {
    if (tag instanceof Tag.Primitive primitive) {
      return primitive.literal().key();
    } else if (tag instanceof Tag.Variant variant) {
      return variant.name();
    } else if (tag instanceof Tag.Closure closure) {
      return "closure " + closure.target().id();
    } else if (tag instanceof Tag.TypeOf type) {
      return "type " + (type.head() instanceof Type.Named named ? named.symbol() : type.head());
    } else if (tag instanceof Tag.Instance instance) {
      return "instance " + instance.module() + "#" + instance.key();
    }
    return lowerCase(tag instanceof Tag.Blank ? tag : tag.getClass().getSimpleName());
  }

  private static String parameters(List<Local> locals) {
    return join(locals, local -> local + ": " + shape(local.shape()));
  }

  private static String shape(Shape shape) {
    if (shape instanceof Shape.Union union) {
      return union.type().name();
    } else if (shape instanceof Shape.Dictionary dictionary) {
      return "dictionary " + dictionary.typeClass().name();
    }
    return shape instanceof Shape.Generic generic ? generic.variable() : lowerCase(shape);
  }

  private static String lowerCase(Object name) {
    return name.toString().toLowerCase(Locale.ROOT);
  }

  private static <T> String join(List<T> items, Function<T, String> show) {
    return items.stream().map(show).collect(Collectors.joining(", "));
  }
}
