package dev.cinnabar.runtime.internal;

import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/**
 * A type at run time: a type constructor with its arguments. The types of a constructor's fields
 * are templates, in which variables stand for the parameters of its type and for what it hides.
 */
public abstract class TypeInfo implements Comparable<TypeInfo> {
  TypeInfo() {}

  public abstract TypeConstructor constructor();

  public abstract int argumentCount();

  public abstract TypeInfo argument(int index);

  /** Unifies two values of this type. */
  public abstract boolean equal(Object left, Object right);

  /** Compares two values of this type, giving one of the constants of {@link Ordering}. */
  public abstract int compare(Object left, Object right);

  /** Whether every value equals itself, as one that holds a NaN does not. */
  public abstract boolean isReflexive();

  public final TypeKind kind() {
    return constructor().kind;
  }

  /** Tells a variable from the others of its kind, counting from 1. */
  public final int variableNumber() {
    return ((TypeVariable) this).number;
  }

  public final boolean isGround() {
    for (int index = 0; index < argumentCount(); index++) {
      if (!argument(index).isGround()) {
        return false;
      }
    }
    return !(this instanceof TypeVariable);
  }

  /** How many constructors the type has: none, unless it is a union or a tuple. */
  public final int alternativeCount() {
    return constructor() instanceof UnionType union ? union.alternatives().size() : 0;
  }

  public final Alternative alternative(int ordinal) {
    return union().alternatives().declared(ordinal);
  }

  public final Alternative alternativeInLexicalOrder(int index) {
    return union().alternatives().lexical(index);
  }

  public final Alternative alternativeOf(Object value) {
    return alternative(union().ordinalOf(value));
  }

  /** The type of a field, in which whatever the constructor hides is still a variable. */
  public final TypeInfo fieldType(Alternative alternative, int index) {
    return alternative.fieldTemplate(index).instantiate(this, null);
  }

  public final TypedValue[] argumentsOf(Object value) {
    Alternative alternative = alternativeOf(value);
    Object[] fields = union().fieldsOf(value);
    TypedValue[] arguments = new TypedValue[alternative.arity()];
    int hidden = fields.length - arguments.length;
    for (int index = 0; index < arguments.length; index++) {
      TypeInfo type = alternative.fieldTemplate(index).instantiate(this, fields);
      arguments[index] = new TypedValue(type, fields[hidden + index]);
    }
    return arguments;
  }

  /** Builds a value from boxed arguments, which must have the types of the fields. */
  public final Object construct(Alternative alternative, Object[] arguments) {
    if (alternative.isExistential()) {
      throw new SoftwareError("cannot construct a value with existentially typed arguments");
    }
    boolean isNode = arguments.length > 0 && JavaForm.of(this) == JavaForm.MAP;
    return union().build(alternative.ordinal(), isNode ? MapNodes.settled(arguments) : arguments);
  }

  private UnionType union() {
    return (UnionType) constructor();
  }

  /** Fills in this template from a type's arguments and, if given, from a value's fields. */
  TypeInfo instantiate(TypeInfo owner, Object @Nullable [] fields) {
    if (argumentCount() == 0) {
      return this;
    }
    TypeInfo[] arguments = new TypeInfo[argumentCount()];
    for (int index = 0; index < arguments.length; index++) {
      arguments[index] = argument(index).instantiate(owner, fields);
    }
    // Sharing the owner keeps a walk along a list from making a type for each cell.
    return owner instanceof AppliedType applied && applied.isMadeOf(constructor(), arguments)
        ? owner
        : constructor().of(arguments);
  }

  /** Orders types by module, name and arity, then by their arguments. */
  @Override
  public final int compareTo(TypeInfo other) {
    int order = constructor().compareNames(other.constructor());
    if (order == 0) {
      order = Integer.compare(argumentCount(), other.argumentCount());
    }
    for (int index = 0; order == 0 && index < argumentCount(); index++) {
      order = argument(index).compareTo(other.argument(index));
    }
    return order;
  }

  @Override
  public final boolean equals(@Nullable Object other) {
    return this == other || (other instanceof TypeInfo type && compareTo(type) == 0);
  }

  @Override
  public final int hashCode() {
    int hash = constructor().name().hashCode();
    for (int index = 0; index < argumentCount(); index++) {
      hash = 31 * hash + argument(index).hashCode();
    }
    return hash;
  }

  /** The type as {@code type_desc.type_name} spells it. */
  @Override
  public final String toString() {
    int count = argumentCount();
    if (kind() == TypeKind.TUPLE) {
      return "{" + spell(count) + "}";
    } else if (kind() == TypeKind.FUNCTION && count > 0) {
      return count == 1
          ? "((func) = " + argument(0) + ")"
          : "func(" + spell(count - 1) + ") = " + argument(count - 1);
    }
    String module = constructor().module();
    String name = (module.equals(Types.BUILTIN) ? "" : module + ".") + constructor().name();
    return count == 0 ? name : name + "(" + spell(count) + ")";
  }

  private String spell(int count) {
    StringJoiner arguments = new StringJoiner(", ");
    for (int index = 0; index < count; index++) {
      arguments.add(argument(index).toString());
    }
    return arguments.toString();
  }
}
