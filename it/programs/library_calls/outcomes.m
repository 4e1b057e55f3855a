% Shows what a call gives: its solutions, "fails", or what it throws.
:- module outcomes.
:- interface.

:- import_module io.

:- pred show(string::in, pred(T)::in(pred(out) is nondet), io::di, io::uo) is cc_multi.

:- implementation.

:- import_module exception.
:- import_module list.
:- import_module maybe.
:- import_module string.
:- import_module univ.

show(Name, Goal, !IO) :-
    try_all(Goal, Exception, Solutions),
    ( if Exception = yes(Univ) then
        Outcome = "throws " ++ string(univ_value(Univ))
    else if Solutions = [] then
        Outcome = "fails"
    else
        Outcome = join_list(" ; ", map(string, Solutions))
    ),
    io.format("%s %s\n", [s(Name), s(Outcome)], !IO).
