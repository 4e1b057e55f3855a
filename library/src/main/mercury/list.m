% Singly linked lists.
%
% A det_ procedure throws where its namesake fails. Procedures over
% corresponding lists throw when the lengths differ.
:- module list.
:- interface.

:- import_module pretty_printer.

:- type list(T)
    --->    []
    ;       [T | list(T)].

    % Lists whose elements all have the inst I.
:- inst list_skel(I) for list/1
    --->    []
    ;       [I | list_skel(I)].
:- inst list(I) == list_skel(I).
:- inst list_skel == list_skel(free).
:- inst empty_list for list/1
    --->    [].
:- inst non_empty_list for list/1
    --->    [ground | ground].

    % Tests for [].
:- pred is_empty(list(T)::in) is semidet.
:- pred is_not_empty(list(T)::in) is semidet.

    % The first element, and the rest.
:- func head(list(T)) = T is semidet.
:- func det_head(list(T)) = T.
:- func tail(list(T)) = list(T) is semidet.
:- func det_tail(list(T)) = list(T).
:- pred det_head_tail(list(T)::in, T::out, list(T)::out) is det.

    % [Head | Tail] as a function and a predicate.
:- func cons(T, list(T)) = list(T).
:- pred cons(T::in, list(T)::in, list(T)::out) is det.

    % One list followed by another.
:- pred append(list(T), list(T), list(T)).
:- mode append(di, di, uo) is det.
:- mode append(in, in, out) is det.
:- mode append(in, in, in) is semidet.
:- mode append(in, out, in) is semidet.
:- mode append(out, out, in) is multi.
:- func append(list(T), list(T)) = list(T).
:- func list(T) ++ list(T) = list(T).

    % remove_suffix(List, Suffix, Prefix) holds when Prefix ++ Suffix = List.
:- pred remove_suffix(list(T)::in, list(T)::in, list(T)::out) is semidet.

    % The number of elements.
:- func length(list(T)) = int.
:- pred length(list(_T), int).
:- mode length(in, out) is det.

    % Whether the lists are equally long; stops at the end of the shortest.
:- pred same_length(list(T1), list(T2)).
:- mode same_length(in, in) is semidet.
:- pred same_length3(list(T1)::in, list(T2)::in, list(T3)::in)
    is semidet.

    % An element; with three arguments, also the suffix that it begins.
:- pred member(T, list(T)).
:- mode member(in, in) is semidet.
:- mode member(out, in) is nondet.
:- pred member(T::out, list(T)::in, list(T)::out) is nondet.

    % An element with its position, or all the positions of one, counting from
    % 0.
:- pred member_index0(T, list(T), int).
:- mode member_index0(in, in, in) is semidet.
:- mode member_index0(in, in, out) is nondet.
:- mode member_index0(out, in, out) is nondet.
:- pred member_indexes0(T::in, list(T)::in, list(int)::out) is det.

    % member with the list first.
:- pred contains(list(T)::in, T::in) is semidet.

    % The element at a position, counting from 0 or from 1.
:- pred index0(list(T)::in, int::in, T::out) is semidet.
:- pred index1(list(T)::in, int::in, T::out) is semidet.
:- func det_index0(list(T), int) = T.
:- pred det_index0(list(T)::in, int::in, T::out) is det.
:- func det_index1(list(T), int) = T.
:- pred det_index1(list(T)::in, int::in, T::out) is det.

    % The position of an element's first occurrence, from 1 unless the name
    % says 0.
:- pred nth_member_search(list(T)::in, T::in, int::out) is semidet.
:- pred nth_member_lookup(list(T)::in, T::in, int::out) is det.
:- pred index0_of_first_occurrence(list(T)::in, T::in, int::out) is semidet.
:- pred index1_of_first_occurrence(list(T)::in, T::in, int::out) is semidet.
:- func det_index0_of_first_occurrence(list(T), T) = int.
:- func det_index1_of_first_occurrence(list(T), T) = int.

    % The elements in the opposite order.
:- pred reverse(list(T), list(T)).
:- mode reverse(in, out) is det.
:- mode reverse(out, in) is det.
:- func reverse(list(T)) = list(T).

    % reverse(Xs) ++ Ys in one pass.
:- pred reverse_prepend(list(T)::in, list(T)::in, list(T)::out) is det.
:- func reverse_prepend(list(T), list(T)) = list(T).

    % Put an element anywhere, or take one of its occurrences away.
:- pred insert(T, list(T), list(T)).
:- mode insert(in, in, in) is semidet.
:- mode insert(in, out, in) is nondet.
:- mode insert(out, out, in) is nondet.
:- mode insert(in, in, out) is multi.
:- pred delete(list(T), T, list(T)).
:- mode delete(in, in, in) is semidet.
:- mode delete(in, in, out) is nondet.
:- mode delete(in, out, out) is nondet.
:- mode delete(out, in, in) is multi.

    % Drop an element's first occurrence, all of them, the Nth element (from
    % 1), or everything in a second list.
:- pred delete_first(list(T)::in, T::in, list(T)::out) is semidet.
:- func delete_all(list(T), T) = list(T).
:- pred delete_all(list(T), T, list(T)).
:- mode delete_all(di, in, uo) is det.
:- mode delete_all(in, in, out) is det.
:- pred delete_nth(list(T)::in, int::in, list(T)::out) is semidet.
:- func delete_elems(list(T), list(T)) = list(T).
:- pred delete_elems(list(T)::in, list(T)::in, list(T)::out) is det.

    % Whether the first list is a subsequence of the second.
:- pred sublist(list(T)::in, list(T)::in) is semidet.

    % Exchange an occurrence of Old for New: any one, the first, or all.
:- pred replace(list(T), T, T, list(T)).
:- mode replace(in, in, in, in) is semidet.
:- mode replace(in, in, in, out) is nondet.
:- pred replace_first(list(T)::in, T::in, T::in, list(T)::out) is semidet.
:- func replace_all(list(T), T, T) = list(T).
:- pred replace_all(list(T)::in, T::in, T::in, list(T)::out) is det.

    % Exchange the Nth element, counting from 1.
:- pred replace_nth(list(T)::in, int::in, T::in, list(T)::out) is semidet.
:- func det_replace_nth(list(T), int, T) = list(T).
:- pred det_replace_nth(list(T)::in, int::in, T::in, list(T)::out) is det.

    % The integers from Low to High inclusive.
:- func int `..` int = list(int).

    % X, Next(X), Next(Next(X)) and so on, for as long as the test holds.
:- func series(T, pred(T), func(T) = T) = list(T).
:- mode series(in, pred(in) is semidet, func(in) = out is det) = out is det.

    % Keep the first occurrence of each element.
:- func remove_dups(list(T)) = list(T).
:- pred remove_dups(list(T)::in, list(T)::out) is det.

    % Keep the first of each run of equal elements.
:- func remove_adjacent_dups(list(T)) = list(T).
:- pred remove_adjacent_dups(list(T)::in, list(T)::out) is det.
:- pred remove_adjacent_dups(comparison_pred(X)::in(comparison_pred),
    list(X)::in, list(X)::out) is det.

    % Merge two sorted lists. On a tie the first list goes first.
:- func merge(list(T), list(T)) = list(T).
:- pred merge(list(T)::in, list(T)::in, list(T)::out) is det.
:- func merge(comparison_func(X), list(X), list(X)) = list(X).
:- pred merge(comparison_pred(X)::in(comparison_pred),
    list(X)::in, list(X)::in, list(X)::out) is det.

    % Merge two strictly ascending lists. On a tie the first list's element is
    % kept.
:- func merge_and_remove_dups(list(T), list(T)) = list(T).
:- pred merge_and_remove_dups(list(T)::in, list(T)::in, list(T)::out) is det.
:- func merge_and_remove_dups(comparison_func(X), list(X), list(X))
    = list(X).
:- pred merge_and_remove_dups(comparison_pred(X)::in(comparison_pred),
    list(X)::in, list(X)::in, list(X)::out) is det.

    % Stable sorts, by the standard ordering or a given one.
:- func sort(list(T)) = list(T).
:- pred sort(list(T)::in, list(T)::out) is det.
:- func sort_and_remove_dups(list(T)) = list(T).
:- pred sort_and_remove_dups(list(T)::in, list(T)::out) is det.
:- func sort(comparison_func(X), list(X)) = list(X).
:- pred sort(comparison_pred(X)::in(comparison_pred), list(X)::in,
    list(X)::out) is det.
:- pred sort_and_remove_dups(comparison_pred(X)::in(comparison_pred),
    list(X)::in, list(X)::out) is det.

    % The first N elements and the rest. split_upto accepts a shorter list.
:- pred split_list(int::in, list(T)::in, list(T)::out, list(T)::out)
    is semidet.
:- pred det_split_list(int::in, list(T)::in, list(T)::out, list(T)::out)
    is det.
:- pred split_upto(int::in, list(T)::in, list(T)::out, list(T)::out) is det.

    % The final element, alone or with those before it.
:- pred last(list(T)::in, T::out) is semidet.
:- func det_last(list(T)) = T.
:- pred det_last(list(T)::in, T::out) is det.
:- pred split_last(list(T)::in, list(T)::out, T::out) is semidet.
:- pred det_split_last(list(T)::in, list(T)::out, T::out) is det.

    % The first N elements. take_upto accepts a shorter list.
:- pred take(int::in, list(T)::in, list(T)::out) is semidet.
:- pred det_take(int::in, list(T)::in, list(T)::out) is det.
:- func take_upto(int, list(T)) = list(T).
:- pred take_upto(int::in, list(T)::in, list(T)::out) is det.

    % All but the first N elements.
:- pred drop(int::in, list(T)::in, list(T)::out) is semidet.
:- pred det_drop(int::in, list(T)::in, list(T)::out) is det.

    % Split before the first element that fails the test.
:- pred take_while(pred(T)::in(pred(in) is semidet), list(T)::in,
    list(T)::out, list(T)::out) is det.
:- func take_while(pred(T), list(T)) = list(T).
:- mode take_while(pred(in) is semidet, in) = out is det.
:- pred take_while(pred(T)::in(pred(in) is semidet), list(T)::in,
    list(T)::out) is det.
:- func drop_while(pred(T), list(T)) = list(T).
:- mode drop_while(pred(in) is semidet, in) = out is det.
:- pred drop_while(pred(T)::in(pred(in) is semidet), list(T)::in,
    list(T)::out) is det.

    % A list of N copies.
:- func duplicate(int, T) = list(T).
:- pred duplicate(int::in, T::in, list(T)::out) is det.

    % Whether all the elements are equal.
:- pred all_same(list(T)::in) is semidet.

    % The lists joined end to end.
:- func condense(list(list(T))) = list(T).
:- pred condense(list(list(T))::in, list(T)::out) is det.

    % Consecutive pieces of the given size; the last may be shorter.
:- func chunk(list(T), int) = list(list(T)).
:- pred chunk(list(T)::in, int::in, list(list(T))::out) is det.

    % Elements from each list in turn, then whatever is left.
:- func zip(list(T), list(T)) = list(T).
:- pred zip(list(T)::in, list(T)::in, list(T)::out) is det.

    % Every ordering of the elements.
:- pred perm(list(T)::in, list(T)::out) is multi.

    % The first element that passes the test.
:- pred find_first_match(pred(X)::in(pred(in) is semidet), list(X)::in,
    X::out) is semidet.

    % Whether some or all elements, or pairs of elements, pass or fail the
    % test.
:- pred any_true(pred(X)::in(pred(in) is semidet), list(X)::in) is semidet.
:- pred any_false(pred(X)::in(pred(in) is semidet), list(X)::in) is semidet.
:- pred all_true(pred(X)::in(pred(in) is semidet), list(X)::in) is semidet.
:- pred all_false(pred(X)::in(pred(in) is semidet), list(X)::in) is semidet.
:- pred all_true_corresponding(pred(X, Y)::in(pred(in, in) is semidet),
    list(X)::in, list(Y)::in) is semidet.
:- pred all_false_corresponding(pred(X, Y)::in(pred(in, in) is semidet),
    list(X)::in, list(Y)::in) is semidet.

    % The elements that pass the test, and perhaps those that do not.
:- func filter(pred(X)::in(pred(in) is semidet), list(X)::in)
    = (list(X)::out) is det.
:- pred filter(pred(X)::in(pred(in) is semidet), list(X)::in,
    list(X)::out) is det.
:- pred filter(pred(X)::in(pred(in) is semidet), list(X)::in,
    list(X)::out, list(X)::out) is det.

    % The elements that fail the test.
:- func negated_filter(pred(X)::in(pred(in) is semidet), list(X)::in)
    = (list(X)::out) is det.
:- pred negated_filter(pred(X)::in(pred(in) is semidet), list(X)::in,
    list(X)::out) is det.

    % The closure's outputs where it succeeds, and perhaps the elements where
    % it fails.
:- func filter_map(func(X) = Y, list(X)) = list(Y).
:- mode filter_map(func(in) = out is semidet, in) = out is det.
:- pred filter_map(pred(X, Y)::in(pred(in, out) is semidet),
    list(X)::in, list(Y)::out) is det.
:- pred filter_map(pred(X, Y)::in(pred(in, out) is semidet),
    list(X)::in, list(Y)::out, list(X)::out) is det.

    % The outputs for the first element on which the closure succeeds.
:- pred find_first_map(pred(X, Y)::in(pred(in, out) is semidet),
    list(X)::in, Y::out) is semidet.
:- pred find_first_map2(pred(X, A, B)::in(pred(in, out, out) is semidet),
    list(X)::in, A::out, B::out) is semidet.
:- pred find_first_map3(
    pred(X, A, B, C)::in(pred(in, out, out, out) is semidet),
    list(X)::in, A::out, B::out, C::out) is semidet.

    % The position of the first element that passes, when the head has the
    % given position.
:- pred find_index_of_match(pred(T), list(T), int, int).
:- mode find_index_of_match(pred(in) is semidet, in, in, out) is semidet.

    % Transform each element into one to eight outputs.
:- func map(func(X) = Y, list(X)) = list(Y).
:- pred map(pred(X, Y), list(X), list(Y)).
:- mode map(pred(in, out) is det, in, out) is det.
:- mode map(pred(in, out) is cc_multi, in, out) is cc_multi.
:- mode map(pred(in, out) is semidet, in, out) is semidet.
:- mode map(pred(in, out) is multi, in, out) is multi.
:- mode map(pred(in, out) is nondet, in, out) is nondet.
:- mode map(pred(in, in) is semidet, in, in) is semidet.
:- pred map2(pred(A, B, C), list(A), list(B), list(C)).
:- mode map2(pred(in, out, out) is det, in, out, out) is det.
:- mode map2(pred(in, out, out) is cc_multi, in, out, out) is cc_multi.
:- mode map2(pred(in, out, out) is semidet, in, out, out) is semidet.
:- mode map2(pred(in, out, out) is multi, in, out, out) is multi.
:- mode map2(pred(in, out, out) is nondet, in, out, out) is nondet.
:- mode map2(pred(in, in, in) is semidet, in, in, in) is semidet.
:- pred map3(pred(A, B, C, D), list(A), list(B), list(C), list(D)).
:- mode map3(pred(in, out, out, out) is det, in, out, out, out) is det.
:- mode map3(pred(in, out, out, out) is cc_multi, in, out, out, out)
    is cc_multi.
:- mode map3(pred(in, out, out, out) is semidet, in, out, out, out)
    is semidet.
