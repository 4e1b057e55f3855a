package dev.cinnabar.it;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.StringJoiner;

/**
 * A seeded program of nested, dependent, recursive and throwing conjunctions. A predicate calls
 * only earlier ones, or itself with a smaller count.
 */
final class RandomConjunctions {
  private static final int PREDICATES = 14;
  private static final String PRELUDE =
      """
      :- module conjunctions.
      :- interface.
      :- import_module io.
      :- pred main(io::di, io::uo) is cc_multi.
      :- implementation.
      :- import_module exception, int, list.

      :- func mix(int, int) = int.
      mix(A, B) = (A * 31 + B + 7) mod 10007.

      :- func work(int, int) = int.
      work(N, A) = ( if N =< 0 then A else work(N - 1, mix(A, N)) ).

      :- func risky(int) = int.
      risky(A) = ( if A mod 61 = 0 then throw(A) else A ).

      :- pred trial(pred(int, int, int, int)::in(pred(in, in, out, out) is det), int::in,
          io::di, io::uo) is cc_multi.
      trial(P, Input, !IO) :-
          try_io((pred(X - Y::out, !.S::di, !:S::uo) is det :-
              P(Input mod 4, Input, X, _) & write_int(Input, !S) & P(2, X, _, Y)), Result, !IO),
          print_line(Result, !IO).
      """;

  private final SplittableRandom random;
  private int variables;

  private RandomConjunctions(long seed) {
    random = new SplittableRandom(seed);
  }

  static String of(long seed) {
    RandomConjunctions program = new RandomConjunctions(seed);
    StringBuilder text = new StringBuilder(PRELUDE);
    StringJoiner trials = new StringJoiner(",\n", "main(!IO) :-\n", ".\n");
    for (int index = 0; index < PREDICATES; index++) {
      text.append(program.predicate(index));
      trials.add("foldl(trial(p%d), 1 .. 40, !IO)".formatted(index));
    }
    return text.append(trials).toString();
  }

  private String predicate(int index) {
    List<String> known = new ArrayList<>(List.of("N", "A"));
    String first = goal(index, 2, known);
    List<String> outputs = List.of(fresh(), fresh());
    String recursion =
        "p%d(N - 1, %s, %s)".formatted(index, pick(known), String.join(", ", outputs));
    String body =
        switch (random.nextInt(4)) {
          case 0 -> "( %s & %s & %s )".formatted(first, goal(index, 0, known), recursion);
          case 1 -> "( %s & ( %s, %s ) )".formatted(first, recursion, goal(index, 0, known));
          case 2 -> "( %s & %s & %s )".formatted(first, recursion, goal(index, 1, known));
          default -> "( %s & %s )".formatted(first, recursion);
        };
    known.addAll(outputs);
    String results =
        random.nextBoolean()
            ? "X = %s, Y = %s".formatted(outputs.get(0), outputs.get(1))
            : "X = mix(%s, %s), Y = %s".formatted(outputs.get(0), pick(known), pick(known));
    return """
        :- pred p%d(int::in, int::in, int::out, int::out) is det.
        p%1$d(N, A, X, Y) :- ( if N =< 0 then X = A, Y = 1 else %s, %s ).
        """
        .formatted(index, body, results);
  }

  /** A goal that reads known variables, and adds those that it binds. */
  private String goal(int callable, int depth, List<String> known) {
    int kind = depth == 0 ? 0 : random.nextInt(5);
    if (kind == 0) {
      return step(callable, known);
    } else if (kind == 1) {
      String result = fresh();
      String test = pick(known);
      String then = branch(callable, depth, known, result);
      String otherwise = branch(callable, depth, known, result);
      known.add(result);
      return "( if %s mod 2 = 0 then %s else %s )".formatted(test, then, otherwise);
    }
    String left = goal(callable, depth - 1, known);
    return "( %s %s %s )".formatted(left, kind == 2 ? "," : "&", goal(callable, depth - 1, known));
  }

  private String branch(int callable, int depth, List<String> known, String result) {
    List<String> inner = new ArrayList<>(known);
    String goal = goal(callable, depth - 1, inner);
    return "%s, %s = %s".formatted(goal, result, inner.get(inner.size() - 1));
  }

  private String step(int callable, List<String> known) {
    String one = pick(known);
    String other = pick(known);
    String result = fresh();
    known.add(result);
    return switch (random.nextInt(callable == 0 ? 3 : 4)) {
      case 0 -> "%s = work(%s mod 2000, %s)".formatted(result, one, other);
      case 1 -> "%s = risky(mix(%s, %s))".formatted(result, one, other);
      case 2 -> "%s = mix(%s, %s)".formatted(result, one, other);
      default -> {
        known.add(fresh());
        yield "p%d(%s mod 2, %s, %s, %s)"
            .formatted(random.nextInt(callable), one, other, result, known.get(known.size() - 1));
      }
    };
  }

  /** Recent variables are likelier, which makes conjuncts depend on each other. */
  private String pick(List<String> known) {
    return known.get(Math.max(random.nextInt(known.size()), random.nextInt(known.size())));
  }

  private String fresh() {
    return "V" + variables++;
  }
}
