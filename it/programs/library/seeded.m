% Values that a seed decides, and laws as predicates on a seed.
:- module seeded.
:- interface.

:- import_module checks, list.

    % That a predicate succeeds for each seed of always.
:- func law(pred(int)::in(pred(in) is semidet)) = (check::out) is det.

    % The 64 bits, and the number in a range, of a seed's Nth draw.
:- func bits(int, int) = int.
:- func ranged(int, int, int, int) = int.

:- func pick(int, int, list(T)) = T.

    % Up to so many of some pieces, joined.
:- func text(int, int, list(string)) = string.

:- implementation.

:- import_module int, string.

law(Law) = always(func(Seed) = holds((pred) is semidet :- Law(Seed))).

bits(Seed, N) = xor(int.hash(Mixed), int.hash(Mixed + 1) << 32) :- Mixed = int.hash(Seed) + 2 * N.
ranged(Seed, N, Low, High) = Low + bits(Seed, N) mod (High - Low + 1).
pick(Seed, N, Choices) = det_index0(Choices, bits(Seed, N) mod length(Choices)).
text(Seed, Most, Pieces) =
    append_list(map(det_index0(Pieces), numbers(Seed, Most, length(Pieces)))).
