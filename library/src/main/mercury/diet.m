% Discrete interval encoding trees: sets whose size in memory is that of their
% runs of consecutive elements. Equal sets need not unify: use equal.
:- module diet.
:- interface.

:- import_module bool.
:- import_module enum.
:- import_module list.

    % The sets, and the order and the steps of their elements.
:- type diet(T).
:- typeclass diet_element(T) where [
    pred less_than(T::in, T::in) is semidet,
    func successor(T) = T,
    func predecessor(T) = T
].
:- instance diet_element(int).

    % The sets of no elements, of one, and of an inclusive range.
:- func init = diet(T).
:- pred init(diet(T)::out) is det.
:- pred empty(diet(T)).
:- mode empty(in) is semidet.
:- mode empty(out) is det.
:- pragma obsolete(pred(empty/1), [init/0, init/1, is_empty/1]).
:- pred is_empty(diet(T)::in) is semidet.
:- pred is_non_empty(diet(T)::in) is semidet.
:- func make_singleton_set(T) = diet(T) <= diet_element(T).
:- func make_interval_set(T, T) = diet(T) <= diet_element(T).
:- pred is_singleton(diet(T)::in, T::out) is semidet <= diet_element(T).

    % Membership.
:- pred member(T, diet(T)) <= diet_element(T).
:- mode member(in, in) is semidet.
:- mode member(out, in) is nondet.
:- pred contains(diet(T)::in, T::in) is semidet <= diet_element(T).

    % Add and drop elements. insert_new and remove fail where they would change
    % nothing.
:- func insert(diet(T), T) = diet(T) <= diet_element(T).
:- pred insert(T::in, diet(T)::in, diet(T)::out) is det <= diet_element(T).
:- pred insert_interval(T::in, T::in, diet(T)::in, diet(T)::out) is det
    <= diet_element(T).
:- pred insert_new(T::in, diet(T)::in, diet(T)::out) is semidet
    <= diet_element(T).
:- func insert_list(diet(T), list(T)) = diet(T) <= diet_element(T).
:- pred insert_list(list(T)::in, diet(T)::in, diet(T)::out) is det
    <= diet_element(T).
:- func delete(diet(T), T) = diet(T) <= diet_element(T).
:- pred delete(T::in, diet(T)::in, diet(T)::out) is det <= diet_element(T).
:- func delete_list(diet(T), list(T)) = diet(T) <= diet_element(T).
:- pred delete_list(list(T)::in, diet(T)::in, diet(T)::out) is det
    <= diet_element(T).
:- pred remove(T::in, diet(T)::in, diet(T)::out) is semidet <= diet_element(T).
:- pred remove_list(list(T)::in, diet(T)::in, diet(T)::out) is semidet
    <= diet_element(T).
:- pred remove_least(T::out, diet(T)::in, diet(T)::out) is semidet
    <= diet_element(T).

    % Comparisons.
:- pred equal(diet(T)::in, diet(T)::in) is semidet <= diet_element(T).
:- pred subset(diet(T)::in, diet(T)::in) is semidet <= diet_element(T).
:- pred superset(diet(T)::in, diet(T)::in) is semidet <= diet_element(T).

    % Set algebra. split gives the elements below a value, whether it is
    % present, and those above.
:- func union(diet(T), diet(T)) = diet(T) <= diet_element(T).
:- pred union(diet(T)::in, diet(T)::in, diet(T)::out) is det
    <= diet_element(T).
:- func union_list(list(diet(T))) = diet(T) <= diet_element(T).
:- pred union_list(list(diet(T))::in, diet(T)::out) is det <= diet_element(T).
:- func intersect(diet(T), diet(T)) = diet(T) <= diet_element(T).
:- pred intersect(diet(T)::in, diet(T)::in, diet(T)::out) is det
    <= diet_element(T).
:- func intersect_list(list(diet(T))) = diet(T) <= diet_element(T).
:- pred intersect_list(list(diet(T))::in, diet(T)::out) is det
    <= diet_element(T).
