% The recursions over the nodes of a tree234. Not for use outside the library.
%
% A map can also be a stand-in for its tree, as private_hashed explains. Other
% modules need not care, for the compiler settles each map that they take apart
% or put in a node. It does not do so here, so each tree that is passed in must
% have been settled.
:- module private_nodes.
:- interface.

:- import_module maybe.
:- import_module tree234.

    % The nodes of a map. They are the same each time.
:- func settled(tree234(K, V)) = tree234(K, V).

    % The same, for the compiler, which applies it to maps of any type.
:- pred settle(tree234({}, {})::in, tree234({}, {})::out) is det.

    % A node as if it were binary: its first subtree, its first entry and the
    % rest. The rest need not be balanced, so it is good only for walking.
:- pred split(tree234(K, V)::in, tree234(K, V)::out, K::out, V::out, tree234(K, V)::out)
    is semidet.

    % The inverse of split, given the original node.
:- func rejoin(tree234(K, V), tree234(K, W), K, W, tree234(K, W)) = tree234(K, W).

:- pred find(tree234(K, V)::in, K::in, V::out) is semidet.

    % The entry of a key, or else the next below it for -1, or above it for 1.
:- pred nearest(int::in, tree234(K, V)::in, K::in, K::out, V::out) is semidet.

:- func least(tree234(K, V)) = K is semidet.
:- func greatest(tree234(K, V)) = K is semidet.

    % Set a key's value. add needs a new key, and change an old one.
:- func with(tree234(K, V), K, V) = tree234(K, V).
:- pred add(K::in, V::in, tree234(K, V)::in, tree234(K, V)::out) is semidet.
:- pred change(pred(V, V)::in(pred(in, out) is det), K::in, tree234(K, V)::in, tree234(K, V)::out)
    is semidet.

:- func without(tree234(K, V), K) = tree234(K, V).
:- pred extract(K::in, V::out, tree234(K, V)::in, tree234(K, V)::out) is semidet.
:- pred extract_least(K::out, V::out, tree234(K, V)::in, tree234(K, V)::out) is semidet.

:- func descend(func(K, V, A) = A, tree234(K, V), A) = A.
:- pred ascend(pred(K, V, A, A), tree234(K, V), A, A).
:- mode ascend(pred(in, in, in, out) is det, in, in, out) is det.
:- mode ascend(pred(in, in, mdi, muo) is det, in, mdi, muo) is det.
:- mode ascend(pred(in, in, di, uo) is det, in, di, uo) is det.
:- mode ascend(pred(in, in, in, out) is semidet, in, in, out) is semidet.
:- mode ascend(pred(in, in, mdi, muo) is semidet, in, mdi, muo) is semidet.
:- mode ascend(pred(in, in, di, uo) is semidet, in, di, uo) is semidet.
:- mode ascend(pred(in, in, in, out) is cc_multi, in, in, out) is cc_multi.
:- mode ascend(pred(in, in, di, uo) is cc_multi, in, di, uo) is cc_multi.
:- mode ascend(pred(in, in, mdi, muo) is cc_multi, in, mdi, muo) is cc_multi.

:- pred revalue(pred(K, V, W), tree234(K, V), tree234(K, W)).
:- mode revalue(pred(in, in, out) is det, in, out) is det.
:- mode revalue(pred(in, in, out) is semidet, in, out) is semidet.

:- func size(tree234(K, V)) = int.
:- func height(tree234(K, V)) = int.

    % The height, if all the leaves are at one depth.
:- pred even_height(tree234(K, V)::in, maybe(int)::out) is det.

:- implementation.

:- import_module int.
:- import_module list.
:- import_module require.

:- pragma foreign_proc("Java",
    settled(Map::in) = (Nodes::out),
    [promise_pure, will_not_call_mercury, thread_safe],
    "Nodes = dev.cinnabar.library.internal.maps.MapForms.settled(Map);").

:- pragma foreign_proc("Java",
    settle(Map::in, Nodes::out),
    [promise_pure, will_not_call_mercury, thread_safe],
    "Nodes = dev.cinnabar.library.internal.maps.MapForms.settled(Map);").

%-----------------------------------------------------------------------------%
% One node

    % A place in a node, counting from the left: subtrees are at the even
    % places and entries at the odd ones.
:- type place == int.

    % The place of Key's entry, or of the subtree that would hold it.
