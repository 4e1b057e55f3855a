:- module any_as_ground.
:- interface.
:- implementation.

:- solver type cell where representation is int.

:- pred show(cell::in) is det.
show(_).

:- pred peek(cell::ia) is det.
peek(Cell) :- show(Cell).
