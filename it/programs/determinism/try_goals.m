:- module try_goals.
:- interface.
:- implementation.
:- import_module string.

:- pred in_det(int::out) is det.
in_det(N) :- ( try [] M = 1 then N = M catch_any _ -> N = 0 ).

:- pred without_else(string::in, int::out) is cc_multi.
without_else(Text, N) :- ( try [] string.to_int(Text, M) then N = M catch_any _ -> N = 0 ).
