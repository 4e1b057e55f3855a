% Cells that are full or empty, at which threads wait for each other.
:- module thread.mvar.
:- interface.

:- import_module bool.
:- import_module io.
:- import_module maybe.

    % A cell, empty or with a value.
:- type mvar(T).
:- pred init(mvar(T)::out, io::di, io::uo) is det.
:- pred init(T::in, mvar(T)::out, io::di, io::uo) is det.
:- impure func impure_init = (mvar(T)::uo) is det.
:- impure func impure_init(T) = mvar(T).

    % Empty a cell, fill it, or look into it, waiting until that is possible.
:- pred take(mvar(T)::in, T::out, io::di, io::uo) is det.
:- pred put(mvar(T)::in, T::in, io::di, io::uo) is det.
:- pred read(mvar(T)::in, T::out, io::di, io::uo) is det.

    % The same without waiting.
:- pred try_take(mvar(T)::in, maybe(T)::out, io::di, io::uo) is det.
:- pred try_put(mvar(T)::in, T::in, bool::out, io::di, io::uo) is det.
:- pred try_read(mvar(T)::in, maybe(T)::out, io::di, io::uo) is det.

:- implementation.

:- type mvar(T)
    --->    mvar(mailbox(T)).

init(mvar(Box), !IO) :- new_mailbox(1, Box, !IO).
init(X, Cell, !IO) :- init(Cell, !IO), mvar.put(Cell, X, !IO).

impure_init = mvar(Box) :-
    impure impure_true, private_builtin.some_state(IO), new_mailbox(1, Box, IO, _).
impure_init(X) = Cell :- impure impure_true, private_builtin.some_state(IO), init(X, Cell, IO, _).

take(mvar(Box), X, !IO) :- await(Box, taking, X, !IO).
read(mvar(Box), X, !IO) :- await(Box, leaving, X, !IO).
put(mvar(Box), X, !IO) :- send(Box, waiting, X, _, !IO).

try_take(mvar(Box), Result, !IO) :- receive(Box, at_once, taking, Result, !IO).
try_read(mvar(Box), Result, !IO) :- receive(Box, at_once, leaving, Result, !IO).
try_put(mvar(Box), X, Done, !IO) :- send(Box, at_once, X, Done, !IO).
