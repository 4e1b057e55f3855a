package dev.cinnabar.frontend.diagnostic;

import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A bug in the compiler, with what it was working on. Never a mistake in the user's program. */
public final class CompilerFault extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private final List<String> activities;

  private CompilerFault(List<String> activities, @Nullable Throwable cause) {
    super(String.join(", ", activities), cause);
    this.activities = activities;
  }

  /** Does some work, and names {@code subject}, such as a pass or a predicate, if it crashes. */
  public static <T> T about(Object subject, Supplier<T> work) {
    try {
      return work.get();
    } catch (Rejection rejection) {
      throw rejection;
    } catch (CompilerFault inner) {
      throw new CompilerFault(
          Stream.concat(Stream.of(subject.toString()), inner.activities.stream()).toList(),
          inner.getCause());
    } catch (RuntimeException | StackOverflowError | AssertionError | LinkageError crash) {
      throw new CompilerFault(List.of(subject.toString()), crash);
    }
  }
}
