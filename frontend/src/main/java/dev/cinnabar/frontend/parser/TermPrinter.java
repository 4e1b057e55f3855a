package dev.cinnabar.frontend.parser;

import dev.cinnabar.frontend.lexer.Characters;
import dev.cinnabar.frontend.parser.Operators.Operator;
import dev.cinnabar.frontend.term.Term;
import dev.cinnabar.frontend.term.Term.Compound;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Writes a term on one line, with operators and lists, so that it parses back to the same term. */
public final class TermPrinter {
  private static final Set<String> SOLO_NAMES = Set.of("[]", "{}", ";");
  private static final Set<String> TIGHT_PREFIXES = Set.of("!", "!.", "!:", "-");

  private final StringBuilder out = new StringBuilder();

  private TermPrinter() {}

  public static String print(Term term) {
    TermPrinter printer = new TermPrinter();
    printer.term(term, Operators.UNRESTRICTED, false);
    return printer.out.toString();
  }

  /** A name, quoted if it has to be. */
  public static String printName(String name) {
    boolean isGraphic =
        name.chars().allMatch(Characters::isGraphic)
            && !name.isEmpty()
            && !name.equals(".")
            && !name.startsWith("/*");
    return isWord(name) || isGraphic || SOLO_NAMES.contains(name) ? name : quote(name, '\'');
  }

  /** A string literal. */
  public static String printString(String value) {
    return quote(value, '"');
  }

  private void term(Term term, int limit, boolean inArgument) {
    term.accept(new Position(limit, inArgument));
  }

  /** Writes a term where an operator can have a priority of at most {@code limit}. */
  private final class Position implements Term.Visitor<StringBuilder> {
    private final int limit;
    private final boolean inArgument;

    Position(int limit, boolean inArgument) {
      this.limit = limit;
      this.inArgument = inArgument;
    }

    @Override
    public StringBuilder visitVariable(Term.Variable term) {
      return out.append(term.name());
    }

    @Override
    public StringBuilder visitCompound(Term.Compound term) {
      if (needsParentheses(term, limit, inArgument)) {
        parenthesised(term);
      } else {
        compound(term, inArgument);
      }
      return out;
    }

    @Override
    public StringBuilder visitIntegerLiteral(Term.IntegerLiteral term) {
      return integer(term);
    }

    @Override
    public StringBuilder visitFloatLiteral(Term.FloatLiteral term) {
      return out.append(Double.toString(term.value()).replace('E', 'e'));
    }

    @Override
    public StringBuilder visitStringLiteral(Term.StringLiteral term) {
      return out.append(printString(term.value()));
    }

    @Override
    public StringBuilder visitImplementationLiteral(Term.ImplementationLiteral term) {
      return out.append('$').append(term.name());
    }
  }

  private static boolean needsParentheses(Compound term, int limit, boolean inArgument) {
    if (term.arity() == 0) {
      return limit < Operators.UNRESTRICTED && Operators.isOperator(term.name());
    }
    Operator operator = operatorOf(term);
    return operator != null && (operator.priority() > limit || (inArgument && term.is(",", 2)));
  }

  /** The operator that a term is written with, if any. */
  private static @Nullable Operator operatorOf(Compound term) {
    Operator prefix = Operators.prefix(term.name());
    if (prefix != null && term.arity() == (prefix.isBinaryPrefix() ? 2 : 1)) {
      return term.is("-", 1) && mayStartWithNumber(term.argument(0)) ? null : prefix;
    }
    boolean isInfix = term.arity() == 2 && (!term.is(".", 2) || isQualifiedWord(term));
    return isInfix ? Operators.infix(term.name()) : null;
  }

  private static boolean mayStartWithNumber(Term term) {
    Term first = term;
    while (first instanceof Compound compound && compound.arity() == 2) {
      first = compound.argument(0);
    }
    return first instanceof Term.IntegerLiteral || first instanceof Term.FloatLiteral;
  }

  /** A dot can have no space after it, so only words can be joined by one. */
  private static boolean isQualifiedWord(Term term) {
    if (!term.is(".", 2)) {
      return false;
    }
    Term qualifier = term.argument(0);
    return term.argument(1) instanceof Compound last
        && isPlainWord(last.name())
        && (isQualifiedWord(qualifier)
            || (qualifier instanceof Compound first && isPlainWord(first.name())));
  }

