% Arrays, bitmaps and their persistent versions.
:- module arrays.
:- interface.

:- import_module io.

:- pred main(io::di, io::uo) is det.

:- implementation.

:- import_module array.
:- import_module array2d.
:- import_module bit_buffer.
:- import_module bit_buffer.read.
:- import_module bit_buffer.write.
:- import_module bitmap.
:- import_module bool.
:- import_module bt_array.
:- import_module checks.
:- import_module int.
:- import_module lazy.
:- import_module list.
:- import_module version_array.
:- import_module version_array2d.
:- import_module version_bitmap.
:- import_module version_store.

main(!IO) :-
    verify("array", [
        array.to_list(array.resize(array([1, 2]), 3, 0)) == [1, 2, 0],
        array.sort(array(["b", "a"])) == array.append(array(["a"]), array(["b"])),
        array.map((func(N) = N * N), generate(3, (func(N) = N))) == array([0, 1, 4]),
        ordering(array([9]), array([1, 1])) == (<),
        holds(approx_binary_search(array([1.0, 3.0, 5.0]), 4.0, 1)),
        fails(((pred) is semidet :- binary_search(array([1, 3]), 2, _))),
        throws((func) = array.lookup(array([1]), 1) : int),
        throws((func) = array.init(-1, 0) : array(_))
    ], !IO),
    verify("other arrays", [
        array2d.lists(array2d([[1, 2], [3, 4]]) ^ elem(1, 0) := 9) == [[1, 2], [9, 4]],
        throws((func) = array2d([[1], []])),
        bt_array.to_list(bt_array.resize(bt_array.from_list(5, [1, 2, 3]), 4, 6, 0)) == [0, 1, 2],
        versions == [[1, 2], [3, 2], [4, 2], [1, 5]],
        version_array2d.lists(version_array2d.resize(version_array2d([[1, 2]]), 2, 1, 0)) == [[1],
            [0]],
        stored == {"old", "new"},
        force(delay((func) = 6 * 7)) == force(val(42))
    ], !IO),
    verify("bits", [
        bitmap.to_string(bitmap.init(12) ^ bits(2, 8) := 0xff) == "<12:3FC0>",
        to_byte_string(bitmap.complement(det_from_string("<10:F000>"))) == "00001111.11",
        copy_bits_in_bitmap(det_from_string("<16:F000>"), 0, 2, 8) == det_from_string("<16:FC00>"),
        bitmap.append_list([bitmap.init(3, yes), bitmap.init(2, no)]) == det_from_string("<5:E0>"),
        throws((func) = bitmap.init(7) ^ byte(0)),
        version_bitmap.resize(version_bitmap.init(60, no), 70, yes) ^ bit(64) == yes,
        version_bitmap.complement(version_bitmap.init(70, yes)) == version_bitmap.init(70, no),
        always((func(Seed) =
            (packed(Ns) == Ns) :-
            Ns = numbers(Seed, 40, 2048)))
    ], !IO).

:- func versions = list(list(int)).

versions = list.map(version_array.to_list, [First, Second, Third, Fork]) :-
    First = version_array.from_list([1, 2]),
    Second = First ^ elem(0) := 3,
    Third = Second ^ elem(0) := 4,
    Fork = First ^ elem(1) := 5.

:- func stored = {string, string}.

stored = {version_store.lookup(Old, Cell), version_store.lookup(New, Cell)} :-
    version_store.new_mutvar("old", Cell, version_store.init, Old),
    New = version_store.set(Old, Cell, "new").

    % Numbers after a trip through a bitmap, 11 bits each.
:- func packed(list(int)) = list(int).

packed(Ns) = Back :-
    list.foldl((pred(N::in, A::in, B::out) is det :- put_bits(N, 11, A, B)), Ns,
        new_bitmap_builder(1), Full),
    Get = ( pred(_::in, N::out, A::in, B::out) is det :- get_bits(53, 11, 0, N, _, _, A, B) ),
    list.map_foldl(Get, Ns, Back, new_bitmap_reader(finalize_to_bitmap(Full)), _).
