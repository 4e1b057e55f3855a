% What goes through the current streams, against java.nio.ByteBuffer, the JDK's validating parser of
% XML, and the functions that give the same text.
:- module stream_laws.
:- interface.

:- import_module io.

:- pred main(io::di, io::uo) is cc_multi.

:- implementation.

:- import_module array, bitmap, bool, char, checks, dir, int, list, maybe, mercury_term_lexer, ops.
:- import_module random, random.sfc32, random.sfc64, random.system_rng, require, seeded, stream.
:- import_module stream.string_writer, string, string.builder, term, term_io, term_to_xml, time.
:- import_module univ, varset.
:- use_module int16, int32, int64, pprint, prolog, uint16, uint32, uint64.

main(!IO) :-
    fold_up2(numbers, 1, 5, [], Numbers, !IO),
    verify("numbers as bytes", [each(Numbers)], !IO),
    bytes(Bytes, !IO),
    verify("bytes", Bytes, !IO),
    writing(Writing, !IO),
    verify("writing", Writing, !IO),
    reading(Reading, !IO),
    verify("reading", Reading, !IO),
    verify("term_to_xml", [always(documents)], !IO),
    process(Process, !IO),
    verify("process", Process, !IO).

:- inst writer == (pred(in, di, uo) is det).
:- inst reader == (pred(out, di, uo) is det).

    % One of the low bytes of a number, counted from the highest.
:- func byte(int, int, int) = int.
:- pragma foreign_proc("Java", byte(N::in, Size::in, Index::in) = (Byte::out),
    [promise_pure, thread_safe, int_as_long],
    "Byte = java.nio.ByteBuffer.allocate(8).putLong(N).get((int) (8 - Size + Index)) & 0xff;").

:- pred numbers(int::in, list(check)::in, list(check)::out, io::di, io::uo) is det.

numbers(Seed, !Checks, !IO) :-
    N = bits(Seed, 1),
    number(int16.cast_from_int(N), N, 2,
        write_binary_int16, write_binary_int16_le, write_binary_int16_be,
        read_binary_int16, read_binary_int16_le, read_binary_int16_be, !Checks, !IO),
    number(uint16.cast_from_int(N), N, 2,
        write_binary_uint16, write_binary_uint16_le, write_binary_uint16_be,
        read_binary_uint16, read_binary_uint16_le, read_binary_uint16_be, !Checks, !IO),
    number(int32.cast_from_int(N), N, 4,
        write_binary_int32, write_binary_int32_le, write_binary_int32_be,
        read_binary_int32, read_binary_int32_le, read_binary_int32_be, !Checks, !IO),
    number(uint32.cast_from_int(N), N, 4,
        write_binary_uint32, write_binary_uint32_le, write_binary_uint32_be,
        read_binary_uint32, read_binary_uint32_le, read_binary_uint32_be, !Checks, !IO),
    number(int64.cast_from_int(N), N, 8,
        write_binary_int64, write_binary_int64_le, write_binary_int64_be,
        read_binary_int64, read_binary_int64_le, read_binary_int64_be, !Checks, !IO),
    number(uint64.cast_from_int(N), N, 8,
        write_binary_uint64, write_binary_uint64_le, write_binary_uint64_be,
        read_binary_uint64, read_binary_uint64_le, read_binary_uint64_be, !Checks, !IO).

:- type writer(T) == pred(T, io, io).
:- type reader(T) == pred(maybe_incomplete_result(T), io, io).

:- pred number(T::in, int::in, int::in, writer(T)::in(writer), writer(T)::in(writer),
    writer(T)::in(writer), reader(T)::in(reader), reader(T)::in(reader), reader(T)::in(reader),
    list(check)::in, list(check)::out, io::di, io::uo) is det.

number(X, N, Size, Put, PutLittle, PutBig, Get, GetLittle, GetBig, !Checks, !IO) :-
    prolog.tell_binary("numbers", _, !IO),
    Put(X, !IO), PutLittle(X, !IO), PutBig(X, !IO), write_byte(7, !IO),
    prolog.told_binary(!IO),
    prolog.see_binary("numbers", _, !IO),
    read_binary_file(Bytes, !IO),
    prolog.seen_binary(!IO),
    prolog.see_binary("numbers", _, !IO),
    Get(A, !IO), GetLittle(B, !IO), GetBig(C, !IO), Get(Short, !IO), Get(End, !IO),
    prolog.seen_binary(!IO),
    Big = list.map(byte(N, Size), 0 .. Size - 1),
    !:Checks = [
        Bytes == ok(reverse(Big) ++ reverse(Big) ++ Big ++ [7]),
        [A, B, C, Short, End] == [ok(X), ok(X), ok(X), incomplete([7u8]), eof]
        | !.Checks
    ].

