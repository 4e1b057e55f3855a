% `dif` does a constant amount of work for each binding. It watches one pair at a time, and still
% does not flounder if another pair has made the terms differ.
:- module long_disequations.
:- interface.
:- import_module io.
:- pred main(io::di, io::uo) is cc_multi.
:- implementation.
:- import_module cinnabar, cinnabar.delay, cinnabar.logic_var, exception, int, list.

:- type cells == list(logic_var(int)).

:- pred unbound(int::in, cells::oa) is det.
unbound(N, Cells) :- ( if N = 0 then Cells = [] else init(X), unbound(N - 1, Xs), Cells = [X | Xs] ).

:- pred forwards(cells::ia, int::in) is semidet.
forwards([], _).
forwards([X | Xs], Last) :-
    ( Xs = [], X = value(Last) ; Xs = [_ | _], X = value(0), forwards(Xs, Last) ).

:- pred backwards(cells::ia, int::in) is semidet.
backwards([], _).
backwards([X | Xs], First) :- backwards(Xs, 0), X = value(First).

:- pred alias(cells::ia, cells::ia) is semidet.
alias([], []).
alias([X | Xs], [Y | Ys]) :- X = Y, alias(Xs, Ys).

:- pred apart(int::in, cells::oa, cells::oa) is semidet.
apart(N, A, B) :- unbound(N, A), unbound(N, B), dif(A, B).

:- pred report((pred)::in((pred) is semidet), io::di, io::uo) is cc_multi.
report(Goal, !IO) :-
    ( try [] Goal then Text = "yes" else Text = "no" catch software_error(Why) -> Text = Why ),
    print_line(Text, !IO).

main(!IO) :-
    N = 100_000,
    report(((pred) is semidet :- apart(N, A, B), forwards(A, 1), forwards(B, 2)), !IO),
    report(((pred) is semidet :- apart(N, A, B), forwards(A, 1), forwards(B, 1)), !IO),
    report(((pred) is semidet :- apart(N, A, B), backwards(A, 1), backwards(B, 2)), !IO),
    report(((pred) is semidet :- apart(N, A, B), backwards(A, 1), backwards(B, 1)), !IO),
    report(((pred) is semidet :- apart(N, A, B), alias(A, B)), !IO),
    report(((pred) is semidet :- apart(2, [_, X], [_, Y]), X = value(1), Y = value(2)), !IO),
    report(((pred) is semidet :- apart(2, [_, X], [_, Y]), X = value(1), Y = value(1)), !IO),
    report(
        ( (pred) is semidet :-
            unbound(1000, A),
            unbound(1000, B),
            when(decided(A, B), ((any_pred) is semidet :- semidet_fail)),
            forwards(A, 1),
            forwards(B, 2)
        ), !IO).
