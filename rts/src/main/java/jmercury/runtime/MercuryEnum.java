package jmercury.runtime;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** A constant of an enumeration. There is one object for each, so {@code ==} works too. */
public class MercuryEnum {
  private static final Map<Integer, MercuryEnum> CONSTANTS = new ConcurrentHashMap<>();

  /** The constant's place in the definition of its type, from 0. */
  public final int MR_value;

  protected MercuryEnum(int ordinal) {
    MR_value = ordinal;
  }

  /** The constant at some place in any type but {@code bool} and {@code comparison_result}. */
  public static MercuryEnum of(int ordinal) {
    return CONSTANTS.computeIfAbsent(ordinal, MercuryEnum::new);
  }
}
