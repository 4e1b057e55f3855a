% IEEE 754 numbers of 64 bits.
:- module float.
:- interface.

:- import_module pretty_printer.

    % Arithmetic. / throws a domain_error for a zero divisor;
    % unchecked_quotient does not.
:- func (float::in) + (float::in) = (float::uo) is det.
:- func (float::in) - (float::in) = (float::uo) is det.
:- func (float::in) * (float::in) = (float::uo) is det.
:- func (float::in) / (float::in) = (float::uo) is det.
:- func unchecked_quotient(float::in, float::in) = (float::uo) is det.
:- func + (float::in) = (float::uo) is det.
:- func - (float::in) = (float::uo) is det.

    % Comparisons.
:- pred (float::in) < (float::in) is semidet.
:- pred (float::in) =< (float::in) is semidet.
:- pred (float::in) >= (float::in) is semidet.
:- pred (float::in) > (float::in) is semidet.

    % The nearest float to an integer.
:- func float(int) = float.
:- func from_int8(int8) = float.
:- func from_int16(int16) = float.
:- func cast_from_int32(int32) = float.
:- func cast_from_int64(int64) = float.
:- func from_uint8(uint8) =  float.
:- func from_uint16(uint16) = float.
:- func cast_from_uint32(uint32) = float.
:- func cast_from_uint64(uint64) = float.

    % Round up, down, to the nearest (halves go up), or towards zero.
:- func ceiling_to_int(float) = int.
:- func floor_to_int(float) = int.
:- func round_to_int(float) = int.
:- func truncate_to_int(float) = int.

    % The magnitude, and the larger and smaller of two.
:- func abs(float) = float.
:- func max(float, float) = float.
:- func min(float, float) = float.

    % An integer power. Zero to a negative power throws a domain_error.
:- func pow(float, int) = float.

    % A hash code that is never negative.
:- func hash(float) = int.
:- pred hash(float::in, int::out) is det.

    % Classification.
:- pred is_infinite(float::in) is semidet.
:- pred is_inf(float::in) is semidet.
:- pred is_nan(float::in) is semidet.
:- pred is_nan_or_infinite(float::in) is semidet.
:- pred is_nan_or_inf(float::in) is semidet.
:- pred is_finite(float::in) is semidet.
:- pred is_zero(float::in) is semidet.

    % The limits of the type, named as in C's float.h.
:- func max = float.
:- func min = float.
:- func infinity = float.
:- func epsilon = float.
:- func radix = int.
:- func mantissa_digits = int.
:- func min_exponent = int.
:- func max_exponent = int.

    % The form that the pretty printer shows.
:- func float_to_doc(float) = pretty_printer.doc.

:- pragma later_additions.

    % The IEEE 754 bits at single or double precision, as a signed decimal.
:- func float32_bits_string(float::in) = (string::uo) is det.
:- func float64_bits_string(float::in) = (string::uo) is det.

:- implementation.

:- import_module exception.
:- use_module int.
:- use_module int16.
:- use_module int32.
:- use_module int64.
:- use_module int8.
:- use_module private_bits.
:- use_module string.
:- use_module uint16.
:- use_module uint32.
:- use_module uint8.

:- pragma external_pred((<)/2).
:- pragma external_pred((>)/2).
:- pragma external_pred((=<)/2).
:- pragma external_pred((>=)/2).
:- pragma external_func((+)/2).
:- pragma external_func((-)/2).
:- pragma external_func((*)/2).
:- pragma external_func((+)/1).
:- pragma external_func((-)/1).
:- pragma external_func(unchecked_quotient/2).

X / Y =
    ( if Y = 0.0 then
        private_bits.division_by_zero("float.'/'")
    else
        unchecked_quotient(X, Y)
    ).

:- pragma foreign_proc("Java",
    float(N::in) = (X::out),
    [promise_pure, will_not_call_mercury, thread_safe, int_as_long],
    "X = (double) N;").

