% Running shell commands: part of the io module, in its newer home.
:- module io.call_system.
:- interface.

:- pragma later_additions.

    % Run a command and wait for it. A JVM reports death by signal N as the status 128 + N.
:- pred call_system(string::in, io.res(int)::out, io::di, io::uo) is det.
:- pred call_system_return_signal(string::in, io.res(system_result)::out, io::di, io::uo) is det.

    % The meaning of the status with which a java.lang.Process ended.
:- func decode_system_command_exit_code(int) = io.res(io.system_result).

:- implementation.

call_system(Command, Result, !IO) :- io.call_system(Command, Result, !IO).
call_system_return_signal(Command, Result, !IO) :-
    io.call_system_return_signal(Command, Result, !IO).

decode_system_command_exit_code(Status) = io.decode_system_command_exit_code(Status).
