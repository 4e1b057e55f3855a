% Calls keep their number and their order, whatever becomes of their results.
:- module effects.
:- interface.
:- import_module io.
:- pred main(io::di, io::uo) is cc_multi.
:- implementation.
:- import_module exception, int, string.

:- mutable(counter, int, 10, ground, [untrailed]).
:- mutable(local, string, "own", ground, [untrailed, thread_local, attach_to_io_state]).
:- initialise start/2.
:- finalise finish/2.

:- pred start(io::di, io::uo) is det.
start(!IO) :- io.write_string("start\n", !IO).

:- pred finish(io::di, io::uo) is det.
finish(!IO) :- get_local(Text, !IO), io.print_line("finish " ++ Text, !IO).

:- pragma promise_pure(main/2).
main(!IO) :-
    semipure get_counter(Before),
    impure A = next,
    impure _ = next,
    impure B = next,
    io.print_line({B - A, Before}, !IO),
    ( try [] _ = positive(-1) then io.print_line("dropped", !IO) catch "negative" -> io.print_line("thrown", !IO) ),
    ( try [] N = positive(1) then
        ( try [] ( try [] true then M = positive(-N) catch 0 -> M = 0 ) then io.print_line(M, !IO)
        catch_any E -> io.print_line(E, !IO) )
    catch_any _ -> io.print_line("the branch was guarded", !IO) ),
    set_local("changed", !IO).

:- impure func next = int.
next = N :- semipure get_counter(N), impure set_counter(N + 1).

:- func positive(int) = int.
positive(N) = ( if N < 0 then throw("negative") else N ).
