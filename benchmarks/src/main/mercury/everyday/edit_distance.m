    % The Levenshtein distance between strings, by filling a two-dimensional array.
:- module edit_distance.
:- interface.
:- import_module list.

:- type strands ---> strands(reference :: string, samples :: list(string)).

    % The distance of each sample from the reference.
:- func distances(strands) = list(int).

:- implementation.
:- import_module array2d, int, string.

distances(strands(Reference, Samples)) = list.map(distance(Reference), Samples).

:- func distance(string, string) = int.
distance(From, To) = Table ^ elem(Rows, Columns) :-
    Rows = string.length(From),
    Columns = string.length(To),
    fill_rows(From, To, 0, array2d.init(Rows + 1, Columns + 1, 0), Table).

:- pred fill_rows(string::in, string::in, int::in,
    array2d(int)::array2d_di, array2d(int)::array2d_uo) is det.
fill_rows(From, To, Row, !Table) :-
    ( if Row =< string.length(From) then
        fill_row(From, To, Row, 0, !Table),
        fill_rows(From, To, Row + 1, !Table)
    else
        true
    ).

:- pred fill_row(string::in, string::in, int::in, int::in,
    array2d(int)::array2d_di, array2d(int)::array2d_uo) is det.
fill_row(From, To, Row, Column, !Table) :-
    ( if Column =< string.length(To) then
        ( if ( Row = 0 ; Column = 0 ) then
            Best = Row + Column
        else
            string.det_index(From, Row - 1, Old),
            string.det_index(To, Column - 1, New),
            Cost = ( if Old = New then 0 else 1 ),
            Replace = !.Table ^ elem(Row - 1, Column - 1) + Cost,
            Delete = !.Table ^ elem(Row - 1, Column) + 1,
            Insert = !.Table ^ elem(Row, Column - 1) + 1,
            Best = min(Replace, min(Delete, Insert))
        ),
        array2d.set(Row, Column, Best, !Table),
        fill_row(From, To, Row, Column + 1, !Table)
    else
        true
    ).
