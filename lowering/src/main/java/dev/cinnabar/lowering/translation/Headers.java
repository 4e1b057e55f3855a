package dev.cinnabar.lowering.translation;

import dev.cinnabar.frontend.declaration.ClassDefinition;
import dev.cinnabar.frontend.declaration.PredicateDeclaration;
import dev.cinnabar.frontend.declaration.Signature;
import dev.cinnabar.frontend.mode.Flow;
import dev.cinnabar.frontend.symbol.ProcedureId;
import dev.cinnabar.frontend.symbol.Symbol;
import dev.cinnabar.frontend.type.Quantifier;
import dev.cinnabar.routines.form.Header;
import dev.cinnabar.routines.form.Outcome;
import dev.cinnabar.routines.form.RoutineId;
import dev.cinnabar.routines.form.Shape;
import dev.cinnabar.routines.form.Shapes;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * The calling convention. The inputs of a routine are a type_info for each universal variable, a
 * dictionary for each universal constraint, then the input arguments. Its outputs are the output
 * arguments, then the same for what is existential. Unused arguments are left out.
 */
final class Headers {
  private final Shapes shapes;
  private final Map<ProcedureId, Header> headers = new HashMap<>();
  private final RoutineNames names;

  Headers(Shapes shapes, RoutineNames names) {
    this.names = names;
    this.shapes = shapes;
  }

  Header of(Signature signature) {
    return headers.computeIfAbsent(
        signature.id(), id -> header(signature, signature.declaration().universal()));
  }

  /**
   * The slot for one mode of a method. The dictionary stands for the class's part of the inputs.
   */
  Header slot(Signature method, ClassDefinition owner) {
    Quantifier all = method.declaration().universal();
    return header(
        method,
        new Quantifier(
            all.variables().subList(owner.parameters().size(), all.variables().size()),
            all.constraints().subList(1, all.constraints().size())));
  }

  /** The slot that gives the dictionary of a superclass. */
  static Header superclassSlot(ClassDefinition owner, int index) {
    Symbol name = owner.symbol();
    return new Header(
        new RoutineId(name.module(), name.name(), "class" + name.arity() + "_super" + index),
        List.of(),
        List.of(new Shape.Dictionary(owner.superclasses().get(index).typeClass())),
        Outcome.DET);
  }

  /** The items at the positions that have a flow. */
  static <T> List<T> select(List<T> items, List<Flow> flows, Flow wanted) {
    return IntStream.range(0, items.size())
        .filter(index -> flows.get(index) == wanted)
        .mapToObj(items::get)
        .toList();
  }

  private Header header(Signature signature, Quantifier universal) {
    PredicateDeclaration declaration = signature.declaration();
    List<Shape> arguments = declaration.argumentTypes().stream().map(shapes::ofDeclared).toList();
    List<Shape> inputs = new ArrayList<>(Shapes.evidence(universal));
    inputs.addAll(select(arguments, signature.flows(), Flow.IN));
    List<Shape> outputs = new ArrayList<>(select(arguments, signature.flows(), Flow.OUT));
    outputs.addAll(Shapes.evidence(declaration.existential()));
    return new Header(
        names.of(signature),
        List.copyOf(inputs),
        List.copyOf(outputs),
        Outcome.of(signature.determinism()));
  }
}
