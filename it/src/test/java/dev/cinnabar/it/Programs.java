package dev.cinnabar.it;

/** Small programs for tests that are about something else than what a program does. */
public final class Programs {
  private Programs() {}

  /** A module whose {@code main} has the given body. */
  public static String main(String name, String imports, String body) {
    return """
        :- module %s.
        :- interface.
        :- import_module io.
        :- pred main(io::di, io::uo) is det.
        :- implementation.
        %s
        main(!IO) :- %s.
        """
        .formatted(name, imports.isEmpty() ? "" : ":- import_module " + imports + ".", body);
  }

  static String hello(String text) {
    return main("hello", "", "io.write_string(\"" + text + "\", !IO)");
  }

  /** A module that exports {@code answer}. */
  static String answer(String name, int value) {
    return """
        :- module %s.
        :- interface.
        :- func answer = int.
        :- implementation.
        answer = %d.
        """
        .formatted(name, value);
  }

  static String printsAnswerOf(String module) {
    return main("app", module, "io.write_int(answer, !IO)");
  }
}
