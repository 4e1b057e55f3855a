% Sets of enumerable values, held as words of 64 bits in a trie. Nearby values
% take little room, equal sets are equal terms, and an operation on one element
% takes logarithmic time.
:- module sparse_bitset.
:- interface.

:- import_module enum.
:- import_module list.
:- import_module term.
:- use_module set.

    % The sets of no elements and of one.
:- type sparse_bitset(T).
:- func init = sparse_bitset(T).
:- pred init(sparse_bitset(T)::out) is det.
:- pred singleton_set(sparse_bitset(T)::out, T::in) is det <= enum(T).
:- func make_singleton_set(T) = sparse_bitset(T) <= enum(T).
:- pred is_singleton(sparse_bitset(T)::in, T::out) is semidet <= enum(T).
:- pred empty(sparse_bitset(T)).
:- mode empty(in) is semidet.
:- mode empty(out) is det.
:- pragma obsolete(pred(empty/1), [init/0, is_empty/1]).
:- pred is_empty(sparse_bitset(T)::in) is semidet.
:- pred is_non_empty(sparse_bitset(T)::in) is semidet.

    % Membership.
:- pred member(T, sparse_bitset(T)) <= enum(T).
:- mode member(in, in) is semidet.
:- mode member(out, in) is nondet.
:- pred contains(sparse_bitset(T)::in, T::in) is semidet <= enum(T).

    % Add and drop elements. insert_new and remove fail where they would change
    % nothing; remove_leq and remove_gt drop a range.
:- func insert(sparse_bitset(T), T) = sparse_bitset(T) <= enum(T).
:- pred insert(T::in, sparse_bitset(T)::in, sparse_bitset(T)::out)
    is det <= enum(T).
:- pred insert_new(T::in, sparse_bitset(T)::in, sparse_bitset(T)::out)
    is semidet <= enum(T).
:- func insert_list(sparse_bitset(T), list(T)) = sparse_bitset(T) <= enum(T).
:- pred insert_list(list(T)::in, sparse_bitset(T)::in, sparse_bitset(T)::out)
    is det <= enum(T).
:- func delete(sparse_bitset(T), T) = sparse_bitset(T) <= enum(T).
:- pred delete(T::in, sparse_bitset(T)::in, sparse_bitset(T)::out)
    is det <= enum(T).
:- func delete_list(sparse_bitset(T), list(T)) = sparse_bitset(T) <= enum(T).
:- pred delete_list(list(T)::in, sparse_bitset(T)::in, sparse_bitset(T)::out)
    is det <= enum(T).
:- pred remove(T::in, sparse_bitset(T)::in, sparse_bitset(T)::out)
    is semidet <= enum(T).
:- pred remove_list(list(T)::in, sparse_bitset(T)::in, sparse_bitset(T)::out)
    is semidet <= enum(T).
:- func remove_leq(sparse_bitset(T), T) = sparse_bitset(T) <= enum(T).
:- pred remove_leq(T::in, sparse_bitset(T)::in, sparse_bitset(T)::out)
    is det <= enum(T).
:- func remove_gt(sparse_bitset(T), T) = sparse_bitset(T) <= enum(T).
:- pred remove_gt(T::in, sparse_bitset(T)::in, sparse_bitset(T)::out)
    is det <= enum(T).
:- pred remove_least(T::out, sparse_bitset(T)::in, sparse_bitset(T)::out)
    is semidet <= enum(T).

    % Comparisons.
:- pred equal(sparse_bitset(T)::in, sparse_bitset(T)::in) is semidet.
:- pred subset(sparse_bitset(T)::in, sparse_bitset(T)::in) is semidet.
:- pred superset(sparse_bitset(T)::in, sparse_bitset(T)::in) is semidet.

    % Set algebra. divide gives the elements that pass a test, or are in the
    % first set, and the others.
:- func union(sparse_bitset(T), sparse_bitset(T)) = sparse_bitset(T).
:- pred union(sparse_bitset(T)::in, sparse_bitset(T)::in,
    sparse_bitset(T)::out) is det.
:- func union_list(list(sparse_bitset(T))) = sparse_bitset(T).
:- pred union_list(list(sparse_bitset(T))::in, sparse_bitset(T)::out) is det.
:- func intersect(sparse_bitset(T), sparse_bitset(T)) = sparse_bitset(T).
:- pred intersect(sparse_bitset(T)::in, sparse_bitset(T)::in,
    sparse_bitset(T)::out) is det.
:- func intersect_list(list(sparse_bitset(T))) = sparse_bitset(T).
:- pred intersect_list(list(sparse_bitset(T))::in, sparse_bitset(T)::out)
    is det.
:- func difference(sparse_bitset(T), sparse_bitset(T)) = sparse_bitset(T).
:- pred difference(sparse_bitset(T)::in, sparse_bitset(T)::in,
    sparse_bitset(T)::out) is det.
