% Directed graphs. Each vertex has a key, by which the graph refers to it and
% which means nothing in another graph.
:- module digraph.
:- interface.

:- import_module assoc_list.
:- import_module enum.
:- import_module list.
:- import_module map.
:- import_module pair.
:- import_module set.
:- import_module sparse_bitset.

    % Graphs and keys.
:- type digraph(T).
:- type digraph_key(T).
:- type digraph_key_set(T) == sparse_bitset(digraph_key(T)).
:- instance enum(digraph_key(T)).
:- func init = digraph(T).
:- pred init(digraph(T)::out) is det.

    % Vertices and their keys. A lookup throws where the search fails.
:- pred add_vertex(T::in, digraph_key(T)::out,
    digraph(T)::in, digraph(T)::out) is det.
:- pred search_key(digraph(T)::in, T::in, digraph_key(T)::out) is semidet.
:- func lookup_key(digraph(T), T) = digraph_key(T).
:- pred lookup_key(digraph(T)::in, T::in, digraph_key(T)::out) is det.
:- func lookup_vertex(digraph(T), digraph_key(T)) = T.
:- pred lookup_vertex(digraph(T)::in, digraph_key(T)::in, T::out) is det.
:- func vertices(digraph(T)) = set(T).
:- pred vertices(digraph(T)::in, set(T)::out) is det.

    % Add and drop edges, given by keys or by vertices that are added as
    % needed.
:- func add_edge(digraph_key(T), digraph_key(T), digraph(T)) = digraph(T).
:- pred add_edge(digraph_key(T)::in, digraph_key(T)::in,
    digraph(T)::in, digraph(T)::out) is det.
:- func add_vertices_and_edge(T, T, digraph(T)) = digraph(T).
:- pred add_vertices_and_edge(T::in, T::in,
    digraph(T)::in, digraph(T)::out) is det.
:- func add_vertex_pair(pair(T), digraph(T)) = digraph(T).
:- pred add_vertex_pair(pair(T)::in, digraph(T)::in, digraph(T)::out) is det.
:- func add_assoc_list(assoc_list(digraph_key(T), digraph_key(T)),
    digraph(T)) = digraph(T).
:- pred add_assoc_list(assoc_list(digraph_key(T), digraph_key(T))::in,
    digraph(T)::in, digraph(T)::out) is det.
:- func delete_edge(digraph_key(T), digraph_key(T), digraph(T)) = digraph(T).
:- pred delete_edge(digraph_key(T)::in, digraph_key(T)::in,
    digraph(T)::in, digraph(T)::out) is det.
:- func delete_assoc_list(assoc_list(digraph_key(T), digraph_key(T)),
    digraph(T)) = digraph(T).
:- pred delete_assoc_list(
    assoc_list(digraph_key(T), digraph_key(T))::in,
    digraph(T)::in, digraph(T)::out) is det.

    % The edges from a key, or to it.
:- pred is_edge(digraph(T), digraph_key(T), digraph_key(T)).
:- mode is_edge(in, in, out) is nondet.
:- mode is_edge(in, in, in) is semidet.
:- pred is_edge_rev(digraph(T), digraph_key(T), digraph_key(T)).
:- mode is_edge_rev(in, out, in) is nondet.
:- mode is_edge_rev(in, in, in) is semidet.
:- func lookup_from(digraph(T), digraph_key(T)) = set(digraph_key(T)).
:- pred lookup_from(digraph(T)::in, digraph_key(T)::in,
    set(digraph_key(T))::out) is det.
:- func lookup_key_set_from(digraph(T), digraph_key(T)) = digraph_key_set(T).
:- pred lookup_key_set_from(digraph(T)::in, digraph_key(T)::in,
    digraph_key_set(T)::out) is det.
:- func lookup_to(digraph(T), digraph_key(T)) = set(digraph_key(T)).
:- pred lookup_to(digraph(T)::in, digraph_key(T)::in,
    set(digraph_key(T))::out) is det.
:- func lookup_key_set_to(digraph(T), digraph_key(T)) = digraph_key_set(T).
:- pred lookup_key_set_to(digraph(T)::in, digraph_key(T)::in,
    digraph_key_set(T)::out) is det.

    % All the edges. traverse visits each vertex and then the edges from it.
:- func to_assoc_list(digraph(T)) = assoc_list(T, T).
:- pred to_assoc_list(digraph(T)::in, assoc_list(T, T)::out) is det.
:- func to_key_assoc_list(digraph(T)) =
    assoc_list(digraph_key(T), digraph_key(T)).
