% Cells that change in place and that backtracking does not restore. The
% library builds on them; programs have store and mutable declarations.
:- module mutvar.
:- interface.

:- type mutvar(T).

    % A cell with a value, or with none yet.
:- impure pred new_mutvar(T, mutvar(T)).
:- mode new_mutvar(in, out) is det.
:- mode new_mutvar(di, uo) is det.
:- impure pred new_mutvar0(mutvar(T)::uo) is det.

    % The value. The caller answers for its uniqueness.
:- impure pred get_mutvar(mutvar(T)::in, T::uo) is det.

    % Replace the value, or let go of it.
:- impure pred set_mutvar(mutvar(T)::in, T::in) is det.
:- impure pred clear_mutvar(mutvar(T)::in) is det.

:- implementation.

:- pragma foreign_type("Java", mutvar(T), "java.lang.Object[]").

:- pragma foreign_proc("Java",
    new_mutvar(X::in, Cell::out),
    [will_not_call_mercury, thread_safe, int_as_long],
    "Cell = new Object[] {X};").

:- pragma foreign_proc("Java",
    new_mutvar(X::di, Cell::uo),
    [will_not_call_mercury, thread_safe, int_as_long],
    "Cell = new Object[] {X};").

:- pragma foreign_proc("Java",
    new_mutvar0(Cell::uo),
    [will_not_call_mercury, thread_safe, int_as_long],
    "Cell = new Object[1];").

:- pragma foreign_proc("Java",
    get_mutvar(Cell::in, X::uo),
    [will_not_call_mercury, thread_safe, int_as_long],
    "X = Cell[0];").

:- pragma foreign_proc("Java",
    set_mutvar(Cell::in, X::in),
    [will_not_call_mercury, thread_safe, int_as_long],
"
    // A thread that reads the cell without a lock must find the value complete.
    java.lang.invoke.VarHandle.releaseFence();
    Cell[0] = X;
").

:- pragma foreign_proc("Java",
    clear_mutvar(Cell::in),
    [will_not_call_mercury, thread_safe, int_as_long],
    "Cell[0] = null;").
