package dev.cinnabar.routines.inspect;

import dev.cinnabar.routines.form.Constant;
import dev.cinnabar.routines.form.Local;
import dev.cinnabar.routines.form.Operand;
import dev.cinnabar.routines.form.Routine;
import dev.cinnabar.routines.form.Step;
import dev.cinnabar.routines.module.LoweredModule;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;

/** Shows routines as text, for {@code --dump-after} and for tests. */
public final class RoutinePrinter implements Step.Visitor<RoutinePrinter> {
  public static String print(LoweredModule module) {
    return module.routines().stream().map(RoutinePrinter::print).collect(Collectors.joining("\n"));
  }

  public static String print(Routine routine) {
    RoutinePrinter printer = new RoutinePrinter(routine);
    String heading =
        "%s(%s) -> (%s) is %s"
            .formatted(
                routine.id(),
                printer.parameters(routine.inputs()),
                printer.parameters(routine.outputs()),
                routine.header().outcome());
    String traits =
        routine.traits().stream()
            .sorted()
            .map(trait -> ", " + trait.name().toLowerCase(Locale.ROOT))
            .collect(Collectors.joining());
    return printer.section(heading + traits, routine.body()).text.toString();
  }

  private final StringBuilder text = new StringBuilder();

  /** The optimiser lends names to the places where a local is read. It is shown with one only. */
  private final Map<Local, Local> named = new HashMap<>();

  private int depth;

  private RoutinePrinter(Routine routine) {
    routine.inputs().forEach(this::noteName);
    routine.outputs().forEach(this::noteName);
    routine
        .body()
        .forEach(
            step -> {
              step.reads().forEach(this::noteName);
              step.binds().forEach(this::noteName);
            });
  }

  private void noteName(Operand operand) {
    if (operand instanceof Local local && !local.name().isEmpty()) {
      named.putIfAbsent(local, local);
    }
  }

  private String operand(Operand operand) {
    return operand instanceof Local local
        ? named.getOrDefault(local, local).toString()
        : Notation.of((Constant) operand);
  }

  private RoutinePrinter line(String line) {
    text.append("  ".repeat(depth)).append(line).append('\n');
    return this;
  }

  private RoutinePrinter section(String title, Step body) {
    line(title);
    depth++;
    body.accept(this);
    depth--;
    return this;
  }

  @Override
  public RoutinePrinter visit(Step.Apply apply) {
    String outputs = apply.binds().isEmpty() ? "" : join(apply.binds(), this::operand) + " := ";
    return line(
        outputs + Notation.of(apply.operation()) + "(" + join(apply.reads(), this::operand) + ")");
  }

  @Override
  public RoutinePrinter visit(Step.Sequence sequence) {
    sequence.children().forEach(child -> child.accept(this));
    return sequence.children().isEmpty() ? line("succeed") : this;
  }

  @Override
  public RoutinePrinter visit(Step.Choice choice) {
    String title = "either";
    for (Step alternative : choice.children()) {
      section(title, alternative);
      title = "or";
    }
    return choice.children().isEmpty() ? line("fail") : this;
  }

  @Override
  public RoutinePrinter visit(Step.If branch) {
    return section("if", branch.condition())
        .section("then", branch.then())
        .section("else", branch.otherwise());
  }

  @Override
  public RoutinePrinter visit(Step.Switch selection) {
    line("switch " + operand(selection.subject()));
    for (Step.Case each : selection.cases()) {
      section("case " + join(each.tags(), Notation::of), each.body());
    }
    return selection.otherwise() == null ? this : section("otherwise", selection.otherwise());
  }

  @Override
  public RoutinePrinter visit(Step.Commit commit) {
    return section("commit", commit.body());
  }

  @Override
  public RoutinePrinter visit(Step.Try guarded) {
    return section("try", guarded.attempt())
        .section("then", guarded.then())
        .section("else", guarded.otherwise())
        .section("catch " + operand(guarded.thrown()), guarded.handler());
  }

  private String parameters(List<Local> locals) {
    return join(locals, local -> operand(local) + ": " + Notation.of(local.shape()));
  }

  private static <T> String join(List<T> items, Function<T, String> show) {
    return items.stream().map(show).collect(Collectors.joining(", "));
  }
}
