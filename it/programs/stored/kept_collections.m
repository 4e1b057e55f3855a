% One value of each collection that can be stored, and a description that both reads and changes it.
% The stored forms beside this module were written by the first release. Never write them again.
:- module kept_collections.
:- interface.

:- import_module array, array2d, bag, bimap, bitmap, bt_array, cord, counter, diet, digraph.
:- import_module eqvclass, fat_sparse_bitset, injection, kv_list, list, map, multi_map, one_or_more.
:- import_module one_or_more_map, pqueue, psqueue, queue, ranges, rbtree, rtree, set, set_bbbtree.
:- import_module set_ctree234, set_ordlist, set_tree234, set_unordlist, sparse_bitset, stack.
:- import_module tree_bitset, version_array, version_array2d, version_bitmap.

:- type kept
    --->    sets(set(int), set(int), set_ordlist(string), set(set(int)))
    ;       tree_sets(
                plain       :: set_tree234(int),
                counted     :: set_ctree234(int),
                balanced    :: set_bbbtree(int),
                unordered   :: set_unordlist(int),
                several     :: list(set_bbbtree(int))
            )
    ;       bitsets(sparse_bitset(int), fat_sparse_bitset(int), tree_bitset(int))
    ;       runs(diet(int), ranges)
    ;       maps(map(int, set(string)), rbtree(int, string), bag(string), bimap(int, string),
                injection(int, string), multi_map(int, int), one_or_more_map(int, int))
    ;       sequences(cord(int), queue(int), stack(int), one_or_more(int), kv_list(int, int),
                bt_array(int), counter)
    ;       priorities(pqueue(int, string), psqueue(int, string))
    ;       relations(digraph(string), eqvclass(int), rtree(interval, string))
    ;       arrays(array(int), array2d(string))
    ;       versions(version_array(int), version_array2d(int), version_bitmap, bitmap).

:- func samples = list(kept).
:- func describe(kept) = string.

    % For Java callers, who know several of these types by one class.
:- func ordered(list(int)) = set_ordlist(int).
:- func count_ordered(set_ordlist(int)) = int.
:- func tree(list(int)) = set_tree234(int).
:- func balanced_tree(list(int)) = set_bbbtree(int).
:- func list_tree(set_tree234(int)) = list(int).
:- func list_counted(set_ctree234(int)) = list(int).
:- func list_unordered(set_unordlist(T)) = list(T).
:- func join_balanced(list(set_bbbtree(int))) = list(int).
:- func fat_bits(list(int)) = fat_sparse_bitset(int).
:- func list_bits(sparse_bitset(int)) = list(int).
:- func list_tree_bits(tree_bitset(int)) = list(int).

:- implementation.

:- import_module bool, int, pair, string.

:- func few = list(int).

few = [5, 1, 200, 3, 70, 9, 2].

samples = [
    sets(set.from_list(few), set.insert(set.from_list(1 .. 40), 0),
        set_ordlist.from_list(["b", "a"]), set.from_list([set.init, set.from_list([2, 1])])),
    tree_sets(tree(few), set_ctree234.from_list(few), balanced_tree(few),
        set_unordlist.from_list(few), [balanced_tree([]), balanced_tree([8, 7])]),
    bitsets(sparse_bitset.list_to_set([-4 | few]), fat_bits(few), tree_bitset.list_to_set(few)),
    runs(diet.from_list(few), ranges.from_list(few)),
    maps(map.from_assoc_list(list.map((func(N) = N - set.from_list([from_int(N)])), few)),
        rbtree.insert_duplicate(rbtree.from_assoc_list(Named), 1, "again"),
        bag.from_list(["x", "y", "x"]), bimap.det_from_assoc_list(Named),
        injection.det_insert_from_assoc_list(Named, injection.init),
        multi_map.from_flat_assoc_list(Twice), one_or_more_map.from_flat_assoc_list(Twice)),
    sequences(cord.snoc(cord.cons(0, cord.from_list(few)), 4), queue.put(queue.from_list(few), 4),
        stack.push_list(stack.init, few), one_or_more(1, few), assoc_list_to_kv_list(Twice),
        bt_array.from_list(-2, few), counter.init(7)),
    priorities(pqueue.from_assoc_list(Named), psqueue.from_assoc_list(Named)),
    relations(digraph.from_assoc_list(["c" - "a", "a" - "b"]),
        partition_list_to_eqvclass([set.from_list([1, 2]), set.from_list([3])]),
        rtree.insert(interval(1.0, 2.0), "near", rtree.init)),
    arrays(array(few), array2d([["a", "b"], ["c", "d"]])),
    versions(version_array(few), version_array2d([[1], [2]]),
        version_bitmap.set(version_bitmap.init(70, no), 65), bitmap.init(12, yes))
] :-
    Named = [3 - "three", 1 - "one", 4 - "four", 2 - "two"],
    Twice = [1 - 10, 2 - 20, 1 - 11].

