    % The maker's list is new, as far as it can tell alone. With the size inlined it would be a constant.
:- module promised.
:- interface.
:- import_module io.
:- pred main(io::di, io::uo) is det.
:- implementation.
:- import_module list, promised_maker.

main(!IO) :-
    io.print_line(list.reverse(make(1)) : list(int), !IO),
    io.print_line(list.reverse(make(2)) : list(int), !IO).