:- pred divide(pred(T)::in(pred(in) is semidet), sparse_bitset(T)::in,
    sparse_bitset(T)::out, sparse_bitset(T)::out) is det <= enum(T).
:- pred divide_by_set(sparse_bitset(T)::in, sparse_bitset(T)::in,
    sparse_bitset(T)::out, sparse_bitset(T)::out) is det <= enum(T).

    % Conversions, and the number of elements.
:- func list_to_set(list(T)) = sparse_bitset(T) <= enum(T).
:- pred list_to_set(list(T)::in, sparse_bitset(T)::out) is det <= enum(T).
:- func sorted_list_to_set(list(T)) = sparse_bitset(T) <= enum(T).
:- pred sorted_list_to_set(list(T)::in, sparse_bitset(T)::out)
    is det <= enum(T).
:- func to_sorted_list(sparse_bitset(T)) = list(T) <= enum(T).
:- pred to_sorted_list(sparse_bitset(T)::in, list(T)::out) is det <= enum(T).
:- func from_set(set.set(T)) = sparse_bitset(T) <= enum(T).
:- func to_set(sparse_bitset(T)) = set.set(T) <= enum(T).
:- func count(sparse_bitset(T)) = int <= enum(T).

    % As for the list of the elements in order of their numbers.
:- pred all_true(pred(T)::in(pred(in) is semidet), sparse_bitset(T)::in)
    is semidet <= enum(T).
:- func filter(pred(T), sparse_bitset(T)) = sparse_bitset(T) <= enum(T).
:- mode filter(pred(in) is semidet, in) = out is det.
:- pred filter(pred(T), sparse_bitset(T), sparse_bitset(T), sparse_bitset(T))
    <= enum(T).
:- mode filter(pred(in) is semidet, in, out, out) is det.
:- func foldl(func(T, U) = U, sparse_bitset(T), U) = U <= enum(T).
:- pred foldl(pred(T, U, U), sparse_bitset(T), U, U) <= enum(T).
:- mode foldl(pred(in, in, out) is det, in, in, out) is det.
:- mode foldl(pred(in, mdi, muo) is det, in, mdi, muo) is det.
:- mode foldl(pred(in, di, uo) is det, in, di, uo) is det.
:- mode foldl(pred(in, in, out) is semidet, in, in, out) is semidet.
:- mode foldl(pred(in, mdi, muo) is semidet, in, mdi, muo) is semidet.
:- mode foldl(pred(in, di, uo) is semidet, in, di, uo) is semidet.
:- mode foldl(pred(in, in, out) is nondet, in, in, out) is nondet.
:- mode foldl(pred(in, in, out) is cc_multi, in, in, out) is cc_multi.
:- mode foldl(pred(in, di, uo) is cc_multi, in, di, uo) is cc_multi.
:- pred foldl2(pred(T, U, U, V, V), sparse_bitset(T), U, U, V, V) <= enum(T).
:- mode foldl2(pred(in, in, out, in, out) is det, in, in, out, in, out) is det.
:- mode foldl2(pred(in, in, out, mdi, muo) is det, in, in, out, mdi, muo)
    is det.
:- mode foldl2(pred(in, in, out, di, uo) is det, in, in, out, di, uo) is det.
:- mode foldl2(pred(in, di, uo, di, uo) is det, in, di, uo, di, uo) is det.
:- mode foldl2(pred(in, in, out, in, out) is semidet, in, in, out, in, out)
    is semidet.
:- mode foldl2(pred(in, in, out, mdi, muo) is semidet, in, in, out, mdi, muo)
    is semidet.
:- mode foldl2(pred(in, in, out, di, uo) is semidet, in, in, out, di, uo)
    is semidet.
:- mode foldl2(pred(in, in, out, in, out) is nondet, in, in, out, in, out)
    is nondet.
:- mode foldl2(pred(in, in, out, in, out) is cc_multi, in, in, out, in, out)
    is cc_multi.
:- mode foldl2(pred(in, in, out, di, uo) is cc_multi, in, in, out, di, uo)
    is cc_multi.
:- mode foldl2(pred(in, di, uo, di, uo) is cc_multi, in, di, uo, di, uo)
    is cc_multi.
