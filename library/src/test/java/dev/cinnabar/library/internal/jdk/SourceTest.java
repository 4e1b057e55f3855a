package dev.cinnabar.library.internal.jdk;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class SourceTest {
  private static Source of(byte[] bytes) {
    return new Source("test", new ByteArrayInputStream(bytes));
  }

  private static byte[] written(String text) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    Sink sink = new Sink("test", bytes, Sink.Flushing.ON_REQUEST);
    assertEquals("", sink.write(text) + sink.flush());
    return bytes.toByteArray();
  }

  @Property(seed = "3")
  void textSurvivesASinkASourceAndPushback(
      @ForAll List<@IntRange(min = 1, max = Character.MAX_CODE_POINT) Integer> codes) {
    StringBuilder built = new StringBuilder();
    codes.stream().filter(code -> !Texts.isSurrogate(code)).forEach(built::appendCodePoint);
    String text = built.toString();
    byte[] bytes = written(text);
    assertEquals(text, new String(bytes, StandardCharsets.UTF_8));
    Source source = of(bytes);
    text.codePoints().forEach(code -> assertEquals(code, source.read()));
    assertEquals(CodePoints.END, source.read());
    built.reverse().codePoints().forEach(source::unread);
    assertEquals(text, source.remainingText());
  }

  @Test
  void aLineMayBeLongerThanTheBuffer() {
    String line = "é".repeat(100_000) + "\n";
    Source source = of(written("a\n" + line + "z"));
    assertEquals(
        List.of("a\n", line, "z", ""),
        List.of(source.readLine(), source.readLine(), source.readLine(), source.readLine()));
    assertEquals(3, source.line());
  }

  @Test
  void overlongAndTruncatedSequencesFail() {
    assertEquals(CodePoints.FAILED, of(new byte[] {(byte) 0xc0, (byte) 0xaf}).read());
    assertEquals(CodePoints.FAILED, of(new byte[] {(byte) 0xe2, (byte) 0x82}).read());
  }
}
