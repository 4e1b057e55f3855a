% An arm that lists a functor twice has two solutions for it.
:- module case_listed_twice.
:- interface.
:- pred vowel(string::in, int::out) is semidet.
:- implementation.

vowel(Letter, Kind) :-
    require_switch_arms_det [Letter]
    ( ( Letter = "a" ; Letter = "e" ; Letter = "a" ), Kind = 1
    ; Letter = "y", Kind = 2
    ).
