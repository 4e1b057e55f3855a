% Signed integers of 64 bits.
:- module int.
:- interface.

:- import_module array.
:- import_module enum.
:- import_module pretty_printer.

:- instance enum(int).

    % Comparisons.
:- pred (int::in) < (int::in) is semidet.
:- pred (int::in) > (int::in) is semidet.
:- pred (int::in) =< (int::in) is semidet.
:- pred (int::in) >= (int::in) is semidet.

    % Magnitudes. abs throws for min_int; nabs, the negated magnitude, is
    % total.
:- func abs(int) = int.
:- pred abs(int::in, int::out) is det.
:- func unchecked_abs(int) = int.
:- func nabs(int) = int.

    % The larger and the smaller of two.
:- func max(int, int) = int.
:- pred max(int::in, int::in, int::out) is det.
:- func min(int, int) = int.
:- pred min(int::in, int::in, int::out) is det.

    % Arithmetic, which wraps on overflow.
:- func + (int::in) = (int::uo) is det.
:- func - (int::in) = (int::uo) is det.
:- func int + int = int.
:- mode in  + in  = uo  is det.
:- mode uo  + in  = in  is det.
:- mode in  + uo  = in  is det.
:- func plus(int, int) = int.
:- func int - int = int.
:- mode in  - in  = uo  is det.
:- mode uo  - in  = in  is det.
:- mode in  - uo  = in  is det.
:- func minus(int, int) = int.
:- func (int::in) * (int::in) = (int::uo) is det.
:- func times(int, int) = int.

    % div and mod round towards minus infinity; //, / and rem round towards
    % zero. A zero divisor throws a domain_error, except in the unchecked
    % versions.
:- func div(int::in, int::in) = (int::uo) is det.
:- func (int::in) // (int::in) = (int::uo) is det.
:- func (int::in) / (int::in) = (int::uo) is det.
:- func unchecked_quotient(int::in, int::in) = (int::uo) is det.
:- func (int::in) mod (int::in) = (int::uo) is det.
:- func (int::in) rem (int::in) = (int::uo) is det.
:- func unchecked_rem(int::in, int::in) = (int::uo) is det.

    % Parity.
:- pred even(int::in) is semidet.
:- pred odd(int::in) is semidet.

    % X to the power N. Throws a domain_error if N is negative.
:- func pow(int, int) = int.
:- pred pow(int::in, int::in, int::out) is det.

    % The base 2 logarithm, rounded up. Throws a domain_error unless X is
    % positive.
:- func log2(int) = int.
:- pred log2(int::in, int::out) is det.

    % Shifts, which throw a domain_error unless the distance is at least 0 and
    % less than the width.
:- func (int::in) << (int::in) = (int::uo) is det.
:- func unchecked_left_shift(int::in, int::in) = (int::uo) is det.
:- func (int::in) >> (int::in) = (int::uo) is det.
:- func unchecked_right_shift(int::in, int::in) = (int::uo) is det.

    % Bitwise operations.
:- func \ (int::in) = (int::uo) is det.
:- func (int::in) /\ (int::in) = (int::uo) is det.
:- func (int::in) \/ (int::in) = (int::uo) is det.
:- func xor(int, int) = int.
:- mode xor(in, in) = uo is det.
:- mode xor(in, uo) = in is det.
:- mode xor(uo, in) = in is det.

    % The limits of the type.
:- func max_int = int.
:- pred max_int(int::out) is det.
:- func min_int = int.
:- pred min_int(int::out) is det.
:- func bits_per_int = int.
:- pred bits_per_int(int::out) is det.

    % Fold over Low .. High in ascending order, with up to three accumulators.
:- func fold_up(func(int, T) = T, int, int, T) = T.
:- pred fold_up(pred(int, T, T), int, int, T, T).
:- mode fold_up(pred(in, in, out) is det, in, in, in, out) is det.
:- mode fold_up(pred(in, mdi, muo) is det, in, in, mdi, muo) is det.
:- mode fold_up(pred(in, di, uo) is det, in, in, di, uo) is det.
:- mode fold_up(pred(in, array_di, array_uo) is det, in, in,
    array_di, array_uo) is det.