describe(sets(Small, Large, Ordered, Nested)) = string({
    set.to_sorted_list(set.insert(Small, 4)) : list(int),
    set.to_sorted_list(set.delete(Large, 20)) : list(int),
    set_ordlist.to_sorted_list(set_ordlist.insert(Ordered, "c")) : list(string),
    pred_to_bool(set.contains(Nested, set.from_list([1, 2])))}).
describe(tree_sets(Plain, Counted, Balanced, Unordered, Several)) = string({
    list_tree(set_tree234.insert(4, Plain)), set_ctree234.count(Counted),
    list_counted(set_ctree234.delete(9, Counted)),
    join_balanced([set_bbbtree.insert(Balanced, 0) | Several]),
    list_unordered(set_unordlist.delete(Unordered, 5))}).
describe(bitsets(Sparse, Fat, Tree)) = string({
    list_bits(sparse_bitset.insert(Sparse, 64)),
    fat_sparse_bitset.to_sorted_list(fat_sparse_bitset.delete(Fat, 70)) : list(int),
    list_tree_bits(tree_bitset.insert(Tree, 1000))}).
describe(runs(Diet, Ranges)) = string({
    diet.to_sorted_list(diet.insert(Diet, 4)) : list(int),
    ranges.to_sorted_list(ranges.delete(2, Ranges))}).
describe(maps(Map, Tree, Bag, Bimap, Injection, Multi, OneOrMore)) = string({
    map.to_assoc_list(map.delete(Map, 3)) : list(_),
    rbtree.to_assoc_list(rbtree.set(Tree, 9, "nine")),
    bag.to_list(bag.insert(Bag, "y")) : list(_), bimap.reverse_lookup(Bimap, "two") : int,
    injection.reverse_lookup(Injection, "four") : int,
    multi_map.to_assoc_list(multi_map.add(Multi, 2, 21)) : list(_),
    one_or_more_map.values(OneOrMore) : list(int)}).
describe(sequences(Cord, Queue, Stack, OneOrMore, Pairs, Array, Counter)) = string({
    cord.list(Cord), queue.to_list(queue.put(Queue, 6)), stack.det_top(Stack) : int,
    one_or_more_to_list(OneOrMore), kv_list_to_assoc_list(Pairs), bt_array.lookup(Array, 0) : int,
    Next}) :-
    counter.allocate(Next, Counter, _).
describe(priorities(Queue, Searched)) = string({
    pqueue.length(Queue), pqueue.length(Longer), pqueue.to_assoc_list(Longer) : list(_),
    psqueue.size(Searched) : int, psqueue.size(Wider) : int,
    psqueue.to_assoc_list(Wider) : list(_)}) :-
    Longer = pqueue.insert(Queue, 0, "zero"),
    Wider = psqueue.det_insert(Searched, 0, "zero").
describe(relations(Graph, Classes, Regions)) = string({
    digraph.atsort(digraph.add_vertices_and_edge("b", "d", Graph)) : list(_),
    eqvclass.partition_set(eqvclass.ensure_equivalence(Classes, 3, 4)) : set(_),
    rtree.search_intersects(Regions, interval(1.5, 3.0))}).
describe(arrays(Array, Grid)) = string({array.to_list(Array) : list(int), array2d.lists(Grid)}).
describe(versions(Array, Grid, Bits, Bitmap)) = string({
    version_array.to_list(Array), version_array2d.lists(Grid),
    pred_to_bool(version_bitmap.is_set(Bits, 65)), bitmap.to_string(Bitmap)}).

ordered(Ns) = set_ordlist.from_list(Ns).
count_ordered(Set) = set_ordlist.count(Set).
tree(Ns) = set_tree234.from_list(Ns).
balanced_tree(Ns) = set_bbbtree.from_list(Ns).
list_tree(Set) = set_tree234.to_sorted_list(Set).
list_counted(Set) = set_ctree234.to_sorted_list(Set).
list_unordered(Set) = set_unordlist.to_sorted_list(Set).
join_balanced(Sets) = set_bbbtree.to_sorted_list(set_bbbtree.union_list(Sets)).
fat_bits(Ns) = fat_sparse_bitset.list_to_set(Ns).
list_bits(Set) = sparse_bitset.to_sorted_list(Set).
list_tree_bits(Set) = tree_bitset.to_sorted_list(Set).
