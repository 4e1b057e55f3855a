% Types with one value, for where a type is needed and no data is.
:- module unit.
:- interface.

:- type unit
    --->    unit.
:- type unit(T)
    --->    unit1.
