% Buffered input and output streams, beneath the four kinds that io offers. Not
% for use outside the library.
:- module private_stream.
:- interface.

:- import_module io.

:- type source.
:- type sink.

    % A source and a sink are the same object as the streams of io.
:- func text_source(input_stream) = source.
:- func binary_source(binary_input_stream) = source.
:- func text_sink(output_stream) = sink.
:- func binary_sink(binary_output_stream) = sink.
:- func text_input(source) = input_stream.
:- func binary_input(source) = binary_input_stream.
:- func text_output(sink) = output_stream.
:- func binary_output(sink) = binary_output_stream.

    % Open a file; the string says why that failed, or is empty.
:- pred open_source(string::in, source::out, string::out, io::di, io::uo) is det.
:- pred create_sink(string::in, sink::out, string::out, io::di, io::uo) is det.
:- pred append_sink(string::in, sink::out, string::out, io::di, io::uo) is det.

:- func source_name(source) = string.
:- func sink_name(sink) = string.

    % The next code point or byte: -1 at the end, and -2 on failure.
:- pred next_code(source::in, int::out, io::di, io::uo) is det.
:- pred next_byte(source::in, int::out, io::di, io::uo) is det.

    % The next line, or all the rest. Unless a line is given, ask for the
    % problem.
:- pred next_line(source::in, string::out, io::di, io::uo) is det.
:- pred remaining_text(source::in, string::out, io::di, io::uo) is det.

    % Why the last operation failed, or the empty string.
:- pred problem(source::in, string::out, io::di, io::uo) is det.

:- pred unread_char(source::in, character::in, io::di, io::uo) is det.
:- pred unread_byte(source::in, int::in, io::di, io::uo) is det.

:- pred source_line(source::in, int::out, io::di, io::uo) is det.
:- pred sink_line(sink::in, int::out, io::di, io::uo) is det.
:- pred set_source_line(source::in, int::in, io::di, io::uo) is det.
:- pred set_sink_line(sink::in, int::in, io::di, io::uo) is det.

    % The procedures from here on throw an io.error when they fail.
:- pred put_text(sink::in, string::in, io::di, io::uo) is det.
:- pred put_code(sink::in, character::in, io::di, io::uo) is det.

    % Write the low bytes of a number, least or most significant first. The
    % second int says how many.
:- pred put_le(sink::in, int::in, int::in, io::di, io::uo) is det.
:- pred put_be(sink::in, int::in, int::in, io::di, io::uo) is det.

:- pred flush_sink(sink::in, io::di, io::uo) is det.
:- pred close_source(source::in, io::di, io::uo) is det.
:- pred close_sink(sink::in, io::di, io::uo) is det.

:- pred source_offset(source::in, int::out, io::di, io::uo) is det.
:- pred sink_offset(sink::in, int::out, io::di, io::uo) is det.
:- pred seek_source(source::in, whence::in, int::in, io::di, io::uo) is det.
:- pred seek_sink(sink::in, whence::in, int::in, io::di, io::uo) is det.

    % Files as the current streams, for io, where these names are obsolete, and for prolog.
:- pred see(string::in, io.res::out, io::di, io::uo) is det.
:- pred see_binary(string::in, io.res::out, io::di, io::uo) is det.
:- pred seen(io::di, io::uo) is det.
:- pred seen_binary(io::di, io::uo) is det.
:- pred tell(string::in, io.res::out, io::di, io::uo) is det.
:- pred tell_binary(string::in, io.res::out, io::di, io::uo) is det.
:- pred told(io::di, io::uo) is det.
:- pred told_binary(io::di, io::uo) is det.

:- implementation.

:- import_module exception.
:- import_module int.
:- import_module string.

:- pragma foreign_type("Java", source, "dev.cinnabar.library.internal.jdk.Source").
:- pragma foreign_type("Java", sink, "dev.cinnabar.library.internal.jdk.Sink").

text_source(Stream) = Same :- private_builtin.unsafe_cast(Stream, Same).
binary_source(Stream) = Same :- private_builtin.unsafe_cast(Stream, Same).
text_sink(Stream) = Same :- private_builtin.unsafe_cast(Stream, Same).
binary_sink(Stream) = Same :- private_builtin.unsafe_cast(Stream, Same).
text_input(Stream) = Same :- private_builtin.unsafe_cast(Stream, Same).
binary_input(Stream) = Same :- private_builtin.unsafe_cast(Stream, Same).
text_output(Stream) = Same :- private_builtin.unsafe_cast(Stream, Same).
binary_output(Stream) = Same :- private_builtin.unsafe_cast(Stream, Same).

