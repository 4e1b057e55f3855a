% Parses one term, up to its full stop, with Mercury's operators unless a table
% is given.
:- module mercury_term_parser.
:- interface.

:- import_module io.
:- import_module mercury_term_lexer.
:- import_module ops.
:- import_module term_io.

    % From a stream, by default the current one. The file name is for the
    % term's contexts, and defaults to the stream's.
:- pred read_term(read_term(T)::out, io::di, io::uo) is det.
:- pred read_term(io.text_input_stream::in, read_term(T)::out,
    io::di, io::uo) is det.
:- pred read_term_with_op_table(Ops::in,
    read_term(T)::out, io::di, io::uo) is det <= op_table(Ops).
:- pred read_term_with_op_table(io.text_input_stream::in, Ops::in,
    read_term(T)::out, io::di, io::uo) is det <= op_table(Ops).
:- pred read_term_filename(string::in,
    read_term(T)::out, io::di, io::uo) is det.
:- pred read_term_filename(io.text_input_stream::in, string::in,
    read_term(T)::out, io::di, io::uo) is det.
:- pred read_term_filename_with_op_table(Ops::in,
    string::in, read_term(T)::out, io::di, io::uo) is det <= op_table(Ops).
:- pred read_term_filename_with_op_table(io.text_input_stream::in, Ops::in,
    string::in, read_term(T)::out, io::di, io::uo) is det <= op_table(Ops).

    % From a string, given a file name; the substring and linestr versions also
    % take the string's length and a starting position.
:- pred read_term_from_string(string::in, string::in, posn::out,
    read_term(T)::out) is det.
:- pred read_term_from_string_with_op_table(Ops::in, string::in,
    string::in, posn::out, read_term(T)::out) is det <= op_table(Ops).
:- pred read_term_from_substring(string::in, string::in, int::in,
    posn::in, posn::out, read_term(T)::out) is det.
:- pred read_term_from_linestr(string::in, string::in, int::in,
    line_context::in, line_context::out, line_posn::in, line_posn::out,
    read_term(T)::out) is det.
:- pred read_term_from_substring_with_op_table(Ops::in, string::in,
    string::in, int::in, posn::in, posn::out, read_term(T)::out) is det
    <= op_table(Ops).
:- pred read_term_from_linestr_with_op_table(Ops::in, string::in,
    string::in, int::in,
    line_context::in, line_context::out, line_posn::in, line_posn::out,
    read_term(T)::out) is det <= op_table(Ops).

    % From tokens.
:- pred parse_tokens(string::in, token_list::in, read_term(T)::out) is det.
:- pred parse_tokens_with_op_table(Ops::in, string::in, token_list::in,
    read_term(T)::out) is det <= op_table(Ops).

:- pragma later_additions.

    % term_io's result, with its constructors, in its newer home.
:- type read_term(T) == term_io.read_term(T).
:- type read_term == term_io.read_term.

:- implementation.

:- import_module float.
:- import_module int.
:- import_module list.
:- import_module map.
:- import_module maybe.
:- import_module string.
:- import_module term.
:- import_module varset.
:- use_module char.
:- use_module integer.
:- use_module private_syntax.

read_term(Result, !IO) :-
    mercury_term_parser.read_term_with_op_table(init_mercury_op_table, Result, !IO).
read_term(Stream, Result, !IO) :-
    mercury_term_parser.read_term_with_op_table(Stream, init_mercury_op_table, Result, !IO).

read_term_with_op_table(Ops, Result, !IO) :-
    input_stream(Stream, !IO),
    mercury_term_parser.read_term_with_op_table(Stream, Ops, Result, !IO).
read_term_with_op_table(Stream, Ops, Result, !IO) :-
    input_stream_name(Stream, File, !IO),
    read_term_filename_with_op_table(Stream, Ops, File, Result, !IO).

read_term_filename(File, Result, !IO) :-
    read_term_filename_with_op_table(init_mercury_op_table, File, Result, !IO).
read_term_filename(Stream, File, Result, !IO) :-
    read_term_filename_with_op_table(Stream, init_mercury_op_table, File, Result, !IO).

read_term_filename_with_op_table(Ops, File, Result, !IO) :-
    input_stream(Stream, !IO),
    read_term_filename_with_op_table(Stream, Ops, File, Result, !IO).