:- func difference(diet(T), diet(T)) = diet(T) <= diet_element(T).
:- pred difference(diet(T)::in, diet(T)::in, diet(T)::out) is det
    <= diet_element(T).
:- pred split(T::in, diet(T)::in, diet(T)::out, bool::out, diet(T)::out) is det
    <= diet_element(T).
:- pred divide(pred(T)::in(pred(in) is semidet), diet(T)::in,
    diet(T)::out, diet(T)::out) is det <= diet_element(T).
:- pred divide_by_set(diet(T)::in, diet(T)::in, diet(T)::out, diet(T)::out)
    is det <= diet_element(T).

    % Conversions, and the number of elements.
:- func list_to_set(list(T)) = diet(T) <= diet_element(T).
:- pred list_to_set(list(T)::in, diet(T)::out) is det <= diet_element(T).
:- func from_list(list(T)) = diet(T) <= diet_element(T).
:- pred from_list(list(T)::in, diet(T)::out) is det <= diet_element(T).
:- pred from_interval_list(list({T, T})::in, diet(T)::out) is det
    <= diet_element(T).
:- func sorted_list_to_set(list(T)) = diet(T) <= diet_element(T).
:- pred sorted_list_to_set(list(T)::in, diet(T)::out) is det
    <= diet_element(T).
:- func to_sorted_list(diet(T)) = list(T) <= diet_element(T).
:- pred to_sorted_list(diet(T)::in, list(T)::out) is det <= diet_element(T).
:- pred to_sorted_interval_list(diet(T)::in, list({T, T})::out) is det
    <= diet_element(T).
:- func count(diet(T)) = int <= enum(T).

    % As for the list of the elements, or of the runs, in ascending order.
:- pred all_true(pred(T)::in(pred(in) is semidet), diet(T)::in) is semidet
    <= diet_element(T).
:- func filter(pred(T), diet(T)) = diet(T) <= diet_element(T).
:- mode filter(pred(in) is semidet, in) = out is det.
:- pred filter(pred(T), diet(T), diet(T), diet(T)) <= diet_element(T).
:- mode filter(pred(in) is semidet, in, out, out) is det.
:- pred foldl_intervals(pred(T, T, A, A), diet(T), A, A) <= diet_element(T).
:- mode foldl_intervals(pred(in, in, in, out) is det, in, in, out) is det.
:- mode foldl_intervals(pred(in, in, di, uo) is det, in, di, uo) is det.
:- mode foldl_intervals(pred(in, in, in, out) is semidet, in, in, out)
    is semidet.
:- pred foldr_intervals(pred(T, T, A, A), diet(T), A, A) <= diet_element(T).
:- mode foldr_intervals(pred(in, in, in, out) is det, in, in, out) is det.
:- mode foldr_intervals(pred(in, in, di, uo) is det, in, di, uo) is det.
:- mode foldr_intervals(pred(in, in, in, out) is semidet, in, in, out)
    is semidet.
:- func foldl(func(T, A) = A, diet(T), A) = A <= diet_element(T).
:- pred foldl(pred(T, A, A), diet(T), A, A) <= diet_element(T).
:- mode foldl(pred(in, in, out) is det, in, in, out) is det.
:- mode foldl(pred(in, mdi, muo) is det, in, mdi, muo) is det.
:- mode foldl(pred(in, di, uo) is det, in, di, uo) is det.
:- mode foldl(pred(in, in, out) is semidet, in, in, out) is semidet.
:- mode foldl(pred(in, mdi, muo) is semidet, in, mdi, muo) is semidet.
:- mode foldl(pred(in, di, uo) is semidet, in, di, uo) is semidet.
:- pred foldl2(pred(T, A, A, B, B), diet(T), A, A, B, B) <= diet_element(T).
:- mode foldl2(pred(in, in, out, in, out) is det, in,
    in, out, in, out) is det.
