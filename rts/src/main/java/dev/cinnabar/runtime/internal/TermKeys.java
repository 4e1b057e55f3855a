package dev.cinnabar.runtime.internal;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/**
 * Hashing and equality for the keys of tables. They agree with unification, except that a closure
 * is equal to itself alone, and floats are equal if their bits are.
 */
public final class TermKeys {
  private static final int MULTIPLIER = 0x01000193;

  private TermKeys() {}

  public static int hash(TypeInfo type, Object value) {
    int hash = 0;
    while (isStructured(type)) {
      UnionType union = (UnionType) type.constructor();
      Alternative alternative = type.alternativeOf(value);
      hash = hash * MULTIPLIER + alternative.ordinal() + 1;
      if (alternative.arity() == 0) {
        return hash;
      }
      Object[] fields = union.fieldsOf(value);
      int hidden = fields.length - alternative.arity();
      int last = alternative.arity() - 1;
      for (int index = 0; index < last; index++) {
        TypeInfo part = alternative.fieldTemplate(index).instantiate(type, fields);
        hash = hash * MULTIPLIER + hash(part, fields[hidden + index]);
      }
      type = alternative.fieldTemplate(last).instantiate(type, fields);
      value = fields[hidden + last];
    }
    return hash * MULTIPLIER + hashOfLeaf(type, value);
  }

  public static boolean equal(TypeInfo type, Object left, Object right) {
    while (left != right && isStructured(type)) {
      UnionType union = (UnionType) type.constructor();
      Alternative alternative = type.alternativeOf(left);
      boolean isAlike = alternative.ordinal() == union.ordinalOf(right);
      if (!isAlike || alternative.arity() == 0) {
        return isAlike;
      }
      Object[] lefts = union.fieldsOf(left);
      Object[] rights = union.fieldsOf(right);
      int hidden = lefts.length - alternative.arity();
      int last = alternative.arity() - 1;
      int types = alternative.hiddenTypes();
      if (!Arrays.equals(lefts, 0, types, rights, 0, types)) {
        return false;
      }
      for (int index = 0; index < last; index++) {
        TypeInfo part = alternative.fieldTemplate(index).instantiate(type, lefts);
        if (!equal(part, lefts[hidden + index], rights[hidden + index])) {
          return false;
        }
      }
      type = alternative.fieldTemplate(last).instantiate(type, lefts);
      left = lefts[hidden + last];
      right = rights[hidden + last];
    }
    if (left != right && JavaForm.of(type) == JavaForm.MAP) {
      List<Object> lefts = MapNodes.keysAndValues(left);
      List<Object> rights = MapNodes.keysAndValues(right);
      boolean agree = lefts.size() == rights.size();
      for (int index = 0; agree && index < lefts.size(); index++) {
        agree = equal(type.argument(index % 2), lefts.get(index), rights.get(index));
      }
      return agree;
    }
    return left == right
        || (type.constructor().isNoncanonical() ? type.equal(left, right) : left.equals(right));
  }

  private static boolean isStructured(TypeInfo type) {
    return type.constructor() instanceof UnionType union
        && !union.isNoncanonical()
        && JavaForm.of(type) != JavaForm.MAP;
  }

  /** A user's equality can call any two values equal, so all of theirs hash alike. */
  private static int hashOfLeaf(TypeInfo type, Object value) {
    if (JavaForm.of(type) == JavaForm.MAP) {
      List<Object> parts = MapNodes.keysAndValues(value);
      int hash = 1;
      for (int index = 0; index < parts.size(); index++) {
        hash = hash * MULTIPLIER + hash(type.argument(index % 2), parts.get(index));
      }
      return hash;
    } else if (!type.constructor().isNoncanonical()) {
      return value.hashCode();
    } else if (JavaForm.of(type) == JavaForm.SET) {
      TypeInfo member = type.argument(0);
      return hashAll(
          member,
          LibraryCollections.stream(LibraryCollections.of(type).members().apply(member, value)));
    }
    return type.constructor().module().equals("array")
        ? hashAll(type.argument(0), elementsOf(value))
        : 0;
  }

  private static int hashAll(TypeInfo type, Stream<?> values) {
    return values
        .mapToInt(each -> hash(type, each))
        .reduce(1, (hash, next) -> hash * MULTIPLIER + next);
  }

  private static Stream<?> elementsOf(Object array) {
    if (array instanceof long[] integers) {
      return Arrays.stream(integers).boxed();
    } else if (array instanceof double[] floats) {
      return Arrays.stream(floats).map(each -> each + 0.0).boxed();
    }
    return array instanceof Object[] objects ? Arrays.stream(objects) : Stream.of();
  }
}