:- mode map3(pred(in, out, out, out) is multi, in, out, out, out)
    is multi.
:- mode map3(pred(in, out, out, out) is nondet, in, out, out, out)
    is nondet.
:- mode map3(pred(in, in, in, in) is semidet, in, in, in, in) is semidet.
:- pred map4(pred(A, B, C, D, E), list(A), list(B), list(C), list(D),
    list(E)).
:- mode map4(pred(in, out, out, out, out) is det, in, out, out, out, out)
    is det.
:- mode map4(pred(in, out, out, out, out) is cc_multi, in, out, out, out,
    out) is cc_multi.
:- mode map4(pred(in, out, out, out, out) is semidet, in, out, out, out,
    out) is semidet.
:- mode map4(pred(in, out, out, out, out) is multi, in, out, out, out,
    out) is multi.
:- mode map4(pred(in, out, out, out, out) is nondet, in, out, out, out,
    out) is nondet.
:- mode map4(pred(in, in, in, in, in) is semidet, in, in, in, in, in)
    is semidet.
:- pred map5(pred(A, B, C, D, E, F), list(A), list(B), list(C), list(D),
    list(E), list(F)).
:- mode map5(pred(in, out, out, out, out, out) is det, in, out, out, out,
    out, out) is det.
:- mode map5(pred(in, out, out, out, out, out) is cc_multi, in, out, out,
    out, out, out) is cc_multi.
:- mode map5(pred(in, out, out, out, out, out) is semidet, in, out, out,
    out, out, out) is semidet.
:- mode map5(pred(in, out, out, out, out, out) is multi, in, out, out,
    out, out, out) is multi.
:- mode map5(pred(in, out, out, out, out, out) is nondet, in, out, out,
    out, out, out) is nondet.
:- mode map5(pred(in, in, in, in, in, in) is semidet, in, in, in, in, in,
    in) is semidet.
:- pred map6(pred(A, B, C, D, E, F, G), list(A), list(B), list(C),
    list(D), list(E), list(F), list(G)).
:- mode map6(pred(in, out, out, out, out, out, out) is det, in, out, out,
    out, out, out, out) is det.
:- mode map6(pred(in, out, out, out, out, out, out) is cc_multi, in, out,
    out, out, out, out, out) is cc_multi.
:- mode map6(pred(in, out, out, out, out, out, out) is semidet, in, out,
    out, out, out, out, out) is semidet.
:- mode map6(pred(in, out, out, out, out, out, out) is multi, in, out,
    out, out, out, out, out) is multi.
:- mode map6(pred(in, out, out, out, out, out, out) is nondet, in, out,
    out, out, out, out, out) is nondet.
:- mode map6(pred(in, in, in, in, in, in, in) is semidet, in, in, in, in,
    in, in, in) is semidet.
:- pred map7(pred(A, B, C, D, E, F, G, H), list(A), list(B), list(C),
    list(D), list(E), list(F), list(G), list(H)).
:- mode map7(pred(in, out, out, out, out, out, out, out) is det,
    in, out, out, out, out, out, out, out) is det.
:- mode map7(pred(in, out, out, out, out, out, out, out) is cc_multi,
    in, out, out, out, out, out, out, out) is cc_multi.
:- mode map7(pred(in, out, out, out, out, out, out, out) is semidet,
    in, out, out, out, out, out, out, out) is semidet.
:- mode map7(pred(in, out, out, out, out, out, out, out) is multi,
    in, out, out, out, out, out, out, out) is multi.
:- mode map7(pred(in, out, out, out, out, out, out, out) is nondet,
    in, out, out, out, out, out, out, out) is nondet.
:- mode map7(pred(in, in, in, in, in, in, in, in) is semidet,
    in, in, in, in, in, in, in, in) is semidet.
:- pred map8(pred(A, B, C, D, E, F, G, H, I), list(A), list(B), list(C),
    list(D), list(E), list(F), list(G), list(H), list(I)).
:- mode map8(pred(in, out, out, out, out, out, out, out, out) is det,
    in, out, out, out, out, out, out, out, out) is det.
:- mode map8(pred(in, out, out, out, out, out, out, out, out) is cc_multi,
    in, out, out, out, out, out, out, out, out) is cc_multi.
:- mode map8(pred(in, out, out, out, out, out, out, out, out) is semidet,
    in, out, out, out, out, out, out, out, out) is semidet.
:- mode map8(pred(in, out, out, out, out, out, out, out, out) is multi,
    in, out, out, out, out, out, out, out, out) is multi.
:- mode map8(pred(in, out, out, out, out, out, out, out, out) is nondet,
    in, out, out, out, out, out, out, out, out) is nondet.
:- mode map8(pred(in, in, in, in, in, in, in, in, in) is semidet,
    in, in, in, in, in, in, in, in, in) is semidet.

    % Combine the elements at equal positions of two or three lists.
:- func map_corresponding(func(A, B) = R, list(A), list(B)) = list(R).
:- pred map_corresponding(pred(A, B, R), list(A), list(B), list(R)).
:- mode map_corresponding(in(pred(in, in, out) is det), in, in, out)
    is det.
:- mode map_corresponding(in(pred(in, in, out) is semidet), in, in, out)
    is semidet.
:- func map_corresponding3(func(A, B, C) = R, list(A), list(B), list(C))
    = list(R).
:- pred map_corresponding3(pred(A, B, C, R), list(A), list(B), list(C),
    list(R)).
:- mode map_corresponding3(in(pred(in, in, in, out) is det),
    in, in, in, out) is det.
:- mode map_corresponding3(in(pred(in, in, in, out) is semidet),
    in, in, in, out) is semidet.

    % Likewise, leaving out positions where the closure fails.
:- func filter_map_corresponding(func(A, B) = R, list(A), list(B))
    = list(R).
:- mode filter_map_corresponding(func(in, in) = out is semidet, in, in)
    = out is det.
:- pred filter_map_corresponding(
    pred(A, B, R)::in(pred(in, in, out) is semidet),
    list(A)::in, list(B)::in, list(R)::out) is det.
:- func filter_map_corresponding3(func(A, B, C) = R,
    list(A), list(B), list(C)) = list(R).
:- mode filter_map_corresponding3(func(in, in, in) = out is semidet,
    in, in, in) = out is det.
:- pred filter_map_corresponding3(
    pred(A, B, C, R)::in(pred(in, in, in, out) is semidet),
    list(A)::in, list(B)::in, list(C)::in, list(R)::out) is det.

    % Thread one to eight accumulators through the elements, first to last.
:- func foldl(func(L, A) = A, list(L), A) = A.
:- pred foldl(pred(L, A, A), list(L), A, A).
:- mode foldl(pred(in, in, out) is det, in, in, out) is det.
:- mode foldl(pred(in, mdi, muo) is det, in, mdi, muo) is det.
:- mode foldl(pred(in, di, uo) is det, in, di, uo) is det.
:- mode foldl(pred(in, in, out) is semidet, in, in, out) is semidet.
:- mode foldl(pred(in, mdi, muo) is semidet, in, mdi, muo) is semidet.
:- mode foldl(pred(in, di, uo) is semidet, in, di, uo) is semidet.
:- mode foldl(pred(in, in, out) is multi, in, in, out) is multi.
:- mode foldl(pred(in, in, out) is nondet, in, in, out) is nondet.
:- mode foldl(pred(in, mdi, muo) is nondet, in, mdi, muo) is nondet.
:- mode foldl(pred(in, in, out) is cc_multi, in, in, out) is cc_multi.
:- mode foldl(pred(in, di, uo) is cc_multi, in, di, uo) is cc_multi.
:- pred foldl2(pred(L, A, A, B, B), list(L), A, A, B, B).
:- mode foldl2(pred(in, in, out, in, out) is det,
    in, in, out, in, out) is det.
:- mode foldl2(pred(in, in, out, mdi, muo) is det,
    in, in, out, mdi, muo) is det.
:- mode foldl2(pred(in, in, out, di, uo) is det,
    in, in, out, di, uo) is det.
:- mode foldl2(pred(in, di, uo, di, uo) is det,
    in, di, uo, di, uo) is det.
:- mode foldl2(pred(in, in, out, in, out) is semidet,
    in, in, out, in, out) is semidet.
:- mode foldl2(pred(in, in, out, mdi, muo) is semidet,
    in, in, out, mdi, muo) is semidet.
:- mode foldl2(pred(in, in, out, di, uo) is semidet,
    in, in, out, di, uo) is semidet.
:- mode foldl2(pred(in, in, out, in, out) is nondet,
    in, in, out, in, out) is nondet.
:- mode foldl2(pred(in, in, out, mdi, muo) is nondet,
    in, in, out, mdi, muo) is nondet.
:- mode foldl2(pred(in, in, out, in, out) is cc_multi,
    in, in, out, in, out) is cc_multi.
:- mode foldl2(pred(in, in, out, mdi, muo) is cc_multi,
    in, in, out, mdi, muo) is cc_multi.
:- mode foldl2(pred(in, in, out, di, uo) is cc_multi,
    in, in, out, di, uo) is cc_multi.
:- mode foldl2(pred(in, di, uo, di, uo) is cc_multi,
    in, di, uo, di, uo) is cc_multi.
:- pred foldl3(pred(L, A, A, B, B, C, C), list(L),
    A, A, B, B, C, C).
:- mode foldl3(pred(in, in, out, in, out, in, out) is det,
    in, in, out, in, out, in, out) is det.
:- mode foldl3(pred(in, in, out, in, out, mdi, muo) is det,
    in, in, out, in, out, mdi, muo) is det.
:- mode foldl3(pred(in, in, out, in, out, di, uo) is det,
    in, in, out, in, out, di, uo) is det.
:- mode foldl3(pred(in, in, out, in, out, in, out) is semidet,
    in, in, out, in, out, in, out) is semidet.
:- mode foldl3(pred(in, in, out, in, out, mdi, muo) is semidet,
    in, in, out, in, out, mdi, muo) is semidet.
:- mode foldl3(pred(in, in, out, in, out, di, uo) is semidet,
    in, in, out, in, out, di, uo) is semidet.
:- mode foldl3(pred(in, in, out, in, out, in, out) is nondet,
    in, in, out, in, out, in, out) is nondet.
:- mode foldl3(pred(in, in, out, in, out, mdi, muo) is nondet,
    in, in, out, in, out, mdi, muo) is nondet.
:- mode foldl3(pred(in, in, out, in, out, in, out) is cc_multi,
    in, in, out, in, out, in, out) is cc_multi.
:- mode foldl3(pred(in, in, out, in, out, di, uo) is cc_multi,
    in, in, out, in, out, di, uo) is cc_multi.
:- pred foldl4(pred(L, A, A, B, B, C, C, D, D), list(L),
    A, A, B, B, C, C, D, D).
:- mode foldl4(pred(in, in, out, in, out, in, out, in, out) is det,
    in, in, out, in, out, in, out, in, out) is det.
:- mode foldl4(pred(in, in, out, in, out, in, out, mdi, muo) is det,
    in, in, out, in, out, in, out, mdi, muo) is det.
:- mode foldl4(pred(in, in, out, in, out, in, out, di, uo) is det,
    in, in, out, in, out, in, out, di, uo) is det.
:- mode foldl4(pred(in, in, out, in, out, in, out, in, out) is cc_multi,
    in, in, out, in, out, in, out, in, out) is cc_multi.
:- mode foldl4(pred(in, in, out, in, out, in, out, di, uo) is cc_multi,
    in, in, out, in, out, in, out, di, uo) is cc_multi.
:- mode foldl4(pred(in, in, out, in, out, in, out, in, out) is semidet,
    in, in, out, in, out, in, out, in, out) is semidet.
:- mode foldl4(pred(in, in, out, in, out, in, out, mdi, muo) is semidet,
    in, in, out, in, out, in, out, mdi, muo) is semidet.
:- mode foldl4(pred(in, in, out, in, out, in, out, di, uo) is semidet,
    in, in, out, in, out, in, out, di, uo) is semidet.
:- mode foldl4(pred(in, in, out, in, out, in, out, in, out) is nondet,
    in, in, out, in, out, in, out, in, out) is nondet.
:- mode foldl4(pred(in, in, out, in, out, in, out, mdi, muo) is nondet,
    in, in, out, in, out, in, out, mdi, muo) is nondet.
:- pred foldl5(pred(L, A, A, B, B, C, C, D, D, E, E), list(L),
    A, A, B, B, C, C, D, D, E, E).
:- mode foldl5(pred(in, in, out, in, out, in, out, in, out, in, out)
    is det,
    in, in, out, in, out, in, out, in, out, in, out) is det.
:- mode foldl5(pred(in, in, out, in, out, in, out, in, out, mdi, muo)
    is det,
    in, in, out, in, out, in, out, in, out, mdi, muo) is det.
:- mode foldl5(pred(in, in, out, in, out, in, out, in, out, di, uo)
    is det,
    in, in, out, in, out, in, out, in, out, di, uo) is det.
:- mode foldl5(pred(in, in, out, in, out, in, out, in, out, in, out)
    is semidet,
    in, in, out, in, out, in, out, in, out, in, out) is semidet.
:- mode foldl5(pred(in, in, out, in, out, in, out, in, out, mdi, muo)
    is semidet,
    in, in, out, in, out, in, out, in, out, mdi, muo) is semidet.
:- mode foldl5(pred(in, in, out, in, out, in, out, in, out, di, uo)
    is semidet,
    in, in, out, in, out, in, out, in, out, di, uo) is semidet.
:- mode foldl5(pred(in, in, out, in, out, in, out, in, out, in, out)
    is nondet,
    in, in, out, in, out, in, out, in, out, in, out) is nondet.
:- mode foldl5(pred(in, in, out, in, out, in, out, in, out, mdi, muo)
    is nondet,
    in, in, out, in, out, in, out, in, out, mdi, muo) is nondet.
:- mode foldl5(pred(in, in, out, in, out, in, out, in, out, in, out)
    is cc_multi,
    in, in, out, in, out, in, out, in, out, in, out) is cc_multi.
:- mode foldl5(pred(in, in, out, in, out, in, out, in, out, di, uo)
    is cc_multi,
    in, in, out, in, out, in, out, in, out, di, uo) is cc_multi.
:- pred foldl6(pred(L, A, A, B, B, C, C, D, D, E, E, F, F), list(L),
    A, A, B, B, C, C, D, D, E, E, F, F).
:- mode foldl6(pred(in, in, out, in, out, in, out, in, out, in, out,
    in, out) is det,
    in, in, out, in, out, in, out, in, out, in, out, in, out) is det.
:- mode foldl6(pred(in, in, out, in, out, in, out, in, out, in, out,
    mdi, muo) is det,
    in, in, out, in, out, in, out, in, out, in, out, mdi, muo) is det.
:- mode foldl6(pred(in, in, out, in, out, in, out, in, out, in, out,
    di, uo) is det,
    in, in, out, in, out, in, out, in, out, in, out, di, uo) is det.
:- mode foldl6(pred(in, in, out, in, out, in, out, in, out, in, out,
    in, out) is cc_multi,
    in, in, out, in, out, in, out, in, out, in, out, in, out) is cc_multi.
:- mode foldl6(pred(in, in, out, in, out, in, out, in, out, in, out,
    di, uo) is cc_multi,
    in, in, out, in, out, in, out, in, out, in, out, di, uo) is cc_multi.
:- mode foldl6(pred(in, in, out, in, out, in, out, in, out, in, out,
    in, out) is semidet,
    in, in, out, in, out, in, out, in, out, in, out, in, out) is semidet.
