% A copy of a generic fold builds its list from the front, although its result is only an object.
:- module cons_in_generic_fold.
:- interface.
:- import_module io.
:- pred main(io::di, io::uo) is det.
:- implementation.
:- import_module list.

:- pred from_right(pred(T, A, A)::in(pred(in, in, out) is det), list(T)::in, A::in, A::out) is det.
from_right(_, [], !Result).
from_right(Step, [X | Xs], !Result) :- from_right(Step, Xs, !Result), Step(X, !Result).

:- pred joined(list(T)::in, list(T)::in, list(T)::out) is det.
:- pragma no_inline(pred(joined/3)).
joined(Front, Back, All) :- from_right(list.cons, Front, Back, All).

main(!IO) :- joined([1, 2], [3], All), write_line(All, !IO).
