    % The work that is timed against the nearest Java library.
:- module library_work.
:- interface.
:- import_module io, list, map.

:- func insert_all(list(int)) = map(int, int).
:- func look_up_all(map(int, int), list(int)) = int.
:- func sorted(list(int)) = list(int).
:- pred count_words(string::in, int::out, io::di, io::uo) is det.

:- implementation.
:- import_module int, require, string.

insert_all(Keys) = list.foldl(func(Key, Map) = map.set(Map, Key, Key), Keys, map.init).

look_up_all(Map, Keys) = list.foldl(func(Key, Sum) = Sum + map.lookup(Map, Key), Keys, 0).

sorted(Numbers) = list.sort(Numbers).

count_words(File, Count, !IO) :-
    io.open_input(File, Opened, !IO),
    (
        Opened = ok(Stream),
        count_from(Stream, 0, Count, !IO),
        io.close_input(Stream, !IO)
    ;
        Opened = error(Error),
        error(io.error_message(Error))
    ).

:- pred count_from(io.text_input_stream::in, int::in, int::out, io::di, io::uo) is det.
count_from(Stream, !Count, !IO) :-
    io.read_line_as_string(Stream, Result, !IO),
    (
        Result = ok(Line),
        !:Count = !.Count + list.length(string.words(Line)),
        count_from(Stream, !Count, !IO)
    ;
        Result = eof
    ;
        Result = error(Error),
        error(io.error_message(Error))
    ).
