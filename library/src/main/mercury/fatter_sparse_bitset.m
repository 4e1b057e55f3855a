% Sets of values that have unsigned numbers. They work as those of sparse_bitset
% do.
:- module fatter_sparse_bitset.
:- interface.

:- import_module enum.
:- import_module list.
:- use_module set.

:- pragma later_additions.

:- type fatter_sparse_bitset(T).

    % The sets of no elements and of one.
:- func init = fatter_sparse_bitset(T).
:- pred init(fatter_sparse_bitset(T)::out) is det.
:- pred singleton_set(fatter_sparse_bitset(T)::out, T::in) is det <= uenum(T).
:- func make_singleton_set(T) = fatter_sparse_bitset(T) <= uenum(T).
:- pred is_singleton(fatter_sparse_bitset(T)::in, T::out) is semidet <= uenum(T).
:- pred is_empty(fatter_sparse_bitset(T)::in) is semidet.
:- pred is_non_empty(fatter_sparse_bitset(T)::in) is semidet.

    % Membership. The elements come in order of their numbers.
:- pred member(T, fatter_sparse_bitset(T)) <= uenum(T).
:- mode member(in, in) is semidet.
:- mode member(out, in) is nondet.
:- pred contains(fatter_sparse_bitset(T)::in, T::in) is semidet <= uenum(T).
:- pred nondet_member(fatter_sparse_bitset(T)::in, T::out) is nondet <= uenum(T).

    % Add and drop elements. insert_new and remove fail where they would change
    % nothing; remove_leq and remove_gt drop a range.
:- func insert(fatter_sparse_bitset(T), T) = fatter_sparse_bitset(T) <= uenum(T).
:- pred insert(T::in, fatter_sparse_bitset(T)::in, fatter_sparse_bitset(T)::out) is det <= uenum(T).
:- pred insert_new(T::in, fatter_sparse_bitset(T)::in, fatter_sparse_bitset(T)::out) is semidet
    <= uenum(T).
:- func insert_list(fatter_sparse_bitset(T), list(T)) = fatter_sparse_bitset(T) <= uenum(T).
:- pred insert_list(list(T)::in, fatter_sparse_bitset(T)::in, fatter_sparse_bitset(T)::out) is det
    <= uenum(T).
:- func delete(fatter_sparse_bitset(T), T) = fatter_sparse_bitset(T) <= uenum(T).
:- pred delete(T::in, fatter_sparse_bitset(T)::in, fatter_sparse_bitset(T)::out) is det <= uenum(T).
:- func delete_list(fatter_sparse_bitset(T), list(T)) = fatter_sparse_bitset(T) <= uenum(T).
:- pred delete_list(list(T)::in, fatter_sparse_bitset(T)::in, fatter_sparse_bitset(T)::out) is det
    <= uenum(T).
:- pred remove(T::in, fatter_sparse_bitset(T)::in, fatter_sparse_bitset(T)::out) is semidet
    <= uenum(T).
:- pred remove_list(list(T)::in, fatter_sparse_bitset(T)::in, fatter_sparse_bitset(T)::out)
    is semidet <= uenum(T).
:- func remove_leq(fatter_sparse_bitset(T), T) = fatter_sparse_bitset(T) <= uenum(T).
:- pred remove_leq(T::in, fatter_sparse_bitset(T)::in, fatter_sparse_bitset(T)::out) is det
    <= uenum(T).
:- func remove_gt(fatter_sparse_bitset(T), T) = fatter_sparse_bitset(T) <= uenum(T).
:- pred remove_gt(T::in, fatter_sparse_bitset(T)::in, fatter_sparse_bitset(T)::out) is det
    <= uenum(T).
:- pred remove_least(T::out, fatter_sparse_bitset(T)::in, fatter_sparse_bitset(T)::out) is semidet
    <= uenum(T).

    % Comparisons.
:- pred equal(fatter_sparse_bitset(T)::in, fatter_sparse_bitset(T)::in) is semidet.
:- pred subset(fatter_sparse_bitset(T)::in, fatter_sparse_bitset(T)::in) is semidet.
:- pred superset(fatter_sparse_bitset(T)::in, fatter_sparse_bitset(T)::in) is semidet.

    % Set algebra. divide gives the elements that pass a test, or are in the
    % first set, and the others.
