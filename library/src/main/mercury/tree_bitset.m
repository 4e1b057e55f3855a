% Sets of enumerable values. They are those of sparse_bitset.
:- module tree_bitset.
:- interface.

:- import_module enum.
:- import_module list.
:- import_module term.
:- use_module set.

    % The sets of no elements and of one.
:- type tree_bitset(T).
:- func init = tree_bitset(T).
:- func make_singleton_set(T) = tree_bitset(T) <= enum(T).
:- pred is_singleton(tree_bitset(T)::in, T::out) is semidet <= enum(T).
:- pred empty(tree_bitset(T)).
:- mode empty(in) is semidet.
:- mode empty(out) is det.
:- pred is_empty(tree_bitset(T)::in) is semidet.
:- pred is_non_empty(tree_bitset(T)::in) is semidet.

    % Membership.
:- pred member(T, tree_bitset(T)) <= enum(T).
:- mode member(in, in) is semidet.
:- mode member(out, in) is nondet.
:- pred contains(tree_bitset(T)::in, T::in) is semidet <= enum(T).

    % Add and drop elements. insert_new and remove fail where they would change
    % nothing; remove_leq and remove_gt drop a range.
:- func insert(tree_bitset(T), T) = tree_bitset(T) <= enum(T).
:- pred insert(T::in, tree_bitset(T)::in, tree_bitset(T)::out)
    is det <= enum(T).
:- pred insert_new(T::in, tree_bitset(T)::in, tree_bitset(T)::out)
    is semidet <= enum(T).
:- func insert_list(tree_bitset(T), list(T)) = tree_bitset(T) <= enum(T).
:- pred insert_list(list(T)::in, tree_bitset(T)::in, tree_bitset(T)::out)
    is det <= enum(T).
:- func delete(tree_bitset(T), T) = tree_bitset(T) <= enum(T).
:- pred delete(T::in, tree_bitset(T)::in, tree_bitset(T)::out)
    is det <= enum(T).
:- func delete_list(tree_bitset(T), list(T)) = tree_bitset(T) <= enum(T).
:- pred delete_list(list(T)::in, tree_bitset(T)::in, tree_bitset(T)::out)
    is det <= enum(T).
:- pred remove(T::in, tree_bitset(T)::in, tree_bitset(T)::out)
    is semidet <= enum(T).
:- pred remove_list(list(T)::in, tree_bitset(T)::in, tree_bitset(T)::out)
    is semidet <= enum(T).
:- func remove_leq(tree_bitset(T), T) = tree_bitset(T) <= enum(T).
:- func remove_gt(tree_bitset(T), T) = tree_bitset(T) <= enum(T).
:- pred remove_least(T::out, tree_bitset(T)::in, tree_bitset(T)::out)
    is semidet <= enum(T).

    % Comparisons.
:- pred equal(tree_bitset(T)::in, tree_bitset(T)::in) is semidet <= enum(T).
:- pred subset(tree_bitset(T)::in, tree_bitset(T)::in) is semidet.
:- pred superset(tree_bitset(T)::in, tree_bitset(T)::in) is semidet.

    % Set algebra. divide gives the elements that pass a test, or are in the
    % first set, and the others.
:- func union(tree_bitset(T), tree_bitset(T)) = tree_bitset(T).
:- pred union(tree_bitset(T)::in, tree_bitset(T)::in, tree_bitset(T)::out)
    is det.
:- func union_list(list(tree_bitset(T))) = tree_bitset(T).
:- pred union_list(list(tree_bitset(T))::in, tree_bitset(T)::out) is det.
:- func intersect(tree_bitset(T), tree_bitset(T)) = tree_bitset(T).
:- pred intersect(tree_bitset(T)::in, tree_bitset(T)::in, tree_bitset(T)::out)
    is det.
:- func intersect_list(list(tree_bitset(T))) = tree_bitset(T).
:- pred intersect_list(list(tree_bitset(T))::in, tree_bitset(T)::out) is det.
:- func difference(tree_bitset(T), tree_bitset(T)) = tree_bitset(T).
:- pred difference(tree_bitset(T)::in, tree_bitset(T)::in, tree_bitset(T)::out)
    is det.
:- pred divide(pred(T)::in(pred(in) is semidet), tree_bitset(T)::in,
    tree_bitset(T)::out, tree_bitset(T)::out) is det <= enum(T).
:- pred divide_by_set(tree_bitset(T)::in, tree_bitset(T)::in,
    tree_bitset(T)::out, tree_bitset(T)::out) is det <= enum(T).

    % Conversions, and the number of elements.
