package dev.cinnabar.frontend.lexer;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.cinnabar.frontend.diagnostic.Diagnostic;
import dev.cinnabar.frontend.diagnostic.Diagnostics;
import dev.cinnabar.frontend.source.SourceFile;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SourceDecoderTest {
  private static final String CLEAN = "a.\nb(\"é😀\").\n";

  private final Diagnostics diagnostics = new Diagnostics();

  private Optional<String> decode(String text, Charset charset) {
    return SourceDecoder.decode("test.m", text.getBytes(charset), diagnostics)
        .map(SourceFile::text);
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE"})
  void aByteOrderMarkAndCarriageReturnsLeaveNoTrace(String charset) {
    assertEquals(
        Optional.of(CLEAN),
        decode("\uFEFF" + CLEAN.replace("\n", "\r\n"), Charset.forName(charset)));
  }

  @Test
  void otherBytesAreRefusedAtTheirLine() {
    assertEquals(Optional.empty(), decode("a.\nb(\"é\").\n", StandardCharsets.ISO_8859_1));
    Diagnostic error = diagnostics.sorted().get(0);
    assertEquals(2, error.span().line());
    assertTrue((error.message() + error.hints()).contains("UTF-8"), error.toString());
  }
}
