% Threads, which are those of the JVM.
%
% A program ends when all its threads have. An exception that a thread does not
% catch is reported, and ends the other threads at their next wait.
:- module thread.
:- interface.

:- include_module barrier.
:- include_module channel.
:- include_module closeable_channel.
:- include_module future.
:- include_module mvar.
:- include_module semaphore.

:- import_module io.
:- import_module maybe.

    % A thread. Spawning is always possible.
:- type thread.
:- pred can_spawn is semidet.
:- pred can_spawn_native is semidet.

    % Options. The stack size is in bytes, and 0 stands for the default.
:- type thread_options.
:- func init_thread_options = thread_options.
:- pred set_min_stack_size(uint::in, thread_options::in, thread_options::out)
    is det.

    % Run a closure in a new thread, which inherits the current streams.
    % spawn/3 throws if there can be none.
:- pred spawn(pred(io, io), io, io).
:- mode spawn(pred(di, uo) is cc_multi, di, uo) is cc_multi.
:- pred spawn(pred(thread, io, io), maybe_error(thread), io, io).
:- mode spawn(pred(in, di, uo) is cc_multi, out, di, uo) is cc_multi.
:- pred spawn_native(pred(thread, io, io), maybe_error(thread), io, io).
:- mode spawn_native(pred(in, di, uo) is cc_multi, out, di, uo) is cc_multi.
:- pred spawn_native(pred(thread, io, io), thread_options, maybe_error(thread),
    io, io).
:- mode spawn_native(pred(in, di, uo) is cc_multi, in, out,
    di, uo) is cc_multi.

    % Let another thread run; how many can at once.
:- pred yield(io::di, io::uo) is det.
:- pred num_processors(maybe(int)::out, io::di, io::uo) is det.

:- pragma later_additions.

    % A thread whose closure gives a result, for which join_thread waits.
:- type joinable_thread(T).
:- pred spawn_native_joinable(
    pred(joinable_thread(T), T, io, io)::in(pred(in, out, di, uo) is cc_multi),
    thread_options::in, maybe_error(joinable_thread(T))::out, io::di, io::uo) is cc_multi.
:- pred join_thread(joinable_thread(T)::in, maybe_error(T)::out, io::di, io::uo) is cc_multi.

:- implementation.

:- import_module bool.
:- import_module exception.
:- import_module require.
:- import_module string.

:- pragma foreign_type("Java", thread, "java.lang.Thread").

:- type thread_options
    --->    thread_options(uint).

init_thread_options = thread_options(0u).
set_min_stack_size(Size, _, thread_options(Size)).

can_spawn :- semidet_true.
can_spawn_native :- semidet_true.

spawn(Body, !IO) :-
    spawn((pred(_::in, !.S::di, !:S::uo) is cc_multi :- Body(!S)), Result, !IO),
    ( Result = ok(_)
    ; Result = error(Message), unexpected($pred, Message)
    ).

spawn(Body, Result, !IO) :- spawn_native(Body, Result, !IO).
spawn_native(Body, Result, !IO) :- spawn_native(Body, init_thread_options, Result, !IO).

spawn_native(Body, thread_options(StackSize),
    ( if Problem = "" then ok(Thread) else error(Problem) ), !IO) :-
    start(run(Body), StackSize, Thread, Problem, !IO).

:- type joinable_thread(T)
    --->    joinable_thread(mailbox(T)).

spawn_native_joinable(Body, Options, Result, !IO) :-
    new_mailbox(1, Box, !IO),
    Deliver =
        ( pred(_::in, !.S::di, !:S::uo) is cc_multi :-
            Body(joinable_thread(Box), Output, !S),
            send(Box, at_once, Output, _, !S)
        ),
    spawn_native(Deliver, Options, Spawned, !IO),
    ( Spawned = ok(_), Result = ok(joinable_thread(Box))
    ; Spawned = error(Why), Result = error(Why)
    ).

join_thread(joinable_thread(Box), Result, !IO) :-
    await(Box, leaving, Output, !IO),
    cc_multi_equal(ok(Output), Result).

:- pred run(pred(thread, io, io)::in(pred(in, di, uo) is cc_multi), io::di, io::uo) is cc_multi.

run(Body, !IO) :-
    current(Self, !IO),
    ( try [io(!IO)] Body(Self, !IO)
    then true
    catch software_error(Message) -> report("Software Error: " ++ Message, !IO)
    catch_any Other -> report(string(Other), !IO)
    ).

:- pred report(string::in, io::di, io::uo) is det.

report(Description, !IO) :- end_program("Uncaught Mercury exception:\n" ++ Description, !IO).

:- pred start(pred(io, io)::in(pred(di, uo) is cc_multi), uint::in, thread::out, string::out,
    io::di, io::uo) is cc_multi.

