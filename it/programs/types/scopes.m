% A name that occurs only in parallel goals is a different variable in each, with its own type.
:- module scopes.
:- interface.
:- import_module io.
:- pred main(io::di, io::uo) is cc_multi.
:- implementation.
:- import_module exception, int, list, string.

:- func describe(int) = string.
describe(N) = Text :-
    ( if N = 0 then X = "none", Text = X else X = N + 1, Text = string(X) ).

main(!IO) :-
    io.print_line([describe(0), describe(1)], !IO),
    F = (func(N) = M :- T = N + 1, M = T),
    G = (func(S) = R :- T = S ++ "!", R = T),
    io.print_line({F(1), G("a")}, !IO),
    ( if F(0) = 1 then Step = 10 else Step = 20 ),
    io.print_line(map((func(N) = N + Step), [1, 2]), !IO),
    some [Step] ( Step = "inner", io.print_line(Step, !IO) ),
    trace [io(!A)] ( Note = 1, io.print_line(Note, !A) ),
    trace [io(!A)] ( Note = "two", io.print_line(Note, !A) ),
    ( try [] ( if Step > 0 then throw("up") else true )
    then true
    catch E -> io.print_line(E + 1, !IO)
    catch E -> io.print_line(E ++ "!", !IO)
    ).