from_int8(N) = float(int8.cast_to_int(N)).
from_int16(N) = float(int16.cast_to_int(N)).
cast_from_int32(N) = float(int32.cast_to_int(N)).
cast_from_int64(N) = float(int64.cast_to_int(N)).
from_uint8(N) = float(uint8.cast_to_int(N)).
from_uint16(N) = float(uint16.cast_to_int(N)).
cast_from_uint32(N) = float(uint32.cast_to_int(N)).
:- pragma foreign_proc("Java",
    cast_from_uint64(N::in) = (X::out),
    [promise_pure, will_not_call_mercury, thread_safe, int_as_long],
    "X = N >= 0 ? (double) N : 2.0 * (double) (N >>> 1 | N & 1);").

:- pragma foreign_proc("Java",
    ceiling_to_int(X::in) = (N::out),
    [promise_pure, will_not_call_mercury, thread_safe, int_as_long],
    "N = (long) java.lang.Math.ceil(X);").

:- pragma foreign_proc("Java",
    floor_to_int(X::in) = (N::out),
    [promise_pure, will_not_call_mercury, thread_safe, int_as_long],
    "N = (long) java.lang.Math.floor(X);").

:- pragma foreign_proc("Java",
    round_to_int(X::in) = (N::out),
    [promise_pure, will_not_call_mercury, thread_safe, int_as_long],
    "N = java.lang.Math.round(X);").

:- pragma foreign_proc("Java",
    truncate_to_int(X::in) = (N::out),
    [promise_pure, will_not_call_mercury, thread_safe, int_as_long],
    "N = (long) X;").

:- pragma foreign_proc("Java",
    abs(X::in) = (Y::out),
    [promise_pure, will_not_call_mercury, thread_safe, int_as_long],
    "Y = java.lang.Math.abs(X);").

max(X, Y) = ( if X < Y then Y else X ).
min(X, Y) = ( if Y < X then Y else X ).

pow(X, N) =
    ( if X = 0.0, N @< 0 then
        throw(domain_error("float.pow: zero base"))
    else
        power(X, N)
    ).

:- func power(float::in, int::in) = (float::out) is det.
:- pragma foreign_proc("Java",
    power(X::in, N::in) = (Y::out),
    [promise_pure, will_not_call_mercury, thread_safe, int_as_long],
    "Y = java.lang.Math.pow(X, (double) N);").

    % Adding zero turns -0.0 into 0.0, which it equals.
:- pragma foreign_proc("Java",
    hash(X::in) = (Hash::out),
    [promise_pure, will_not_call_mercury, thread_safe, int_as_long],
    "Hash = java.lang.Double.hashCode(X + 0.0) >>> 1;").

hash(X, hash(X)).

is_infinite(X) :- abs(X) = infinity.
is_inf(X) :- is_infinite(X).
:- pragma foreign_proc("Java",
    is_nan(X::in),
    [promise_pure, will_not_call_mercury, thread_safe, int_as_long],
    "SUCCESS_INDICATOR = java.lang.Double.isNaN(X);").

is_nan_or_infinite(X) :- not is_finite(X).
is_nan_or_inf(X) :- not is_finite(X).
is_finite(X) :- abs(X) < infinity.
is_zero(X) :- X = 0.0.

max = 1.7976931348623157e308.
min = 2.2250738585072014e-308.
:- pragma foreign_proc("Java",
    infinity = (X::out),
    [promise_pure, will_not_call_mercury, thread_safe, int_as_long],
    "X = java.lang.Double.POSITIVE_INFINITY;").

epsilon = 2.220446049250313e-16.
radix = 2.
mantissa_digits = 53.
min_exponent = -1021.
max_exponent = 1024.

float_to_doc(X) = str(string.float_to_string(X)).

:- pragma foreign_proc("Java",
    float32_bits_string(X::in) = (Text::uo),
    [promise_pure, will_not_call_mercury, thread_safe, int_as_long],
    "Text = java.lang.Integer.toString(java.lang.Float.floatToIntBits((float) X));").

:- pragma foreign_proc("Java",
    float64_bits_string(X::in) = (Text::uo),
    [promise_pure, will_not_call_mercury, thread_safe, int_as_long],
    "Text = java.lang.Long.toString(java.lang.Double.doubleToLongBits(X));").
