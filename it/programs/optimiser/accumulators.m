% Accumulators become builders, unless an older version is needed. The expected output is what the
% program gives without the optimiser.
:- module accumulators.
:- interface.
:- import_module io.
:- pred main(io::di, io::uo) is cc_multi.
:- implementation.
:- import_module char, exception, int, list, solutions, string.
:- use_module cord.

    % condense hides the lists from the optimiser, which would unroll the loops over them.
main(!IO) :-
    condense([[3, -14, 0, 159, 26, int.min_int, 5]], Ns),
    condense([["ab", "", "c\U0001F600", "defg", "h", "ijklmnopqrstuvwxyz"]], Words),
    Tree = node([leaf(1), node([]), node([leaf(-2), leaf(3)])]),
    show("fold", foldl(func(N, Acc) = Acc ++ from_int(N) ++ ";", Ns, ">"), !IO),
    show("no turn", commas([], "start"), !IO),
    show("empty test", commas(Words, ""), !IO),
    show("format", foldl(func(N, Acc) = format("%s[%3d]", [s(Acc), i(N)]), Ns, ""), !IO),
    show("failed condition", evens(Ns, "<"), !IO),
    show("long piece, failed condition", length(first_fit([300, 400, 2, 1], "")) : int, !IO),
    show("two at once", both(Ns, "a", "b"), !IO),
    show("wrapped lines", wrap(Words, ""), !IO),
    show("every version", versions(Words, ""), !IO),
    show("two children", paths(2, "/"), !IO),
    show("self", doubling(3, "x"), !IO),
    show("read later", late(Words, "-"), !IO),
    show("caught", guarded(Ns, ""), !IO),
    show("solutions", solutions(choices(2, "")) : list(string), !IO),
    show("tree", render(Tree, ""), !IO),
    show("list", foldl(func(N, Acc) = Acc ++ [N, N], Ns, [1]), !IO),
    show("list, failed condition", positives(Ns, [0]), !IO),
    show("list, both ends", ends(Ns, []), !IO),
    show("chars", map(escaped, ["", "a\"b", "\U0001F600\"\u00e9"]), !IO),
    show("chars, restarted", split(to_char_list("one two  three "), []), !IO),
    show("chars, reversed", letters("a1b\U0001F600c"), !IO),
    show("chars, kept", prefixes(to_char_list("abc"), []), !IO),
    show("strings", numbered(Words), !IO),
    show("cord", listing(Ns), !IO),
    show("cord, forked", forked(Words), !IO),
    show("results", bracketed(Tree), !IO),
    show("results, out of order", backwards(Words), !IO),
    show("results, used twice", mirrored(3), !IO),
    show("results, failed condition", until_negative([1, 2, -3, 4]), !IO),
    show("mapped", from_char_list(map(to_upper, filter(is_alpha, to_char_list("a1b")))) : string,
        !IO),
    show("unquoted", map(unquote, ["a\\nb'rest", "\\", "\U0001F600'"]), !IO),
    attempt((func) = from_char_list(map(det_from_int, [65, 0])), !IO),
    attempt((func) = from_rev_char_list(codes([65, 0], [])), !IO),
    attempt((func) = from_char_list(reverse(codes([65, 0], []))), !IO),
    attempt((func) = from_rev_char_list(codes([0xd83d, 0xde00, 66], [])), !IO).

:- pred show(string::in, T::in, io::di, io::uo) is det.
show(Title, Value, !IO) :- io.format("%s: %s\n", [s(Title), s(string(Value))], !IO).

:- pred attempt(((func) = string)::in, io::di, io::uo) is cc_multi.
attempt(F, !IO) :-
    ( try [] Text = apply(F) then io.print_line(Text, !IO)
    catch software_error(Why) -> io.print_line(Why, !IO)
    ).

