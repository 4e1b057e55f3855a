% Dictionaries: superclasses, constrained instances, polymorphic and searching methods, hidden types.
:- module classes.
:- interface.
:- import_module io.
:- pred main(io::di, io::uo) is det.
:- implementation.
:- import_module int, list, solutions, string.

:- typeclass named(T) where [func name(T) = string].
:- typeclass container(T) <= named(T) where [
    pred item(T::in, int::out) is nondet,
    func beside(T, U) = string <= named(U),
    some [V] func label(T) = V => named(V)
].

:- instance named(int) where [name(N) = string.from_int(N)].
:- instance named(list(T)) <= named(T) where [name(Xs) = string.join_list("+", list.map(name, Xs))].
:- instance container(int) where [
    (item(N, M) :- ( M = N ; M = -N )),
    beside(N, U) = name(N) ++ "/" ++ name(U),
    label(N) = [N, N]
].
:- instance container(list(T)) <= container(T) where [
    (item(Xs, N) :- list.member(X, Xs), item(X, N)),
    beside(Xs, U) = name(U) ++ "\\" ++ name(Xs),
    label(Xs) = list.length(Xs)
].

:- type thing ---> some [T] thing(T) => container(T).

main(!IO) :-
    list.foldl(describe, ['new thing'(3), 'new thing'([[1], [2, 3]])], !IO),
    io.print_line(nest(3, 7), !IO).

:- pred describe(thing::in, io::di, io::uo) is det.
describe(thing(X), !IO) :-
    solutions(item(X), Items),
    io.print_line({name(X), Items, beside(X, [9, 8]), name(label(X))}, !IO).

    % Each call is at a new type, so no number of specialised copies is enough.
:- func nest(int, T) = string <= named(T).
nest(N, X) = ( if N = 0 then name(X) else nest(N - 1, [X, X]) ).
