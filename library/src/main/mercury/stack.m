% Last-in, first-out stacks. A det_ procedure throws on an empty one.
:- module stack.
:- interface.

:- import_module list.

    % Stacks, which are never full.
:- type stack(T).
:- func init = stack(T).
:- pred init(stack(T)::out) is det.
:- pred is_empty(stack(T)::in) is semidet.
:- pred is_full(stack(T)::in) is semidet.
:- func depth(stack(T)) = int.
:- pred depth(stack(T)::in, int::out) is det.

    % Work at the top. push_list leaves the last element on top.
:- func push(stack(T), T) = stack(T).
:- pred push(T::in, stack(T)::in, stack(T)::out) is det.
:- func push_list(stack(T), list(T)) = stack(T).
:- pred push_list(list(T)::in, stack(T)::in, stack(T)::out) is det.
:- pred top(stack(T)::in, T::out) is semidet.
:- func det_top(stack(T)) = T.
:- pred det_top(stack(T)::in, T::out) is det.
:- pred pop(T::out, stack(T)::in, stack(T)::out) is semidet.
:- pred det_pop(T::out, stack(T)::in, stack(T)::out) is det.

:- pragma later_additions.

    % The elements, from the top down.
:- func to_list(stack(T)) = list(T).

:- implementation.

:- import_module require.

:- type stack(T)
    --->    stack(list(T)).

init = stack([]).
is_empty(stack([])).
is_full(_) :- semidet_false.
depth(stack(Xs)) = length(Xs).

push(X, stack(Xs), stack([X | Xs])).
push_list(New, stack(Xs), stack(reverse_prepend(New, Xs))).
top(stack([X | _]), X).
pop(X, stack([X | Xs]), stack(Xs)).

det_top(Stack) = ( if top(Stack, X) then X else unexpected($pred, "top of empty stack") ).
det_pop(X, !Stack) :-
    ( if pop(Top, !Stack) then X = Top else unexpected($pred, "pop from empty stack") ).

push(Stack, X) = Result :- push(X, Stack, Result).
push_list(Stack, Xs) = Result :- push_list(Xs, Stack, Result).
init(init).
depth(Stack, depth(Stack)).
det_top(Stack, det_top(Stack)).

to_list(stack(Xs)) = Xs.
