% Signed integers of 32 bits.
:- module int32.
:- interface.

:- import_module pretty_printer.

    % Conversions. Where the number does not fit, a predicate fails, a det_
    % function throws and a cast keeps the low bits.
:- pred from_int(int::in, int32::out) is semidet.
:- func det_from_int(int) = int32.
:- func cast_from_int(int) = int32.
:- func to_int(int32) = int.
:- func cast_to_int(int32) = int.
:- func cast_to_int8(int32) = int8.
:- func cast_from_int8(int8) = int32.
:- func cast_to_int16(int32) = int16.
:- func cast_from_int16(int16) = int32.
:- func cast_to_int64(int32) = int64.
:- func cast_from_int64(int64) = int32.
:- func cast_from_uint32(uint32) = int32.

    % Join bytes, given least (le) or most (be) significant first.
:- func from_bytes_le(uint8, uint8, uint8, uint8) = int32.
:- func from_bytes_be(uint8, uint8, uint8, uint8) = int32.

    % Comparisons.
:- pred (int32::in) < (int32::in) is semidet.
:- pred (int32::in) > (int32::in) is semidet.
:- pred (int32::in) =< (int32::in) is semidet.
:- pred (int32::in) >= (int32::in) is semidet.

    % The larger and the smaller of two.
:- func max(int32, int32) = int32.
:- func min(int32, int32) = int32.

    % Magnitudes. abs throws for min_int32; nabs, the negated magnitude, is
    % total.
:- func abs(int32) = int32.
:- func unchecked_abs(int32) = int32.
:- func nabs(int32) = int32.

    % Arithmetic, which wraps on overflow.
:- func + (int32::in) = (int32::uo) is det.
:- func - (int32::in) = (int32::uo) is det.
:- func int32 + int32 = int32.
:- mode in + in = uo is det.
:- mode uo + in = in is det.
:- mode in + uo = in is det.
:- func plus(int32, int32) = int32.
:- func int32 - int32 = int32.
:- mode in - in = uo is det.
:- mode uo - in = in is det.
:- mode in - uo = in is det.
:- func minus(int32, int32) = int32.
:- func (int32::in) * (int32::in) = (int32::uo) is det.
:- func times(int32, int32) = int32.

    % div and mod round towards minus infinity; //, / and rem round towards
    % zero. A zero divisor throws a domain_error, except in the unchecked
    % versions.
:- func (int32::in) div (int32::in) = (int32::uo) is det.
:- func (int32::in) // (int32::in) = (int32::uo) is det.
:- func (int32::in) / (int32::in) = (int32::uo) is det.
:- func unchecked_quotient(int32::in, int32::in) = (int32::uo) is det.
:- func (int32::in) mod (int32::in) = (int32::uo) is det.
:- func (int32::in) rem (int32::in) = (int32::uo) is det.
:- func unchecked_rem(int32::in, int32::in) = (int32::uo) is det.

    % Parity.
:- pred even(int32::in) is semidet.
:- pred odd(int32::in) is semidet.

    % Shifts, which throw a domain_error unless the distance is at least 0 and
    % less than the width.
:- func (int32::in) << (int::in) = (int32::uo) is det.
:- func unchecked_left_shift(int32::in, int::in) = (int32::uo) is det.
:- func (int32::in) >> (int::in) = (int32::uo) is det.
:- func unchecked_right_shift(int32::in, int::in) = (int32::uo) is det.

    % Bitwise operations.
:- func (int32::in) /\ (int32::in) = (int32::uo) is det.
:- func (int32::in) \/ (int32::in) = (int32::uo) is det.
:- func xor(int32, int32) = int32.
:- mode xor(in, in) = uo is det.
:- mode xor(in, uo) = in is det.
:- mode xor(uo, in) = in is det.
:- func \ (int32::in) = (int32::uo) is det.

    % Counts of bits, and reversals.
:- func num_zeros(int32) = int.
:- func num_ones(int32) = int.
:- func num_leading_zeros(int32) = int.
:- func num_trailing_zeros(int32) = int.
:- func reverse_bytes(int32) = int32.
:- func reverse_bits(int32) = int32.

    % The limits of the type.
:- func min_int32 = int32.
:- func max_int32 = int32.

    % The form that the pretty printer shows.
:- func int32_to_doc(int32) = pretty_printer.doc.

:- pragma later_additions.

    % clamp(Min, Max, N) is the number in that range nearest to N. An empty range throws.
:- func clamp(int32, int32, int32) = int32.

    % The shifts, by an unsigned distance.
:- func '<<u'(int32::in, uint::in) = (int32::uo) is det.
:- func '>>u'(int32::in, uint::in) = (int32::uo) is det.
:- func unchecked_left_ushift(int32::in, uint::in) = (int32::uo) is det.
:- func unchecked_right_ushift(int32::in, uint::in) = (int32::uo) is det.

    % Narrowing, which fails or throws if the number does not fit.
