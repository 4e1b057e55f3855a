% Sets of enumerable values. They work as those of sparse_bitset do.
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
:- pragma obsolete(pred(empty/1), [init/0, is_empty/1]).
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

:- pragma later_additions.

    % The elements one by one, in order of their numbers.
:- pred nondet_member(tree_bitset(T)::in, T::out) is nondet <= enum(T).

    % Other names for list_to_set and sorted_list_to_set.
:- func from_list(list(T)) = tree_bitset(T) <= enum(T).
:- func from_sorted_list(list(T)) = tree_bitset(T) <= enum(T).

    % The number of elements.
:- func ucount(tree_bitset(T)) = uint <= enum(T).

    % Drop the elements up to a value, or those beyond it.
:- pred remove_leq(T::in, tree_bitset(T)::in, tree_bitset(T)::out) is det <= enum(T).
:- pred remove_gt(T::in, tree_bitset(T)::in, tree_bitset(T)::out) is det <= enum(T).

:- implementation.

:- use_module private_set_forms.
:- use_module private_trie.
:- use_module sparse_bitset.

:- type tree_bitset(T) =< private_set_forms.bitset
    --->    sparse_bitset(private_trie.trie).

    % The same value, in either direction.
:- func own(sparse_bitset.sparse_bitset(T)) = tree_bitset(T).
:- mode own(in) = out is det.
:- mode own(out) = in is det.
:- pragma promise_equivalent_clauses(func(own/1)).

own(Shared::in) = (Own::out) :- private_builtin.unsafe_cast(Shared, Own).
own(Shared::out) = (Own::in) :- private_builtin.unsafe_cast(Own, Shared).

:- func shared(list(tree_bitset(T))) = list(sparse_bitset.sparse_bitset(T)).

shared(Sets) = list.map((func(own(Set)) = Set), Sets).

init = own(sparse_bitset.init).
make_singleton_set(X) = own(sparse_bitset.make_singleton_set(X)).
is_singleton(own(Set), X) :- sparse_bitset.is_singleton(Set, X).
empty(tree_bitset.init).
is_empty(own(Set)) :- sparse_bitset.is_empty(Set).
is_non_empty(own(Set)) :- sparse_bitset.is_non_empty(Set).
member(X, own(Set)) :- sparse_bitset.member(X, Set).
contains(own(Set), X) :- sparse_bitset.contains(Set, X).
insert(own(Set), X) = own(sparse_bitset.insert(Set, X)).
insert(X, own(Old), own(New)) :- sparse_bitset.insert(X, Old, New).
insert_new(X, own(Old), own(New)) :- sparse_bitset.insert_new(X, Old, New).
insert_list(own(Set), Xs) = own(sparse_bitset.insert_list(Set, Xs)).
insert_list(Xs, own(Old), own(New)) :- sparse_bitset.insert_list(Xs, Old, New).
delete(own(Set), X) = own(sparse_bitset.delete(Set, X)).
delete(X, own(Old), own(New)) :- sparse_bitset.delete(X, Old, New).
delete_list(own(Set), Xs) = own(sparse_bitset.delete_list(Set, Xs)).
delete_list(Xs, own(Old), own(New)) :- sparse_bitset.delete_list(Xs, Old, New).
remove(X, own(Old), own(New)) :- sparse_bitset.remove(X, Old, New).
remove_list(Xs, own(Old), own(New)) :- sparse_bitset.remove_list(Xs, Old, New).
remove_leq(own(Set), X) = own(sparse_bitset.remove_leq(Set, X)).
remove_gt(own(Set), X) = own(sparse_bitset.remove_gt(Set, X)).
remove_least(X, own(Old), own(New)) :- sparse_bitset.remove_least(X, Old, New).
equal(own(A), own(B)) :- sparse_bitset.equal(A, B).
subset(own(A), own(B)) :- sparse_bitset.subset(A, B).
superset(own(A), own(B)) :- sparse_bitset.superset(A, B).
union(own(A), own(B)) = own(sparse_bitset.union(A, B)).
union(own(A), own(B), own(C)) :- sparse_bitset.union(A, B, C).
union_list(Sets) = own(sparse_bitset.union_list(shared(Sets))).
union_list(Sets, tree_bitset.union_list(Sets)).
intersect(own(A), own(B)) = own(sparse_bitset.intersect(A, B)).
intersect(own(A), own(B), own(C)) :- sparse_bitset.intersect(A, B, C).
intersect_list(Sets) = own(sparse_bitset.intersect_list(shared(Sets))).
intersect_list(Sets, tree_bitset.intersect_list(Sets)).
difference(own(A), own(B)) = own(sparse_bitset.difference(A, B)).
difference(own(A), own(B), own(C)) :- sparse_bitset.difference(A, B, C).
divide(P, own(A), own(B), own(C)) :- sparse_bitset.divide(P, A, B, C).
divide_by_set(own(A), own(B), own(C), own(D)) :- sparse_bitset.divide_by_set(A, B, C, D).
list_to_set(Xs) = own(sparse_bitset.list_to_set(Xs)).
list_to_set(Xs, own(Set)) :- sparse_bitset.list_to_set(Xs, Set).
sorted_list_to_set(Xs) = own(sparse_bitset.sorted_list_to_set(Xs)).
sorted_list_to_set(Xs, own(Set)) :- sparse_bitset.sorted_list_to_set(Xs, Set).
to_sorted_list(own(Set)) = sparse_bitset.to_sorted_list(Set).
to_sorted_list(own(Set), Xs) :- sparse_bitset.to_sorted_list(Set, Xs).
from_set(Set) = own(sparse_bitset.from_set(Set)).
to_set(own(Set)) = sparse_bitset.to_set(Set).
count(own(Set)) = sparse_bitset.count(Set).
all_true(P, own(Set)) :- sparse_bitset.all_true(P, Set).
filter(P, own(Set)) = own(sparse_bitset.filter(P, Set)).
filter(P, own(A), own(B), own(C)) :- sparse_bitset.filter(P, A, B, C).
foldl(F, own(Set), Acc) = sparse_bitset.foldl(F, Set, Acc).
foldl2(P, own(Set), !A1, !A2) :- sparse_bitset.foldl2(P, Set, !A1, !A2).
foldr(F, own(Set), Acc) = sparse_bitset.foldr(F, Set, Acc).
foldr(P, own(Set), !A) :- sparse_bitset.foldr(P, Set, !A).
foldr2(P, own(Set), !A1, !A2) :- sparse_bitset.foldr2(P, Set, !A1, !A2).
nondet_member(own(Set), X) :- sparse_bitset.nondet_member(Set, X).
from_list(Xs) = own(sparse_bitset.from_list(Xs)).
from_sorted_list(Xs) = own(sparse_bitset.from_sorted_list(Xs)).
ucount(own(Set)) = sparse_bitset.ucount(Set).
remove_leq(X, own(Old), own(New)) :- sparse_bitset.remove_leq(X, Old, New).
remove_gt(X, own(Old), own(New)) :- sparse_bitset.remove_gt(X, Old, New).

:- pred halves(tree_bitset(T)::in, tree_bitset(T)::out, tree_bitset(T)::out) is semidet.

halves(sparse_bitset(Trie), sparse_bitset(Low), sparse_bitset(High)) :-
    private_trie.halves(Trie, Low, High).

    % This has a mode that sparse_bitset.foldl lacks.
foldl(P, Set, !A) :-
    ( if halves(Set, Low, High) then
        tree_bitset.foldl(P, Low, !A),
        tree_bitset.foldl(P, High, !A)
    else
        list.foldl(P, tree_bitset.to_sorted_list(Set), !A)
    ).
