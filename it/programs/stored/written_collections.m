% What io.write gave in the first release still reads, and so does what it gives today. Both the
% input and the expected output are that release's.
:- module written_collections.
:- interface.
:- import_module io.
:- pred main(io::di, io::uo) is det.
:- implementation.
:- import_module kept_collections, list, string.

main(!IO) :- list.foldl(read_beside, samples, !IO).

:- pred read_beside(kept::in, io::di, io::uo) is det.

read_beside(Sample, !IO) :-
    io.read(Result, !IO),
    Text = string(Sample) ++ ".",
    io.read_from_string("today", Text, string.length(Text), Today, posn(1, 0, 0), _),
    ( if
        Result = ok(Old),
        Today = ok(New),
        all_same(list.map(describe, [Sample, Old, New]))
    then
        io.print_line(describe(Old), !IO)
    else
        io.print_line({"differs", Result, Today}, !IO)
    ).