:- mode foldl2(pred(in, in, out, mdi, muo) is det, in,
    in, out, mdi, muo) is det.
:- mode foldl2(pred(in, in, out, di, uo) is det, in,
    in, out, di, uo) is det.
:- mode foldl2(pred(in, in, out, in, out) is semidet, in,
    in, out, in, out) is semidet.
:- mode foldl2(pred(in, in, out, mdi, muo) is semidet, in,
    in, out, mdi, muo) is semidet.
:- mode foldl2(pred(in, in, out, di, uo) is semidet, in,
    in, out, di, uo) is semidet.
:- pred foldl3(pred(T, A, A, B, B, C, C), diet(T),
    A, A, B, B, C, C) <= diet_element(T).
:- mode foldl3(pred(in, in, out, in, out, in, out) is det, in,
    in, out, in, out, in, out) is det.
:- mode foldl3(pred(in, in, out, in, out, mdi, muo) is det, in,
    in, out, in, out, mdi, muo) is det.
:- mode foldl3(pred(in, in, out, in, out, di, uo) is det, in,
    in, out, in, out, di, uo) is det.
:- mode foldl3(pred(in, in, out, in, out, in, out) is semidet, in,
    in, out, in, out, in, out) is semidet.
:- mode foldl3(pred(in, in, out, in, out, mdi, muo) is semidet, in,
    in, out, in, out, mdi, muo) is semidet.
:- mode foldl3(pred(in, in, out, in, out, di, uo) is semidet, in,
    in, out, in, out, di, uo) is semidet.
:- pred foldl4(pred(T, A, A, B, B, C, C, D, D), diet(T),
    A, A, B, B, C, C, D, D) <= diet_element(T).
:- mode foldl4(pred(in, in, out, in, out, in, out, in, out) is det, in,
    in, out, in, out, in, out, in, out) is det.
:- mode foldl4(pred(in, in, out, in, out, in, out, mdi, muo) is det, in,
    in, out, in, out, in, out, mdi, muo) is det.
:- mode foldl4(pred(in, in, out, in, out, in, out, di, uo) is det, in,
    in, out, in, out, in, out, di, uo) is det.
:- mode foldl4(pred(in, in, out, in, out, in, out, in, out) is semidet, in,
    in, out, in, out, in, out, in, out) is semidet.
:- mode foldl4(pred(in, in, out, in, out, in, out, mdi, muo) is semidet, in,
    in, out, in, out, in, out, mdi, muo) is semidet.
:- mode foldl4(pred(in, in, out, in, out, in, out, di, uo) is semidet, in,
    in, out, in, out, in, out, di, uo) is semidet.
:- pred foldl5(pred(T, A, A, B, B, C, C, D, D, E, E), diet(T),
    A, A, B, B, C, C, D, D, E, E) <= diet_element(T).
:- mode foldl5(
    pred(in, in, out, in, out, in, out, in, out, in, out) is det,
    in, in, out, in, out, in, out, in, out, in, out) is det.
:- mode foldl5(
    pred(in, in, out, in, out, in, out, in, out, mdi, muo) is det,
    in, in, out, in, out, in, out, in, out, mdi, muo) is det.
:- mode foldl5(
    pred(in, in, out, in, out, in, out, in, out, di, uo) is det,
    in, in, out, in, out, in, out, in, out, di, uo) is det.
:- mode foldl5(
    pred(in, in, out, in, out, in, out, in, out, in, out) is semidet,
    in, in, out, in, out, in, out, in, out, in, out) is semidet.
:- mode foldl5(
    pred(in, in, out, in, out, in, out, in, out, mdi, muo) is semidet,
    in, in, out, in, out, in, out, in, out, mdi, muo) is semidet.
:- mode foldl5(
    pred(in, in, out, in, out, in, out, in, out, di, uo) is semidet,
    in, in, out, in, out, in, out, in, out, di, uo) is semidet.
