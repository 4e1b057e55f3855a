% Splits Mercury text into tokens.
:- module mercury_term_lexer.
:- interface.

:- import_module char.
:- import_module io.
:- import_module integer.

    % Tokens. open_ct is a parenthesis directly after another token;
    % integer_dot never occurs.
:- type token
    --->    name(string)
    ;       variable(string)
    ;       integer(integer_base, integer, signedness, integer_size)
    ;       float(float)
    ;       string(string)
    ;       implementation_defined(string)
    ;       open
    ;       open_ct
    ;       close
    ;       open_list
    ;       close_list
    ;       open_curly
    ;       close_curly
    ;       ht_sep
    ;       comma
    ;       end
    ;       junk(char)
    ;       error(string)
    ;       io_error(io.error)
    ;       eof
    ;       integer_dot(integer).
:- type integer_base
    --->    base_2
    ;       base_8
    ;       base_10
    ;       base_16.
:- type integer_size
    --->    size_word
    ;       size_8_bit
    ;       size_16_bit
    ;       size_32_bit
    ;       size_64_bit.
:- type signedness
    --->    signed
    ;       unsigned.

    % Tokens with their line numbers.
:- type token_context == int.
:- type token_list
    --->    token_cons(token, token_context, token_list)
    ;       token_nil.

    % The tokens of a stream up to the next full stop, which is included, or to
    % the end.
:- pred get_token_list(token_list::out, io::di, io::uo) is det.
:- pred get_token_list(io.text_input_stream::in, token_list::out,
    io::di, io::uo) is det.

    % The same for a string, from a position and optionally up to an offset.
:- type offset == int.
:- type line_context
    --->    line_context(
                line_context_current_line_number        :: int,
                line_context_offset_of_start_of_line    :: int
            ).
:- type line_posn
    --->    line_posn(
                line_posn_current_offset_in_file        :: int
            ).
:- pred string_get_token_list_max(string::in, offset::in, token_list::out,
    posn::in, posn::out) is det.
:- pred string_get_token_list(string::in, token_list::out,
    posn::in, posn::out) is det.
:- pred linestr_get_token_list_max(string::in, offset::in, token_list::out,
    line_context::in, line_context::out, line_posn::in, line_posn::out) is det.

    % How a message names a token.
:- pred token_to_string(token::in, string::out) is det.

:- pragma later_additions.

    % The characters of which symbolic names are made.
:- pred graphic_token_char(char::in) is semidet.

:- implementation.

:- import_module int.
:- import_module list.
:- import_module maybe.
:- import_module private_scanner.
:- import_module string.
:- use_module private_quoting.

get_token_list(Tokens, !IO) :- input_stream(Stream, !IO), get_token_list(Stream, Tokens, !IO).
get_token_list(Stream, Tokens, !IO) :-
    scan_stream(Stream, Start, !IO),
    tokens(Tokens, Start, End),
    release(End, !IO).

string_get_token_list(Text, Tokens, !Posn) :-
    string_get_token_list_max(Text, string.length(Text), Tokens, !Posn).

string_get_token_list_max(Text, Limit, Tokens, Start, position(End)) :-
    tokens(Tokens, scan_string(Text, Limit, Start), End).

linestr_get_token_list_max(Text, Limit, Tokens, line_context(Line0, LineStart0),
    line_context(Line, LineStart), line_posn(Offset0), line_posn(Offset)) :-
    string_get_token_list_max(Text, Limit, Tokens, posn(Line0, LineStart0, Offset0),
        posn(Line, LineStart, Offset)).

:- pred tokens(token_list::out, scanner::di, scanner::uo) is det.

tokens(Tokens, !S) :-
    token(open_ct, Token, Line, !S),
    ( if Token = eof then
        Tokens = token_nil
    else if ( Token = end ; Token = io_error(_) ) then
        Tokens = token_cons(Token, Line, token_nil)
    else
        tokens(Rest, !S),
        Tokens = token_cons(Token, Line, Rest)
    ).

:- pred one_of(string::in, char::in) is semidet.

one_of(Chars, Char) :- contains_char(Chars, Char).

    % The first argument is the token that a parenthesis would be here.
:- pred token(token::in, token::out, int::out, scanner::di, scanner::uo) is det.

