:- module inst_parameter_bound.
:- interface.
:- implementation.

:- type light ---> red ; amber ; green.
:- inst stop for light/0 ---> red ; amber.

:- pred wait(light::in(I =< stop), light::out(I =< stop)) is det.
wait(Light, Light).

:- pred go(light::out) is det.
go(Light) :- wait(green, Light).
