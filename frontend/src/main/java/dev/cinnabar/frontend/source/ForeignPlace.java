package dev.cinnabar.frontend.source;

import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The comment that ties foreign code in a Java file to its line in the Mercury source. */
public final class ForeignPlace {
  private static final Pattern MARK = Pattern.compile("\\s*// From (.*):(\\d+)\\.");

  /** The line above the class that holds foreign code. */
  public static final String CLASS_START =
      "@SuppressWarnings({\"cast\", \"rawtypes\", \"unchecked\"})";

  private ForeignPlace() {}

  /** The code of a string literal or a file, without blank lines around it, below its place. */
  public static String mark(String code, Span span) {
    String leading = code.substring(0, code.length() - code.stripLeading().length());
    return of(span, (int) leading.chars().filter(c -> c == '\n').count()) + "\n" + code.strip();
  }

  /** The comment for a line of some code, counted from 0. */
  public static String of(Span span, int line) {
    String name = span.file().name().replaceAll("(?s).*[/\\\\]", "").replaceAll("\\p{Cntrl}", "?");
    return "// From " + name + ":" + (span.line() + line) + ".";
  }

  public static boolean occursIn(String java) {
    return java.lines().anyMatch(MARK.asMatchPredicate());
  }

  /** The place of a column in the last of some lines of Java, which has that line as its text. */
  public static Optional<Span> find(List<String> lines, int column) {
    // The members that open the class are generated, whatever stands above it.
    for (int index = lines.size() - 1;
        index >= 0 && !lines.get(index).startsWith(CLASS_START);
        index--) {
      Matcher mark = MARK.matcher(lines.get(index));
      if (mark.matches()) {
        String above =
            "\n".repeat(Math.max(0, Integer.parseInt(mark.group(2)) + lines.size() - index - 3));
        String line = lines.get(lines.size() - 1);
        int indent = line.length() - line.stripLeading().length();
        int start = above.length() + Math.max(0, Math.min(column, line.length()) - 1 - indent);
        return Optional.of(
            new Span(new SourceFile(mark.group(1), above + line.stripLeading()), start, start));
      }
    }
    return Optional.empty();
  }
}
