% Every kind of sequence and of array, against a few list functions that are written out here.
:- module sequence_laws.
:- interface.

:- import_module io.

:- pred main(io::di, io::uo) is det.

:- implementation.

:- import_module int, laws, list, pair, steps, string.
:- use_module array, bt_array, cord, one_or_more, queue, ra_list, stack, uint, version_array.

main(!IO) :-
    report("list", list_breaks, !IO),
    report("one_or_more", one_or_more_breaks, !IO),
    report("cord", cord_breaks, !IO),
    report("ra_list", ra_list_breaks, !IO),
    report("queue", queue_breaks, !IO),
    report("stack", stack_breaks, !IO),
    report("array", array_breaks, !IO),
    report("version_array", version_array_breaks, !IO),
    report("bt_array", bt_array_breaks, !IO).

:- pred list_breaks(int::in, int::out) is nondet.

list_breaks(Seed, Line) :-
    Xs = sample(Seed, 1),
    Ys = sample(Seed, 2),
    Size = size(Xs),
    X = pick(Seed),
    N = X mod (Size + 3) - 1,
    Twins = plus_each(reverse(Xs), 3),
    Places = places(Xs, X, 0),
    Front = slice(Xs, 0, N),
    Back = slice(Xs, N, Size),
    Evens = kept(even, Xs),
    Odds = kept(odd, Xs),
    Halves = map((func(E) = E // 2), Evens),
    Sorted = ascending(Xs),
    Stop = first(places(joined(map((func(E) = E mod 2), Xs), [1]), 1, 0)),
    A = Xs,
    B = Ys,
    Twin = Twins,
    ( Line = $line, not ( list.is_empty(A) <=> Xs = [] )
    ; Line = $line, not ( list.is_not_empty(A) <=> Xs = [_ | _] )
    ; Line = $line, not ( list.head(A) = first(Xs) <=> Xs = [_ | _] )
    ; Line = $line, not ( Xs = [_ | _] => list.det_head(A) = first(Xs) )
    ; Line = $line, not ( list.tail(A) = slice(Xs, 1, Size) <=> Xs = [_ | _] )
    ; Line = $line, not ( Xs = [_ | _] => list.det_tail(A) = slice(Xs, 1, Size) )
    ; Line = $line, not ( Xs = [_ | _] => list.det_head_tail(A, first(Xs), slice(Xs, 1, Size)) )
    ; Line = $line, not ( list.cons(X, A) = [X | Xs] )
    ; Line = $line, not list.cons(X, A, [X | Xs])
    ; Line = $line, not list.append(A, B, joined(Xs, Ys))
    ; Line = $line, not ( list.append(A, B) = joined(Xs, Ys) )
    ; Line = $line, not list.remove_suffix(A, Back, Front)
    ; Line = $line, not ( list.length(A) = Size )
    ; Line = $line, not list.length(A, Size)
    ; Line = $line, not ( list.same_length(A, B) <=> Size = size(Ys) )
    ; Line = $line, not ( list.same_length3(A, Twin, B) <=> Size = size(Ys) )
    ; Line = $line, not ( list.member(X, A) <=> Places = [_ | _] )
    ; Line = $line, not ( in_order((pred((R1 - R2)::out) is nondet :- list.member(R1, A, R2))) =
        map((func(I) = at(Xs, I) - slice(Xs, I, Size)), 0 .. Size - 1) )
    ; Line = $line, not ( list.member_index0(X, A, N) <=> member(N, Places) )
    ; Line = $line, not list.member_indexes0(X, A, Places)
    ; Line = $line, not ( list.contains(A, X) <=> Places = [_ | _] )
    ; Line = $line, not ( list.index0(A, N, at(Xs, N)) <=> ( 0 =< N, N < Size ) )
    ; Line = $line, not ( list.index1(A, N, at(Xs, N - 1)) <=> ( 0 < N, N =< Size ) )
    ; Line = $line, not ( ( 0 =< N, N < Size ) => list.det_index0(A, N) = at(Xs, N) )
    ; Line = $line, not ( ( 0 =< N, N < Size ) => list.det_index0(A, N, at(Xs, N)) )
    ; Line = $line, not ( ( 0 < N, N =< Size ) => list.det_index1(A, N) = at(Xs, N - 1) )
    ; Line = $line, not ( ( 0 < N, N =< Size ) => list.det_index1(A, N, at(Xs, N - 1)) )
    ; Line = $line, not ( list.nth_member_search(A, X, first(Places) + 1) <=> Places = [_ | _] )
    ; Line = $line, not ( Places = [_ | _] => list.nth_member_lookup(A, X, first(Places) + 1) )
    ; Line = $line, not ( list.index0_of_first_occurrence(A, X, first(Places)) <=> Places =
        [_ | _] )
    ; Line = $line, not ( list.index1_of_first_occurrence(A, X, first(Places) + 1) <=> Places =
        [_ | _] )
    ; Line = $line, not ( Places = [_ | _] => list.det_index0_of_first_occurrence(A, X) =
        first(Places) )
    ; Line = $line, not ( Places = [_ | _] => list.det_index1_of_first_occurrence(A, X) =
        first(Places) + 1 )
    ; Line = $line, not list.reverse(A, backwards(Xs))
    ; Line = $line, not ( list.reverse(A) = backwards(Xs) )
    ; Line = $line, not list.reverse_prepend(A, B, joined(backwards(Xs), Ys))
    ; Line = $line, not ( list.reverse_prepend(A, B) = joined(backwards(Xs), Ys) )
    ; Line = $line, not ( list.insert(X, Xs, joined(slice(Xs, 0, 1), [X | slice(Xs, 1, Size)]))
        <=> semidet_true )
    ; Line = $line, not ( list.delete([X | Xs], X, Xs) <=> semidet_true )
    ; Line = $line, not ( list.delete_first(A, X, cut(Xs, first(Places))) <=> Places = [_ | _] )
    ; Line = $line, not ( list.delete_all(A, X) = kept(isnt(unify(X)), Xs) )
    ; Line = $line, not list.delete_all(A, X, kept(isnt(unify(X)), Xs))
    ; Line = $line, not ( list.delete_nth(A, N, cut(Xs, N - 1)) <=> ( 0 < N, N =< Size ) )
    ; Line = $line, not ( list.delete_elems(A, B) = kept(isnt(contains(Ys)), Xs) )
    ; Line = $line, not list.delete_elems(A, B, kept(isnt(contains(Ys)), Xs))
    ; Line = $line, not ( list.sublist(joined(Xs, Xs), joined(Xs, slice(Xs, 0, 1))) <=> Size =< 1 )
    ; Line = $line, not ( list.replace(A, X, -1, put(Xs, final(Places), -1)) <=> Places = [_ | _] )
    ; Line = $line, not ( list.replace_first(A, X, -1, put(Xs, first(Places), -1)) <=> Places =
        [_ | _] )
    ; Line = $line, not ( list.replace_all(A, X, -1) = foldl((func(I, Old) = put(Old, I, -1)),
        Places, Xs) )
    ; Line = $line, not list.replace_all(A, X, -1, foldl((func(I, Old) = put(Old, I, -1)), Places,
        Xs))
    ; Line = $line, not ( list.replace_nth(A, N, X, put(Xs, N - 1, X)) <=> ( 0 < N, N =< Size ) )
    ; Line = $line, not ( ( 0 < N, N =< Size ) => list.det_replace_nth(A, N, X) = put(Xs, N - 1,
        X) )
    ; Line = $line, not ( ( 0 < N, N =< Size ) => list.det_replace_nth(A, N, X, put(Xs, N - 1, X)) )
    ; Line = $line, not ( list.series(0, >(Size), plus(1)) = 0 .. Size - 1 )
    ; Line = $line, not ( list.remove_dups(A) = firsts(Xs) )
    ; Line = $line, not list.remove_dups(A, firsts(Xs))
    ; Line = $line, not ( list.remove_adjacent_dups(Sorted) = firsts(Sorted) )
    ; Line = $line, not list.remove_adjacent_dups(Sorted, firsts(Sorted))
    ; Line = $line, not list.remove_adjacent_dups(compared, Sorted, firsts(Sorted))
    ; Line = $line, not ( list.merge(Sorted, ascending(Ys)) = ascending(joined(Xs, Ys)) )
    ; Line = $line, not list.merge(Sorted, ascending(Ys), ascending(joined(Xs, Ys)))
    ; Line = $line, not ( list.merge(ordering, Sorted, ascending(Ys)) = ascending(joined(Xs, Ys)) )
    ; Line = $line, not list.merge(compared, Sorted, ascending(Ys), ascending(joined(Xs, Ys)))
    ; Line = $line, not ( list.merge_and_remove_dups(firsts(Sorted), firsts(ascending(Ys))) =
        firsts(ascending(joined(Xs, Ys))) )
    ; Line = $line, not list.merge_and_remove_dups(firsts(Sorted), firsts(ascending(Ys)),
        firsts(ascending(joined(Xs, Ys))))
    ; Line = $line, not ( list.merge_and_remove_dups(ordering, firsts(Sorted),
        firsts(ascending(Ys))) = firsts(ascending(joined(Xs, Ys))) )
    ; Line = $line, not list.merge_and_remove_dups(compared, firsts(Sorted), firsts(ascending(Ys)),
        firsts(ascending(joined(Xs, Ys))))
    ; Line = $line, not ( list.sort(A) = Sorted )
    ; Line = $line, not list.sort(A, Sorted)
    ; Line = $line, not ( list.sort_and_remove_dups(A) = firsts(Sorted) )
    ; Line = $line, not list.sort_and_remove_dups(A, firsts(Sorted))
    ; Line = $line, not ( list.sort(by_parity, A) = joined(Evens, Odds) )
    ; Line = $line, not list.sort(parities, A, joined(Evens, Odds))
    ; Line = $line, not list.sort_and_remove_dups(parities, A, joined(slice(Evens, 0, 1),
        slice(Odds, 0, 1)))
    ; Line = $line, not ( list.split_list(N, A, Front, Back) <=> ( 0 =< N, N =< Size ) )
    ; Line = $line, not ( ( 0 =< N, N =< Size ) => list.det_split_list(N, A, Front, Back) )
    ; Line = $line, not ( N >= 0 => list.split_upto(N, A, Front, Back) )
    ; Line = $line, not ( list.last(A, final(Xs)) <=> Xs = [_ | _] )
    ; Line = $line, not ( Xs = [_ | _] => list.det_last(A) = final(Xs) )
    ; Line = $line, not ( Xs = [_ | _] => list.det_last(A, final(Xs)) )
    ; Line = $line, not ( list.split_last(A, slice(Xs, 0, Size - 1), final(Xs)) <=> Xs = [_ | _] )
    ; Line = $line, not ( Xs = [_ | _] => list.det_split_last(A, slice(Xs, 0, Size - 1),
        final(Xs)) )
    ; Line = $line, not ( list.take(N, A, Front) <=> ( 0 =< N, N =< Size ) )
    ; Line = $line, not ( ( 0 =< N, N =< Size ) => list.det_take(N, A, Front) )
    ; Line = $line, not ( N >= 0 => list.take_upto(N, A) = Front )
    ; Line = $line, not ( N >= 0 => list.take_upto(N, A, Front) )
    ; Line = $line, not ( list.drop(N, A, Back) <=> ( 0 =< N, N =< Size ) )
    ; Line = $line, not ( ( 0 =< N, N =< Size ) => list.det_drop(N, A, Back) )
    ; Line = $line, not list.take_while(even, A, slice(Xs, 0, Stop), slice(Xs, Stop, Size))
    ; Line = $line, not ( list.take_while(even, A) = slice(Xs, 0, Stop) )
    ; Line = $line, not list.take_while(even, A, slice(Xs, 0, Stop))
    ; Line = $line, not ( list.drop_while(even, A) = slice(Xs, Stop, Size) )
    ; Line = $line, not list.drop_while(even, A, slice(Xs, Stop, Size))
    ; Line = $line, not ( N =< 3 => list.duplicate(N, X) = slice([X, X, X], 0, N) )
    ; Line = $line, not ( N =< 3 => list.duplicate(N, X, slice([X, X, X], 0, N)) )
    ; Line = $line, not ( list.all_same(A) <=> size(firsts(Xs)) =< 1 )
    ; Line = $line, not ( list.condense([A, B, A]) = joined(Xs, joined(Ys, Xs)) )
    ; Line = $line, not list.condense([A, B, A], joined(Xs, joined(Ys, Xs)))
    ; Line = $line, not ( list.zip([1, 2, 3], [4, 5]) = [1, 4, 2, 5, 3] )
    ; Line = $line, not list.zip([1, 2, 3], [4, 5], [1, 4, 2, 5, 3])
    ; Line = $line, not ( list.find_first_match(odd, A, first(Odds)) <=> Odds = [_ | _] )
    ; Line = $line, not ( list.any_true(even, A) <=> Evens = [_ | _] )
    ; Line = $line, not ( list.any_false(even, A) <=> Odds = [_ | _] )
    ; Line = $line, not ( list.all_true(even, A) <=> Odds = [] )
    ; Line = $line, not ( list.all_false(even, A) <=> Evens = [] )
    ; Line = $line, not ( list.all_true_corresponding(unify, A, backwards(Xs)) <=> Xs =
        backwards(Xs) )
    ; Line = $line, not ( list.all_false_corresponding(unify, A, A) <=> Xs = [] )
    ; Line = $line, not ( list.filter(even, A) = Evens )
    ; Line = $line, not list.filter(even, A, Evens)
    ; Line = $line, not list.filter(even, A, Evens, Odds)
    ; Line = $line, not ( list.negated_filter(even, A) = Odds )
    ; Line = $line, not list.negated_filter(even, A, Odds)
    ; Line = $line, not ( list.filter_map(half, A) = Halves )
    ; Line = $line, not list.filter_map(half, A, Halves)
    ; Line = $line, not list.filter_map(half, A, Halves, Odds)
    ; Line = $line, not ( list.find_first_map(half, A, first(Halves)) <=> Evens = [_ | _] )
    ; Line = $line, not ( list.find_first_map2((pred(E::in, E::out, 1::out) is semidet :- even(E)),
        A, first(Evens), 1) <=> Evens = [_ | _] )
    ; Line = $line, not ( list.find_first_map3((pred(E::in, E::out, 1::out, 2::out) is semidet :-
        even(E)), A, first(Evens), 1, 2) <=> Evens = [_ | _] )
    ; Line = $line, not ( list.find_index_of_match(odd, A, 5, Stop + 5) <=> Odds = [_ | _] )
    ; Line = $line, not ( list.map(f_1_1_0, A) = plus_each(Xs, 1) )
    ; Line = $line, not list.map(p_1_1_0, A, plus_each(Xs, 1))
    ; Line = $line, not list.map2(p_1_2_0, A, plus_each(Xs, 1), plus_each(Xs, 2))
    ; Line = $line, not list.map3(p_1_3_0, A, plus_each(Xs, 1), plus_each(Xs, 2), plus_each(Xs, 3))
    ; Line = $line, not list.map4(p_1_4_0, A, plus_each(Xs, 1), plus_each(Xs, 2), plus_each(Xs, 3),
        plus_each(Xs, 4))
    ; Line = $line, not list.map5(p_1_5_0, A, plus_each(Xs, 1), plus_each(Xs, 2), plus_each(Xs, 3),
        plus_each(Xs, 4), plus_each(Xs, 5))
    ; Line = $line, not list.map6(p_1_6_0, A, plus_each(Xs, 1), plus_each(Xs, 2), plus_each(Xs, 3),
        plus_each(Xs, 4), plus_each(Xs, 5), plus_each(Xs, 6))
    ; Line = $line, not list.map7(p_1_7_0, A, plus_each(Xs, 1), plus_each(Xs, 2), plus_each(Xs, 3),
        plus_each(Xs, 4), plus_each(Xs, 5), plus_each(Xs, 6), plus_each(Xs, 7))
    ; Line = $line, not list.map8(p_1_8_0, A, plus_each(Xs, 1), plus_each(Xs, 2), plus_each(Xs, 3),
        plus_each(Xs, 4), plus_each(Xs, 5), plus_each(Xs, 6), plus_each(Xs, 7), plus_each(Xs, 8))
    ; Line = $line, not ( list.map_corresponding(f_2_1_0, A, Twin) = plus_each(blend_each(Xs,
        Twins), 1) )
    ; Line = $line, not list.map_corresponding(p_2_1_0, A, Twin, plus_each(blend_each(Xs, Twins),
        1))
    ; Line = $line, not ( list.map_corresponding3(f_3_1_0, A, Twin, A) =
        plus_each(blend_each(blend_each(Xs, Twins), Xs), 1) )
    ; Line = $line, not list.map_corresponding3(p_3_1_0, A, Twin, A,
        plus_each(blend_each(blend_each(Xs, Twins), Xs), 1))
    ; Line = $line, not ( list.filter_map_corresponding((func(E, _) = half(E) is semidet), A,
        Twin) = Halves )
    ; Line = $line, not list.filter_map_corresponding((pred(E::in, _::in, H::out) is semidet :-
        half(E, H)), A, Twin, Halves)
    ; Line = $line, not ( list.filter_map_corresponding3((func(_, _, E) = half(E) is semidet), Twin,
        Twin, A) = Halves )
    ; Line = $line, not list.filter_map_corresponding3((pred(_::in, _::in, E::in,
        H::out) is semidet :- half(E, H)), Twin, Twin, A, Halves)
    ; Line = $line, not ( list.foldl(f_1_0_1, A, 1) = digest(Xs, 1) )
    ; Line = $line, not list.foldl(p_1_0_1, A, 1, digest(Xs, 1))
    ; Line = $line, not list.foldl2(p_1_0_2, A, 1, digest(Xs, 1), 2, digest(Xs, 2))
    ; Line = $line, not list.foldl3(p_1_0_3, A, 1, digest(Xs, 1), 2, digest(Xs, 2), 3, digest(Xs,
        3))
    ; Line = $line, not list.foldl4(p_1_0_4, A, 1, digest(Xs, 1), 2, digest(Xs, 2), 3, digest(Xs,
        3), 4, digest(Xs, 4))
    ; Line = $line, not list.foldl5(p_1_0_5, A, 1, digest(Xs, 1), 2, digest(Xs, 2), 3, digest(Xs,
        3), 4, digest(Xs, 4), 5, digest(Xs, 5))
    ; Line = $line, not list.foldl6(p_1_0_6, A, 1, digest(Xs, 1), 2, digest(Xs, 2), 3, digest(Xs,
        3), 4, digest(Xs, 4), 5, digest(Xs, 5), 6, digest(Xs, 6))
    ; Line = $line, not list.foldl7(p_1_0_7, A, 1, digest(Xs, 1), 2, digest(Xs, 2), 3, digest(Xs,
        3), 4, digest(Xs, 4), 5, digest(Xs, 5), 6, digest(Xs, 6), 7, digest(Xs, 7))
    ; Line = $line, not list.foldl8(p_1_0_8, A, 1, digest(Xs, 1), 2, digest(Xs, 2), 3, digest(Xs,
        3), 4, digest(Xs, 4), 5, digest(Xs, 5), 6, digest(Xs, 6), 7, digest(Xs, 7), 8, digest(Xs,
        8))
    ; Line = $line, not ( list.foldr(f_1_0_1, A, 1) = digest(reverse(Xs), 1) )
    ; Line = $line, not list.foldr(p_1_0_1, A, 1, digest(reverse(Xs), 1))
    ; Line = $line, not list.foldr2(p_1_0_2, A, 1, digest(reverse(Xs), 1), 2, digest(reverse(Xs),
        2))
    ; Line = $line, not list.foldr3(p_1_0_3, A, 1, digest(reverse(Xs), 1), 2, digest(reverse(Xs),
        2), 3, digest(reverse(Xs), 3))
    ; Line = $line, not list.foldl_corresponding(p_2_0_1, A, Twin, 1, digest(blend_each(Xs, Twins),
        1))
    ; Line = $line, not ( list.foldl_corresponding(f_2_0_1, A, Twin, 1) = digest(blend_each(Xs,
        Twins), 1) )
    ; Line = $line, not list.foldl2_corresponding(p_2_0_2, A, Twin, 1, digest(blend_each(Xs, Twins),
        1), 2, digest(blend_each(Xs, Twins), 2))
    ; Line = $line, not list.foldl3_corresponding(p_2_0_3, A, Twin, 1, digest(blend_each(Xs, Twins),
        1), 2, digest(blend_each(Xs, Twins), 2), 3, digest(blend_each(Xs, Twins), 3))
    ; Line = $line, not list.foldl4_corresponding(p_2_0_4, A, Twin, 1, digest(blend_each(Xs, Twins),
        1), 2, digest(blend_each(Xs, Twins), 2), 3, digest(blend_each(Xs, Twins), 3), 4,
        digest(blend_each(Xs, Twins), 4))
    ; Line = $line, not list.foldl_corresponding3(p_3_0_1, A, Twin, A, 1,
        digest(blend_each(blend_each(Xs, Twins), Xs), 1))
    ; Line = $line, not list.foldl2_corresponding3(p_3_0_2, A, Twin, A, 1,
        digest(blend_each(blend_each(Xs, Twins), Xs), 1), 2, digest(blend_each(blend_each(Xs,
        Twins), Xs), 2))
    ; Line = $line, not list.foldl3_corresponding3(p_3_0_3, A, Twin, A, 1,
        digest(blend_each(blend_each(Xs, Twins), Xs), 1), 2, digest(blend_each(blend_each(Xs,
        Twins), Xs), 2), 3, digest(blend_each(blend_each(Xs, Twins), Xs), 3))
    ; Line = $line, not list.foldl4_corresponding3(p_3_0_4, A, Twin, A, 1,
        digest(blend_each(blend_each(Xs, Twins), Xs), 1), 2, digest(blend_each(blend_each(Xs,
        Twins), Xs), 2), 3, digest(blend_each(blend_each(Xs, Twins), Xs), 3), 4,
        digest(blend_each(blend_each(Xs, Twins), Xs), 4))
    ; Line = $line, not list.map_foldl(p_1_1_1, A, plus_each(Xs, 1), 1, digest(Xs, 1))
    ; Line = $line, not list.map_foldl2(p_1_1_2, A, plus_each(Xs, 1), 1, digest(Xs, 1), 2,
        digest(Xs, 2))
    ; Line = $line, not list.map_foldl3(p_1_1_3, A, plus_each(Xs, 1), 1, digest(Xs, 1), 2,
        digest(Xs, 2), 3, digest(Xs, 3))
    ; Line = $line, not list.map_foldl4(p_1_1_4, A, plus_each(Xs, 1), 1, digest(Xs, 1), 2,
        digest(Xs, 2), 3, digest(Xs, 3), 4, digest(Xs, 4))
    ; Line = $line, not list.map_foldl5(p_1_1_5, A, plus_each(Xs, 1), 1, digest(Xs, 1), 2,
        digest(Xs, 2), 3, digest(Xs, 3), 4, digest(Xs, 4), 5, digest(Xs, 5))
    ; Line = $line, not list.map_foldl6(p_1_1_6, A, plus_each(Xs, 1), 1, digest(Xs, 1), 2,
        digest(Xs, 2), 3, digest(Xs, 3), 4, digest(Xs, 4), 5, digest(Xs, 5), 6, digest(Xs, 6))
    ; Line = $line, not list.map2_foldl(p_1_2_1, A, plus_each(Xs, 1), plus_each(Xs, 2), 1,
        digest(Xs, 1))
    ; Line = $line, not list.map2_foldl2(p_1_2_2, A, plus_each(Xs, 1), plus_each(Xs, 2), 1,
        digest(Xs, 1), 2, digest(Xs, 2))
    ; Line = $line, not list.map2_foldl3(p_1_2_3, A, plus_each(Xs, 1), plus_each(Xs, 2), 1,
        digest(Xs, 1), 2, digest(Xs, 2), 3, digest(Xs, 3))
    ; Line = $line, not list.map2_foldl4(p_1_2_4, A, plus_each(Xs, 1), plus_each(Xs, 2), 1,
        digest(Xs, 1), 2, digest(Xs, 2), 3, digest(Xs, 3), 4, digest(Xs, 4))
    ; Line = $line, not list.map3_foldl(p_1_3_1, A, plus_each(Xs, 1), plus_each(Xs, 2),
        plus_each(Xs, 3), 1, digest(Xs, 1))
    ; Line = $line, not list.map3_foldl2(p_1_3_2, A, plus_each(Xs, 1), plus_each(Xs, 2),
        plus_each(Xs, 3), 1, digest(Xs, 1), 2, digest(Xs, 2))
    ; Line = $line, not list.map4_foldl(p_1_4_1, A, plus_each(Xs, 1), plus_each(Xs, 2),
        plus_each(Xs, 3), plus_each(Xs, 4), 1, digest(Xs, 1))
    ; Line = $line, not list.map_foldr(p_1_1_1, A, plus_each(Xs, 1), 1, digest(reverse(Xs), 1))
    ; Line = $line, not list.map_corresponding_foldl(p_2_1_1, A, Twin, plus_each(blend_each(Xs,
        Twins), 1), 1, digest(blend_each(Xs, Twins), 1))
    ; Line = $line, not list.map_corresponding_foldl2(p_2_1_2, A, Twin, plus_each(blend_each(Xs,
        Twins), 1), 1, digest(blend_each(Xs, Twins), 1), 2, digest(blend_each(Xs, Twins), 2))
    ; Line = $line, not list.map_corresponding_foldl3(p_2_1_3, A, Twin, plus_each(blend_each(Xs,
        Twins), 1), 1, digest(blend_each(Xs, Twins), 1), 2, digest(blend_each(Xs, Twins), 2), 3,
        digest(blend_each(Xs, Twins), 3))
    ; Line = $line, not list.map_corresponding3_foldl(p_3_1_1, A, Twin, A,
        plus_each(blend_each(blend_each(Xs, Twins), Xs), 1), 1, digest(blend_each(blend_each(Xs,
        Twins), Xs), 1))
    ; Line = $line, not list.filter_map_foldl((pred(E::in, H::out, S::in, mix(S,
        E)::out) is semidet :- half(E, H)), A, Halves, 1, digest(Evens, 1))
    ; Line = $line, not ( list.inst_preserving_append(A, B) = joined(Xs, Ys) )
    ; Line = $line, not ( list.inst_preserving_reverse(A) = backwards(Xs) )
    ; Line = $line, not ( list.is_non_empty(A) <=> Xs = [_ | _] )
    ; Line = $line, not ( list.is_singleton(A, first(Xs)) <=> Xs = [_] )
    ; Line = $line, not ( list.head(A, first(Xs)) <=> Xs = [_ | _] )
    ; Line = $line, not ( Xs = [_ | _] => list.det_head(A, first(Xs)) )
    ; Line = $line, not ( list.tail(A, slice(Xs, 1, Size)) <=> Xs = [_ | _] )
    ; Line = $line, not ( Xs = [_ | _] => list.det_tail(A, slice(Xs, 1, Size)) )
    ; Line = $line, not list.remove_prefix(Front, A, Back)
    ; Line = $line, not ( list.ulength(A) = uint.det_from_int(Size) )
    ; Line = $line, not list.ulength(A, uint.det_from_int(Size))
    ; Line = $line, not ( in_order((pred(R1::out) is nondet :- list.nondet_member(A, R1))) = Xs )
    ; Line = $line, not ( list.replace_nth_element0(N, X, A, put(Xs, N, X)) <=> ( 0 =< N,
        N < Size ) )
    ; Line = $line, not ( ( 0 =< N, N < Size ) => list.det_replace_nth_element0(N, X, A, put(Xs, N,
        X)) )
    ; Line = $line, not ( list.replace_nth_element1(N, X, A, put(Xs, N - 1, X)) <=> ( 0 < N,
        N =< Size ) )
    ; Line = $line, not ( ( 0 < N, N =< Size ) => list.det_replace_nth_element1(N, X, A, put(Xs,
        N - 1, X)) )
    ; Line = $line, not ( list.merge_lists([Sorted, ascending(Ys), Sorted]) = ascending(joined(Xs,
        joined(Ys, Xs))) )
    ; Line = $line, not list.merge_lists([Sorted, ascending(Ys), Sorted], ascending(joined(Xs,
        joined(Ys, Xs))))
    ; Line = $line, not ( list.merge_lists(ordering, [Sorted, ascending(Ys), Sorted]) =
        ascending(joined(Xs, joined(Ys, Xs))) )
    ; Line = $line, not list.merge_lists(compared, [Sorted, ascending(Ys), Sorted],
        ascending(joined(Xs, joined(Ys, Xs))))
    ; Line = $line, not ( list.merge_lists_and_remove_dups([distinct(Xs), distinct(Ys),
        distinct(Xs)]) = firsts(ascending(joined(Xs, Ys))) )
    ; Line = $line, not list.merge_lists_and_remove_dups([distinct(Xs), distinct(Ys), distinct(Xs)],
        firsts(ascending(joined(Xs, Ys))))
    ; Line = $line, not ( list.merge_lists_and_remove_dups(ordering, [distinct(Xs), distinct(Ys),
        distinct(Xs)]) = firsts(ascending(joined(Xs, Ys))) )
    ; Line = $line, not list.merge_lists_and_remove_dups(compared, [distinct(Xs), distinct(Ys),
        distinct(Xs)], firsts(ascending(joined(Xs, Ys))))
    ; Line = $line, not ( list.intersect(distinct(Xs), distinct(Ys)) = kept(contains(Ys),
        firsts(Sorted)) )
    ; Line = $line, not list.intersect(distinct(Xs), distinct(Ys), kept(contains(Ys),
        firsts(Sorted)))
    ; Line = $line, not ( list.intersect_lists([distinct(Xs), distinct(Ys), distinct(Xs)]) =
        kept(contains(Ys), firsts(Sorted)) )
    ; Line = $line, not list.intersect_lists([distinct(Xs), distinct(Ys), distinct(Xs)],
        kept(contains(Ys), firsts(Sorted)))
    ; Line = $line, not list.intersperse(X, [1, 2, 3], [1, X, 2, X, 3])
    ; Line = $line, not list.intersperse_list([8, 9], [1, 2, 3], [1, 8, 9, 2, 8, 9, 3])
    ; Line = $line, not list.intersperse_list_last([8, 9], [6, 7], [1, 2, 3], [1, 8, 9, 2, 6, 7, 3])
    ; Line = $line, not list.take_while_not(odd, A, slice(Xs, 0, Stop), slice(Xs, Stop, Size))
    ; Line = $line, not ( list.take_while_not(odd, A) = slice(Xs, 0, Stop) )
    ; Line = $line, not list.take_while_not(odd, A, slice(Xs, 0, Stop))
    ; Line = $line, not ( list.map_corresponding4(f_4_1_0, A, Twin, A, Twin) =
        plus_each(blend_each(blend_each(blend_each(Xs, Twins), Xs), Twins), 1) )
    ; Line = $line, not list.map_corresponding4(p_4_1_0, A, Twin, A, Twin,
        plus_each(blend_each(blend_each(blend_each(Xs, Twins), Xs), Twins), 1))
    ; Line = $line, not list.gap_foldl(p_1_0_1, p_1_0_1(0), [1, 2, 3], 1, digest([1, 0, 2, 0, 3],
        1))
    ; Line = $line, not list.last_gap_foldl(p_1_0_1, p_1_0_1(0), p_1_0_1(9), [1, 2, 3], 1,
        digest([1, 0, 2, 9, 3], 1))
    ; Line = $line, not list.chunk_foldl(4, p_1_0_1, A, 1, digest(Xs, 1))
    ; Line = $line, not list.chunk_foldl2(4, p_1_0_2, A, 1, digest(Xs, 1), 2, digest(Xs, 2))
    ; Line = $line, not list.chunk_foldl3(4, p_1_0_3, A, 1, digest(Xs, 1), 2, digest(Xs, 2), 3,
        digest(Xs, 3))
    ; Line = $line, not list.chunk_foldl4(4, p_1_0_4, A, 1, digest(Xs, 1), 2, digest(Xs, 2), 3,
        digest(Xs, 3), 4, digest(Xs, 4))
    ; Line = $line, not ( A ++ B = joined(Xs, Ys) )
    ; Line = $line, not ( list.chunk([1, 2, 3, 4, 5], 2) = [[1, 2], [3, 4], [5]] )
    ; Line = $line, not ( list.chunk(Xs, 3, Chunks), list.condense(Chunks) = Xs )
    ; Line = $line, not ( distinct(in_order((pred(R::out) is nondet :- list.perm([1, 2, 3], P), R =
        P))) = [[1, 2, 3], [1, 3, 2], [2, 1, 3], [2, 3, 1], [3, 1, 2], [3, 2, 1]] )
    ; Line = $line, not ( string(list.sort_and_remove_dups([0.0, 1.0, -0.0, -1.0]) : list(_)) =
        "[-1.0, 0.0, 1.0]" )
    ).

:- pred one_or_more_breaks(int::in, int::out) is nondet.

one_or_more_breaks(Seed, Line) :-
    Xs = [1 | sample(Seed, 1)],
    Ys = [2 | sample(Seed, 2)],
    Size = size(Xs),
    X = pick(Seed),
    N = X mod (Size + 3) - 1,
    Twins = plus_each(reverse(Xs), 3),
    Places = places(Xs, X, 0),
    Front = slice(Xs, 0, N),
    Back = slice(Xs, N, Size),
    Evens = kept(even, Xs),
    Odds = kept(odd, Xs),
    Halves = map((func(E) = E // 2), Evens),
    Sorted = ascending(Xs),
    Stop = first(places(joined(map((func(E) = E mod 2), Xs), [1]), 1, 0)),
    A = some_of(Xs),
    B = some_of(Ys),
    Twin = some_of(Twins),
    ( Line = $line, not ( one_or_more.one_or_more_to_list(A) = Xs )
    ; Line = $line, not one_or_more.list_to_one_or_more(Ys, like(A, Ys))
    ; Line = $line, not one_or_more.det_list_to_one_or_more(Ys, like(A, Ys))
    ; Line = $line, not ( Xs = [_ | _] => one_or_more.head(A) = first(Xs) )
    ; Line = $line, not ( Xs = [_ | _] => one_or_more.tail(A) = slice(Xs, 1, Size) )
    ; Line = $line, not ( one_or_more.cons(X, A) = of([X | Xs]) )
    ; Line = $line, not one_or_more.cons(X, A, of([X | Xs]))
    ; Line = $line, not one_or_more.append(A, B, of(joined(Xs, Ys)))
    ; Line = $line, not one_or_more.append_one_or_more_list(A, Ys, of(joined(Xs, Ys)))
    ; Line = $line, not one_or_more.append_list_one_or_more(Ys, A, of(joined(Ys, Xs)))
    ; Line = $line, not ( one_or_more.condense([A, B, A]) = joined(Xs, joined(Ys, Xs)) )
    ; Line = $line, not one_or_more.condense([A, B, A], joined(Xs, joined(Ys, Xs)))
    ; Line = $line, not ( one_or_more.zip(some_of([1, 2, 3]), some_of([4, 5])) = of([1, 4, 2, 5,
        3]) )
    ; Line = $line, not one_or_more.zip(some_of([1, 2, 3]), some_of([4, 5]), of([1, 4, 2, 5, 3]))
    ; Line = $line, not ( one_or_more.length(A) = Size )
    ; Line = $line, not one_or_more.length(A, Size)
    ; Line = $line, not ( one_or_more.same_length(A, B) <=> Size = size(Ys) )
    ; Line = $line, not ( one_or_more.same_length3(A, Twin, B) <=> Size = size(Ys) )
    ; Line = $line, not ( one_or_more.member(X, A) <=> Places = [_ | _] )
    ; Line = $line, not ( one_or_more.member_index0(X, A, N) <=> member(N, Places) )
    ; Line = $line, not one_or_more.member_indexes0(X, A, Places)
    ; Line = $line, not ( one_or_more.contains(A, X) <=> Places = [_ | _] )
    ; Line = $line, not ( one_or_more.index0(A, N, at(Xs, N)) <=> ( 0 =< N, N < Size ) )
    ; Line = $line, not ( ( 0 =< N, N < Size ) => one_or_more.det_index0(A, N) = at(Xs, N) )
    ; Line = $line, not ( ( 0 =< N, N < Size ) => one_or_more.det_index0(A, N, at(Xs, N)) )
    ; Line = $line, not ( one_or_more.index1(A, N, at(Xs, N - 1)) <=> ( 0 < N, N =< Size ) )
    ; Line = $line, not ( ( 0 < N, N =< Size ) => one_or_more.det_index1(A, N) = at(Xs, N - 1) )
    ; Line = $line, not ( ( 0 < N, N =< Size ) => one_or_more.det_index1(A, N, at(Xs, N - 1)) )
    ; Line = $line, not ( one_or_more.nth_member_search(A, X, first(Places) + 1) <=> Places =
        [_ | _] )
    ; Line = $line, not ( Places = [_ | _] => one_or_more.nth_member_lookup(A, X,
        first(Places) + 1) )
    ; Line = $line, not ( one_or_more.index0_of_first_occurrence(A, X, first(Places)) <=> Places =
        [_ | _] )
    ; Line = $line, not ( one_or_more.index1_of_first_occurrence(A, X, first(Places) + 1)
        <=> Places = [_ | _] )
    ; Line = $line, not ( Places = [_ | _] => one_or_more.det_index0_of_first_occurrence(A, X) =
        first(Places) )
    ; Line = $line, not ( Places = [_ | _] => one_or_more.det_index1_of_first_occurrence(A, X) =
        first(Places) + 1 )
    ; Line = $line, not ( Xs = [_ | _] => one_or_more.last(A) = final(Xs) )
    ; Line = $line, not ( Xs = [_ | _] => one_or_more.last(A, final(Xs)) )
    ; Line = $line, not ( Xs = [_ | _] => one_or_more.split_last(A, slice(Xs, 0, Size - 1),
        final(Xs)) )
    ; Line = $line, not ( one_or_more.all_same(A) <=> size(firsts(Xs)) =< 1 )
    ; Line = $line, not ( one_or_more.sublist(some_of(joined(Xs, Xs)), some_of(joined(Xs, slice(Xs,
        0, 1)))) <=> Size =< 1 )
    ; Line = $line, not ( one_or_more.reverse(A) = of(backwards(Xs)) )
    ; Line = $line, not one_or_more.reverse(A, of(backwards(Xs)))
    ; Line = $line, not ( in_order((pred(R1::out) is nondet :- one_or_more.delete(A, X, R1))) =
        map(cut(Xs), Places) )
    ; Line = $line, not ( one_or_more.delete_first(A, X, cut(Xs, first(Places))) <=> Places =
        [_ | _] )
    ; Line = $line, not ( one_or_more.delete_all(A, X) = kept(isnt(unify(X)), Xs) )
    ; Line = $line, not one_or_more.delete_all(A, X, kept(isnt(unify(X)), Xs))
    ; Line = $line, not ( one_or_more.delete_elems(A, Ys) = kept(isnt(contains(Ys)), Xs) )
    ; Line = $line, not one_or_more.delete_elems(A, Ys, kept(isnt(contains(Ys)), Xs))
    ; Line = $line, not ( one_or_more.replace(A, X, -1, some_of(put(Xs, final(Places), -1)))
        <=> Places = [_ | _] )
    ; Line = $line, not ( one_or_more.replace_first(A, X, -1, of(put(Xs, first(Places), -1)))
        <=> Places = [_ | _] )
    ; Line = $line, not ( one_or_more.replace_all(A, X, -1) = of(foldl((func(I, Old) = put(Old, I,
        -1)), Places, Xs)) )
    ; Line = $line, not one_or_more.replace_all(A, X, -1, of(foldl((func(I, Old) = put(Old, I, -1)),
        Places, Xs)))
    ; Line = $line, not ( one_or_more.replace_nth(A, N, X, of(put(Xs, N - 1, X))) <=> ( 0 < N,
        N =< Size ) )
    ; Line = $line, not ( ( 0 < N, N =< Size ) => one_or_more.det_replace_nth(A, N, X) = of(put(Xs,
        N - 1, X)) )
    ; Line = $line, not ( ( 0 < N, N =< Size ) => one_or_more.det_replace_nth(A, N, X, of(put(Xs,
        N - 1, X))) )
    ; Line = $line, not ( one_or_more.split_list(N, A, Front, Back) <=> ( 0 =< N, N =< Size ) )
    ; Line = $line, not ( ( 0 =< N, N =< Size ) => one_or_more.det_split_list(N, A, Front, Back) )
    ; Line = $line, not ( N >= 0 => one_or_more.split_upto(N, A, Front, Back) )
    ; Line = $line, not ( one_or_more.remove_dups(A) = of(firsts(Xs)) )
    ; Line = $line, not one_or_more.remove_dups(A, of(firsts(Xs)))
    ; Line = $line, not ( one_or_more.remove_adjacent_dups(some_of(Sorted)) = of(firsts(Sorted)) )
    ; Line = $line, not one_or_more.remove_adjacent_dups(some_of(Sorted), of(firsts(Sorted)))
    ; Line = $line, not one_or_more.remove_adjacent_dups(compared, some_of(Sorted),
        of(firsts(Sorted)))
    ; Line = $line, not ( one_or_more.merge(some_of(Sorted), some_of(ascending(Ys))) =
        of(ascending(joined(Xs, Ys))) )
    ; Line = $line, not one_or_more.merge(some_of(Sorted), some_of(ascending(Ys)),
        of(ascending(joined(Xs, Ys))))
    ; Line = $line, not ( one_or_more.merge(ordering, some_of(Sorted), some_of(ascending(Ys))) =
        of(ascending(joined(Xs, Ys))) )
    ; Line = $line, not one_or_more.merge(compared, some_of(Sorted), some_of(ascending(Ys)),
        of(ascending(joined(Xs, Ys))))
    ; Line = $line, not ( one_or_more.merge_and_remove_dups(some_of(firsts(Sorted)),
        some_of(firsts(ascending(Ys)))) = of(firsts(ascending(joined(Xs, Ys)))) )
    ; Line = $line, not one_or_more.merge_and_remove_dups(some_of(firsts(Sorted)),
        some_of(firsts(ascending(Ys))), of(firsts(ascending(joined(Xs, Ys)))))
    ; Line = $line, not ( one_or_more.merge_and_remove_dups(ordering, some_of(firsts(Sorted)),
        some_of(firsts(ascending(Ys)))) = of(firsts(ascending(joined(Xs, Ys)))) )
    ; Line = $line, not one_or_more.merge_and_remove_dups(compared, some_of(firsts(Sorted)),
        some_of(firsts(ascending(Ys))), of(firsts(ascending(joined(Xs, Ys)))))
    ; Line = $line, not ( one_or_more.sort(A) = of(Sorted) )
    ; Line = $line, not one_or_more.sort(A, of(Sorted))
    ; Line = $line, not ( one_or_more.sort_and_remove_dups(A) = of(firsts(Sorted)) )
    ; Line = $line, not one_or_more.sort_and_remove_dups(A, of(firsts(Sorted)))
    ; Line = $line, not ( one_or_more.sort(by_parity, A) = of(joined(Evens, Odds)) )
    ; Line = $line, not one_or_more.sort(parities, A, of(joined(Evens, Odds)))
    ; Line = $line, not one_or_more.sort_and_remove_dups(parities, A, of(joined(slice(Evens, 0, 1),
        slice(Odds, 0, 1))))
    ; Line = $line, not ( one_or_more.find_first_match(odd, A, first(Odds)) <=> Odds = [_ | _] )
    ; Line = $line, not ( one_or_more.find_first_map(half, A, first(Halves)) <=> Evens = [_ | _] )
    ; Line = $line, not ( one_or_more.find_first_map2((pred(E::in, E::out, 1::out) is semidet :-
        even(E)), A, first(Evens), 1) <=> Evens = [_ | _] )
    ; Line = $line, not ( one_or_more.find_first_map3((pred(E::in, E::out, 1::out,
        2::out) is semidet :- even(E)), A, first(Evens), 1, 2) <=> Evens = [_ | _] )
    ; Line = $line, not ( one_or_more.find_index_of_match(odd, A, 5, Stop + 5) <=> Odds = [_ | _] )
    ; Line = $line, not ( one_or_more.any_true(even, A) <=> Evens = [_ | _] )
    ; Line = $line, not ( one_or_more.any_false(even, A) <=> Odds = [_ | _] )
    ; Line = $line, not ( one_or_more.all_true(even, A) <=> Odds = [] )
    ; Line = $line, not ( one_or_more.all_false(even, A) <=> Evens = [] )
    ; Line = $line, not ( one_or_more.all_true_corresponding(unify, A, some_of(backwards(Xs)))
        <=> Xs = backwards(Xs) )
    ; Line = $line, not ( one_or_more.all_false_corresponding(unify, A, A) <=> Xs = [] )
    ; Line = $line, not ( one_or_more.filter(even, A) = Evens )
    ; Line = $line, not one_or_more.filter(even, A, Evens)
    ; Line = $line, not one_or_more.filter(even, A, Evens, Odds)
    ; Line = $line, not ( one_or_more.negated_filter(even, A) = Odds )
    ; Line = $line, not one_or_more.negated_filter(even, A, Odds)
    ; Line = $line, not ( one_or_more.filter_map(half, A) = Halves )
    ; Line = $line, not one_or_more.filter_map(half, A, Halves)
    ; Line = $line, not one_or_more.filter_map(half, A, Halves, Odds)
    ; Line = $line, not ( one_or_more.filter_map_corresponding((func(E, _) = half(E) is semidet), A,
        Twin) = Halves )
    ; Line = $line, not one_or_more.filter_map_corresponding((pred(E::in, _::in,
        H::out) is semidet :- half(E, H)), A, Twin, Halves)
    ; Line = $line, not ( one_or_more.filter_map_corresponding3((func(_, _, E) =
        half(E) is semidet), Twin, Twin, A) = Halves )
    ; Line = $line, not one_or_more.filter_map_corresponding3((pred(_::in, _::in, E::in,
        H::out) is semidet :- half(E, H)), Twin, Twin, A, Halves)
    ; Line = $line, not one_or_more.filter_map_foldl((pred(E::in, H::out, S::in, mix(S,
        E)::out) is semidet :- half(E, H)), A, Halves, 1, digest(Evens, 1))
    ; Line = $line, not ( one_or_more.map(f_1_1_0, A) = of(plus_each(Xs, 1)) )
    ; Line = $line, not one_or_more.map(p_1_1_0, A, of(plus_each(Xs, 1)))
    ; Line = $line, not one_or_more.map2(p_1_2_0, A, of(plus_each(Xs, 1)), of(plus_each(Xs, 2)))
    ; Line = $line, not one_or_more.map3(p_1_3_0, A, of(plus_each(Xs, 1)), of(plus_each(Xs, 2)),
        of(plus_each(Xs, 3)))
    ; Line = $line, not one_or_more.map4(p_1_4_0, A, of(plus_each(Xs, 1)), of(plus_each(Xs, 2)),
        of(plus_each(Xs, 3)), of(plus_each(Xs, 4)))
    ; Line = $line, not one_or_more.map5(p_1_5_0, A, of(plus_each(Xs, 1)), of(plus_each(Xs, 2)),
        of(plus_each(Xs, 3)), of(plus_each(Xs, 4)), of(plus_each(Xs, 5)))
    ; Line = $line, not one_or_more.map6(p_1_6_0, A, of(plus_each(Xs, 1)), of(plus_each(Xs, 2)),
        of(plus_each(Xs, 3)), of(plus_each(Xs, 4)), of(plus_each(Xs, 5)), of(plus_each(Xs, 6)))
    ; Line = $line, not one_or_more.map7(p_1_7_0, A, of(plus_each(Xs, 1)), of(plus_each(Xs, 2)),
        of(plus_each(Xs, 3)), of(plus_each(Xs, 4)), of(plus_each(Xs, 5)), of(plus_each(Xs, 6)),
        of(plus_each(Xs, 7)))
    ; Line = $line, not one_or_more.map8(p_1_8_0, A, of(plus_each(Xs, 1)), of(plus_each(Xs, 2)),
        of(plus_each(Xs, 3)), of(plus_each(Xs, 4)), of(plus_each(Xs, 5)), of(plus_each(Xs, 6)),
        of(plus_each(Xs, 7)), of(plus_each(Xs, 8)))
    ; Line = $line, not ( one_or_more.map_corresponding(f_2_1_0, A, Twin) =
        of(plus_each(blend_each(Xs, Twins), 1)) )
    ; Line = $line, not one_or_more.map_corresponding(p_2_1_0, A, Twin, of(plus_each(blend_each(Xs,
        Twins), 1)))
    ; Line = $line, not ( one_or_more.map_corresponding3(f_3_1_0, A, Twin, A) =
        of(plus_each(blend_each(blend_each(Xs, Twins), Xs), 1)) )
    ; Line = $line, not one_or_more.map_corresponding3(p_3_1_0, A, Twin, A,
        of(plus_each(blend_each(blend_each(Xs, Twins), Xs), 1)))
    ; Line = $line, not one_or_more.map_foldl(p_1_1_1, A, of(plus_each(Xs, 1)), 1, digest(Xs, 1))
    ; Line = $line, not one_or_more.map_foldl2(p_1_1_2, A, of(plus_each(Xs, 1)), 1, digest(Xs, 1),
        2, digest(Xs, 2))
    ; Line = $line, not one_or_more.map_foldl3(p_1_1_3, A, of(plus_each(Xs, 1)), 1, digest(Xs, 1),
        2, digest(Xs, 2), 3, digest(Xs, 3))
    ; Line = $line, not one_or_more.map_foldl4(p_1_1_4, A, of(plus_each(Xs, 1)), 1, digest(Xs, 1),
        2, digest(Xs, 2), 3, digest(Xs, 3), 4, digest(Xs, 4))
    ; Line = $line, not one_or_more.map_foldl5(p_1_1_5, A, of(plus_each(Xs, 1)), 1, digest(Xs, 1),
        2, digest(Xs, 2), 3, digest(Xs, 3), 4, digest(Xs, 4), 5, digest(Xs, 5))
    ; Line = $line, not one_or_more.map_foldl6(p_1_1_6, A, of(plus_each(Xs, 1)), 1, digest(Xs, 1),
        2, digest(Xs, 2), 3, digest(Xs, 3), 4, digest(Xs, 4), 5, digest(Xs, 5), 6, digest(Xs, 6))
    ; Line = $line, not one_or_more.map2_foldl(p_1_2_1, A, of(plus_each(Xs, 1)), of(plus_each(Xs,
        2)), 1, digest(Xs, 1))
    ; Line = $line, not one_or_more.map2_foldl2(p_1_2_2, A, of(plus_each(Xs, 1)), of(plus_each(Xs,
        2)), 1, digest(Xs, 1), 2, digest(Xs, 2))
    ; Line = $line, not one_or_more.map2_foldl3(p_1_2_3, A, of(plus_each(Xs, 1)), of(plus_each(Xs,
        2)), 1, digest(Xs, 1), 2, digest(Xs, 2), 3, digest(Xs, 3))
    ; Line = $line, not one_or_more.map2_foldl4(p_1_2_4, A, of(plus_each(Xs, 1)), of(plus_each(Xs,
        2)), 1, digest(Xs, 1), 2, digest(Xs, 2), 3, digest(Xs, 3), 4, digest(Xs, 4))
    ; Line = $line, not one_or_more.map3_foldl(p_1_3_1, A, of(plus_each(Xs, 1)), of(plus_each(Xs,
        2)), of(plus_each(Xs, 3)), 1, digest(Xs, 1))
    ; Line = $line, not one_or_more.map3_foldl2(p_1_3_2, A, of(plus_each(Xs, 1)), of(plus_each(Xs,
        2)), of(plus_each(Xs, 3)), 1, digest(Xs, 1), 2, digest(Xs, 2))
    ; Line = $line, not one_or_more.map4_foldl(p_1_4_1, A, of(plus_each(Xs, 1)), of(plus_each(Xs,
        2)), of(plus_each(Xs, 3)), of(plus_each(Xs, 4)), 1, digest(Xs, 1))
    ; Line = $line, not one_or_more.map_foldr(p_1_1_1, A, of(plus_each(Xs, 1)), 1,
        digest(reverse(Xs), 1))
    ; Line = $line, not one_or_more.map_corresponding_foldl(p_2_1_1, A, Twin,
        of(plus_each(blend_each(Xs, Twins), 1)), 1, digest(blend_each(Xs, Twins), 1))
    ; Line = $line, not one_or_more.map_corresponding_foldl2(p_2_1_2, A, Twin,
        of(plus_each(blend_each(Xs, Twins), 1)), 1, digest(blend_each(Xs, Twins), 1), 2,
        digest(blend_each(Xs, Twins), 2))
    ; Line = $line, not one_or_more.map_corresponding_foldl3(p_2_1_3, A, Twin,
        of(plus_each(blend_each(Xs, Twins), 1)), 1, digest(blend_each(Xs, Twins), 1), 2,
        digest(blend_each(Xs, Twins), 2), 3, digest(blend_each(Xs, Twins), 3))
    ; Line = $line, not one_or_more.map_corresponding3_foldl(p_3_1_1, A, Twin, A,
        of(plus_each(blend_each(blend_each(Xs, Twins), Xs), 1)), 1, digest(blend_each(blend_each(Xs,
        Twins), Xs), 1))
    ; Line = $line, not ( one_or_more.foldl(f_1_0_1, A, 1) = digest(Xs, 1) )
    ; Line = $line, not one_or_more.foldl(p_1_0_1, A, 1, digest(Xs, 1))
    ; Line = $line, not one_or_more.foldl2(p_1_0_2, A, 1, digest(Xs, 1), 2, digest(Xs, 2))
    ; Line = $line, not one_or_more.foldl3(p_1_0_3, A, 1, digest(Xs, 1), 2, digest(Xs, 2), 3,
        digest(Xs, 3))
    ; Line = $line, not one_or_more.foldl4(p_1_0_4, A, 1, digest(Xs, 1), 2, digest(Xs, 2), 3,
        digest(Xs, 3), 4, digest(Xs, 4))
    ; Line = $line, not one_or_more.foldl5(p_1_0_5, A, 1, digest(Xs, 1), 2, digest(Xs, 2), 3,
        digest(Xs, 3), 4, digest(Xs, 4), 5, digest(Xs, 5))
    ; Line = $line, not one_or_more.foldl6(p_1_0_6, A, 1, digest(Xs, 1), 2, digest(Xs, 2), 3,
        digest(Xs, 3), 4, digest(Xs, 4), 5, digest(Xs, 5), 6, digest(Xs, 6))
    ; Line = $line, not ( one_or_more.foldr(f_1_0_1, A, 1) = digest(reverse(Xs), 1) )
    ; Line = $line, not one_or_more.foldr(p_1_0_1, A, 1, digest(reverse(Xs), 1))
    ; Line = $line, not one_or_more.foldr2(p_1_0_2, A, 1, digest(reverse(Xs), 1), 2,
        digest(reverse(Xs), 2))
    ; Line = $line, not one_or_more.foldr3(p_1_0_3, A, 1, digest(reverse(Xs), 1), 2,
        digest(reverse(Xs), 2), 3, digest(reverse(Xs), 3))
    ; Line = $line, not one_or_more.foldl_corresponding(p_2_0_1, A, Twin, 1, digest(blend_each(Xs,
        Twins), 1))
    ; Line = $line, not ( one_or_more.foldl_corresponding(f_2_0_1, A, Twin, 1) =
        digest(blend_each(Xs, Twins), 1) )
    ; Line = $line, not one_or_more.foldl2_corresponding(p_2_0_2, A, Twin, 1, digest(blend_each(Xs,
        Twins), 1), 2, digest(blend_each(Xs, Twins), 2))
    ; Line = $line, not one_or_more.foldl3_corresponding(p_2_0_3, A, Twin, 1, digest(blend_each(Xs,
        Twins), 1), 2, digest(blend_each(Xs, Twins), 2), 3, digest(blend_each(Xs, Twins), 3))
    ; Line = $line, not one_or_more.foldl_corresponding3(p_3_0_1, A, Twin, A, 1,
        digest(blend_each(blend_each(Xs, Twins), Xs), 1))
    ; Line = $line, not one_or_more.foldl2_corresponding3(p_3_0_2, A, Twin, A, 1,
        digest(blend_each(blend_each(Xs, Twins), Xs), 1), 2, digest(blend_each(blend_each(Xs,
        Twins), Xs), 2))
    ; Line = $line, not one_or_more.foldl3_corresponding3(p_3_0_3, A, Twin, A, 1,
        digest(blend_each(blend_each(Xs, Twins), Xs), 1), 2, digest(blend_each(blend_each(Xs,
        Twins), Xs), 2), 3, digest(blend_each(blend_each(Xs, Twins), Xs), 3))
    ; Line = $line, not one_or_more.foldl4_corresponding3(p_3_0_4, A, Twin, A, 1,
        digest(blend_each(blend_each(Xs, Twins), Xs), 1), 2, digest(blend_each(blend_each(Xs,
        Twins), Xs), 2), 3, digest(blend_each(blend_each(Xs, Twins), Xs), 3), 4,
        digest(blend_each(blend_each(Xs, Twins), Xs), 4))
    ; Line = $line, not ( one_or_more.ulength(A) = uint.det_from_int(Size) )
    ; Line = $line, not one_or_more.ulength(A, uint.det_from_int(Size))
    ; Line = $line, not ( in_order((pred(R1::out) is nondet :- one_or_more.nondet_member(A, R1))) =
        Xs )
    ; Line = $line, not ( one_or_more.replace_nth_element0(N, X, A, of(put(Xs, N, X))) <=> ( 0 =< N,
        N < Size ) )
    ; Line = $line, not ( ( 0 =< N, N < Size ) => one_or_more.det_replace_nth_element0(N, X, A,
        of(put(Xs, N, X))) )
    ; Line = $line, not ( one_or_more.replace_nth_element1(N, X, A, of(put(Xs, N - 1, X)))
        <=> ( 0 < N, N =< Size ) )
    ; Line = $line, not ( ( 0 < N, N =< Size ) => one_or_more.det_replace_nth_element1(N, X, A,
        of(put(Xs, N - 1, X))) )
    ; Line = $line, not ( one_or_more.'++'(A, B) = of(joined(Xs, Ys)) )
    ; Line = $line, not ( one_or_more.chunk(A, 3, Chunks), one_or_more.chunk(A, 3) = Chunks,
        one_or_more.condense(one_or_more.one_or_more_to_list(Chunks)) = Xs )
    ; Line = $line, not ( distinct(in_order((pred(R::out) is nondet :- one_or_more.perm(some_of([1,
        2, 3]), P), R = elements(P)))) = [[1, 2, 3], [1, 3, 2], [2, 1, 3], [2, 3, 1], [3, 1, 2], [3,
        2, 1]] )
    ).

:- pred cord_breaks(int::in, int::out) is nondet.

cord_breaks(Seed, Line) :-
    Xs = sample(Seed, 1),
    Ys = sample(Seed, 2),
    Size = size(Xs),
    X = pick(Seed),
    Evens = kept(even, Xs),
    Odds = kept(odd, Xs),
    A = grown_cord(Xs),
    B = grown_cord(Ys),
    ( Line = $line, not ( cord.init = like(A, []) )
    ; Line = $line, not ( cord.empty = like(A, []) )
    ; Line = $line, not ( cord.is_empty(A) <=> Xs = [] )
    ; Line = $line, not ( cord.singleton(X) = like(A, [X]) )
    ; Line = $line, not ( cord.from_list(Ys) = like(A, Ys) )
    ; Line = $line, not ( cord.list(A) = Xs )
    ; Line = $line, not ( cord.to_list(A) = Xs )
    ; Line = $line, not ( cord.rev_list(A) = backwards(Xs) )
    ; Line = $line, not ( cord.to_rev_list(A) = backwards(Xs) )
    ; Line = $line, not ( cord.length(A) = Size )
    ; Line = $line, not ( in_order((pred(R1::out) is nondet :- cord.member(R1, A))) = Xs )
    ; Line = $line, not ( cord.equal(A, B) <=> Xs = Ys )
    ; Line = $line, not ( cord.cons(X, A) = of([X | Xs]) )
    ; Line = $line, not cord.cons(X, A, of([X | Xs]))
    ; Line = $line, not ( cord.snoc(A, X) = of(joined(Xs, [X])) )
    ; Line = $line, not cord.snoc(X, A, of(joined(Xs, [X])))
    ; Line = $line, not ( cord.condense(cord.from_list([A, B])) = like(A, joined(Xs, Ys)) )
    ; Line = $line, not ( cord.cord_list_to_cord([A, B, A]) = like(A, joined(Xs, joined(Ys, Xs))) )
    ; Line = $line, not ( cord.rev_cord_list_to_cord([A, B]) = like(A, joined(Ys, Xs)) )
    ; Line = $line, not ( cord.cord_list_to_list([A, B, A]) = joined(Xs, joined(Ys, Xs)) )
    ; Line = $line, not ( cord.rev_cord_list_to_list([A, B]) = joined(Ys, Xs) )
    ; Line = $line, not ( cord.head_tail(A, first(Xs), of(slice(Xs, 1, Size))) <=> Xs = [_ | _] )
    ; Line = $line, not ( cord.split_last(A, of(slice(Xs, 0, Size - 1)), final(Xs)) <=> Xs =
        [_ | _] )
    ; Line = $line, not ( cord.get_first(A, first(Xs)) <=> Xs = [_ | _] )
    ; Line = $line, not ( cord.get_last(A, final(Xs)) <=> Xs = [_ | _] )
    ; Line = $line, not ( cord.map(f_1_1_0, A) = of(plus_each(Xs, 1)) )
    ; Line = $line, not cord.map_pred(p_1_1_0, A, of(plus_each(Xs, 1)))
    ; Line = $line, not cord.map_foldl(p_1_1_1, A, of(plus_each(Xs, 1)), 1, digest(Xs, 1))
    ; Line = $line, not cord.map_foldl2(p_1_1_2, A, of(plus_each(Xs, 1)), 1, digest(Xs, 1), 2,
        digest(Xs, 2))
    ; Line = $line, not cord.map_foldl3(p_1_1_3, A, of(plus_each(Xs, 1)), 1, digest(Xs, 1), 2,
        digest(Xs, 2), 3, digest(Xs, 3))
    ; Line = $line, not cord.filter(even, A, of(Evens))
    ; Line = $line, not cord.filter(even, A, of(Evens), of(Odds))
    ; Line = $line, not ( cord.foldl(f_1_0_1, A, 1) = digest(Xs, 1) )
    ; Line = $line, not cord.foldl_pred(p_1_0_1, A, 1, digest(Xs, 1))
    ; Line = $line, not cord.foldl2(p_1_0_2, A, 1, digest(Xs, 1), 2, digest(Xs, 2))
    ; Line = $line, not cord.foldl3(p_1_0_3, A, 1, digest(Xs, 1), 2, digest(Xs, 2), 3, digest(Xs,
        3))
    ; Line = $line, not ( cord.foldr(f_1_0_1, A, 1) = digest(reverse(Xs), 1) )
    ; Line = $line, not cord.foldr_pred(p_1_0_1, A, 1, digest(reverse(Xs), 1))
    ; Line = $line, not ( cord.find_first_match(odd, A, first(Odds)) <=> Odds = [_ | _] )
    ; Line = $line, not ( cord.cons_list(Ys, A) = of(joined(Ys, Xs)) )
    ; Line = $line, not cord.cons_list(Ys, A, of(joined(Ys, Xs)))
    ; Line = $line, not ( cord.snoc_list(A, Ys) = of(joined(Xs, Ys)) )
    ; Line = $line, not cord.snoc_list(Ys, A, of(joined(Xs, Ys)))
    ; Line = $line, not ( cord.is_non_empty(A) <=> Xs = [_ | _] )
    ; Line = $line, not ( cord.is_singleton(A, first(Xs)) <=> Xs = [_] )
    ; Line = $line, not ( cord.head(A, first(Xs)) <=> Xs = [_ | _] )
    ; Line = $line, not ( cord.ulength(A) = uint.det_from_int(Size) )
    ; Line = $line, not cord.foldr2(p_1_0_2, A, 1, digest(reverse(Xs), 1), 2, digest(reverse(Xs),
        2))
    ; Line = $line, not cord.foldr3(p_1_0_3, A, 1, digest(reverse(Xs), 1), 2, digest(reverse(Xs),
        2), 3, digest(reverse(Xs), 3))
    ; Line = $line, not ( cord.'++'(A, B) = of(joined(Xs, Ys)) )
    ).

:- pred ra_list_breaks(int::in, int::out) is nondet.

ra_list_breaks(Seed, Line) :-
    Xs = sample(Seed, 1),
    Ys = sample(Seed, 2),
    Size = size(Xs),
    X = pick(Seed),
    N = X mod (Size + 3) - 1,
    Back = slice(Xs, N, Size),
    A = grown_ra_list(Xs),
    B = grown_ra_list(Ys),
    ( Line = $line, not ra_list.init(like(A, []))
    ; Line = $line, not ( ra_list.singleton(X) = like(A, [X]) )
    ; Line = $line, not ra_list.cons(X, A, of([X | Xs]))
    ; Line = $line, not ra_list.list_to_ra_list(Ys, like(A, Ys))
    ; Line = $line, not ( ra_list.head(A, first(Xs)) <=> Xs = [_ | _] )
    ; Line = $line, not ( ra_list.tail(A, of(slice(Xs, 1, Size))) <=> Xs = [_ | _] )
    ; Line = $line, not ( ra_list.head_tail(A, first(Xs), of(slice(Xs, 1, Size))) <=> Xs = [_ | _] )
    ; Line = $line, not ( ra_list.is_empty(A) <=> Xs = [] )
    ; Line = $line, not ( ra_list.is_non_empty(A) <=> Xs = [_ | _] )
    ; Line = $line, not ( ra_list.is_not_empty(A) <=> Xs = [_ | _] )
    ; Line = $line, not ( ra_list.is_singleton(A, first(Xs)) <=> Xs = [_] )
    ; Line = $line, not ( ra_list.length(A) = Size )
    ; Line = $line, not ra_list.length(A, Size)
    ; Line = $line, not ( ra_list.index0(A, N, at(Xs, N)) <=> ( 0 =< N, N < Size ) )
    ; Line = $line, not ( ra_list.index1(A, N, at(Xs, N - 1)) <=> ( 0 < N, N =< Size ) )
    ; Line = $line, not ( ( 0 =< N, N < Size ) => ra_list.det_index0(A, N, at(Xs, N)) )
    ; Line = $line, not ( ( 0 < N, N =< Size ) => ra_list.det_index1(A, N, at(Xs, N - 1)) )
    ; Line = $line, not ( ra_list.update(N, X, A, of(put(Xs, N, X))) <=> ( 0 =< N, N < Size ) )
    ; Line = $line, not ra_list.append(A, B, of(joined(Xs, Ys)))
    ; Line = $line, not ( ra_list.drop(N, A, of(Back)) <=> N =< Size )
    ; Line = $line, not ra_list.ra_list_to_list(A, Xs)
    ; Line = $line, not ( ra_list.map(f_1_1_0, A) = of(plus_each(Xs, 1)) )
    ; Line = $line, not ra_list.map(p_1_1_0, A, of(plus_each(Xs, 1)))
    ; Line = $line, not ( ra_list.foldl(f_1_0_1, A, 1) = digest(Xs, 1) )
    ; Line = $line, not ra_list.foldl(p_1_0_1, A, 1, digest(Xs, 1))
    ; Line = $line, not ( ra_list.foldr(f_1_0_1, A, 1) = digest(reverse(Xs), 1) )
    ; Line = $line, not ra_list.foldr(p_1_0_1, A, 1, digest(reverse(Xs), 1))
    ).

:- pred queue_breaks(int::in, int::out) is nondet.

queue_breaks(Seed, Line) :-
    Xs = sample(Seed, 1),
    Ys = sample(Seed, 2),
    Size = size(Xs),
    X = pick(Seed),
    A = grown_queue(Xs),
    B = grown_queue(Ys),
    ( Line = $line, not ( queue.init = like(A, []) )
    ; Line = $line, not queue.init(like(A, []))
    ; Line = $line, not ( queue.is_empty(A) <=> Xs = [] )
    ; Line = $line, not ( queue.is_full(A) <=> semidet_false )
    ; Line = $line, not ( queue.equal(A, B) <=> Xs = Ys )
    ; Line = $line, not ( queue.length(A) = Size )
    ; Line = $line, not queue.length(A, Size)
    ; Line = $line, not ( queue.put(A, X) = of(joined(Xs, [X])) )
    ; Line = $line, not queue.put(X, A, of(joined(Xs, [X])))
    ; Line = $line, not ( queue.put_list(A, Ys) = of(joined(Xs, Ys)) )
    ; Line = $line, not queue.put_list(Ys, A, of(joined(Xs, Ys)))
    ; Line = $line, not ( queue.first(A, first(Xs)) <=> Xs = [_ | _] )
    ; Line = $line, not ( queue.get(first(Xs), A, of(slice(Xs, 1, Size))) <=> Xs = [_ | _] )
    ; Line = $line, not ( queue.put_on_front(A, X) = of([X | Xs]) )
    ; Line = $line, not queue.put_on_front(X, A, of([X | Xs]))
    ; Line = $line, not ( queue.put_list_on_front(A, Ys) = of(joined(Ys, Xs)) )
    ; Line = $line, not queue.put_list_on_front(Ys, A, of(joined(Ys, Xs)))
    ; Line = $line, not ( queue.get_from_back(final(Xs), A, of(slice(Xs, 0, Size - 1))) <=> Xs =
        [_ | _] )
    ; Line = $line, not ( queue.list_to_queue(Ys) = like(A, Ys) )
    ; Line = $line, not queue.list_to_queue(Ys, like(A, Ys))
    ; Line = $line, not ( queue.from_list(Ys) = like(A, Ys) )
    ; Line = $line, not ( queue.to_list(A) = Xs )
    ; Line = $line, not ( queue.delete_all(A, X) = of(kept(isnt(unify(X)), Xs)) )
    ; Line = $line, not queue.delete_all(X, A, of(kept(isnt(unify(X)), Xs)))
    ).

:- pred stack_breaks(int::in, int::out) is nondet.

stack_breaks(Seed, Line) :-
    Xs = sample(Seed, 1),
    Ys = sample(Seed, 2),
    Size = size(Xs),
    X = pick(Seed),
    A = grown_stack(Xs),
    ( Line = $line, not ( stack.init = like(A, []) )
    ; Line = $line, not stack.init(like(A, []))
    ; Line = $line, not ( stack.is_empty(A) <=> Xs = [] )
    ; Line = $line, not ( stack.is_full(A) <=> semidet_false )
    ; Line = $line, not ( stack.depth(A) = Size )
    ; Line = $line, not stack.depth(A, Size)
    ; Line = $line, not ( stack.push(A, X) = of([X | Xs]) )
    ; Line = $line, not stack.push(X, A, of([X | Xs]))
    ; Line = $line, not ( stack.push_list(A, Ys) = of(joined(backwards(Ys), Xs)) )
    ; Line = $line, not stack.push_list(Ys, A, of(joined(backwards(Ys), Xs)))
    ; Line = $line, not ( stack.top(A, first(Xs)) <=> Xs = [_ | _] )
    ; Line = $line, not ( Xs = [_ | _] => stack.det_top(A) = first(Xs) )
    ; Line = $line, not ( Xs = [_ | _] => stack.det_top(A, first(Xs)) )
    ; Line = $line, not ( stack.pop(first(Xs), A, of(slice(Xs, 1, Size))) <=> Xs = [_ | _] )
    ; Line = $line, not ( Xs = [_ | _] => stack.det_pop(first(Xs), A, of(slice(Xs, 1, Size))) )
    ; Line = $line, not ( stack.to_list(A) = Xs )
    ).

:- pred array_breaks(int::in, int::out) is nondet.

array_breaks(Seed, Line) :-
    Xs = sample(Seed, 1),
    Ys = sample(Seed, 2),
    Size = size(Xs),
    X = pick(Seed),
    N = X mod (Size + 3) - 1,
    Twins = plus_each(reverse(Xs), 3),
    Places = places(Xs, X, 0),
    Front = slice(Xs, 0, N),
    Evens = kept(even, Xs),
    Odds = kept(odd, Xs),
    Sorted = ascending(Xs),
    U = uint.cast_from_int(N),
    ( Line = $line, not array.make_empty_array(like(array.from_list(Xs), []))
    ; Line = $line, not ( array.make_empty_array = like(array.from_list(Xs), []) )
    ; Line = $line, not ( N >= 0 => array.init(N, X, like(array.from_list(Xs), duplicate(N, X))) )
    ; Line = $line, not ( N >= 0 => array.init(N, X) = like(array.from_list(Xs), duplicate(N, X)) )
    ; Line = $line, not ( N >= 0 => array.generate(N, f_1_1_0) = like(array.from_list(Xs), 1 .. N) )
    ; Line = $line, not ( N >= 0 => array.generate_foldl(N, p_1_1_1, like(array.from_list(Xs),
        1 .. N), 1, digest(0 .. N - 1, 1)) )
    ; Line = $line, not ( N >= 0 => array.generate_foldl2(N, p_1_1_2, like(array.from_list(Xs),
        1 .. N), 1, digest(0 .. N - 1, 1), 2, digest(0 .. N - 1, 2)) )
    ; Line = $line, not ( array.array(Ys) = like(array.from_list(Xs), Ys) )
    ; Line = $line, not ( array.from_list(Ys) = like(array.from_list(Xs), Ys) )
    ; Line = $line, not array.from_list(Ys, like(array.from_list(Xs), Ys))
    ; Line = $line, not ( array.from_reverse_list(Ys) = like(array.from_list(Xs), backwards(Ys)) )
    ; Line = $line, not array.to_list(array.from_list(Xs), Xs)
    ; Line = $line, not ( array.to_list(array.from_list(Xs)) = Xs )
    ; Line = $line, not ( ( 0 =< N, N < Size ) => array.fetch_items(array.from_list(Xs), 1, N,
        slice(Xs, 1, N + 1)) )
    ; Line = $line, not ( ( 0 =< N, N < Size ) => array.fetch_items(array.from_list(Xs), 1, N) =
        slice(Xs, 1, N + 1) )
    ; Line = $line, not array.min(array.from_list(Xs), 0)
    ; Line = $line, not ( array.min(array.from_list(Xs)) = 0 )
    ; Line = $line, not array.max(array.from_list(Xs), Size - 1)
    ; Line = $line, not ( array.max(array.from_list(Xs)) = Size - 1 )
    ; Line = $line, not ( Xs = [_ | _] => array.det_least_index(array.from_list(Xs)) = 0 )
    ; Line = $line, not ( array.semidet_least_index(array.from_list(Xs)) = 0 <=> Xs = [_ | _] )
    ; Line = $line, not ( Xs = [_ | _] => array.det_greatest_index(array.from_list(Xs)) = Size - 1 )
    ; Line = $line, not ( array.semidet_greatest_index(array.from_list(Xs)) = Size - 1 <=> Xs =
        [_ | _] )
    ; Line = $line, not array.size(array.from_list(Xs), Size)
    ; Line = $line, not ( array.size(array.from_list(Xs)) = Size )
    ; Line = $line, not array.bounds(array.from_list(Xs), 0, Size - 1)
    ; Line = $line, not ( array.in_bounds(array.from_list(Xs), N) <=> ( 0 =< N, N < Size ) )
    ; Line = $line, not ( array.is_empty(array.from_list(Xs)) <=> Xs = [] )
    ; Line = $line, not ( ( 0 =< N, N < Size ) => array.lookup(array.from_list(Xs), N, at(Xs, N)) )
    ; Line = $line, not ( ( 0 =< N, N < Size ) => array.lookup(array.from_list(Xs), N) = at(Xs, N) )
    ; Line = $line, not ( array.semidet_lookup(array.from_list(Xs), N, at(Xs, N)) <=> ( 0 =< N,
        N < Size ) )
    ; Line = $line, not ( ( 0 =< N, N < Size ) => array.unsafe_lookup(array.from_list(Xs), N, at(Xs,
        N)) )
    ; Line = $line, not ( ( 0 =< N, N < Size ) => array.elem(N, array.from_list(Xs)) = at(Xs, N) )
    ; Line = $line, not ( ( 0 =< N, N < Size ) => array.'elem :='(N, array.from_list(Xs), X) =
        of(put(Xs, N, X)) )
    ; Line = $line, not ( ( 0 =< N, N < Size ) => array.unsafe_elem(N, array.from_list(Xs)) = at(Xs,
        N) )
    ; Line = $line, not ( ( 0 =< N, N < Size ) => array.'unsafe_elem :='(N, array.from_list(Xs),
        X) = of(put(Xs, N, X)) )
    ; Line = $line, not ( in_order((pred(R1::out) is nondet :- array.member(array.from_list(Xs),
        R1))) = Xs )
    ; Line = $line, not ( ( 0 =< N, N < Size ) => array.set(N, X, array.from_list(Xs), of(put(Xs, N,
        X))) )
    ; Line = $line, not ( ( 0 =< N, N < Size ) => array.set(array.from_list(Xs), N, X) = of(put(Xs,
        N, X)) )
    ; Line = $line, not ( array.semidet_set(N, X, array.from_list(Xs), of(put(Xs, N, X)))
        <=> ( 0 =< N, N < Size ) )
    ; Line = $line, not ( ( 0 =< N, N < Size ) => array.unsafe_set(N, X, array.from_list(Xs),
        of(put(Xs, N, X))) )
    ; Line = $line, not ( ( 0 =< N, N < Size ) => array.slow_set(N, X, array.from_list(Xs),
        of(put(Xs, N, X))) )
    ; Line = $line, not ( ( 0 =< N, N < Size ) => array.slow_set(array.from_list(Xs), N, X) =
        of(put(Xs, N, X)) )
    ; Line = $line, not ( array.semidet_slow_set(N, X, array.from_list(Xs), of(put(Xs, N, X)))
        <=> ( 0 =< N, N < Size ) )
    ; Line = $line, not ( ( 0 =< N, N < Size ) => array.swap(N, 0, array.from_list(Xs),
        of(put(put(Xs, 0, at(Xs, N)), N, first(Xs)))) )
    ; Line = $line, not ( ( 0 =< N, N < Size ) => array.unsafe_swap(N, 0, array.from_list(Xs),
        of(put(put(Xs, 0, at(Xs, N)), N, first(Xs)))) )
    ; Line = $line, not array.fill(X, array.from_list(Xs), of(duplicate(Size, X)))
    ; Line = $line, not ( ( 0 =< N, N < Size ) => array.fill_range(X, 0, N, array.from_list(Xs),
        of(joined(duplicate(N + 1, X), slice(Xs, N + 1, Size)))) )
    ; Line = $line, not array.copy(array.from_list(Xs), of(Xs))
    ; Line = $line, not ( array.copy(array.from_list(Xs)) = of(Xs) )
    ; Line = $line, not ( N >= 0 => array.resize(N, X, array.from_list(Xs), of(slice(joined(Xs, [X,
        X]), 0, N))) )
    ; Line = $line, not ( N >= 0 => array.resize(array.from_list(Xs), N, X) = of(slice(joined(Xs,
        [X, X]), 0, N)) )
    ; Line = $line, not ( ( 0 =< N, N =< Size ) => array.shrink(N, array.from_list(Xs), of(Front)) )
    ; Line = $line, not ( ( 0 =< N, N =< Size ) => array.shrink(array.from_list(Xs), N) =
        of(Front) )
    ; Line = $line, not ( array.append(array.from_list(Xs), array.from_list(Ys)) = of(joined(Xs,
        Ys)) )
    ; Line = $line, not ( array.binary_search(array.from_list(distinct(Xs)), X,
        first(places(distinct(Xs), X, 0))) <=> Places = [_ | _] )
    ; Line = $line, not ( array.binary_search(ordering, array.from_list(distinct(Xs)), X,
        first(places(distinct(Xs), X, 0))) <=> Places = [_ | _] )
    ; Line = $line, not ( array.approx_binary_search(array.from_list(distinct(Xs)), X,
        size(kept(>=(X), distinct(Xs))) - 1) <=> any_true(>=(X), Xs) )
    ; Line = $line, not ( array.approx_binary_search(ordering, array.from_list(distinct(Xs)), X,
        size(kept(>=(X), distinct(Xs))) - 1) <=> any_true(>=(X), Xs) )
    ; Line = $line, not ( array.array_compare(array.from_list(Xs), array.from_list(Ys)) =
        ordering({Size, Xs}, {size(Ys), Ys}) )
    ; Line = $line, not ( array.sort(array.from_list(Xs)) = of(Sorted) )
    ; Line = $line, not array.map(p_1_1_0, array.from_list(Xs), of(plus_each(Xs, 1)))
    ; Line = $line, not ( array.map(f_1_1_0, array.from_list(Xs)) = of(plus_each(Xs, 1)) )
    ; Line = $line, not array.map_foldl(p_1_1_1, array.from_list(Xs), of(plus_each(Xs, 1)), 1,
        digest(Xs, 1))
    ; Line = $line, not array.map_corresponding_foldl(p_2_1_1, array.from_list(Xs),
        array.from_list(Twins), of(plus_each(blend_each(Xs, Twins), 1)), 1, digest(blend_each(Xs,
        Twins), 1))
    ; Line = $line, not ( array.foldl(f_1_0_1, array.from_list(Xs), 1) = digest(Xs, 1) )
    ; Line = $line, not array.foldl(p_1_0_1, array.from_list(Xs), 1, digest(Xs, 1))
    ; Line = $line, not array.foldl2(p_1_0_2, array.from_list(Xs), 1, digest(Xs, 1), 2, digest(Xs,
        2))
    ; Line = $line, not array.foldl3(p_1_0_3, array.from_list(Xs), 1, digest(Xs, 1), 2, digest(Xs,
        2), 3, digest(Xs, 3))
    ; Line = $line, not array.foldl4(p_1_0_4, array.from_list(Xs), 1, digest(Xs, 1), 2, digest(Xs,
        2), 3, digest(Xs, 3), 4, digest(Xs, 4))
    ; Line = $line, not array.foldl5(p_1_0_5, array.from_list(Xs), 1, digest(Xs, 1), 2, digest(Xs,
        2), 3, digest(Xs, 3), 4, digest(Xs, 4), 5, digest(Xs, 5))
    ; Line = $line, not ( array.foldr(f_1_0_1, array.from_list(Xs), 1) = digest(reverse(Xs), 1) )
    ; Line = $line, not array.foldr(p_1_0_1, array.from_list(Xs), 1, digest(reverse(Xs), 1))
    ; Line = $line, not array.foldr2(p_1_0_2, array.from_list(Xs), 1, digest(reverse(Xs), 1), 2,
        digest(reverse(Xs), 2))
    ; Line = $line, not array.foldr3(p_1_0_3, array.from_list(Xs), 1, digest(reverse(Xs), 1), 2,
        digest(reverse(Xs), 2), 3, digest(reverse(Xs), 3))
    ; Line = $line, not array.foldr4(p_1_0_4, array.from_list(Xs), 1, digest(reverse(Xs), 1), 2,
        digest(reverse(Xs), 2), 3, digest(reverse(Xs), 3), 4, digest(reverse(Xs), 4))
    ; Line = $line, not array.foldr5(p_1_0_5, array.from_list(Xs), 1, digest(reverse(Xs), 1), 2,
        digest(reverse(Xs), 2), 3, digest(reverse(Xs), 3), 4, digest(reverse(Xs), 4), 5,
        digest(reverse(Xs), 5))
    ; Line = $line, not array.foldl_corresponding(p_2_0_1, array.from_list(Xs),
        array.from_list(Twins), 1, digest(blend_each(Xs, Twins), 1))
    ; Line = $line, not array.foldl2_corresponding(p_2_0_2, array.from_list(Xs),
        array.from_list(Twins), 1, digest(blend_each(Xs, Twins), 1), 2, digest(blend_each(Xs,
        Twins), 2))
    ; Line = $line, not ( array.all_true(even, array.from_list(Xs)) <=> Odds = [] )
    ; Line = $line, not ( array.all_false(even, array.from_list(Xs)) <=> Evens = [] )
    ; Line = $line, not ( N >= 0 => array.uinit(U, X) = like(array.from_list(Xs), duplicate(N, X)) )
    ; Line = $line, not ( N >= 0 => array.uinit(U, X, like(array.from_list(Xs), duplicate(N, X))) )
    ; Line = $line, not ( N >= 0 => array.ugenerate(U, uint.cast_to_int) = like(array.from_list(Xs),
        0 .. N - 1) )
    ; Line = $line, not ( N >= 0 => array.ugenerate_foldl(U, (pred(I::in, E::out, S0::in,
        S::out) is det :- p_1_1_1(uint.cast_to_int(I), E, S0, S)), like(array.from_list(Xs),
        1 .. N), 1, digest(0 .. N - 1, 1)) )
    ; Line = $line, not ( N >= 0 => array.ugenerate_foldl2(U, (pred(I::in, E::out, S0::in, S::out,
        T0::in, T::out) is det :- p_1_1_2(uint.cast_to_int(I), E, S0, S, T0, T)),
        like(array.from_list(Xs), 1 .. N), 1, digest(0 .. N - 1, 1), 2, digest(0 .. N - 1, 2)) )
    ; Line = $line, not ( array.umin(array.from_list(Xs)) = 0u )
    ; Line = $line, not array.umin(array.from_list(Xs), 0u)
    ; Line = $line, not ( Xs = [_ | _] => array.umax(array.from_list(Xs)) =
        uint.det_from_int(Size - 1) )
    ; Line = $line, not ( Xs = [_ | _] => array.umax(array.from_list(Xs),
        uint.det_from_int(Size - 1)) )
    ; Line = $line, not ( Xs = [_ | _] => array.ubounds(array.from_list(Xs), 0u,
        uint.det_from_int(Size - 1)) )
    ; Line = $line, not ( array.usize(array.from_list(Xs)) = uint.det_from_int(Size) )
    ; Line = $line, not array.usize(array.from_list(Xs), uint.det_from_int(Size))
    ; Line = $line, not ( array.in_ubounds(array.from_list(Xs), U) <=> ( 0 =< N, N < Size ) )
    ; Line = $line, not ( ( 0 =< N, N < Size ) => array.ulookup(array.from_list(Xs), U) = at(Xs,
        N) )
    ; Line = $line, not ( ( 0 =< N, N < Size ) => array.ulookup(array.from_list(Xs), U, at(Xs, N)) )
    ; Line = $line, not ( array.semidet_ulookup(array.from_list(Xs), U, at(Xs, N)) <=> ( 0 =< N,
        N < Size ) )
    ; Line = $line, not ( ( 0 =< N, N < Size ) => array.unsafe_ulookup(array.from_list(Xs), U,
        at(Xs, N)) )
    ; Line = $line, not ( ( 0 =< N, N < Size ) => array.uelem(U, array.from_list(Xs)) = at(Xs, N) )
    ; Line = $line, not ( ( 0 =< N, N < Size ) => array.unsafe_uelem(U, array.from_list(Xs)) =
        at(Xs, N) )
    ; Line = $line, not ( ( 0 =< N, N < Size ) => array.uset(array.from_list(Xs), U, X) = of(put(Xs,
        N, X)) )
    ; Line = $line, not ( ( 0 =< N, N < Size ) => array.uset(U, X, array.from_list(Xs), of(put(Xs,
        N, X))) )
    ; Line = $line, not ( array.semidet_uset(U, X, array.from_list(Xs), of(put(Xs, N, X)))
        <=> ( 0 =< N, N < Size ) )
    ; Line = $line, not ( ( 0 =< N, N < Size ) => array.unsafe_uset(U, X, array.from_list(Xs),
        of(put(Xs, N, X))) )
    ; Line = $line, not ( ( 0 =< N, N < Size ) => array.uswap(U, 0u, array.from_list(Xs),
        of(put(put(Xs, 0, at(Xs, N)), N, first(Xs)))) )
    ; Line = $line, not ( ( 0 =< N, N < Size ) => array.unsafe_uswap(U, 0u, array.from_list(Xs),
        of(put(put(Xs, 0, at(Xs, N)), N, first(Xs)))) )
    ; Line = $line, not ( ( 0 =< N, N < Size ) => array.fill_urange(X, 0u, U, array.from_list(Xs),
        of(joined(duplicate(N + 1, X), slice(Xs, N + 1, Size)))) )
    ; Line = $line, not ( N >= 0 => array.uresize(array.from_list(Xs), U, X) = of(slice(joined(Xs,
        [X, X]), 0, N)) )
    ; Line = $line, not ( N >= 0 => array.uresize(U, X, array.from_list(Xs), of(slice(joined(Xs, [X,
        X]), 0, N))) )
    ; Line = $line, not ( ( 0 =< N, N =< Size ) => array.ushrink(array.from_list(Xs), U) =
        of(Front) )
    ; Line = $line, not ( ( 0 =< N, N =< Size ) => array.ushrink(U, array.from_list(Xs),
        of(Front)) )
    ; Line = $line, not ( array.semidet_least_index(array.from_list(Xs), 0) <=> Xs = [_ | _] )
    ; Line = $line, not ( array.semidet_greatest_index(array.from_list(Xs), Size - 1) <=> Xs =
        [_ | _] )
    ; Line = $line, not array.from_reverse_list(Ys, like(array.from_list(Xs), backwards(Ys)))
    ; Line = $line, not ( array.from_list(Xs, Known), array.dynamic_cast_to_array(Known, Array),
        array.size(Array) = Size )
    ; Line = $line, not ( array.dynamic_cast_to_array(Xs, _) => semidet_false )
    ; Line = $line, not ( array.sort_fix_2014 )
    ).

:- pred version_array_breaks(int::in, int::out) is nondet.

version_array_breaks(Seed, Line) :-
    Xs = sample(Seed, 1),
    Ys = sample(Seed, 2),
    Size = size(Xs),
    X = pick(Seed),
    N = X mod (Size + 3) - 1,
    Evens = kept(even, Xs),
    Odds = kept(odd, Xs),
    U = uint.cast_from_int(N),
    ( Line = $line, not ( version_array.empty = like(version_array.from_list(Xs), []) )
    ; Line = $line, not ( version_array.unsafe_empty = like(version_array.from_list(Xs), []) )
    ; Line = $line, not ( version_array.is_empty(version_array.from_list(Xs)) <=> Xs = [] )
    ; Line = $line, not ( N >= 0 => version_array.init(N, X) = like(version_array.from_list(Xs),
        duplicate(N, X)) )
    ; Line = $line, not ( N >= 0 => version_array.unsafe_init(N, X) =
        like(version_array.from_list(Xs), duplicate(N, X)) )
    ; Line = $line, not ( version_array.version_array(Ys) = like(version_array.from_list(Xs), Ys) )
    ; Line = $line, not ( version_array.from_list(Ys) = like(version_array.from_list(Xs), Ys) )
    ; Line = $line, not ( version_array.from_reverse_list(Ys) = like(version_array.from_list(Xs),
        backwards(Ys)) )
    ; Line = $line, not ( ( 0 =< N, N < Size ) => version_array.lookup(version_array.from_list(Xs),
        N) = at(Xs, N) )
    ; Line = $line, not ( ( 0 =< N, N < Size ) => version_array.elem(N,
        version_array.from_list(Xs)) = at(Xs, N) )
    ; Line = $line, not ( ( 0 =< N, N < Size ) => version_array.set(N, X,
        version_array.from_list(Xs), of(put(Xs, N, X))) )
    ; Line = $line, not ( version_array.size(version_array.from_list(Xs)) = Size )
    ; Line = $line, not ( version_array.max(version_array.from_list(Xs)) = Size - 1 )
    ; Line = $line, not ( N >= 0 => version_array.resize(version_array.from_list(Xs), N, X) =
        of(slice(joined(Xs, [X, X]), 0, N)) )
    ; Line = $line, not ( N >= 0 => version_array.resize(N, X, version_array.from_list(Xs),
        of(slice(joined(Xs, [X, X]), 0, N))) )
    ; Line = $line, not ( version_array.copy(version_array.from_list(Xs)) = of(Xs) )
    ; Line = $line, not ( version_array.list(version_array.from_list(Xs)) = Xs )
    ; Line = $line, not ( version_array.to_list(version_array.from_list(Xs)) = Xs )
    ; Line = $line, not ( version_array.foldl(f_1_0_1, version_array.from_list(Xs), 1) = digest(Xs,
        1) )
    ; Line = $line, not version_array.foldl(p_1_0_1, version_array.from_list(Xs), 1, digest(Xs, 1))
    ; Line = $line, not version_array.foldl2(p_1_0_2, version_array.from_list(Xs), 1, digest(Xs, 1),
        2, digest(Xs, 2))
    ; Line = $line, not ( version_array.foldr(f_1_0_1, version_array.from_list(Xs), 1) =
        digest(reverse(Xs), 1) )
    ; Line = $line, not version_array.foldr(p_1_0_1, version_array.from_list(Xs), 1,
        digest(reverse(Xs), 1))
    ; Line = $line, not version_array.foldr2(p_1_0_2, version_array.from_list(Xs), 1,
        digest(reverse(Xs), 1), 2, digest(reverse(Xs), 2))
    ; Line = $line, not ( version_array.all_true(even, version_array.from_list(Xs)) <=> Odds = [] )
    ; Line = $line, not ( version_array.all_false(even, version_array.from_list(Xs)) <=> Evens =
        [] )
    ; Line = $line, not ( version_array.unsafe_rewind(version_array.from_list(Xs)) = of(Xs) )
    ; Line = $line, not version_array.unsafe_rewind(version_array.from_list(Xs), of(Xs))
    ; Line = $line, not ( ( 0 =< N, N < Size ) => version_array.lookup(version_array.from_list(Xs),
        N, at(Xs, N)) )
    ; Line = $line, not ( N >= 0 => version_array.uinit(U, X) = like(version_array.from_list(Xs),
        duplicate(N, X)) )
    ; Line = $line, not ( N >= 0 => version_array.unsafe_uinit(U, X) =
        like(version_array.from_list(Xs), duplicate(N, X)) )
    ; Line = $line, not ( version_array.usize(version_array.from_list(Xs)) =
        uint.det_from_int(Size) )
    ; Line = $line, not ( ( 0 =< N, N < Size ) => version_array.ulookup(version_array.from_list(Xs),
        U) = at(Xs, N) )
    ; Line = $line, not ( ( 0 =< N, N < Size ) => version_array.ulookup(version_array.from_list(Xs),
        U, at(Xs, N)) )
    ; Line = $line, not ( ( 0 =< N, N < Size ) => version_array.uelem(U,
        version_array.from_list(Xs)) = at(Xs, N) )
    ; Line = $line, not ( ( 0 =< N, N < Size ) => version_array.uset(U, X,
        version_array.from_list(Xs), of(put(Xs, N, X))) )
    ; Line = $line, not ( ( 0 =< N, N < Size ) => version_array.'uelem :='(U,
        version_array.from_list(Xs), X) = of(put(Xs, N, X)) )
    ; Line = $line, not ( N >= 0 => version_array.uresize(version_array.from_list(Xs), U, X) =
        of(slice(joined(Xs, [X, X]), 0, N)) )
    ; Line = $line, not ( N >= 0 => version_array.uresize(U, X, version_array.from_list(Xs),
        of(slice(joined(Xs, [X, X]), 0, N))) )
    ; Line = $line, not ( Old = version_array.from_list([1 | Xs]), version_array.set(0, X, Old,
        New), version_array.foldl(f_1_0_1, Old, 0) = digest(Xs, 1), version_array.resize(Old, 1,
        0) = of([1]), New = of([X | Xs]) )
    ).

:- pred bt_array_breaks(int::in, int::out) is nondet.

bt_array_breaks(Seed, Line) :-
    Xs = sample(Seed, 1),
    Ys = sample(Seed, 2),
    Size = size(Xs),
    X = pick(Seed),
    N = X mod (Size + 3) - 1,
    Places = places(Xs, X, 0),
    Sorted = ascending(Xs),
    A = from_zero(Xs),
    ( Line = $line, not bt_array.make_empty_array(0, like(A, []))
    ; Line = $line, not ( bt_array.make_empty_array(0) = like(A, []) )
    ; Line = $line, not bt_array.init(0, N, X, like(A, duplicate(N + 1, X)))
    ; Line = $line, not ( bt_array.init(0, N, X) = like(A, duplicate(N + 1, X)) )
    ; Line = $line, not bt_array.from_list(0, Ys, like(A, Ys))
    ; Line = $line, not ( bt_array.from_list(0, Ys) = like(A, Ys) )
    ; Line = $line, not bt_array.min(A, 0)
    ; Line = $line, not ( bt_array.min(A) = 0 )
    ; Line = $line, not bt_array.max(A, Size - 1)
    ; Line = $line, not ( bt_array.max(A) = Size - 1 )
    ; Line = $line, not bt_array.size(A, Size)
    ; Line = $line, not ( bt_array.size(A) = Size )
    ; Line = $line, not bt_array.bounds(A, 0, Size - 1)
    ; Line = $line, not ( bt_array.in_bounds(A, N) <=> ( 0 =< N, N < Size ) )
    ; Line = $line, not ( ( 0 =< N, N < Size ) => bt_array.lookup(A, N, at(Xs, N)) )
    ; Line = $line, not ( ( 0 =< N, N < Size ) => bt_array.lookup(A, N) = at(Xs, N) )
    ; Line = $line, not ( bt_array.semidet_lookup(A, N, at(Xs, N)) <=> ( 0 =< N, N < Size ) )
    ; Line = $line, not ( ( 0 =< N, N < Size ) => bt_array.set(A, N, X, of(put(Xs, N, X))) )
    ; Line = $line, not ( ( 0 =< N, N < Size ) => bt_array.set(A, N, X) = of(put(Xs, N, X)) )
    ; Line = $line, not ( bt_array.semidet_set(A, N, X, of(put(Xs, N, X))) <=> ( 0 =< N,
        N < Size ) )
    ; Line = $line, not ( ( 0 =< N, N < Size ) => bt_array.elem(N, A) = at(Xs, N) )
    ; Line = $line, not ( ( 0 =< N, N < Size ) => bt_array.'elem :='(N, A, X) = of(put(Xs, N, X)) )
    ; Line = $line, not bt_array.resize(A, -1, N, X, of(slice([X | joined(Xs, [X, X])], 0, N + 2)))
    ; Line = $line, not ( bt_array.resize(A, -1, N, X) = of(slice([X | joined(Xs, [X, X])], 0,
        N + 2)) )
    ; Line = $line, not ( ( 0 =< N, N < Size ) => bt_array.shrink(A, 1, N, of(slice(Xs, 1,
        N + 1))) )
    ; Line = $line, not ( ( 0 =< N, N < Size ) => bt_array.shrink(A, 1, N) = of(slice(Xs, 1,
        N + 1)) )
    ; Line = $line, not bt_array.to_list(A, Xs)
    ; Line = $line, not ( bt_array.to_list(A) = Xs )
    ; Line = $line, not ( ( 0 =< N, N < Size ) => bt_array.fetch_items(A, 1, N, slice(Xs, 1,
        N + 1)) )
    ; Line = $line, not ( ( 0 =< N, N < Size ) => bt_array.fetch_items(A, 1, N) = slice(Xs, 1,
        N + 1) )
    ; Line = $line, not ( bt_array.bsearch(from_zero(Sorted), X, compared, first(places(Sorted, X,
        0))) <=> Places = [_ | _] )
    ).

:- instance collection(one_or_more.one_or_more(T)) where [elements(C) =
    one_or_more.one_or_more_to_list(cast(C))].
:- instance collection(cord.cord(T)) where [elements(C) = cord.list(cast(C))].
:- instance collection(ra_list.ra_list(T)) where [(elements(C) = Xs :-
    ra_list.ra_list_to_list(cast(C), Xs))].
:- instance collection(queue.queue(T)) where [elements(C) = queue.to_list(cast(C))].
:- instance collection(stack.stack(T)) where [elements(C) = stack.to_list(cast(C))].
:- instance collection(array.array(T)) where [elements(C) = array.to_list(cast(C))].
:- instance collection(version_array.version_array(T)) where [elements(C) =
    version_array.to_list(cast(C))].
:- instance collection(bt_array.bt_array(T)) where [elements(C) = bt_array.to_list(cast(C))].

    % Sequences of these elements, made by steps that leave them in all their shapes.
:- func some_of(list(int)) = one_or_more.one_or_more(int).
:- func grown_cord(list(int)) = cord.cord(int).
:- func grown_ra_list(list(int)) = ra_list.ra_list(int).
:- func grown_queue(list(int)) = queue.queue(int).
:- func grown_stack(list(int)) = stack.stack(int).
:- func from_zero(list(int)) = bt_array.bt_array(int).

some_of(Xs) = one_or_more.one_or_more(first(Xs), slice(Xs, 1, size(Xs))).
grown_ra_list(Xs) = List :- ra_list.list_to_ra_list(Xs, List).
grown_queue(Xs) = queue.put_list(queue.from_list(slice(Xs, 0, 2)), slice(Xs, 2, size(Xs))).
grown_stack(Xs) = stack.push_list(stack.init, backwards(Xs)).
from_zero(Xs) = bt_array.from_list(0, Xs).

grown_cord(Xs) = Cord :-
    Cut = first(Xs) mod (size(Xs) + 1),
    ( if Xs = [X] then
        Cord = cord.singleton(X)
    else if 0 < Cut, Cut < size(Xs) then
        Cord = cord.'++'(grown_cord(slice(Xs, 0, Cut)), grown_cord(slice(Xs, Cut, size(Xs))))
    else
        Cord = cord.from_list(Xs)
    ).

:- func size(list(int)) = int.
:- func joined(list(int), list(int)) = list(int).
:- func backwards(list(int)) = list(int).

size([]) = 0.
size([_ | Xs]) = size(Xs) + 1.

joined([], Ys) = Ys.
joined([X | Xs], Ys) = [X | joined(Xs, Ys)].

backwards([]) = [].
backwards([X | Xs]) = joined(backwards(Xs), [X]).

    % The elements from one position up to another, and what follows from that.
:- func slice(list(int), int, int) = list(int).
:- func at(list(int), int) = int.
:- func put(list(int), int, int) = list(int).
:- func cut(list(int), int) = list(int).

slice([], _, _) = [].
slice([X | Xs], From, To) = joined(( if From =< 0, 0 < To then [X] else [] ), slice(Xs, From - 1,
    To - 1)).

at(Xs, N) = first(slice(Xs, N, N + 1)).
put(Xs, N, X) = joined(slice(Xs, 0, N), [X | slice(Xs, N + 1, size(Xs))]).
cut(Xs, N) = joined(slice(Xs, 0, N), slice(Xs, N + 1, size(Xs))).

:- func places(list(int), int, int) = list(int).

places([], _, _) = [].
places([X | Xs], Y, N) = joined(( if X = Y then [N] else [] ), places(Xs, Y, N + 1)).

:- func kept(pred(int)::in(pred(in) is semidet), list(int)::in) = (list(int)::out) is det.
:- func firsts(list(int)) = list(int).
:- func ascending(list(int)) = list(int).

kept(_, []) = [].
kept(Test, [X | Xs]) = joined(( if Test(X) then [X] else [] ), kept(Test, Xs)).

firsts([]) = [].
firsts([X | Xs]) = [X | firsts(kept(isnt(unify(X)), Xs))].

ascending([]) = [].
ascending([X | Xs]) = joined(ascending(kept(>(X), Xs)), [X | ascending(kept(=<(X), Xs))]).

:- pred isnt(pred(int)::in(pred(in) is semidet), int::in) is semidet.

isnt(Test, X) :- not Test(X).

    % An order in which many numbers are equivalent.
:- func by_parity(int, int) = comparison_result.
:- pred parities(int::in, int::in, comparison_result::out) is det.

by_parity(X, Y) = ordering(X mod 2, Y mod 2).
parities(X, Y, by_parity(X, Y)).

:- pred compared(int::in, int::in, comparison_result::out) is det.

compared(X, Y, ordering(X, Y)).
