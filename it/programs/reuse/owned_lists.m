    % Reverses and sorts one list, round after round, in this module, in another and in the library.
:- module owned_lists.
:- interface.
:- import_module io.
:- pred main(io::di, io::uo) is det.
:- implementation.
:- import_module int, list, list_jobs, string.

:- type tally ---> tally(rounds :: int, numbers :: list(int), tree :: tree).

main(!IO) :-
    io.command_line_arguments(Arguments, !IO),
    Rounds = ( if Arguments = [Text] then det_to_int(Text) else 4 ),
    Numbers = list.map(func(X) = (X * 5) mod 7, 1 .. 6),
    End = int.fold_up(round, 1, Rounds, tally(0, Numbers, foldl(visit, Numbers, leaf))),
    io.print_line({End ^ rounds - Rounds, End ^ numbers, visits(End ^ tree) // (Rounds + 1)}, !IO).

:- func round(int, tally) = tally.
round(_, !.Tally) = !:Tally :-
    !Tally ^ rounds := !.Tally ^ rounds + 1,
    !Tally ^ tree := foldl(visit, !.Tally ^ numbers, !.Tally ^ tree),
    Mirrored = list.map(func(X) = 7 - X, naive_reverse(!.Tally ^ numbers)),
    !Tally ^ numbers := list.reverse(quicksort(Mirrored)).

:- func naive_reverse(list(T)) = list(T).
naive_reverse([]) = [].
naive_reverse([X | Xs]) = naive_reverse(Xs) ++ [X].
