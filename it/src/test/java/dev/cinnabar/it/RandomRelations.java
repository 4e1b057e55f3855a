package dev.cinnabar.it;

import dev.cinnabar.it.RandomGoals.Determinism;
import dev.cinnabar.it.RandomGoals.Goal;
import dev.cinnabar.it.RandomGoals.Relation;
import dev.cinnabar.it.RandomTerms.Sort;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.function.Function;
import java.util.function.LongUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A random program of recursive relations, with the output that a naive evaluation gives. */
final class RandomRelations {
  private static final int GROUPS = 24;

  /** Only the last few are called, so that few queries are too long. */
  private static final int CALLABLE = 6;

  private static final int WORK_LIMIT = 3000;
  private static final List<List<Long>> LISTS =
      List.of(List.of(), List.of(4L), List.of(1L, 5L, 2L), List.of(7L, 2L, 2L, 9L, 4L));

  /** Ends a query that is too long for a quick test. */
  private static final class TooLong extends RuntimeException {
    private static final long serialVersionUID = 1;
  }

  private final Random random;
  private final RandomTerms terms;
  private final List<Relation> relations = new ArrayList<>();
  private final Map<String, Function<List<Object>, List<List<Object>>>> meanings = new HashMap<>();
  private final StringBuilder definitions = new StringBuilder();
  private final StringBuilder queries = new StringBuilder();
  private final StringBuilder output = new StringBuilder();
  private int work;

  RandomRelations(long seed) {
    random = new Random(seed);
    terms = new RandomTerms(random);
    for (int index = 0; index < GROUPS; index++) {
      List<Relation> group = new ArrayList<>(List.of(declare("p" + index)));
      if (random.nextInt(3) == 0) {
        group.add(declare("q" + index));
      }
      group.forEach(each -> define(each, group));
      relations.addAll(group);
    }
    relations.forEach(this::ask);
  }

  String source() {
    return """
        :- module relations.
        :- interface.
        :- import_module io.
        :- pred main(io::di, io::uo) is det.
        :- implementation.
        :- import_module int, list, solutions.
        main(!IO) :-
        %s    true.
        :- pred show(pred(list(int))::in(pred(out) is nondet), io::di, io::uo) is det.
        show(Query, !IO) :- solutions(Query, Rows), io.write_line(Rows, !IO).
        %s"""
        .formatted(queries, definitions);
  }

  String output() {
    return output.toString();
  }

  private Relation declare(String name) {
    Determinism determinism = Determinism.values()[Math.min(2, random.nextInt(4))];
    List<Sort> outputs =
        Stream.generate(() -> random.nextInt(3) == 0 ? Sort.LIST : Sort.NUMBER)
            .limit(random.nextInt(3) + (determinism == Determinism.SEMIDET ? 0 : 1))
            .toList();
    return new Relation(name, determinism, outputs, inputs -> answers(name, inputs));
  }

  private List<List<Object>> answers(String name, List<Object> inputs) {
    List<List<Object>> rows = meanings.get(name).apply(inputs);
    work += 1 + rows.size();
    if (work > WORK_LIMIT) {
      throw new TooLong();
    }
    return rows;
  }

  private void define(Relation relation, List<Relation> group) {
    List<String> inputs = Relation.INPUTS.stream().map(terms::fresh).toList();
    List<String> outputs = relation.outputs().stream().map(terms::fresh).toList();
    List<Relation> earlier =
        List.copyOf(relations.subList(Math.max(0, relations.size() - CALLABLE), relations.size()));
    Goal body =
        new RandomGoals(random, terms, earlier, group, inputs.get(0))
            .body(inputs, outputs, relation.determinism());
    meanings.put(
        relation.name(),
        row ->
            body.solve(RandomGoals.bind(Map.of(), inputs, row)).stream()
                .map(values -> outputs.stream().map(values::get).toList())
                .toList());
    definitions.append(
        ":- pred %s(%s) is %s.\n%1$s(%s) :-\n    %s.\n"
            .formatted(
                relation.name(),
                Stream.concat(
                        Relation.INPUTS.stream().map(sort -> sort.type + "::in"),
                        relation.outputs().stream().map(sort -> sort.type + "::out"))
                    .collect(Collectors.joining(", ")),
                relation.determinism().name().toLowerCase(Locale.ROOT),
                String.join(", ", RandomGoals.join(inputs, outputs)),
                body.text()));
  }

  private void ask(Relation relation) {
    for (List<Long> list : LISTS) {
      long a = random.nextInt(9);
      long b = random.nextInt(9);
      work = 0;
      try {
        output.append(
            shown(relation.answers().apply(List.of(list, a, b, (LongUnaryOperator) x -> x + a))));
      } catch (TooLong skipped) {
        continue;
      }
      List<String> outputs = relation.outputs().stream().map(terms::fresh).toList();
      queries.append(
          "    show((pred(Row::out) is nondet :- %s(%s, %d, %d, int.plus(%3$d)%s), list.condense([%s], Row)), !IO),\n"
              .formatted(
                  relation.name(),
                  list,
                  a,
                  b,
                  outputs.stream().map(", "::concat).collect(Collectors.joining()),
                  outputs.stream()
                      .map(each -> Sort.LIST.has(each) ? each : "[" + each + "]")
                      .collect(Collectors.joining(", "))));
    }
  }

  /** The rows as Mercury prints them: each flattened to one list, in order, and only once. */
  private static String shown(List<List<Object>> rows) {
    return rows.stream()
            .map(
                row ->
                    row.stream()
                        .flatMap(
                            each -> each instanceof List<?> list ? list.stream() : Stream.of(each))
                        .mapToLong(Long.class::cast)
                        .toArray())
            .sorted(Arrays::compare)
            .map(Arrays::toString)
            .distinct()
            .toList()
        + "\n";
  }
}
