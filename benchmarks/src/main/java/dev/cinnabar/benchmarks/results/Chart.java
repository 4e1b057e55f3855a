package dev.cinnabar.benchmarks.results;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;

/** Draws the ratios as an SVG bar chart, with a line where Cinnabar and Java are level. */
public final class Chart {
  // The chart brings its own background, since an image cannot know the colour of its page.
  private static final String PAPER = "#ffffff";
  private static final String INK = "#1f2328";
  private static final String BAR = "#d9472b";
  private static final String MEAN_BAR = "#57606a";

  private static final String TITLE = "Time in Cinnabar over time in Java (lower is better)";
  private static final int MARGIN = 16;
  private static final int TOP = 64;
  private static final int ROW_HEIGHT = 22;
  private static final int LONGEST_BAR = 420;
  private static final int VALUE_WIDTH = 56;
  private static final int CHARACTER_WIDTH = 8;

  private record Bar(String name, double ratio, String colour) {}

  private final StringBuilder svg = new StringBuilder();
  private final List<Bar> bars = new ArrayList<>();
  private final int left;
  private final double pixelsPerUnit;

  private Chart(List<Result> results) {
    results.stream()
        .sorted(Comparator.comparingDouble(Result::ratio))
        .forEach(result -> bars.add(new Bar(result.program(), result.ratio(), BAR)));
    bars.add(new Bar("geometric mean", Result.geometricMean(results), MEAN_BAR));
    left =
        2 * MARGIN
            + CHARACTER_WIDTH
                * bars.stream().mapToInt(bar -> bar.name.length()).max().orElseThrow();
    pixelsPerUnit = LONGEST_BAR / bars.stream().mapToDouble(Bar::ratio).reduce(1, Math::max);
  }

  /** Prints the chart of the saved results. */
  public static void main(String[] arguments) {
    Path file = ResultsFile.location();
    if (arguments.length > 0) {
      fail("chart takes no arguments: RESULTS names its input, and it prints the SVG");
    }
    try {
      String chart = draw(ResultsFile.parse(Files.readString(file)));
      System.out.writeBytes(chart.getBytes(StandardCharsets.UTF_8));
      System.out.flush();
    } catch (NoSuchFileException missing) {
      fail(file + " does not exist: `benchmarks/run everyday` writes it");
    } catch (IOException unreadable) {
      fail(file + " cannot be read as UTF-8 text: " + unreadable.getMessage());
    } catch (IllegalArgumentException mistake) {
      fail(file + ": " + mistake.getMessage());
    }
  }

  private static void fail(String message) {
    System.err.println(message);
    System.exit(1);
  }

  static String draw(List<Result> results) {
    return new Chart(results).render();
  }

  private String render() {
    int width = left + LONGEST_BAR + VALUE_WIDTH + MARGIN;
    int bottom = TOP + ROW_HEIGHT * bars.size();
    add(
        "<svg xmlns='http://www.w3.org/2000/svg' width='%1$d' height='%2$d' viewBox='0 0 %1$d %2$d' role='img' font-family='sans-serif' font-size='13' fill='%3$s'>",
        width, bottom + MARGIN, INK);
    add("<title>%s</title>", TITLE);
    add("<rect width='100%%' height='100%%' rx='6' fill='%s'/>", PAPER);
    add("<text x='%d' y='28' font-size='15' font-weight='bold'>%s</text>", MARGIN, TITLE);
    for (int row = 0; row < bars.size(); row++) {
      addBar(bars.get(row), TOP + ROW_HEIGHT * row);
    }
    double level = left + pixelsPerUnit;
    add(
        "<line x1='%1$.1f' x2='%1$.1f' y1='%2$d' y2='%3$d' stroke='%4$s' stroke-dasharray='4 3'/>",
        level, TOP - 6, bottom, INK);
    add("<text x='%.1f' y='%d' text-anchor='middle'>Java = 1</text>", level, TOP - 11);
    add("</svg>");
    return svg.toString();
  }

  /** The figures have a column of their own, so that the line never crosses one. */
  private void addBar(Bar bar, int top) {
    add("<g>");
    add("<text x='%d' y='%d' text-anchor='end'>%s</text>", left - 8, top + 13, escape(bar.name));
    add(
        "<rect x='%d' y='%d' width='%.1f' height='17' fill='%s'/>",
        left, top, bar.ratio * pixelsPerUnit, bar.colour);
    add(
        "<text x='%d' y='%d' text-anchor='end'>%.2f</text>",
        left + LONGEST_BAR + VALUE_WIDTH, top + 13, bar.ratio);
    add("</g>");
  }

  private void add(String format, Object... arguments) {
    svg.append(String.format(Locale.ROOT, format, arguments)).append('\n');
  }

  /** XML has no way to write most control characters. */
  private static String escape(String text) {
    return text.replaceAll("[\\p{Cntrl}\\uFFFE\\uFFFF]", " ")
        .replace("&", "&amp;")
        .replace("<", "&lt;")
        .replace(">", "&gt;");
  }
}