:- func locate(tree234(K, V), K) = place.

locate(empty, _) = 0.
locate(two(K, _, _, _), Key) = beside(1, Key, K).
locate(three(K1, _, K2, _, _, _, _), Key) = ( if Place = 2 then beside(3, Key, K2) else Place ) :-
    Place = beside(1, Key, K1).
locate(four(K1, _, K2, _, K3, _, _, _, _, _), Key) = Place :-
    compare(Order, Key, K2),
    ( Order = (<), Place = beside(1, Key, K1)
    ; Order = (=), Place = 3
    ; Order = (>), Place = beside(5, Key, K3)
    ).

:- func beside(place, K, K) = place.

beside(Entry, Key, EntryKey) = around(Entry, ordering(Key, EntryKey)).

:- func around(place, comparison_result) = place.

around(Entry, (<)) = Entry - 1.
around(Entry, (=)) = Entry.
around(Entry, (>)) = Entry + 1.

:- func last_place(tree234(K, V)) = place.

last_place(empty) = 0.
last_place(two(_, _, _, _)) = 2.
last_place(three(_, _, _, _, _, _, _)) = 4.
last_place(four(_, _, _, _, _, _, _, _, _, _)) = 6.

:- func child(tree234(K, V), place) = tree234(K, V).

child(empty, _) = empty.
child(two(_, _, A, B), Place) = ( if Place = 0 then A else B ).
child(three(_, _, _, _, A, B, C), Place) = ( if Place = 0 then A else if Place = 2 then B else C ).
child(four(_, _, _, _, _, _, A, B, C, D), Place) =
    ( if Place = 0 then A else if Place = 2 then B else if Place = 4 then C else D ).

:- func key(tree234(K, V), place) = K.

key(empty, _) = unexpected($pred, "no entry").
key(two(K, _, _, _), _) = K.
key(three(K1, _, K2, _, _, _, _), Place) = ( if Place = 1 then K1 else K2 ).
key(four(K1, _, K2, _, K3, _, _, _, _, _), Place) =
    ( if Place = 1 then K1 else if Place = 3 then K2 else K3 ).

:- func value(tree234(K, V), place) = V.

value(empty, _) = unexpected($pred, "no entry").
value(two(_, V, _, _), _) = V.
value(three(_, V1, _, V2, _, _, _), Place) = ( if Place = 1 then V1 else V2 ).
value(four(_, V1, _, V2, _, V3, _, _, _, _), Place) =
    ( if Place = 1 then V1 else if Place = 3 then V2 else V3 ).

:- func with_child(tree234(K, V), place, tree234(K, V)) = tree234(K, V).

with_child(empty, _, New) = New.
with_child(two(K, V, A, B), Place, New) =
    ( if Place = 0 then two(K, V, New, B) else two(K, V, A, New) ).
with_child(three(K1, V1, K2, V2, A, B, C), Place, New) =
    ( if Place = 0 then three(K1, V1, K2, V2, New, B, C)
    else if Place = 2 then three(K1, V1, K2, V2, A, New, C)
    else three(K1, V1, K2, V2, A, B, New)
    ).
with_child(four(K1, V1, K2, V2, K3, V3, A, B, C, D), Place, New) =
    ( if Place = 0 then four(K1, V1, K2, V2, K3, V3, New, B, C, D)
    else if Place = 2 then four(K1, V1, K2, V2, K3, V3, A, New, C, D)
    else if Place = 4 then four(K1, V1, K2, V2, K3, V3, A, B, New, D)
    else four(K1, V1, K2, V2, K3, V3, A, B, C, New)
    ).

:- func with_entry(tree234(K, V), place, K, V) = tree234(K, V).

with_entry(empty, _, K, V) = singleton(K, V).
with_entry(two(_, _, A, B), _, K, V) = two(K, V, A, B).
with_entry(three(K1, V1, K2, V2, A, B, C), Place, K, V) =
    ( if Place = 1 then three(K, V, K2, V2, A, B, C) else three(K1, V1, K, V, A, B, C) ).
with_entry(four(K1, V1, K2, V2, K3, V3, A, B, C, D), Place, K, V) =
    ( if Place = 1 then four(K, V, K2, V2, K3, V3, A, B, C, D)
    else if Place = 3 then four(K1, V1, K, V, K3, V3, A, B, C, D)
    else four(K1, V1, K2, V2, K, V, A, B, C, D)
    ).

    % Put an entry between two subtrees in the place of one subtree.
