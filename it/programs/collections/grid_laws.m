% Rectangular arrays against lists of rows, and bitmaps against lists of bits.
:- module grid_laws.
:- interface.

:- import_module io.

:- pred main(io::di, io::uo) is det.

:- implementation.

:- import_module bool, int, laws, list.
:- use_module array, array2d, bitmap, uint, uint8, version_array2d, version_bitmap.

main(!IO) :-
    report("array2d", array2d_breaks, !IO),
    report("version_array2d", version_array2d_breaks, !IO),
    report("bitmap", bitmap_breaks, !IO),
    report("version_bitmap", version_bitmap_breaks, !IO).

:- pred array2d_breaks(int::in, int::out) is nondet.

array2d_breaks(Seed, Line) :-
    Height = Seed mod 4 + 1,
    Width = (Seed // 4) mod 4 + 1,
    Row = (Seed // 16) mod 6 - 1,
    Column = Seed mod 7 - 1,
    Cells = 1 .. Height * Width,
    Rows = chunk(Cells, Width),
    At = Row * Width + Column + 1,
    ( Line = $line, not ( array2d.init(Height, Width, 0) = like(array2d.array2d(Rows),
        duplicate(Height * Width, 0)) )
    ; Line = $line, not ( array2d.array2d(Rows) = like(array2d.array2d(Rows), Cells) )
    ; Line = $line, not ( array2d.from_lists(Rows) = like(array2d.array2d(Rows), Cells) )
    ; Line = $line, not ( array2d.from_array(Height, Width, array.from_list(Cells)) =
        like(array2d.array2d(Rows), Cells) )
    ; Line = $line, not ( array2d.lists(array2d.array2d(Rows)) = Rows )
    ; Line = $line, not ( array2d.is_empty(array2d.array2d(Rows)) <=> Cells = [] )
    ; Line = $line, not array2d.bounds(array2d.array2d(Rows), Height, Width)
    ; Line = $line, not ( array2d.in_bounds(array2d.array2d(Rows), Row, Column) <=> ( member(Row,
        0 .. Height - 1), member(Column, 0 .. Width - 1) ) )
    ; Line = $line, not ( ( member(Row, 0 .. Height - 1), member(Column, 0 .. Width - 1) )
        => array2d.lookup(array2d.array2d(Rows), Row, Column) = At )
    ; Line = $line, not ( ( member(Row, 0 .. Height - 1), member(Column, 0 .. Width - 1) )
        => array2d.lookup(array2d.array2d(Rows), Row, Column, At) )
    ; Line = $line, not ( ( member(Row, 0 .. Height - 1), member(Column, 0 .. Width - 1) )
        => array2d.unsafe_lookup(array2d.array2d(Rows), Row, Column) = At )
    ; Line = $line, not ( ( member(Row, 0 .. Height - 1), member(Column, 0 .. Width - 1) )
        => array2d.unsafe_lookup(array2d.array2d(Rows), Row, Column, At) )
    ; Line = $line, not ( ( member(Row, 0 .. Height - 1), member(Column, 0 .. Width - 1) )
        => array2d.elem(Row, Column, array2d.array2d(Rows)) = At )
    ; Line = $line, not ( ( member(Row, 0 .. Height - 1), member(Column, 0 .. Width - 1) )
        => array2d.unsafe_elem(Row, Column, array2d.array2d(Rows)) = At )
    ; Line = $line, not ( ( member(Row, 0 .. Height - 1), member(Column, 0 .. Width - 1) )
        => array2d.'unsafe_elem :='(Row, Column, array2d.array2d(Rows), 0) = of(replace_all(Cells,
        At, 0)) )
    ; Line = $line, not ( ( member(Row, 0 .. Height - 1), member(Column, 0 .. Width - 1) )
        => array2d.set(Row, Column, 0, array2d.array2d(Rows), of(replace_all(Cells, At, 0))) )
    ; Line = $line, not ( ( member(Row, 0 .. Height - 1), member(Column, 0 .. Width - 1) )
        => array2d.unsafe_set(Row, Column, 0, array2d.array2d(Rows), of(replace_all(Cells, At,
        0))) )
    ; Line = $line, not array2d.fill(0, array2d.array2d(Rows), of(duplicate(Height * Width, 0)))
    ; Line = $line, not ( ( member(Row, 0 .. Height - 1), member(Column, 0 .. Width - 1) )
        => array2d.'elem :='(Row, Column, array2d.array2d(Rows), 0) = of(replace_all(Cells, At,
        0)) )
    ).

:- pred version_array2d_breaks(int::in, int::out) is nondet.

version_array2d_breaks(Seed, Line) :-
    Height = Seed mod 4 + 1,
    Width = (Seed // 4) mod 4 + 1,
    Row = (Seed // 16) mod 6 - 1,
    Column = Seed mod 7 - 1,
    URow = uint.cast_from_int(Row),
    UColumn = uint.cast_from_int(Column),
    Cells = 1 .. Height * Width,
    Rows = chunk(Cells, Width),
    At = Row * Width + Column + 1,
    ( Line = $line, not ( version_array2d.version_array2d(Rows) =
        like(version_array2d.version_array2d(Rows), Cells) )
    ; Line = $line, not ( version_array2d.init(Height, Width, 0) =
        like(version_array2d.version_array2d(Rows), duplicate(Height * Width, 0)) )
    ; Line = $line, not ( version_array2d.lists(version_array2d.version_array2d(Rows)) = Rows )
    ; Line = $line, not version_array2d.bounds(version_array2d.version_array2d(Rows), Height, Width)
    ; Line = $line, not ( version_array2d.in_bounds(version_array2d.version_array2d(Rows), Row,
        Column) <=> ( member(Row, 0 .. Height - 1), member(Column, 0 .. Width - 1) ) )
    ; Line = $line, not ( ( member(Row, 0 .. Height - 1), member(Column, 0 .. Width - 1) )
        => version_array2d.elem(Row, Column, version_array2d.version_array2d(Rows)) = At )
    ; Line = $line, not ( ( member(Row, 0 .. Height - 1), member(Column, 0 .. Width - 1) )
        => version_array2d.set(Row, Column, 0, version_array2d.version_array2d(Rows),
        of(replace_all(Cells, At, 0))) )
    ; Line = $line, not ( version_array2d.copy(version_array2d.version_array2d(Rows)) = of(Cells) )
    ; Line = $line, not ( version_array2d.resize(version_array2d.version_array2d(Rows), Height + 1,
        1, 0) = of(condense(map((func(Old) = [first(Old)]), Rows)) ++ [0]) )
    ; Line = $line, not ( version_array2d.unsafe_rewind(version_array2d.version_array2d(Rows)) =
        of(Cells) )
    ; Line = $line, not ( ( member(Row, 0 .. Height - 1), member(Column, 0 .. Width - 1) )
        => version_array2d.lookup(version_array2d.version_array2d(Rows), Row, Column, At) )
    ; Line = $line, not ( version_array2d.uinit(uint.det_from_int(Height), uint.det_from_int(Width),
        0) = like(version_array2d.version_array2d(Rows), duplicate(Height * Width, 0)) )
    ; Line = $line, not version_array2d.ubounds(version_array2d.version_array2d(Rows),
        uint.det_from_int(Height), uint.det_from_int(Width))
    ; Line = $line, not ( version_array2d.in_ubounds(version_array2d.version_array2d(Rows), URow,
        UColumn) <=> ( member(Row, 0 .. Height - 1), member(Column, 0 .. Width - 1) ) )
    ; Line = $line, not ( ( member(Row, 0 .. Height - 1), member(Column, 0 .. Width - 1) )
        => version_array2d.ulookup(version_array2d.version_array2d(Rows), URow, UColumn, At) )
    ; Line = $line, not ( ( member(Row, 0 .. Height - 1), member(Column, 0 .. Width - 1) )
        => version_array2d.uelem(URow, UColumn, version_array2d.version_array2d(Rows)) = At )
    ; Line = $line, not ( ( member(Row, 0 .. Height - 1), member(Column, 0 .. Width - 1) )
        => version_array2d.uset(URow, UColumn, 0, version_array2d.version_array2d(Rows),
        of(replace_all(Cells, At, 0))) )
    ; Line = $line, not ( ( member(Row, 0 .. Height - 1), member(Column, 0 .. Width - 1) )
        => version_array2d.'uelem :='(URow, UColumn, version_array2d.version_array2d(Rows), 0) =
        of(replace_all(Cells, At, 0)) )
    ; Line = $line, not ( version_array2d.uresize(version_array2d.version_array2d(Rows),
        uint.det_from_int(Height + 1), 1u, 0) = of(condense(map((func(Old) = [first(Old)]),
        Rows)) ++ [0]) )
    ; Line = $line, not ( ( member(Row, 0 .. Height - 1), member(Column, 0 .. Width - 1) )
        => version_array2d.'elem :='(Row, Column, version_array2d.version_array2d(Rows), 0) =
        of(replace_all(Cells, At, 0)) )
    ; Line = $line, not ( throws((pred(R::out) is det :- R =
        version_array2d.resize(version_array2d.version_array2d(Rows), 0, -1, 0))) )
    ).

:- pred bitmap_breaks(int::in, int::out) is nondet.

bitmap_breaks(Seed, Line) :-
    Xs = map((func(N) = N mod 2), sample(Seed, 1)),
    Ys = reverse(Xs),
    Size = length(Xs),
    At = pick(Seed) mod (Size + 1),
    Bit = first(part(Xs, At, 1)),
    Byte = At // 8,
    Count = min(Size - At, 11),
    ( Line = $line, not ( bitmap.init(Size, yes) = like(bitmap_of(Xs), duplicate(Size, 1)) )
    ; Line = $line, not ( bitmap.init(Size) = like(bitmap_of(Xs), duplicate(Size, 0)) )
    ; Line = $line, not ( bitmap.copy(bitmap_of(Xs)) = of(Xs) )
    ; Line = $line, not ( bitmap.resize(bitmap_of(Xs), 2 * At, yes) = of(part(Xs ++ duplicate(Size,
        1), 0, 2 * At)) )
    ; Line = $line, not ( bitmap.shrink_without_copying(bitmap_of(Xs), At) = of(part(Xs, 0, At)) )
    ; Line = $line, not ( bitmap.append_list([bitmap_of(Xs), bitmap_of(Ys)]) = like(bitmap_of(Xs),
        Xs ++ Ys) )
    ; Line = $line, not ( bitmap.in_range(bitmap_of(Xs), At) <=> At < Size )
    ; Line = $line, not ( bitmap.byte_in_range(bitmap_of(Xs), At) <=> At < Size // 8 )
    ; Line = $line, not ( bitmap.num_bits(bitmap_of(Xs)) = Size )
    ; Line = $line, not ( bitmap.num_bytes(bitmap_of(Xs)) = Size // 8 <=> Size mod 8 = 0 )
    ; Line = $line, not ( Size mod 8 = 0 => bitmap.det_num_bytes(bitmap_of(Xs)) = Size // 8 )
    ; Line = $line, not ( bitmap.bits_per_byte = 8 )
    ; Line = $line, not ( bitmap.is_empty(bitmap_of(Xs)) <=> Xs = [] )
    ; Line = $line, not ( At < Size => bitmap.get_bit(bitmap_of(Xs), At) = pred_to_bool(unify(Bit,
        1)) )
    ; Line = $line, not ( At < Size => bitmap.unsafe_get_bit(bitmap_of(Xs), At) =
        pred_to_bool(unify(Bit, 1)) )
    ; Line = $line, not ( At < Size => bitmap.set_bit(At, yes, bitmap_of(Xs), of(pasted(Xs, At,
        [1]))) )
    ; Line = $line, not ( At < Size => bitmap.unsafe_set_bit(At, yes, bitmap_of(Xs), of(pasted(Xs,
        At, [1]))) )
    ; Line = $line, not ( At < Size => bitmap.bit(At, bitmap_of(Xs)) = pred_to_bool(unify(Bit, 1)) )
    ; Line = $line, not ( At < Size => bitmap.unsafe_bit(At, bitmap_of(Xs)) =
        pred_to_bool(unify(Bit, 1)) )
    ; Line = $line, not ( At < Size => bitmap.'unsafe_bit :='(At, bitmap_of(Xs), yes) =
        of(pasted(Xs, At, [1])) )
    ; Line = $line, not ( At < Size => bitmap.flip(bitmap_of(Xs), At) = of(pasted(Xs, At,
        [1 - Bit])) )
    ; Line = $line, not ( At < Size => bitmap.flip(At, bitmap_of(Xs), of(pasted(Xs, At,
        [1 - Bit]))) )
    ; Line = $line, not ( At < Size => bitmap.set(bitmap_of(Xs), At) = of(pasted(Xs, At, [1])) )
    ; Line = $line, not ( At < Size => bitmap.set(At, bitmap_of(Xs), of(pasted(Xs, At, [1]))) )
    ; Line = $line, not ( At < Size => bitmap.clear(bitmap_of(Xs), At) = of(pasted(Xs, At, [0])) )
    ; Line = $line, not ( At < Size => bitmap.clear(At, bitmap_of(Xs), of(pasted(Xs, At, [0]))) )
    ; Line = $line, not ( bitmap.is_set(bitmap_of(Xs ++ [0]), At) <=> Bit = 1 )
    ; Line = $line, not ( bitmap.is_clear(bitmap_of(Xs ++ [0]), At) <=> Bit = 0 )
    ; Line = $line, not ( At < Size => bitmap.unsafe_flip(bitmap_of(Xs), At) = of(pasted(Xs, At,
        [1 - Bit])) )
    ; Line = $line, not ( At < Size => bitmap.unsafe_flip(At, bitmap_of(Xs), of(pasted(Xs, At,
        [1 - Bit]))) )
    ; Line = $line, not ( At < Size => bitmap.unsafe_set(bitmap_of(Xs), At) = of(pasted(Xs, At,
        [1])) )
    ; Line = $line, not ( At < Size => bitmap.unsafe_set(At, bitmap_of(Xs), of(pasted(Xs, At,
        [1]))) )
    ; Line = $line, not ( At < Size => bitmap.unsafe_clear(bitmap_of(Xs), At) = of(pasted(Xs, At,
        [0])) )
    ; Line = $line, not ( At < Size => bitmap.unsafe_clear(At, bitmap_of(Xs), of(pasted(Xs, At,
        [0]))) )
    ; Line = $line, not ( bitmap.unsafe_is_set(bitmap_of(Xs ++ [0]), At) <=> Bit = 1 )
    ; Line = $line, not ( bitmap.unsafe_is_clear(bitmap_of(Xs ++ [0]), At) <=> Bit = 0 )
    ; Line = $line, not ( bitmap.get_bits(bitmap_of(Xs), At, Count) = number(part(Xs, At, Count)) )
    ; Line = $line, not ( bitmap.unsafe_get_bits(bitmap_of(Xs), At, Count) = number(part(Xs, At,
        Count)) )
    ; Line = $line, not bitmap.set_bits(At, Count, number(part(Ys, 0, Count)), bitmap_of(Xs),
        of(pasted(Xs, At, part(Ys, 0, Count))))
    ; Line = $line, not bitmap.unsafe_set_bits(At, Count, number(part(Ys, 0, Count)), bitmap_of(Xs),
        of(pasted(Xs, At, part(Ys, 0, Count))))
    ; Line = $line, not ( bitmap.bits(At, Count, bitmap_of(Xs)) = number(part(Xs, At, Count)) )
    ; Line = $line, not ( bitmap.unsafe_bits(At, Count, bitmap_of(Xs)) = number(part(Xs, At,
        Count)) )
    ; Line = $line, not ( bitmap.'unsafe_bits :='(At, Count, bitmap_of(Xs), number(part(Ys, 0,
        Count))) = of(pasted(Xs, At, part(Ys, 0, Count))) )
    ; Line = $line, not ( Byte < Size // 8 => bitmap.get_byte(bitmap_of(Xs), Byte) = number(part(Xs,
        8 * Byte, 8)) )
    ; Line = $line, not ( Byte < Size // 8 => bitmap.unsafe_get_byte(bitmap_of(Xs), Byte) =
        number(part(Xs, 8 * Byte, 8)) )
    ; Line = $line, not ( Byte < Size // 8 => bitmap.set_byte(Byte, 194, bitmap_of(Xs),
        of(pasted(Xs, 8 * Byte, [1, 1, 0, 0, 0, 0, 1, 0]))) )
    ; Line = $line, not ( Byte < Size // 8 => bitmap.unsafe_set_byte(Byte, 194, bitmap_of(Xs),
        of(pasted(Xs, 8 * Byte, [1, 1, 0, 0, 0, 0, 1, 0]))) )
    ; Line = $line, not ( Byte < Size // 8 => bitmap.byte(Byte, bitmap_of(Xs)) = number(part(Xs,
        8 * Byte, 8)) )
    ; Line = $line, not ( Byte < Size // 8 => bitmap.unsafe_byte(Byte, bitmap_of(Xs)) =
        number(part(Xs, 8 * Byte, 8)) )
    ; Line = $line, not ( Byte < Size // 8 => bitmap.'unsafe_byte :='(Byte, bitmap_of(Xs), 194) =
        of(pasted(Xs, 8 * Byte, [1, 1, 0, 0, 0, 0, 1, 0])) )
    ; Line = $line, not ( Byte < Size // 8 => bitmap.get_uint8(bitmap_of(Xs), Byte) =
        uint8.det_from_int(number(part(Xs, 8 * Byte, 8))) )
    ; Line = $line, not ( Byte < Size // 8 => bitmap.unsafe_get_uint8(bitmap_of(Xs), Byte) =
        uint8.det_from_int(number(part(Xs, 8 * Byte, 8))) )
    ; Line = $line, not ( Byte < Size // 8 => bitmap.set_uint8(Byte, 194u8, bitmap_of(Xs),
        of(pasted(Xs, 8 * Byte, [1, 1, 0, 0, 0, 0, 1, 0]))) )
    ; Line = $line, not ( Byte < Size // 8 => bitmap.unsafe_set_uint8(Byte, 194u8, bitmap_of(Xs),
        of(pasted(Xs, 8 * Byte, [1, 1, 0, 0, 0, 0, 1, 0]))) )
    ; Line = $line, not ( bitmap.complement(bitmap_of(Xs)) = of(map(minus(1), Xs)) )
    ; Line = $line, not ( bitmap.union(bitmap_of(Xs), bitmap_of(Ys)) = of(map_corresponding(max, Xs,
        Ys)) )
    ; Line = $line, not ( bitmap.intersect(bitmap_of(Xs), bitmap_of(Ys)) = of(map_corresponding(min,
        Xs, Ys)) )
    ; Line = $line, not ( bitmap.difference(bitmap_of(Xs), bitmap_of(Ys)) =
        of(map_corresponding(min, Xs, map(minus(1), Ys))) )
    ; Line = $line, not ( bitmap.xor(bitmap_of(Xs), bitmap_of(Ys)) = of(map_corresponding((func(X,
        Y) = (X + Y) mod 2), Xs, Ys)) )
    ; Line = $line, not ( bitmap.copy_bits(bitmap_of(Xs), At, bitmap_of(Ys), 0, Count) =
        of(pasted(Ys, 0, part(Xs, At, Count))) )
    ; Line = $line, not ( bitmap.copy_bits_in_bitmap(bitmap_of(Xs), 0, At, Size - At) =
        of(pasted(Xs, At, part(Xs, 0, Size - At))) )
    ; Line = $line, not ( Byte < Size // 8 => bitmap.copy_bytes(bitmap_of(Xs), Byte, bitmap_of(Ys),
        0, 1) = of(pasted(Ys, 0, part(Xs, 8 * Byte, 8))) )
    ; Line = $line, not ( Byte < Size // 8 => bitmap.copy_bytes_in_bitmap(bitmap_of(Xs), Byte, 0,
        1) = of(pasted(Xs, 0, part(Xs, 8 * Byte, 8))) )
    ; Line = $line, not ( bitmap.to_string(bitmap_of([1, 1, 0, 0, 0, 0, 1, 0, 1, 0])) =
        "<10:C280>" )
    ; Line = $line, not ( bitmap.from_string(bitmap.to_string(bitmap_of(Xs))) = like(bitmap_of(Xs),
        Xs) )
    ; Line = $line, not ( bitmap.det_from_string(bitmap.to_string(bitmap_of(Xs))) =
        like(bitmap_of(Xs), Xs) )
    ; Line = $line, not ( bitmap.to_byte_string(bitmap_of([1, 1, 0, 0, 0, 0, 1, 0, 1, 0])) =
        "11000010.10" )
    ; Line = $line, not ( bitmap.hash(bitmap_of(Xs)) =
        bitmap.hash(bitmap.resize(bitmap_of(Xs ++ Ys), Size, no)) )
    ; Line = $line, not ( bitmap.num_bytes(bitmap_of(Xs), Size // 8) <=> Size mod 8 = 0 )
    ; Line = $line, not bitmap.from_string(bitmap.to_string(bitmap_of(Xs)), like(bitmap_of(Xs), Xs))
    ; Line = $line, not ( S = bitmap.slice(bitmap_of(Xs), At, Count), bitmap.slice_bitmap(S) =
        of(Xs), bitmap.slice_start_bit_index(S) = At, bitmap.slice_num_bits(S) = Count )
    ; Line = $line, not ( S = bitmap.byte_slice(bitmap_of(Xs), Byte, 0),
        bitmap.slice_start_byte_index(S) = Byte, bitmap.slice_num_bytes(S) = 0 )
    ; Line = $line, not ( At < Size => bitmap.'bit :='(At, bitmap_of(Xs), no) = of(pasted(Xs, At,
        [0])) )
    ; Line = $line, not ( bitmap.'bits :='(At, Count, bitmap_of(Xs), -1) = of(pasted(Xs, At,
        duplicate(Count, 1))) )
    ; Line = $line, not ( Size >= 8 => bitmap.'byte :='(0, bitmap_of(Xs), 0) = of(pasted(Xs, 0,
        duplicate(8, 0))) )
    ; Line = $line, not ( throws((pred(R::out) is det :- R = bitmap.slice(bitmap_of(Xs), 1,
        max_int))) )
    ).

:- pred version_bitmap_breaks(int::in, int::out) is nondet.

version_bitmap_breaks(Seed, Line) :-
    Xs = map((func(N) = N mod 2), sample(Seed, 1)),
    Ys = reverse(Xs),
    Size = length(Xs),
    At = pick(Seed) mod (Size + 1),
    Bit = first(part(Xs, At, 1)),
    ( Line = $line, not ( version_bitmap.init(Size, yes) = like(version_bitmap_of(Xs),
        duplicate(Size, 1)) )
    ; Line = $line, not ( version_bitmap.resize(version_bitmap_of(Xs), 2 * At, yes) =
        of(part(Xs ++ duplicate(Size, 1), 0, 2 * At)) )
    ; Line = $line, not version_bitmap.resize(2 * At, yes, version_bitmap_of(Xs),
        of(part(Xs ++ duplicate(Size, 1), 0, 2 * At)))
    ; Line = $line, not ( version_bitmap.num_bits(version_bitmap_of(Xs)) = Size )
    ; Line = $line, not ( version_bitmap.copy(version_bitmap_of(Xs)) = of(Xs) )
    ; Line = $line, not ( version_bitmap.unsafe_rewind(version_bitmap_of(Xs)) = of(Xs) )
    ; Line = $line, not version_bitmap.unsafe_rewind(version_bitmap_of(Xs), of(Xs))
    ; Line = $line, not ( At < Size => version_bitmap.bit(At, version_bitmap_of(Xs)) =
        pred_to_bool(unify(Bit, 1)) )
    ; Line = $line, not ( At < Size => version_bitmap.'bit :='(At, version_bitmap_of(Xs), yes) =
        of(pasted(Xs, At, [1])) )
    ; Line = $line, not ( At < Size => version_bitmap.set(version_bitmap_of(Xs), At) = of(pasted(Xs,
        At, [1])) )
    ; Line = $line, not ( At < Size => version_bitmap.set(At, version_bitmap_of(Xs), of(pasted(Xs,
        At, [1]))) )
    ; Line = $line, not ( At < Size => version_bitmap.clear(version_bitmap_of(Xs), At) =
        of(pasted(Xs, At, [0])) )
    ; Line = $line, not ( At < Size => version_bitmap.clear(At, version_bitmap_of(Xs), of(pasted(Xs,
        At, [0]))) )
    ; Line = $line, not ( At < Size => version_bitmap.flip(version_bitmap_of(Xs), At) =
        of(pasted(Xs, At, [1 - Bit])) )
    ; Line = $line, not ( At < Size => version_bitmap.flip(At, version_bitmap_of(Xs), of(pasted(Xs,
        At, [1 - Bit]))) )
    ; Line = $line, not ( version_bitmap.is_set(version_bitmap_of(Xs ++ [0]), At) <=> Bit = 1 )
    ; Line = $line, not ( version_bitmap.is_clear(version_bitmap_of(Xs ++ [0]), At) <=> Bit = 0 )
    ; Line = $line, not ( version_bitmap.complement(version_bitmap_of(Xs)) = of(map(minus(1), Xs)) )
    ; Line = $line, not ( version_bitmap.union(version_bitmap_of(Xs), version_bitmap_of(Ys)) =
        of(map_corresponding(max, Xs, Ys)) )
    ; Line = $line, not ( version_bitmap.intersect(version_bitmap_of(Xs), version_bitmap_of(Ys)) =
        of(map_corresponding(min, Xs, Ys)) )
    ; Line = $line, not ( version_bitmap.difference(version_bitmap_of(Xs), version_bitmap_of(Ys)) =
        of(map_corresponding(min, Xs, map(minus(1), Ys))) )
    ; Line = $line, not ( version_bitmap.xor(version_bitmap_of(Xs), version_bitmap_of(Ys)) =
        of(map_corresponding((func(X, Y) = (X + Y) mod 2), Xs, Ys)) )
    ; Line = $line, not ( At < Size => version_bitmap.get_bit(version_bitmap_of(Xs), At,
        pred_to_bool(unify(Bit, 1))) )
    ; Line = $line, not ( At < Size => version_bitmap.set_bit(At, yes, version_bitmap_of(Xs),
        of(pasted(Xs, At, [1]))) )
    ).

:- instance collection(array2d.array2d(T)) where [elements(C) = condense(array2d.lists(cast(C)))].
:- instance collection(version_array2d.version_array2d(T)) where [elements(C) =
    condense(version_array2d.lists(cast(C)))].

:- instance collection(bitmap.bitmap) where [
    elements(C) = map((func(At) = ( if bitmap.is_set(C, At) then 1 else 0 )),
        0 .. bitmap.num_bits(C) - 1)
].

:- func bitmap_of(list(int)) = bitmap.bitmap.

bitmap_of(Bits) = foldl((func(At, Old) = bitmap.set(Old, At)), Ones, bitmap.init(length(Bits),
    no)) :-
    member_indexes0(1, Bits, Ones).

:- instance collection(version_bitmap.version_bitmap) where [
    elements(C) = map((func(At) = ( if version_bitmap.is_set(C, At) then 1 else 0 )),
        0 .. version_bitmap.num_bits(C) - 1)
].

:- func version_bitmap_of(list(int)) = version_bitmap.version_bitmap.

version_bitmap_of(Bits) = foldl((func(At, Old) = version_bitmap.set(Old, At)), Ones,
    version_bitmap.init(length(Bits), no)) :-
    member_indexes0(1, Bits, Ones).

    % So many bits from a position on, the bits with others put there, and bits as a number.
:- func part(list(int), int, int) = list(int).
:- func pasted(list(int), int, list(int)) = list(int).
:- func number(list(int)) = int.

part(Bits, At, Count) = take_upto(Count, Back) :- split_upto(At, Bits, _, Back).
pasted(Bits, At, New) = part(Bits, 0, At) ++ New ++ part(Bits, At + length(New), length(Bits)).
number(Bits) = foldl((func(Bit, Sum) = 2 * Sum + Bit), Bits, 0).
