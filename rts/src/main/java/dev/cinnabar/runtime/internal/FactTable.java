package dev.cinnabar.runtime.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** The rows of a predicate that is all facts, indexed on the columns that are its inputs. */
public final class FactTable {
  private final Map<Object, List<Object[]>> index = new HashMap<>();

  /** Each row is a tuple whose first {@code keyColumns} values are inputs. */
  public FactTable(int keyColumns, Object[] rows) {
    for (Object each : rows) {
      Object[] row = (Object[]) each;
      Object key = key(Arrays.copyOf(row, keyColumns));
      index.computeIfAbsent(key, absent -> new ArrayList<>(1)).add(row);
    }
  }

  /** The rows with the given inputs, in the order of the source. */
  public List<Object[]> rows(Object[] inputs) {
    return index.getOrDefault(key(inputs), List.of());
  }

  /** The first row with the given inputs, or null. */
  public Object @Nullable [] first(Object[] inputs) {
    List<Object[]> rows = rows(inputs);
    return rows.isEmpty() ? null : rows.get(0);
  }

  /** Offers each row with the given inputs until one is accepted, and says whether one was. */
  public boolean search(Object[] inputs, Predicate<Object[]> continuation) {
    for (Object[] row : rows(inputs)) {
      if (continuation.test(row)) {
        return true;
      }
    }
    return false;
  }

  private static Object key(Object[] inputs) {
    return inputs.length == 1 ? inputs[0] : Arrays.asList(inputs);
  }
}
