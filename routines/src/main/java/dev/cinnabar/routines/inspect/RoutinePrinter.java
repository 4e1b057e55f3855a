package dev.cinnabar.routines.inspect;

import dev.cinnabar.routines.form.Local;
import dev.cinnabar.routines.form.Routine;
import dev.cinnabar.routines.form.Step;
import dev.cinnabar.routines.module.LoweredModule;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.stream.Collectors;

/** Shows routines as text, for {@code --dump-after} and for tests. */
public final class RoutinePrinter implements Step.Visitor<RoutinePrinter> {
  public static String print(LoweredModule module) {
    return module.routines().stream().map(RoutinePrinter::print).collect(Collectors.joining("\n"));
  }

  public static String print(Routine routine) {
    String heading =
        "%s(%s) -> (%s) is %s"
            .formatted(
                routine.id(),
                parameters(routine.inputs()),
                parameters(routine.outputs()),
                routine.header().outcome());
    String traits =
        routine.traits().stream()
            .sorted()
            .map(trait -> ", " + trait.name().toLowerCase(Locale.ROOT))
            .collect(Collectors.joining());
    return new RoutinePrinter().section(heading + traits, routine.body()).text.toString();
  }

  private final StringBuilder text = new StringBuilder();
  private int depth;

  private RoutinePrinter() {}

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
    String outputs = apply.binds().isEmpty() ? "" : join(apply.binds(), Local::toString) + " := ";
    return line(
        outputs + Spelling.of(apply.operation()) + "(" + join(apply.reads(), Spelling::of) + ")");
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
    line("switch " + Spelling.of(selection.subject()));
    for (Step.Case each : selection.cases()) {
      section("case " + join(each.tags(), Spelling::of), each.body());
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
        .section("catch " + guarded.thrown(), guarded.handler());
  }

  private static String parameters(List<Local> locals) {
    return join(locals, local -> local + ": " + Spelling.of(local.shape()));
  }

  private static <T> String join(List<T> items, Function<T, String> show) {
    return items.stream().map(show).collect(Collectors.joining(", "));
  }
}
