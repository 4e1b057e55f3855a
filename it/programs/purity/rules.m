:- module rules.
:- interface.
:- pred a is det.
:- pred b is det.
:- impure pred c is det.
:- impure pred d(int::out) is det.
:- impure pred e(int::out) is det.
:- pred f is det.
:- impure pred g is det.
:- pred h(int, int).
:- mode h(in, out) is det.
:- mode h(out, in) is det.
:- pred i is det.
:- pred j is det.
:- implementation.
:- import_module int.

:- mutable(count, int, 0, ground, [untrailed]).

:- impure func next = int.
next = N :- semipure get_count(N), impure set_count(N + 1).

a :- set_count(1).
b :- impure set_count(1).
c :- semipure set_count(1).
d(X) :- impure X = next + 1.
e(X) :- impure X = 1.
f :- P = ((pred) is det :- impure set_count(1)), P.
:- pragma promise_pure(g/0).
g :- impure set_count(1).
h(X::in, X::out).
h(X::out, X::in).
i :- P = set_count(1), call(P).
j :- impure a.
