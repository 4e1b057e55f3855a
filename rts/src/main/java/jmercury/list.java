package jmercury;

import java.util.NoSuchElementException;

/** Builds lists and takes them apart. */
public final class list {
  private list() {}

  /** A {@code list.list}, which never changes. */
  public abstract static class List_1<E> {
    protected List_1() {}

    protected boolean isEmpty() {
      return false;
    }

    protected abstract E head();

    protected abstract List_1<E> tail();
  }

  public static boolean is_empty(List_1<?> list) {
    return list.isEmpty();
  }

  public static <E> E det_head(List_1<E> list) {
    return list.head();
  }

  public static <E> List_1<E> det_tail(List_1<E> list) {
    return list.tail();
  }

  public static <E> List_1<E> empty_list() {
    return new List_1<>() {
      @Override
      protected boolean isEmpty() {
        return true;
      }

      @Override
      protected E head() {
        throw new NoSuchElementException("the empty list has no head");
      }

      @Override
      protected List_1<E> tail() {
        throw new NoSuchElementException("the empty list has no tail");
      }
    };
  }

  public static <E, F extends E> List_1<E> cons(F head, List_1<E> tail) {
    return new List_1<>() {
      @Override
      protected E head() {
        return head;
      }

      @Override
      protected List_1<E> tail() {
        return tail;
      }
    };
  }
}
