package dev.cinnabar.library.internal.maps;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.cinnabar.library.internal.Tree234Module;
import dev.cinnabar.library.internal.Tree234Module.MTree234;
import dev.cinnabar.runtime.internal.Types;
import java.lang.ref.Reference;
import java.lang.ref.WeakReference;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicReference;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

/** What programs cannot see or arrange: which form a map has, races, overflows and garbage. */
class HashedMapTest {
  private static final int KEYS = 50;

  /** The map after some steps, each of which stores its number under the next key in a ring. */
  private record Ring(MTree234 map, long steps) {
    static Ring start() {
      Ring ring = new Ring(MTree234.EMPTY, 0);
      return ring.after(4 * KEYS);
    }

    Ring after(int count) {
      MTree234 later = map;
      for (long step = steps; step < steps + count; step++) {
        later = set(later, step % KEYS, step);
      }
      return new Ring(later, steps + count);
    }

    void checkKey(long step) {
      assertEquals(step, Tree234Module.search(Types.INT, map, step % KEYS));
    }

    void checkTree() {
      for (long step = steps - KEYS; step < steps; step++) {
        assertEquals(step, Trees.search(Types.INT, MapForms.settled(map), step % KEYS));
      }
    }
  }

  private static MTree234 set(MTree234 map, long key, Object value) {
    return Tree234Module.set(Types.INT, map, key, value);
  }

  @Example
  void aLoopGetsATableAndKeepsItAfterAUseOfOrder() {
    Ring ring = Ring.start().after(1000);
    assertTrue(ring.map instanceof HashedMap);
    ring.checkTree();
    assertTrue(ring.after(1).map instanceof HashedMap);
  }

  @Example
  void aLoopThatAbandonsUpdatesKeepsItsTable() {
    Ring ring = Ring.start().after(1000);
    for (int round = 0; round < 1000; round++) {
      Ring abandoned = ring.after(3);
      MTree234 smaller = Tree234Module.delete(Types.INT, ring.map, 0L);
      ring = ring.after(1);
      assertTrue(ring.map instanceof HashedMap && smaller instanceof HashedMap);
      abandoned.checkKey(abandoned.steps - 1);
      ring.checkKey(ring.steps - KEYS);
      ring.checkKey(ring.steps - KEYS + 1);
    }
    ring.checkTree();
  }

  @Example
  void aLoopThatReadsTheMapItBeganWithKeepsATableForEach() {
    Ring old = Ring.start().after(100);
    Ring ring = old;
    for (int step = 0; step < 2 * KEYS; step++) {
      ring = ring.after(1);
      old.checkKey(old.steps - 1 - step % KEYS);
    }
    assertTrue(old.map.note instanceof HashedMap && ring.map instanceof HashedMap);
    old.after(KEYS / 2).checkTree();
    old.checkTree();
    ring.checkTree();
  }

  @Example
  void aTreeThatIsOnlySearchedGetsATable() {
    MTree234 root = MapForms.settled(Ring.start().map);
    for (long key = 0; key < 1000; key++) {
      Tree234Module.search(Types.INT, root, key);
    }
    assertTrue(MapForms.forReading(root, Types.INT) instanceof HashedMap);
  }

  @Example
  void aLoopThatNeedsOrderSeldomGetsATable() {
    Ring ring = Ring.start();
    int tables = 0;
    for (int round = 0; round < 100_000; round++) {
      ring = ring.after(1);
      tables += ring.map instanceof HashedMap ? 1 : 0;
      MapForms.settled(ring.map);
    }
    assertTrue(tables < 10, tables + " tables");
  }

  @Property(seed = "3", tries = 200)
  void anySeriesOfIntsKeepsItsTable(@ForAll long seed) {
    long stride = 1 + (new Random(seed).nextLong() >>> (20 + Math.floorMod(seed, 40)));
    MTree234 map = MTree234.EMPTY;
    for (long step = 0; step < 5000; step++) {
      map = set(map, step * stride, step);
    }
    assertTrue(map instanceof HashedMap);
  }

  @Example
  void floatKeysStayInATree() {
    MTree234 map = MTree234.EMPTY;
    for (int step = 0; step < 1000; step++) {
      map = Tree234Module.set(Types.FLOAT, map, (double) step, "");
    }
    assertFalse(map instanceof HashedMap);
  }

  @Example
  void valuesOfAForeignTypeCanChangeTheirClass() {
    MTree234 mixed = set(Ring.start().map, 1, "one");
    assertEquals("one", Tree234Module.search(Types.INT, mixed, 1L));
    assertEquals(3 * KEYS + 2L, Tree234Module.search(Types.INT, mixed, 2L));
  }

  @Example
  void aValueThatWasReplacedIsGarbage() {
    MTree234 map = MTree234.EMPTY;
    for (long key = 0; key < 1000; key++) {
      map = set(map, key, "");
    }
    map = set(map, 1, new Object());
    WeakReference<Object> replaced = new WeakReference<>(Tree234Module.search(Types.INT, map, 1L));
    map = set(map, 1, "");
    System.gc();
    assertTrue(replaced.refersTo(null));
    Reference.reachabilityFence(map);
  }

  @Example
  void othersReadOrderAndUpdateWhatOneThreadIsUpdating() {
    AtomicReference<Ring> shared = new AtomicReference<>(Ring.start());
    CompletableFuture<Void> writer =
        CompletableFuture.runAsync(
            () -> {
              for (int round = 0; round < 20_000; round++) {
                Ring ring = Ring.start();
                for (int step = 0; step < 300; step++) {
                  if (step % 7 == 0) {
                    shared.lazySet(ring.after(2));
                  }
                  ring = ring.after(1);
                  shared.lazySet(ring);
                }
                ring.checkTree();
              }
            },
            task -> new Thread(task).start());
    for (int round = 0; !writer.isDone(); round++) {
      Ring ring = shared.get();
      ring.checkKey(ring.steps - KEYS);
      if (round % 64 == 0) {
        ring.checkTree();
      } else if (round % 64 == 32) {
        ring.after(1).checkTree();
      }
    }
    writer.join();
  }

  @Property(seed = "4", tries = 100)
  void threadsAgreeOnTheTreeOfAVersion(@ForAll long seed) {
    MTree234 map = Ring.start().after(Math.floorMod(seed, 500)).map;
    CompletableFuture<MTree234> other = CompletableFuture.supplyAsync(() -> MapForms.settled(map));
    assertSame(MapForms.settled(map), other.join());
  }

  @Example
  void anOverflowDuringAnUpdateLeavesEveryVersionRight() {
    Ring.start().after(1000).checkTree();
    List<Ring> rings = new ArrayList<>();
    for (int count = 0; count < 300; count++) {
      rings.add(Ring.start().after(count));
    }
    updateWhileUnwinding(rings.toArray(Ring[]::new), new int[1]);
    for (Ring ring : rings) {
      ring.checkKey(ring.steps - KEYS);
      ring.checkTree();
      ring.after(3).checkTree();
    }
  }

  /** Updates one ring in each of the deepest frames, so that each gets a little further. */
  private static void updateWhileUnwinding(Ring[] rings, int[] next) {
    try {
      updateWhileUnwinding(rings, next);
    } catch (StackOverflowError overflow) {
      if (next[0] < rings.length) {
        rings[next[0]++].after(1);
        throw overflow;
      }
    }
  }
}
