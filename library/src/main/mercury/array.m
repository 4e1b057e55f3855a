% Arrays that are updated in place, indexed from 0. Arrays of ints and of
% floats hold their elements unboxed.
%
% The modes do not enforce uniqueness: the program must not look at an array
% after passing it as array_di. An index out of bounds throws, except that
% semidet_ procedures fail and unsafe_ ones do not promise a check.
:- module array.
:- interface.

:- import_module list.
:- import_module pretty_printer.
:- import_module random.

    % Arrays, and the modes that say which arguments are overwritten.
:- type array(T).
:- inst array(I) == ground.
:- inst array == array(ground).
:- inst uniq_array(I) == array(I).
:- inst uniq_array == uniq_array(ground).
:- inst mostly_uniq_array(I) == array(I).
:- inst mostly_uniq_array == mostly_uniq_array(ground).
:- mode array_di == di(uniq_array).
:- mode array_uo == out(uniq_array).
:- mode array_ui == in(uniq_array).
:- mode array_mdi == mdi(mostly_uniq_array).
:- mode array_muo == out(mostly_uniq_array).
:- mode array_mui == in(mostly_uniq_array).

    % What a bad index throws.
:- type index_out_of_bounds
    --->    index_out_of_bounds(string).

    % A new array: empty, of one value, or computed from each index.
:- pred make_empty_array(array(T)::array_uo) is det.
:- func make_empty_array = (array(T)::array_uo) is det.
:- pred init(int, T, array(T)).
:- mode init(in, in, array_uo) is det.
:- func init(int, T) = array(T).
:- mode init(in, in) = array_uo is det.
:- func generate(int::in, (func(int) = T)::in) = (array(T)::array_uo)
    is det.
:- pred generate_foldl(int, pred(int, T, A, A), array(T), A, A).
:- mode generate_foldl(in, in(pred(in, out, in, out) is det),
    array_uo, in, out) is det.
:- mode generate_foldl(in, in(pred(in, out, mdi, muo) is det),
    array_uo, mdi, muo) is det.
:- mode generate_foldl(in, in(pred(in, out, di, uo) is det),
    array_uo, di, uo) is det.
:- mode generate_foldl(in, in(pred(in, out, in, out) is semidet),
    array_uo, in, out) is semidet.
:- mode generate_foldl(in, in(pred(in, out, mdi, muo) is semidet),
    array_uo, mdi, muo) is semidet.
:- mode generate_foldl(in, in(pred(in, out, di, uo) is semidet),
    array_uo, di, uo) is semidet.
:- pred generate_foldl2(int, pred(int, T, A, A, B, B), array(T), A, A, B, B).
:- mode generate_foldl2(in, in(pred(in, out, in, out, in, out) is det),
    array_uo, in, out, in, out) is det.
:- mode generate_foldl2(in, in(pred(in, out, mdi, muo, mdi, muo) is det),
    array_uo, mdi, muo, mdi, muo) is det.
:- mode generate_foldl2(in, in(pred(in, out, di, uo, di, uo) is det),
    array_uo, di, uo, di, uo) is det.
:- mode generate_foldl2(in, in(pred(in, out, in, out, in, out) is semidet),
    array_uo, in, out, in, out) is semidet.
:- mode generate_foldl2(in, in(pred(in, out, mdi, muo, mdi, muo) is semidet),
    array_uo, mdi, muo, mdi, muo) is semidet.
:- mode generate_foldl2(in, in(pred(in, out, di, uo, di, uo) is semidet),
    array_uo, di, uo, di, uo) is semidet.

    % Between arrays and lists. fetch_items takes inclusive bounds.
:- func array(list(T)) = array(T).
:- mode array(in) = array_uo is det.
:- func from_list(list(T)::in) = (array(T)::array_uo) is det.
:- pred from_list(list(T)::in, array(T)::array_uo) is det.
:- func from_reverse_list(list(T)::in) = (array(T)::array_uo) is det.
:- pred to_list(array(T), list(T)).
:- mode to_list(in, out) is det.
:- func to_list(array(T)) = list(T).
:- mode to_list(in) = out is det.
:- pred fetch_items(array(T), int, int, list(T)).
:- mode fetch_items(in, in, in, out) is det.
:- func fetch_items(array(T), int, int) = list(T).
:- mode fetch_items(in, in, in) = out is det.

    % The bounds, which are 0 and the size less one.
:- pred min(array(_T), int).
:- mode min(in, out) is det.
:- func min(array(_T)) = int.
:- mode min(in) = out is det.
:- pred max(array(_T), int).
:- mode max(in, out) is det.
:- func max(array(_T)) = int.
:- mode max(in) = out is det.
:- func det_least_index(array(T)) = int.
:- mode det_least_index(in) = out is det.
:- func semidet_least_index(array(T)) = int.
:- mode semidet_least_index(in) = out is semidet.
:- func det_greatest_index(array(T)) = int.
:- mode det_greatest_index(in) = out is det.
:- func semidet_greatest_index(array(T)) = int.
:- mode semidet_greatest_index(in) = out is semidet.
:- pred size(array(_T), int).
:- mode size(in, out) is det.
:- func size(array(_T)) = int.
:- mode size(in) = out is det.
:- pred bounds(array(_T), int, int).
:- mode bounds(in, out, out) is det.
:- pred in_bounds(array(_T), int).
:- mode in_bounds(in, in) is semidet.
:- pred is_empty(array(_T)).
:- mode is_empty(in) is semidet.

    % Read an element; the field syntax also writes one.
:- pred lookup(array(T), int, T).
:- mode lookup(in, in, out) is det.
:- func lookup(array(T), int) = T.
:- mode lookup(in, in) = out is det.
:- pred semidet_lookup(array(T), int, T).
:- mode semidet_lookup(in, in, out) is semidet.
:- pred unsafe_lookup(array(T), int, T).
:- mode unsafe_lookup(in, in, out) is det.
:- func elem(int, array(T)) = T.
:- mode elem(in, in) = out is det.
:- func 'elem :='(int, array(T), T) = array(T).
:- mode 'elem :='(in, array_di, in) = array_uo is det.
:- func unsafe_elem(int, array(T)) = T.
:- mode unsafe_elem(in, in) = out is det.
:- func 'unsafe_elem :='(int, array(T), T) = array(T).
:- mode 'unsafe_elem :='(in, array_di, in) = array_uo is det.
:- pred member(array(T)::in, T::out) is nondet.

    % Write in place, or for slow_set into a copy. fill_range takes inclusive
    % bounds.
:- pred set(int, T, array(T), array(T)).
:- mode set(in, in, array_di, array_uo) is det.
:- func set(array(T), int, T) = array(T).
:- mode set(array_di, in, in) = array_uo is det.
:- pred semidet_set(int, T, array(T), array(T)).
:- mode semidet_set(in, in, array_di, array_uo) is semidet.
:- pred unsafe_set(int, T, array(T), array(T)).
:- mode unsafe_set(in, in, array_di, array_uo) is det.
:- pred slow_set(int, T, array(T), array(T)).
:- mode slow_set(in, in, in, array_uo) is det.
:- func slow_set(array(T), int, T) = array(T).
:- mode slow_set(in, in, in) = array_uo is det.
:- pred semidet_slow_set(int, T, array(T), array(T)).
:- mode semidet_slow_set(in, in, in, array_uo) is semidet.
:- pred swap(int, int, array(T), array(T)).
:- mode swap(in, in, array_di, array_uo) is det.
:- pred unsafe_swap(int, int, array(T), array(T)).
:- mode unsafe_swap(in, in, array_di, array_uo) is det.
:- pred fill(T::in, array(T)::array_di, array(T)::array_uo) is det.
:- pred fill_range(T::in, int::in, int::in,
     array(T)::array_di, array(T)::array_uo) is det.

    % A copy, perhaps of another size.
