package dev.cinnabar.frontend.resolve;

import dev.cinnabar.frontend.declaration.Program;
import dev.cinnabar.frontend.mode.Inst;
import dev.cinnabar.frontend.mode.Uniqueness;
import dev.cinnabar.frontend.symbol.Symbol;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * What an inst must be for its value to be kept, in a mutable or in a table. The modes of a closure
 * describe calls, and are not parts of the value.
 */
final class InstRules implements Inst.Visitor<Boolean> {
  private final Program program;
  private final boolean allowsAny;
  private final Set<Symbol> seen = new HashSet<>();

  private InstRules(Program program, boolean allowsAny) {
    this.program = program;
    this.allowsAny = allowsAny;
  }

  /** Whether no part is free, unique or clobbered. */
  static boolean isShared(Inst inst, Program program) {
    return inst.accept(new InstRules(program, true));
  }

  static boolean isSharedAndGround(Inst inst, Program program) {
    return inst.accept(new InstRules(program, false));
  }

  @Override
  public Boolean visitFree(Inst.Free inst) {
    return false;
  }

  @Override
  public Boolean visitNotReached(Inst.NotReached inst) {
    return false;
  }

  @Override
  public Boolean visitGround(Inst.Ground inst) {
    return inst.uniqueness() == Uniqueness.SHARED;
  }

  @Override
  public Boolean visitAny(Inst.Any inst) {
    return allowsAny && inst.uniqueness() == Uniqueness.SHARED;
  }

  @Override
  public Boolean visitBound(Inst.Bound inst) {
    return inst.uniqueness() == Uniqueness.SHARED
        && inst.alternatives().stream().allMatch(each -> all(each.arguments()));
  }

  @Override
  public Boolean visitDefined(Inst.Defined inst) {
    return all(inst.arguments())
        && (!seen.add(inst.symbol()) || program.inst(inst.symbol()).body().accept(this));
  }

  /** What it stands for is checked where the definition is used. */
  @Override
  public Boolean visitVariable(Inst.Variable inst) {
    return true;
  }

  @Override
  public Boolean visitConstrained(Inst.Constrained inst) {
    return inst.bound().accept(this);
  }

  private boolean all(List<Inst> parts) {
    return parts.stream().allMatch(part -> part.accept(this));
  }
}
