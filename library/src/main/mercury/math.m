% Elementary functions of floats.
%
% A function that has an unchecked_ version throws a domain_error outside its
% domain.
:- module math.
:- interface.

    % Constants.
:- func pi = float.
:- func e = float.

    % Round up, down, to the nearest (halves go up), or towards zero.
:- func ceiling(float) = float.
:- func floor(float) = float.
:- func round(float) = float.
:- func truncate(float) = float.

    % The square root, for X >= 0.
:- func sqrt(float) = float.
:- func unchecked_sqrt(float) = float.

:- type quadratic_roots
    --->    no_roots
    ;       one_root(float)
    ;       two_roots(float, float).

    % The real roots of A*x*x + B*x + C, where A is not zero.
:- func solve_quadratic(float, float, float) = quadratic_roots.

    % X to the power Y, for X > 0, or X = 0 and Y > 0.
:- func pow(float, float) = float.
:- func unchecked_pow(float, float) = float.

    % e to the power X.
:- func exp(float) = float.

    % Logarithms, for X > 0. The base of log comes first, and is positive and
    % not 1.
:- func ln(float) = float.
:- func unchecked_ln(float) = float.
:- func log10(float) = float.
:- func unchecked_log10(float) = float.
:- func log2(float) = float.
:- func unchecked_log2(float) = float.
:- func log(float, float) = float.
:- func unchecked_log(float, float) = float.

    % Trigonometry in radians. asin and acos need -1 =< X =< 1.
:- func sin(float) = float.
:- func cos(float) = float.
:- func tan(float) = float.
:- func asin(float) = float.
:- func unchecked_asin(float) = float.
:- func acos(float) = float.
:- func unchecked_acos(float) = float.
:- func atan(float) = float.
:- func atan2(float, float) = float.

    % Hyperbolic functions.
:- func sinh(float) = float.
:- func cosh(float) = float.
:- func tanh(float) = float.

    % X * Y + Z with a single rounding. It is always available.
:- pred have_fma is semidet.
:- func fma(float, float, float) = float.

:- implementation.

:- import_module exception.
:- import_module float.

pi = 3.141592653589793.
e = 2.718281828459045.

round(X) = ( if X - Below >= 0.5 then Below + 1.0 else Below ) :-
    Below = floor(X).
truncate(X) = ( if X < 0.0 then ceiling(X) else floor(X) ).

sqrt(X) = ( if X < 0.0 then outside("math.sqrt") else unchecked_sqrt(X) ).

pow(X, Y) =
    ( if ( X < 0.0 ; X = 0.0,
        Y =< 0.0 ) then outside("math.pow") else unchecked_pow(X, Y) ).

ln(X) = ( if X =< 0.0 then outside("math.ln") else unchecked_ln(X) ).
log10(X) = ( if X =< 0.0 then outside("math.log10") else unchecked_log10(X) ).
log2(X) = ( if X =< 0.0 then outside("math.log2") else unchecked_log2(X) ).

log(Base, X) =
    ( if ( X =< 0.0 ; Base =< 0.0 ; Base = 1.0 ) then
        outside("math.log")
    else
        unchecked_log(Base, X)
    ).

unchecked_log(Base, X) = unchecked_quotient(unchecked_ln(X), unchecked_ln(Base)).

asin(X) = ( if abs(X) > 1.0 then outside("math.asin") else unchecked_asin(X) ).
acos(X) = ( if abs(X) > 1.0 then outside("math.acos") else unchecked_acos(X) ).

:- func outside(string) = float is erroneous.
outside(Function) = throw(domain_error(Function)).

solve_quadratic(A, B, C) = Roots :-
    Discriminant = B * B - 4.0 * A * C,
    ( if A = 0.0 then
        throw(domain_error("math.solve_quadratic"))
    else if Discriminant < 0.0 then
        Roots = no_roots
    else if Discriminant = 0.0 then
        Roots = one_root(-B / (2.0 * A))
    else
        % Terms of like sign add without cancellation; the product of the
        % roots, C / A, gives the other one.
        Radical = sqrt(Discriminant),
        Far = -0.5 * ( if B < 0.0 then B - Radical else B + Radical ),
        Roots = two_roots(Far / A, C / Far)
    ).

have_fma :- semidet_true.

    % Taking the exponent out first makes powers of two exact.