:- func widen(tree234(K, V), place, tree234(K, V), K, V, tree234(K, V)) = tree234(K, V).

widen(empty, _, L, K, V, R) = two(K, V, L, R).
widen(two(K1, V1, A, B), Place, L, K, V, R) =
    ( if Place = 0 then three(K, V, K1, V1, L, R, B) else three(K1, V1, K, V, A, L, R) ).
widen(three(K1, V1, K2, V2, A, B, C), Place, L, K, V, R) =
    ( if Place = 0 then four(K, V, K1, V1, K2, V2, L, R, B, C)
    else if Place = 2 then four(K1, V1, K, V, K2, V2, A, L, R, C)
    else four(K1, V1, K2, V2, K, V, A, B, L, R)
    ).
widen(four(_, _, _, _, _, _, _, _, _, _), _, _, _, _, _) = unexpected($pred, "full node").

    % Put one subtree in the place of an entry and its two neighbours. A node
    % that had no other entry becomes that subtree.
:- func narrow(tree234(K, V), place, tree234(K, V)) = tree234(K, V).

narrow(empty, _, New) = New.
narrow(two(_, _, _, _), _, New) = New.
narrow(three(K1, V1, K2, V2, A, _, C), Place, New) =
    ( if Place = 1 then two(K2, V2, New, C) else two(K1, V1, A, New) ).
narrow(four(K1, V1, K2, V2, K3, V3, A, B, C, D), Place, New) =
    ( if Place = 1 then three(K2, V2, K3, V3, New, C, D)
    else if Place = 3 then three(K1, V1, K3, V3, A, New, D)
    else three(K1, V1, K2, V2, A, B, New)
    ).

    % A full node as two halves around its middle entry.
:- pred halves(tree234(K, V)::in, tree234(K, V)::out, K::out, V::out, tree234(K, V)::out)
    is semidet.

halves(four(K1, V1, K, V, K3, V3, A, B, C, D), two(K1, V1, A, B), K, V, two(K3, V3, C, D)).

split(two(K, V, A, B), A, K, V, B).
split(three(K, V, K2, V2, A, B, C), A, K, V, two(K2, V2, B, C)).
split(four(K, V, K2, V2, K3, V3, A, B, C, D), A, K, V, three(K2, V2, K3, V3, B, C, D)).

rejoin(Original, Left, K, W, Rest) =
    ( if last_place(Original) = 2 then
        two(K, W, Left, Rest)
    else
        widen(Rest, 0, Left, K, W, child(Rest, 0))
    ).

%-----------------------------------------------------------------------------%
% Searching

find(two(K, V, A, B), Key, Value) :-
    compare(Order, Key, K),
    ( Order = (<), find(A, Key, Value)
    ; Order = (=), Value = V
    ; Order = (>), find(B, Key, Value)
    ).
find(three(K1, V1, K2, V2, A, B, C), Key, Value) :-
    compare(Order, Key, K1),
    ( Order = (<), find(A, Key, Value)
    ; Order = (=), Value = V1
    ; Order = (>),
        compare(Second, Key, K2),
        ( Second = (<), find(B, Key, Value)
        ; Second = (=), Value = V2
        ; Second = (>), find(C, Key, Value)
        )
    ).
find(four(K1, V1, K2, V2, K3, V3, A, B, C, D), Key, Value) :-
    compare(Order, Key, K2),
    ( Order = (<),
        compare(Second, Key, K1),
        ( Second = (<), find(A, Key, Value)
        ; Second = (=), Value = V1
        ; Second = (>), find(B, Key, Value)
        )
    ; Order = (=), Value = V2
    ; Order = (>),
        compare(Second, Key, K3),
        ( Second = (<), find(C, Key, Value)
        ; Second = (=), Value = V3
        ; Second = (>), find(D, Key, Value)
        )
    ).

nearest(Direction, Node, Key, K, V) :-
    Node \= empty,
    Place = locate(Node, Key),
    ( if even(Place), nearest(Direction, child(Node, Place), Key, DeepK, DeepV) then
        K = DeepK,
        V = DeepV
    else
        Entry = ( if odd(Place) then Place else Place + Direction ),
        Entry > 0,
        Entry < last_place(Node),
        K = key(Node, Entry),
        V = value(Node, Entry)
    ).

