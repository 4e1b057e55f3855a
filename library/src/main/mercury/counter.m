% A source of consecutive numbers.
:- module counter.
:- interface.

    % A counter whose first number is the given one.
:- type counter.
:- pred init(int::in, counter::out) is det.
:- func init(int) = counter.

    % The next number.
:- pred allocate(int::out, counter::in, counter::out) is det.

:- implementation.

:- import_module int.

:- type counter
    --->    counter(int).

init(First) = counter(First).
init(First, counter(First)).

allocate(N, counter(N), counter(N + 1)).