:- mode foldl6(pred(in, in, out, in, out, in, out, in, out, in, out,
    mdi, muo) is semidet,
    in, in, out, in, out, in, out, in, out, in, out, mdi, muo) is semidet.
:- mode foldl6(pred(in, in, out, in, out, in, out, in, out, in, out,
    di, uo) is semidet,
    in, in, out, in, out, in, out, in, out, in, out, di, uo) is semidet.
:- mode foldl6(pred(in, in, out, in, out, in, out, in, out, in, out,
    in, out) is nondet,
    in, in, out, in, out, in, out, in, out, in, out, in, out) is nondet.
:- pred foldl7(pred(L, A, A, B, B, C, C, D, D, E, E, F, F, G, G), list(L),
    A, A, B, B, C, C, D, D, E, E, F, F, G, G).
:- mode foldl7(pred(in, in, out, in, out, in, out, in, out, in, out,
    in, out, in, out) is det,
    in, in, out, in, out, in, out, in, out, in, out,
    in, out, in, out) is det.
:- mode foldl7(pred(in, in, out, in, out, in, out, in, out, in, out,
    in, out, mdi, muo) is det,
    in, in, out, in, out, in, out, in, out, in, out,
    in, out, mdi, muo) is det.
:- mode foldl7(pred(in, in, out, in, out, in, out, in, out, in, out,
    in, out, di, uo) is det,
    in, in, out, in, out, in, out, in, out, in, out,
    in, out, di, uo) is det.
:- mode foldl7(pred(in, in, out, in, out, in, out, in, out, in, out,
    in, out, in, out) is cc_multi,
    in, in, out, in, out, in, out, in, out, in, out,
    in, out, in, out) is cc_multi.
:- mode foldl7(pred(in, in, out, in, out, in, out, in, out, in, out,
    in, out, di, uo) is cc_multi,
    in, in, out, in, out, in, out, in, out, in, out,
    in, out, di, uo) is cc_multi.
:- mode foldl7(pred(in, in, out, in, out, in, out, in, out, in, out,
    in, out, in, out) is semidet,
    in, in, out, in, out, in, out, in, out, in, out,
    in, out, in, out) is semidet.
:- mode foldl7(pred(in, in, out, in, out, in, out, in, out, in, out,
    in, out, mdi, muo) is semidet,
    in, in, out, in, out, in, out, in, out, in, out,
    in, out, mdi, muo) is semidet.
:- mode foldl7(pred(in, in, out, in, out, in, out, in, out, in, out,
    in, out, di, uo) is semidet,
    in, in, out, in, out, in, out, in, out, in, out,
    in, out, di, uo) is semidet.
:- mode foldl7(pred(in, in, out, in, out, in, out, in, out, in, out,
    in, out, in, out) is nondet,
    in, in, out, in, out, in, out, in, out, in, out,
    in, out, in, out) is nondet.
:- pred foldl8(pred(L, A, A, B, B, C, C, D, D, E, E, F, F, G, G, H, H),
    list(L),
    A, A, B, B, C, C, D, D, E, E, F, F, G, G, H , H).
:- mode foldl8(pred(in, in, out, in, out, in, out, in, out, in, out,
    in, out, in, out, in, out) is det,
    in, in, out, in, out, in, out, in, out, in, out,
    in, out, in, out, in, out) is det.
:- mode foldl8(pred(in, in, out, in, out, in, out, in, out, in, out,
    in, out, in, out, mdi, muo) is det,
    in, in, out, in, out, in, out, in, out, in, out,
    in, out, in, out, mdi, muo) is det.
:- mode foldl8(pred(in, in, out, in, out, in, out, in, out, in, out,
    in, out, in, out, di, uo) is det,
    in, in, out, in, out, in, out, in, out, in, out,
    in, out, in, out, di, uo) is det.
:- mode foldl8(pred(in, in, out, in, out, in, out, in, out, in, out,
    in, out, in, out, in, out) is cc_multi,
    in, in, out, in, out, in, out, in, out, in, out,
    in, out, in, out, in, out) is cc_multi.
:- mode foldl8(pred(in, in, out, in, out, in, out, in, out, in, out,
    in, out, in, out, di, uo) is cc_multi,
    in, in, out, in, out, in, out, in, out, in, out,
    in, out, in, out, di, uo) is cc_multi.
:- mode foldl8(pred(in, in, out, in, out, in, out, in, out, in, out,
    in, out, in, out, in, out) is semidet,
    in, in, out, in, out, in, out, in, out, in, out,
    in, out, in, out, in, out) is semidet.
:- mode foldl8(pred(in, in, out, in, out, in, out, in, out, in, out,
    in, out, in, out, mdi, muo) is semidet,
    in, in, out, in, out, in, out, in, out, in, out,
    in, out, in, out, mdi, muo) is semidet.
:- mode foldl8(pred(in, in, out, in, out, in, out, in, out, in, out,
    in, out, in, out, di, uo) is semidet,
    in, in, out, in, out, in, out, in, out, in, out,
    in, out, in, out, di, uo) is semidet.
:- mode foldl8(pred(in, in, out, in, out, in, out, in, out, in, out,
    in, out, in, out, in, out) is nondet,
    in, in, out, in, out, in, out, in, out, in, out,
    in, out, in, out, in, out) is nondet.

    % Likewise from last to first.
:- func foldr(func(L, A) = A, list(L), A) = A.
:- pred foldr(pred(L, A, A), list(L), A, A).
:- mode foldr(pred(in, in, out) is det, in, in, out) is det.
:- mode foldr(pred(in, mdi, muo) is det, in, mdi, muo) is det.
:- mode foldr(pred(in, di, uo) is det, in, di, uo) is det.
:- mode foldr(pred(in, in, out) is semidet, in, in, out) is semidet.
:- mode foldr(pred(in, mdi, muo) is semidet, in, mdi, muo) is semidet.
:- mode foldr(pred(in, di, uo) is semidet, in, di, uo) is semidet.
:- mode foldr(pred(in, in, out) is multi, in, in, out) is multi.
:- mode foldr(pred(in, in, out) is nondet, in, in, out) is nondet.
:- mode foldr(pred(in, mdi, muo) is nondet, in, mdi, muo) is nondet.
:- mode foldr(pred(in, di, uo) is cc_multi, in, di, uo) is cc_multi.
:- mode foldr(pred(in, in, out) is cc_multi, in, in, out) is cc_multi.
:- pred foldr2(pred(L, A, A, B, B), list(L), A, A, B, B).
:- mode foldr2(pred(in, in, out, in, out) is det, in, in, out,
    in, out) is det.
:- mode foldr2(pred(in, in, out, mdi, muo) is det, in, in, out,
    mdi, muo) is det.
:- mode foldr2(pred(in, in, out, di, uo) is det, in, in, out,
    di, uo) is det.
:- mode foldr2(pred(in, in, out, in, out) is semidet, in, in, out,
    in, out) is semidet.
:- mode foldr2(pred(in, in, out, mdi, muo) is semidet, in, in, out,
    mdi, muo) is semidet.
:- mode foldr2(pred(in, in, out, di, uo) is semidet, in, in, out,
    di, uo) is semidet.
:- mode foldr2(pred(in, in, out, in, out) is nondet, in, in, out,
    in, out) is nondet.
:- mode foldr2(pred(in, in, out, mdi, muo) is nondet, in, in, out,
    mdi, muo) is nondet.
:- pred foldr3(pred(L, A, A, B, B, C, C), list(L), A, A, B, B, C, C).
:- mode foldr3(pred(in, in, out, in, out, in, out) is det, in,
    in, out, in, out, in, out) is det.
:- mode foldr3(pred(in, in, out, in, out, mdi, muo) is det, in,
    in, out, in, out, mdi, muo) is det.
:- mode foldr3(pred(in, in, out, in, out, di, uo) is det, in,
    in, out, in, out, di, uo) is det.
:- mode foldr3(pred(in, in, out, in, out, in, out) is semidet, in,
    in, out, in, out, in, out) is semidet.
:- mode foldr3(pred(in, in, out, in, out, mdi, muo) is semidet, in,
    in, out, in, out, mdi, muo) is semidet.
:- mode foldr3(pred(in, in, out, in, out, di, uo) is semidet, in,
    in, out, in, out, di, uo) is semidet.
:- mode foldr3(pred(in, in, out, in, out, in, out) is nondet, in,
    in, out, in, out, in, out) is nondet.
:- mode foldr3(pred(in, in, out, in, out, mdi, muo) is nondet, in,
    in, out, in, out, mdi, muo) is nondet.

    % Fold over the elements at equal positions of two or three lists.
:- pred foldl_corresponding(pred(A, B, C, C), list(A), list(B), C, C).
:- mode foldl_corresponding(pred(in, in, in, out) is det,
    in, in, in, out) is det.
:- mode foldl_corresponding(pred(in, in, mdi, muo) is det,
    in, in, mdi, muo) is det.
:- mode foldl_corresponding(pred(in, in, di, uo) is det,
    in, in, di, uo) is det.
:- mode foldl_corresponding(pred(in, in, in, out) is semidet,
    in, in, in, out) is semidet.
:- mode foldl_corresponding(pred(in, in, mdi, muo) is semidet,
    in, in, mdi, muo) is semidet.
:- mode foldl_corresponding(pred(in, in, di, uo) is semidet,
    in, in, di, uo) is semidet.
:- mode foldl_corresponding(pred(in, in, in, out) is nondet,
    in, in, in, out) is nondet.
:- mode foldl_corresponding(pred(in, in, mdi, muo) is nondet,
    in, in, mdi, muo) is nondet.
:- mode foldl_corresponding(pred(in, in, in, out) is cc_multi,
    in, in, in, out) is cc_multi.
:- mode foldl_corresponding(pred(in, in, di, uo) is cc_multi,
    in, in, di, uo) is cc_multi.
:- func foldl_corresponding(func(A, B, C) = C, list(A), list(B), C) = C.
:- pred foldl2_corresponding(pred(A, B, C, C, D, D), list(A), list(B),
    C, C, D, D).
:- mode foldl2_corresponding(pred(in, in, in, out, in, out) is det,
    in, in, in, out, in, out) is det.
:- mode foldl2_corresponding(pred(in, in, in, out, mdi, muo) is det,
    in, in, in, out, mdi, muo) is det.
:- mode foldl2_corresponding(pred(in, in, in, out, di, uo) is det,
    in, in, in, out, di, uo) is det.
:- mode foldl2_corresponding(pred(in, in, in, out, in, out) is semidet,
    in, in, in, out, in, out) is semidet.
:- mode foldl2_corresponding(pred(in, in, in, out, mdi, muo) is semidet,
    in, in, in, out, mdi, muo) is semidet.
:- mode foldl2_corresponding(pred(in, in, in, out, di, uo) is semidet,
    in, in, in, out, di, uo) is semidet.
:- mode foldl2_corresponding(pred(in, in, in, out, in, out) is nondet,
    in, in, in, out, in, out) is nondet.
:- mode foldl2_corresponding(pred(in, in, in, out, mdi, muo) is nondet,
    in, in, in, out, mdi, muo) is nondet.
:- mode foldl2_corresponding(pred(in, in, in, out, in, out) is cc_multi,
    in, in, in, out, in, out) is cc_multi.
:- mode foldl2_corresponding(pred(in, in, in, out, di, uo) is cc_multi,
    in, in, in, out, di, uo) is cc_multi.
:- pred foldl3_corresponding(pred(A, B, C, C, D, D, E, E),
    list(A), list(B), C, C, D, D, E, E).
:- mode foldl3_corresponding(
    pred(in, in, in, out, in, out, in, out) is det,
    in, in, in, out, in, out, in, out) is det.
:- mode foldl3_corresponding(
    pred(in, in, in, out, in, out, mdi, muo) is det,
    in, in, in, out, in, out, mdi, muo) is det.
:- mode foldl3_corresponding(
    pred(in, in, in, out, in, out, di, uo) is det,
    in, in, in, out, in, out, di, uo) is det.
:- mode foldl3_corresponding(
    pred(in, in, in, out, in, out, in, out) is semidet,
    in, in, in, out, in, out, in, out) is semidet.
:- mode foldl3_corresponding(
    pred(in, in, in, out, in, out, mdi, muo) is semidet,
    in, in, in, out, in, out, mdi, muo) is semidet.
:- mode foldl3_corresponding(
    pred(in, in, in, out, in, out, di, uo) is semidet,
    in, in, in, out, in, out, di, uo) is semidet.
:- pred foldl4_corresponding(pred(A, B, C, C, D, D, E, E, F, F),
    list(A), list(B), C, C, D, D, E, E, F, F).
:- mode foldl4_corresponding(
    pred(in, in, in, out, in, out, in, out, in, out) is det,
    in, in, in, out, in, out, in, out, in, out) is det.
:- mode foldl4_corresponding(
    pred(in, in, in, out, in, out, in, out, mdi, muo) is det,
    in, in, in, out, in, out, in, out, mdi, muo) is det.
:- mode foldl4_corresponding(
    pred(in, in, in, out, in, out, in, out, di, uo) is det,
    in, in, in, out, in, out, in, out, di, uo) is det.
:- mode foldl4_corresponding(
    pred(in, in, in, out, in, out, in, out, in, out) is semidet,
    in, in, in, out, in, out, in, out, in, out) is semidet.
:- mode foldl4_corresponding(
    pred(in, in, in, out, in, out, in, out, mdi, muo) is semidet,
    in, in, in, out, in, out, in, out, mdi, muo) is semidet.
:- mode foldl4_corresponding(
    pred(in, in, in, out, in, out, in, out, di, uo) is semidet,
    in, in, in, out, in, out, in, out, di, uo) is semidet.
:- pred foldl_corresponding3(pred(A, B, C, D, D),
    list(A), list(B), list(C), D, D).
:- mode foldl_corresponding3(pred(in, in, in, in, out) is det,
    in, in, in, in, out) is det.
:- mode foldl_corresponding3(pred(in, in, in, mdi, muo) is det,
    in, in, in, mdi, muo) is det.
:- mode foldl_corresponding3(pred(in, in, in, di, uo) is det,
    in, in, in, di, uo) is det.
:- mode foldl_corresponding3(pred(in, in, in, in, out) is semidet,
    in, in, in, in, out) is semidet.
:- mode foldl_corresponding3(pred(in, in, in, mdi, muo) is semidet,
    in, in, in, mdi, muo) is semidet.
:- mode foldl_corresponding3(pred(in, in, in, di, uo) is semidet,
    in, in, in, di, uo) is semidet.
:- pred foldl2_corresponding3(pred(A, B, C, D, D, E, E),
    list(A), list(B), list(C), D, D, E, E).
:- mode foldl2_corresponding3(pred(in, in, in, in, out, in, out) is det,
    in, in, in, in, out, in, out) is det.
:- mode foldl2_corresponding3(pred(in, in, in, in, out, mdi, muo) is det,
    in, in, in, in, out, mdi, muo) is det.
:- mode foldl2_corresponding3(pred(in, in, in, in, out, di, uo) is det,
    in, in, in, in, out, di, uo) is det.
:- mode foldl2_corresponding3(
    pred(in, in, in, in, out, in, out) is semidet,
    in, in, in, in, out, in, out) is semidet.
:- mode foldl2_corresponding3(
    pred(in, in, in, in, out, mdi, muo) is semidet,
    in, in, in, in, out, mdi, muo) is semidet.
