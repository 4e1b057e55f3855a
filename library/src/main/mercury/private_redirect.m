% Files as the current streams, for io, where these names are obsolete, and for
% prolog, where they are not. Not for use outside the library.
:- module private_redirect.
:- interface.

:- import_module io.

:- pred see(string::in, io.res::out, io::di, io::uo) is det.
:- pred see_binary(string::in, io.res::out, io::di, io::uo) is det.
:- pred seen(io::di, io::uo) is det.
:- pred seen_binary(io::di, io::uo) is det.
:- pred tell(string::in, io.res::out, io::di, io::uo) is det.
:- pred tell_binary(string::in, io.res::out, io::di, io::uo) is det.
:- pred told(io::di, io::uo) is det.
:- pred told_binary(io::di, io::uo) is det.

:- implementation.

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
