% Arrays that are ordinary values, indexed from 0.
%
% Reading or updating the newest version takes constant time. Reading an older
% one costs a step for each later update, and updating it copies the array. All
% are safe to share among threads, even those made by the unsafe_ functions.
:- module version_array.
:- interface.

:- import_module list.
:- import_module pretty_printer.

    % The arrays, and what a bad index throws.
:- type version_array(T).
:- type version_array.index_out_of_bounds
    --->    version_array.index_out_of_bounds(string).

    % A new array: empty, of one value, or from a list.
:- func empty = version_array(T).
:- func unsafe_empty = version_array(T).
:- pred is_empty(version_array(T)::in) is semidet.
:- func init(int, T) = version_array(T).
:- func unsafe_init(int, T) = version_array(T).
:- func version_array(list(T)) = version_array(T).
:- func from_list(list(T)) = version_array(T).
:- func from_reverse_list(list(T)) = version_array(T).

    % Read and replace an element.
:- func lookup(version_array(T), int) = T.
:- func elem(int, version_array(T)) = T.
:- func (version_array(T) ^ elem(int) := T) = version_array(T).
:- pred set(int::in, T::in, version_array(T)::in, version_array(T)::out)
    is det.

    % The size, and the greatest index.
:- func size(version_array(T)) = int.
:- func max(version_array(T)) = int.

    % A copy, perhaps of another size with a value for new elements.
:- func resize(version_array(T), int, T) = version_array(T).
:- pred resize(int::in, T::in, version_array(T)::in, version_array(T)::out)
    is det.
:- func copy(version_array(T)) = version_array(T).

    % As for lists.
:- func list(version_array(T)) = list(T).
:- func to_list(version_array(T)) = list(T).
:- func foldl(func(T1, T2) = T2, version_array(T1), T2) = T2.
:- pred foldl(pred(T1, T2, T2), version_array(T1), T2, T2).
:- mode foldl(pred(in, in, out) is det, in, in, out) is det.
:- mode foldl(pred(in, mdi, muo) is det, in, mdi, muo) is det.
:- mode foldl(pred(in, di, uo) is det, in, di, uo) is det.
:- mode foldl(pred(in, in, out) is semidet, in, in, out) is semidet.
:- mode foldl(pred(in, mdi, muo) is semidet, in, mdi, muo) is semidet.
:- mode foldl(pred(in, di, uo) is semidet, in, di, uo) is semidet.
:- pred foldl2(pred(T1, T2, T2, T3, T3), version_array(T1), T2, T2, T3, T3).
:- mode foldl2(pred(in, in, out, in, out) is det, in, in, out, in, out)
    is det.
:- mode foldl2(pred(in, in, out, mdi, muo) is det, in, in, out, mdi, muo)
    is det.
:- mode foldl2(pred(in, in, out, di, uo) is det, in, in, out, di, uo)
    is det.
:- mode foldl2(pred(in, in, out, in, out) is semidet, in,
    in, out, in, out) is semidet.
:- mode foldl2(pred(in, in, out, mdi, muo) is semidet, in,
    in, out, mdi, muo) is semidet.
:- mode foldl2(pred(in, in, out, di, uo) is semidet, in,
    in, out, di, uo) is semidet.
:- func foldr(func(T1, T2) = T2, version_array(T1), T2) = T2.
:- pred foldr(pred(T1, T2, T2), version_array(T1), T2, T2).
:- mode foldr(pred(in, in, out) is det, in, in, out) is det.
:- mode foldr(pred(in, mdi, muo) is det, in, mdi, muo) is det.
:- mode foldr(pred(in, di, uo) is det, in, di, uo) is det.
:- mode foldr(pred(in, in, out) is semidet, in, in, out) is semidet.
:- mode foldr(pred(in, mdi, muo) is semidet, in, mdi, muo) is semidet.
:- mode foldr(pred(in, di, uo) is semidet, in, di, uo) is semidet.
:- pred foldr2(pred(T1, T2, T2, T3, T3), version_array(T1), T2, T2, T3, T3).
:- mode foldr2(pred(in, in, out, in, out) is det, in, in, out, in, out)
    is det.
:- mode foldr2(pred(in, in, out, mdi, muo) is det, in, in, out, mdi, muo)
    is det.
:- mode foldr2(pred(in, in, out, di, uo) is det, in, in, out, di, uo)
    is det.
:- mode foldr2(pred(in, in, out, in, out) is semidet, in,
    in, out, in, out) is semidet.
:- mode foldr2(pred(in, in, out, mdi, muo) is semidet, in,
    in, out, mdi, muo) is semidet.
:- mode foldr2(pred(in, in, out, di, uo) is semidet, in,
    in, out, di, uo) is semidet.
:- pred all_true(pred(T)::in(pred(in) is semidet), version_array(T)::in)
    is semidet.
:- pred all_false(pred(T)::in(pred(in) is semidet), version_array(T)::in)
    is semidet.

    % Make this version the newest. No later version may be used again.
