package dev.cinnabar.it.oracle.text;

import dev.cinnabar.it.oracle.syntax.Constructor;
import dev.cinnabar.it.oracle.syntax.Feature;
import dev.cinnabar.it.oracle.syntax.Type;
import dev.cinnabar.it.oracle.syntax.Vocabulary;
import java.util.Collections;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Writes the module {@code words}: the types of a batch, their instances, and some operators. */
final class VocabularyText {
  private final Vocabulary vocabulary;
  private final StringBuilder exported = new StringBuilder();
  private final StringBuilder hidden = new StringBuilder();

  private VocabularyText(Vocabulary vocabulary) {
    this.vocabulary = vocabulary;
  }

  static String of(Vocabulary vocabulary) {
    return new VocabularyText(vocabulary).write();
  }

  static String imports(Vocabulary vocabulary) {
    return "array, char, exception, float, int, list, map, maybe, solutions, string"
        + (vocabulary.features().contains(Feature.SIZED_INTEGERS)
            ? Type.SIZED.stream().map(type -> ", " + type).collect(Collectors.joining())
            : "")
        + (vocabulary.features().contains(Feature.LOGIC_VARIABLES)
            ? ", cinnabar, cinnabar.delay, cinnabar.logic_var"
            : "");
  }

  private String write() {
    addOperators();
    addScalars();
    addContainers();
    vocabulary.unions().forEach(this::addUnion);
    if (vocabulary.features().contains(Feature.LOGIC_VARIABLES)) {
      addConstraints();
    }
    return ":- module words.\n:- interface.\n:- import_module %s.\n%s\n:- implementation.\n%s"
        .formatted(imports(vocabulary), exported, hidden);
  }

  private void addOperators() {
    exported.append(
        """
        :- typeclass thing(T) where [
            func show(T) = string,
            func weight(T) = int,
            pred measure(T::in, int::out) is multi
        ].
        :- type box ---> some [T] box(T) => thing(T).
        :- type hour ---> hour(int) where equality is same_hour, comparison is compare_hours.
        :- pred same_hour(hour::in, hour::in) is semidet.
        :- pred compare_hours(comparison_result::uo, hour::in, hour::in) is det.
        :- func pick(int, T, T, T) = T.
        :- func shown_after(string, T) = string <= thing(T).
        :- func replaced(array(T), int, T) = array(T).
        :- func element_or(array(T), int, T) = T.
        :- func value_or(map(K, V), K, V) = V.
        :- func restocked(map(int, int), int) = map(int, int).
        """);
    hidden.append(
        """
        :- import_module pair.
        same_hour(A, B) :- of_day(A) = of_day(B).
        compare_hours(Order, A, B) :- compare(Order, of_day(A), of_day(B)).
        :- func of_day(hour) = int.
        of_day(Hour) = N mod %d :- promise_equivalent_solutions [N] Hour = hour(N).

        :- pragma no_inline(pick/4).
        pick(N, A, B, C) = ( if N = 0 then A else if N = 1 then B else C ).
        :- pragma no_inline(shown_after/2).
        shown_after(Text, X) = Text ++ " " ++ show(X).
        replaced(A, N, X) = ( if size(A) = 0 then A else array.slow_set(A, N mod size(A), X) ).
        element_or(A, N, X) = ( if size(A) = 0 then X else array.lookup(A, N mod size(A)) ).
        value_or(Map, Key, X) = ( if map.search(Map, Key, Value) then Value else X ).
        restocked(Map, N) = int.fold_up(restock, N mod 50, N mod 50 + 119, Map).
        :- func restock(int, map(int, int)) = map(int, int).
        restock(Turn, Map) =
            ( if Turn mod 5 = 0 then map.delete(Map, Turn mod 23)
            else map.set(Map, Turn mod 23, value_or(Map, Turn mod 23, 0) + Turn)
            ).

        :- func shown(string, list(string)) = string.
        shown(Name, Parts) = Name ++ "(" ++ join_list(",", Parts) ++ ")".
        :- func pairs(map(K, V)) = list({K, V}).
        pairs(Map) = list.map(func(K - V) = {K, V}, map.to_sorted_assoc_list(Map)).
        :- func bits(float) = int.
        :- pragma foreign_proc("Java", bits(X::in) = (Bits::out),
            [promise_pure, will_not_call_mercury, thread_safe, int_as_long],
            "Bits = Double.doubleToLongBits(X);").
        """
            .formatted(vocabulary.hoursInDay()));
  }

