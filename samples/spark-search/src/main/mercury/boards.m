% The queens problem, as a search that can be stopped at any row and continued elsewhere.
:- module boards.
:- interface.
:- import_module list.

    % The column of each queen so far, the latest first.
:- type board ---> board(size :: int, queens :: list(int)).

    % extend(Board, Rows, Extended):
    % Extended is Board with safe queens on its next few rows.
:- pred extend(board::in, int::in, board::out) is nondet.

:- implementation.
:- import_module int.

extend(Board @ board(Size, Queens), Rows, Extended) :-
    ( if Rows = 0 then
        Extended = Board
    else
        nondet_int_in_range(1, Size, Column),
        safe(Queens, Column, 1),
        extend(board(Size, [Column | Queens]), Rows - 1, Extended)
    ).

:- pred safe(list(int)::in, int::in, int::in) is semidet.
safe([], _, _).
safe([P | Ps], Q, D) :- P \= Q, abs(P - Q) \= D, safe(Ps, Q, D + 1).
