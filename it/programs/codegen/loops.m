% Loops give the same answers as the recursion that they replace.
:- module loops.
:- interface.
:- import_module io.
:- pred main(io::di, io::uo) is det.
:- implementation.
:- import_module int, list, solutions.

:- type path ---> here ; left(path) ; right(int, path).

main(!IO) :-
    io.print_line(rotate(4, 1, 2, 3), !IO),
    io.print_line(stutter([1, 2]), !IO),
    io.print_line(mirror(left(right(1, right(2, left(here))))), !IO),
    io.print_line(odd_places([1, 2, 3, 4, 5]), !IO),
    ( if zip([1, 2], ["a", "b"], Pairs) then io.print_line(Pairs, !IO) else true ),
    ( if zip([1, 2], ["a"], Short) then io.print_line(Short, !IO) else io.print_line("short", !IO) ),
    io.print_line(list.map(func(F) = F(10), adders(3, [])), !IO),
    swapped(3, [1], [2], Xs, Ys),
    io.print_line({Xs, Ys}, !IO),
    solutions(pred({X, R}::out) is nondet :- pick([1, 2, 3], X, R), Picks),
    io.print_line(Picks, !IO).

    % The new arguments read one another.
:- func rotate(int, int, int, int) = {int, int, int}.
rotate(N, A, B, C) = ( if N = 0 then {A, B, C} else rotate(N - 1, B, C, A + N) ).

    % Two cells in each turn.
:- func stutter(list(T)) = list(T).
stutter([]) = [].
stutter([X | Xs]) = [X, X | stutter(Xs)].

    % Links in two constructors.
:- func mirror(path) = path.
mirror(here) = here.
mirror(left(P)) = right(0, mirror(P)).
mirror(right(_, P)) = left(mirror(P)).

    % Cells added through mutual recursion.
:- func odd_places(list(T)) = list(T).
odd_places([]) = [].
odd_places([X | Xs]) = [X | even_places(Xs)].

:- func even_places(list(T)) = list(T).
even_places([]) = [].
even_places([_ | Xs]) = odd_places(Xs).

    % Failure after some cells are made.
:- pred zip(list(A)::in, list(B)::in, list({A, B})::out) is semidet.
zip([], [], []).
zip([X | Xs], [Y | Ys], [{X, Y} | Pairs]) :- zip(Xs, Ys, Pairs).

    % Each closure keeps the value that its turn had.
:- func adders(int, list(func(int) = int)) = list(func(int) = int).
adders(N, Fs) = ( if N = 0 then Fs else adders(N - 1, [(func(X) = X + N) | Fs]) ).

    % The outputs change places, so this is not a tail call.
:- pred swapped(int::in, T::in, T::in, T::out, T::out) is det.
swapped(N, A, B, X, Y) :- ( if N = 0 then X = A, Y = B else swapped(N - 1, A, B, Y, X) ).

    % The continuation grows in each turn.
:- pred pick(list(T)::in, T::out, list(T)::out) is nondet.
pick([X | Xs], X, Xs).
pick([X | Xs], Y, [X | Ys]) :- pick(Xs, Y, Ys).