:- func commas(list(string), string) = string.
commas([], Acc) = Acc.
commas([W | Ws], Acc) = commas(Ws, ( if Acc = "" then W else Acc ++ "," ++ W )).

:- func evens(list(int), string) = string.
evens([], Acc) = Acc ++ ">".
evens([N | Ns], Acc) = evens(Ns, ( if digits(N, Acc ++ " ", Longer) then Longer else Acc ++ "?" )).

    % Adds the digits from the right, and fails at a 5 or a sign.
:- pred digits(int::in, string::in, string::out) is semidet.
digits(N, !Acc) :-
    !:Acc = !.Acc ++ from_int(N rem 10),
    N >= 0,
    N rem 10 \= 5,
    ( if N < 10 then true else digits(N // 10, !Acc) ).

:- func both(list(int), string, string) = {string, string}.
both([], A, B) = {A, B}.
both([N | Ns], A, B) = ( if even(N) then both(Ns, A ++ "e", B) else both(Ns, B ++ "o", A ++ "!") ).

:- func wrap(list(string), string) = list(string).
wrap([], Line) = [Line].
wrap([W | Ws], Line) =
    ( if length(Line) + length(W) > 7 then [Line | wrap(Ws, W)] else wrap(Ws, Line ++ " " ++ W) ).

:- func versions(list(string), string) = list(string).
versions([], _) = [].
versions([W | Ws], Acc) = [Acc | Later] :- Later = versions(Ws, Acc ++ W).

:- func paths(int, string) = list(string).
paths(N, Path) = ( if N = 0 then [Path] else paths(N - 1, Path ++ "l") ++ paths(N - 1, Path ++ "r") ).

:- func doubling(int, string) = string.
doubling(N, Acc) = ( if N = 0 then Acc else doubling(N - 1, Acc ++ "." ++ Acc) ).

:- func late(list(string), string) = list(int).
late([], _) = [].
late([W | Ws], Acc) = [Length | Later] :- Later = late(Ws, Acc ++ W), Length = length(Acc).

:- func guarded(list(int), string) = string.
guarded([], Acc) = Acc.
guarded([N | Ns], Acc) = guarded(Ns, Next) :-
    promise_equivalent_solutions [Next] (
        try [] ( Longer = Acc ++ from_int(N), ( if N < 0 then throw(N) else true ) )
        then Next = Longer
        catch_any _ -> Next = Acc ++ "!"
    ).

:- pred choices(int::in, string::in, string::out) is multi.
choices(N, Acc, Result) :-
    ( if N = 0 then Result = Acc else ( X = "a" ; X = "b" ), choices(N - 1, Acc ++ X, Result) ).

:- type tree ---> leaf(int) ; node(list(tree)).

:- func render(tree, string) = string.
render(leaf(N), Acc) = Acc ++ from_int(N) ++ " ".
render(node(Trees), Acc) = foldl(render, Trees, Acc ++ "(") ++ ")".

:- func positives(list(int), list(int)) = list(int).
positives([], Acc) = Acc.
positives([N | Ns], Acc) = positives(Ns, ( if Longer = Acc ++ [N], N > 0 then Longer else Acc )).

:- func ends(list(int), list(int)) = list(int).
ends([], Acc) = Acc.
ends([N | Ns], Acc) = ends(Ns, ( if odd(N) then [N | Acc] else Acc ++ [N] )).

:- func escaped(string) = string.
escaped(Text) = from_rev_char_list(['"' | string.foldl(Escape, Text, ['"'])]) :-
    Escape = (func(C, Acc) = ( if C = '"' then [C, '\\' | Acc] else [C | Acc] )).

:- func split(list(char), list(char)) = list(string).
split([], Acc) = [from_rev_char_list(Acc)].
split([C | Cs], Acc) =
    ( if C \= ' ' then split(Cs, [C | Acc])
    else if Acc = [] then split(Cs, [])
    else [from_rev_char_list(Acc) | split(Cs, [])]
    ).

:- func letters(string) = string.
letters(Text) = from_char_list(keep(to_char_list(Text), [])).

:- func keep(list(char), list(char)) = list(char).
keep([], Acc) = reverse(Acc).
keep([C | Cs], Acc) = keep(Cs, ( if is_digit(C) then Acc else [C | Acc] )).

:- func prefixes(list(char), list(char)) = list(string).
prefixes([], _) = [].
prefixes([C | Cs], Acc) = [Text | Later] :-
    Later = prefixes(Cs, [C | Acc]),
    Text = from_rev_char_list(Acc).

:- func codes(list(int), list(char)) = list(char).
codes([], Acc) = Acc.
codes([N | Ns], Acc) = codes(Ns, [det_from_int(N) | Acc]).

:- func numbered(list(string)) = string.
numbered(Words) = append_list(reverse(Pieces)) :-
    foldl2(pred(W::in, N::in, N + 1::out, Acc::in, [W, from_int(N) ++ "=" | Acc]::out) is det,
        Words, 1, _, ["head:"], Pieces).

:- func listing(list(int)) = string.
listing(Ns) = append_list(cord.list(cord.snoc(foldl(Add, Ns, cord.snoc(cord.init, "{")), "}"))) :-
    Add = (func(N, Acc) = ( if More = cord.snoc(Acc, from_int(N) ++ ","), N > 0 then More else Acc )).

:- func forked(list(string)) = string.
forked(Words) = append_list(cord.list(A)) ++ append_list(cord.list(B)) :-
    Shared = foldl(func(W, Acc) = cord.snoc(Acc, W), Words, cord.init),
    A = cord.snoc(Shared, "A"),
    B = cord.snoc(Shared, "B").

:- func first_fit(list(int), string) = string.
first_fit([], Acc) = Acc.
first_fit([N | Ns], Acc) =
    first_fit(Ns, ( if More = Acc ++ duplicate_char('x', N), N \= 300 then More else Acc )).

:- func bracketed(tree) = string.
bracketed(leaf(N)) = from_int(N).
bracketed(node(Trees)) = "[" ++ all_bracketed(Trees) ++ "]".

:- func all_bracketed(list(tree)) = string.
all_bracketed([]) = "".
all_bracketed([T | Ts]) = bracketed(T) ++ ( if Ts = [] then "" else ", " ++ all_bracketed(Ts) ).

:- func backwards(list(string)) = string.
backwards(Words) = Text :-
    ( if Words = [A, B | More] then
        First = backwards([A]),
        Last = backwards([B | More]),
        Text = Last ++ "<" ++ First
    else
        Text = append_list(Words)
    ).

:- func mirrored(int) = string.
mirrored(N) = Text :-
    ( if N = 0 then Text = "." else Half = mirrored(N - 1), Text = Half ++ from_int(N) ++ Half ).

:- func until_negative(list(int)) = string.
until_negative(Ns) = ( if all_positive(Ns, Text) then Text else "stop" ).

:- pred all_positive(list(int)::in, string::out) is semidet.
all_positive([N | Ns], Text) :-
    N > 0,
    ( if all_positive(Ns, More) then Text = from_int(N) ++ "," ++ More else Text = from_int(N) ).

:- func unquote(string) = {string, string}.
unquote(Text) = {from_char_list(Inside), from_char_list(Rest)} :-
    quoted(to_char_list(Text), Inside, Rest).

:- pred quoted(list(char)::in, list(char)::out, list(char)::out) is det.
quoted([], ['?', '!'], []).
quoted([C | Cs], Inside, Rest) :-
    ( if C = ('\'') then
        Inside = [],
        Rest = Cs
    else if C = ('\\'), Cs = [_ | After] then
        quoted(After, More, Rest),
        Inside = ['<', '>'] ++ More
    else
        quoted(Cs, More, Rest),
        Inside = [C | More]
    ).