:- pragma foreign_proc("Java",
    unchecked_log2(X::in) = (Y::out),
    [promise_pure, will_not_call_mercury, thread_safe, int_as_long],
"
    int exponent = java.lang.Math.getExponent(X);
    Y = X == java.lang.Math.scalb(1.0, exponent)
        ? exponent
        : java.lang.Math.log(X) / java.lang.Math.log(2.0);
").

:- pragma foreign_proc("Java",
    ceiling(X::in) = (Y::out),
    [promise_pure, will_not_call_mercury, thread_safe, int_as_long],
    "Y = java.lang.Math.ceil(X);").

:- pragma foreign_proc("Java",
    floor(X::in) = (Y::out),
    [promise_pure, will_not_call_mercury, thread_safe, int_as_long],
    "Y = java.lang.Math.floor(X);").

:- pragma foreign_proc("Java",
    unchecked_sqrt(X::in) = (Y::out),
    [promise_pure, will_not_call_mercury, thread_safe, int_as_long],
    "Y = java.lang.Math.sqrt(X);").

:- pragma foreign_proc("Java",
    exp(X::in) = (Y::out),
    [promise_pure, will_not_call_mercury, thread_safe, int_as_long],
    "Y = java.lang.Math.exp(X);").

:- pragma foreign_proc("Java",
    unchecked_ln(X::in) = (Y::out),
    [promise_pure, will_not_call_mercury, thread_safe, int_as_long],
    "Y = java.lang.Math.log(X);").

:- pragma foreign_proc("Java",
    unchecked_log10(X::in) = (Y::out),
    [promise_pure, will_not_call_mercury, thread_safe, int_as_long],
    "Y = java.lang.Math.log10(X);").

:- pragma foreign_proc("Java",
    sin(X::in) = (Y::out),
    [promise_pure, will_not_call_mercury, thread_safe, int_as_long],
    "Y = java.lang.Math.sin(X);").

:- pragma foreign_proc("Java",
    cos(X::in) = (Y::out),
    [promise_pure, will_not_call_mercury, thread_safe, int_as_long],
    "Y = java.lang.Math.cos(X);").

:- pragma foreign_proc("Java",
    tan(X::in) = (Y::out),
    [promise_pure, will_not_call_mercury, thread_safe, int_as_long],
    "Y = java.lang.Math.tan(X);").

:- pragma foreign_proc("Java",
    unchecked_asin(X::in) = (Y::out),
    [promise_pure, will_not_call_mercury, thread_safe, int_as_long],
    "Y = java.lang.Math.asin(X);").

:- pragma foreign_proc("Java",
    unchecked_acos(X::in) = (Y::out),
    [promise_pure, will_not_call_mercury, thread_safe, int_as_long],
    "Y = java.lang.Math.acos(X);").

:- pragma foreign_proc("Java",
    atan(X::in) = (Y::out),
    [promise_pure, will_not_call_mercury, thread_safe, int_as_long],
    "Y = java.lang.Math.atan(X);").

:- pragma foreign_proc("Java",
    sinh(X::in) = (Y::out),
    [promise_pure, will_not_call_mercury, thread_safe, int_as_long],
    "Y = java.lang.Math.sinh(X);").

:- pragma foreign_proc("Java",
    cosh(X::in) = (Y::out),
    [promise_pure, will_not_call_mercury, thread_safe, int_as_long],
    "Y = java.lang.Math.cosh(X);").

:- pragma foreign_proc("Java",
    tanh(X::in) = (Y::out),
    [promise_pure, will_not_call_mercury, thread_safe, int_as_long],
    "Y = java.lang.Math.tanh(X);").

:- pragma foreign_proc("Java",
    unchecked_pow(X::in, Y::in) = (Z::out),
    [promise_pure, will_not_call_mercury, thread_safe, int_as_long],
    "Z = java.lang.Math.pow(X, Y);").

:- pragma foreign_proc("Java",
    atan2(Y::in, X::in) = (Angle::out),
    [promise_pure, will_not_call_mercury, thread_safe, int_as_long],
    "Angle = java.lang.Math.atan2(Y, X);").

:- pragma foreign_proc("Java",
    fma(X::in, Y::in, Z::in) = (Sum::out),
    [promise_pure, will_not_call_mercury, thread_safe, int_as_long],
    "Sum = java.lang.Math.fma(X, Y, Z);").
