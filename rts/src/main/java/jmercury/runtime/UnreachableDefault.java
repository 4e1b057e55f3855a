package jmercury.runtime;

/** For foreign code to throw where a {@code switch} meets a value that cannot occur. */
public class UnreachableDefault extends RuntimeException {
  private static final long serialVersionUID = 1L;

  public UnreachableDefault() {
    this("foreign code reached a case that cannot occur");
  }

  public UnreachableDefault(String message) {
    super(message);
  }
}
