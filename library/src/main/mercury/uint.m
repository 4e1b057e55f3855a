% Unsigned integers of 64 bits, the width of a machine word.
:- module uint.
:- interface.

:- import_module pretty_printer.
:- use_module enum.

    % Conversions. Where the number does not fit, a predicate fails, a det_
    % function throws and a cast keeps the low bits.
:- pred from_int(int::in, uint::out) is semidet.
:- func det_from_int(int) = uint.
:- func cast_from_int(int) = uint.
:- func cast_to_int(uint) = int.

    % Comparisons, and the larger and the smaller of two.
:- pred (uint::in) < (uint::in) is semidet.
:- pred (uint::in) > (uint::in) is semidet.
:- pred (uint::in) =< (uint::in) is semidet.
:- pred (uint::in) >= (uint::in) is semidet.
:- func max(uint, uint) = uint.
:- func min(uint, uint) = uint.

    % Arithmetic, which wraps on overflow.
:- func uint + uint = uint.
:- mode in   + in  = uo is det.
:- mode uo   + in  = in is det.
:- mode in   + uo  = in is det.
:- func plus(uint, uint) = uint.
:- func uint - uint = uint.
:- mode in   - in   = uo is det.
:- mode uo   - in   = in is det.
:- mode in   - uo   = in is det.
:- func minus(uint, uint) = uint.
:- func (uint::in) * (uint::in) = (uint::uo) is det.
:- func times(uint, uint) = uint.

    % Division, rounding down. A zero divisor throws a domain_error, except in
    % the unchecked versions.
:- func (uint::in) div (uint::in) = (uint::uo) is det.
:- func (uint::in) // (uint::in) = (uint::uo) is det.
:- func (uint::in) / (uint::in) = (uint::uo) is det.
:- func unchecked_quotient(uint::in, uint::in) = (uint::uo) is det.
:- func (uint::in) mod (uint::in) = (uint::uo) is det.
:- func (uint::in) rem (uint::in) = (uint::uo) is det.
:- func unchecked_rem(uint::in, uint::in) = (uint::uo) is det.

    % Parity.
:- pred even(uint::in) is semidet.
:- pred odd(uint::in) is semidet.

    % Shifts, which throw a domain_error unless the distance is at least 0 and
    % less than the width.
:- func (uint::in) << (int::in) = (uint::uo) is det.
:- func (uint::in) >> (int::in) = (uint::uo) is det.
:- func unchecked_left_shift(uint::in, int::in) = (uint::uo) is det.
:- func unchecked_right_shift(uint::in, int::in) = (uint::uo) is det.

    % Bitwise operations.
:- func (uint::in) /\ (uint::in) = (uint::uo) is det.
:- func (uint::in) \/ (uint::in) = (uint::uo) is det.
:- func xor(uint, uint) = uint.
:- mode xor(in, in) = uo is det.
:- mode xor(in, uo) = in is det.
:- mode xor(uo, in) = in is det.
:- func \ (uint::in) = (uint::uo) is det.

    % A hash that is never negative.
:- func hash(uint) = int.
:- pred hash(uint::in, int::out) is det.

    % The limits of the type.
:- func max_uint = uint.
:- func bits_per_uint = int.

    % The form that the pretty printer shows.
:- func uint_to_doc(uint) = pretty_printer.doc.

:- pragma later_additions.

    % clamp(Min, Max, N) is the number in that range nearest to N. An empty range throws.
:- func clamp(uint, uint, uint) = uint.

    % The shifts, by an unsigned distance.
:- func '<<u'(uint::in, uint::in) = (uint::uo) is det.
:- func '>>u'(uint::in, uint::in) = (uint::uo) is det.
:- func unchecked_left_ushift(uint::in, uint::in) = (uint::uo) is det.
:- func unchecked_right_ushift(uint::in, uint::in) = (uint::uo) is det.

    % bits_per_uint, unsigned.
:- func ubits_per_uint = uint.

:- instance enum.uenum(uint).

:- implementation.

:- import_module require.
:- use_module int.
:- use_module private_bits.
:- use_module string.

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
det_from_int(N) = ( if from_int(N, X) then X else func_error($pred, "cannot convert int to uint") ).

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
X // Y = unchecked_quotient(X, divisor(Y, "uint.'//'")).
X rem Y = unchecked_rem(X, divisor(Y, "uint.rem")).

:- func divisor(uint, string) = uint.

divisor(Y, Caller) = ( if Y = 0u then private_bits.division_by_zero(Caller) else Y ).

even(X) :- X /\ 1u = 0u.
odd(X) :- X /\ 1u = 1u.

X << N = unchecked_left_shift(X, private_bits.bit_index(N, 64, "uint.(<<)")).
X >> N = unchecked_right_shift(X, private_bits.bit_index(N, 64, "uint.(>>)")).

max_uint = \ 0u.

uint_to_doc(X) = str(string.uint_to_string(X)).

bits_per_uint = 64.

hash(X) = int.hash(cast_to_int(X)).
hash(X, hash(X)).

clamp(Min, Max, N) =
    ( if Min =< Max then max(Min, min(N, Max)) else unexpected($pred, "Max < Min") ).

'<<u'(X, N) = X << cast_to_int(N).
'>>u'(X, N) = X >> cast_to_int(N).
unchecked_left_ushift(X, N) = unchecked_left_shift(X, cast_to_int(N)).
unchecked_right_ushift(X, N) = unchecked_right_shift(X, cast_to_int(N)).

ubits_per_uint = 64u.

:- instance enum.uenum(uint) where [
    to_uint(N) = N,
    from_uint(N, N)
].
