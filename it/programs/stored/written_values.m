% What io.write gave in the first release still reads as the same values, and is what it gives today.
:- module written_values.
:- interface.
:- import_module io.
:- pred main(io::di, io::uo) is det.
:- implementation.
:- import_module kept_values, list.

main(!IO) :- list.foldl(read_beside, samples, !IO).

:- pred read_beside(kept::in, io::di, io::uo) is det.

read_beside(Sample, !IO) :-
    io.read(Stored, !IO),
    ( if Stored = ok(Sample) then write_line(Sample, !IO) else write_line({Stored, Sample}, !IO) ).
