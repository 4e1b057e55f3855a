% Signed integers of 16 bits.
:- module int16.
:- interface.

:- import_module pretty_printer.

    % Conversions. Where the number does not fit, a predicate fails, a det_
    % function throws and a cast keeps the low bits.
:- pred from_int(int::in, int16::out) is semidet.
:- func det_from_int(int) = int16.
:- func cast_from_int(int) = int16.
:- func to_int(int16) = int.
:- func cast_to_int(int16) = int.
:- func cast_from_uint16(uint16) = int16.

    % Join bytes, given least (le) or most (be) significant first.
:- func from_bytes_le(uint8, uint8) = int16.
:- func from_bytes_be(uint8, uint8) = int16.

    % Comparisons.
:- pred (int16::in) < (int16::in) is semidet.
:- pred (int16::in) > (int16::in) is semidet.
:- pred (int16::in) =< (int16::in) is semidet.
:- pred (int16::in) >= (int16::in) is semidet.

    % The larger and the smaller of two.
:- func max(int16, int16) = int16.
:- func min(int16, int16) = int16.

    % Magnitudes. abs throws for min_int16; nabs, the negated magnitude, is
    % total.
:- func abs(int16) = int16.
:- func unchecked_abs(int16) = int16.
:- func nabs(int16) = int16.

    % Arithmetic, which wraps on overflow.
:- func + (int16::in) = (int16::uo) is det.
:- func - (int16::in) = (int16::uo) is det.
:- func int16 + int16 = int16.
:- mode in + in = uo is det.
:- mode uo + in = in is det.
:- mode in + uo = in is det.
:- func plus(int16, int16) = int16.
:- func int16 - int16 = int16.
:- mode in - in = uo is det.
:- mode uo - in = in is det.
:- mode in - uo = in is det.
:- func minus(int16, int16) = int16.
:- func (int16::in) * (int16::in) = (int16::uo) is det.
:- func times(int16, int16) = int16.

    % div and mod round towards minus infinity; //, / and rem round towards
    % zero. A zero divisor throws a domain_error, except in the unchecked
    % versions.
:- func (int16::in) div (int16::in) = (int16::uo) is det.
:- func (int16::in) // (int16::in) = (int16::uo) is det.
:- func (int16::in) / (int16::in) = (int16::uo) is det.
:- func unchecked_quotient(int16::in, int16::in) = (int16::uo) is det.
:- func (int16::in) mod (int16::in) = (int16::uo) is det.
:- func (int16::in) rem (int16::in) = (int16::uo) is det.
:- func unchecked_rem(int16::in, int16::in) = (int16::uo) is det.

    % Parity.
:- pred even(int16::in) is semidet.
:- pred odd(int16::in) is semidet.

    % Shifts, which throw a domain_error unless the distance is at least 0 and
    % less than the width.
:- func (int16::in) << (int::in) = (int16::uo) is det.
:- func unchecked_left_shift(int16::in, int::in) = (int16::uo) is det.
:- func (int16::in) >> (int::in) = (int16::uo) is det.
:- func unchecked_right_shift(int16::in, int::in) = (int16::uo) is det.

    % Bitwise operations.
:- func (int16::in) /\ (int16::in) = (int16::uo) is det.
:- func (int16::in) \/ (int16::in) = (int16::uo) is det.
:- func xor(int16, int16) = int16.
:- mode xor(in, in) = uo is det.
:- mode xor(in, uo) = in is det.
:- mode xor(uo, in) = in is det.
:- func \ (int16::in) = (int16::uo) is det.

    % Counts of bits, and reversals.
:- func num_zeros(int16) = int.
:- func num_ones(int16) = int.
:- func num_leading_zeros(int16) = int.
:- func num_trailing_zeros(int16) = int.
:- func reverse_bytes(int16) = int16.
:- func reverse_bits(int16) = int16.

    % The limits of the type.
:- func min_int16 = int16.
:- func max_int16 = int16.

    % The form that the pretty printer shows.
:- func int16_to_doc(int16) = pretty_printer.doc.