:- func foldr(func(T, A) = A, diet(T), A) = A <= diet_element(T).
:- pred foldr(pred(T, A, A), diet(T), A, A) <= diet_element(T).
:- mode foldr(pred(in, in, out) is det, in, in, out) is det.
:- mode foldr(pred(in, mdi, muo) is det, in, mdi, muo) is det.
:- mode foldr(pred(in, di, uo) is det, in, di, uo) is det.
:- mode foldr(pred(in, in, out) is semidet, in, in, out) is semidet.
:- mode foldr(pred(in, mdi, muo) is semidet, in, mdi, muo) is semidet.
:- mode foldr(pred(in, di, uo) is semidet, in, di, uo) is semidet.

:- pragma later_additions.

    % The elements one by one, in ascending order.
:- pred nondet_member(diet(T)::in, T::out) is nondet <= diet_element(T).

    % Another name for sorted_list_to_set.
:- func from_sorted_list(list(T)) = diet(T) <= diet_element(T).

    % The number of elements.
:- func ucount(diet(T)) = uint <= uenum(T).

:- implementation.

:- import_module int.
:- import_module require.
:- import_module uint.

    % An AVL tree of runs that neither overlap nor touch.
:- type diet(T)
    --->    empty
    ;       node(int, diet(T), T, T, diet(T)).

:- instance diet_element(int) where [
    ( less_than(X, Y) :- X < Y ),
    successor(X) = X + 1,
    predecessor(X) = X - 1
].

%-----------------------------------------------------------------------------%
% The tree

:- func height(diet(T)) = int.

height(empty) = 0.
height(node(Height, _, _, _, _)) = Height.

:- func make(diet(T), T, T, diet(T)) = diet(T).

make(Left, Low, High, Right) = node(1 + max(height(Left), height(Right)), Left, Low, High, Right).

    % A run between two trees of any heights.
:- func join(diet(T), T, T, diet(T)) = diet(T).

join(Left, Low, High, Right) =
    ( if Left = node(Height, A, L, H, B), Height > height(Right) + 1 then
        balance(A, L, H, join(B, Low, High, Right))
    else if Right = node(Height, A, L, H, B), Height > height(Left) + 1 then
        balance(join(Left, Low, High, A), L, H, B)
    else
        make(Left, Low, High, Right)
    ).

:- func balance(diet(T), T, T, diet(T)) = diet(T).

balance(Left, Low, High, Right) =
    ( if Left = node(Height, A, L, H, B), Height > height(Right) + 1 then
        ( if B = node(Inner, B1, BL, BH, B2), Inner > height(A) then
            make(make(A, L, H, B1), BL, BH, make(B2, Low, High, Right))
        else
            make(A, L, H, make(B, Low, High, Right))
        )
    else if Right = node(Height, A, L, H, B), Height > height(Left) + 1 then
        ( if A = node(Inner, A1, AL, AH, A2), Inner > height(B) then
            make(make(Left, Low, High, A1), AL, AH, make(A2, L, H, B))
        else
            make(make(Left, Low, High, A), L, H, B)
        )
    else
        make(Left, Low, High, Right)
    ).

:- pred take_first(T::out, T::out, diet(T)::in, diet(T)::out) is semidet.

take_first(Low, High, node(_, Left, L, H, Right), Rest) :-
    ( if take_first(FirstLow, FirstHigh, Left, Others) then
        Low = FirstLow, High = FirstHigh, Rest = join(Others, L, H, Right)
    else
        Low = L, High = H, Rest = Right
    ).

:- pred take_last(T::out, T::out, diet(T)::in, diet(T)::out) is semidet.

take_last(Low, High, node(_, Left, L, H, Right), Rest) :-
    ( if take_last(LastLow, LastHigh, Right, Others) then
        Low = LastLow, High = LastHigh, Rest = join(Left, L, H, Others)
    else
        Low = L, High = H, Rest = Left
    ).

    % The elements less than a value, and those greater.
