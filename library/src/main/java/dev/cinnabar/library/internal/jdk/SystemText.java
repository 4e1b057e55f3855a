package dev.cinnabar.library.internal.jdk;

import java.io.File;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;

/**
 * How text becomes the bytes that a Unix system takes: in the locale's encoding, but as UTF-8 where
 * that is only ASCII, as in the C locale. There the JDK itself would write a question mark.
 */
final class SystemText {
  private SystemText() {}

  /** Found on first need, since text in ASCII never asks. */
  private static final class Locale {
    static final Charset CHARSET = charset(System.getProperty("sun.jnu.encoding", "UTF-8"));

    private static Charset charset(String name) {
      return Charset.isSupported(name) ? Charset.forName(name) : StandardCharsets.US_ASCII;
    }
  }

  /** Whether the JDK is right about this text in every locale. Windows takes any text. */
  static boolean isPlain(String text) {
    for (int i = 0; i < text.length(); i++) {
      if (text.charAt(i) >= 0x80) {
        return File.separatorChar == '\\';
      }
    }
    return true;
  }

  static boolean isAsciiLocale() {
    return Locale.CHARSET.equals(StandardCharsets.US_ASCII);
  }

  /** Whether the JDK read this text from the system and dropped what ASCII lacks. */
  static boolean isMangled(String text) {
    return text.indexOf(0xfffd) >= 0 && isAsciiLocale();
  }

  static byte[] encode(String text) throws IOException {
    if (!charset().newEncoder().canEncode(text)) {
      throw new IOException("the text cannot be encoded in " + charset());
    }
    return text.getBytes(charset());
  }

  static String decode(byte[] bytes) {
    return new String(bytes, charset());
  }

  private static Charset charset() {
    return isAsciiLocale() ? StandardCharsets.UTF_8 : Locale.CHARSET;
  }
}
