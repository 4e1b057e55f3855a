package dev.cinnabar.frontend.parser;

import dev.cinnabar.frontend.diagnostic.Diagnostics;
import dev.cinnabar.frontend.source.SourceFile;
import dev.cinnabar.frontend.term.Term;
import dev.cinnabar.frontend.term.Terms;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Terms as text in canonical form, without places, so that tests can compare them. */
final class CanonicalText {
  private CanonicalText() {}

  /** The shape of each item, and then the line and message of each error. */
  static List<String> parse(String text) {
    Diagnostics diagnostics = new Diagnostics();
    List<Term> terms = TermParser.parse(new SourceFile("test.m", text), diagnostics);
    return Stream.concat(
            terms.stream().map(CanonicalText::of),
            diagnostics.sorted().stream().map(each -> each.span().line() + ": " + each.message()))
        .toList();
  }

  static String of(Term term) {
    if (term instanceof Term.Variable variable) {
      return variable.name();
    } else if (term instanceof Term.IntegerLiteral number) {
      return number.value() + number.type().suffix();
    } else if (term instanceof Term.FloatLiteral number) {
      return Double.toString(number.value());
    } else if (term instanceof Term.StringLiteral text) {
      return '"' + text.value() + '"';
    }
    List<Term> arguments = Terms.argumentsOf(term);
    return "<"
        + Terms.nameOf(term)
        + ">"
        + (arguments.isEmpty()
            ? ""
            : arguments.stream().map(CanonicalText::of).collect(Collectors.joining(" ", "(", ")")));
  }
}