:- func below(T, diet(T)) = diet(T) <= diet_element(T).

below(_, empty) = empty.
below(X, node(_, Left, Low, High, Right)) =
    ( if less_than(High, X) then join(Left, Low, High, below(X, Right))
    else if less_than(Low, X) then join(Left, Low, predecessor(X), empty)
    else below(X, Left)
    ).

:- func above(T, diet(T)) = diet(T) <= diet_element(T).

above(_, empty) = empty.
above(X, node(_, Left, Low, High, Right)) =
    ( if less_than(X, Low) then join(above(X, Left), Low, High, Right)
    else if less_than(X, High) then join(empty, successor(X), High, Right)
    else above(X, Right)
    ).

:- pred delete_interval(T::in, T::in, diet(T)::in, diet(T)::out) is det <= diet_element(T).

delete_interval(Low, High, Set, Result) :-
    Below = below(Low, Set),
    ( if take_first(L, H, above(High, Set), Rest) then
        Result = join(Below, L, H, Rest)
    else
        Result = Below
    ).

insert_interval(Low, High, Set, join(Left, Start, End, Right)) :-
    ( if less_than(High, Low) then unexpected($pred, "invalid interval") else true ),
    Below = below(Low, Set),
    Above = above(High, Set),
    ( if take_last(Before, Top, Below, Lower), not less_than(successor(Top), Low) then
        Left = Lower, Start = Before
    else
        Left = Below, Start = Low
    ),
    ( if take_first(Bottom, After, Above, Higher), not less_than(High, predecessor(Bottom)) then
        Right = Higher, End = After
    else
        Right = Above, End = High
    ).

:- func runs(diet(T), list({T, T})) = list({T, T}).

runs(empty, Later) = Later.
runs(node(_, Left, Low, High, Right), Later) = runs(Left, [{Low, High} | runs(Right, Later)]).

foldl_intervals(_, empty, !A).
foldl_intervals(P, node(_, Left, Low, High, Right), !A) :-
    foldl_intervals(P, Left, !A),
    P(Low, High, !A),
    foldl_intervals(P, Right, !A).

foldr_intervals(_, empty, !A).
foldr_intervals(P, node(_, Left, Low, High, Right), !A) :-
    foldr_intervals(P, Right, !A),
    P(Low, High, !A),
    foldr_intervals(P, Left, !A).

%-----------------------------------------------------------------------------%
% Sets

init = empty.
init(empty).
empty(empty).
is_empty(empty).
is_non_empty(node(_, _, _, _, _)).
make_singleton_set(X) = make_interval_set(X, X).
make_interval_set(Low, High) = Set :- insert_interval(Low, High, empty, Set).
is_singleton(node(_, empty, X, High, empty), X) :- not less_than(X, High).

contains(Set, X) :- covers(Set, X, X).

    % Whether a whole interval is in the set, and so in one run.
:- pred covers(diet(T)::in, T::in, T::in) is semidet <= diet_element(T).

covers(node(_, Left, Low, High, Right), From, To) :-
    ( if less_than(From, Low) then
        covers(Left, From, To)
    else if less_than(High, From) then
        covers(Right, From, To)
    else
        not less_than(High, To)
    ).

:- pragma promise_equivalent_clauses(member/2).
member(X::in, Set::in) :- diet.contains(Set, X).
member(X::out, Set::in) :- diet.nondet_member(Set, X).

