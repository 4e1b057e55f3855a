% Arrays of bits that are updated in place. Bit 0 is the most significant bit
% of byte 0.
%
% As with arrays, the program must not look at a bitmap after passing it as
% bitmap_di. An index out of bounds throws a bitmap_error, except that unsafe_
% procedures do not promise a check.
:- module bitmap.
:- interface.

:- import_module bool.
:- import_module list.
:- use_module io.

    % Bitmaps are ordered by size, then by their bits.
:- type bitmap.
:- inst bitmap == ground.
:- inst uniq_bitmap == bitmap.
:- mode bitmap_di == in(uniq_bitmap).
:- mode bitmap_uo == out(uniq_bitmap).
:- mode bitmap_ui == in(uniq_bitmap).
:- type bitmap_error
    --->    bitmap_error(string).
:- type bit_index == int.
:- type byte_index == int.
:- type num_bits == int.
:- type num_bytes == int.
:- type byte == int.
:- type word == int.

    % A new bitmap. New bits are set if the bool is yes.
:- func init(num_bits::in, bool::in) = (bitmap::bitmap_uo) is det.
:- func init(num_bits::in) = (bitmap::bitmap_uo) is det.
:- func copy(bitmap) = bitmap.
:- mode copy(in) = bitmap_uo is det.
:- func resize(bitmap, num_bits, bool) = bitmap.
:- mode resize(bitmap_di, in, in) = bitmap_uo is det.
:- func shrink_without_copying(bitmap, num_bits) = bitmap.
:- mode shrink_without_copying(bitmap_di, in) = bitmap_uo is det.
:- func append_list(list(bitmap)) = bitmap.
:- mode append_list(in) = bitmap_uo is det.

    % Sizes. There is no number of bytes when the last byte is partial.
:- pred in_range(bitmap, bit_index).
:- mode in_range(in, in) is semidet.
:- pred byte_in_range(bitmap, byte_index).
:- mode byte_in_range(in, in) is semidet.
:- func num_bits(bitmap) = num_bits.
:- mode num_bits(in) = out is det.
:- func num_bytes(bitmap) = num_bytes.
:- mode num_bytes(in) = out is semidet.
:- func det_num_bytes(bitmap) = num_bytes.
:- mode det_num_bytes(in) = out is det.
:- func bits_per_byte = int.
:- pred is_empty(bitmap).
:- mode is_empty(in) is semidet.

    % One bit.