:- mode foldl2_corresponding3(
    pred(in, in, in, in, out, di, uo) is semidet,
    in, in, in, in, out, di, uo) is semidet.
:- pred foldl3_corresponding3(pred(A, B, C, D, D, E, E, F, F),
    list(A), list(B), list(C), D, D, E, E, F, F).
:- mode foldl3_corresponding3(
    pred(in, in, in, in, out, in, out, in, out) is det,
    in, in, in, in, out, in, out, in, out) is det.
:- mode foldl3_corresponding3(
    pred(in, in, in, in, out, in, out, mdi, muo) is det,
    in, in, in, in, out, in, out, mdi, muo) is det.
:- mode foldl3_corresponding3(
    pred(in, in, in, in, out, in, out, di, uo) is det,
    in, in, in, in, out, in, out, di, uo) is det.
:- mode foldl3_corresponding3(
    pred(in, in, in, in, out, in, out, in, out) is semidet,
    in, in, in, in, out, in, out, in, out) is semidet.
:- mode foldl3_corresponding3(
    pred(in, in, in, in, out, in, out, mdi, muo) is semidet,
    in, in, in, in, out, in, out, mdi, muo) is semidet.
:- mode foldl3_corresponding3(
    pred(in, in, in, in, out, in, out, di, uo) is semidet,
    in, in, in, in, out, in, out, di, uo) is semidet.
:- pred foldl4_corresponding3(pred(A, B, C, D, D, E, E, F, F, G, G),
    list(A), list(B), list(C), D, D, E, E, F, F, G, G).
:- mode foldl4_corresponding3(
    pred(in, in, in, in, out, in, out, in, out, in, out) is det,
    in, in, in, in, out, in, out, in, out, in, out) is det.
:- mode foldl4_corresponding3(
    pred(in, in, in, in, out, in, out, in, out, mdi, muo) is det,
    in, in, in, in, out, in, out, in, out, mdi, muo) is det.
:- mode foldl4_corresponding3(
    pred(in, in, in, in, out, in, out, in, out, di, uo) is det,
    in, in, in, in, out, in, out, in, out, di, uo) is det.
:- mode foldl4_corresponding3(
    pred(in, in, in, in, out, in, out, in, out, in, out) is semidet,
    in, in, in, in, out, in, out, in, out, in, out) is semidet.
:- mode foldl4_corresponding3(
    pred(in, in, in, in, out, in, out, in, out, mdi, muo) is semidet,
    in, in, in, in, out, in, out, in, out, mdi, muo) is semidet.
:- mode foldl4_corresponding3(
    pred(in, in, in, in, out, in, out, in, out, di, uo) is semidet,
    in, in, in, in, out, in, out, in, out, di, uo) is semidet.

    % mapM_foldlN makes M lists while it threads N accumulators, first to last.
:- pred map_foldl(pred(L, M, A, A), list(L), list(M), A, A).
:- mode map_foldl(pred(in, out, in, out) is det, in, out, in, out)
    is det.
:- mode map_foldl(pred(in, out, mdi, muo) is det, in, out, mdi, muo)
    is det.
:- mode map_foldl(pred(in, out, di, uo) is det, in, out, di, uo)
    is det.
:- mode map_foldl(pred(in, out, in, out) is semidet, in, out, in, out)
    is semidet.
:- mode map_foldl(pred(in, out, mdi, muo) is semidet, in, out, mdi, muo)
    is semidet.
:- mode map_foldl(pred(in, out, di, uo) is semidet, in, out, di, uo)
    is semidet.
:- mode map_foldl(pred(in, in, di, uo) is semidet, in, in, di, uo)
    is semidet.
:- mode map_foldl(pred(in, out, in, out) is nondet, in, out, in, out)
    is nondet.
:- mode map_foldl(pred(in, out, mdi, muo) is nondet, in, out, mdi, muo)
    is nondet.
:- mode map_foldl(pred(in, out, in, out) is cc_multi, in, out, in, out)
    is cc_multi.
:- mode map_foldl(pred(in, out, mdi, muo) is cc_multi, in, out, mdi, muo)
    is cc_multi.
:- mode map_foldl(pred(in, out, di, uo) is cc_multi, in, out, di, uo)
    is cc_multi.
:- pred map_foldl2(pred(L, M, A, A, B, B), list(L), list(M), A, A, B, B).
:- mode map_foldl2(pred(in, out, in, out, in, out) is det,
    in, out, in, out, in, out) is det.
:- mode map_foldl2(pred(in, out, in, out, mdi, muo) is det,
    in, out, in, out, mdi, muo) is det.
:- mode map_foldl2(pred(in, out, in, out, di, uo) is det,
    in, out, in, out, di, uo) is det.
:- mode map_foldl2(pred(in, out, in, out, in, out) is semidet,
    in, out, in, out, in, out) is semidet.
:- mode map_foldl2(pred(in, out, in, out, mdi, muo) is semidet,
    in, out, in, out, mdi, muo) is semidet.
:- mode map_foldl2(pred(in, out, in, out, di, uo) is semidet,
    in, out, in, out, di, uo) is semidet.
:- mode map_foldl2(pred(in, in, in, out, di, uo) is semidet,
    in, in, in, out, di, uo) is semidet.
:- mode map_foldl2(pred(in, out, in, out, in, out) is cc_multi,
    in, out, in, out, in, out) is cc_multi.
:- mode map_foldl2(pred(in, out, in, out, mdi, muo) is cc_multi,
    in, out, in, out, mdi, muo) is cc_multi.
:- mode map_foldl2(pred(in, out, in, out, di, uo) is cc_multi,
    in, out, in, out, di, uo) is cc_multi.
:- mode map_foldl2(pred(in, out, in, out, in, out) is nondet,
    in, out, in, out, in, out) is nondet.
:- pred map_foldl3(pred(L, M, A, A, B, B, C, C), list(L), list(M),
    A, A, B, B, C, C).
:- mode map_foldl3(pred(in, out, in, out, in, out, di, uo) is det,
    in, out, in, out, in, out, di, uo) is det.
:- mode map_foldl3(pred(in, out, in, out, in, out, in, out) is det,
    in, out, in, out, in, out, in, out) is det.
:- mode map_foldl3(pred(in, out, in, out, in, out, di, uo) is cc_multi,
    in, out, in, out, in, out, di, uo) is cc_multi.
:- mode map_foldl3(pred(in, out, in, out, in, out, in, out) is cc_multi,
    in, out, in, out, in, out, in, out) is cc_multi.
:- mode map_foldl3(pred(in, out, in, out, in, out, in, out) is semidet,
    in, out, in, out, in, out, in, out) is semidet.
:- mode map_foldl3(pred(in, out, in, out, in, out, in, out) is nondet,
    in, out, in, out, in, out, in, out) is nondet.
:- pred map_foldl4(pred(L, M, A, A, B, B, C, C, D, D), list(L), list(M),
    A, A, B, B, C, C, D, D).
:- mode map_foldl4(pred(in, out, in, out, in, out, in, out, di, uo)
    is det,
    in, out, in, out, in, out, in, out, di, uo) is det.
:- mode map_foldl4(pred(in, out, in, out, in, out, in, out, in, out)
    is det,
    in, out, in, out, in, out, in, out, in, out) is det.
:- mode map_foldl4(pred(in, out, in, out, in, out, in, out, di, uo)
    is cc_multi,
    in, out, in, out, in, out, in, out, di, uo) is cc_multi.
:- mode map_foldl4(pred(in, out, in, out, in, out, in, out, in, out)
    is cc_multi,
    in, out, in, out, in, out, in, out, in, out) is cc_multi.
:- mode map_foldl4(pred(in, out, in, out, in, out, in, out, in, out)
    is semidet,
    in, out, in, out, in, out, in, out, in, out) is semidet.
:- mode map_foldl4(pred(in, out, in, out, in, out, in, out, in, out)
    is nondet,
    in, out, in, out, in, out, in, out, in, out) is nondet.
:- pred map_foldl5(pred(L, M, A, A, B, B, C, C, D, D, E, E),
    list(L), list(M), A, A, B, B, C, C, D, D, E, E).
:- mode map_foldl5(pred(in, out, in, out, in, out, in, out, in, out,
    di, uo) is det,
    in, out, in, out, in, out, in, out, in, out, di, uo) is det.
:- mode map_foldl5(pred(in, out, in, out, in, out, in, out, in, out,
    in, out) is det,
    in, out, in, out, in, out, in, out, in, out, in, out) is det.
:- mode map_foldl5(pred(in, out, in, out, in, out, in, out, in, out,
    di, uo) is cc_multi,
    in, out, in, out, in, out, in, out, in, out, di, uo) is cc_multi.
:- mode map_foldl5(pred(in, out, in, out, in, out, in, out, in, out,
    in, out) is cc_multi,
    in, out, in, out, in, out, in, out, in, out, in, out) is cc_multi.
:- mode map_foldl5(pred(in, out, in, out, in, out, in, out, in, out,
    in, out) is semidet,
    in, out, in, out, in, out, in, out, in, out, in, out) is semidet.
:- mode map_foldl5(pred(in, out, in, out, in, out, in, out, in, out,
    in, out) is nondet,
    in, out, in, out, in, out, in, out, in, out, in, out) is nondet.
:- pred map_foldl6(pred(L, M, A, A, B, B, C, C, D, D, E, E, F, F),
    list(L), list(M), A, A, B, B, C, C, D, D, E, E, F, F).
:- mode map_foldl6(pred(in, out, in, out, in, out, in, out, in, out,
    in, out, di, uo) is det,
    in, out, in, out, in, out, in, out, in, out, in, out, di, uo) is det.
:- mode map_foldl6(pred(in, out, in, out, in, out, in, out, in, out,
    in, out, in, out) is det,
    in, out, in, out, in, out, in, out, in, out, in, out, in, out) is det.
:- mode map_foldl6(pred(in, out, in, out, in, out, in, out, in, out,
    in, out, di, uo) is cc_multi,
    in, out, in, out, in, out, in, out, in, out, in, out, di, uo)
    is cc_multi.
:- mode map_foldl6(pred(in, out, in, out, in, out, in, out, in, out,
    in, out, in, out) is cc_multi,
    in, out, in, out, in, out, in, out, in, out, in, out, in, out)
    is cc_multi.
:- mode map_foldl6(pred(in, out, in, out, in, out, in, out, in, out,
    in, out, in, out) is semidet,
    in, out, in, out, in, out, in, out, in, out, in, out, in, out)
    is semidet.
:- mode map_foldl6(pred(in, out, in, out, in, out, in, out, in, out,
    in, out, in, out) is nondet,
    in, out, in, out, in, out, in, out, in, out, in, out, in, out)
    is nondet.
:- pred map2_foldl(pred(L, M, N, A, A), list(L), list(M), list(N),
    A, A).
:- mode map2_foldl(pred(in, out, out, in, out) is det, in, out, out,
    in, out) is det.
:- mode map2_foldl(pred(in, out, out, mdi, muo) is det, in, out, out,
    mdi, muo) is det.
:- mode map2_foldl(pred(in, out, out, di, uo) is det, in, out, out,
    di, uo) is det.
:- mode map2_foldl(pred(in, out, out, in, out) is semidet, in, out, out,
    in, out) is semidet.
:- mode map2_foldl(pred(in, out, out, mdi, muo) is semidet, in, out, out,
    mdi, muo) is semidet.
:- mode map2_foldl(pred(in, out, out, di, uo) is semidet, in, out, out,
    di, uo) is semidet.
:- mode map2_foldl(pred(in, out, out, in, out) is nondet, in, out, out,
    in, out) is nondet.
:- mode map2_foldl(pred(in, out, out, mdi, muo) is nondet, in, out, out,
    mdi, muo) is nondet.
:- mode map2_foldl(pred(in, out, out, in, out) is cc_multi, in, out, out,
    in, out) is cc_multi.
:- mode map2_foldl(pred(in, out, out, di, uo) is cc_multi, in, out, out,
    di, uo) is cc_multi.
:- pred map2_foldl2(pred(L, M, N, A, A, B, B), list(L), list(M), list(N),
    A, A, B, B).
:- mode map2_foldl2(pred(in, out, out, in, out, di, uo) is det,
    in, out, out, in, out, di, uo) is det.
:- mode map2_foldl2(pred(in, out, out, in, out, in, out) is det,
    in, out, out, in, out, in, out) is det.
:- mode map2_foldl2(pred(in, out, out, in, out, di, uo) is cc_multi,
    in, out, out, in, out, di, uo) is cc_multi.
:- mode map2_foldl2(pred(in, out, out, in, out, in, out) is cc_multi,
    in, out, out, in, out, in, out) is cc_multi.
:- mode map2_foldl2(pred(in, out, out, in, out, in, out) is semidet,
    in, out, out, in, out, in, out) is semidet.
:- mode map2_foldl2(pred(in, out, out, in, out, in, out) is nondet,
    in, out, out, in, out, in, out) is nondet.
:- pred map2_foldl3(pred(L, M, N, A, A, B, B, C, C),
    list(L), list(M), list(N), A, A, B, B, C, C).
:- mode map2_foldl3(
    pred(in, out, out, in, out, in, out, in, out) is det,
    in, out, out, in, out, in, out, in, out) is det.
:- mode map2_foldl3(
    pred(in, out, out, in, out, in, out, di, uo) is det,
    in, out, out, in, out, in, out, di, uo) is det.
:- mode map2_foldl3(
    pred(in, out, out, in, out, in, out, in, out) is cc_multi,
    in, out, out, in, out, in, out, in, out) is cc_multi.
:- mode map2_foldl3(
    pred(in, out, out, in, out, in, out, di, uo) is cc_multi,
    in, out, out, in, out, in, out, di, uo) is cc_multi.
:- mode map2_foldl3(
    pred(in, out, out, in, out, in, out, in, out) is semidet,
    in, out, out, in, out, in, out, in, out) is semidet.
:- mode map2_foldl3(
    pred(in, out, out, in, out, in, out, in, out) is nondet,
    in, out, out, in, out, in, out, in, out) is nondet.
:- pred map2_foldl4(pred(L, M, N, A, A, B, B, C, C, D, D),
    list(L), list(M), list(N), A, A, B, B, C, C, D, D).
:- mode map2_foldl4(
    pred(in, out, out, in, out, in, out, in, out, in, out) is det,
    in, out, out, in, out, in, out, in, out, in, out) is det.
:- mode map2_foldl4(
    pred(in, out, out, in, out, in, out, in, out, di, uo) is det,
    in, out, out, in, out, in, out, in, out, di, uo) is det.
:- mode map2_foldl4(
    pred(in, out, out, in, out, in, out, in, out, in, out) is cc_multi,
    in, out, out, in, out, in, out, in, out, in, out) is cc_multi.
:- mode map2_foldl4(
    pred(in, out, out, in, out, in, out, in, out, di, uo) is cc_multi,
    in, out, out, in, out, in, out, in, out, di, uo) is cc_multi.
:- mode map2_foldl4(
    pred(in, out, out, in, out, in, out, in, out, in, out) is semidet,
    in, out, out, in, out, in, out, in, out, in, out) is semidet.
:- mode map2_foldl4(
    pred(in, out, out, in, out, in, out, in, out, in, out) is nondet,
    in, out, out, in, out, in, out, in, out, in, out) is nondet.
:- pred map3_foldl(pred(L, M, N, O, A, A), list(L), list(M), list(N),
    list(O), A, A).
:- mode map3_foldl(pred(in, out, out, out, in, out) is det, in, out, out,
    out, in, out) is det.