:- func foldr(func(T, U) = U, sparse_bitset(T), U) = U <= enum(T).
:- pred foldr(pred(T, U, U), sparse_bitset(T), U, U) <= enum(T).
:- mode foldr(pred(in, in, out) is det, in, in, out) is det.
:- mode foldr(pred(in, mdi, muo) is det, in, mdi, muo) is det.
:- mode foldr(pred(in, di, uo) is det, in, di, uo) is det.
:- mode foldr(pred(in, in, out) is semidet, in, in, out) is semidet.
:- mode foldr(pred(in, mdi, muo) is semidet, in, mdi, muo) is semidet.
:- mode foldr(pred(in, di, uo) is semidet, in, di, uo) is semidet.
:- mode foldr(pred(in, in, out) is nondet, in, in, out) is nondet.
:- mode foldr(pred(in, in, out) is cc_multi, in, in, out) is cc_multi.
:- mode foldr(pred(in, di, uo) is cc_multi, in, di, uo) is cc_multi.
:- pred foldr2(pred(T, U, U, V, V), sparse_bitset(T), U, U, V, V) <= enum(T).
:- mode foldr2(pred(in, in, out, in, out) is det, in, in, out, in, out) is det.
:- mode foldr2(pred(in, in, out, mdi, muo) is det, in, in, out, mdi, muo)
    is det.
:- mode foldr2(pred(in, in, out, di, uo) is det, in, in, out, di, uo) is det.
:- mode foldr2(pred(in, di, uo, di, uo) is det, in, di, uo, di, uo) is det.
:- mode foldr2(pred(in, in, out, in, out) is semidet, in, in, out, in, out)
    is semidet.
:- mode foldr2(pred(in, in, out, mdi, muo) is semidet, in, in, out, mdi, muo)
    is semidet.
:- mode foldr2(pred(in, in, out, di, uo) is semidet, in, in, out, di, uo)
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
:- pred nondet_member(sparse_bitset(T)::in, T::out) is nondet <= enum(T).

    % Other names for list_to_set and sorted_list_to_set.
:- func from_list(list(T)) = sparse_bitset(T) <= enum(T).
:- func from_sorted_list(list(T)) = sparse_bitset(T) <= enum(T).

    % The number of elements.
:- func ucount(sparse_bitset(T)) = uint <= enum(T).

:- implementation.

:- use_module private_set_forms.
:- use_module private_trie.
:- use_module uint.

:- type sparse_bitset(T) =< private_set_forms.bitset
    --->    sparse_bitset(private_trie.trie).

init = sparse_bitset(private_trie.empty).
init(sparse_bitset.init).
empty(sparse_bitset.init).
is_empty(sparse_bitset.init).
is_non_empty(Set) :- Set \= sparse_bitset.init.
make_singleton_set(X) = sparse_bitset(private_trie.singleton(to_int(X))).
singleton_set(sparse_bitset.make_singleton_set(X), X).
is_singleton(Set, X) :- sparse_bitset.remove_least(X, Set, sparse_bitset.init).
count(sparse_bitset(Trie)) = private_trie.count(Trie).

contains(sparse_bitset(Trie), X) :- private_trie.contains(Trie, to_int(X)).

:- pragma promise_equivalent_clauses(member/2).
member(X::in, Set::in) :- sparse_bitset.contains(Set, X).
member(X::out, Set::in) :- sparse_bitset.nondet_member(Set, X).

union(sparse_bitset(A), sparse_bitset(B)) = sparse_bitset(private_trie.union(A, B)).
intersect(sparse_bitset(A), sparse_bitset(B)) = sparse_bitset(private_trie.intersect(A, B)).
difference(sparse_bitset(A), sparse_bitset(B)) = sparse_bitset(private_trie.difference(A, B)).
union_list(Sets) = list.foldl(sparse_bitset.union, Sets, sparse_bitset.init).
intersect_list([]) = sparse_bitset.init.
intersect_list([Set | Sets]) = list.foldl(sparse_bitset.intersect, Sets, Set).
divide_by_set(Divider, Set, Inside, Outside) :-
    Inside = sparse_bitset.intersect(Set, Divider),
    Outside = sparse_bitset.difference(Set, Divider).

equal(Set, Set).
subset(Small, Large) :- sparse_bitset.is_empty(sparse_bitset.difference(Small, Large)).
superset(Large, Small) :- sparse_bitset.subset(Small, Large).

insert(X, Set, sparse_bitset.union(Set, sparse_bitset.make_singleton_set(X))).
delete(X, Set, sparse_bitset.difference(Set, sparse_bitset.make_singleton_set(X))).
insert_new(X, !Set) :- not sparse_bitset.contains(!.Set, X), sparse_bitset.insert(X, !Set).
remove(X, !Set) :- sparse_bitset.contains(!.Set, X), sparse_bitset.delete(X, !Set).
insert_list(Xs, !Set) :- list.foldl(sparse_bitset.insert, Xs, !Set).
delete_list(Xs, !Set) :- list.foldl(sparse_bitset.delete, Xs, !Set).
remove_list(Xs, !Set) :-
    list.all_true(sparse_bitset.contains(!.Set), Xs),
    sparse_bitset.delete_list(Xs, !Set).

