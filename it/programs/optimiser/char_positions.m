% Code over to_char_list runs on positions in the string. Each function here is also given a real
% list that the optimiser cannot trace, and must give the same answer or the same exception.
:- module char_positions.
:- interface.
:- import_module io.
:- pred main(io::di, io::uo) is det.
:- implementation.
:- import_module char, exception, int, list, solutions, string, univ.

main(!IO) :-
    Texts = ["", "let x1 = 42 # note\n\"a b\" (1+2)*3", "\"open"] ++ map(text, 1 .. 400),
    agree("tokens", func(S) = tokens(to_char_list(S)), func(S) = tokens(real(S)), Texts, !IO),
    agree("sums", func(S) = sums(to_char_list(S)), func(S) = sums(real(S)), Texts, !IO),
    agree("splits", func(S) = splits(to_char_list(S)), func(S) = splits(real(S)), Texts, !IO),
    agree("tails", func(S) = tails(to_char_list(S)), func(S) = tails(real(S)), Texts, !IO),
    agree("shared tails", func(S) = map(reverse, tails(to_char_list(S))) : list(list(char)),
        func(S) = map(reverse, tails(real(S))), Texts, !IO),
    agree("runs", func(S) = runs(to_char_list(S)), func(S) = runs(real(S)), Texts, !IO),
    agree("doubled", func(S) = doubled(to_char_list(S)), func(S) = doubled(real(S)), Texts, !IO),
    agree("fields", func(S) = fields(to_char_list(S)), func(S) = fields(real(S)), Texts, !IO),
    agree("either", func(S) = either(S, "ab1"), func(S) = common(short(S, real(S)), real("ab1")),
        Texts, !IO),
    io.print_line(tokens(to_char_list(det_index0(Texts, 1))), !IO),

    % Each of these would take minutes if a list were made for each tail.
    Long = duplicate_char('a', 300000),
    io.print_line(length(tails(to_char_list(Long))) : int, !IO),
    io.print_line(length(nested(to_char_list(left(Long, 100000)))) : int, !IO).

:- pred agree(string::in, (func(string) = T)::in, (func(string) = T)::in, list(string)::in,
    io::di, io::uo) is det.
agree(Title, Fast, Plain, Texts, !IO) :-
    Found = map(outcome(Fast), Texts),
    Verdict = ( if Found = map(outcome(Plain), Texts) then "agree" else "DIFFER" ),
    Thrown = length(filter(pred(thrown(_)::in) is semidet, Found)),
    io.format("%s: %s, %d thrown\n", [s(Title), s(Verdict), i(Thrown)], !IO).

:- type outcome(T) ---> gave(T) ; thrown(string).

:- func outcome(func(string) = T, string) = outcome(T).
outcome(F, Text) = Outcome :-
    promise_equivalent_solutions [Outcome] (
        try(pred(X::out) is det :- X = F(Text), Result),
        ( Result = succeeded(Value), Outcome = gave(Value)
        ; Result = exception(Error), Outcome = thrown(string(univ_value(Error)))
        )
    ).

:- func real(string) = list(char).
real(Text) = reverse(to_rev_char_list(Text)).

    % Some texts have a pair, half of one, or a null character.
:- func text(int) = string.
text(Seed) = append_list(map(Piece, 1 .. Seed mod 12)) :-
    Pieces = ["a", "if", "Z_", "1", "07", " ", "\n", "\"", "#", "+", "*", "(", ")", ",", "\u00e9",
        "\U0001F600", unit(0xd83d), unit(0xde00), unit(0)],
    Piece = (func(N) = det_index0(Pieces, int.hash(int.hash(Seed) + N) mod (12 + Seed mod 8))).

:- func unit(int) = string.
:- pragma foreign_proc("Java", unit(Code::in) = (Text::out), [promise_pure, thread_safe],
    "Text = String.valueOf((char) Code);").

%-----------------------------------------------------------------------------%

:- type token ---> word(string) ; number(string) ; quoted(string) ; symbol(string) ; open(list(char)).

