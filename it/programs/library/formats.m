% Options, XML, terms and bits, going out and coming in.
:- module formats.
:- interface.

:- import_module io.

:- pred main(io::di, io::uo) is det.

:- implementation.

:- import_module bit_buffer.
:- import_module bit_buffer.read.
:- import_module bit_buffer.write.
:- import_module bitmap.
:- import_module bool.
:- import_module char.
:- import_module deconstruct.
:- import_module getopt.
:- import_module list.
:- import_module maybe.
:- import_module mercury_term_lexer.
:- import_module mercury_term_parser.
:- import_module ops.
:- import_module set.
:- import_module string.
:- import_module term.
:- import_module term_io.
:- import_module term_to_xml.
:- import_module type_desc.
:- import_module univ.
:- import_module varset.

main(!IO) :-
    options(!IO),
    xml(!IO),
    terms(!IO),
    bits(!IO).

:- pred short(char::in, string::out) is semidet.

short('b', "bool").
short('s', "special").

:- pred long(string::in, string::out) is semidet.

long(Name, Name) :- default(Name, _).

:- pred default(string::out, option_data::out) is multi.

default("bool", bool(no)).
default("int", int(0)).
default("string", string("")).
default("maybe-int", maybe_int(no)).
default("maybe-string", maybe_string(yes("gone"))).
default("many", accumulating([])).
default("special", special).

:- pred options(io::di, io::uo) is det.

options(!IO) :-
    Args = ["-b", "--int=1", "--string", "s", "--maybe-int=2", "--no-maybe-string", "file",
        "--many=x", "--many=y"],
    process_options_io(option_ops_multi(short, long, default), Args, Files, Result, !IO),
    Converted = convert_to_maybe_option_table(Result),
    (
        Converted = ok(Table),
        print_line({Files, lookup_bool_option(Table, "bool") : bool,
            lookup_int_option(Table, "int") : int, lookup_string_option(Table, "string") : string,
            lookup_maybe_int_option(Table, "maybe-int") : maybe(int),
            lookup_maybe_string_option(Table, "maybe-string") : maybe(string),
            lookup_accumulating_option(Table, "many") : list(string)}, !IO)
    ;
        Converted = error(Message),
        print_line(Message, !IO)
    ),
    init_option_table_multi(default, Defaults),
    Track = ( pred("special"::in, _::in, Old::in, ok(Old)::out, Also::out) is semidet :-
        Also = make_singleton_set("int") ),
    process_options_track(option_ops_track(short, long, Track), ["-bs"], _, _, Defaults, _, Set),
    record_arguments(short, long, Defaults, ["-b", "x", "--nothing"], _, _, Error, Values),
    print_line({Set, Error, Values}, !IO).

:- type point
    --->    point(x :: int, label :: string).

:- instance xmlable(point) where [
    to_xml(point(X, Label)) = elem("p", [attr("x", from_int(X))], [data(Label)])
].

:- pred xml(io::di, io::uo) is det.

xml(!IO) :-
    Out = stdout_stream,
    Point = point(1, "a<b"),
    write_xml_doc(Out, Point, !IO),
    nl(!IO),
    write_xml_doc_style_dtd(Out, Point, with_stylesheet("text/css", "s.css"), no_dtd, !IO),
    nl(!IO),
    write_xml_header(Out, yes("UTF-8"), !IO),
    write_xml_element(Out, 1, Point, !IO),
    nl(!IO),
    write_xml_doc_general(Out, Point, simple, no_stylesheet, no_dtd, Written, !IO),
    write_dtd(Out, Point, simple, Declared, !IO),
    print_line({Written, Declared, can_generate_dtd(simple, type_of([1]))}, !IO).

:- pred terms(io::di, io::uo) is det.

terms(!IO) :-
    Ops = init_mercury_op_table,
    Text = "f(X + 1, 'a b').",
    read_term_from_linestr("text", Text, string.length(Text),
        line_context(1, 0), _, line_posn(0), _, Read),
    ( if Read = term(VarSet, Term), varset.vars(VarSet) = [X] then
        generic_term(Term),
        write_term(VarSet, Term, !IO),
        write_term_with_op_table(Ops, VarSet, Term, !IO),
        write_variable_with_op_table(Ops, X, VarSet, !IO),
        write_term_nl_with_op_table(Ops, VarSet, Term, !IO)
    else
        print_line("no term", !IO)
    ),
    write_escaped_char('\t', !IO),
    write_escaped_string("\"\n", !IO),
    print_line(string_ops(Ops, [1]), !IO),
    Point = point(1, "a"),
    det_arg(Point, do_not_allow, 0, First),
    det_named_arg(Point, do_not_allow, "label", Label),
    print_line({First, Label}, !IO),
    ( if
        not named_arg(Point, do_not_allow, "y", _),
        deconstruct_du(Point, do_not_allow, Number, Arity, Args)
    then
        print_line({Number, Arity, Args : list(univ)}, !IO)
    else
        print_line("not deconstructed", !IO)
    ).

:- pred bits(io::di, io::uo) is det.

bits(!IO) :-
    some [!Out] (
        !:Out = new_bitmap_builder(4),
        put_bit(yes, !Out),
        put_byte(0x0f, !Out),
        Gap = bit_buffer.write.num_bits_to_byte_boundary(!.Out),
        put_bitmap(bitmap.init(Gap, yes), !Out),
        Bitmap = finalize_to_bitmap(!.Out)
    ),
    Shown = bitmap.to_string(Bitmap),
    some [!In] (
        !:In = new_bitmap_reader(Bitmap),
        get_bit(First, !In),
        Left = bit_buffer.read.num_buffered_bits(!.In),
        get_bitmap(bitmap.init(8), Byte, Count, _, !In),
        buffer_status(Status, !.In, _)
    ),
    print_line({Gap, Shown, First, Left, bitmap.to_string(Byte), Count, Status}, !IO).
