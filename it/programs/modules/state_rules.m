:- module state_rules.
:- interface.
:- type t ---> t.
:- implementation.
:- import_module io, list.

:- mutable(open, list(T), [], ground, [untrailed]).
:- mutable(owned, int, 0, unique, [untrailed]).
:- mutable(both, int, 0, ground, [constant, attach_to_io_state]).
:- mutable(odd, int, 0, ground, [untrailed, speedy]).
:- mutable(short, int, 0).
:- mutable(wrong, int, "zero", ground, [untrailed]).

:- pred start(int::in, io::di, io::uo) is det.
start(_, !IO).
:- initialise start/3.
:- finalise stop/2.