remove_least(X, Set @ sparse_bitset(Trie), sparse_bitset.delete(Set, X)) :-
    X = det_from_int(private_trie.least(Trie)).
remove_gt(X, sparse_bitset(Trie), sparse_bitset(private_trie.at_most(Trie, to_int(X)))).
remove_leq(X, sparse_bitset(Trie), sparse_bitset(private_trie.above(Trie, to_int(X)))).
insert(Set, X) = Result :- sparse_bitset.insert(X, Set, Result).
delete(Set, X) = Result :- sparse_bitset.delete(X, Set, Result).
insert_list(Set, Xs) = Result :- sparse_bitset.insert_list(Xs, Set, Result).
delete_list(Set, Xs) = Result :- sparse_bitset.delete_list(Xs, Set, Result).
remove_gt(Set, X) = Result :- sparse_bitset.remove_gt(X, Set, Result).
remove_leq(Set, X) = Result :- sparse_bitset.remove_leq(X, Set, Result).

list_to_set(Xs) = sparse_bitset.insert_list(sparse_bitset.init, Xs).
sorted_list_to_set(Xs) = sparse_bitset.list_to_set(Xs).
from_set(Set) = sparse_bitset.list_to_set(set.to_sorted_list(Set)).
to_sorted_list(sparse_bitset(Trie)) = list.map(det_from_int, private_trie.to_list(Trie)).
to_set(Set) = set.list_to_set(sparse_bitset.to_sorted_list(Set)).
union(A, B, sparse_bitset.union(A, B)).
intersect(A, B, sparse_bitset.intersect(A, B)).
difference(A, B, sparse_bitset.difference(A, B)).
union_list(Sets, sparse_bitset.union_list(Sets)).
intersect_list(Sets, sparse_bitset.intersect_list(Sets)).
list_to_set(Xs, sparse_bitset.list_to_set(Xs)).
sorted_list_to_set(Xs, sparse_bitset.sorted_list_to_set(Xs)).
to_sorted_list(Set, sparse_bitset.to_sorted_list(Set)).

all_true(Test, Set) :- not ( sparse_bitset.nondet_member(Set, X), not Test(X) ).
filter(Test, Set) = sparse_bitset.list_to_set(list.filter(Test, sparse_bitset.to_sorted_list(Set))).
filter(Test, Set, Passed, sparse_bitset.difference(Set, Passed)) :-
    Passed = sparse_bitset.filter(Test, Set).
divide(Test, Set, Passed, Failed) :- sparse_bitset.filter(Test, Set, Passed, Failed).

foldl(F, Set, Acc) = list.foldl(F, sparse_bitset.to_sorted_list(Set), Acc).
foldr(F, Set, Acc) = list.foldr(F, sparse_bitset.to_sorted_list(Set), Acc).

:- pred halves(sparse_bitset(T)::in, sparse_bitset(T)::out, sparse_bitset(T)::out) is semidet.

halves(sparse_bitset(Trie), sparse_bitset(Low), sparse_bitset(High)) :-
    private_trie.halves(Trie, Low, High).

foldl(P, Set, !A) :-
    ( if halves(Set, Low, High) then
        sparse_bitset.foldl(P, Low, !A),
        sparse_bitset.foldl(P, High, !A)
    else
        list.foldl(P, sparse_bitset.to_sorted_list(Set), !A)
    ).

foldr(P, Set, !A) :-
    ( if halves(Set, Low, High) then
        sparse_bitset.foldr(P, High, !A),
        sparse_bitset.foldr(P, Low, !A)
    else
        list.foldl(P, reverse(sparse_bitset.to_sorted_list(Set)), !A)
    ).

foldl2(P, Set, !A1, !A2) :-
    ( if halves(Set, Low, High) then
        sparse_bitset.foldl2(P, Low, !A1, !A2),
        sparse_bitset.foldl2(P, High, !A1, !A2)
    else
        list.foldl2(P, sparse_bitset.to_sorted_list(Set), !A1, !A2)
    ).

foldr2(P, Set, !A1, !A2) :-
    ( if halves(Set, Low, High) then
        sparse_bitset.foldr2(P, High, !A1, !A2),
        sparse_bitset.foldr2(P, Low, !A1, !A2)
    else
        list.foldl2(P, reverse(sparse_bitset.to_sorted_list(Set)), !A1, !A2)
    ).

nondet_member(Set, X) :-
    ( if halves(Set, Low, High) then
        ( sparse_bitset.nondet_member(Low, X) ; sparse_bitset.nondet_member(High, X) )
    else
        list.member(X, sparse_bitset.to_sorted_list(Set))
    ).

from_list(Xs) = sparse_bitset.list_to_set(Xs).
from_sorted_list(Xs) = sparse_bitset.list_to_set(Xs).
ucount(Set) = uint.cast_from_int(sparse_bitset.count(Set)).
