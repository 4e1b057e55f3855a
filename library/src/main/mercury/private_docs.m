% How the pretty printer shows the library's collections. Not for use outside
% the library.
:- module private_docs.
:- interface.

:- import_module assoc_list.
:- import_module list.
:- import_module pretty_printer.

:- func list_doc(list(T)) = doc.

    % A name applied to a list, as in array([1, 2]).
:- func wrapped_list_doc(string, list(T)) = doc.

:- func map_doc(assoc_list(K, V)) = doc.

    % The formatters that a thread starts with.
:- func standard_formatters = formatter_map.

:- implementation.

:- import_module deconstruct.
:- import_module pair.
:- import_module string.
:- import_module type_desc.
:- import_module univ.
:- use_module array.
:- use_module private_writer.
:- use_module tree234.
:- use_module version_array.

:- type entry(K, V)
    --->    (K -> V).

:- func bracketed(string, list(T), string) = doc.

bracketed(Open, Xs, Close) =
    indent([str(Open), format_list(map((func(X) = univ(X)), Xs), str(", ")), str(Close)]).

list_doc(Xs) = bracketed("[", Xs, "]").
wrapped_list_doc(Name, Xs) = bracketed(Name ++ "([", Xs, "])").
map_doc(Pairs) = wrapped_list_doc("map", map((func(K - V) = (K -> V)), Pairs)).

standard_formatters = !:Formatters :-
    !:Formatters = new_formatter_map,
    set_formatter("list", "list", 1, format_list, !Formatters),
    set_formatter("array", "array", 1, format_array, !Formatters),
    set_formatter("version_array", "version_array", 1, format_version_array, !Formatters),
    set_formatter("tree234", "tree234", 2, format_tree234, !Formatters),
    Integers = ["uint", "int8", "int16", "int32", "int64", "uint8", "uint16", "uint32", "uint64"],
    list.foldl(add_unsuffixed, Integers, !Formatters).

:- pred add_unsuffixed(string::in, formatter_map::in, formatter_map::out) is det.

add_unsuffixed(Name, !Formatters) :-
    set_formatter("builtin", Name, 0,
        (func(Univ, _) = str(private_writer.printed(canonicalize, Univ))), !Formatters).

:- func format_list(univ, list(type_desc)) = doc.

format_list(Univ, Types) = list.list_to_doc(Collection) :-
    has_type(Element, det_head(Types)),
    list_of(Element, Collection),
    det_univ_to_type(Univ, Collection).

:- pred list_of(T::unused, list(T)::unused) is det.

list_of(_, _).

:- func format_array(univ, list(type_desc)) = doc.

format_array(Univ, Types) = array.array_to_doc(Collection) :-
    has_type(Element, det_head(Types)),
    array_of(Element, Collection),
    det_univ_to_type(Univ, Collection).

:- pred array_of(T::unused, array.array(T)::unused) is det.

array_of(_, _).

:- func format_version_array(univ, list(type_desc)) = doc.

format_version_array(Univ, Types) = version_array.version_array_to_doc(Collection) :-
    has_type(Element, det_head(Types)),
    version_array_of(Element, Collection),
    det_univ_to_type(Univ, Collection).

:- pred version_array_of(T::unused, version_array.version_array(T)::unused) is det.

version_array_of(_, _).

:- func format_tree234(univ, list(type_desc)) = doc.

format_tree234(Univ, Types) = tree234.tree234_to_doc(Tree) :-
    has_type(Key, det_head(Types)),
    has_type(Value, det_last(Types)),
    tree_of(Key, Value, Tree),
    det_univ_to_type(Univ, Tree).

:- pred tree_of(K::unused, V::unused, tree234.tree234(K, V)::unused) is det.

tree_of(_, _, _).
