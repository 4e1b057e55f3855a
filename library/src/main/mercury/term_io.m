% Reading and writing terms, with Mercury's operators unless a table is given.
% Without a stream, the current one is used.
:- module term_io.
:- interface.

:- import_module char.
:- import_module io.
:- import_module ops.
:- import_module stream.
:- import_module term.
:- import_module varset.

    % Read a term up to its full stop. An error holds a message and a line
    % number.
:- type read_term(T)
    --->    eof
    ;       error(string, int)
    ;       term(varset(T), term(T)).
:- type read_term == read_term(generic).
:- pred read_term(read_term(T)::out, io::di, io::uo) is det.
:- pred read_term(io.text_input_stream::in, read_term(T)::out,
    io::di, io::uo) is det.
:- pred read_term_with_op_table(Ops::in,
    read_term(T)::out, io::di, io::uo) is det <= op_table(Ops).
:- pred read_term_with_op_table(io.text_input_stream::in, Ops::in,
    read_term(T)::out, io::di, io::uo) is det <= op_table(Ops).

    % Write a term, for the nl versions with a full stop and a newline.
    % Variables are replaced by their bindings, and unnamed ones become _1, _2
    % and so on.
:- pred write_term(varset(T)::in, term(T)::in, io::di, io::uo) is det.
:- pred write_term(io.output_stream::in, varset(T)::in, term(T)::in,
    io::di, io::uo) is det.
:- pred write_term_with_op_table(Ops::in,
    varset(T)::in, term(T)::in, io::di, io::uo) is det <= op_table(Ops).
:- pred write_term_with_op_table(io.text_output_stream::in, Ops::in,
    varset(T)::in, term(T)::in, io::di, io::uo) is det <= op_table(Ops).
:- pred write_term_nl(varset(T)::in, term(T)::in, io::di, io::uo) is det.
:- pred write_term_nl(io.text_output_stream::in, varset(T)::in, term(T)::in,
    io::di, io::uo) is det.
:- pred write_term_nl_with_op_table(Ops::in,
    varset(T)::in, term(T)::in, io::di, io::uo) is det <= op_table(Ops).
:- pred write_term_nl_with_op_table(io.text_output_stream::in, Ops::in,
    varset(T)::in, term(T)::in, io::di, io::uo) is det <= op_table(Ops).

    % The parts of a term.
:- pred write_constant(const::in, io::di, io::uo) is det.
:- pred write_constant(io.text_output_stream::in, const::in,
    io::di, io::uo) is det.
:- func format_constant(const) = string.
:- pred write_variable(var(T)::in, varset(T)::in, io::di, io::uo) is det.
:- pred write_variable(io.text_output_stream::in, var(T)::in, varset(T)::in,
    io::di, io::uo) is det.
:- pred write_variable_with_op_table(Ops::in,
    var(T)::in, varset(T)::in, io::di, io::uo) is det <= op_table(Ops).
:- pred write_variable_with_op_table(io.text_output_stream::in, Ops::in,
    var(T)::in, varset(T)::in, io::di, io::uo) is det <= op_table(Ops).

    % A character, a string or a name in source syntax. A name has quotes only
    % if it needs them.
:- pred quote_char(char::in, io::di, io::uo) is det.
:- pred quote_char(Stream::in, char::in, State::di, State::uo) is det
    <= (stream.writer(Stream, string, State),
    stream.writer(Stream, char, State)).
:- pred quote_string(string::in, io::di, io::uo) is det.
:- pred quote_string(Stream::in, string::in, State::di, State::uo) is det
    <= (stream.writer(Stream, string, State),
    stream.writer(Stream, char, State)).
:- pred quote_atom(string::in, io::di, io::uo) is det.
:- pred quote_atom(Stream::in, string::in, State::di, State::uo) is det
    <= (stream.writer(Stream, string, State),
    stream.writer(Stream, char, State)).
:- func quoted_char(char) = string.
:- func quoted_string(string) = string.
:- func quoted_atom(string) = string.

    % The same without the quotes.
:- pred write_escaped_char(char::in, io::di, io::uo) is det.
:- pred write_escaped_char(Stream::in, char::in, State::di, State::uo) is det
    <= (stream.writer(Stream, string, State),
    stream.writer(Stream, char, State)).
