% The procedures that take a stream: what one writes to a file, another reads back.
:- module named_streams.
:- interface.
:- import_module io.
:- pred main(io::di, io::uo) is cc_multi.
:- implementation.
:- import_module array, bit_buffer, bit_buffer.read, bit_buffer.write, bitmap, bool, char, checks.
:- import_module deconstruct, int, list, mercury_term_lexer, mercury_term_parser, require, stream.
:- import_module stream.string_writer, string, term, term_io, univ, varset.
:- use_module pprint, pretty_printer, prolog.

main(!IO) :-
    text_output(Written, !IO), verify("text output", Written, !IO),
    text_input([], Read, !IO), verify("text input", reverse(Read), !IO),
    term_input([], Terms, !IO), verify("term input", reverse(Terms), !IO),
    binary([], Bytes, !IO), verify("binary", reverse(Bytes), !IO),
    bits([], Bits, !IO), verify("bits", reverse(Bits), !IO).

:- pred gives(pred(T, io, io)::in(pred(out, di, uo) is det), T::in,
    list(check)::in, list(check)::out, io::di, io::uo) is det.
gives(Action, Wanted, Checks, [Found == Wanted | Checks], !IO) :- Action(Found, !IO).

:- pred opened(pred(io.res(T), io, io)::in(pred(out, di, uo) is det), T::out, io::di, io::uo) is det.
opened(Open, Stream, !IO) :-
    Open(Result, !IO),
    ( Result = ok(Stream) ; Result = error(Why), error(io.error_message(Why)) ).

:- pred holding(string::in, text_input_stream::out, io::di, io::uo) is det.
holding(Text, In, !IO) :-
    opened(make_temp_file(".", "text", ""), Name, !IO),
    io.tell(Name, _, !IO), io.write_string(Text, !IO), io.told(!IO),
    opened(open_input(Name), In, !IO).

:- pred text_output(list(check)::out, io::di, io::uo) is cc_multi.
text_output([Name == "out", Line == 41, split_at_char('\n', Text) == Wanted], !IO) :-
    opened(open_output("out"), Out, !IO),
    io.write_int(Out, 1, !IO), write_int8(Out, 2i8, !IO), write_int16(Out, 3i16, !IO),
    write_int32(Out, 4i32, !IO), write_int64(Out, 5i64, !IO), write_uint(Out, 6u, !IO),
    write_uint8(Out, 7u8, !IO), write_uint16(Out, 8u16, !IO), write_uint32(Out, 9u32, !IO),
    write_uint64(Out, 10u64, !IO), write_char(Out, ' ', !IO), write_float(Out, 0.5, !IO),
    set_output_line_number(Out, 40, !IO),
    io.nl(Out, !IO),
    get_output_line_number(Out, Line, !IO),
    io.print(Out, "a", !IO), io.print(Out, canonicalize, "b", !IO), io.write(Out, "c", !IO),
    io.write(Out, do_not_allow, 'd', !IO), io.write_cc(Out, "e", !IO), print_line(Out, "f", !IO),
    print_line(Out, canonicalize, "g", !IO), write_line(Out, "h", !IO),
    write_line(Out, canonicalize, "i", !IO), write_line_cc(Out, "j", !IO),
    io.format(Out, "%2d", [i(1)], !IO), write_strings(Out, ["k", "l"], !IO),
    write_many(Out, [i(2), s("m")], !IO), write_array(Out, array([3, 4]), "-", io.write_int, !IO),
    set_output_stream(Out, Old, !IO),
    io.print("n", !IO), io.write("o", !IO), io.write_list([5, 6], "+", io.write_int, !IO),
    io.output_stream(Current, !IO), set_output_stream(Old, _, !IO), io.nl(Current, !IO),
    string_writer.print_cc(Out, "p", !IO), string_writer.print(Out, canonicalize, "q", !IO),
    string_writer.write_cc(Out, "r", !IO), string_writer.write(Out, canonicalize, "s", !IO),
    write_univ(Out, univ([7]), !IO), pprint.write(Out, 80, "t", !IO),
    pretty_printer.write_doc(Out, pretty_printer.str("u"), !IO), io.nl(Out, !IO),
    quote_char(Out, '\t', !IO), quote_string(Out, "v", !IO), quote_atom(Out, "W", !IO),
    write_escaped_char(Out, '\t', !IO), write_escaped_string(Out, "\"", !IO), io.nl(Out, !IO),
    new_named_var("X", Var, varset.init : varset, Vars),
    Sum = functor(atom("+"), [variable(Var, context_init), variable(Var, context_init)], context_init),
    get_op_table(Ops, !IO),
    write_constant(Out, atom("y"), !IO), write_variable(Out, Var, Vars, !IO),
    write_variable_with_op_table(Out, Ops, Var, Vars, !IO), io.nl(Out, !IO),
    write_term(Out, Vars, Sum, !IO), write_term_nl(Out, Vars, Sum, !IO),
    write_term_with_op_table(Out, Ops, Vars, Sum, !IO), flush_output(Out, !IO),
    write_term_nl_with_op_table(Out, Ops, Vars, Sum, !IO), stream.flush(Out, !IO),
    output_stream_name(Out, Name, !IO),
    opened(read_named_file_as_string("out"), Text, !IO),
    Wanted = ["12345678910 0.5", "ab\"c\"'d'\"e\"f", "g", "\"h\"", "\"i\"", "\"j\"",
        " 1kl2m3-4n\"o\"5+6", "pq\"r\"\"s\"[7]tu", "'\\t'\"v\"'W'\\t\\\"", "yXX",
        "X + XX + X.", "X + XX + X.", ""].

