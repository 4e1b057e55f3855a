% Strings and lists of characters, with pairs of surrogates and ranges that divide them.
:- module char_lists.
:- interface.

:- import_module io.

:- pred main(io::di, io::uo) is det.

:- implementation.

:- import_module char, list, string.

main(!IO) :-
    Text = "a\U0001F600\u00e9\U00010000",
    Chars = to_char_list(Text),
    show(Chars, !IO),
    io.print_line(( if from_char_list(Chars) = Text then "forward" else "differs" ), !IO),
    io.print_line(( if from_rev_char_list(reverse(Chars)) = Text then "back" else "differs" ), !IO),
    Null = [char.det_from_int(0) | Chars],
    io.print_line(( if semidet_from_char_list(Null, _) then "taken" else "refused" ), !IO),
    io.print_line(( if semidet_from_rev_char_list(Null, _) then "taken" else "refused" ), !IO),
    foldl(between_offsets(Text), [{-2, 99}, {0, 2}, {2, 5}, {2, 2}, {5, 3}, {-3, -1}, {7, 9}], !IO),
    io.print_line(list.map(string.to_lower, ["", "@az[`{", "abZ", "AbC"]) : list(string), !IO),
    io.print_line(list.map(string.to_upper, ["", "@AZ[`{", "ABz", "aBc"]) : list(string), !IO).

:- pred between_offsets(string::in, {int, int}::in, io::di, io::uo) is det.

between_offsets(Text, {Start, End}, !IO) :-
    show(reverse(foldl_between(func(Char, Seen) = [Char | Seen], Text, Start, End, [])), !IO),
    show(foldr_between(func(Char, Seen) = [Char | Seen], Text, Start, End, []), !IO).

:- pred show(list(char)::in, io::di, io::uo) is det.

show(Chars, !IO) :-
    io.print_line(list.map(func(Char) = format("%x", [i(char.to_int(Char))]) : string, Chars), !IO).
