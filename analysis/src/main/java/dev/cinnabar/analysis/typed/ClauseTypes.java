package dev.cinnabar.analysis.typed;

import dev.cinnabar.frontend.source.Span;
import dev.cinnabar.frontend.symbol.PredicateId;
import dev.cinnabar.frontend.symbol.Symbol;
import dev.cinnabar.frontend.type.Type;
import java.util.List;

/**
 * What is known of one clause, which may have mistakes. A variable of whose type nothing is known,
 * and a name that is left with several meanings or none, are absent. The unknown parts of a type
 * are {@link #UNKNOWN}. Both lists are in the order of the source.
 */
public record ClauseTypes(
    PredicateId predicate, Span span, List<VariableType> variables, List<NameMeaning> names) {
  public static final Type UNKNOWN = new Type.Variable("_");

  /** One variable. Each version of a state variable is one of its own, named as in {@code !IO}. */
  public record VariableType(String name, Type type, List<Span> occurrences) {}

  /**
   * One occurrence of a name, where {@code span} covers its arguments too. The {@code types} are
   * those of the arguments there and, for a term, of the term itself. The {@code definition} is
   * {@link Span#NONE} if it is not at hand.
   */
  public record NameMeaning(
      Kind kind, Symbol symbol, List<Type> types, Span span, Span definition) {}

  /** What a name can denote. */
  public enum Kind {
    PREDICATE_CALL,
    FUNCTION_CALL,
    PREDICATE_CLOSURE,
    FUNCTION_CLOSURE,
    CONSTRUCTOR,
    /** The constructor of tuples, or a character. */
    BUILTIN,
    FIELD_SELECTION,
    FIELD_UPDATE
  }
}
