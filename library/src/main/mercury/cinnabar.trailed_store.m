% Mutable cells behind a mostly unique state. Unlike those of the store module,
% they can be set in code that fails or has several solutions.
:- module cinnabar.trailed_store.
:- interface.

    % Each store has a type of its own, so a cell cannot be used with another.
:- type trailed_store(S).
:- some [S] pred init(trailed_store(S)::muo) is det.

:- type trailed_mutvar(T, S).
:- pred new_mutvar(T::in, trailed_mutvar(T, S)::out,
    trailed_store(S)::mdi, trailed_store(S)::muo) is det.
:- pred get_mutvar(trailed_mutvar(T, S)::in, T::out,
    trailed_store(S)::mdi, trailed_store(S)::muo) is det.
:- pred set_mutvar(trailed_mutvar(T, S)::in, T::in,
    trailed_store(S)::mdi, trailed_store(S)::muo) is det.

:- implementation.

:- import_module cinnabar.trailed_ref.

:- type trailed_store(S)
    --->    store.

:- type brand
    --->    brand.

:- type trailed_mutvar(T, S)
    --->    cell(trailed_ref(T)).

init(store : trailed_store(brand)).

:- pragma promise_pure(new_mutvar/4).
new_mutvar(X, cell(Ref), !S) :- impure trailed_ref.init(X, Ref).

:- pragma promise_pure(get_mutvar/4).
get_mutvar(cell(Ref), X, !S) :- semipure get(Ref, X).

:- pragma promise_pure(set_mutvar/4).
set_mutvar(cell(Ref), X, !S) :- impure set(Ref, X).