insert(X, !Set) :- insert_interval(X, X, !Set).
delete(X, !Set) :- delete_interval(X, X, !Set).
insert_new(X, !Set) :- not diet.contains(!.Set, X), diet.insert(X, !Set).
remove(X, !Set) :- diet.contains(!.Set, X), diet.delete(X, !Set).
remove_least(X, Set, above(X, Set)) :- take_first(X, _, Set, _).
insert_list(Xs, !Set) :- list.foldl(diet.insert, Xs, !Set).
delete_list(Xs, !Set) :- list.foldl(diet.delete, Xs, !Set).
remove_list(Xs, !Set) :- list.all_true(diet.contains(!.Set), Xs), delete_list(Xs, !Set).
insert(Set, X) = Result :- diet.insert(X, Set, Result).
delete(Set, X) = Result :- diet.delete(X, Set, Result).
insert_list(Set, Xs) = Result :- insert_list(Xs, Set, Result).
delete_list(Set, Xs) = Result :- delete_list(Xs, Set, Result).

equal(A, B) :- runs(A, []) = runs(B, []).

subset(empty, _).
subset(node(_, Left, Low, High, Right), Large) :-
    covers(Large, Low, High),
    subset(Left, Large),
    subset(Right, Large).

superset(Large, Small) :- subset(Small, Large).

union(A, B, Union) :-
    ( if height(A) < height(B) then
        union(B, A, Union)
    else
        foldl_intervals(insert_interval, B, A, Union)
    ).
difference(A, B, Rest) :-
    foldl_intervals(delete_interval, ( if height(A) < height(B) then intersect(A, B) else B ), A,
        Rest).

intersect(A, B, Both) :-
    ( if height(A) > height(B) then
        intersect(B, A, Both)
    else
        foldl_intervals(insert_within(B), A, empty, Both)
    ).

    % Add those elements of the first set that lie in an interval.
:- pred insert_within(diet(T)::in, T::in, T::in, diet(T)::in, diet(T)::out) is det
    <= diet_element(T).

insert_within(empty, _, _, !Set).
insert_within(node(_, Left, Low, High, Right), From, To, !Set) :-
    ( if less_than(From, Low) then insert_within(Left, From, To, !Set) else true ),
    Start = ( if less_than(From, Low) then Low else From ),
    End = ( if less_than(High, To) then High else To ),
    ( if less_than(End, Start) then true else insert_interval(Start, End, !Set) ),
    ( if less_than(High, To) then insert_within(Right, From, To, !Set) else true ).

union(A, B) = Result :- union(A, B, Result).
difference(A, B) = Result :- difference(A, B, Result).
intersect(A, B) = Result :- intersect(A, B, Result).
union_list(Sets) = list.foldl(union, Sets, empty).
intersect_list([]) = empty.
intersect_list([Set | Sets]) = list.foldl(intersect, Sets, Set).

split(X, Set, below(X, Set), pred_to_bool(diet.contains(Set, X)), above(X, Set)).
divide_by_set(Divider, Set, intersect(Set, Divider), difference(Set, Divider)).
divide(Test, Set, Passed, Failed) :- diet.filter(Test, Set, Passed, Failed).

from_list(Xs) = insert_list(empty, Xs).
list_to_set(Xs) = from_list(Xs).
sorted_list_to_set(Xs) = from_list(Xs).
from_sorted_list(Xs) = from_list(Xs).
from_interval_list(Runs, list.foldl(Add, Runs, empty)) :-
    Add = ( func({Low, High}, Old) = New :- insert_interval(Low, High, Old, New) ).
to_sorted_interval_list(Set, runs(Set, [])).
to_sorted_list(Set) = Xs :- foldr_intervals(prepend_run, Set, [], Xs).
union_list(Sets, union_list(Sets)).
intersect_list(Sets, intersect_list(Sets)).
from_list(Xs, from_list(Xs)).
list_to_set(Xs, list_to_set(Xs)).
sorted_list_to_set(Xs, sorted_list_to_set(Xs)).
to_sorted_list(Set, to_sorted_list(Set)).

:- pred prepend_run(T::in, T::in, list(T)::in, list(T)::out) is det <= diet_element(T).

prepend_run(Low, High, Later, Xs) :-
    ( if less_than(Low, High) then
        prepend_run(Low, predecessor(High), [High | Later], Xs)
    else
        Xs = [High | Later]
    ).

