% The platform's cryptographically secure generator,
% java.security.SecureRandom.
:- module random.system_rng.
:- interface.

:- import_module maybe.

    % A handle, which is always available and holds nothing that needs closing.
:- type system_rng.
:- instance urandom(system_rng, io).
:- pred have_system_rng is semidet.
:- pred open_system_rng(maybe_error(system_rng)::out, io::di, io::uo)
    is det.
:- pred close_system_rng(system_rng::in, io::di, io::uo) is det.

    % Uniformly distributed bits.
:- pred generate_uint8(system_rng::in, uint8::out, io::di, io::uo) is det.
:- pred generate_uint16(system_rng::in, uint16::out, io::di, io::uo) is det.
:- pred generate_uint32(system_rng::in, uint32::out, io::di, io::uo) is det.
:- pred generate_uint64(system_rng::in, uint64::out, io::di, io::uo) is det.

:- implementation.

:- use_module uint16.
:- use_module uint32.
:- use_module uint64.
:- use_module uint8.

:- pragma foreign_type("Java", system_rng, "java.security.SecureRandom").

:- instance urandom(system_rng, io) where [
    pred(generate_uint8/4) is system_rng.generate_uint8,
    pred(generate_uint16/4) is system_rng.generate_uint16,
    pred(generate_uint32/4) is system_rng.generate_uint32,
    pred(generate_uint64/4) is system_rng.generate_uint64
].

have_system_rng :- semidet_true.
open_system_rng(ok(Handle), !IO) :- new_handle(Handle, !IO).
close_system_rng(_, !IO).

generate_uint8(Handle, uint8.cast_from_int(Bits), !IO) :- bits(Handle, Bits, !IO).
generate_uint16(Handle, uint16.cast_from_int(Bits), !IO) :- bits(Handle, Bits, !IO).
generate_uint32(Handle, uint32.cast_from_int(Bits), !IO) :- bits(Handle, Bits, !IO).
generate_uint64(Handle, uint64.cast_from_int(Bits), !IO) :- bits(Handle, Bits, !IO).

:- pred new_handle(system_rng::out, io::di, io::uo) is det.
:- pragma foreign_proc("Java",
    new_handle(Handle::out, _IO0::di, _IO::uo),
    [promise_pure, will_not_call_mercury, thread_safe, int_as_long],
    "Handle = new java.security.SecureRandom();").

:- pred bits(system_rng::in, int::out, io::di, io::uo) is det.
:- pragma foreign_proc("Java",
    bits(Handle::in, Bits::out, _IO0::di, _IO::uo),
    [promise_pure, will_not_call_mercury, thread_safe, int_as_long],
    "Bits = Handle.nextLong();").
