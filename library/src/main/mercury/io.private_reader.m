% Reads values as terms. It is apart from io, which every program loads.
:- module io.private_reader.
:- interface.

:- pred from_stream(input_stream::in, read_result(T)::out, io::di, io::uo) is det.
:- pred from_string(string::in, string::in, int::in, read_result(T)::out, posn::in, posn::out)
    is det.

:- implementation.

:- use_module mercury_term_parser.
:- use_module term.
:- use_module term_conversion.
:- use_module term_io.

:- pragma no_inline(pred(from_stream/4)).
:- pragma no_inline(pred(from_string/6)).

from_stream(Stream, value_of(Term, Line), !IO) :-
    term_io.read_term(Stream, Term, !IO),
    get_line_number(Stream, Line, !IO).

from_string(Name, Text, Limit, value_of(Term, End ^ posn_current_line_number), Start, End) :-
    mercury_term_parser.read_term_from_substring(Name, Text, Limit, Start, End, Term).

:- func value_of(term_io.read_term, int) = read_result(T).

value_of(term_io.eof, _) = eof.
value_of(term_io.error(Message, Line), _) = error(Message, Line).
value_of(term_io.term(_, Term), Line) =
    ( if term_conversion.term_to_type(Term, Value) then
        ok(Value)
    else if term.is_ground(Term) then
        error("io.read: the term read did not have the right type", Line)
    else
        error("io.read: the term read was not a ground term", Line)
    ).
