:- module shared_result.
:- interface.
:- implementation.
:- import_module list.

:- pred both(list(int)::di, list(int)::uo, list(int)::out) is det.
both(Xs, Xs, Xs).
