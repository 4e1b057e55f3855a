package dev.cinnabar.optimizer.facts;

import static java.util.Objects.requireNonNull;

import dev.cinnabar.routines.form.Constant;
import dev.cinnabar.routines.form.Local;
import dev.cinnabar.routines.form.Operand;
import dev.cinnabar.routines.form.Shape;
import dev.cinnabar.routines.form.Step;
import dev.cinnabar.routines.form.Tag;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** What is known of the locals on the current path. */
public final class Facts {
  /** A tag, and those of its fields that some operand holds. {@code arity} is -1 if unknown. */
  private record Cell(Tag tag, int arity, Map<Integer, Operand> fields) {}

  private final Map<Local, Operand> aliases = new HashMap<>();
  private final Map<Local, Cell> cells = new HashMap<>();
  private final Map<Local, Step.Apply> comparisons = new HashMap<>();
  private final Map<Local, Local> owners = new HashMap<>();
  private final Map<List<Object>, List<Local>> results = new HashMap<>();
  private final Deque<Runnable> undo = new ArrayDeque<>();

  public int mark() {
    return undo.size();
  }

  /** Forgets what was learnt since a mark. */
  public void restore(int mark) {
    while (undo.size() > mark) {
      undo.pop().run();
    }
  }

  private <K, V> void learn(Map<K, V> map, K key, V value) {
    V old = map.put(key, value);
    undo.push(() -> map.compute(key, (same, current) -> old));
  }

  /** The simplest operand with the same value. It keeps a user's name if it has none of its own. */
  public Operand resolve(Operand operand) {
    if (!(operand instanceof Local local) || !aliases.containsKey(local)) {
      return operand;
    }
    Operand original = resolve(requireNonNull(aliases.get(local)));
    return original instanceof Local other && other.name().isEmpty()
        ? new Local(other.id(), local.name(), other.shape())
        : original;
  }

  /** A move that unboxes or casts is left to be made once, and only what is known is passed on. */
  public void learnMove(Local to, Operand from) {
    if (from instanceof Constant || to.shape().isUnknown() || to.shape().equals(from.shape())) {
      learn(aliases, to, from);
    } else if (cells.containsKey((Local) from)) {
      learn(cells, to, requireNonNull(cells.get((Local) from)));
    }
  }

  public void learnBuild(Local built, Tag tag, List<Operand> fields) {
    Map<Integer, Operand> known = new HashMap<>();
    for (int index = 0; index < fields.size(); index++) {
      if (!fields.get(index).equals(Constant.HOLE)) {
        known.put(index, fields.get(index));
      }
    }
    learn(cells, built, new Cell(tag, fields.size(), known));
  }

  /** Equal floats can differ in the sign of zero, so a test of one teaches nothing. */
  public void learnTag(Operand operand, Tag tag) {
    if (operand instanceof Local local
        && !cells.containsKey(local)
        && tag.shape() != Shape.Basic.DOUBLE) {
      learn(cells, local, new Cell(tag, -1, new HashMap<>()));
    }
  }

  public void learnField(Operand owner, Tag tag, int index, Local value) {
    learnTag(owner, tag);
    if (owner instanceof Local local) {
      learn(requireNonNull(cells.get(local)).fields, index, value);
      learn(owners, value, local);
    }
  }

  public void learnResult(Step.Apply apply) {
    learn(results, List.of(apply.operation(), apply.reads()), apply.binds());
  }

  /** What the same operation on the same operands gave earlier on this path. */
  public Optional<List<Local>> earlierResult(Step.Apply apply) {
    return Optional.ofNullable(results.get(List.of(apply.operation(), apply.reads())));
  }

  public void learnComparison(Step.Apply comparison) {
    learn(comparisons, comparison.binds().get(0), comparison);
  }

  /** The comparison of integers that gave a {@code comparison_result}. */
  public Optional<Step.Apply> comparison(Operand order) {
    return order instanceof Local local
        ? Optional.ofNullable(comparisons.get(local))
        : Optional.empty();
  }

  public @Nullable Tag tag(Operand operand) {
    if (operand instanceof Constant constant) {
      return constant.tag();
    }
    Cell cell = cells.get((Local) operand);
    return cell == null ? null : cell.tag;
  }

  public Optional<Operand> field(Operand operand, int index) {
    if (operand instanceof Constant constant) {
      return Optional.of(constant.arguments().get(index));
    }
    return Optional.ofNullable(cells.get((Local) operand)).map(cell -> cell.fields.get(index));
  }

  /** All the fields of a value that was built on this path without holes. */
  public Optional<List<Operand>> fields(Operand operand) {
    if (operand instanceof Constant constant) {
      return Optional.of(List.copyOf(constant.arguments()));
    }
    return Optional.ofNullable(cells.get((Local) operand))
        .filter(cell -> cell.arity == cell.fields.size())
        .map(cell -> IntStream.range(0, cell.arity).mapToObj(cell.fields::get).toList());
  }

  /** A value that was taken apart into just these fields, and so need not be built again. */
  public Optional<Local> existing(Tag tag, List<Operand> fields) {
    Local owner =
        !fields.isEmpty() && fields.get(0) instanceof Local first ? owners.get(first) : null;
    return Optional.ofNullable(owner)
        .filter(cell -> tag.equals(tag(cell)))
        .filter(
            cell ->
                IntStream.range(0, fields.size())
                    .allMatch(at -> field(cell, at).equals(Optional.of(fields.get(at)))));
  }
}