:- mode fold_up(pred(in, in, out) is semidet, in, in, in, out)
    is semidet.
:- mode fold_up(pred(in, mdi, muo) is semidet, in, in, mdi, muo)
    is semidet.
:- mode fold_up(pred(in, di, uo) is semidet, in, in, di, uo)
    is semidet.
:- mode fold_up(pred(in, in, out) is nondet, in, in, in, out)
    is nondet.
:- mode fold_up(pred(in, mdi, muo) is nondet, in, in, mdi, muo)
    is nondet.
:- mode fold_up(pred(in, di, uo) is cc_multi, in, in, di, uo)
    is cc_multi.
:- mode fold_up(pred(in, in, out) is cc_multi, in, in, in, out)
    is cc_multi.
:- pred fold_up2(pred(int, T, T, U, U), int, int, T, T, U, U).
:- mode fold_up2(pred(in, in, out, in, out) is det, in, in, in, out,
    in, out) is det.
:- mode fold_up2(pred(in, in, out, mdi, muo) is det, in, in, in, out,
    mdi, muo) is det.
:- mode fold_up2(pred(in, in, out, di, uo) is det, in, in, in, out,
    di, uo) is det.
:- mode fold_up2(pred(in, di, uo, di, uo) is det, in, in, di, uo,
    di, uo) is det.
:- mode fold_up2(pred(in, in, out, array_di, array_uo) is det, in, in,
    in, out, array_di, array_uo) is det.
:- mode fold_up2(pred(in, in, out, in, out) is semidet, in, in,
    in, out, in, out) is semidet.
:- mode fold_up2(pred(in, in, out, mdi, muo) is semidet, in, in,
    in, out, mdi, muo) is semidet.
:- mode fold_up2(pred(in, in, out, di, uo) is semidet, in, in,
    in, out, di, uo) is semidet.
:- mode fold_up2(pred(in, in, out, in, out) is nondet, in, in,
    in, out, in, out) is nondet.
:- mode fold_up2(pred(in, in, out, mdi, muo) is nondet, in, in,
    in, out, mdi, muo) is nondet.
:- pred fold_up3(pred(int, T, T, U, U, V, V), int, int, T, T, U, U, V, V).
:- mode fold_up3(pred(in, in, out, in, out, in, out) is det,
    in, in, in, out, in, out, in, out) is det.
:- mode fold_up3(pred(in, in, out, in, out, mdi, muo) is det,
    in, in, in, out, in, out, mdi, muo) is det.
:- mode fold_up3(pred(in, in, out, in, out, di, uo) is det,
    in, in, in, out, in, out, di, uo) is det.
:- mode fold_up3(pred(in, in, out, di, uo, di, uo) is det,
    in, in, in, out, di, uo, di, uo) is det.
:- mode fold_up3(pred(in, in, out, in, out, array_di, array_uo) is det,
    in, in, in, out, in, out, array_di, array_uo) is det.
:- mode fold_up3(pred(in, in, out, in, out, in, out) is semidet,
    in, in, in, out, in, out, in, out) is semidet.
:- mode fold_up3(pred(in, in, out, in, out, mdi, muo) is semidet,
    in, in, in, out, in, out, mdi, muo) is semidet.
:- mode fold_up3(pred(in, in, out, in, out, di, uo) is semidet,
    in, in, in, out, in, out, di, uo) is semidet.
:- mode fold_up3(pred(in, in, out, in, out, in, out) is nondet,
    in, in, in, out, in, out, in, out) is nondet.
:- mode fold_up3(pred(in, in, out, in, out, mdi, muo) is nondet,
    in, in, in, out, in, out, mdi, muo) is nondet.

    % Likewise in descending order.
