    % Reverses a list in quadratic time, which measures little but making cells.
:- module naive_reverse.
:- interface.
:- import_module list.

:- func naive_reverse(list(T)) = list(T).

:- implementation.

naive_reverse([]) = [].
naive_reverse([X | Xs]) = join(naive_reverse(Xs), [X]).

:- func join(list(T), list(T)) = list(T).
join([], Ys) = Ys.
join([X | Xs], Ys) = [X | join(Xs, Ys)].
