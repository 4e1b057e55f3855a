package dev.cinnabar.codegen.fitting;

import dev.cinnabar.routines.form.Step;
import java.util.IdentityHashMap;

/** Estimates the size of a step's code, in units of about five bytes. */
public final class CodeSize {
  /** Each search nests a lambda, and javac is slow on deep nests. */
  private static final int SEARCH = 40;

  private static final int LABEL = 5;

  private final IdentityHashMap<Step, Integer> known = new IdentityHashMap<>();

  CodeSize() {}

  public static int of(Step step) {
    return new CodeSize().measure(step);
  }

  int measure(Step step) {
    Integer size = known.get(step);
    if (size == null) {
      size = 1 + step.reads().size() + step.binds().size();
      if (step instanceof Step.Switch selection) {
        size += selection.cases().stream().mapToInt(CodeSize::ofLabels).sum();
      }
      for (Step child : step.children()) {
        boolean nests = step instanceof Step.Sequence && child.outcome().backtracks();
        size += measure(child) + (nests ? SEARCH : 0);
      }
      known.put(step, size);
    }
    return size;
  }

  /** What a step adds to a sequence. */
  int inSequence(Step step) {
    return measure(step) + (step.outcome().backtracks() ? SEARCH : 0);
  }

  static int ofLabels(Step.Case each) {
    return LABEL * each.tags().size();
  }
}
