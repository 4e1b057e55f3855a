% Throwing and catching values of any type.
:- module exception.
:- interface.

:- import_module io.
:- import_module list.
:- import_module maybe.
:- import_module store.
:- import_module univ.

    % The library's usual exceptions: a mistake in the program, and an argument
    % outside a function's domain.
:- type software_error
    --->    software_error(string).
:- type domain_error
    --->    domain_error(string).

    % Throw a value.
:- func throw(T) = _ is erroneous.
:- pred throw(T::in) is erroneous.

    % How a goal ended, and throwing again what it threw.
:- type exception_result(T)
    --->    succeeded(T)
    ;       failed
    ;       exception(univ).
:- inst cannot_fail for exception_result/1
    --->    succeeded(ground)
    ;       exception(ground).
:- pred rethrow(exception_result(T)).
:- mode rethrow(in(bound(exception(ground)))) is erroneous.
:- func rethrow(exception_result(T)) = _.
:- mode rethrow(in(bound(exception(ground)))) = out is erroneous.

    % Call a goal and report how it ended. Changes to the state made before an
    % exception remain.
:- pred try(pred(T),                exception_result(T)).
:- mode try(pred(out) is det,       out(cannot_fail)) is cc_multi.
:- mode try(pred(out) is semidet,   out)              is cc_multi.
:- mode try(pred(out) is cc_multi,  out(cannot_fail)) is cc_multi.
:- mode try(pred(out) is cc_nondet, out)              is cc_multi.
:- pred try_io(pred(T, io, io), exception_result(T), io, io).
:- mode try_io(pred(out, di, uo) is det,
    out(cannot_fail), di, uo) is cc_multi.
:- mode try_io(pred(out, di, uo) is cc_multi,
    out(cannot_fail), di, uo) is cc_multi.
:- pred try_store(pred(T, store(S), store(S)),
    exception_result(T), store(S), store(S)).
:- mode try_store(pred(out, di, uo) is det,
    out(cannot_fail), di, uo) is cc_multi.
:- mode try_store(pred(out, di, uo) is cc_multi,
    out(cannot_fail), di, uo) is cc_multi.

    % The solutions up to the first exception, and that exception.
:- inst nil_or_singleton_list for list/1
    --->    []
    ;       [ground].
:- pred try_all(pred(T), maybe(univ), list(T)).
:- mode try_all(pred(out) is det,     out, out(nil_or_singleton_list))
    is cc_multi.
:- mode try_all(pred(out) is semidet, out, out(nil_or_singleton_list))
    is cc_multi.
:- mode try_all(pred(out) is multi,   out, out) is cc_multi.
:- mode try_all(pred(out) is nondet,  out, out) is cc_multi.
:- inst [] for list/1
    --->    [].

    % Accumulate each solution as it is found, and lastly the exception if
    % there is one.
:- pred incremental_try_all(pred(T), pred(exception_result(T), A, A), A, A).
:- mode incremental_try_all(pred(out) is nondet,
    pred(in, di, uo) is det, di, uo) is cc_multi.
:- mode incremental_try_all(pred(out) is nondet,
    pred(in, in, out) is det, in, out) is cc_multi.

    % Call the first closure and then the second, even when the first throws.
:- pred finally(pred(T, io, io), T, pred(io.res, io, io), io.res, io, io).
:- mode finally(pred(out, di, uo) is det, out,
    pred(out, di, uo) is det, out, di, uo) is det.
:- mode finally(pred(out, di, uo) is cc_multi, out,
    pred(out, di, uo) is cc_multi, out, di, uo) is cc_multi.

    % A JVM does not tell how much stack is left, so this never throws.
:- type near_stack_limits
    --->    near_stack_limits.
:- impure pred throw_if_near_stack_limits is det.

:- pragma later_additions.

    % Throws: for a branch that cannot be taken.
:- pred unreachable is erroneous.

    % univ_to_type and univ_value, for a module that does not import univ.
:- pred exc_univ_to_type(univ, T).
:- mode exc_univ_to_type(in, out) is semidet.
:- mode exc_univ_to_type(out, in) is det.
:- mode exc_univ_to_type(uo, di) is det.
:- some [T] func exc_univ_value(univ) = T.

:- implementation.

:- import_module mutvar.
:- import_module string.

throw(X) = _ :- throw(X).
throw(X) :- throw_described(X, (func) = describe(X)).

:- pred throw_described(T::in, ((func) = string)::in) is erroneous.

:- pragma foreign_proc("Java",
    throw_described(X::in, Describe::in),
    [promise_pure, will_not_call_mercury, thread_safe, int_as_long],
    "throw new dev.cinnabar.runtime.internal.Thrown(TypeInfo_for_T, X, Describe);").

:- func describe(T) = string.