:- pred text_input(list(check)::in, list(check)::out, io::di, io::uo) is det.
text_input(!Checks, !IO) :-
    holding("  a\n bc\nline\n[1].\nrest", In, !IO),
    gives(io.ignore_whitespace(In), ok, !Checks, !IO),
    gives(io.read_line(In), ok(['a', '\n']), !Checks, !IO),
    gives(stream.ignore_whitespace(In), ok, !Checks, !IO),
    gives(stream.get(In), ok('b'), !Checks, !IO),
    stream.unget(In, 'z', !IO),
    stream.unboxed_get(In, Status, Char, !IO),
    stream.set_line(In, 7, !IO),
    set_input_stream(In, Old, !IO),
    gives(read_line_as_string, ok("c\n"), !Checks, !IO),
    gives(stream.get_line(In), 8, !Checks, !IO),
    set_line_number(20, !IO),
    gives(read_line_as_string, ok("line\n"), !Checks, !IO),
    gives(get_line_number, 21, !Checks, !IO),
    gives(io.read, ok([1]), !Checks, !IO),
    gives(io.input_stream, In, !Checks, !IO),
    set_input_stream(Old, _, !IO),
    gives(read_file_as_string(In), ok("\nrest"), !Checks, !IO),
    io.see("out", _, !IO), input_stream(Seen, !IO),
    gives(input_stream_name(Seen), "out", !Checks, !IO),
    gives(stream.name(Seen), "out", !Checks, !IO),
    io.seen(!IO),
    stdin_stream(Stdin, !IO), gives(io.input_stream, Stdin, !Checks, !IO),
    gives(stdout_stream, io.stdout_stream, !Checks, !IO),
    gives(stderr_stream, io.stderr_stream, !Checks, !IO),
    holding("ab", A, !IO), gives(read_file(A), ok(['a', 'b']), !Checks, !IO),
    holding("é", B, !IO), gives(read_file_as_string_and_num_code_units(B), ok2("é", 1), !Checks, !IO),
    holding("ab", C, !IO), gives(io.input_stream_foldl(C, cons, []), ok(['b', 'a']), !Checks, !IO),
    holding("ab\n", D, !IO), gives(input_stream_foldl_io(D, io.write_char), ok, !Checks, !IO),
    holding("ab", E, !IO), gives(input_stream_foldl2_io(E, count, 0), ok(2), !Checks, !IO),
    holding("ab", F, !IO),
    gives(input_stream_foldl2_io_maybe_stop(F, count_once, 0), ok(1), !Checks, !IO),
    !:Checks = [{Status, Char} == {ok, 'z'} | !.Checks].

:- pred count(T::in, int::in, int::out, io::di, io::uo) is det.
count(_, N, N + 1, !IO).

:- pred count_once(T::in, bool::out, int::in, int::out, io::di, io::uo) is det.
count_once(_, no, N, N + 1, !IO).

