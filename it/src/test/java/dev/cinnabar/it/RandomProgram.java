package dev.cinnabar.it;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Stream;

/**
 * Writes a random program that is well typed, well moded and sure to end: a definition calls only
 * earlier ones, or itself on the tail of its list.
 */
final class RandomProgram {
  private static final List<String> KINDS =
      List.of("number", "numbers", "test", "search", "pair", "choice", "walk");
  private static final int DEFINITIONS = 4 * KINDS.size();
  private static final int DEPTH = 3;

  /** The terms that stand for numbers and for lists at some place. The newest are likelier. */
  private record Scope(List<String> numbers, List<String> lists) {
    Scope withNumber(String term) {
      return new Scope(Stream.concat(numbers.stream(), Stream.of(term, term)).toList(), lists);
    }

    Scope withList(String term) {
      return new Scope(numbers, Stream.concat(lists.stream(), Stream.of(term, term)).toList());
    }
  }

  private final Random random;
  private final StringBuilder definitions = new StringBuilder();
  private final StringBuilder calls = new StringBuilder();
  private final Map<String, List<String>> defined = new HashMap<>();
  private int variables;

  private RandomProgram(long seed) {
    random = new Random(seed);
  }

  static String of(long seed) {
    RandomProgram program = new RandomProgram(seed);
    for (int index = 0; index < DEFINITIONS; index++) {
      program.define(index);
    }
    return """
        :- module random_program.
        :- interface.
        :- import_module io.
        :- pred main(io::di, io::uo) is cc_multi.
        :- implementation.
        :- import_module exception, int, list, solutions, string.
        :- type token ---> none ; one(int) ; two(int, int) ; many(list(int)) ; other.
        main(!IO) :-
        %s    true.
        :- pred show((func(int, list(int)) = T)::in, io::di, io::uo) is cc_multi.
        show(F, !IO) :- attempt(F, 0, [], !IO), attempt(F, 3, [1, 4, 2], !IO), attempt(F, -2, [5, 5, 0, 7], !IO).
        :- pred attempt((func(int, list(int)) = T)::in, int::in, list(int)::in, io::di, io::uo) is cc_multi.
        attempt(F, N, Xs, !IO) :-
            ( try [] R = F(N, Xs) then io.write_line(R, !IO) catch_any E -> io.write_line({E}, !IO) ).
        :- func risky(int) = int.
        risky(N) = ( if N rem 23 = 11 then throw(N) else N ).
        :- func token(int, list(int)) = token.
        token(N, Xs) = ( if N < 0 then none else if N < 2 then one(N) else if N < 4 then two(N, 1)
            else if N < 9 then many(Xs) else other ).
        %s"""
        .formatted(program.calls, program.definitions);
  }