:- mode map3_foldl(pred(in, out, out, out, mdi, muo) is det, in, out, out,
    out, mdi, muo) is det.
:- mode map3_foldl(pred(in, out, out, out, di, uo) is det, in, out, out,
    out, di, uo) is det.
:- mode map3_foldl(pred(in, out, out, out, in, out) is semidet, in, out,
    out, out, in, out) is semidet.
:- mode map3_foldl(pred(in, out, out, out, mdi, muo) is semidet, in, out,
    out, out, mdi, muo) is semidet.
:- mode map3_foldl(pred(in, out, out, out, di, uo) is semidet, in, out,
    out, out, di, uo) is semidet.
:- mode map3_foldl(pred(in, out, out, out, in, out) is nondet, in, out,
    out, out, in, out) is nondet.
:- mode map3_foldl(pred(in, out, out, out, mdi, muo) is nondet, in, out,
    out, out, mdi, muo) is nondet.
:- mode map3_foldl(pred(in, out, out, out, in, out) is cc_multi, in, out,
    out, out, in, out) is cc_multi.
:- mode map3_foldl(pred(in, out, out, out, di, uo) is cc_multi, in, out,
    out, out, di, uo) is cc_multi.
:- pred map3_foldl2(pred(L, M, N, O, A, A, B, B), list(L),
    list(M), list(N), list(O), A, A, B, B).
:- mode map3_foldl2(pred(in, out, out, out, in, out, di, uo) is det,
    in, out, out, out, in, out, di, uo) is det.
:- mode map3_foldl2(pred(in, out, out, out, in, out, in, out) is det,
    in, out, out, out, in, out, in, out) is det.
:- mode map3_foldl2(pred(in, out, out, out, in, out, di, uo) is cc_multi,
    in, out, out, out, in, out, di, uo) is cc_multi.
:- mode map3_foldl2(pred(in, out, out, out, in, out, in, out) is cc_multi,
    in, out, out, out, in, out, in, out) is cc_multi.
:- mode map3_foldl2(pred(in, out, out, out, in, out, in, out) is semidet,
    in, out, out, out, in, out, in, out) is semidet.
:- mode map3_foldl2(pred(in, out, out, out, in, out, in, out) is nondet,
    in, out, out, out, in, out, in, out) is nondet.
:- pred map4_foldl(pred(L, M, N, O, P, A, A), list(L), list(M), list(N),
    list(O), list(P), A, A).
:- mode map4_foldl(pred(in, out, out, out, out, in, out) is det,
    in, out, out, out, out, in, out) is det.
:- mode map4_foldl(pred(in, out, out, out, out, mdi, muo) is det,
    in, out, out, out, out, mdi, muo) is det.
:- mode map4_foldl(pred(in, out, out, out, out, di, uo) is det,
    in, out, out, out, out, di, uo) is det.
:- mode map4_foldl(pred(in, out, out, out, out, in, out) is semidet,
    in, out, out, out, out, in, out) is semidet.
:- mode map4_foldl(pred(in, out, out, out, out, mdi, muo) is semidet,
    in, out, out, out, out, mdi, muo) is semidet.
:- mode map4_foldl(pred(in, out, out, out, out, di, uo) is semidet,
    in, out, out, out, out, di, uo) is semidet.
:- mode map4_foldl(pred(in, out, out, out, out, in, out) is nondet,
    in, out, out, out, out, in, out) is nondet.
:- mode map4_foldl(pred(in, out, out, out, out, mdi, muo) is nondet,
    in, out, out, out, out, mdi, muo) is nondet.
:- mode map4_foldl(pred(in, out, out, out, out, in, out) is cc_multi,
    in, out, out, out, out, in, out) is cc_multi.
:- mode map4_foldl(pred(in, out, out, out, out, di, uo) is cc_multi,
    in, out, out, out, out, di, uo) is cc_multi.

    % map_foldl from last to first.
:- pred map_foldr(pred(L, M, A, A), list(L), list(M), A, A).
:- mode map_foldr(pred(in, out, in, out) is det, in, out, in, out)
    is det.
:- mode map_foldr(pred(in, out, mdi, muo) is det, in, out, mdi, muo)
    is det.
:- mode map_foldr(pred(in, out, di, uo) is det, in, out, di, uo)
    is det.
:- mode map_foldr(pred(in, out, in, out) is semidet, in, out, in, out)
    is semidet.
:- mode map_foldr(pred(in, out, mdi, muo) is semidet, in, out, mdi, muo)
    is semidet.
:- mode map_foldr(pred(in, out, di, uo) is semidet, in, out, di, uo)
    is semidet.
:- mode map_foldr(pred(in, in, di, uo) is semidet, in, in, di, uo)
    is semidet.

    % map_corresponding with accumulators.
:- pred map_corresponding_foldl(pred(A, B, C, D, D),
    list(A), list(B), list(C), D, D).
:- mode map_corresponding_foldl(pred(in, in, out, in, out) is det,
    in, in, out, in, out) is det.
:- mode map_corresponding_foldl(pred(in, in, out, mdi, muo) is det,
    in, in, out, mdi, muo) is det.
:- mode map_corresponding_foldl(pred(in, in, out, di, uo) is det,
    in, in, out, di, uo) is det.
:- mode map_corresponding_foldl(pred(in, in, out, in, out) is semidet,
    in, in, out, in, out) is semidet.
:- mode map_corresponding_foldl(pred(in, in, out, mdi, muo) is semidet,
    in, in, out, mdi, muo) is semidet.
:- mode map_corresponding_foldl(pred(in, in, out, di, uo) is semidet,
    in, in, out, di, uo) is semidet.
:- pred map_corresponding_foldl2(pred(A, B, C, D, D, E, E),
    list(A), list(B), list(C), D, D, E, E).
:- mode map_corresponding_foldl2(
    pred(in, in, out, in, out, in, out) is det, in, in, out, in, out,
    in, out) is det.
:- mode map_corresponding_foldl2(
    pred(in, in, out, in, out, mdi, muo) is det, in, in, out, in, out,
    mdi, muo) is det.
:- mode map_corresponding_foldl2(
    pred(in, in, out, in, out, di, uo) is det, in, in, out, in, out,
    di, uo) is det.
:- mode map_corresponding_foldl2(
    pred(in, in, out, in, out, in, out) is semidet, in, in, out, in, out,
    in, out) is semidet.
:- mode map_corresponding_foldl2(
    pred(in, in, out, in, out, mdi, muo) is semidet, in, in, out, in, out,
    mdi, muo) is semidet.
:- mode map_corresponding_foldl2(
    pred(in, in, out, in, out, di, uo) is semidet, in, in, out, in, out,
    di, uo) is semidet.
:- pred map_corresponding_foldl3(pred(A, B, C, D, D, E, E, F, F),
    list(A), list(B), list(C), D, D, E, E, F, F).
:- mode map_corresponding_foldl3(
    pred(in, in, out, in, out, in, out, in, out) is det, in, in, out, in, out,
    in, out, in, out) is det.
:- mode map_corresponding_foldl3(
    pred(in, in, out, in, out, in, out, mdi, muo) is det, in, in, out, in, out,
    in, out, mdi, muo) is det.
:- mode map_corresponding_foldl3(
    pred(in, in, out, in, out, in, out, di, uo) is det, in, in, out, in, out,
    in, out, di, uo) is det.
:- mode map_corresponding_foldl3(
    pred(in, in, out, in, out, in, out, in, out) is semidet, in, in, out,
    in, out, in, out, in, out) is semidet.
:- mode map_corresponding_foldl3(
    pred(in, in, out, in, out, in, out, mdi, muo) is semidet, in, in, out,
    in, out, in, out, mdi, muo) is semidet.
:- mode map_corresponding_foldl3(
    pred(in, in, out, in, out, in, out, di, uo) is semidet, in, in, out,
    in, out, in, out, di, uo) is semidet.
:- pred map_corresponding3_foldl(pred(A, B, C, D, E, E),
    list(A), list(B), list(C), list(D), E, E).
:- mode map_corresponding3_foldl(pred(in, in, in, out, in, out) is det,
    in, in, in, out, in, out) is det.
:- mode map_corresponding3_foldl(pred(in, in, in, out, mdi, muo) is det,
    in, in, in, out, mdi, muo) is det.
:- mode map_corresponding3_foldl(pred(in, in, in, out, di, uo) is det,
    in, in, in, out, di, uo) is det.
:- mode map_corresponding3_foldl(
    pred(in, in, in, out, in, out) is semidet,
    in, in, in, out, in, out) is semidet.
:- mode map_corresponding3_foldl(
    pred(in, in, in, out, mdi, muo) is semidet,
    in, in, in, out, mdi, muo) is semidet.
:- mode map_corresponding3_foldl(
    pred(in, in, in, out, di, uo) is semidet,
    in, in, in, out, di, uo) is semidet.

    % filter_map with an accumulator, which stays as it is where the closure
    % fails.
:- pred filter_map_foldl(
    pred(X, Y, A, A)::in(pred(in, out, in, out) is semidet),
    list(X)::in, list(Y)::out, A::in, A::out) is det.

    % The form that the pretty printer shows.
:- func list_to_doc(list(T)) = pretty_printer.doc.

    % Not in the library reference, but used by existing programs: the modes of
    % a list whose elements have the inst I.
:- mode list_skel_in(I) == in(list_skel(I)).
:- mode list_skel_out(I) == out(list_skel(I)).

:- pragma later_additions.

    % Modes of lists whose elements are yet to be bound.
:- mode in_list_skel == list_skel >> list_skel.
:- mode out_list_skel == free >> list_skel.
:- mode list_skel_out == list_skel >> ground.

    % append and reverse, keeping what is known of the elements.
:- func inst_preserving_append(list(T)::in(list_skel(I =< ground)),
    list(T)::in(list_skel(I =< ground))) = (list(T)::out(list_skel(I =< ground))) is det.
:- func inst_preserving_reverse(list(T)::in(list_skel(I =< ground))) =
    (list(T)::out(list_skel(I =< ground))) is det.

    % Tests of a list's length, and predicates for its head and its tail.
:- pred is_non_empty(list(T)::in) is semidet.
:- pred is_singleton(list(T)::in, T::out) is semidet.
:- pred head(list(T)::in, T::out) is semidet.
:- pred det_head(list(T)::in, T::out) is det.
:- pred tail(list(T)::in, list(T)::out) is semidet.
:- pred det_tail(list(T)::in, list(T)::out) is det.

    % What follows a prefix, which is the first argument.
:- pred remove_prefix(list(T)::in, list(T)::in, list(T)::out) is semidet.

    % The length, and the elements one by one.
:- func ulength(list(T)) = uint.
:- pred ulength(list(_T)::in, uint::out) is det.
:- pred nondet_member(list(T)::in, T::out) is nondet.

    % Replace the element at a position, counting from 0 or from 1.
:- pred replace_nth_element0(int::in, T::in, list(T)::in, list(T)::out) is semidet.
:- pred det_replace_nth_element0(int::in, T::in, list(T)::in, list(T)::out) is det.
:- pred replace_nth_element1(int::in, T::in, list(T)::in, list(T)::out) is semidet.
:- pred det_replace_nth_element1(int::in, T::in, list(T)::in, list(T)::out) is det.

    % Merge any number of sorted lists. Of equivalent elements, those of earlier
    % lists come first, or are the ones that stay.
:- func merge_lists(list(list(T))) = list(T).
:- pred merge_lists(list(list(T))::in, list(T)::out) is det.
:- func merge_lists(comparison_func(T), list(list(T))) = list(T).
:- pred merge_lists(comparison_pred(T)::in(comparison_pred), list(list(T))::in, list(T)::out)
    is det.
:- func merge_lists_and_remove_dups(list(list(T))) = list(T).
:- pred merge_lists_and_remove_dups(list(list(T))::in, list(T)::out) is det.
:- func merge_lists_and_remove_dups(comparison_func(T), list(list(T))) = list(T).
:- pred merge_lists_and_remove_dups(comparison_pred(T)::in(comparison_pred), list(list(T))::in,
    list(T)::out) is det.

    % What strictly ascending lists have in common; of no lists, nothing.
:- func intersect(list(T), list(T)) = list(T).
:- pred intersect(list(T)::in, list(T)::in, list(T)::out) is det.
:- func intersect_lists(list(list(T))) = list(T).
:- pred intersect_lists(list(list(T))::in, list(T)::out) is det.

    % Put an element or a list between neighbours. The last version has other
    % separators before the last element.
:- pred intersperse(T::in, list(T)::in, list(T)::out) is det.
:- pred intersperse_list(list(T)::in, list(T)::in, list(T)::out) is det.
:- pred intersperse_list_last(list(T)::in, list(T)::in, list(T)::in, list(T)::out) is det.

    % The longest prefix in which no element passes a test, and the rest.
:- pred take_while_not(pred(T)::in(pred(in) is semidet), list(T)::in, list(T)::out, list(T)::out)
    is det.
:- func take_while_not(pred(T)::in(pred(in) is semidet), list(T)::in) = (list(T)::out) is det.
:- pred take_while_not(pred(T)::in(pred(in) is semidet), list(T)::in, list(T)::out) is det.

    % map_corresponding for four lists.
:- func map_corresponding4(func(A, B, C, D) = R, list(A), list(B), list(C), list(D)) = list(R).
:- pred map_corresponding4(pred(A, B, C, D, R), list(A), list(B), list(C), list(D), list(R)).
:- mode map_corresponding4(in(pred(in, in, in, in, out) is det), in, in, in, in, out) is det.
:- mode map_corresponding4(in(pred(in, in, in, in, out) is semidet), in, in, in, in, out)
    is semidet.

    % foldl, with another call between neighbours. last_gap_foldl makes a third
    % call in its place before the last element.
:- pred gap_foldl(pred(L, A, A), pred(A, A), list(L), A, A).
:- mode gap_foldl(in(pred(in, di, uo) is det), in(pred(di, uo) is det), in, di, uo) is det.
:- mode gap_foldl(in(pred(in, in, out) is det), in(pred(in, out) is det), in, in, out) is det.
:- pred last_gap_foldl(pred(L, A, A), pred(A, A), pred(A, A), list(L), A, A).
:- mode last_gap_foldl(in(pred(in, di, uo) is det), in(pred(di, uo) is det),
    in(pred(di, uo) is det), in, di, uo) is det.
:- mode last_gap_foldl(in(pred(in, in, out) is det), in(pred(in, out) is det),
    in(pred(in, out) is det), in, in, out) is det.

    % foldl and its like. Those use no stack, so the size of a chunk is ignored.
:- pred chunk_foldl(int, pred(L, A, A), list(L), A, A).
:- mode chunk_foldl(in, in(pred(in, di, uo) is det), in, di, uo) is det.
:- mode chunk_foldl(in, in(pred(in, in, out) is det), in, in, out) is det.
:- pred chunk_foldl2(int, pred(L, A, A, B, B), list(L), A, A, B, B).
:- mode chunk_foldl2(in, in(pred(in, di, uo, di, uo) is det), in, di, uo, di, uo) is det.
:- mode chunk_foldl2(in, in(pred(in, in, out, di, uo) is det), in, in, out, di, uo) is det.
:- mode chunk_foldl2(in, in(pred(in, in, out, in, out) is det), in, in, out, in, out) is det.
:- pred chunk_foldl3(int, pred(L, A, A, B, B, C, C), list(L), A, A, B, B, C, C).
:- mode chunk_foldl3(in, in(pred(in, in, out, di, uo, di, uo) is det), in, in, out, di, uo, di, uo)
    is det.