:- func union(fatter_sparse_bitset(T), fatter_sparse_bitset(T)) = fatter_sparse_bitset(T).
:- pred union(fatter_sparse_bitset(T)::in, fatter_sparse_bitset(T)::in,
    fatter_sparse_bitset(T)::out) is det.
:- func union_list(list(fatter_sparse_bitset(T))) = fatter_sparse_bitset(T).
:- pred union_list(list(fatter_sparse_bitset(T))::in, fatter_sparse_bitset(T)::out) is det.
:- func intersect(fatter_sparse_bitset(T), fatter_sparse_bitset(T)) = fatter_sparse_bitset(T).
:- pred intersect(fatter_sparse_bitset(T)::in, fatter_sparse_bitset(T)::in,
    fatter_sparse_bitset(T)::out) is det.
:- func intersect_list(list(fatter_sparse_bitset(T))) = fatter_sparse_bitset(T).
:- pred intersect_list(list(fatter_sparse_bitset(T))::in, fatter_sparse_bitset(T)::out) is det.
:- func difference(fatter_sparse_bitset(T), fatter_sparse_bitset(T)) = fatter_sparse_bitset(T).
:- pred difference(fatter_sparse_bitset(T)::in, fatter_sparse_bitset(T)::in,
    fatter_sparse_bitset(T)::out) is det.
:- pred divide(pred(T)::in(pred(in) is semidet), fatter_sparse_bitset(T)::in,
    fatter_sparse_bitset(T)::out, fatter_sparse_bitset(T)::out) is det <= uenum(T).
:- pred divide_by_set(fatter_sparse_bitset(T)::in, fatter_sparse_bitset(T)::in,
    fatter_sparse_bitset(T)::out, fatter_sparse_bitset(T)::out) is det <= uenum(T).

    % Conversions, and the number of elements.
:- func list_to_set(list(T)) = fatter_sparse_bitset(T) <= uenum(T).
:- pred list_to_set(list(T)::in, fatter_sparse_bitset(T)::out) is det <= uenum(T).
:- func from_list(list(T)) = fatter_sparse_bitset(T) <= uenum(T).
:- func sorted_list_to_set(list(T)) = fatter_sparse_bitset(T) <= uenum(T).
:- pred sorted_list_to_set(list(T)::in, fatter_sparse_bitset(T)::out) is det <= uenum(T).
:- func from_sorted_list(list(T)) = fatter_sparse_bitset(T) <= uenum(T).
:- func to_sorted_list(fatter_sparse_bitset(T)) = list(T) <= uenum(T).
:- pred to_sorted_list(fatter_sparse_bitset(T)::in, list(T)::out) is det <= uenum(T).
:- func from_set(set.set(T)) = fatter_sparse_bitset(T) <= uenum(T).
:- func to_set(fatter_sparse_bitset(T)) = set.set(T) <= uenum(T).
:- func count(fatter_sparse_bitset(T)) = int <= uenum(T).
:- func ucount(fatter_sparse_bitset(T)) = uint <= uenum(T).

    % As for the list of the elements in order of their numbers.
:- pred all_true(pred(T)::in(pred(in) is semidet), fatter_sparse_bitset(T)::in) is semidet
    <= uenum(T).
:- func filter(pred(T)::in(pred(in) is semidet), fatter_sparse_bitset(T)::in) =
    (fatter_sparse_bitset(T)::out) is det <= uenum(T).
:- pred filter(pred(T)::in(pred(in) is semidet), fatter_sparse_bitset(T)::in,
    fatter_sparse_bitset(T)::out, fatter_sparse_bitset(T)::out) is det <= uenum(T).