:- pred to_key_assoc_list(digraph(T)::in,
    assoc_list(digraph_key(T), digraph_key(T))::out) is det.
:- func from_assoc_list(assoc_list(T, T)) = digraph(T).
:- pred from_assoc_list(assoc_list(T, T)::in, digraph(T)::out) is det.
:- pred traverse(digraph(T), pred(T, A, A), pred(T, T, A, A), A, A).
:- mode traverse(in, pred(in, di, uo) is det,
    pred(in, in, di, uo) is det, di, uo) is det.
:- mode traverse(in, pred(in, in, out) is det,
    pred(in, in, in, out) is det, in, out) is det.

    % The keys reachable from one, or all keys, with children before their
    % parents; for dfsrev, after. The longest forms skip and extend a set of
    % visited keys.
:- func dfs(digraph(T), digraph_key(T)) = list(digraph_key(T)).
:- pred dfs(digraph(T)::in, digraph_key(T)::in,
    list(digraph_key(T))::out) is det.
:- func dfs(digraph(T)) = list(digraph_key(T)).
:- pred dfs(digraph(T)::in, list(digraph_key(T))::out) is det.
:- pred dfs(digraph(T)::in, digraph_key(T)::in, digraph_key_set(T)::in,
    digraph_key_set(T)::out, list(digraph_key(T))::out) is det.
:- func dfsrev(digraph(T), digraph_key(T)) = list(digraph_key(T)).
:- pred dfsrev(digraph(T)::in, digraph_key(T)::in,
    list(digraph_key(T))::out) is det.
:- func dfsrev(digraph(T)) = list(digraph_key(T)).
:- pred dfsrev(digraph(T)::in, list(digraph_key(T))::out) is det.
:- pred dfsrev(digraph(T)::in, digraph_key(T)::in,
    digraph_key_set(T)::in, digraph_key_set(T)::out,
    list(digraph_key(T))::out) is det.

    % Graphs as relations: the inverse, the composition, and the symmetric,
    % transitive and reflexive transitive closures.
:- func inverse(digraph(T)) = digraph(T).
:- pred inverse(digraph(T)::in, digraph(T)::out) is det.
:- func compose(digraph(T), digraph(T)) = digraph(T).
:- pred compose(digraph(T)::in, digraph(T)::in, digraph(T)::out)
    is det.
:- func sc(digraph(T)) = digraph(T).
:- pred sc(digraph(T)::in, digraph(T)::out) is det.
:- func tc(digraph(T)) = digraph(T).
:- pred tc(digraph(T)::in, digraph(T)::out) is det.
:- func rtc(digraph(T)) = digraph(T).
:- pred rtc(digraph(T)::in, digraph(T)::out) is det.

    % The same closures, computed straight from their definitions, to check the
    % faster ones by.
:- pred slow_tc(digraph(T)::in, digraph(T)::out) is det.
:- pred slow_rtc(digraph(T)::in, digraph(T)::out) is det.

    % The connected components, the strongly connected ones, and the graph of
    % those.
:- pred is_dag(digraph(T)::in) is semidet.
:- func components(digraph(T)) = set(set(digraph_key(T))).
:- pred components(digraph(T)::in, set(set(digraph_key(T)))::out)
    is det.
:- func cliques(digraph(T)) = set(set(digraph_key(T))).
:- pred cliques(digraph(T)::in, set(set(digraph_key(T)))::out) is det.
:- func reduced(digraph(T)) = digraph(set(T)).
:- pred reduced(digraph(T)::in, digraph(set(T))::out) is det.
:- pred reduced(digraph(T)::in, digraph(set(T))::out,
    map(digraph_key(T), digraph_key(set(T)))::out) is det.

    % Topological orders: of the vertices, which fails for a cycle, or of the
    % strongly connected components.
:- pred tsort(digraph(T)::in, list(T)::out) is semidet.
:- func atsort(digraph(T)) = list(set(T)).
:- pred atsort(digraph(T)::in, list(set(T))::out) is det.
:- pred return_vertices_in_from_to_order(digraph(T)::in, list(T)::out)
    is semidet.
:- pred return_vertices_in_to_from_order(digraph(T)::in, list(T)::out)
    is semidet.
:- func return_sccs_in_from_to_order(digraph(T)) = list(set(T)).
:- func return_sccs_in_to_from_order(digraph(T)) = list(set(T)).

:- pragma later_additions.

    % Keys have unsigned numbers too.
:- instance uenum(digraph_key(T)).

    % The vertices that paths from a vertex lead to, itself among them.
