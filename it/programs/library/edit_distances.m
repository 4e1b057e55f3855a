% edit_distance against a search of all the ways to edit.
:- module edit_distances.
:- interface.

:- import_module io.

:- pred main(io::di, io::uo) is det.

:- implementation.

:- import_module checks, edit_distance, int, list, solutions, uint.

main(!IO) :-
    verify("edit_distance", [always(distances), always(nearest) | examples], !IO).

:- func costs(int) = edit_params(int).

costs(Seed) = edit_params(Cost(1), Cost(2), (func(Old, New) = Cost(3 + 3 * Old + New)), Cost(0)) :-
    Cost = ( func(N) = uint.det_from_int(1 + int.hash(100 * Seed + N) mod 5) ).

:- pred cost(edit_params(int)::in, list(int)::in, list(int)::in, uint::out) is nondet.

cost(_, [], [], 0u).
cost(P, [_ | As], Bs, P ^ cost_of_delete + Rest) :- cost(P, As, Bs, Rest).
cost(P, As, [_ | Bs], P ^ cost_of_insert + Rest) :- cost(P, As, Bs, Rest).
cost(P, [A | As], [B | Bs], ( if A = B then 0u else (P ^ cost_of_replace)(A, B) ) + Rest) :-
    cost(P, As, Bs, Rest).
cost(P, [A, B | As], [B, A | Bs], P ^ cost_of_transpose + Rest) :- cost(P, As, Bs, Rest).

:- func cheapest(edit_params(int), list(int), list(int)) = uint.

cheapest(Params, Source, Target) = det_head(solutions(cost(Params, Source, Target))).

:- func distances(int) = check.

distances(Seed) = (Distance == cheapest(costs(Seed), Source, Target)) :-
    Source = numbers(Seed, 5, 3),
    Target = numbers(-Seed, 5, 3),
    find_edit_distance(costs(Seed), Source, Target, Distance).

:- func nearest(int) = check.

nearest(Seed) = each([
    {Distance, [First | Others]} == {Least, Nearest},
    holds(find_best_close_enough_seqs(Params, Source, Targets, Least, Least, First, Others)),
    fails((pred) is semidet :- (
        Least > 0u, find_best_close_enough_seqs(Params, Source, Targets, Least - 1u, _, _, _)
    ))
]) :-
    Params = costs(Seed),
    Source = numbers(Seed, 4, 2),
    Targets = map((func(N) = numbers(1000 * Seed + N, 4, 2)), 1 .. 4),
    Least = foldl(uint.min, map(cheapest(Params, Source), Targets), max_uint),
    Nearest = filter((pred(T::in) is semidet :- cheapest(Params, Source, T) = Least), Targets),
    find_closest_seqs(Params, Source, Targets, Distance, First, Others).

:- func examples = list(check).

examples = [
    holds((pred) is semidet :-
        find_closest_strings(Params, "teh", ["then", "the", "ten"], 1u, "the", ["ten"])),
    holds(find_best_close_enough_strings(Params, "teh", ["then", "x"], 2u, 2u, "then", [])),
    throws((func) = Distance :- find_closest_strings(Params, "teh", [], Distance, _, _))
] :-
    Params = edit_params(1u, 1u, (func(_, _) = 1u), 1u).