count(Set) = list.foldl(AddLength, runs(Set, []), 0) :-
    AddLength = ( func({Low, High}, N) = N + enum.to_int(High) - enum.to_int(Low) + 1 ).

ucount(Set) = list.foldl(AddLength, runs(Set, []), 0u) :-
    AddLength = ( func({Low, High}, N) = N + enum.to_uint(High) - enum.to_uint(Low) + 1u ).

filter(Test, Set) = from_list(list.filter(Test, to_sorted_list(Set))).
filter(Test, Set, Passed, difference(Set, Passed)) :- Passed = diet.filter(Test, Set).

%-----------------------------------------------------------------------------%
% Walks

    % A walk goes by runs, and along each without listing it. So it can stop
    % early, and takes little room however many elements there are.
all_true(Test, Set) :- not ( diet.nondet_member(Set, X), not Test(X) ).

nondet_member(node(_, Left, Low, High, Right), X) :-
    ( diet.nondet_member(Left, X)
    ; X = Low
    ; diet.nondet_member(after(Low, High, Right), X)
    ).

    % What a node holds after the first element of its run, or before the last.
    % The result is not balanced, and good only for walking.
:- func after(T, T, diet(T)) = diet(T) <= diet_element(T).
:- func before(diet(T), T, T) = diet(T) <= diet_element(T).

after(Low, High, Right) =
    ( if less_than(Low, High) then node(0, empty, successor(Low), High, Right) else Right ).
before(Left, Low, High) =
    ( if less_than(Low, High) then node(0, Left, Low, predecessor(High), empty) else Left ).

foldl(F, Set, Start) = End :-
    P = ( pred(X::in, Acc::in, Next::out) is det :- Next = F(X, Acc) ),
    diet.foldl(P, Set, Start, End).
foldr(F, Set, Start) = End :-
    P = ( pred(X::in, Acc::in, Next::out) is det :- Next = F(X, Acc) ),
    diet.foldr(P, Set, Start, End).

foldr(_, empty, !A).
foldr(P, node(_, Left, Low, High, Right), !A) :-
    diet.foldr(P, Right, !A),
    P(High, !A),
    diet.foldr(P, before(Left, Low, High), !A).

foldl(_, empty, !A).
foldl(P, node(_, Left, Low, High, Right), !A) :-
    diet.foldl(P, Left, !A),
    P(Low, !A),
    diet.foldl(P, after(Low, High, Right), !A).

foldl2(_, empty, !A1, !A2).
foldl2(P, node(_, Left, Low, High, Right), !A1, !A2) :-
    diet.foldl2(P, Left, !A1, !A2),
    P(Low, !A1, !A2),
    diet.foldl2(P, after(Low, High, Right), !A1, !A2).

foldl3(_, empty, !A1, !A2, !A3).
foldl3(P, node(_, Left, Low, High, Right), !A1, !A2, !A3) :-
    diet.foldl3(P, Left, !A1, !A2, !A3),
    P(Low, !A1, !A2, !A3),
    diet.foldl3(P, after(Low, High, Right), !A1, !A2, !A3).

foldl4(_, empty, !A1, !A2, !A3, !A4).
foldl4(P, node(_, Left, Low, High, Right), !A1, !A2, !A3, !A4) :-
    diet.foldl4(P, Left, !A1, !A2, !A3, !A4),
    P(Low, !A1, !A2, !A3, !A4),
    diet.foldl4(P, after(Low, High, Right), !A1, !A2, !A3, !A4).

foldl5(_, empty, !A1, !A2, !A3, !A4, !A5).
foldl5(P, node(_, Left, Low, High, Right), !A1, !A2, !A3, !A4, !A5) :-
    diet.foldl5(P, Left, !A1, !A2, !A3, !A4, !A5),
    P(Low, !A1, !A2, !A3, !A4, !A5),
    diet.foldl5(P, after(Low, High, Right), !A1, !A2, !A3, !A4, !A5).
