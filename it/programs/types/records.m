% Field syntax: nested updates, updates that change a type, and declared access functions.
:- module records.
:- interface.
:- import_module io.
:- pred main(io::di, io::uo) is det.
:- implementation.
:- import_module int, list, map.

:- type point ---> point(x :: int, y :: int).
:- type labelled(T) ---> labelled(label :: T, places :: map(string, point)).
:- type hidden ---> some [T] hidden(content :: T, count :: int).

:- func point ^ y = int.

:- pred shift(point::in, point::out) is det.
shift --> X =^ x, ^ x := X + 1.

main(!IO) :-
    some [!L] (
        !:L = labelled(1, map.singleton("home", point(1, 2))),
        !L ^ places ^ det_elem("home") ^ y := 5,
        io.print_line(!.L ^ places ^ det_elem("home"), !IO),
        Renamed = !.L ^ label := "one"
    ),
    io.print_line(Renamed ^ label, !IO),
    io.print_line(map(y, [point(1, 2), point(3, 4)]), !IO),
    shift(point(0, 0), Shifted),
    io.print_line(Shifted, !IO),
    Hidden = ('new hidden'(1, 0) ^ content := "text") ^ count := 1,
    io.print_line(Hidden, !IO).
