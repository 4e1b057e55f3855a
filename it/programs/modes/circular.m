:- module circular.
:- interface.
:- implementation.
:- import_module list.

:- pred knot(list(int)::out) is det.
knot(Xs) :-
    Xs = [1 | Ys],
    Ys = [2 | Xs].
