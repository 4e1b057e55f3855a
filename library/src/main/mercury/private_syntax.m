% Writes a tree of any type in Mercury's term syntax, without recursion. Not
% for use outside the library.
:- module private_syntax.
:- interface.

:- import_module list.
:- import_module ops.

    % How one node of the tree looks.
:- type node(T)
    --->    token(string)
            % Text that needs neither quotes nor parentheses.
    ;       compound(string, list(T))
    ;       wrapped_list(string, list(T))
            % A name applied to the list of these elements.
    ;       application(string, list(T)).
            % Text, applied to arguments.

:- func render(Ops, func(T) = node(T), T) = string <= op_table(Ops).

    % render for a term that a full stop will follow.
:- func render_clause(Ops, func(T) = node(T), T) = string <= op_table(Ops).

    % The forms that an operator can take with this many operands.
:- pred operator(Ops::in, string::in, int::in, op_info::out) is semidet <= op_table(Ops).

    % The highest priority that an operand may have.
:- func operand_priority(priority, assoc) = priority.

:- implementation.

:- import_module int.
:- import_module private_quoting.
:- import_module private_text.
:- import_module string.

:- type task(T)
    --->    text(string)
    ;       term(priority, T)
    ;       arguments(list(T))
    ;       list_tail(T).

render(Ops, Look, Tree) = contents(Buffer) :-
    perform([term(max_priority(Ops) + 1, Tree)], Ops, Look, new_buffer, Buffer).

render_clause(Ops, Look, Tree) =
    Text ++ ( if suffix_length(is_graphic, Text) > 0 then " " else "" ) :-
    Text = render(Ops, Look, Tree).

:- pred perform(list(task(T))::in, Ops::in, (func(T) = node(T))::in, buffer::di, buffer::uo) is det
    <= op_table(Ops).

perform([], _, _, !Buffer).
perform([Task | Later], Ops, Look, !Buffer) :-
    (
        Task = text(Text),
        add(Text, !Buffer),
        Steps = []
    ;
        Task = term(Context, Tree),
        Steps = steps(Ops, Context, Look(Tree))
    ;
        Task = arguments([]),
        Steps = []
    ;
        Task = arguments([Tree | Trees]),
        Others = ( if Trees = [] then [] else [text(", "), arguments(Trees)] ),
        Steps = [term(arg_priority(Ops), Tree) | Others]
    ;
        Task = list_tail(Tree),
        Node = Look(Tree),
        ( if Node = compound("[|]", [Head, Tail]) then
            Steps = [text(", "), term(arg_priority(Ops), Head), list_tail(Tail)]
        else if Node = compound("[]", []) then
            Steps = []
        else
            Steps = [text(" | "), term(arg_priority(Ops), Tree)]
        )
    ),
    perform(Steps ++ Later, Ops, Look, !Buffer).

:- func steps(Ops, priority, node(T)) = list(task(T)) <= op_table(Ops).

steps(_, _, token(Text)) = [text(Text)].
steps(_, _, wrapped_list(Name, Trees)) = [text(Name ++ "(["), arguments(Trees), text("])")].
steps(_, _, application(Head, Trees)) = [text(Head), text("("), arguments(Trees), text(")")].
steps(Ops, Context, compound(Name, Trees)) =
    ( if Trees = [] then
        ( if lookup_op(Ops, Name), Context =< max_priority(Ops) then
            [text("(" ++ quoted_atom(Name) ++ ")")]
        else
            [text(separated_atom(Name))]
        )
    else if Name = "[|]", Trees = [Head, Tail] then
        [text("["), term(arg_priority(Ops), Head), list_tail(Tail), text("]")]
    else if Name = "{}" then
        ( if Trees = [Only] then
            [text("{ "), term(max_priority(Ops) + 1, Only), text(" }")]
        else
            [text("{"), arguments(Trees), text("}")]
        )
    else if
        operator(Ops, Name, length(Trees), op_info(Class, Priority)),
        operation(Class, Priority, Name, Trees, Steps)
    then
        ( if Priority > Context then [text("(") | Steps] ++ [text(")")] else Steps )
    else
        steps(Ops, Context, application(separated_atom(Name), Trees))
    ).

operator(Ops, Name, Arity, Info) :-
    lookup_op_infos(Ops, Name, First, Others),
    Fits = ( pred(op_info(Class, _)::in) is semidet :- operands(Class) = Arity ),
    find_first_match(Fits, [First | Others], Info).

:- func operands(class) = int.

operands(prefix(_)) = 1.
operands(postfix(_)) = 1.
operands(infix(_, _)) = 2.
operands(binary_prefix(_, _)) = 2.

:- pred operation(class::in, priority::in, string::in, list(T)::in, list(task(T))::out) is semidet.

operation(prefix(A), P, Name, [X], [text(quoted_atom(Name) ++ " "), operand(P, A, X)]).
operation(postfix(A), P, Name, [X], [operand(P, A, X), text(" " ++ quoted_atom(Name))]).
operation(infix(A, B), P, Name, [X, Y], [operand(P, A, X), text(between(Name)), operand(P, B, Y)]).
operation(binary_prefix(A, B), P, Name, [X, Y], Steps) :-
    Steps = [text(quoted_atom(Name) ++ " "), operand(P, A, X), text(" "), operand(P, B, Y)].

:- func between(string) = string.

between(Name) =
    ( if Name = "," then ", " else if Name = "." then "." else " " ++ quoted_atom(Name) ++ " " ).

:- func operand(priority, assoc, T) = task(T).

operand(Priority, Assoc, Tree) = term(operand_priority(Priority, Assoc), Tree).

operand_priority(Priority, Assoc) = Highest :- adjust_priority_for_assoc(Priority, Assoc, Highest).