least(Root) = leftmost(Root) :- Root \= empty.
greatest(Root) = rightmost(Root) :- Root \= empty.

:- func leftmost(tree234(K, V)) = K.
:- func rightmost(tree234(K, V)) = K.

leftmost(empty) = unexpected($pred, "no entry").
leftmost(two(K, _, A, _)) = ( if A = empty then K else leftmost(A) ).
leftmost(three(K, _, _, _, A, _, _)) = ( if A = empty then K else leftmost(A) ).
leftmost(four(K, _, _, _, _, _, A, _, _, _)) = ( if A = empty then K else leftmost(A) ).

rightmost(empty) = unexpected($pred, "no entry").
rightmost(two(K, _, _, B)) = ( if B = empty then K else rightmost(B) ).
rightmost(three(_, _, K, _, _, _, C)) = ( if C = empty then K else rightmost(C) ).
rightmost(four(_, _, _, _, K, _, _, _, _, D)) = ( if D = empty then K else rightmost(D) ).

%-----------------------------------------------------------------------------%
% Adding and changing entries

with(Root, Key, Value) = Result :- put(overwrite, Key, Value, with_room(Root), Result).
add(Key, Value, Root, Result) :- put(refuse, Key, Value, with_room(Root), Result).

:- type if_present
    --->    overwrite
    ;       refuse.

:- pred put(if_present, K, V, tree234(K, V), tree234(K, V)).
:- mode put(in(bound(overwrite)), in, in, in, out) is det.
:- mode put(in(bound(refuse)), in, in, in, out) is semidet.

    % Full nodes are split on the way down, so the leaf always has room. Most
    % steps are to a child that has room, and make_room does the rest.
put(_, Key, Value, empty, two(Key, Value, empty, empty)).
put(IfPresent, Key, Value, Node @ two(K, V, A, B), Result) :-
    compare(Order, Key, K),
    ( if Order = (=) then
        IfPresent = overwrite,
        Result = two(K, Value, A, B)
    else
        Child = ( if Order = (<) then A else B ),
        ( if has_room(Child) then
            put(IfPresent, Key, Value, Child, New),
            Result = ( if Order = (<) then two(K, V, New, B) else two(K, V, A, New) )
        else
            make_room(IfPresent, Key, Value, Node, around(1, Order), Child, Result)
        )
    ).
put(IfPresent, Key, Value, Node @ three(K1, V1, K2, V2, A, B, C), Result) :-
    compare(First, Key, K1),
    Place = ( if First = (>) then beside(3, Key, K2) else around(1, First) ),
    ( if odd(Place) then
        IfPresent = overwrite,
        Result =
            ( if Place = 1 then three(K1, Value, K2, V2, A, B, C)
            else three(K1, V1, K2, Value, A, B, C)
            )
    else
        Child = ( if Place = 0 then A else if Place = 2 then B else C ),
        ( if has_room(Child) then
            put(IfPresent, Key, Value, Child, New),
            Result =
                ( if Place = 0 then three(K1, V1, K2, V2, New, B, C)
                else if Place = 2 then three(K1, V1, K2, V2, A, New, C)
                else three(K1, V1, K2, V2, A, B, New)
                )
        else
            make_room(IfPresent, Key, Value, Node, Place, Child, Result)
        )
    ).
put(_, _, _, four(_, _, _, _, _, _, _, _, _, _), _) :- unexpected($pred, "full node").

:- pred has_room(tree234(K, V)::in) is semidet.

has_room(two(_, _, _, _)).
has_room(three(_, _, _, _, _, _, _)).

:- pred make_room(if_present, K, V, tree234(K, V), place, tree234(K, V), tree234(K, V)).
:- mode make_room(in(bound(overwrite)), in, in, in, in, in, out) is det.
:- mode make_room(in(bound(refuse)), in, in, in, in, in, out) is semidet.

    % The child at the place is full or empty, so the node takes another entry.
make_room(IfPresent, Key, Value, Node, Place, Child, widen(Node, Place, L, K, V, R)) :-
    ( if halves(Child, Left, MiddleKey, MiddleValue, Right) then
        put(IfPresent, Key, Value, two(MiddleKey, MiddleValue, Left, Right), Halves),
        ( if Halves = two(NewKey, NewValue, NewLeft, NewRight) then
            L = NewLeft, K = NewKey, V = NewValue, R = NewRight
        else
            unexpected($pred, "halves had no room")
        )
    else
        L = empty, K = Key, V = Value, R = empty
    ).