:- pragma foreign_proc("Java",
    start(Body::in(pred(di, uo) is cc_multi), StackSize::in, Started::out, Problem::out, _IO0::di,
        _IO::uo),
    [promise_pure, will_not_call_mercury, thread_safe, int_as_long],
"
    Started = dev.cinnabar.library.internal.jdk.Threads.create(Body, StackSize);
    Problem = dev.cinnabar.library.internal.jdk.Threads.start(Started);
").

:- pred current(thread::out, io::di, io::uo) is det.
:- pragma foreign_proc("Java",
    current(Self::out, _IO0::di, _IO::uo),
    [promise_pure, will_not_call_mercury, thread_safe, int_as_long],
    "Self = java.lang.Thread.currentThread();").

:- pred end_program(string::in, io::di, io::uo) is det.
:- pragma foreign_proc("Java",
    end_program(Report::in, _IO0::di, _IO::uo),
    [promise_pure, will_not_call_mercury, thread_safe, int_as_long],
    "dev.cinnabar.library.internal.jdk.Threads.fail(Report);").

:- pragma foreign_proc("Java",
    yield(_IO0::di, _IO::uo),
    [promise_pure, will_not_call_mercury, thread_safe, int_as_long],
    "java.lang.Thread.yield();").

num_processors(yes(Count), !IO) :- processors(Count, !IO).

:- pred processors(int::out, io::di, io::uo) is det.
:- pragma foreign_proc("Java",
    processors(Count::out, _IO0::di, _IO::uo),
    [promise_pure, will_not_call_mercury, thread_safe, int_as_long],
    "Count = Runtime.getRuntime().availableProcessors();").

%-----------------------------------------------------------------------------%
% For the submodules

    % A queue between threads, with a capacity.
:- type mailbox(T).
:- pragma foreign_type("Java", mailbox(T), "dev.cinnabar.library.internal.jdk.Mailbox").

:- pred new_mailbox(int::in, mailbox(T)::uo, io::di, io::uo) is det.
:- pragma foreign_proc("Java",
    new_mailbox(Capacity::in, Box::uo, _IO0::di, _IO::uo),
    [promise_pure, will_not_call_mercury, thread_safe, int_as_long],
    "Box = dev.cinnabar.library.internal.jdk.Mailbox.create(Capacity);").

:- pred duplicate_mailbox(mailbox(T)::in, mailbox(T)::out, io::di, io::uo) is det.
:- pragma foreign_proc("Java",
    duplicate_mailbox(Box::in, Twin::out, _IO0::di, _IO::uo),
    [promise_pure, will_not_call_mercury, thread_safe, int_as_long],
    "Twin = Box.duplicate();").

:- pred close_mailbox(mailbox(T)::in, io::di, io::uo) is det.
:- pragma foreign_proc("Java",
    close_mailbox(Box::in, _IO0::di, _IO::uo),
    [promise_pure, will_not_call_mercury, thread_safe, int_as_long],
    "Box.close();").

:- pred put_back(mailbox(T)::in, T::in, io::di, io::uo) is det.
:- pragma foreign_proc("Java",
    put_back(Box::in, X::in, _IO0::di, _IO::uo),
    [promise_pure, will_not_call_mercury, thread_safe, int_as_long],
    "Box.putBack(X);").

:- type patience
    --->    at_once
    ;       waiting.

:- type reading
    --->    leaving
    ;       taking.

    % Enumerations reach Java as their ordinals.
:- pred send(mailbox(T)::in, patience::in, T::in, bool::out, io::di, io::uo) is det.
:- pragma foreign_proc("Java",
    send(Box::in, Patience::in, X::in, Sent::out, _IO0::di, _IO::uo),
    [promise_pure, will_not_call_mercury, thread_safe, int_as_long],
    "Sent = Box.put(X, Patience == 1) ? 1 : 0;").

:- pred exhausted(mailbox(T)::in, bool::out, io::di, io::uo) is det.
:- pragma foreign_proc("Java",
    exhausted(Box::in, Answer::out, _IO0::di, _IO::uo),
    [promise_pure, will_not_call_mercury, thread_safe, int_as_long],
    "Answer = Box.isExhausted() ? 1 : 0;").

:- pred receive(mailbox(T)::in, patience::in, reading::in, maybe(T)::out, io::di, io::uo) is det.

receive(Box, Patience, Reading, ( if Found = yes then yes(X) else no ), !IO) :-
    first(Box, Patience, Reading, Found, X, !IO).

    % For a mailbox that is never closed.
:- pred await(mailbox(T)::in, reading::in, T::out, io::di, io::uo) is det.

await(Box, Reading, X, !IO) :- first(Box, waiting, Reading, _, X, !IO).

:- pred first(mailbox(T)::in, patience::in, reading::in, bool::out, T::out, io::di, io::uo) is det.
:- pragma foreign_proc("Java",
    first(Box::in, Patience::in, Reading::in, Found::out, X::out, _IO0::di, _IO::uo),
    [promise_pure, will_not_call_mercury, thread_safe, int_as_long],
"
    Object item = Box.first(Patience == 1, Reading == 1);
    Found = item == null ? 0 : 1;
    X = item;
").