:- pred reachable_vertices_from(digraph(T)::in, T::in, set(T)::out) is det.

    % Longer names for sc, tc and rtc.
:- func symmetric_closure(digraph(T)) = digraph(T).
:- func transitive_closure(digraph(T)) = digraph(T).
:- func reflexive_transitive_closure(digraph(T)) = digraph(T).

:- implementation.

:- import_module int.
:- use_module solutions.
:- use_module uint.

:- type digraph_key(T)
    --->    digraph_key(int).

:- instance enum(digraph_key(T)) where [
    to_int(digraph_key(N)) = N,
    from_int(N) = digraph_key(N)
].

:- instance uenum(digraph_key(T)) where [
    to_uint(digraph_key(N)) = uint.cast_from_int(N),
    from_uint(N, digraph_key(uint.cast_to_int(N)))
].

:- type edges(T) == map(digraph_key(T), digraph_key_set(T)).

:- type digraph(T)
    --->    digraph(
                size        :: int,
                key_of      :: map(T, digraph_key(T)),
                vertex_of   :: map(digraph_key(T), T),
                forward     :: edges(T),
                backward    :: edges(T)
            ).

init = digraph(0, map.init, map.init, map.init, map.init).

add_vertex(X, Key, !G) :-
    ( if search_key(!.G, X, Known) then
        Key = Known
    else
        Key = digraph_key(!.G ^ size),
        !G ^ size := !.G ^ size + 1,
        !G ^ key_of ^ elem(X) := Key,
        !G ^ vertex_of ^ elem(Key) := X
    ).

search_key(G, X, Key) :- map.search(G ^ key_of, X, Key).
lookup_key(G, X) = map.lookup(G ^ key_of, X).
lookup_vertex(G, Key) = map.lookup(G ^ vertex_of, Key).
vertices(G) = keys_as_set(G ^ key_of).

:- func all_keys(digraph(T)) = list(digraph_key(T)).

all_keys(G) = map.keys(G ^ vertex_of).

%-----------------------------------------------------------------------------%
% Edges

:- func targets(edges(T), digraph_key(T)) = digraph_key_set(T).

targets(Edges, Key) = ( if map.search(Edges, Key, Found) then Found else sparse_bitset.init ).

:- func children(digraph(T), digraph_key(T)) = list(digraph_key(T)).

children(G, Key) = sparse_bitset.to_sorted_list(targets(G ^ forward, Key)).

add_edge(From, To, !G) :-
    ( if sparse_bitset.insert_new(To, targets(!.G ^ forward, From), Children) then
        !G ^ forward ^ elem(From) := Children,
        !G ^ backward ^ elem(To) := sparse_bitset.insert(targets(!.G ^ backward, To), From)
    else
        true
    ).

add_assoc_list(Edges, !G) :- assoc_list.foldl(add_edge, Edges, !G).

delete_edge(From, To, !G) :-
    ( if sparse_bitset.remove(To, targets(!.G ^ forward, From), Children) then
        !G ^ forward ^ elem(From) := Children,
        !G ^ backward ^ elem(To) := sparse_bitset.delete(targets(!.G ^ backward, To), From)
    else
        true
    ).

delete_assoc_list(Edges, !G) :- assoc_list.foldl(delete_edge, Edges, !G).

add_vertices_and_edge(X, Y, !G) :-
    add_vertex(X, From, !G), add_vertex(Y, To, !G), add_edge(From, To, !G).
add_vertex_pair(X - Y, !G) :- add_vertices_and_edge(X, Y, !G).

add_edge(From, To, G) = Result :- add_edge(From, To, G, Result).
delete_edge(From, To, G) = Result :- delete_edge(From, To, G, Result).
add_assoc_list(Edges, G) = Result :- add_assoc_list(Edges, G, Result).
delete_assoc_list(Edges, G) = Result :- delete_assoc_list(Edges, G, Result).
add_vertices_and_edge(X, Y, G) = Result :- add_vertices_and_edge(X, Y, G, Result).
add_vertex_pair(Pair, G) = Result :- add_vertex_pair(Pair, G, Result).

lookup_key_set_from(G, Key) = targets(G ^ forward, Key).
lookup_key_set_to(G, Key) = targets(G ^ backward, Key).
lookup_from(G, Key) = to_set(lookup_key_set_from(G, Key)).
lookup_to(G, Key) = to_set(lookup_key_set_to(G, Key)).
is_edge(G, From, To) :- sparse_bitset.member(To, lookup_key_set_from(G, From)).
is_edge_rev(G, From, To) :- sparse_bitset.member(From, lookup_key_set_to(G, To)).

