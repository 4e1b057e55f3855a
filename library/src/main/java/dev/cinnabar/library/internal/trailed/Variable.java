package dev.cinnabar.library.internal.trailed;

import static java.util.Objects.requireNonNull;

import dev.cinnabar.library.internal.jdk.Values;
import dev.cinnabar.runtime.Trail;
import dev.cinnabar.runtime.internal.TypeInfo;
import dev.cinnabar.runtime.internal.TypedValue;
import dev.cinnabar.runtime.internal.tabling.LogicVariable;
import java.util.ArrayDeque;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * A logic variable. Aliases form a cycle, as in PARMA, and binding writes the value into each
 * member, so reading follows no chain.
 *
 * <p>A bound cycle keeps its links. So one trail entry takes back the binding of a whole cycle
 * (chain trailing), as one takes back the joining of two (swap trailing). Variables that are newer
 * than the choice point are not trailed at all.
 */
public final class Variable implements LogicVariable {
  private static final Trail.Restorer UNBIND =
      (member, unused) -> ((Variable) requireNonNull(member)).unbind();

  /** To list a watcher twice does no harm, so only a few are searched for it. */
  private static final int RECENT_WATCHERS = 8;

  private Variable next = this;
  private @Nullable TypedValue binding;
  private @Nullable Watchers watchers;
  private final @Nullable Attribute attribute;

  /** The choice point under which it was made, or an earlier one. */
  private long birth;

  private record Watchers(Watcher first, @Nullable Watchers rest) {}

  public Variable(@Nullable Attribute attribute) {
    this.attribute = attribute;
    this.birth = Trail.current().choicePoint();
  }

  /** A variable that is bound from the start, and so never changes. */
  public Variable(TypeInfo type, Object value) {
    this.attribute = null;
    this.binding = new TypedValue(type, value);
  }

  @Override
  public boolean isBound() {
    return binding != null;
  }

  @Override
  public TypedValue binding() {
    return requireNonNull(binding);
  }

  @Override
  public Object snapshotOf(TypedValue term) {
    return new Variable(term.type(), term.value()).snapshot().binding().value();
  }

  /** A copy of a ground variable, which stays bound whatever is undone. Cycles are kept. */
  public Variable snapshot() {
    Map<Variable, Variable> copies = new HashMap<>();
    Deque<Variable> pending = new ArrayDeque<>();
    Function<Variable, Variable> shallowCopy =
        original -> {
          Variable copy = new Variable(original.binding().type(), original.binding().value());
          pending.push(copy);
          return copy;
        };
    Variable root = copies.computeIfAbsent(this, shallowCopy);
    while (!pending.isEmpty()) {
      Variable copy = pending.pop();
      TypedValue shared = copy.binding();
      Object own =
          Values.mapLeaves(
              shared.type(),
              shared.value(),
              (type, leaf) ->
                  leaf instanceof Variable inner
                      ? copies.computeIfAbsent(inner, shallowCopy)
                      : leaf);
      copy.binding = new TypedValue(shared.type(), own);
    }
    return root;
  }

  /** The attribute of some type that this variable or an alias was made with. */
  public @Nullable Attribute attribute(TypeInfo type) {
    Variable member = this;
    do {
      if (member.attribute != null && member.attribute.type().equals(type)) {
        return member.attribute;
      }
      member = member.next;
    } while (member != this);
    return null;
  }

  /** Tells a watcher when this variable is bound, and perhaps when it gets another alias. */
  public void watch(Watcher watcher) {
    Watchers each = watchers;
    for (int place = 0; place < RECENT_WATCHERS && each != null; place++) {
      if (each.first == watcher) {
        return;
      }
      each = each.rest;
    }
    Trail.current().saveIfOld(birth, (old, unused) -> watchers = (Watchers) old, watchers, 0);
    watchers = new Watchers(watcher, watchers);
  }

  /** Whichever has the fewer aliases, in time linear in their number; null if they are aliases. */
  @Nullable Variable inSmallerCycle(Variable other) {
    Variable mine = this;
    Variable theirs = other;
    while (mine != other && theirs != this) {
      mine = mine.next;
      theirs = theirs.next;
      if (mine == this || theirs == other) {
        return mine == this ? this : other;
      }
    }
    return null;
  }

  /** Binds an unbound cycle, and adds what must hear of it to an agenda. */
  void bind(TypedValue value, List<BooleanSupplier> agenda) {
    Trail trail = Trail.current();
    long oldest = birth;
    Variable member = this;
    do {
      member.binding = value;
      oldest = trail.older(oldest, member.birth);
      Attribute own = member.attribute;
      if (own != null) {
        agenda.add(() -> own.bound(value.value()));
      }
      member.addWatchers(agenda);
      member = member.next;
    } while (member != this);
    trail.saveIfOld(oldest, UNBIND, this, 0);
  }

  private void unbind() {
    Variable member = this;
    do {
      member.binding = null;
      member = member.next;
    } while (member != this);
  }

  /**
   * Joins two unbound cycles. Only the watchers of this one are told, since a goal that waits for
   * two variables to become aliases watches both.
   */
  void join(Variable other, List<BooleanSupplier> agenda) {
    Variable member = this;
    do {
      Attribute mine = member.attribute;
      Attribute theirs = mine == null ? null : other.attribute(mine.type());
      if (mine != null && theirs != null) {
        agenda.add(() -> mine.aliased(theirs, this));
      }
      member.addWatchers(agenda);
      member = member.next;
    } while (member != this);

    // Swapping back is right only if all later changes to both links are undone first.
    Trail trail = Trail.current();
    birth = trail.older(birth, other.birth);
    other.birth = birth;
    trail.saveIfOld(
        birth, (saved, unused) -> swapLinks((Variable) requireNonNull(saved)), other, 0);
    swapLinks(other);
  }

  private void swapLinks(Variable other) {
    Variable successor = next;
    next = other.next;
    other.next = successor;
  }

  private void addWatchers(List<BooleanSupplier> agenda) {
    int start = agenda.size();
    for (Watchers each = watchers; each != null; each = each.rest) {
      if (each.first.isWaiting()) {
        agenda.add(each.first);
      }
    }
    Collections.reverse(agenda.subList(start, agenda.size()));
  }
}