:- func fold_down(func(int, T) = T, int, int, T) = T.
:- pred fold_down(pred(int, T, T), int, int, T, T).
:- mode fold_down(pred(in, in, out) is det, in, in, in, out) is det.
:- mode fold_down(pred(in, mdi, muo) is det, in, in, mdi, muo) is det.
:- mode fold_down(pred(in, di, uo) is det, in, in, di, uo) is det.
:- mode fold_down(pred(in, array_di, array_uo) is det, in, in,
    array_di, array_uo) is det.
:- mode fold_down(pred(in, in, out) is semidet, in, in, in, out)
    is semidet.
:- mode fold_down(pred(in, mdi, muo) is semidet, in, in, mdi, muo)
    is semidet.
:- mode fold_down(pred(in, di, uo) is semidet, in, in, di, uo)
    is semidet.
:- mode fold_down(pred(in, in, out) is nondet, in, in, in, out)
    is nondet.
:- mode fold_down(pred(in, mdi, muo) is nondet, in, in, mdi, muo)
    is nondet.
:- mode fold_down(pred(in, in, out) is cc_multi, in, in, in, out)
    is cc_multi.
:- mode fold_down(pred(in, di, uo) is cc_multi, in, in, di, uo)
    is cc_multi.
:- pred fold_down2(pred(int, T, T, U, U), int, int, T, T, U, U).
:- mode fold_down2(pred(in, in, out, in, out) is det, in, in, in, out,
    in, out) is det.
:- mode fold_down2(pred(in, in, out, mdi, muo) is det, in, in, in, out,
    mdi, muo) is det.
:- mode fold_down2(pred(in, in, out, di, uo) is det, in, in, in, out,
    di, uo) is det.
:- mode fold_down2(pred(in, di, uo, di, uo) is det, in, in, di, uo,
    di, uo) is det.
:- mode fold_down2(pred(in, in, out, array_di, array_uo) is det, in, in,
    in, out, array_di, array_uo) is det.
:- mode fold_down2(pred(in, in, out, in, out) is semidet, in, in,
    in, out, in, out) is semidet.
:- mode fold_down2(pred(in, in, out, di, uo) is semidet, in, in,
    in, out, di, uo) is semidet.
:- mode fold_down2(pred(in, in, out, in, out) is nondet, in, in,
    in, out, in, out) is nondet.
:- mode fold_down2(pred(in, in, out, mdi, muo) is nondet, in, in,
    in, out, mdi, muo) is nondet.
:- pred fold_down3(pred(int, T, T, U, U, V, V), int, int, T, T, U, U, V, V).
:- mode fold_down3(pred(in, in, out, in, out, in, out) is det,
    in, in, in, out, in, out, in, out) is det.
:- mode fold_down3(pred(in, in, out, in, out, mdi, muo) is det,
    in, in, in, out, in, out, mdi, muo) is det.
:- mode fold_down3(pred(in, in, out, in, out, di, uo) is det,
    in, in, in, out, in, out, di, uo) is det.
:- mode fold_down3(pred(in, in, out, di, uo, di, uo) is det,
    in, in, in, out, di, uo, di, uo) is det.
:- mode fold_down3(pred(in, in, out, in, out, array_di, array_uo) is det,
    in, in, in, out, in, out, array_di, array_uo) is det.
:- mode fold_down3(pred(in, in, out, in, out, in, out) is semidet,
    in, in, in, out, in, out, in, out) is semidet.
:- mode fold_down3(pred(in, in, out, in, out, mdi, muo) is semidet,
    in, in, in, out, in, out, mdi, muo) is semidet.
:- mode fold_down3(pred(in, in, out, in, out, di, uo) is semidet,
    in, in, in, out, in, out, di, uo) is semidet.
:- mode fold_down3(pred(in, in, out, in, out, in, out) is nondet,
    in, in, in, out, in, out, in, out) is nondet.
