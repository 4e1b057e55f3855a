% A value that holds a NaN is not equal even to itself, at any depth, whether or not it is one
% object.
:- module nan_equals_nothing.
:- interface.
:- import_module io.
:- pred main(io::di, io::uo) is det.
:- implementation.
:- import_module float, list, maybe, univ.

:- type reading ---> reading(string, float).
:- type batch ---> batch(list(reading)).
:- type box(T) ---> box(T) ; empty.

:- pred same(T::in, T::in, io::di, io::uo) is det.
:- pragma no_inline(same/4).
same(A, B, !IO) :- print_line(( if A = B then "same" else "different" ), !IO).

:- pred with_itself(T::in, io::di, io::uo) is det.
with_itself(Value, !IO) :- same(Value, Value, !IO).

:- pred inline_same(T::in, T::in) is semidet.
inline_same(A, A).

:- pred try_all(float::in, io::di, io::uo) is det.
try_all(X, !IO) :-
    with_itself(X, !IO),
    with_itself([X], !IO),
    with_itself(batch([reading("a", X)]), !IO),
    with_itself([yes(box({1, X}))], !IO),
    with_itself([univ(X)], !IO),
    List = [X],
    print_line(( if inline_same(List, List) then "same" else "different" ), !IO),
    print_line(( if inline_same(X, X) then "same" else "different" ), !IO).

main(!IO) :-
    try_all(infinity - infinity, !IO),
    try_all(1.5, !IO).
