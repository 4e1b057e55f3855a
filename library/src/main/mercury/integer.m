% Integers of any size, held as java.math.BigInteger. The operators behave as
% those of int do, without overflow.
:- module integer.
:- interface.

    % The type, and some constants.
:- type integer.
:- func negative_one = integer.
:- func zero = integer.
:- func one = integer.
:- func two = integer.
:- func eight = integer.
:- func ten = integer.
:- func sixteen = integer.

    % Comparisons.
:- pred '<'(integer::in, integer::in) is semidet.
:- pred '>'(integer::in, integer::in) is semidet.
:- pred '=<'(integer::in, integer::in) is semidet.
:- pred '>='(integer::in, integer::in) is semidet.
:- pred is_zero(integer::in) is semidet.

    % Arithmetic. A negative exponent throws a domain_error.
:- func abs(integer) = integer.
:- func '+'(integer) = integer.
:- func integer + integer = integer.
:- func '-'(integer) = integer.
:- func integer - integer = integer.
:- func integer * integer = integer.
:- func pow(integer, integer) = integer.

    % div and mod round towards minus infinity, the others towards zero. A zero
    % divisor throws a domain_error.
:- func integer div integer = integer.
:- func integer // integer = integer.
:- func integer mod integer = integer.
:- func integer rem integer = integer.
:- pred divide_with_rem(integer::in, integer::in,
    integer::out, integer::out) is det.

    % Bitwise operations, as if on infinite two's complement.
:- func integer << int = integer.
:- func integer >> int = integer.
:- func \ integer = integer.
:- func integer /\ integer = integer.
:- func integer \/ integer = integer.
:- func integer `xor` integer = integer.

    % To the other number types. A predicate fails, and a det_ function throws,
    % when the number does not fit.
:- pred to_int(integer::in, int::out) is semidet.
:- pred to_int8(integer::in, int8::out) is semidet.
:- pred to_int16(integer::in, int16::out) is semidet.
:- pred to_int32(integer::in, int32::out) is semidet.
:- pred to_int64(integer::in, int64::out) is semidet.
:- pred to_uint(integer::in, uint::out) is semidet.
:- pred to_uint8(integer::in, uint8::out) is semidet.
:- pred to_uint16(integer::in, uint16::out) is semidet.
:- pred to_uint32(integer::in, uint32::out) is semidet.
:- pred to_uint64(integer::in, uint64::out) is semidet.
:- func det_to_int(integer) = int.
:- func det_to_uint(integer) = uint.
:- func det_to_int8(integer) = int8.
:- func det_to_uint8(integer) = uint8.
:- func det_to_int16(integer) = int16.
:- func det_to_uint16(integer) = uint16.
:- func det_to_int32(integer) = int32.
:- func det_to_uint32(integer) = uint32.
:- func det_to_int64(integer) = int64.
:- func det_to_uint64(integer) = uint64.
:- func float(integer) = float.

    % From the other integer types.
:- func integer(int) = integer.
:- func from_int8(int8) = integer.
:- func from_int16(int16) = integer.
:- func from_int32(int32) = integer.
:- func from_int64(int64) = integer.
:- func from_uint(uint) = integer.
:- func from_uint8(uint8) = integer.
:- func from_uint16(uint16) = integer.
:- func from_uint32(uint32) = integer.
:- func from_uint64(uint64) = integer.

    % Digits with an optional sign, in decimal or in a base from 2 to 36.
:- func to_string(integer) = string.
:- func to_base_string(integer, int) = string.
:- pred from_string(string::in, integer::out) is semidet.
:- func det_from_string(string) = integer.
:- pred from_base_string(int::in, string::in, integer::out) is semidet.
:- func det_from_base_string(int, string) = integer.

:- pragma later_additions.

    % from_base_string, ignoring underscores among the digits.
:- pred from_base_string_underscore(int::in, string::in, integer::out) is semidet.

:- implementation.

:- import_module exception.
:- import_module require.
:- use_module int.
:- use_module int16.
:- use_module int32.
:- use_module int64.
:- use_module int8.
:- use_module private_bits.
:- use_module string.
:- use_module uint.
:- use_module uint16.
:- use_module uint32.
:- use_module uint64.
:- use_module uint8.

:- pragma foreign_type("Java", integer, "java.math.BigInteger").

:- pragma foreign_proc("Java",
    integer(N::in) = (X::out),
    [promise_pure, will_not_call_mercury, thread_safe, int_as_long],
    "X = java.math.BigInteger.valueOf(N);").

negative_one = integer(-1).
zero = integer(0).
one = integer(1).
two = integer(2).
eight = integer(8).
ten = integer(10).
sixteen = integer(16).

X < Y :- order(X, Y) @< 0.
X > Y :- order(X, Y) @> 0.
X =< Y :- not X > Y.
X >= Y :- not X < Y.
is_zero(X) :- sign(X) = 0.

:- func order(integer::in, integer::in) = (int::out) is det.
:- pragma foreign_proc("Java",
    order(X::in, Y::in) = (Order::out),
    [promise_pure, will_not_call_mercury, thread_safe, int_as_long],
    "Order = X.compareTo(Y);").

