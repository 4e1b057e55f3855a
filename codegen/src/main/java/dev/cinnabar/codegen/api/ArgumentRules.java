package dev.cinnabar.codegen.api;

import dev.cinnabar.frontend.declaration.InstDefinition;
import dev.cinnabar.frontend.declaration.Program;
import dev.cinnabar.frontend.mode.Determinism;
import dev.cinnabar.frontend.mode.Inst;
import dev.cinnabar.frontend.mode.Mode;
import dev.cinnabar.frontend.mode.Uniqueness;
import dev.cinnabar.frontend.scope.ModeReader;
import dev.cinnabar.frontend.symbol.CallableKind;
import dev.cinnabar.frontend.symbol.Symbol;
import dev.cinnabar.frontend.type.Type;
import java.util.HashSet;
import java.util.Set;

/** Decides which insts a Java caller can satisfy, and which it can be given. */
record ArgumentRules(Program program) {

  /** Java can give any ground value, but cannot promise its shape or give up its reference. */
  void checkInput(Mode mode) {
    if (!(top(mode.before()) instanceof Inst.Ground before) || before.closure() != null) {
      throw new NotOffered("an input must be more than ground");
    } else if (before.uniqueness() != Uniqueness.SHARED
        || uniqueness(mode.after()).compareTo(Uniqueness.SHARED) > 0) {
      throw new NotOffered("an input must be unique");
    }
  }

  void checkOutput(Mode mode) {
    requireWhole(mode.after(), new HashSet<>());
  }

  private Inst requireWhole(Inst inst, Set<Symbol> seen) {
    if (inst instanceof Inst.Free || inst instanceof Inst.Any) {
      throw new NotOffered("an output may not be ground");
    } else if (inst instanceof Inst.Defined use && seen.add(use.symbol())) {
      requireWhole(program.inst(use.symbol()).body(), seen);
    }
    return inst instanceof Inst.Ground
        ? inst
        : inst.mapChildren(child -> requireWhole(child, seen));
  }

  /** How a closure argument is called. A function without an inst has the default one. */
  Inst.Closure closure(Type.HigherOrder type, Mode mode) {
    if (top(mode.before()) instanceof Inst.Ground ground && ground.closure() != null) {
      return ground.closure();
    } else if (type.kind() == CallableKind.FUNCTION && top(mode.before()).equals(Inst.GROUND)) {
      return new Inst.Closure(
          type.kind(), Mode.defaultsOfFunction(type.arguments().size() - 1), Determinism.DET);
    }
    throw new NotOffered("a closure has no inst that says how it is called");
  }

  /** Whether a closure's argument is an output, which Java must then be able to give. */
  boolean isOutputOfClosure(Mode mode) {
    if (!(top(mode.before()) instanceof Inst.Free)) {
      requireWhole(mode.before(), new HashSet<>());
      return false;
    }
    checkInput(new Mode(mode.after(), mode.after()));
    return true;
  }

  boolean isFree(Inst inst) {
    return top(inst) instanceof Inst.Free;
  }

  private Uniqueness uniqueness(Inst inst) {
    return top(inst) instanceof Inst.Ground ground ? ground.uniqueness() : Uniqueness.SHARED;
  }

  private Inst top(Inst inst) {
    if (inst instanceof Inst.Defined use) {
      InstDefinition definition = program.inst(use.symbol());
      return top(
          definition.body().substitute(ModeReader.bind(definition.parameters(), use.arguments())));
    }
    return inst instanceof Inst.Constrained variable ? top(variable.bound()) : inst;
  }
}
