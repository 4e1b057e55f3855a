package dev.cinnabar.frontend.resolve;

import dev.cinnabar.frontend.declaration.Program;
import dev.cinnabar.frontend.mode.Inst;
import dev.cinnabar.frontend.mode.Uniqueness;
import dev.cinnabar.frontend.symbol.Symbol;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;

/** What an inst must be for its value to be kept, in a mutable or in a table. */
final class InstRules {
  private InstRules() {}

  /** Whether no part is free, unique or clobbered. */
  static boolean isShared(Inst inst, Program program) {
    return !contains(inst, InstRules::cannotBeKept, program, new HashSet<>());
  }

  static boolean isSharedAndGround(Inst inst, Program program) {
    return isShared(inst, program)
        && !contains(inst, Inst.Any.class::isInstance, program, new HashSet<>());
  }

  private static boolean cannotBeKept(Inst inst) {
    if (inst instanceof Inst.Ground ground) {
      return ground.uniqueness() != Uniqueness.SHARED;
    } else if (inst instanceof Inst.Any any) {
      return any.uniqueness() != Uniqueness.SHARED;
    } else if (inst instanceof Inst.Bound bound) {
      return bound.uniqueness() != Uniqueness.SHARED;
    }
    return inst instanceof Inst.Free || inst instanceof Inst.NotReached;
  }

  /** The modes of a closure describe calls, and are not parts of the value. */
  private static boolean contains(
      Inst inst, Predicate<Inst> wanted, Program program, Set<Symbol> seen) {
    List<Inst> parts = new ArrayList<>();
    if (inst instanceof Inst.Defined use) {
      parts.addAll(use.arguments());
      if (seen.add(use.symbol())) {
        parts.add(program.inst(use.symbol()).body());
      }
    } else if (inst instanceof Inst.Bound bound) {
      bound.alternatives().forEach(each -> parts.addAll(each.arguments()));
    } else if (inst instanceof Inst.Constrained constrained) {
      parts.add(constrained.bound());
    }
    return wanted.test(inst)
        || parts.stream().anyMatch(part -> contains(part, wanted, program, seen));
  }
}
