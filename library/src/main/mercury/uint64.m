% Unsigned integers of 64 bits.
:- module uint64.
:- interface.

:- import_module pretty_printer.

    % Conversions. Where the number does not fit, a predicate fails, a det_
    % function throws and a cast keeps the low bits.
:- pred from_int(int::in, uint64::out) is semidet.
:- func det_from_int(int) = uint64.
:- func cast_from_int(int) = uint64.
:- func cast_from_uint(uint) = uint64.
:- func cast_to_int(uint64) = int.
:- func cast_to_uint(uint64) = uint.
:- func cast_to_uint8(uint64) = uint8.
:- func cast_from_uint8(uint8) = uint64.
:- func cast_from_int64(int64) = uint64.

    % The number with these bytes, least or most significant first.
:- func from_bytes_le(uint8, uint8, uint8, uint8, uint8, uint8, uint8, uint8)
    = uint64.
:- func from_bytes_be(uint8, uint8, uint8, uint8, uint8, uint8, uint8, uint8)
    = uint64.

    % Comparisons, and the larger and the smaller of two.
:- pred (uint64::in) < (uint64::in) is semidet.
:- pred (uint64::in) > (uint64::in) is semidet.
:- pred (uint64::in) =< (uint64::in) is semidet.
:- pred (uint64::in) >= (uint64::in) is semidet.
:- func max(uint64, uint64) = uint64.
:- func min(uint64, uint64) = uint64.

    % Arithmetic, which wraps on overflow.
:- func uint64 + uint64 = uint64.
:- mode in + in = uo is det.
:- mode uo + in = in is det.
:- mode in + uo = in is det.
:- func plus(uint64, uint64) = uint64.
:- func uint64 - uint64 = uint64.
:- mode in - in = uo is det.
:- mode uo - in = in is det.
:- mode in - uo = in is det.
:- func minus(uint64, uint64) = uint64.
:- func (uint64::in) * (uint64::in) = (uint64::uo) is det.
:- func times(uint64, uint64) = uint64.

    % Division, rounding down. A zero divisor throws a domain_error, except in
    % the unchecked versions.
:- func (uint64::in) div (uint64::in) = (uint64::uo) is det.
:- func (uint64::in) // (uint64::in) = (uint64::uo) is det.
:- func (uint64::in) / (uint64::in) = (uint64::uo) is det.
:- func unchecked_quotient(uint64::in, uint64::in) = (uint64::uo) is det.
:- func (uint64::in) mod (uint64::in) = (uint64::uo) is det.
:- func (uint64::in) rem (uint64::in) = (uint64::uo) is det.
:- func unchecked_rem(uint64::in, uint64::in) = (uint64::uo) is det.

    % Parity.
:- pred even(uint64::in) is semidet.
:- pred odd(uint64::in) is semidet.

    % Shifts, which throw a domain_error unless the distance is at least 0 and
    % less than the width.
:- func (uint64::in) << (int::in) = (uint64::uo) is det.
:- func (uint64::in) >> (int::in) = (uint64::uo) is det.
:- func unchecked_left_shift(uint64::in, int::in) = (uint64::uo) is det.
:- func unchecked_right_shift(uint64::in, int::in) = (uint64::uo) is det.

    % Bitwise operations.
:- func (uint64::in) /\ (uint64::in) = (uint64::uo) is det.
:- func (uint64::in) \/ (uint64::in) = (uint64::uo) is det.
:- func xor(uint64, uint64) = uint64.
:- mode xor(in, in) = uo is det.
:- mode xor(in, uo) = in is det.
:- mode xor(uo, in) = in is det.
:- func \ (uint64::in) = (uint64::uo) is det.

    % Counts of bits, and reversals.
:- func num_zeros(uint64) = int.
:- func num_ones(uint64) = int.
:- func num_leading_zeros(uint64) = int.
:- func num_trailing_zeros(uint64) = int.
:- func reverse_bytes(uint64) = uint64.
:- func reverse_bits(uint64) = uint64.

    % Rotations. A distance of the width or more throws; the unchecked versions
    % take it modulo the width.
:- func rotate_left(uint64, uint) = uint64.
:- func unchecked_rotate_left(uint64, uint) = uint64.
:- func rotate_right(uint64, uint) = uint64.
:- func unchecked_rotate_right(uint64, uint) = uint64.

    % One bit, where bit 0 is the least significant. A position past the width
    % throws, except in the unchecked versions.
:- func set_bit(uint64, uint) = uint64.
:- func unchecked_set_bit(uint64, uint) = uint64.
:- func clear_bit(uint64, uint) = uint64.
:- func unchecked_clear_bit(uint64, uint) = uint64.
:- func flip_bit(uint64, uint) = uint64.
:- func unchecked_flip_bit(uint64, uint) = uint64.
:- pred bit_is_set(uint64::in, uint::in) is semidet.
:- pred unchecked_bit_is_set(uint64::in, uint::in) is semidet.
:- pred bit_is_clear(uint64::in, uint::in) is semidet.
:- pred unchecked_bit_is_clear(uint64::in, uint::in) is semidet.

    % The limits of the type.
:- func max_uint64 = uint64.

    % The form that the pretty printer shows.
:- func uint64_to_doc(uint64) = pretty_printer.doc.

:- pragma later_additions.

    % clamp(Min, Max, N) is the number in that range nearest to N. An empty range throws.
:- func clamp(uint64, uint64, uint64) = uint64.

    % The shifts, by an unsigned distance.
