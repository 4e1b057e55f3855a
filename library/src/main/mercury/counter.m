% A source of consecutive numbers.
:- module counter.
:- interface.

    % A counter whose first number is the given one.
:- type counter.
:- pred init(int::in, counter::out) is det.
:- func init(int) = counter.

    % The next number.
:- pred allocate(int::out, counter::in, counter::out) is det.

:- pragma later_additions.

    % A source of consecutive unsigned numbers.
:- type ucounter.
:- func uinit(uint) = ucounter.
:- pred uinit(uint::in, ucounter::out) is det.
:- pred uallocate(uint::out, ucounter::in, ucounter::out) is det.

:- implementation.

:- import_module int.
:- import_module uint.

:- type counter
    --->    counter(int).

init(First) = counter(First).
init(First, counter(First)).

allocate(N, counter(N), counter(N + 1)).

:- type ucounter
    --->    ucounter(uint).

uinit(First) = ucounter(First).
uinit(First, ucounter(First)).
uallocate(N, ucounter(N), ucounter(N + 1u)).