:- func get_bit(bitmap, bit_index) = bool.
:- mode get_bit(in, in) = out is det.
:- func unsafe_get_bit(bitmap, bit_index) = bool.
:- mode unsafe_get_bit(in, in) = out is det.
:- pred set_bit(bit_index, bool, bitmap, bitmap).
:- mode set_bit(in, in, bitmap_di, bitmap_uo) is det.
:- pred unsafe_set_bit(bit_index, bool, bitmap, bitmap).
:- mode unsafe_set_bit(in, in, bitmap_di, bitmap_uo) is det.
:- func bit(bit_index, bitmap) = bool.
:- func (bitmap    ^ bit(bit_index) := bool) = bitmap.
:- mode (bitmap_di ^ bit(in)        := in)   = bitmap_uo is det.
:- func unsafe_bit(bit_index, bitmap) = bool.
:- func 'unsafe_bit :='(bit_index, bitmap, bool) = bitmap.
:- mode 'unsafe_bit :='(in, bitmap_di, in) = bitmap_uo is det.
:- func flip(bitmap, bit_index) = bitmap.
:- mode flip(bitmap_di, in) = bitmap_uo is det.
:- pred flip(bit_index, bitmap, bitmap).
:- mode flip(in, bitmap_di, bitmap_uo) is det.
:- func set(bitmap, bit_index) = bitmap.
:- mode set(bitmap_di, in) = bitmap_uo is det.
:- pred set(bit_index, bitmap, bitmap).
:- mode set(in, bitmap_di, bitmap_uo) is det.
:- func clear(bitmap, bit_index) = bitmap.
:- mode clear(bitmap_di, in) = bitmap_uo is det.
:- pred clear(bit_index, bitmap, bitmap).
:- mode clear(in, bitmap_di, bitmap_uo) is det.
:- pred is_set(bitmap, bit_index).
:- mode is_set(in, in) is semidet.
:- pred is_clear(bitmap, bit_index).
:- mode is_clear(in, in) is semidet.
:- func unsafe_flip(bitmap, bit_index) = bitmap.
:- mode unsafe_flip(bitmap_di, in) = bitmap_uo is det.
:- pred unsafe_flip(bit_index, bitmap, bitmap).
:- mode unsafe_flip(in, bitmap_di, bitmap_uo) is det.
:- func unsafe_set(bitmap, bit_index) = bitmap.
:- mode unsafe_set(bitmap_di, in) = bitmap_uo is det.
:- pred unsafe_set(bit_index, bitmap, bitmap).
:- mode unsafe_set(in, bitmap_di, bitmap_uo) is det.
:- func unsafe_clear(bitmap, bit_index) = bitmap.
:- mode unsafe_clear(bitmap_di, in) = bitmap_uo is det.
:- pred unsafe_clear(bit_index, bitmap, bitmap).
:- mode unsafe_clear(in, bitmap_di, bitmap_uo) is det.
:- pred unsafe_is_set(bitmap, bit_index).
:- mode unsafe_is_set(in, in) is semidet.
:- pred unsafe_is_clear(bitmap, bit_index).
:- mode unsafe_is_clear(in, in) is semidet.

    % Up to 64 bits from an index, as the low bits of an int.
:- func get_bits(bitmap, bit_index, num_bits) = word.
:- mode get_bits(in, in, in) = out is det.
:- func unsafe_get_bits(bitmap, bit_index, num_bits) = word.
:- mode unsafe_get_bits(in, in, in) = out is det.
:- pred set_bits(bit_index, num_bits, word, bitmap, bitmap).
:- mode set_bits(in, in, in, bitmap_di, bitmap_uo) is det.
:- pred unsafe_set_bits(bit_index, num_bits, word, bitmap, bitmap).
:- mode unsafe_set_bits(in, in, in, bitmap_di, bitmap_uo) is det.
:- func bits(bit_index, num_bits, bitmap) = word.
:- func (bitmap     ^ bits(bit_index, num_bits) := word) = bitmap.
:- mode (bitmap_di  ^ bits(in, in)              := in)   = bitmap_uo is det.
:- func unsafe_bits(bit_index, num_bits, bitmap) = word.
:- func 'unsafe_bits :='(bit_index, num_bits, bitmap, word) = bitmap.
:- mode 'unsafe_bits :='(in, in, bitmap_di, in) = bitmap_uo
    is det.

    % One whole byte.
:- func get_byte(bitmap, byte_index) = byte.
:- mode get_byte(in, in) = out is det.
:- func unsafe_get_byte(bitmap, byte_index) = byte.
:- mode unsafe_get_byte(in, in) = out is det.
:- pred set_byte(byte_index, byte, bitmap, bitmap).
:- mode set_byte(in, in, bitmap_di, bitmap_uo) is det.
:- pred unsafe_set_byte(byte_index, byte, bitmap, bitmap).
:- mode unsafe_set_byte(in, in, bitmap_di, bitmap_uo) is det.
:- func byte(byte_index, bitmap) = byte.
:- func (bitmap     ^ byte(byte_index)  := byte) = bitmap.
:- mode (bitmap_di  ^ byte(in)          := in)   = bitmap_uo is det.
:- func unsafe_byte(byte_index, bitmap) = byte.
:- func 'unsafe_byte :='(byte_index, bitmap, byte) = bitmap.
:- mode 'unsafe_byte :='(in, bitmap_di, in) = bitmap_uo is det.
:- func get_uint8(bitmap, byte_index) = uint8.
:- mode get_uint8(in, in) = out is det.
:- func unsafe_get_uint8(bitmap, byte_index) = uint8.
:- mode unsafe_get_uint8(in, in) = out is det.
:- pred set_uint8(byte_index::in, uint8::in,
    bitmap::bitmap_di, bitmap::bitmap_uo) is det.
