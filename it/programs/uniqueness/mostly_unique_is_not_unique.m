:- module mostly_unique_is_not_unique.
:- interface.
:- implementation.

:- pred destroy(T::di) is det.
destroy(_).

:- pred undoable(T::mdi) is det.
undoable(X) :- destroy(X).
