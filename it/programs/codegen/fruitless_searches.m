% Under a commit, a search whose solutions all lead to failure leaves the outputs to another branch.
:- module fruitless_searches.
:- interface.
:- import_module io.
:- pred main(io::di, io::uo) is det.
:- implementation.
:- import_module int, list.

:- pred element(list(int)::in, int::out) is nondet.
:- pragma no_inline(element/2).
element(Ns, N) :- member(N, Ns).

:- pred unless_any(list(int)::in, int::out) is semidet.
:- pragma no_inline(unless_any/2).
unless_any(Ns, Result) :- ( if element(Ns, N), N > 1 then N < 9, fail else Result = length(Ns) ).

main(!IO) :-
    print_line(( if unless_any([0, 1], A) then A else -1 ), !IO),
    print_line(( if unless_any([1, 2], B) then B else -1 ), !IO).