:- pred unsafe_set_uint8(byte_index::in, uint8::in,
    bitmap::bitmap_di, bitmap::bitmap_uo) is det.

    % A range of a bitmap. Its bounds in bytes throw unless they are whole.
:- type slice.
:- func slice(bitmap, bit_index, num_bits) = slice.
:- func byte_slice(bitmap, byte_index, num_bytes) = slice.
:- func slice ^ slice_bitmap = bitmap.
:- func slice ^ slice_start_bit_index = bit_index.
:- func slice ^ slice_num_bits = num_bits.
:- func slice ^ slice_start_byte_index = byte_index.
:- func slice ^ slice_num_bytes = num_bytes.

    % Operations on bitmaps of one size, which overwrite the last argument.
:- func complement(bitmap) = bitmap.
:- mode complement(bitmap_di) = bitmap_uo is det.
:- func union(bitmap, bitmap) = bitmap.
:- mode union(in, bitmap_di) = bitmap_uo is det.
:- func intersect(bitmap, bitmap) = bitmap.
:- mode intersect(in, bitmap_di) = bitmap_uo is det.
:- func difference(bitmap, bitmap) = bitmap.
:- mode difference(in, bitmap_di) = bitmap_uo is det.
:- func xor(bitmap, bitmap) = bitmap.
:- mode xor(in, bitmap_di) = bitmap_uo is det.

    % Copy from a source and index to a destination and index; the last
    % argument is the count.
:- func copy_bits(bitmap, bit_index, bitmap, bit_index, num_bits) = bitmap.
:- mode copy_bits(in, in, bitmap_di, in, in) = bitmap_uo is det.
:- func copy_bits_in_bitmap(bitmap, bit_index, bit_index, num_bits) = bitmap.
:- mode copy_bits_in_bitmap(bitmap_di, in, in, in) = bitmap_uo is det.
:- func copy_bytes(bitmap, byte_index, bitmap, byte_index, num_bytes) = bitmap.
:- mode copy_bytes(in, in, bitmap_di, in, in) = bitmap_uo is det.
:- func copy_bytes_in_bitmap(bitmap, byte_index,
    byte_index, num_bytes) = bitmap.
:- mode copy_bytes_in_bitmap(bitmap_di, in, in, in) = bitmap_uo is det.

    % As "<24:10AFBD>", the size and the bytes in hexadecimal; to_byte_string
    % gives binary with dots between bytes.
:- func to_string(bitmap) = string.
:- mode to_string(in) = out is det.
:- func from_string(string) = bitmap.
:- mode from_string(in) = bitmap_uo is semidet.
:- func det_from_string(string) = bitmap.
:- mode det_from_string(in) = bitmap_uo is det.
:- func to_byte_string(bitmap) = string.
:- mode to_byte_string(in) = out is det.

    % A hash of the size and the bits.
:- func hash(bitmap) = int.
:- mode hash(in) = out is det.

:- pragma later_additions.

    % The functions of these names, as predicates.
:- pred num_bytes(bitmap::in, num_bytes::out) is semidet.
:- pred from_string(string::in, bitmap::bitmap_uo) is semidet.

    % Fill a bitmap, or so many of its bytes from an index on, from a binary
    % stream. The count of bytes read falls short at the end of the stream.
:- pred read_bitmap(bitmap::bitmap_di, bitmap::bitmap_uo, int::out, io.res::out, io.io::di,
    io.io::uo)
    is det.
:- pred read_bitmap(io.binary_input_stream::in, bitmap::bitmap_di, bitmap::bitmap_uo, int::out,
    io.res::out, io.io::di, io.io::uo) is det.
