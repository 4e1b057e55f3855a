package dev.cinnabar.frontend.parser;

import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Mercury's fixed table of operators. A lower priority binds more tightly. */
final class Operators {
  /** Above every operator. Only a term read at this priority can be an operator's bare name. */
  static final int UNRESTRICTED = 1201;

  static final Operator BACKQUOTED = new Operator("yfx", 120);

  /**
   * In a specifier, {@code f} is the operator, {@code x} an operand that binds more tightly, and
   * {@code y} one that binds at least as tightly.
   */
  record Operator(String specifier, int priority) {
    boolean isBinaryPrefix() {
      return specifier.equals("fxy");
    }

    /** The highest priority of the first of two operands. */
    int firstLimit() {
      return specifier.startsWith("y") ? priority : priority - 1;
    }

    /** The highest priority of the last, or only, operand. */
    int lastLimit() {
      return specifier.endsWith("y") ? priority : priority - 1;
    }
  }

  private static final String TABLE =
      """
      10 yfx .
      40 fx ! !. !:
      90 xfx @
      99 xfy ^
      100 fx ^ event
      120 yfx :
      200 xfy **
      200 fx - \\
      400 yfx * / // << >> <<u >>u div
      400 xfx mod rem
      500 xfx for
      500 fx +
      500 yfx + - -- /\\ \\/
      500 xfy ++
      550 xfx ..
      650 xfx := =^
      700 xfx < = =.. =:= =< == =\\= > >= @< @=< @> @>= \\= \\== ~=
      701 xfx is
      720 xfy and
      740 xfy or
      800 fx func pred
      800 fy impure semipure
      900 fy \\+ not ~
      900 xfx when
      920 xfy <= <=> =>
      950 fxy all arbitrary atomic disable_warning disable_warnings some trace try
      950 fxy promise_equivalent_solutions promise_equivalent_solution_sets
      950 fxy require_complete_switch require_switch_arms_det require_switch_arms_semidet
      950 fxy require_switch_arms_multi require_switch_arms_nondet
      950 fxy require_switch_arms_cc_multi require_switch_arms_cc_nondet
      950 fxy require_switch_arms_erroneous require_switch_arms_failure
      950 fy promise_exclusive promise_exclusive_exhaustive promise_exhaustive
      950 fx promise_impure promise_pure promise_semipure
      950 fx require_det require_semidet require_multi require_nondet
      950 fx require_cc_multi require_cc_nondet require_erroneous require_failure
      1000 xfy ,
      1025 xfy &
      1050 xfy ->
      1100 xfy ; or_else
      1150 xfx then
      1160 fx if
      1170 xfy else
      1175 xfx :: ==> where
      1179 xfy --->
      1180 xfy catch
      1180 fx type
      1181 fy solver
      1190 xfy catch_any
      1199 fx end_module import_module include_module use_module module
      1199 fx initialise initialize finalise finalize
      1199 fx inst instance mode pragma promise rule typeclass
      1200 xfx --> :-
      1200 fx :- ?-
      """;

  private static final Map<String, Operator> PREFIX = rows(true);
  private static final Map<String, Operator> INFIX = rows(false);

  private Operators() {}

  /** The unary or binary prefix operator of this name; no name is both. */
  static @Nullable Operator prefix(String name) {
    return PREFIX.get(name);
  }

  static @Nullable Operator infix(String name) {
    return INFIX.get(name);
  }

  static boolean isOperator(String name) {
    return PREFIX.containsKey(name) || INFIX.containsKey(name);
  }

  private static Map<String, Operator> rows(boolean prefix) {
    Map<String, Operator> operators = new HashMap<>();
    for (String row : TABLE.lines().toList()) {
      String[] words = row.split(" ", -1);
      if (words[1].startsWith("f") == prefix) {
        for (int i = 2; i < words.length; i++) {
          operators.put(words[i], new Operator(words[1], Integer.parseInt(words[0])));
        }
      }
    }
    return Map.copyOf(operators);
  }
}
