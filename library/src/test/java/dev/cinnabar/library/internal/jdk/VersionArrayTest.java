package dev.cinnabar.library.internal.jdk;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicReference;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class VersionArrayTest {
  private static final int SIZE = 4;

  /** A version beside a list that is copied for each change. */
  private record Twin(VersionArray array, List<Object> model) {
    static Twin zeros() {
      return new Twin(VersionArray.filled(SIZE, 0), Collections.nCopies(SIZE, 0));
    }

    Twin changed(Random random) {
      int index = random.nextInt(SIZE);
      List<Object> copy = new ArrayList<>(model);
      copy.set(index, random.nextInt());
      return new Twin(array.with(index, copy.get(index)), copy);
    }

    void check() {
      for (int index = 0; index < SIZE; index++) {
        assertEquals(model.get(index), array.get(index));
      }
    }
  }

  @Property(seed = "5", tries = 200)
  void everyVersionKeepsItsElements(@ForAll long seed) {
    Random random = new Random(seed);
    List<Twin> versions = new ArrayList<>(List.of(Twin.zeros()));
    for (int turn = 0; turn < 60; turn++) {
      int chosen = random.nextBoolean() ? versions.size() - 1 : random.nextInt(versions.size());
      Twin old = versions.get(chosen);
      if (random.nextInt(6) == 0) {
        versions.subList(chosen + 1, versions.size()).clear();
        versions.add(new Twin(old.array.rewind(), old.model));
      } else {
        versions.add(old.changed(random));
      }
      versions.forEach(Twin::check);
    }
  }

  @Property(seed = "6", tries = 3)
  void threadsThatChangeOneVersionDoNotDisturbEachOther(@ForAll long seed) {
    AtomicReference<Twin> latest = new AtomicReference<>(Twin.zeros());
    CompletableFuture<Void> other =
        CompletableFuture.runAsync(
            () -> changeOften(latest, new Random(~seed)), work -> new Thread(work).start());
    changeOften(latest, new Random(seed));
    other.join();
  }

  private static void changeOften(AtomicReference<Twin> latest, Random random) {
    for (int turn = 0; turn < 200_000; turn++) {
      Twin old = latest.get();
      Twin next = old.changed(random);
      latest.set(next);
      old.check();
      next.check();
    }
  }
}
