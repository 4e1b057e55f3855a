% Unsigned integers of 32 bits.
:- module uint32.
:- interface.

:- import_module pretty_printer.

    % Conversions. Where the number does not fit, a predicate fails, a det_
    % function throws and a cast keeps the low bits.
:- pred from_int(int::in, uint32::out) is semidet.
:- pred from_uint(uint::in, uint32::out) is semidet.
:- func det_from_int(int) = uint32.
:- func det_from_uint(uint) = uint32.
:- func cast_from_int(int) = uint32.
:- func cast_from_uint(uint) = uint32.
:- func cast_to_int(uint32) = int.
:- func cast_to_uint(uint32) = uint.
:- func cast_to_uint8(uint32) = uint8.
:- func cast_from_uint8(uint8) = uint32.
:- func cast_to_uint16(uint32) = uint16.
:- func cast_from_uint16(uint16) = uint32.
:- func cast_to_uint64(uint32) = uint64.
:- func cast_from_uint64(uint64) = uint32.
:- func cast_from_int32(int32) = uint32.

    % The number with these bytes, least or most significant first.
:- func from_bytes_le(uint8, uint8, uint8, uint8) = uint32.
:- func from_bytes_be(uint8, uint8, uint8, uint8) = uint32.

    % Comparisons, and the larger and the smaller of two.
:- pred (uint32::in) < (uint32::in) is semidet.
:- pred (uint32::in) > (uint32::in) is semidet.
:- pred (uint32::in) =< (uint32::in) is semidet.
:- pred (uint32::in) >= (uint32::in) is semidet.
:- func max(uint32, uint32) = uint32.
:- func min(uint32, uint32) = uint32.

    % Arithmetic, which wraps on overflow.
:- func uint32 + uint32 = uint32.
:- mode in   + in  = uo is det.
:- mode uo   + in  = in is det.
:- mode in   + uo  = in is det.
:- func plus(uint32, uint32) = uint32.
:- func uint32 - uint32 = uint32.
:- mode in   - in   = uo is det.
:- mode uo   - in   = in is det.
:- mode in   - uo   = in is det.
:- func minus(uint32, uint32) = uint32.
:- func (uint32::in) * (uint32::in) = (uint32::uo) is det.
:- func times(uint32, uint32) = uint32.

    % Division, rounding down. A zero divisor throws a domain_error, except in
    % the unchecked versions.
:- func (uint32::in) div (uint32::in) = (uint32::uo) is det.
:- func (uint32::in) // (uint32::in) = (uint32::uo) is det.
:- func (uint32::in) / (uint32::in) = (uint32::uo) is det.
:- func unchecked_quotient(uint32::in, uint32::in) = (uint32::uo) is det.
:- func (uint32::in) mod (uint32::in) = (uint32::uo) is det.
:- func (uint32::in) rem (uint32::in) = (uint32::uo) is det.
:- func unchecked_rem(uint32::in, uint32::in) = (uint32::uo) is det.

    % Parity.
:- pred even(uint32::in) is semidet.
:- pred odd(uint32::in) is semidet.

    % Shifts, which throw a domain_error unless the distance is at least 0 and
    % less than the width.
:- func (uint32::in) << (int::in) = (uint32::uo) is det.
:- func (uint32::in) >> (int::in) = (uint32::uo) is det.
:- func unchecked_left_shift(uint32::in, int::in) = (uint32::uo) is det.
:- func unchecked_right_shift(uint32::in, int::in) = (uint32::uo) is det.

    % Bitwise operations.
:- func (uint32::in) /\ (uint32::in) = (uint32::uo) is det.
:- func (uint32::in) \/ (uint32::in) = (uint32::uo) is det.
:- func xor(uint32, uint32) = uint32.
:- mode xor(in, in) = uo is det.
:- mode xor(in, uo) = in is det.
:- mode xor(uo, in) = in is det.
:- func \ (uint32::in) = (uint32::uo) is det.

    % Counts of bits, and reversals.
:- func num_zeros(uint32) = int.
:- func num_ones(uint32) = int.
:- func num_leading_zeros(uint32) = int.
:- func num_trailing_zeros(uint32) = int.
:- func reverse_bytes(uint32) = uint32.
:- func reverse_bits(uint32) = uint32.

    % Rotations. A distance of the width or more throws; the unchecked versions
    % take it modulo the width.
