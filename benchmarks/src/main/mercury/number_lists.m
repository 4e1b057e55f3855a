    % The inputs of the list benchmarks, and a summary of their results.
:- module number_lists.
:- interface.
:- import_module list.

:- func scattered(int) = list(int).
:- func fingerprint(list(int)) = int.

:- implementation.
:- import_module int.

scattered(Length) = scattered_from(Length, 1).

:- func scattered_from(int, int) = list(int).
scattered_from(Length, Seed) =
    ( if Length = 0 then [] else [Seed | scattered_from(Length - 1, (Seed * 48271) rem 2147483647)] ).

fingerprint(Xs) = list.foldl(func(X, Hash) = 31 * Hash + X, Xs, 0).
