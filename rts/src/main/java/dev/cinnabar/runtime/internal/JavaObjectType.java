package dev.cinnabar.runtime.internal;

import dev.cinnabar.runtime.Tuple2;
import dev.cinnabar.runtime.Tuple3;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * The type that stands for a Java caller's type argument. Its values are Java forms, so it orders
 * the JDK's collections as Mercury orders its own.
 */
final class JavaObjectType extends ForeignType {
  static final JavaObjectType INFO = new JavaObjectType();

  private JavaObjectType() {
    super("java", "object", 0);
  }

  @Override
  protected int compare(TypeInfo type, Object left, Object right) {
    if (left instanceof Comparable<?> || !isComposite(left)) {
      return super.compare(type, left, right);
    }
    Iterator<?> lefts = partsOf(left).iterator();
    Iterator<?> rights = partsOf(right).iterator();
    int order = Ordering.EQUAL;
    while (order == Ordering.EQUAL && lefts.hasNext() && rights.hasNext()) {
      order = compare(type, lefts.next(), rights.next());
    }
    return order == Ordering.EQUAL
        ? Ordering.of(Boolean.compare(lefts.hasNext(), rights.hasNext()), 0)
        : order;
  }

  static boolean isComposite(Object value) {
    return value instanceof List<?>
        || value instanceof Optional<?>
        || value instanceof Map.Entry<?, ?>
        || value instanceof Tuple2<?, ?>
        || value instanceof Tuple3<?, ?, ?>;
  }

  static List<?> partsOf(Object value) {
    if (value instanceof Optional<?> optional) {
      return optional.stream().toList();
    } else if (value instanceof Map.Entry<?, ?> entry) {
      return Arrays.asList(entry.getKey(), entry.getValue());
    } else if (value instanceof Tuple2<?, ?> tuple) {
      return Arrays.asList(tuple.first(), tuple.second());
    } else if (value instanceof Tuple3<?, ?, ?> tuple) {
      return Arrays.asList(tuple.first(), tuple.second(), tuple.third());
    }
    return (List<?>) value;
  }
}
