% Word wrapping and tables for the string module. Not for use outside the
% library.
:- module private_layout.
:- interface.

:- import_module assoc_list.
:- import_module list.
:- import_module maybe.
:- import_module string.

:- func wrap(list(string), int, string) = string.

:- func table(assoc_list(justified_column, maybe(int)), string) = string.

:- implementation.

:- import_module int.
:- import_module pair.
:- import_module private_text.
:- import_module require.

wrap(Words, Width, Hyphen) = contents(Buffer) :-
    Usable = ( if count_codepoints(Hyphen) < Width then Hyphen else "" ),
    fill(Words, max(Width, 1), Usable, 0, new_buffer, Buffer).

:- pred fill(list(string)::in, int::in, string::in, int::in, buffer::di, buffer::uo) is det.

fill([], _, _, _, !Buffer).
fill([Word | Words], Width, Hyphen, Column, !Buffer) :-
    Length = count_codepoints(Word),
    Gap = ( if Column = 0 then "" else " " ),
    End = Column + length(Gap) + Length,
    ( if End =< Width then
        add(Gap ++ Word, !Buffer),
        fill(Words, Width, Hyphen, End, !Buffer)
    else if Column > 0 then
        add("\n", !Buffer),
        fill([Word | Words], Width, Hyphen, 0, !Buffer)
    else
        Pieces = map(from_char_list, chunk(to_char_list(Word), Width - count_codepoints(Hyphen))),
        add(join_list(Hyphen ++ "\n", Pieces), !Buffer),
        fill(Words, Width, Hyphen, count_codepoints(det_last(Pieces)), !Buffer)
    ).

:- type cell
    --->    cell(justified_column, width :: int, text :: string).

table(Columns, Separator) = join_list("\n", map(row(Separator, 0), rows(map(cells, Columns)))).

:- func cells(pair(justified_column, maybe(int))) = list(cell).

cells(Column - Limit) = map((func(Text) = cell(Column, Width, Text)), Texts) :-
    ( Column = left(Texts) ; Column = right(Texts) ),
    Widest = foldl(max, map(count_codepoints, Texts), 0),
    Width = ( if Limit = yes(Most) then min(Most, Widest) else Widest ).

:- func rows(list(list(cell))) = list(list(cell)).

rows(Columns) =
    ( if all_true(list.is_empty, Columns) then
        []
    else if all_true(is_not_empty, Columns) then
        [map(det_head, Columns) | rows(map(det_tail, Columns))]
    else
        func_error("string.format_table", "the columns have different lengths")
    ).

    % Overflow is how far earlier cells ran past their columns; padding gives
    % way to it.
:- func row(string, int, list(cell)) = string.

row(_, _, []) = "".
row(Separator, Overflow, [cell(Column, Width, Text) | Cells]) = Row :-
    Room = Width - Overflow,
    ( Column = left(_), Padded = pad_right(Text, ' ', Room)
    ; Column = right(_), Padded = pad_left(Text, ' ', Room)
    ),
    Row =
        ( if Cells = [] then
            Padded
        else
            Padded ++ Separator ++ row(Separator, count_codepoints(Padded) - Room, Cells)
        ).
