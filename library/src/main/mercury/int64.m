% Signed integers of 64 bits.
:- module int64.
:- interface.

:- import_module pretty_printer.

    % Conversions. Where the number does not fit, a predicate fails, a det_
    % function throws and a cast keeps the low bits.
:- func from_int(int) = int64.
:- func cast_from_int(int) = int64.
:- pred to_int(int64::in, int::out) is semidet.
:- func det_to_int(int64) = int.
:- func cast_to_int(int64) = int.
:- func cast_from_uint64(uint64) = int64.

    % Join bytes, given least (le) or most (be) significant first.
:- func from_bytes_le(uint8, uint8, uint8, uint8, uint8, uint8, uint8, uint8)
    = int64.
:- func from_bytes_be(uint8, uint8, uint8, uint8, uint8, uint8, uint8, uint8)
    = int64.

    % Comparisons.
:- pred (int64::in) < (int64::in) is semidet.
:- pred (int64::in) > (int64::in) is semidet.
:- pred (int64::in) =< (int64::in) is semidet.
:- pred (int64::in) >= (int64::in) is semidet.

    % The larger and the smaller of two.
:- func max(int64, int64) = int64.
:- func min(int64, int64) = int64.

    % Magnitudes. abs throws for min_int64; nabs, the negated magnitude, is
    % total.
:- func abs(int64) = int64.
:- func unchecked_abs(int64) = int64.
:- func nabs(int64) = int64.

    % Arithmetic, which wraps on overflow.
:- func + (int64::in) = (int64::uo) is det.
:- func - (int64::in) = (int64::uo) is det.
:- func int64 + int64 = int64.
:- mode in + in = uo is det.
:- mode uo + in = in is det.
:- mode in + uo = in is det.
:- func plus(int64, int64) = int64.
:- func int64 - int64 = int64.
:- mode in - in = uo is det.
:- mode uo - in = in is det.
:- mode in - uo = in is det.
:- func minus(int64, int64) = int64.
:- func (int64::in) * (int64::in) = (int64::uo) is det.
:- func times(int64, int64) = int64.

    % div and mod round towards minus infinity; //, / and rem round towards
    % zero. A zero divisor throws a domain_error, except in the unchecked
    % versions.
:- func (int64::in) div (int64::in) = (int64::uo) is det.
:- func (int64::in) // (int64::in) = (int64::uo) is det.
:- func (int64::in) / (int64::in) = (int64::uo) is det.
:- func unchecked_quotient(int64::in, int64::in) = (int64::uo) is det.
:- func (int64::in) mod (int64::in) = (int64::uo) is det.
:- func (int64::in) rem (int64::in) = (int64::uo) is det.
:- func unchecked_rem(int64::in, int64::in) = (int64::uo) is det.

    % Parity.
:- pred even(int64::in) is semidet.
:- pred odd(int64::in) is semidet.

    % Shifts, which throw a domain_error unless the distance is at least 0 and
    % less than the width.
:- func (int64::in) << (int::in) = (int64::uo) is det.
:- func unchecked_left_shift(int64::in, int::in) = (int64::uo) is det.
:- func (int64::in) >> (int::in) = (int64::uo) is det.
:- func unchecked_right_shift(int64::in, int::in) = (int64::uo) is det.

    % Bitwise operations.
:- func (int64::in) /\ (int64::in) = (int64::uo) is det.
:- func (int64::in) \/ (int64::in) = (int64::uo) is det.
:- func xor(int64, int64) = int64.
:- mode xor(in, in) = uo is det.
:- mode xor(in, uo) = in is det.
:- mode xor(uo, in) = in is det.
:- func \ (int64::in) = (int64::uo) is det.

    % Counts of bits, and reversals.
:- func num_zeros(int64) = int.
:- func num_ones(int64) = int.
:- func num_leading_zeros(int64) = int.
:- func num_trailing_zeros(int64) = int.
:- func reverse_bytes(int64) = int64.
:- func reverse_bits(int64) = int64.

    % The limits of the type.