:- func rotate_left(uint32, uint) = uint32.
:- func unchecked_rotate_left(uint32, uint) = uint32.
:- func rotate_right(uint32, uint) = uint32.
:- func unchecked_rotate_right(uint32, uint) = uint32.

    % One bit, where bit 0 is the least significant. A position past the width
    % throws, except in the unchecked versions.
:- func set_bit(uint32, uint) = uint32.
:- func unchecked_set_bit(uint32, uint) = uint32.
:- func clear_bit(uint32, uint) = uint32.
:- func unchecked_clear_bit(uint32, uint) = uint32.
:- func flip_bit(uint32, uint) = uint32.
:- func unchecked_flip_bit(uint32, uint) = uint32.
:- pred bit_is_set(uint32::in, uint::in) is semidet.
:- pred unchecked_bit_is_set(uint32::in, uint::in) is semidet.
:- pred bit_is_clear(uint32::in, uint::in) is semidet.
:- pred unchecked_bit_is_clear(uint32::in, uint::in) is semidet.

    % The limits of the type.
:- func max_uint32 = uint32.

    % The form that the pretty printer shows.
:- func uint32_to_doc(uint32) = pretty_printer.doc.

:- pragma later_additions.

    % clamp(Min, Max, N) is the number in that range nearest to N. An empty range throws.
:- func clamp(uint32, uint32, uint32) = uint32.

    % The shifts, by an unsigned distance.
:- func '<<u'(uint32::in, uint::in) = (uint32::uo) is det.
:- func '>>u'(uint32::in, uint::in) = (uint32::uo) is det.
:- func unchecked_left_ushift(uint32::in, uint::in) = (uint32::uo) is det.
:- func unchecked_right_ushift(uint32::in, uint::in) = (uint32::uo) is det.

    % The same number as an int, which it always fits.
:- pred to_int(uint32::in, int::out) is semidet.
:- func det_to_int(uint32) = int.

:- implementation.

:- import_module list.
:- import_module require.
:- use_module int.
:- use_module int32.
:- use_module private_bits.
:- use_module string.
:- use_module uint.
:- use_module uint16.
:- use_module uint64.
:- use_module uint8.

:- pragma foreign_proc("Java",
    cast_from_int(N::in) = (X::out),
    [promise_pure, will_not_call_mercury, thread_safe, int_as_long],
    "X = (int) N;").

:- pragma foreign_proc("Java",
    cast_to_int(X::in) = (N::out),
    [promise_pure, will_not_call_mercury, thread_safe, int_as_long],
    "N = Integer.toUnsignedLong(X);").

from_int(N, X) :-
    X = cast_from_int(N),
    cast_to_int(X) = N.
det_from_int(N) =
    ( if from_int(N, X) then X else func_error($pred, "cannot convert int to uint32") ).
from_uint(N, X) :- from_int(uint.cast_to_int(N), X).
det_from_uint(N) =
    ( if from_uint(N, X) then X else func_error($pred, "cannot convert uint to uint32") ).
cast_from_uint(N) = cast_from_int(uint.cast_to_int(N)).
cast_to_uint(X) = uint.cast_from_int(cast_to_int(X)).
cast_to_uint8(X) = uint8.cast_from_int(cast_to_int(X)).
cast_from_uint8(N) = cast_from_int(uint8.cast_to_int(N)).
cast_to_uint16(X) = uint16.cast_from_int(cast_to_int(X)).
cast_from_uint16(N) = cast_from_int(uint16.cast_to_int(N)).
cast_to_uint64(X) = uint64.cast_from_int(cast_to_int(X)).
cast_from_uint64(N) = cast_from_int(uint64.cast_to_int(N)).
cast_from_int32(N) = cast_from_int(int32.cast_to_int(N)).

from_bytes_le(B0, B1, B2, B3) = from_bytes_be(B3, B2, B1, B0).
from_bytes_be(B0, B1, B2, B3) = cast_from_int(private_bits.join_bytes([B0, B1, B2, B3])).

