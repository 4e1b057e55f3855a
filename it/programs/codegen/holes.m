% A cell can be made before its arguments are, and filled afterwards.
:- module holes.
:- interface.
:- import_module io.
:- pred main(io::di, io::uo) is det.
:- implementation.
:- import_module list.

:- type point ---> point(int, string) ; nowhere ; other(int).
:- inst half for point/0 ---> point(ground, free).

main(!IO) :-
    begin(1, P),
    begin(1, Q),
    finish("p", P),
    finish("q", Q),
    io.write_line([P, Q], !IO).

:- pred begin(int::in, point::(free >> half)) is det.
begin(N, point(N, _)).

:- pred finish(string::in, point::(half >> ground)) is det.
finish(S, point(_, S)).
