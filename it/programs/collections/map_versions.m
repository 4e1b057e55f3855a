% Maps and sets, used for long enough to become hash tables, against sorted lists. Old versions are
% kept, read again and branched from, and keyed steps are mixed with those that need order.
:- module map_versions.
:- interface.

:- import_module io.

:- pred main(io::di, io::uo) is det.

:- implementation.

:- import_module assoc_list, char, construct, deconstruct, float, int, list, maybe, pair, require.
:- import_module string, tree234, type_desc, univ.
:- use_module int8, integer, map, psqueue, set, set_tree234, uint.

:- type point ---> point(int, int).
:- type colour ---> red ; green ; blue.
:- type shape ---> dot ; ring(int) ; label(colour, string) ; both(shape, shape).
:- type nest ---> leaf(int) ; nest(map.map(nest, int)).
:- type nothing ---> nothing.
:- type tagged ---> tagged(nothing, char, int8).

    % Numbers that are equal if their halves are.
:- type half ---> half(int) where equality is same_half, comparison is compare_halves.

:- pred same_half(half::in, half::in) is semidet.
:- pred compare_halves(comparison_result::uo, half::in, half::in) is det.
:- func halved(half) = int.

same_half(A, B) :- halved(A) = halved(B).
compare_halves(Order, A, B) :- compare(Order, halved(A), halved(B)).
halved(Half) = N // 2 :- promise_equivalent_solutions [N] Half = half(N).