:- func sign(integer::in) = (int::out) is det.
:- pragma foreign_proc("Java",
    sign(X::in) = (Sign::out),
    [promise_pure, will_not_call_mercury, thread_safe, int_as_long],
    "Sign = X.signum();").

:- func bit_length(integer::in) = (int::out) is det.
:- pragma foreign_proc("Java",
    bit_length(X::in) = (Length::out),
    [promise_pure, will_not_call_mercury, thread_safe, int_as_long],
    "Length = X.bitLength();").

:- func low_bits(integer::in) = (int::out) is det.
:- pragma foreign_proc("Java",
    low_bits(X::in) = (N::out),
    [promise_pure, will_not_call_mercury, thread_safe, int_as_long],
    "N = X.longValue();").

%-----------------------------------------------------------------------------%
% Arithmetic

+X = X.

:- pragma foreign_proc("Java",
    abs(X::in) = (Y::out),
    [promise_pure, will_not_call_mercury, thread_safe, int_as_long],
    "Y = X.abs();").

:- pragma foreign_proc("Java",
    -(X::in) = (Y::out),
    [promise_pure, will_not_call_mercury, thread_safe, int_as_long],
    "Y = X.negate();").

:- pragma foreign_proc("Java",
    \(X::in) = (Y::out),
    [promise_pure, will_not_call_mercury, thread_safe, int_as_long],
    "Y = X.not();").

:- pragma foreign_proc("Java",
    (X::in) + (Y::in) = (Z::out),
    [promise_pure, will_not_call_mercury, thread_safe, int_as_long],
    "Z = X.add(Y);").

:- pragma foreign_proc("Java",
    (X::in) - (Y::in) = (Z::out),
    [promise_pure, will_not_call_mercury, thread_safe, int_as_long],
    "Z = X.subtract(Y);").

:- pragma foreign_proc("Java",
    (X::in) * (Y::in) = (Z::out),
    [promise_pure, will_not_call_mercury, thread_safe, int_as_long],
    "Z = X.multiply(Y);").

:- pragma foreign_proc("Java",
    (X::in) /\ (Y::in) = (Z::out),
    [promise_pure, will_not_call_mercury, thread_safe, int_as_long],
    "Z = X.and(Y);").

:- pragma foreign_proc("Java",
    (X::in) \/ (Y::in) = (Z::out),
    [promise_pure, will_not_call_mercury, thread_safe, int_as_long],
    "Z = X.or(Y);").

:- pragma foreign_proc("Java",
    xor(X::in, Y::in) = (Z::out),
    [promise_pure, will_not_call_mercury, thread_safe, int_as_long],
    "Z = X.xor(Y);").

:- pragma foreign_proc("Java",
    (X::in) << (N::in) = (Y::out),
    [promise_pure, will_not_call_mercury, thread_safe, int_as_long],
    "Y = X.shiftLeft(java.lang.Math.toIntExact(N));").

:- pragma foreign_proc("Java",
    (X::in) >> (N::in) = (Y::out),
    [promise_pure, will_not_call_mercury, thread_safe, int_as_long],
    "Y = X.shiftRight(java.lang.Math.toIntExact(N));").

:- func quotient(integer::in, integer::in) = (integer::out) is det.
:- pragma foreign_proc("Java",
    quotient(X::in, Y::in) = (Z::out),
    [promise_pure, will_not_call_mercury, thread_safe, int_as_long],
    "Z = X.divide(Y);").

:- func remainder(integer::in, integer::in) = (integer::out) is det.
:- pragma foreign_proc("Java",
    remainder(X::in, Y::in) = (Z::out),
    [promise_pure, will_not_call_mercury, thread_safe, int_as_long],
    "Z = X.remainder(Y);").

