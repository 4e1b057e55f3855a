% Which calls a table takes for the same. Each evaluation prints a star.
:- module arguments.
:- interface.
:- import_module io.
:- pred main(io::di, io::uo) is det.
:- implementation.
:- import_module array, int, list, maybe, set, string, table_statistics, type_desc, univ.

:- pred star is det.
star :- trace [io(!IO)] write_string("*", !IO).

:- type colour ---> red ; green.
:- type caseless ---> caseless(string) where equality is same_letters.
:- pred same_letters(caseless::in, caseless::in) is semidet.
same_letters(A, B) :-
    promise_equivalent_solutions [X, Y] ( A = caseless(X), B = caseless(Y) ),
    to_lower(X) = to_lower(Y) : string.

:- pred scalars(int8::in, uint16::in, char::in, colour::in, float::in,
    int8::out, uint16::out, char::out, colour::out, float::out) is det.
:- pragma memo(scalars/10).
scalars(A, B, C, D, E, A, B, C, D, E) :- star.

:- func same(T) = T.
:- pragma memo(same/1, [allow_reset, statistics]).
same(X) = X :- star.

:- pred twice(string::in, T::in, T::in, io::di, io::uo) is det.
twice(Name, X, Y, !IO) :- _ = same(X), _ = same(Y), format(" %s\n", [s(Name)], !IO).

:- func named = maybe(T).
:- pragma memo(named/0).
named = Result :- Result = no, trace [io(!IO)] print_line(type_name(type_of(Result)), !IO).

:- func by_address(list(int), string) = int.
:- pragma memo(by_address/2, [specified([addr, promise_implied, output])]).
by_address(List, _) = length(List) :- star.

    % Foreign code, a class constraint and several modes.
:- func from_java(int) = int.
:- pragma memo(from_java/1).
:- pragma foreign_proc("Java", from_java(X::in) = (Y::out), [promise_pure],
    "System.out.print('*'); Y = -X;").

:- typeclass sized(T) where [func size(T) = int].
:- instance sized(string) where [size(Text) = length(Text)].
:- instance sized(colour) where [size(_) = 1].

:- pred measured(T, int) <= sized(T).
:- mode measured(in, out) is det.
:- mode measured(in, in) is semidet.
:- pragma memo(measured(in, in), [allow_reset]).
measured(X, arguments.size(X)) :- star.

:- func fresh(int) = list(int).
:- pragma no_inline(fresh/1).
fresh(N) = 1 .. N.

main(!IO) :-
    scalars(-3i8, 65535u16, 'é', green, -0.5, _, _, _, _, _),
    scalars(-3i8, 65535u16, 'é', green, -0.5, A, B, C, D, E),
    print_line({A, B, C, D, E}, !IO),
    twice("lists", fresh(9), fresh(9), !IO),
    twice("other lists", fresh(7), fresh(8), !IO),
    twice("arrays", array(fresh(3)), array(fresh(3)), !IO),
    twice("sets", list_to_set(fresh(90)), foldl(func(X, S) = insert(S, X), fresh(90), set.init), !IO),
    twice("hidden types", univ(fresh(2)), univ(fresh(2)), !IO),
    twice("other hidden types", univ(1), univ(1u), !IO),
    twice("a user's equality", caseless("Mercury"), caseless("MERCURY"), !IO),
    Closure = fresh : (func(int) = list(int)),
    twice("a closure", yes(Closure), yes(Closure), !IO),
    table_reset_for_same_1(!IO),
    twice("after a reset", fresh(9), fresh(9), !IO),
    print_line({named : maybe(int), named : maybe(string), named : maybe(int)}, !IO),
    List = fresh(4),
    Copy = reverse(reverse(List)),
    print_line(by_address(List, "a") + by_address(List, "b") + by_address(Copy, "a"), !IO),
    print_line(from_java(length(List)) + from_java(4), !IO),
    table_reset_for_measured_2_1(!IO),
    ( if measured("ab", 2), not measured("ab", 1), measured("ab", 2), measured(red, 1) then nl(!IO) else true ),
    table_statistics_for_same_1(proc_table_statistics(table_stats_curr_prev(Now, _), _), !IO),
    write_table_stats(Now, !IO).
