% Signed integers of 8 bits.
:- module int8.
:- interface.

:- import_module pretty_printer.

    % Conversions. Where the number does not fit, a predicate fails, a det_
    % function throws and a cast keeps the low bits.
:- pred from_int(int::in, int8::out) is semidet.
:- func det_from_int(int) = int8.
:- func cast_from_int(int) = int8.
:- func to_int(int8) = int.
:- func cast_to_int(int8) = int.
:- func cast_from_uint8(uint8) = int8.

    % Comparisons.
:- pred (int8::in) < (int8::in) is semidet.
:- pred (int8::in) > (int8::in) is semidet.
:- pred (int8::in) =< (int8::in) is semidet.
:- pred (int8::in) >= (int8::in) is semidet.

    % The larger and the smaller of two.
:- func max(int8, int8) = int8.
:- func min(int8, int8) = int8.

    % Magnitudes. abs throws for min_int8; nabs, the negated magnitude, is
    % total.
:- func abs(int8) = int8.
:- func unchecked_abs(int8) = int8.
:- func nabs(int8) = int8.

    % Arithmetic, which wraps on overflow.
:- func + (int8::in) = (int8::uo) is det.
:- func - (int8::in) = (int8::uo) is det.
:- func int8 + int8 = int8.
:- mode in + in = uo is det.
:- mode uo + in = in is det.
:- mode in + uo = in is det.
:- func plus(int8, int8) = int8.
:- func int8 - int8 = int8.
:- mode in - in = uo is det.
:- mode uo - in = in is det.
:- mode in - uo = in is det.
:- func minus(int8, int8) = int8.
:- func (int8::in) * (int8::in) = (int8::uo) is det.
:- func times(int8, int8) = int8.

    % div and mod round towards minus infinity; //, / and rem round towards
    % zero. A zero divisor throws a domain_error, except in the unchecked
    % versions.
:- func (int8::in) div (int8::in) = (int8::uo) is det.
:- func (int8::in) // (int8::in) = (int8::uo) is det.
:- func (int8::in) / (int8::in) = (int8::uo) is det.
:- func unchecked_quotient(int8::in, int8::in) = (int8::uo) is det.
:- func (int8::in) mod (int8::in) = (int8::uo) is det.
:- func (int8::in) rem (int8::in) = (int8::uo) is det.
:- func unchecked_rem(int8::in, int8::in) = (int8::uo) is det.

    % Parity.
:- pred even(int8::in) is semidet.
:- pred odd(int8::in) is semidet.

    % Shifts, which throw a domain_error unless the distance is at least 0 and
    % less than the width.
:- func (int8::in) << (int::in) = (int8::uo) is det.
:- func unchecked_left_shift(int8::in, int::in) = (int8::uo) is det.
:- func (int8::in) >> (int::in) = (int8::uo) is det.
:- func unchecked_right_shift(int8::in, int::in) = (int8::uo) is det.

    % Bitwise operations.
:- func (int8::in) /\ (int8::in) = (int8::uo) is det.
:- func (int8::in) \/ (int8::in) = (int8::uo) is det.
:- func xor(int8, int8) = int8.
:- mode xor(in, in) = uo is det.
:- mode xor(in, uo) = in is det.
:- mode xor(uo, in) = in is det.
:- func \ (int8::in) = (int8::uo) is det.

    % Counts of bits, and reversals.
:- func num_zeros(int8) = int.
:- func num_ones(int8) = int.
:- func num_leading_zeros(int8) = int.
:- func num_trailing_zeros(int8) = int.
:- func reverse_bits(int8) = int8.

    % The limits of the type.
:- func min_int8 = int8.
:- func max_int8 = int8.

    % The form that the pretty printer shows.
:- func int8_to_doc(int8) = pretty_printer.doc.

:- pragma later_additions.

    % clamp(Min, Max, N) is the number in that range nearest to N. An empty range throws.
:- func clamp(int8, int8, int8) = int8.

    % The shifts, by an unsigned distance.
:- func '<<u'(int8::in, uint::in) = (int8::uo) is det.
:- func '>>u'(int8::in, uint::in) = (int8::uo) is det.
:- func unchecked_left_ushift(int8::in, uint::in) = (int8::uo) is det.
:- func unchecked_right_ushift(int8::in, uint::in) = (int8::uo) is det.

:- implementation.

:- import_module require.
:- use_module int.
:- use_module private_bits.
:- use_module string.
:- use_module uint.
:- use_module uint8.

:- pragma foreign_proc("Java",
    cast_from_int(N::in) = (X::out),
    [promise_pure, will_not_call_mercury, thread_safe, int_as_long],
    "X = (byte) N;").

:- pragma foreign_proc("Java",
    cast_to_int(X::in) = (N::out),
    [promise_pure, will_not_call_mercury, thread_safe, int_as_long],
    "N = X;").

from_int(N, X) :-
    X = cast_from_int(N),
    cast_to_int(X) = N.
det_from_int(X) =
    ( if from_int(X, Y) then Y else func_error($pred, "cannot convert int to int8") ).
to_int(X) = cast_to_int(X).
cast_from_uint8(X) = cast_from_int(uint8.cast_to_int(X)).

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
X // Y = unchecked_quotient(X, divisor(Y, "int8.'//'")).
X rem Y = unchecked_rem(X, divisor(Y, "int8.rem")).
X div Y = +cast_from_int(int.div(cast_to_int(X), cast_to_int(Y))).
X mod Y = X - (X div Y) * Y.

:- func divisor(int8, string) = int8.
divisor(Y, Caller) =
    ( if Y = 0i8 then private_bits.division_by_zero(Caller) else Y ).

even(X) :- X /\ 1i8 = 0i8.
odd(X) :- X /\ 1i8 = 1i8.

X << N = unchecked_left_shift(X, private_bits.bit_index(N, 8, "int8.(<<)")).
X >> N = unchecked_right_shift(X, private_bits.bit_index(N, 8, "int8.(>>)")).

abs(X) =
    ( if X = min_int8 then
        func_error("int8.abs: abs(min_int8) would overflow")
    else
        unchecked_abs(X)
    ).
unchecked_abs(X) = ( if X < 0i8 then -X else X ).
nabs(X) = -unchecked_abs(X).

num_zeros(X) = num_ones(\ X).
num_ones(X) = private_bits.ones(cast_to_int(X), 8).
num_leading_zeros(X) = private_bits.leading_zeros(cast_to_int(X), 8).
num_trailing_zeros(X) = private_bits.trailing_zeros(cast_to_int(X), 8).
reverse_bits(X) = cast_from_int(private_bits.reverse_bits(cast_to_int(X), 8)).

max_int8 = 127i8.
min_int8 = \ max_int8.

int8_to_doc(X) = str(string.int8_to_string(X)).

clamp(Min, Max, N) =
    ( if Min =< Max then max(Min, min(N, Max)) else unexpected($pred, "Max < Min") ).

'<<u'(X, N) = X << uint.cast_to_int(N).
'>>u'(X, N) = X >> uint.cast_to_int(N).
unchecked_left_ushift(X, N) = unchecked_left_shift(X, uint.cast_to_int(N)).
unchecked_right_ushift(X, N) = unchecked_right_shift(X, uint.cast_to_int(N)).
