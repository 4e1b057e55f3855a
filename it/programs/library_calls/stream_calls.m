% Calls the procedures that read and write, on the current streams, which in turn call the versions
% that take a stream.
:- module stream_calls.
:- interface.

:- import_module io.

:- pred main(io::di, io::uo) is cc_multi.

:- implementation.

:- import_module array.
:- import_module bitmap.
:- import_module bool.
:- import_module dir.
:- import_module list.
:- import_module map.
:- import_module maybe.
:- import_module mercury_term_lexer.
:- import_module ops.
:- import_module pprint.
:- import_module pretty_printer.
:- import_module prolog.
:- import_module random.
:- import_module random.sfc32.
:- import_module random.sfc64.
:- import_module random.system_rng.
:- import_module stream.
:- import_module stream.string_writer.
:- import_module string.
:- import_module term.
:- import_module term_io.
:- import_module time.
:- import_module univ.
:- import_module varset.

main(!IO) :-
    text_output(!IO),
    generic_output(!IO),
    text_input(!IO),
    binary_output(!IO),
    binary_input(!IO),
    system(!IO),
    generators(!IO).

:- pred show(pred(T, io, io)::in(pred(out, di, uo) is det), io::di, io::uo) is det.

show(Action, !IO) :-
    Action(Result, !IO),
    io.write_line(Result, !IO).

:- pred text_output(io::di, io::uo) is cc_multi.

text_output(!IO) :-
    io.write_int(1, !IO),
    io.write_uint(1u, !IO),
    io.write_int8(1i8, !IO),
    io.write_uint8(1u8, !IO),
    io.write_int16(1i16, !IO),
    io.write_uint16(1u16, !IO),
    io.write_int32(1i32, !IO),
    io.write_uint32(1u32, !IO),
    io.write_int64(1i64, !IO),
    io.write_uint64(1u64, !IO),
    io.write_float(0.5, !IO),
    io.write_char('c', !IO),
    io.write_strings(["a", "b"], !IO),
    io.write_many([s(" "), i(1), f(2.0), c('\n')], !IO),
    io.write_list(stdout_stream, [1, 2], ", ", io.write_int, !IO),
    io.write_array(array(["x", "y"]), "; ", io.write_string, !IO),
    io.print_cc("p", !IO),
    io.write_cc("w", !IO),
    io.print_line_cc(1u8, !IO),
    io.write_line_cc(1u8, !IO),
    io.flush_output(!IO),
    show(get_output_line_number, !IO),
    show(output_stream_name, !IO).

:- pred generic_output(io::di, io::uo) is det.

generic_output(!IO) :-
    Out = stdout_stream,
    put_int(Out, 1, !IO),
    put_uint64(Out, 2u64, !IO),
    put_float(Out, 3.0, !IO),
    string_writer.format(Out, "%3d", [i(4)], !IO),
    string_writer.print(Out, "p", !IO),
    string_writer.write(Out, "w", !IO),
    put_list(Out, put_char, string_writer.nl, ['x', 'y'], !IO),
    stream.put(Out, univ([1]), !IO),
    quote_atom("A", !IO),
    quote_char('\n', !IO),
    quote_string("\"", !IO),
    write_constant(implementation_defined("line"), !IO),
    new_var(Var, varset.init : varset, VarSet),
    write_variable(Var, VarSet, !IO),
    pprint.write(9, to_doc({"abc", "def"}), !IO),
    write_doc(pretty_printer.format(map.singleton(1, array([2u8]))), !IO),
    io.nl(!IO).

:- pred text_input(io::di, io::uo) is det.

text_input(!IO) :-
    prolog.tell("text", _, !IO),
    io.write_string(" one two\nf(X, - 1, 'A'(_), [a | X]) :- g.\nx + .\n% note\n0x1F. rest\n", !IO),
    prolog.told(!IO),
    prolog.see("text", _, !IO),
    show(input_stream_name, !IO),
    show(io.ignore_whitespace, !IO),
    show(read_word, !IO),
    show(read_char, !IO),
    putback_char('é', !IO),
    show(read_line, !IO),
    term_io.read_term_with_op_table(init_mercury_op_table, Read : read_term, !IO),
    ( if Read = term(VarSet, Term) then write_term_nl(VarSet, Term, !IO) else true ),
    term_io.read_term(Wrong : read_term, !IO),
    io.write_line(Wrong, !IO),
    show(get_token_list, !IO),
    show(get_line_number, !IO),
    show(read_file_as_string_and_num_code_units, !IO),
    show(read_file, !IO),
    prolog.seen(!IO).

:- pred binary_output(io::di, io::uo) is det.

