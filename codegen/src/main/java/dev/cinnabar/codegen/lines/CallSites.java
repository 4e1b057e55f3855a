package dev.cinnabar.codegen.lines;

import dev.cinnabar.routines.form.Position;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Finds the lines on which the calls of one Java file end up. JavaPoet breaks long lines and tells
 * no one, so a call that has a position is printed with a mark in place of its opening parenthesis,
 * which takes the same room. That parenthesis is also what gives a call its line in a class file.
 */
public final class CallSites {
  /** The rest of the file is printable ASCII. */
  private static final char MARK = 1;

  /** A call of a Java method, or of {@code new}, on a line counted from 1. */
  public record Site(int line, String method, Position position) {}

  /** The text as it should be, and its calls in order. */
  public record Located(String text, List<Site> sites) {}

  private record Call(String method, Position position) {}

  private final List<Call> calls = new ArrayList<>();

  /** What to print before the arguments of a call. Calls must come in the order of the file. */
  public String open(String method, @Nullable Position position) {
    if (position == null) {
      return "(";
    }
    calls.add(new Call(method, position));
    return String.valueOf(MARK);
  }

  public Located locate(String marked) {
    List<Site> sites = new ArrayList<>();
    int line = 1;
    int lineEnd = marked.indexOf('\n');
    for (int at = marked.indexOf(MARK); at >= 0; at = marked.indexOf(MARK, at + 1)) {
      while (lineEnd >= 0 && lineEnd < at) {
        line++;
        lineEnd = marked.indexOf('\n', lineEnd + 1);
      }
      Call call = calls.get(sites.size());
      sites.add(new Site(line, call.method, call.position));
    }
    if (sites.size() != calls.size()) {
      throw new IllegalStateException("a call with a position is not in its module's class");
    }
    return new Located(marked.replace(MARK, '('), List.copyOf(sites));
  }
}