:- pred both(integer::in, integer::in, integer::out, integer::out) is det.
:- pragma foreign_proc("Java",
    both(X::in, Y::in, Quotient::out, Remainder::out),
    [promise_pure, will_not_call_mercury, thread_safe, int_as_long],
"
    var both = X.divideAndRemainder(Y);
    Quotient = both[0];
    Remainder = both[1];
").

:- func divisor(integer) = integer.

divisor(Y) = ( if is_zero(Y) then private_bits.division_by_zero("integer") else Y ).

X // Y = quotient(X, divisor(Y)).
X rem Y = remainder(X, divisor(Y)).
divide_with_rem(X, Y, Quotient, Remainder) :- both(X, divisor(Y), Quotient, Remainder).

X div Y = ( if opposed(Remainder, Y) then Quotient - one else Quotient ) :-
    divide_with_rem(X, Y, Quotient, Remainder).
X mod Y = ( if opposed(Remainder, Y) then Remainder + Y else Remainder ) :- Remainder = X rem Y.

:- pred opposed(integer::in, integer::in) is semidet.

opposed(X, Y) :- int.times(sign(X), sign(Y)) = -1.

pow(X, N) =
    ( if N < zero then throw(domain_error("integer.pow: negative exponent"))
    else if abs(X) =< one, N > two then power(X, det_to_int(two - N mod two))
    else power(X, det_to_int(N))
    ).

:- func power(integer::in, int::in) = (integer::out) is det.
:- pragma foreign_proc("Java",
    power(X::in, N::in) = (Y::out),
    [promise_pure, will_not_call_mercury, thread_safe, int_as_long],
    "Y = X.pow(java.lang.Math.toIntExact(N));").

%-----------------------------------------------------------------------------%
% Conversions

:- pragma foreign_proc("Java",
    float(X::in) = (Y::out),
    [promise_pure, will_not_call_mercury, thread_safe, int_as_long],
    "Y = X.doubleValue();").

to_int(X, low_bits(X)) :- bit_length(X) @< 64.
to_int8(X, int8.cast_from_int(low_bits(X))) :- bit_length(X) @< 8.
to_int16(X, int16.cast_from_int(low_bits(X))) :- bit_length(X) @< 16.
to_int32(X, int32.cast_from_int(low_bits(X))) :- bit_length(X) @< 32.
to_int64(X, int64.cast_from_int(low_bits(X))) :- bit_length(X) @< 64.
to_uint(X, uint.cast_from_int(low_bits(X))) :- X >= zero, bit_length(X) @=< 64.
to_uint8(X, uint8.cast_from_int(low_bits(X))) :- X >= zero, bit_length(X) @=< 8.
to_uint16(X, uint16.cast_from_int(low_bits(X))) :- X >= zero, bit_length(X) @=< 16.
to_uint32(X, uint32.cast_from_int(low_bits(X))) :- X >= zero, bit_length(X) @=< 32.
to_uint64(X, uint64.cast_from_int(low_bits(X))) :- X >= zero, bit_length(X) @=< 64.

det_to_int(X) = ( if integer.to_int(X, N) then N else func_error($pred, "conversion failed") ).
det_to_int8(X) = ( if integer.to_int8(X, N) then N else func_error($pred, "conversion failed") ).
det_to_int16(X) = ( if integer.to_int16(X, N) then N else func_error($pred, "conversion failed") ).
det_to_int32(X) = ( if integer.to_int32(X, N) then N else func_error($pred, "conversion failed") ).
det_to_int64(X) = ( if integer.to_int64(X, N) then N else func_error($pred, "conversion failed") ).
det_to_uint(X) = ( if integer.to_uint(X, N) then N else func_error($pred, "conversion failed") ).
det_to_uint8(X) = ( if integer.to_uint8(X, N) then N else func_error($pred, "conversion failed") ).
det_to_uint16(X) =
    ( if integer.to_uint16(X, N) then N else func_error($pred, "conversion failed") ).
det_to_uint32(X) =
    ( if integer.to_uint32(X, N) then N else func_error($pred, "conversion failed") ).
det_to_uint64(X) =
    ( if integer.to_uint64(X, N) then N else func_error($pred, "conversion failed") ).

from_int8(N) = integer(int8.cast_to_int(N)).
from_int16(N) = integer(int16.cast_to_int(N)).
from_int32(N) = integer(int32.cast_to_int(N)).
from_int64(N) = integer(int64.cast_to_int(N)).
from_uint8(N) = integer(uint8.cast_to_int(N)).
from_uint16(N) = integer(uint16.cast_to_int(N)).
from_uint32(N) = integer(uint32.cast_to_int(N)).
from_uint(N) = from_uint64(uint64.cast_from_uint(N)).
from_uint64(N) = integer(uint64.cast_to_int(N)) /\ ((one << 64) - one).

:- func checked_base(int) = int.

checked_base(Base) =
    ( if Base @>= 2, Base @=< 36 then Base else func_error("integer", "invalid base") ).

to_string(X) = digits(X, 10).
to_base_string(X, Base) = string.to_upper(digits(X, checked_base(Base))).

:- func digits(integer::in, int::in) = (string::out) is det.
:- pragma foreign_proc("Java",
    digits(X::in, Base::in) = (Text::out),
    [promise_pure, will_not_call_mercury, thread_safe, int_as_long],
    "Text = X.toString((int) Base);").

from_string(Text, X) :- parse(10, Text, X).
from_base_string(Base, Text, X) :- parse(checked_base(Base), Text, X).
det_from_string(Text) = det_from_base_string(10, Text).
det_from_base_string(Base, Text) =
    ( if from_base_string(Base, Text, X) then X else func_error($pred, "conversion failed") ).

:- pred parse(int::in, string::in, integer::out) is semidet.
:- pragma foreign_proc("Java",
    parse(Base::in, Text::in, X::out),
    [promise_pure, will_not_call_mercury, thread_safe, int_as_long],
"
    SUCCESS_INDICATOR = dev.cinnabar.library.internal.jdk.Texts.isNumeral(Text, Base, true);
    X = SUCCESS_INDICATOR ? new java.math.BigInteger(Text, (int) Base) : null;
").

from_base_string_underscore(Base, Text, X) :-
    from_base_string(Base, string.replace_all(Text, "_", ""), X).