:- func unsafe_rewind(version_array(T)) = version_array(T).
:- pred unsafe_rewind(version_array(T)::in, version_array(T)::out) is det.

    % The form that the pretty printer shows.
:- func version_array_to_doc(version_array(T)) = pretty_printer.doc.

:- pragma later_additions.

    % The function lookup, as a predicate.
:- pred lookup(version_array(T)::in, int::in, T::out) is det.

    % Their namesakes, with unsigned sizes and indices.
:- func uinit(uint, T) = version_array(T).
:- func unsafe_uinit(uint, T) = version_array(T).
:- func usize(version_array(T)) = uint.
:- func ulookup(version_array(T), uint) = T.
:- pred ulookup(version_array(T)::in, uint::in, T::out) is det.
:- func uelem(uint, version_array(T)) = T.
:- pred uset(uint::in, T::in, version_array(T)::in, version_array(T)::out) is det.
:- func 'uelem :='(uint, version_array(T), T) = version_array(T).
:- func uresize(version_array(T), uint, T) = version_array(T).
:- pred uresize(uint::in, T::in, version_array(T)::in, version_array(T)::out) is det.

:- implementation.

:- import_module exception.
:- import_module int.
:- import_module require.
:- import_module string.
:- use_module private_docs.
:- use_module uint.

:- pragma foreign_type("Java", version_array(T), "dev.cinnabar.library.internal.jdk.VersionArray")
    where equality is same_elements, comparison is compare_arrays.

:- pred same_elements(version_array(T)::in, version_array(T)::in) is semidet.

same_elements(A, B) :- size(A) = size(B), to_list(A) = to_list(B).

:- pred compare_arrays(comparison_result::uo, version_array(T)::in, version_array(T)::in) is det.

compare_arrays(Order, A, B) :- compare(Order, {size(A), to_list(A)}, {size(B), to_list(B)}).

:- func filled(int::in, T::in) = (version_array(T)::out) is det.
:- pragma foreign_proc("Java",
    filled(Size::in, X::in) = (Array::out),
    [promise_pure, will_not_call_mercury, thread_safe, int_as_long],
    "Array = dev.cinnabar.library.internal.jdk.VersionArray.filled(Size, X);").

:- func blank(int::in) = (version_array(T)::out) is det.
:- pragma foreign_proc("Java",
    blank(Size::in) = (Array::out),
    [promise_pure, will_not_call_mercury, thread_safe, int_as_long],
    "Array = dev.cinnabar.library.internal.jdk.VersionArray.blank(Size);").

