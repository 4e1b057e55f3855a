package dev.cinnabar.it.oracle.meaning;

import dev.cinnabar.it.oracle.syntax.Operator;
import dev.cinnabar.it.oracle.syntax.Type;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** The functions on lists, arrays and maps. A map is its list of pairs, in the order of keys. */
final class CollectionOperators {
  private CollectionOperators() {}

  static List<Operator> ofList(Type list, Type other) {
    Type element = list.argument(0);
    return List.of(
        Operator.of(
            "list.map($1, $2)",
            x -> mapped(x.get(0), x.get(1)),
            Type.function(other, element),
            Type.listOf(other)),
        Operator.of(
            "list.filter($1, $2)",
            x -> Data.list(elements(x.get(1)).filter(e -> (Boolean) call(x.get(0), e)).toList()),
            Type.of("pred", element),
            list),
        Operator.of(
            "list.append($1, $2) # ($1 ++ $2)",
            x -> Data.list(Stream.concat(elements(x.get(0)), elements(x.get(1))).toList()),
            list,
            list),
        Operator.of(
            "list.reverse($1)",
            x -> {
              List<Object> elements = Data.elements(x.get(0));
              Collections.reverse(elements);
              return Data.list(elements);
            },
            list));
  }

  static Operator fold(Type result, Type element) {
    return Operator.of(
        "list.foldl($1, $2, $3)",
        x -> elements(x.get(1)).reduce(x.get(2), (sum, each) -> call(x.get(0), each, sum)),
        Type.of("func", element, result, result),
        Type.listOf(element),
        result);
  }

  static Operator arrayOfList(Type array) {
    return Operator.of(
        "array.from_list($1)", x -> Data.wrap("array", x.get(0)), Type.listOf(array.argument(0)));
  }

  static List<Operator> ofArray(Type array, Type other) {
    Type element = array.argument(0);
    return List.of(
        arrayOfList(array),
        Operator.of(
            "array.init(2, $1)",
            x -> Data.wrap("array", Data.list(Collections.nCopies(2, x.get(0)))),
            element),
        Operator.of(
            "array.map($1, array.from_list($2))",
            x -> Data.wrap("array", mapped(x.get(0), x.get(1))),
            Type.function(other, element),
            Type.listOf(other)),
        Operator.of(
            "replaced($1, $2, $3)",
            x -> {
              List<Object> elements = Data.elements(Data.content(x.get(0)));
              if (!elements.isEmpty()) {
                elements.set(Math.floorMod((Long) x.get(1), elements.size()), x.get(2));
              }
              return Data.wrap("array", Data.list(elements));
            },
            array,
            Type.INT,
            element));
  }

  static Operator elementOfArray(Type element) {
    return Operator.of(
        "element_or($1, $2, $3)",
        x -> {
          List<Object> elements = Data.elements(Data.content(x.get(0)));
          return elements.isEmpty()
              ? x.get(2)
              : elements.get(Math.floorMod((Long) x.get(1), elements.size()));
        },
        Type.of("array", element),
        Type.INT,
        element);
  }

  static Operator singletonMap(Type map) {
    return Operator.of(
        "map.singleton($1, $2)",
        x -> map(Map.of(x.get(0), x.get(1))),
        map.argument(0),
        map.argument(1));
  }

  static List<Operator> ofMap(Type map) {
    return List.of(
        Operator.of(
            "map.set($1, $2, $3) # ($1 ^ elem($2) := $3)",
            x -> changed(x.get(0), entries -> entries.put(x.get(1), x.get(2))),
            map,
            map.argument(0),
            map.argument(1)),
        Operator.of(
            "map.delete($1, $2)",
            x -> changed(x.get(0), entries -> entries.remove(x.get(1))),
            map,
            map.argument(0)));
  }

  static Operator restocked() {
    return Operator.of(
        "restocked($1, $2)",
        x ->
            changed(
                x.get(0),
                entries -> {
                  long start = Math.floorMod((Long) x.get(1), 50);
                  for (long turn = start; turn < start + 120; turn++) {
                    if (turn % 5 == 0) {
                      entries.remove(turn % 23);
                    } else {
                      entries.merge(turn % 23, turn, (old, more) -> (Long) old + (Long) more);
                    }
                  }
                }));
  }

  static Operator valueInMap(Type map) {
    return Operator.of(
        "value_or($1, $2, $3)",
        x -> entries(x.get(0)).getOrDefault(x.get(1), x.get(2)),
        map,
        map.argument(0),
        map.argument(1));
  }

  private static Object changed(Object map, Consumer<Map<Object, Object>> change) {
    Map<Object, Object> entries = entries(map);
    change.accept(entries);
    return map(entries);
  }

  private static Map<Object, Object> entries(Object map) {
    Map<Object, Object> entries = new TreeMap<>(Values::compare);
    elements(Data.content(map))
        .map(pair -> ((Data) pair).arguments())
        .forEach(pair -> entries.put(pair.get(0), pair.get(1)));
    return entries;
  }

  private static Data map(Map<Object, Object> entries) {
    List<Data> pairs = new ArrayList<>();
    entries.forEach((key, value) -> pairs.add(Data.of("{}", 0, List.of(key, value))));
    return Data.wrap("map", Data.list(pairs));
  }

  private static Data mapped(Object function, Object list) {
    return Data.list(elements(list).map(each -> call(function, each)).toList());
  }

  private static Stream<Object> elements(Object list) {
    return Data.elements(list).stream();
  }

  static Object call(Object closure, Object... arguments) {
    return ((Values.Closure) closure).call(arguments);
  }
}