token(Parenthesis, Token, Line, !S) :-
    line(Here, !S),
    next(Next, !S),
    (
        Next = ok(Char),
        skip_layout(Char, Skipped, !S),
        (
            Skipped = layout,
            token(open, Token, Line, !S)
        ;
            Skipped = open_comment,
            Token = error("unterminated '/*' comment"),
            Line = Here
        ;
            Skipped = nothing,
            ( if Char = '(' then Token = Parenthesis else token_from(Char, Token, !S) ),
            Line = Here
        )
    ;
        Next = eof, Token = eof, Line = Here
    ;
        Next = error(Error), Token = io_error(Error), Line = Here
    ).

:- type skipped
    --->    nothing
    ;       layout
    ;       open_comment.

:- pred skip_layout(char::in, skipped::out, scanner::di, scanner::uo) is det.

skip_layout(Char, Skipped, !S) :-
    ( if ( is_whitespace(Char) ; Char = byte_order_mark ) then
        Skipped = layout
    else if Char = ('%') then
        skip_line(!S),
        Skipped = layout
    else if Char = ('/') then
        accept(one_of("*"), Star, !S),
        ( Star = yes(_), skip_comment(' ', Skipped, !S)
        ; Star = no, Skipped = nothing
        )
    else if Char = ('#') then
        line_directive(Skipped, !S)
    else
        Skipped = nothing
    ).

:- func byte_order_mark = char.

byte_order_mark = '\xfeff\'.

:- pred skip_line(scanner::di, scanner::uo) is det.

skip_line(!S) :-
    next(Next, !S),
    ( if Next = ok(Char), Char \= '\n' then skip_line(!S) else true ).

:- pred skip_comment(char::in, skipped::out, scanner::di, scanner::uo) is det.

skip_comment(Previous, Skipped, !S) :-
    next(Next, !S),
    ( if Next = ok(('/')), Previous = ('*') then Skipped = layout
    else if Next = ok(Char) then skip_comment(Char, Skipped, !S)
    else Skipped = open_comment
    ).

    % #123 at the end of a line gives the next line that number.
:- pred line_directive(skipped::out, scanner::di, scanner::uo) is det.

line_directive(Skipped, !S) :-
    span(is_digit, Digits, !S),
    peek(one_of("\n"), Newline, !S),
    ( if Newline = yes(_), string.to_int(Digits, Line) then
        set_line(Line - 1, !S),
        Skipped = layout
    else
        string.foldr(back, Digits, !S),
        Skipped = nothing
    ).

:- pred token_from(char::in, token::out, scanner::di, scanner::uo) is det.

token_from(Char, Token, !S) :-
    ( if punctuation(Char, Punctuation) then
        Token = Punctuation
    else if is_alpha_or_underscore(Char) then
        back(Char, !S),
        span(is_alnum_or_underscore, Word, !S),
        Token = ( if is_lower(Char) then name(Word) else variable(Word) )
    else if is_digit(Char) then
        number(Char, Token, !S)
    else if one_of("'\"", Char) then
        quoted(Char, [], no, Token, !S)
    else if private_quoting.is_graphic(Char) then
        symbolic(Char, Token, !S)
    else
        Token = junk(Char)
    ).

:- pred punctuation(char::in, token::out) is semidet.

punctuation(')', close).
punctuation('[', open_list).
punctuation(']', close_list).
punctuation('{', open_curly).
punctuation('}', close_curly).
punctuation('|', ht_sep).
punctuation((','), comma).
punctuation((';'), name(";")).
punctuation('`', name("`")).

:- pred symbolic(char::in, token::out, scanner::di, scanner::uo) is det.

symbolic(First, Token, !S) :-
    peek((pred(Char::in) is semidet :- not is_whitespace(Char), Char \= ('%')), Following, !S),
    ( if First = ('.'), Following = no then
        Token = end
    else if First = ('$'), Following = yes(Letter), is_lower(Letter) then
        span(is_alnum_or_underscore, Name, !S),
        Token = implementation_defined(Name)
    else
        span(private_quoting.is_graphic, Rest, !S),
        Token = name(char_to_string(First) ++ Rest)
    ).

%-----------------------------------------------------------------------------%
% Quoted names and strings

    % After a bad escape the rest is still read, so that it is not taken for
    % tokens.
