:- module required.
:- interface.
:- implementation.
:- import_module int.

:- type light ---> red ; amber ; green.

:- pred positive(int::in) is semidet.
positive(N) :- require_det N > 0.

:- pred exact(int::out) is semidet.
exact(N) :- require_semidet N = 1.

:- pred stops(light::in) is semidet.
stops(Light) :- require_complete_switch [Light] ( Light = red ; Light = amber ).

:- pred no_switch(light::in, int::in) is semidet.
no_switch(Light, N) :- require_complete_switch [Light] ( Light = red ; N > 0 ).

:- pred arms(light::in, int::in) is semidet.
arms(Light, N) :- require_switch_arms_det [Light] ( Light = red ; Light = green, N > 0 ).
