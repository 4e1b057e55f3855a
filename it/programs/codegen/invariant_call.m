% A call with the same inputs on every turn is made on the first, and only if there is a turn.
:- module invariant_call.
:- interface.
:- import_module io.
:- pred main(io::di, io::uo) is det.
:- implementation.
:- import_module int, require.

:- func costly(int) = int.
:- pragma no_inline(costly/1).
costly(N) = ( if N < 0 then func_error("negative") else N * N ).

:- func steady(int, int, int) = int.
steady(Turns, Base, Sum) =
    ( if Turns = 0 then Sum else steady(Turns - 1, Base, Sum + costly(Base)) ).

:- func moving(int, int, int) = int.
moving(Turns, Base, Sum) =
    ( if Turns = 0 then Sum else moving(Turns - 1, Base + 1, Sum + costly(Base)) ).

main(!IO) :- io.print_line({steady(3, 2, 0), steady(0, -1, 0), moving(3, 2, 0)}, !IO).