:- pred quoted(char::in, list(char)::in, maybe(string)::in, token::out, scanner::di, scanner::uo)
    is det.

quoted(Quote, Backwards, Fault, Token, !S) :-
    next(Next, !S),
    ( if Next = ok(Quote) then
        accept(unify(Quote), Doubled, !S),
        ( if Doubled = yes(_) then
            quoted(Quote, [Quote | Backwards], Fault, Token, !S)
        else if Fault = yes(Message) then
            Token = error(Message)
        else if semidet_from_rev_char_list(Backwards, Text) then
            Token = ( if Quote = '"' then string(Text) else name(Text) )
        else
            Token = error("null character is illegal in strings and names")
        )
    else if Next = ok('\\') then
        escape(Escape, !S),
        ( Escape = ok(Chars), quoted(Quote, Chars ++ Backwards, Fault, Token, !S)
        ; Escape = error(Message), quoted(Quote, Backwards, yes(Message), Token, !S)
        )
    else if Next = ok(Char) then
        quoted(Quote, [Char | Backwards], Fault, Token, !S)
    else
        Token = ( if Next = error(Error) then io_error(Error) else error("unterminated quote") )
    ).

:- pred escape(maybe_error(list(char))::out, scanner::di, scanner::uo) is det.

escape(Result, !S) :-
    next(Next, !S),
    ( if Next = ok(Letter), private_quoting.escape(Char, Letter) then
        Result = ok([Char])
    else if Next = ok('`') then
        Result = ok(['`'])
    else if Next = ok('e') then
        Result = ok([char.det_from_int(27)])
    else if Next = ok(Break), one_of("\r\n", Break) then
        ( if Break = '\r' then accept(one_of("\n"), _, !S) else true ),
        Result = ok([])
    else if Next = ok('x') then
        closed_escape(16, Result, !S)
    else if Next = ok(Digit), is_octal_digit(Digit) then
        back(Digit, !S),
        closed_escape(8, Result, !S)
    else if Next = ok(Letter), one_of("uU", Letter) then
        Count = ( if Letter = 'u' then 4 else 8 ),
        span(is_hex_digit, Run, !S),
        split(Run, Count, Digits, Excess),
        string.foldr(back, Excess, !S),
        Result =
            ( if string.length(Digits) < Count then
                error("invalid hex character in Unicode escape")
            else
                coded(16, Digits)
            )
    else
        Result = error("invalid escape character")
    ).

:- pred closed_escape(int::in, maybe_error(list(char))::out, scanner::di, scanner::uo) is det.

closed_escape(Radix, Result, !S) :-
    span(is_base_digit(Radix), Digits, !S),
    accept(one_of("\\"), Closed, !S),
    Result = ( if Closed = no then error("unterminated numeric escape") else coded(Radix, Digits) ).

:- func coded(int, string) = maybe_error(list(char)).

coded(Radix, Digits) =
    ( if base_string_to_int(Radix, Digits, Code), char.from_int(Code, Char),
            not is_surrogate(Char) then
        ok([Char])
    else
        error("invalid Unicode character code")
    ).

%-----------------------------------------------------------------------------%
% Numbers

:- pred number(char::in, token::out, scanner::di, scanner::uo) is det.

number(First, Token, !S) :-
    ( if First = '0' then accept(one_of("'box"), Mark, !S) else Mark = no ),
    ( if Mark = yes(Letter), radix(Letter, Base, Radix, Kind) then
        digits(Radix, Run, !S),
        whole_number(Base, Radix, Kind, Run, Token, !S)
    else if Mark = yes(_) then
        next(Next, !S),
        ( if Next = ok(Char) then
            Token = integer(base_10, integer(char.to_int(Char)), signed, size_word)
        else
            Token = error("unterminated character literal")
        )
    else
        back(First, !S),
        digits(10, Run, !S),
        decimal(Run, Token, !S)
    ).

:- pred radix(char::in, integer_base::out, int::out, string::out) is semidet.

radix('b', base_2, 2, "binary").
radix('o', base_8, 8, "octal").
radix('x', base_16, 16, "hexadecimal").

    % A run of digits and underscores.
:- pred digits(int::in, string::out, scanner::di, scanner::uo) is det.

digits(Radix, Run, !S) :-
    span((pred(Char::in) is semidet :- Char = '_' ; is_base_digit(Radix, Char)), Run, !S).