:- pred copy(array(T), array(T)).
:- mode copy(in, array_uo) is det.
:- func copy(array(T)) = array(T).
:- mode copy(in) = array_uo is det.
:- pred resize(int, T, array(T), array(T)).
:- mode resize(in, in, array_di, array_uo) is det.
:- func resize(array(T), int, T) = array(T).
:- mode resize(array_di, in, in) = array_uo is det.
:- pred shrink(int, array(T), array(T)).
:- mode shrink(in, array_di, array_uo) is det.
:- func shrink(array(T), int) = array(T).
:- mode shrink(array_di, in) = array_uo is det.
:- func append(array(T)::in, array(T)::in) = (array(T)::array_uo) is det.

    % The index of a value in a sorted array. If it is absent, the approximate
    % search gives that of the greatest smaller value.
:- pred binary_search(array(T)::array_ui,
    T::in, int::out) is semidet.
:- pred binary_search(comparison_func(T)::in, array(T)::array_ui,
    T::in, int::out) is semidet.
:- pred approx_binary_search(array(T)::array_ui,
    T::in, int::out) is semidet.
:- pred approx_binary_search(comparison_func(T)::in, array(T)::array_ui,
    T::in, int::out) is semidet.

    % The standard ordering of arrays: by size, then by elements.
:- func array_compare(array(T), array(T)) = comparison_result.
:- mode array_compare(in, in) = uo is det.

    % Sort in place, stably. sort_fix_2014 does nothing.
:- func sort(array(T)) = array(T).
:- mode sort(array_di) = array_uo is det.
:- pred array.sort_fix_2014 is det.

    % As for lists. Corresponding arrays of different sizes throw.
:- pred map(pred(T1, T2), array(T1), array(T2)).
:- mode map(pred(in, out) is det, in, array_uo) is det.
:- func map(func(T1) = T2, array(T1)) = array(T2).
:- mode map(func(in) = out is det, in) = array_uo is det.
:- pred map_foldl(pred(T1, T2, T3, T3), array(T1), array(T2), T3, T3).
:- mode map_foldl(in(pred(in, out, in, out) is det),
    in, array_uo, in, out) is det.
:- mode map_foldl(in(pred(in, out, mdi, muo) is det),
    in, array_uo, mdi, muo) is det.
:- mode map_foldl(in(pred(in, out, di, uo) is det),
    in, array_uo, di, uo) is det.
:- mode map_foldl(in(pred(in, out, in, out) is semidet),
    in, array_uo, in, out) is semidet.
:- pred map_corresponding_foldl(pred(T1, T2, T3, T4, T4),
    array(T1), array(T2), array(T3), T4, T4).
:- mode map_corresponding_foldl(
    in(pred(in, in, out, in, out) is det),
    in, in, array_uo, in, out) is det.
:- mode map_corresponding_foldl(
    in(pred(in, in, out, mdi, muo) is det),
    in, in, array_uo, mdi, muo) is det.
:- mode map_corresponding_foldl(
    in(pred(in, in, out, di, uo) is det),
    in, in, array_uo, di, uo) is det.
:- mode map_corresponding_foldl(
    in(pred(in, in, out, in, out) is semidet),
    in, in, array_uo, in, out) is semidet.
:- mode map_corresponding_foldl(
    in(pred(in, in, out, mdi, muo) is semidet),
    in, in, array_uo, mdi, muo) is semidet.
:- mode map_corresponding_foldl(
    in(pred(in, in, out, di, uo) is semidet),
    in, in, array_uo, di, uo) is semidet.
:- func foldl(func(T1, T2) = T2, array(T1), T2) = T2.
:- mode foldl(func(in, in) = out is det, in, in) = out is det.
:- mode foldl(func(in, di) = uo is det, in, di) = uo is det.
:- pred foldl(pred(T1, T2, T2), array(T1), T2, T2).
:- mode foldl(pred(in, in, out) is det, in, in, out) is det.
:- mode foldl(pred(in, mdi, muo) is det, in, mdi, muo) is det.
:- mode foldl(pred(in, di, uo) is det, in, di, uo) is det.
:- mode foldl(pred(in, in, out) is semidet, in, in, out) is semidet.
:- mode foldl(pred(in, mdi, muo) is semidet, in, mdi, muo) is semidet.
:- mode foldl(pred(in, di, uo) is semidet, in, di, uo) is semidet.
:- pred foldl2(pred(T1, T2, T2, T3, T3), array(T1), T2, T2, T3, T3).
:- mode foldl2(pred(in, in, out, in, out) is det, in, in, out, in, out)
    is det.
:- mode foldl2(pred(in, in, out, mdi, muo) is det, in, in, out, mdi, muo)
    is det.
:- mode foldl2(pred(in, in, out, di, uo) is det, in, in, out, di, uo)
    is det.
:- mode foldl2(pred(in, in, out, in, out) is semidet, in,
    in, out, in, out) is semidet.
:- mode foldl2(pred(in, in, out, mdi, muo) is semidet, in,
    in, out, mdi, muo) is semidet.
:- mode foldl2(pred(in, in, out, di, uo) is semidet, in,
    in, out, di, uo) is semidet.
:- pred foldl3(pred(T1, T2, T2, T3, T3, T4, T4), array(T1),
    T2, T2, T3, T3, T4, T4).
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
:- pred foldl4(pred(T1, T2, T2, T3, T3, T4, T4, T5, T5), array(T1),
    T2, T2, T3, T3, T4, T4, T5, T5).
:- mode foldl4(pred(in, in, out, in, out, in, out, in, out) is det,
    in, in, out, in, out, in, out, in, out) is det.
:- mode foldl4(pred(in, in, out, in, out, in, out, mdi, muo) is det,
    in, in, out, in, out, in, out, mdi, muo) is det.
:- mode foldl4(pred(in, in, out, in, out, in, out, di, uo) is det,
    in, in, out, in, out, in, out, di, uo) is det.
:- mode foldl4(pred(in, in, out, in, out, in, out, in, out) is semidet,
    in, in, out, in, out, in, out, in, out) is semidet.
:- mode foldl4(pred(in, in, out, in, out, in, out, mdi, muo) is semidet,
    in, in, out, in, out, in, out, mdi, muo) is semidet.
:- mode foldl4(pred(in, in, out, in, out, in, out, di, uo) is semidet,
    in, in, out, in, out, in, out, di, uo) is semidet.
:- pred foldl5(pred(T1, T2, T2, T3, T3, T4, T4, T5, T5, T6, T6),
    array(T1), T2, T2, T3, T3, T4, T4, T5, T5, T6, T6).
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
:- func foldr(func(T1, T2) = T2, array(T1), T2) = T2.
:- mode foldr(func(in, in) = out is det, in, in) = out is det.
:- mode foldr(func(in, di) = uo is det, in, di) = uo is det.
:- pred foldr(pred(T1, T2, T2), array(T1), T2, T2).
:- mode foldr(pred(in, in, out) is det, in, in, out) is det.
:- mode foldr(pred(in, mdi, muo) is det, in, mdi, muo) is det.
:- mode foldr(pred(in, di, uo) is det, in, di, uo) is det.
:- mode foldr(pred(in, in, out) is semidet, in, in, out) is semidet.
:- mode foldr(pred(in, mdi, muo) is semidet, in, mdi, muo) is semidet.
:- mode foldr(pred(in, di, uo) is semidet, in, di, uo) is semidet.
:- pred foldr2(pred(T1, T2, T2, T3, T3), array(T1), T2, T2, T3, T3).
:- mode foldr2(pred(in, in, out, in, out) is det, in, in, out, in, out)
    is det.
