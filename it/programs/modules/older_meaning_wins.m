% A name that a library adds later takes nothing from a program that had it first.
:- module older_meaning_wins.
:- interface.
:- import_module io.
:- pred main(io::di, io::uo) is det.
:- implementation.
:- import_module grown, int.

:- type colour ---> blue ; red.

:- func twice(int) = int.
twice(N) = 2 * N.

:- func label(int) = string.
label(_) = "an int".

:- func favourite = colour.
favourite = blue.

main(!IO) :-
    print_line(twice(4), !IO),
    print_line(grown.twice(4), !IO),
    print_line(twice(half(10)), !IO),
    print_line(size("four"), !IO),
    print_line({label(1), label(1.0)}, !IO),
    compare(Order, red, red),
    print_line({favourite, amber, Order}, !IO).
