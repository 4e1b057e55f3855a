% Elements divided into equivalence classes.
:- module eqvclass.
:- interface.

:- import_module list.
:- import_module set.

    % The relation, and the names of its classes, which an update may change.
:- type eqvclass(T).
:- type partition_id.
:- func init = eqvclass(T).
:- pred init(eqvclass(T)::out) is det.
:- pred is_member(eqvclass(T)::in, T::in) is semidet.

    % Questions about classes. An unknown element is equivalent only to itself
    % for get_, and to nothing for same_.
:- pred partition_id(eqvclass(T)::in, T::in, partition_id::out)
    is semidet.
:- pred same_eqvclass(eqvclass(T)::in, T::in, T::in) is semidet.
:- pred same_eqvclass_list(eqvclass(T)::in, list(T)::in) is semidet.
:- func get_equivalent_elements(eqvclass(T), T) = set(T).
:- func get_minimum_element(eqvclass(T), T) = T.

    % Add an element in a class of its own. new_element throws if it is known.
:- func ensure_element(eqvclass(T), T) = eqvclass(T).
:- pred ensure_element(T::in, eqvclass(T)::in, eqvclass(T)::out)
    is det.
:- pred ensure_element_partition_id(T::in, partition_id::out,
    eqvclass(T)::in, eqvclass(T)::out) is det.
:- func new_element(eqvclass(T), T) = eqvclass(T).
:- pred new_element(T::in, eqvclass(T)::in, eqvclass(T)::out) is det.

    % Join classes. new_equivalence throws if they are one already.
:- func ensure_equivalence(eqvclass(T), T, T) = eqvclass(T).
:- pred ensure_equivalence(T::in, T::in,
    eqvclass(T)::in, eqvclass(T)::out) is det.
:- func new_equivalence(eqvclass(T), T, T) = eqvclass(T).
:- pred new_equivalence(T::in, T::in, eqvclass(T)::in, eqvclass(T)::out)
    is det.
:- func ensure_corresponding_equivalences(list(T), list(T),
    eqvclass(T)) = eqvclass(T).
:- pred ensure_corresponding_equivalences(list(T)::in, list(T)::in,
    eqvclass(T)::in, eqvclass(T)::out) is det.

    % Between the relation and its classes, which must be disjoint.
:- func partition_set(eqvclass(T)) = set(set(T)).
:- pred partition_set(eqvclass(T)::in, set(set(T))::out) is det.
:- func partition_list(eqvclass(T)) = list(set(T)).
:- pred partition_list(eqvclass(T)::in, list(set(T))::out) is det.
:- func partition_set_to_eqvclass(set(set(T))) = eqvclass(T).
:- pred partition_set_to_eqvclass(set(set(T))::in, eqvclass(T)::out) is det.
:- func partition_list_to_eqvclass(list(set(T))) = eqvclass(T).
:- pred partition_list_to_eqvclass(list(set(T))::in,
    eqvclass(T)::out) is det.

    % Drop an element's class; split the classes by a function's value.
:- func remove_equivalent_elements(eqvclass(T), T) = eqvclass(T).
:- pred remove_equivalent_elements(T::in,
    eqvclass(T)::in, eqvclass(T)::out) is det.
:- func divide_equivalence_classes(func(T) = U, eqvclass(T)) = eqvclass(T).

:- implementation.

:- import_module counter.
:- import_module int.
:- import_module map.
:- import_module require.

:- type partition_id == int.

:- type eqvclass(T)
    --->    eqvclass(
                next_id     :: counter,
                classes     :: map(partition_id, set(T)),
                ids         :: map(T, partition_id)
            ).

init = eqvclass(counter.init(0), map.init, map.init).
is_member(Relation, X) :- map.contains(Relation ^ ids, X).
partition_id(Relation, X, Id) :- map.search(Relation ^ ids, X, Id).
same_eqvclass(Relation, X, Y) :- partition_id(Relation, X, Id), partition_id(Relation, Y, Id).
same_eqvclass_list(_, []).
same_eqvclass_list(Relation, [X | Xs]) :- list.all_true(same_eqvclass(Relation, X), [X | Xs]).

get_equivalent_elements(Relation, X) =
    ( if partition_id(Relation, X, Id) then
        map.lookup(Relation ^ classes, Id)
    else
        make_singleton_set(X)
    ).
get_minimum_element(Relation, X) =
    ( if set.remove_least(Least, get_equivalent_elements(Relation, X), _) then Least else X ).

