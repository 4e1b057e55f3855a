% `<<u` is one operator before a term. Anywhere else, the `u` is a name.
:- module unsigned_shifts.
:- interface.
:- import_module io.
:- pred main(io::di, io::uo) is det.
:- implementation.
:- import_module int.

:- func u = int.
u = 2.

:- func u(int) = int.
u(N) = N + 1.

main(!IO) :-
    print_line({1 <<u 3u, 64 >>u (2u)}, !IO),
    print_line({1 <<u, 1 <<u(3), 1 <<u + 1}, !IO).
