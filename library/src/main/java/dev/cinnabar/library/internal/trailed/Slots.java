package dev.cinnabar.library.internal.trailed;

import static java.util.Objects.requireNonNull;

import dev.cinnabar.runtime.Trail;
import java.util.Arrays;

/** An array, of which each element is saved once for each choice point. */
public final class Slots {
  private final Object[] values;
  private final long[] stamps;

  public Slots(long size, Object element) {
    values = new Object[Math.toIntExact(size)];
    stamps = new long[values.length];
    Arrays.fill(values, element);
    Arrays.fill(stamps, Trail.current().choicePoint());
  }

  public int size() {
    return values.length;
  }

  public Object get(int index) {
    return values[index];
  }

  public void set(int index, Object element) {
    Trail trail = Trail.current();
    if (trail.mustSave(stamps[index])) {
      Trail.Restorer restorer =
          (value, stamp) -> {
            values[index] = requireNonNull(value);
            stamps[index] = stamp;
          };
      trail.saveIfOld(stamps[index], restorer, values[index], stamps[index]);
      stamps[index] = trail.choicePoint();
    }
    values[index] = element;
  }
}
