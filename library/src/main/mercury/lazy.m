% Values that are computed when they are first needed. Threads that race to
% force one may each compute it.
:- module lazy.
:- interface.

    % A value that is known already, or the function that will give it; and the
    % value.
:- type lazy(T).
:- func val(T) = lazy(T).
:- func delay((func) = T) = lazy(T).
:- func force(lazy(T)) = T.

    % The value, if it has been computed.
:- impure pred read_if_val(lazy(T)::in, T::out) is semidet.

    % Equality and comparison, which force both values.
:- pred equal_values(lazy(T)::in, lazy(T)::in) is semidet.
:- pred compare_values(comparison_result::uo, lazy(T)::in, lazy(T)::in) is det.

:- implementation.

:- import_module mutvar.

:- type lazy(T)
    --->    lazy(mutvar(state(T)))
    where equality is equal_values, comparison is compare_values.

:- type state(T)
    --->    known(T)
    ;       delayed((func) = T).

val(X) = lazy(Cell) :- promise_pure ( impure new_mutvar(known(X), Cell) ).
delay(F) = lazy(Cell) :- promise_pure ( impure new_mutvar(delayed(F), Cell) ).

:- func cell(lazy(T)) = mutvar(state(T)).

cell(Lazy) = Cell :- promise_equivalent_solutions [Cell] Lazy = lazy(Cell).

:- pragma promise_pure(force/1).

force(Lazy) = X :-
    impure get_mutvar(cell(Lazy), State),
    ( State = known(X)
    ; State = delayed(F), X = apply(F), impure set_mutvar(cell(Lazy), known(X))
    ).

read_if_val(Lazy, X) :- impure get_mutvar(cell(Lazy), known(X)).

equal_values(A, B) :- force(A) = force(B).
compare_values(Order, A, B) :- compare(Order, force(A), force(B)).
