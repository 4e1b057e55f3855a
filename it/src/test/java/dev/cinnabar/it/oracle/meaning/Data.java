package dev.cinnabar.it.oracle.meaning;

import java.util.ArrayList;
import java.util.List;

/** A constructor with its arguments. Its {@code size} counts those of all the terms inside. */
public record Data(String name, int ordinal, List<Object> arguments, int size) {
  private static final int LARGEST = 300;
  private static final Data NIL = of("[]", 0, List.of());

  public static Data of(String name, int ordinal, List<?> arguments) {
    int size = 1;
    for (Object argument : arguments) {
      size += argument instanceof Data data ? data.size : 1;
    }
    if (size > LARGEST) {
      throw new Unspecified();
    }
    return new Data(name, ordinal, List.copyOf(arguments), size);
  }

  public static Data list(List<?> elements) {
    Data list = NIL;
    for (int index = elements.size() - 1; index >= 0; index--) {
      list = of("[|]", 1, List.of(elements.get(index), list));
    }
    return list;
  }

  public static List<Object> elements(Object list) {
    List<Object> elements = new ArrayList<>();
    for (Data cell = (Data) list; cell.ordinal > 0; cell = (Data) cell.arguments.get(1)) {
      elements.add(cell.arguments.get(0));
    }
    return elements;
  }

  /** An array, a map, an hour or a box is a constructor around one value that stands for it. */
  public static Data wrap(String name, Object content) {
    return of(name, 0, List.of(content));
  }

  public static Object content(Object wrapped) {
    return ((Data) wrapped).arguments.get(0);
  }

  public Data with(int index, Object argument) {
    List<Object> changed = new ArrayList<>(arguments);
    changed.set(index, argument);
    return of(name, ordinal, changed);
  }
}
