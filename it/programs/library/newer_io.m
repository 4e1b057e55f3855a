% The development version's io. Its submodules' names need no qualifier beside those of io.
:- module newer_io.
:- interface.

:- import_module io.

:- pred main(io::di, io::uo) is det.

:- implementation.

:- import_module benchmarking, bool, checks, io.call_system, io.environment, io.file, list, map.
:- import_module maybe, require, string.

main(!IO) :-
    files(Files, !IO),
    verify("files", Files, !IO),
    commands(Commands, !IO),
    verify("commands", Commands, !IO),
    errors(Errors, !IO),
    verify("errors", Errors, !IO),
    text(Text, !IO),
    verify("text", Text, !IO).

:- func value(io.res(T)) = T.

value(ok(X)) = X.
value(error(Error)) = func_error(error_message(Error)).

:- pred files(list(check)::out, io::di, io::uo) is det.

files([
    [Renamed, Linked, Readable, Unlinked, Removed, Gone, Cleared] == duplicate(7, ok),
    {Target, Link, Plain, Folder}
        == {ok("new"), ok(symbolic_link), ok(regular_file), ok(directory)},
    ViaLink == Direct,
    holds(prefix(value(Loose), Temporary)),
    holds((pred) is semidet :- ( io.file.have_symlinks, io.file.have_make_temp_directory ))
], !IO) :-
    io.file.make_temp_directory(".", "d", "", Made, !IO),
    Dir = value(Made),
    io.file.make_temp_file(Dir, "f", ".txt", Old, !IO),
    io.file.rename_file(value(Old), Dir ++ "/new", Renamed, !IO),
    io.file.make_symlink("new", Dir ++ "/link", Linked, !IO),
    io.file.read_symlink(Dir ++ "/link", Target, !IO),
    io.file.file_type(no, Dir ++ "/link", Link, !IO),
    file_type(yes, Dir ++ "/link", Plain, !IO),
    io.file.file_modification_time(Dir ++ "/link", ViaLink, !IO),
    io.file_modification_time(Dir ++ "/new", Direct, !IO),
    io.file.check_file_accessibility(Dir ++ "/new", [read, write], Readable, !IO),
    io.file.remove_file(Dir ++ "/link", Unlinked, !IO),
    io.file.remove_file_recursively(Dir, Removed, !IO),
    io.file.get_temp_directory(Temporary, !IO),
    io.file.make_temp_file(Loose, !IO),
    remove_file(value(Loose), Gone, !IO),
    io.file.make_temp_directory(Empty, !IO),
    io.file.file_type(no, value(Empty), Folder, !IO),
    io.file.remove_file(value(Empty), Cleared, !IO).

:- pred commands(list(check)::out, io::di, io::uo) is det.

commands([
    {Set, Got, map.lookup(All, "SECOND")} == {ok, yes("3"), "4"},
    {Status, Exit} == {ok(3), ok(exited(4))},
    io.call_system.decode_system_command_exit_code(2) == ok(exited(2)),
    holds(io.environment.have_set_environment_var)
], !IO) :-
    io.environment.set_environment_var("FIRST", "3", Set, !IO),
    io.environment.set_environment_var("SECOND", "4", !IO),
    io.environment.get_environment_var("FIRST", Got, !IO),
    io.environment.get_environment_var_map(All, !IO),
    io.call_system.call_system("exit $FIRST", Status, !IO),
    io.call_system.call_system_return_signal("exit $SECOND", Exit, !IO).

:- pred caught(system_error::out, system_error::out) is det.
:- pragma foreign_proc("Java", caught(Failure::out, Success::out), [promise_pure, thread_safe], "
    Failure = new java.io.EOFException(""too short"");
    Success = null;
").

:- pred errors(list(check)::out, io::di, io::uo) is det.

errors([
    [error_message(Error), Message, Same] == duplicate(3, "read: too short"),
    holds(get_system_error_name(Error, "java.io.EOFException")),
    holds(get_system_error_name(Harmless, "null")),
    holds((pred) is semidet :-
        ( get_system_error(Harmless, Cause), system_error_is_success(Cause) )),
    fails((pred) is semidet :- (
        get_exception_object_error(Error, Cause), system_error_is_success(Cause)
    ;   get_errno_error(Error, _) ; get_windows_error(Error, _)
    ;   get_system_error(make_io_error("plain"), _)
    )),
    {Some, None} == {yes(make_io_error("too short")), no},
    throws((func) = Never :- promise_pure (
        semipure unsafe_get_io_state(State),
        make_io_error_from_windows_error(Failure, "", Never, State, _)
    ))
], !IO) :-
    caught(Failure, Success),
    make_io_error_from_system_error(Failure, "read: ", Error, !IO),
    make_io_error_from_system_error(Success, "", Harmless, !IO),
    make_err_msg(Failure, "read: ", Message, !IO),
    make_maybe_win32_err_msg(Failure, "read: ", Same, !IO),
    is_error(Failure, "", Some, !IO),
    is_maybe_win32_error(Success, "", None, !IO).

:- pred text(list(check)::out, io::di, io::uo) is det.

text([
    {Lines, Whole, Counted} == {ok(["é", "> a", "> b"]), ok(Text), ok2(Text, 10)},
    [Rest, Input] == [ok(""), ok("")],
    InputCounted == ok2("", 0),
    fails((pred) is semidet :- Bad = ok(_)),
    {Read, End} == {ok(7), posn(1, 0, 2)},
    holds(full_memory_stats_are_available),
    holds((pred) is semidet :- Report = ok([_, _, _, _ | _]))
], !IO) :-
    Text = "é\n> a\n> b\n",
    open_binary_output("text", Bytes, !IO),
    write_binary_string_utf8(value(Bytes), "é\n", !IO),
    close_binary_output(value(Bytes), !IO),
    open_append("text", Appending, !IO),
    write_prefixed_lines(value(Appending), "> ", ["a", "b"], !IO),
    close_output(value(Appending), !IO),
    read_named_file_as_lines_wf("text", Lines, !IO),
    read_named_file_as_string_wf("text", Whole, !IO),
    open_input("text", Reading, !IO),
    read_file_as_string_and_num_code_units_wf(value(Reading), Counted, !IO),
    read_file_as_string_wf(value(Reading), Rest, !IO),
    read_file_as_string_wf(Input, !IO),
    read_file_as_string_and_num_code_units_wf(InputCounted, !IO),
    open_binary_output("bad", Damaged, !IO),
    write_byte(value(Damaged), 0xff, !IO),
    close_binary_output(value(Damaged), !IO),
    read_named_file_as_string_wf("bad", Bad, !IO),
    read_from_string("", "7.", 2, Read, init_posn, End),
    write_prefixed_lines("% ", ["one", "two"], !IO),
    write_binary_string_utf8("thrée\n", !IO),
    open_output("report", Reporting, !IO),
    benchmarking.report_stats(value(Reporting), "standard", !IO),
    benchmarking.report_standard_stats(value(Reporting), !IO),
    benchmarking.report_full_memory_stats(value(Reporting), !IO),
    benchmarking.report_tabling_statistics(value(Reporting), !IO),
    close_output(value(Reporting), !IO),
    read_named_file_as_lines("report", Report, !IO).
