package dev.cinnabar.frontend.mode;

import java.util.Collections;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/** An argument's inst before and after a call. Named modes are already expanded. */
public record Mode(Inst before, Inst after) {
  public static final Mode IN = new Mode(Inst.GROUND, Inst.GROUND);
  public static final Mode OUT = new Mode(Inst.FREE, Inst.GROUND);

  /** The modes that a function has when none is declared. */
  public static List<Mode> defaultsOfFunction(int arity) {
    return Stream.concat(Collections.nCopies(arity, IN).stream(), Stream.of(OUT)).toList();
  }

  public Mode map(UnaryOperator<Inst> rewrite) {
    return new Mode(rewrite.apply(before), rewrite.apply(after));
  }
}