:- func with_room(tree234(K, V)) = tree234(K, V).

with_room(Root) = ( if halves(Root, L, K, V, R) then two(K, V, L, R) else Root ).

change(P, Key, two(K, V, A, B), Result) :-
    compare(Order, Key, K),
    ( Order = (<), change(P, Key, A, New), Result = two(K, V, New, B)
    ; Order = (=), P(V, Value), Result = two(K, Value, A, B)
    ; Order = (>), change(P, Key, B, New), Result = two(K, V, A, New)
    ).
change(P, Key, three(K1, V1, K2, V2, A, B, C), Result) :-
    compare(Order, Key, K1),
    ( Order = (<), change(P, Key, A, New), Result = three(K1, V1, K2, V2, New, B, C)
    ; Order = (=), P(V1, Value), Result = three(K1, Value, K2, V2, A, B, C)
    ; Order = (>),
        compare(Second, Key, K2),
        ( Second = (<), change(P, Key, B, New), Result = three(K1, V1, K2, V2, A, New, C)
        ; Second = (=), P(V2, Value), Result = three(K1, V1, K2, Value, A, B, C)
        ; Second = (>), change(P, Key, C, New), Result = three(K1, V1, K2, V2, A, B, New)
        )
    ).
change(P, Key, Node @ four(_, _, _, _, _, _, _, _, _, _), Result) :-
    Place = locate(Node, Key),
    ( if odd(Place) then
        P(value(Node, Place), Value),
        Result = with_entry(Node, Place, key(Node, Place), Value)
    else
        change(P, Key, child(Node, Place), Child),
        Result = with_child(Node, Place, Child)
    ).

%-----------------------------------------------------------------------------%
% Removing entries

extract(Key, Value, !Root) :- take(Key, Value, !Root, _).
without(Root, Key) = ( if extract(Key, _, Root, Rest) then Rest else Root ).

extract_least(Key, Value, !Root) :-
    !.Root \= empty,
    take_first(Key, Value, !Root, _).

:- type height
    --->    same
    ;       lower.

:- pred take(K::in, V::out, tree234(K, V)::in, tree234(K, V)::out, height::out) is semidet.

take(Key, Value, Node, Result, Height) :-
    Node \= empty,
    Place = locate(Node, Key),
    ( if even(Place) then
        take(Key, Value, child(Node, Place), Child, ChildHeight),
        mend(Node, Place, Child, ChildHeight, Result, Height)
    else
        Value = value(Node, Place),
        ( if child(Node, 0) = empty then
            close_up(Node, Place, empty, Result, Height)
        else
            take_first(K, V, child(Node, Place + 1), Child, ChildHeight),
            mend(with_entry(Node, Place, K, V), Place + 1, Child, ChildHeight, Result, Height)
        )
    ).

:- pred take_first(K::out, V::out, tree234(K, V)::in, tree234(K, V)::out, height::out) is det.

take_first(Key, Value, Node, Result, Height) :-
    ( if child(Node, 0) = empty then
        Key = key(Node, 1),
        Value = value(Node, 1),
        close_up(Node, 1, empty, Result, Height)
    else
        take_first(Key, Value, child(Node, 0), Child, ChildHeight),
        mend(Node, 0, Child, ChildHeight, Result, Height)
    ).

:- pred close_up(tree234(K, V)::in, place::in, tree234(K, V)::in, tree234(K, V)::out, height::out)
    is det.

close_up(Node, Entry, New, narrow(Node, Entry, New), Height) :-
    Height = ( if last_place(Node) = 2 then lower else same ).

    % Put a changed child back. One that has become too low is adopted by a
    % sibling, which is split first if it is full.
:- pred mend(tree234(K, V)::in, place::in, tree234(K, V)::in, height::in, tree234(K, V)::out,
    height::out) is det.

