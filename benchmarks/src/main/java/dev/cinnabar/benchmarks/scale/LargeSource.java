package dev.cinnabar.benchmarks.scale;

import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The kinds of source that strain a compiler, each generated at any size with its expected output.
 */
enum LargeSource {
  /** Facts of one predicate, each of which is then looked up, and found again by its value. */
  FACTS(100_000) {
    @Override
    String clauses(int size) {
      return """
          main(!IO) :-
              int.fold_up(visit, 1, %d, 0, Sum),
              solutions(pred(K::out) is nondet :- fact(K, _, 3), Keys),
              io.print_line(Sum + list.length(Keys), !IO).
          :- pred visit(int::in, int::in, int::out) is det.
          visit(K, S, ( if fact(K, Name, V) then S + V + string.length(Name) else S )).
          :- pred fact(int, string, int).
          :- mode fact(in, out, out) is semidet.
          :- mode fact(out, out, in) is nondet.
          """
              .formatted(size)
          + join(size, "", key -> "fact(%d, \"n%d\", %d).\n".formatted(key, key, key % 10));
    }

    @Override
    long answer(int size) {
      return sum(size, key -> key % 10 + ("n" + key).length() + (key % 10 == 3 ? 1 : 0));
    }
  },

  /** A literal list of lists. */
  LITERAL(200_000) {
    @Override
    String clauses(int size) {
      return """
          main(!IO) :- io.print_line(list.foldl(int.plus, list.condense(rows), 0) : int, !IO).
          :- func rows = list(list(int)).
          rows = [%s].
          """
          .formatted(join(size / 2, ",\n", row -> "[%d, %d]".formatted(2 * row - 1, 2 * row)));
    }

    @Override
    long answer(int size) {
      return sum(size, element -> element);
    }
  },

  /**
   * A type of which half the constructors have a field, with a switch that makes and one that
   * reads.
   */
  CONSTRUCTORS(5_000) {
    @Override
    String clauses(int size) {
      return """
          main(!IO) :-
              Values = list.sort(list.filter_map(make, 1 .. %d)),
              Shown = string.length(string(list.det_last(Values) : big)),
              io.print_line(list.foldl(func(V, S) = S + weight(V), Values, Shown) : int, !IO).
          :- type big ---> %s.
          :- func make(int::in) = (big::out) is semidet.
          %s:- func weight(big) = int.
          %s"""
          .formatted(
              size,
              join(size, "\n; ", index -> term(index, "int")),
              join(size, "", index -> "make(%d) = %s.\n".formatted(index, term(index, "1"))),
              join(
                  size,
                  "",
                  index ->
                      "weight(%s) = %d%s.\n"
                          .formatted(term(index, "N"), index, index % 2 == 0 ? " + N" : "")));
    }

    private String term(int index, String argument) {
      return "c" + index + (index % 2 == 0 ? "(" + argument + ")" : "");
    }

    @Override
    long answer(int size) {
      return sum(size, index -> index + 1 - index % 2) + term(size, "1").length();
    }
  },

  /** One clause, in which each goal reads a variable from far before it. */
  GOALS(2_000) {
    @Override
    String clauses(int size) {
      return """
          main(!IO) :-
              io.command_line_arguments(Arguments, !IO),
              X0 = list.length(Arguments),
          %s    io.print_line(X%d, !IO).
          :- pred step(int::in, int::in, int::out) is det.
          :- pragma no_inline(step/3).
          step(A, B, (A + B + 1) rem 1000003).
          """
          .formatted(
              join(
                  size,
                  "",
                  goal -> "    step(X%d, X%d, X%d),\n".formatted(goal - 1, goal / 2, goal)),
              size);
    }

    @Override
    long answer(int size) {
      long[] values = new long[size + 1];
      for (int goal = 1; goal <= size; goal++) {
        values[goal] = (values[goal - 1] + values[goal / 2] + 1) % 1000003;
      }
      return values[size];
    }
  };

  /** The size that Cinnabar promises to handle. */
  final int fullSize;

  LargeSource(int fullSize) {
    this.fullSize = fullSize;
  }

  abstract String clauses(int size);

  /** The number that the program prints. */
  abstract long answer(int size);

  /** The text of module {@code large}. */
  String source(int size) {
    String clauses = clauses(size);
    String imports =
        Stream.of("solutions", "string")
            .filter(clauses::contains)
            .map(name -> ", " + name)
            .collect(Collectors.joining());
    return """
        :- module large.
        :- interface.
        :- import_module io.
        :- pred main(io::di, io::uo) is det.
        :- implementation.
        :- import_module int, list%s.
        %s"""
        .formatted(imports, clauses);
  }

  private static String join(int count, String separator, IntFunction<String> item) {
    return IntStream.rangeClosed(1, count).mapToObj(item).collect(Collectors.joining(separator));
  }

  private static long sum(int count, IntFunction<Integer> item) {
    return IntStream.rangeClosed(1, count).mapToLong(item::apply).sum();
  }
}
