% Sets of ints, held as ascending lists of inclusive ranges. min_int is in no
% set.
:- module ranges.
:- interface.

:- import_module list.
:- import_module set.

    % The empty set, the largest one, and that of one range.
:- type ranges.
:- func empty = ranges.
:- func universe = ranges.
:- func range(int, int) = ranges.
:- pred is_empty(ranges::in) is semidet.
:- pred is_non_empty(ranges::in) is semidet.

    % The first range with the rest, the only range, or each.
:- pred split(ranges::in, int::out, int::out, ranges::out) is semidet.
:- pred is_contiguous(ranges::in, int::out, int::out) is semidet.
:- pred range_member(int::out, int::out, ranges::in) is nondet.

    % Elements. Of two medians the lower is given; next gives the least element
    % above a number.
:- func insert(int, ranges) = ranges.
:- pred insert(int::in, ranges::in, ranges::out) is det.
:- func delete(int, ranges) = ranges.
:- pred member(int::in, ranges::in) is semidet.
:- pred nondet_member(int::out, ranges::in) is nondet.
:- func size(ranges) = int.
:- func median(ranges) = int.
:- pred least(ranges::in, int::out) is semidet.
:- pred greatest(ranges::in, int::out) is semidet.
:- pred next(ranges::in, int::in, int::out) is semidet.

    % Set algebra, and the order of the lists of elements.
:- pred subset(ranges::in, ranges::in) is semidet.
:- pred disjoint(ranges::in, ranges::in) is semidet.
:- func union(ranges, ranges) = ranges.
:- func intersection(ranges, ranges) = ranges.
:- func difference(ranges, ranges) = ranges.
:- func restrict_min(int, ranges) = ranges.
:- func restrict_max(int, ranges) = ranges.
:- func restrict_range(int, int, ranges) = ranges.
:- pred compare_lex(comparison_result::uo, ranges::in, ranges::in) is det.

    % The nearest number that is not an element, upwards or downwards, and the
    % elements beyond it.
:- pred prune_to_next_non_member(ranges::in, ranges::out,
    int::in, int::out) is det.
:- pred prune_to_prev_non_member(ranges::in, ranges::out,
    int::in, int::out) is det.

    % Arithmetic on the elements: negate them, add those of two sets, add a
    % constant, or scale each range up or down by one.
:- func negate(ranges) = ranges.
:- func plus(ranges, ranges) = ranges.
:- func shift(ranges, int) = ranges.
:- func dilation(ranges, int) = ranges.
:- func contraction(ranges, int) = ranges.

    % Conversions, and folds over the elements or the ranges.
:- func to_sorted_list(ranges) = list(int).
:- func from_list(list(int)) = ranges.
:- func from_set(set(int)) = ranges.
:- pred foldl(pred(int, A, A), ranges, A, A).
:- mode foldl(pred(in, in, out) is det, in, in, out) is det.
:- mode foldl(pred(in, mdi, muo) is det, in, mdi, muo) is det.
:- mode foldl(pred(in, di, uo) is det, in, di, uo) is det.
:- mode foldl(pred(in, in, out) is semidet, in, in, out) is semidet.
:- mode foldl(pred(in, mdi, muo) is semidet, in, mdi, muo) is semidet.
:- mode foldl(pred(in, di, uo) is semidet, in, di, uo) is semidet.
:- pred foldl2(pred(int, A, A, B, B), ranges, A, A, B, B).
:- mode foldl2(pred(in, in, out, in, out) is det, in, in, out,
    in, out) is det.
:- mode foldl2(pred(in, in, out, mdi, muo) is det, in, in, out,
    mdi, muo) is det.
:- mode foldl2(pred(in, in, out, di, uo) is det, in, in, out,
    di, uo) is det.
:- mode foldl2(pred(in, in, out, in, out) is semidet, in, in, out,
    in, out) is semidet.
:- mode foldl2(pred(in, in, out, mdi, muo) is semidet, in, in, out,
    mdi, muo) is semidet.
:- mode foldl2(pred(in, in, out, di, uo) is semidet, in, in, out,
    di, uo) is semidet.
