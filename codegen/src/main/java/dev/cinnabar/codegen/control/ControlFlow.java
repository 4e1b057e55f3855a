package dev.cinnabar.codegen.control;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.TypeName;
import dev.cinnabar.codegen.layout.Convention;
import dev.cinnabar.codegen.layout.JavaTypes;
import dev.cinnabar.codegen.layout.Layout;
import dev.cinnabar.codegen.layout.Value;
import dev.cinnabar.codegen.tree.Expression;
import dev.cinnabar.codegen.tree.JavaVariable;
import dev.cinnabar.codegen.tree.Label;
import dev.cinnabar.codegen.tree.Statement;
import dev.cinnabar.routines.form.Local;
import dev.cinnabar.routines.form.Operation;
import dev.cinnabar.routines.form.Step;
import dev.cinnabar.routines.form.Tag;
import dev.cinnabar.routines.walk.DataFlow;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * Generates compound steps. {@code finish} ends every path, by a successor or an exit; {@code pass}
 * takes a step that does not backtrack, and falls through when it succeeds.
 */
final class ControlFlow {
  private final Scope scope;
  private final DataFlow flow;
  private final TailCallLoop loop;
  private final Operations operations;
  private final JavaTypes types;

  ControlFlow(Scope scope, DataFlow flow, TailCallLoop loop) {
    this.scope = scope;
    this.flow = flow;
    this.loop = loop;
    this.operations = new Operations(scope);
    this.types = scope.target().types();
  }

  void finish(Step step, Successor successor, Exits exits, List<Statement> out) {
    List<Step> steps = step.asSequence();
    int end = steps.size();
    Successor next = successor;
    while (end > 0
        && !(next.action() instanceof Successor.Inline)
        && steps.get(end - 1) instanceof Step.Apply move
        && move.operation() == Operation.Simple.MOVE) {
      next = next.before(move);
      end--;
    }
    for (int index = 0; index < end - 1; index++) {
      if (steps.get(index).outcome().backtracks()) {
        Step rest = Step.sequence(steps.subList(index + 1, steps.size()));
        Exits inside = exits.before(rest);
        search(steps.get(index), (at, inner) -> finish(rest, successor, at, inner), inside, out);
        return;
      }
      pass(steps.get(index), exits, out);
    }
    if (end == 0) {
      operations.succeed(next, exits, out);
    } else {
      steps.get(end - 1).accept(new LastStep(next, exits, out));
    }
  }

  private List<Statement> finished(Step step, Successor successor, Exits exits) {
    return scope.block(out -> finish(step, successor, exits, out));
  }

  /** Generates the last step of a path, and its successor. A visit gives the path's statements. */
  private final class LastStep implements Step.Visitor<List<Statement>> {
    private final Successor successor;
    private final Exits exits;
    private final List<Statement> out;

    LastStep(Successor successor, Exits exits, List<Statement> out) {
      this.successor = successor;
      this.exits = exits;
      this.out = out;
    }

    @Override
    public List<Statement> visit(Step.Apply apply) {
      if (apply.operation() instanceof Operation.Repeat repeat) {
        loop.repeat(repeat, scope.read(apply.reads()), out);
      } else if (apply.outcome().backtracks() && loop.isTailSearch(apply, exits)) {
        loop.restart(operations.searchArguments(apply, successor, out), out);
      } else {
        operations.finish(apply, successor, exits, out);
      }
      return out;
    }

    @Override
    public List<Statement> visit(Step.Sequence sequence) {
      finish(sequence, successor, exits, out);
      return out;
    }

    @Override
    public List<Statement> visit(Step.Choice choice) {
      List<Step> alternatives = choice.children();
      for (int index = 0; index < alternatives.size() - 1; index++) {
        Label label = new Label("alternative");
        out.add(
            new Statement.Block(
                label, finished(alternatives.get(index), successor, exits.failingTo(label))));
      }
      if (alternatives.isEmpty()) {
        out.add(exits.fail());
      } else {
        finish(alternatives.get(alternatives.size() - 1), successor, exits, out);
      }
      return out;
    }