:- pred bytes(list(check)::out, io::di, io::uo) is det.

bytes([
    {Name, Low, Signed, Pushed, Unsigned} == {"bytes", ok(1), ok(-2i8), ok(200u8), ok(3u8)},
    Saved == ok([1.5]),
    {Front, Count, Filled, Back}
        == {det_from_string("<16:0A0B>"), 2, ok, ok(det_from_string("<8:0C>"))}
], !IO) :-
    prolog.tell_binary("bytes", _, !IO),
    write_byte(0x101, !IO), write_binary_int8(-2i8, !IO), write_binary_uint8(3u8, !IO),
    write_binary([1.5], !IO),
    write_bitmap(det_from_string("<24:0A0B0C>"), !IO),
    flush_binary_output(!IO),
    binary_output_stream_name(Name, !IO),
    prolog.see_binary("bytes", _, !IO),
    read_byte(Low, !IO), read_binary_int8(Signed, !IO),
    putback_uint8(200u8, !IO), read_binary_uint8(Pushed, !IO), read_binary_uint8(Unsigned, !IO),
    read_binary(Saved, !IO),
    read_bitmap(bitmap.init(16), Front, Count, Filled, !IO),
    read_binary_file_as_bitmap(Back, !IO),
    prolog.seen_binary(!IO),
    prolog.told_binary(!IO).

    % That an action writes a text on the current stream, which counts its lines.
:- pred writes(string, pred(io, io), check, io, io).
:- mode writes(in, pred(di, uo) is det, out, di, uo) is det.
:- mode writes(in, pred(di, uo) is cc_multi, out, di, uo) is cc_multi.

writes(Text, Action, {Read, Line, Name} == {ok(Text), Lines, "text"}, !IO) :-
    prolog.tell("text", _, !IO),
    Action(!IO),
    flush_output(!IO),
    get_output_line_number(Line, !IO),
    output_stream_name(Name, !IO),
    read_named_file_as_string("text", Read, !IO),
    prolog.told(!IO),
    Lines = list.length(split_at_char('\n', Text)).

:- pred writing(list(check)::out, io::di, io::uo) is cc_multi.

writing([Numbers, Lists, Details, Generic, Terms], !IO) :-
    writes("-1-2-3-4-56255789", (pred(!.S::di, !:S::uo) is det :-
        write_int(-1, !S), write_int8(-2i8, !S), write_int16(-3i16, !S), write_int32(-4i32, !S),
        write_int64(-5i64, !S), write_uint(6u, !S), write_uint8(255u8, !S), write_uint16(7u16, !S),
        write_uint32(8u32, !S), write_uint64(9u64, !S)
    ), Numbers, !IO),
    writes("0.5éab 12.0\nx; y", (pred(!.S::di, !:S::uo) is det :-
        write_float(0.5, !S), io.write_char('é', !S), write_strings(["a", "b"], !S),
        write_many([s(" "), i(1), f(2.0), c('\n')], !S),
        write_array(array(["x", "y"]), "; ", write_string, !S)
    ), Lists, !IO),
    writes("p\"w\"1\n1u8\n", (pred(!.S::di, !:S::uo) is cc_multi :-
        io.print_cc("p", !S), io.write_cc("w", !S), print_line_cc(1u8, !S), write_line_cc(1u8, !S)
    ), Details, !IO),
    writes("123.0  4p\"w\"x\ny[1]", (pred(!.S::di, !:S::uo) is det :-
        output_stream(Out, !S),
        put_int(Out, 1, !S), put_uint64(Out, 2u64, !S), put_float(Out, 3.0, !S),
        string_writer.format(Out, "%3d", [i(4)], !S),
        string_writer.print(Out, "p", !S), string_writer.write(Out, "w", !S),
        put_list(Out, put_char, string_writer.nl, ['x', 'y'], !S),
        stream.put(Out, univ([1]), !S)
    ), Generic, !IO),
    new_named_var("V", Var, varset.init : varset, VarSet),
    Doc = pprint.to_doc({"abc", "def"}),
    Wanted = [quoted_atom("A"), quoted_char('\n'), quoted_string("\""), "$lineV", pprint.to_string(9, Doc)],
    writes(append_list(Wanted), (pred(!.S::di, !:S::uo) is det :-
        quote_atom("A", !S), quote_char('\n', !S), quote_string("\"", !S),
        write_constant(implementation_defined("line"), !S), write_variable(Var, VarSet, !S),
        pprint.write(9, Doc, !S)
    ), Terms, !IO).

:- pred reading(list(check)::out, io::di, io::uo) is det.

