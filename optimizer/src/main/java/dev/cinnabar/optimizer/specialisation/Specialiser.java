package dev.cinnabar.optimizer.specialisation;

import static java.util.Objects.requireNonNull;

import dev.cinnabar.frontend.symbol.ModuleName;
import dev.cinnabar.frontend.term.Terms;
import dev.cinnabar.frontend.type.Type;
import dev.cinnabar.optimizer.callees.Bodies;
import dev.cinnabar.optimizer.callees.Copies;
import dev.cinnabar.optimizer.facts.Facts;
import dev.cinnabar.optimizer.records.Records;
import dev.cinnabar.routines.form.Header;
import dev.cinnabar.routines.form.Local;
import dev.cinnabar.routines.form.LocalSupply;
import dev.cinnabar.routines.form.Operand;
import dev.cinnabar.routines.form.Operation;
import dev.cinnabar.routines.form.Routine;
import dev.cinnabar.routines.form.RoutineId;
import dev.cinnabar.routines.form.Shape;
import dev.cinnabar.routines.form.Step;
import dev.cinnabar.routines.form.Tag;
import dev.cinnabar.routines.walk.Splicing;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Copies a routine for what a call is known to pass. Closures, type_infos and dictionaries become
 * direct calls, primitive values go unboxed, and a cell that a loop carries becomes its fields.
 *
 * <pre>{@code
 * R := iterate(N, closure double, 1)
 * iterate(N, F, X: T) -> (R: T)
 *   ...
 *   Y := call(F, X)
 *   R := iterate(M, F, Y)
 * }</pre>
 *
 * <p>becomes
 *
 * <pre>{@code
 * R := iterate_double(N, 1)
 * iterate_double(N, X: long) -> (R: long)
 *   ...
 *   Y := int multiply(X, 2)
 *   R := iterate_double(M, Y)
 * }</pre>
 *
 * <p>The copy starts by building again what the caller no longer passes, and so means what the
 * original does. The simplifier does the rest: it finds the same pattern at the recursive call, and
 * so the same copy.
 */
public final class Specialiser {
  /** Recursion can wrap closures and types without end, so only this much of them is matched. */
  private static final int DEPTH_LIMIT = 3;

  /** A call of a copy, after the steps that read its arguments out of records. */
  public record Specialised(Step reads, Step.Apply call) {}

  /** What is known of an argument: a tag with its fields, or without a tag just a shape. */
  private record Pattern(@Nullable Tag tag, List<Pattern> fields, Shape shape) {}

  private record Key(
      ModuleName owner, RoutineId callee, List<Pattern> inputs, List<Shape> outputs) {}

  private final Bodies bodies;
  private final Copies copies;
  private final Records records;
  private final SpecialisationGains gains;
  private final Map<Key, Header> made = new HashMap<>();

  public Specialiser(Bodies bodies, Copies copies, Records records) {
    this.records = records;
    this.bodies = bodies;
    this.copies = copies;
    this.gains = new SpecialisationGains(bodies::copyable);
  }

  /** The call of a copy that does the work of a call in some module, if there is cause for one. */
  public Optional<Specialised> specialise(
      Step.Apply call, ModuleName owner, Facts facts, LocalSupply supply) {
    Header callee = call.callee().orElseThrow();
    Map<Shape, Shape> shapes = knownShapes(callee, call, passesKnownClosure(call, facts));
    Matcher matcher = new Matcher(facts);
    List<Pattern> inputs = new ArrayList<>();
    for (Operand operand : call.reads()) {
      int position = inputs.size();
      Shape shape = instantiate(callee.inputs().get(position), shapes);
      if (isEvidence(facts.tag(operand)) && gains.actsThrough(callee.id(), position)) {
        inputs.add(matcher.evidence(operand, shape, DEPTH_LIMIT));
      } else if (matcher.isSmallCell(operand)
          && gains.repacking(callee.id(), position).isPresent()) {
        inputs.add(matcher.cell(operand));
      } else {
        inputs.add(
            threadedRecord(callee, position, owner)
                .map(layout -> matcher.unpack(operand, layout, supply))
                .orElseGet(() -> matcher.open(operand, shape)));
      }
    }
    boolean unboxes =
        shapes.values().stream().anyMatch(shape -> shape.isPrimitive() && !shape.isErased())
            && gains.convertsPrimitives(callee.id());
    if (!unboxes && inputs.stream().allMatch(pattern -> pattern.tag == null)) {
      return Optional.empty();
    }
    List<Shape> outputs =
        callee.outputs().stream().map(shape -> instantiate(shape, shapes)).toList();
    Key key = new Key(owner, callee.id(), inputs, outputs);
    if (!made.containsKey(key) && copies.hasRoom()) {
      bodies.copyable(callee.id()).ifPresent(routine -> copy(withClosureNames(routine, key), key));
    }
    return Optional.ofNullable(made.get(key))
        .map(copy -> Step.call(copy, matcher.arguments, call.binds()).at(call.position()))
        .map(other -> new Specialised(Step.sequence(matcher.reads), other));
  }

