    % Parses the lines of a web server's log, and splits each user's requests into visits.
:- module access_log.
:- interface.
:- import_module list.

    % A line has a time in seconds, a user, a path, a status and a size, with spaces between them.
:- type log ---> log(lines :: list(string)).

    % The numbers of malformed lines, failed requests, bytes of images, and visits, and the longest visit's
    % seconds and the most pages in one.
:- func statistics(log) = list(int).

:- implementation.
:- import_module int, map, string.

:- type request
    --->    request(time :: int, user :: string, path :: string, status :: int, size :: int).

:- type visit ---> visit(began :: int, last_seen :: int, pages :: int).

:- type traffic
    --->    traffic(
                malformed   :: int,
                failed      :: int,
                image_bytes :: int,
                current     :: map(string, visit),
                ended       :: list(visit)
            ).

statistics(log(Lines)) = [Malformed, Failed, ImageBytes, list.length(Visits), Longest, MostPages] :-
    list.foldl(add_line, Lines, traffic(0, 0, 0, map.init, []), Traffic),
    Traffic = traffic(Malformed, Failed, ImageBytes, Current, Ended),
    Visits = map.values(Current) ++ Ended,
    Longest = list.foldl(func(V, Most) = max(Most, V ^ last_seen - V ^ began), Visits, 0),
    MostPages = list.foldl(func(V, Most) = max(Most, V ^ pages), Visits, 0).

:- pred add_line(string::in, traffic::in, traffic::out) is det.
add_line(Line, !Traffic) :-
    ( if parse(Line, Request) then
        ( if Request ^ status >= 400 then
            !Traffic ^ failed := !.Traffic ^ failed + 1
        else if string.suffix(Request ^ path, ".png") then
            !Traffic ^ image_bytes := !.Traffic ^ image_bytes + Request ^ size
        else
            add_page(Request ^ user, Request ^ time, !Traffic)
        )
    else
        !Traffic ^ malformed := !.Traffic ^ malformed + 1
    ).

:- pred parse(string::in, request::out) is semidet.
parse(Line, request(Time, User, Path, Status, Size)) :-
    string.split_at_char(' ', Line) = [TimeText, User, Path, StatusText, SizeText],
    string.to_int(TimeText, Time),
    string.to_int(StatusText, Status),
    string.to_int(SizeText, Size).

    % A visit ends after half an hour without a page.
:- pred add_page(string::in, int::in, traffic::in, traffic::out) is det.
add_page(User, Time, !Traffic) :-
    ( if map.search(!.Traffic ^ current, User, Old) then
        ( if Time - Old ^ last_seen > 1800 then
            !Traffic ^ ended := [Old | !.Traffic ^ ended],
            Visit = visit(Time, Time, 1)
        else
            Visit = visit(Old ^ began, Time, Old ^ pages + 1)
        )
    else
        Visit = visit(Time, Time, 1)
    ),
    !Traffic ^ current := map.set(!.Traffic ^ current, User, Visit).
