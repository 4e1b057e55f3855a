package dev.cinnabar.benchmarks.peers;

import dev.cinnabar.benchmarks.LibraryWork;
import dev.cinnabar.benchmarks.NumberLists;
import dev.cinnabar.benchmarks.speed.Task;
import io.vavr.collection.TreeMap;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.StringTokenizer;
import java.util.stream.LongStream;

/** One job, done by the standard library and by its peer. */
public enum Contest {
  /** Against Vavr's persistent {@code TreeMap}. */
  MAP_INSERT {
    @Override
    Task<?> ours() {
      var keys = NumberLists.scattered(SIZE);
      return new Task<>(() -> LibraryWork.insertAll(keys), map -> LibraryWork.lookUpAll(map, keys));
    }

    @Override
    Task<?> peer() {
      List<Long> keys = scattered();
      return new Task<>(() -> insertAll(keys), map -> lookUpAll(map, keys));
    }
  },

  /** Against Vavr's persistent {@code TreeMap}. */
  MAP_LOOKUP {
    @Override
    Task<?> ours() {
      var keys = NumberLists.scattered(SIZE);
      var map = LibraryWork.insertAll(keys);
      return new Task<Long>(() -> LibraryWork.lookUpAll(map, keys), sum -> sum);
    }

    @Override
    Task<?> peer() {
      List<Long> keys = scattered();
      TreeMap<Long, Long> map = insertAll(keys);
      return new Task<Long>(() -> lookUpAll(map, keys), sum -> sum);
    }
  },

  /**
   * Against {@code Arrays.sort} of a copy of a {@code long[]}, since our numbers are unboxed too.
   */
  LIST_SORT {
    @Override
    Task<?> ours() {
      var numbers = NumberLists.scattered(SIZE);
      return new Task<>(() -> LibraryWork.sorted(numbers), NumberLists::fingerprint);
    }

    @Override
    Task<?> peer() {
      long[] numbers = scattered().stream().mapToLong(Long::longValue).toArray();
      return new Task<>(
          () -> sortedCopy(numbers),
          sorted -> LongStream.of(sorted).reduce(0, (hash, number) -> 31 * hash + number));
    }
  },

  /** Against {@code BufferedReader} and {@code StringTokenizer}, on a file of 100 MB. */
  WORD_COUNT {
    @Override
    Task<?> ours() {
      String file = text().toString();
      return new Task<Long>(() -> LibraryWork.countWords(file), count -> count);
    }

    @Override
    Task<?> peer() {
      Path file = text();
      return new Task<Long>(() -> countWords(file), count -> count);
    }
  };

  private static final int SIZE = 100_000;
  private static final String LINE = "the quick brown fox jumps over a lazy dog at noon\n";
  private static final int TEXT_BYTES = 100_000_000;

  abstract Task<?> ours();

  abstract Task<?> peer();

  /** The numbers of {@code number_lists.scattered}. */
  private static List<Long> scattered() {
    return LongStream.iterate(1, seed -> seed * 48271 % 2147483647).limit(SIZE).boxed().toList();
  }

  private static TreeMap<Long, Long> insertAll(List<Long> keys) {
    TreeMap<Long, Long> map = TreeMap.empty();
    for (Long key : keys) {
      map = map.put(key, key);
    }
    return map;
  }

  private static long lookUpAll(TreeMap<Long, Long> map, List<Long> keys) {
    long sum = 0;
    for (Long key : keys) {
      sum += map.get(key).get();
    }
    return sum;
  }

  private static long[] sortedCopy(long[] numbers) {
    long[] copy = numbers.clone();
    Arrays.sort(copy);
    return copy;
  }

  private static Path text() {
    try {
      Path file = Files.createTempFile("words", ".txt");
      file.toFile().deleteOnExit();
      return Files.writeString(file, LINE.repeat(TEXT_BYTES / LINE.length()));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Makes each word a string, as {@code string.words} does. */
  private static long countWords(Path file) {
    try (BufferedReader reader = Files.newBufferedReader(file)) {
      long count = 0;
      for (String line = reader.readLine(); line != null; line = reader.readLine()) {
        List<String> words = new ArrayList<>();
        for (StringTokenizer tokens = new StringTokenizer(line); tokens.hasMoreTokens(); ) {
          words.add(tokens.nextToken());
        }
        count += words.size();
      }
      return count;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
