% What the compiler's translation of parallel conjunctions calls.
:- module private_parallel.
:- interface.

    % Whether to fork. If not, the conjuncts run in sequence.
:- impure pred has_room is semidet.

    % The tasks of a conjunction or of a loop.
:- type fork.
:- type task.

:- impure pred new_fork(fork::out) is det.
:- impure pred add_task(fork::in, task::out) is det.
:- impure pred define(task::in, (pred)::in) is det.
:- impure pred run_all(fork::in) is det.

    % A loop with some number of outputs, and the closure that runs its turns.
    % A turn starts tasks, and defers what follows its recursive call.
:- impure pred new_loop(int::in, fork::out, (pred)::out) is det.
:- impure pred start(fork::in, task::in) is det.
:- impure pred defer(fork::in, (pred)::in) is det.

    % A value that a task will give, or one that is there already.
:- type future.

:- impure pred new_future(task::in, future::out) is det.
:- impure pred ready(T::in, future::out) is det.
:- impure pred signal(future::in, T::in) is det.
:- impure pred await(future::in, T::out) is det.

    % Wait until all the conjuncts before this goal have succeeded.
:- impure pred await_turn is det.

:- implementation.

:- pragma foreign_decl("Java", "
import dev.cinnabar.runtime.internal.Closure;
import dev.cinnabar.runtime.internal.parallel.Fork;
import dev.cinnabar.runtime.internal.parallel.Future;
import dev.cinnabar.runtime.internal.parallel.Loop;
import dev.cinnabar.runtime.internal.parallel.Scheduler;
import dev.cinnabar.runtime.internal.parallel.Task;
").

:- pragma foreign_type("Java", fork, "dev.cinnabar.runtime.internal.parallel.Fork").
:- pragma foreign_type("Java", task, "dev.cinnabar.runtime.internal.parallel.Task").
:- pragma foreign_type("Java", future, "dev.cinnabar.runtime.internal.parallel.Future").

:- pragma foreign_proc("Java",
    has_room,
    [will_not_call_mercury, thread_safe, int_as_long],
    "SUCCESS_INDICATOR = Scheduler.hasRoom();").

:- pragma foreign_proc("Java",
    new_fork(Tasks::out),
    [will_not_call_mercury, thread_safe, int_as_long],
    "Tasks = new Fork();").

:- pragma foreign_proc("Java",
    add_task(Tasks::in, Added::out),
    [will_not_call_mercury, thread_safe, int_as_long],
    "Added = Tasks.addTask();").

:- pragma foreign_proc("Java",
    define(Added::in, Goal::in),
    [will_not_call_mercury, thread_safe, int_as_long],
    "Added.define((Closure) Goal);").

:- pragma foreign_proc("Java",
    run_all(Tasks::in),
    [will_not_call_mercury, thread_safe, int_as_long],
    "Tasks.runAll();").

:- pragma foreign_proc("Java",
    new_loop(Outputs::in, Tasks::out, Driver::out),
    [will_not_call_mercury, thread_safe, int_as_long],
    "Tasks = new Loop((int) Outputs); Driver = (Loop) Tasks;").

:- pragma foreign_proc("Java",
    start(Tasks::in, Added::in),
    [will_not_call_mercury, thread_safe, int_as_long],
    "((Loop) Tasks).start(Added);").

:- pragma foreign_proc("Java",
    defer(Tasks::in, Goal::in),
    [will_not_call_mercury, thread_safe, int_as_long],
    "((Loop) Tasks).defer((Closure) Goal);").

:- pragma foreign_proc("Java",
    new_future(Producer::in, Made::out),
    [will_not_call_mercury, thread_safe, int_as_long],
    "Made = new Future(Producer);").

:- pragma foreign_proc("Java",
    ready(Value::in, Made::out),
    [will_not_call_mercury, thread_safe, int_as_long],
    "Made = new Future(null); Made.signal(Value);").

:- pragma foreign_proc("Java",
    signal(Pending::in, Value::in),
    [will_not_call_mercury, thread_safe, int_as_long],
    "Pending.signal(Value);").

:- pragma foreign_proc("Java",
    await(Pending::in, Value::out),
    [will_not_call_mercury, thread_safe, int_as_long],
    "Value = Pending.await();").

:- pragma foreign_proc("Java",
    await_turn,
    [will_not_call_mercury, thread_safe, int_as_long],
    "Task.awaitTurn();").