:- func foldl(func(T, A) = A, fatter_sparse_bitset(T), A) = A <= uenum(T).
:- pred foldl(pred(T, A, A), fatter_sparse_bitset(T), A, A) <= uenum(T).
:- mode foldl(in(pred(in, in, out) is det), in, in, out) is det.
:- mode foldl(in(pred(in, mdi, muo) is det), in, mdi, muo) is det.
:- mode foldl(in(pred(in, di, uo) is det), in, di, uo) is det.
:- mode foldl(in(pred(in, in, out) is semidet), in, in, out) is semidet.
:- mode foldl(in(pred(in, mdi, muo) is semidet), in, mdi, muo) is semidet.
:- mode foldl(in(pred(in, di, uo) is semidet), in, di, uo) is semidet.
:- mode foldl(in(pred(in, in, out) is nondet), in, in, out) is nondet.
:- mode foldl(in(pred(in, in, out) is cc_multi), in, in, out) is cc_multi.
:- mode foldl(in(pred(in, di, uo) is cc_multi), in, di, uo) is cc_multi.
:- pred foldl2(pred(T, A, A, B, B), fatter_sparse_bitset(T), A, A, B, B) <= uenum(T).
:- mode foldl2(in(pred(in, in, out, in, out) is det), in, in, out, in, out) is det.
:- mode foldl2(in(pred(in, in, out, mdi, muo) is det), in, in, out, mdi, muo) is det.
:- mode foldl2(in(pred(in, in, out, di, uo) is det), in, in, out, di, uo) is det.
:- mode foldl2(in(pred(in, di, uo, di, uo) is det), in, di, uo, di, uo) is det.
:- mode foldl2(in(pred(in, in, out, in, out) is semidet), in, in, out, in, out) is semidet.
:- mode foldl2(in(pred(in, in, out, mdi, muo) is semidet), in, in, out, mdi, muo) is semidet.
:- mode foldl2(in(pred(in, in, out, di, uo) is semidet), in, in, out, di, uo) is semidet.
:- mode foldl2(in(pred(in, in, out, in, out) is nondet), in, in, out, in, out) is nondet.
:- mode foldl2(in(pred(in, in, out, in, out) is cc_multi), in, in, out, in, out) is cc_multi.
:- mode foldl2(in(pred(in, in, out, di, uo) is cc_multi), in, in, out, di, uo) is cc_multi.
:- mode foldl2(in(pred(in, di, uo, di, uo) is cc_multi), in, di, uo, di, uo) is cc_multi.
:- func foldr(func(T, A) = A, fatter_sparse_bitset(T), A) = A <= uenum(T).
:- pred foldr(pred(T, A, A), fatter_sparse_bitset(T), A, A) <= uenum(T).
:- mode foldr(in(pred(in, in, out) is det), in, in, out) is det.
:- mode foldr(in(pred(in, mdi, muo) is det), in, mdi, muo) is det.
:- mode foldr(in(pred(in, di, uo) is det), in, di, uo) is det.
:- mode foldr(in(pred(in, in, out) is semidet), in, in, out) is semidet.
:- mode foldr(in(pred(in, mdi, muo) is semidet), in, mdi, muo) is semidet.
:- mode foldr(in(pred(in, di, uo) is semidet), in, di, uo) is semidet.
:- mode foldr(in(pred(in, in, out) is nondet), in, in, out) is nondet.
:- mode foldr(in(pred(in, in, out) is cc_multi), in, in, out) is cc_multi.
:- mode foldr(in(pred(in, di, uo) is cc_multi), in, di, uo) is cc_multi.
:- pred foldr2(pred(T, A, A, B, B), fatter_sparse_bitset(T), A, A, B, B) <= uenum(T).
:- mode foldr2(in(pred(in, in, out, in, out) is det), in, in, out, in, out) is det.
:- mode foldr2(in(pred(in, in, out, mdi, muo) is det), in, in, out, mdi, muo) is det.
:- mode foldr2(in(pred(in, in, out, di, uo) is det), in, in, out, di, uo) is det.
:- mode foldr2(in(pred(in, di, uo, di, uo) is det), in, di, uo, di, uo) is det.
:- mode foldr2(in(pred(in, in, out, in, out) is semidet), in, in, out, in, out) is semidet.
:- mode foldr2(in(pred(in, in, out, mdi, muo) is semidet), in, in, out, mdi, muo) is semidet.
:- mode foldr2(in(pred(in, in, out, di, uo) is semidet), in, in, out, di, uo) is semidet.
:- mode foldr2(in(pred(in, in, out, in, out) is nondet), in, in, out, in, out) is nondet.
:- mode foldr2(in(pred(in, di, uo, di, uo) is cc_multi), in, di, uo, di, uo) is cc_multi.
:- mode foldr2(in(pred(in, in, out, di, uo) is cc_multi), in, in, out, di, uo) is cc_multi.
:- mode foldr2(in(pred(in, in, out, in, out) is cc_multi), in, in, out, in, out) is cc_multi.

