% Timing pieces of a program.
:- module benchmarking.
:- interface.

:- import_module bool.
:- import_module io.
:- import_module maybe.

    % benchmark_det(P, In, Out, Repeats, Millis) calls a closure so many times,
    % at least once, and gives the processor time. benchmark_nondet counts the
    % solutions.
:- pred benchmark_det(pred(T1, T2), T1, T2, int, int).
:- mode benchmark_det(pred(in, out) is det, in, out, in, out) is cc_multi.
:- mode benchmark_det(pred(in, out) is cc_multi, in, out, in, out) is cc_multi.
:- pred benchmark_func(func(T1) = T2, T1, T2, int, int).
:- mode benchmark_func(func(in) = out is det, in, out, in, out) is cc_multi.
:- pred benchmark_det_io(pred(T1, T2, State, State), T1, T2, State, State,
    int, int).
:- mode benchmark_det_io(pred(in, out, di, uo) is det, in, out, di, uo,
    in, out) is cc_multi.
:- pred benchmark_nondet(pred(T1, T2), T1, int, int, int).
:- mode benchmark_nondet(pred(in, out) is nondet, in, out, in, out)
    is cc_multi.

    % Write the time and the memory used to standard error.
:- impure pred report_stats is det.
:- impure pred report_full_memory_stats is det.

    % Controls of profilers that a JVM does not have. They do nothing, and
    % write_out_trace_counts says so.
:- pred report_memory_attribution(string::in, bool::in, io::di, io::uo) is det.
:- impure pred report_memory_attribution(string::in, bool::in) is det.
:- pred report_memory_attribution(string::in, io::di, io::uo) is det.
:- impure pred report_memory_attribution(string::in) is det.
:- pred turn_off_profiling(io::di, io::uo) is det.
:- pred turn_on_profiling(io::di, io::uo) is det.
:- impure pred turn_off_profiling is det.
:- impure pred turn_on_profiling is det.
:- pred turn_off_call_profiling(io::di, io::uo) is det.
:- pred turn_on_call_profiling(io::di, io::uo) is det.
:- impure pred turn_off_call_profiling is det.
:- impure pred turn_on_call_profiling is det.
:- pred turn_off_time_profiling(io::di, io::uo) is det.
:- pred turn_on_time_profiling(io::di, io::uo) is det.
:- impure pred turn_off_time_profiling is det.
:- impure pred turn_on_time_profiling is det.
:- pred turn_off_heap_profiling(io::di, io::uo) is det.
:- pred turn_on_heap_profiling(io::di, io::uo) is det.
:- impure pred turn_off_heap_profiling is det.
:- impure pred turn_on_heap_profiling is det.
:- pred write_out_trace_counts(string::in, maybe(string)::out,
    io::di, io::uo) is det.
:- pred log_threadscope_message(string::in, io::di, io::uo) is det.

:- pragma later_additions.

    % The reports of the io module, in their newer home.
:- pred report_stats(io.text_output_stream::in, string::in, io::di, io::uo) is det.
:- pred report_stats(string::in, io::di, io::uo) is det.
:- pred report_standard_stats(io.text_output_stream::in, io::di, io::uo) is det.
:- pred report_standard_stats(io::di, io::uo) is det.
:- pred report_full_memory_stats(io.text_output_stream::in, io::di, io::uo) is det.
:- pred report_full_memory_stats(io::di, io::uo) is det.
:- pred report_tabling_statistics(io.text_output_stream::in, io::di, io::uo) is det.
:- pred report_tabling_statistics(io::di, io::uo) is det.

    % Always: the JVM describes each of its memory pools.
:- pred full_memory_stats_are_available is semidet.

:- implementation.

:- import_module int.
:- import_module solutions.
:- use_module time.

benchmark_det(P, In, Out, Repeats, Millis) :-
    F = ( func(X) = Y :- promise_equivalent_solutions [Y] P(X, Y) ),
    benchmark_func(F, In, Out, Repeats, Millis).

benchmark_func(F, In, Out, Repeats, Millis) :-
    Call = ( pred(X::in, Y::out, !.S::di, !:S::uo) is det :- Y = F(X) ),
    benchmark_det_io(Call, In, Out, {}, _, Repeats, Millis).

benchmark_nondet(P, In, Count, Repeats, Millis) :-
    CountSolutions =
        ( pred(X::in, N::out) is cc_multi :-
            unsorted_aggregate((pred(Y::out) is nondet :- P(X, Y)),
                (pred(_::in, Old::in, Old + 1::out) is det), 0, N)
        ),
    benchmark_det(CountSolutions, In, Count, Repeats, Millis).

:- pragma promise_pure(benchmark_det_io/7).

benchmark_det_io(P, In, Out, !State, Repeats, Millis) :-
    impure Start = processor_micros,
    repeat(P, In, Out, Repeats, !State),
    impure End = processor_micros,
    cc_multi_equal((End - Start) // 1000, Millis).

:- pred repeat(pred(A, B, S, S)::in(pred(in, out, di, uo) is det), A::in, B::out, int::in, S::di,
    S::uo) is det.

repeat(P, In, Out, Times, !State) :-
    P(In, Latest, !State),
    ( if Times > 1 then repeat(P, In, Out, Times - 1, !State) else Out = Latest ).

:- impure func processor_micros = int.

processor_micros = Micros :-
    impure impure_true, private_builtin.some_state(IO), time.clock(Micros, IO, _).

report_stats :- impure impure_true, private_builtin.some_state(IO), io.report_standard_stats(IO, _).
report_full_memory_stats :-
    impure impure_true, private_builtin.some_state(IO), io.report_full_memory_stats(IO, _).

report_memory_attribution(_, !IO).
report_memory_attribution(_, _, !IO).
report_memory_attribution(_) :- impure impure_true.
report_memory_attribution(_, _) :- impure impure_true.

turn_on_profiling(!IO).
turn_off_profiling(!IO).
turn_on_profiling :- impure impure_true.
turn_off_profiling :- impure impure_true.
turn_on_call_profiling(!IO).
turn_off_call_profiling(!IO).
turn_on_call_profiling :- impure impure_true.
turn_off_call_profiling :- impure impure_true.
turn_on_time_profiling(!IO).
turn_off_time_profiling(!IO).
turn_on_time_profiling :- impure impure_true.
turn_off_time_profiling :- impure impure_true.
turn_on_heap_profiling(!IO).
turn_off_heap_profiling(!IO).
turn_on_heap_profiling :- impure impure_true.
turn_off_heap_profiling :- impure impure_true.

write_out_trace_counts(_, yes("trace counts are not kept on the JVM"), !IO).
log_threadscope_message(_, !IO).

report_stats(Stream, Selector, !IO) :- io.report_stats(Stream, Selector, !IO).
report_stats(Selector, !IO) :- io.report_stats(Selector, !IO).
report_standard_stats(Stream, !IO) :- io.report_standard_stats(Stream, !IO).
report_standard_stats(!IO) :- io.report_standard_stats(!IO).
report_full_memory_stats(Stream, !IO) :- io.report_full_memory_stats(Stream, !IO).
report_full_memory_stats(!IO) :- io.report_full_memory_stats(!IO).
report_tabling_statistics(Stream, !IO) :- io.report_tabling_statistics(Stream, !IO).
report_tabling_statistics(!IO) :- io.report_tabling_statistics(!IO).

full_memory_stats_are_available :- semidet_true.
