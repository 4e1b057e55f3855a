% Solves SEND + MORE = MONEY, in which each letter is a different digit, with finite-domain constraints.
:- module send_more_money.
:- interface.
:- import_module io.

:- pred main(io::di, io::uo) is det.

:- implementation.
:- import_module cinnabar, cinnabar.finite_domain, int, list, solutions, string.

:- pred sum({int, int, int}::out) is nondet.
sum({number([S, E, N, D]), number([M, O, R, E]), number([M, O, N, E, Y])}) :-
    digits([S, E, N, D, M, O, R, Y]).

:- pred digits(list(int)::out) is nondet.
digits(Digits) :-
    new_vars(8, 0, 9, Letters),
    Letters = [S, E, N, D, M, O, R, Y],
    in_range(1, 9, S),
    in_range(1, 9, M),
    all_different(Letters),
    linear([
        1000 * S, 100 * E, 10 * N, 1 * D,
        1000 * M, 100 * O, 10 * R, 1 * E,
        -10000 * M, -1000 * O, -100 * N, -10 * E, -1 * Y
    ], equal, 0),
    label(Letters, Digits).

:- func number(list(int)) = int.
number(Digits) = foldl((func(Digit, Higher) = 10 * Higher + Digit), Digits, 0).

main(!IO) :- aggregate(sum, print_sum, !IO).

:- pred print_sum({int, int, int}::in, io::di, io::uo) is det.
print_sum({Send, More, Money}, !IO) :- io.format("%d + %d = %d\n", [i(Send), i(More), i(Money)], !IO).
