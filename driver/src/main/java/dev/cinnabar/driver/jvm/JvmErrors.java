package dev.cinnabar.driver.jvm;

import dev.cinnabar.frontend.diagnostic.Diagnostic;
import dev.cinnabar.frontend.source.Span;
import java.io.IOException;

/** The wording of what can go wrong after Java source has been generated. */
final class JvmErrors {
  private JvmErrors() {}

  static Diagnostic noJavac() {
    return Diagnostic.error(
            Span.NONE,
            "this needs a Java compiler, and the Java in `%s` is a runtime without one"
                .formatted(System.getProperty("java.home")))
        .withHint("install a JDK, version 17 or later, and point JAVA_HOME at it");
  }

  static Diagnostic foreignCode(Span place, String message) {
    return Diagnostic.error(
        place, "javac rejects this foreign code: " + message.replaceAll("\\s*\\R\\s*", "; "));
  }

  static Diagnostic foreignCode(String place, String message, String line) {
    return Diagnostic.error(
            Span.NONE,
            "javac rejects the foreign code at %s: %s"
                .formatted(place, message.replaceAll("\\s*\\R\\s*", "; ")))
        .withHint("the line is `%s`; `cinnabar translate` writes the whole file".formatted(line));
  }

  static Diagnostic cannotStart(IOException cause) {
    return Diagnostic.error(Span.NONE, "cannot start the program: " + cause.getMessage());
  }
}
