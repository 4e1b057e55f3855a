package dev.cinnabar.library.internal.jdk;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.jspecify.annotations.Nullable;

/** A bounded queue between threads, which can be closed: an mvar, a channel or a future. */
public final class Mailbox {
  private final Deque<Object> items = new ArrayDeque<>();
  private final long capacity;

  /** The mailboxes that each receive what is put in any of them. It is also their lock. */
  private final List<Mailbox> group;

  private boolean closed;

  private Mailbox(long capacity, List<Mailbox> group) {
    this.capacity = capacity;
    this.group = group;
  }

  public static Mailbox create(long capacity) {
    return new Mailbox(capacity, new CopyOnWriteArrayList<>()).duplicate();
  }

  /** A mailbox that will also receive whatever is put from now on. */
  public Mailbox duplicate() {
    Mailbox member = new Mailbox(capacity, group);
    group.add(member);
    return member;
  }

  /** Adds an item, waiting for room if asked to; false if there is none or the box is closed. */
  public boolean put(Object item, boolean wait) {
    synchronized (group) {
      while (wait && items.size() >= capacity) {
        Threads.block(group::wait);
      }
      if (closed || items.size() >= capacity) {
        return false;
      }
      for (Mailbox member : group) {
        member.items.addLast(item);
      }
      group.notifyAll();
      return true;
    }
  }

  public void putBack(Object item) {
    synchronized (group) {
      items.addFirst(item);
      group.notifyAll();
    }
  }

  /** The first item, waiting for one if asked to; null if there is none. */
  public @Nullable Object first(boolean wait, boolean remove) {
    synchronized (group) {
      while (wait && items.isEmpty() && !closed) {
        Threads.block(group::wait);
      }
      if (!remove) {
        return items.peekFirst();
      }
      group.notifyAll();
      return items.pollFirst();
    }
  }

  public void close() {
    synchronized (group) {
      closed = true;
      group.notifyAll();
    }
  }

  /** Whether it is closed and empty, so that nothing more will come out. */
  public boolean isExhausted() {
    synchronized (group) {
      return closed && items.isEmpty();
    }
  }
}
