% Appending, seeking, folding over files, and changing the current streams.
:- module current_streams.
:- interface.

:- import_module io.

:- pred main(io::di, io::uo) is det.

:- implementation.

:- import_module bool.
:- import_module char.
:- import_module dir.
:- import_module int.
:- import_module list.
:- import_module map.
:- import_module require.
:- import_module stream.
:- import_module stream.string_writer.
:- import_module string.
:- import_module time.

main(!IO) :-
    make_temp_directory(Made, !IO),
    Dir = sure(Made),
    write_text(Dir / "text", !IO),
    read_text(Dir / "text", !IO),
    write_bytes(Dir / "bytes", !IO),
    read_bytes(Dir / "bytes", !IO),
    surroundings(Dir, !IO),
    remove_file_recursively(Dir, _, !IO).

:- func sure(io.res(T)) = T.

sure(ok(X)) = X.
sure(error(Error)) = func_error(io.error_message(Error)).

:- pred write_text(string::in, io::di, io::uo) is det.

write_text(Path, !IO) :-
    open_output(Path, First, !IO),
    write_string(sure(First), "ab\n", !IO),
    close_output(sure(First), !IO),
    open_append(Path, Second, !IO),
    set_output_stream(sure(Second), Stdout, !IO),
    set_output_line_number(10, !IO),
    write_string("c\n", !IO),
    get_output_line_number(Line, !IO),
    set_output_stream(Stdout, Appended, !IO),
    close_output(Appended, !IO),
    read_named_file_as_lines(Path, Lines, !IO),
    print_line({Line, Lines}, !IO),
    put_uint(Stdout, 1u, !IO), put_int8(Stdout, -2i8, !IO), put_uint8(Stdout, 255u8, !IO),
    put_int16(Stdout, -4i16, !IO), put_uint16(Stdout, 5u16, !IO), put_int32(Stdout, -6i32, !IO),
    put_uint32(Stdout, 7u32, !IO), put_int64(Stdout, -8i64, !IO),
    nl(!IO).

:- pred read_text(string::in, io::di, io::uo) is det.

read_text(Path, !IO) :-
    Count = ( pred(_::in, N::in, N + 1::out) is det ),
    CountIO = ( pred(_::in, N::in, N + 1::out, !.S::di, !:S::uo) is det ),
    UntilB = ( pred(C::in, pred_to_bool(((pred) is semidet :- C \= 'b'))::out, N::in, N + 1::out,
        !.S::di, !:S::uo) is det ),
    Echo = ( pred(C::in, !.S::di, !:S::uo) is det :- io.write_int(char.to_int(C) rem 10, !S) ),
    with_text(Path, io.read_file_as_string, !IO),
    with_text(Path, io.input_stream_foldl(Count, 0), !IO),
    with_text(Path, io.input_stream_foldl_io(Echo), !IO),
    with_text(Path, io.input_stream_foldl2_io(CountIO, 0), !IO),
    with_text(Path, io.input_stream_foldl2_io_maybe_stop(UntilB, 0), !IO),
    open_input(Path, Opened, !IO),
    In = sure(Opened),
    set_line_number(In, 40, !IO),
    read_char_unboxed(In, Result, Char, !IO),
    stream.input_stream_fold2_state_maybe_stop(In, UntilB, 0, Stopped, !IO),
    stream.input_stream_fold(In, Count, 0, Rest, !IO),
    stream.input_stream_fold2_state(In, CountIO, 0, Nothing, !IO),
    stream.input_stream_fold_state(In, Echo, Done, !IO),
    get_line_number(In, Line, !IO),
    close_input(In, !IO),
    print_line({Result, Char, Stopped, Rest, Nothing, Done, Line}, !IO).

:- pred with_text(string::in, pred(T, io, io)::in(pred(out, di, uo) is det), io::di, io::uo) is det.

with_text(Path, Read, !IO) :-
    open_input(Path, Opened, !IO),
    set_input_stream(sure(Opened), Stdin, !IO),
    Read(Result, !IO),
    set_input_stream(Stdin, In, !IO),
    close_input(In, !IO),
    print_line(Result, !IO).

:- pred write_bytes(string::in, io::di, io::uo) is det.

