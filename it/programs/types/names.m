:- module names.
:- interface.
:- import_module io.
:- type point ---> point(x :: int, y :: int).
:- pred greet(io::di, io::uo) is det.
:- func area(point) = int.
:- func origin = point.
:- pred move(point::in, point::out) is det.
:- pred check(point::in) is semidet.
:- func boxed = point.
:- implementation.

greet(!IO) :-
    io.write_string("hello"),
    io.wirte_string("world", !IO).

area(P) = P ^ x * P ^ y.
origin = point(0).
move(!P) :- !P ^ z := 1.
check(P) :- area(P).
boxed = 'new point'(1, 2).
