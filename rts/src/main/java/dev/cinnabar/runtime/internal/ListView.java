package dev.cinnabar.runtime.internal;

import java.io.Serializable;
import java.util.AbstractList;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.NoSuchElementException;
import org.jspecify.annotations.Nullable;

/** A Mercury list. Iterating costs no memory; the first use of an index makes an array of it. */
final class ListView<E> extends AbstractList<E> implements View, Serializable {
  private static final long serialVersionUID = 1L;

  private final transient TypedValue held;
  private transient volatile Object @Nullable [] indexed;

  ListView(TypedValue held) {
    this.held = held;
  }

  @Override
  public TypedValue held() {
    return held;
  }

  /** The elements as Mercury holds them. */
  private Iterator<Object> elements() {
    UnionType list = (UnionType) held.type().constructor();
    return new Iterator<>() {
      private Object rest = held.value();

      @Override
      public boolean hasNext() {
        return list.ordinalOf(rest) != 0;
      }

      @Override
      public Object next() {
        if (!hasNext()) {
          throw new NoSuchElementException();
        }
        Object[] cell = list.fieldsOf(rest);
        rest = cell[1];
        return cell[0];
      }
    };
  }

  @Override
  public Iterator<E> iterator() {
    Iterator<Object> elements = elements();
    return new Iterator<>() {
      @Override
      public boolean hasNext() {
        return elements.hasNext();
      }

      @Override
      public E next() {
        return Boundary.toJava(held.type().argument(0), elements.next());
      }
    };
  }

  private Object[] indexed() {
    Object[] known = indexed;
    if (known == null) {
      List<Object> all = new ArrayList<>();
      elements().forEachRemaining(all::add);
      known = all.toArray();
      indexed = known;
    }
    return known;
  }

  @Override
  public E get(int index) {
    return Boundary.toJava(held.type().argument(0), indexed()[index]);
  }

  @Override
  public int size() {
    return indexed().length;
  }

  @Override
  public boolean isEmpty() {
    return !elements().hasNext();
  }

  private Object writeReplace() {
    return new SerialValue(held);
  }
}