  private void define(int index) {
    String kind = KINDS.get(index % KINDS.size());
    String name = kind + index;
    Scope base = new Scope(List.of("N"), List.of());
    Scope step = new Scope(List.of("N", "H"), List.of("T"));
    String next = number(step, 1);
    definitions.append(
        switch (kind) {
          case "number" ->
              """
              :- func $(int, list(int)) = int.
              $(N, []) = %s.
              $(N, [H | T]) = ( if %s then $(%s, T) else %s ).
              """
                  .formatted(
                      number(base, DEPTH),
                      test(step, 2),
                      next,
                      number(step.withNumber("$(N, T)"), DEPTH));
          case "numbers" ->
              """
              :- func $(int, list(int)) = list(int).
              $(N, []) = %s.
              $(N, [H | T]) = ( if %s then [%s | $(%s, T)] else if %s then $(N, T) else %s ).
              """
                  .formatted(
                      list(base, 1),
                      test(step, 1),
                      number(step, 1),
                      next,
                      test(step, 1),
                      list(step, DEPTH));
          case "test" ->
              """
              :- pred $(int::in, list(int)::in) is semidet.
              $(N, []) :- %s.
              $(N, [H | T]) :- ( %s ; %s, $(%s, T) ).
              """
                  .formatted(test(base, 2), test(step, DEPTH), test(step, 1), next);
          case "search" ->
              """
              :- pred $(int::in, list(int)::in, int::out) is nondet.
              $(N, [H | T], X) :- ( %s ; %s, $(%s, T, X) ).
              """
                  .formatted(search(step, "X", DEPTH), test(step, 1), next);
          case "walk" ->
              """
              :- pred $(int::in, list(int)::in, int::out) is nondet.
              $(N, Xs, X) :- ( %s, X = %s + N * Y ; Xs = [H | T], $(%s, T, X) ).
              """
                  .formatted(
                      call("search", base.withList("Xs"), 0, ", Y")
                          .filter(goal -> random.nextBoolean())
                          .orElseGet(() -> search(base.withList("Xs"), "Y", 1)),
                      number(base.withNumber("Y"), 1),
                      next);
          case "choice" ->
              """
              :- pred $(int::in, list(int)::in, list(int)::out, int::out) is nondet.
              $(N, [H | T], Xs, X) :- ( Xs = T, X = %s ; %s, $(%s, T, Ys, Y), Xs = %s, X = %s ).
              """
                  .formatted(
                      number(step, 1),
                      test(step, 0),
                      number(step, random.nextInt(2)),
                      pick(List.of("[H | Ys]", "[N, H | Ys]", "[Y | Ys]", "Ys", "T")),
                      pick(List.of("Y", "Y", "2 * Y + H", "N", "risky(Y)")));
          default ->
              """
              :- pred $(int::in, list(int)::in, list(int)::out, int::out) is det.
              $(N, [], [], %s).
              $(N, [H | T], Xs, M) :- ( if %s then $(%s, T, Ys, M), Xs = [H | Ys] else $(N, T, Xs, K), M = %s ).
              """
                  .formatted(number(base, 1), test(step, 2), next, number(step.withNumber("K"), 1));
        });
    int start = definitions.indexOf("$");
    definitions.replace(
        start, definitions.length(), definitions.substring(start).replace("$", name));
    defined.computeIfAbsent(kind, key -> new ArrayList<>()).add(name);
    Scope arguments = new Scope(List.of("A" + index), List.of("B" + index));
    calls.append(
        "    show(func(A%d, B%d) = {%s, %s}, !IO),\n"
            .formatted(index, index, number(arguments, DEPTH), list(arguments, DEPTH)));
    if (kind.equals("search") || kind.equals("walk")) {
      calls.append("    show(func(N, Xs) = solutions(%s(N, Xs)), !IO),\n".formatted(name));
    }
  }

  private String number(Scope scope, int depth) {
    if (depth == 0) {
      return random.nextInt(4) == 0 ? Integer.toString(random.nextInt(9)) : pick(scope.numbers);
    }
    int inner = depth - 1;
    String x = variable();
    String y = variable();
    return switch (random.nextInt(12)) {
      case 0, 1 ->
          "(%s %s %s)"
              .formatted(number(scope, inner), pick(List.of("+", "-", "*")), number(scope, inner));
      case 2 ->
          "(%s %s %d)"
              .formatted(
                  number(scope, inner), pick(List.of("rem", "mod", "//")), 2 + random.nextInt(5));
      case 3 ->
          "( if %s then %s else %s )"
              .formatted(test(scope, inner), number(scope, inner), number(scope, inner));
      case 4 ->
          "list.foldl(func(%s, %s) = %s, %s, %s)"
              .formatted(
                  x,
                  y,
                  number(scope.withNumber(x).withNumber(y), inner),
                  list(scope, inner),
                  number(scope, 0));
      case 5 ->
          "( if %s = [%s | %s] then %s else %s )"
              .formatted(
                  list(scope, inner),
                  x,
                  y,
                  number(scope.withNumber(x).withList(y), inner),
                  number(scope, inner));
      case 6 ->
          "( if token(%s, %s) = %s, ( %4$s = one(%5$s) ; %4$s = two(_, %5$s) ; %4$s = other, %5$s = 1 ) then %6$s else 0 )"
              .formatted(
                  number(scope, inner),
                  list(scope, 0),
                  y,
                  y,
                  x,
                  number(scope.withNumber(x), inner));
      case 9 -> {
        String term = call("number", scope, 0, "").orElseGet(() -> number(scope, 0));
        yield "(%s + %s - 3 * %1$s)".formatted(term, number(scope, inner));
      }
      case 7 -> "risky(%s)".formatted(number(scope, inner));
      case 8 ->
          "string.count_code_units(string.format(\"%%d:%%3d\", [i(%s), i(%s)]) : string)"
              .formatted(number(scope, inner), number(scope, 0))
              .transform(term -> "(" + term + " : int)");
      default -> call("number", scope, inner, "").orElseGet(() -> number(scope, 0));
    };
  }

