% The text output of the io module, for any stream that accepts strings.
:- module stream.string_writer.
:- interface.

:- import_module char.
:- import_module deconstruct.
:- import_module io.
:- import_module list.
:- import_module string.
:- import_module univ.
:- use_module ops.

    % A number, a character, a newline, or the result of string.format.
:- pred put_int(Stream::in, int::in, State::di, State::uo) is det
    <= stream.writer(Stream, string, State).
:- pred put_uint(Stream::in, uint::in, State::di, State::uo) is det
    <= stream.writer(Stream, string, State).
:- pred put_int8(Stream::in, int8::in, State::di, State::uo) is det
    <= stream.writer(Stream, string, State).
:- pred put_uint8(Stream::in, uint8::in, State::di, State::uo) is det
    <= stream.writer(Stream, string, State).
:- pred put_int16(Stream::in, int16::in, State::di, State::uo) is det
    <= stream.writer(Stream, string, State).
:- pred put_uint16(Stream::in, uint16::in, State::di, State::uo) is det
    <= stream.writer(Stream, string, State).
:- pred put_int32(Stream::in, int32::in, State::di, State::uo) is det
    <= stream.writer(Stream, string, State).
:- pred put_uint32(Stream::in, uint32::in, State::di, State::uo) is det
    <= stream.writer(Stream, string, State).
:- pred put_int64(Stream::in, int64::in, State::di, State::uo) is det
    <= stream.writer(Stream, string, State).
:- pred put_uint64(Stream::in, uint64::in, State::di, State::uo) is det
    <= stream.writer(Stream, string, State).
:- pred put_float(Stream::in, float::in, State::di, State::uo) is det
    <= stream.writer(Stream, string, State).
:- pred put_char(Stream::in, char::in, State::di, State::uo) is det
    <= stream.writer(Stream, string, State).
:- pred nl(Stream::in, State::di, State::uo) is det
    <= stream.writer(Stream, string, State).
:- pred format(Stream::in, string::in, list(poly_type)::in,
    State::di, State::uo) is det <= stream.writer(Stream, string, State).

    % Any value, as by io.print.
:- pred print(Stream::in, T::in, State::di, State::uo) is det
    <= (stream.writer(Stream, string, State),
    stream.writer(Stream, char, State)).
:- pred print_cc(Stream::in, T::in, State::di, State::uo) is cc_multi
    <= (stream.writer(Stream, string, State),
    stream.writer(Stream, char, State)).
:- pred print(Stream, deconstruct.noncanon_handling, T, State, State)
    <= (stream.writer(Stream, string, State),
    stream.writer(Stream, char, State)).
:- mode print(in, in(do_not_allow), in, di, uo) is det.
:- mode print(in, in(canonicalize), in, di, uo) is det.
:- mode print(in, in(include_details_cc), in, di, uo) is cc_multi.
:- mode print(in, in, in, di, uo) is cc_multi.

    % Any value, as by io.write.
:- pred write(Stream::in, T::in, State::di, State::uo) is det
    <= (stream.writer(Stream, string, State),
    stream.writer(Stream, char, State)).
:- pred write_cc(Stream::in, T::in, State::di, State::uo) is cc_multi
    <= (stream.writer(Stream, string, State),
    stream.writer(Stream, char, State)).
:- pred write(Stream, deconstruct.noncanon_handling, T, State, State)
    <= (stream.writer(Stream, string, State),
    stream.writer(Stream, char, State)).
:- mode write(in, in(do_not_allow), in, di, uo) is det.
:- mode write(in, in(canonicalize), in, di, uo) is det.
:- mode write(in, in(include_details_cc), in, di, uo) is cc_multi.
:- mode write(in, in, in, di, uo) is cc_multi.

    % Not in the library reference, but used by existing programs: write for
    % the value in a univ.
:- pred write_univ(Stream::in, univ::in, State::di, State::uo) is det
    <= (stream.writer(Stream, string, State), stream.writer(Stream, char, State)).

:- pragma later_additions.

:- pred write_univ(Stream, deconstruct.noncanon_handling, univ, State, State)
    <= (stream.writer(Stream, string, State), stream.writer(Stream, char, State)).
:- mode write_univ(in, in(do_not_allow), in, di, uo) is det.
:- mode write_univ(in, in(canonicalize), in, di, uo) is det.
:- mode write_univ(in, in(include_details_cc), in, di, uo) is cc_multi.
:- mode write_univ(in, in, in, di, uo) is cc_multi.

    % Write a parenthesis if the second priority, an operator's, is higher than
    % the first, which its place allows.
:- pred maybe_write_paren(Stream::in, char::in, ops.priority::in, ops.priority::in,
    State::di, State::uo) is det
    <= (stream.writer(Stream, string, State), stream.writer(Stream, char, State)).

:- implementation.

:- use_module private_writer.

    % The interface allows for less determinism than this implementation has.
:- pragma no_determinism_warning(pred(print/5)).
:- pragma no_determinism_warning(pred(write/5)).

put_int(Stream, X, !State) :- put(Stream, int_to_string(X), !State).
put_uint(Stream, X, !State) :- put(Stream, uint_to_string(X), !State).
put_int8(Stream, X, !State) :- put(Stream, int8_to_string(X), !State).
put_uint8(Stream, X, !State) :- put(Stream, uint8_to_string(X), !State).
put_int16(Stream, X, !State) :- put(Stream, int16_to_string(X), !State).
put_uint16(Stream, X, !State) :- put(Stream, uint16_to_string(X), !State).
put_int32(Stream, X, !State) :- put(Stream, int32_to_string(X), !State).
put_uint32(Stream, X, !State) :- put(Stream, uint32_to_string(X), !State).
put_int64(Stream, X, !State) :- put(Stream, int64_to_string(X), !State).
put_uint64(Stream, X, !State) :- put(Stream, uint64_to_string(X), !State).
put_float(Stream, X, !State) :- put(Stream, float_to_string(X), !State).
put_char(Stream, X, !State) :- put(Stream, char_to_string(X), !State).
nl(Stream, !State) :- put(Stream, "\n", !State).
format(Stream, Format, Values, !State) :- put(Stream, string.format(Format, Values), !State).

write_univ(Stream, Univ, !State) :- string_writer.write(Stream, univ_value(Univ), !State).

print(Stream, X, !State) :- string_writer.print(Stream, canonicalize, X, !State).
print_cc(Stream, X, !State) :- string_writer.print(Stream, include_details_cc, X, !State).
print(Stream, Handling, X, !State) :-
    put(Stream, private_writer.printed(Handling, univ(X)), !State).

write(Stream, X, !State) :- string_writer.write(Stream, canonicalize, X, !State).
write_cc(Stream, X, !State) :- string_writer.write(Stream, include_details_cc, X, !State).
write(Stream, Handling, X, !State) :-
    put(Stream, private_writer.written(Handling, univ(X)), !State).

write_univ(Stream, Handling, Univ, !State) :-
    string_writer.write(Stream, Handling, univ_value(Univ), !State).

maybe_write_paren(Stream, Parenthesis, Allowed, Priority, !State) :-
    ( if Priority @> Allowed then put(Stream, Parenthesis, !State) else true ).
