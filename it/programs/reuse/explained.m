% flags: --explain-reuse
:- module explained.
:- interface.
:- import_module list.

:- type tree
    --->    leaf
    ;       node(tree, int, tree).

:- func in_place(list(int)) = tree.
:- func with_history(list(int)) = list(tree).
:- func captured(list(int), func(func(int) = tree) = int) = {tree, int}.
:- func from_outside(tree) = tree.
:- pred searched(list(int)::in, tree::out) is nondet.
:- func appended(int) = {list(int), int}.
:- func old_map(int) = int.

:- implementation.
:- import_module int, map.

in_place(Keys) = list.foldl(insert, Keys, leaf).

with_history(Keys) = Trees :-
    Old = in_place(Keys),
    New = mirror(Old),
    Trees = [New, Old].

captured(Keys, Use) = {New, Count} :-
    Old = in_place(Keys),
    Count = Use(func(_) = Old),
    New = double(Old).

from_outside(leaf) = leaf.
from_outside(node(Left, Key, Right)) = node(Left, -Key, Right).

searched(Keys, New) :-
    in_place(Keys) = node(Left, _, Right),
    list.member(Key, Keys),
    New = node(Left, Key, Right).

appended(N) = {Longer, Length} :-
    Numbers = 1 .. N,
    Longer = Numbers ++ [N],
    Length = list.length(Numbers).

old_map(N) = map.count(New) + Before :-
    Old = map.singleton(N, N),
    New = map.set(Old, 0, N),
    Before = map.count(Old).

:- func insert(int, tree) = tree.
insert(New, leaf) = node(leaf, New, leaf).
insert(New, node(Left, Key, Right)) =
    ( if New < Key then node(insert(New, Left), Key, Right) else node(Left, Key, insert(New, Right)) ).

:- func mirror(tree) = tree.
mirror(leaf) = leaf.
mirror(node(Left, Key, Right)) = node(mirror(Right), Key, mirror(Left)).

:- func double(tree) = tree.
double(leaf) = leaf.
double(node(Left, Key, Right)) = node(double(Left), 2 * Key, double(Right)).