:- pred check(string::in, string::in, io::di, io::uo) is det.

check(Activity, Problem, !IO) :-
    ( if length(Problem) = 0 then
        true
    else
        throw(make_io_error("error " ++ Activity ++ ": " ++ Problem))
    ).

%-----------------------------------------------------------------------------%
% Input

:- pragma foreign_proc("Java",
    open_source(Path::in, Source::out, Problem::out, _IO0::di, _IO::uo),
    [promise_pure, will_not_call_mercury, thread_safe, int_as_long],
"
    Source = dev.cinnabar.library.internal.jdk.Source.open(Path);
    Problem = Source.problem();
").

:- pragma foreign_proc("Java",
    source_name(Source::in) = (Name::out),
    [promise_pure, will_not_call_mercury, thread_safe, int_as_long],
    "Name = Source.name();").

:- pragma foreign_proc("Java",
    next_code(Source::in, Code::out, _IO0::di, _IO::uo),
    [promise_pure, will_not_call_mercury, thread_safe, int_as_long],
    "Code = Source.read();").

:- pragma foreign_proc("Java",
    next_byte(Source::in, Byte::out, _IO0::di, _IO::uo),
    [promise_pure, will_not_call_mercury, thread_safe, int_as_long],
    "Byte = Source.readByte();").

:- pragma foreign_proc("Java",
    next_line(Source::in, Line::out, _IO0::di, _IO::uo),
    [promise_pure, will_not_call_mercury, thread_safe, int_as_long],
    "Line = Source.readLine();").

:- pragma foreign_proc("Java",
    remaining_text(Source::in, Text::out, _IO0::di, _IO::uo),
    [promise_pure, will_not_call_mercury, thread_safe, int_as_long],
    "Text = Source.remainingText();").

:- pragma foreign_proc("Java",
    problem(Source::in, Problem::out, _IO0::di, _IO::uo),
    [promise_pure, will_not_call_mercury, thread_safe, int_as_long],
    "Problem = Source.problem();").

:- pragma foreign_proc("Java",
    unread_char(Source::in, Char::in, _IO0::di, _IO::uo),
    [promise_pure, will_not_call_mercury, thread_safe, int_as_long],
    "Source.unread(Char);").

:- pragma foreign_proc("Java",
    unread_byte(Source::in, Byte::in, _IO0::di, _IO::uo),
    [promise_pure, will_not_call_mercury, thread_safe, int_as_long],
    "Source.unreadByte((int) Byte);").

:- pragma foreign_proc("Java",
    source_line(Source::in, Line::out, _IO0::di, _IO::uo),
    [promise_pure, will_not_call_mercury, thread_safe, int_as_long],
    "Line = Source.line();").

:- pragma foreign_proc("Java",
    set_source_line(Source::in, Line::in, _IO0::di, _IO::uo),
    [promise_pure, will_not_call_mercury, thread_safe, int_as_long],
    "Source.setLine(Line);").

close_source(Source, !IO) :-
    try_close_source(Source, Problem, !IO),
    check("closing file", Problem, !IO).

:- pred try_close_source(source::in, string::out, io::di, io::uo) is det.
:- pragma foreign_proc("Java",
    try_close_source(Source::in, Problem::out, _IO0::di, _IO::uo),
    [promise_pure, will_not_call_mercury, thread_safe, int_as_long],
"
    Source.close();
    Problem = Source.problem();
").

%-----------------------------------------------------------------------------%
% Output

:- pragma foreign_proc("Java",
    create_sink(Path::in, Sink::out, Problem::out, _IO0::di, _IO::uo),
    [promise_pure, will_not_call_mercury, thread_safe, int_as_long],
"
    Sink = dev.cinnabar.library.internal.jdk.Sink.open(Path, false);
    Problem = Sink.problem();
").

:- pragma foreign_proc("Java",
    append_sink(Path::in, Sink::out, Problem::out, _IO0::di, _IO::uo),
    [promise_pure, will_not_call_mercury, thread_safe, int_as_long],
"
    Sink = dev.cinnabar.library.internal.jdk.Sink.open(Path, true);
    Problem = Sink.problem();
").

:- pragma foreign_proc("Java",
    sink_name(Sink::in) = (Name::out),
    [promise_pure, will_not_call_mercury, thread_safe, int_as_long],
    "Name = Sink.name();").

:- pragma foreign_proc("Java",
    sink_line(Sink::in, Line::out, _IO0::di, _IO::uo),
    [promise_pure, will_not_call_mercury, thread_safe, int_as_long],
    "Line = Sink.line();").

:- pragma foreign_proc("Java",
    set_sink_line(Sink::in, Line::in, _IO0::di, _IO::uo),
    [promise_pure, will_not_call_mercury, thread_safe, int_as_long],
    "Sink.setLine(Line);").

put_text(Sink, Text, !IO) :-
    try_text(Sink, Text, Problem, !IO),
    check("writing to output file", Problem, !IO).

put_code(Sink, Char, !IO) :-
    try_code(Sink, Char, Problem, !IO),
    check("writing to output file", Problem, !IO).

put_le(Sink, N, Count, !IO) :-
    try_le(Sink, N, Count, Problem, !IO),
    check("writing to output file", Problem, !IO).

put_be(Sink, N, Count, !IO) :-
    try_be(Sink, N, Count, Problem, !IO),
    check("writing to output file", Problem, !IO).

flush_sink(Sink, !IO) :-
    try_flush(Sink, Problem, !IO),
    check("writing to output file", Problem, !IO).

close_sink(Sink, !IO) :-
    try_close_sink(Sink, Problem, !IO),
    check("closing file", Problem, !IO).

:- pred try_text(sink::in, string::in, string::out, io::di, io::uo) is det.
:- pragma foreign_proc("Java",
    try_text(Sink::in, Text::in, Problem::out, _IO0::di, _IO::uo),
    [promise_pure, will_not_call_mercury, thread_safe, int_as_long],
    "Problem = Sink.write(Text);").

:- pred try_code(sink::in, character::in, string::out, io::di, io::uo) is det.
:- pragma foreign_proc("Java",
    try_code(Sink::in, Char::in, Problem::out, _IO0::di, _IO::uo),
    [promise_pure, will_not_call_mercury, thread_safe, int_as_long],
    "Problem = Sink.writeCodePoint(Char);").

:- pred try_le(sink::in, int::in, int::in, string::out, io::di, io::uo) is det.
:- pragma foreign_proc("Java",
    try_le(Sink::in, N::in, Count::in, Problem::out, _IO0::di, _IO::uo),
    [promise_pure, will_not_call_mercury, thread_safe, int_as_long],
    "Problem = Sink.writeNumber(N, Count, false);").

:- pred try_be(sink::in, int::in, int::in, string::out, io::di, io::uo) is det.
:- pragma foreign_proc("Java",
    try_be(Sink::in, N::in, Count::in, Problem::out, _IO0::di, _IO::uo),
    [promise_pure, will_not_call_mercury, thread_safe, int_as_long],
    "Problem = Sink.writeNumber(N, Count, true);").

:- pred try_flush(sink::in, string::out, io::di, io::uo) is det.
:- pragma foreign_proc("Java",
    try_flush(Sink::in, Problem::out, _IO0::di, _IO::uo),
    [promise_pure, will_not_call_mercury, thread_safe, int_as_long],
    "Problem = Sink.flush();").

:- pred try_close_sink(sink::in, string::out, io::di, io::uo) is det.
:- pragma foreign_proc("Java",
    try_close_sink(Sink::in, Problem::out, _IO0::di, _IO::uo),
    [promise_pure, will_not_call_mercury, thread_safe, int_as_long],
    "Problem = Sink.close();").

%-----------------------------------------------------------------------------%
% Seeking

source_offset(Source, Offset, !IO) :-
    try_source_offset(Source, Offset, Problem, !IO),
    check("getting file offset", Problem, !IO).

seek_source(Source, Whence, Distance, !IO) :-
    ( Whence = set, try_seek_source(Source, Distance, 0, Problem, !IO)
    ; Whence = end, try_seek_source(Source, Distance, 1, Problem, !IO)
    ; Whence = cur,
        source_offset(Source, Here, !IO),
        try_seek_source(Source, Here + Distance, 0, Problem, !IO)
    ),
    check("seeking in file", Problem, !IO).

:- pred try_source_offset(source::in, int::out, string::out, io::di, io::uo) is det.
:- pragma foreign_proc("Java",
    try_source_offset(Source::in, Offset::out, Problem::out, _IO0::di, _IO::uo),
    [promise_pure, will_not_call_mercury, thread_safe, int_as_long],
"
    Offset = Source.offset();
    Problem = Source.problem();
").

:- pred try_seek_source(source::in, int::in, int::in, string::out, io::di, io::uo) is det.
:- pragma foreign_proc("Java",
    try_seek_source(Source::in, Target::in, FromEnd::in, Problem::out, _IO0::di, _IO::uo),
    [promise_pure, will_not_call_mercury, thread_safe, int_as_long],
"
    Source.seek(Target, FromEnd == 1);
    Problem = Source.problem();
").

sink_offset(Sink, Offset, !IO) :-
    try_sink_offset(Sink, Offset, Problem, !IO),
    check("getting file offset", Problem, !IO).

seek_sink(Sink, Whence, Distance, !IO) :-
    ( Whence = set, try_seek_sink(Sink, Distance, 0, Problem, !IO)
    ; Whence = end, try_seek_sink(Sink, Distance, 1, Problem, !IO)
    ; Whence = cur,
        sink_offset(Sink, Here, !IO),
        try_seek_sink(Sink, Here + Distance, 0, Problem, !IO)
    ),
    check("seeking in file", Problem, !IO).

:- pred try_sink_offset(sink::in, int::out, string::out, io::di, io::uo) is det.
:- pragma foreign_proc("Java",
    try_sink_offset(Sink::in, Offset::out, Problem::out, _IO0::di, _IO::uo),
    [promise_pure, will_not_call_mercury, thread_safe, int_as_long],
"
    Offset = Sink.offset();
    Problem = Sink.problem();
").

:- pred try_seek_sink(sink::in, int::in, int::in, string::out, io::di, io::uo) is det.
:- pragma foreign_proc("Java",
    try_seek_sink(Sink::in, Target::in, FromEnd::in, Problem::out, _IO0::di, _IO::uo),
    [promise_pure, will_not_call_mercury, thread_safe, int_as_long],
"
    Sink.seek(Target, FromEnd == 1);
    Problem = Sink.problem();
").

%-----------------------------------------------------------------------------%
% Files as the current streams

see(Path, Result, !IO) :-
    open_input(Path, Opened, !IO),
    ( Opened = ok(Stream), set_input_stream(Stream, _, !IO), Result = ok
    ; Opened = error(Error), Result = error(Error)
    ).

seen(!IO) :-
    stdin_stream(Standard, !IO),
    set_input_stream(Standard, Old, !IO),
    close_input(Old, !IO).

see_binary(Path, Result, !IO) :-
    open_binary_input(Path, Opened, !IO),
    ( Opened = ok(Stream), set_binary_input_stream(Stream, _, !IO), Result = ok
    ; Opened = error(Error), Result = error(Error)
    ).

seen_binary(!IO) :-
    stdin_binary_stream(Standard, !IO),
    set_binary_input_stream(Standard, Old, !IO),
    close_binary_input(Old, !IO).

tell(Path, Result, !IO) :-
    open_output(Path, Opened, !IO),
    ( Opened = ok(Stream), set_output_stream(Stream, _, !IO), Result = ok
    ; Opened = error(Error), Result = error(Error)
    ).

told(!IO) :-
    stdout_stream(Standard, !IO),
    set_output_stream(Standard, Old, !IO),
    close_output(Old, !IO).

tell_binary(Path, Result, !IO) :-
    open_binary_output(Path, Opened, !IO),
    ( Opened = ok(Stream), set_binary_output_stream(Stream, _, !IO), Result = ok
    ; Opened = error(Error), Result = error(Error)
    ).

told_binary(!IO) :-
    stdout_binary_stream(Standard, !IO),
    set_binary_output_stream(Standard, Old, !IO),
    close_binary_output(Old, !IO).
