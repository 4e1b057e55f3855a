% A finaliser runs only when every spawned thread has ended.
:- module threads_then_finaliser.
:- interface.

:- import_module io.

:- pred main(io::di, io::uo) is cc_multi.

:- implementation.

:- import_module int.
:- import_module thread.

main(!IO) :- relay(50, !IO).

:- pred relay(int::in, io::di, io::uo) is cc_multi.

relay(Legs, !IO) :-
    ( if Legs = 0 then
        io.write_string("last thread\n", !IO)
    else
        thread.spawn(relay(Legs - 1), !IO)
    ).

:- finalise finish/2.
:- pred finish(io::di, io::uo) is det.

finish(!IO) :- io.write_string("finaliser\n", !IO).
