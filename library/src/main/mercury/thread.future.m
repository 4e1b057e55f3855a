% Values that another thread will provide, once.
:- module thread.future.
:- interface.

    % Compute a value in a new thread, and wait for it. What the computation
    % throws, wait throws.
:- type future(T).
:- func future((func) = T) = future(T).
:- func wait(future(T)) = T.

    % A place for a value, giving it the value, and waiting for that.
:- type future_io(T).
:- pred init(future_io(T)::uo, io::di, io::uo) is det.
:- pred signal(future_io(T)::in, T::in, io::di, io::uo) is det.
:- pred wait(future_io(T)::in, T::out, io::di, io::uo) is det.

:- implementation.

:- import_module exception.
:- import_module univ.

:- type future(T)
    --->    pending(future_io(exception_result(T))).

:- type future_io(T)
    --->    future_io(mailbox(T)).

init(future_io(Box), !IO) :- new_mailbox(1, Box, !IO).
signal(future_io(Box), X, !IO) :- send(Box, at_once, X, _, !IO).
wait(future_io(Box), X, !IO) :- await(Box, leaving, X, !IO).

future(F) = pending(Place) :-
    some [!IO] (
        private_builtin.some_state(!:IO),
        init(Place, !IO),
        promise_equivalent_solutions [!:IO] spawn(compute(F, Place), !IO),
        private_builtin.drop_state(!.IO)
    ).

:- pred compute(((func) = T)::in, future_io(exception_result(T))::in, io::di, io::uo) is cc_multi.

compute(F, Place, !IO) :-
    try((pred(X::out) is det :- X = apply(F)), Result),
    signal(Place, Result, !IO).

wait(pending(Place)) = X :-
    private_builtin.some_state(IO),
    wait(Place, Result, IO, _),
    ( if Result = exception(Univ) then
        throw(univ_value(Univ))
    else if Result = succeeded(Value) then
        X = Value
    else
        throw(Result)
    ).
