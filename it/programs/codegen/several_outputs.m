    % Outputs that a method cannot return travel in a carrier, which calls share. The argument is the
    % number of rounds, none of which makes an object: GarbageTest runs millions with no collector.
:- module several_outputs.
:- interface.
:- import_module io.
:- pred main(io::di, io::uo) is det.

:- implementation.
:- import_module char, float, int, int8, list, string.

:- type tree ---> leaf ; node(tree, int, tree).

main(!IO) :-
    io.command_line_arguments(Arguments, !IO),
    Rounds = ( if Arguments = [Text] then string.det_to_int(Text) else 1 ),
    Tree = node(node(leaf, 1000, leaf), 2000, node(node(leaf, 3000, leaf), 4000, leaf)),
    rounds(Rounds, Tree, string.to_char_list("1234+567+89;"), 0, Total),
    io.print_line(Total // Rounds, !IO),
    io.print_line(nested(Tree), !IO),
    ( if mixed(-3, Small, Half, Letter, Name, Large) then
        io.print_line({Small, Half, Letter, Name, Large}, !IO)
    else
        true
    ),
    many(1, A, B, C, D, E, F),
    io.print_line([A, B, C, D, E, F], !IO).

:- pred rounds(int::in, tree::in, list(char)::in, int::in, int::out) is det.
rounds(N, Tree, Chars, !Total) :-
    ( if N = 0 then
        true
    else
        survey(Tree, 0, Count, 0, Sum, 0.0, Weight),
        Found = ( if above(Tree, 2500, Least) then Least else -1 ),
        Missing = ( if above(Tree, 4000, None) then None else -1 ),
        Value = ( if sum(Parsed, Chars, [';']) then Parsed else -1 ),
        !:Total = !.Total + Count + Sum + round_to_int(Weight) + Found + Missing + Value + depth(Tree),
        rounds(N - 1, Tree, Chars, !Total)
    ).

:- pred survey(tree::in, int::in, int::out, int::in, int::out, float::in, float::out) is det.
survey(leaf, !Count, !Sum, !Weight).
survey(node(Left, N, Right), !Count, !Sum, !Weight) :-
    survey(Left, !Count, !Sum, !Weight),
    survey(Right, !.Count + 1, !:Count, !.Sum + N, !:Sum, !Weight),
    !:Weight = !.Weight / 2.0 + float(N).

:- pred above(tree::in, int::in, int::out) is semidet.
above(node(Left, N, Right), Bound, Least) :-
    ( if N =< Bound then above(Right, Bound, Least)
    else if above(Left, Bound, Less) then Least = Less
    else Least = N
    ).

:- pred sum(int::out, list(char)::in, list(char)::out) is semidet.
sum(Value) -->
    digit(First),
    digits(First, Left),
    ( if ['+'] then sum(Right), { Value = Left + Right } else { Value = Left } ).

:- pred digits(int::in, int::out, list(char)::in, list(char)::out) is det.
digits(!Value) --> ( if digit(Next) then digits(10 * !.Value + Next, !:Value) else [] ).

:- pred digit(int::out, list(char)::in, list(char)::out) is semidet.
digit(char.to_int(Char) - 48) --> [Char], { char.is_digit(Char) }.

    % It has one output, and a carrier only for its calls.
:- func depth(tree) = int.
depth(Tree) = ( if children(Tree, Left, Right) then 1 + max(depth(Left), depth(Right)) else 0 ).

:- pred children(tree::in, tree::out, tree::out) is semidet.
:- pragma no_inline(pred(children/3)).
children(node(Left, _, Right), Left, Right).

    % The first call's outputs are used only after the second has filled the same slots.
:- func nested(tree) = list(int).
nested(Tree) =
    ( if children(Tree, Left, Right), children(Right, Inner, Outer) then
        [depth(Outer), depth(Inner), depth(Right), depth(Left)]
    else
        []
    ).

:- pred mixed(int::in, int8::out, float::out, char::out, string::out, int::out) is semidet.
:- pragma no_inline(pred(mixed/6)).
mixed(N, int8.det_from_int(N), float(N) / 2.0, 'λ', string.from_int(N), N << 40) :- N < 0.

    % More numbers than there are slots.
:- pred many(int::in, int::out, int::out, int::out, int::out, int::out, int::out) is det.
:- pragma no_inline(pred(many/7)).
many(N, N, N + 1, N + 2, N + 3, N + 4, N + 5).