:- pred foldl3(pred(int, A, A, B, B, C, C), ranges, A, A, B, B, C, C).
:- mode foldl3(pred(in, in, out, in, out, in, out) is det, in,
    in, out, in, out, in, out) is det.
:- mode foldl3(pred(in, in, out, in, out, mdi, muo) is det, in,
    in, out, in, out, mdi, muo) is det.
:- mode foldl3(pred(in, in, out, in, out, di, uo) is det, in,
    in, out, in, out, di, uo) is det.
:- mode foldl3(pred(in, in, out, in, out, di, uo) is semidet, in,
    in, out, in, out, di, uo) is semidet.
:- pred foldr(pred(int, A, A), ranges, A, A).
:- mode foldr(pred(in, in, out) is det, in, in, out) is det.
:- mode foldr(pred(in, mdi, muo) is det, in, mdi, muo) is det.
:- mode foldr(pred(in, di, uo) is det, in, di, uo) is det.
:- mode foldr(pred(in, in, out) is semidet, in, in, out) is semidet.
:- mode foldr(pred(in, mdi, muo) is semidet, in, mdi, muo) is semidet.
:- mode foldr(pred(in, di, uo) is semidet, in, di, uo) is semidet.
:- pred range_foldl(pred(int, int, A, A), ranges, A, A).
:- mode range_foldl(pred(in, in, in, out) is det, in, in, out) is det.
:- mode range_foldl(pred(in, in, mdi, muo) is det, in, mdi, muo) is det.
:- mode range_foldl(pred(in, in, di, uo) is det, in, di, uo) is det.
:- mode range_foldl(pred(in, in, in, out) is semidet, in, in, out) is semidet.
:- mode range_foldl(pred(in, in, mdi, muo) is semidet, in, mdi, muo)
    is semidet.
:- mode range_foldl(pred(in, in, di, uo) is semidet, in, di, uo) is semidet.
:- pred range_foldl2(pred(int, int, A, A, B, B), ranges, A, A, B, B).
:- mode range_foldl2(pred(in, in, in, out, in, out) is det,
    in, in, out, in, out) is det.
:- mode range_foldl2(pred(in, in, in, out, mdi, muo) is det,
    in, in, out, mdi, muo) is det.
:- mode range_foldl2(pred(in, in, in, out, di, uo) is det,
    in, in, out, di, uo) is det.
:- mode range_foldl2(pred(in, in, in, out, in, out) is semidet,
    in, in, out, in, out) is semidet.
:- mode range_foldl2(pred(in, in, in, out, mdi, muo) is semidet,
    in, in, out, mdi, muo) is semidet.
:- mode range_foldl2(pred(in, in, in, out, di, uo) is semidet,
    in, in, out, di, uo) is semidet.
:- pred range_foldr(pred(int, int, A, A), ranges, A, A).
:- mode range_foldr(pred(in, in, in, out) is det, in, in, out) is det.
:- mode range_foldr(pred(in, in, mdi, muo) is det, in, mdi, muo) is det.
:- mode range_foldr(pred(in, in, di, uo) is det, in, di, uo) is det.
:- mode range_foldr(pred(in, in, in, out) is semidet, in, in, out)
    is semidet.
:- mode range_foldr(pred(in, in, mdi, muo) is semidet, in, mdi, muo)
    is semidet.
:- mode range_foldr(pred(in, in, di, uo) is semidet, in, di, uo)
    is semidet.

:- pragma later_additions.

    % The sets of one number.
:- func make_singleton_set(int) = ranges.
:- pred is_singleton(ranges::in, int::out) is semidet.

    % member and range_member, with the set first.
:- pred contains(ranges::in, int::in) is semidet.
:- pred nondet_range_member(ranges::in, int::out, int::out) is nondet.

    % The ends of the range that holds a number.
:- pred search_range(int::in, ranges::in, int::out, int::out) is semidet.

    % Add or drop the numbers of a list.
:- func insert_list(list(int), ranges) = ranges.
:- pred insert_list(list(int)::in, ranges::in, ranges::out) is det.
:- func delete_list(list(int), ranges) = ranges.
:- pred delete_list(list(int)::in, ranges::in, ranges::out) is det.

    % Other names for intersection, from_list, from_set and size.
