:- module pragmas.
:- interface.
:- pred p(T::in) is det.
:- implementation.

p(_).

:- pragma speedy(p/1).
:- pragma inline(q/1).
:- pragma inline(p/1, now).
:- pragma inline(p/1).
:- pragma no_inline(p/1).
:- pragma type_spec(p/1, U = int).
:- pragma require_tail_recursion(p/1, [warn, error]).
:- pragma require_feature_set([single_prec_float]).
:- pragma memo(p/1, [quickly]).

:- type shade ---> dark ; light.
:- pred rows(shade::out) is det.
:- pragma fact_table(rows/1, "rows.facts").