:- mode foldr2(pred(in, in, out, mdi, muo) is det, in, in, out, mdi, muo)
    is det.
:- mode foldr2(pred(in, in, out, di, uo) is det, in, in, out, di, uo)
    is det.
:- mode foldr2(pred(in, in, out, in, out) is semidet, in,
    in, out, in, out) is semidet.
:- mode foldr2(pred(in, in, out, mdi, muo) is semidet, in,
    in, out, mdi, muo) is semidet.
:- mode foldr2(pred(in, in, out, di, uo) is semidet, in,
    in, out, di, uo) is semidet.
:- pred foldr3(pred(T1, T2, T2, T3, T3, T4, T4), array(T1),
    T2, T2, T3, T3, T4, T4).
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
:- pred foldr4(pred(T1, T2, T2, T3, T3, T4, T4, T5, T5), array(T1),
    T2, T2, T3, T3, T4, T4, T5, T5).
:- mode foldr4(pred(in, in, out, in, out, in, out, in, out) is det,
    in, in, out, in, out, in, out, in, out) is det.
:- mode foldr4(pred(in, in, out, in, out, in, out, mdi, muo) is det,
    in, in, out, in, out, in, out, mdi, muo) is det.
:- mode foldr4(pred(in, in, out, in, out, in, out, di, uo) is det,
    in, in, out, in, out, in, out, di, uo) is det.
:- mode foldr4(pred(in, in, out, in, out, in, out, in, out) is semidet,
    in, in, out, in, out, in, out, in, out) is semidet.
:- mode foldr4(pred(in, in, out, in, out, in, out, mdi, muo) is semidet,
    in, in, out, in, out, in, out, mdi, muo) is semidet.
:- mode foldr4(pred(in, in, out, in, out, in, out, di, uo) is semidet,
    in, in, out, in, out, in, out, di, uo) is semidet.
:- pred foldr5(pred(T1, T2, T2, T3, T3, T4, T4, T5, T5, T6, T6),
    array(T1), T2, T2, T3, T3, T4, T4, T5, T5, T6, T6).
:- mode foldr5(
    pred(in, in, out, in, out, in, out, in, out, in, out) is det,
    in, in, out, in, out, in, out, in, out, in, out) is det.
:- mode foldr5(
    pred(in, in, out, in, out, in, out, in, out, mdi, muo) is det,
    in, in, out, in, out, in, out, in, out, mdi, muo) is det.
:- mode foldr5(
    pred(in, in, out, in, out, in, out, in, out, di, uo) is det,
    in, in, out, in, out, in, out, in, out, di, uo) is det.
:- mode foldr5(
    pred(in, in, out, in, out, in, out, in, out, in, out) is semidet,
    in, in, out, in, out, in, out, in, out, in, out) is semidet.
:- mode foldr5(
    pred(in, in, out, in, out, in, out, in, out, mdi, muo) is semidet,
    in, in, out, in, out, in, out, in, out, mdi, muo) is semidet.
:- mode foldr5(
    pred(in, in, out, in, out, in, out, in, out, di, uo) is semidet,
    in, in, out, in, out, in, out, in, out, di, uo) is semidet.
:- pred foldl_corresponding(pred(T1, T2, T3, T3), array(T1), array(T2),
    T3, T3).
:- mode foldl_corresponding(in(pred(in, in, in, out) is det), in, in,
    in, out) is det.
:- mode foldl_corresponding(in(pred(in, in, mdi, muo) is det), in, in,
    mdi, muo) is det.
:- mode foldl_corresponding(in(pred(in, in, di, uo) is det), in, in,
    di, uo) is det.
:- mode foldl_corresponding(in(pred(in, in, in, out) is semidet), in, in,
    in, out) is semidet.
:- mode foldl_corresponding(in(pred(in, in, mdi, muo) is semidet), in, in,
    mdi, muo) is semidet.
:- mode foldl_corresponding(in(pred(in, in, di, uo) is semidet), in, in,
    di, uo) is semidet.
:- pred foldl2_corresponding(pred(T1, T2, T3, T3, T4, T4),
    array(T1), array(T2), T3, T3, T4, T4).
:- mode foldl2_corresponding(in(pred(in, in, in, out, in, out) is det),
    in, in, in, out, in, out) is det.
:- mode foldl2_corresponding(in(pred(in, in, in, out, mdi, muo) is det),
    in, in, in, out, mdi, muo) is det.
:- mode foldl2_corresponding(in(pred(in, in, in, out, di, uo) is det),
    in, in, in, out, di, uo) is det.
:- mode foldl2_corresponding(in(pred(in, in, in, out, in, out) is semidet),
    in, in, in, out, in, out) is semidet.
:- mode foldl2_corresponding(in(pred(in, in, in, out, mdi, muo) is semidet),
    in, in, in, out, mdi, muo) is semidet.
:- mode foldl2_corresponding(in(pred(in, in, in, out,  di, uo) is semidet),
    in, in, in, out, di, uo) is semidet.
:- pred all_true(pred(T), array(T)).
:- mode all_true(in(pred(in) is semidet), in) is semidet.
:- pred all_false(pred(T), array(T)).
:- mode all_false(in(pred(in) is semidet), in) is semidet.

    % Shuffle in place.
:- pred random_permutation(array(T)::array_di, array(T)::array_uo,
    random.supply::mdi, random.supply::muo) is det.

    % The form that the pretty printer shows.
:- func array_to_doc(array(T)) = pretty_printer.doc.
:- mode array_to_doc(array_ui) = out is det.

:- pragma later_additions.

    % Make arrays, with unsigned sizes and indices.
:- func uinit(uint::in, T::in) = (array(T)::array_uo) is det.
:- pred uinit(uint::in, T::in, array(T)::array_uo) is det.
:- func ugenerate(uint::in, (func(uint) = T)::in) = (array(T)::array_uo) is det.
:- pred ugenerate_foldl(uint, pred(uint, T, A, A), array(T), A, A).
:- mode ugenerate_foldl(in, in(pred(in, out, in, out) is det), array_uo, in, out) is det.
:- mode ugenerate_foldl(in, in(pred(in, out, mdi, muo) is det), array_uo, mdi, muo) is det.
:- mode ugenerate_foldl(in, in(pred(in, out, di, uo) is det), array_uo, di, uo) is det.
:- mode ugenerate_foldl(in, in(pred(in, out, in, out) is semidet), array_uo, in, out) is semidet.
:- mode ugenerate_foldl(in, in(pred(in, out, mdi, muo) is semidet), array_uo, mdi, muo) is semidet.
:- mode ugenerate_foldl(in, in(pred(in, out, di, uo) is semidet), array_uo, di, uo) is semidet.
:- pred ugenerate_foldl2(uint, pred(uint, T, A, A, B, B), array(T), A, A, B, B).
:- mode ugenerate_foldl2(in, in(pred(in, out, in, out, in, out) is det), array_uo, in, out, in, out)
    is det.
:- mode ugenerate_foldl2(in, in(pred(in, out, mdi, muo, mdi, muo) is det), array_uo, mdi, muo, mdi,
    muo) is det.
:- mode ugenerate_foldl2(in, in(pred(in, out, di, uo, di, uo) is det), array_uo, di, uo, di, uo)
    is det.