:- pragma external_pred((<)/2).
:- pragma external_pred((>)/2).
:- pragma external_pred((=<)/2).
:- pragma external_pred((>=)/2).
:- pragma external_func((+)/2).
:- pragma external_func((-)/2).
:- pragma external_func((*)/2).
:- pragma external_func((/\)/2).
:- pragma external_func((\/)/2).
:- pragma external_func((\)/1).
:- pragma external_func(xor/2).
:- pragma external_func(unchecked_quotient/2).
:- pragma external_func(unchecked_rem/2).
:- pragma external_func(unchecked_left_shift/2).
:- pragma external_func(unchecked_right_shift/2).

max(X, Y) = ( if X < Y then Y else X ).
min(X, Y) = ( if X < Y then X else Y ).

plus(X, Y) = X + Y.
minus(X, Y) = X - Y.
times(X, Y) = X * Y.

X / Y = X // Y.
X div Y = X // Y.
X mod Y = X rem Y.
X // Y = unchecked_quotient(X, divisor(Y, "uint32.'//'")).
X rem Y = unchecked_rem(X, divisor(Y, "uint32.rem")).

:- func divisor(uint32, string) = uint32.

divisor(Y, Caller) = ( if Y = 0u32 then private_bits.division_by_zero(Caller) else Y ).

even(X) :- X /\ 1u32 = 0u32.
odd(X) :- X /\ 1u32 = 1u32.

X << N = unchecked_left_shift(X, private_bits.bit_index(N, 32, "uint32.(<<)")).
X >> N = unchecked_right_shift(X, private_bits.bit_index(N, 32, "uint32.(>>)")).

max_uint32 = \ 0u32.

uint32_to_doc(X) = str(string.uint32_to_string(X)).

num_zeros(X) = num_ones(\ X).
num_ones(X) = private_bits.ones(cast_to_int(X), 32).
num_leading_zeros(X) = private_bits.leading_zeros(cast_to_int(X), 32).
num_trailing_zeros(X) = private_bits.trailing_zeros(cast_to_int(X), 32).
reverse_bits(X) = cast_from_int(private_bits.reverse_bits(cast_to_int(X), 32)).
reverse_bytes(X) = cast_from_int(private_bits.reverse_bytes(cast_to_int(X), 32)).

:- func position(uint, string) = uint.

position(N, Caller) = uint.cast_from_int(private_bits.bit_index(uint.cast_to_int(N), 32, Caller)).

rotate_left(X, N) = unchecked_rotate_left(X, position(N, "uint32.rotate_left")).
rotate_right(X, N) = unchecked_rotate_right(X, position(N, "uint32.rotate_right")).
set_bit(X, N) = unchecked_set_bit(X, position(N, "uint32.set_bit")).
clear_bit(X, N) = unchecked_clear_bit(X, position(N, "uint32.clear_bit")).
flip_bit(X, N) = unchecked_flip_bit(X, position(N, "uint32.flip_bit")).
bit_is_set(X, N) :- unchecked_bit_is_set(X, position(N, "uint32.bit_is_set")).
bit_is_clear(X, N) :- unchecked_bit_is_clear(X, position(N, "uint32.bit_is_clear")).

unchecked_rotate_left(X, N) =
    cast_from_int(private_bits.rotate(cast_to_int(X), uint.cast_to_int(N), 32)).
unchecked_rotate_right(X, N) = unchecked_rotate_left(X, uint.minus(0u, N)).

:- func bit(uint) = uint32.

bit(N) = unchecked_left_shift(1u32, uint.cast_to_int(N)).

unchecked_set_bit(X, N) = X \/ bit(N).
unchecked_clear_bit(X, N) = X /\ \ bit(N).
unchecked_flip_bit(X, N) = xor(X, bit(N)).
unchecked_bit_is_set(X, N) :- X /\ bit(N) \= 0u32.
unchecked_bit_is_clear(X, N) :- X /\ bit(N) = 0u32.

clamp(Min, Max, N) =
    ( if Min =< Max then max(Min, min(N, Max)) else unexpected($pred, "Max < Min") ).

'<<u'(X, N) = X << uint.cast_to_int(N).
'>>u'(X, N) = X >> uint.cast_to_int(N).
unchecked_left_ushift(X, N) = unchecked_left_shift(X, uint.cast_to_int(N)).
unchecked_right_ushift(X, N) = unchecked_right_shift(X, uint.cast_to_int(N)).

to_int(X, cast_to_int(X)) :- semidet_true.
det_to_int(X) = cast_to_int(X).
