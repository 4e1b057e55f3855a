% Long collections, on a stack that has less than one word for each element. Each is built in the
% order that makes it deepest, and is then combined, folded, compared and taken apart.
:- module small_stack.
:- interface.

:- import_module io.

:- pred main(io::di, io::uo) is det.

:- implementation.

:- import_module checks, int, list, pair, string.
:- use_module array, array2d, assoc_list, bag, bimap, bitmap, bool, bt_array, cord, diet, digraph.
:- use_module edit_seq, eqvclass, hash_table, injection, kv_list, map, multi_map, one_or_more.
:- use_module one_or_more_map, pqueue, psqueue, queue, ranges, rbtree, rtree, set, set_tree234.
:- use_module solutions, sparse_bitset, stack, version_array, version_hash_table, float.

main(!IO) :-
    verify("lists", on_small_stack((func) = lists), !IO),
    verify("other sequences", on_small_stack((func) = sequences), !IO),
    verify("arrays", on_small_stack((func) = arrays), !IO),
    verify("maps", on_small_stack((func) = maps), !IO),
    verify("sets", on_small_stack((func) = sets), !IO),
    verify("graphs", on_small_stack((func) = graphs), !IO).

:- func lists = list(check).

lists = [
    size(map(plus(1), filter(int.'<'(0), many ++ []))),
    size(sort(reverse(many))),
    size(foldr(cons, many, [])),
    size(remove_dups(condense(chunk(merge(many, many), 2)))),
    size(solutions.solutions(pred(N::out) is nondet :- member(N, many))),
    size(split_at_char(',', string(many))),
    size(to_char_list(duplicate_char('a', count))),
    size(assoc_list.keys(assoc_list.reverse_members(assoc_list.merge(pairs, [])))),
    size(kv_list.values(kv_list.reverse_members(kv_list.assoc_list_to_kv_list(pairs)))),
    size(one_or_more.one_or_more_to_list(one_or_more.reverse(one_or_more.one_or_more(1, det_tail(many)))))
].

:- func sequences = list(check).

sequences = [
    size(cord.list(cord.map(plus(1), Cord))),
    holds(cord.equal(Cord, cord.from_list(many))),
    size(queue.to_list(queue.delete_all(queue.put_list(queue.init, many), 0))),
    stack.depth(stack.push_list(stack.init, many)) == count,
    size(pqueue.to_assoc_list(Heap(0))),
    pqueue.length(Heap(0)) == count,
    alike(Heap(0), Heap(1)),
    size(psqueue.to_assoc_list(psqueue.from_assoc_list(pairs))),
    length(Diffs) == 2 * count
] :-
    Cord = foldl((func(N, Earlier) = cord.snoc(Earlier, N)), many, cord.init),
    Heap = (func(_ : int) = pqueue.from_assoc_list(reverse(pairs))),
    Edits = map((func(N) = edit_seq.insert(N, 0)), many),
    edit_seq.find_diff_seq(many, Edits, Diffs).

:- func arrays = list(check).

arrays = [
    size(array.to_list(array.sort(array.map(plus(1), array.from_reverse_list(many))))),
    size(array.foldr(cons, array.from_list(many), [])),
    size(array2d.lists(array2d.from_lists(chunk(many, 1)))),
    size(bt_array.to_list(bt_array.from_list(0, many))),
    bitmap.num_bits(bitmap.det_from_string(bitmap.to_string(bitmap.init(8 * count, bool.yes))))
        == 8 * count,
    size(version_array.to_list(Oldest)),
    size(version_array.to_list(Newest))
] :-
    Oldest = version_array.init(count, 0),
    Newest = foldl((func(N, A) = version_array.'elem :='(N - 1, A, N)), many, Oldest).

:- func maps = list(check).

