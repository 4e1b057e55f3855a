% The differences between two lists.
:- module edit_seq.
:- interface.

:- import_module list.

    % The cheapest edits that turn the first list into the second, in time
    % proportional to the product of their lengths. Positions count from 1 in
    % the first list.
:- type edit_seq(T) == list(edit(T)).
:- type edit(T)
    --->    delete(int)
    ;       insert(int, T)
    ;       replace(int, T).
:- type edit_params
    --->    edit_params(
                cost_of_delete      :: int,
                cost_of_insert      :: int,
                cost_of_replace     :: int
            ).
:- pred find_shortest_edit_seq(edit_params::in, list(T)::in, list(T)::in,
    edit_seq(T)::out) is det.

    % The edits of a list as a unified diff, with the deletions of each change
    % before its insertions.
:- type diff_seq(T) == list(diff(T)).
:- type diff(T)
    --->    unchanged(T)
    ;       deleted(T)
    ;       inserted(T).
:- pred find_diff_seq(list(T)::in, edit_seq(T)::in, diff_seq(T)::out) is det.

    % The changes in a diff, each with up to so many unchanged items around it.
    % That number must be positive.
:- type change_hunk(T)
    --->    change_hunk(
                ch_seq_a_start      :: int,
                ch_seq_a_length     :: int,
                ch_seq_b_start      :: int,
                ch_seq_b_length     :: int,
                ch_diff             :: diff_seq(T)
            ).
:- pred find_change_hunks(int::in, diff_seq(T)::in,
    list(change_hunk(T))::out) is det.

:- implementation.

:- import_module int.
:- import_module require.

    % A cost and its edits, the last first.
:- type cell(T)
    --->    cell(cost :: int, edits :: edit_seq(T)).

:- func extend(cell(T), int, edit(T)) = cell(T).

extend(cell(Cost, Edits), Price, Edit) = cell(Cost + Price, [Edit | Edits]).

    % Wagner and Fischer's table, a row at a time: a row for each prefix of the
    % first list.
find_shortest_edit_seq(Params, As, Bs, reverse(det_last(Last) ^ edits)) :-
    Empty = cell(0, []),
    map_foldl((pred(B::in, Cell::out, Left::in, Cell::out) is det :- Cell =
        extend(Left, Params ^ cost_of_insert, insert(0, B))), Bs, First, Empty, _),
    foldl2(next_row(Params, Bs), As, 1, _, [Empty | First], Last).

:- pred next_row(edit_params::in, list(T)::in, T::in, int::in, int::out, list(cell(T))::in,
    list(cell(T))::out) is det.

next_row(Params, Bs, A, N, N + 1, Above, [First | cells(Params, N, A, Bs, Above, First)]) :-
    First = extend(det_head(Above), Params ^ cost_of_delete, delete(N)).

:- func cells(edit_params, int, T, list(T), list(cell(T)), cell(T)) = list(cell(T)).

cells(Params, N, A, Bs, Above, Left) = Cells :-
    ( if Bs = [B | MoreBs], Above = [Diagonal | MoreAbove @ [Up | _]] then
        Inserting = extend(Left, Params ^ cost_of_insert, insert(N, B)),
        Deleting = extend(Up, Params ^ cost_of_delete, delete(N)),
        Replacing = extend(Diagonal, Params ^ cost_of_replace, replace(N, B)),
        Cell = ( if A = B then Diagonal else cheaper(cheaper(Inserting, Deleting), Replacing) ),
        Cells = [Cell | cells(Params, N, A, MoreBs, MoreAbove, Cell)]
    else
        Cells = []
    ).

:- func cheaper(cell(T), cell(T)) = cell(T).

cheaper(A, B) = ( if B ^ cost < A ^ cost then B else A ).

find_diff_seq(As, Edits, diffs(As, 1, Edits, [], [])).

    % Insertions are held back, the last first, until their run of changes
    % ends.
:- func diffs(list(T), int, edit_seq(T), diff_seq(T), diff_seq(T)) = diff_seq(T).

diffs(As, N, Edits, Held, Done) =
    ( if Edits = [insert(N - 1, B) | Later] then
        diffs(As, N, Later, [inserted(B) | Held], Done)
    else if As = [A | Rest], Edits = [delete(N) | Later] then
        diffs(Rest, N + 1, Later, Held, [deleted(A) | Done])
    else if As = [A | Rest], Edits = [replace(N, B) | Later] then
        diffs(Rest, N + 1, Later, [inserted(B) | Held], [deleted(A) | Done])
    else if Held = [_ | _] then
        diffs(As, N, Edits, [], Held ++ Done)
    else if As = [A | Rest] then
        diffs(Rest, N + 1, Edits, [], [unchanged(A) | Done])
    else
        reverse(Done)
    ).

find_change_hunks(Context, Diffs, Hunks) :-
    Hunks =
        ( if Context > 0 then
            hunks(Context, Diffs, 1, 1)
        else
            unexpected($pred, "the context must be at least one item")
        ).

:- pred is_unchanged(diff(T)::in) is semidet.

is_unchanged(unchanged(_)).

:- func hunks(int, diff_seq(T), int, int) = list(change_hunk(T)).

hunks(Context, Diffs, AtA, AtB) = Hunks :-
    take_while(is_unchanged, Diffs, Quiet, Changes),
    ( if Changes = [] then
        Hunks = []
    else
        Skipped = max(length(Quiet) - Context, 0),
        det_drop(Skipped, Quiet, Before),
        hunk_body(Context, Changes, Body, Rest),
        Hunk = Before ++ Body,
        LengthA = length(filter((pred(Diff::in) is semidet :- Diff \= inserted(_)), Hunk)),
        LengthB = length(filter((pred(Diff::in) is semidet :- Diff \= deleted(_)), Hunk)),
        Later = hunks(Context, Rest, AtA + Skipped + LengthA, AtB + Skipped + LengthB),
        Hunks = [change_hunk(AtA + Skipped, LengthA, AtB + Skipped, LengthB, Hunk) | Later]
    ).

:- pred hunk_body(int::in, diff_seq(T)::in, diff_seq(T)::out, diff_seq(T)::out) is det.

hunk_body(Context, Diffs, Body, Rest) :-
    ( if Diffs = [Diff | Later], any_false(is_unchanged, take_upto(2 * Context + 1, Diffs)) then
        hunk_body(Context, Later, Others, Rest),
        Body = [Diff | Others]
    else
        split_upto(Context, Diffs, Body, Rest)
    ).