:- func list_to_set(list(T)) = tree_bitset(T) <= enum(T).
:- pred list_to_set(list(T)::in, tree_bitset(T)::out) is det <= enum(T).
:- func sorted_list_to_set(list(T)) = tree_bitset(T) <= enum(T).
:- pred sorted_list_to_set(list(T)::in, tree_bitset(T)::out) is det <= enum(T).
:- func to_sorted_list(tree_bitset(T)) = list(T) <= enum(T).
:- pred to_sorted_list(tree_bitset(T)::in, list(T)::out) is det <= enum(T).
:- func from_set(set.set(T)) = tree_bitset(T) <= enum(T).
:- func to_set(tree_bitset(T)) = set.set(T) <= enum(T).
:- func count(tree_bitset(T)) = int <= enum(T).

    % As for the list of the elements in order of their numbers.
:- pred all_true(pred(T)::in(pred(in) is semidet), tree_bitset(T)::in)
    is semidet <= enum(T).
:- func filter(pred(T), tree_bitset(T)) = tree_bitset(T) <= enum(T).
:- mode filter(pred(in) is semidet, in) = out is det.
:- pred filter(pred(T), tree_bitset(T), tree_bitset(T), tree_bitset(T))
    <= enum(T).
:- mode filter(pred(in) is semidet, in, out, out) is det.
:- func foldl(func(T, U) = U, tree_bitset(T), U) = U <= enum(T).
:- pred foldl(pred(T, U, U), tree_bitset(T), U, U) <= enum(T).
:- mode foldl(pred(in, in, out) is det, in, in, out) is det.
:- mode foldl(pred(in, mdi, muo) is det, in, mdi, muo) is det.
:- mode foldl(pred(in, di, uo) is det, in, di, uo) is det.
:- mode foldl(pred(in, in, out) is semidet, in, in, out) is semidet.
:- mode foldl(pred(in, mdi, muo) is semidet, in, mdi, muo) is semidet.
:- mode foldl(pred(in, di, uo) is semidet, in, di, uo) is semidet.
:- mode foldl(pred(in, in, out) is nondet, in, in, out) is nondet.
:- mode foldl(pred(in, mdi, muo) is nondet, in, mdi, muo) is nondet.
:- mode foldl(pred(in, di, uo) is cc_multi, in, di, uo) is cc_multi.
:- mode foldl(pred(in, in, out) is cc_multi, in, in, out) is cc_multi.
:- pred foldl2(pred(T, U, U, V, V), tree_bitset(T), U, U, V, V) <= enum(T).
:- mode foldl2(pred(in, di, uo, di, uo) is det, in, di, uo, di, uo) is det.
:- mode foldl2(pred(in, in, out, di, uo) is det, in, in, out, di, uo) is det.
:- mode foldl2(pred(in, in, out, in, out) is det, in, in, out, in, out) is det.
:- mode foldl2(pred(in, in, out, in, out) is semidet, in, in, out, in, out)
    is semidet.
:- mode foldl2(pred(in, in, out, in, out) is nondet, in, in, out, in, out)
    is nondet.
:- mode foldl2(pred(in, di, uo, di, uo) is cc_multi, in, di, uo, di, uo)
    is cc_multi.
:- mode foldl2(pred(in, in, out, di, uo) is cc_multi, in, in, out, di, uo)
    is cc_multi.
:- mode foldl2(pred(in, in, out, in, out) is cc_multi, in, in, out, in, out)
    is cc_multi.
:- func foldr(func(T, U) = U, tree_bitset(T), U) = U <= enum(T).
:- pred foldr(pred(T, U, U), tree_bitset(T), U, U) <= enum(T).
:- mode foldr(pred(in, di, uo) is det, in, di, uo) is det.
:- mode foldr(pred(in, in, out) is det, in, in, out) is det.
:- mode foldr(pred(in, in, out) is semidet, in, in, out) is semidet.
:- mode foldr(pred(in, in, out) is nondet, in, in, out) is nondet.
:- mode foldr(pred(in, di, uo) is cc_multi, in, di, uo) is cc_multi.
:- mode foldr(pred(in, in, out) is cc_multi, in, in, out) is cc_multi.
:- pred foldr2(pred(T, U, U, V, V), tree_bitset(T), U, U, V, V) <= enum(T).
:- mode foldr2(pred(in, di, uo, di, uo) is det, in, di, uo, di, uo) is det.
:- mode foldr2(pred(in, in, out, di, uo) is det, in, in, out, di, uo) is det.
:- mode foldr2(pred(in, in, out, in, out) is det, in, in, out, in, out) is det.
:- mode foldr2(pred(in, in, out, in, out) is semidet, in, in, out, in, out)
    is semidet.
:- mode foldr2(pred(in, in, out, in, out) is nondet, in, in, out, in, out)
    is nondet.
:- mode foldr2(pred(in, di, uo, di, uo) is cc_multi, in, di, uo, di, uo)
    is cc_multi.
:- mode foldr2(pred(in, in, out, di, uo) is cc_multi, in, in, out, di, uo)
    is cc_multi.
