:- module cyclic_proof.
:- interface.
:- typeclass related(T, U) where [func distance(T, U) = int].
:- func answer = int.
:- implementation.
:- import_module list.

:- instance related(int, list(T)) <= (related(list(int), T), related(T, list(int))) where [
    distance(N, _) = N
].
:- instance related(list(T), int) <= (related(T, list(int)), related(list(int), T)) where [
    distance(_, N) = N
].

answer = distance([1], 2).
