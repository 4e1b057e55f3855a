    % Runs a script in a small functional language, with closures, lists and tail calls.
:- module interpreter.
:- interface.

    % The number that a script computes.
:- func run(string) = int.

:- implementation.
:- import_module int, list, require, script_lexer, script_parser.

:- type value
    --->    number(int)
    ;       nil
    ;       cell(value, value)
    ;       closure(expression, environment)
    ;       recursive_closure(expression, environment).

    % The values of the names that are bound, the innermost first.
:- type environment == list(value).

run(Script) = as_number(evaluate(parse(tokens(Script)), [])).

:- func evaluate(expression, environment) = value.

evaluate(literal(N), _) = number(N).
evaluate(empty_list, _) = nil.
evaluate(variable(Distance), Environment) = list.det_index0(Environment, Distance).
evaluate(operation(Operator, Left, Right), Environment) =
    operate(Operator, evaluate(Left, Environment), evaluate(Right, Environment)).
evaluate(conditional(Condition, Then, Else), Environment) =
    ( if as_number(evaluate(Condition, Environment)) = 0 then
        evaluate(Else, Environment)
    else
        evaluate(Then, Environment)
    ).
evaluate(binding(Value, Use), Environment) =
    evaluate(Use, [evaluate(Value, Environment) | Environment]).
evaluate(recursion(Body, Use), Environment) =
    evaluate(Use, [recursive_closure(Body, Environment) | Environment]).
evaluate(function(Body), Environment) = closure(Body, Environment).
evaluate(application(Function, Argument), Environment) =
    invoke(evaluate(Function, Environment), evaluate(Argument, Environment)).
evaluate(dissection(List, IfEmpty, Otherwise), Environment) = Value :-
    Subject = evaluate(List, Environment),
    ( if Subject = cell(Head, Tail) then
        Value = evaluate(Otherwise, [Tail, Head | Environment])
    else if Subject = nil then
        Value = evaluate(IfEmpty, Environment)
    else
        error("not a list")
    ).

:- func invoke(value, value) = value.

invoke(Function, Argument) =
    ( if Function = closure(Body, Environment) then
        evaluate(Body, [Argument | Environment])
    else if Function = recursive_closure(Body, Environment) then
        evaluate(Body, [Argument, Function | Environment])
    else
        func_error("not a function")
    ).

:- func operate(operator, value, value) = value.

operate(plus, X, Y) = number(as_number(X) + as_number(Y)).
operate(minus, X, Y) = number(as_number(X) - as_number(Y)).
operate(times, X, Y) = number(as_number(X) * as_number(Y)).
operate(divide, X, Y) = number(as_number(X) / as_number(Y)).
operate(modulo, X, Y) = number(as_number(X) rem as_number(Y)).
operate(less, X, Y) = ( if as_number(X) < as_number(Y) then number(1) else number(0) ).
operate(equal, X, Y) = ( if as_number(X) = as_number(Y) then number(1) else number(0) ).
operate(cons, Head, Tail) = cell(Head, Tail).

:- func as_number(value) = int.

as_number(Value) = ( if Value = number(N) then N else func_error("not a number") ).
