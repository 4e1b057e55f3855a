package dev.cinnabar.it.oracle.text;

import java.util.List;
import java.util.SplittableRandom;

/**
 * Answers questions of spelling. The same question always gets the same answer, so a program keeps
 * its form while it shrinks.
 */
public record Style(long seed) {
  <T> T among(String question, List<T> answers) {
    long asked = new SplittableRandom(seed).nextLong() + question.hashCode();
    return answers.get(new SplittableRandom(asked).nextInt(answers.size()));
  }

  boolean prefers(String question) {
    return among(question, List.of(false, true));
  }
}