:- func escaped_char(char) = string.
:- pred string_is_escaped_char(char, string).
:- mode string_is_escaped_char(in, out) is det.
:- mode string_is_escaped_char(out, in) is semidet.
:- pred write_escaped_string(string::in, io::di, io::uo) is det.
:- pred write_escaped_string(Stream::in, string::in,
    State::di, State::uo) is det
    <= (stream.writer(Stream, string, State),
    stream.writer(Stream, char, State)).
:- func escaped_string(string) = string.

:- pragma later_additions.

    % quote_atom for a name that may stand next to a symbol, with which a name
    % made of symbols would merge unless it is quoted.
:- type adjacent_to_graphic_token
    --->    maybe_adjacent_to_graphic_token
    ;       not_adjacent_to_graphic_token.
:- pred quote_atom_agt(string::in, adjacent_to_graphic_token::in, io::di, io::uo) is det.
:- pred quote_atom_agt(Stream::in, string::in, adjacent_to_graphic_token::in,
    State::di, State::uo) is det
    <= (stream.writer(Stream, string, State), stream.writer(Stream, char, State)).
:- func quoted_atom_agt(string, adjacent_to_graphic_token) = string.

    % A base as a number, and as the start of a literal.
:- func integer_base_int(integer_base) = int.
:- func integer_base_prefix(integer_base) = string.

    % The octal escape sequence of any character.
:- func mercury_escape_char(char) = string.

    % Space, and the visible ASCII characters other than letters and digits.
:- pred is_mercury_punctuation_char(char::in) is semidet.

    % string_is_escaped_char for the characters that need no numeric escape.
:- pred encode_escaped_char(char, string).
:- mode encode_escaped_char(in, out) is semidet.
:- mode encode_escaped_char(out, in) is semidet.

    % What the write_ predicates write, as a string and on any stream.
:- func term_to_string(varset(T), term(T)) = string.
:- func term_with_op_table_to_string(Ops, varset(T), term(T)) = string <= op_table(Ops).
:- pred format_term(Stream::in, varset(T)::in, term(T)::in, State::di, State::uo) is det
    <= stream.writer(Stream, string, State).
:- pred format_term_with_op_table(Stream::in, Ops::in, varset(T)::in, term(T)::in,
    State::di, State::uo) is det <= (op_table(Ops), stream.writer(Stream, string, State)).
:- func term_nl_to_string(varset(T), term(T)) = string.
:- func term_nl_with_op_table_to_string(Ops, varset(T), term(T)) = string <= op_table(Ops).
:- pred format_term_nl(Stream::in, varset(T)::in, term(T)::in, State::di, State::uo) is det
    <= stream.writer(Stream, string, State).
:- pred format_term_nl_with_op_table(Stream::in, Ops::in, varset(T)::in, term(T)::in,
    State::di, State::uo) is det <= (op_table(Ops), stream.writer(Stream, string, State)).
:- func variable_to_string(varset(T), var(T)) = string.
:- func variable_with_op_table_to_string(Ops, varset(T), var(T)) = string <= op_table(Ops).
:- pred format_variable(Stream::in, varset(T)::in, var(T)::in, State::di, State::uo) is det
    <= stream.writer(Stream, string, State).
:- pred format_variable_with_op_table(Stream::in, Ops::in, varset(T)::in, var(T)::in,
    State::di, State::uo) is det <= (op_table(Ops), stream.writer(Stream, string, State)).

    % Newer names for writing the parts of a term.
:- func constant_to_string(const) = string.
:- func escaped_char_to_string(char) = string.
:- func quoted_char_to_string(char) = string.
:- pred format_constant(Stream::in, const::in, State::di, State::uo) is det
    <= stream.writer(Stream, string, State).
:- pred format_escaped_char(Stream::in, char::in, State::di, State::uo) is det
    <= stream.writer(Stream, string, State).
:- pred format_escaped_string(Stream::in, string::in, State::di, State::uo) is det
    <= stream.writer(Stream, string, State).
:- pred format_quoted_char(Stream::in, char::in, State::di, State::uo) is det
    <= stream.writer(Stream, string, State).
:- pred format_quoted_string(Stream::in, string::in, State::di, State::uo) is det
    <= stream.writer(Stream, string, State).
