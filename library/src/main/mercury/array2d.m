% Rectangular arrays that are updated in place, indexed by row and column from
% 0. The cautions of the array module apply.
:- module array2d.
:- interface.

:- import_module array.
:- import_module list.

    % The arrays, and their modes.
:- type array2d(T).
:- inst array2d for array2d/1
    --->    array2d(ground, ground, array).
:- mode array2d_di == di(array2d).
:- mode array2d_ui == in(array2d).
:- mode array2d_uo == out(array2d).

    % From one value, a list of equally long rows, or an array in row-major
    % order; and back to rows.
:- func init(int, int, T) = array2d(T).
:- mode init(in, in, in) = array2d_uo is det.
:- func array2d(list(list(T))) = array2d(T).
:- mode array2d(in) = array2d_uo is det.
:- func from_lists(list(list(T))) = array2d(T).
:- mode from_lists(in) = array2d_uo is det.
:- func from_array(int, int, array(T)) = array2d(T).
:- mode from_array(in, in, array_di) = array2d_uo is det.
:- func lists(array2d(T)) = list(list(T)).
:- mode lists(in) = out is det.

    % The numbers of rows and columns.
:- pred is_empty(array2d(T)).
:- mode is_empty(in) is semidet.
:- pred bounds(array2d(T), int, int).
:- mode bounds(in, out, out) is det.
:- pred in_bounds(array2d(T), int, int).
:- mode in_bounds(in, in, in) is semidet.

    % Read and write elements. An index out of bounds throws, except that
    % unsafe_ procedures do not promise a check.
:- func lookup(array2d(T), int, int) = T.
:- mode lookup(in, in, in) = out is det.
:- pred lookup(array2d(T), int, int, T).
:- mode lookup(in, in, in, out) is det.
:- func unsafe_lookup(array2d(T), int, int) = T.
:- mode unsafe_lookup(in, in, in) = out is det.
:- pred unsafe_lookup(array2d(T), int, int, T).
:- mode unsafe_lookup(in, in, in, out) is det.
:- func elem(int, int, array2d(T)) = T.
:- func (array2d(T) ^ elem(int, int) := T) = array2d(T).
:- mode (array2d_di ^ elem(in, in) := in) = array2d_uo is det.
:- func unsafe_elem(int, int, array2d(T)) = T.
:- func 'unsafe_elem :='(int, int, array2d(T), T) = array2d(T).
:- mode 'unsafe_elem :='(in, in, array2d_di, in) = array2d_uo is det.
:- pred set(int, int, T, array2d(T), array2d(T)).
:- mode set(in, in, in, array2d_di, array2d_uo) is det.
:- pred unsafe_set(int, int, T, array2d(T), array2d(T)).
:- mode unsafe_set(in, in, in, array2d_di, array2d_uo) is det.
:- pred fill(T::in, array2d(T)::array2d_di, array2d(T)::array2d_uo) is det.

:- pragma later_additions.

    % The numbers of rows and of columns, and the elements row by row.
:- type array2d(T)
    --->    array2d(int, int, array(T)).

:- implementation.

:- import_module int.
:- import_module require.
:- use_module private_bits.

init(Rows, Columns, X) = from_array(Rows, Columns, array.init(max(Rows * Columns, 0), X)).

from_array(Rows, Columns, Array) =
    ( if Rows < 0 ; Columns < 0 then func_error($pred, " bounds must be non-negative")
    else if size(Array) > Rows * Columns then func_error($pred, "too many elements")
    else if size(Array) < Rows * Columns then func_error($pred, "too few elements")
    else array2d(Rows, Columns, Array)
    ).

array2d(Lists) = from_lists(Lists).
from_lists([]) = array2d(0, 0, make_empty_array).
from_lists(Lists @ [First | _]) =
    ( if list.all_true(same_length(First), Lists) then
        array2d(length(Lists), length(First), array(condense(Lists)))
    else
        func_error($pred, "non-rectangular list of lists")
    ).

lists(array2d(Rows, Columns, Array)) = list.map(Items, 0 .. Rows - 1) :-
    Items = ( func(Row) = fetch_items(Array, Row * Columns, (Row + 1) * Columns - 1) ).

is_empty(array2d(_, _, Array)) :- array.is_empty(Array).
bounds(array2d(Rows, Columns, _), Rows, Columns).
in_bounds(array2d(Rows, Columns, _), Row, Column) :-
    Row >= 0, Row < Rows, Column >= 0, Column < Columns.

:- func checked_row(string, array2d(T), int, int) = int.

checked_row(Caller, array2d(Rows, Columns, _), Row, Column) =
    ( if private_bits.is_index(Row, Rows), private_bits.is_index(Column, Columns) then
        Row
    else
        func_error(Caller, "indices out of bounds")
    ).

unsafe_lookup(array2d(_, Columns, Array), Row, Column) =
    Array ^ unsafe_elem(Row * Columns + Column).
lookup(Grid, Row, Column) =
    array2d.unsafe_lookup(Grid, checked_row($pred, Grid, Row, Column), Column).
lookup(Grid, Row, Column, array2d.lookup(Grid, Row, Column)).
unsafe_lookup(Grid, Row, Column, array2d.unsafe_lookup(Grid, Row, Column)).

unsafe_set(Row, Column, X, Grid @ array2d(_, Columns, Old), holding(Grid, New)) :-
    array.unsafe_set(Row * Columns + Column, X, Old, New).
set(Row, Column, X, !Grid) :- unsafe_set(checked_row($pred, !.Grid, Row, Column), Column, X, !Grid).

Grid ^ elem(Row, Column) = array2d.lookup(Grid, Row, Column).
(Grid ^ elem(Row, Column) := X) = Result :- set(Row, Column, X, Grid, Result).
Grid ^ unsafe_elem(Row, Column) = array2d.unsafe_lookup(Grid, Row, Column).
(Grid ^ unsafe_elem(Row, Column) := X) = Result :- unsafe_set(Row, Column, X, Grid, Result).

fill(X, array2d(Rows, Columns, Old), array2d(Rows, Columns, New)) :- array.fill(X, Old, New).

    % The grid whose array has just been changed in place, which needs no new cell.
:- func holding(array2d(T)::array2d_di, array(T)::array_di) = (array2d(T)::array2d_uo) is det.
:- pragma foreign_proc("Java",
    holding(Grid::array2d_di, _Array::array_di) = (Same::array2d_uo),
    [promise_pure, will_not_call_mercury, thread_safe],
    "Same = Grid;").
