% Collections whose keys are maps. The first release ordered those keys by their trees.
:- module kept_map_keys.
:- interface.

:- import_module list, map, set, set_tree234.

:- type key == map(int, int).
:- type kept ---> kept(list(map(key, int)), map({set(key)}, int), set_tree234(key)).

:- func sample = kept.
:- func written(kept) = string.
:- func read(string) = kept.

    % What a search for each key finds, and the sizes.
:- func describe(kept) = string.

:- implementation.

:- import_module int, io, pair, require, string.

:- func key(int) = key.

key(N) = map.from_assoc_list(list.map((func(K) = pair(K, N)), N mod 4 .. 3 + N mod 5)).

sample = kept([Plain, Plain], Nested, set_tree234.from_list([Twin | list.map(key, 1 .. 12)])) :-
    Plain = map.from_assoc_list(list.map((func(N) = pair(key(N), N)), 1 .. 12)),
    Nested = map.from_assoc_list(list.map((func(N) = pair({set.from_list([key(N)])}, N)), 1 .. 12)),
    Twin = map.from_assoc_list(reverse(map.to_assoc_list(key(4)))).

written(Kept) = string(Kept) ++ ".".

read(Text) = Kept :-
    io.read_from_string("stored", Text, string.length(Text), Result, posn(1, 0, 0), _),
    Kept = ( if Result = ok(Found) then Found else func_error(string(Result)) ).

describe(kept(Maps, Nested, Set)) = string({Found, Inside, Members, Size}) :-
    Found = list.map((func(Map) = list.filter_map(value_in(Map), 1 .. 12)), Maps),
    list.filter((pred(N::in) is semidet :- map.search(Nested, {set.from_list([key(N)])}, N)),
        1 .. 12, Inside),
    list.filter((pred(N::in) is semidet :- set_tree234.contains(Set, key(N))), 1 .. 12, Members),
    Size = set_tree234.count(Set).

:- func value_in(map(key, int), int) = int is semidet.

value_in(Map, N) = map.search(Map, key(N)).