:- pred format_quoted_atom(Stream::in, string::in, State::di, State::uo) is det
    <= stream.writer(Stream, string, State).
:- pred format_quoted_atom_agt(Stream::in, string::in, adjacent_to_graphic_token::in,
    State::di, State::uo) is det <= stream.writer(Stream, string, State).
:- pred write_quoted_char(char::in, io::di, io::uo) is det.
:- pred write_quoted_char(io.text_output_stream::in, char::in, io::di, io::uo) is det.
:- pred write_quoted_string(string::in, io::di, io::uo) is det.
:- pred write_quoted_string(io.text_output_stream::in, string::in, io::di, io::uo) is det.
:- pred write_quoted_atom(string::in, io::di, io::uo) is det.
:- pred write_quoted_atom(io.text_output_stream::in, string::in, io::di, io::uo) is det.
:- pred write_quoted_atom_agt(string::in, adjacent_to_graphic_token::in, io::di, io::uo) is det.
:- pred write_quoted_atom_agt(io.text_output_stream::in, string::in, adjacent_to_graphic_token::in,
    io::di, io::uo) is det.

:- implementation.

:- import_module int.
:- import_module list.
:- import_module private_syntax.
:- import_module string.
:- use_module integer.
:- use_module mercury_term_parser.
:- use_module private_quoting.

read_term(Result, !IO) :- mercury_term_parser.read_term(Result, !IO).
read_term(Stream, Result, !IO) :- mercury_term_parser.read_term(Stream, Result, !IO).
read_term_with_op_table(Ops, Result, !IO) :-
    mercury_term_parser.read_term_with_op_table(Ops, Result, !IO).
read_term_with_op_table(Stream, Ops, Result, !IO) :-
    mercury_term_parser.read_term_with_op_table(Stream, Ops, Result, !IO).

term_with_op_table_to_string(Ops, VarSet, Term) = render(Ops, Look, Full) :-
    prepare(VarSet, Term, Full, Look).

term_nl_with_op_table_to_string(Ops, VarSet, Term) = render_clause(Ops, Look, Full) ++ ".\n" :-
    prepare(VarSet, Term, Full, Look).

variable_with_op_table_to_string(Ops, VarSet, Var) =
    term_with_op_table_to_string(Ops, VarSet, variable(Var, context_init)).

write_term_with_op_table(Stream, Ops, VarSet, Term, !IO) :-
    write_string(Stream, term_with_op_table_to_string(Ops, VarSet, Term), !IO).
write_term_nl_with_op_table(Stream, Ops, VarSet, Term, !IO) :-
    write_string(Stream, term_nl_with_op_table_to_string(Ops, VarSet, Term), !IO).
write_variable_with_op_table(Stream, Ops, Var, VarSet, !IO) :-
    write_string(Stream, variable_with_op_table_to_string(Ops, VarSet, Var), !IO).

write_term(Stream, VarSet, Term, !IO) :-
    write_term_with_op_table(Stream, init_mercury_op_table, VarSet, Term, !IO).
write_term(VarSet, Term, !IO) :- output_stream(Stream, !IO), write_term(Stream, VarSet, Term, !IO).
write_term_with_op_table(Ops, VarSet, Term, !IO) :-
    output_stream(Stream, !IO), write_term_with_op_table(Stream, Ops, VarSet, Term, !IO).

write_term_nl(Stream, VarSet, Term, !IO) :-
    write_term_nl_with_op_table(Stream, init_mercury_op_table, VarSet, Term, !IO).
write_term_nl(VarSet, Term, !IO) :-
    output_stream(Stream, !IO), write_term_nl(Stream, VarSet, Term, !IO).
write_term_nl_with_op_table(Ops, VarSet, Term, !IO) :-
    output_stream(Stream, !IO), write_term_nl_with_op_table(Stream, Ops, VarSet, Term, !IO).

write_variable(Stream, Var, VarSet, !IO) :-
    write_variable_with_op_table(Stream, init_mercury_op_table, Var, VarSet, !IO).
write_variable(Var, VarSet, !IO) :-
    output_stream(Stream, !IO), write_variable(Stream, Var, VarSet, !IO).
write_variable_with_op_table(Ops, Var, VarSet, !IO) :-
    output_stream(Stream, !IO), write_variable_with_op_table(Stream, Ops, Var, VarSet, !IO).

