% Commits to as many rounds of trailed updates as its argument says, under a choice point that stays
% open, and then backtracks over them all. TrailSpaceTest runs it in a small heap.
:- module committed_updates.
:- interface.
:- import_module io.
:- impure pred main(io::di, io::uo) is det.
:- implementation.
:- import_module cinnabar, cinnabar.logic_var, cinnabar.trailed_array, cinnabar.trailed_ref.
:- import_module int, list, mutvar, string.

:- mutable(turns, int, 0, ground, [trailed]).

:- impure pred rounds(int::in, trailed_ref(int)::in, trailed_array(int)::mdi,
    trailed_array(int)::muo) is det.
rounds(Left, Ref, !Array) :-
    init(X),
    init(Y),
    promise_impure (
        if Left > 0, X = Y, Y = value(1), semipure is_bound(X, One), impure add(One, Ref, !Array) then
            impure rounds(Left - 1, Ref, !Array)
        else
            true
    ).

:- impure pred add(int::in, trailed_ref(int)::in, trailed_array(int)::mdi, trailed_array(int)::muo)
    is det.
add(N, Ref, !Array) :-
    semipure read(Ref, !.Array, {Turns, Held, Element}),
    impure set_turns(Turns + N),
    impure set(Ref, Held + N),
    set(0, Element + N, !Array).

:- semipure pred read(trailed_ref(int)::in, trailed_array(int)::mui, {int, int, int}::out) is det.
read(Ref, Array, {Turns, Held, Element}) :-
    semipure get_turns(Turns),
    semipure get(Ref, Held),
    lookup(Array, 0, Element).

main(!IO) :-
    command_line_arguments(Arguments, !IO),
    impure trailed_ref.init(0, Ref),
    trailed_array.init(1, 0, Array),
    impure new_mutvar({0, 0, 0}, Reached),
    (
        impure rounds(det_to_int(det_head(Arguments)), Ref, Array, Updated),
        semipure read(Ref, Updated, Totals),
        impure set_mutvar(Reached, Totals),
        fail
    ;
        semipure read(Ref, Array, After)
    ),
    impure get_mutvar(Reached, Before),
    print_line({Before, After}, !IO).