describe(X) =
    ( if dynamic_cast(X, software_error(Message)) then
        "Software Error: " ++ Message
    else
        string(X)
    ).

rethrow(exception(Univ)) :- throw(univ_value(Univ)).
rethrow(Result) = _ :- rethrow(Result).

:- pragma promise_equivalent_clauses((try)/2).
try(Goal::(pred(out) is det), Result::out(cannot_fail)) :-
    ( try [] Goal(X) then Result = succeeded(X) catch_any Thrown -> Result =
        exception(univ(Thrown)) ).
try(Goal::(pred(out) is cc_multi), Result::out(cannot_fail)) :-
    ( try [] Goal(X) then Result = succeeded(X) catch_any Thrown -> Result =
        exception(univ(Thrown)) ).
try(Goal::(pred(out) is semidet), Result::out) :-
    ( try [] Goal(X)
    then Result = succeeded(X)
    else Result = failed
    catch_any Thrown -> Result = exception(univ(Thrown))
    ).
try(Goal::(pred(out) is cc_nondet), Result::out) :-
    ( try [] Goal(X)
    then Result = succeeded(X)
    else Result = failed
    catch_any Thrown -> Result = exception(univ(Thrown))
    ).

try_io(Goal, Result, !IO) :-
    ( try [io(!IO)] Goal(X, !IO)
    then Result = succeeded(X)
    catch_any Thrown -> Result = exception(univ(Thrown))
    ).

    % A store is only a token: its cells are changed in place.
try_store(Goal, Result, !Store) :-
    ( try [] ( private_builtin.some_state(Token), Goal(X, Token, _) )
    then Result = succeeded(X)
    catch_any Thrown -> Result = exception(univ(Thrown))
    ).

:- pragma promise_equivalent_clauses(try_all/3).
try_all(Goal::(pred(out) is det), Exception::out, Solutions::out(nil_or_singleton_list)) :-
    try(Goal, Result),
    at_most_one(Result, Exception, Solutions).
try_all(Goal::(pred(out) is semidet), Exception::out, Solutions::out(nil_or_singleton_list)) :-
    try(Goal, Result),
    at_most_one(Result, Exception, Solutions).
try_all(Goal::(pred(out) is multi), Exception::out, Solutions::out) :-
    try_all((pred(X::out) is nondet :- Goal(X)), Exception, Solutions).
try_all(Goal::(pred(out) is nondet), Exception::out, Solutions::out) :-
    incremental_try_all(Goal, record, {no, []}, {Exception, Backwards}),
    Solutions = reverse(Backwards).

:- pred at_most_one(exception_result(T)::in, maybe(univ)::out, list(T)::out(nil_or_singleton_list))
    is det.

at_most_one(succeeded(X), no, [X]).
at_most_one(failed, no, []).
at_most_one(exception(Univ), yes(Univ), []).

:- pred record(exception_result(T)::in, {maybe(univ), list(T)}::in, {maybe(univ), list(T)}::out)
    is det.

record(Result, {_, Earlier}, {Exception, Latest ++ Earlier}) :-
    at_most_one(Result, Exception, Latest).

:- pragma promise_pure(incremental_try_all/4).

    % The phase tells an exception of the goal from one of the accumulator.
incremental_try_all(Goal, Accumulate, !Acc) :-
    impure new_mutvar(!.Acc, Cell),
    Step =
        ( impure pred(Result::in) is det :-
            impure get_mutvar(Cell, Old),
            Accumulate(Result, Old, New),
            impure set_mutvar(Cell, New)
        ),
    impure new_mutvar(searching, Phase),
    ( try [] (
        Goal(X),
        impure set_mutvar(Phase, accumulating),
        impure Step(succeeded(X)),
        impure set_mutvar(Phase, searching),
        semidet_fail
    )
    then true
    else true
    catch_any Thrown ->
        impure get_mutvar(Phase, Interrupted),
        ( Interrupted = searching, impure Step(exception(univ(Thrown)))
        ; Interrupted = accumulating, throw(Thrown)
        )
    ),
    impure get_mutvar(Cell, !:Acc).

:- type phase
    --->    searching
    ;       accumulating.

finally(Goal, X, Cleanup, CleanupResult, !IO) :-
    promise_equivalent_solutions [Result, !:IO] try_io(Goal, Result, !IO),
    Cleanup(CleanupResult, !IO),
    ( Result = succeeded(X)
    ; Result = exception(Univ), throw(univ_value(Univ))
    ).

throw_if_near_stack_limits :- impure impure_true.

unreachable :- throw(software_error("exception.unreachable was reached")).

exc_univ_to_type(Univ, X) :- univ_to_type(Univ, X).
exc_univ_value(Univ) = univ_value(Univ).