read_term_filename_with_op_table(Stream, Ops, File, Result, !IO) :-
    get_token_list(Stream, Tokens, !IO),
    parse_tokens_with_op_table(Ops, File, Tokens, Result).

read_term_from_string(File, Text, End, Result) :-
    read_term_from_string_with_op_table(init_mercury_op_table, File, Text, End, Result).
read_term_from_string_with_op_table(Ops, File, Text, End, Result) :-
    read_term_from_substring_with_op_table(Ops, File, Text, string.length(Text), posn(1, 0, 0), End,
        Result).

read_term_from_substring(File, Text, Limit, !Posn, Result) :-
    read_term_from_substring_with_op_table(init_mercury_op_table, File, Text, Limit, !Posn, Result).
read_term_from_substring_with_op_table(Ops, File, Text, Limit, !Posn, Result) :-
    string_get_token_list_max(Text, Limit, Tokens, !Posn),
    parse_tokens_with_op_table(Ops, File, Tokens, Result).

read_term_from_linestr(File, Text, Limit, !Line, !Posn, Result) :-
    read_term_from_linestr_with_op_table(init_mercury_op_table, File, Text, Limit, !Line, !Posn,
        Result).
read_term_from_linestr_with_op_table(Ops, File, Text, Limit, !Line, !Posn, Result) :-
    linestr_get_token_list_max(Text, Limit, Tokens, !Line, !Posn),
    parse_tokens_with_op_table(Ops, File, Tokens, Result).

parse_tokens(File, Tokens, Result) :-
    parse_tokens_with_op_table(init_mercury_op_table, File, Tokens, Result).

parse_tokens_with_op_table(_, _, token_nil, eof).
parse_tokens_with_op_table(Ops, File, Tokens @ token_cons(_, Line, _), Result) :-
    ( if bad_token(Tokens, Message, BadLine) then
        Result = error(Message, BadLine)
    else
        some [!P] (
            !:P = parser(Tokens, context(File, Line), varset.init, map.init, no),
            whole_term(Ops, commas_join, Term, !P),
            expect(Ops, end, "operator or `.' expected", !P),
            Result =
                ( if !.P ^ failure = yes({Why, Where}) then
                    error(Why, maybe_default(Line, Where))
                else
                    term(!.P ^ variables, Term)
                )
        )
    ).

:- pred bad_token(token_list::in, string::out, int::out) is semidet.

bad_token(token_cons(Token, Here, Rest), Message, Line) :-
    ( if Token = error(Fault) then
        Message = "Syntax error: " ++ Fault,
        Line = Here
    else if Token = junk(Char) then
        Code = char.to_int(Char),
        Message = format("Syntax error: Illegal character 0x%X (%d) in input", [i(Code), i(Code)]),
        Line = Here
    else if Token = io_error(_) then
        token_to_string(Token, Message),
        Line = Here
    else
        bad_token(Rest, Message, Line)
    ).

%-----------------------------------------------------------------------------%
% The parser's state

    % The first failure empties the input, so that every rule then returns at
    % once.
:- type parser(T)
    --->    parser(
                input       :: token_list,
                place       :: context,         % Of the last token taken.
                variables   :: varset(T),
                by_name     :: map(string, var(T)),
                failure     :: maybe({string, maybe(int)})  % No line at the end.
            ).

:- func upcoming(parser(T)) = token.

upcoming(P) = ( if P ^ input = token_cons(Token, _, _) then Token else eof ).

:- pred advance(parser(T)::in, parser(T)::out) is det.

advance(!P) :-
    ( if !.P ^ input = token_cons(_, Line, Rest) then
        !P ^ input := Rest,
        !P ^ place := context(context_file(!.P ^ place), Line)
    else
        true
    ).

:- pred take(token::in, parser(T)::in, parser(T)::out) is semidet.

take(Token, !P) :- upcoming(!.P) = Token, advance(!P).

    % An operator that is still unread after a term did not fit its place.
:- pred expect(Ops::in, token::in, string::in, parser(T)::in, parser(T)::out) is det
    <= op_table(Ops).

expect(Ops, Token, Complaint, !P) :-
    ( if take(Token, !P) then
        true
    else if
        ( upcoming(!.P) = name(Name) ; upcoming(!.P) = comma, Name = "," ),
        ( lookup_infix_op(Ops, Name, _, _, _) ; lookup_postfix_op(Ops, Name, _, _) )
    then
        complain("operator precedence error", !P)
    else
        complain(Complaint, !P)
    ).

