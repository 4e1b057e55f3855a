package dev.cinnabar.it;

import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Function;
import java.util.function.LongUnaryOperator;
import java.util.stream.Stream;

/** Makes random Mercury expressions, each with its meaning in Java. */
final class RandomTerms {
  /** The type of a term. A variable's name starts with the letter of its sort. */
  enum Sort {
    NUMBER("int"),
    LIST("list(int)"),
    FUNCTION("(func(int) = int)");

    final String type;

    Sort(String type) {
      this.type = type;
    }

    boolean has(String variable) {
      return variable.charAt(0) == name().charAt(0);
    }
  }

  record Term(String text, Function<Map<String, Object>, Object> value) {
    static Term variable(String name) {
      return new Term(name, values -> values.get(name));
    }

    long number(Map<String, Object> values) {
      return (Long) value.apply(values);
    }

    List<?> list(Map<String, Object> values) {
      return (List<?>) value.apply(values);
    }

    LongUnaryOperator function(Map<String, Object> values) {
      return (LongUnaryOperator) value.apply(values);
    }
  }

  private final Random random;
  private int variables;

  RandomTerms(Random random) {
    this.random = random;
  }

  String fresh(Sort sort) {
    return sort.name().substring(0, 1) + variables++;
  }

  /** A term over the variables in scope, of which the newest are the likeliest. */
  Term of(Sort sort, List<String> scope, int depth) {
    List<String> names = scope.stream().filter(sort::has).toList();
    if (!names.isEmpty() && (depth <= 0 || random.nextInt(3) == 0)) {
      return Term.variable(
          names.get(Math.max(random.nextInt(names.size()), random.nextInt(names.size()))));
    }
    return switch (sort) {
      case NUMBER -> number(scope, depth - 1);
      case LIST -> list(scope, depth - 1);
      case FUNCTION -> function(scope);
    };
  }

  private Term number(List<String> scope, int depth) {
    long constant = 2 + random.nextInt(7);
    int form = depth < 0 ? 0 : random.nextInt(7);
    if (form == 0) {
      return new Term(Long.toString(constant), values -> constant);
    }
    Term a = of(Sort.NUMBER, scope, depth);
    Term b = of(Sort.NUMBER, scope, depth);
    Term f = of(Sort.FUNCTION, scope, 0);
    Term xs = of(Sort.LIST, scope, depth);
    return switch (form) {
      case 1 ->
          new Term("(%s + %d)".formatted(a.text, constant), values -> a.number(values) + constant);
      case 2 ->
          new Term(
              "(%s - %s)".formatted(a.text, b.text), values -> a.number(values) - b.number(values));
      case 3 ->
          new Term(
              "(3 * %s + %s)".formatted(a.text, b.text),
              values -> 3 * a.number(values) + b.number(values));
      case 4 ->
          new Term(
              "(%s mod %d)".formatted(a.text, constant),
              values -> Math.floorMod(a.number(values), constant));
      case 5 ->
          new Term(
              "apply(%s, %s)".formatted(f.text, a.text),
              values -> f.function(values).applyAsLong(a.number(values)));
      default ->
          new Term(
              "(list.foldl(int.plus, %s, %s) : int)".formatted(xs.text, a.text),
              values ->
                  a.number(values) + xs.list(values).stream().mapToLong(Long.class::cast).sum());
    };
  }

  private Term list(List<String> scope, int depth) {
    int form = depth < 0 ? 0 : random.nextInt(6);
    if (form == 0) {
      return new Term("([] : list(int))", values -> List.of());
    }
    Term xs = of(Sort.LIST, scope, depth);
    if (form == 1) {
      Term f = of(Sort.FUNCTION, scope, depth);
      return new Term(
          "(list.map(%s, %s) : list(int))".formatted(f.text, xs.text),
          values ->
              xs.list(values).stream()
                  .map(each -> f.function(values).applyAsLong((Long) each))
                  .toList());
    }
    Term x = of(Sort.NUMBER, scope, depth);
    return new Term(
        "[%s | %s]".formatted(x.text, xs.text),
        values -> Stream.concat(Stream.of(x.number(values)), xs.list(values).stream()).toList());
  }

  private Term function(List<String> scope) {
    String x = fresh(Sort.NUMBER);
    Term factor = of(Sort.NUMBER, scope, 0);
    return new Term(
        "(func(%s) = 2 * %1$s + %s)".formatted(x, factor.text),
        values -> (LongUnaryOperator) argument -> 2 * argument + factor.number(values));
  }
}
