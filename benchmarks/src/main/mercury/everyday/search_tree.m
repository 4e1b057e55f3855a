    % Inserts keys into a binary search tree of the program's own.
:- module search_tree.
:- interface.
:- import_module list.

:- type keys ---> keys(numbers :: list(int)).

    % The height of the tree, and a hash of its keys and their counts in order.
:- func shape(keys) = list(int).

:- implementation.
:- import_module int.

:- type tree
    --->    leaf
    ;       node(tree, int, int, tree).

shape(keys(Keys)) = [height(Tree), digest(Tree, 0)] :-
    Tree = list.foldl(insert, Keys, leaf).

:- func insert(int, tree) = tree.
insert(New, leaf) = node(leaf, New, 1, leaf).
insert(New, node(Left, Key, Count, Right)) =
    ( if New < Key then
        node(insert(New, Left), Key, Count, Right)
    else if New > Key then
        node(Left, Key, Count, insert(New, Right))
    else
        node(Left, Key, Count + 1, Right)
    ).

:- func height(tree) = int.
height(leaf) = 0.
height(node(Left, _, _, Right)) = 1 + max(height(Left), height(Right)).

:- func digest(tree, int) = int.
digest(leaf, Hash) = Hash.
digest(node(Left, Key, Count, Right), Hash) = digest(Right, 31 * digest(Left, Hash) + Key * Count).