:- pred complain(string::in, parser(T)::in, parser(T)::out) is det.

complain(Complaint, !P) :-
    ( if !.P ^ input = token_cons(Token, Line, _) then
        token_to_string(Token, Description),
        Failure = {"Syntax error at " ++ Description ++ ": " ++ Complaint, yes(Line)}
    else
        Failure = {"Syntax error: " ++ Complaint, no}
    ),
    ( if !.P ^ failure = no then !P ^ failure := yes(Failure) else true ),
    !P ^ input := token_nil.

:- func atom_term(string, list(term(T)), context) = term(T).

atom_term(Name, Args, Context) = functor(atom(Name), Args, Context).

%-----------------------------------------------------------------------------%
% Operators

:- type commas
    --->    commas_join
    ;       commas_separate.

:- pred whole_term(Ops::in, commas::in, term(T)::out, parser(T)::in, parser(T)::out) is det
    <= op_table(Ops).

whole_term(Ops, Commas, Term, !P) :- term(Ops, Commas, max_priority(Ops) + 1, Term, !P).

:- pred term(Ops::in, commas::in, priority::in, term(T)::out, parser(T)::in, parser(T)::out) is det
    <= op_table(Ops).

term(Ops, Commas, Limit, Term, !P) :-
    ( if negative_number(Number, !P) then
        operations(Ops, Commas, Limit, 0, Number, Term, !P)
    else if prefix_operator(Ops, Limit, Name, Priority, Operands, !P) then
        Context = !.P ^ place,
        list.map_foldl(term(Ops, Commas), Operands, Args, !P),
        operations(Ops, Commas, Limit, Priority, atom_term(Name, Args, Context), Term, !P)
    else if is_bare_operator(Ops, !.P ^ input), Limit =< max_priority(Ops) then
        no_term(Term, !P)
    else
        primary(Ops, Primary, !P),
        applications(Ops, Primary, Left, !P),
        operations(Ops, Commas, Limit, 0, Left, Term, !P)
    ).

    % As an operand, such a name needs parentheses.
:- pred is_bare_operator(Ops::in, token_list::in) is semidet <= op_table(Ops).

is_bare_operator(Ops, token_cons(name(Name), _, Rest)) :-
    Rest \= token_cons(open_ct, _, _),
    lookup_op(Ops, Name).

:- pred no_term(term(T)::out, parser(T)::in, parser(T)::out) is det.

no_term(atom_term("", [], !.P ^ place), !P) :-
    ( if !.P ^ input = token_nil then
        complain("unexpected end-of-file at start of sub-term", !P)
    else
        complain("unexpected token at start of (sub)term", !P)
    ).

:- pred negative_number(term(T)::out, parser(T)::in, parser(T)::out) is semidet.

negative_number(functor(Const, [], !.P ^ place), !P) :-
    take(name("-"), !P),
    Token = upcoming(!.P),
    (
        Token = integer(Base, N, signed, Size),
        Const = integer_const(Base, integer.'-'(N), signed, Size)
    ;
        Token = float(X),
        Const = float(-X)
    ),
    advance(!P).

    % Also gives the highest priority of each operand.
:- pred prefix_operator(Ops::in, priority::in, string::out, priority::out, list(priority)::out,
    parser(T)::in, parser(T)::out) is semidet <= op_table(Ops).

prefix_operator(Ops, Limit, Name, Priority, Operands, !P) :-
    upcoming(!.P) = name(Name),
    advance(!P),
    begins_operand(Ops, !.P ^ input),
    ( if lookup_binary_prefix_op(Ops, Name, Binary, First, Second), Binary =< Limit then
        Priority = Binary,
        Assocs = [First, Second]
    else
        lookup_prefix_op(Ops, Name, Priority, Only),
        Priority =< Limit,
        Assocs = [Only]
    ),
    Operands = list.map(private_syntax.operand_priority(Priority), Assocs).

:- pred begins_operand(Ops::in, token_list::in) is semidet <= op_table(Ops).

begins_operand(Ops, token_cons(Token, _, Rest)) :-
    ( if Token = name(Name) then
        ( not lookup_infix_op(Ops, Name, _, _, _)
        ; lookup_prefix_op(Ops, Name, _, _)
        ; Rest = token_cons(open_ct, _, _)
        )
    else
        not list.member(Token, [open_ct, close, close_list, close_curly, ht_sep, comma, end])
    ).

    % Apply the infix and postfix operators that follow a term of a given
    % priority.
