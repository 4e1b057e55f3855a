% A string that stands in for the list of its characters. The optimiser calls
% this module. A position counts code points, and is never out of range.
:- module private_chars.
:- interface.

:- import_module list.

:- type source.

:- func source(string) = source.
:- func char_count(source) = int.
:- func char_at(source, int) = character.

    % What from_char_list makes of the characters between two positions.
:- func text_between(source, int, int) = string.

    % Those characters in new cells.
:- func chars_between(source, int, int) = list(character).

    % The characters from a position on. All such lists of one source share
    % their cells, so asking again and again costs no more than to_char_list.
:- func chars_from(source, int) = list(character).

:- implementation.

:- import_module int.
:- import_module private_slots.
:- import_module string.

:- pragma foreign_type("Java", source, "dev.cinnabar.library.internal.jdk.CharSource").

:- pragma foreign_proc("Java",
    source(Text::in) = (Source::out),
    [promise_pure, will_not_call_mercury, thread_safe, int_as_long],
    "Source = new dev.cinnabar.library.internal.jdk.CharSource(Text);").

:- pragma foreign_proc("Java",
    char_count(Source::in) = (Count::out),
    [promise_pure, will_not_call_mercury, thread_safe, int_as_long],
    "Count = Source.count();").

:- pragma foreign_proc("Java",
    char_at(Source::in, At::in) = (Char::out),
    [promise_pure, will_not_call_mercury, thread_safe, int_as_long],
    "Char = Source.at((int) At);").

:- pragma no_inline(func(text_between/3)).

text_between(Source, Start, End) =
    ( if has_null(Source) then
        from_char_list(chars_between(Source, Start, End))
    else
        substring(Source, Start, End)
    ).

:- pred has_null(source::in) is semidet.
:- pragma foreign_proc("Java",
    has_null(Source::in),
    [promise_pure, will_not_call_mercury, thread_safe, int_as_long],
    "SUCCESS_INDICATOR = Source.hasNull();").

:- func substring(source, int, int) = string.
:- pragma foreign_proc("Java",
    substring(Source::in, Start::in, End::in) = (Text::out),
    [promise_pure, will_not_call_mercury, thread_safe, int_as_long],
    "Text = Source.between((int) Start, (int) End);").

chars_between(Source, At, End) =
    ( if At < End then [char_at(Source, At) | chars_between(Source, At + 1, End)] else [] ).

:- pragma no_inline(func(chars_from/2)).
:- pragma promise_pure(func(chars_from/2)).

chars_from(Source, At) = Chars :-
    ( if At = char_count(Source) then
        Chars = []
    else if semipure kept_cells(Source, Cells) then
        semipure get(Cells, At, Chars)
    else
        impure new_slots(char_count(Source), Cells),
        impure make_cells(Source, char_count(Source) - 1, [], Cells),
        impure keep_cells(Source, Cells),
        semipure get(Cells, At, Chars)
    ).

:- type cells == slots(list(character)).

:- impure pred make_cells(source::in, int::in, list(character)::in, cells::in) is det.

make_cells(Source, At, Later, Cells) :-
    ( if At < 0 then
        true
    else
        Chars = [char_at(Source, At) | Later],
        impure put(Cells, At, Chars),
        impure make_cells(Source, At - 1, Chars, Cells)
    ).

:- semipure pred kept_cells(source::in, cells::out) is semidet.
:- pragma foreign_proc("Java",
    kept_cells(Source::in, Cells::out),
    [promise_semipure, will_not_call_mercury, thread_safe, int_as_long],
"
    Cells = Source.cells();
    SUCCESS_INDICATOR = Cells.length > 0;
").

:- impure pred keep_cells(source::in, cells::in) is det.
:- pragma foreign_proc("Java",
    keep_cells(Source::in, Cells::in),
    [will_not_call_mercury, thread_safe, int_as_long],
    "Source.keepCells(Cells);").
