    % Counts the states of a deterministic automaton, made by the subset construction.
:- module automaton.
:- interface.

    % The automaton accepts the strings of bits that have a one Distance places from their end.
:- func states(int) = int.

:- implementation.
:- import_module int, list, set.

states(Distance) = set.count(Seen) :-
    Start = set.make_singleton_set(0),
    explore(Distance, [Start], set.make_singleton_set(Start), Seen).

:- pred explore(int::in, list(set(int))::in, set(set(int))::in, set(set(int))::out) is det.

explore(_, [], !Seen).
explore(Distance, [States | Others], !Seen) :-
    list.foldl2(follow(Distance, States), [0, 1], Others, Pending, !Seen),
    explore(Distance, Pending, !Seen).

:- pred follow(int::in, set(int)::in, int::in, list(set(int))::in, list(set(int))::out,
    set(set(int))::in, set(set(int))::out) is det.

follow(Distance, States, Bit, !Pending, !Seen) :-
    Next = set.fold(func(S, Union) = set.union(moves(Distance, S, Bit), Union), States, set.init),
    ( if set.insert_new(Next, !Seen) then !:Pending = [Next | !.Pending] else true ).

:- func moves(int, int, int) = set(int).

moves(Distance, State, Bit) =
    ( if State = 0 then
        set.list_to_set(0 .. Bit)
    else if State < Distance then
        set.make_singleton_set(State + 1)
    else
        set.init
    ).
