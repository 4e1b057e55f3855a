    % Reverses a list in quadratic time, which measures little but making cells.
:- module naive_reverse.
:- interface.
:- import_module list.

    % Not polymorphic, or the Java API would convert each element on the way in.
:- func reverse_numbers(list(int)) = list(int).

:- implementation.

reverse_numbers(Numbers) = naive_reverse(Numbers).

:- func naive_reverse(list(T)) = list(T).
naive_reverse([]) = [].
naive_reverse([X | Xs]) = join(naive_reverse(Xs), [X]).

:- func join(list(T), list(T)) = list(T).
join([], Ys) = Ys.
join([X | Xs], Ys) = [X | join(Xs, Ys)].
