% Rectangular arrays that are ordinary values, indexed by row and column from
% 0. The costs are those of version_array.
:- module version_array2d.
:- interface.

:- import_module list.

    % From a list of equally long rows or from one value; and back to rows.
:- type version_array2d(T).
:- func version_array2d(list(list(T))) = version_array2d(T).
:- func init(int, int, T) = version_array2d(T).
:- func lists(version_array2d(T)) = list(list(T)).

    % The numbers of rows and columns.
:- pred bounds(version_array2d(T)::in, int::out, int::out) is det.
:- pred in_bounds(version_array2d(T)::in, int::in, int::in) is semidet.

    % Read and replace an element. An index out of bounds throws.
:- func elem(int, int, version_array2d(T)) = T.
:- func ( version_array2d(T) ^ elem(int, int) := T  ) = version_array2d(T).
:- pred set(int::in, int::in, T::in,
    version_array2d(T)::in, version_array2d(T)::out) is det.

    % As for version_array.
:- func copy(version_array2d(T)) = version_array2d(T).
:- func resize(version_array2d(T), int, int, T) = version_array2d(T).
:- func unsafe_rewind(version_array2d(T)) = version_array2d(T).

:- pragma later_additions.

    % elem, as a predicate.
:- pred lookup(version_array2d(T)::in, int::in, int::in, T::out) is det.

    % Their namesakes, with unsigned sizes and indices.
:- func uinit(uint, uint, T) = version_array2d(T).
:- pred ubounds(version_array2d(T)::in, uint::out, uint::out) is det.
:- pred in_ubounds(version_array2d(T)::in, uint::in, uint::in) is semidet.
:- pred ulookup(version_array2d(T)::in, uint::in, uint::in, T::out) is det.
:- func uelem(uint, uint, version_array2d(T)) = T.
:- pred uset(uint::in, uint::in, T::in, version_array2d(T)::in, version_array2d(T)::out) is det.
:- func 'uelem :='(uint, uint, version_array2d(T), T) = version_array2d(T).
:- func uresize(version_array2d(T), uint, uint, T) = version_array2d(T).

:- implementation.

:- import_module int.
:- import_module require.
:- use_module uint.
:- use_module version_array.

:- type version_array2d(T)
    --->    version_array2d(int, int, version_array.version_array(T)).

version_array2d(Lists) =
    version_array2d(length(Lists), Columns, version_array.from_list(condense(Lists))) :-
    Columns = ( if Lists = [First | _] then length(First) else 0 ),
    expect(all_same(map(length, Lists)), $pred, "non-rectangular list of lists").

init(Rows, Columns, X) =
    ( if Rows < 0 ; Columns < 0 then
        func_error($pred, "bounds must be non-negative")
    else
        version_array2d(Rows, Columns, version_array.init(Rows * Columns, X))
    ).

lists(version_array2d(Rows, Columns, Array)) =
    ( if Columns = 0 then duplicate(Rows, []) else chunk(version_array.to_list(Array), Columns) ).

bounds(version_array2d(Rows, Columns, _), Rows, Columns).
in_bounds(Grid, Row, Column) :-
    bounds(Grid, Rows, Columns), 0 =< min(Row, Column), Row < Rows, Column < Columns.

:- func position(version_array2d(T), int, int) = int.

position(Grid @ version_array2d(_, Columns, _), Row, Column) =
    ( if in_bounds(Grid, Row, Column) then
        Row * Columns + Column
    else
        func_error("version_array2d: indices out of bounds")
    ).

elem(Row, Column, Grid @ version_array2d(_, _, Array)) =
    version_array.lookup(Array, position(Grid, Row, Column)).
'elem :='(Row, Column, Grid, X) = Result :- set(Row, Column, X, Grid, Result).

set(Row, Column, X, Grid @ version_array2d(Rows, Columns, Old), Result) :-
    version_array.set(position(Grid, Row, Column), X, Old, New),
    Result = version_array2d(Rows, Columns, New).

copy(version_array2d(Rows, Columns, Array)) =
    version_array2d(Rows, Columns, version_array.copy(Array)).
unsafe_rewind(version_array2d(Rows, Columns, Array)) =
    version_array2d(Rows, Columns, version_array.unsafe_rewind(Array)).

resize(Grid, Rows, Columns, X) =
    version_array2d(Rows, Columns, version_array.from_list(Elements)) :-
    expect(min(Rows, Columns) >= 0, $pred, "bounds must be non-negative"),
    Elements = condense(map(fit(Columns, X), fit(Rows, [], lists(Grid)))).

:- func fit(int, T, list(T)) = list(T).

fit(Size, Filler, Xs) = take_upto(Size, Xs) ++ duplicate(Size - length(Xs), Filler).

:- func signed(uint) = int.

signed(N) = uint.cast_to_int(N).

lookup(Grid, Row, Column, Grid ^ elem(Row, Column)).
uinit(Rows, Columns, X) = init(signed(Rows), signed(Columns), X).
ubounds(version_array2d(Rows, Columns, _), uint.cast_from_int(Rows), uint.cast_from_int(Columns)).
in_ubounds(Grid, Row, Column) :- in_bounds(Grid, signed(Row), signed(Column)).
uelem(Row, Column, Grid) = Grid ^ elem(signed(Row), signed(Column)).
ulookup(Grid, Row, Column, uelem(Row, Column, Grid)).
uset(Row, Column, X, !Grid) :- set(signed(Row), signed(Column), X, !Grid).
'uelem :='(Row, Column, Grid, X) = Result :- uset(Row, Column, X, Grid, Result).
uresize(Grid, Rows, Columns, X) = resize(Grid, signed(Rows), signed(Columns), X).
