package dev.cinnabar.routines.form;

import java.util.List;

/**
 * The constants of {@link Step}. They are apart from it since each of its records initialises it:
 * were it to make one of those itself, two threads could wait for each other for ever.
 */
public sealed interface EmptySteps permits Step {
  Step SUCCEED = new Step.Sequence(List.of(), Outcome.DET);
  Step FAIL = new Step.Choice(List.of(), Outcome.FAILURE);
}