:- func plain(string) = string.

plain(Run) = replace_all(Run, "_", "").

:- pred whole_number(integer_base::in, int::in, string::in, string::in, token::out, scanner::di,
    scanner::uo) is det.

whole_number(Base, Radix, Kind, Run, Token, !S) :-
    accept(one_of("iu"), Letter, !S),
    ( if Letter = no then Width = "" else span(is_digit, Width, !S) ),
    ( if integer.from_base_string(Radix, plain(Run), N), not ( Letter = no, suffix(Run, "_") ) then
        ( if size(Width, Size) then
            Token = integer(Base, N, ( if Letter = yes('u') then unsigned else signed ), Size)
        else
            Token = error("invalid integer size suffix")
        )
    else
        Token = error("unterminated " ++ Kind ++ " literal")
    ).

:- pred size(string::in, integer_size::out) is semidet.

size("", size_word).
size("8", size_8_bit).
size("16", size_16_bit).
size("32", size_32_bit).
size("64", size_64_bit).

:- pred decimal(string::in, token::out, scanner::di, scanner::uo) is det.

decimal(Run, Token, !S) :-
    ( if suffix(Run, "_") then Fraction = "" else fraction(Fraction, !S) ),
    accept(one_of("eE"), Exponent, !S),
    ( if prefix(Fraction, "._") then
        Token = error("underscore following decimal point")
    else if Exponent = yes(_), suffix(Run ++ Fraction, "_") then
        Token = error("underscore before exponent")
    else if Exponent = yes(_) then
        exponent(Run ++ Fraction, Token, !S)
    else if suffix(Fraction, "_") then
        Token = error("fractional part of float terminated by underscore")
    else if Fraction = "" then
        whole_number(base_10, 10, "decimal", Run, Token, !S)
    else
        Token = float(det_to_float(plain(Run ++ Fraction)))
    ).

:- pred fraction(string::out, scanner::di, scanner::uo) is det.

fraction(Fraction, !S) :-
    accept(one_of("."), Point, !S),
    ( if Point = no then Run = "" else digits(10, Run, !S) ),
    ( if Point = yes(Char), Run = "" then back(Char, !S) else true ),
    Fraction = ( if Run = "" then "" else "." ++ Run ).

:- pred exponent(string::in, token::out, scanner::di, scanner::uo) is det.

exponent(Mantissa, Token, !S) :-
    accept(one_of("+-"), Sign, !S),
    digits(10, Run, !S),
    ( if ( Run = "" ; prefix(Run, "_") ; suffix(Run, "_") ) then
        Token = error("unterminated exponent in float literal")
    else
        Token = float(det_to_float(plain(Mantissa ++ ( if Sign = yes(('-')) then "e-" else "e" ) ++
            Run)))
    ).

%-----------------------------------------------------------------------------%
% Descriptions

token_to_string(name(Name), "token '" ++ Name ++ "'").
token_to_string(variable(Name), "variable `" ++ Name ++ "'").
token_to_string(integer(_, N, _, _), "integer `" ++ integer.to_string(N) ++ "'").
token_to_string(integer_dot(N), "integer `" ++ integer.to_string(N) ++ "'.").
token_to_string(float(X), "float `" ++ float_to_string(X) ++ "'").
token_to_string(string(Text), "string \"" ++ Text ++ "\"").
token_to_string(implementation_defined(Name), "implementation-defined `$" ++ Name ++ "'").
token_to_string(open, "token ` ('").
token_to_string(open_ct, "token `('").
token_to_string(close, "token `)'").
token_to_string(open_list, "token `['").
token_to_string(close_list, "token `]'").
token_to_string(open_curly, "token `{'").
token_to_string(close_curly, "token `}'").
token_to_string(ht_sep, "token `|'").
token_to_string(comma, "token `,'").
token_to_string(end, "token `. '").
token_to_string(eof, "end-of-file").
token_to_string(junk(Char), format("illegal character 0x%x", [i(char.to_int(Char))])).
token_to_string(error(Message), "illegal token (" ++ Message ++ ")").
token_to_string(io_error(Error), "I/O error: " ++ error_message(Error)).

graphic_token_char(Char) :- private_quoting.is_graphic(Char).
