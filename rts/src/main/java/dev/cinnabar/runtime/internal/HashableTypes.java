package dev.cinnabar.runtime.internal;

import java.util.HashSet;
import java.util.Set;

/** Finds the types whose values unify, and hash alike, just when they compare as equal. */
public final class HashableTypes {
  private HashableTypes() {}

  public static boolean include(TypeInfo type) {
    for (int index = 0; index < type.argumentCount(); index++) {
      if (!include(type.argument(index))) {
        return false;
      }
    }
    TypeConstructor head = type.constructor();
    Boolean known = head.isHashable;
    if (known == null) {
      known = isSound(head);
      for (TypeConstructor part : partsOf(head)) {
        known = known && isSound(part);
      }
      head.isHashable = known;
    }
    return known;
  }

  private static boolean isSound(TypeConstructor type) {
    return switch (type.kind) {
      case FLOAT, PREDICATE, FUNCTION, EXISTENTIAL_VARIABLE -> false;
      case FOREIGN -> type.module().equals("integer");
      case UNION -> isCollection(type) || (!type.isNoncanonical() && !nestsInCollection(type));
      default -> true;
    };
  }

  /** A key of such a type could hold a version of its own table, which sorting would need. */
  private static boolean nestsInCollection(TypeConstructor union) {
    Set<TypeConstructor> parts = partsOf(union);
    if (parts.contains(union)) {
      for (TypeConstructor part : parts) {
        if (isCollection(part)) {
          return true;
        }
      }
    }
    return false;
  }

  /** These are hashed by their contents. */
  private static boolean isCollection(TypeConstructor type) {
    return JavaForm.of(type) == JavaForm.SET || JavaForm.of(type) == JavaForm.MAP;
  }

  /** All that the definition of a type leads to. */
  private static Set<TypeConstructor> partsOf(TypeConstructor type) {
    Set<TypeConstructor> parts = new HashSet<>();
    addFields(type, parts);
    return parts;
  }

  private static void addFields(TypeConstructor type, Set<TypeConstructor> parts) {
    if (type instanceof Subtype subtype) {
      add(subtype.base(), parts);
    } else if (!isCollection(type)) {
      for (int ordinal = 0; ordinal < type.alternativeCount(); ordinal++) {
        Alternative alternative = type.alternative(ordinal);
        if (alternative.isExistential()) {
          add(Types.hidden(1), parts);
        }
        for (int index = 0; index < alternative.arity(); index++) {
          add(alternative.fieldTemplate(index), parts);
        }
      }
    }
  }

  private static void add(TypeInfo template, Set<TypeConstructor> parts) {
    if (parts.add(template.constructor())) {
      addFields(template.constructor(), parts);
    }
    for (int index = 0; index < template.argumentCount(); index++) {
      add(template.argument(index), parts);
    }
  }
}