:- pred prepare(varset(T)::in, term(T)::in, term(T)::out, (func(term(T)) = node(term(T)))::out)
    is det.

prepare(VarSet, Term, Full, look(Named)) :-
    apply_rec_substitution_in_term(get_bindings(VarSet), Term, Full),
    list.foldl2(name_if_unnamed, term.vars(Full), 1, _, VarSet, Named).

:- pred name_if_unnamed(var(T)::in, int::in, int::out, varset(T)::in, varset(T)::out) is det.

name_if_unnamed(Var, !Next, !VarSet) :-
    ( if search_name(!.VarSet, Var, _) then
        true
    else
        name_var(Var, "_" ++ int_to_string(!.Next), !VarSet),
        !:Next = !.Next + 1
    ).

:- func look(varset(T), term(T)) = node(term(T)).

look(VarSet, variable(Var, _)) = token(lookup_name(VarSet, Var)).
look(VarSet, functor(Const, Args, _)) =
    ( if Const = atom(""), Args = [variable(Var, _) | Rest], Rest = [_ | _] then
        application(lookup_name(VarSet, Var), Rest)
    else if Const = atom(Name) then
        compound(Name, Args)
    else if Args = [] then
        token(format_constant(Const))
    else
        application(format_constant(Const), Args)
    ).

write_constant(Const, !IO) :- write_string(format_constant(Const), !IO).
write_constant(Stream, Const, !IO) :- write_string(Stream, format_constant(Const), !IO).

format_constant(atom(Name)) = quoted_atom(Name).
format_constant(term.string(Text)) = quoted_string(Text).
format_constant(float(X)) = float_to_string(X).
format_constant(implementation_defined(Name)) = "$" ++ Name.
format_constant(integer(Base, N, Signedness, Size)) =
    Sign ++ Prefix ++ Digits ++ suffix(Signedness, Size) :-
    Sign = ( if N @< integer.zero then "-" else "" ),
    radix(Base, Radix, Prefix),
    Digits = integer.to_base_string(integer.abs(N), Radix).

integer_base_int(Base) = Radix :- radix(Base, Radix, _).
integer_base_prefix(Base) = Prefix :- radix(Base, _, Prefix).

:- pred radix(integer_base::in, int::out, string::out) is det.

radix(base_2, 2, "0b").
radix(base_8, 8, "0o").
radix(base_10, 10, "").
radix(base_16, 16, "0x").

:- func suffix(signedness, integer_size) = string.

suffix(signed, Size) = ( if Size = size_word then "" else "i" ++ width(Size) ).
suffix(unsigned, Size) = "u" ++ width(Size).

:- func width(integer_size) = string.

width(size_word) = "".
width(size_8_bit) = "8".
width(size_16_bit) = "16".
width(size_32_bit) = "32".
width(size_64_bit) = "64".

quoted_char(Char) = private_quoting.quoted_char(Char).
quote_char(Char, !IO) :- write_string(quoted_char(Char), !IO).
quote_char(Stream, Char, !State) :- put(Stream, quoted_char(Char), !State).

quoted_string(Text) = private_quoting.quoted_string(Text).
quote_string(Text, !IO) :- write_string(quoted_string(Text), !IO).
quote_string(Stream, Text, !State) :- put(Stream, quoted_string(Text), !State).

quoted_atom(Name) = private_quoting.quoted_atom(Name).
quote_atom(Name, !IO) :- write_string(quoted_atom(Name), !IO).
quote_atom(Stream, Name, !State) :- put(Stream, quoted_atom(Name), !State).

quoted_atom_agt(Name, not_adjacent_to_graphic_token) = quoted_atom(Name).
quoted_atom_agt(Name, maybe_adjacent_to_graphic_token) = private_quoting.separated_atom(Name).
quote_atom_agt(Name, Place, !IO) :- write_string(quoted_atom_agt(Name, Place), !IO).
quote_atom_agt(Stream, Name, Place, !State) :- put(Stream, quoted_atom_agt(Name, Place), !State).

escaped_char(Char) = private_quoting.escaped_char(Char).
write_escaped_char(Char, !IO) :- write_string(escaped_char(Char), !IO).
write_escaped_char(Stream, Char, !State) :- put(Stream, escaped_char(Char), !State).

