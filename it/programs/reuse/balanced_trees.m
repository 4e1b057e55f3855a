    % Inserts into a balanced tree, by way of functions that put its nodes together again.
:- module balanced_trees.
:- interface.
:- import_module io.
:- pred main(io::di, io::uo) is det.
:- implementation.
:- import_module int, list, string.

:- type avl
    --->    nil
    ;       node(avl, int, avl, int).

main(!IO) :-
    io.command_line_arguments(Arguments, !IO),
    Rounds = ( if Arguments = [Text] then det_to_int(Text) else 200 ),
    Tree = int.fold_up(func(Round, Old) = insert((Round * 7) mod 20, Old), 1, Rounds, nil),
    io.print_line({keys(Tree, []), height(Tree)}, !IO).

:- func insert(int, avl) = avl.
insert(New, nil) = node(nil, New, nil, 1).
insert(New, node(Left, Key, Right, _)) =
    ( if New < Key then balance(insert(New, Left), Key, Right)
    else if New > Key then balance(Left, Key, insert(New, Right))
    else join(Left, New, Right)
    ).

:- func balance(avl, int, avl) = avl.
balance(Left, Key, Right) =
    ( if height(Left) > height(Right) + 1, Left = node(A, X, Inner, _) then
        ( if height(A) < height(Inner), Inner = node(B, Y, C, _) then
            join(join(A, X, B), Y, join(C, Key, Right))
        else
            join(A, X, join(Inner, Key, Right))
        )
    else if height(Right) > height(Left) + 1, Right = node(Inner, Y, C, _) then
        ( if height(C) < height(Inner), Inner = node(A, X, B, _) then
            join(join(Left, Key, A), X, join(B, Y, C))
        else
            join(join(Left, Key, Inner), Y, C)
        )
    else
        join(Left, Key, Right)
    ).

:- func join(avl, int, avl) = avl.
join(Left, Key, Right) = node(Left, Key, Right, 1 + max(height(Left), height(Right))).

:- func height(avl) = int.
height(nil) = 0.
height(node(_, _, _, Height)) = Height.

:- func keys(avl, list(int)) = list(int).
keys(nil, Later) = Later.
keys(node(Left, Key, Right, _), Later) = keys(Left, [Key | keys(Right, Later)]).
