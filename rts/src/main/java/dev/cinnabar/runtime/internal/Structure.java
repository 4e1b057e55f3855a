package dev.cinnabar.runtime.internal;

/** Compares values of a union by reading its description. Each walk loops on the last argument. */
@SuppressWarnings("ReferenceEquality") // Each type constructor is one object.
public enum Structure {
  /** Finds only whether values are equal, so their parts need no order. */
  EQUALITY,
  /** The standard ordering. */
  ORDER,
  /** The order of representations, which ignores what users define. */
  REPRESENTATION;

  /** Compares two values of any type for {@code builtin.compare_representation}. */
  public static int compareRepresentations(TypeInfo type, Object left, Object right) {
    return REPRESENTATION.compareParts(type, left, right);
  }

  /** Any order will do for closures, so long as only the same one is equal. */
  private static int compareClosures(Object left, Object right) {
    int order = left.getClass().getName().compareTo(right.getClass().getName());
    if (order == 0 && left != right) {
      order = System.identityHashCode(left) < System.identityHashCode(right) ? -1 : 1;
    }
    return Ordering.of(order, 0);
  }

  int compare(TypeInfo type, Object left, Object right) {
    while (true) {
      UnionType union = (UnionType) type.constructor();
      int ordinal = union.ordinalOf(left);
      int order = Ordering.of(ordinal, union.ordinalOf(right));
      if (order != Ordering.EQUAL) {
        return order;
      }
      Alternative alternative = type.alternative(ordinal);
      Object[] lefts = union.fieldsOf(left);
      Object[] rights = union.fieldsOf(right);
      for (int index = 0; order == Ordering.EQUAL && index < alternative.hiddenTypes(); index++) {
        order = Ordering.of(((TypeInfo) lefts[index]).compareTo((TypeInfo) rights[index]), 0);
      }
      int hidden = lefts.length - alternative.arity();
      int last = lefts.length - 1;
      for (int index = hidden; order == Ordering.EQUAL && index < last; index++) {
        TypeInfo part = alternative.fieldTemplate(index - hidden).instantiate(type, lefts);
        order = compareParts(part, lefts[index], rights[index]);
      }
      if (order != Ordering.EQUAL || alternative.arity() == 0) {
        return order;
      }
      type = alternative.fieldTemplate(last - hidden).instantiate(type, lefts);
      left = lefts[last];
      right = rights[last];
      if (type.constructor() != union || union.isNoncanonical()) {
        return compareParts(type, left, right);
      }
    }
  }

  private int compareParts(TypeInfo type, Object left, Object right) {
    return switch (this) {
      case EQUALITY -> type.equal(left, right) ? Ordering.EQUAL : Ordering.LESS;
      case ORDER -> type.compare(left, right);
      case REPRESENTATION ->
          switch (type.kind()) {
            case UNION, TUPLE -> compare(type, left, right);
            case PREDICATE, FUNCTION -> compareClosures(left, right);
            default -> type.compare(left, right);
          };
    };
  }
}