:- mode ugenerate_foldl2(in, in(pred(in, out, in, out, in, out) is semidet), array_uo, in, out, in,
    out) is semidet.
:- mode ugenerate_foldl2(in, in(pred(in, out, mdi, muo, mdi, muo) is semidet), array_uo, mdi, muo,
    mdi, muo) is semidet.
:- mode ugenerate_foldl2(in, in(pred(in, out, di, uo, di, uo) is semidet), array_uo, di, uo, di, uo)
    is semidet.

    % The bounds, unsigned. umax and ubounds throw for an empty array, which has
    % no such upper bound.
:- func umin(array(_T)) = uint.
:- pred umin(array(_T)::in, uint::out) is det.
:- func umax(array(_T)) = uint.
:- pred umax(array(_T)::in, uint::out) is det.
:- pred ubounds(array(_T)::in, uint::out, uint::out) is det.
:- func usize(array(_T)) = uint.
:- pred usize(array(_T)::in, uint::out) is det.
:- pred in_ubounds(array(_T)::in, uint::in) is semidet.

    % Read, set and swap elements at unsigned indices.
:- func ulookup(array(T), uint) = T.
:- pred ulookup(array(T)::in, uint::in, T::out) is det.
:- pred semidet_ulookup(array(T)::in, uint::in, T::out) is semidet.
:- pred unsafe_ulookup(array(T)::in, uint::in, T::out) is det.
:- func uelem(uint, array(T)) = T.
:- func unsafe_uelem(uint, array(T)) = T.
:- func uset(array(T)::array_di, uint::in, T::in) = (array(T)::array_uo) is det.
:- pred uset(uint::in, T::in, array(T)::array_di, array(T)::array_uo) is det.
:- pred semidet_uset(uint::in, T::in, array(T)::array_di, array(T)::array_uo) is semidet.
:- pred unsafe_uset(uint::in, T::in, array(T)::array_di, array(T)::array_uo) is det.
:- pred uswap(uint::in, uint::in, array(T)::array_di, array(T)::array_uo) is det.
:- pred unsafe_uswap(uint::in, uint::in, array(T)::array_di, array(T)::array_uo) is det.
:- pred fill_urange(T::in, uint::in, uint::in, array(T)::array_di, array(T)::array_uo) is det.

    % Change the size to an unsigned one.
:- func uresize(array(T)::array_di, uint::in, T::in) = (array(T)::array_uo) is det.
:- pred uresize(uint::in, T::in, array(T)::array_di, array(T)::array_uo) is det.
:- func ushrink(array(T)::array_di, uint::in) = (array(T)::array_uo) is det.
:- pred ushrink(uint::in, array(T)::array_di, array(T)::array_uo) is det.

    % The functions of these names, as predicates.
:- pred semidet_least_index(array(T)::in, int::out) is semidet.
:- pred semidet_greatest_index(array(T)::in, int::out) is semidet.
:- pred from_reverse_list(list(T)::in, array(T)::array_uo) is det.

    % Whether a value is an array, of any type of element.
:- some [E] pred dynamic_cast_to_array(T::in, array(E)::out) is semidet.

:- implementation.

:- import_module exception.
:- import_module int.
:- import_module require.
:- import_module string.
:- use_module private_bits.
:- use_module private_docs.
:- use_module type_desc.
:- use_module uint.

:- pragma foreign_type("Java", array(T), "java.lang.Object")
    where equality is same_elements, comparison is compare_arrays.

:- pred same_elements(array(T)::in, array(T)::in) is semidet.

same_elements(A, B) :-
    same_size(A, B),
    Agree = ( pred(At::in) is semidet :- A ^ unsafe_elem(At) = B ^ unsafe_elem(At) ),
    all_true_in_range(Agree, 0, max(A)).

:- pred same_size(array(A)::in, array(B)::in) is semidet.

same_size(A, B) :- size(A, size(B)).

:- pred compare_arrays(comparison_result::uo, array(T)::in, array(T)::in) is det.

compare_arrays(array_compare(A, B), A, B).

array_compare(A, B) = Order :-
    ( if same_size(A, B) then
        compare_from(0, A, B, Order)
    else
        compare(Order, size(A) : int, size(B))
    ).

:- pred compare_from(int::in, array(T)::in, array(T)::in, comparison_result::uo) is det.

compare_from(At, A, B, Order) :-
    ( if At = size(A) then
        Order = (=)
    else
        compare(First, A ^ unsafe_elem(At), B ^ unsafe_elem(At)),
        ( if First = (=) then
            compare_from(At + 1, A, B, Order)
        else
            unsafe_promise_unique(First, Order)
        )
    ).

%-----------------------------------------------------------------------------%
% Storage

    % An array whose elements are yet to be set.
:- func blank(int::in) = (array(T)::array_uo) is det.
:- pragma foreign_proc("Java",
    blank(Size::in) = (Array::array_uo),
    [promise_pure, will_not_call_mercury, thread_safe, int_as_long],
    "Array = dev.cinnabar.library.internal.jdk.Elements.allocate(TypeInfo_for_T, Size);").

:- pragma foreign_proc("Java",
    size(Array::in) = (Size::out),
    [promise_pure, will_not_call_mercury, thread_safe, int_as_long],
    "Size = dev.cinnabar.library.internal.jdk.Elements.length(Array);").

    % Numbers are read and written in their own types, so that a caller that the optimiser has
    % specialised boxes nothing.
unsafe_lookup(Array, At, X) :-
    ( if holds_ints(Array) then
        private_builtin.unsafe_cast(int_at(Array, At), X)
    else if holds_floats(Array) then
        private_builtin.unsafe_cast(float_at(Array, At), X)
    else
        boxed_at(Array, At, X)
    ).

unsafe_set(At, X, !Array) :-
    ( if holds_ints(!.Array) then
        private_builtin.unsafe_cast(X, N),
        set_int(At, N, !Array)
    else if holds_floats(!.Array) then
        private_builtin.unsafe_cast(X, F),
        set_float(At, F, !Array)
    else
        set_boxed(At, X, !Array)
    ).

:- pred holds_ints(array(T)::in) is semidet.
:- pragma foreign_proc("Java",
    holds_ints(Array::in),
    [promise_pure, will_not_call_mercury, thread_safe],
    "SUCCESS_INDICATOR = Array instanceof long[];").

:- pred holds_floats(array(T)::in) is semidet.
:- pragma foreign_proc("Java",
    holds_floats(Array::in),
    [promise_pure, will_not_call_mercury, thread_safe],
    "SUCCESS_INDICATOR = Array instanceof double[];").

:- func int_count(array(T)) = int.
:- pragma foreign_proc("Java",
    int_count(Array::in) = (Size::out),
    [promise_pure, will_not_call_mercury, thread_safe, int_as_long],
    "Size = ((long[]) Array).length;").

:- func float_count(array(T)) = int.
:- pragma foreign_proc("Java",
    float_count(Array::in) = (Size::out),
    [promise_pure, will_not_call_mercury, thread_safe, int_as_long],
    "Size = ((double[]) Array).length;").

:- func box_count(array(T)) = int.
:- pragma foreign_proc("Java",
    box_count(Array::in) = (Size::out),
    [promise_pure, will_not_call_mercury, thread_safe, int_as_long],
    "Size = ((java.lang.Object[]) Array).length;").

:- func int_at(array(T), int) = int.
:- pragma foreign_proc("Java",
    int_at(Array::in, At::in) = (N::out),
    [promise_pure, will_not_call_mercury, thread_safe, int_as_long],
    "N = ((long[]) Array)[(int) At];").

