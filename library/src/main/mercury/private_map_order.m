% Equality and order for maps, which are those of their ascending lists of
% entries. Like private_nodes, it settles maps itself. Not for use outside the
% library.
:- module private_map_order.
:- interface.

:- use_module tree234.

:- pred same_entries(tree234.tree234(K, V)::in, tree234.tree234(K, V)::in) is semidet.
:- pred compare_entries(comparison_result::uo, tree234.tree234(K, V)::in,
    tree234.tree234(K, V)::in) is det.

:- implementation.

:- import_module tree234.
:- use_module private_nodes.

same_entries(A, B) :-
    ( if A = empty then B = empty else B \= empty, order(mismatch, A, B) = (=) ).

compare_entries(unsafe_promise_unique(order(entry_order, A, B)), A, B).

    % Equality must not order values, for they may have no order.
:- func mismatch(K, V, K, V) = comparison_result.

mismatch(KeyA, ValueA, KeyB, ValueB) = ( if KeyA = KeyB, ValueA = ValueB then (=) else (<) ).

:- func entry_order(K, V, K, V) = comparison_result.

entry_order(KeyA, ValueA, KeyB, ValueB) = Order :-
    compare(ByKey, KeyA, KeyB),
    Order = ( if ByKey = (=) then ordering(ValueA, ValueB) else ByKey ).

:- func order(func(K, V, K, V) = comparison_result, tree234(K, V), tree234(K, V)) =
    comparison_result.

order(Compare, MapA, MapB) = Order :-
    ( if is_same(MapA, MapB) then
        Order = (=)
    else
        A = private_nodes.settled(MapA),
        B = private_nodes.settled(MapB),
        Order = ( if in_step(Compare, A, B, Found) then Found else walk(Compare, A, none, B, none) )
    ).

    % Compares node by node, which allocates nothing. It fails if the shapes
    % differ before the entries do.
:- pred in_step((func(K, V, K, V) = comparison_result)::in, tree234(K, V)::in, tree234(K, V)::in,
    comparison_result::out) is semidet.

in_step(Compare, A, B, Order) :-
    ( if is_same(A, B) then
        Order = (=)
    else
        ( A = two(KA, VA, A1, A2), B = two(KB, VB, B1, B2),
            in_step(Compare, A1, B1, First),
            go_on(Compare, KA, VA, A2, KB, VB, B2, First, Order)
        ; A = three(KA, VA, LA, WA, A1, A2, A3), B = three(KB, VB, LB, WB, B1, B2, B3),
            in_step(Compare, A1, B1, First),
            go_on(Compare, KA, VA, A2, KB, VB, B2, First, Second),
            go_on(Compare, LA, WA, A3, LB, WB, B3, Second, Order)
        ; A = four(KA, VA, LA, WA, MA, XA, A1, A2, A3, A4),
            B = four(KB, VB, LB, WB, MB, XB, B1, B2, B3, B4),
            in_step(Compare, A1, B1, First),
            go_on(Compare, KA, VA, A2, KB, VB, B2, First, Second),
            go_on(Compare, LA, WA, A3, LB, WB, B3, Second, Third),
            go_on(Compare, MA, XA, A4, MB, XB, B4, Third, Order)
        )
    ).

    % Unless the order is decided, compare two entries and the subtrees after them.
:- pred go_on((func(K, V, K, V) = comparison_result)::in, K::in, V::in, tree234(K, V)::in,
    K::in, V::in, tree234(K, V)::in, comparison_result::in, comparison_result::out) is semidet.
:- pragma inline(pred(go_on/9)).

go_on(Compare, KeyA, ValueA, NextA, KeyB, ValueB, NextB, SoFar, Order) :-
    ByEntry = ( if SoFar = (=) then Compare(KeyA, ValueA, KeyB, ValueB) else SoFar ),
    ( if ByEntry = (=), not is_same(NextA, NextB) then
        in_step(Compare, NextA, NextB, Order)
    else
        Order = ByEntry
    ).

    % What follows a subtree: an entry, the subtree after that, and so on.
:- type later(K, V)
    --->    none
    ;       later(K, V, tree234(K, V), later(K, V)).

    % The first difference between two subtrees, each with what follows it. Both
    % go down together, so two versions of a map meet in the subtrees they share.
:- func walk(func(K, V, K, V) = comparison_result, tree234(K, V), later(K, V), tree234(K, V),
    later(K, V)) = comparison_result.

walk(Compare, A, AfterA, B, AfterB) = Order :-
    ( if not is_same(A, B) then
        Order = walk(Compare, first_child(A), after_first_child(A, AfterA), first_child(B),
            after_first_child(B, AfterB))
    else if AfterA = later(KeyA, ValueA, NextA, RestA) then
        ( if AfterB = later(KeyB, ValueB, NextB, RestB) then
            First = Compare(KeyA, ValueA, KeyB, ValueB),
            Order = ( if First = (=) then walk(Compare, NextA, RestA, NextB, RestB) else First )
        else
            Order = (>)
        )
    else
        Order = ( if AfterB = none then (=) else (<) )
    ).

:- func first_child(tree234(K, V)) = tree234(K, V).

first_child(empty) = empty.
first_child(two(_, _, A, _)) = A.
first_child(three(_, _, _, _, A, _, _)) = A.
first_child(four(_, _, _, _, _, _, A, _, _, _)) = A.

:- func after_first_child(tree234(K, V), later(K, V)) = later(K, V).

after_first_child(empty, Later) = Later.
after_first_child(two(K, V, _, B), Later) = later(K, V, B, Later).
after_first_child(three(K1, V1, K2, V2, _, B, C), Later) =
    later(K1, V1, B, later(K2, V2, C, Later)).
after_first_child(four(K1, V1, K2, V2, K3, V3, _, B, C, D), Later) =
    later(K1, V1, B, later(K2, V2, C, later(K3, V3, D, Later))).

:- pred is_same(tree234(K, V)::in, tree234(K, V)::in) is semidet.

is_same(A, B) :- ( if A = empty then B = empty else is_shared(A, B) ).

    % Whether two trees are one object that holds no NaN, which equals nothing.
:- pred is_shared(tree234(K, V)::in, tree234(K, V)::in) is semidet.
:- pragma foreign_proc("Java",
    is_shared(A::in, B::in),
    [promise_pure, will_not_call_mercury, thread_safe],
    "SUCCESS_INDICATOR = A == B && TypeInfo_for_K.isReflexive() && TypeInfo_for_V.isReflexive();").
