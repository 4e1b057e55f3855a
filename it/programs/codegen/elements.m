% Cells with unboxed elements and cells with boxed ones make one list.
:- module elements.
:- interface.
:- import_module io.
:- pred main(io::di, io::uo) is det.
:- implementation.
:- import_module float, int, list.

:- type stack(T) ---> push(below :: stack(T), count :: int, top :: T) ; bottom.
:- inst hollow for list/1 ---> [free | ground].

main(!IO) :-
    Ints = mixed(1 << 40, 2),
    io.write_line(Ints ++ Ints, !IO),
    io.write_line(list.foldl(int.plus, Ints, 0) : int, !IO),
    io.write_line(list.foldl(func(X, Sum) = Sum + X, generic(0.5, [1.5]), 0.0) : float, !IO),
    io.write_line(( if Ints = generic(1 << 40, generic(2, [])) then "equal" else "unequal" ), !IO),
    io.write_line(recount(push(push(bottom, 1, 2.5), 2, 3.5)), !IO),
    hollow([7], Filled),
    fill(6, Filled),
    io.write_line(Filled, !IO).

:- func mixed(int, int) = list(int).
:- pragma no_inline(func(mixed/2)).
mixed(A, B) = [A | generic(B, [])].

:- func generic(T, list(T)) = list(T).
:- pragma no_inline(func(generic/2)).
generic(X, Xs) = [X | Xs].

:- func recount(stack(T)) = stack(T).
recount(bottom) = bottom.
recount(push(Below, N, Top)) = push(recount(Below), N + 10, Top).

:- pred hollow(list(int)::in, list(int)::out(hollow)) is det.
:- pragma no_inline(hollow/2).
hollow(Tail, [_ | Tail]).

:- pred fill(int::in, list(int)::(hollow >> ground)) is det.
fill(N, [N | _]).