:- func float_at(array(T), int) = float.
:- pragma foreign_proc("Java",
    float_at(Array::in, At::in) = (F::out),
    [promise_pure, will_not_call_mercury, thread_safe, int_as_long],
    "F = ((double[]) Array)[(int) At];").

:- pred set_int(int::in, int::in, array(T)::array_di, array(T)::array_uo) is det.
:- pragma foreign_proc("Java",
    set_int(At::in, N::in, Array0::array_di, Array::array_uo),
    [promise_pure, will_not_call_mercury, thread_safe, int_as_long],
    "((long[]) Array0)[(int) At] = N; Array = Array0;").

:- pred set_float(int::in, float::in, array(T)::array_di, array(T)::array_uo) is det.
:- pragma foreign_proc("Java",
    set_float(At::in, F::in, Array0::array_di, Array::array_uo),
    [promise_pure, will_not_call_mercury, thread_safe, int_as_long],
    "((double[]) Array0)[(int) At] = F; Array = Array0;").

:- pred boxed_at(array(T)::in, int::in, T::out) is det.
:- pragma foreign_proc("Java",
    boxed_at(Array::in, At::in, X::out),
    [promise_pure, will_not_call_mercury, thread_safe, int_as_long],
    "X = dev.cinnabar.library.internal.jdk.Elements.get(Array, At);").

