:- module impure_reordering.
:- interface.
:- implementation.
:- import_module int.

:- mutable(count, int, 0, ground, [untrailed]).

:- impure pred bump(int::out) is det.
bump(Next) :-
    Next = Old * Old,
    impure set_count(1),
    semipure get_count(Old).
