:- module partial_terms.
:- interface.
:- import_module io.

:- pred main(io::di, io::uo) is det.

:- implementation.
:- import_module list.

:- type request ---> lookup(string, int) ; store(string, int).
:- inst open for request/0 ---> lookup(ground, free) ; store(ground, ground).

:- pred serve(request::(open >> ground)) is det.
serve(lookup(_, 42)).
serve(store(_, _)).

:- pred ask(string::in, request::out(open)) is det.
ask(Key, lookup(Key, _)).

main(!IO) :-
    ask("answer", Request),
    serve(Request),
    io.print_line(Request, !IO),
    Pair = {1, _},
    Pair = {_, "two"},
    io.print_line(Pair, !IO),
    ( if
        ask("key", Pattern),
        list.member(Pattern, [store("key", 1), lookup("other", 2), lookup("key", 3)])
    then
        io.print_line("found", !IO)
    else
        io.print_line("not found", !IO)
    ).