:- func '<<u'(uint64::in, uint::in) = (uint64::uo) is det.
:- func '>>u'(uint64::in, uint::in) = (uint64::uo) is det.
:- func unchecked_left_ushift(uint64::in, uint::in) = (uint64::uo) is det.
:- func unchecked_right_ushift(uint64::in, uint::in) = (uint64::uo) is det.

    % The same number as an int. From 2^63 on, these fail and throw.
:- pred to_int(uint64::in, int::out) is semidet.
:- func det_to_int(uint64) = int.

:- implementation.

:- import_module list.
:- import_module require.
:- use_module int.
:- use_module int64.
:- use_module private_bits.
:- use_module string.
:- use_module uint.
:- use_module uint8.

:- pragma foreign_proc("Java",
    cast_from_int(N::in) = (X::out),
    [promise_pure, will_not_call_mercury, thread_safe, int_as_long],
    "X = N;").

:- pragma foreign_proc("Java",
    cast_to_int(X::in) = (N::out),
    [promise_pure, will_not_call_mercury, thread_safe, int_as_long],
    "N = X;").

from_int(N, X) :-
    N @>= 0,
    X = cast_from_int(N).
det_from_int(N) =
    ( if from_int(N, X) then X else func_error($pred, "cannot convert int to uint64") ).
cast_from_uint(N) = cast_from_int(uint.cast_to_int(N)).
cast_to_uint(X) = uint.cast_from_int(cast_to_int(X)).
cast_to_uint8(X) = uint8.cast_from_int(cast_to_int(X)).
cast_from_uint8(N) = cast_from_int(uint8.cast_to_int(N)).
cast_from_int64(N) = cast_from_int(int64.cast_to_int(N)).

from_bytes_le(B0, B1, B2, B3, B4, B5, B6, B7) = from_bytes_be(B7, B6, B5, B4, B3, B2, B1, B0).
from_bytes_be(B0, B1, B2, B3, B4, B5, B6, B7) =
    cast_from_int(private_bits.join_bytes([B0, B1, B2, B3, B4, B5, B6, B7])).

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
X // Y = unchecked_quotient(X, divisor(Y, "uint64.'//'")).
X rem Y = unchecked_rem(X, divisor(Y, "uint64.rem")).

:- func divisor(uint64, string) = uint64.

divisor(Y, Caller) = ( if Y = 0u64 then private_bits.division_by_zero(Caller) else Y ).

even(X) :- X /\ 1u64 = 0u64.
odd(X) :- X /\ 1u64 = 1u64.

X << N = unchecked_left_shift(X, private_bits.bit_index(N, 64, "uint64.(<<)")).
X >> N = unchecked_right_shift(X, private_bits.bit_index(N, 64, "uint64.(>>)")).

max_uint64 = \ 0u64.

uint64_to_doc(X) = str(string.uint64_to_string(X)).

num_zeros(X) = num_ones(\ X).
num_ones(X) = private_bits.ones(cast_to_int(X), 64).
num_leading_zeros(X) = private_bits.leading_zeros(cast_to_int(X), 64).
num_trailing_zeros(X) = private_bits.trailing_zeros(cast_to_int(X), 64).
reverse_bits(X) = cast_from_int(private_bits.reverse_bits(cast_to_int(X), 64)).
reverse_bytes(X) = cast_from_int(private_bits.reverse_bytes(cast_to_int(X), 64)).

:- func position(uint, string) = uint.

position(N, Caller) = uint.cast_from_int(private_bits.bit_index(uint.cast_to_int(N), 64, Caller)).

rotate_left(X, N) = unchecked_rotate_left(X, position(N, "uint64.rotate_left")).
rotate_right(X, N) = unchecked_rotate_right(X, position(N, "uint64.rotate_right")).
set_bit(X, N) = unchecked_set_bit(X, position(N, "uint64.set_bit")).
clear_bit(X, N) = unchecked_clear_bit(X, position(N, "uint64.clear_bit")).
flip_bit(X, N) = unchecked_flip_bit(X, position(N, "uint64.flip_bit")).
bit_is_set(X, N) :- unchecked_bit_is_set(X, position(N, "uint64.bit_is_set")).
bit_is_clear(X, N) :- unchecked_bit_is_clear(X, position(N, "uint64.bit_is_clear")).

unchecked_rotate_left(X, N) =
    cast_from_int(private_bits.rotate(cast_to_int(X), uint.cast_to_int(N), 64)).
unchecked_rotate_right(X, N) = unchecked_rotate_left(X, uint.minus(0u, N)).

:- func bit(uint) = uint64.

bit(N) = unchecked_left_shift(1u64, uint.cast_to_int(N)).

unchecked_set_bit(X, N) = X \/ bit(N).
unchecked_clear_bit(X, N) = X /\ \ bit(N).
unchecked_flip_bit(X, N) = xor(X, bit(N)).
unchecked_bit_is_set(X, N) :- X /\ bit(N) \= 0u64.
unchecked_bit_is_clear(X, N) :- X /\ bit(N) = 0u64.

clamp(Min, Max, N) =
    ( if Min =< Max then max(Min, min(N, Max)) else unexpected($pred, "Max < Min") ).

'<<u'(X, N) = X << uint.cast_to_int(N).
'>>u'(X, N) = X >> uint.cast_to_int(N).
unchecked_left_ushift(X, N) = unchecked_left_shift(X, uint.cast_to_int(N)).
unchecked_right_ushift(X, N) = unchecked_right_shift(X, uint.cast_to_int(N)).

to_int(X, N) :- N = cast_to_int(X), N @>= 0.
det_to_int(X) = ( if to_int(X, N) then N else func_error($pred, "cannot convert uint64 to int") ).
