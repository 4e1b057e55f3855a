:- module coerce_downwards.
:- interface.
:- implementation.

:- type light ---> red ; amber ; green.
:- type stop =< light ---> red ; amber.

:- func as_stop(light) = stop.
as_stop(Light) = coerce(Light).

:- func unbound = light.
unbound = coerce(Stop : stop) :- ( Stop = red, fail ; true ).
