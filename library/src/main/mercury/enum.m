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

:- implementation.

:- import_module require.

det_from_int(N) =
    ( if X = from_int(N) then X else unexpected($pred, "from_int failed") ).
