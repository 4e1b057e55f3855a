% A list that is built only to be consumed is never built, and a generator becomes a loop.
:- module fusion.
:- interface.
:- import_module io.
:- pred main(io::di, io::uo) is det.
:- implementation.
:- import_module int, list.

main(!IO) :-
    io.print_line(sum_of_odd_squares([1, 2, 3, 4, 5]), !IO),
    io.print_line(used_twice([1, 2, 3]), !IO),
    ( if has_divisor([4, 7, 9], 21) then io.print_line("divides", !IO) else true ),
    io.print_line(walk(10, point(0, 0)), !IO),
    io.print_line([total(1, 4), total(4, 1), total(max_int - 1, max_int)], !IO).

:- func sum_of_odd_squares(list(int)) = int.
:- pragma no_inline(func(sum_of_odd_squares/1)).
sum_of_odd_squares(Xs) = Sum :-
    Odd = list.filter((pred(X::in) is semidet :- X /\ 1 = 1), Xs),
    Sum = list.foldl(func(X, Total) = Total + X, list.map(func(X) = X * X, Odd), 0).

:- func total(int, int) = int.
:- pragma no_inline(func(total/2)).
total(Low, High) = list.foldl(int.plus, Low .. High, 0).

    % This list is needed again, so it is built.
:- func used_twice(list(int)) = {int, list(int)}.
:- pragma no_inline(func(used_twice/1)).
used_twice(Xs) = {list.foldl(int.plus, Doubles, 0), Doubles} :-
    Doubles = list.map(func(X) = 2 * X, Xs).

:- pred has_divisor(list(int)::in, int::in) is semidet.
:- pragma no_inline(has_divisor/2).
has_divisor(Xs, N) :- list.member(X, Xs), unchecked_rem(N, X) = 0.

:- type point ---> point(int, int).

    % The loop carries the fields, and makes a cell only at its end.
:- func walk(int, point) = point.
walk(Steps, point(X, Y)) = ( if Steps = 0 then point(X, Y) else walk(Steps - 1, point(Y, X + Steps)) ).