  private void compound(Compound term, boolean inArgument) {
    Operator operator = operatorOf(term);
    List<Term> arguments = term.arguments();
    if (operator != null) {
      operation(term, operator, inArgument);
    } else if (term.is("[|]", 2)) {
      list(term);
    } else if (term.name().equals("{}") && term.arity() > 0) {
      arguments('{', arguments, '}');
    } else if (term.name().isEmpty()
        && term.arity() > 1
        && term.argument(0) instanceof Term.Variable closure) {
      out.append(closure.name());
      arguments('(', arguments.subList(1, term.arity()), ')');
    } else {
      out.append(printName(term.name()));
      if (term.arity() > 0) {
        arguments('(', arguments, ')');
      }
    }
  }

  private void operation(Compound term, Operator operator, boolean inArgument) {
    Term first = term.argument(0);
    if (term.arity() == 1) {
      boolean isTight = first instanceof Term.Variable && TIGHT_PREFIXES.contains(term.name());
      out.append(term.name()).append(isTight ? "" : " ");
      term(first, operator.lastLimit(), inArgument);
    } else if (operator.isBinaryPrefix()) {
      out.append(term.name()).append(' ');
      term(first, operator.firstLimit(), inArgument);
      out.append(' ');
      parenthesised(term.argument(1));
    } else {
      // In `(a ++ b) + c` the priorities allow no parentheses, but `++` would take `b + c`.
      Operator inner = first instanceof Compound compound ? operatorOf(compound) : null;
      boolean isGreedy = inner != null && inner.lastLimit() >= operator.priority();
      term(first, isGreedy ? 0 : operator.firstLimit(), inArgument);
      out.append(
          switch (term.name()) {
            case "." -> ".";
            case "," -> ", ";
            default -> " " + term.name() + " ";
          });
      term(term.argument(1), operator.lastLimit(), inArgument);
    }
  }

  private void parenthesised(Term term) {
    out.append('(');
    term(term, Operators.UNRESTRICTED, false);
    out.append(')');
  }

  private void arguments(char open, List<Term> arguments, char close) {
    out.append(open);
    for (int i = 0; i < arguments.size(); i++) {
      out.append(i == 0 ? "" : ", ");
      term(arguments.get(i), Operators.UNRESTRICTED, true);
    }
    out.append(close);
  }

  private void list(Term list) {
    Term rest = list;
    for (String separator = "["; rest.is("[|]", 2); separator = ", ") {
      out.append(separator);
      term(rest.argument(0), Operators.UNRESTRICTED, true);
      rest = rest.argument(1);
    }
    if (!rest.is("[]", 0)) {
      out.append(" | ");
      term(rest, Operators.UNRESTRICTED, true);
    }
    out.append(']');
  }

  private StringBuilder integer(Term.IntegerLiteral integer) {
    return out.append(integer.value().signum() < 0 ? "-" : "")
        .append(
            switch (integer.radix()) {
              case 2 -> "0b";
              case 8 -> "0o";
              case 16 -> "0x";
              default -> "";
            })
        .append(integer.value().abs().toString(integer.radix()))
        .append(integer.type().suffix());
  }

  private static boolean isPlainWord(String name) {
    return isWord(name) && !Operators.isOperator(name);
  }

  private static boolean isWord(String name) {
    return !name.isEmpty()
        && Characters.isLower(name.charAt(0))
        && name.chars().allMatch(Characters::isAlphanumeric);
  }

  private static String quote(String text, char quote) {
    StringBuilder quoted = new StringBuilder().append(quote);
    for (int c : text.codePoints().toArray()) {
      if (c == quote || c == '\\') {
        quoted.append('\\').append((char) c);
      } else if (c == '\n' || c == '\t') {
        quoted.append(c == '\n' ? "\\n" : "\\t");
      } else if (Character.isISOControl(c) || Character.getType(c) == Character.SURROGATE) {
        quoted.append("\\x").append(Integer.toHexString(c)).append('\\');
      } else {
        quoted.appendCodePoint(c);
      }
    }
    return quoted.append(quote).toString();
  }
}