:- func intersect(ranges, ranges) = ranges.
:- pred intersect(ranges::in, ranges::in, ranges::out) is det.
:- func list_to_ranges(list(int)) = ranges.
:- pred list_to_ranges(list(int)::in, ranges::out) is det.
:- func set_to_ranges(set(int)) = ranges.
:- pred set_to_ranges(set(int)::in, ranges::out) is det.
:- func count(ranges) = int.
:- func ucount(ranges) = uint.

    % The functions of these names, as predicates.
:- pred delete(int::in, ranges::in, ranges::out) is det.
:- pred union(ranges::in, ranges::in, ranges::out) is det.
:- pred difference(ranges::in, ranges::in, ranges::out) is det.
:- pred restrict_min(int::in, ranges::in, ranges::out) is det.
:- pred restrict_max(int::in, ranges::in, ranges::out) is det.
:- pred restrict_range(int::in, int::in, ranges::in, ranges::out) is det.

:- implementation.

:- import_module int.
:- import_module require.
:- use_module uint.

    % There is a gap between each range and the next.
:- type ranges
    --->    nil
    ;       range(int, int, ranges).

empty = nil.
universe = range(min_int + 1, max_int, nil).
is_empty(nil).
is_non_empty(range(_, _, _)).
split(range(Low, High, Rest), Low, High, Rest).
is_contiguous(range(Low, High, nil), Low, High).
least(range(Low, _, _), Low).
greatest(range(_, High, Rest), N) :-
    ( Rest = nil, N = High ; Rest = range(_, _, _), greatest(Rest, N) ).

range(Low, High) =
    ( if Low = min_int then
        unexpected($pred, "cannot represent min_int")
    else if Low > High then
        nil
    else
        range(Low, High, nil)
    ).

range_member(Low, High, range(L, H, Rest)) :- ( Low = L, High = H ; range_member(Low, High, Rest) ).
nondet_member(N, Set) :- range_member(Low, High, Set), nondet_int_in_range(Low, High, N).
member(N, range(Low, High, Rest)) :- ( if N > High then ranges.member(N, Rest) else N >= Low ).
next(Set, After, N) :- After < max_int, least(restrict_min(After + 1, Set), N).

size(Set) = Size :-
    range_foldl((pred(Low::in, High::in, N::in, N + High - Low + 1::out) is det), Set, 0, Size).
median(Set) = nth((ranges.size(Set) - 1) div 2, Set).

:- func nth(int, ranges) = int.

nth(_, nil) = func_error("ranges.median", "empty set").
nth(N, range(Low, High, Rest)) =
    ( if N =< High - Low then Low + N else nth(N - (High - Low + 1), Rest) ).

restrict_min(_, nil) = nil.
restrict_min(Min, range(Low, High, Rest)) =
    ( if High < Min then restrict_min(Min, Rest) else range(max(Low, Min), High, Rest) ).

restrict_max(_, nil) = nil.
restrict_max(Max, range(Low, High, Rest)) =
    ( if Low > Max then nil else range(Low, min(High, Max), restrict_max(Max, Rest)) ).

restrict_range(Min, Max, Set) = restrict_max(Max, restrict_min(Min, Set)).

:- func above(int, ranges) = ranges.

above(N, Set) = ( if N = max_int then nil else restrict_min(N + 1, Set) ).

intersection(A, B) = Both :-
    ( if A = range(LowA, HighA, _), B = range(LowB, HighB, _) then
        Low = max(LowA, LowB),
        High = min(HighA, HighB),
        ( if Low =< High then
            Both = range(Low, High, intersection(above(High, A), above(High, B)))
        else
            Both = intersection(restrict_min(Low, A), restrict_min(Low, B))
        )
    else
        Both = nil
    ).

    % These share what is left of one set when the other ends.
difference(A, B) =
    ( if A = range(LowA, HighA, RestA), B = range(LowB, HighB, RestB) then
        ( if HighB < LowA then ranges.difference(A, RestB)
        else if HighA < LowB then range(LowA, HighA, ranges.difference(RestA, B))
        else if LowA < LowB then range(LowA, LowB - 1, ranges.difference(above(HighB, A), RestB))
        else ranges.difference(above(HighB, A), RestB)
        )
    else
        A
    ).