:- func min_int64 = int64.
:- func max_int64 = int64.

    % The form that the pretty printer shows.
:- func int64_to_doc(int64) = pretty_printer.doc.

:- pragma later_additions.

    % clamp(Min, Max, N) is the number in that range nearest to N. An empty range throws.
:- func clamp(int64, int64, int64) = int64.

    % The shifts, by an unsigned distance.
:- func '<<u'(int64::in, uint::in) = (int64::uo) is det.
:- func '>>u'(int64::in, uint::in) = (int64::uo) is det.
:- func unchecked_left_ushift(int64::in, uint::in) = (int64::uo) is det.
:- func unchecked_right_ushift(int64::in, uint::in) = (int64::uo) is det.

:- implementation.

:- import_module list.
:- import_module require.
:- use_module int.
:- use_module private_bits.
:- use_module string.
:- use_module uint.
:- use_module uint64.

:- pragma foreign_proc("Java",
    cast_from_int(N::in) = (X::out),
    [promise_pure, will_not_call_mercury, thread_safe, int_as_long],
    "X = N;").

:- pragma foreign_proc("Java",
    cast_to_int(X::in) = (N::out),
    [promise_pure, will_not_call_mercury, thread_safe, int_as_long],
    "N = X;").

from_int(X) = cast_from_int(X).
to_int(X, cast_to_int(X)) :- semidet_true.
det_to_int(X) =
    ( if to_int(X, Y) then Y else func_error($pred, "cannot convert int64 to int") ).
cast_from_uint64(X) = cast_from_int(uint64.cast_to_int(X)).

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
X // Y = unchecked_quotient(X, divisor(Y, "int64.'//'")).
X rem Y = unchecked_rem(X, divisor(Y, "int64.rem")).
X div Y = +cast_from_int(int.div(cast_to_int(X), cast_to_int(Y))).
X mod Y = X - (X div Y) * Y.

:- func divisor(int64, string) = int64.
divisor(Y, Caller) =
    ( if Y = 0i64 then private_bits.division_by_zero(Caller) else Y ).

even(X) :- X /\ 1i64 = 0i64.
odd(X) :- X /\ 1i64 = 1i64.

X << N = unchecked_left_shift(X, private_bits.bit_index(N, 64, "int64.(<<)")).
X >> N = unchecked_right_shift(X, private_bits.bit_index(N, 64, "int64.(>>)")).

abs(X) =
    ( if X = min_int64 then
        func_error("int64.abs: abs(min_int64) would overflow")
    else
        unchecked_abs(X)
    ).
unchecked_abs(X) = ( if X < 0i64 then -X else X ).
nabs(X) = -unchecked_abs(X).

num_zeros(X) = num_ones(\ X).
num_ones(X) = private_bits.ones(cast_to_int(X), 64).
num_leading_zeros(X) = private_bits.leading_zeros(cast_to_int(X), 64).
num_trailing_zeros(X) = private_bits.trailing_zeros(cast_to_int(X), 64).
reverse_bits(X) = cast_from_int(private_bits.reverse_bits(cast_to_int(X), 64)).
:- pragma foreign_proc("Java",
    reverse_bytes(X::in) = (Y::out),
    [promise_pure, will_not_call_mercury, thread_safe, int_as_long],
    "Y = java.lang.Long.reverseBytes(X);").

max_int64 = 9223372036854775807i64.
min_int64 = \ max_int64.

int64_to_doc(X) = str(string.int64_to_string(X)).

clamp(Min, Max, N) =
    ( if Min =< Max then max(Min, min(N, Max)) else unexpected($pred, "Max < Min") ).

'<<u'(X, N) = X << uint.cast_to_int(N).
'>>u'(X, N) = X >> uint.cast_to_int(N).
unchecked_left_ushift(X, N) = unchecked_left_shift(X, uint.cast_to_int(N)).
unchecked_right_ushift(X, N) = unchecked_right_shift(X, uint.cast_to_int(N)).
