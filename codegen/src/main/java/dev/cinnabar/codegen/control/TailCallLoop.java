package dev.cinnabar.codegen.control;

import com.palantir.javapoet.TypeName;
import dev.cinnabar.codegen.layout.Layout;
import dev.cinnabar.codegen.layout.MethodConvention;
import dev.cinnabar.codegen.layout.Value;
import dev.cinnabar.codegen.tree.Expression;
import dev.cinnabar.codegen.tree.JavaVariable;
import dev.cinnabar.codegen.tree.Statement;
import dev.cinnabar.routines.form.Constant;
import dev.cinnabar.routines.form.Operation;
import dev.cinnabar.routines.form.Routine;
import dev.cinnabar.routines.form.Shape;
import dev.cinnabar.routines.form.Step;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;

/**
 * The loop that a routine's tail calls become. An output that is built from the front has two more
 * variables: its first cell, and its last, whose link is still to be set.
 */
final class TailCallLoop {
  private record Chain(
      Shape shape,
      JavaVariable first,
      JavaVariable last,
      JavaVariable field,
      Set<Operation.Link> links) {
    /** Whether it takes {@code field} to say which link of the last cell is open. */
    boolean branches() {
      return links.stream()
          .anyMatch(
              one ->
                  links.stream()
                      .anyMatch(
                          other -> one.tag().equals(other.tag()) && one.field() != other.field()));
    }

    /** What the chain ends in before anything is appended. */
    Constant end() {
      return links.iterator().next().end();
    }
  }

  private final Routine routine;
  private final MethodConvention convention;
  private final List<JavaVariable> parameters;
  private final Target target;
  private final Exits exits;
  private final SortedMap<Integer, Chain> chains = new TreeMap<>();
  private boolean loops;

  TailCallLoop(
      Routine routine, MethodConvention convention, List<JavaVariable> parameters, Target target) {
    this.routine = routine;
    this.convention = convention;
    this.parameters = parameters;
    this.target = target;
    this.exits = Exits.of(convention);
    routine
        .body()
        .forEach(
            step -> {
              if (step instanceof Step.Apply apply
                  && apply.operation() instanceof Operation.Repeat repeat) {
                repeat.links().forEach(link -> chainOf(link.output()).links.add(link));
              }
            });
  }

  private Chain chainOf(int output) {
    return chains.computeIfAbsent(
        output,
        key -> {
          Shape shape = routine.outputs().get(output).shape();
          TypeName type = target.types().of(shape);
          return new Chain(
              shape,
              new JavaVariable(type, "first").pin(),
              new JavaVariable(type, "last").pin(),
              new JavaVariable(TypeName.INT, "field").pin(),
              new LinkedHashSet<>());
        });
  }

  /** The exits of the method itself. Code that has this very object is in tail position. */
  Exits exits() {
    return exits;
  }

  /** Whether a search that ends a path is the routine itself, with nothing left to try after it. */
  @SuppressWarnings("ReferenceEquality") // A lambda can have exits that equal the method's.
  boolean isTailSearch(Step.Apply call, Exits at) {
    return at == exits && call.callee().filter(routine.header()::equals).isPresent();
  }

  Successor.Action returning() {
    if (chains.isEmpty()) {
      return new Successor.Return(convention);
    }
    return (values, at, out) -> {
      List<Value> outputs = new ArrayList<>(values);
      chains.forEach(
          (output, chain) -> {
            if (chain.end().equals(Constant.HOLE)) {
              append(chain, values.get(output), Operation.Joint.NEW, out);
            }
            outputs.set(output, new Value(chain.first, chain.shape));
          });
      out.addAll(convention.answer(outputs));
    };
  }

  void repeat(Operation.Repeat repeat, List<Value> values, List<Statement> out) {
    int next = routine.inputs().size();
    for (Operation.Link link : repeat.links()) {
      Chain chain = chainOf(link.output());
      append(chain, values.get(next++), link.joint(), out);
      out.add(new Statement.Assign(chain.last, values.get(next++).expression()));
      if (chain.branches()) {
        out.add(new Statement.Assign(chain.field, Expression.literal(link.field())));
      }
    }
    restart(convention.arguments(values), out);
  }

  /** Starts again with an argument for each parameter. */
  void restart(List<Expression> arguments, List<Statement> out) {
    List<Integer> changed =
        IntStream.range(0, parameters.size())
            .filter(index -> arguments.get(index) != parameters.get(index))
            .boxed()
            .toList();
    if (!changed.isEmpty()) {
      out.add(
          new Statement.Assign(
              changed.stream().<Expression>map(parameters::get).toList(),
              changed.stream().map(arguments::get).toList()));
    }
    out.add(Statement.CONTINUE);
    loops = true;
  }

  private void append(Chain chain, Value rest, Operation.Joint joint, List<Statement> out) {
    out.add(
        new Statement.If(
            chain.last.binary("==", Expression.NULL),
            List.of(new Statement.Assign(chain.first, target.types().convert(rest, chain.shape))),
            joint == Operation.Joint.INTACT ? List.of() : fill(chain, rest, joint)));
  }

  /**
   * Stores a value in the open link of the last cell. A read costs less than a store, which the
   * collector must hear of.
   */
  private List<Statement> fill(Chain chain, Value rest, Operation.Joint joint) {
    Layout layout = target.layout();
    List<Statement> fill = List.of();
    Set<Expression> filled = new HashSet<>();
    for (Operation.Link link : chain.links) {
      Shape shape = link.tag().shape();
      // In a copy of generic code, the output can still be a plain object.
      Expression last = target.types().convert(new Value(chain.last, chain.shape), shape);
      Expression cell = layout.subclass(link.tag()).map(chain.last::cast).orElse(last);
      Value hole = layout.hole(link.tag(), cell, link.field());
      if (filled.add(hole.expression())) {
        Expression value = target.types().convert(rest, hole.shape());
        Statement store = new Statement.Assign(hole.expression(), value);
        List<Statement> stores =
            List.of(
                joint == Operation.Joint.LIKELY
                    ? Statement.when(hole.expression().binary("!=", value), store)
                    : store);
        fill =
            fill.isEmpty()
                ? stores
                : List.of(
                    new Statement.If(isOpen(chain, link, new Value(last, shape)), stores, fill));
      }
    }
    return fill;
  }

  private Expression isOpen(Chain chain, Operation.Link link, Value last) {
    Expression hasTag = target.layout().test(link.tag(), last);
    Expression isField = chain.field.binary("==", Expression.literal(link.field()));
    if (!chain.branches()) {
      return hasTag;
    }
    return chain.links.stream().allMatch(each -> each.tag().equals(link.tag()))
        ? isField
        : hasTag.binary("&&", isField);
  }

  /** Puts the loop around the generated body, if anything in it restarted. */
  List<Statement> enclose(List<Statement> body) {
    if (!loops) {
      return body;
    }
    List<Statement> enclosed = new ArrayList<>();
    for (Chain chain : chains.values()) {
      enclosed.add(
          new Statement.Declare(
              chain.first, target.staticData().valueOf(chain.end()).expression()));
      enclosed.add(new Statement.Declare(chain.last, Expression.NULL));
      if (chain.branches()) {
        enclosed.add(new Statement.Declare(chain.field, Expression.literal(0)));
      }
    }
    enclosed.add(new Statement.Loop(Expression.TRUE, body));
    return enclosed;
  }
}
