:- module coercions.
:- interface.
:- type fruit ---> apple ; lemon.
:- type citrus =< fruit ---> lemon.
:- type metal ---> tin.
:- type test(T) ---> test(pred(T)).
:- func unrelated(fruit) = metal.
:- func invariant(test(citrus)) = test(fruit).
:- pred vague(citrus::in) is det.
:- implementation.

unrelated(X) = coerce(X).
invariant(X) = coerce(X).
vague(X) :- _ = coerce(X).
