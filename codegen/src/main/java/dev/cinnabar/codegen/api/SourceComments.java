package dev.cinnabar.codegen.api;

import com.palantir.javapoet.CodeBlock;
import dev.cinnabar.codegen.names.JavaText;
import dev.cinnabar.frontend.source.Span;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The comment that stands directly above a declaration. */
final class SourceComments {
  private SourceComments() {}

  /** The lines without their percent signs. A rule of dashes ends the comment. */
  static List<String> above(Span declaration) {
    Deque<String> lines = new ArrayDeque<>();
    for (int line = declaration.isKnown() ? declaration.line() - 1 : 0; line > 0; line--) {
      String text = declaration.file().line(line).strip();
      if (!text.startsWith("%") || text.matches("%[-=%]{3,}.*")) {
        break;
      }
      lines.addFirst(text.replaceFirst("^%+", "").strip());
    }
    return String.join("\n", lines).strip().lines().toList();
  }

  /** The comment as Javadoc, followed by a sentence on what it describes. */
  static CodeBlock javadoc(Span declaration, String subject) {
    String comment =
        above(declaration).stream().map(JavaText::escape).collect(Collectors.joining("\n"));
    String origin = "Mercury's " + JavaText.code(subject) + ".";
    return CodeBlock.of(
        "$L\n",
        comment.isEmpty() ? origin : (comment + "\n\n" + origin).replaceAll("\n{2,}", "\n\n<p>"));
  }

  /** The variables of a comment that begins as {@code name(A, B) = C}, with {@code !X} as two. */
  static List<String> parameterNames(Span declaration, String name) {
    Matcher head =
        Pattern.compile(Pattern.quote(name) + "\\(([\\w\\s,!]*)\\)(?:\\s*=\\s*([A-Z]\\w*))?")
            .matcher(String.join(" ", above(declaration)));
    if (!head.lookingAt()) {
      return List.of();
    }
    return Stream.concat(Arrays.stream(head.group(1).split(",")), Stream.ofNullable(head.group(2)))
        .map(String::strip)
        .flatMap(each -> each.startsWith("!") ? Stream.of(each, each) : Stream.of(each))
        .toList();
  }
}