:- pred add_class(set(T)::in, partition_id::out, eqvclass(T)::in, eqvclass(T)::out) is det.

add_class(Class, Id, eqvclass(Counter, Classes, Ids), eqvclass(Next, NewClasses, NewIds)) :-
    allocate(Id, Counter, Next),
    NewClasses = map.set(Classes, Id, Class),
    NewIds = set.fold((func(X, Old) = map.det_insert(Old, X, Id)), Class, Ids).

ensure_element_partition_id(X, Id, !Relation) :-
    ( if partition_id(!.Relation, X, Known) then
        Id = Known
    else
        add_class(make_singleton_set(X), Id, !Relation)
    ).
ensure_element(X, !Relation) :- ensure_element_partition_id(X, _, !Relation).
new_element(X, !Relation) :-
    ( if eqvclass.is_member(!.Relation, X) then
        unexpected($pred, "element is already in the equivalence class")
    else
        ensure_element(X, !Relation)
    ).

ensure_equivalence(X, Y, !Relation) :-
    ensure_element_partition_id(X, IdX, !Relation),
    ensure_element_partition_id(Y, IdY, !Relation),
    ( if IdX = IdY then
        true
    else if class_size(!.Relation, IdX) < class_size(!.Relation, IdY) then
        absorb(IdX, IdY, !Relation)
    else
        absorb(IdY, IdX, !Relation)
    ).

:- func class_size(eqvclass(T), partition_id) = int.

class_size(Relation, Id) = set.count(map.lookup(Relation ^ classes, Id)).

:- pred absorb(partition_id::in, partition_id::in, eqvclass(T)::in, eqvclass(T)::out) is det.

absorb(Gone, Kept, eqvclass(Counter, Classes, Ids), eqvclass(Counter, NewClasses, NewIds)) :-
    map.det_remove(Gone, Moved, Classes, Others),
    NewClasses = map.set(Others, Kept, set.union(map.lookup(Others, Kept), Moved)),
    NewIds = set.fold((func(X, Old) = map.set(Old, X, Kept)), Moved, Ids).

new_equivalence(X, Y, !Relation) :-
    ( if same_eqvclass(!.Relation, X, Y) then
        unexpected($pred, "the two elements are already equivalent")
    else
        ensure_equivalence(X, Y, !Relation)
    ).
ensure_corresponding_equivalences(Xs, Ys, !Relation) :-
    foldl_corresponding(ensure_equivalence, Xs, Ys, !Relation).

remove_equivalent_elements(X, !Relation) :-
    ( if partition_id(!.Relation, X, Id) then
        map.det_remove(Id, Class, !.Relation ^ classes, Classes),
        !Relation ^ classes := Classes,
        !Relation ^ ids := map.delete_list(!.Relation ^ ids, to_sorted_list(Class))
    else
        true
    ).

partition_list(Relation) = map.values(Relation ^ classes).
partition_set(Relation) = list_to_set(partition_list(Relation)).
partition_set_to_eqvclass(Classes) = partition_list_to_eqvclass(to_sorted_list(Classes)).
partition_list_to_eqvclass(Classes) = Relation :-
    list.map_foldl(add_class, negated_filter(set.is_empty, Classes), _, eqvclass.init, Relation).

divide_equivalence_classes(F, Relation) = partition_list_to_eqvclass(Classes) :-
    Labels = map.map_values((func(X, Id) = {Id, F(X)}), Relation ^ ids),
    Classes = map.values(map.reverse_map(Labels)).

ensure_corresponding_equivalences(Xs, Ys, Relation) = Result :-
    ensure_corresponding_equivalences(Xs, Ys, Relation, Result).
ensure_element(Relation, X) = Result :- ensure_element(X, Relation, Result).
new_element(Relation, X) = Result :- new_element(X, Relation, Result).
ensure_equivalence(Relation, X, Y) = Result :- ensure_equivalence(X, Y, Relation, Result).
new_equivalence(Relation, X, Y) = Result :- new_equivalence(X, Y, Relation, Result).
remove_equivalent_elements(Relation, X) = Result :- remove_equivalent_elements(X, Relation, Result).
init(eqvclass.init).
partition_list(Relation, partition_list(Relation)).
partition_set(Relation, partition_set(Relation)).
partition_set_to_eqvclass(Classes, partition_set_to_eqvclass(Classes)).
partition_list_to_eqvclass(Classes, partition_list_to_eqvclass(Classes)).
