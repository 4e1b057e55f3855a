package dev.cinnabar.optimizer;

import dev.cinnabar.analysis.lowered.Header;
import dev.cinnabar.analysis.lowered.Local;
import dev.cinnabar.analysis.lowered.LocalSupply;
import dev.cinnabar.analysis.lowered.Operand;
import dev.cinnabar.analysis.lowered.Operation;
import dev.cinnabar.analysis.lowered.Routine;
import dev.cinnabar.analysis.lowered.RoutineId;
import dev.cinnabar.analysis.lowered.Shape;
import dev.cinnabar.analysis.lowered.Splicing;
import dev.cinnabar.analysis.lowered.Step;
import dev.cinnabar.analysis.lowered.Tag;
import dev.cinnabar.frontend.symbol.ModuleName;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Copies a routine for the closures, type_infos and dictionaries that a call is known to pass, so
 * that what it did through them it does directly. The copy also holds primitive values unboxed.
 */
final class Specialiser {
  /** How much code the copies for one module may hold. */
  private static final int GROWTH_LIMIT = 2500;

  /** Recursion can wrap closures and types without end, so only this much of them is matched. */
  private static final int DEPTH_LIMIT = 3;

  /** What is known of an argument: a tag with its fields, or without a tag just a shape. */
  private record Pattern(@Nullable Tag tag, List<Pattern> fields, Shape shape) {}

  private record Key(
      ModuleName owner, RoutineId callee, List<Pattern> inputs, List<Shape> outputs) {}

  private final Callees callees;
  private final EvidenceUse use;
  private final Map<Key, Header> copies = new HashMap<>();
  private final Map<ModuleName, Integer> growth = new HashMap<>();
  private final Map<ModuleName, Integer> counts = new HashMap<>();

  Specialiser(Callees callees) {
    this.callees = callees;
    this.use = new EvidenceUse(callees::copyable);
  }

  /** The call of a copy that does the work of a call in some module, if there is cause for one. */
  Optional<Step.Apply> specialise(Step.Apply call, ModuleName owner, Facts facts) {
    Header callee = call.callee().orElseThrow();
    List<Operand> arguments = new ArrayList<>();
    List<Pattern> inputs = new ArrayList<>();
    Map<Shape, Shape> shapes = primitiveShapes(callee, call);
    for (Operand operand : call.reads()) {
      Shape declared = callee.inputs().get(inputs.size());
      boolean pays = isEvidence(facts.tag(operand)) && use.isActedOn(callee.id(), inputs.size());
      inputs.add(
          pattern(
              operand, instantiate(declared, shapes), pays ? DEPTH_LIMIT : 0, facts, arguments));
    }
    if (inputs.stream().allMatch(pattern -> pattern.tag == null)) {
      return Optional.empty();
    }
    List<Shape> outputs =
        callee.outputs().stream().map(shape -> instantiate(shape, shapes)).toList();
    Key key = new Key(owner, callee.id(), inputs, outputs);
    if (!copies.containsKey(key) && growth.getOrDefault(owner, 0) < GROWTH_LIMIT) {
      callees.copyable(callee.id()).ifPresent(routine -> copy(routine, key));
    }
    return Optional.ofNullable(copies.get(key))
        .map(copy -> Step.call(copy, arguments, call.binds()));
  }

  private static boolean isEvidence(@Nullable Tag tag) {
    return tag instanceof Tag.Closure || tag instanceof Tag.TypeOf || tag instanceof Tag.Instance;
  }

  private static Map<Shape, Shape> primitiveShapes(Header callee, Step.Apply call) {
    List<Shape> declared =
        Stream.concat(callee.inputs().stream(), callee.outputs().stream()).toList();
    List<Operand> actual = Stream.concat(call.reads().stream(), call.binds().stream()).toList();
    Map<Shape, Shape> shapes = new HashMap<>();
    for (int index = 0; index < declared.size(); index++) {
      Shape shape = actual.get(index).shape();
      if (declared.get(index) instanceof Shape.Generic && shape.isPrimitive()) {
        shapes.put(declared.get(index), shape);
      }
    }
    return shapes;
  }

  private static Shape instantiate(Shape declared, Map<Shape, Shape> shapes) {
    return shapes.getOrDefault(declared, declared);
  }

  /** What the pattern leaves open is added to the arguments. */
  private static Pattern pattern(
      Operand operand, Shape shape, int depth, Facts facts, List<Operand> arguments) {
    Tag tag = facts.tag(operand);
    Optional<List<Operand>> fields = facts.fields(operand);
    if (depth == 0 || tag == null || !isEvidence(tag) || fields.isEmpty()) {
      arguments.add(operand);
      return new Pattern(null, List.of(), shape);
    }
    List<Pattern> parts = new ArrayList<>();
    for (Operand field : fields.get()) {
      Shape held = field.shape().isUnknown() ? Shape.Basic.OBJECT : field.shape();
      parts.add(pattern(field, held, depth - 1, facts, arguments));
    }
    return new Pattern(tag, parts, tag.shape());
  }

  private void copy(Routine original, Key key) {
    LocalSupply supply = new LocalSupply(0);
    List<Local> inputs = new ArrayList<>();
    List<Step> steps = new ArrayList<>();
    List<Local> arguments = new ArrayList<>();
    for (Pattern pattern : key.inputs) {
      String name = pattern.tag == null ? original.inputs().get(arguments.size()).name() : "";
      arguments.add(rebuild(pattern, name, supply, inputs, steps));
    }
    List<Local> outputs = supply.fresh(key.outputs);
    steps.add(Splicing.splice(original, arguments, outputs, supply));
    RoutineId id =
        new RoutineId(
            key.owner, key.callee.name(), "special" + counts.merge(key.owner, 1, Integer::sum));
    Routine copy =
        original.derive(id, inputs, outputs, original.header().outcome(), Step.sequence(steps));
    growth.merge(key.owner, Routines.size(original.body()), Integer::sum);
    copies.put(key, copy.header());
    callees.add(copy);
  }

  private static Local rebuild(
      Pattern pattern, String name, LocalSupply supply, List<Local> inputs, List<Step> steps) {
    Local local = supply.fresh(name, pattern.shape);
    if (pattern.tag == null) {
      inputs.add(local);
    } else {
      List<Operand> fields = new ArrayList<>();
      pattern.fields.forEach(field -> fields.add(rebuild(field, "", supply, inputs, steps).read()));
      steps.add(Step.apply(new Operation.Build(pattern.tag), fields, List.of(local)));
    }
    return local;
  }
}
