% The 32-bit Small Fast Counting generator, whose state is updated in place.
:- module random.sfc32.
:- interface.

    % The generator. Its parameters hold nothing.
:- type params.
:- type ustate.
:- instance urandom(params, ustate).
:- instance urandom_dup(ustate).

    % With a fixed seed, a given one, or the state of another.
:- pred init(params::out, ustate::uo) is det.
:- pred seed(uint32::in, uint32::in, uint32::in, params::out, ustate::uo)
    is det.
:- pred urandom_dup(ustate::di, ustate::uo, ustate::uo) is det.

    % Uniformly distributed bits, with or without the parameters.
:- pred generate_uint8(params::in, uint8::out,
    ustate::di, ustate::uo) is det.
:- pred generate_uint16(params::in, uint16::out,
    ustate::di, ustate::uo) is det.
:- pred generate_uint32(params::in, uint32::out,
    ustate::di, ustate::uo) is det.
:- pred generate_uint64(params::in, uint64::out,
    ustate::di, ustate::uo) is det.
:- pred generate_uint8(uint8::out, ustate::di, ustate::uo) is det.
:- pred generate_uint16(uint16::out, ustate::di, ustate::uo) is det.
:- pred generate_uint32(uint32::out, ustate::di, ustate::uo) is det.
:- pred generate_uint64(uint64::out, ustate::di, ustate::uo) is det.

:- implementation.

:- use_module uint16.
:- use_module uint32.
:- use_module uint64.
:- use_module uint8.

:- type params
    --->    params.

:- pragma foreign_type("Java", ustate, "dev.cinnabar.library.internal.jdk.SmallFastCounter").

:- instance urandom(params, ustate) where [
    pred(generate_uint8/4) is sfc32.generate_uint8,
    pred(generate_uint16/4) is sfc32.generate_uint16,
    pred(generate_uint32/4) is sfc32.generate_uint32,
    pred(generate_uint64/4) is sfc32.generate_uint64
].

:- instance urandom_dup(ustate) where [pred(urandom_dup/3) is sfc32.urandom_dup].

init(Params, State) :- seed(0x9e3779b9u32, 0x7f4a7c15u32, 0xf39cc060u32, Params, State).
seed(A, B, C, params, seeded(A, B, C)).

generate_uint8(_, N, !State) :- sfc32.generate_uint8(N, !State).
generate_uint8(uint8.cast_from_int(Bits), !State) :- bits(8, Bits, !State).
generate_uint16(_, N, !State) :- sfc32.generate_uint16(N, !State).
generate_uint16(uint16.cast_from_int(Bits), !State) :- bits(16, Bits, !State).
generate_uint32(_, N, !State) :- sfc32.generate_uint32(N, !State).
generate_uint32(uint32.cast_from_int(Bits), !State) :- bits(32, Bits, !State).
generate_uint64(_, N, !State) :- sfc32.generate_uint64(N, !State).
generate_uint64(uint64.cast_from_int(Bits), !State) :- bits(64, Bits, !State).

:- func seeded(uint32::in, uint32::in, uint32::in) = (ustate::uo) is det.
:- pragma foreign_proc("Java",
    seeded(A::in, B::in, C::in) = (State::uo),
    [promise_pure, will_not_call_mercury, thread_safe, int_as_long],
    "State = dev.cinnabar.library.internal.jdk.SmallFastCounter.seeded(32, A, B, C);").

:- pred bits(int::in, int::out, ustate::di, ustate::uo) is det.
:- pragma foreign_proc("Java",
    bits(Count::in, Bits::out, Old::di, New::uo),
    [promise_pure, will_not_call_mercury, thread_safe, int_as_long],
"
    Bits = Old.bits(Count);
    New = Old;
").

:- pragma foreign_proc("Java",
    urandom_dup(Old::di, New::uo, Copy::uo),
    [promise_pure, will_not_call_mercury, thread_safe, int_as_long],
"
    New = Old;
    Copy = Old.copy();
").