  private String list(Scope scope, int depth) {
    if (depth == 0) {
      return scope.lists.isEmpty() || random.nextInt(5) == 0
          ? "[%s, 3]".formatted(number(scope, 0))
          : pick(scope.lists);
    }
    int inner = depth - 1;
    String x = variable();
    Scope with = scope.withNumber(x);
    String term =
        switch (random.nextInt(8)) {
          case 0 -> "[%s | %s]".formatted(number(scope, inner), list(scope, inner));
          case 1, 2 ->
              "list.map(func(%s) = %s, %s)".formatted(x, number(with, inner), list(scope, inner));
          case 3 ->
              "list.filter((pred(%s::in) is semidet :- %s), %s)"
                  .formatted(x, test(with, inner), list(scope, inner));
          case 4 ->
              "list.take_upto(4, solutions((pred(%s::out) is nondet :- %s)))"
                  .formatted(x, search(scope, x, depth));
          case 5 ->
              call("pair", scope, inner, ", " + x + "s, " + x)
                  .map(goal -> "( if %s, %s > 0 then %2$ss else [7] )".formatted(goal, x))
                  .orElseGet(() -> list(scope, 0));
          default ->
              call("numbers", scope, inner, "")
                  .map("list.take_upto(4, %s)"::formatted)
                  .orElseGet(() -> list(scope, 0));
        };
    return "(" + term + " : list(int))";
  }

  private String test(Scope scope, int depth) {
    int inner = Math.max(0, depth - 1);
    String x = variable();
    return switch (depth == 0 ? 0 : random.nextInt(8)) {
      case 0, 1 ->
          "%s %s %s"
              .formatted(
                  number(scope, inner), pick(List.of("<", ">=", "=<", ">")), number(scope, inner));
      case 2 -> "not ( %s )".formatted(test(scope, inner));
      case 3 ->
          "( %s %s %s )".formatted(test(scope, inner), pick(List.of(",", ";")), test(scope, inner));
      case 4 ->
          "not not ( %s, %s )".formatted(search(scope, x, inner), test(scope.withNumber(x), inner));
      case 5 ->
          "compare(%s, %s, %s)"
              .formatted(
                  pick(List.of("(<)", "(=)", "(>)")), list(scope, inner), list(scope, inner));
      default -> call("test", scope, inner, "").orElseGet(() -> test(scope, 0));
    };
  }

  /** A goal that binds {@code result} in each of its solutions. */
  private String search(Scope scope, String result, int depth) {
    int inner = Math.max(0, depth - 1);
    String x = variable();
    Scope with = scope.withNumber(x);
    return switch (depth == 0 ? random.nextInt(3) : random.nextInt(10)) {
      case 0 -> "%s = %s".formatted(result, number(scope, inner));
      case 1 -> "list.member(%s, %s)".formatted(result, list(scope, inner));
      case 2 -> "nondet_int_in_range(1, %s mod 4, %s)".formatted(number(scope, 0), result);
      case 3 -> "( %s ; %s )".formatted(search(scope, result, inner), search(scope, result, inner));
      case 4, 5 ->
          "( %s, %s, %s )"
              .formatted(search(scope, x, inner), test(with, inner), search(with, result, inner));
      case 6 ->
          "( if %s, %s then %s else %s )"
              .formatted(
                  search(scope, x, inner),
                  test(with, 0),
                  search(with, result, inner),
                  search(scope, result, inner));
      case 7, 8 ->
          "( %s, %s, %s )"
              .formatted(
                  call("choice", scope, inner, ", %ss, %1$s".formatted(x))
                      .orElseGet(() -> "list.delete(%s, %s, %2$ss)".formatted(list(scope, 0), x)),
                  test(with, 0),
                  search(with.withList(x + "s"), result, inner));
      default ->
          call(pick(List.of("search", "walk")), scope, inner, ", " + result)
              .orElseGet(() -> search(scope, result, 0));
    };
  }

  private Optional<String> call(String kind, Scope scope, int depth, String outputs) {
    return Optional.ofNullable(defined.get(kind))
        .map(
            names ->
                "%s(%s, %s%s)"
                    .formatted(pick(names), number(scope, depth), list(scope, depth), outputs));
  }

  private String variable() {
    return "V" + variables++;
  }

  private String pick(List<String> choices) {
    return choices.get(random.nextInt(choices.size()));
  }
}