:- mode foldr2(pred(in, in, out, in, out) is cc_multi, in, in, out, in, out)
    is cc_multi.

:- implementation.

:- use_module sparse_bitset.

:- type tree_bitset(T) == sparse_bitset.sparse_bitset(T).

init = sparse_bitset.init.
make_singleton_set(X) = sparse_bitset.make_singleton_set(X).
empty(Set) :- sparse_bitset.empty(Set).
is_empty(Set) :- sparse_bitset.is_empty(Set).
is_non_empty(Set) :- sparse_bitset.is_non_empty(Set).
is_singleton(Set, X) :- sparse_bitset.is_singleton(Set, X).
member(X, Set) :- sparse_bitset.member(X, Set).
contains(Set, X) :- sparse_bitset.contains(Set, X).
insert(Set, X) = sparse_bitset.insert(Set, X).
insert(X, !Set) :- sparse_bitset.insert(X, !Set).
insert_new(X, !Set) :- sparse_bitset.insert_new(X, !Set).
insert_list(Set, List) = sparse_bitset.insert_list(Set, List).
insert_list(List, !Set) :- sparse_bitset.insert_list(List, !Set).
delete(Set, X) = sparse_bitset.delete(Set, X).
delete(X, !Set) :- sparse_bitset.delete(X, !Set).
delete_list(Set, List) = sparse_bitset.delete_list(Set, List).
delete_list(List, !Set) :- sparse_bitset.delete_list(List, !Set).
remove(X, !Set) :- sparse_bitset.remove(X, !Set).
remove_list(List, !Set) :- sparse_bitset.remove_list(List, !Set).
remove_leq(Set, X) = sparse_bitset.remove_leq(Set, X).
remove_gt(Set, X) = sparse_bitset.remove_gt(Set, X).
remove_least(X, !Set) :- sparse_bitset.remove_least(X, !Set).
equal(SetA, SetB) :- sparse_bitset.equal(SetA, SetB).
subset(SetA, SetB) :- sparse_bitset.subset(SetA, SetB).
superset(SetA, SetB) :- sparse_bitset.superset(SetA, SetB).
union(SetA, SetB) = sparse_bitset.union(SetA, SetB).
union(SetA, SetB, SetC) :- sparse_bitset.union(SetA, SetB, SetC).
union_list(List) = sparse_bitset.union_list(List).
union_list(List, Set) :- sparse_bitset.union_list(List, Set).
intersect(SetA, SetB) = sparse_bitset.intersect(SetA, SetB).
intersect(SetA, SetB, SetC) :- sparse_bitset.intersect(SetA, SetB, SetC).
intersect_list(List) = sparse_bitset.intersect_list(List).
intersect_list(List, Set) :- sparse_bitset.intersect_list(List, Set).
difference(SetA, SetB) = sparse_bitset.difference(SetA, SetB).
difference(SetA, SetB, SetC) :- sparse_bitset.difference(SetA, SetB, SetC).
divide(P, SetA, SetB, SetC) :- sparse_bitset.divide(P, SetA, SetB, SetC).
divide_by_set(SetA, SetB, SetC, SetD) :- sparse_bitset.divide_by_set(SetA, SetB, SetC, SetD).
list_to_set(List) = sparse_bitset.list_to_set(List).
list_to_set(List, Set) :- sparse_bitset.list_to_set(List, Set).
sorted_list_to_set(List) = sparse_bitset.sorted_list_to_set(List).
sorted_list_to_set(List, Set) :- sparse_bitset.sorted_list_to_set(List, Set).
to_sorted_list(Set) = sparse_bitset.to_sorted_list(Set).
to_sorted_list(Set, List) :- sparse_bitset.to_sorted_list(Set, List).
from_set(Set) = sparse_bitset.from_set(Set).
to_set(Set) = sparse_bitset.to_set(Set).
count(Set) = sparse_bitset.count(Set).
all_true(P, Set) :- sparse_bitset.all_true(P, Set).
filter(P, Set) = sparse_bitset.filter(P, Set).
filter(P, SetA, SetB, SetC) :- sparse_bitset.filter(P, SetA, SetB, SetC).
foldl(F, Set, U) = sparse_bitset.foldl(F, Set, U).
foldl2(P, Set, !U, !Value) :- sparse_bitset.foldl2(P, Set, !U, !Value).
foldr(F, Set, U) = sparse_bitset.foldr(F, Set, U).
foldr(P, Set, !U) :- sparse_bitset.foldr(P, Set, !U).
foldr2(P, Set, !U, !Value) :- sparse_bitset.foldr2(P, Set, !U, !Value).

    % This has a mode that list.foldl lacks.
foldl(P, Set, !A) :-
    ( if sparse_bitset.remove_least(X, Set, Rest) then
        P(X, !A),
        tree_bitset.foldl(P, Rest, !A)
    else
        true
    ).
