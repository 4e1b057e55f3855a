package dev.cinnabar.frontend.lexer;

import dev.cinnabar.frontend.diagnostic.Diagnostic;
import dev.cinnabar.frontend.source.Span;

/** The wording of mistakes in a file's encoding and in its tokens. */
final class LexicalErrors {
  private static final String SAVE_AS_UTF8 = "save the file as UTF-8";

  private LexicalErrors() {}

  static Diagnostic fileTooLarge(Span start) {
    int mebibytes = SourceDecoder.MAX_BYTES >> 20;
    return Diagnostic.error(start, "this file is larger than the limit of " + mebibytes + " MiB")
        .withHint("split it into several modules");
  }

  static Diagnostic undecodable(Span place, String encoding, int badByte) {
    String message = "this file is not valid %s: it has the byte 0x%02X here";
    return Diagnostic.error(place, message.formatted(encoding, badByte)).withHint(SAVE_AS_UTF8);
  }

  static Diagnostic zeroByte(Span place) {
    return Diagnostic.error(
            place, "this file has a zero byte, so it is binary, or in an encoding it does not mark")
        .withHint(SAVE_AS_UTF8);
  }

  static Diagnostic strayCharacter(Span place) {
    int codePoint = place.text().codePointAt(0);
    Diagnostic error =
        Diagnostic.error(
            place, "the character U+%04X can be used only inside quotes".formatted(codePoint));
    return switch (Character.getType(codePoint)) {
      case Character.INITIAL_QUOTE_PUNCTUATION, Character.FINAL_QUOTE_PUNCTUATION ->
          error.withHint("write a plain `\"` or `'` in place of this typographic quote");
      case Character.SPACE_SEPARATOR -> error.withHint("write a plain space in its place");
      case Character.DASH_PUNCTUATION -> error.withHint("write a plain `-` in its place");
      case Character.FORMAT, Character.CONTROL -> error.withHint("it is invisible: delete it");
      default ->
          Character.isLetter(codePoint)
              ? error.withHint("variables are ASCII; other names can go in single quotes")
              : error;
    };
  }

  static Diagnostic unclosedComment(Span opening) {
    return Diagnostic.error(opening, "this comment is never closed").withHint("end it with `*/`");
  }

  static Diagnostic unclosedQuote(Span opening) {
    String what = opening.text().equals("\"") ? "string" : "quoted name";
    return Diagnostic.error(opening, "this " + what + " is never closed")
        .withHint("end it with `" + opening.text() + "`");
  }

  static Diagnostic badLineDirective(Span directive) {
    return Diagnostic.error(
        directive, "a line directive is `#`, a positive line number and the end of the line");
  }

  static Diagnostic malformedNumber(Span number, String reason) {
    return Diagnostic.error(number, "this number is malformed: " + reason);
  }

  static Diagnostic unknownEscape(Span escape) {
    return Diagnostic.error(escape, "`" + escape.text() + "` is not an escape")
        .withHint("write `\\\\` for a backslash");
  }

  static Diagnostic unclosedEscape(Span escape) {
    return Diagnostic.error(escape, "a numeric escape needs digits and then a closing backslash")
        .withHint("the letter A is `\\x41\\` or `\\101\\`");
  }

  static Diagnostic shortUnicodeEscape(Span escape, int length) {
    return Diagnostic.error(escape, "this escape needs exactly " + length + " hexadecimal digits");
  }

  static Diagnostic notACharacter(Span escape) {
    return Diagnostic.error(escape, "`" + escape.text() + "` is not a Unicode character")
        .withHint("characters run up to 10FFFF, without the surrogates D800 to DFFF");
  }

  static Diagnostic nullCharacter(Span place) {
    return Diagnostic.error(place, "a string or name cannot hold the null character")
        .withHint("`char.det_from_int(0)` gives it as a `char`");
  }
}
