% Results at the edges of what the library reference describes.
:- module edge_results.
:- interface.

:- import_module io.

:- pred main(io::di, io::uo) is cc_multi.

:- implementation.

:- import_module bool, calendar, char, checks, dir, getopt, int, list, map, maybe.
:- import_module mercury_term_parser, parsing_utils, string, term, term_io, unit.

main(!IO) :-
    verify("dates", dates, !IO),
    verify("paths", paths, !IO),
    verify("options", options, !IO),
    verify("strings", strings, !IO),
    verify("terms", terms, !IO),
    parse_errors(Errors),
    verify("parse errors", Errors, !IO),
    lines(Lines, !IO),
    verify("lines", Lines, !IO).

:- func dates = list(check).

dates = [
    filter((pred(Text::in) is semidet :- date_from_string(Text, _)), [
        "24-03-09 08:30:00", "-024-03-09 08:30:00", "2024-3-09 08:30:00", "2024-03-9 08:30:00",
        "2024-03-09 8:30:00", "2024-03-09 08:3:00", "2024-03-09 08:30:0", "2024-03-09 08:30:000",
        "2024-003-09 08:30:00", "+2024-03-09 08:30:00", "2024-03-09 08:30:00.",
        "2024-03-09 08:30:00.1234567", "2023-02-29 08:30:00"
    ]) == [],
    map((func(Text) = date_to_string(det_date_from_string(Text))), Good) == Good
] :-
    Good = ["0024-03-09 08:30:00", "-0001-12-31 23:59:59.5", "5000000000-02-29 00:00:00"].

:- func paths = list(check).

paths = [
    "a" / "b/" == "a/b/",
    "a//" / "b//c//" == "a/b/c/",
    "/" / "a" == "/a",
    "a" / "" == "a/",
    "" / "a" == "/a",
    throws((func) = "a" / "/b"),
    det_basename("/..") == "..",
    fails((pred) is semidet :- basename("..", _))
].

:- type option
    --->    quiet
    ;       name.

:- func options = list(check).

options = [
    scanned(["-q", "--", "-x", "--"]) == {["-q"], ["-x", "--"]},
    scanned(["a", "--"]) == {[], ["a"]},
    scanned(["-n", "--", "b"]) == {["-n", "--"], ["b"]},
    scanned(["-qn", "x", "-", "y"]) == {["-qn", "x"], ["-", "y"]}
].

:- func scanned(list(string)) = {list(string), list(string)}.

scanned(Args) = {Options, Operands} :-
    Short = ( pred(Char::in, Option::out) is semidet :-
        ( Char = q, Option = quiet ; Char = n, Option = name ) ),
    Long = ( pred("quiet"::in, quiet::out) is semidet ),
    Table = map.from_corresponding_lists([quiet, name], [bool(no), string("")]),
    record_arguments(Short, Long, Table, Args, Operands, Options, _, _).

:- func strings = list(check).

strings = [
    each(map(Folds, 0 .. 48)),
    right_by_codepoint(Text, 2) == "𐀀b"
] :-
    Text = "a𐀀b",
    Folds =
        ( func(N) = ([reverse(Forwards), Backwards] == [Chars, Chars]) :-
            Start = N // 7 - 1,
            End = N mod 7 - 1,
            to_char_list(between(Text, Start, End), Chars),
            Forwards = foldl_between(list.cons, Text, Start, End, []),
            Backwards = foldr_between(list.cons, Text, Start, End, [])
        ).

:- func terms = list(check).

terms = [
    reread("a `m.f` b.") == reread("m.f(a, b)."),
    reread("a `m.n.f` b `g` c.") == reread("g(m.n.f(a, b), c)."),
    reread("a `F` b.") == reread("F(a, b)."),
    reread("a `m.` b.") == no,
    reread("a = b = c.") == no,
    line_of_error("f(a,\nb\n") == 1,
    line_of_error("f(a,\nb c).") == 2
].

:- func reread(string) = maybe(term).

reread(Text) = ( if Read = term(_, Term) then yes(Term) else no ) :-
    read_term_from_string("", Text, _, Read).

:- func line_of_error(string) = int.

line_of_error(Text) = ( if Read = error(_, Line) then Line else 0 ) :-
    read_term_from_string("", Text, _, Read : read_term).

    % An error is at the last character that was read, or where a message put it.
:- pred parse_errors(list(check)::out) is cc_multi.

parse_errors([Open == error(no, 1, 5), Short == error(no, 2, 1), Told == error(yes("no"), 1, 2)]) :-
    parse("\"open", string_literal('"'), Open),
    parse("1,\n2", brackets("", ";", comma_separated_list(int_literal)), Short),
    Refuse =
        ( pred(Src::in, X::out, !.PS::in, !:PS::out) is semidet :-
            int_literal(Src, _, !PS),
            fail_with_message("no", 1, Src, X : unit, !PS)
        ),
    parse("12345", Refuse, Told).

    % A list of characters can hold the null that a string cannot.
:- pred lines(list(check)::out, io::di, io::uo) is det.

lines([First == ok([a, char.det_from_int(0), '\n']), Second == ok([b]), Third == eof], !IO) :-
    read_line(First, !IO),
    read_line(Second, !IO),
    read_line(Third, !IO).
