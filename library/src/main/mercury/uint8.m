% Unsigned integers of 8 bits.
:- module uint8.
:- interface.

:- import_module pretty_printer.

    % Conversions. Where the number does not fit, a predicate fails, a det_
    % function throws and a cast keeps the low bits.
:- pred from_int(int::in, uint8::out) is semidet.
:- pred from_uint(uint::in, uint8::out) is semidet.
:- func det_from_int(int) = uint8.
:- func det_from_uint(uint) = uint8.
:- func cast_from_int(int) = uint8.
:- func cast_from_uint(uint) = uint8.
:- func cast_to_int(uint8) = int.
:- func cast_to_uint(uint8) = uint.
:- func cast_from_int8(int8) = uint8.
:- func to_int(uint8) = int.

    % Comparisons, and the larger and the smaller of two.
:- pred (uint8::in) < (uint8::in) is semidet.
:- pred (uint8::in) > (uint8::in) is semidet.
:- pred (uint8::in) =< (uint8::in) is semidet.
:- pred (uint8::in) >= (uint8::in) is semidet.
:- func max(uint8, uint8) = uint8.
:- func min(uint8, uint8) = uint8.

    % Arithmetic, which wraps on overflow.
:- func uint8 + uint8 = uint8.
:- mode in + in = uo is det.
:- mode uo + in = in is det.
:- mode in + uo = in is det.
:- func plus(uint8, uint8) = uint8.
:- func uint8 - uint8 = uint8.
:- mode in - in = uo is det.
:- mode uo - in = in is det.
:- mode in - uo = in is det.
:- func minus(uint8, uint8) = uint8.
:- func (uint8::in) * (uint8::in) = (uint8::uo) is det.
:- func times(uint8, uint8) = uint8.

    % Division, rounding down. A zero divisor throws a domain_error, except in
    % the unchecked versions.
:- func (uint8::in) div (uint8::in) = (uint8::uo) is det.
:- func (uint8::in) // (uint8::in) = (uint8::uo) is det.
:- func (uint8::in) / (uint8::in) = (uint8::uo) is det.
:- func unchecked_quotient(uint8::in, uint8::in) = (uint8::uo) is det.
:- func (uint8::in) mod (uint8::in) = (uint8::uo) is det.
:- func (uint8::in) rem (uint8::in) = (uint8::uo) is det.
:- func unchecked_rem(uint8::in, uint8::in) = (uint8::uo) is det.

    % Parity.
:- pred even(uint8::in) is semidet.
:- pred odd(uint8::in) is semidet.

    % Shifts, which throw a domain_error unless the distance is at least 0 and
    % less than the width.
:- func (uint8::in) << (int::in) = (uint8::uo) is det.
:- func (uint8::in) >> (int::in) = (uint8::uo) is det.
:- func unchecked_left_shift(uint8::in, int::in) = (uint8::uo) is det.
:- func unchecked_right_shift(uint8::in, int::in) = (uint8::uo) is det.

    % Bitwise operations.
:- func (uint8::in) /\ (uint8::in) = (uint8::uo) is det.
:- func (uint8::in) \/ (uint8::in) = (uint8::uo) is det.
:- func xor(uint8, uint8) = uint8.
:- mode xor(in, in) = uo is det.
:- mode xor(in, uo) = in is det.
:- mode xor(uo, in) = in is det.
:- func \ (uint8::in) = (uint8::uo) is det.

    % Counts of bits, and reversals.
:- func num_zeros(uint8) = int.
:- func num_ones(uint8) = int.
:- func num_leading_zeros(uint8) = int.
:- func num_trailing_zeros(uint8) = int.
:- func reverse_bits(uint8) = uint8.

    % Rotations. A distance of the width or more throws; the unchecked versions
    % take it modulo the width.
:- func rotate_left(uint8, uint) = uint8.
:- func unchecked_rotate_left(uint8, uint) = uint8.
:- func rotate_right(uint8, uint) = uint8.
:- func unchecked_rotate_right(uint8, uint) = uint8.

    % One bit, where bit 0 is the least significant. A position past the width
    % throws, except in the unchecked versions.
:- func set_bit(uint8, uint) = uint8.
:- func unchecked_set_bit(uint8, uint) = uint8.
:- func clear_bit(uint8, uint) = uint8.
:- func unchecked_clear_bit(uint8, uint) = uint8.
:- func flip_bit(uint8, uint) = uint8.
:- func unchecked_flip_bit(uint8, uint) = uint8.
:- pred bit_is_set(uint8::in, uint::in) is semidet.
:- pred unchecked_bit_is_set(uint8::in, uint::in) is semidet.
:- pred bit_is_clear(uint8::in, uint::in) is semidet.
:- pred unchecked_bit_is_clear(uint8::in, uint::in) is semidet.

    % The limits of the type.
:- func max_uint8 = uint8.

    % The form that the pretty printer shows.
:- func uint8_to_doc(uint8) = pretty_printer.doc.

:- pragma later_additions.

    % clamp(Min, Max, N) is the number in that range nearest to N. An empty range throws.
