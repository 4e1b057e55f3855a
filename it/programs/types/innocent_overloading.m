% A mistake is reported where it is, and not at an overloaded name that happens to be undecided.
:- module innocent_overloading.
:- interface.
:- import_module io.
:- pred lacks_instance(io::di, io::uo) is det.
:- pred conflicts(io::di, io::uo) is det.
:- implementation.
:- import_module list.

:- typeclass named(T) where [func name(T) = string].
:- instance named(int) where [name(_) = "int"].

:- type day ---> first ; last.
:- type rank ---> first ; second.
:- type size ---> small ; large.
:- type print ---> small ; bold.

lacks_instance(!IO) :-
    io.print_line(list.length([1, 2]), !IO),
    io.print_line(name(1.5), !IO).

conflicts(!IO) :-
    io.print_line(list.length([1, 2]), !IO),
    X = first,
    X = small,
    io.print_line(X, !IO).