escaped_string(Text) = private_quoting.escaped_string(Text).
write_escaped_string(Text, !IO) :- write_string(escaped_string(Text), !IO).
write_escaped_string(Stream, Text, !State) :- put(Stream, escaped_string(Text), !State).

:- pragma promise_equivalent_clauses(string_is_escaped_char/2).
string_is_escaped_char(Char::in, Text::out) :- Text = escaped_char(Char).
string_is_escaped_char(Char::out, Text::in) :-
    Chars = to_char_list(Text),
    ( if Chars = [Only] then
        Char = Only
    else if Chars = [_, Letter] then
        private_quoting.escape(Char, Letter)
    else
        base_string_to_int(8, between(Text, 1, 4), Code),
        char.from_int(Code, Char)
    ),
    escaped_char(Char) = Text.

encode_escaped_char(Char, Text) :-
    string_is_escaped_char(Char, Text),
    Text \= mercury_escape_char(Char).

mercury_escape_char(Char) = private_quoting.octal_escape(Char).

is_mercury_punctuation_char(Char) :- Char @>= ' ', Char @=< ('~'), not is_alnum(Char).

%-----------------------------------------------------------------------------%
% Newer names

term_to_string(VarSet, Term) =
    term_with_op_table_to_string(init_mercury_op_table, VarSet, Term).
format_term(Stream, VarSet, Term, !State) :-
    put(Stream, term_to_string(VarSet, Term), !State).
format_term_with_op_table(Stream, Ops, VarSet, Term, !State) :-
    put(Stream, term_with_op_table_to_string(Ops, VarSet, Term), !State).

term_nl_to_string(VarSet, Term) =
    term_nl_with_op_table_to_string(init_mercury_op_table, VarSet, Term).
format_term_nl(Stream, VarSet, Term, !State) :-
    put(Stream, term_nl_to_string(VarSet, Term), !State).
format_term_nl_with_op_table(Stream, Ops, VarSet, Term, !State) :-
    put(Stream, term_nl_with_op_table_to_string(Ops, VarSet, Term), !State).

variable_to_string(VarSet, Var) =
    variable_with_op_table_to_string(init_mercury_op_table, VarSet, Var).
format_variable(Stream, VarSet, Var, !State) :-
    put(Stream, variable_to_string(VarSet, Var), !State).
format_variable_with_op_table(Stream, Ops, VarSet, Var, !State) :-
    put(Stream, variable_with_op_table_to_string(Ops, VarSet, Var), !State).

constant_to_string(Const) = format_constant(Const).
escaped_char_to_string(Char) = escaped_char(Char).
quoted_char_to_string(Char) = quoted_char(Char).

format_constant(Stream, Const, !State) :- put(Stream, format_constant(Const), !State).
format_escaped_char(Stream, Char, !State) :- put(Stream, escaped_char(Char), !State).
format_escaped_string(Stream, Text, !State) :- put(Stream, escaped_string(Text), !State).
format_quoted_char(Stream, Char, !State) :- put(Stream, quoted_char(Char), !State).
format_quoted_string(Stream, Text, !State) :- put(Stream, quoted_string(Text), !State).
format_quoted_atom(Stream, Name, !State) :- put(Stream, quoted_atom(Name), !State).
format_quoted_atom_agt(Stream, Name, Place, !State) :-
    put(Stream, quoted_atom_agt(Name, Place), !State).

write_quoted_char(Char, !IO) :- write_string(quoted_char(Char), !IO).
write_quoted_char(Stream, Char, !IO) :- write_string(Stream, quoted_char(Char), !IO).
write_quoted_string(Text, !IO) :- write_string(quoted_string(Text), !IO).
write_quoted_string(Stream, Text, !IO) :- write_string(Stream, quoted_string(Text), !IO).
write_quoted_atom(Name, !IO) :- write_string(quoted_atom(Name), !IO).
write_quoted_atom(Stream, Name, !IO) :- write_string(Stream, quoted_atom(Name), !IO).
write_quoted_atom_agt(Name, Place, !IO) :- write_string(quoted_atom_agt(Name, Place), !IO).
write_quoted_atom_agt(Stream, Name, Place, !IO) :-
    write_string(Stream, quoted_atom_agt(Name, Place), !IO).
