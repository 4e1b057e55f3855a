package dev.cinnabar.it;

import dev.cinnabar.it.RandomTerms.Sort;
import dev.cinnabar.it.RandomTerms.Term;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.LongStream;
import java.util.stream.Stream;

/** Makes random well-moded goals, each with its meaning: from some bindings, all its solutions. */
final class RandomGoals {
  enum Determinism {
    DET,
    SEMIDET,
    NONDET
  }

  record Goal(String text, Function<Map<String, Object>, List<Map<String, Object>>> meaning) {
    static final Goal TRUE = new Goal("true", List::of);

    List<Map<String, Object>> solve(Map<String, Object> values) {
      return meaning.apply(values);
    }

    Goal or(Goal other) {
      return new Goal(
          "( %s ; %s )".formatted(text, other.text),
          values -> join(solve(values), other.solve(values)));
    }

    Goal then(Goal next) {
      return new Goal(
          text + ", " + next.text,
          values -> solve(values).stream().flatMap(each -> next.solve(each).stream()).toList());
    }
  }

  /** A predicate that goals can call. {@code answers} maps its inputs to each row of outputs. */
  record Relation(
      String name,
      Determinism determinism,
      List<Sort> outputs,
      Function<List<Object>, List<List<Object>>> answers) {
    static final List<Sort> INPUTS = List.of(Sort.LIST, Sort.NUMBER, Sort.NUMBER, Sort.FUNCTION);
  }

  private final Random random;
  private final RandomTerms terms;
  private final List<Relation> earlier;
  private final List<Relation> recursive;

  /** The list on which recursive calls must make progress, and the name of its tail. */
  private final String measure;

  private final List<String> tails = new ArrayList<>();

  RandomGoals(
      Random random,
      RandomTerms terms,
      List<Relation> earlier,
      List<Relation> recursive,
      String measure) {
    this.random = random;
    this.terms = terms;
    this.earlier = earlier;
    this.recursive = recursive;
    this.measure = measure;
  }

  /** A goal that binds {@code outputs}, and has at most the given determinism. */
  private Goal of(List<String> scope, List<String> outputs, Determinism most, int depth) {
    if (depth == 0) {
      return last(scope, outputs, most);
    }
    int inner = depth - 1;
    boolean canChoose = most == Determinism.NONDET || (canFail(most) && outputs.isEmpty());
    return switch (random.nextInt(canChoose ? 9 : 6)) {
      case 0, 1 -> split(scope, outputs, most, inner);
      case 2 -> conditional(scope, outputs, most, inner);
      case 3 ->
          (canFail(most) ? test(scope, inner) : Goal.TRUE).then(of(scope, outputs, most, inner));
      case 4, 5 -> conjunction(scope, outputs, most, inner);
      default -> of(scope, outputs, most, inner).or(of(scope, outputs, most, inner));
    };
  }

  /** The body of a predicate. Most have the shapes that become loops. */
  Goal body(List<String> inputs, List<String> outputs, Determinism most) {
    int depth = random.nextInt(3);
    if (most == Determinism.NONDET && random.nextBoolean()) {
      return conjunction(inputs, outputs, most, depth / 2)
          .or(step(inputs, outputs, most, depth / 2));
    }
    return random.nextBoolean()
        ? split(inputs, outputs, most, depth)
        : of(inputs, outputs, most, depth + 1);
  }

  private Goal conjunction(List<String> scope, List<String> outputs, Determinism most, int depth) {
    List<String> locals = new ArrayList<>();
    Goal first = first(scope, locals, most, depth);
    return first.then(of(join(scope, locals), outputs, most, depth));
  }

  /** Takes the measure apart, and then can make recursive calls. */
  private Goal step(List<String> scope, List<String> outputs, Determinism most, int depth) {
    List<String> parts = List.of(terms.fresh(Sort.NUMBER), terms.fresh(Sort.LIST));
    tails.add(parts.get(1));
    Goal rest = of(join(scope, parts), outputs, most, depth);
    tails.remove(parts.get(1));
    return new Goal(
            "%s = [%s | %s]".formatted(measure, parts.get(0), parts.get(1)),
            values ->
                values.get(measure) instanceof List<?> list && !list.isEmpty()
                    ? List.of(
                        bind(values, parts, List.of(list.get(0), list.subList(1, list.size()))))
                    : List.of())
        .then(rest);
  }

  /** A switch on the measure. */
  private Goal split(List<String> scope, List<String> outputs, Determinism most, int depth) {
    return new Goal(
            measure + " = []",
            values -> values.get(measure).equals(List.of()) ? List.of(values) : List.of())
        .then(of(scope, outputs, most, depth / 2))
        .or(step(scope, outputs, most, depth));
  }

  private Goal conditional(List<String> scope, List<String> outputs, Determinism most, int depth) {
    List<String> locals = new ArrayList<>();
    Determinism allowed = most == Determinism.DET ? Determinism.SEMIDET : most;
    Goal first = random.nextBoolean() ? first(scope, locals, allowed, depth / 2) : Goal.TRUE;
    Goal condition = first.then(test(join(scope, locals), depth / 2));
    Goal then = of(join(scope, locals), outputs, most, depth);
    Goal otherwise = of(scope, outputs, most, depth);
    return new Goal(
        "( if %s then %s else %s )".formatted(condition.text, then.text, otherwise.text),
        values -> {
          List<Map<String, Object>> found = condition.solve(values);
          return found.isEmpty()
              ? otherwise.solve(values)
              : found.stream().flatMap(each -> then.solve(each).stream()).toList();
        });
  }

