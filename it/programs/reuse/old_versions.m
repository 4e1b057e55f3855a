    % Each case updates a value that something else can still reach. The old version must stay as it was.
:- module old_versions.
:- interface.
:- import_module io.
:- pred main(io::di, io::uo) is cc_multi.
:- implementation.
:- import_module exception, float, int, list, map, solutions, string.

:- type account ---> account(balance :: int, history :: list(int)).

:- mutable(stash, list(int), [], ground, [untrailed, attach_to_io_state]).

main(!IO) :-
    io.command_line_arguments(Arguments, !IO),
    N = 3 + length(Arguments),
    show("used later", used_later(N), !IO),
    show("a field is used later", field_used_later(N), !IO),
    show("a tail is used later", tail_used_later(N), !IO),
    show("passed twice", passed_twice(N), !IO),
    show("twice in one list", twice_in_one(N), !IO),
    show("the condition fails after the update", fails_after(N), !IO),
    show("the callee fails part of the way", fails_midway(N), !IO),
    show("a loop reads the cell that it replaces", suffix_sums(1 .. N), !IO),
    show("backtracking", backtracked(N), !IO),
    show("a closure", captured(N), !IO),
    show("a table", [bump(remembered(N)), remembered(N)], !IO),
    show("a constant", [bump(primes(N)), primes(N)], !IO),
    show("a constant state", [deposit_all(N), deposit_all(N)], !IO),
    show("a map", in_map(N), !IO),
    show("a result is its argument", handed_back(N), !IO),
    show("conjuncts", in_parallel(N), !IO),
    show("elements change type", retyped(N), !IO),
    show("elements change places", {swap_pairs(1 .. N + 1), swap_pairs(list.map(from_int, 1 .. N))}, !IO),
    show("a descent that fails", descended(N), !IO),
    show("fields change places", rotate(rotate({N, N + 1, N + 2})), !IO),
    Thrown = 1 .. N,
    ( try [] bump_or_throw(Thrown, Bumped) then
        show("no exception", Bumped, !IO)
    catch Partial ->
        show("an exception", {Thrown, Partial : list(int)}, !IO)
    ),
    Stored = 1 .. N,
    set_stash(Stored, !IO),
    show("a mutable", bump(Stored), !IO),
    get_stash(Stash, !IO),
    show("the mutable", Stash, !IO).

:- pred show(string::in, T::in, io::di, io::uo) is det.
show(Name, Value, !IO) :- io.format("%s: %s\n", [s(Name), s(string(Value))], !IO).

:- func bump(list(int)) = list(int).
bump([]) = [].
bump([X | Xs]) = [X + 10 | bump(Xs)].

:- func deposit(int, account) = account.
:- pragma no_inline(func(deposit/2)).
deposit(Amount, account(Balance, History)) = account(Balance + Amount, bump(History)).

:- func used_later(int) = list(list(int)).
used_later(N) = [Old, bump(Old)] :- Old = 1 .. N.

:- func field_used_later(int) = {list(int), account}.
field_used_later(N) = {Old ^ history, deposit(5, Old)} :- Old = deposit(1, account(N, 1 .. N)).

:- func tail_used_later(int) = list(list(int)).
tail_used_later(N) = [Tail, bump(Whole)] :-
    Whole = 1 .. N,
    Tail = det_tail(Whole).

:- func passed_twice(int) = list(int).
passed_twice(N) = bump(Xs ++ Xs) :- Xs = 1 .. N.

:- func twice_in_one(int) = list(list(int)).
twice_in_one(N) = list.map(bump, duplicate(2, 1 .. N)).

:- func fails_after(int) = list(int).
fails_after(N) = ( if New = bump(Old), det_head(New) > 100 then New else Old ) :- Old = 1 .. N.

:- func fails_midway(int) = list(int).
fails_midway(N) = ( if bump_below(N, Old, New) then New else Old ) :- Old = 1 .. N.

:- pred bump_below(int::in, list(int)::in, list(int)::out) is semidet.
bump_below(_, [], []).
bump_below(Limit, [X | Xs], [X + 10 | Ys]) :-
    X < Limit,
    bump_below(Limit, Xs, Ys).

