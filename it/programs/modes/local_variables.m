% A name that occurs only in different branches, lambdas or trace goals is local to each.
:- module local_variables.
:- interface.
:- import_module io.

:- pred main(io::di, io::uo) is det.

:- implementation.
:- import_module int, list.

:- func classify(list(int)) = int.
classify(Xs) = Result :-
    some [X] (
        if Xs = [X] then Result = X
        else if Xs = [_, X | _] then Result = -X
        else Result = 0
    ).

main(!IO) :-
    trace [io(!Trace)] ( Note = "first", io.print_line(Note, !Trace) ),
    trace [io(!Trace)] ( Note = "second", io.print_line(Note, !Trace) ),
    trace [compile_time(flag("never")), io(!Trace)] io.print_line("dropped", !Trace),
    io.print_line(list.map(classify, [[4], [5, 6], []]), !IO).