:- mode fold_down3(pred(in, in, out, in, out, mdi, muo) is nondet,
    in, in, in, out, in, out, mdi, muo) is nondet.

    % Each of Low .. High in turn.
:- pred nondet_int_in_range(int::in, int::in, int::out) is nondet.

    % Whether all of Low .. High pass the test.
:- pred all_true_in_range(pred(int)::in(pred(in) is semidet),
    int::in, int::in) is semidet.

    % A hash code.
:- func hash(int) = int.
:- pred hash(int::in, int::out) is det.

    % The form that the pretty printer shows.
:- func int_to_doc(int) = pretty_printer.doc.

:- pragma later_additions.

    % Arithmetic with bits_per_int as the second operand.
:- func floor_to_multiple_of_bits_per_int(int) = int.
:- func quot_bits_per_int(int) = int.
:- func times_bits_per_int(int) = int.
:- func rem_bits_per_int(int) = int.

    % clamp(Min, Max, N) is the number in that range nearest to N. An empty range throws.
:- func clamp(int, int, int) = int.

    % The shifts, by an unsigned distance.
:- func '<<u'(int::in, uint::in) = (int::uo) is det.
:- func '>>u'(int::in, uint::in) = (int::uo) is det.
:- func unchecked_left_ushift(int::in, uint::in) = (int::uo) is det.
:- func unchecked_right_ushift(int::in, uint::in) = (int::uo) is det.

    % bits_per_int, unsigned.
:- func ubits_per_int = uint.
:- pred ubits_per_int(uint::out) is det.

    % An int is numbered by its bits.
:- instance uenum(int).

:- implementation.

:- import_module exception.
:- import_module require.
:- use_module private_bits.
:- use_module string.
:- use_module uint.

:- instance enum(int) where [
    to_int(N) = N,
    from_int(N) = N
].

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
X // Y = unchecked_quotient(X, divisor(Y, "int.'//'")).
X rem Y = unchecked_rem(X, divisor(Y, "int.rem")).
X div Y = floor_quotient(X, divisor(Y, "int.div")).
X mod Y = floor_modulus(X, divisor(Y, "int.mod")).

:- func floor_quotient(int::in, int::in) = (int::uo) is det.
:- pragma foreign_proc("Java",
    floor_quotient(X::in, Y::in) = (Z::uo),
    [promise_pure, will_not_call_mercury, thread_safe, int_as_long],
    "Z = java.lang.Math.floorDiv(X, Y);").

:- func floor_modulus(int::in, int::in) = (int::uo) is det.
:- pragma foreign_proc("Java",
    floor_modulus(X::in, Y::in) = (Z::uo),
    [promise_pure, will_not_call_mercury, thread_safe, int_as_long],
    "Z = java.lang.Math.floorMod(X, Y);").

:- func divisor(int, string) = int.
divisor(Y, Caller) =
    ( if Y = 0 then private_bits.division_by_zero(Caller) else Y ).

even(X) :- X /\ 1 = 0.
odd(X) :- X /\ 1 = 1.

X << N = unchecked_left_shift(X, private_bits.bit_index(N, 64, "int.(<<)")).
X >> N = unchecked_right_shift(X, private_bits.bit_index(N, 64, "int.(>>)")).

abs(X) =
    ( if X = min_int then
        func_error("int.abs: abs(min_int) would overflow")
    else
        unchecked_abs(X)
    ).
unchecked_abs(X) = ( if X < 0 then -X else X ).
nabs(X) = -unchecked_abs(X).

abs(N, abs(N)).
max(NA, NB, max(NA, NB)).
min(NA, NB, min(NA, NB)).
pow(NA, NB, pow(NA, NB)).
log2(N, log2(N)).
hash(N, hash(N)).

pow(X, N) =
    ( if N < 0 then
        throw(domain_error("int.pow: negative exponent"))
    else
        times_power(1, X, N)
    ).