  /** A record has one constructor, so any caller can read the fields that a loop would prefer. */
  private Optional<Records.Layout> threadedRecord(Header callee, int position, ModuleName owner) {
    return callee.id().module().equals(owner)
            && !callee.inputs().get(position).isPrimitive()
            && bodies.finishedLoop(callee.id()).isPresent()
        ? gains.repacking(callee.id(), position).flatMap(records::builtBy)
        : Optional.empty();
  }

  private boolean passesKnownClosure(Step.Apply call, Facts facts) {
    RoutineId callee = call.callee().orElseThrow().id();
    return IntStream.range(0, call.reads().size())
        .anyMatch(
            at ->
                facts.tag(call.reads().get(at)) instanceof Tag.Closure
                    && gains.actsThrough(callee, at));
  }

  private static boolean isEvidence(@Nullable Tag tag) {
    return tag instanceof Tag.Closure || tag instanceof Tag.TypeOf || tag instanceof Tag.Instance;
  }

  /**
   * The shapes that a call gives to type variables. One copy serves all references, unless a
   * closure has fixed the types anyway.
   */
  private static Map<Shape, Shape> knownShapes(
      Header callee, Step.Apply call, boolean withReferences) {
    List<Shape> declared =
        Stream.concat(callee.inputs().stream(), callee.outputs().stream()).toList();
    List<Operand> actual = Stream.concat(call.reads().stream(), call.binds().stream()).toList();
    Map<Shape, Shape> shapes = new HashMap<>();
    for (int index = 0; index < declared.size(); index++) {
      Shape shape = actual.get(index).shape();
      if (declared.get(index) instanceof Shape.Generic
          && (shape.isPrimitive() || (withReferences && !shape.isUnknown()))) {
        shapes.put(declared.get(index), shape);
      }
    }
    return shapes;
  }

  private static Shape instantiate(Shape declared, Map<Shape, Shape> shapes) {
    return shapes.getOrDefault(declared, declared);
  }

  private Routine withClosureNames(Routine original, Key key) {
    Routine named = original;
    for (int position = 0; position < key.inputs.size(); position++) {
      Pattern pattern = key.inputs.get(position);
      Routine target = ownTarget(pattern.tag);
      if (target != null && !original.id().module().equals(key.owner)) {
        named = ClosureNames.lend(named, position, target, pattern.fields.size());
      }
    }
    return named;
  }

  private @Nullable Routine ownTarget(@Nullable Tag tag) {
    return tag instanceof Tag.Closure closure ? bodies.own().get(closure.target().id()) : null;
  }

  private String fieldName(Tag tag, int field) {
    Routine target = ownTarget(tag);
    return target != null ? target.inputs().get(field).name() : records.nameOf(tag, field);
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
    RoutineId id = copies.name(key.owner, original, nameFor(original, key));
    Routine copy =
        original.derive(id, inputs, outputs, original.header().outcome(), Step.sequence(steps));
    made.put(key, copy.header());
    copies.add(copy);
  }