:- func tokens(list(char)) = list(token).
tokens([]) = [].
tokens(Chars @ [C | Cs]) = Tokens :-
    ( if is_whitespace(C) then
        Tokens = tokens(Cs)
    else if C = ('#') then
        Tokens = tokens(drop_while(pred(X::in) is semidet :- X \= '\n', Cs))
    else if is_digit(C) then
        take_while(is_digit, Chars, Digits, Rest),
        Tokens = [number(from_char_list(Digits)) | tokens(Rest)]
    else if is_alpha(C) then
        take_while(is_alnum_or_underscore, Cs, More, Rest),
        Tokens = [word(from_char_list([C | More])) | tokens(Rest)]
    else if C = '"' then
        take_while(pred(X::in) is semidet :- X \= '"', Cs, Inside, After),
        ( if After = [_ | Rest] then
            Tokens = [quoted(( if Inside = [] then "none" else from_char_list(Inside) )) | tokens(Rest)]
        else
            Tokens = [open(Chars)]
        )
    else
        Tokens = [symbol(from_char_list([C])) | tokens(Cs)]
    ).

    % A grammar that backtracks, with the text that each parse leaves.
:- func sums(list(char)) = list({int, string}).
sums(Chars) = ( if sum(N, Chars, Rest), Rest \= ['1' | _] then [{N, from_char_list(Rest)}] else [] ).

:- pred sum(int::out, list(char)::in, list(char)::out) is semidet.
sum(N) --> product(A), ( if ['+'], sum(B) then { N = A + B } else { N = A } ).

:- pred product(int::out, list(char)::in, list(char)::out) is semidet.
product(N) --> atom(A), ( if ['*'], product(B) then { N = A * B } else { N = A } ).

:- pred atom(int::out, list(char)::in, list(char)::out) is semidet.
atom(N) --> ( if ['('] then sum(N), [')'] else [C], { N = char.to_int(C) } ).

    % Whether some point of the text has a digit before it and a letter after it.
:- func splits(list(char)) = string.
splits(Chars) =
    ( if point(Chars, [A, B | _]), is_digit(A), is_alpha(B) then "yes" else "no" ).

:- pred point(list(char)::in, list(char)::out) is multi.
point(Chars, Chars).
point([_ | Chars], Rest) :- point(Chars, Rest).

    % Every tail is kept.
:- func tails(list(char)) = list(list(char)).
tails([]) = [].
tails([_ | Cs]) = [Cs | tails(Cs)].

    % Pieces that are kept as lists, and that start in either of two places.
:- func runs(list(char)) = list({list(char), string}).
runs([]) = [].
runs([C | Cs]) = [{Run, from_char_list(Second)} | runs(Rest)] :-
    take_while(unify(C), Cs, Run, Next),
    after_sign(Next, Second, Rest).

:- pred after_sign(list(char)::in, list(char)::out, list(char)::out) is det.
:- pragma no_inline(pred(after_sign/3)).
after_sign(Chars, Digits, Rest) :-
    ( if Chars = ['+' | Cs] then
        take_while(is_digit, Cs, Digits, Rest)
    else if Chars = ['*' | _] then
        Digits = [],
        Rest = []
    else
        take_while(is_alpha, Chars, Digits, Rest)
    ).

    % Characters are put back out of their order, or twice.
:- func doubled(list(char)) = string.
doubled(Chars) = from_char_list(swapped(Chars)) ++ from_char_list(twice(Chars)).

:- func swapped(list(char)) = list(char).
swapped(Chars) = ( if Chars = [A, B | Cs] then [B, A | swapped(Cs)] else [] ).

:- func twice(list(char)) = list(char).
twice(Chars) = ( if Chars = [A, _ | Cs] then [A | twice(Cs)] else [] ).

:- func fields(list(char)) = list(string).
fields(Chars) = [from_char_list(Field) | ( if Rest = [_ | More] then fields(More) else [] )] :-
    field(Chars, Field, Rest).

:- pred field(list(char)::in, list(char)::out, list(char)::out) is det.
field([], [], []).
field([C | Cs], Field, Rest) :-
    ( if C = (',') then Field = [], Rest = [C | Cs] else field(Cs, More, Rest), Field = [C | More] ).

    % Two strings at once, one of which is not always taken apart.
:- func either(string, string) = string.
either(A, B) = common(( if length(A) > 8 then [] else to_char_list(A) ), to_char_list(B)).

:- func short(string, list(char)) = list(char).
short(Text, Chars) = ( if length(Text) > 8 then [] else Chars ).

:- func common(list(char), list(char)) = string.
common(As, Bs) =
    ( if As = [C | MoreAs], Bs = [C | MoreBs] then
        common(MoreAs, MoreBs)
    else
        from_char_list(As) ++ "/" ++ from_char_list(Bs)
    ).

    % The piece of each level is looked at as a list.
:- func nested(list(char)) = list(char).
nested([]) = [].
nested([C | Cs]) = ( if Inner = ['b' | _] then [] else [C | Inner] ) :- Inner = nested(Cs).