:- pred operations(Ops::in, commas::in, priority::in, priority::in, term(T)::in, term(T)::out,
    parser(T)::in, parser(T)::out) is det <= op_table(Ops).

operations(Ops, Commas, Limit, LeftPriority, Left, Term, !P) :-
    ( if
        infix_operator(Ops, Commas, Operator, Priority, LeftAssoc, RightAssoc, !P),
        fits(Limit, Priority, LeftAssoc, LeftPriority)
    then
        Context = !.P ^ place,
        term(Ops, Commas, private_syntax.operand_priority(Priority, RightAssoc), Right, !P),
        Operation = operation(Operator, [Left, Right], Context),
        operations(Ops, Commas, Limit, Priority, Operation, Term, !P)
    else if
        upcoming(!.P) = name(Name),
        lookup_postfix_op(Ops, Name, Priority, Assoc),
        fits(Limit, Priority, Assoc, LeftPriority)
    then
        advance(!P),
        operations(Ops, Commas, Limit, Priority, atom_term(Name, [Left], !.P ^ place), Term, !P)
    else
        Term = Left
    ).

:- pred fits(priority::in, priority::in, assoc::in, priority::in) is semidet.

fits(Limit, Priority, Assoc, LeftPriority) :-
    Priority =< Limit,
    LeftPriority =< private_syntax.operand_priority(Priority, Assoc).

    % Only backquotes give more than a plain name.
:- type operator(T)
    --->    plain(string)
    ;       qualified(term(T), string)
    ;       closure(term(T)).

:- func operation(operator(T), list(term(T)), context) = term(T).

operation(plain(Name), Operands, Context) = atom_term(Name, Operands, Context).
operation(qualified(Module, Name), Operands, Context) =
    atom_term(".", [Module, atom_term(Name, Operands, Context)], Context).
operation(closure(Var), Operands, Context) = atom_term("", [Var | Operands], Context).

:- pred infix_operator(Ops::in, commas::in, operator(T)::out, priority::out, assoc::out,
    assoc::out, parser(T)::in, parser(T)::out) is semidet <= op_table(Ops).

infix_operator(Ops, Commas, Operator, Priority, Left, Right, !P) :-
    Token = upcoming(!.P),
    ( if Token = name("`") then
        lookup_operator_term(Ops, Priority, Left, Right),
        advance(!P),
        Inner = upcoming(!.P),
        advance(!P),
        ( Inner = name(Name), qualify(plain(Name), Operator, !P)
        ; Inner = variable(Name), variable_term(Name, Var, !P), Operator = closure(Var)
        ),
        take(name("`"), !P)
    else
        ( Token = name(Name), Name \= ","
        ; Token = comma, Commas = commas_join, Name = ","
        ),
        lookup_infix_op(Ops, Name, Priority, Left, Right),
        advance(!P),
        Operator = plain(Name)
    ).

    % Each further dot makes a module of what went before it.
:- pred qualify(operator(T)::in, operator(T)::out, parser(T)::in, parser(T)::out) is det.

qualify(!Operator, !P) :-
    ( if take(name("."), !P), upcoming(!.P) = name(Name) then
        advance(!P),
        qualify(qualified(operation(!.Operator, [], !.P ^ place), Name), !:Operator, !P)
    else
        true
    ).

%-----------------------------------------------------------------------------%
% Terms without operators

:- pred primary(Ops::in, term(T)::out, parser(T)::in, parser(T)::out) is det <= op_table(Ops).

primary(Ops, Term, !P) :-
    Token = upcoming(!.P),
    Before = !.P,
    advance(!P),
    Context = !.P ^ place,
    ( if Token = name(Name) then
        named(Ops, Name, Context, Term, !P)
    else if Token = variable(Name) then
        variable_term(Name, Term, !P)
    else if constant(Token, Const) then
        Term = functor(Const, [], Context)
    else if ( Token = open ; Token = open_ct ) then
        whole_term(Ops, commas_join, Term, !P),
        expect(Ops, close, "expecting `)' or operator", !P)
    else if Token = open_list then
        ( if take(close_list, !P) then
            named(Ops, "[]", Context, Term, !P)
        else
            list_term(Ops, [], Term, !P)
        )
    else if Token = open_curly then
        ( if take(close_curly, !P) then
            named(Ops, "{}", Context, Term, !P)
        else
            arguments(Ops, Args, !P),
            expect(Ops, close_curly, "expected `,', `}', or operator", !P),
            Term = atom_term("{}", Args, Context)
        )
    else
        no_term(Term, Before, !:P)
    ).