:- pred term_input(list(check)::in, list(check)::out, io::di, io::uo) is det.
term_input(!Checks, !IO) :-
    holding("a. b. c. d. e. f. g. h. i. j. k.", In, !IO),
    get_op_table(Ops, !IO),
    set_input_stream(In, Old, !IO),
    names(mercury_term_parser.read_term, "a", !Checks, !IO),
    names(mercury_term_parser.read_term(In), "b", !Checks, !IO),
    names(mercury_term_parser.read_term_with_op_table(Ops), "c", !Checks, !IO),
    names(mercury_term_parser.read_term_with_op_table(In, Ops), "d", !Checks, !IO),
    names(read_term_filename("file"), "e", !Checks, !IO),
    names(read_term_filename(In, "file"), "f", !Checks, !IO),
    names(read_term_filename_with_op_table(Ops, "file"), "g", !Checks, !IO),
    names(read_term_filename_with_op_table(In, Ops, "file"), "h", !Checks, !IO),
    set_input_stream(Old, _, !IO),
    term_io.read_term(In, First, !IO),
    term_io.read_term_with_op_table(In, Ops, Second, !IO),
    get_token_list(In, Tokens, !IO),
    linestr_get_token_list_max("k.", 2, FromString, line_context(1, 0), _, line_posn(0), _),
    read_term_from_linestr_with_op_table(Ops, "file", "l.", 2, line_context(1, 0), _,
        line_posn(0), _, Third),
    !:Checks = [map(atom_of, [First, Second, Third]) == ["i", "j", "l"], Tokens == FromString | !.Checks].

:- pred names(pred(read_term, io, io)::in(pred(out, di, uo) is det), string::in,
    list(check)::in, list(check)::out, io::di, io::uo) is det.
names(Read, Wanted, Checks, [atom_of(Found) == Wanted | Checks], !IO) :- Read(Found, !IO).

:- func atom_of(read_term) = string.
atom_of(Read) = ( if Read = term(_, functor(atom(Name), [], _)) then Name else string(Read) ).

:- func bytes(string) = bitmap.
bytes(Hex) = det_from_string(string.format("<%d:%s>", [i(4 * length(Hex)), s(Hex)])).

:- pred binary(list(check)::in, list(check)::out, io::di, io::uo) is det.
binary(!Checks, !IO) :-
    opened(open_binary_output("binary"), Out, !IO),
    write_binary_int8(Out, -1i8, !IO),
    write_binary_uint8(Out, 2u8, !IO),
    write_binary_int16(Out, 258i16, !IO),
    write_binary_int16_le(Out, 258i16, !IO),
    write_binary_int16_be(Out, 258i16, !IO),
    write_binary_uint16(Out, 258u16, !IO),
    write_binary_uint16_le(Out, 258u16, !IO),
    write_binary_uint16_be(Out, 258u16, !IO),
    write_binary_int32(Out, 258i32, !IO),
    write_binary_int32_le(Out, 258i32, !IO),
    write_binary_int32_be(Out, 258i32, !IO),
    write_binary_uint32(Out, 258u32, !IO),
    write_binary_uint32_le(Out, 258u32, !IO),
    write_binary_uint32_be(Out, 258u32, !IO),
    write_binary_int64(Out, 258i64, !IO),
    write_binary_int64_le(Out, 258i64, !IO),
    write_binary_int64_be(Out, 258i64, !IO),
    write_binary_uint64(Out, 258u64, !IO),
    write_binary_uint64_le(Out, 258u64, !IO),
    write_binary_uint64_be(Out, 258u64, !IO),
    write_binary(Out, "saved", !IO),
    flush_binary_output(Out, !IO),
    gives(binary_output_stream_name(Out), "binary", !Checks, !IO),
    opened(open_binary_input("binary"), In, !IO),
    gives(binary_input_stream_name(In), "binary", !Checks, !IO),
    gives(read_byte(In), ok(255), !Checks, !IO),
    putback_byte(In, 254, !IO), gives(read_binary_int8(In), ok(-2i8), !Checks, !IO),
    putback_int8(In, -3i8, !IO), gives(read_binary_uint8(In), ok(253u8), !Checks, !IO),
    putback_uint8(In, 4u8, !IO), gives(read_byte(In), ok(4), !Checks, !IO),
    gives(read_byte(In), ok(2), !Checks, !IO),
    gives(read_binary_int16(In), ok(258i16), !Checks, !IO),
    gives(read_binary_int16_le(In), ok(258i16), !Checks, !IO),
    gives(read_binary_int16_be(In), ok(258i16), !Checks, !IO),
    gives(read_binary_uint16(In), ok(258u16), !Checks, !IO),
    gives(read_binary_uint16_le(In), ok(258u16), !Checks, !IO),
    gives(read_binary_uint16_be(In), ok(258u16), !Checks, !IO),
    gives(read_binary_int32(In), ok(258i32), !Checks, !IO),
    gives(read_binary_int32_le(In), ok(258i32), !Checks, !IO),
    gives(read_binary_int32_be(In), ok(258i32), !Checks, !IO),
    gives(read_binary_uint32(In), ok(258u32), !Checks, !IO),
    gives(read_binary_uint32_le(In), ok(258u32), !Checks, !IO),
    gives(read_binary_uint32_be(In), ok(258u32), !Checks, !IO),
    gives(read_binary_int64(In), ok(258i64), !Checks, !IO),
    gives(read_binary_int64_le(In), ok(258i64), !Checks, !IO),
    gives(read_binary_int64_be(In), ok(258i64), !Checks, !IO),
    gives(read_binary_uint64(In), ok(258u64), !Checks, !IO),
    gives(read_binary_uint64_le(In), ok(258u64), !Checks, !IO),
    gives(read_binary_uint64_be(In), ok(258u64), !Checks, !IO),
    gives(read_binary(In), ok("saved"), !Checks, !IO),
    bitmaps(!Checks, !IO).