:- pred set_boxed(int::in, T::in, array(T)::array_di, array(T)::array_uo) is det.
:- pragma foreign_proc("Java",
    set_boxed(At::in, X::in, Array0::array_di, Array::array_uo),
    [promise_pure, will_not_call_mercury, thread_safe, int_as_long],
"
    dev.cinnabar.library.internal.jdk.Elements.set(Array0, At, X);
    Array = Array0;
").

:- pred fill_between(T::in, int::in, int::in, array(T)::array_di, array(T)::array_uo) is det.
:- pragma foreign_proc("Java",
    fill_between(X::in, Start::in, End::in, Array0::array_di, Array::array_uo),
    [promise_pure, will_not_call_mercury, thread_safe, int_as_long],
"
    dev.cinnabar.library.internal.jdk.Elements.fill(Array0, Start, End, X);
    Array = Array0;
").

    % Copy the first Count elements of an array to an index of another.
:- pred paste(array(T)::in, int::in, int::in, array(T)::array_di, array(T)::array_uo) is det.
:- pragma foreign_proc("Java",
    paste(Source::in, Count::in, At::in, Array0::array_di, Array::array_uo),
    [promise_pure, will_not_call_mercury, thread_safe, int_as_long],
"
    System.arraycopy(Source, 0, Array0, (int) At, (int) Count);
    Array = Array0;
").

:- pragma foreign_proc("Java",
    sort(Array0::array_di) = (Array::array_uo),
    [promise_pure, will_not_call_mercury, thread_safe, int_as_long],
"
    dev.cinnabar.library.internal.jdk.Elements.sort(TypeInfo_for_T, Array0);
    Array = Array0;
").

sort_fix_2014.

dynamic_cast_to_array(X, Array) :-
    type_desc.type_ctor_and_args(type_desc.type_of(X), _, [ElementType]),
    type_desc.has_type(Element, ElementType),
    holds(Array, Element),
    dynamic_cast(X, Array).

:- pred holds(array(T)::unused, T::unused) is det.

holds(_, _).

%-----------------------------------------------------------------------------%
% Making arrays

:- func checked_size(string, int) = int.

checked_size(Caller, Size) = ( if Size < 0 then unexpected(Caller, "negative size") else Size ).

make_empty_array = blank(0).
make_empty_array(blank(0)).

init(Size, X, Array) :- fill(X, blank(checked_size($pred, Size)), Array).
init(Size, X) = Result :- array.init(Size, X, Result).

generate(Size, F) = Array :-
    Set = ( pred(At::in, Old::in, New::out) is det :- unsafe_set(At, F(At), Old, New) ),
    fold_up(Set, 0, Size - 1, blank(checked_size($pred, Size)), Array).

generate_foldl(Size, P, Array, !A) :-
    generate_from(0, P, blank(checked_size($pred, Size)), Array, !A).

:- pred generate_from(int, pred(int, T, A, A), array(T), array(T), A, A).
:- mode generate_from(in, in(pred(in, out, in, out) is det), in, out, in, out) is det.
:- mode generate_from(in, in(pred(in, out, mdi, muo) is det), in, out, mdi, muo) is det.
:- mode generate_from(in, in(pred(in, out, di, uo) is det), in, out, di, uo) is det.
:- mode generate_from(in, in(pred(in, out, in, out) is semidet), in, out, in, out) is semidet.
:- mode generate_from(in, in(pred(in, out, mdi, muo) is semidet), in, out, mdi, muo) is semidet.
:- mode generate_from(in, in(pred(in, out, di, uo) is semidet), in, out, di, uo) is semidet.

generate_from(At, P, !Array, !A) :-
    ( if At < size(!.Array) then
        P(At, X, !A),
        unsafe_set(At, X, !Array),
        generate_from(At + 1, P, !Array, !A)
    else
        true
    ).

generate_foldl2(Size, P, Array, !A1, !A2) :-
    generate2_from(0, P, blank(checked_size($pred, Size)), Array, !A1, !A2).

:- pred generate2_from(int, pred(int, T, A1, A1, A2, A2), array(T), array(T), A1, A1, A2, A2).
:- mode generate2_from(in, in(pred(in, out, in, out, in, out) is det), in, out, in, out, in, out)
    is det.
:- mode generate2_from(in, in(pred(in, out, mdi, muo, mdi, muo) is det), in, out, mdi, muo, mdi,
    muo) is det.
:- mode generate2_from(in, in(pred(in, out, di, uo, di, uo) is det), in, out, di, uo, di, uo)
    is det.
:- mode generate2_from(in, in(pred(in, out, in, out, in, out) is semidet), in, out, in, out, in,
    out) is semidet.
:- mode generate2_from(in, in(pred(in, out, mdi, muo, mdi, muo) is semidet), in, out, mdi, muo, mdi,
    muo) is semidet.
:- mode generate2_from(in, in(pred(in, out, di, uo, di, uo) is semidet), in, out, di, uo, di, uo)
    is semidet.

generate2_from(At, P, !Array, !A1, !A2) :-
    ( if At < size(!.Array) then
        P(At, X, !A1, !A2),
        unsafe_set(At, X, !Array),
        generate2_from(At + 1, P, !Array, !A1, !A2)
    else
        true
    ).

array(List) = array.from_list(List).
from_list(List) = store_list(List, 0, blank(list.length(List))).
from_list(List, array.from_list(List)).
from_reverse_list(List) = array.from_list(reverse(List)).
from_reverse_list(List, from_reverse_list(List)).

:- func store_list(list(T), int, array(T)) = array(T).

store_list([], _, Array) = Array.
store_list([X | Xs], At, Array) = store_list(Xs, At + 1, Array ^ unsafe_elem(At) := X).

to_list(Array) = items(Array, 0, max(Array)).
to_list(Array, array.to_list(Array)).
fetch_items(Array, Low, High, fetch_items(Array, Low, High)).
copy(Array, array.copy(Array)).

fetch_items(Array, Low, High) =
    ( if High < Low then
        []
    else
        items(Array, checked("second argument of fetch_items", Array, Low),
            checked("third argument of fetch_items", Array, High))
    ).

    % Numbers are read in their own types, so that the list holds them unboxed.
:- func items(array(T), int, int) = list(T).

items(Array, Low, High) = Items :-
    ( if holds_ints(Array) then
        private_builtin.unsafe_cast(gather(int_at(Array), Low, High, []), Items)
    else if holds_floats(Array) then
        private_builtin.unsafe_cast(gather(float_at(Array), Low, High, []), Items)
    else
        Items = gather((func(At) = X :- boxed_at(Array, At, X)), Low, High, [])
    ).

:- func gather(func(int) = T, int, int, list(T)) = list(T).

gather(Item, Low, High, Later) =
    ( if High < Low then Later else gather(Item, Low, High - 1, [Item(High) | Later]) ).

copy(Array) = Copy :- paste(Array, size(Array), 0, blank(size(Array)), Copy).

resize(Size, X, !Array) :-
    ( if Size = size(!.Array) then
        true
    else
        expect(Size >= 0, $pred, "cannot resize to a negative size"),
        Kept = int.min(Size, size(!.Array)),
        paste(!.Array, Kept, 0, blank(Size), !:Array),
        fill_between(X, Kept, Size, !Array)
    ).

shrink(Size, Old, Array) :-
    ( if Size > size(Old) then
        unexpected($pred, "cannot shrink to a larger size")
    else if Size < 0 then
        unexpected($pred, "cannot shrink to a negative size")
    else if Size = size(Old) then
        Array = Old
    else
        paste(Old, Size, 0, blank(Size), Array)
    ).

resize(Array, Size, X) = Result :- resize(Size, X, Array, Result).
shrink(Array, Size) = Result :- shrink(Size, Array, Result).

append(A, B) = Array :-
    paste(A, size(A), 0, blank(size(A) + size(B)), Front),
    paste(B, size(B), size(A), Front, Array).

%-----------------------------------------------------------------------------%
% Bounds and elements

min(_) = 0.
max(Array) = size(Array) - 1.
min(Array, array.min(Array)).
max(Array, array.max(Array)).
size(Array, size(Array)).
bounds(Array, 0, max(Array)).
in_bounds(Array, At) :- At >= 0, At < size(Array).
is_empty(Array) :- size(Array) = 0.

semidet_least_index(Array) = array.min(Array) :- size(Array) > 0.
det_least_index(Array) =
    ( if size(Array) > 0 then array.min(Array) else unexpected($pred, "empty array") ).
semidet_greatest_index(Array) = array.max(Array) :- size(Array) > 0.
det_greatest_index(Array) =
    ( if size(Array) > 0 then array.max(Array) else unexpected($pred, "empty array") ).

semidet_least_index(Array, semidet_least_index(Array)).
semidet_greatest_index(Array, semidet_greatest_index(Array)).

:- func checked(string, array(T), int) = int.

checked(Caller, Array, At) = below(Caller, size(Array), At).

:- func below(string, int, int) = int.

below(Caller, Size, At) =
    ( if private_bits.is_index(At, Size) then At else out_of_bounds(Caller, At, Size - 1) ).

:- func out_of_bounds(string, int, int) = int is erroneous.

out_of_bounds(Caller, At, Max) =
    throw(index_out_of_bounds(format("%s: index %d not in range [0, %d]",
        [s(Caller), i(At), i(Max)]))).

    % The kind of storage is tested first, so that the JIT sees just one kind in each caller's copy.
lookup(Array, At, X) :-
    Caller = "array.lookup",
    ( if holds_ints(Array) then
        private_builtin.unsafe_cast(int_at(Array, below(Caller, int_count(Array), At)), X)
    else if holds_floats(Array) then
        private_builtin.unsafe_cast(float_at(Array, below(Caller, float_count(Array), At)), X)
    else
        boxed_at(Array, below(Caller, box_count(Array), At), X)
    ).

semidet_lookup(Array, At, X) :- in_bounds(Array, At), unsafe_lookup(Array, At, X).
lookup(Array, At) = Result :- lookup(Array, At, Result).
elem(At, Array) = lookup(Array, At).
unsafe_elem(At, Array) = X :- unsafe_lookup(Array, At, X).

member(Array, X) :- nondet_int_in_range(0, max(Array), At), unsafe_lookup(Array, At, X).

set(At, X, !Array) :-
    Caller = "array.set",
    ( if holds_ints(!.Array) then
        private_builtin.unsafe_cast(X, N),
        set_int(below(Caller, int_count(!.Array), At), N, !Array)
    else if holds_floats(!.Array) then
        private_builtin.unsafe_cast(X, F),
        set_float(below(Caller, float_count(!.Array), At), F, !Array)
    else
        set_boxed(below(Caller, box_count(!.Array), At), X, !Array)
    ).

semidet_set(At, X, !Array) :- in_bounds(!.Array, At), unsafe_set(At, X, !Array).
slow_set(At, X, Old, Array) :-
    unsafe_set(checked("array.slow_set", Old, At), X, array.copy(Old), Array).
semidet_slow_set(At, X, !Array) :- in_bounds(!.Array, At), slow_set(At, X, !Array).
set(Array, At, X) = Result :- set(At, X, Array, Result).
slow_set(Array, At, X) = Result :- slow_set(At, X, Array, Result).
'elem :='(At, Array, X) = set(Array, At, X).
'unsafe_elem :='(At, Array, X) = Result :- unsafe_set(At, X, Array, Result).

swap(I, J, !Array) :-
    First = checked("first argument of array.swap", !.Array, I),
    unsafe_swap(First, checked("second argument of array.swap", !.Array, J), !Array).

unsafe_swap(I, J, !Array) :-
    unsafe_lookup(!.Array, I, X),
    unsafe_lookup(!.Array, J, Y),
    unsafe_set(I, Y, !Array),
    unsafe_set(J, X, !Array).

fill(X, !Array) :- fill_between(X, 0, size(!.Array), !Array).

fill_range(X, Low, High, !Array) :-
    ( if Low > High then
        unexpected($pred, "empty range")
    else
        Start = checked("array.fill_range", !.Array, Low),
        fill_between(X, Start, checked("array.fill_range", !.Array, High) + 1, !Array)
    ).

%-----------------------------------------------------------------------------%
% Searching

binary_search(Array, X, At) :- binary_search(ordering, Array, X, At).
approx_binary_search(Array, X, At) :- approx_binary_search(ordering, Array, X, At).

binary_search(Order, Array, X, At) :-
    approx_binary_search(Order, Array, X, At),
    Order(Array ^ unsafe_elem(At), X) = (=).

approx_binary_search(Order, Array, X, At) :-
    At = not_above(Order, Array, X, 0, max(Array)),
    At >= 0.

:- func not_above(comparison_func(T), array(T), T, int, int) = int.

not_above(Order, Array, X, Low, High) = At :-
    ( if Low > High then
        At = High
    else
        Middle = (Low + High) // 2,
        Side = Order(Array ^ unsafe_elem(Middle), X),
        ( Side = (<), At = not_above(Order, Array, X, Middle + 1, High)
        ; Side = (=), At = Middle
        ; Side = (>), At = not_above(Order, Array, X, Low, Middle - 1)
        )
    ).

all_true(Test, Array) :-
    all_true_in_range((pred(At::in) is semidet :- Test(Array ^ unsafe_elem(At))), 0, max(Array)).
all_false(Test, Array) :- array.all_true((pred(X::in) is semidet :- not Test(X)), Array).

%-----------------------------------------------------------------------------%
% Traversals

map(F, Array) = generate(size(Array), (func(At) = F(Array ^ unsafe_elem(At)))).
map(P, Array, array.map((func(X) = Y :- P(X, Y)), Array)).

foldl(F, Array, Acc) = walk_func(F, Array, 0, 1, Acc).
foldr(F, Array, Acc) = walk_func(F, Array, max(Array), -1, Acc).

:- func walk_func(func(T, A) = A, array(T), int, int, A) = A.
:- mode walk_func(func(in, in) = out is det, in, in, in, in) = out is det.
:- mode walk_func(func(in, di) = uo is det, in, in, in, di) = uo is det.

walk_func(F, Array, At, Step, Acc) =
    ( if semidet_lookup(Array, At, X) then
        walk_func(F, Array, At + Step, Step, F(X, Acc))
    else
        Acc
    ).

foldl(P, Array, !A) :- walk(P, Array, 0, 1, !A).
foldr(P, Array, !A) :- walk(P, Array, max(Array), -1, !A).

:- pred walk(pred(T, A, A), array(T), int, int, A, A).
:- mode walk(pred(in, in, out) is det, in, in, in, in, out) is det.
:- mode walk(pred(in, mdi, muo) is det, in, in, in, mdi, muo) is det.
:- mode walk(pred(in, di, uo) is det, in, in, in, di, uo) is det.
:- mode walk(pred(in, in, out) is semidet, in, in, in, in, out) is semidet.
:- mode walk(pred(in, mdi, muo) is semidet, in, in, in, mdi, muo) is semidet.
:- mode walk(pred(in, di, uo) is semidet, in, in, in, di, uo) is semidet.

walk(P, Array, At, Step, !A) :-
    ( if semidet_lookup(Array, At, X) then
        P(X, !A),
        walk(P, Array, At + Step, Step, !A)
    else
        true
    ).

foldl2(P, Array, !A1, !A2) :- walk2(P, Array, 0, 1, !A1, !A2).
foldr2(P, Array, !A1, !A2) :- walk2(P, Array, max(Array), -1, !A1, !A2).

:- pred walk2(pred(T, A, A, B, B), array(T), int, int, A, A, B, B).
:- mode walk2(pred(in, in, out, in, out) is det, in, in, in, in, out, in, out) is det.
:- mode walk2(pred(in, in, out, mdi, muo) is det, in, in, in, in, out, mdi, muo) is det.
:- mode walk2(pred(in, in, out, di, uo) is det, in, in, in, in, out, di, uo) is det.
:- mode walk2(pred(in, in, out, in, out) is semidet, in, in, in, in, out, in, out) is semidet.
:- mode walk2(pred(in, in, out, mdi, muo) is semidet, in, in, in, in, out, mdi, muo) is semidet.
:- mode walk2(pred(in, in, out, di, uo) is semidet, in, in, in, in, out, di, uo) is semidet.

walk2(P, Array, At, Step, !A1, !A2) :-
    ( if semidet_lookup(Array, At, X) then
        P(X, !A1, !A2),
        walk2(P, Array, At + Step, Step, !A1, !A2)
    else
        true
    ).

foldl3(P, Array, !A1, !A2, !A3) :- walk3(P, Array, 0, 1, !A1, !A2, !A3).
foldr3(P, Array, !A1, !A2, !A3) :- walk3(P, Array, max(Array), -1, !A1, !A2, !A3).

:- pred walk3(pred(T, A, A, B, B, C, C), array(T), int, int, A, A, B, B, C, C).
:- mode walk3(pred(in, in, out, in, out, in, out) is det, in, in, in, in, out, in, out, in, out)
    is det.
:- mode walk3(pred(in, in, out, in, out, mdi, muo) is det, in, in, in, in, out, in, out, mdi, muo)
    is det.
:- mode walk3(pred(in, in, out, in, out, di, uo) is det, in, in, in, in, out, in, out, di, uo)
    is det.
:- mode walk3(pred(in, in, out, in, out, in, out) is semidet, in, in, in, in, out, in, out, in, out)
    is semidet.
:- mode walk3(pred(in, in, out, in, out, mdi, muo) is semidet, in, in, in, in, out, in, out, mdi,
    muo) is semidet.
:- mode walk3(pred(in, in, out, in, out, di, uo) is semidet, in, in, in, in, out, in, out, di, uo)
    is semidet.

walk3(P, Array, At, Step, !A1, !A2, !A3) :-
    ( if semidet_lookup(Array, At, X) then
        P(X, !A1, !A2, !A3),
        walk3(P, Array, At + Step, Step, !A1, !A2, !A3)
    else
        true
    ).

foldl4(P, Array, !A1, !A2, !A3, !A4) :- walk4(P, Array, 0, 1, !A1, !A2, !A3, !A4).
foldr4(P, Array, !A1, !A2, !A3, !A4) :- walk4(P, Array, max(Array), -1, !A1, !A2, !A3, !A4).

:- pred walk4(pred(T, A, A, B, B, C, C, D, D), array(T), int, int, A, A, B, B, C, C, D, D).
:- mode walk4(pred(in, in, out, in, out, in, out, in, out) is det, in, in, in, in, out, in, out, in,
    out, in, out) is det.
:- mode walk4(pred(in, in, out, in, out, in, out, mdi, muo) is det, in, in, in, in, out, in, out,
    in, out, mdi, muo) is det.
:- mode walk4(pred(in, in, out, in, out, in, out, di, uo) is det, in, in, in, in, out, in, out, in,
    out, di, uo) is det.
:- mode walk4(pred(in, in, out, in, out, in, out, in, out) is semidet, in, in, in, in, out, in, out,
    in, out, in, out) is semidet.
:- mode walk4(pred(in, in, out, in, out, in, out, mdi, muo) is semidet, in, in, in, in, out, in,
    out, in, out, mdi, muo) is semidet.
:- mode walk4(pred(in, in, out, in, out, in, out, di, uo) is semidet, in, in, in, in, out, in, out,
    in, out, di, uo) is semidet.

walk4(P, Array, At, Step, !A1, !A2, !A3, !A4) :-
    ( if semidet_lookup(Array, At, X) then
        P(X, !A1, !A2, !A3, !A4),
        walk4(P, Array, At + Step, Step, !A1, !A2, !A3, !A4)
    else
        true
    ).

foldl5(P, Array, !A1, !A2, !A3, !A4, !A5) :- walk5(P, Array, 0, 1, !A1, !A2, !A3, !A4, !A5).
foldr5(P, Array, !A1, !A2, !A3, !A4, !A5) :-
    walk5(P, Array, max(Array), -1, !A1, !A2, !A3, !A4, !A5).

:- pred walk5(pred(T, A, A, B, B, C, C, D, D, E, E), array(T), int, int, A, A, B, B, C, C, D, D, E,
    E).
:- mode walk5(pred(in, in, out, in, out, in, out, in, out, in, out) is det, in, in, in, in, out, in,
    out, in, out, in, out, in, out) is det.
:- mode walk5(pred(in, in, out, in, out, in, out, in, out, mdi, muo) is det, in, in, in, in, out,
    in, out, in, out, in, out, mdi, muo) is det.
:- mode walk5(pred(in, in, out, in, out, in, out, in, out, di, uo) is det, in, in, in, in, out, in,
    out, in, out, in, out, di, uo) is det.
:- mode walk5(pred(in, in, out, in, out, in, out, in, out, in, out) is semidet, in, in, in, in, out,
    in, out, in, out, in, out, in, out) is semidet.
:- mode walk5(pred(in, in, out, in, out, in, out, in, out, mdi, muo) is semidet, in, in, in, in,
    out, in, out, in, out, in, out, mdi, muo) is semidet.
:- mode walk5(pred(in, in, out, in, out, in, out, in, out, di, uo) is semidet, in, in, in, in, out,
    in, out, in, out, in, out, di, uo) is semidet.

walk5(P, Array, At, Step, !A1, !A2, !A3, !A4, !A5) :-
    ( if semidet_lookup(Array, At, X) then
        P(X, !A1, !A2, !A3, !A4, !A5),
        walk5(P, Array, At + Step, Step, !A1, !A2, !A3, !A4, !A5)
    else
        true
    ).

map_foldl(P, Array, array(Ys), !A) :- list.map_foldl(P, array.to_list(Array), Ys, !A).

:- pred must_match(string::in, array(A)::in, array(B)::in) is det.

must_match(Caller, A, B) :-
    ( if same_size(A, B) then true else unexpected(Caller, "mismatched array sizes") ).

foldl_corresponding(P, Left, Right, !A) :-
    must_match($pred, Left, Right),
    pairwise(P, Left, Right, 0, !A).

:- pred pairwise(pred(S, T, A, A), array(S), array(T), int, A, A).
:- mode pairwise(pred(in, in, in, out) is det, in, in, in, in, out) is det.
:- mode pairwise(pred(in, in, mdi, muo) is det, in, in, in, mdi, muo) is det.
:- mode pairwise(pred(in, in, di, uo) is det, in, in, in, di, uo) is det.
:- mode pairwise(pred(in, in, in, out) is semidet, in, in, in, in, out) is semidet.
:- mode pairwise(pred(in, in, mdi, muo) is semidet, in, in, in, mdi, muo) is semidet.
:- mode pairwise(pred(in, in, di, uo) is semidet, in, in, in, di, uo) is semidet.

pairwise(P, Left, Right, At, !A) :-
    ( if semidet_lookup(Left, At, X) then
        P(X, Right ^ unsafe_elem(At), !A),
        pairwise(P, Left, Right, At + 1, !A)
    else
        true
    ).

foldl2_corresponding(P, Left, Right, !A1, !A2) :-
    must_match($pred, Left, Right),
    pairwise2(P, Left, Right, 0, !A1, !A2).

:- pred pairwise2(pred(S, T, A, A, B, B), array(S), array(T), int, A, A, B, B).
:- mode pairwise2(pred(in, in, in, out, in, out) is det, in, in, in, in, out, in, out) is det.
:- mode pairwise2(pred(in, in, in, out, mdi, muo) is det, in, in, in, in, out, mdi, muo) is det.
:- mode pairwise2(pred(in, in, in, out, di, uo) is det, in, in, in, in, out, di, uo) is det.
:- mode pairwise2(pred(in, in, in, out, in, out) is semidet, in, in, in, in, out, in, out)
    is semidet.
:- mode pairwise2(pred(in, in, in, out, mdi, muo) is semidet, in, in, in, in, out, mdi, muo)
    is semidet.
:- mode pairwise2(pred(in, in, in, out, di, uo) is semidet, in, in, in, in, out, di, uo) is semidet.

pairwise2(P, Left, Right, At, !A1, !A2) :-
    ( if semidet_lookup(Left, At, X) then
        P(X, Right ^ unsafe_elem(At), !A1, !A2),
        pairwise2(P, Left, Right, At + 1, !A1, !A2)
    else
        true
    ).

map_corresponding_foldl(P, Left, Right, array(Zs), !A) :-
    must_match($pred, Left, Right),
    list.map_corresponding_foldl(P, array.to_list(Left), array.to_list(Right), Zs, !A).

random_permutation(Array, array(Shuffled), !Supply) :-
    random.permutation(array.to_list(Array), Shuffled, !Supply).

array_to_doc(Array) = private_docs.wrapped_list_doc("array", array.to_list(Array)).

%-----------------------------------------------------------------------------%
% Unsigned indices

    % A number too large for an int becomes negative, and so is out of bounds.
:- func signed(uint) = int.

signed(N) = uint.cast_to_int(N).

uinit(Size, X) = array.init(signed(Size), X).
uinit(Size, X, uinit(Size, X)).
ugenerate(Size, F) = generate(signed(Size), (func(At) = F(uint.cast_from_int(At)))).

ugenerate_foldl(Size, P, array(Xs), !A) :- list.map_foldl(P, indices($pred, Size), Xs, !A).
ugenerate_foldl2(Size, P, Array, !A1, !A2) :-
    ugenerate2_from(0, P, blank(checked_size($pred, signed(Size))), Array, !A1, !A2).

:- func indices(string, uint) = list(uint).

indices(Caller, Size) = list.map(uint.cast_from_int, 0 .. checked_size(Caller, signed(Size)) - 1).

:- pred ugenerate2_from(int, pred(uint, T, A, A, B, B), array(T), array(T), A, A, B, B).
:- mode ugenerate2_from(in, pred(in, out, in, out, in, out) is det, in, out, in, out, in, out)
    is det.
:- mode ugenerate2_from(in, pred(in, out, mdi, muo, mdi, muo) is det, in, out, mdi, muo, mdi, muo)
    is det.
:- mode ugenerate2_from(in, pred(in, out, di, uo, di, uo) is det, in, out, di, uo, di, uo) is det.
:- mode ugenerate2_from(in, pred(in, out, in, out, in, out) is semidet, in, out, in, out, in, out)
    is semidet.
:- mode ugenerate2_from(in, pred(in, out, mdi, muo, mdi, muo) is semidet, in, out, mdi, muo, mdi,
    muo) is semidet.
:- mode ugenerate2_from(in, pred(in, out, di, uo, di, uo) is semidet, in, out, di, uo, di, uo)
    is semidet.

ugenerate2_from(At, P, !Array, !A1, !A2) :-
    ( if At < size(!.Array) then
        P(uint.cast_from_int(At), X, !A1, !A2),
        unsafe_set(At, X, !Array),
        ugenerate2_from(At + 1, P, !Array, !A1, !A2)
    else
        true
    ).

umin(_) = 0u.
umax(Array) = uint.cast_from_int(det_greatest_index(Array)).
usize(Array) = uint.cast_from_int(size(Array)).
umin(Array, umin(Array)).
umax(Array, umax(Array)).
usize(Array, usize(Array)).
ubounds(Array, umin(Array), umax(Array)).
in_ubounds(Array, At) :- in_bounds(Array, signed(At)).

ulookup(Array, At) = lookup(Array, signed(At)).
ulookup(Array, At, ulookup(Array, At)).
semidet_ulookup(Array, At, X) :- semidet_lookup(Array, signed(At), X).
unsafe_ulookup(Array, At, X) :- unsafe_lookup(Array, signed(At), X).
uelem(At, Array) = ulookup(Array, At).
unsafe_uelem(At, Array) = Array ^ unsafe_elem(signed(At)).

uset(Array, At, X) = set(Array, signed(At), X).
uset(At, X, !Array) :- set(signed(At), X, !Array).
semidet_uset(At, X, !Array) :- semidet_set(signed(At), X, !Array).
unsafe_uset(At, X, !Array) :- unsafe_set(signed(At), X, !Array).
uswap(I, J, !Array) :- swap(signed(I), signed(J), !Array).
unsafe_uswap(I, J, !Array) :- unsafe_swap(signed(I), signed(J), !Array).
fill_urange(X, Low, High, !Array) :- fill_range(X, signed(Low), signed(High), !Array).

uresize(Array, Size, X) = resize(Array, signed(Size), X).
uresize(Size, X, !Array) :- resize(signed(Size), X, !Array).
ushrink(Array, Size) = shrink(Array, signed(Size)).
ushrink(Size, !Array) :- shrink(signed(Size), !Array).
