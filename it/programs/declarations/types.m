:- module types.
:- interface.
:- type promised.
:- implementation.
:- import_module list.

:- type twice ---> a.
:- type twice ---> b.
:- type same(T, T) ---> same(T).
:- type open ---> open(T).
:- type concrete(int) ---> concrete.
:- type repeated ---> c(int) ; c(string).
:- type fields ---> f(x :: int) ; g(x :: int).
:- type loop == list(loop).
:- type int ---> zero.
:- type unknown ---> unknown(lsit(int), list, map(int, int)).
:- type clash(T) ---> some [T] clash(T).
:- type unused ---> some [T] unused(int).
:- type task == (pred(int::out) is det).
:- type job ---> job(pred(int::out, int) is det).
:- type single ---> single where equality is unify.
:- type alias == int where equality is unify.
:- solver type constraint where equality is unify.