:- pred named(Ops::in, string::in, context::in, term(T)::out, parser(T)::in, parser(T)::out) is det
    <= op_table(Ops).

named(Ops, Name, Context, atom_term(Name, Args, Context), !P) :-
    ( if take(open_ct, !P) then closed_arguments(Ops, Args, !P) else Args = [] ).

:- pred applications(Ops::in, term(T)::in, term(T)::out, parser(T)::in, parser(T)::out) is det
    <= op_table(Ops).

applications(Ops, Callee, Term, !P) :-
    ( if take(open_ct, !P) then
        closed_arguments(Ops, Args, !P),
        applications(Ops, atom_term("", [Callee | Args], get_term_context(Callee)), Term, !P)
    else
        Term = Callee
    ).

:- pred closed_arguments(Ops::in, list(term(T))::out, parser(T)::in, parser(T)::out) is det
    <= op_table(Ops).

closed_arguments(Ops, Args, !P) :-
    arguments(Ops, Args, !P),
    expect(Ops, close, "expected `,', `)', or operator", !P).

:- pred arguments(Ops::in, list(term(T))::out, parser(T)::in, parser(T)::out) is det
    <= op_table(Ops).

arguments(Ops, Args, !P) :-
    whole_term(Ops, commas_separate, Arg, !P),
    ( if take(comma, !P) then
        arguments(Ops, Rest, !P),
        Args = [Arg | Rest]
    else
        Args = [Arg]
    ).

    % A cell has the line of the token after its element. The earlier elements
    % come last first.
:- pred list_term(Ops::in, list({term(T), context})::in, term(T)::out, parser(T)::in,
    parser(T)::out) is det <= op_table(Ops).

list_term(Ops, Earlier, Term, !P) :-
    whole_term(Ops, commas_separate, Element, !P),
    ( if take(comma, !P) then
        list_term(Ops, [{Element, !.P ^ place} | Earlier], Term, !P)
    else
        ( if take(ht_sep, !P) then
            Context = !.P ^ place,
            whole_term(Ops, commas_separate, Tail, !P),
            expect(Ops, close_list, "expected `]' or operator", !P)
        else
            expect(Ops, close_list, "expected `,', `|', `]', or operator", !P),
            Context = !.P ^ place,
            Tail = atom_term("[]", [], Context)
        ),
        Cons = ( func({Head, Place}, Rest) = atom_term("[|]", [Head, Rest], Place) ),
        Term = list.foldl(Cons, [{Element, Context} | Earlier], Tail)
    ).

:- pred variable_term(string::in, term(T)::out, parser(T)::in, parser(T)::out) is det.

variable_term(Name, variable(Var, !.P ^ place), !P) :-
    ( if map.search(!.P ^ by_name, Name, Known) then
        Var = Known
    else
        new_maybe_named_var(( if Name = "_" then no else yes(Name) ), Var, !.P ^ variables, VarSet),
        !P ^ variables := VarSet,
        ( if Name = "_" then true else !P ^ by_name ^ elem(Name) := Var )
    ).

:- pred constant(token::in, const::out) is semidet.

constant(integer(Base, N, Signedness, Size), integer_const(Base, N, Signedness, Size)).
constant(float(X), float(X)).
constant(string(Text), term.string(Text)).
constant(implementation_defined(Name), implementation_defined(Name)).

:- func integer_const(mercury_term_lexer.integer_base, integer.integer,
    mercury_term_lexer.signedness, mercury_term_lexer.integer_size) = const.

integer_const(Base, N, Signedness, Size) = integer(term_base(Base), N, Sign, term_size(Size)) :-
    Sign = ( if Signedness = signed then signed else unsigned ).

:- func term_base(mercury_term_lexer.integer_base) = term.integer_base.

term_base(base_2) = base_2.
term_base(base_8) = base_8.
term_base(base_10) = base_10.
term_base(base_16) = base_16.

:- func term_size(mercury_term_lexer.integer_size) = term.integer_size.

term_size(size_word) = size_word.
term_size(size_8_bit) = size_8_bit.
term_size(size_16_bit) = size_16_bit.
term_size(size_32_bit) = size_32_bit.
term_size(size_64_bit) = size_64_bit.
