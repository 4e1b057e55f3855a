:- module insts.
:- interface.
:- type colour ---> red ; green.
:- implementation.

:- inst twice == ground.
:- inst twice == free.
:- inst open == bound(f(I)).
:- inst same(I) == I.
:- inst loop == same(loop).
:- inst ground == free.
:- inst repeated ---> red ; red.
:- inst warm for colour/0 ---> red ; orange.
:- inst promised.
:- mode spin == spin.
:- mode unknown == free >> nowhere.
:- mode (pred) == in.