mend(Node, Place, Child, same, with_child(Node, Place, Child), same).
mend(Node, Place, Child, lower, Result, Height) :-
    Entry = ( if Place = 0 then 1 else Place - 1 ),
    Sibling = child(Node, 2 * Entry - Place),
    ( if halves(Sibling, L, K, V, R) then
        NewL = ( if Place = 0 then adopt(Node, Place, Child, L) else L ),
        NewR = ( if Place = 0 then R else adopt(Node, Place, Child, R) ),
        Rotated = with_entry(Node, Entry, K, V),
        Result = with_child(with_child(Rotated, Entry - 1, NewL), Entry + 1, NewR),
        Height = same
    else
        close_up(Node, Entry, adopt(Node, Place, Child, Sibling), Result, Height)
    ).

:- func adopt(tree234(K, V), place, tree234(K, V), tree234(K, V)) = tree234(K, V).

adopt(Parent, Place, Orphan, Sibling) = Result :-
    ( if Place = 0 then
        Result = widen(Sibling, 0, Orphan, key(Parent, 1), value(Parent, 1), child(Sibling, 0))
    else
        Last = last_place(Sibling),
        Result = widen(Sibling, Last, child(Sibling, Last), key(Parent, Place - 1),
            value(Parent, Place - 1), Orphan)
    ).

%-----------------------------------------------------------------------------%
% Whole trees

descend(_, empty, Acc) = Acc.
descend(F, two(K, V, A, B), Acc) = descend(F, A, F(K, V, descend(F, B, Acc))).
descend(F, three(K1, V1, K2, V2, A, B, C), !.Acc) = descend(F, A, !:Acc) :-
    !:Acc = F(K2, V2, descend(F, C, !.Acc)),
    !:Acc = F(K1, V1, descend(F, B, !.Acc)).
descend(F, four(K1, V1, K2, V2, K3, V3, A, B, C, D), !.Acc) = descend(F, A, !:Acc) :-
    !:Acc = F(K3, V3, descend(F, D, !.Acc)),
    !:Acc = F(K2, V2, descend(F, C, !.Acc)),
    !:Acc = F(K1, V1, descend(F, B, !.Acc)).

ascend(_, empty, !Acc).
ascend(P, two(K, V, A, B), !Acc) :-
    ascend(P, A, !Acc), P(K, V, !Acc),
    ascend(P, B, !Acc).
ascend(P, three(K1, V1, K2, V2, A, B, C), !Acc) :-
    ascend(P, A, !Acc), P(K1, V1, !Acc),
    ascend(P, B, !Acc), P(K2, V2, !Acc),
    ascend(P, C, !Acc).
ascend(P, four(K1, V1, K2, V2, K3, V3, A, B, C, D), !Acc) :-
    ascend(P, A, !Acc), P(K1, V1, !Acc),
    ascend(P, B, !Acc), P(K2, V2, !Acc),
    ascend(P, C, !Acc), P(K3, V3, !Acc),
    ascend(P, D, !Acc).

revalue(_, empty, empty).
revalue(P, two(K, V, !.A, !.B), two(K, W, !:A, !:B)) :-
    revalue(P, !A), P(K, V, W),
    revalue(P, !B).
revalue(P, three(K1, V1, K2, V2, !.A, !.B, !.C), three(K1, W1, K2, W2, !:A, !:B, !:C)) :-
    revalue(P, !A), P(K1, V1, W1),
    revalue(P, !B), P(K2, V2, W2),
    revalue(P, !C).
revalue(P, four(K1, V1, K2, V2, K3, V3, !.A, !.B, !.C, !.D), Result) :-
    revalue(P, !A), P(K1, V1, W1),
    revalue(P, !B), P(K2, V2, W2),
    revalue(P, !C), P(K3, V3, W3),
    revalue(P, !D),
    Result = four(K1, W1, K2, W2, K3, W3, !.A, !.B, !.C, !.D).

size(empty) = 0.
size(two(_, _, A, B)) = 1 + size(A) + size(B).
size(three(_, _, _, _, A, B, C)) = 2 + size(A) + size(B) + size(C).
size(four(_, _, _, _, _, _, A, B, C, D)) = 3 + size(A) + size(B) + size(C) + size(D).

height(Tree) = ( if Tree = empty then 0 else 1 + height(child(Tree, 0)) ).

even_height(Tree, Height) :-
    ( if Tree = empty then
        Height = yes(0)
    else
        Children = list.map(child(Tree), list.filter(even, 0 .. last_place(Tree))),
        list.map(even_height, Children, Below),
        Height = ( if all_same(Below), Below = [yes(Lower) | _] then yes(Lower + 1) else no )
    ).
