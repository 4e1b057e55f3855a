% Equal terms and calls are made once, unless they make something that can change.
:- module reuse.
:- interface.
:- import_module io.
:- pred main(io::di, io::uo) is det.
:- implementation.
:- import_module array, int, list.

main(!IO) :-
    io.print_line(square_of_length([5, 6, 7], 0), !IO),
    io.print_line(twins(4), !IO),
    A = zeros(2),
    B = zeros(2),
    to_list(array.set(A, 0, 9), Changed),
    to_list(B, Unchanged),
    io.print_line({Changed, Unchanged}, !IO),
    announce(1, !IO),
    announce(1, !IO).

    % The second input is only handed on, so it goes.
:- func square_of_length(list(int), int) = int.
:- pragma no_inline(square_of_length/2).
square_of_length(Xs, Spare) = count(Xs, Spare) * count(Xs, Spare).

:- func count(list(int), int) = int.
count([], _) = 0.
count([_ | Xs], Spare) = 1 + count(Xs, Spare + 1).

:- func twins(int) = list(list(int)).
:- pragma no_inline(twins/1).
twins(N) = [[N], [N]].

:- func zeros(int::in) = (array(int)::array_uo) is det.
:- pragma no_inline(zeros/1).
zeros(Size) = array.init(Size, 0).

:- pred announce(int::in, io::di, io::uo) is det.
:- pragma no_inline(announce/3).
announce(N, !IO) :- io.print_line(N, !IO).