  private void addScalars() {
    instance("int", "", "show(X) = from_int(X), weight(X) = X");
    instance("string", "", "show(X) = X, weight(X) = string.length(X)");
    instance("char", "", "show(X) = from_char(X), weight(X) = char.to_int(X)");
    instance(
        "float",
        "",
        "show(X) = ( if is_nan(X) then \"nan\" else \"f\" ++ from_int(bits(X)) ),\n"
            + "    weight(X) = ( if X > 1.0 then 2 else if X < 0.0 then 1 else 0 )");
    if (vocabulary.features().contains(Feature.SIZED_INTEGERS)) {
      for (Type type : Type.SIZED) {
        instance(
            type.name(),
            "",
            "show(X) = from_int(weight(X)), weight(X) = " + type + ".cast_to_int(X)");
      }
    }
  }

  private void addContainers() {
    instance(
        "list(T)",
        "T",
        "show(X) = \"[\" ++ join_list(\",\", list.map(show, X)) ++ \"]\",\n"
            + "    weight([]) = 0, weight([H | T]) = 1 + weight(H) + 2 * weight(T)");
    instance("maybe(T)", "T", methods(Type.of("maybe", Type.VARIABLE)));
    instance("{K, V}", "K V", methods(Type.of("{}", Type.of("K"), Type.of("V"))));
    instance("array(T)", "T", wrapped("array", "X", "array.to_list(X) : list(T)"));
    instance("map(K, V)", "K V", wrapped("map", "X", "pairs(X)"));
    instance("hour", "", wrapped("hour", "X", "of_day(X)"));
    instance("box", "", wrapped("box", "box(X)", "X"));
  }

  private static String wrapped(String name, String pattern, String content) {
    return "show(%2$s) = shown(\"%1$s\", [show(%3$s)]), weight(%2$s) = weight(%3$s)"
        .formatted(name, pattern, content);
  }

  private void addUnion(Vocabulary.Union union) {
    Type head = union.head();
    exported.append(
        ":- type %s%s ---> %s.\n"
            .formatted(
                head,
                union.supertype().map(whole -> " =< " + whole).orElse(""),
                joined(union.constructors(), " ; ", each -> declared(each, head))));
    instance(head.toString(), head.arguments().isEmpty() ? "" : "T", methods(head));
    union.supertype().ifPresent(whole -> addNarrowing(union, whole));
  }

  private static String declared(Constructor constructor, Type head) {
    return constructor.applyTo(
        each(
            constructor,
            at ->
                (head.equals(Vocabulary.RECORD) ? Vocabulary.fieldName(at) + " :: " : "")
                    + constructor.fields().get(at)));
  }

  private void addNarrowing(Vocabulary.Union part, Type whole) {
    exported.append(":- func as_%s(%s, %1$s) = %1$s.\n".formatted(part.head(), whole));
    hidden.append(
        "as_%s(X, Other) = ( if ( %s ) then coerce(X) else Other ).\n"
            .formatted(
                part.head(),
                joined(
                    part.constructors(),
                    " ; ",
                    each ->
                        "X = " + each.applyTo(Collections.nCopies(each.fields().size(), "_")))));
  }

  private String methods(Type type) {
    return joined(
        vocabulary.constructors(type),
        ",\n    ",
        each ->
            "show(%s) = shown(\"%s\", %s), weight(%1$s) = %d%s"
                .formatted(
                    each.applyTo(each(each, at -> "X" + at)),
                    each.name(),
                    each(each, at -> "show(X" + at + ")"),
                    each.ordinal(),
                    String.join(
                        "", each(each, at -> " + " + (at + 1) + " * weight(X" + at + ")"))));
  }

  private void instance(String type, String parameters, String methods) {
    String head =
        ":- instance thing("
            + type
            + ")"
            + (parameters.isEmpty()
                ? ""
                : " <= (thing(" + parameters.replace(" ", "), thing(") + "))");
    exported.append(head + ".\n");
    hidden.append(
        head
            + " where [\n    "
            + methods
            + ",\n    ( measure(X, N) :- N = weight(X) ; N = 1 )\n].\n");
  }

  private void addConstraints() {
    exported.append(
        """
        :- func known(int::in) = (logic_var(int)::oa) is det.
        :- pred follows(logic_var(int)::ia, logic_var(int)::ia) is semidet.
        :- pred settle(logic_var(int)::ia, int::in, int::out) is semidet.
        """);
    hidden.append(
        """
        known(N) = value(N).
        follows(X, Y) :-
            freeze(X, (any_pred(N::ia) is semidet :- Y = known(unsafe_cast_any_to_ground(N) + 1))).
        :- pragma promise_pure(settle/3).
        settle(X, Fallback, N) :-
            promise_semipure
            ( if semipure is_ground(X, Copy) then Copy = value(N) else N = Fallback, X = known(N) ).
        """);
  }

  private static List<String> each(Constructor constructor, IntFunction<String> text) {
    return IntStream.range(0, constructor.fields().size()).mapToObj(text).toList();
  }

  private static String joined(
      List<Constructor> constructors, String separator, Function<Constructor, String> text) {
    return constructors.stream().map(text).collect(Collectors.joining(separator));
  }
}
