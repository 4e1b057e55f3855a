package dev.cinnabar.frontend.mode;

/**
 * The constants of {@link Inst}. They are apart from it since each of its records initialises it:
 * were it to make a record in turn, two threads could wait for each other for ever.
 */
public sealed interface BasicInsts permits Inst {
  Inst FREE = new Inst.Free();
  Inst NOT_REACHED = new Inst.NotReached();
  Inst GROUND = new Inst.Ground(Uniqueness.SHARED, null);
}