union(A, B) =
    ( if A = range(LowA, HighA, RestA), B = range(LowB, HighB, RestB) then
        ( if LowB < LowA then ranges.union(B, A)
        else if HighA < LowB - 1 then range(LowA, HighA, ranges.union(RestA, B))
        else if HighA < HighB then ranges.union(range(LowA, HighB, RestB), RestA)
        else ranges.union(A, RestB)
        )
    else if A = nil then
        B
    else
        A
    ).

subset(nil, _).
subset(range(Low, High, Rest), Large) :-
    Reached = restrict_min(Low, Large),
    Reached = range(Low, Top, _),
    High =< Top,
    ranges.subset(Rest, Reached).

disjoint(A, B) :-
    ( if A = range(LowA, HighA, RestA), B = range(LowB, HighB, RestB) then
        ( if HighA < LowB then disjoint(RestA, B) else HighB < LowA, disjoint(A, RestB) )
    else
        true
    ).

insert(N, Set) = ranges.union(range(N, N), Set).
insert(N, Set, ranges.insert(N, Set)).

delete(_, nil) = nil.
delete(N, Set @ range(Low, High, Rest)) =
    ( if N > High then range(Low, High, ranges.delete(N, Rest))
    else if N < Low then Set
    else if Low = High then Rest
    else if N = Low then range(Low + 1, High, Rest)
    else if N = High then range(Low, High - 1, Rest)
    else range(Low, N - 1, range(N + 1, High, Rest))
    ).

prune_to_next_non_member(Set, above(N, Set), Start, N) :-
    N = ( if search_range(Start, Set, _, High) then High + 1 else Start ).
prune_to_prev_non_member(Set, restrict_max(N, Set), Start, N) :-
    N = ( if search_range(Start, Set, Low, _) then Low - 1 else Start ).

search_range(N, range(L, H, Rest), Low, High) :-
    ( if N > H then search_range(N, Rest, Low, High) else N >= L, Low = L, High = H ).

:- func pairs(ranges) = list({int, int}).

pairs(nil) = [].
pairs(range(Low, High, Rest)) = [{Low, High} | pairs(Rest)].

    % From ranges in any order, which may overlap or be empty.
:- func from_pairs(list({int, int})) = ranges.

from_pairs(Pairs) = coalesce(sort(Pairs)).

:- func coalesce(list({int, int})) = ranges.

coalesce([]) = nil.
coalesce([{Low, High} | Pairs]) =
    ( if range(Low, High) = nil then coalesce(Pairs)
    else if Pairs = [{NextLow, NextHigh} | Rest], NextLow - 1 =< High then
        coalesce([{Low, max(High, NextHigh)} | Rest])
    else range(Low, High, coalesce(Pairs))
    ).

:- func transform(func({int, int}) = {int, int}, ranges) = ranges.

transform(F, Set) = from_pairs(list.map(F, pairs(Set))).

negate(Set) = transform((func({Low, High}) = {-High, -Low}), Set).
shift(Set, C) = transform((func({Low, High}) = {Low + C, High + C}), Set).
plus(A, B) = from_pairs(condense(list.map(Widened, pairs(A)))) :-
    Widened = ( func({L, H}) = list.map((func({Low, High}) = {Low + L, High + H}), pairs(B)) ).
dilation(Set, C) =
    ( if C < -1 ; C > 1 then
        ranges.from_list(list.map(times(C), ranges.to_sorted_list(Set)))
    else if C = -1 then
        negate(Set)
    else
        transform((func({Low, High}) = {Low * C, High * C}), Set)
    ).

contraction(Set, C) =
    ( if C < 0 then
        contraction(negate(Set), -C)
    else
        transform((func({Low, High}) = {-((-Low) div C), High div C}), Set)
    ).

to_sorted_list(Set) = condense(list.map((func({Low, High}) = Low .. High), pairs(Set))).
from_list(Ns) = from_pairs(list.map((func(N) = {N, N}), Ns)).
from_set(Set) = ranges.from_list(set.to_sorted_list(Set)).

