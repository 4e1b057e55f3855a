:- module existential_without_new.
:- interface.
:- implementation.

:- type box ---> some [T] box(T).

:- pred make(box::out) is det.
make(Box) :- Box = box(_).
