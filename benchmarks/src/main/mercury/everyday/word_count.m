    % Counts the words of a document in a map, and ranks them.
:- module word_count.
:- interface.
:- import_module assoc_list, list.

:- type document ---> document(lines :: list(string)).

    % The twenty commonest words with their counts. Ties are in alphabetical order.
:- func commonest(document) = assoc_list(string, int).

:- implementation.
:- import_module int, map, pair, string.

commonest(document(Lines)) = list.take_upto(20, Ranked) :-
    list.foldl(count_line, Lines, map.init, Counts),
    list.sort(by_rank, map.to_assoc_list(Counts), Ranked).

:- pred count_line(string::in, map(string, int)::in, map(string, int)::out) is det.
count_line(Line, !Counts) :-
    list.foldl(count_word, string.words(string.to_lower(Line)), !Counts).

:- pred count_word(string::in, map(string, int)::in, map(string, int)::out) is det.
count_word(Word, !Counts) :-
    ( if map.search(!.Counts, Word, Count) then
        map.det_update(Word, Count + 1, !Counts)
    else
        map.det_insert(Word, 1, !Counts)
    ).

:- pred by_rank(pair(string, int)::in, pair(string, int)::in, comparison_result::out) is det.
by_rank(WordA - CountA, WordB - CountB, Order) :-
    ( if CountA = CountB then compare(Order, WordA, WordB) else compare(Order, CountB, CountA) ).
