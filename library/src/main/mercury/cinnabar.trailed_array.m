% Arrays that are updated in place, indexed from 0. They are mostly unique, so
% unlike those of the array module they can be set in code that fails or has
% several solutions. An index out of bounds throws array.index_out_of_bounds.
:- module cinnabar.trailed_array.
:- interface.

:- import_module list.

:- type trailed_array(T).

    % So many copies of an element, or the elements of a list.
:- pred init(int::in, T::in, trailed_array(T)::muo) is det.
:- pred from_list(list(T)::in, trailed_array(T)::muo) is det.

:- pred size(trailed_array(T)::mui, int::out) is det.
:- pred lookup(trailed_array(T)::mui, int::in, T::out) is det.
:- pred to_list(trailed_array(T)::mui, list(T)::out) is det.

    % An element is saved at most once for each choice point.
:- pred set(int::in, T::in, trailed_array(T)::mdi, trailed_array(T)::muo) is det.

:- implementation.

:- import_module exception.
:- import_module int.
:- import_module require.
:- import_module string.
:- use_module array.

:- pragma foreign_type("Java", trailed_array(T), "dev.cinnabar.library.internal.trailed.Slots")
    where equality is same_elements, comparison is compare_elements.

:- pred same_elements(trailed_array(T)::in, trailed_array(T)::in) is semidet.

same_elements(A, B) :- elements(A) = elements(B).

:- pred compare_elements(comparison_result::uo, trailed_array(T)::in, trailed_array(T)::in) is det.

compare_elements(Order, A, B) :- compare(Order, elements(A), elements(B)).

:- func elements(trailed_array(T)) = list(T).

elements(Array) = List :- to_list(unsafe_promise_unique(Array), List).

init(Size, X, Array) :-
    ( if Size < 0 then unexpected($pred, "negative size") else allocate(Size, X, Array) ).

from_list([], Array) :- allocate_empty(Array).
from_list([X | Xs], Array) :- allocate(length(Xs) + 1, X, Blank), fill(Xs, 1, Blank, Array).

:- pred fill(list(T)::in, int::in, trailed_array(T)::mdi, trailed_array(T)::muo) is det.

fill([], _, !Array).
fill([X | Xs], Index, !Array) :- store(Index, X, !Array), fill(Xs, Index + 1, !Array).

to_list(Array, List) :- size(Array, Size), prepend(Array, Size - 1, [], List).

:- pred prepend(trailed_array(T)::mui, int::in, list(T)::in, list(T)::out) is det.

prepend(Array, Index, !List) :-
    ( if Index < 0 then
        true
    else
        fetch(Array, Index, X),
        prepend(Array, Index - 1, [X | !.List], !:List)
    ).

lookup(Array, Index, X) :- check_index(Array, Index), fetch(Array, Index, X).
set(Index, X, !Array) :- check_index(!.Array, Index), store(Index, X, !Array).

:- pred check_index(trailed_array(T)::mui, int::in) is det.

check_index(Array, Index) :-
    size(Array, Size),
    ( if 0 =< Index, Index < Size then
        true
    else
        Why = format("trailed_array: index %d not in range [0, %d]", [i(Index), i(Size - 1)]),
        throw(array.index_out_of_bounds(Why))
    ).

:- pred allocate(int::in, T::in, trailed_array(T)::muo) is det.
:- pragma foreign_proc("Java",
    allocate(Size::in, X::in, Array::muo),
    [promise_pure, will_not_call_mercury, will_not_modify_trail, thread_safe, int_as_long],
    "Array = new dev.cinnabar.library.internal.trailed.Slots(Size, X);").

:- pred allocate_empty(trailed_array(T)::muo) is det.
:- pragma foreign_proc("Java",
    allocate_empty(Array::muo),
    [promise_pure, will_not_call_mercury, will_not_modify_trail, thread_safe, int_as_long],
    "Array = new dev.cinnabar.library.internal.trailed.Slots(0, 0);").

:- pragma foreign_proc("Java",
    size(Array::mui, Size::out),
    [promise_pure, will_not_call_mercury, will_not_modify_trail, thread_safe, int_as_long],
    "Size = Array.size();").

:- pred fetch(trailed_array(T)::mui, int::in, T::out) is det.
:- pragma foreign_proc("Java",
    fetch(Array::mui, Index::in, X::out),
    [promise_pure, will_not_call_mercury, will_not_modify_trail, thread_safe, int_as_long],
    "X = Array.get((int) Index);").

:- pred store(int::in, T::in, trailed_array(T)::mdi, trailed_array(T)::muo) is det.
:- pragma foreign_proc("Java",
    store(Index::in, X::in, Old::mdi, New::muo),
    [promise_pure, will_not_call_mercury, may_modify_trail, thread_safe, int_as_long],
    "Old.set((int) Index, X); New = Old;").
