% Graphs against lists of edges, and R-trees against lists of their values.
:- module graph_laws.
:- interface.

:- import_module io.

:- pred main(io::di, io::uo) is det.

:- implementation.

:- import_module float, int, laws, list, pair, steps.
:- use_module assoc_list, digraph, enum, map, rtree, set, sparse_bitset.

main(!IO) :-
    report("digraph", digraph_breaks, !IO),
    report("rtree", rtree_breaks, !IO).

:- pred digraph_breaks(int::in, int::out) is nondet.

digraph_breaks(Seed, Line) :-
    Drawn = map((func(N) = (N mod 7) - ((N // 7) mod 7)), take_upto(Seed mod 12, sample(4,
        Seed * 2 + 1))),
    Edges = distinct(Drawn),
    Vertices = distinct([0, 1 | assoc_list.keys(Edges) ++ assoc_list.values(Edges)]),
    Loops = map((func(V) = V - V), Vertices),
    Both = distinct(Edges ++ assoc_list.reverse_members(Edges)),
    Paths = closure(Edges),
    Reached = distinct([0 | targets(Paths, 0)]),
    Cliques = distinct(map((func(V) = distinct([V | common(targets(Paths, V), sources(Paths, V))])),
        Vertices)),
    G = graph(Drawn),
    Zero = digraph.lookup_key(G, 0),
    One = digraph.lookup_key(G, 1),
    ( Line = $line, not ( digraph.init = like_map(G, []) )
    ; Line = $line, not digraph.init(like_map(G, []))
    ; Line = $line, not digraph.search_key(G, 0, Zero)
    ; Line = $line, not ( digraph.lookup_key(G, 0) = Zero )
    ; Line = $line, not digraph.lookup_key(G, 0, Zero)
    ; Line = $line, not ( digraph.lookup_vertex(G, Zero) = 0 )
    ; Line = $line, not digraph.lookup_vertex(G, Zero, 0)
    ; Line = $line, not ( digraph.vertices(G) = set.from_list(Vertices) )
    ; Line = $line, not digraph.vertices(G, set.from_list(Vertices))
    ; Line = $line, not ( digraph.add_edge(Zero, One, G) = with(distinct([0 - 1 | Edges])) )
    ; Line = $line, not digraph.add_edge(Zero, One, G, with(distinct([0 - 1 | Edges])))
    ; Line = $line, not ( digraph.add_vertices_and_edge(0, 1, G) = with(distinct([0 - 1 | Edges])) )
    ; Line = $line, not digraph.add_vertices_and_edge(0, 1, G, with(distinct([0 - 1 | Edges])))
    ; Line = $line, not ( digraph.add_vertex_pair(0 - 1, G) = with(distinct([0 - 1 | Edges])) )
    ; Line = $line, not digraph.add_vertex_pair(0 - 1, G, with(distinct([0 - 1 | Edges])))
    ; Line = $line, not ( digraph.add_assoc_list([Zero - One], G) =
        with(distinct([0 - 1 | Edges])) )
    ; Line = $line, not digraph.add_assoc_list([Zero - One], G, with(distinct([0 - 1 | Edges])))
    ; Line = $line, not ( digraph.delete_edge(Zero, One, G) = with(delete_all(Edges, 0 - 1)) )
    ; Line = $line, not digraph.delete_edge(Zero, One, G, with(delete_all(Edges, 0 - 1)))
    ; Line = $line, not ( digraph.delete_assoc_list([Zero - One], G) = with(delete_all(Edges,
        0 - 1)) )
    ; Line = $line, not digraph.delete_assoc_list([Zero - One], G, with(delete_all(Edges, 0 - 1)))
    ; Line = $line, not ( in_order((pred(R1::out) is nondet :- digraph.is_edge(G, Zero, R1))) =
        sort(keys(G, targets(Edges, 0))) )
    ; Line = $line, not ( in_order((pred(R1::out) is nondet :- digraph.is_edge_rev(G, R1, Zero))) =
        sort(keys(G, sources(Edges, 0))) )
    ; Line = $line, not ( digraph.lookup_from(G, Zero) = set.from_list(keys(G, targets(Edges, 0))) )
    ; Line = $line, not digraph.lookup_from(G, Zero, set.from_list(keys(G, targets(Edges, 0))))
    ; Line = $line, not ( digraph.lookup_key_set_from(G, Zero) = sparse_bitset.list_to_set(keys(G,
        targets(Edges, 0))) : digraph.digraph_key_set(int) )
    ; Line = $line, not digraph.lookup_key_set_from(G, Zero, sparse_bitset.list_to_set(keys(G,
        targets(Edges, 0))))
    ; Line = $line, not ( digraph.lookup_to(G, Zero) = set.from_list(keys(G, sources(Edges, 0))) )
    ; Line = $line, not digraph.lookup_to(G, Zero, set.from_list(keys(G, sources(Edges, 0))))
    ; Line = $line, not ( digraph.lookup_key_set_to(G, Zero) = sparse_bitset.list_to_set(keys(G,
        sources(Edges, 0))) : digraph.digraph_key_set(int) )
    ; Line = $line, not digraph.lookup_key_set_to(G, Zero, sparse_bitset.list_to_set(keys(G,
        sources(Edges, 0))))
    ; Line = $line, not ( digraph.from_assoc_list(Drawn) = like_map(G, Edges) )
    ; Line = $line, not digraph.from_assoc_list(Drawn, like_map(G, Edges))
    ; Line = $line, not digraph.traverse(G, p_1_0_1, p_2_0_1, 1, digest(condense(map((func(V) =
        [V | map(blend(V), targets_as_added(G, V))]), Vertices)), 1))
    ; Line = $line, not ( digraph.inverse(G) = with(sort(assoc_list.reverse_members(Edges))) )
    ; Line = $line, not digraph.inverse(G, with(sort(assoc_list.reverse_members(Edges))))
    ; Line = $line, not ( digraph.compose(G, G) = with(composed(Edges, Edges)) )
    ; Line = $line, not digraph.compose(G, G, with(composed(Edges, Edges)))
    ; Line = $line, not ( digraph.sc(G) = with(Both) )
    ; Line = $line, not digraph.sc(G, with(Both))
    ; Line = $line, not ( digraph.tc(G) = with(Paths) )
    ; Line = $line, not digraph.tc(G, with(Paths))
    ; Line = $line, not ( digraph.rtc(G) = with(distinct(Paths ++ Loops)) )
    ; Line = $line, not digraph.rtc(G, with(distinct(Paths ++ Loops)))
    ; Line = $line, not digraph.slow_tc(G, with(Paths))
    ; Line = $line, not digraph.slow_rtc(G, with(distinct(Paths ++ Loops)))
    ; Line = $line, not ( digraph.is_dag(G) <=> common(Paths, Loops) = [] )
    ; Line = $line, not ( digraph.components(G) = key_sets(G, map(targets(closure(Both ++ Loops)),
        Vertices)) )
    ; Line = $line, not digraph.components(G, key_sets(G, map(targets(closure(Both ++ Loops)),
        Vertices)))
    ; Line = $line, not ( digraph.cliques(G) = key_sets(G, Cliques) )
    ; Line = $line, not digraph.cliques(G, key_sets(G, Cliques))
    ; Line = $line, not digraph.reachable_vertices_from(G, 0, set.from_list(Reached))
    ; Line = $line, not ( digraph.symmetric_closure(G) = with(Both) )
    ; Line = $line, not ( digraph.transitive_closure(G) = with(Paths) )
    ; Line = $line, not ( digraph.reflexive_transitive_closure(G) = with(distinct(Paths ++ Loops)) )
    ; Line = $line, not ( digraph.add_vertex(0, Zero, G, G) )
    ; Line = $line, not ( digraph.add_vertex(9, Key, G, Wider), digraph.lookup_vertex(Wider, Key) =
        9 )
    ; Line = $line, not ( member(0 - 1, Edges) => digraph.add_edge(Zero, One, G) = G )
    ; Line = $line, not ( member(0 - 1, Edges) ; digraph.delete_edge(Zero, One, G) = G )
    ; Line = $line, not ( enum.det_from_uint(enum.to_uint(One)) = One )
    ; Line = $line, not ( digraph.to_assoc_list(G, Pairs), sort(Pairs) = Edges )
    ; Line = $line, not ( digraph.to_key_assoc_list(G, Pairs), Pairs = digraph.to_key_assoc_list(G),
        map((func(F - T) = digraph.lookup_vertex(G, F) - digraph.lookup_vertex(G, T)), Pairs) =
        digraph.to_assoc_list(G) )
    ; Line = $line, not ( digraph.dfs(G, Zero, Keys), Keys = digraph.dfs(G, Zero), sort(Keys,
        sort(keys(G, Reached))), last(Keys, Zero) )
    ; Line = $line, not ( digraph.dfsrev(G, Zero, reverse(digraph.dfs(G, Zero))),
        reverse(digraph.dfsrev(G, Zero), digraph.dfs(G, Zero)) )
    ; Line = $line, not ( digraph.dfs(G, Keys), Keys = digraph.dfs(G), digraph.dfsrev(G,
        reverse(Keys)), reverse(digraph.dfsrev(G), Keys) )
    ; Line = $line, not ( digraph.is_dag(G) => respects(map((func(K) = [digraph.lookup_vertex(G,
        K)]), digraph.dfsrev(G)), Edges) )
    ; Line = $line, not ( digraph.dfs(G, Zero, sparse_bitset.init, Seen, digraph.dfs(G, Zero)),
        digraph.dfsrev(G, Zero, Seen, Seen, []) )
    ; Line = $line, not ( ( digraph.tsort(G, Order), sort(Order) = Vertices, respects(chunk(Order,
        1), Edges) ) <=> digraph.is_dag(G) )
    ; Line = $line, not ( digraph.is_dag(G) => ( digraph.return_vertices_in_from_to_order(G, Order),
        digraph.tsort(G, Order), digraph.return_vertices_in_to_from_order(G, reverse(Order)) ) )
    ; Line = $line, not ( digraph.atsort(G, Sets), Order = map(set.to_sorted_list, Sets),
        sort(Order) = Cliques, respects(Order, Edges) )
    ; Line = $line, not ( digraph.return_sccs_in_from_to_order(G) = digraph.atsort(G),
        digraph.return_sccs_in_to_from_order(G) = reverse(digraph.atsort(G)) )
    ; Line = $line, not ( digraph.reduced(G, R), R = digraph.reduced(G), digraph.is_dag(R),
        digraph.vertices(R) = set.from_list(map(set.from_list, Cliques)) )
    ; Line = $line, not ( digraph.reduced(G, R, Owners), set.contains(digraph.lookup_vertex(R,
        map.lookup(Owners, One)), 1) )
    ).

:- pred rtree_breaks(int::in, int::out) is nondet.

rtree_breaks(Seed, Line) :-
    Xs = sample(Seed, 1),
    X = pick(Seed),
    Sorted = sort(Xs),
    Tree = foldl((func(N, Old) = rtree.insert(span(N, 4), N, Old)), Xs, rtree.init),
    ( Line = $line, not ( rtree.is_empty(Tree) <=> Xs = [] )
    ; Line = $line, not ( sort(rtree.search_intersects(Tree, span(X, 2))) = common(Sorted,
        X - 4 .. X + 2) )
    ; Line = $line, not ( sort(rtree.search_contains(Tree, span(X, 2))) = common(Sorted,
        X - 2 .. X) )
    ; Line = $line, not ( sort(rtree.search_general(rtree.intersects(span(X, 2)), even, Tree),
        filter(even, common(Sorted, X - 4 .. X + 2))) )
    ; Line = $line, not ( ( rtree.delete(span(X, 1), X, Tree, Rest), rtree.insert(span(X, 4), X,
        Rest, Again), held(Again) = sort(Xs) ) <=> member(X, Xs) )
    ; Line = $line, not ( rtree.search_general_fold(rtree.contains(span(X, 2)), collect, Tree, [],
        Found), sort(Found) = common(Sorted, X - 2 .. X) )
    ; Line = $line, not ( rtree.map_values((pred(_::in, V::in, V + 1::out) is det), Tree, New),
        held(New) = plus_each(sort(Xs), 1) )
    ; Line = $line, not ( rtree.search_first((pred(rtree.interval(Low, _)::in,
        Low::out) is semidet :- Low >= 0.0), (pred(V::in, float(V)::out) is semidet :- even(V)),
        Tree, 999.0, first(distinct(filter(even, Xs))), _) <=> any_true(even, Xs) )
    ).

:- instance dictionary(digraph.digraph(T)) where [entries(C) =
    sort(digraph.to_assoc_list(cast(C)))].

:- type edges == list(pair(int)).
:- type graph == digraph.digraph(int).
:- type key == digraph.digraph_key(int).

    % A graph with these edges, and at least the vertices 0 and 1.
:- func graph(edges) = graph.

graph(Edges) = !:G :-
    digraph.add_vertex(1, _, digraph.from_assoc_list(Edges), !:G),
    digraph.add_vertex(0, _, !G).

:- func keys(graph, list(int)) = list(key).
:- func key_sets(graph, list(list(int))) = set.set(set.set(key)).

keys(G, Vertices) = map(digraph.lookup_key(G), Vertices).
key_sets(G, Groups) = set.from_list(map((func(Group) = set.from_list(keys(G, Group))), Groups)).

:- func targets(edges, int) = list(int).
:- func sources(edges, int) = list(int).
:- func targets_as_added(graph, int) = list(int).

targets(Edges, From) = assoc_list.values(assoc_list.filter(unify(From), Edges)).
sources(Edges, To) = targets(assoc_list.reverse_members(Edges), To).
targets_as_added(G, From) = targets(digraph.to_assoc_list(G), From).

:- func composed(edges, edges) = edges.
:- func closure(edges) = edges.

composed(First, Second) =
    distinct(condense(map((func(From - Via) = map(pair(From), targets(Second, Via))), First))).

closure(Edges) = ( if Wider = Edges then Edges else closure(Wider) ) :-
    Wider = distinct(Edges ++ composed(Edges, Edges)).

    % Whether no edge leads to an earlier group.
:- pred respects(list(list(int))::in, edges::in) is semidet.

respects([], _).
respects([Group | Later], Edges) :-
    not ( member(From - To, Edges), member(To, Group), member(From, condense(Later)) ),
    respects(Later, Edges).

:- func span(int, int) = rtree.interval.
:- func held(rtree.rtree(rtree.interval, int)) = list(int).
:- pred collect(K::in, V::in, list(V)::in, list(V)::out) is det.

span(Low, Length) = rtree.interval(float(Low), float(Low + Length)).
held(Tree) = sort(Values) :- rtree.fold(collect, Tree, [], Values).
collect(_, V, Values, [V | Values]).