binary_output(!IO) :-
    io.tell_binary("binary", _, !IO),
    write_byte(0x101, !IO),
    write_binary_int8(-2i8, !IO),
    write_binary_uint8(3u8, !IO),
    write_binary_int16(258i16, !IO),
    write_binary_int16_le(258i16, !IO),
    write_binary_int16_be(258i16, !IO),
    write_binary_uint16(258u16, !IO),
    write_binary_uint16_le(258u16, !IO),
    write_binary_uint16_be(258u16, !IO),
    write_binary_int32(258i32, !IO),
    write_binary_int32_le(258i32, !IO),
    write_binary_int32_be(258i32, !IO),
    write_binary_uint32(258u32, !IO),
    write_binary_uint32_le(258u32, !IO),
    write_binary_uint32_be(258u32, !IO),
    write_binary_int64(258i64, !IO),
    write_binary_int64_le(258i64, !IO),
    write_binary_int64_be(258i64, !IO),
    write_binary_uint64(258u64, !IO),
    write_binary_uint64_le(258u64, !IO),
    write_binary_uint64_be(258u64, !IO),
    write_binary([1.5], !IO),
    write_bitmap(det_from_string("<32:0A0B0C0D>"), !IO),
    flush_binary_output(!IO),
    show(binary_output_stream_name, !IO),
    io.told_binary(!IO).

    % Reading in the order opposite to the one written shows that the two differ.
:- pred binary_input(io::di, io::uo) is det.

binary_input(!IO) :-
    io.see_binary("binary", _, !IO),
    show(read_byte, !IO),
    show(read_binary_int8, !IO),
    putback_uint8(200u8, !IO),
    show(read_binary_uint8, !IO),
    show(read_binary_uint8, !IO),
    show(read_binary_int16, !IO),
    show(read_binary_int16_be, !IO),
    show(read_binary_int16_le, !IO),
    show(read_binary_uint16, !IO),
    show(read_binary_uint16_be, !IO),
    show(read_binary_uint16_le, !IO),
    show(read_binary_int32, !IO),
    show(read_binary_int32_be, !IO),
    show(read_binary_int32_le, !IO),
    show(read_binary_uint32, !IO),
    show(read_binary_uint32_be, !IO),
    show(read_binary_uint32_le, !IO),
    show(read_binary_int64, !IO),
    show(read_binary_int64_be, !IO),
    show(read_binary_int64_le, !IO),
    show(read_binary_uint64, !IO),
    show(read_binary_uint64_be, !IO),
    show(read_binary_uint64_le, !IO),
    read_binary(Saved : io.result(list(float)), !IO),
    read_bitmap(bitmap.init(16), Bitmap, Count, Result, !IO),
    io.write_line({Saved, Bitmap, Count, Result}, !IO),
    show(read_binary_file_as_bitmap, !IO),
    show(read_binary_file, !IO),
    io.seen_binary(!IO).

:- pred system(io::di, io::uo) is det.

system(!IO) :-
    show(rename_file("text", "moved"), !IO),
    show(make_symlink("moved", "link"), !IO),
    show(read_symlink("link"), !IO),
    show(file_type(no, "link"), !IO),
    show(file_type(yes, "link"), !IO),
    show(check_file_accessibility("moved", [read, write]), !IO),
    show(make_single_directory("moved"), !IO),
    list.map_foldl(remove_file, ["link", "moved", "binary", "binary"], Removed, !IO),
    io.write_line(Removed, !IO),
    set_environment_var("CINNABAR_STATUS", "3", !IO),
    show(get_environment_var("CINNABAR_STATUS"), !IO),
    show(call_system_return_signal("exit $CINNABAR_STATUS"), !IO),
    set_globals(univ(1), !IO),
    update_globals((pred(Old::in, univ(Old)::out) is det), !IO),
    show(get_globals, !IO),
    mktime(tm(100, 1, 29, 12, 0, 0, 0, 0, no), Noon, !IO),
    localtime(Noon, Parts, !IO),
    io.write_string(asctime(Parts), !IO).

:- pred generators(io::di, io::uo) is det.

generators(!IO) :-
    sfc32.seed(1u32, 2u32, 3u32, Params32, State32),
    make_io_urandom(Params32, State32, Attached, !IO),
    show(uniform_int_in_range(Attached, 7, 1), !IO),
    sfc64.init(Params64, State64),
    Shared = make_shared_random(Params64, State64),
    uniform_float_in_01(First, Shared, Later),
    uniform_float_in_01(Again, Shared, _),
    uniform_float_in_01(Second, Later, _),
    io.write_line({pred_to_bool(unify(First, Again)), pred_to_bool(unify(First, Second))}, !IO),
    open_system_rng(Opened, !IO),
    ( Opened = ok(System), show(uniform_int_in_range(System, 9, 1), !IO)
    ; Opened = error(Why), io.print_line(Why, !IO)
    ).
