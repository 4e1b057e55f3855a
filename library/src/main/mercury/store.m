% Mutable cells behind a unique state, which is a store or the I/O state. A
% cell is not synchronised among threads.
:- module store.
:- interface.

:- import_module io.

    % Each store has a type of its own, so a cell cannot be used with another.
:- typeclass store(T) where [].
:- type store(S).
:- instance store(io).
:- instance store(store(S)).
:- some [S] pred init(store(S)::uo) is det.

    % Cells that are read and written whole. new_cyclic_mutvar computes the
    % first value from the cell itself.
:- type generic_mutvar(T, S).
:- type io_mutvar(T) == generic_mutvar(T, io).
:- type store_mutvar(T, S) == generic_mutvar(T, store(S)).
:- pred new_mutvar(T::in, generic_mutvar(T, S)::out, S::di, S::uo)
    is det <= store(S).
:- pred copy_mutvar(generic_mutvar(T, S)::in, generic_mutvar(T, S)::out,
    S::di, S::uo) is det <= store(S).
:- pred get_mutvar(generic_mutvar(T, S)::in, T::out,
    S::di, S::uo) is det <= store(S).
:- pred set_mutvar(generic_mutvar(T, S)::in, T::in,
    S::di, S::uo) is det <= store(S).
:- pred new_cyclic_mutvar((func(generic_mutvar(T, S)) = T)::in,
    generic_mutvar(T, S)::out, S::di, S::uo) is det <= store(S).

    % References, which may also name an argument, counting from 0. Such a
    % reference is a path from the one that it was made from, and so follows
    % that one when it is set.
:- type generic_ref(T, S).
:- type io_ref(T, S) == generic_ref(T, io).
:- type store_ref(T, S) == generic_ref(T, store(S)).
:- pred new_ref(T::di, generic_ref(T, S)::out,
    S::di, S::uo) is det <= store(S).
:- pred ref_functor(generic_ref(T, S)::in, string::out, int::out,
    S::di, S::uo) is det <= store(S).
:- pred arg_ref(generic_ref(T, S)::in, int::in,
    generic_ref(ArgT, S)::out, S::di, S::uo) is det <= store(S).
:- pred new_arg_ref(T::di, int::in, generic_ref(ArgT, S)::out,
    S::di, S::uo) is det <= store(S).
:- pred unsafe_arg_ref(generic_ref(T, S)::in, int::in,
    generic_ref(ArgT, S)::out, S::di, S::uo) is det <= store(S).
:- pred unsafe_new_arg_ref(T::di, int::in, generic_ref(ArgT, S)::out,
    S::di, S::uo) is det <= store(S).
:- pred set_ref(generic_ref(T, S)::in, generic_ref(T, S)::in,
    S::di, S::uo) is det <= store(S).
:- pred set_ref_value(generic_ref(T, S)::in, T::di,
    S::di, S::uo) is det <= store(S).
:- pred copy_ref_value(generic_ref(T, S)::in, T::uo,
    S::di, S::uo) is det <= store(S).
:- pred extract_ref_value(S::di, generic_ref(T, S)::in, T::out)
    is det <= store(S).

:- implementation.

:- import_module deconstruct.
:- import_module require.
:- use_module mutvar.

:- type store(S)
    --->    store.

:- instance store(io) where [].
:- instance store(store(S)) where [].

:- type brand
    --->    brand.

:- type generic_mutvar(T, S)
    --->    cell(mutvar.mutvar(T)).

:- type generic_ref(T, S)
    --->    whole(generic_mutvar(T, S))
    ;       some [Parent] part(generic_ref(Parent, S), int).

init(store : store(brand)).

new_mutvar(X, cell(Cell), !S) :- promise_pure ( impure mutvar.new_mutvar(X, Cell) ).
get_mutvar(cell(Cell), X, !S) :- promise_pure ( impure mutvar.get_mutvar(Cell, X) ).

:- pragma promise_pure(set_mutvar/4).
set_mutvar(cell(Cell), X, !S) :- impure mutvar.set_mutvar(Cell, X).

copy_mutvar(Old, New, !S) :- get_mutvar(Old, X, !S), new_mutvar(X, New, !S).

new_cyclic_mutvar(F, cell(Cell), !S) :-
    promise_pure ( impure mutvar.new_mutvar0(Cell) ),
    set_mutvar(cell(Cell), F(cell(Cell)), !S).

%-----------------------------------------------------------------------------%
% References

new_ref(X, whole(Cell), !S) :- new_mutvar(X, Cell, !S).

:- pred get_ref(generic_ref(T, S)::in, T::out, S::di, S::uo) is det <= store(S).

get_ref(whole(Cell), X, !S) :- get_mutvar(Cell, X, !S).
get_ref(part(Parent, Index), X, !S) :-
    get_ref(Parent, Outer, !S),
    ( if arg(Outer, canonicalize, Index, Inner) then
        X =
            ( if dynamic_cast(Inner, Typed) then
                Typed
            else
                func_error("store.arg_ref: argument has wrong type")
            )
    else
        error("store.arg_ref: argument number out of range")
    ).

set_ref_value(Ref, X, !S) :- put_ref(Ref, X, !S).
set_ref(Ref, Source, !S) :- get_ref(Source, X, !S), put_ref(Ref, X, !S).

:- pred put_ref(generic_ref(T, S)::in, T::in, S::di, S::uo) is det <= store(S).

put_ref(whole(Cell), X, !S) :- set_mutvar(Cell, X, !S).
put_ref(part(Parent, Index), X, !S) :-
    get_ref(Parent, Outer, !S),
    put_ref(Parent, with_argument(Outer, Index, X), !S).

:- func with_argument(T::in, int::in, A::in) = (T::out) is det.
:- pragma foreign_proc("Java",
    with_argument(Old::in, Index::in, Argument::in) = (New::out),
    [promise_pure, will_not_call_mercury, thread_safe, int_as_long],
"
    New = dev.cinnabar.library.internal.jdk.Values.withArgument(TypeInfo_for_T, Old, Index,
        Argument);
").

ref_functor(Ref, Functor, Arity, !S) :-
    get_ref(Ref, X, !S), functor(X, canonicalize, Functor, Arity).
copy_ref_value(Ref, unsafe_promise_unique(X), !S) :- get_ref(Ref, X, !S).
extract_ref_value(S, Ref, X) :- get_ref(Ref, X, S, _).

unsafe_arg_ref(Ref, Index, 'new part'(Ref, Index), !S).
arg_ref(Ref, Index, Part, !S) :- unsafe_arg_ref(Ref, Index, Part, !S), get_ref(Part, _, !S).
new_arg_ref(X, Index, Part, !S) :- new_ref(X, Ref, !S), arg_ref(Ref, Index, Part, !S).
unsafe_new_arg_ref(X, Index, Part, !S) :- new_ref(X, Ref, !S), unsafe_arg_ref(Ref, Index, Part, !S).