  private Goal test(List<String> scope, int depth) {
    if (depth > 0 && random.nextInt(3) == 0) {
      String local = terms.fresh(Sort.NUMBER);
      Goal search =
          of(scope, List.of(local), Determinism.NONDET, depth - 1)
              .then(test(join(scope, List.of(local)), 0));
      boolean isNegated = random.nextBoolean();
      return new Goal(
          "( %s ( %s ) )".formatted(isNegated ? "not" : "some [" + local + "]", search.text),
          values -> search.solve(values).isEmpty() == isNegated ? List.of(values) : List.of());
    }
    Term number = terms.of(Sort.NUMBER, scope, 1);
    return new Goal(
        number.text() + " mod 3 > 0",
        values -> Math.floorMod(number.number(values), 3) > 0 ? List.of(values) : List.of());
  }

  /** A goal that comes before others. It adds the variables that it binds to {@code locals}. */
  private Goal first(List<String> scope, List<String> locals, Determinism most, int depth) {
    List<Relation> callees = callable(most);
    int form = random.nextInt(8);
    if (form < 4 && !callees.isEmpty()) {
      Relation callee = callees.get(random.nextInt(callees.size()));
      callee.outputs.forEach(sort -> locals.add(terms.fresh(sort)));
      return call(callee, scope, List.copyOf(locals));
    }
    String local = terms.fresh(form == 4 ? Sort.LIST : Sort.NUMBER);
    locals.add(local);
    if (form == 4) {
      return solutions(scope, local, depth / 2);
    }
    return form < 7 && most == Determinism.NONDET
        ? generator(scope, local)
        : of(scope, List.of(local), most, depth / 2);
  }

  private Goal solutions(List<String> scope, String list, int depth) {
    String element = terms.fresh(Sort.NUMBER);
    Goal search = of(scope, List.of(element), Determinism.NONDET, depth);
    return new Goal(
        "solutions((pred((%s : int)::out) is nondet :- %s), %s)"
            .formatted(element, search.text, list),
        values -> {
          List<Object> found =
              search.solve(values).stream()
                  .map(each -> each.get(element))
                  .distinct()
                  .sorted()
                  .toList();
          return List.of(bind(values, List.of(list), List.of(found)));
        });
  }

  private Goal generator(List<String> scope, String number) {
    Term list = terms.of(Sort.LIST, scope, 1);
    Term high = terms.of(Sort.NUMBER, scope, 0);
    boolean isRange = random.nextBoolean();
    return new Goal(
        isRange
            ? "nondet_int_in_range(1, %s mod 4, %s)".formatted(high.text(), number)
            : "list.member(%s, %s)".formatted(number, list.text()),
        values -> {
          Stream<?> elements =
              isRange
                  ? LongStream.rangeClosed(1, Math.floorMod(high.number(values), 4)).boxed()
                  : list.list(values).stream();
          return elements.map(each -> bind(values, List.of(number), List.of(each))).toList();
        });
  }

  /** A tail call, a call whose outputs go into terms, or terms alone. */
  private Goal last(List<String> scope, List<String> outputs, Determinism most) {
    List<Relation> callees = callable(most);
    List<String> unbound = new ArrayList<>(outputs);
    List<String> arguments = new ArrayList<>();
    Goal goal = Goal.TRUE;
    if (!callees.isEmpty() && random.nextInt(4) > 0) {
      Relation callee = callees.get(random.nextInt(callees.size()));
      for (Sort sort : callee.outputs) {
        List<String> fitting = unbound.stream().filter(sort::has).toList();
        boolean isPassedOn = !fitting.isEmpty() && random.nextInt(6) > 0;
        String argument =
            isPassedOn
                ? fitting.get(random.nextInt(4) > 0 ? 0 : fitting.size() - 1)
                : terms.fresh(sort);
        unbound.remove(argument);
        arguments.add(argument);
      }
      goal = call(callee, scope, arguments);
    }
    for (String output : unbound) {
      Term term =
          terms.of(Sort.LIST.has(output) ? Sort.LIST : Sort.NUMBER, join(scope, arguments), 1);
      goal =
          goal.then(
              new Goal(
                  output + " = " + term.text(),
                  values ->
                      List.of(bind(values, List.of(output), List.of(term.value().apply(values))))));
    }
    return goal;
  }

  private List<Relation> callable(Determinism most) {
    List<Relation> all = !tails.isEmpty() && random.nextInt(3) > 0 ? recursive : earlier;
    return all.stream().filter(each -> each.determinism.compareTo(most) <= 0).toList();
  }

  private Goal call(Relation callee, List<String> scope, List<String> outputs) {
    List<Term> inputs = new ArrayList<>();
    Relation.INPUTS.forEach(sort -> inputs.add(terms.of(sort, scope, random.nextInt(2))));
    if (recursive.contains(callee)) {
      inputs.set(0, Term.variable(tails.get(tails.size() - 1)));
    }
    return new Goal(
        Stream.concat(inputs.stream().map(Term::text), outputs.stream())
            .collect(Collectors.joining(", ", callee.name + "(", ")")),
        values ->
            callee
                .answers
                .apply(inputs.stream().map(each -> each.value().apply(values)).toList())
                .stream()
                .map(row -> bind(values, outputs, row))
                .toList());
  }

  private static boolean canFail(Determinism determinism) {
    return determinism != Determinism.DET;
  }

  static Map<String, Object> bind(Map<String, Object> values, List<String> names, List<?> row) {
    Map<String, Object> extended = new HashMap<>(values);
    for (int index = 0; index < names.size(); index++) {
      extended.put(names.get(index), row.get(index));
    }
    return extended;
  }

  static <T> List<T> join(List<T> first, List<T> second) {
    return Stream.concat(first.stream(), second.stream()).toList();
  }
}
