% The 16-bit Small Fast Counting generator, whose state is an ordinary value.
:- module random.sfc16.
:- interface.

    % The generator.
:- type random.
:- instance random(random).

    % With a fixed seed, or a given one.
:- func init = random.
:- func seed(uint64) = random.

    % Uniformly distributed bits.
:- pred generate_uint8(uint8::out, random::in, random::out) is det.
:- pred generate_uint16(uint16::out, random::in, random::out) is det.
:- pred generate_uint32(uint32::out, random::in, random::out) is det.
:- pred generate_uint64(uint64::out, random::in, random::out) is det.

:- implementation.

:- use_module uint16.
:- use_module uint32.
:- use_module uint64.
:- use_module uint8.

:- type random
    --->    random(uint64).

:- instance random(random) where [
    pred(generate_uint8/3) is sfc16.generate_uint8,
    pred(generate_uint16/3) is sfc16.generate_uint16,
    pred(generate_uint32/3) is sfc16.generate_uint32,
    pred(generate_uint64/3) is sfc16.generate_uint64
].

init = seed(0x9e3779b97f4a7c15u64).
seed(Seed) = random(seeded(Seed)).

:- func seeded(uint64::in) = (uint64::out) is det.
:- pragma foreign_proc("Java",
    seeded(Seed::in) = (State::out),
    [promise_pure, will_not_call_mercury, thread_safe, int_as_long],
"
    State = dev.cinnabar.library.internal.jdk.SmallFastCounter.seeded(16, Seed ^ Seed >>> 48,
        Seed >>> 16, Seed >>> 32).pack();
").

generate_uint8(uint8.cast_from_int(Bits), random(Old), random(New)) :- bits(8, Bits, Old, New).
generate_uint16(uint16.cast_from_int(Bits), random(Old), random(New)) :- bits(16, Bits, Old, New).
generate_uint32(uint32.cast_from_int(Bits), random(Old), random(New)) :- bits(32, Bits, Old, New).
generate_uint64(uint64.cast_from_int(Bits), random(Old), random(New)) :- bits(64, Bits, Old, New).

:- pred bits(int::in, int::out, uint64::in, uint64::out) is det.
:- pragma foreign_proc("Java",
    bits(Count::in, Bits::out, Old::in, New::out),
    [promise_pure, will_not_call_mercury, thread_safe, int_as_long],
"
    var generator = dev.cinnabar.library.internal.jdk.SmallFastCounter.unpack(Old);
    Bits = generator.bits(Count);
    New = generator.pack();
").
