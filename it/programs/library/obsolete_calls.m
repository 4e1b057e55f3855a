% What the library reference calls obsolete gives a warning. Its successor in prolog does not.
:- module obsolete_calls.
:- interface.

:- import_module io.

:- pred main(io::di, io::uo) is det.

:- implementation.

:- use_module prolog, random.

main(!IO) :-
    random.init(1, _),
    io.tell("notes", _, !IO),
    prolog.told(!IO).
