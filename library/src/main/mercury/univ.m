% A value of any type, together with its type.
:- module univ.
:- interface.

:- import_module type_desc.

    % Two univs are equal when their types and their values are.
:- type univ.

    % Wrap a value, or unwrap it if it has the wanted type.
:- pred type_to_univ(T, univ).
:- mode type_to_univ(di, uo) is det.
:- mode type_to_univ(in, out) is det.
:- mode type_to_univ(out, in) is semidet.
:- pred univ_to_type(univ, T).
:- mode univ_to_type(in, out) is semidet.
:- mode univ_to_type(out, in) is det.
:- mode univ_to_type(uo, di) is det.
:- func univ(T) = univ.
:- mode univ(in) = out is det.
:- mode univ(di) = uo is det.
:- mode univ(out) = in is semidet.
:- pred det_univ_to_type(univ::in, T::out) is det.

    % The two parts.
:- func univ_type(univ) = type_desc.
:- some [T] func univ_value(univ) = T.

:- implementation.

:- import_module require.
:- import_module string.

:- type univ
    --->    some [T] univ_cons(T).

:- pragma promise_equivalent_clauses(type_to_univ/2).
type_to_univ(X::di, Univ::uo) :- unsafe_promise_unique('new univ_cons'(X), Univ).
type_to_univ(X::in, Univ::out) :- Univ = 'new univ_cons'(X).
type_to_univ(X::out, Univ::in) :- Univ = univ_cons(Value), dynamic_cast(Value, X).

univ_to_type(Univ, X) :- type_to_univ(X, Univ).
univ(X) = Univ :- type_to_univ(X, Univ).

det_univ_to_type(Univ, X) :-
    ( if type_to_univ(Found, Univ) then
        X = Found
    else
        error("det_univ_to_type: conversion failed\n\tUniv Type: " ++ type_name(univ_type(Univ)) ++
            "\n\tObject Type: " ++ type_name(type_of(X)))
    ).

univ_type(univ_cons(X)) = type_of(X).
univ_value(univ_cons(X)) = X.
