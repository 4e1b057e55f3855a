% Disjuncts keep their order when only some of them test a variable.
:- module solution_order.
:- interface.
:- import_module io.

:- pred main(io::di, io::uo) is cc_multi.

:- implementation.
:- import_module solutions.

:- pred tag(int::in, string::out) is multi.
tag(1, "first").
tag(2, "other").
tag(_, "second").
tag(1, "third").
tag(3, "other").

:- type side ---> left ; right.

    % The first and last clauses together cannot fail.
:- pred walk(side::in, string::out) is multi.
walk(left, "turn left").
walk(Side, "look") :- Side \= left.
walk(right, "turn right").

main(!IO) :-
    unsorted_aggregate(tag(1), io.print_line, !IO),
    unsorted_aggregate(walk(right), io.print_line, !IO).
