% Infers the types of lambda terms. A type that is not known yet is a logic variable, so
% unification does the work, and its occurs check refuses an infinite type.
:- module type_inference.
:- interface.
:- import_module io.

:- pred main(io::di, io::uo) is det.

:- implementation.
:- import_module char, cinnabar, cinnabar.logic_var, list, string.

:- type expression
    --->    number(int)
    ;       name(string)
    ;       lambda(string, expression)
    ;       apply_to(expression, expression)
    ;       sum(expression, expression)
    ;       if_zero(expression, expression, expression).

:- type ty == logic_var(shape).
:- type shape
    --->    integer
    ;       arrow(ty, ty)
    ;       named(char).

:- type scope
    --->    empty
    ;       binds(string, ty, scope).

:- pred infer(expression::in, scope::ia, ty::oa) is semidet.
infer(number(_), _, value(integer)).
infer(name(Name), Scope, Type) :- look_up(Name, Scope, Type).
infer(lambda(Name, Body), Scope, value(arrow(Parameter, Result))) :-
    init(Parameter),
    infer(Body, binds(Name, Parameter, Scope), Result).
infer(apply_to(Function, Argument), Scope, Result) :-
    infer(Argument, Scope, Parameter),
    init(Result),
    expect(Function, Scope, value(arrow(Parameter, Result))).
infer(sum(A, B), Scope, value(integer)) :-
    expect(A, Scope, value(integer)),
    expect(B, Scope, value(integer)).
infer(if_zero(Test, Then, Else), Scope, Type) :-
    expect(Test, Scope, value(integer)),
    infer(Then, Scope, Type),
    expect(Else, Scope, Type).

:- pred expect(expression::in, scope::ia, ty::ia) is semidet.
expect(Expression, Scope, Wanted) :-
    infer(Expression, Scope, Found),
    unify_with_occurs_check(Found, Wanted).

:- pred look_up(string::in, scope::ia, ty::oa) is semidet.
look_up(Name, binds(Bound, BoundType, Outer), Type) :-
    ( if Name = Bound then Type = BoundType else look_up(Name, Outer, Type) ).

    % Spells a type, binding each variable that is left in it to the next of some letters.
:- impure pred spell(ty::ia, string::out, list(char)::in, list(char)::out) is semidet.
spell(Type, Text, !Letters) :-
    promise_impure (
        if semipure is_bound(Type, Shape) then
            ( Shape = integer, Text = "int"
            ; Shape = named(Letter), Text = from_char(Letter)
            ;
                Shape = arrow(From, To),
                impure spell(From, Left, !Letters),
                impure spell(To, Right, !Letters),
                Text = ( if contains_char(Left, '>') then "(" ++ Left ++ ")" else Left )
                    ++ " -> " ++ Right
            )
        else
            !.Letters = [Letter | !:Letters],
            Type = value(named(Letter)),
            Text = from_char(Letter)
    ).

:- pred type_of(expression::in, string::out) is semidet.
:- pragma promise_pure(type_of/2).
type_of(Expression, Text) :-
    infer(Expression, empty, Type),
    impure spell(Type, Text, to_char_list("abcdefghijklmnopqrstuvwxyz"), _).

:- pred report(string::in, expression::in, io::di, io::uo) is det.
report(Title, Expression, !IO) :-
    Text = ( if type_of(Expression, Type) then Type else "no type" ),
    io.format("%-8s: %s\n", [s(Title), s(Text)], !IO).

main(!IO) :-
    F = name("f"), G = name("g"), X = name("x"),
    report("identity", lambda("x", X), !IO),
    report("twice", lambda("f", lambda("x", apply_to(F, apply_to(F, X)))), !IO),
    report("compose", lambda("f", lambda("g", lambda("x", apply_to(F, apply_to(G, X))))), !IO),
    report("choose", lambda("f", lambda("x", if_zero(apply_to(F, X), X, sum(X, number(1))))), !IO),
    report("self", lambda("x", apply_to(X, X)), !IO),
    report("misuse", apply_to(number(1), number(2)), !IO).