:- pred from_int64(int64::in, int32::out) is semidet.
:- func det_from_int64(int64) = int32.

:- implementation.

:- import_module list.
:- import_module require.
:- use_module int.
:- use_module int16.
:- use_module int64.
:- use_module int8.
:- use_module private_bits.
:- use_module string.
:- use_module uint.
:- use_module uint32.

:- pragma foreign_proc("Java",
    cast_from_int(N::in) = (X::out),
    [promise_pure, will_not_call_mercury, thread_safe, int_as_long],
    "X = (int) N;").

:- pragma foreign_proc("Java",
    cast_to_int(X::in) = (N::out),
    [promise_pure, will_not_call_mercury, thread_safe, int_as_long],
    "N = X;").

from_int(N, X) :-
    X = cast_from_int(N),
    cast_to_int(X) = N.
det_from_int(X) =
    ( if from_int(X, Y) then Y else func_error($pred, "cannot convert int to int32") ).
to_int(X) = cast_to_int(X).
cast_to_int8(X) = int8.cast_from_int(cast_to_int(X)).
cast_from_int8(X) = cast_from_int(int8.cast_to_int(X)).
cast_to_int16(X) = int16.cast_from_int(cast_to_int(X)).
cast_from_int16(X) = cast_from_int(int16.cast_to_int(X)).
cast_to_int64(X) = int64.cast_from_int(cast_to_int(X)).
cast_from_int64(X) = cast_from_int(int64.cast_to_int(X)).
cast_from_uint32(X) = cast_from_int(uint32.cast_to_int(X)).

from_bytes_le(B0, B1, B2, B3) = from_bytes_be(B3, B2, B1, B0).
from_bytes_be(B0, B1, B2, B3) =
    cast_from_int(private_bits.join_bytes([B0, B1, B2, B3])).

:- pragma external_pred((<)/2).
:- pragma external_pred((>)/2).
:- pragma external_pred((=<)/2).
:- pragma external_pred((>=)/2).
:- pragma external_func((+)/2).
:- pragma external_func((-)/2).
:- pragma external_func((*)/2).
:- pragma external_func((+)/1).
:- pragma external_func((-)/1).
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
X // Y = unchecked_quotient(X, divisor(Y, "int32.'//'")).
X rem Y = unchecked_rem(X, divisor(Y, "int32.rem")).
X div Y = +cast_from_int(int.div(cast_to_int(X), cast_to_int(Y))).
X mod Y = X - (X div Y) * Y.

:- func divisor(int32, string) = int32.
divisor(Y, Caller) =
    ( if Y = 0i32 then private_bits.division_by_zero(Caller) else Y ).

even(X) :- X /\ 1i32 = 0i32.
odd(X) :- X /\ 1i32 = 1i32.

X << N = unchecked_left_shift(X, private_bits.bit_index(N, 32, "int32.(<<)")).
X >> N = unchecked_right_shift(X, private_bits.bit_index(N, 32, "int32.(>>)")).

abs(X) =
    ( if X = min_int32 then
        func_error("int32.abs: abs(min_int32) would overflow")
    else
        unchecked_abs(X)
    ).
unchecked_abs(X) = ( if X < 0i32 then -X else X ).
nabs(X) = -unchecked_abs(X).

num_zeros(X) = num_ones(\ X).
num_ones(X) = private_bits.ones(cast_to_int(X), 32).
num_leading_zeros(X) = private_bits.leading_zeros(cast_to_int(X), 32).
num_trailing_zeros(X) = private_bits.trailing_zeros(cast_to_int(X), 32).
reverse_bits(X) = cast_from_int(private_bits.reverse_bits(cast_to_int(X), 32)).
:- pragma foreign_proc("Java",
    reverse_bytes(X::in) = (Y::out),
    [promise_pure, will_not_call_mercury, thread_safe, int_as_long],
    "Y = java.lang.Integer.reverseBytes(X);").

max_int32 = 2147483647i32.
min_int32 = \ max_int32.

int32_to_doc(X) = str(string.int32_to_string(X)).

clamp(Min, Max, N) =
    ( if Min =< Max then max(Min, min(N, Max)) else unexpected($pred, "Max < Min") ).

'<<u'(X, N) = X << uint.cast_to_int(N).
'>>u'(X, N) = X >> uint.cast_to_int(N).
unchecked_left_ushift(X, N) = unchecked_left_shift(X, uint.cast_to_int(N)).
unchecked_right_ushift(X, N) = unchecked_right_shift(X, uint.cast_to_int(N)).

from_int64(N, X) :- from_int(int64.cast_to_int(N), X).
det_from_int64(N) =
    ( if from_int64(N, X) then X else func_error($pred, "cannot convert int64 to int32") ).
