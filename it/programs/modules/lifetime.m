% Initialisers and the values of mutables run in the order written, and finalisers after main.
:- module lifetime.
:- interface.
:- import_module io.
:- pred main(io::di, io::uo) is det.
:- implementation.
:- import_module int.

:- initialise hello/2.
:- mutable(base, int, 20, ground, [constant]).
:- mutable(total, int, doubled_base, ground, [untrailed, attach_to_io_state]).
:- initialise bump/0.
:- finalise goodbye/2.

:- func doubled_base = int.
doubled_base = Base * 2 :- get_base(Base).

:- pred hello(io::di, io::uo) is det.
hello(!IO) :- io.print_line("hello", !IO).

:- impure pred bump is det.
bump :- semipure get_total(Total), impure set_total(Total + 1).

:- pred goodbye(io::di, io::uo) is det.
goodbye(!IO) :- get_total(Total, !IO), io.print_line({"goodbye", Total}, !IO).

main(!IO) :-
    get_total(Total, !IO),
    io.print_line(Total, !IO),
    trace [state(total, !Total)] ( !:Total = !.Total + 1 ).
