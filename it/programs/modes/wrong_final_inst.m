:- module wrong_final_inst.
:- interface.
:- implementation.

:- type light ---> red ; amber ; green.
:- inst stop for light/0 ---> red ; amber.

:- pred next(light::in(stop), light::out(stop)) is det.
next(amber, red).
next(red, green).
