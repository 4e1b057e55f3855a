:- module goals.
:- interface.
:- import_module io.
:- pred a(int::in) is semidet.
:- pred b(int::in) is semidet.
:- pred c(int::in) is semidet.
:- pred d(int::in) is semidet.
:- pred e(io::di, io::uo) is cc_multi.
:- pred f(io::di, io::uo) is cc_multi.
:- pred g is det.
:- pred h is det.
:- pred i(int::in) is det.
:- pred j(int::in, int::out) is det.
:- pred k is det.
:- implementation.

a(X) :- ( X = 1 then true else fail ).
b(X) :- X = 1, 42.
c(X) :- some X ( X = 1 ).
d(X) :- impure ( X = 1, X = 2 ).
e(!IO) :- ( try [io(!IO)] io.nl(!IO) then true else true ).
f(!IO) :- ( try [io(!IO)] io.nl(!IO) catch_any _ -> true ).
g :- trace [io(!A), io(!B)] true.
h :- trace [compile_time(grade(fast))] true.
i(X) :- require_complete_switch [X, X] true.
j --> [1 | _].
k :- event happened(1).
