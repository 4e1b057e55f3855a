package dev.cinnabar.frontend.lexer;

import dev.cinnabar.frontend.diagnostic.Diagnostics;
import dev.cinnabar.frontend.source.SourceFile;
import dev.cinnabar.frontend.source.Span;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CoderResult;
import java.nio.charset.StandardCharsets;
import java.util.Optional;

/** Turns a file as an editor saved it into text with no byte-order mark and plain line feeds. */
public final class SourceDecoder {
  /** The largest source file. */
  public static final int MAX_BYTES = 64 << 20;

  private SourceDecoder() {}

  /** The file's text, or nothing if the reason has been reported. */
  public static Optional<SourceFile> decode(String name, byte[] bytes, Diagnostics diagnostics) {
    if (bytes.length > MAX_BYTES) {
      diagnostics.report(LexicalErrors.fileTooLarge(new Span(new SourceFile(name, ""), 0, 0)));
      return Optional.empty();
    }
    Charset charset = hasUtf16Mark(bytes) ? StandardCharsets.UTF_16 : StandardCharsets.UTF_8;
    ByteBuffer input = ByteBuffer.wrap(bytes);
    CharBuffer decoded = CharBuffer.allocate(bytes.length);
    CoderResult result = charset.newDecoder().decode(input, decoded, true);
    String text = normalise(decoded.flip().toString());
    if (result.isError()) {
      SourceFile lossy = new SourceFile(name, normalise(new String(bytes, charset)));
      Span place = new Span(lossy, text.length(), text.length() + 1);
      diagnostics.report(LexicalErrors.undecodable(place, charset.name(), input.get() & 0xFF));
      return Optional.empty();
    }
    SourceFile file = new SourceFile(name, text);
    int zero = text.indexOf(0);
    if (zero >= 0) {
      diagnostics.report(LexicalErrors.zeroByte(new Span(file, zero, zero + 1)));
      return Optional.empty();
    }
    return Optional.of(file);
  }

  private static boolean hasUtf16Mark(byte[] bytes) {
    int first = bytes.length < 2 ? 0 : ByteBuffer.wrap(bytes).getChar();
    return first == 0xFEFF || first == 0xFFFE;
  }

  private static String normalise(String text) {
    String unmarked = text.startsWith("\uFEFF") ? text.substring(1) : text;
    return unmarked.replace("\r\n", "\n").replace('\r', '\n');
  }
}
