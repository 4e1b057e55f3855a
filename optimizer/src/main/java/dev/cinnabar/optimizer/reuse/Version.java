package dev.cinnabar.optimizer.reuse;

import dev.cinnabar.routines.form.Header;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A routine as it is for the callers that give up some parts of its inputs. The plain version takes
 * none.
 */
final class Version {
  final Header header;
  final List<Parts> inputs;

  /** Null if the body cannot be seen into. */
  final @Nullable Subject subject;

  /** The versions whose analysis has read the contract. */
  final Set<Version> readers = new LinkedHashSet<>();

  Contract contract;
  Plan plan = Plan.EMPTY;

  /**
   * The version that callers get instead, since this one is a loop that would not keep what it asks
   * for.
   */
  @Nullable Version weaker;

  Version(Header header, List<Parts> inputs, @Nullable Subject subject, Contract contract) {
    this.header = header;
    this.inputs = inputs;
    this.subject = subject;
    this.contract = contract;
  }

  boolean isPlain() {
    return inputs.stream().allMatch(Parts::isNone);
  }
}