:- func suffix_sums(list(int)) = list(int).
suffix_sums(Xs) = count_down(length(Xs), Xs).

    % The new cell is made before the next round, which still reads the old one.
:- func count_down(int, list(int)) = list(int).
count_down(N, Xs) = ( if N > 0, Xs = [X | _] then [X + N | copies(N - 1, Xs)] else [] ).

:- func copies(int, list(int)) = list(int).
copies(N, Xs) = ( if N > 0, Xs = [X | _] then [X * 2 | count_down(N - 1, Xs)] else [] ).

:- func backtracked(int) = list({int, list(int)}).
backtracked(N) = solutions((pred({Turn, bump(Xs)}::out) is nondet :- Xs = 1 .. N, member(Turn, [1, 2]))).

:- func captured(int) = list(list(int)).
captured(N) = [bump(Xs), later(func(_) = Xs)] :- Xs = 1 .. N.

:- func later(func(int) = T) = T.
:- pragma no_inline(func(later/1)).
later(F) = F(0).

:- func remembered(int) = list(int).
:- pragma memo(func(remembered/1)).
remembered(N) = 1 .. N.

:- func primes(int) = list(int).
:- pragma no_inline(func(primes/1)).
primes(N) = [N, 5, 7].

:- func deposit_all(int) = account.
:- pragma no_inline(func(deposit_all/1)).
deposit_all(N) = list.foldl(deposit, 1 .. N, account(0, [1, 2])).

:- func in_map(int) = list(list(int)).
in_map(N) = [bump(lookup(Map, 0)), lookup(Map, 0)] :- Map = map.singleton(0, 1 .. N).

:- func handed_back(int) = list(list(int)).
handed_back(N) = [bump(longer(Xs, 1 .. 1)), Xs] :- Xs = 1 .. N.

:- func longer(list(T), list(T)) = list(T).
:- pragma no_inline(func(longer/2)).
longer(Xs, Ys) = ( if length(Xs) > length(Ys) then Xs else Ys ).

:- func in_parallel(int) = list(list(int)).
in_parallel(N) = [Left, Right] :-
    Xs = 1 .. N,
    ( Left = bump(Xs) & Right = bump(Xs) ).

:- func retyped(int) = list(string).
retyped(N) = list.map(string, halves(bump(1 .. N))).

:- func halves(list(int)) = list(float).
halves([]) = [].
halves([X | Xs]) = [float(X) / 2.0 | halves(Xs)].

:- func swap_pairs(list(T)) = list(T).
swap_pairs(Xs) = ( if Xs = [A, B | Rest] then [B, A | swap_pairs(Rest)] else Xs ).

:- type route
    --->    here(int)
    ;       fork(route, int, route)
    ;       bend(route).

:- func descended(int) = list(route).
descended(N) = [list.foldl(try_to_mark, [N, 0, N + 1, 1], routes(N))].

:- func routes(int) = route.
routes(N) = ( if N = 0 then here(N) else fork(bend(routes(N - 1)), N, here(N)) ).

:- func try_to_mark(int, route) = route.
try_to_mark(Key, Old) = ( if mark(Key, Old, New) then New else Old ).

:- pred mark(int::in, route::in, route::out) is semidet.
mark(Key, here(Key), here(Key + 100)).
mark(Key, bend(Old), bend(New)) :- mark(Key, Old, New).
mark(Key, fork(Left, Middle, Right), Result) :-
    ( if Key < Middle then
        mark(Key, Left, New),
        Result = fork(New, Middle, Right)
    else
        mark(Key, Right, New),
        Result = fork(Left, Middle, New)
    ).

:- func rotate({int, int, int}) = {int, int, int}.
:- pragma no_inline(func(rotate/1)).
rotate({A, B, C}) = {B, C, A}.

:- pred bump_or_throw(list(int)::in, list(int)::out) is det.
bump_or_throw(Xs, Ys) :-
    Bumped = bump(Xs),
    ( if Bumped = [] then Ys = Bumped else throw(Bumped) ).