maps = [
    size(map.keys(map.union(plus, Map, map.map_values_only(plus(1), Map)))),
    size(map.to_assoc_list(map.intersect(plus, Map, map.from_sorted_assoc_list(pairs)))),
    alike(Map, map.from_assoc_list(pairs)),
    size(map.values(map.delete_list(Map, [0 | map(minus(0), many)]))),
    size(rbtree.keys(rbtree.from_assoc_list(pairs))),
    size(bimap.coordinates(bimap.det_from_assoc_list(pairs))),
    size(injection.values(foldl((func(N, I) = injection.det_insert(I, N, N)), many, injection.init))),
    size(multi_map.values(multi_map.from_flat_assoc_list(OneKey))),
    size(one_or_more_map.to_flat_assoc_list(one_or_more_map.from_flat_assoc_list(OneKey))),
    size(hash_table.to_assoc_list(hash_table.from_assoc_list(int.hash, pairs))),
    size(version_hash_table.to_assoc_list(version_hash_table.from_assoc_list(int.hash, pairs))),
    size(rtree.search_intersects(foldl(Place, many, rtree.init), rtree.interval(0.0, 1.0e9)))
] :-
    Map = map.from_assoc_list(pairs),
    OneKey = map((func(N) = 0 - N), many),
    Place = (func(N, Tree) = rtree.insert(rtree.interval(float.float(N), float.float(N)), N, Tree)).

:- func sets = list(check).

sets = [
    size(set.to_sorted_list(set.union(set.sorted_list_to_set(many), set.make_singleton_set(7)))),
    size(set.to_sorted_list(set.difference(set.map(times(2), set.from_list(many)), set.from_list([1])))),
    size(set_tree234.to_sorted_list(set_tree234.intersect(Tree, Tree))),
    size(sparse_bitset.to_sorted_list(sparse_bitset.union(Bits, Bits))),
    size(diet.to_sorted_list(diet.union(diet.from_list(Apart), diet.from_list(Apart)))),
    size(ranges.to_sorted_list(ranges.negate(ranges.delete(max_int, ranges.union(Ranges, Ranges))))),
    holds(ranges.greatest(Ranges, 100 * count)),
    size(bag.to_list(bag.intersect(bag.from_list(many), bag.from_list(many)))),
    size(bag.to_list(bag.from_list(duplicate(count, 0))))
] :-
    Apart = map(times(100), many),
    Tree = set_tree234.list_to_set(many),
    Bits = sparse_bitset.list_to_set(Apart),
    Ranges = ranges.from_list(Apart).

:- func graphs = list(check).

graphs = [
    holds((pred) is semidet :- ( digraph.return_vertices_in_from_to_order(Path, Order), Order = many )),
    size(digraph.dfs(Path)),
    size(digraph.atsort(Path)),
    holds(digraph.is_dag(Path)),
    set.count(digraph.cliques(digraph.sc(Path))) == 1,
    set.count(digraph.components(Path)) == 1,
    set.count(eqvclass.get_equivalent_elements(Joined, 1)) == count
] :-
    Links = map((func(N) = (N - 1) - N), det_tail(many)),
    Path = digraph.from_assoc_list(Links),
    Joined = foldl((func(A - B, Classes) = eqvclass.ensure_equivalence(Classes, A, B)), Links,
        eqvclass.init).

:- func on_small_stack((func) = T) = T.
:- pragma foreign_proc("Java",
    on_small_stack(Work::in) = (Result::out),
    [promise_pure, may_call_mercury, thread_safe],
"
    var work = Work;
    var result = new java.util.concurrent.CompletableFuture<Object>();
    result.completeAsync(
        () -> work.call(), task -> new Thread(null, task, \"small\", 256 << 10).start());
    Result = result.join();
").

:- func count = int.

count = 20000.

:- func many = list(int).

many = 1 .. count.

:- func pairs = list(pair(int)).

pairs = map((func(N) = N - N), many).

:- func size(list(T)) = check.

size(Xs) = (length(Xs) == count).

:- func alike(T, T) = check.

alike(A, B) = holds((pred) is semidet :- ( A = B, ordering(A, B) = (=) )).
