% Exact fractions.
:- module rational.
:- interface.

:- import_module integer.

    % From a numerator and a denominator, and back in lowest terms with the
    % denominator positive. A zero denominator throws.
:- type rational.
:- func zero = rational.
:- func one = rational.
:- func rational(int) = rational.
:- func rational(int, int) = rational.
:- func from_integer(integer) = rational.
:- func from_integers(integer, integer) = rational.
:- func numer(rational) = integer.
:- func denom(rational) = integer.

    % Comparisons and arithmetic.
:- pred '<'(rational::in, rational::in) is semidet.
:- pred '>'(rational::in, rational::in) is semidet.
:- pred '=<'(rational::in, rational::in) is semidet.
:- pred '>='(rational::in, rational::in) is semidet.
:- func '+'(rational) = rational.
:- func rational + rational = rational.
:- func '-'(rational) = rational.
:- func rational - rational = rational.
:- func rational * rational = rational.
:- func rational / rational = rational.
:- func reciprocal(rational) = rational.
:- func abs(rational) = rational.

:- implementation.

:- import_module require.

:- type rational
    --->    r(integer, integer).

numer(r(N, _)) = N.
denom(r(_, D)) = D.
zero = rational(0).
one = rational(1).
rational(N) = from_integer(integer(N)).
rational(N, D) = from_integers(integer(N), integer(D)).
from_integer(N) = r(N, integer.one).

from_integers(N, D) = r(N // Factor, D // Factor) :-
    ( if is_zero(D) then
        error("rational: division by zero")
    else
        Factor = ( if D < integer.zero then -gcd(N, D) else gcd(N, D) )
    ).

:- func gcd(integer::in, integer::in) = (integer::out) is det.
:- pragma foreign_proc("Java",
    gcd(A::in, B::in) = (Divisor::out),
    [promise_pure, will_not_call_mercury, thread_safe, int_as_long],
    "Divisor = A.gcd(B);").

r(A, B) < r(C, D) :- A * D < C * B.
r(A, B) > r(C, D) :- A * D > C * B.
r(A, B) =< r(C, D) :- A * D =< C * B.
r(A, B) >= r(C, D) :- A * D >= C * B.

+X = X.
-r(N, D) = r(-N, D).
r(A, B) + r(C, D) = from_integers(A * D + C * B, B * D).
r(A, B) - r(C, D) = from_integers(A * D - C * B, B * D).
r(A, B) * r(C, D) = from_integers(A * C, B * D).
r(A, B) / r(C, D) = from_integers(A * D, B * C).
reciprocal(r(N, D)) = from_integers(D, N).
abs(r(N, D)) = r(abs(N), D).
