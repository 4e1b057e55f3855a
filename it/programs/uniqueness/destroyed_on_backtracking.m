:- module destroyed_on_backtracking.
:- interface.
:- implementation.
:- import_module list.

:- type counter ---> counter(int).

:- pred reset(int::in, counter::di, counter::uo) is det.
reset(_, _, counter(0)).

:- pred after_choice(counter::di, int::out) is nondet.
after_choice(Counter, N) :-
    list.member(N, [1, 2]),
    reset(N, Counter, _).

:- pred in_disjunct(counter::di, counter::out) is multi.
in_disjunct(!Counter) :- ( reset(1, !Counter) ; reset(2, !Counter) ).

:- pred in_negation(counter::di, counter::uo) is semidet.
in_negation(Counter, Counter) :- not reset(1, Counter, counter(1)).

:- pred handed_back(counter::di, counter::uo, int::out) is multi.
handed_back(Counter, Counter, N) :- ( N = 1 ; N = 2 ).
