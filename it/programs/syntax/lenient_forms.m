% Forms that the manual does not show, but that existing programs use.
:- module lenient_forms.
:- interface.
:- use_module io.
:- pred main(io.io::di, io.io::uo) is cc_multi.
:- implementation.
:- import_module int, list.
:- import_module unimported_names.

:- pragma foreign_decl("C", "local", "static int unused;").
:- pragma foreign_decl("Java", "exported", "import java.util.List;").

:- mutable(count, int, 1, ground).

:- type step == pred(list(int), list(int)).
:- inst step == (pred(in, out) is det).

:- pred then(step::in(step), step::in(step), list(int)::in, list(int)::out) is det.
then(First, Second) --> First, Second.

:- pred pushes(list(int)::in, list(int)::out) is det.
pushes --> (cons(1) then cons(2)), ( if { semidet_true } then cons(3) else [] ).

:- pred event(int::out) is det.
event(7).

:- pragma promise_pure(main/2).
main(!IO) :-
    semipure get_count(Count),
    event(Event),
    pushes([Count, Event], Pushed),
    io.print_line(Pushed, !IO),
    checked(-4, Checked),
    io.print_line(Checked, !IO).

:- end_module lenient_forms.
