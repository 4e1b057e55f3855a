% Parses arithmetic with a definite clause grammar, and evaluates it.
:- module calculator.
:- interface.
:- import_module io.

:- pred main(io::di, io::uo) is det.

:- implementation.
:- import_module char, int, list, string.

:- type expr
    --->    number(int)
    ;       binary(operator, expr, expr).

:- type operator ---> plus ; minus ; times ; divide.

:- pred sum(expr::out, list(char)::in, list(char)::out) is semidet.
sum(Expr) --> product(First), more_terms(First, Expr).

:- pred more_terms(expr::in, expr::out, list(char)::in, list(char)::out) is semidet.
more_terms(Left, Expr) -->
    ( if [Symbol], { ( Symbol = ('+'), Op = plus ; Symbol = ('-'), Op = minus ) } then
        product(Right),
        more_terms(binary(Op, Left, Right), Expr)
    else
        { Expr = Left }
    ).

:- pred product(expr::out, list(char)::in, list(char)::out) is semidet.
product(Expr) --> factor(First), more_factors(First, Expr).

:- pred more_factors(expr::in, expr::out, list(char)::in, list(char)::out) is semidet.
more_factors(Left, Expr) -->
    ( if [Symbol], { ( Symbol = ('*'), Op = times ; Symbol = ('/'), Op = divide ) } then
        factor(Right),
        more_factors(binary(Op, Left, Right), Expr)
    else
        { Expr = Left }
    ).

:- pred factor(expr::out, list(char)::in, list(char)::out) is semidet.
factor(Expr) -->
    ( if ['('] then sum(Expr), [')'] else digit(First), digits(First, N), { Expr = number(N) } ).

:- pred digits(int::in, int::out, list(char)::in, list(char)::out) is det.
digits(SoFar, N) --> ( if digit(D) then digits(SoFar * 10 + D, N) else { N = SoFar } ).

:- pred digit(int::out, list(char)::in, list(char)::out) is semidet.
digit(D) --> [Char], { decimal_digit_to_int(Char, D) }.

    % Fails on a division by zero.
:- func value(expr) = int is semidet.
value(number(N)) = N.
value(binary(Op, Left, Right)) = Result :-
    A = value(Left),
    B = value(Right),
    ( Op = plus, Result = A + B
    ; Op = minus, Result = A - B
    ; Op = times, Result = A * B
    ; Op = divide, B \= 0, Result = A // B
    ).

:- func answer(string) = string.
answer(Line) = Answer :-
    ( if sum(Expr, delete_all(to_char_list(Line), ' '), []) then
        Answer = ( if N = value(Expr) then from_int(N) else "undefined" )
    else
        Answer = "not an expression"
    ).

main(!IO) :-
    Lines = ["1 + 2 * 3", "(1 + 2) * 3", "100 - 10 - 1", "7 / (3 - 3)", "2 +"],
    foldl(
        ( pred(Line::in, !.IO::di, !:IO::uo) is det :-
            io.format("%-12s = %s\n", [s(Line), s(answer(Line))], !IO)
        ),
        Lines, !IO).