:- func times_power(int, int, int) = int.
times_power(Factor, X, N) =
    ( if N = 0 then
        Factor
    else
        times_power(( if odd(N) then Factor * X else Factor ), X * X, unchecked_right_shift(N, 1))
    ).

log2(X) =
    ( if X > 0 then
        64 - private_bits.leading_zeros(X - 1, 64)
    else
        throw(domain_error("int.log2: negative or zero input"))
    ).

max_int = 9223372036854775807.
min_int = \ max_int.
bits_per_int = 64.
max_int(max_int).
min_int(min_int).
bits_per_int(bits_per_int).

fold_up(F, Low, High, Acc) =
    ( if Low > High then Acc else fold_up(F, Low + 1, High, F(Low, Acc)) ).

fold_down(F, Low, High, Acc) =
    ( if Low > High then Acc else fold_down(F, Low, High - 1, F(High, Acc)) ).

fold_up(P, Low, High, !A) :-
    ( if Low > High then
        true
    else
        P(Low, !A),
        fold_up(P, Low + 1, High, !A)
    ).

fold_down(P, Low, High, !A) :-
    ( if Low > High then
        true
    else
        P(High, !A),
        fold_down(P, Low, High - 1, !A)
    ).

fold_up2(P, Low, High, !A1, !A2) :-
    ( if Low > High then
        true
    else
        P(Low, !A1, !A2),
        fold_up2(P, Low + 1, High, !A1, !A2)
    ).

fold_down2(P, Low, High, !A1, !A2) :-
    ( if Low > High then
        true
    else
        P(High, !A1, !A2),
        fold_down2(P, Low, High - 1, !A1, !A2)
    ).

fold_up3(P, Low, High, !A1, !A2, !A3) :-
    ( if Low > High then
        true
    else
        P(Low, !A1, !A2, !A3),
        fold_up3(P, Low + 1, High, !A1, !A2, !A3)
    ).

fold_down3(P, Low, High, !A1, !A2, !A3) :-
    ( if Low > High then
        true
    else
        P(High, !A1, !A2, !A3),
        fold_down3(P, Low, High - 1, !A1, !A2, !A3)
    ).

:- pragma inline(nondet_int_in_range/3).

nondet_int_in_range(Low, High, N) :- Low =< High, counting_up(Low, High, N).

    % A loop with one test, which High = max_int cannot make endless.
:- pred counting_up(int::in, int::in, int::out) is multi.

counting_up(Low, High, N) :- ( N = Low ; Low < High, counting_up(Low + 1, High, N) ).

all_true_in_range(Test, Low, High) :-
    ( if Low > High then true else Test(Low), all_true_in_range(Test, Low + 1, High) ).

    % Multiplying by 2^64 / phi spreads nearby numbers; the fold brings the
    % well-mixed high bits down.
hash(N) = xor(Spread, unchecked_right_shift(Spread, 32)) /\ max_int :-
    Spread = N * -7046029254386353131.

int_to_doc(X) = str(string.int_to_string(X)).

floor_to_multiple_of_bits_per_int(X) = X /\ -bits_per_int.
quot_bits_per_int(X) = unchecked_quotient(X, bits_per_int).
times_bits_per_int(X) = X * bits_per_int.
rem_bits_per_int(X) = unchecked_rem(X, bits_per_int).

clamp(Min, Max, N) =
    ( if Min =< Max then max(Min, min(N, Max)) else unexpected($pred, "Max < Min") ).

'<<u'(X, N) = X << uint.cast_to_int(N).
'>>u'(X, N) = X >> uint.cast_to_int(N).
unchecked_left_ushift(X, N) = unchecked_left_shift(X, uint.cast_to_int(N)).
unchecked_right_ushift(X, N) = unchecked_right_shift(X, uint.cast_to_int(N)).

ubits_per_int = 64u.
ubits_per_int(ubits_per_int).

:- instance uenum(int) where [
    to_uint(N) = uint.cast_from_int(N),
    from_uint(N, uint.cast_to_int(N))
].
