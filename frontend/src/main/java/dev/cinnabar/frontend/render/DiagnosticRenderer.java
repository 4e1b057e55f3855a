package dev.cinnabar.frontend.render;

import dev.cinnabar.frontend.diagnostic.Diagnostic;
import dev.cinnabar.frontend.diagnostic.Diagnostic.Label;
import dev.cinnabar.frontend.source.Span;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;

/** Writes one diagnostic, plain or with the colours of a terminal. */
public final class DiagnosticRenderer {
  private static final String BOLD = "1";
  private static final String RED = "1;31";
  private static final String YELLOW = "1;33";
  private static final String BLUE = "1;34";
  private static final String CYAN = "1;36";
  private static final int MIN_GUTTER = 4;

  private final Diagnostic diagnostic;
  private final boolean coloured;
  private final StringBuilder out = new StringBuilder();

  private DiagnosticRenderer(Diagnostic diagnostic, boolean coloured) {
    this.diagnostic = diagnostic;
    this.coloured = coloured;
  }

  /** The text, which ends in a line break. */
  public static String render(Diagnostic diagnostic, boolean coloured) {
    DiagnosticRenderer renderer = new DiagnosticRenderer(diagnostic, coloured);
    renderer.heading();
    renderer.excerpts();
    renderer.hints();
    return renderer.out.toString();
  }

  private void heading() {
    Span span = diagnostic.span();
    out.append(paint(BOLD, span.isKnown() ? span + ":" : "cinnabar:"))
        .append(' ')
        .append(
            paint(severityColour(), diagnostic.severity().name().toLowerCase(Locale.ROOT) + ":"))
        .append(' ')
        .append(paint(BOLD, Excerpt.printable(diagnostic.message())))
        .append('\n');
  }

  private void excerpts() {
    List<Label> marks = marks();
    int lastLine = marks.stream().mapToInt(mark -> mark.span().line()).max().orElse(0);
    int gutter = Math.max(MIN_GUTTER, Integer.toString(lastLine).length());
    String file = diagnostic.span().file().name();
    String shown = "";
    for (Label mark : marks) {
      Span span = mark.span();
      if (!span.file().name().equals(file)) {
        file = span.file().name();
        shown = "";
        out.append("  in ").append(file).append(":\n");
      }
      Excerpt excerpt = Excerpt.of(span);
      String number = Integer.toString(span.line());
      String margin = " ".repeat(gutter - number.length()) + number + " |";
      String line = (paint(BLUE, margin) + " " + excerpt.text()).stripTrailing();
      if (!line.equals(shown)) {
        out.append(line).append('\n');
        shown = line;
      }
      underline(mark, excerpt, gutter);
    }
  }

  /** The main place and the labels, in the order of the source, the main file first. */
  private List<Label> marks() {
    Span main = diagnostic.span();
    List<Label> marks = new ArrayList<>(diagnostic.labels());
    if (main.isKnown() && marks.stream().noneMatch(label -> label.span().equals(main))) {
      marks.add(0, new Label(main, ""));
    }
    marks.removeIf(mark -> mark.span().file().text().isEmpty());
    marks.sort(
        Comparator.comparing((Label mark) -> !mark.span().file().equals(main.file()))
            .thenComparing(mark -> mark.span().file().name())
            .thenComparingInt(mark -> mark.span().line()));
    return marks;
  }

  private void underline(Label mark, Excerpt excerpt, int gutter) {
    boolean isMain = mark.span().equals(diagnostic.span());
    String text =
        (isMain ? "^" : "-").repeat(excerpt.width())
            + (excerpt.continues() ? "..." : "")
            + (mark.text().isEmpty() ? "" : " " + Excerpt.printable(mark.text()));
    out.append(paint(BLUE, " ".repeat(gutter) + " |"))
        .append(" ".repeat(1 + excerpt.indent()))
        .append(paint(isMain ? severityColour() : BLUE, text))
        .append('\n');
  }

  private void hints() {
    for (String hint : diagnostic.hints()) {
      out.append("  ").append(paint(CYAN, "hint:")).append(' ');
      out.append(Excerpt.printable(hint)).append('\n');
    }
  }

  private String severityColour() {
    return switch (diagnostic.severity()) {
      case ERROR -> RED;
      case WARNING -> YELLOW;
      case NOTE -> CYAN;
    };
  }

  private String paint(String colour, String text) {
    return coloured ? "\033[" + colour + "m" + text + "\033[0m" : text;
  }
}
