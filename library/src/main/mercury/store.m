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
    % reference stays with its term when the one that it was made from is set.
    % Taking a value out rebuilds the parts of it that have references.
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
:- import_module list.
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

    % Values are never changed in place. A field that has a reference is kept in
    % that reference instead, and is put back when the whole value is wanted.
:- type generic_ref(T, S)
    --->    whole(generic_mutvar(T, S))
    ;       some [Parent] part(generic_ref(Parent, S), int)
            % These two, a cell and a path into it, come only from what the
            % first release serialised.
    ;       ref(generic_mutvar(node(T, S), S)).

    % set_ref makes two references share a node, as they would share a term.
:- type node(T, S)
    --->    node(T, generic_mutvar(list(field(S)), S), generic_mutvar(visit(T, S), S)).

:- type field(S)
    --->    some [T] field(int, generic_ref(T, S)).

    % What the latest walk made of a node. A cell of its own identifies the walk.
:- type visit(T, S)
    --->    unvisited
    ;       entered(walk(S))
    ;       rebuilt(walk(S), T).

:- type walk(S) == generic_mutvar({}, S).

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

:- pred new_node(T::in, node(T, S)::out, S::di, S::uo) is det <= store(S).

new_node(X, node(X, Fields, Visit), !S) :-
    new_mutvar([], Fields, !S),
    new_mutvar(unvisited, Visit, !S).

:- pred wrap(T::in, generic_ref(T, S)::out, S::di, S::uo) is det <= store(S).

wrap(X, ref(Cell), !S) :- new_node(X, Node, !S), new_mutvar(Node, Cell, !S).

new_ref(X, Ref, !S) :- wrap(X, Ref, !S).
set_ref_value(Ref, X, !S) :- assign(Ref, X, !S).

:- pred assign(generic_ref(T, S)::in, T::in, S::di, S::uo) is det <= store(S).

assign(ref(Cell), X, !S) :- new_node(X, Node, !S), set_mutvar(Cell, Node, !S).
assign(whole(Cell), X, !S) :- set_mutvar(Cell, X, !S).
assign(part(Parent, Index), X, !S) :-
    copy_ref_value(Parent, Outer, !S),
    assign(Parent, with_argument(Outer, Index, X), !S).

set_ref(Ref, Source, !S) :-
    ( if Ref = ref(Cell), Source = ref(SourceCell) then
        get_mutvar(SourceCell, Node, !S),
        set_mutvar(Cell, Node, !S)
    else
        copy_ref_value(Source, X, !S),
        assign(Ref, X, !S)
    ).

ref_functor(Ref, Functor, Arity, !S) :-
    ( if Ref = ref(Cell) then get_mutvar(Cell, node(X, _, _), !S) else copy_ref_value(Ref, X, !S) ),
    functor(X, canonicalize, Functor, Arity).

arg_ref(Parent, Index, Ref, !S) :-
    ( if Parent = ref(Cell) then
        field_ref(Cell, Index, Ref, !S)
    else
        Ref = 'new part'(Parent, Index),
        copy_ref_value(Ref, _, !S)
    ).

:- pred field_ref(generic_mutvar(node(T, S), S)::in, int::in, generic_ref(A, S)::out, S::di, S::uo)
    is det <= store(S).

field_ref(Cell, Index, Ref, !S) :-
    get_mutvar(Cell, node(Outer, Fields, _), !S),
    get_mutvar(Fields, Known, !S),
    ( if list.find_first_match(has_index(Index), Known, field(_, Found)) then
        Ref = of_expected_type(Found)
    else
        wrap(argument(Outer, Index), Ref, !S),
        set_mutvar(Fields, ['new field'(Index, Ref) | Known], !S)
    ).

:- func argument(T, int) = A.

argument(Outer, Index) =
    ( if arg(Outer, canonicalize, Index, Inner) then
        of_expected_type(Inner)
    else
        func_error("store.arg_ref: argument number out of range")
    ).

:- pred has_index(int::in, field(S)::in) is semidet.

has_index(Index, field(Index, _)).

:- func of_expected_type(A) = B.

of_expected_type(X) =
    ( if dynamic_cast(X, Y) then Y else func_error("store.arg_ref: argument has wrong type") ).

new_arg_ref(X, Index, Part, !S) :- new_ref(X, Ref, !S), arg_ref(Ref, Index, Part, !S).
unsafe_arg_ref(Ref, Index, Part, !S) :- arg_ref(Ref, Index, Part, !S).
unsafe_new_arg_ref(X, Index, Part, !S) :- new_arg_ref(X, Index, Part, !S).

copy_ref_value(Ref, unsafe_promise_unique(X), !S) :-
    new_mutvar({}, Walk, !S),
    rebuild(Walk, Ref, X, !S).

extract_ref_value(S, Ref, X) :- copy_ref_value(Ref, X, S, _).

:- pred rebuild(walk(S)::in, generic_ref(T, S)::in, T::out, S::di, S::uo) is det <= store(S).

rebuild(_, whole(Cell), X, !S) :- get_mutvar(Cell, X, !S).
rebuild(Walk, part(Parent, Index), argument(Outer, Index), !S) :- rebuild(Walk, Parent, Outer, !S).
rebuild(Walk, ref(Cell), X, !S) :-
    get_mutvar(Cell, node(Outer, Fields, Visit), !S),
    get_mutvar(Visit, Last, !S),
    ( if Last = rebuilt(Walk, Shared) then
        X = Shared
    else if Last = entered(Walk) then
        error("store: a cyclic term cannot be taken out of the store")
    else
        set_mutvar(Visit, entered(Walk), !S),
        get_mutvar(Fields, Known, !S),
        list.foldl2(put_back(Walk), Known, Outer, X, !S),
        set_mutvar(Visit, rebuilt(Walk, X), !S)
    ).

:- pred put_back(walk(S)::in, field(S)::in, T::in, T::out, S::di, S::uo) is det <= store(S).

put_back(Walk, field(Index, Ref), Outer, with_argument(Outer, Index, Inner), !S) :-
    rebuild(Walk, Ref, Inner, !S).

:- func with_argument(T::in, int::in, A::in) = (T::out) is det.
:- pragma foreign_proc("Java",
    with_argument(Old::in, Index::in, Argument::in) = (New::out),
    [promise_pure, will_not_call_mercury, thread_safe, int_as_long],
"
    New = dev.cinnabar.library.internal.jdk.Values.withArgument(TypeInfo_for_T, Old, Index,
        Argument);
").
