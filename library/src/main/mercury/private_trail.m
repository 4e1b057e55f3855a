% The choice points that the compiler adds to code that can touch the trail.
:- module private_trail.
:- interface.

    % An open choice point. Each operation is that of the runtime's Trail.
:- type mark.

:- impure pred open(mark::out) is det.
:- impure pred backtrack(mark::in) is det.
:- impure pred unwind(mark::in) is det.
:- impure pred solve(mark::in) is det.
:- impure pred commit(mark::in) is det.
:- impure pred release(mark::in) is det.

    % The same closure with choice points of its own, for one with at most one
    % solution and for one with more.
:- impure pred guard(Closure::in, Closure::out) is det.
:- impure pred guard_search(Closure::in, Closure::out) is det.

:- implementation.

:- pragma foreign_decl("Java", "
import dev.cinnabar.runtime.Trail;
import dev.cinnabar.runtime.internal.Closure;
import dev.cinnabar.runtime.internal.TrailGuard;
").

:- pragma foreign_type("Java", mark, "int").

:- pragma foreign_proc("Java",
    open(Mark::out),
    [will_not_call_mercury, will_not_modify_trail, thread_safe, int_as_long],
    "Mark = Trail.current().open();").

:- pragma foreign_proc("Java",
    backtrack(Mark::in),
    [will_not_call_mercury, will_not_modify_trail, thread_safe, int_as_long],
    "Trail.current().backtrack(Mark);").

:- pragma foreign_proc("Java",
    unwind(Mark::in),
    [will_not_call_mercury, will_not_modify_trail, thread_safe, int_as_long],
    "Trail.current().unwind(Mark);").

:- pragma foreign_proc("Java",
    solve(Mark::in),
    [will_not_call_mercury, will_not_modify_trail, thread_safe, int_as_long],
    "Trail.current().solve(Mark);").

:- pragma foreign_proc("Java",
    commit(Mark::in),
    [will_not_call_mercury, will_not_modify_trail, thread_safe, int_as_long],
    "Trail.current().commit(Mark);").

:- pragma foreign_proc("Java",
    release(Mark::in),
    [will_not_call_mercury, will_not_modify_trail, thread_safe, int_as_long],
    "Trail.current().release(Mark);").

:- pragma foreign_proc("Java",
    guard(Bare::in, Guarded::out),
    [will_not_call_mercury, will_not_modify_trail, thread_safe, int_as_long],
    "Guarded = new TrailGuard((Closure) Bare, false);").

:- pragma foreign_proc("Java",
    guard_search(Bare::in, Guarded::out),
    [will_not_call_mercury, will_not_modify_trail, thread_safe, int_as_long],
    "Guarded = new TrailGuard((Closure) Bare, true);").
