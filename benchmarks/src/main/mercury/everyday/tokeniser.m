    % Splits source text into tokens, by way of a list of characters.
:- module tokeniser.
:- interface.

    % A hash of the kinds and sizes of the tokens, in order.
:- func digest(string) = int.

:- implementation.
:- import_module char, int, list, string.

:- type token
    --->    keyword(string)
    ;       name(string)
    ;       number(int)
    ;       quoted(string)
    ;       symbol(char).

digest(Source) = list.foldl(func(Token, Hash) = 31 * Hash + weight(Token), Tokens, 0) :-
    tokens(string.to_char_list(Source), [], Reversed),
    Tokens = list.reverse(Reversed).

:- pred tokens(list(char)::in, list(token)::in, list(token)::out) is det.
tokens([], !Tokens).
tokens(Chars @ [Char | After], !Tokens) :-
    ( if char.is_whitespace(Char) then
        Rest = After
    else if Char = ('#') then
        list.drop_while(differs('\n'), After, Rest)
    else if char.is_digit(Char) then
        list.take_while(char.is_digit, Chars, Digits, Rest),
        !:Tokens = [number(string.det_to_int(string.from_char_list(Digits))) | !.Tokens]
    else if char.is_alpha_or_underscore(Char) then
        list.take_while(char.is_alnum_or_underscore, Chars, Letters, Rest),
        Word = string.from_char_list(Letters),
        !:Tokens = [( if is_keyword(Word) then keyword(Word) else name(Word) ) | !.Tokens]
    else if Char = '"' then
        list.take_while(differs('"'), After, Inside, Closing),
        Rest = ( if Closing = [_ | Beyond] then Beyond else [] ),
        !:Tokens = [quoted(string.from_char_list(Inside)) | !.Tokens]
    else
        Rest = After,
        !:Tokens = [symbol(Char) | !.Tokens]
    ),
    tokens(Rest, !Tokens).

:- pred differs(char::in, char::in) is semidet.
differs(A, B) :- A \= B.

:- pred is_keyword(string::in) is semidet.
is_keyword("else").
is_keyword("if").
is_keyword("let").
is_keyword("return").
is_keyword("while").

:- func weight(token) = int.
weight(keyword(Word)) = 100 + string.length(Word).
weight(name(Word)) = 200 + string.length(Word).
weight(number(Value)) = 300 + Value.
weight(quoted(Text)) = 400 + string.length(Text).
weight(symbol(Char)) = char.to_int(Char).