    @Override
    public List<Statement> visit(Step.If branch) {
      ifThenElse(branch, successor, exits, out);
      return out;
    }

    @Override
    public List<Statement> visit(Step.Switch selection) {
      select(selection, successor, exits, out);
      return out;
    }

    @Override
    public List<Statement> visit(Step.Commit commit) {
      pass(commit, exits, out);
      operations.succeed(successor.after(commit), exits, out);
      return out;
    }

    @Override
    public List<Statement> visit(Step.Try guarded) {
      guard(guarded, successor, exits, out);
      return out;
    }
  }

  private void pass(Step step, Exits exits, List<Statement> out) {
    if (step instanceof Step.Apply apply) {
      operations.pass(apply, exits, out);
    } else if (step instanceof Step.Sequence) {
      step.children().forEach(child -> pass(child, exits, out));
    } else if (step instanceof Step.Commit commit) {
      // A solution may be found inside a lambda, so it leaves as a stopped search does.
      Label label = new Label("found");
      Exits inner = new Exits(exits.fail(), new Statement.Break(label));
      join(step, label, Exits::stop, (next, body) -> finish(commit.body(), next, inner, body), out);
    } else {
      Label label = new Label("done");
      Function<Exits, Statement> leave = at -> new Statement.Break(label);
      join(step, label, leave, (next, body) -> finish(step, next, exits, body), out);
    }
  }

  /** Adds a block whose successful paths store the step's outputs in variables and leave it. */
  private void join(
      Step step,
      Label label,
      Function<Exits, Statement> leave,
      BiConsumer<Successor, List<Statement>> generate,
      List<Statement> out) {
    List<Local> outputs = flow.outputsOf(step);
    List<JavaVariable> variables = outputs.stream().map(types::variable).toList();
    variables.forEach(variable -> out.add(new Statement.Declare(variable, null)));
    Successor.Action store =
        (values, at, path) -> {
          for (int index = 0; index < outputs.size(); index++) {
            Expression value = types.convert(values.get(index), outputs.get(index).shape());
            path.add(new Statement.Assign(variables.get(index), value));
          }
          path.add(leave.apply(at));
        };
    Successor successor = new Successor(store, outputs);
    out.add(new Statement.Block(label, scope.block(body -> generate.accept(successor, body))));
    for (int index = 0; index < outputs.size(); index++) {
      scope.bind(
          outputs.get(index), new Value(variables.get(index), outputs.get(index).shape()), out);
    }
  }

  /** Runs {@code rest} for each solution of a step. Reached from many places, it is a lambda. */
  private void search(
      Step step, BiConsumer<Exits, List<Statement>> rest, Exits exits, List<Statement> out) {
    List<Local> outputs = flow.outputsOf(step);
    Successor.Inline inline =
        (values, at, path) -> {
          scope.bind(outputs, values, path);
          rest.accept(at, path);
        };
    Successor successor = new Successor(inline, outputs);
    if (successCount(step) > 1) {
      Convention convention =
          scope.target().carriers().local(outputs.stream().map(Local::shape).toList());
      JavaVariable shared = new JavaVariable(convention.continuationType(), "rest").pin();
      out.add(
          new Statement.Declare(shared, operations.continuation(convention, outputs, successor)));
      successor = new Successor(new Successor.Resume(convention, shared), outputs);
    }
    finish(step, successor, exits, out);
  }

  /** How many times finishing a step generates its successor. */
  private static int successCount(Step step) {
    List<Step> children = step.children();
    if (!step.outcome().canSucceed()) {
      return 0;
    } else if (children.isEmpty() || step instanceof Step.Commit) {
      return 1;
    } else if (step instanceof Step.Sequence) {
      return successCount(children.get(children.size() - 1));
    }
    return DataFlow.paths(step).stream().mapToInt(ControlFlow::successCount).sum();
  }

