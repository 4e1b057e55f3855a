% Text and binary files, directories, and what is reported when they go wrong.
:- module files.
:- interface.

:- import_module io.

:- pred main(io::di, io::uo) is det.

:- implementation.

:- import_module bool.
:- import_module dir.
:- import_module list.
:- import_module require.

main(!IO) :-
    make_temp_directory(Made, !IO),
    Dir = sure(Made),
    text(Dir / "text", !IO),
    binary(Dir / "binary", !IO),
    make_directory(Dir / "a" / "b", _, !IO),
    Note = ( pred(_::in, Name::in, Type::in, yes::out, Seen::in, [{Name, Type} | Seen]::out,
        !.S::di, !:S::uo) is det ),
    recursive_foldl2(Note, Dir, no, [], Listing, !IO),
    print_line(Listing, !IO),
    remove_file_recursively(Dir, Removed, !IO),
    print_line(Removed, !IO),
    read_named_file_as_string(Dir / "text", Gone, !IO),
    print_line(Gone, !IO).

:- func sure(io.res(T)) = T.

sure(ok(X)) = X.
sure(error(Error)) = func_error(error_message(Error)).

:- pred text(string::in, io::di, io::uo) is det.

text(Path, !IO) :-
    open_output(Path, Out, !IO),
    write_string(sure(Out), "é😀 word\r\n[1,\n 2]. last", !IO),
    close_output(sure(Out), !IO),
    open_input(Path, Opened, !IO),
    In = sure(Opened),
    read_char(In, First, !IO),
    putback_char(In, '€', !IO),
    read_word(In, Word, !IO),
    read_line_as_string(In, Line, !IO),
    io.read(In, Term : read_result(list(int)), !IO),
    get_line_number(In, Number, !IO),
    read_line_as_string(In, Last, !IO),
    read_line_as_string(In, End, !IO),
    close_input(In, !IO),
    print_line({First, Word, Line, Term, Number, Last, End}, !IO).

:- pred binary(string::in, io::di, io::uo) is det.

binary(Path, !IO) :-
    open_binary_output(Path, Out, !IO),
    write_binary_uint32_be(sure(Out), 0x41ff0102u32, !IO),
    close_binary_output(sure(Out), !IO),
    open_binary_input(Path, Opened, !IO),
    In = sure(Opened),
    seek_binary_input(In, end, -3, !IO),
    read_binary_int16_le(In, Number, !IO),
    binary_input_stream_offset(In, Offset, !IO),
    read_binary_int32(In, Short, !IO),
    close_binary_input(In, !IO),
    read_named_file_as_string(Path, NotText, !IO),
    print_line({Number, Offset, Short, NotText}, !IO).
