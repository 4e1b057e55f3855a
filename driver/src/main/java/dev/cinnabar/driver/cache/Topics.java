package dev.cinnabar.driver.cache;

import dev.cinnabar.driver.encoding.ByteReader;
import dev.cinnabar.driver.encoding.ByteWriter;
import java.util.Arrays;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * All that can be asked of one module, as a hash of the answer for each topic. A topic is a number
 * made from a name. Two names with one number count as one topic, which can only cause a rebuild.
 */
public final class Topics {
  private final int[] topics;
  private final long[] answers;

  /** Counts as part of every answer. */
  private final long base;

  private final long whole;

  private Topics(int[] topics, long[] answers, long base) {
    this.topics = topics;
    this.answers = answers;
    this.base = base;
    long sum = base;
    for (long answer : answers) {
      sum += answer;
    }
    this.whole = sum;
  }

  public static Topics of(Map<Integer, Long> answers) {
    int[] topics = answers.keySet().stream().mapToInt(Integer::intValue).sorted().toArray();
    return new Topics(
        topics,
        IntStream.of(topics).mapToLong(topic -> answers.getOrDefault(topic, 0L)).toArray(),
        0);
  }

  public static Topics read(ByteReader in) {
    int[] topics = new int[in.count()];
    long[] answers = new long[topics.length];
    for (int index = 0; index < topics.length; index++) {
      topics[index] = in.count();
      answers[index] = in.wide();
    }
    return new Topics(topics, answers, 0);
  }

  public void write(ByteWriter out) {
    out.count(topics.length);
    for (int index = 0; index < topics.length; index++) {
      out.count(topics[index]);
      out.wide(answers[index]);
    }
  }

  /** The same answers, from a module that is somewhere else, as in another jar or package. */
  public Topics placed(long place) {
    return new Topics(topics, answers, place);
  }

  /** One hash of all the answers. */
  long whole() {
    return whole;
  }

  /** One hash of the answers on some topics, which are in order. */
  long answersTo(int[] asked) {
    long sum = base;
    for (int index = 0; index < topics.length; index++) {
      if (Arrays.binarySearch(asked, topics[index]) >= 0) {
        sum += answers[index];
      }
    }
    return sum;
  }
}
