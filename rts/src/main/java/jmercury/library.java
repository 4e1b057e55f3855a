package jmercury;

/** The standard library as a whole. */
public final class library {
  private library() {}

  /** Does nothing, since each module of the library initialises itself on first use. */
  public static void ML_std_library_init() {}
}
