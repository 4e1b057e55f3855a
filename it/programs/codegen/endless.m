% exit: 1
:- module endless.
:- interface.
:- import_module io.
:- pred main(io::di, io::uo) is det.
:- implementation.
:- import_module int.

main(!IO) :-
    io.print_line(depth(1_000_000), !IO),
    io.print_line(depth(-1), !IO).

:- func depth(int) = int.
depth(N) = ( if N = 0 then 0 else 1 + depth(N - 1) ).