to_key_assoc_list(G) =
    condense(list.map((func(From) = list.map(pair(From), children(G, From))), all_keys(G))).
to_assoc_list(G) =
    list.map((func(From - To) = lookup_vertex(G, From) - lookup_vertex(G, To)),
        to_key_assoc_list(G)).
from_assoc_list(Pairs) = list.foldl(add_vertex_pair, Pairs, digraph.init).

traverse(G, OnVertex, OnEdge, !A) :- traverse_keys(map.values(G ^ key_of), G, OnVertex, OnEdge, !A).

:- pred traverse_keys(list(digraph_key(T)), digraph(T), pred(T, A, A), pred(T, T, A, A), A, A).
:- mode traverse_keys(in, in, pred(in, di, uo) is det, pred(in, in, di, uo) is det, di, uo) is det.
:- mode traverse_keys(in, in, pred(in, in, out) is det, pred(in, in, in, out) is det, in, out)
    is det.

traverse_keys([], _, _, _, !A).
traverse_keys([Key | Keys], G, OnVertex, OnEdge, !A) :-
    X = lookup_vertex(G, Key),
    OnVertex(X, !A),
    assoc_list.foldl(OnEdge, list.map((func(To) = X - lookup_vertex(G, To)), children(G, Key)), !A),
    traverse_keys(Keys, G, OnVertex, OnEdge, !A).

%-----------------------------------------------------------------------------%
% Searches

:- type step(T)
    --->    enter(digraph_key(T))
    ;       leave(digraph_key(T)).

    % Put keys on a list as their visits end. The stack is explicit, since a
    % path may be very long.
:- pred search(list(step(T))::in, digraph(T)::in, digraph_key_set(T)::in, digraph_key_set(T)::out,
    list(digraph_key(T))::in, list(digraph_key(T))::out) is det.

search([], _, !Visited, !Done).
search([leave(Key) | Steps], G, !Visited, !Done) :-
    search(Steps, G, !Visited, [Key | !.Done], !:Done).
search([enter(Key) | Steps], G, !Visited, !Done) :-
    ( if sparse_bitset.insert_new(Key, !Visited) then
        Next = entering(children(G, Key)) ++ [leave(Key) | Steps]
    else
        Next = Steps
    ),
    search(Next, G, !Visited, !Done).

:- func entering(list(digraph_key(T))) = list(step(T)).

entering(Keys) = list.map((func(Key) = enter(Key)), Keys).

dfsrev(G, Key, !Visited, Keys) :- search([enter(Key)], G, !Visited, [], Keys).
dfsrev(G, Key) = Keys :- dfsrev(G, Key, sparse_bitset.init, _, Keys).
dfsrev(G) = Keys :- search(entering(all_keys(G)), G, sparse_bitset.init, _, [], Keys).
dfs(G, Key, !Visited, reverse(Keys)) :- dfsrev(G, Key, !Visited, Keys).
dfs(G, Key) = reverse(dfsrev(G, Key)).
dfs(G) = reverse(dfsrev(G)).

    % What each search from a root reaches that no earlier one did.
:- func forest(digraph(T), list(digraph_key(T))) = list(set(digraph_key(T))).

forest(G, Roots) = list.map(set.list_to_set, list.delete_all(Trees, [])) :-
    Grow = ( pred(Root::in, Tree::out, !.Seen::in, !:Seen::out) is det :-
        dfsrev(G, Root, !Seen, Tree) ),
    list.map_foldl(Grow, Roots, Trees, sparse_bitset.init, _).

    % Kosaraju's algorithm, which gives the components with the sources first.
:- func strong_components(digraph(T)) = list(set(digraph_key(T))).

strong_components(G) = forest(inverse(G), dfsrev(G)).

components(G) = set.list_to_set(forest(sc(G), all_keys(G))).
cliques(G) = set.list_to_set(strong_components(G)).

is_dag(G) :-
    same_length(strong_components(G), all_keys(G)),
    not ( list.member(Key, all_keys(G)), is_edge(G, Key, Key) ).

tsort(G, list.map(lookup_vertex(G), dfsrev(G))) :- is_dag(G).
return_vertices_in_from_to_order(G, Xs) :- tsort(G, Xs).
return_vertices_in_to_from_order(G, reverse(Xs)) :- tsort(G, Xs).

atsort(G) = list.map(set.map(lookup_vertex(G)), strong_components(G)).
return_sccs_in_from_to_order(G) = atsort(G).
return_sccs_in_to_from_order(G) = reverse(atsort(G)).

