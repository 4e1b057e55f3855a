% A committed choice is checked for floundering where its one solution is accepted, so the goals
% after the choice can still wake those that it delayed.
:- module committed_choices.
:- interface.
:- import_module io.
:- pred main(io::di, io::uo) is cc_multi.
:- implementation.
:- import_module cinnabar, cinnabar.delay, cinnabar.logic_var, exception, require.

:- pred shun(logic_var(int)::ia) is nondet.
shun(X) :- dif(X, value(7)) ; dif(X, value(8)).

:- pred shun_once(logic_var(int)::ia) is cc_nondet.
shun_once(X) :- shun(X).

:- pred watch(logic_var(int)::ia, string::out) is multi.
watch(X, Name) :- freeze(X, (any_pred(_::ia) is det)), ( Name = "first" ; Name = "second" ).

:- pred force(logic_var(int)::ia) is det.
force(X) :- promise_pure ( if X = value(0) then true else error("refused") ).

:- pred by_call is semidet.
by_call :- init(X), shun(X), force(X).

:- pred by_disjunction is semidet.
by_disjunction :- init(X), ( dif(X, value(7)) ; dif(X, value(8)) ), force(X).

:- pred by_committed_callee is semidet.
by_committed_callee :- init(X), shun_once(X), force(X).

:- pred in_branch(int::in) is semidet.
in_branch(N) :- init(X), ( if N = 0 then shun(X) else true ), force(X).

% The condition has many solutions, but none of them leads anywhere.
:- pred after_dead_end(int::in) is semidet.
after_dead_end(N) :-
    init(X),
    ( if ( M = 1 ; M = 2 ), M = N then X = value(M), fail else dif(X, value(7)) ),
    X = value(0).

:- func in_scope = string.
in_scope = Name :- promise_equivalent_solutions [Name] ( init(X), watch(X, Name), force(X) ).

:- func never_woken = string.
never_woken = Name :- promise_equivalent_solutions [Name] ( init(X), watch(X, Name) ).

:- pred other_woken is semidet.
other_woken :- init(X), init(Y), shun(X), force(Y).

:- pred report((pred)::in((pred) is semidet), io::di, io::uo) is cc_multi.
report(Goal, !IO) :-
    ( try [] Goal then Text = "yes" else Text = "no" catch software_error(Why) -> Text = Why ),
    print_line(Text, !IO).

main(!IO) :-
    report(by_call, !IO),
    report(by_disjunction, !IO),
    report(by_committed_callee, !IO),
    report(in_branch(0), !IO),
    report(after_dead_end(0), !IO),
    print_line(in_scope, !IO),
    init(X),
    watch(X, Name),
    force(X),
    print_line(Name, !IO),
    report(other_woken, !IO),
    report(((pred) is semidet :- never_woken = "first"), !IO).
