% Each kind of set is a type of its own, except that set is set_ordlist.
:- module distinct_types.
:- interface.

:- import_module io.

:- pred main(io::di, io::uo) is det.

:- implementation.

:- import_module fat_sparse_bitset, fatter_sparse_bitset, list, set, set_bbbtree, set_ctree234.
:- import_module set_ordlist, set_tree234, set_unordlist, sparse_bitset, tree_bitset, type_desc.
:- import_module univ.

:- typeclass numbered(T) where [func number(T) = int].

:- instance numbered(set_ordlist(T)) where [number(_) = 1].
:- instance numbered(set_tree234(T)) where [number(_) = 2].
:- instance numbered(set_ctree234(T)) where [number(_) = 3].
:- instance numbered(set_bbbtree(T)) where [number(_) = 4].
:- instance numbered(set_unordlist(T)) where [number(_) = 5].
:- instance numbered(sparse_bitset(T)) where [number(_) = 6].
:- instance numbered(fat_sparse_bitset(T)) where [number(_) = 7].
:- instance numbered(fatter_sparse_bitset(T)) where [number(_) = 8].
:- instance numbered(tree_bitset(T)) where [number(_) = 9].

main(!IO) :-
    show(set.init : set(int), !IO),
    show(set_ordlist.insert(set.init, 1), !IO),
    show(set_tree234.init : set_tree234(int), !IO),
    show(set_ctree234.init : set_ctree234(int), !IO),
    show(set_bbbtree.init : set_bbbtree(int), !IO),
    show(set_unordlist.init : set_unordlist(int), !IO),
    show(sparse_bitset.init : sparse_bitset(int), !IO),
    show(fat_sparse_bitset.init : fat_sparse_bitset(int), !IO),
    show(fatter_sparse_bitset.init : fatter_sparse_bitset(int), !IO),
    show(tree_bitset.init : tree_bitset(int), !IO),
    % With both modules imported, a name that they share is not ambiguous.
    io.write_line(to_sorted_list(from_list([2, 1]) : set(int)) : list(int), !IO).

:- pred show(T::in, io::di, io::uo) is det <= numbered(T).

show(Set, !IO) :-
    Cast = ( if univ_to_type(univ(Set), _ : set_tree234(int)) then "casts" else "stays" ),
    io.write_line({number(Set), type_name(type_of(Set)), Cast}, !IO).
