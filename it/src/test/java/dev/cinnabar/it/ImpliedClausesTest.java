package dev.cinnabar.it;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import org.junit.jupiter.api.Test;

class ImpliedClausesTest {
  private static final String MODULE =
"""
:- module counter.
:- interface.
:- type unit ---> unit.
:- implementation.
:- mutable(count, int, 0, ground, [untrailed]).
""";

  @Test
  void resolutionDescribesAClauseAndTheNextPassWritesIt() throws IOException {
    String resolved = dump("resolve");
    assertTrue(resolved.contains("InitialValue"), resolved);
    assertFalse(resolved.contains("impure counter.set_count("), resolved);
    String written = dump("imply");
    assertFalse(written.contains("InitialValue"), written);
    assertTrue(written.contains("impure counter.set_count("), written);
  }

  private static String dump(String pass) throws IOException {
    try (Scratch folder = new Scratch()) {
      folder.write("counter.m", MODULE);
      Outcome outcome = Outcome.of(folder.path(), "check", "--dump-after", pass, "counter.m");
      assertEquals(0, outcome.status(), outcome::err);
      return outcome.out();
    }
  }
}
