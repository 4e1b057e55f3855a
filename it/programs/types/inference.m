% flags: --infer-all
% Inferred types are polymorphic, can carry constraints, and resolve overloading through callers.
:- module inference.
:- interface.
:- import_module io.
:- pred main(io::di, io::uo) is det.
:- implementation.
:- import_module float, int, list.

:- typeclass sized(T) where [func size(T) = int].
:- instance sized(string) where [size(_) = 3].

main(!IO) :-
    io.print_line({count([1, 2, 3]), count(["a"])}, !IO),
    io.print_line(total(["a", "b"]), !IO),
    halved(Half),
    io.print_line(Half, !IO).

count([]) = 0.
count([_ | Xs]) = 1 + count(Xs).

total([]) = 0.
total([X | Xs]) = size(X) + total(Xs).

halved(X / Y) :- operands(X, Y).

:- mode operands(out, out) is det.
operands(3.0, 2.0).
