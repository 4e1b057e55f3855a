% Clocks, generators and reports, whose results can only be checked for sense.
:- module measures.
:- interface.

:- import_module io.

:- pred main(io::di, io::uo) is cc_multi.

:- implementation.

:- import_module array.
:- import_module benchmarking.
:- import_module calendar.
:- import_module checks.
:- import_module gc.
:- import_module int.
:- import_module library.
:- import_module list.
:- import_module maybe.
:- import_module random.
:- import_module random.sfc16.
:- import_module random.sfc32.
:- import_module random.sfc64.
:- import_module random.system_rng.
:- import_module time.

main(!IO) :-
    timings(!IO),
    clocks(!IO),
    generators(!IO),
    supplies(!IO).

:- pred timings(io::di, io::uo) is cc_multi.

timings(!IO) :-
    turn_on_profiling(!IO), turn_on_call_profiling(!IO), turn_on_time_profiling(!IO),
    turn_on_heap_profiling(!IO),
    log_threadscope_message("start", !IO),
    benchmark_func(int.plus(1), 1, Two, 3, MillisA),
    benchmark_det((pred(N::in, N + 2::out) is det), 1, Three, 3, MillisB),
    Count = ( pred(N::in, N::out, Old::di, unsafe_promise_unique(Old + 1)::uo) is det ),
    benchmark_det_io(Count, 1, One, 0, Calls, 3, MillisC),
    report_memory_attribution("end", !IO),
    turn_off_profiling(!IO), turn_off_call_profiling(!IO), turn_off_time_profiling(!IO),
    turn_off_heap_profiling(!IO),
    garbage_collect(!IO),
    library.version(Version, _),
    verify("timings", [
        {One, Two, Three, Calls} == {1, 2, 3, 3},
        holds(all_true(int.'=<'(0), [MillisA, MillisB, MillisC])),
        fails(unify(Version, ""))
    ], !IO).

:- pred clocks(io::di, io::uo) is det.

clocks(!IO) :-
    clock(Before, !IO),
    times(tms(Used, _, _, _), _, !IO),
    current_utc_time(Universal, !IO),
    current_local_time(Local, !IO),
    local_time_offset(Offset, !IO),
    clock(After, !IO),
    add_duration(Offset, Universal, Shifted),
    verify("clocks", [
        holds(Before =< After),
        holds(0 =< Used),
        holds(duration_leq(duration(Shifted, Local), det_duration_from_string("PT1M"))),
        holds(duration_leq(zero_duration, duration(Shifted, Local)))
    ], !IO).

:- pred generators(io::di, io::uo) is det.

generators(!IO) :-
    sfc32.init(_, Small),
    sfc32.urandom_dup(Small, SmallA, SmallB),
    sfc64.init(_, Large),
    sfc64.urandom_dup(Large, LargeA, LargeB),
    sfc32_draws(SmallA, A), sfc32_draws(SmallB, B),
    sfc64_draws(LargeA, C), sfc64_draws(LargeB, D),
    make_io_random(sfc16.init, Attached, !IO),
    random.generate_uint64(Attached, FromIO, !IO),
    sfc16.generate_uint64(Direct, sfc16.init, _),
    open_system_rng(Opened, !IO),
    (
        Opened = ok(System),
        system_draws(System, E, !IO),
        system_draws(System, F, !IO),
        close_system_rng(System, !IO),
        verify("generators", [
            A == B, C == D, FromIO == Direct, fails(unify(E, F)), holds(have_system_rng)
        ], !IO)
    ;
        Opened = error(Message),
        print_line(Message, !IO)
    ).

:- type draws == {uint8, uint16, uint32, uint64}.

:- pred sfc32_draws(sfc32.ustate::di, draws::out) is det.

sfc32_draws(!.S, {A, B, C, D}) :-
    sfc32.generate_uint8(A, !S), sfc32.generate_uint16(B, !S),
    sfc32.generate_uint32(C, !S), sfc32.generate_uint64(D, !.S, _).

:- pred sfc64_draws(sfc64.ustate::di, draws::out) is det.

sfc64_draws(!.S, {A, B, C, D}) :-
    sfc64.generate_uint8(A, !S), sfc64.generate_uint16(B, !S),
    sfc64.generate_uint32(C, !S), sfc64.generate_uint64(D, !.S, _).

:- pred system_draws(system_rng::in, draws::out, io::di, io::uo) is det.

system_draws(R, {A, B, C, D}, !IO) :-
    system_rng.generate_uint8(R, A, !IO), system_rng.generate_uint16(R, B, !IO),
    system_rng.generate_uint32(R, C, !IO), system_rng.generate_uint64(R, D, !IO).

:- pred supplies(io::di, io::uo) is det.

supplies(!IO) :-
    some [!Supply] (
        random.init(7, !:Supply),
        random_permutation(array.from_list(1 .. 30), Array, !Supply),
        permutation(1 .. 30, List, !Supply),
        randmax(Max, !Supply),
        randcount(Count, !.Supply, _)
    ),
    verify("supplies", [
        list.sort(List) == 1 .. 30,
        list.sort(array.to_list(Array)) == 1 .. 30,
        fails(unify(List, 1 .. 30)),
        Count == Max + 1
    ], !IO).