:- implementation.

:- import_module int.
:- use_module private_set_forms.
:- use_module private_trie.
:- use_module sparse_bitset.
:- use_module uint.

:- type fatter_sparse_bitset(T) =< private_set_forms.bitset
    --->    sparse_bitset(private_trie.trie).

    % The same value, in either direction.
:- func own(sparse_bitset.sparse_bitset(int)) = fatter_sparse_bitset(T).
:- mode own(in) = out is det.
:- mode own(out) = in is det.
:- pragma promise_equivalent_clauses(func(own/1)).

own(Shared::in) = (Own::out) :- private_builtin.unsafe_cast(Shared, Own).
own(Shared::out) = (Own::in) :- private_builtin.unsafe_cast(Own, Shared).

:- func shared(list(fatter_sparse_bitset(T))) = list(sparse_bitset.sparse_bitset(int)).

shared(Sets) = list.map((func(own(Set)) = Set), Sets).

init = own(sparse_bitset.init).
init(own(Set)) :- sparse_bitset.init(Set).
singleton_set(own(Set), element(N)) :- sparse_bitset.singleton_set(Set, N).
make_singleton_set(element(N)) = own(sparse_bitset.make_singleton_set(N)).
is_singleton(own(Set), element(N)) :- sparse_bitset.is_singleton(Set, N).
is_empty(own(Set)) :- sparse_bitset.is_empty(Set).
is_non_empty(own(Set)) :- sparse_bitset.is_non_empty(Set).
member(element(N), own(Set)) :- sparse_bitset.member(N, Set).
contains(own(Set), element(N)) :- sparse_bitset.contains(Set, N).
nondet_member(own(Set), element(N)) :- sparse_bitset.nondet_member(Set, N).
insert(own(Set), element(N)) = own(sparse_bitset.insert(Set, N)).
insert(element(N), own(Old), own(New)) :- sparse_bitset.insert(N, Old, New).
insert_new(element(N), own(Old), own(New)) :- sparse_bitset.insert_new(N, Old, New).
insert_list(own(Set), Xs) = own(sparse_bitset.insert_list(Set, numbers(Xs))).
insert_list(Xs, own(Old), own(New)) :- sparse_bitset.insert_list(numbers(Xs), Old, New).
delete(own(Set), element(N)) = own(sparse_bitset.delete(Set, N)).
delete(element(N), own(Old), own(New)) :- sparse_bitset.delete(N, Old, New).
delete_list(own(Set), Xs) = own(sparse_bitset.delete_list(Set, numbers(Xs))).
delete_list(Xs, own(Old), own(New)) :- sparse_bitset.delete_list(numbers(Xs), Old, New).
remove(element(N), own(Old), own(New)) :- sparse_bitset.remove(N, Old, New).
remove_list(Xs, own(Old), own(New)) :- sparse_bitset.remove_list(numbers(Xs), Old, New).
remove_leq(own(Set), element(N)) = own(sparse_bitset.remove_leq(Set, N)).
remove_leq(element(N), own(Old), own(New)) :- sparse_bitset.remove_leq(N, Old, New).
remove_gt(own(Set), element(N)) = own(sparse_bitset.remove_gt(Set, N)).
remove_gt(element(N), own(Old), own(New)) :- sparse_bitset.remove_gt(N, Old, New).
remove_least(element(N), own(Old), own(New)) :- sparse_bitset.remove_least(N, Old, New).
equal(own(A), own(B)) :- sparse_bitset.equal(A, B).
subset(own(A), own(B)) :- sparse_bitset.subset(A, B).
superset(own(A), own(B)) :- sparse_bitset.superset(A, B).
union(own(A), own(B)) = own(sparse_bitset.union(A, B)).
union(own(A), own(B), own(C)) :- sparse_bitset.union(A, B, C).
union_list(Sets) = own(sparse_bitset.union_list(shared(Sets))).
union_list(Sets, fatter_sparse_bitset.union_list(Sets)).
intersect(own(A), own(B)) = own(sparse_bitset.intersect(A, B)).
intersect(own(A), own(B), own(C)) :- sparse_bitset.intersect(A, B, C).
intersect_list(Sets) = own(sparse_bitset.intersect_list(shared(Sets))).
intersect_list(Sets, fatter_sparse_bitset.intersect_list(Sets)).
difference(own(A), own(B)) = own(sparse_bitset.difference(A, B)).
difference(own(A), own(B), own(C)) :- sparse_bitset.difference(A, B, C).
divide(Test, own(Set), own(Passed), own(Failed)) :-
    sparse_bitset.divide(passes(Test), Set, Passed, Failed).
