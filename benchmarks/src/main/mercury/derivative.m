    % Differentiates a formula several times, without simplifying it.
:- module derivative.
:- interface.

:- type formula.

:- func example = formula.
:- func differentiate(int, formula) = formula.
:- func fingerprint(formula) = int.

:- implementation.
:- import_module int.

:- type formula
    --->    x
    ;       number(int)
    ;       sum(formula, formula)
    ;       difference(formula, formula)
    ;       product(formula, formula)
    ;       quotient(formula, formula)
    ;       power(formula, int)
    ;       logarithm(formula).

example = quotient(product(sum(x, number(1)), logarithm(x)), difference(power(x, 3), number(2))).

differentiate(Times, F) = ( if Times = 0 then F else differentiate(Times - 1, d(F)) ).

:- func d(formula) = formula.
d(x) = number(1).
d(number(_)) = number(0).
d(sum(U, V)) = sum(d(U), d(V)).
d(difference(U, V)) = difference(d(U), d(V)).
d(product(U, V)) = sum(product(d(U), V), product(U, d(V))).
d(quotient(U, V)) = quotient(difference(product(d(U), V), product(U, d(V))), power(V, 2)).
d(power(U, N)) = product(product(number(N), power(U, N - 1)), d(U)).
d(logarithm(U)) = quotient(d(U), U).

fingerprint(x) = 1.
fingerprint(number(N)) = 2 + N.
fingerprint(sum(U, V)) = 3 * fingerprint(U) + fingerprint(V).
fingerprint(difference(U, V)) = 5 * fingerprint(U) + fingerprint(V).
fingerprint(product(U, V)) = 7 * fingerprint(U) + fingerprint(V).
fingerprint(quotient(U, V)) = 11 * fingerprint(U) + fingerprint(V).
fingerprint(power(U, N)) = 13 * fingerprint(U) + N.
fingerprint(logarithm(U)) = 17 * fingerprint(U).
