package dev.cinnabar.benchmarks.everyday;

import java.util.List;
import java.util.Random;
import java.util.stream.Stream;

/** Made-up words, of which a few are common and most are rare, as in prose. */
final class Vocabulary {
  private final Random random;
  private final List<String> words;

  Vocabulary(Random random, int size) {
    this.random = random;
    words =
        Stream.generate(() -> letters(random, "abcdefghijklmnopqrstuvwxyz", 3 + random.nextInt(7)))
            .distinct()
            .limit(size)
            .toList();
  }

  static String letters(Random random, String alphabet, int length) {
    StringBuilder text = new StringBuilder();
    for (int made = 0; made < length; made++) {
      text.append(alphabet.charAt(random.nextInt(alphabet.length())));
    }
    return text.toString();
  }

  List<String> all() {
    return words;
  }

  /** The chance of a word is about the reciprocal of its rank. */
  String next() {
    return words.get((int) StrictMath.pow(words.size(), random.nextDouble()) - 1);
  }

  List<String> next(int count) {
    return Stream.generate(this::next).limit(count).toList();
  }

  /** Every word is equally likely. */
  String any() {
    return words.get(random.nextInt(words.size()));
  }
}
