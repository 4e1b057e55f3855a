% Equality and order: generated, described, defined by the user, and inherited by subtypes.
:- module comparison.
:- interface.
:- import_module io.
:- pred main(io::di, io::uo) is cc_multi.
:- implementation.
:- import_module exception, float, int, list, maybe, string, unit.

:- type shape ---> dot ; line(int) ; ring ; box(int, unit, string) ; pair(shape, shape).
:- type round =< shape ---> ring ; line(int) ; dot.
:- type word ---> word(string) where equality is same_word, comparison is compare_words.
:- type parity ---> parity(int) where comparison is compare_parity.
:- type opaque ---> opaque(int) where equality is same_opaque.
:- type packet ---> empty ; some [T] packet(T, packet).

main(!IO) :-
    io.write_line(sorted([pair(ring, dot), box(1, unit, "b"), ring, pair(dot, ring),
        box(1, unit, "a"), line(2), dot]), !IO),
    io.write_line(sorted([ring, line(1), dot] : list(round)), !IO),
    io.write_line(sorted([{2, "a"}, {1, "b"}, {1, "a"}]), !IO),
    show(yes(word("Ab")), yes(word("aB")), !IO),
    show([parity(1)], [parity(3)], !IO),
    show(opaque(1), opaque(2), !IO),
    show('new packet'(1, 'new packet'("a", empty)), 'new packet'(1, 'new packet'("b", empty)), !IO),
    show('new packet'(1, empty), 'new packet'(1.0, empty), !IO),
    show(infinity - infinity, 0.0, !IO),
    show(variable(1), variable(1), !IO),
    show([int.plus(1)], [int.plus(2)] : list(func(int) = int), !IO).

:- pred show(T::in, T::in, io::di, io::uo) is cc_multi.
show(X, Y, !IO) :-
    ( try [] X = Y then Equal = "equal" else Equal = "unequal" catch_any _ -> Equal = "throws" ),
    ( try [] compare(R, X, Y) then Order = string(R) catch_any _ -> Order = "throws" ),
    io.print_line(Equal ++ " " ++ Order, !IO).

:- pred same_word(word::in, word::in) is semidet.
same_word(A, B) :- compare_words(=, A, B).

:- pred compare_words(comparison_result::uo, word::in, word::in) is det.
compare_words(Order, A, B) :-
    promise_equivalent_solutions [Order] (
        A = word(X), B = word(Y), compare(Order, to_lower(X) : string, to_lower(Y))
    ).

:- pred compare_parity(comparison_result::uo, parity::in, parity::in) is det.
compare_parity(Order, A, B) :-
    promise_equivalent_solutions [Order] (
        A = parity(X), B = parity(Y), compare(Order, X mod 2, Y mod 2)
    ).

:- pred same_opaque(opaque::in, opaque::in) is semidet.
same_opaque(_, _) :- semidet_true.

:- func sorted(list(T)) = list(T).
sorted(Xs) = list.sort(Xs).

:- solver type variable where representation is int.

:- func variable(int) = variable.
:- pragma foreign_proc("Java", variable(N::in) = (V::out), [promise_pure], "V = N;").