:- mode chunk_foldl3(in, in(pred(in, in, out, in, out, di, uo) is det), in, in, out, in, out, di,
    uo) is det.
:- mode chunk_foldl3(in, in(pred(in, in, out, in, out, in, out) is det), in, in, out, in, out, in,
    out) is det.
:- pred chunk_foldl4(int, pred(L, A, A, B, B, C, C, D, D), list(L), A, A, B, B, C, C, D, D).
:- mode chunk_foldl4(in, in(pred(in, in, out, in, out, di, uo, di, uo) is det), in, in, out, in,
    out, di, uo, di, uo) is det.
:- mode chunk_foldl4(in, in(pred(in, in, out, in, out, in, out, di, uo) is det), in, in, out, in,
    out, in, out, di, uo) is det.
:- mode chunk_foldl4(in, in(pred(in, in, out, in, out, in, out, in, out) is det), in, in, out, in,
    out, in, out, in, out) is det.

:- implementation.

:- import_module int.
:- import_module require.
:- use_module array.
:- use_module map.
:- use_module private_docs.
:- use_module private_slots.
:- use_module uint.

%-----------------------------------------------------------------------------%
% Taking apart and joining

is_empty([]).
is_not_empty([_ | _]).

head([X | _]) = X.
tail([_ | Xs]) = Xs.

det_head([]) = unexpected($pred, "empty list").
det_head([X | _]) = X.

det_tail([]) = unexpected($pred, "empty list").
det_tail([_ | Xs]) = Xs.

det_head_tail(List, det_head(List), det_tail(List)).

cons(X, Xs) = [X | Xs].
cons(X, Xs, [X | Xs]).

append([], Back, Back).
append([X | Front], Back, [X | Whole]) :- append(Front, Back, Whole).

append(Front, Back) = Whole :- append(Front, Back, Whole).
Front ++ Back = Whole :- append(Front, Back, Whole).

remove_suffix(List, Suffix, Prefix) :-
    split_list(length(List) - length(Suffix), List, Prefix, Rest),
    Rest = Suffix.

reverse(List) = reverse_prepend(List, []).

:- pragma promise_equivalent_clauses(reverse/2).
reverse(List::in, Reversed::out) :- Reversed = reverse(List).
reverse(List::out, Reversed::in) :- List = reverse(Reversed).

reverse_prepend([], Done) = Done.
reverse_prepend([X | Xs], Done) = reverse_prepend(Xs, [X | Done]).
reverse_prepend(ListA, ListB, reverse_prepend(ListA, ListB)).

condense(Lists) = join_lists([], Lists, up_to_last_filled(Lists, 1, 0)).
condense(List, condense(List)).

    % The place of the last list that has elements. That one need not be copied.
:- func up_to_last_filled(list(list(T)), int, int) = int.
up_to_last_filled([], _, Last) = Last.
up_to_last_filled([List | Lists], Here, Last) =
    up_to_last_filled(Lists, Here + 1, ( if List = [] then Last else Here )).

:- func join_lists(list(T), list(list(T)), int) = list(T).
join_lists([X | Xs], Lists, Count) = [X | join_lists(Xs, Lists, Count)].
join_lists([], [], _) = [].
join_lists([], [List | Lists], Count) =
    ( if Count > 1 then join_lists(List, Lists, Count - 1) else List ).

:- func append_unless_last(list(T), list(T)) = list(T).
append_unless_last(Front, Back) = ( if Back = [] then Front else Front ++ Back ).

zip([], Ys) = Ys.
zip([X | Xs], Ys) = [X | zip(Ys, Xs)].
zip(ListA, ListB, zip(ListA, ListB)).

%-----------------------------------------------------------------------------%
% Lengths and positions

length(List) = length_plus(List, 0).
length(List, length(List)).

:- func length_plus(list(T), int) = int.
length_plus([], N) = N.
length_plus([_ | Xs], N) = length_plus(Xs, N + 1).

same_length([], []).
same_length([_ | Xs], [_ | Ys]) :- same_length(Xs, Ys).

same_length3([], [], []).
same_length3([_ | Xs], [_ | Ys], [_ | Zs]) :- same_length3(Xs, Ys, Zs).

:- pragma promise_equivalent_clauses(member/2).
member(X::in, List::in) :- contains(List, X).
member(X::out, [Head | Tail]::in) :- ( X = Head ; member(X, Tail) ).

member(X, List @ [Head | Tail], Suffix) :-
    ( X = Head, Suffix = List
    ; member(X, Tail, Suffix)
    ).

contains([Head | Tail], X) :- ( if X = Head then true else contains(Tail, X) ).

:- pragma promise_equivalent_clauses(member_index0/3).
member_index0(X::in, List::in, Index::in) :- index0(List, Index, X).
member_index0(X::in, List::in, Index::out) :- numbered(List, 0, X, Index).
member_index0(X::out, List::in, Index::out) :- numbered(List, 0, X, Index).

:- pred numbered(list(T)::in, int::in, T::out, int::out) is nondet.
numbered([Head | Tail], Here, X, Index) :-
    ( X = Head, Index = Here
    ; numbered(Tail, Here + 1, X, Index)
    ).

member_indexes0(X, List, positions(List, X, 0)).

:- func positions(list(T), T, int) = list(int).
positions([], _, _) = [].
positions([Head | Tail], X, Here) =
    ( if Head = X then
        [Here | positions(Tail, X, Here + 1)]
    else
        positions(Tail, X, Here + 1)
    ).

index0(List, Index, X) :- drop(Index, List, [X | _]).
index1(List, Index, X) :- index0(List, Index - 1, X).

det_index0(List, Index) =
    ( if index0(List, Index, X) then X else unexpected($pred, "index out of range") ).
det_index1(List, Index) = det_index0(List, Index - 1).
det_index0(List, N, det_index0(List, N)).
det_index1(List, N, det_index1(List, N)).

index0_of_first_occurrence(List, X, Index) :-
    find_index_of_match(unify(X), List, 0, Index).
index1_of_first_occurrence(List, X, Index) :-
    find_index_of_match(unify(X), List, 1, Index).

det_index0_of_first_occurrence(List, X) =
    ( if index0_of_first_occurrence(List, X, Index) then
        Index
    else
        unexpected($pred, "item not found")
    ).
det_index1_of_first_occurrence(List, X) = det_index0_of_first_occurrence(List, X) + 1.

nth_member_search(List, X, Index) :-
    index1_of_first_occurrence(List, X, Index).
nth_member_lookup(List, X, det_index1_of_first_occurrence(List, X)).

%-----------------------------------------------------------------------------%
% Inserting, deleting and replacing

insert(X, Without, With) :- delete(With, X, Without).

delete([X | Rest], X, Rest).
delete([Other | With], X, [Other | Without]) :- delete(With, X, Without).

delete_first([Head | Tail], X, Rest) :-
    ( if Head = X then
        Rest = Tail
    else
        delete_first(Tail, X, Shorter),
        Rest = [Head | Shorter]
    ).

delete_all(List, X) = negated_filter(unify(X), List).

:- pragma promise_equivalent_clauses(delete_all/3).
delete_all(List::di, X::in, Rest::uo) :-
    unsafe_promise_unique(delete_all(List, X), Rest).
delete_all(List::in, X::in, Rest::out) :- Rest = delete_all(List, X).

delete_nth(List, N, Front ++ Back) :-
    split_list(N - 1, List, Front, [_ | Back]).

delete_elems(List, Unwanted) = negated_filter(contains(Unwanted), List).
delete_elems(ListA, ListB, delete_elems(ListA, ListB)).

sublist([], _).
sublist(Wanted @ [X | Xs], [Y | Ys]) :-
    sublist(( if X = Y then Xs else Wanted ), Ys).

replace([Old | Rest], Old, New, [New | Rest]).
replace([X | Before], Old, New, [X | After]) :-
    replace(Before, Old, New, After).

replace_first(List, Old, New, Result) :-
    index1_of_first_occurrence(List, Old, N),
    replace_nth(List, N, New, Result).

replace_all(List, Old, New) = map((func(X) = ( if X = Old then New else X )), List).
replace_all(List, XA, XB, replace_all(List, XA, XB)).

replace_nth(List, N, New, Front ++ [New | Back]) :-
    split_list(N - 1, List, Front, [_ | Back]).

det_replace_nth(List, N, New) =
    ( if replace_nth(List, N, New, Result) then
        Result
    else
        unexpected($pred, "index out of range")
    ).
det_replace_nth(List, N, X, det_replace_nth(List, N, X)).

%-----------------------------------------------------------------------------%
% Making lists

    % Built from the front and inlined, so that it can be fused with its
    % consumer. Equality still ends the list when High + 1 wraps around.
:- pragma inline(func(('..')/2)).
Low `..` High = range(Low, ( if Low > High then Low else High + 1 )).

:- func range(int, int) = list(int).
range(N, End) = ( if N = End then [] else [N | range(N + 1, End)] ).

series(X, Wanted, Next) =
    ( if Wanted(X) then [X | series(Next(X), Wanted, Next)] else [] ).

duplicate(N, X) = ( if N > 0 then [X | duplicate(N - 1, X)] else [] ).
duplicate(N, X, duplicate(N, X)).

perm([], []).
perm([X | Xs], Permuted) :-
    perm(Xs, Others),
    insert(X, Others, Permuted).

%-----------------------------------------------------------------------------%
% Duplicates, merging and sorting

remove_dups(List) = unseen(List, map.init).
remove_dups(List, remove_dups(List)).

:- func unseen(list(T), map.map(T, {})) = list(T).
unseen([], _) = [].
unseen([X | Xs], Seen0) =
    ( if map.insert(X, {}, Seen0, Seen) then
        [X | unseen(Xs, Seen)]
    else
        unseen(Xs, Seen0)
    ).

remove_adjacent_dups([]) = [].
remove_adjacent_dups([X | Xs]) = [X | remove_adjacent_dups(drop_while(unify(X), Xs))].
remove_adjacent_dups(List, remove_adjacent_dups(List)).

remove_adjacent_dups(Compare, List, first_of_runs(as_func(Compare), List)).

:- func first_of_runs(comparison_func(T), list(T)) = list(T).
first_of_runs(_, []) = [].
first_of_runs(Order, [X | Xs]) = [X | first_of_runs(Order, Later)] :-
    Later = drop_while((pred(Y::in) is semidet :- Order(X, Y) = (=)), Xs).

all_same([]).
all_same([X | Xs]) :- all_true(unify(X), Xs).

:- func as_func(comparison_pred(T)::in(comparison_pred)) =
    (comparison_func(T)::out) is det.
as_func(Compare) = ( func(X, Y) = Order :- Compare(X, Y, Order) ).

merge(Xs, Ys) = merge(ordering, Xs, Ys).
merge(Xs, Ys, merge(ordering, Xs, Ys)).
merge(Compare, Xs, Ys, merge(as_func(Compare), Xs, Ys)).

merge(Order, Xs, Ys) =
    ( if Xs = [X | MoreXs], Ys = [Y | MoreYs] then
        ( if Order(X, Y) = (>) then
            [Y | merge(Order, Xs, MoreYs)]
        else
            [X | merge(Order, MoreXs, Ys)]
        )
    else
        append_unless_last(Xs, Ys)
    ).

merge_and_remove_dups(Xs, Ys) = merge_and_remove_dups(ordering, Xs, Ys).
merge_and_remove_dups(Xs, Ys, merge_and_remove_dups(ordering, Xs, Ys)).
merge_and_remove_dups(Compare, Xs, Ys, Merged) :-
    Merged = merge_and_remove_dups(as_func(Compare), Xs, Ys).

merge_and_remove_dups(Order, Xs, Ys) = Merged :-
    ( if Xs = [X | MoreXs], Ys = [Y | MoreYs] then
        Result = Order(X, Y),
        (
            Result = (<),
            Merged = [X | merge_and_remove_dups(Order, MoreXs, Ys)]
        ;
            Result = (=),
            Merged = [X | merge_and_remove_dups(Order, MoreXs, MoreYs)]
        ;
            Result = (>),
            Merged = [Y | merge_and_remove_dups(Order, Xs, MoreYs)]
        )
    else
        Merged = append_unless_last(Xs, Ys)
    ).

    % Sorting in an array allocates nothing for each level of merging.
sort(List) =
    ( if List = [_, _ | _] then
        array.to_list(array.sort(array.from_list(List)))
    else
        List
    ).
sort(List, sort(List)).

:- pragma promise_pure(func(sort/2)).

sort(Order, List) = Sorted :-
    ( if List = [_, _ | _] then
        Count = length(List),
        impure private_slots.new_slots(Count, Items),
        impure fill_slots(List, Items, 0),
        impure private_slots.copy_slots(Items, Spare),
        impure sort_slots(Order, Spare, Items, 0, Count),
        semipure Sorted = slots_to_list(Items, Count, [])
    else
        Sorted = List
    ).
sort(Compare, List, sort(as_func(Compare), List)).

:- type slots(T) == private_slots.slots(T).

:- impure pred fill_slots(list(T)::in, slots(T)::in, int::in) is det.
fill_slots([], _, _).
fill_slots([X | Xs], Slots, At) :-
    impure private_slots.put(Slots, At, X),
    impure fill_slots(Xs, Slots, At + 1).

:- semipure func slots_to_list(slots(T), int, list(T)) = list(T).
slots_to_list(Slots, Count, Later) = List :-
    ( if Count = 0 then
        List = Later
    else
        semipure private_slots.get(Slots, Count - 1, X),
        semipure List = slots_to_list(Slots, Count - 1, [X | Later])
    ).

    % A merge sort of a range of To. From starts with the same elements there,
    % and the two change places at each level.
:- impure pred sort_slots(comparison_func(T)::in, slots(T)::in, slots(T)::in, int::in, int::in)
    is det.
sort_slots(Order, From, To, Start, End) :-
    Half = unchecked_right_shift(End - Start, 1),
    Middle = Start + Half,
    ( if Half = 0 then
        true
    else
        impure sort_slots(Order, To, From, Start, Middle),
        impure sort_slots(Order, To, From, Middle, End),
        semipure private_slots.get(From, Middle - 1, Last),
        semipure private_slots.get(From, Middle, Next),
        ( if Half > 3, Order(Last, Next) \= (>) then
            impure private_slots.transfer(From, Start, End, To, Start)
        else
            impure merge_slots(Order, From, Start, Middle, Middle, End, To, Start)
        )
    ).

:- impure pred merge_slots(comparison_func(T)::in, slots(T)::in, int::in, int::in, int::in,
    int::in, slots(T)::in, int::in) is det.
merge_slots(Order, From, Left, Middle, Right, End, To, At) :-
    ( if Left = Middle then
        impure move_slots(From, Right, End, To, At)
    else if Right = End then
        impure move_slots(From, Left, Middle, To, At)
    else
        semipure private_slots.get(From, Left, X),
        semipure private_slots.get(From, Right, Y),
        ( if Order(X, Y) = (>) then
            impure private_slots.put(To, At, Y),
            impure merge_slots(Order, From, Left, Middle, Right + 1, End, To, At + 1)
        else
            impure private_slots.put(To, At, X),
            impure merge_slots(Order, From, Left + 1, Middle, Right, End, To, At + 1)
        )
    ).

    % What a merge leaves over is mostly too short to repay a transfer.