:- pred read_bitmap_range(byte_index::in, num_bytes::in, bitmap::bitmap_di, bitmap::bitmap_uo,
    num_bytes::out, io.res::out, io.io::di, io.io::uo) is det.
:- pred read_bitmap_range(io.binary_input_stream::in, byte_index::in, num_bytes::in,
    bitmap::bitmap_di, bitmap::bitmap_uo, num_bytes::out, io.res::out, io.io::di, io.io::uo) is det.

    % Write a bitmap of whole bytes, or so many of its bytes from an index on.
:- pred write_bitmap(bitmap::in, io.io::di, io.io::uo) is det.
:- pred write_bitmap(io.binary_output_stream::in, bitmap::in, io.io::di, io.io::uo) is det.
:- pred write_bitmap_range(bitmap::in, int::in, int::in, io.io::di, io.io::uo) is det.
:- pred write_bitmap_range(io.binary_output_stream::in, bitmap::in, int::in, int::in, io.io::di,
    io.io::uo) is det.

    % Throw the bitmap_error that says why the named caller cannot use so many
    % bits from an index on.
:- pred throw_bounds_error(bitmap::in, string::in, bit_index::in, num_bits::in) is erroneous.

:- implementation.

:- import_module char.
:- import_module exception.
:- import_module int.
:- import_module string.
:- use_module uint8.

:- pragma foreign_type("Java", bitmap, "dev.cinnabar.library.internal.jdk.Bits").

:- type slice
    --->    slice_ctor(bitmap, bit_index, num_bits).

%-----------------------------------------------------------------------------%
% Storage

:- func cleared(int::in) = (bitmap::bitmap_uo) is det.
:- pragma foreign_proc("Java",
    cleared(Size::in) = (Bitmap::bitmap_uo),
    [promise_pure, will_not_call_mercury, thread_safe, int_as_long],
    "Bitmap = new dev.cinnabar.library.internal.jdk.Bits(Size);").

:- pragma foreign_proc("Java",
    num_bits(Bitmap::in) = (Size::out),
    [promise_pure, will_not_call_mercury, thread_safe, int_as_long],
    "Size = Bitmap.size();").

:- pragma foreign_proc("Java",
    unsafe_get_bits(Bitmap::in, Start::in, Count::in) = (Word::out),
    [promise_pure, will_not_call_mercury, thread_safe, int_as_long],
    "Word = Bitmap.get(Start, Count);").