divide_by_set(own(A), own(B), own(C), own(D)) :- sparse_bitset.divide_by_set(A, B, C, D).
list_to_set(Xs) = own(sparse_bitset.list_to_set(numbers(Xs))).
list_to_set(Xs, list_to_set(Xs)).
from_list(Xs) = list_to_set(Xs).
sorted_list_to_set(Xs) = list_to_set(Xs).
sorted_list_to_set(Xs, list_to_set(Xs)).
from_sorted_list(Xs) = list_to_set(Xs).
to_sorted_list(own(Set)) = list.map((func(N) = element(N)), sparse_bitset.to_sorted_list(Set)).
to_sorted_list(Set, to_sorted_list(Set)).
from_set(Set) = list_to_set(set.to_sorted_list(Set)).
to_set(Set) = set.list_to_set(to_sorted_list(Set)).
count(own(Set)) = sparse_bitset.count(Set).
ucount(own(Set)) = sparse_bitset.ucount(Set).
all_true(Test, own(Set)) :- sparse_bitset.all_true(passes(Test), Set).
filter(Test, own(Set)) = own(sparse_bitset.filter(passes(Test), Set)).
filter(Test, Set, Passed, Failed) :- divide(Test, Set, Passed, Failed).
foldl(F, Set, Acc) = list.foldl(F, to_sorted_list(Set), Acc).
foldr(F, Set, Acc) = list.foldr(F, to_sorted_list(Set), Acc).

    % The element that is held as an int, and the reverse. Flipping the top bit
    % gives the ints the order of the unsigned numbers.
:- func element(int) = T <= uenum(T).
:- mode element(in) = out is det.
:- mode element(out) = in is det.
:- pragma promise_equivalent_clauses(func(element/1)).

element(N::in) = (X::out) :- X = det_from_uint(uint.cast_from_int(xor(N, min_int))).
element(N::out) = (X::in) :- N = xor(uint.cast_to_int(to_uint(X)), min_int).

:- func numbers(list(T)) = list(int) <= uenum(T).

numbers(Xs) = list.map((func(element(N)) = N), Xs).

:- pred passes(pred(T)::in(pred(in) is semidet), int::in) is semidet <= uenum(T).

passes(Test, N) :- Test(element(N)).

:- pred halves(fatter_sparse_bitset(T)::in, fatter_sparse_bitset(T)::out, fatter_sparse_bitset(T)::out) is semidet.

halves(sparse_bitset(Trie), sparse_bitset(Low), sparse_bitset(High)) :-
    private_trie.halves(Trie, Low, High).

foldl(P, Set, !A) :-
    ( if halves(Set, Low, High) then
        fatter_sparse_bitset.foldl(P, Low, !A),
        fatter_sparse_bitset.foldl(P, High, !A)
    else
        list.foldl(P, to_sorted_list(Set), !A)
    ).

foldr(P, Set, !A) :-
    ( if halves(Set, Low, High) then
        fatter_sparse_bitset.foldr(P, High, !A),
        fatter_sparse_bitset.foldr(P, Low, !A)
    else
        list.foldl(P, reverse(to_sorted_list(Set)), !A)
    ).

foldl2(P, Set, !A1, !A2) :-
    ( if halves(Set, Low, High) then
        fatter_sparse_bitset.foldl2(P, Low, !A1, !A2),
        fatter_sparse_bitset.foldl2(P, High, !A1, !A2)
    else
        list.foldl2(P, to_sorted_list(Set), !A1, !A2)
    ).

foldr2(P, Set, !A1, !A2) :-
    ( if halves(Set, Low, High) then
        fatter_sparse_bitset.foldr2(P, High, !A1, !A2),
        fatter_sparse_bitset.foldr2(P, Low, !A1, !A2)
    else
        list.foldl2(P, reverse(to_sorted_list(Set)), !A1, !A2)
    ).
