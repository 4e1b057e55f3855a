% Mutable cells: stores, mutvars, old versions, and what threads share.
:- module cells.
:- interface.

:- import_module io.

:- pred main(io::di, io::uo) is cc_multi.

:- implementation.

:- import_module bool.
:- import_module exception.
:- import_module int.
:- import_module list.
:- import_module maybe.
:- import_module mutvar.
:- import_module store.
:- import_module thread.
:- import_module thread.barrier.
:- import_module thread.channel.
:- import_module thread.closeable_channel.
:- import_module thread.mvar.
:- import_module thread.semaphore.
:- import_module version_array.
:- import_module version_array2d.
:- import_module version_bitmap.
:- import_module version_store.

main(!IO) :-
    stores(!IO),
    print_line(versions, !IO),
    mutvars(!IO),
    mailboxes(!IO),
    native_thread(!IO),
    handlers(!IO).

:- type ring(S)
    --->    ring(int, generic_mutvar(ring(S), S)).

:- pred stores(io::di, io::uo) is det.

stores(!IO) :-
    some [!S] (
        store.init(!:S),
        store.new_mutvar(1, Cell, !S),
        store.copy_mutvar(Cell, Copy, !S),
        store.set_mutvar(Cell, 2, !S),
        store.get_mutvar(Cell, Changed, !S),
        store.get_mutvar(Copy, Kept, !S),
        store.new_cyclic_mutvar((func(Self) = ring(7, Self)), Ring, !S),
        store.get_mutvar(Ring, ring(_, Next), !S),
        store.get_mutvar(Next, ring(Around, _), !S),
        new_ref({1, 2}, Whole, !S),
        ref_functor(Whole, Name, Arity, !S),
        unsafe_arg_ref(Whole, 0, First, !S),
        new_arg_ref({"x", 8}, 1, Eight, !S),
        set_ref(First, Eight : generic_ref(int, _), !S),
        unsafe_arg_ref(Whole, 1, Second, !S),
        unsafe_new_arg_ref({9, "y"}, 0, Nine, !S),
        set_ref(Second, Nine : generic_ref(int, _), !S),
        extract_ref_value(!.S, Whole, Pair)
    ),
    print_line({Changed, Kept, Around, Name, Arity, Pair}, !IO).

:- func versions = {list(int), list(list(int)), bool, int, int}.

versions = {version_array.to_list(Row), version_array2d.lists(Grid), Bits ^ bit(1), Now, Copied} :-
    OldRow = version_array.from_list([1, 2]),
    _ = OldRow ^ elem(0) := 5,
    Row = version_array.unsafe_rewind(OldRow),
    OldGrid = version_array2d.init(1, 2, 0),
    _ = OldGrid ^ elem(0, 1) := 5,
    Grid = version_array2d.unsafe_rewind(OldGrid),
    OldBits = version_bitmap.init(3, no),
    _ = version_bitmap.set(OldBits, 1),
    Bits = version_bitmap.unsafe_rewind(OldBits),
    Empty = version_store.init,
    version_store.new_cyclic_mutvar((func(_) = 3), Cell, Empty, One),
    version_store.copy_mutvar(Cell, Copy, One, Two),
    version_store.set_mutvar(Cell, 4, Two, Three),
    version_store.get_mutvar(Cell, Now, Three, _),
    version_store.get_mutvar(Copy, Copied, version_store.unsafe_rewind(Two), _).

:- pred mutvars(io::di, io::uo) is det.
:- pragma promise_pure(mutvars/2).

mutvars(!IO) :-
    impure mutvar.new_mutvar(1, Full),
    impure new_mutvar0(Empty),
    impure mutvar.get_mutvar(Full, One),
    impure mutvar.set_mutvar(Empty, One + 1),
    impure clear_mutvar(Full),
    impure mutvar.get_mutvar(Empty, Two),
    impure Box = mvar.impure_init(Two),
    impure Permits = semaphore.impure_init(1),
    mvar.try_put(Box, 3, Put, !IO),
    mvar.try_read(Box, Read, !IO),
    mvar.try_take(Box, Taken, !IO),
    mvar.try_take(Box, Again, !IO),
    try_wait(Permits, First, !IO),
    try_wait(Permits, Second, !IO),
    print_line({Put, Read, Taken, Again, First, Second}, !IO).

:- pred mailboxes(io::di, io::uo) is det.

mailboxes(!IO) :-
    channel.init(Channel, !IO),
    channel.put(Channel, 1, !IO),
    channel.duplicate(Channel, Twin, !IO),
    channel.put(Channel, 2, !IO),
    untake(Channel, 0, !IO),
    channel.try_take(Channel, Front, !IO),
    channel.try_take(Twin, Later, !IO),
    closeable_channel.init(Closeable : closeable_channel(int), !IO),
    closeable_channel.try_take(Closeable, Open, !IO),
    closeable_channel.close(Closeable, !IO),
    closeable_channel.try_take(Closeable, Closed, !IO),
    print_line({Front, Later, Open, Closed}, !IO).

:- pred native_thread(io::di, io::uo) is cc_multi.

native_thread(!IO) :-
    barrier.init(5, Barrier, !IO),
    set_min_stack_size(1000000u, init_thread_options, Options),
    Release = ( pred(_::in, !.S::di, !:S::uo) is cc_multi :-
        yield(!S),
        cc_multi_equal(Barrier, Same),
        release(Same, !S) ),
    spawn_native(Release, Options, _, !IO),
    barrier.wait(Barrier, !IO),
    num_processors(Processors, !IO),
    ( if can_spawn, can_spawn_native, Processors = yes(Count), Count > 0 then
        print_line("released", !IO)
    else
        print_line("no threads", !IO)
    ).

:- pred handlers(io::di, io::uo) is cc_multi.

handlers(!IO) :-
    Fail = ( pred(N::out, !.S::di, !:S::uo) is det :-
        ( if semidet_true then throw("oops") else N = 0 ) ),
    CleanUp = ( pred(ok::out, !.S::di, !:S::uo) is det :- print_line("cleaned up", !S) ),
    try_io((pred(N::out, !.S::di, !:S::uo) is det :- finally(Fail, N, CleanUp, _, !S)), First, !IO),
    Again = ( pred(N::out) is det :-
        ( if First = exception(_) then rethrow(First) else N = 0 ) ),
    try(Again, Second),
    store.init(Store),
    try_store((pred(1::out, !.S::di, !:S::uo) is det), Third, Store, _),
    Search = ( pred(N::out) is nondet :- member(N, [1, 2]), ( if N = 2 then throw(N) else true ) ),
    incremental_try_all(Search, list.cons, [], Results),
    print_line({First, Second, Third, Results}, !IO).