  /** A copy is named for its closures and cells, or else for its types. */
  private static List<String> nameFor(Routine original, Key key) {
    List<Tag> tags =
        key.inputs.stream().flatMap(pattern -> Stream.ofNullable(pattern.tag)).toList();
    List<String> values =
        tags.stream().map(Specialiser::wordsFor).distinct().flatMap(List::stream).toList();
    Stream<String> described = key.inputs.stream().flatMap(Specialiser::typesIn);
    Stream<String> unboxed =
        Stream.concat(key.inputs.stream().map(Pattern::shape), key.outputs.stream())
            .filter(shape -> shape.isPrimitive() && !shape.isErased())
            .limit(1)
            .map(shape -> "unboxed");
    List<String> types = described.distinct().toList();
    return Terms.append(
        List.of(original.id().name()),
        !values.isEmpty() ? values : !types.isEmpty() ? types : unboxed.toList());
  }

  /** A lambda has the name of the procedure that it is in. */
  private static List<String> wordsFor(Tag tag) {
    if (tag instanceof Tag.Closure closure) {
      RoutineId target = closure.target().id();
      return target.isLambda() ? List.of("in", target.name()) : List.of(target.name());
    }
    return tag.isData() ? List.of("unpacked") : List.of();
  }

  private static Stream<String> typesIn(Pattern pattern) {
    String own = "";
    if (pattern.tag instanceof Tag.TypeOf type && type.head() instanceof Type.Named named) {
      own = named.symbol().name();
    } else if (pattern.tag instanceof Tag.Instance instance) {
      own = instance.key().substring(0, instance.key().lastIndexOf('_'));
    }
    return Stream.concat(
        Stream.of(own).filter(name -> !name.isEmpty()),
        pattern.fields.stream().flatMap(Specialiser::typesIn));
  }

  private Local rebuild(
      Pattern pattern, String name, LocalSupply supply, List<Local> inputs, List<Step> steps) {
    Local local = supply.fresh(name, pattern.shape);
    if (pattern.tag == null) {
      inputs.add(local);
    } else {
      List<Operand> fields = new ArrayList<>();
      for (Pattern field : pattern.fields) {
        fields.add(
            rebuild(field, fieldName(pattern.tag, fields.size()), supply, inputs, steps).read());
      }
      steps.add(Step.apply(new Operation.Build(pattern.tag), fields, List.of(local)));
    }
    return local;
  }

  /** Makes the patterns of one call, and gathers what they leave open as the copy's arguments. */
  private static final class Matcher {
    final Facts facts;
    final List<Operand> arguments = new ArrayList<>();
    final List<Step> reads = new ArrayList<>();

    Matcher(Facts facts) {
      this.facts = facts;
    }

    Pattern open(Operand operand, Shape shape) {
      arguments.add(operand);
      return new Pattern(null, List.of(), shape);
    }

    Pattern evidence(Operand operand, Shape shape, int depth) {
      return depth > 0 && isEvidence(facts.tag(operand)) && facts.fields(operand).isPresent()
          ? known(operand, field -> evidence(field, held(field), depth - 1))
          : open(operand, shape);
    }

    /** A cell inside is opened only if it holds just numbers, and so is cheap to make again. */
    Pattern cell(Operand operand) {
      return known(
          operand,
          field ->
              isSmallCell(field)
                      && facts.fields(field).orElseThrow().stream()
                          .allMatch(each -> each.shape().isPrimitive())
                  ? cell(field)
                  : open(field, held(field)));
    }

    Pattern unpack(Operand record, Records.Layout layout, LocalSupply supply) {
      List<Local> fields = layout.locals(supply);
      reads.add(layout.read(record, fields));
      List<Pattern> patterns = new ArrayList<>();
      fields.forEach(field -> patterns.add(open(field.read(), held(field))));
      return new Pattern(layout.tag(), patterns, layout.tag().shape());
    }

    boolean isSmallCell(Operand operand) {
      Tag tag = facts.tag(operand);
      return tag != null
          && tag.isData()
          && facts
              .fields(operand)
              .filter(fields -> !fields.isEmpty() && fields.size() <= Records.FIELD_LIMIT)
              .isPresent();
    }

    private Pattern known(Operand operand, Function<Operand, Pattern> match) {
      Tag tag = requireNonNull(facts.tag(operand));
      List<Pattern> fields = new ArrayList<>();
      facts.fields(operand).orElseThrow().forEach(field -> fields.add(match.apply(field)));
      return new Pattern(tag, fields, tag.shape());
    }

    private static Shape held(Operand field) {
      return field.shape().isUnknown() ? Shape.Basic.OBJECT : field.shape();
    }
  }
}