reduced(G) = Reduced :- reduced(G, Reduced, _).
reduced(G, Reduced, Owners) :-
    AddClique =
        ( pred(Clique::in, !.R::in, !:R::out, Old::in, New::out) is det :-
            add_vertex(set.map(lookup_vertex(G), Clique), Owner, !R),
            New = set.fold((func(Key, Map) = map.set(Map, Key, Owner)), Clique, Old)
        ),
    list.foldl2(AddClique, strong_components(G), digraph.init, Bare, map.init, Owners),
    BetweenCliques =
        ( pred((From - To)::in, (Source - Target)::out) is semidet :-
            map.lookup(Owners, From, Source),
            map.lookup(Owners, To, Target),
            Source \= Target
        ),
    list.filter_map(BetweenCliques, to_key_assoc_list(G), Edges),
    Reduced = add_assoc_list(Edges, Bare).

%-----------------------------------------------------------------------------%
% Relations

inverse(digraph(Size, Keys, Vertices, Forward, Backward)) =
    digraph(Size, Keys, Vertices, Backward, Forward).
sc(G) = add_assoc_list(reverse_members(to_key_assoc_list(G)), G).
rtc(G) = with_loops(tc(G)).
tc(G) = (G ^ forward := closure(G)) ^ backward := closure(inverse(G)).

    % Taking the components from the sinks up, all that a child reaches is
    % already known.
:- func closure(digraph(T)) = edges(T).

closure(G) = list.foldr(close_clique(G), strong_components(G), map.init).

:- func close_clique(digraph(T), set(digraph_key(T)), edges(T)) = edges(T).

close_clique(G, Clique, Known) = set.fold(Record, Clique, Known) :-
    Near = sparse_bitset.union_list(list.map(lookup_key_set_from(G), set.to_sorted_list(Clique))),
    Far = list.map(targets(Known), sparse_bitset.to_sorted_list(Near)),
    Reached = sparse_bitset.union_list([Near | Far]),
    Record = ( func(Key, Map) = map.set(Map, Key, Reached) ).

slow_tc(G, Closed) :-
    Missing = solutions.solutions(
        ( pred((From - To)::out) is nondet :-
            list.member(From, all_keys(G)),
            is_edge(G, From, Middle),
            is_edge(G, Middle, To),
            not is_edge(G, From, To)
        )),
    ( if Missing = [] then Closed = G else slow_tc(add_assoc_list(Missing, G), Closed) ).

slow_rtc(G, Closed) :- slow_tc(with_loops(G), Closed).

:- func with_loops(digraph(T)) = digraph(T).

with_loops(G) = list.foldl((func(Key, Looped) = add_edge(Key, Key, Looped)), all_keys(G), G).

compose(First, Second) = list.foldl(Extend, digraph.to_assoc_list(First), digraph.init) :-
    Extend =
        ( func(X - Middle, G) = Extended :-
            ( if search_key(Second, Middle, Key) then
                Ends = list.map(lookup_vertex(Second), children(Second, Key)),
                Extended = list.foldl(add_vertices_and_edge(X), Ends, G)
            else
                Extended = G
            )
        ).

init(digraph.init).
lookup_key(G, X, lookup_key(G, X)).
lookup_vertex(G, Key, lookup_vertex(G, Key)).
vertices(G, vertices(G)).
lookup_key_set_from(G, Key, lookup_key_set_from(G, Key)).
lookup_key_set_to(G, Key, lookup_key_set_to(G, Key)).
lookup_from(G, Key, lookup_from(G, Key)).
lookup_to(G, Key, lookup_to(G, Key)).
to_key_assoc_list(G, to_key_assoc_list(G)).
to_assoc_list(G, digraph.to_assoc_list(G)).
from_assoc_list(Pairs, digraph.from_assoc_list(Pairs)).
dfs(G, dfs(G)).
dfs(G, Key, dfs(G, Key)).
dfsrev(G, dfsrev(G)).
dfsrev(G, Key, dfsrev(G, Key)).
components(G, components(G)).
cliques(G, cliques(G)).
atsort(G, atsort(G)).
reduced(G, reduced(G)).
inverse(G, inverse(G)).
sc(G, sc(G)).
tc(G, tc(G)).
rtc(G, rtc(G)).
compose(First, Second, compose(First, Second)).

reachable_vertices_from(G, X, set.list_to_set(list.map(lookup_vertex(G), Keys))) :-
    Keys = dfsrev(G, lookup_key(G, X)).

symmetric_closure(G) = sc(G).
transitive_closure(G) = tc(G).
reflexive_transitive_closure(G) = rtc(G).
