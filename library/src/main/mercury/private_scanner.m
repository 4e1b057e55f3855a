% A stream or a string that the lexer reads a character at a time. Not for use
% outside the library.
:- module private_scanner.
:- interface.

:- import_module char.
:- import_module io.
:- import_module maybe.

:- type scanner.

    % Borrow a stream, and give it back.
:- pred scan_stream(input_stream::in, scanner::uo, io::di, io::uo) is det.
:- pred release(scanner::di, io::di, io::uo) is det.

    % Scan a string up to an offset, from a position; and the position reached.
:- func scan_string(string::in, int::in, posn::in) = (scanner::uo) is det.
:- func position(scanner::di) = (posn::out) is det.

:- pred next(io.result(char)::out, scanner::di, scanner::uo) is det.
:- pred back(char::in, scanner::di, scanner::uo) is det.
:- pred line(int::out, scanner::di, scanner::uo) is det.
:- pred set_line(int::in, scanner::di, scanner::uo) is det.

    % The next character, which is consumed, if it passes the test.
:- pred accept(pred(char)::in(pred(in) is semidet), maybe(char)::out, scanner::di, scanner::uo)
    is det.

    % The same, but leaving it unread.
:- pred peek(pred(char)::in(pred(in) is semidet), maybe(char)::out, scanner::di, scanner::uo)
    is det.

    % The longest run of characters that pass.
:- pred span(pred(char)::in(pred(in) is semidet), string::out, scanner::di, scanner::uo) is det.

:- implementation.

:- import_module int.
:- import_module list.
:- import_module string.

:- pragma foreign_type("Java", scanner, "dev.cinnabar.library.internal.jdk.CodePoints").

:- pragma foreign_proc("Java",
    scan_stream(Stream::in, Scanner::uo, _IO0::di, _IO::uo),
    [promise_pure, will_not_call_mercury, thread_safe, int_as_long],
    "Scanner = Stream;").

release(_, !IO).

scan_string(Text, Limit, posn(Line, LineStart, Offset)) =
    cursor(Text, Limit, Line, LineStart, Offset).

:- func cursor(string::in, int::in, int::in, int::in, int::in) = (scanner::uo) is det.
:- pragma foreign_proc("Java",
    cursor(Text::in, Limit::in, Line::in, LineStart::in, Offset::in) = (Scanner::uo),
    [promise_pure, will_not_call_mercury, thread_safe, int_as_long],
"
    Scanner = new dev.cinnabar.library.internal.jdk.StringCursor(Text, Limit, Line, LineStart,
        Offset);
").

position(Scanner) = posn(Line, LineStart, Offset) :-
    cursor_position(Scanner, Line, LineStart, Offset).

:- pred cursor_position(scanner::di, int::out, int::out, int::out) is det.
:- pragma foreign_proc("Java",
    cursor_position(Scanner::di, Line::out, LineStart::out, Offset::out),
    [promise_pure, will_not_call_mercury, thread_safe, int_as_long],
"
    var cursor = (dev.cinnabar.library.internal.jdk.StringCursor) Scanner;
    Line = cursor.line();
    LineStart = cursor.startOfLine();
    Offset = cursor.offset();
").

next(Result, !Scanner) :-
    next_code(Code, Problem, !Scanner),
    Result =
        ( if char.from_int(Code, Char) then
            ok(Char)
        else if Problem = "" then
            eof
        else
            error(make_io_error(Problem))
        ).

:- pred next_code(int::out, string::out, scanner::di, scanner::uo) is det.
:- pragma foreign_proc("Java",
    next_code(Code::out, Problem::out, Old::di, New::uo),
    [promise_pure, will_not_call_mercury, thread_safe, int_as_long],
"
    Code = Old.read();
    Problem = Old.problem();
    New = Old;
").

:- pragma foreign_proc("Java",
    back(Char::in, Old::di, New::uo),
    [promise_pure, will_not_call_mercury, thread_safe, int_as_long],
"
    Old.unread(Char);
    New = Old;
").

:- pragma foreign_proc("Java",
    line(Line::out, Old::di, New::uo),
    [promise_pure, will_not_call_mercury, thread_safe, int_as_long],
"
    Line = Old.line();
    New = Old;
").

:- pragma foreign_proc("Java",
    set_line(Line::in, Old::di, New::uo),
    [promise_pure, will_not_call_mercury, thread_safe, int_as_long],
"
    Old.setLine(Line);
    New = Old;
").

accept(Test, Accepted, !Scanner) :-
    next(Next, !Scanner),
    ( if Next = ok(Char) then
        ( if Test(Char) then Accepted = yes(Char) else back(Char, !Scanner), Accepted = no )
    else
        Accepted = no
    ).

peek(Test, Seen, !Scanner) :-
    accept(Test, Seen, !Scanner),
    ( Seen = yes(Char), back(Char, !Scanner)
    ; Seen = no
    ).

span(Test, from_rev_char_list(Backwards), !Scanner) :- gather(Test, [], Backwards, !Scanner).

:- pred gather(pred(char)::in(pred(in) is semidet), list(char)::in, list(char)::out, scanner::di,
    scanner::uo) is det.

gather(Test, !Backwards, !Scanner) :-
    accept(Test, Accepted, !Scanner),
    ( Accepted = yes(Char), gather(Test, [Char | !.Backwards], !:Backwards, !Scanner)
    ; Accepted = no
    ).