:- pragma foreign_proc("Java",
    unsafe_set_bits(Start::in, Count::in, Word::in, Old::bitmap_di, New::bitmap_uo),
    [promise_pure, will_not_call_mercury, thread_safe, int_as_long],
"
    Old.set(Start, Count, Word);
    New = Old;
").

:- pragma foreign_proc("Java",
    unsafe_get_byte(Bitmap::in, At::in) = (Byte::out),
    [promise_pure, will_not_call_mercury, thread_safe, int_as_long],
    "Byte = Bitmap.getByte(At);").

:- pragma foreign_proc("Java",
    unsafe_set_byte(At::in, Byte::in, Old::bitmap_di, New::bitmap_uo),
    [promise_pure, will_not_call_mercury, thread_safe, int_as_long],
"
    Old.setByte(At, Byte);
    New = Old;
").

:- func set_from(bitmap::bitmap_di, int::in) = (bitmap::bitmap_uo) is det.
:- pragma foreign_proc("Java",
    set_from(Old::bitmap_di, Start::in) = (New::bitmap_uo),
    [promise_pure, will_not_call_mercury, thread_safe, int_as_long],
"
    Old.setFrom(Start);
    New = Old;
").

:- func resized(bitmap::in, int::in) = (bitmap::bitmap_uo) is det.
:- pragma foreign_proc("Java",
    resized(Old::in, Size::in) = (New::bitmap_uo),
    [promise_pure, will_not_call_mercury, thread_safe, int_as_long],
    "New = Old.resized(Size);").

:- func shrunk(bitmap::bitmap_di, int::in) = (bitmap::bitmap_uo) is det.
:- pragma foreign_proc("Java",
    shrunk(Old::bitmap_di, Size::in) = (New::bitmap_uo),
    [promise_pure, will_not_call_mercury, thread_safe, int_as_long],
"
    Old.shrink(Size);
    New = Old;
").

:- func pasted(bitmap::in, int::in, bitmap::bitmap_di, int::in, int::in) = (bitmap::bitmap_uo)
    is det.
:- pragma foreign_proc("Java",
    pasted(Source::in, From::in, Old::bitmap_di, To::in, Count::in) = (New::bitmap_uo),
    [promise_pure, will_not_call_mercury, thread_safe, int_as_long],
"
    Old.copyFrom(Source, From, To, Count);
    New = Old;
").

:- pragma foreign_proc("Java",
    hash(Bitmap::in) = (Hash::out),
    [promise_pure, will_not_call_mercury, thread_safe, int_as_long],
    "Hash = Bitmap.hashCode();").

%-----------------------------------------------------------------------------%
% Checks

:- func refuse(string, string, list(poly_type)) = _ is erroneous.

refuse(Caller, Format, Values) =
    throw(bitmap_error("bitmap." ++ Caller ++ ": " ++ format(Format, Values))).

in_range(Bitmap, At) :- At >= 0, At < num_bits(Bitmap).
byte_in_range(Bitmap, At) :- At >= 0, At < num_bits(Bitmap) // 8.

:- func checked_bit(string, bitmap, int) = int.

checked_bit(Caller, Bitmap, At) =
    ( if in_range(Bitmap, At) then
        At
    else
        refuse(Caller, "bit index %d is out of bounds [0, %d).", [i(At), i(num_bits(Bitmap))])
    ).

:- func checked_byte(string, bitmap, int) = int.

checked_byte(Caller, Bitmap, At) =
    ( if byte_in_range(Bitmap, At) then
        At
    else
        refuse(Caller, "byte index %d is out of bounds [0, %d).", [i(At), i(num_bits(Bitmap) // 8)])
    ).

:- func checked_start(string, bitmap, int, int) = int.

checked_start(Caller, Bitmap, Start, Count) = Start :-
    ( if Count >= 0, Start >= 0, Count =< num_bits(Bitmap) - Start then
        true
    else
        throw_bounds_error(Bitmap, "bitmap." ++ Caller, Start, Count)
    ).

throw_bounds_error(Bitmap, Caller, Start, Count) :-
    ( if Count < 0 then
        Message = format("%s: negative number of bits: %d.", [s(Caller), i(Count)])
    else
        Message = format("%s: %d bits starting at bit %d is out of bounds [0, %d).",
            [s(Caller), i(Count), i(Start), i(num_bits(Bitmap))])
    ),
    throw(bitmap_error(Message)).

:- func checked_word(string, bitmap, int, int) = int.

checked_word(Caller, Bitmap, Start, Count) =
    ( if Count < 0 ; Count > bits_per_int then
        refuse(Caller, "number of bits must be between 0 and `int.bits_per_int'.", [])
    else
        checked_start(Caller, Bitmap, Start, Count)
    ).

:- func checked_size(string, int) = int.

checked_size(Caller, Size) = ( if Size < 0 then refuse(Caller, "negative size", []) else Size ).

:- func whole_bytes(string, int) = int.

whole_bytes(Caller, Bits) =
    ( if Bits rem 8 = 0 then Bits // 8 else refuse(Caller, "not a whole number of bytes", []) ).

%-----------------------------------------------------------------------------%
% Sizes

init(Size) = cleared(checked_size("init", Size)).
init(Size, Value) = resize(bitmap.init(0), checked_size("init", Size), Value).
copy(Bitmap) = resized(Bitmap, num_bits(Bitmap)).

resize(Bitmap, Size, Value) =
    ( if Size = num_bits(Bitmap) then Bitmap
    else if Value = no then resized(Bitmap, max(Size, 0))
    else set_from(resized(Bitmap, max(Size, 0)), num_bits(Bitmap))
    ).
shrink_without_copying(Bitmap, Size) =
    shrunk(Bitmap, checked_start("shrink_without_copying", Bitmap, Size, 0)).

append_list(Bitmaps) = Whole :-
    Paste =
        ( pred(Part::in, At::in, Next::out, Old::in, New::out) is det :-
            New = pasted(Part, 0, Old, At, num_bits(Part)),
            Next = At + num_bits(Part)
        ),
    list.foldl2(Paste, Bitmaps, 0, _, cleared(list.foldl(plus, map(num_bits, Bitmaps), 0)), Whole).

num_bytes(Bitmap) = num_bits(Bitmap) // 8 :- num_bits(Bitmap) rem 8 = 0.
det_num_bytes(Bitmap) = whole_bytes("det_num_bytes", num_bits(Bitmap)).
bits_per_byte = 8.
is_empty(Bitmap) :- num_bits(Bitmap) = 0.

%-----------------------------------------------------------------------------%
% Bits, words and bytes

unsafe_is_set(Bitmap, At) :- unsafe_get_bits(Bitmap, At, 1) = 1.
unsafe_is_clear(Bitmap, At) :- unsafe_get_bits(Bitmap, At, 1) = 0.
unsafe_set(At, !Bitmap) :- unsafe_set_bits(At, 1, 1, !Bitmap).
unsafe_clear(At, !Bitmap) :- unsafe_set_bits(At, 1, 0, !Bitmap).
unsafe_flip(At, !Bitmap) :- unsafe_set_bits(At, 1, \ unsafe_get_bits(!.Bitmap, At, 1), !Bitmap).
unsafe_get_bit(Bitmap, At) = pred_to_bool(unsafe_is_set(Bitmap, At)).
unsafe_set_bit(At, yes, !Bitmap) :- unsafe_set(At, !Bitmap).
unsafe_set_bit(At, no, !Bitmap) :- unsafe_clear(At, !Bitmap).
unsafe_get_uint8(Bitmap, At) = uint8.cast_from_int(unsafe_get_byte(Bitmap, At)).
unsafe_set_uint8(At, Byte, !Bitmap) :- unsafe_set_byte(At, uint8.to_int(Byte), !Bitmap).

is_set(Bitmap, At) :- unsafe_is_set(Bitmap, checked_bit("is_set", Bitmap, At)).
is_clear(Bitmap, At) :- unsafe_is_clear(Bitmap, checked_bit("is_clear", Bitmap, At)).
set(At, !Bitmap) :- unsafe_set(checked_bit("set", !.Bitmap, At), !Bitmap).
set(Bitmap, At) = Result :- set(At, Bitmap, Result).
unsafe_set(Bitmap, At) = Result :- unsafe_set(At, Bitmap, Result).
clear(At, !Bitmap) :- unsafe_clear(checked_bit("clear", !.Bitmap, At), !Bitmap).
clear(Bitmap, At) = Result :- clear(At, Bitmap, Result).
unsafe_clear(Bitmap, At) = Result :- unsafe_clear(At, Bitmap, Result).
flip(At, !Bitmap) :- unsafe_flip(checked_bit("flip", !.Bitmap, At), !Bitmap).
flip(Bitmap, At) = Result :- flip(At, Bitmap, Result).
unsafe_flip(Bitmap, At) = Result :- unsafe_flip(At, Bitmap, Result).

get_bit(Bitmap, At) = unsafe_get_bit(Bitmap, checked_bit("bit", Bitmap, At)).
set_bit(At, X, !Bitmap) :- unsafe_set_bit(checked_bit("'bit :='", !.Bitmap, At), X, !Bitmap).
get_byte(Bitmap, At) = unsafe_get_byte(Bitmap, checked_byte("byte", Bitmap, At)).
set_byte(At, X, !Bitmap) :- unsafe_set_byte(checked_byte("'byte :='", !.Bitmap, At), X, !Bitmap).
get_uint8(Bitmap, At) = unsafe_get_uint8(Bitmap, checked_byte("get_uint8", Bitmap, At)).
set_uint8(At, X, !Bitmap) :- unsafe_set_uint8(checked_byte("set_uint8", !.Bitmap, At), X, !Bitmap).
get_bits(Bitmap, At, Count) =
    unsafe_get_bits(Bitmap, checked_word("bits", Bitmap, At, Count), Count).
set_bits(At, Count, X, !Bitmap) :-
    unsafe_set_bits(checked_word("'bits :='", !.Bitmap, At, Count), Count, X, !Bitmap).

Bitmap ^ bit(At) = get_bit(Bitmap, At).
Bitmap ^ unsafe_bit(At) = unsafe_get_bit(Bitmap, At).
(Bitmap ^ bit(At) := X) = Result :- set_bit(At, X, Bitmap, Result).
(Bitmap ^ unsafe_bit(At) := X) = Result :- unsafe_set_bit(At, X, Bitmap, Result).

Bitmap ^ byte(At) = get_byte(Bitmap, At).
Bitmap ^ unsafe_byte(At) = unsafe_get_byte(Bitmap, At).
(Bitmap ^ byte(At) := X) = Result :- set_byte(At, X, Bitmap, Result).
(Bitmap ^ unsafe_byte(At) := X) = Result :- unsafe_set_byte(At, X, Bitmap, Result).

Bitmap ^ bits(At, Count) = get_bits(Bitmap, At, Count).
Bitmap ^ unsafe_bits(At, Count) = unsafe_get_bits(Bitmap, At, Count).
(Bitmap ^ bits(At, Count) := X) = Result :- set_bits(At, Count, X, Bitmap, Result).
(Bitmap ^ unsafe_bits(At, Count) := X) = Result :- unsafe_set_bits(At, Count, X, Bitmap, Result).

%-----------------------------------------------------------------------------%
% Ranges

slice(Bitmap, Start, Count) =
    slice_ctor(Bitmap, checked_start("slice", Bitmap, Start, Count), Count).
byte_slice(Bitmap, Start, Count) = slice(Bitmap, 8 * Start, 8 * Count).
slice_bitmap(slice_ctor(Bitmap, _, _)) = Bitmap.
slice_start_bit_index(slice_ctor(_, Start, _)) = Start.
slice_num_bits(slice_ctor(_, _, Count)) = Count.
slice_start_byte_index(slice_ctor(_, Start, _)) = whole_bytes("slice_start_byte_index", Start).
slice_num_bytes(slice_ctor(_, _, Count)) = whole_bytes("slice_num_bytes", Count).

copy_bits(Source, From, Target, To, Count) =
    pasted(Source, CheckedFrom, Target, CheckedTo, Count) :-
    CheckedFrom = checked_start("copy_bits (source)", Source, From, Count),
    CheckedTo = checked_start("copy_bits (destination)", Target, To, Count).
copy_bytes(Source, From, Target, To, Count) =
    copy_bits(Source, 8 * From, Target, 8 * To, 8 * Count).
copy_bits_in_bitmap(Bitmap, From, To, Count) = copy_bits(Bitmap, From, Bitmap, To, Count).
copy_bytes_in_bitmap(Bitmap, From, To, Count) = copy_bytes(Bitmap, From, Bitmap, To, Count).

complement(Bitmap) = combine("complement", (func(_, Y) = \ Y), Bitmap, Bitmap).
union(A, B) = combine("union", (func(X, Y) = X \/ Y), A, B).
intersect(A, B) = combine("intersect", (func(X, Y) = X /\ Y), A, B).
difference(A, B) = combine("difference", (func(X, Y) = X /\ \ Y), A, B).
xor(A, B) = combine("xor", (func(X, Y) = int.xor(X, Y)), A, B).

:- func combine(string, func(word, word) = word, bitmap, bitmap) = bitmap.

combine(Caller, F, A, B) =
    ( if num_bits(A) = num_bits(B) then
        combine_from(0, F, A, B)
    else
        refuse(Caller, "bitmaps not the same size", [])
    ).

:- func combine_from(int, func(word, word) = word, bitmap, bitmap) = bitmap.

combine_from(At, F, A, B) = Result :-
    Count = min(bits_per_int, num_bits(A) - At),
    ( if Count > 0 then
        Word = F(unsafe_get_bits(A, At, Count), unsafe_get_bits(B, At, Count)),
        Result = combine_from(At + Count, F, A, B ^ unsafe_bits(At, Count) := Word)
    else
        Result = B
    ).

%-----------------------------------------------------------------------------%
% Text

:- func byte_indices(bitmap) = list(int).

byte_indices(Bitmap) = 0 .. (num_bits(Bitmap) + 7) // 8 - 1.

to_string(Bitmap) = format("<%d:%s>", [i(num_bits(Bitmap)), s(string.append_list(Hex))]) :-
    Hex = map((func(At) = format("%02X", [i(unsafe_get_byte(Bitmap, At))])), byte_indices(Bitmap)).

to_byte_string(Bitmap) = join_list(".", map(binary_digits(Bitmap), byte_indices(Bitmap))).

:- func binary_digits(bitmap, byte_index) = string.

binary_digits(Bitmap, At) = left(pad_left(Digits, '0', 8), num_bits(Bitmap) - 8 * At) :-
    Digits = int_to_base_string(unsafe_get_byte(Bitmap, At), 2).

from_string(Text) = shrunk(Padded, Size) :-
    remove_prefix("<", Text, Opened),
    string.remove_suffix(Opened, ">", Inside),
    split_at_char((':'), Inside) = [Decimal, Hex],
    is_all_digits(Decimal),
    string.to_int(Decimal, Size),
    string.length(Hex) = 2 * ((Size + 7) // 8),
    string.foldl2(store_digit, Hex, 0, _, cleared(4 * string.length(Hex)), Padded).

:- pred store_digit(char::in, int::in, int::out, bitmap::in, bitmap::out) is semidet.

store_digit(Char, At, At + 4, !Bitmap) :-
    hex_digit_to_int(Char, Digit),
    unsafe_set_bits(At, 4, Digit, !Bitmap).

det_from_string(Text) =
    ( if Bitmap = from_string(Text) then
        Bitmap
    else
        refuse("det_from_string", "not a bitmap", [])
    ).

num_bytes(Bitmap, num_bytes(Bitmap)).
from_string(Text, from_string(Text)).

%-----------------------------------------------------------------------------%
% Streams

read_bitmap(!Bitmap, Count, Result, !IO) :- io.read_bitmap(!Bitmap, Count, Result, !IO).
read_bitmap(Stream, !Bitmap, Count, Result, !IO) :-
    io.read_bitmap(Stream, !Bitmap, Count, Result, !IO).
read_bitmap_range(Start, Wanted, !Bitmap, Count, Result, !IO) :-
    io.read_bitmap(Start, Wanted, !Bitmap, Count, Result, !IO).
read_bitmap_range(Stream, Start, Wanted, !Bitmap, Count, Result, !IO) :-
    io.read_bitmap(Stream, Start, Wanted, !Bitmap, Count, Result, !IO).

write_bitmap(Bitmap, !IO) :- io.write_bitmap(Bitmap, !IO).
write_bitmap(Stream, Bitmap, !IO) :- io.write_bitmap(Stream, Bitmap, !IO).
write_bitmap_range(Bitmap, Start, Count, !IO) :- io.write_bitmap(Bitmap, Start, Count, !IO).
write_bitmap_range(Stream, Bitmap, Start, Count, !IO) :-
    io.write_bitmap(Stream, Bitmap, Start, Count, !IO).