  private void ifThenElse(Step.If branch, Successor successor, Exits exits, List<Statement> out) {
    Label label = new Label("condition");
    Step condition = branch.condition();
    if (condition.outcome().backtracks()) {
      JavaVariable solved = new JavaVariable(TypeName.BOOLEAN, "solved").pin();
      BiConsumer<Exits, List<Statement>> then =
          (at, path) -> {
            path.add(new Statement.Assign(solved, Expression.TRUE));
            finish(branch.then(), successor, at, path);
          };
      out.add(new Statement.Declare(solved, Expression.FALSE));
      Exits inside = exits.failingTo(label).before(branch.then());
      out.add(
          new Statement.Block(label, scope.block(body -> search(condition, then, inside, body))));
      out.add(Statement.when(solved, exits.fail()));
    } else {
      Consumer<List<Statement>> taken =
          body -> {
            pass(condition, exits.failingTo(label), body);
            finish(branch.then(), successor, exits, body);
          };
      out.add(new Statement.Block(label, scope.block(taken)));
    }
    finish(branch.otherwise(), successor, exits, out);
  }

  private void select(
      Step.Switch selection, Successor successor, Exits exits, List<Statement> out) {
    Layout layout = scope.target().layout();
    Value subject = scope.inspect(selection.subject());
    List<Step.Case> cases = selection.cases();
    List<Tag> tags = cases.stream().flatMap(each -> each.tags().stream()).toList();
    Step otherwise = selection.otherwise();
    if (otherwise == null) {
      otherwise = cases.get(cases.size() - 1).body();
      cases = cases.subList(0, cases.size() - 1);
    }
    Optional<Expression> selector = layout.selector(tags, subject);
    List<Statement.Arm> arms = new ArrayList<>();
    for (Step.Case each : cases) {
      List<Statement> body = finished(each.body(), successor, exits);
      if (selector.isPresent()) {
        arms.add(new Statement.Arm(each.tags().stream().map(layout::label).toList(), body));
      } else {
        Stream<Expression> tests = each.tags().stream().map(tag -> layout.test(tag, subject));
        Expression any = tests.reduce((left, right) -> left.binary("||", right)).orElseThrow();
        out.add(new Statement.If(any, body, List.of()));
      }
    }
    if (selector.isPresent()) {
      arms.add(new Statement.Arm(List.of(), finished(otherwise, successor, exits)));
      out.add(new Statement.Switch(selector.get(), arms));
    } else {
      finish(otherwise, successor, exits, out);
    }
  }

  /** Only the attempt runs inside Java's {@code try}; both branches are reached by leaving it. */
  private void guard(Step.Try guarded, Successor successor, Exits exits, List<Statement> out) {
    Label failed = new Label("failed");
    Label succeeded = new Label("succeeded");
    JavaVariable thrown = new JavaVariable(ClassName.get(RuntimeException.class), "thrown");
    Consumer<List<Statement>> handle =
        handler -> {
          JavaVariable held = types.variable(guarded.thrown()).pin();
          handler.add(new Statement.Declare(held, thrown));
          scope.bind(guarded.thrown(), Value.object(held), handler);
          finish(guarded.handler(), successor, exits, handler);
        };
    // Java cannot tell that a search which never fails is always stopped.
    boolean canFail = guarded.attempt().outcome().canFail();
    Exits inside = canFail ? exits.failingTo(failed) : new Exits(Exits.UNREACHABLE, exits.stop());
    BiConsumer<Successor, List<Statement>> attempt =
        (next, body) ->
            body.add(
                new Statement.Try(
                    finished(guarded.attempt(), next, inside), thrown, scope.block(handle)));
    Consumer<List<Statement>> taken =
        body -> {
          join(guarded.attempt(), succeeded, at -> new Statement.Break(succeeded), attempt, body);
          boolean isReached = guarded.attempt().outcome().canSucceed();
          finish(
              isReached ? guarded.then() : Step.SUCCEED,
              successor.after(guarded.attempt()),
              exits,
              body);
        };
    out.add(new Statement.Block(failed, scope.block(taken)));
    if (canFail) {
      finish(guarded.otherwise(), successor, exits, out);
    }
  }
}
