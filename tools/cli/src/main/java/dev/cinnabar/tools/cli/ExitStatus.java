package dev.cinnabar.tools.cli;

/** The exit statuses of the compiler. After {@code run} has started a program, that one's count. */
public final class ExitStatus {
  public static final int SUCCESS = 0;
  public static final int PROGRAM_ERRORS = 1;
  public static final int USAGE = 2;
  public static final int COMPILER_FAULT = 70;

  private ExitStatus() {}
}
