% How far apart two sequences are, and which of several is nearest.
%
% The distance is the least cost of deleting, inserting and replacing items and
% of swapping neighbours, where no item is edited twice. It takes time in
% proportion to the product of the lengths.
:- module edit_distance.
:- interface.

:- import_module char.
:- import_module list.

:- pragma later_additions.

    % The costs. That of replacing is given the old item and a different new one.
:- type edit_params(T)
    --->    edit_params(
                cost_of_delete      :: uint,
                cost_of_insert      :: uint,
                cost_of_replace     :: (func(T, T) = uint),
                cost_of_transpose   :: uint
            ).

    % The cost of turning the first sequence into the second.
:- pred find_edit_distance(edit_params(T)::in, list(T)::in, list(T)::in, uint::out) is det.

    % The least distance from a source to some targets, then the first target at
    % that distance and the others, in their order. Having no targets throws.
:- pred find_closest_seqs(edit_params(T)::in, list(T)::in, list(list(T))::in,
    uint::out, list(T)::out, list(list(T))::out) is det.
:- pred find_closest_strings(edit_params(char)::in, string::in, list(string)::in,
    uint::out, string::out, list(string)::out) is det.

    % The same among the targets within a given distance, failing if there are none.
:- pred find_best_close_enough_seqs(edit_params(T)::in, list(T)::in, list(list(T))::in, uint::in,
    uint::out, list(T)::out, list(list(T))::out) is semidet.
:- pred find_best_close_enough_strings(edit_params(char)::in, string::in, list(string)::in,
    uint::in, uint::out, string::out, list(string)::out) is semidet.

:- implementation.

:- import_module array.
:- import_module int.
:- import_module require.
:- import_module string.
:- import_module uint.

find_edit_distance(Params, Source, Target, Distance) :-
    find_closest_seqs(Params, Source, [Target], Distance, _, _).

find_closest_seqs(Params, Source, Targets, Distance, First, Others) :-
    ( if find_best_close_enough_seqs(Params, Source, Targets, max_uint, Least, Head, Tail) then
        Distance = Least, First = Head, Others = Tail
    else
        unexpected($pred, "there are no targets")
    ).

find_best_close_enough_seqs(Params, Source, Targets, Limit, Distance, First, Others) :-
    list.foldl2(consider(Params, Source), Targets, Limit, Distance, [], Backwards),
    reverse(Backwards) = [First | Others].

find_closest_strings(Params, Source, Targets, Distance, from_char_list(First), Strings) :-
    find_closest_seqs(Params, to_char_list(Source), list.map(to_char_list, Targets), Distance,
        First, Others),
    Strings = list.map(from_char_list, Others).

find_best_close_enough_strings(Params, Source, Targets, Limit, Distance, from_char_list(First),
    list.map(from_char_list, Others)) :-
    find_best_close_enough_seqs(Params, to_char_list(Source), list.map(to_char_list, Targets),
        Limit, Distance, First, Others).

    % Each nearer target tightens the limit for those after it.
:- pred consider(edit_params(T)::in, list(T)::in, list(T)::in, uint::in, uint::out,
    list(list(T))::in, list(list(T))::out) is det.

consider(Params, Source, Target, !Limit, !Nearest) :-
    Items = array.from_list(Target),
    Insertions = ( func(Count) = uint.cast_from_int(Count) * Params ^ cost_of_insert ),
    Top = array.generate(size(Items) + 1, Insertions),
    ( if distance_within(Params, Items, !.Limit, [], Source, Top, Top, Distance) then
        !:Nearest = [Target | ( if Distance = !.Limit then !.Nearest else [] )],
        !:Limit = Distance
    else
        true
    ).

    % A row holds the distances from the source's items so far to each prefix of
    % the target. A swap skips one row, so only two rows over the limit end all hope.
:- pred distance_within(edit_params(T)::in, array(T)::in, uint::in, list(T)::in, list(T)::in,
    array(uint)::in, array(uint)::in, uint::out) is semidet.

distance_within(_, Target, Limit, _, [], _, Row, Distance) :-
    Distance = lookup(Row, size(Target)),
    Distance =< Limit.
distance_within(Params, Target, Limit, Previous, [Item | Items], Older, Row, Distance) :-
    array.foldl(uint.min, Older, array.foldl(uint.min, Row, max_uint)) =< Limit,
    Cell =
        ( pred(At::in, Cost::out, Left::in, Cost::out) is det :-
            Deleted = lookup(Row, At) + Params ^ cost_of_delete,
            ( if At = 0 then
                Cost = Deleted
            else
                New = lookup(Target, At - 1),
                Replacing = ( if Item = New then 0u else (Params ^ cost_of_replace)(Item, New) ),
                Inserted = Left + Params ^ cost_of_insert,
                Plain = min(min(Deleted, Inserted), lookup(Row, At - 1) + Replacing),
                ( if Previous = [New], At > 1, lookup(Target, At - 2) = Item then
                    Cost = min(Plain, lookup(Older, At - 2) + Params ^ cost_of_transpose)
                else
                    Cost = Plain
                )
            )
        ),
    array.generate_foldl(size(Row), Cell, Next, 0u, _),
    distance_within(Params, Target, Limit, [Item], Items, Row, Next, Distance).
