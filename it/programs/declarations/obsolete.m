% A call of what is obsolete draws a warning that names the replacements.
:- module obsolete.
:- interface.
:- pred use(int::in, int::out) is det.
:- implementation.
:- import_module int.

:- func old(int) = int.
:- pragma obsolete(old/1, [int.abs/1, next/2]).
old(N) = M :- next(M, N).

:- pred next(int, int).
:- mode next(in, out) is det.
:- mode next(out, in) is det.
:- pragma obsolete_proc(next(out, in), [int.minus/2]).
next(N, N + 1).

use(A, D) :-
    next(old(A), B),
    next(C, B),
    D = C.
