:- module missing_clause.
:- interface.
:- implementation.
:- import_module float.

:- type shape ---> circle(float) ; square(float) ; triangle(float, float).

:- func area(shape) = float.
area(circle(R)) = 3.14 * R * R.
area(square(S)) = S * S.