:- pragma later_additions.

    % clamp(Min, Max, N) is the number in that range nearest to N. An empty range throws.
:- func clamp(int16, int16, int16) = int16.

    % The shifts, by an unsigned distance.
:- func '<<u'(int16::in, uint::in) = (int16::uo) is det.
:- func '>>u'(int16::in, uint::in) = (int16::uo) is det.
:- func unchecked_left_ushift(int16::in, uint::in) = (int16::uo) is det.
:- func unchecked_right_ushift(int16::in, uint::in) = (int16::uo) is det.

:- implementation.

:- import_module list.
:- import_module require.
:- use_module int.
:- use_module private_bits.
:- use_module string.
:- use_module uint.
:- use_module uint16.

:- pragma foreign_proc("Java",
    cast_from_int(N::in) = (X::out),
    [promise_pure, will_not_call_mercury, thread_safe, int_as_long],
    "X = (short) N;").

:- pragma foreign_proc("Java",
    cast_to_int(X::in) = (N::out),
    [promise_pure, will_not_call_mercury, thread_safe, int_as_long],
    "N = X;").

from_int(N, X) :-
    X = cast_from_int(N),
    cast_to_int(X) = N.
det_from_int(X) =
    ( if from_int(X, Y) then Y else func_error($pred, "cannot convert int to int16") ).
to_int(X) = cast_to_int(X).
cast_from_uint16(X) = cast_from_int(uint16.cast_to_int(X)).

from_bytes_le(B0, B1) = from_bytes_be(B1, B0).
from_bytes_be(B0, B1) =
    cast_from_int(private_bits.join_bytes([B0, B1])).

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
X // Y = unchecked_quotient(X, divisor(Y, "int16.'//'")).
X rem Y = unchecked_rem(X, divisor(Y, "int16.rem")).
X div Y = +cast_from_int(int.div(cast_to_int(X), cast_to_int(Y))).
X mod Y = X - (X div Y) * Y.

:- func divisor(int16, string) = int16.
divisor(Y, Caller) =
    ( if Y = 0i16 then private_bits.division_by_zero(Caller) else Y ).

even(X) :- X /\ 1i16 = 0i16.
odd(X) :- X /\ 1i16 = 1i16.

X << N = unchecked_left_shift(X, private_bits.bit_index(N, 16, "int16.(<<)")).
X >> N = unchecked_right_shift(X, private_bits.bit_index(N, 16, "int16.(>>)")).

abs(X) =
    ( if X = min_int16 then
        func_error("int16.abs: abs(min_int16) would overflow")
    else
        unchecked_abs(X)
    ).
unchecked_abs(X) = ( if X < 0i16 then -X else X ).
nabs(X) = -unchecked_abs(X).

num_zeros(X) = num_ones(\ X).
num_ones(X) = private_bits.ones(cast_to_int(X), 16).
num_leading_zeros(X) = private_bits.leading_zeros(cast_to_int(X), 16).
num_trailing_zeros(X) = private_bits.trailing_zeros(cast_to_int(X), 16).
reverse_bits(X) = cast_from_int(private_bits.reverse_bits(cast_to_int(X), 16)).
:- pragma foreign_proc("Java",
    reverse_bytes(X::in) = (Y::out),
    [promise_pure, will_not_call_mercury, thread_safe, int_as_long],
    "Y = java.lang.Short.reverseBytes(X);").

max_int16 = 32767i16.
min_int16 = \ max_int16.

int16_to_doc(X) = str(string.int16_to_string(X)).

clamp(Min, Max, N) =
    ( if Min =< Max then max(Min, min(N, Max)) else unexpected($pred, "Max < Min") ).

'<<u'(X, N) = X << uint.cast_to_int(N).
'>>u'(X, N) = X >> uint.cast_to_int(N).
unchecked_left_ushift(X, N) = unchecked_left_shift(X, uint.cast_to_int(N)).
unchecked_right_ushift(X, N) = unchecked_right_shift(X, uint.cast_to_int(N)).