write_bytes(Path, !IO) :-
    open_binary_output(Path, Opened, !IO),
    set_binary_output_stream(sure(Opened), Stdout, !IO),
    binary_output_stream(Out, !IO),
    list.foldl(io.write_byte, [1, 2, 3], !IO),
    seek_binary_output(Out, set, 1, !IO),
    write_byte(255, !IO),
    binary_output_stream_offset(Out, Middle, !IO),
    seek_binary_output64(Out, end, 0i64, !IO),
    binary_output_stream_offset64(Out, End, !IO),
    set_binary_output_stream(Stdout, _, !IO),
    close_binary_output(Out, !IO),
    open_binary_append(Path, More, !IO),
    write_byte(sure(More), 4, !IO),
    close_binary_output(sure(More), !IO),
    stdout_binary_stream(Standard, !IO),
    print_line({Middle, End, pred_to_bool(unify(Standard, Stdout))}, !IO).

:- pred read_bytes(string::in, io::di, io::uo) is det.

read_bytes(Path, !IO) :-
    open_binary_input(Path, Opened, !IO),
    set_binary_input_stream(sure(Opened), Stdin, !IO),
    binary_input_stream(In, !IO),
    binary_input_stream_name(Name, !IO),
    putback_after_reading(In, !IO),
    seek_binary_input64(In, set, 0i64, !IO),
    binary_input_stream_foldl(list.cons, [], Reversed, !IO),
    seek_binary_input64(In, end, -2i64, !IO),
    binary_input_stream_foldl_io(io.write_int, Echoed, !IO),
    seek_binary_input64(In, cur, -3i64, !IO),
    Until3 = ( pred(B::in, pred_to_bool(((pred) is semidet :- B \= 3))::out, N::in, N + B::out,
        !.S::di, !:S::uo) is det ),
    binary_input_stream_foldl2_io_maybe_stop(Until3, 0, Some, !IO),
    binary_input_stream_offset64(In, Offset, !IO),
    Add = ( pred(B::in, N::in, N + B::out, !.S::di, !:S::uo) is det ),
    binary_input_stream_foldl2_io(Add, 0, Rest, !IO),
    stdin_binary_stream(Standard, !IO),
    set_binary_input_stream(Stdin, _, !IO),
    close_binary_input(In, !IO),
    print_line({det_basename(Name), Reversed, Echoed, Some, Offset, Rest}, !IO),
    print_line(pred_to_bool(unify(Standard, Stdin)), !IO).

:- pred putback_after_reading(io.binary_input_stream::in, io::di, io::uo) is det.

putback_after_reading(In, !IO) :-
    read_binary_uint8_unboxed(In, _, First, !IO),
    read_binary_int8_unboxed(In, _, Second, !IO),
    putback_byte(9, !IO),
    putback_int8(-1i8, !IO),
    read_byte(Third, !IO),
    read_byte(Fourth, !IO),
    write_line({First, Second, Third, Fourth}, !IO).

:- pred surroundings(string::in, io::di, io::uo) is det.

surroundings(Dir, !IO) :-
    Count = ( pred(_::in, _::in, _::in, yes::out, N::in, N + 1::out, !.S::di, !:S::uo) is det ),
    make_temp_file(Dir, "pre", ".txt", Temporary, !IO),
    dir.foldl2(Count, Dir, 0, Files, !IO),
    Params = fold_params(do_not_enter_subdirs, on_error_stop),
    dir.general_foldl2(Params, Count, Dir, 0, Again, Errors, !IO),
    call_system("exit 3", Status, !IO),
    command_line_arguments(Arguments, !IO),
    set_exit_status(5, !IO),
    get_exit_status(Exit, !IO),
    set_exit_status(0, !IO),
    progname_base("none", Base, !IO),
    progname("none", Program, !IO),
    print_line({Files, Again, Errors, Status, Arguments, Exit, Base}, !IO),
    file_modification_time(sure(Temporary), Modified, !IO),
    time(Now, !IO),
    get_temp_directory(Temp, !IO),
    current_directory(Here, !IO),
    get_environment_var_map(Environment, !IO),
    ( if
        suffix(sure(Temporary), ".txt"),
        suffix(Program, Base),
        prefix(Dir, Temp),
        path_name_is_absolute(sure(Here)),
        map.contains(Environment, "PATH"),
        gmtime(sure(Modified)) ^ tm_year >= 100,
        compare((>), 600.0, difftime(Now, sure(Modified)))
    then
        print_line("the surroundings are as expected", !IO)
    else
        print_line("the surroundings are wrong", !IO)
    ).
