% Buffers in which a string is made in place. Not for use outside the library.
:- module private_text.
:- interface.

:- type buffer.

:- func new_buffer = (buffer::uo) is det.

    % A buffer with room for some code units.
:- func new_buffer(int::in) = (buffer::uo) is det.

:- pred add(string::in, buffer::di, buffer::uo) is det.
:- pred add_char(character::in, buffer::di, buffer::uo) is det.

    % Add the code units of a string from one offset up to another.
:- pred add_between(string::in, int::in, int::in, buffer::di, buffer::uo) is det.

:- func contents(buffer::in) = (string::uo) is det.
:- func code_points(buffer) = int.

    % The code units of a string whose length is known beforehand.
:- type units.

:- func new_units(int::in) = (units::uo) is det.
:- func put_char(character::in, int::in, units::di) = (units::uo) is det.
:- func as_string(units::in) = (string::uo) is det.

:- implementation.

:- pragma foreign_type("Java", buffer, "java.lang.StringBuilder").

:- pragma foreign_proc("Java",
    new_buffer = (Buffer::uo),
    [promise_pure, will_not_call_mercury, thread_safe, int_as_long],
    "Buffer = new StringBuilder();").

:- pragma foreign_proc("Java",
    new_buffer(Room::in) = (Buffer::uo),
    [promise_pure, will_not_call_mercury, thread_safe, int_as_long],
    "Buffer = new StringBuilder((int) Math.min(Room, Integer.MAX_VALUE));").

:- pragma foreign_proc("Java",
    add(Text::in, Buffer0::di, Buffer::uo),
    [promise_pure, will_not_call_mercury, thread_safe, int_as_long],
    "Buffer = Buffer0.append(Text);").

:- pragma foreign_proc("Java",
    add_char(Char::in, Buffer0::di, Buffer::uo),
    [promise_pure, will_not_call_mercury, thread_safe, int_as_long],
    "Buffer = Buffer0.appendCodePoint(Char);").

:- pragma foreign_proc("Java",
    add_between(Text::in, Start::in, End::in, Buffer0::di, Buffer::uo),
    [promise_pure, will_not_call_mercury, thread_safe, int_as_long],
    "Buffer = Buffer0.append(Text, (int) Start, (int) End);").

:- pragma foreign_proc("Java",
    contents(Buffer::in) = (Text::uo),
    [promise_pure, will_not_call_mercury, thread_safe, int_as_long],
    "Text = Buffer.toString();").

:- pragma foreign_proc("Java",
    code_points(Buffer::in) = (Count::out),
    [promise_pure, will_not_call_mercury, thread_safe, int_as_long],
    "Count = Buffer.codePointCount(0, Buffer.length());").

:- pragma foreign_type("Java", units, "char[]").

:- pragma foreign_proc("Java",
    new_units(Length::in) = (Units::uo),
    [promise_pure, will_not_call_mercury, thread_safe, int_as_long],
    "Units = new char[Math.toIntExact(Length)];").

:- pragma foreign_proc("Java",
    put_char(Char::in, At::in, Units0::di) = (Units::uo),
    [promise_pure, will_not_call_mercury, thread_safe, int_as_long],
"
    Character.toChars(Char, Units0, (int) At);
    Units = Units0;
").

:- pragma foreign_proc("Java",
    as_string(Units::in) = (Text::uo),
    [promise_pure, will_not_call_mercury, thread_safe, int_as_long],
    "Text = new String(Units);").
