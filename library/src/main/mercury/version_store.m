% A store that is an ordinary value. The costs are those of version_array.
:- module version_store.
:- interface.

    % Each store has a type of its own, so a cell cannot be used with another.
:- type version_store(S).
:- type mutvar(T, S).
:- some [S] func init = version_store(S).

    % A new cell. new_cyclic_mutvar computes the first value from the cell
    % itself.
:- pred new_mutvar(T::in, mutvar(T, S)::out,
    version_store(S)::in, version_store(S)::out) is det.
:- pred new_cyclic_mutvar((func(mutvar(T, S)) = T)::in, mutvar(T, S)::out,
    version_store(S)::in, version_store(S)::out) is det.
:- pred copy_mutvar(mutvar(T, S)::in, mutvar(T, S)::out,
    version_store(S)::in, version_store(S)::out) is det.

    % Read and replace a cell's value.
:- func elem(mutvar(T, S), version_store(S)) = T.
:- func 'elem :='(mutvar(T, S), version_store(S), T) = version_store(S).
:- func lookup(version_store(S), mutvar(T, S)) = T.
:- pred get_mutvar(mutvar(T, S)::in, T::out,
    version_store(S)::in, version_store(S)::out) is det.
:- func set(version_store(S), mutvar(T, S), T) = version_store(S).
:- pred set_mutvar(mutvar(T, S)::in, T::in,
    version_store(S)::in, version_store(S)::out) is det.

    % Make this version the newest. No later version may be used again.
:- func unsafe_rewind(version_store(T)) = version_store(T).
:- pred unsafe_rewind(version_store(T)::in, version_store(T)::out) is det.

:- implementation.

:- import_module int.
:- import_module univ.
:- use_module version_array.

    % The number of cells, and room for them.
:- type version_store(S)
    --->    version_store(int, version_array.version_array(univ)).

:- type mutvar(T, S)
    --->    mutvar(int).

:- type brand
    --->    brand.

init = version_store(0, version_array.empty) : version_store(brand).

new_mutvar(X, Cell, !Store) :- new_cyclic_mutvar((func(_) = X), Cell, !Store).
copy_mutvar(Old, New, !Store) :- new_mutvar(lookup(!.Store, Old), New, !Store).

new_cyclic_mutvar(F, Cell, version_store(Count, Old), Store) :-
    Cell = mutvar(Count),
    Roomy =
        ( if Count < version_array.size(Old) then
            Old
        else
            version_array.resize(Old, 2 * Count + 16, univ({}))
        ),
    Store = set(version_store(Count + 1, Roomy), Cell, F(Cell)).

lookup(version_store(_, Array), mutvar(At)) = X :-
    det_univ_to_type(version_array.lookup(Array, At), X).
set(version_store(Count, Old), mutvar(At), X) = version_store(Count, New) :-
    version_array.set(At, univ(X), Old, New).

Store ^ elem(Cell) = lookup(Store, Cell).
(Store ^ elem(Cell) := X) = set(Store, Cell, X).
get_mutvar(Cell, lookup(Store, Cell), Store, Store).
set_mutvar(Cell, X, Store, set(Store, Cell, X)).

unsafe_rewind(version_store(Count, Array)) =
    version_store(Count, version_array.unsafe_rewind(Array)).
unsafe_rewind(Store, unsafe_rewind(Store)).
