:- module main.
:- interface.
:- import_module io.

:- pred main(io::di, io::uo) is det.

:- implementation.
:- import_module list, shapes, string.

main(!IO) :-
    Shape = rectangle(6, 7),
    io.format("%s has area %d\n", [s(string(Shape)), i(area(Shape))], !IO).