:- impure pred move_slots(slots(T)::in, int::in, int::in, slots(T)::in, int::in) is det.
move_slots(From, Start, End, To, At) :-
    ( if Start = End then
        true
    else
        semipure private_slots.get(From, Start, X),
        impure private_slots.put(To, At, X),
        impure move_slots(From, Start + 1, End, To, At + 1)
    ).

sort_and_remove_dups(List) = first_of_runs(ordering, sort(List)).
sort_and_remove_dups(List, sort_and_remove_dups(List)).

sort_and_remove_dups(Compare, List, first_of_runs(Order, sort(Order, List))) :-
    Order = as_func(Compare).

%-----------------------------------------------------------------------------%
% Prefixes and suffixes

split_list(N, List, Front, Back) :-
    drop(N, List, Back),
    Front = prefix(N, List).

det_split_list(N, List, Front, Back) :-
    det_drop(N, List, Back),
    Front = prefix(N, List).

split_upto(N, List, take_upto(N, List), Back) :-
    Back = ( if drop(N, List, Rest) then Rest else [] ).

:- func prefix(int, list(T)) = list(T).
prefix(N, List) = ( if N > 0, List = [X | Xs] then [X | prefix(N - 1, Xs)] else [] ).

take(N, List, Front) :- split_list(N, List, Front, _).
det_take(N, List, Front) :- det_split_list(N, List, Front, _).

take_upto(N, List) =
    ( if N < 0 then unexpected($pred, "index is negative") else prefix(N, List) ).
take_upto(N, List, take_upto(N, List)).

drop(N, List, Back) :-
    ( if N > 0 then
        List = [_ | Tail],
        drop(N - 1, Tail, Back)
    else
        N = 0,
        Back = List
    ).

det_drop(N, List, Back) :-
    Back = ( if drop(N, List, Rest) then Rest else unexpected($pred, "index out of range") ).

last([X | Xs], Last) :- ( if Xs = [] then Last = X else last(Xs, Last) ).

det_last(List) = ( if last(List, Last) then Last else unexpected($pred, "empty list") ).
det_last(List, det_last(List)).

split_last(List, Front, Last) :-
    split_list(length(List) - 1, List, Front, [Last]).

det_split_last(List, prefix(length(List) - 1, List), det_last(List)).

take_while(Test, List) =
    ( if List = [X | Xs], Test(X) then [X | take_while(Test, Xs)] else [] ).
take_while(Test, List, take_while(Test, List)).

take_while(Test, List, Front, Back) :-
    ( if List = [X | Xs], Test(X) then
        take_while(Test, Xs, Rest, Back),
        Front = [X | Rest]
    else
        Front = [],
        Back = List
    ).

drop_while(Test, List) =
    ( if List = [X | Xs], Test(X) then drop_while(Test, Xs) else List ).
drop_while(Test, List, drop_while(Test, List)).

chunk(List, Size) = Chunks :-
    ( if List = [] then
        Chunks = []
    else
        split_upto(max(Size, 1), List, Chunk, Rest),
        Chunks = [Chunk | chunk(Rest, Size)]
    ).
chunk(List, N, chunk(List, N)).

%-----------------------------------------------------------------------------%
% Searching and filtering

find_first_match(Test, [X | Xs], Match) :-
    ( if Test(X) then Match = X else find_first_match(Test, Xs, Match) ).

find_index_of_match(Test, [X | Xs], Here, Index) :-
    ( if Test(X) then Index = Here else find_index_of_match(Test, Xs, Here + 1, Index) ).

find_first_map(P, [X | Xs], Found) :-
    ( if P(X, Y) then
        Found = Y
    else
        find_first_map(P, Xs, Found)
    ).

find_first_map2(P, [X | Xs], Found1, Found2) :-
    ( if P(X, Y1, Y2) then
        Found1 = Y1, Found2 = Y2
    else
        find_first_map2(P, Xs, Found1, Found2)
    ).

find_first_map3(P, [X | Xs], Found1, Found2, Found3) :-
    ( if P(X, Y1, Y2, Y3) then
        Found1 = Y1, Found2 = Y2, Found3 = Y3
    else
        find_first_map3(P, Xs, Found1, Found2, Found3)
    ).

any_true(Test, List) :- find_first_match(Test, List, _).
any_false(Test, List) :- not all_true(Test, List).
all_false(Test, List) :- not any_true(Test, List).

all_true(_, []).
all_true(Test, [X | Xs]) :- Test(X), all_true(Test, Xs).

all_true_corresponding(Test, Xs, Ys) :-
    ( if Xs = [X | MoreXs], Ys = [Y | MoreYs] then
        Test(X, Y),
        all_true_corresponding(Test, MoreXs, MoreYs)
    else
        must_end_together($pred, Xs, Ys)
    ).

all_false_corresponding(Test, Xs, Ys) :-
    all_true_corresponding((pred(X::in, Y::in) is semidet :- not Test(X, Y)), Xs, Ys).

:- pred must_end_together(string::in, list(A)::in, list(B)::in) is det.
must_end_together(Caller, Xs, Ys) :-
    ( if Xs = [], Ys = [] then true else unexpected(Caller, "mismatched list lengths") ).

:- pred must_end_together(string::in, list(A)::in, list(B)::in,
    list(C)::in) is det.
must_end_together(Caller, Xs, Ys, Zs) :-
    must_end_together(Caller, Xs, Ys),
    must_end_together(Caller, Ys, Zs).

filter(_, []) = [].
filter(Test, [X | Xs]) =
    ( if Test(X) then [X | filter(Test, Xs)] else filter(Test, Xs) ).
filter(Test, List, filter(Test, List)).

filter(_, [], [], []).
filter(Test, [X | Xs], Passed, Failed) :-
    ( if Test(X) then
        filter(Test, Xs, More, Failed),
        Passed = [X | More]
    else
        filter(Test, Xs, Passed, More),
        Failed = [X | More]
    ).

negated_filter(Test, List) = filter((pred(X::in) is semidet :- not Test(X)), List).
negated_filter(Test, List, negated_filter(Test, List)).

filter_map(_, []) = [].
filter_map(F, [X | Xs]) =
    ( if Y = F(X) then [Y | filter_map(F, Xs)] else filter_map(F, Xs) ).

filter_map(_, [], []).
filter_map(P, [X | Xs], Kept) :-
    ( if P(X, Y) then
        filter_map(P, Xs, Ys),
        Kept = [Y | Ys]
    else
        filter_map(P, Xs, Kept)
    ).

filter_map(_, [], [], []).
filter_map(P, [X | Xs], Kept, Failed) :-
    ( if P(X, Y) then
        filter_map(P, Xs, Ys, Failed),
        Kept = [Y | Ys]
    else
        filter_map(P, Xs, Kept, More),
        Failed = [X | More]
    ).

filter_map_foldl(_, [], [], !A).
filter_map_foldl(P, [X | Xs], Kept, !A) :-
    ( if P(X, Y, !A) then
        filter_map_foldl(P, Xs, Ys, !A),
        Kept = [Y | Ys]
    else
        filter_map_foldl(P, Xs, Kept, !A)
    ).

%-----------------------------------------------------------------------------%
% Maps and folds over one list

map(_, []) = [].
map(F, [X | Xs]) = [Y | map(F, Xs)] :- Y = F(X).

map(_, [], []).
map(P, [X | Xs], [Y | Ys]) :-
    P(X, Y),
    map(P, Xs, Ys).

map2(_, [], [], []).
map2(P, [X | Xs], [Y1 | Ys1], [Y2 | Ys2]) :-
    P(X, Y1, Y2),
    map2(P, Xs, Ys1, Ys2).

map3(_, [], [], [], []).
map3(P, [X | Xs], [Y1 | Ys1], [Y2 | Ys2], [Y3 | Ys3]) :-
    P(X, Y1, Y2, Y3),
    map3(P, Xs, Ys1, Ys2, Ys3).

map4(_, [], [], [], [], []).
map4(P, [X | Xs], [Y1 | Ys1], [Y2 | Ys2], [Y3 | Ys3], [Y4 | Ys4]) :-
    P(X, Y1, Y2, Y3, Y4),
    map4(P, Xs, Ys1, Ys2, Ys3, Ys4).

map5(_, [], [], [], [], [], []).
map5(P, [X | Xs], [Y1 | Ys1], [Y2 | Ys2], [Y3 | Ys3], [Y4 | Ys4], [Y5 | Ys5]) :-
    P(X, Y1, Y2, Y3, Y4, Y5),
    map5(P, Xs, Ys1, Ys2, Ys3, Ys4, Ys5).

map6(_, [], [], [], [], [], [], []).
map6(P, [X | Xs], [Y1 | Ys1], [Y2 | Ys2], [Y3 | Ys3], [Y4 | Ys4], [Y5 | Ys5], [Y6 | Ys6]) :-
    P(X, Y1, Y2, Y3, Y4, Y5, Y6),
    map6(P, Xs, Ys1, Ys2, Ys3, Ys4, Ys5, Ys6).

map7(_, [], [], [], [], [], [], [], []).
map7(P, [X | Xs], [Y1 | Ys1], [Y2 | Ys2], [Y3 | Ys3], [Y4 | Ys4], [Y5 | Ys5], [Y6 | Ys6],
    [Y7 | Ys7]) :-
    P(X, Y1, Y2, Y3, Y4, Y5, Y6, Y7),
    map7(P, Xs, Ys1, Ys2, Ys3, Ys4, Ys5, Ys6, Ys7).

map8(_, [], [], [], [], [], [], [], [], []).
map8(P, [X | Xs], [Y1 | Ys1], [Y2 | Ys2], [Y3 | Ys3], [Y4 | Ys4], [Y5 | Ys5], [Y6 | Ys6],
    [Y7 | Ys7], [Y8 | Ys8]) :-
    P(X, Y1, Y2, Y3, Y4, Y5, Y6, Y7, Y8),
    map8(P, Xs, Ys1, Ys2, Ys3, Ys4, Ys5, Ys6, Ys7, Ys8).

foldl(_, [], Acc) = Acc.
foldl(F, [X | Xs], Acc) = foldl(F, Xs, F(X, Acc)).

foldl(_, [], !A).
foldl(P, [X | Xs], !A) :-
    P(X, !A),
    foldl(P, Xs, !A).

foldl2(_, [], !A1, !A2).
foldl2(P, [X | Xs], !A1, !A2) :-
    P(X, !A1, !A2),
    foldl2(P, Xs, !A1, !A2).

foldl3(_, [], !A1, !A2, !A3).
foldl3(P, [X | Xs], !A1, !A2, !A3) :-
    P(X, !A1, !A2, !A3),
    foldl3(P, Xs, !A1, !A2, !A3).

foldl4(_, [], !A1, !A2, !A3, !A4).
foldl4(P, [X | Xs], !A1, !A2, !A3, !A4) :-
    P(X, !A1, !A2, !A3, !A4),
    foldl4(P, Xs, !A1, !A2, !A3, !A4).

foldl5(_, [], !A1, !A2, !A3, !A4, !A5).
foldl5(P, [X | Xs], !A1, !A2, !A3, !A4, !A5) :-
    P(X, !A1, !A2, !A3, !A4, !A5),
    foldl5(P, Xs, !A1, !A2, !A3, !A4, !A5).

foldl6(_, [], !A1, !A2, !A3, !A4, !A5, !A6).
foldl6(P, [X | Xs], !A1, !A2, !A3, !A4, !A5, !A6) :-
    P(X, !A1, !A2, !A3, !A4, !A5, !A6),
    foldl6(P, Xs, !A1, !A2, !A3, !A4, !A5, !A6).

foldl7(_, [], !A1, !A2, !A3, !A4, !A5, !A6, !A7).
foldl7(P, [X | Xs], !A1, !A2, !A3, !A4, !A5, !A6, !A7) :-
    P(X, !A1, !A2, !A3, !A4, !A5, !A6, !A7),
    foldl7(P, Xs, !A1, !A2, !A3, !A4, !A5, !A6, !A7).

foldl8(_, [], !A1, !A2, !A3, !A4, !A5, !A6, !A7, !A8).
foldl8(P, [X | Xs], !A1, !A2, !A3, !A4, !A5, !A6, !A7, !A8) :-
    P(X, !A1, !A2, !A3, !A4, !A5, !A6, !A7, !A8),
    foldl8(P, Xs, !A1, !A2, !A3, !A4, !A5, !A6, !A7, !A8).

foldr(F, List, Acc) = foldl(F, reverse(List), Acc).
foldr(P, List, !A) :- foldl(P, reverse(List), !A).
foldr2(P, List, !A1, !A2) :- foldl2(P, reverse(List), !A1, !A2).
foldr3(P, List, !A1, !A2, !A3) :- foldl3(P, reverse(List), !A1, !A2, !A3).

map_foldl(_, [], [], !A).
map_foldl(P, [X | Xs], [Y | Ys], !A) :-
    P(X, Y, !A),
    map_foldl(P, Xs, Ys, !A).

map_foldl2(_, [], [], !A1, !A2).
map_foldl2(P, [X | Xs], [Y | Ys], !A1, !A2) :-
    P(X, Y, !A1, !A2),
    map_foldl2(P, Xs, Ys, !A1, !A2).

map_foldl3(_, [], [], !A1, !A2, !A3).
map_foldl3(P, [X | Xs], [Y | Ys], !A1, !A2, !A3) :-
    P(X, Y, !A1, !A2, !A3),
    map_foldl3(P, Xs, Ys, !A1, !A2, !A3).

map_foldl4(_, [], [], !A1, !A2, !A3, !A4).
map_foldl4(P, [X | Xs], [Y | Ys], !A1, !A2, !A3, !A4) :-
    P(X, Y, !A1, !A2, !A3, !A4),
    map_foldl4(P, Xs, Ys, !A1, !A2, !A3, !A4).

map_foldl5(_, [], [], !A1, !A2, !A3, !A4, !A5).
map_foldl5(P, [X | Xs], [Y | Ys], !A1, !A2, !A3, !A4, !A5) :-
    P(X, Y, !A1, !A2, !A3, !A4, !A5),
    map_foldl5(P, Xs, Ys, !A1, !A2, !A3, !A4, !A5).

map_foldl6(_, [], [], !A1, !A2, !A3, !A4, !A5, !A6).
map_foldl6(P, [X | Xs], [Y | Ys], !A1, !A2, !A3, !A4, !A5, !A6) :-
    P(X, Y, !A1, !A2, !A3, !A4, !A5, !A6),
    map_foldl6(P, Xs, Ys, !A1, !A2, !A3, !A4, !A5, !A6).

map2_foldl(_, [], [], [], !A).
map2_foldl(P, [X | Xs], [Y | Ys], [Z | Zs], !A) :-
    P(X, Y, Z, !A),
    map2_foldl(P, Xs, Ys, Zs, !A).

map2_foldl2(_, [], [], [], !A1, !A2).
map2_foldl2(P, [X | Xs], [Y | Ys], [Z | Zs], !A1, !A2) :-
    P(X, Y, Z, !A1, !A2),
    map2_foldl2(P, Xs, Ys, Zs, !A1, !A2).

map2_foldl3(_, [], [], [], !A1, !A2, !A3).
map2_foldl3(P, [X | Xs], [Y | Ys], [Z | Zs], !A1, !A2, !A3) :-
    P(X, Y, Z, !A1, !A2, !A3),
    map2_foldl3(P, Xs, Ys, Zs, !A1, !A2, !A3).