main(!IO) :-
    maps("ints", (func(N) = minus(N, 20)), id, !IO),
    maps("spaced ints", (func(N) = N * 832040), float, !IO),
    maps("high ints", (func(N) = N << 56), from_int, !IO),
    maps("uints", (func(N) = uint.cast_from_int(N - 50)), id, !IO),
    maps("integers", (func(N) = integer.integer(N << 40)), id, !IO),
    maps("strings", (func(N) = from_int(N * N) : string), (func(N) = [N]), !IO),
    maps("long strings", (func(N) = "customer " ++ from_int(N)), id, !IO),
    maps("wide strings", (func(N) = implode([wide(N rem 7), wide(N // 7)])), id, !IO),
    maps("colliding strings", colliding, id, !IO),
    maps("strings that collide in fours", (func(N) = colliding(N rem 4) ++ from_int(N // 4)), id,
        !IO),
    maps("points", (func(N) = point(N rem 10, N // 10)), (func(_) = nothing), !IO),
    maps("pairs", (func(N) = (from_int(N rem 9) : string) - N // 9), id, !IO),
    maps("tuples", (func(N) = {N rem 5, blue, [N // 5]}), id, !IO),
    maps("small parts", (func(N) = tagged(nothing, wide(N), int8.cast_from_int(N))), id, !IO),
    maps("unions", shape, id, !IO),
    maps("lists", (func(N) = ( if even(N) then 1 .. N rem 9 else boxed(1 .. N rem 9) )), id, !IO),
    maps("long lists", (func(N) = duplicate(40, 0) ++ [N]), id, !IO),
    maps("floats", (func(N) = float(N // 2) * ( if odd(N) then -1.0 else 1.0 )), id, !IO),
    maps("own equality", (func(N) = [half(N)]), id, !IO),
    maps("sets", (func(N) = set.insert_list(set.from_list(1 .. N // 3), [N // 2, 1])), id, !IO),
    maps("large sets", large_set, id, !IO),
    maps("maps", small_map, id, !IO),
    maps("tree sets", tree_set, id, !IO),
    maps("nested maps", nest, id, !IO),
    sets("ints", id, !IO),
    sets("points", (func(N) = point(N rem 10, N // 10)), !IO),
    nodes(!IO),
    check("psqueue", reranked(200), reranked(0)).

:- func id(int) = int.
:- func wide(int) = char.
:- func implode(list(char)) = string.
:- func colliding(int) = string.
:- func nest(int) = nest.
:- func tree_set(int) = set_tree234.set_tree234(int).
:- func shape(int) = shape.
:- func large_set(int) = set.set(int).
:- func small_map(int) = map.map(int, int).

id(N) = N.
wide(N) = det_from_int(252 + N).
implode(Chars) = from_char_list(Chars).
colliding(N) = append_list(map((func(Bit) = ( if even(N >> Bit) then "Aa" else "BB" )), 0 .. 8)).
nest(N) = ( if even(N) then leaf(N) else nest(map.singleton(nest(N // 2), N)) ).
tree_set(N) = set_tree234.from_list([N // 2, N rem 2, -1]).
shape(N) =
    ( if N = 0 then dot
    else if N rem 3 = 0 then ring(N)
    else if N rem 3 = 1 then label(red, from_int(N))
    else both(shape(N // 3), dot)
    ).
large_set(N) = foldl((func(M, Set) = set.insert(Set, M)), Later, set.from_list(First)) :-
    det_split_list(( if even(N) then 41 else 30 ), [-1 - N // 2 | 1 .. 40], First, Later).
small_map(N) = map.from_assoc_list(( if even(N) then Pairs else reverse(Pairs) )) :-
    Pairs = [1 - N // 2, 2 - 0, 3 - 0, 4 - 0].

    % The same list, in cells that do not know the type of their elements.
:- func boxed(list(int)) = list(int).

boxed(Ns) = Copy :- copy(Ns, Copy).

:- pred roll(int::in, int::out, int::in, int::out) is det.

roll(Limit, (!:Seed >> 33) mod Limit, !Seed) :-
    !:Seed = !.Seed * 6364136223846793005 + 1442695040888963407.

:- func pick(int, list(T)) = T.

    % Half of the time it is among the latest few.
pick(N, Versions) = det_index0(Versions, (N // 2) rem min(Most, length(Versions))) :-
    Most = ( if even(N) then 7 else max_int ).

:- pred check(string::in, T::in, T::in) is det.

check(What, Found, Wanted) :-
    ( if Found = Wanted then true else error(What ++ " gave " ++ string(Found)) ).

%-----------------------------------------------------------------------------%

:- type version(K, V) == pair(map.map(K, V), assoc_list(K, V)).

:- pred maps(string::in, (func(int) = K)::in, (func(int) = V)::in, io::di, io::uo) is det.

maps(Title, Key, Value, !IO) :-
    foldl2(map_burst(Key, Value), 1 .. 20, [map.init - []], Versions, length(Title), _),
    Checked = map((func(Version) = {} :- check_order(Version)), take_upto(100, Versions)),
    io.format("maps of %s: %d versions agree\n", [s(Title), i(length(Checked))], !IO).

    % A run of steps on the latest versions, and then one use of any.
:- pred map_burst((func(int) = K)::in, (func(int) = V)::in, int::in, list(version(K, V))::in,
    list(version(K, V))::out, int::in, int::out) is det.

map_burst(Key, Value, Round, !Versions, !Seed) :-
    roll(( if Round rem 8 = 0 then 700 else 150 ), Steps, !Seed),
    foldl2(map_step(Key, Value, min(8 * Round, 100)), 0 .. Steps, !Versions, !Seed),
    roll(2000, Age, !Seed),
    Old @ (Map - Model) = pick(Age, !.Versions),
    roll(5, Use, !Seed),
    ( if Use = 0 then
        check_order(Old)
    else if Use = 1 then
        !:Versions = [Old | !.Versions]
    else if Use = 2, map.remove_smallest(K, V, Map, Rest) then
        check("remove_smallest", K - V, det_head(Model)),
        !:Versions = [Rest - det_tail(Model) | !.Versions]
    else
        Keys = map(Key, 0 .. 100),
        check("old search", map(found(Map), Keys), map(listed(Model), Keys))
    ).

:- pred map_step((func(int) = K)::in, (func(int) = V)::in, int::in, int::in,
    list(version(K, V))::in, list(version(K, V))::out, int::in, int::out) is det.

map_step(Key, Value, Range, Step, Versions, [Map - Model | Versions], !Seed) :-
    roll(100, Age, !Seed),
    Map0 - Model0 = ( if Age < 14 then pick(Age /\ 14, Versions) else det_head(Versions) ),
    roll(Range, N, !Seed),
    K = Key(N),
    V = Value(Step),
    Before = listed(Model0, K),
    check("search", found(Map0, K), Before),
    roll(6, Kind, !Seed),
    ( if Kind = 0 then
        Map = map.delete(Map0, K),
        Model = without(K, Model0)
    else if Kind = 1, map.insert(K, V, Map0, Larger) then
        check("insert", no, Before),
        Map = Larger,
        Model = with(K, V, Model0)
    else if Kind = 2, map.update(K, V, Map0, Changed) then
        Map = Changed,
        Model = ( if Before = no then func_error("update") else with(K, V, Model0) )
    else if Kind = 3, map.remove(K, Removed, Map0, Smaller) then
        check("remove", yes(Removed), Before),
        Map = Smaller,
        Model = without(K, Model0)
    else if Kind = 4, map.transform_value(replace(Before, V), K, Map0, Transformed) then
        Map = Transformed,
        Model = with(K, V, Model0)
    else
        ( if ( Kind = 1, Before = no ; 2 =< Kind, Kind =< 4, Before = yes(_) ) then
            error("a step failed")
        else
            true
        ),
        Map = map.set(Map0, K, V),
        Model = with(K, V, Model0)
    ),
    check("search before a change", found(Map0, K), Before),
    check("count", map.count(Map) : int, length(Model)),
    Earlier - EarlierModel = pick(2 * (Step rem 3), Versions),
    check("recent search", found(Earlier, K), listed(EarlierModel, K)).

:- pred replace(maybe(V)::in, V::in, V::in, V::out) is det.

replace(Wanted, New, Old, New) :- check("transform_value", yes(Old), Wanted).

:- pred check_order(version(K, V)::in) is det.

check_order(Map - Model) :-
    check("to_assoc_list", map.to_assoc_list(Map), Model),
    check("=", Map, map.from_sorted_assoc_list(Model)),
    well_formed(Map, Height),
    ( if Height = no then error("unbalanced") else true ).

:- func found(map.map(K, V), K) = maybe(V).
:- func listed(assoc_list(K, V), K) = maybe(V).
:- func without(K, assoc_list(K, V)) = assoc_list(K, V).
:- func with(K, V, assoc_list(K, V)) = assoc_list(K, V).

found(Map, K) = ( if map.search(Map, K, V) then yes(V) else no ).
listed(Model, K) = ( if assoc_list.search(Model, K, V) then yes(V) else no ).
without(K, Model) = ( if assoc_list.remove(Model, K, _, Rest) then Rest else Model ).
with(K, V, Model) = Less ++ [K - V | without(K, Others)] :-
    take_while((pred((Other - _)::in) is semidet :- Other @< K), Model, Less, Others).

%-----------------------------------------------------------------------------%

:- type set_version(T) == pair(set.set(T), list(T)).

:- pred sets(string::in, (func(int) = T)::in, io::di, io::uo) is det.

sets(Title, Member, !IO) :-
    foldl2(set_burst(Member), 1 .. 80, [set.init - []], Versions, length(Title), _),
    Check = ( func(Set - Model) = {} :- check("to_sorted_list", set.to_sorted_list(Set), Model) ),
    Checked = map(Check, take_upto(1000, Versions)),
    io.format("sets of %s: %d versions agree\n", [s(Title), i(length(Checked))], !IO).

:- pred set_burst((func(int) = T)::in, int::in, list(set_version(T))::in, list(set_version(T))::out,
    int::in, int::out) is det.

set_burst(Member, Round, !Versions, !Seed) :-
    roll(( if odd(Round) then 300 else 12 ), Steps, !Seed),
    foldl2(set_step(Member, 4 * Round), 0 .. Steps, !Versions, !Seed),
    roll(2000, Age, !Seed),
    Set - Model = det_head(!.Versions),
    Old - OldModel = pick(Age, !.Versions),
    roll(6, Use, !Seed),
    ( if Use = 0 then
        Next = set.union(Set, Old) - merge_and_remove_dups(Model, OldModel)
    else if Use = 1 then
        Next = set.intersect(Set, Old) - filter(contains(OldModel), Model)
    else if Use = 2 then
        Next = set.difference(Old, Set) - delete_elems(OldModel, Model)
    else if Use = 3, set.remove_least(Least, Set, Rest) then
        check("remove_least", Least, det_head(Model)),
        Next = Rest - det_tail(Model)
    else
        check("compare", ordering(Set, Old), ordering(Model, OldModel)),
        Next = Old - OldModel
    ),
    !:Versions = [Next | !.Versions].

:- pred set_step((func(int) = T)::in, int::in, int::in, list(set_version(T))::in,
    list(set_version(T))::out, int::in, int::out) is det.

set_step(Member, Range, Step, Versions, [Set - Model | Versions], !Seed) :-
    Set0 - Model0 = det_head(Versions),
    roll(Range, N, !Seed),
    X = Member(N),
    ( if Step rem 4 = 0 then
        Set = set.delete(Set0, X),
        Model = delete_all(Model0, X)
    else
        Set = set.insert(Set0, X),
        Model = merge_and_remove_dups([X], Model0)
    ),
    check("member", filter(set.contains(Set0), [X]) : list(T), filter(contains(Model0), [X])),
    check("count", set.count(Set) : int, length(Model)).

%-----------------------------------------------------------------------------%

    % A map that no one has yet asked for its order.
:- func squares(int, int) = map.map(int, int).
:- pragma no_inline(func(squares/2)).

squares(Low, High) = foldl((func(N, Map) = map.set(Map, N, N * N)), Low .. High, map.init).

:- func size(tree234(K, V)) = int.

size(empty) = 0.
size(two(_, _, A, B)) = 1 + size(A) + size(B).
size(three(_, _, _, _, A, B, C)) = 2 + size(A) + size(B) + size(C).
size(four(_, _, _, _, _, _, A, B, C, D)) = 3 + size(A) + size(B) + size(C) + size(D).

    % Patterns, constructors and reflection see only nodes.
:- pred nodes(io::di, io::uo) is det.

nodes(!IO) :-
    io.print_line(size(squares(1, 500)), !IO),
    Tested = squares(1, 500),
    ( if ( Tested = two(_, _, _, _) ; Tested = three(_, _, _, _, _, _, _) ) then
        io.print_line("a node", !IO)
    else
        io.print_line("no node", !IO)
    ),
    check("construction", two(0, 0, squares(-500, -1), squares(1, 500)), squares(-500, 500)),
    io.print_line(map.lookup(two(0, 0, squares(-500, -1), squares(1, 500)), 30) : int, !IO),
    Parts = [univ(0), univ(0), univ(squares(-500, -1)), univ(squares(1, 500))],
    ( if
        find_functor(type_of(Tested), "two", 4, Number, _),
        construct(type_of(Tested), Number, Parts) = univ(Built)
    then
        io.print_line(map.lookup(Built, -30) : int, !IO),
        check("construct", Built, squares(-500, 500))
    else
        io.print_line("no two", !IO)
    ),
    copy(squares(1, 500), Copy),
    check("copy", Copy, Tested),
    functor(squares(1, 500), canonicalize, _, Arity),
    io.print_line(( if Arity >= 4 then "has arguments" else "has none" ), !IO),
    Text = string(squares(1, 500)) ++ ".",
    io.read_from_string("text", Text, length(Text), Read, posn(1, 0, 0), _),
    check("read", Read, ok(Tested)).

    % Equal queues, whose maps have been used more or less.
:- func reranked(int) = psqueue.psqueue(int, int).

reranked(Times) = foldl(Rerank, 1 .. Times, Queue) :-
    Queue = psqueue.from_assoc_list(map((func(N) = N - N), 1 .. 40)),
    Rerank = ( func(_, Old) = ( if psqueue.adjust(id, 7, Old, New) then New else Old ) ).
