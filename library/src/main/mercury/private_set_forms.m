% How the library's tree sets and bitsets are held. Each of those types is a
% subtype of one of these, with the same constructor. So the types are distinct,
% yet one module's code serves several through casts that cost nothing, and a
% stored value of one reads as any other. Not for use outside the library.
:- module private_set_forms.
:- interface.

:- use_module private_trie.
:- use_module tree234.

    % The number of elements, and the elements.
:- type tree_set(T)
    --->    set_tree234(int, tree234.tree234(T, {})).

:- type bitset
    --->    sparse_bitset(private_trie.trie).
