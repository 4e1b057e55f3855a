package dev.cinnabar.optimizer.simplification;

import dev.cinnabar.optimizer.callees.Bodies;
import dev.cinnabar.optimizer.callees.CallOrder;
import dev.cinnabar.optimizer.callees.Copies;
import dev.cinnabar.optimizer.deadcode.DeadCode;
import dev.cinnabar.optimizer.inlining.InliningPolicy;
import dev.cinnabar.optimizer.records.Records;
import dev.cinnabar.optimizer.specialisation.Specialiser;
import dev.cinnabar.optimizer.unrolling.Unrolling;
import dev.cinnabar.routines.form.Routine;

/** What the simplifier consults about calls, shared by all the routines of one run. */
public final class Simplification {
  final InliningPolicy inlining;
  final Unrolling unrolling;
  final Specialiser specialiser;
  final ReusableSteps reusable;

  public Simplification(Bodies bodies, Copies copies, CallOrder order, Records records) {
    this.inlining = new InliningPolicy(bodies, copies, order, records);
    this.unrolling = new Unrolling(bodies);
    this.specialiser = new Specialiser(bodies, copies, records);
    this.reusable = new ReusableSteps(bodies::copyable);
  }

  /** Simplifies a routine, and removes the steps that this leaves unused. */
  public Routine run(Routine routine) {
    return DeadCode.run(Simplifier.run(routine, this));
  }
}
