package dev.cinnabar.analysis.insts;

import static java.util.Objects.requireNonNull;

import dev.cinnabar.frontend.type.Type;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The inst that a value has after {@code coerce}: the manual's "Type conversions, Mode checking".
 */
public final class Coercion {
  /** A part of the value, known only to have some inst, that need not be one of its new type. */
  public record Misfit(InstTree inst, Type from, Type to) {}

  /** Only types that apply themselves to ever larger arguments go this deep on one inst. */
  private static final int DEPTH_LIMIT = 50;

  private record Step(InstTree inst, Type from, Type to) {}

  private final TypeShapes shapes;
  private final Map<Step, InstTree> results = new HashMap<>();
  private final Map<InstTree, Integer> depths = new HashMap<>();
  private @Nullable Misfit misfit;

  public Coercion(TypeShapes shapes) {
    this.shapes = shapes;
  }

  /** The first reason why the result of {@link #apply} is not to be trusted, if there is one. */
  public Optional<Misfit> misfit() {
    return Optional.ofNullable(misfit);
  }

  public InstTree apply(InstTree inst, Type from, Type to) {
    if (from.equals(to) || inst.kind() == InstTree.Kind.NOT_REACHED) {
      return inst;
    }
    Step step = new Step(inst, from, to);
    if (results.containsKey(step)) {
      return results.get(step);
    }
    List<FunctorKey> functors =
        shapes.possibleFunctors(from, inst).map(Stream::toList).orElse(null);
    if (functors == null || depths.getOrDefault(inst, 0) > DEPTH_LIMIT) {
      // The type checker has made sure that parts without constructors to compare are alike.
      return inst;
    }
    Map<FunctorKey, List<InstTree>> alternatives = new LinkedHashMap<>();
    InstTree root =
        new InstTree(InstTree.Kind.BOUND, inst.uniqueness(), null, alternatives, Set.of());
    results.put(step, root);
    depths.merge(inst, 1, Integer::sum);
    for (FunctorKey functor : functors) {
      if (shapes.admits(to, functor)) {
        alternatives.put(functor, applyToArguments(step, functor));
      } else if (misfit == null) {
        misfit = new Misfit(inst, from, to);
      }
    }
    depths.merge(inst, -1, Integer::sum);
    return root;
  }

  private List<InstTree> applyToArguments(Step step, FunctorKey functor) {
    List<InstTree> arguments = requireNonNull(step.inst.argumentsOf(functor));
    List<Type> from = shapes.fieldTypes(step.from, functor);
    List<Type> to = shapes.fieldTypes(step.to, functor);
    return IntStream.range(0, arguments.size())
        .mapToObj(index -> apply(arguments.get(index), from.get(index), to.get(index)))
        .toList();
  }
}