map2_foldl4(_, [], [], [], !A1, !A2, !A3, !A4).
map2_foldl4(P, [X | Xs], [Y | Ys], [Z | Zs], !A1, !A2, !A3, !A4) :-
    P(X, Y, Z, !A1, !A2, !A3, !A4),
    map2_foldl4(P, Xs, Ys, Zs, !A1, !A2, !A3, !A4).

map3_foldl(_, [], [], [], [], !A).
map3_foldl(P, [X | Xs], [Y | Ys], [Z | Zs], [W | Ws], !A) :-
    P(X, Y, Z, W, !A),
    map3_foldl(P, Xs, Ys, Zs, Ws, !A).

map3_foldl2(_, [], [], [], [], !A1, !A2).
map3_foldl2(P, [X | Xs], [Y | Ys], [Z | Zs], [W | Ws], !A1, !A2) :-
    P(X, Y, Z, W, !A1, !A2),
    map3_foldl2(P, Xs, Ys, Zs, Ws, !A1, !A2).

map4_foldl(_, [], [], [], [], [], !A).
map4_foldl(P, [X | Xs], [Y | Ys], [Z | Zs], [W | Ws], [V | Vs], !A) :-
    P(X, Y, Z, W, V, !A),
    map4_foldl(P, Xs, Ys, Zs, Ws, Vs, !A).

map_foldr(P, Xs, Ys, !A) :-
    reverse(Ys, RevYs),
    map_foldl(P, reverse(Xs), RevYs, !A).

%-----------------------------------------------------------------------------%
% Maps and folds over corresponding lists

map_corresponding(F, Xs, Ys) = Results :-
    P = ( pred(X::in, Y::in, R::out) is det :- R = F(X, Y) ),
    map_corresponding(P, Xs, Ys, Results).

map_corresponding(P, Xs, Ys, Results) :-
    ( if Xs = [X | MoreXs], Ys = [Y | MoreYs] then
        P(X, Y, Result),
        map_corresponding(P, MoreXs, MoreYs, More),
        Results = [Result | More]
    else
        must_end_together($pred, Xs, Ys),
        Results = []
    ).

filter_map_corresponding(F, Xs, Ys) = Results :-
    P = ( pred(X::in, Y::in, R::out) is semidet :- R = F(X, Y) ),
    filter_map_corresponding(P, Xs, Ys, Results).

filter_map_corresponding(P, Xs, Ys, Results) :-
    ( if Xs = [X | MoreXs], Ys = [Y | MoreYs] then
        ( if P(X, Y, Result) then
            filter_map_corresponding(P, MoreXs, MoreYs, More),
            Results = [Result | More]
        else
            filter_map_corresponding(P, MoreXs, MoreYs, Results)
        )
    else
        must_end_together($pred, Xs, Ys),
        Results = []
    ).

map_corresponding_foldl(P, Xs, Ys, Results, !A) :-
    ( if Xs = [X | MoreXs], Ys = [Y | MoreYs] then
        P(X, Y, Result, !A),
        map_corresponding_foldl(P, MoreXs, MoreYs, More, !A),
        Results = [Result | More]
    else
        must_end_together($pred, Xs, Ys),
        Results = []
    ).

map_corresponding3(F, Xs, Ys, Zs) = Results :-
    P = ( pred(X::in, Y::in, Z::in, R::out) is det :- R = F(X, Y, Z) ),
    map_corresponding3(P, Xs, Ys, Zs, Results).

map_corresponding3(P, Xs, Ys, Zs, Results) :-
    ( if Xs = [X | MoreXs], Ys = [Y | MoreYs], Zs = [Z | MoreZs] then
        P(X, Y, Z, Result),
        map_corresponding3(P, MoreXs, MoreYs, MoreZs, More),
        Results = [Result | More]
    else
        must_end_together($pred, Xs, Ys, Zs),
        Results = []
    ).

filter_map_corresponding3(F, Xs, Ys, Zs) = Results :-
    P = ( pred(X::in, Y::in, Z::in, R::out) is semidet :- R = F(X, Y, Z) ),
    filter_map_corresponding3(P, Xs, Ys, Zs, Results).

filter_map_corresponding3(P, Xs, Ys, Zs, Results) :-
    ( if Xs = [X | MoreXs], Ys = [Y | MoreYs], Zs = [Z | MoreZs] then
        ( if P(X, Y, Z, Result) then
            filter_map_corresponding3(P, MoreXs, MoreYs, MoreZs, More),
            Results = [Result | More]
        else
            filter_map_corresponding3(P, MoreXs, MoreYs, MoreZs, Results)
        )
    else
        must_end_together($pred, Xs, Ys, Zs),
        Results = []
    ).

map_corresponding3_foldl(P, Xs, Ys, Zs, Results, !A) :-
    ( if Xs = [X | MoreXs], Ys = [Y | MoreYs], Zs = [Z | MoreZs] then
        P(X, Y, Z, Result, !A),
        map_corresponding3_foldl(P, MoreXs, MoreYs, MoreZs, More, !A),
        Results = [Result | More]
    else
        must_end_together($pred, Xs, Ys, Zs),
        Results = []
    ).

map_corresponding_foldl2(P, Xs, Ys, Results, !A1, !A2) :-
    ( if Xs = [X | MoreXs], Ys = [Y | MoreYs] then
        P(X, Y, Result, !A1, !A2),
        map_corresponding_foldl2(P, MoreXs, MoreYs, More, !A1, !A2),
        Results = [Result | More]
    else
        must_end_together($pred, Xs, Ys),
        Results = []
    ).

map_corresponding_foldl3(P, Xs, Ys, Results, !A1, !A2, !A3) :-
    ( if Xs = [X | MoreXs], Ys = [Y | MoreYs] then
        P(X, Y, Result, !A1, !A2, !A3),
        map_corresponding_foldl3(P, MoreXs, MoreYs, More, !A1, !A2, !A3),
        Results = [Result | More]
    else
        must_end_together($pred, Xs, Ys),
        Results = []
    ).

foldl_corresponding(F, Xs, Ys, Start) = End :-
    P = ( pred(X::in, Y::in, Acc0::in, Acc::out) is det :- Acc = F(X, Y, Acc0) ),
    foldl_corresponding(P, Xs, Ys, Start, End).

foldl_corresponding(P, Xs, Ys, !A) :-
    ( if Xs = [X | MoreXs], Ys = [Y | MoreYs] then
        P(X, Y, !A),
        foldl_corresponding(P, MoreXs, MoreYs, !A)
    else
        must_end_together($pred, Xs, Ys)
    ).

foldl_corresponding3(P, Xs, Ys, Zs, !A) :-
    ( if Xs = [X | MoreXs], Ys = [Y | MoreYs], Zs = [Z | MoreZs] then
        P(X, Y, Z, !A),
        foldl_corresponding3(P, MoreXs, MoreYs, MoreZs, !A)
    else
        must_end_together($pred, Xs, Ys, Zs)
    ).

foldl2_corresponding(P, Xs, Ys, !A1, !A2) :-
    ( if Xs = [X | MoreXs], Ys = [Y | MoreYs] then
        P(X, Y, !A1, !A2),
        foldl2_corresponding(P, MoreXs, MoreYs, !A1, !A2)
    else
        must_end_together($pred, Xs, Ys)
    ).

foldl2_corresponding3(P, Xs, Ys, Zs, !A1, !A2) :-
    ( if Xs = [X | MoreXs], Ys = [Y | MoreYs], Zs = [Z | MoreZs] then
        P(X, Y, Z, !A1, !A2),
        foldl2_corresponding3(P, MoreXs, MoreYs, MoreZs, !A1, !A2)
    else
        must_end_together($pred, Xs, Ys, Zs)
    ).

foldl3_corresponding(P, Xs, Ys, !A1, !A2, !A3) :-
    ( if Xs = [X | MoreXs], Ys = [Y | MoreYs] then
        P(X, Y, !A1, !A2, !A3),
        foldl3_corresponding(P, MoreXs, MoreYs, !A1, !A2, !A3)
    else
        must_end_together($pred, Xs, Ys)
    ).

foldl3_corresponding3(P, Xs, Ys, Zs, !A1, !A2, !A3) :-
    ( if Xs = [X | MoreXs], Ys = [Y | MoreYs], Zs = [Z | MoreZs] then
        P(X, Y, Z, !A1, !A2, !A3),
        foldl3_corresponding3(P, MoreXs, MoreYs, MoreZs, !A1, !A2, !A3)
    else
        must_end_together($pred, Xs, Ys, Zs)
    ).

foldl4_corresponding(P, Xs, Ys, !A1, !A2, !A3, !A4) :-
    ( if Xs = [X | MoreXs], Ys = [Y | MoreYs] then
        P(X, Y, !A1, !A2, !A3, !A4),
        foldl4_corresponding(P, MoreXs, MoreYs, !A1, !A2, !A3, !A4)
    else
        must_end_together($pred, Xs, Ys)
    ).

foldl4_corresponding3(P, Xs, Ys, Zs, !A1, !A2, !A3, !A4) :-
    ( if Xs = [X | MoreXs], Ys = [Y | MoreYs], Zs = [Z | MoreZs] then
        P(X, Y, Z, !A1, !A2, !A3, !A4),
        foldl4_corresponding3(P, MoreXs, MoreYs, MoreZs, !A1, !A2, !A3, !A4)
    else
        must_end_together($pred, Xs, Ys, Zs)
    ).

list_to_doc(List) = private_docs.list_doc(List).

%-----------------------------------------------------------------------------%
% Later additions

inst_preserving_append([], Back) = Back.
inst_preserving_append([X | Front], Back) = [X | inst_preserving_append(Front, Back)].

inst_preserving_reverse(List) = inst_preserving_prepend(List, []).

:- func inst_preserving_prepend(list(T)::in(list_skel(I =< ground)),
    list(T)::in(list_skel(I =< ground))) = (list(T)::out(list_skel(I =< ground))) is det.

inst_preserving_prepend([], Done) = Done.
inst_preserving_prepend([X | Xs], Done) = inst_preserving_prepend(Xs, [X | Done]).

is_non_empty([_ | _]).
is_singleton([X], X).
head([X | _], X).
tail([_ | Xs], Xs).
det_head(List, det_head(List)).
det_tail(List, det_tail(List)).
remove_prefix(Prefix, List, Suffix) :- append(Prefix, Suffix, List).
ulength(List) = uint.cast_from_int(length(List)).
ulength(List, ulength(List)).
nondet_member(List, X) :- member(X, List).

replace_nth_element0(N, X, Old, New) :- replace_nth(Old, N + 1, X, New).
replace_nth_element1(N, X, Old, New) :- replace_nth(Old, N, X, New).
det_replace_nth_element0(N, X, List, det_replace_nth(List, N + 1, X)).
det_replace_nth_element1(N, X, List, det_replace_nth(List, N, X)).

merge_lists(Lists) = merge_lists(ordering, Lists).
merge_lists(Lists, merge_lists(ordering, Lists)).
merge_lists(Order, Lists) = join_in_rounds((func(Xs, Ys) = merge(Order, Xs, Ys)), Lists).
merge_lists(Compare, Lists, merge_lists(as_func(Compare), Lists)).

merge_lists_and_remove_dups(Lists) = merge_lists_and_remove_dups(ordering, Lists).
merge_lists_and_remove_dups(Lists, merge_lists_and_remove_dups(ordering, Lists)).
merge_lists_and_remove_dups(Order, Lists) =
    join_in_rounds((func(Xs, Ys) = merge_and_remove_dups(Order, Xs, Ys)), Lists).
merge_lists_and_remove_dups(Compare, Lists, merge_lists_and_remove_dups(as_func(Compare), Lists)).

    % Joining neighbours handles each element a logarithmic number of times.
:- func join_in_rounds(func(list(T), list(T)) = list(T), list(list(T))) = list(T).

join_in_rounds(_, []) = [].
join_in_rounds(_, [List]) = List.
join_in_rounds(Join, Lists @ [_, _ | _]) = join_in_rounds(Join, join_pairs(Join, Lists)).

:- func join_pairs(func(T, T) = T, list(T)) = list(T).

join_pairs(Join, List) =
    ( if List = [X, Y | Rest] then [Join(X, Y) | join_pairs(Join, Rest)] else List ).

intersect(Xs, Ys) = Both :-
    ( if Xs = [X | MoreXs], Ys = [Y | MoreYs] then
        compare(Order, X, Y),
        ( Order = (<), Both = intersect(MoreXs, Ys)
        ; Order = (=), Both = [X | intersect(MoreXs, MoreYs)]
        ; Order = (>), Both = intersect(Xs, MoreYs)
        )
    else
        Both = []
    ).
intersect(Xs, Ys, intersect(Xs, Ys)).
intersect_lists(Lists) = join_in_rounds((func(Xs, Ys) = intersect(Xs, Ys)), Lists).
intersect_lists(Lists, intersect_lists(Lists)).

intersperse(Separator, !List) :- intersperse_list([Separator], !List).
intersperse_list(Separators, !List) :- intersperse_list_last(Separators, Separators, !List).
intersperse_list_last(Usual, Final, List, reverse(Reversed)) :-
    last_gap_foldl(cons, reverse_prepend(Usual), reverse_prepend(Final), List, [], Reversed).

take_while_not(Test, List) = Front :- take_while_not(Test, List, Front, _).
take_while_not(Test, List, Front) :- take_while_not(Test, List, Front, _).
take_while_not(Test, List, Front, Back) :-
    take_while((pred(X::in) is semidet :- not Test(X)), List, Front, Back).

map_corresponding4(F, As, Bs, Cs, Ds) = Results :-
    P = ( pred(A::in, B::in, C::in, D::in, R::out) is det :- R = F(A, B, C, D) ),
    map_corresponding4(P, As, Bs, Cs, Ds, Results).
map_corresponding4(P, As, Bs, Cs, Ds, Results) :-
    ( if As = [A | MoreAs], Bs = [B | MoreBs], Cs = [C | MoreCs], Ds = [D | MoreDs] then
        P(A, B, C, D, Result),
        map_corresponding4(P, MoreAs, MoreBs, MoreCs, MoreDs, More),
        Results = [Result | More]
    else
        must_end_together($pred, As, Bs, Cs),
        must_end_together($pred, Cs, Ds),
        Results = []
    ).

gap_foldl(P, Gap, List, !A) :- last_gap_foldl(P, Gap, Gap, List, !A).

last_gap_foldl(_, _, _, [], !A).
last_gap_foldl(P, Gap, LastGap, [X | Xs], !A) :-
    P(X, !A),
    ( Xs = []
    ; Xs = [_], LastGap(!A)
    ; Xs = [_, _ | _], Gap(!A)
    ),
    last_gap_foldl(P, Gap, LastGap, Xs, !A).

chunk_foldl(_, P, List, !A) :- foldl(P, List, !A).
chunk_foldl2(_, P, List, !A1, !A2) :- foldl2(P, List, !A1, !A2).

    % These have modes that foldl3 and foldl4 lack.
chunk_foldl3(_, _, [], !A1, !A2, !A3).
chunk_foldl3(Size, P, [X | Xs], !A1, !A2, !A3) :-
    P(X, !A1, !A2, !A3),
    chunk_foldl3(Size, P, Xs, !A1, !A2, !A3).

chunk_foldl4(_, _, [], !A1, !A2, !A3, !A4).
chunk_foldl4(Size, P, [X | Xs], !A1, !A2, !A3, !A4) :-
    P(X, !A1, !A2, !A3, !A4),
    chunk_foldl4(Size, P, Xs, !A1, !A2, !A3, !A4).
