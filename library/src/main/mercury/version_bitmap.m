% Arrays of bits that are ordinary values, indexed from 0. The costs are those
% of version_array.
:- module version_bitmap.
:- interface.

:- import_module bool.

    % A bitmap of so many bits; new ones are set if the bool is yes.
:- type version_bitmap.
:- func init(int, bool) = version_bitmap.
:- func resize(version_bitmap, int, bool) = version_bitmap.
:- pred resize(int::in, bool::in, version_bitmap::in, version_bitmap::out)
    is det.
:- func num_bits(version_bitmap) = int.
:- func copy(version_bitmap) = version_bitmap.
:- func unsafe_rewind(version_bitmap) = version_bitmap.
:- pred unsafe_rewind(version_bitmap::in, version_bitmap::out) is det.

    % One bit. An index out of bounds throws.
:- func bit(int, version_bitmap) = bool.
:- func 'bit :='(int, version_bitmap, bool) = version_bitmap.
:- func set(version_bitmap, int) = version_bitmap.
:- pred set(int::in, version_bitmap::in, version_bitmap::out) is det.
:- func clear(version_bitmap, int) = version_bitmap.
:- pred clear(int::in, version_bitmap::in, version_bitmap::out) is det.
:- func flip(version_bitmap, int) = version_bitmap.
:- pred flip(int::in, version_bitmap::in, version_bitmap::out) is det.
:- pred is_set(version_bitmap::in, int::in) is semidet.
:- pred is_clear(version_bitmap::in, int::in) is semidet.

    % Operations on whole bitmaps of one size.
:- func complement(version_bitmap) = version_bitmap.
:- func union(version_bitmap, version_bitmap) = version_bitmap.
:- func intersect(version_bitmap, version_bitmap) = version_bitmap.
:- func difference(version_bitmap, version_bitmap) = version_bitmap.
:- func xor(version_bitmap, version_bitmap) = version_bitmap.

:- pragma later_additions.

    % Read and set a bit, as predicates.
:- pred get_bit(version_bitmap::in, int::in, bool::out) is det.
:- pred set_bit(int::in, bool::in, version_bitmap::in, version_bitmap::out) is det.

:- implementation.

:- import_module int.
:- import_module list.
:- import_module require.
:- use_module version_array.

    % The bits past the end are clear.
:- type version_bitmap
    --->    version_bitmap(int, version_array.version_array(int)).

:- func words(version_bitmap) = list(int).

words(version_bitmap(_, Array)) = version_array.to_list(Array).

    % The bits of a word whose positions are below a size.
:- func mask(int, int) = int.

mask(Size, Word) = ( if Left >= 64 then -1 else (1 << max(Left, 0)) - 1 ) :-
    Left = Size - 64 * Word.

:- func indices(int) = list(int).

indices(Size) = 0 .. (Size + 63) // 64 - 1.

:- func from_words(int, list(int)) = version_bitmap.

from_words(Size, Words) = version_bitmap(Size, version_array.from_list(Masked)) :-
    Masked = map_corresponding((func(At, Word) = Word /\ mask(Size, At)), indices(Size), Words).

init(Size, Value) =
    ( if Size < 0 then
        unexpected($pred, "negative size")
    else
        resize(from_words(0, []), Size, Value)
    ).

resize(version_bitmap(OldSize, Array), Size, Value) =
    from_words(max(Size, 0), map(WordAt, indices(Size))) :-
    WordAt = ( func(At) = Old \/ ( if Value = yes then \ mask(OldSize, At) else 0 ) :-
        Old = ( if At < version_array.size(Array) then version_array.lookup(Array, At) else 0 )
    ).
resize(Size, Value, Bitmap, resize(Bitmap, Size, Value)).

num_bits(version_bitmap(Size, _)) = Size.
copy(version_bitmap(Size, Array)) = version_bitmap(Size, version_array.copy(Array)).
unsafe_rewind(version_bitmap(Size, Array)) =
    version_bitmap(Size, version_array.unsafe_rewind(Array)).
unsafe_rewind(Bitmap, unsafe_rewind(Bitmap)).

:- func word_at(version_bitmap, int) = int.

word_at(version_bitmap(Size, Array), At) =
    ( if At >= 0, At < Size then
        version_array.lookup(Array, At // 64)
    else
        func_error("version_bitmap: index out of range")
    ).

is_set(Bitmap, At) :- odd(word_at(Bitmap, At) >> (At /\ 63)).
is_clear(Bitmap, At) :- not is_set(Bitmap, At).
Bitmap ^ bit(At) = pred_to_bool(is_set(Bitmap, At)).
(Bitmap ^ bit(At) := Value) = ( if Bitmap ^ bit(At) = Value then Bitmap else flip(Bitmap, At) ).

flip(At, Bitmap @ version_bitmap(Size, Old), version_bitmap(Size, New)) :-
    version_array.set(At // 64, int.xor(word_at(Bitmap, At), 1 << (At /\ 63)), Old, New).
set(At, Bitmap, Bitmap ^ bit(At) := yes).
clear(At, Bitmap, Bitmap ^ bit(At) := no).
flip(Bitmap, At) = Result :- flip(At, Bitmap, Result).
set(Bitmap, At) = Result :- set(At, Bitmap, Result).
clear(Bitmap, At) = Result :- clear(At, Bitmap, Result).

:- func combine(func(int, int) = int, version_bitmap, version_bitmap) = version_bitmap.

combine(F, A, B) =
    ( if num_bits(A) = num_bits(B) then
        from_words(num_bits(A), map_corresponding(F, words(A), words(B)))
    else
        func_error("version_bitmap: bitmaps not the same size")
    ).

complement(A) = combine((func(X, _) = \ X), A, A).
union(A, B) = combine((func(X, Y) = X \/ Y), A, B).
intersect(A, B) = combine((func(X, Y) = X /\ Y), A, B).
difference(A, B) = combine((func(X, Y) = X /\ \ Y), A, B).
xor(A, B) = combine((func(X, Y) = int.xor(X, Y)), A, B).

get_bit(Bitmap, At, Bitmap ^ bit(At)).
set_bit(At, Value, Bitmap, Bitmap ^ bit(At) := Value).