:- func clamp(uint8, uint8, uint8) = uint8.

    % The shifts, by an unsigned distance.
:- func '<<u'(uint8::in, uint::in) = (uint8::uo) is det.
:- func '>>u'(uint8::in, uint::in) = (uint8::uo) is det.
:- func unchecked_left_ushift(uint8::in, uint::in) = (uint8::uo) is det.
:- func unchecked_right_ushift(uint8::in, uint::in) = (uint8::uo) is det.

:- implementation.

:- import_module require.
:- use_module int.
:- use_module int8.
:- use_module private_bits.
:- use_module string.
:- use_module uint.

:- pragma foreign_proc("Java",
    cast_from_int(N::in) = (X::out),
    [promise_pure, will_not_call_mercury, thread_safe, int_as_long],
    "X = (byte) N;").

:- pragma foreign_proc("Java",
    cast_to_int(X::in) = (N::out),
    [promise_pure, will_not_call_mercury, thread_safe, int_as_long],
    "N = Byte.toUnsignedLong(X);").

from_int(N, X) :-
    X = cast_from_int(N),
    cast_to_int(X) = N.
det_from_int(N) =
    ( if from_int(N, X) then X else func_error($pred, "cannot convert int to uint8") ).
to_int(X) = cast_to_int(X).
from_uint(N, X) :- from_int(uint.cast_to_int(N), X).
det_from_uint(N) =
    ( if from_uint(N, X) then X else func_error($pred, "cannot convert uint to uint8") ).
cast_from_uint(N) = cast_from_int(uint.cast_to_int(N)).
cast_to_uint(X) = uint.cast_from_int(cast_to_int(X)).
cast_from_int8(N) = cast_from_int(int8.cast_to_int(N)).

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
X // Y = unchecked_quotient(X, divisor(Y, "uint8.'//'")).
X rem Y = unchecked_rem(X, divisor(Y, "uint8.rem")).

:- func divisor(uint8, string) = uint8.

divisor(Y, Caller) = ( if Y = 0u8 then private_bits.division_by_zero(Caller) else Y ).

even(X) :- X /\ 1u8 = 0u8.
odd(X) :- X /\ 1u8 = 1u8.

X << N = unchecked_left_shift(X, private_bits.bit_index(N, 8, "uint8.(<<)")).
X >> N = unchecked_right_shift(X, private_bits.bit_index(N, 8, "uint8.(>>)")).

max_uint8 = \ 0u8.

uint8_to_doc(X) = str(string.uint8_to_string(X)).

num_zeros(X) = num_ones(\ X).
num_ones(X) = private_bits.ones(cast_to_int(X), 8).
num_leading_zeros(X) = private_bits.leading_zeros(cast_to_int(X), 8).
num_trailing_zeros(X) = private_bits.trailing_zeros(cast_to_int(X), 8).
reverse_bits(X) = cast_from_int(private_bits.reverse_bits(cast_to_int(X), 8)).

:- func position(uint, string) = uint.

position(N, Caller) = uint.cast_from_int(private_bits.bit_index(uint.cast_to_int(N), 8, Caller)).

rotate_left(X, N) = unchecked_rotate_left(X, position(N, "uint8.rotate_left")).
rotate_right(X, N) = unchecked_rotate_right(X, position(N, "uint8.rotate_right")).
set_bit(X, N) = unchecked_set_bit(X, position(N, "uint8.set_bit")).
clear_bit(X, N) = unchecked_clear_bit(X, position(N, "uint8.clear_bit")).
flip_bit(X, N) = unchecked_flip_bit(X, position(N, "uint8.flip_bit")).
bit_is_set(X, N) :- unchecked_bit_is_set(X, position(N, "uint8.bit_is_set")).
bit_is_clear(X, N) :- unchecked_bit_is_clear(X, position(N, "uint8.bit_is_clear")).

unchecked_rotate_left(X, N) =
    cast_from_int(private_bits.rotate(cast_to_int(X), uint.cast_to_int(N), 8)).
unchecked_rotate_right(X, N) = unchecked_rotate_left(X, uint.minus(0u, N)).

:- func bit(uint) = uint8.

bit(N) = unchecked_left_shift(1u8, uint.cast_to_int(N)).

unchecked_set_bit(X, N) = X \/ bit(N).
unchecked_clear_bit(X, N) = X /\ \ bit(N).
unchecked_flip_bit(X, N) = xor(X, bit(N)).
unchecked_bit_is_set(X, N) :- X /\ bit(N) \= 0u8.
unchecked_bit_is_clear(X, N) :- X /\ bit(N) = 0u8.

clamp(Min, Max, N) =
    ( if Min =< Max then max(Min, min(N, Max)) else unexpected($pred, "Max < Min") ).

'<<u'(X, N) = X << uint.cast_to_int(N).
'>>u'(X, N) = X >> uint.cast_to_int(N).
unchecked_left_ushift(X, N) = unchecked_left_shift(X, uint.cast_to_int(N)).
unchecked_right_ushift(X, N) = unchecked_right_shift(X, uint.cast_to_int(N)).
