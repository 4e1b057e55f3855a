    % Builds an inverted index of sets, and answers queries by intersecting them.
:- module text_index.
:- interface.
:- import_module list.

    % Each document and each query is a list of words.
:- type corpus ---> corpus(documents :: list(list(string)), queries :: list(list(string))).

    % For each query, the number of documents that have all of its words.
:- func hits(corpus) = list(int).

:- implementation.
:- import_module int, map, set.

:- type index == map(string, set(int)).

hits(corpus(Documents, Queries)) = list.map(func(Query) = set.count(matches(Index, Query)), Queries) :-
    list.foldl2(add_document, Documents, 0, _, map.init, Index).

:- pred add_document(list(string)::in, int::in, int::out, index::in, index::out) is det.
add_document(Words, Id, Id + 1, !Index) :-
    list.foldl(add_word(Id), Words, !Index).

:- pred add_word(int::in, string::in, index::in, index::out) is det.
add_word(Id, Word, !Index) :-
    map.set(Word, set.insert(postings(!.Index, Word), Id), !Index).

:- func postings(index, string) = set(int).
postings(Index, Word) = ( if map.search(Index, Word, Ids) then Ids else set.init ).

:- func matches(index, list(string)) = set(int).
matches(_, []) = set.init.
matches(Index, [First | Others]) =
    list.foldl(func(Word, Ids) = set.intersect(Ids, postings(Index, Word)), Others, postings(Index, First)).
