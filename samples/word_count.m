% Prints the commonest words of its standard input.
:- module word_count.
:- interface.
:- import_module io.

:- pred main(io::di, io::uo) is det.

:- implementation.
:- import_module char, int, list, map, pair, string.

:- type counts == map(string, int).

:- pred count_lines(counts::in, counts::out, io::di, io::uo) is det.
count_lines(!Counts, !IO) :-
    io.read_line_as_string(Result, !IO),
    (
        Result = ok(Line),
        foldl(count_word, words_separator(is_separator, to_lower(Line)), !Counts),
        count_lines(!Counts, !IO)
    ;
        Result = eof
    ;
        Result = error(Error),
        io.format(io.stderr_stream, "%s\n", [s(io.error_message(Error))], !IO),
        io.set_exit_status(1, !IO)
    ).

:- pred is_separator(char::in) is semidet.
is_separator(Char) :- not is_alpha(Char).

:- pred count_word(string::in, counts::in, counts::out) is det.
count_word(Word, !Counts) :-
    Before = ( if map.search(!.Counts, Word, Count) then Count else 0 ),
    map.set(Word, Before + 1, !Counts).

:- pred show(pair(int, string)::in, io::di, io::uo) is det.
show(Rank - Word, !IO) :- io.format("%6d %s\n", [i(-Rank), s(Word)], !IO).

main(!IO) :-
    count_lines(map.init, Counts, !IO),
    % The standard ordering of pairs puts the highest count first, then the alphabet.
    Ranked = list.map((func(Word - Count) = -Count - Word), to_assoc_list(Counts)),
    foldl(show, take_upto(5, sort(Ranked)), !IO).
