    % The tokens of the small functional language that `interpreter' runs.
:- module script_lexer.
:- interface.
:- import_module list.

:- type token
    --->    numeral(int)
    ;       name(string)
    ;       keyword(keyword)
    ;       operator(operator)
    ;       open
    ;       close
    ;       comma
    ;       arrow.

:- type keyword
    --->    let_word
    ;       rec_word
    ;       in_word
    ;       fun_word
    ;       if_word
    ;       then_word
    ;       else_word
    ;       nil_word
    ;       match_word
    ;       with_word.

:- type operator
    --->    plus
    ;       minus
    ;       times
    ;       divide
    ;       modulo
    ;       less
    ;       equal
    ;       cons.

:- func tokens(string) = list(token).

:- implementation.
:- import_module char, require, string.

tokens(Text) = tokens_from(Text, 0).

:- func tokens_from(string, int) = list(token).

tokens_from(Text, Start) = Tokens :-
    ( if string.index_next(Text, Start, Next, Char) then
        ( if is_whitespace(Char) then
            Tokens = tokens_from(Text, Next)
        else
            scan(Text, Start, Char, Next, Token, End),
            Tokens = [Token | tokens_from(Text, End)]
        )
    else
        Tokens = []
    ).

:- pred scan(string::in, int::in, char::in, int::in, token::out, int::out) is det.

scan(Text, Start, Char, Next, Token, End) :-
    ( if is_digit(Char) then
        End = skip(is_digit, Text, Next),
        Token = numeral(string.det_to_int(string.between(Text, Start, End)))
    else if is_alpha(Char) then
        End = skip(is_alnum_or_underscore, Text, Next),
        Word = string.between(Text, Start, End),
        Token = ( if reserved(Word, Keyword) then keyword(Keyword) else name(Word) )
    else if Char = ('-'), string.index_next(Text, Next, After, ('>')) then
        Token = arrow,
        End = After
    else if symbol(Char, Symbol) then
        Token = Symbol,
        End = Next
    else
        error(string.format("stray `%c' at offset %d", [c(Char), i(Start)]))
    ).

:- func skip(pred(char)::in(pred(in) is semidet), string::in, int::in) = (int::out) is det.

skip(Belongs, Text, At) =
    ( if string.index_next(Text, At, Next, Char), Belongs(Char) then
        skip(Belongs, Text, Next)
    else
        At
    ).

:- pred reserved(string::in, keyword::out) is semidet.

reserved("let", let_word).
reserved("rec", rec_word).
reserved("in", in_word).
reserved("fun", fun_word).
reserved("if", if_word).
reserved("then", then_word).
reserved("else", else_word).
reserved("nil", nil_word).
reserved("match", match_word).
reserved("with", with_word).

:- pred symbol(char::in, token::out) is semidet.

symbol('(', open).
symbol(')', close).
symbol(',', comma).
symbol('+', operator(plus)).
symbol('-', operator(minus)).
symbol('*', operator(times)).
symbol('/', operator(divide)).
symbol('%', operator(modulo)).
symbol('<', operator(less)).
symbol('=', operator(equal)).
symbol(':', operator(cons)).
