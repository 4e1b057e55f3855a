% The hint gives the inst that the use of the closure needs.
:- module closure_passed_as_in.
:- interface.
:- import_module io, list.
:- pred passes(pred(int)::in, int::in) is semidet.
:- pred performs(pred(string, io, io)::in, io::di, io::uo) is det.
:- pred maps(pred(int, int)::in, list(int)::out) is det.
:- implementation.

passes(Test, N) :- Test(N).
performs(Action, !IO) :- Action("now", !IO).
maps(Step, Results) :- map(Step, [1], Results).