compare_lex(Order, A, B) :-
    ( if A = range(Low, HighA, _), B = range(Low, HighB, _) then
        compare_lex(Order, above(min(HighA, HighB), A), above(min(HighA, HighB), B))
    else
        compare(Order, start(A), start(B))
    ).

:- func start(ranges) = list(int).

start(nil) = [].
start(range(Low, _, _)) = [Low].

foldl(_, nil, !A).
foldl(P, range(Low, High, Rest), !A) :-
    P(Low, !A),
    ranges.foldl(P, ( if Low < High then range(Low + 1, High, Rest) else Rest ), !A).

foldl2(_, nil, !A1, !A2).
foldl2(P, range(Low, High, Rest), !A1, !A2) :-
    P(Low, !A1, !A2),
    ranges.foldl2(P, ( if Low < High then range(Low + 1, High, Rest) else Rest ), !A1, !A2).

foldl3(_, nil, !A1, !A2, !A3).
foldl3(P, range(Low, High, Rest), !A1, !A2, !A3) :-
    P(Low, !A1, !A2, !A3),
    ranges.foldl3(P, ( if Low < High then range(Low + 1, High, Rest) else Rest ), !A1, !A2, !A3).

foldr(P, Set, !A) :- count_down(P, backwards(Set), !A).

    % The ranges in descending order, which is good only for walking.
:- func backwards(ranges) = ranges.

backwards(Set) = list.foldl((func({Low, High}, Rest) = range(Low, High, Rest)), pairs(Set), nil).

:- pred count_down(pred(int, A, A), ranges, A, A).
:- mode count_down(pred(in, in, out) is det, in, in, out) is det.
:- mode count_down(pred(in, mdi, muo) is det, in, mdi, muo) is det.
:- mode count_down(pred(in, di, uo) is det, in, di, uo) is det.
:- mode count_down(pred(in, in, out) is semidet, in, in, out) is semidet.
:- mode count_down(pred(in, mdi, muo) is semidet, in, mdi, muo) is semidet.
:- mode count_down(pred(in, di, uo) is semidet, in, di, uo) is semidet.

count_down(_, nil, !A).
count_down(P, range(Low, High, Rest), !A) :-
    P(High, !A),
    count_down(P, ( if Low < High then range(Low, High - 1, Rest) else Rest ), !A).

range_foldl(_, nil, !A).
range_foldl(P, range(Low, High, Rest), !A) :-
    P(Low, High, !A),
    range_foldl(P, Rest, !A).

range_foldl2(_, nil, !A1, !A2).
range_foldl2(P, range(Low, High, Rest), !A1, !A2) :-
    P(Low, High, !A1, !A2),
    range_foldl2(P, Rest, !A1, !A2).

range_foldr(P, Set, !A) :- range_foldl(P, backwards(Set), !A).

%-----------------------------------------------------------------------------%
% Later additions

make_singleton_set(N) = range(N, N).
is_singleton(range(N, N, nil), N).
contains(Set, N) :- ranges.member(N, Set).
nondet_range_member(Set, Low, High) :- range_member(Low, High, Set).
count(Set) = ranges.size(Set).
ucount(Set) = uint.cast_from_int(ranges.size(Set)).

insert_list(Ns, Set) = ranges.union(ranges.from_list(Ns), Set).
delete_list(Ns, Set) = ranges.difference(Set, ranges.from_list(Ns)).
intersect(A, B) = intersection(A, B).
list_to_ranges(Ns) = ranges.from_list(Ns).
set_to_ranges(Set) = from_set(Set).

insert_list(Ns, Set, ranges.insert_list(Ns, Set)).
delete_list(Ns, Set, ranges.delete_list(Ns, Set)).
delete(N, Set, ranges.difference(Set, range(N, N))).
union(A, B, ranges.union(A, B)).
intersect(A, B, intersection(A, B)).
difference(A, B, ranges.difference(A, B)).
list_to_ranges(Ns, ranges.from_list(Ns)).
set_to_ranges(Set, from_set(Set)).
restrict_min(Min, Set, restrict_min(Min, Set)).
restrict_max(Max, Set, restrict_max(Max, Set)).
restrict_range(Min, Max, Set, restrict_range(Min, Max, Set)).
