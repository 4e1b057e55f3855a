package dev.cinnabar.runtime.internal;

/** The tuples of one arity, each represented by an array of boxed values. */
final class TupleType extends UnionType {
  TupleType(int arity) {
    super(TypeKind.TUPLE, Types.BUILTIN, "{}", arity);
  }

  @Override
  protected void describe(Alternatives alternatives) {
    Alternative tuple = alternatives.add("{}");
    for (int number = 1; number <= arity(); number++) {
      tuple.field(Types.parameter(number));
    }
  }

  @Override
  protected Object build(int ordinal, Object[] fields) {
    return fields.clone();
  }

  @Override
  int ordinalOf(Object value) {
    return 0;
  }

  @Override
  Object[] fieldsOf(Object value) {
    return (Object[]) value;
  }

  @Override
  protected boolean equal(TypeInfo type, Object left, Object right) {
    for (int index = 0; index < arity(); index++) {
      if (!type.argument(index).equal(fieldsOf(left)[index], fieldsOf(right)[index])) {
        return false;
      }
    }
    return true;
  }

  @Override
  protected int compare(TypeInfo type, Object left, Object right) {
    int order = Ordering.EQUAL;
    for (int index = 0; order == Ordering.EQUAL && index < arity(); index++) {
      order = type.argument(index).compare(fieldsOf(left)[index], fieldsOf(right)[index]);
    }
    return order;
  }
}
