:- module predicates.
:- interface.
:- pred no_mode(int).
:- pred no_determinism(int::in).
:- pred split(int).
:- implementation.

no_mode(_).
no_determinism(_).

:- mode split(in) is det.
split(_).

:- pred twice(int::in) is det.
:- pred twice(string::in) is det.
twice(_).

:- pred partly(int::in, int) is det.
:- pred modeless(int) is det.
:- func no_result(int).
:- pred no_clauses(int::in) is det.

:- pred combined(int::in) is det.
:- mode combined(out) is det.
combined(_).

:- mode undeclared(in) is det.

:- pred arity(int::in) is det.
arity(_).
arity(_, _).

:- pred by_mode(int, int).
:- mode by_mode(in, out) is det.
:- mode by_mode(out, in) is det.
by_mode(X::in, X::out).

:- pred wrong_mode(int::in) is det.
wrong_mode(1::out).

:- pred bounds(T::in(I =< ground), T::out(I =< unique)) is det.
:- pred not_closure `with_type` int.