:- pred bitmaps(list(check)::in, list(check)::out, io::di, io::uo) is det.
bitmaps(!Checks, !IO) :-
    prolog.tell_binary("bitmaps", _, !IO),
    binary_output_stream(Out, !IO),
    write_bitmap(Out, bytes("0102"), !IO),
    write_bitmap(bytes("FF03FF"), 1, 1, !IO),
    write_bitmap(Out, bytes("FF0405"), 1, 2, !IO),
    prolog.told_binary(!IO),
    prolog.see_binary("bitmaps", _, !IO),
    binary_input_stream(In, !IO),
    read_bitmap(In, bytes("00"), A, _, _, !IO),
    read_bitmap(1, 1, bytes("0000"), B, _, _, !IO),
    read_bitmap(In, 0, 1, bytes("0000"), C, _, _, !IO),
    stream.bulk_get(In, 0, 3, bytes("000000"), D, Count, _, !IO),
    !:Checks = [[A, B, C, D] == map(bytes, ["01", "0002", "0300", "040500"]), Count == 2 | !.Checks],
    stream.seek(In, set, 3, !IO), gives(read_binary_file(In), ok([4, 5]), !Checks, !IO),
    stream.seek64(In, end, -1i64, !IO),
    gives(read_binary_file_as_bitmap(In), ok(bytes("05")), !Checks, !IO),
    stream.seek(In, set, 3, !IO),
    gives(binary_input_stream_foldl(In, cons, []), ok([5, 4]), !Checks, !IO),
    stream.seek(In, set, 3, !IO),
    gives(binary_input_stream_foldl_io(In, io.print_line), ok, !Checks, !IO),
    stream.seek(In, set, 0, !IO),
    gives(binary_input_stream_foldl2_io_maybe_stop(In, count_once, 0), ok(1), !Checks, !IO),
    gives(binary_input_stream_foldl2_io(In, count, 0), ok(4), !Checks, !IO),
    prolog.seen_binary(!IO).

:- pred bits(list(check)::in, list(check)::out, io::di, io::uo) is det.
bits(!Checks, !IO) :-
    opened(open_binary_output("bits"), Out, !IO),
    put_bitmap(bytes("0ABCD0"), 4, 12, bit_buffer.write.new(4, Out, !.IO), Filled),
    Held = bit_buffer.write.num_buffered_bits(Filled),
    bit_buffer.write.flush(Filled, Flushed),
    bit_buffer.write.finalize(Flushed, _, !:IO),
    close_binary_output(Out, !IO),
    opened(open_binary_input("bits"), In, !IO),
    get_bitmap(4, 4, bytes("00"), Nibble, Got, _, bit_buffer.read.new(4, In, !.IO), Reader),
    ToBoundary = bit_buffer.read.num_bits_to_byte_boundary(Reader),
    bit_buffer.read.finalize(Reader, _, !:IO, Unread, Start, Left),
    Slice = new_bitmap_reader(bytes("0ABC"), 4, 8),
    !:Checks = [{Held, Nibble, Got, ToBoundary} == {12, bytes("0A"), 4, 4},
        Unread ^ bits(Start, Left) == 0xBC0, bit_buffer.read.num_buffered_bits(Slice) == 8 | !.Checks].
