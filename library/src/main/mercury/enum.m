% Types whose values can be numbered.
:- module enum.
:- interface.

    % to_int gives each value its own number, and from_int is its inverse.
:- typeclass enum(T) where [
    func to_int(T) = int,
    func from_int(int) = T is semidet
].

    % from_int, throwing where that fails.
:- func det_from_int(int) = T <= enum(T).

:- pragma later_additions.

    % The same, with unsigned numbers.
:- typeclass uenum(T) where [
    func to_uint(T) = uint,
    pred from_uint(uint::in, T::out) is semidet
].
:- func det_from_uint(uint) = T <= uenum(T).

    % The method from_int as a predicate. An instance defines the function.
:- pred from_int(int::in, T::out) is semidet <= enum(T).

:- implementation.

:- import_module require.

det_from_int(N) =
    ( if X = from_int(N) then X else unexpected($pred, "from_int failed") ).

det_from_uint(N) = ( if from_uint(N, X) then X else unexpected($pred, "from_uint failed") ).

from_int(N, from_int(N)).
