    % Parses a script, and replaces each name by its distance from its binding.
:- module script_parser.
:- interface.
:- import_module list, script_lexer.

:- type expression
    --->    literal(int)
    ;       empty_list
    ;       variable(int)
    ;       operation(operator, expression, expression)
    ;       conditional(expression, expression, expression)
    ;       binding(expression, expression)

            % The body of a function, which sees its argument and then itself, and the
            % expression that uses the function.
    ;       recursion(expression, expression)
    ;       function(expression)
    ;       application(expression, expression)

            % A list, the result if it is empty, and the result that sees its tail and its head.
    ;       dissection(expression, expression, expression).

:- func parse(list(token)) = expression.

:- implementation.
:- import_module int, require, string.

    % The names that are bound, the innermost first.
:- type scope == list(string).

parse(Tokens) = Expression :-
    expression([], Expression, Tokens, Rest),
    ( if Rest = [] then true else complain("the end", Rest) ).

:- pred expression(scope::in, expression::out, list(token)::in, list(token)::out) is det.

expression(Scope, Expression, !Tokens) :-
    ( if !.Tokens = [keyword(let_word), keyword(rec_word) | !:Tokens] then
        identifier(Name, !Tokens),
        identifier(Parameter, !Tokens),
        skip(operator(equal), !Tokens),
        expression([Parameter, Name | Scope], Body, !Tokens),
        skip(keyword(in_word), !Tokens),
        expression([Name | Scope], Use, !Tokens),
        Expression = recursion(Body, Use)
    else if !.Tokens = [keyword(let_word) | !:Tokens] then
        identifier(Name, !Tokens),
        skip(operator(equal), !Tokens),
        expression(Scope, Value, !Tokens),
        skip(keyword(in_word), !Tokens),
        expression([Name | Scope], Use, !Tokens),
        Expression = binding(Value, Use)
    else if !.Tokens = [keyword(fun_word) | !:Tokens] then
        identifier(Parameter, !Tokens),
        skip(arrow, !Tokens),
        expression([Parameter | Scope], Body, !Tokens),
        Expression = function(Body)
    else if !.Tokens = [keyword(if_word) | !:Tokens] then
        expression(Scope, Condition, !Tokens),
        skip(keyword(then_word), !Tokens),
        expression(Scope, Then, !Tokens),
        skip(keyword(else_word), !Tokens),
        expression(Scope, Else, !Tokens),
        Expression = conditional(Condition, Then, Else)
    else if !.Tokens = [keyword(match_word) | !:Tokens] then
        expression(Scope, List, !Tokens),
        skip(keyword(with_word), !Tokens),
        expression(Scope, IfEmpty, !Tokens),
        skip(comma, !Tokens),
        identifier(Head, !Tokens),
        skip(operator(cons), !Tokens),
        identifier(Tail, !Tokens),
        skip(arrow, !Tokens),
        expression([Tail, Head | Scope], Otherwise, !Tokens),
        Expression = dissection(List, IfEmpty, Otherwise)
    else
        operations(Scope, 1, Expression, !Tokens)
    ).

    % Operands joined by operators that bind at least as tightly as Least.
:- pred operations(scope::in, int::in, expression::out, list(token)::in, list(token)::out) is det.

operations(Scope, Least, Expression, !Tokens) :-
    operand(Scope, Function, !Tokens),
    arguments(Scope, Function, First, !Tokens),
    more_operations(Scope, Least, First, Expression, !Tokens).

:- pred more_operations(scope::in, int::in, expression::in, expression::out,
    list(token)::in, list(token)::out) is det.

more_operations(Scope, Least, Left, Expression, !Tokens) :-
    ( if !.Tokens = [operator(Operator) | !:Tokens], tightness(Operator) >= Least then
        Tighter = ( if Operator = cons then tightness(Operator) else tightness(Operator) + 1 ),
        operations(Scope, Tighter, Right, !Tokens),
        more_operations(Scope, Least, operation(Operator, Left, Right), Expression, !Tokens)
    else
        Expression = Left
    ).

:- func tightness(operator) = int.

tightness(less) = 1.
tightness(equal) = 1.
tightness(cons) = 2.
tightness(plus) = 3.
tightness(minus) = 3.
tightness(times) = 4.
tightness(divide) = 4.
tightness(modulo) = 4.

:- pred arguments(scope::in, expression::in, expression::out, list(token)::in, list(token)::out)
    is det.

arguments(Scope, Function, Expression, !Tokens) :-
    ( if !.Tokens = [Token | _], starts_operand(Token) then
        operand(Scope, Argument, !Tokens),
        arguments(Scope, application(Function, Argument), Expression, !Tokens)
    else
        Expression = Function
    ).

:- pred starts_operand(token::in) is semidet.

starts_operand(numeral(_)).
starts_operand(name(_)).
starts_operand(keyword(nil_word)).
starts_operand(open).

:- pred operand(scope::in, expression::out, list(token)::in, list(token)::out) is det.

operand(Scope, Expression, !Tokens) :-
    ( if !.Tokens = [numeral(N) | !:Tokens] then
        Expression = literal(N)
    else if !.Tokens = [keyword(nil_word) | !:Tokens] then
        Expression = empty_list
    else if !.Tokens = [open | !:Tokens] then
        expression(Scope, Expression, !Tokens),
        skip(close, !Tokens)
    else
        identifier(Name, !Tokens),
        ( if list.index0_of_first_occurrence(Scope, Name, Distance) then
            Expression = variable(Distance)
        else
            error(Name ++ " is not bound")
        )
    ).

:- pred identifier(string::out, list(token)::in, list(token)::out) is det.

identifier(Name, !Tokens) :-
    ( if !.Tokens = [name(Found) | !:Tokens] then Name = Found else complain("a name", !.Tokens) ).

:- pred skip(token::in, list(token)::in, list(token)::out) is det.

skip(Token, !Tokens) :-
    ( if !.Tokens = [Token | !:Tokens] then true else complain(string(Token), !.Tokens) ).

:- pred complain(string::in, list(token)::in) is erroneous.

complain(Wanted, Tokens) :-
    list.take_upto(3, Tokens, Next),
    error(string.format("expected %s at %s", [s(Wanted), s(string(Next))])).