reading([
    {Name, Skipped, Word, Space, Line}
        == {"text", ok, ok([o, n, e]), ok(' '), ok(['é', 'x', '\n'])},
    ( if Read = term(VarSet, Term) then term_nl_to_string(VarSet, Term) else "" ) == Clause,
    holds((pred) is semidet :- Wrong = error(_, 3)),
    {Tokens, Number} == {token_cons(name("a"), 5, token_cons(end, 5, token_nil)), 5},
    {Rest, Nothing} == {ok2(" rest\n", 6), ok([])}
], !IO) :-
    Clause = "f(X, -1, [a | X]) :- g.\n",
    prolog.tell("text", _, !IO),
    write_strings([" one x\n", Clause, "x + .\n% note\na. rest\n"], !IO),
    prolog.told(!IO),
    prolog.see("text", _, !IO),
    input_stream_name(Name, !IO),
    io.ignore_whitespace(Skipped, !IO), read_word(Word, !IO), read_char(Space, !IO),
    putback_char('é', !IO), read_line(Line, !IO),
    read_term_with_op_table(init_mercury_op_table, Read : read_term, !IO),
    read_term(Wrong : read_term, !IO),
    get_token_list(Tokens, !IO), get_line_number(Number, !IO),
    read_file_as_string_and_num_code_units(Rest, !IO), read_file(Nothing, !IO),
    prolog.seen(!IO).

:- type note
    --->    note(title :: string, list(note), maybe(int), array(char))
    ;       'Odd <one>'(float)
    ;       blank.

    % The text of a valid document's first String element, or what is wrong with it.
:- func validated(string) = string.
:- pragma foreign_proc("Java", validated(Xml::in) = (Text::out), [promise_pure, thread_safe], "
    try {
        var factory = javax.xml.parsers.DocumentBuilderFactory.newInstance();
        factory.setValidating(true);
        var parser = factory.newDocumentBuilder();
        parser.setErrorHandler(new org.xml.sax.helpers.DefaultHandler() {
            @Override
            public void error(org.xml.sax.SAXParseException invalid) throws org.xml.sax.SAXException {
                throw invalid;
            }
        });
        var document = parser.parse(new org.xml.sax.InputSource(new java.io.StringReader(Xml)));
        Text = document.getElementsByTagName(""String"").item(0).getTextContent();
    } catch (Exception wrong) {
        Text = wrong.toString();
    }
").

:- type page
    --->    page(note).

:- func documents(int) = check.

documents(Seed) = ({Made, validated(builder.to_string(Xml))} == {ok, Title}) :-
    Title = text(Seed, 5, ["a", "<", ">", "&", "\"", "'", "]]", " ", "\n", "é"]),
    Parts = list.map(det_index0([blank, 'Odd <one>'(0.5)]), numbers(Seed, 3, 2)),
    Page = page(note(Title, Parts, pick(Seed, 1, [no, yes(1)]), array(to_char_list(Title)))),
    Naming = ( if even(Seed) then simple else unique ),
    write_xml_doc_general(builder.handle, Page, Naming, no_stylesheet,
        embed_dtd, Made, builder.init, Xml).

:- pred process(list(check)::out, io::di, io::uo) is det.

process([
    Globals == univ(2),
    Existing == error(make_io_error("cannot create directory: File exists")),
    (Parts ^ tm_dst := no) == tm(100, 1, 29, 12, 0, 0, 59, 2, no),
    {Attached, Secure} == {Direct, 9},
    holds((pred) is semidet :- ( First = Again, First \= Second ))
], !IO) :-
    set_globals(univ(1), !IO),
    update_globals((pred(Old::in, univ(N + 1)::out) is det :- det_univ_to_type(Old, N)), !IO),
    get_globals(Globals, !IO),
    make_single_directory(".", Existing, !IO),
    mktime(tm(100, 1, 29, 12, 0, 0, 0, 0, no), Noon, !IO),
    localtime(Noon, Parts, !IO),
    sfc32.seed(1u32, 2u32, 3u32, Params, Plain),
    uniform_int_in_range(Params, 0, 1000000, Direct, Plain, _),
    sfc32.seed(1u32, 2u32, 3u32, _, Twin),
    make_io_urandom(Params, Twin, InState, !IO),
    uniform_int_in_range(InState, 0, 1000000, Attached, !IO),
    sfc64.init(Wide, State),
    Shared = make_shared_random(Wide, State),
    uniform_float_in_01(First, Shared, Later),
    uniform_float_in_01(Again, Shared, _),
    uniform_float_in_01(Second, Later, _),
    open_system_rng(Opened, !IO),
    ( Opened = ok(System), uniform_int_in_range(System, 9, 1, Secure, !IO)
    ; Opened = error(Why), error(Why)
    ).