:- pred initialise(T::in, int::in, int::out, version_array(T)::in, version_array(T)::out) is det.
:- pragma foreign_proc("Java",
    initialise(X::in, At::in, Next::out, Old::in, New::out),
    [promise_pure, will_not_call_mercury, thread_safe, int_as_long],
"
    Old.initialise(At, X);
    Next = At + 1;
    New = Old;
").

:- pragma foreign_proc("Java",
    size(Array::in) = (Size::out),
    [promise_pure, will_not_call_mercury, thread_safe, int_as_long],
    "Size = Array.size();").

:- func get(version_array(T)::in, int::in) = (T::out) is det.
:- pragma foreign_proc("Java",
    get(Array::in, At::in) = (X::out),
    [promise_pure, will_not_call_mercury, thread_safe, int_as_long],
    "X = Array.get(At);").

:- func with(version_array(T)::in, int::in, T::in) = (version_array(T)::out) is det.
:- pragma foreign_proc("Java",
    with(Old::in, At::in, X::in) = (New::out),
    [promise_pure, will_not_call_mercury, thread_safe, int_as_long],
    "New = Old.with(At, X);").

:- pragma foreign_proc("Java",
    copy(Old::in) = (New::out),
    [promise_pure, will_not_call_mercury, thread_safe, int_as_long],
    "New = Old.copy();").

:- func resized(version_array(T)::in, int::in, T::in) = (version_array(T)::out) is det.
:- pragma foreign_proc("Java",
    resized(Old::in, Size::in, X::in) = (New::out),
    [promise_pure, will_not_call_mercury, thread_safe, int_as_long],
    "New = Old.resized(Size, X);").

:- func newest(version_array(T)::in) = (version_array(T)::out) is det.
:- pragma foreign_proc("Java",
    newest(Old::in) = (New::out),
    [promise_pure, will_not_call_mercury, thread_safe, int_as_long],
    "New = Old.newest();").

:- pragma foreign_proc("Java",
    unsafe_rewind(Old::in) = (New::out),
    [promise_pure, will_not_call_mercury, thread_safe, int_as_long],
    "New = Old.rewind();").

unsafe_rewind(Array, unsafe_rewind(Array)).

empty = blank(0).
unsafe_empty = empty.
init(Size, X) = ( if Size < 0 then unexpected($pred, "negative size") else filled(Size, X) ).
unsafe_init(Size, X) = init(Size, X).

from_list(List) = Array :- list.foldl2(initialise, List, 0, _, blank(list.length(List)), Array).
version_array(List) = from_list(List).
from_reverse_list(List) = from_list(reverse(List)).

to_list(Array) = list.map(get(newest(Array)), 0 .. max(Array)).
list(Array) = to_list(Array).

max(Array) = size(Array) - 1.
is_empty(Array) :- size(Array) = 0.

:- func checked(string, version_array(T), int) = int.

checked(Caller, Array, At) =
    ( if At >= 0, At < size(Array) then
        At
    else
        throw(index_out_of_bounds(format("version_array.%s: index %d not in range [0, %d]",
            [s(Caller), i(At), i(max(Array))])))
    ).

lookup(Array, At) = get(Array, checked("lookup", Array, At)).
set(At, X, Array, with(Array, checked("set", Array, At), X)).
Array ^ elem(At) = lookup(Array, At).
(Array ^ elem(At) := X) = Result :- set(At, X, Array, Result).

resize(Array, Size, X) =
    ( if Size < 0 then unexpected($pred, "negative size") else resized(Array, Size, X) ).
resize(Size, X, Array, resize(Array, Size, X)).

foldl(F, Array, Start) = End :-
    P = ( pred(X::in, Acc::in, Next::out) is det :- Next = F(X, Acc) ),
    walk(P, Array, 0, 1, Start, End).
foldr(F, Array, Start) = End :-
    P = ( pred(X::in, Acc::in, Next::out) is det :- Next = F(X, Acc) ),
    walk(P, Array, max(Array), -1, Start, End).

foldl(P, Array, !A) :- walk(P, Array, 0, 1, !A).
foldr(P, Array, !A) :- walk(P, Array, max(Array), -1, !A).
foldl2(P, Array, !A1, !A2) :- walk2(P, Array, 0, 1, !A1, !A2).
foldr2(P, Array, !A1, !A2) :- walk2(P, Array, max(Array), -1, !A1, !A2).

    % The element at an index, and a version in which to read the next. The
    % closure of a walk may update the array, which makes this one slow to read.
:- pred visit(int::in, T::out, version_array(T)::in, version_array(T)::out) is semidet.

visit(At, get(Newest, At), Array, Newest) :- At >= 0, At < size(Array), Newest = newest(Array).

:- pred walk(pred(T, A, A), version_array(T), int, int, A, A).
:- mode walk(pred(in, in, out) is det, in, in, in, in, out) is det.
:- mode walk(pred(in, mdi, muo) is det, in, in, in, mdi, muo) is det.
:- mode walk(pred(in, di, uo) is det, in, in, in, di, uo) is det.
:- mode walk(pred(in, in, out) is semidet, in, in, in, in, out) is semidet.
:- mode walk(pred(in, mdi, muo) is semidet, in, in, in, mdi, muo) is semidet.
:- mode walk(pred(in, di, uo) is semidet, in, in, in, di, uo) is semidet.

walk(P, Array, At, Step, !A) :-
    ( if visit(At, X, Array, Newest) then
        P(X, !A),
        walk(P, Newest, At + Step, Step, !A)
    else
        true
    ).

:- pred walk2(pred(T, A, A, B, B), version_array(T), int, int, A, A, B, B).
:- mode walk2(pred(in, in, out, in, out) is det, in, in, in, in, out, in, out) is det.
:- mode walk2(pred(in, in, out, mdi, muo) is det, in, in, in, in, out, mdi, muo) is det.
:- mode walk2(pred(in, in, out, di, uo) is det, in, in, in, in, out, di, uo) is det.
:- mode walk2(pred(in, in, out, in, out) is semidet, in, in, in, in, out, in, out) is semidet.
:- mode walk2(pred(in, in, out, mdi, muo) is semidet, in, in, in, in, out, mdi, muo) is semidet.
:- mode walk2(pred(in, in, out, di, uo) is semidet, in, in, in, in, out, di, uo) is semidet.

walk2(P, Array, At, Step, !A1, !A2) :-
    ( if visit(At, X, Array, Newest) then
        P(X, !A1, !A2),
        walk2(P, Newest, At + Step, Step, !A1, !A2)
    else
        true
    ).

all_true(Test, Array) :-
    walk((pred(X::in, Same::in, Same::out) is semidet :- Test(X)), Array, 0, 1, {}, _).
all_false(Test, Array) :- version_array.all_true((pred(X::in) is semidet :- not Test(X)), Array).

version_array_to_doc(Array) = private_docs.wrapped_list_doc("version_array", to_list(Array)).

lookup(Array, At, lookup(Array, At)).
uinit(Size, X) = init(uint.cast_to_int(Size), X).
unsafe_uinit(Size, X) = uinit(Size, X).
usize(Array) = uint.cast_from_int(size(Array)).
ulookup(Array, At) = lookup(Array, uint.cast_to_int(At)).
ulookup(Array, At, ulookup(Array, At)).
uelem(At, Array) = ulookup(Array, At).
uset(At, X, !Array) :- set(uint.cast_to_int(At), X, !Array).
'uelem :='(At, Array, X) = Result :- uset(At, X, Array, Result).
uresize(Array, Size, X) = resize(Array, uint.cast_to_int(Size), X).
uresize(Size, X, Array, uresize(Array, Size, X)).
