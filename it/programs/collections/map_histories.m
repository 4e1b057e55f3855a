% Uses of old versions, and of order, that would take minutes if each copied or sorted a hash table.
:- module map_histories.
:- interface.

:- import_module io.

:- pred main(io::di, io::uo) is det.

:- implementation.

:- import_module int, list, map, set, string, time.

:- type counts == map(int, int).

:- func size = int.

size = 100000.

main(!IO) :-
    timed("ordering each version, oldest first", ((func) = sum_of(det_max_key, reverse(grown))), !IO),
    timed("ordering each version, newest first", ((func) = sum_of(det_max_key, grown)), !IO),
    Extend = ( func(Map) = lookup(set(Map, 0, 1), 0) ),
    timed("updating each version, oldest first", ((func) = sum_of(Extend, reverse(grown))), !IO),
    timed("updating each version, newest first", ((func) = sum_of(Extend, grown)), !IO),
    timed("backtracking", ((func) = descend(1, init)), !IO),
    timed("extending one map again and again", ((func) = extend_often(full)), !IO),
    timed("reading old versions of one key", ((func) = sum_of(det_elem(1), reverse(churned))), !IO),
    timed("reading the first version", ((func) = read_first(full)), !IO),
    timed("restarting from one map", ((func) = restart(foldl(slide, 1 .. 1000, init))), !IO),
    timed("updates between uses of order", ((func) = count(foldl(rotate, 1 .. size, full))), !IO),
    timed("a map that stays small", ((func) = count(foldl(slide, 1 .. 10 * size, init))), !IO),
    timed("colliding strings", ((func) = count(foldl(collide, 1 .. size, init))), !IO),
    timed("ints with equal low bits", ((func) = count(foldl(space, 1 .. size, init))), !IO),
    timed("a set and its least member", ((func) = set.count(foldl(drain, 1 .. size, set.init))), !IO).

:- func sum_of(func(counts) = int, list(counts)) = int.

sum_of(F, Maps) = foldl((func(Map, Sum) = Sum + F(Map)), Maps, 0).

:- func full = counts.

full = foldl((func(N, Map) = set(Map, N, N)), 1 .. size, init).

    % All the versions, newest first.
:- func grown = list(counts).
:- func churned = list(counts).

grown = foldl((func(N, Maps) = [set(det_head(Maps), N, N) | Maps]), 2 .. size, [singleton(1, 1)]).
churned = foldl((func(N, Maps) = [set(det_head(Maps), 1, N) | Maps]), 1 .. size, [full]).

    % Each level tries a change that it abandons, before and after it goes deeper.
:- func descend(int, counts) = int.

descend(Depth, Map) =
    ( if Depth > size // 10 then
        0
    else
        try_many(Map) + descend(Depth + 1, set(Map, Depth, Depth)) + try_many(Map)
    ).

:- func try_many(counts) = int.

try_many(Map) = lookup(foldl((func(N, Old) = set(Old, -N, N)), 1 .. 10, Map), -1).

:- func extend_often(counts) = int.

extend_often(Base) = foldl(Call, 1 .. size, 0) :-
    Call = ( func(N, Sum) = Sum + lookup(set(Base, -1, N), -1) - lookup(Base, N) + 1 ).

:- func read_first(counts) = int.

read_first(First) = lookup(foldl(Add, 1 .. 5 * size, First), 1) :-
    Add = ( func(_, Map) = set(Map, 1, lookup(Map, 1) + lookup(First, 1)) ).

:- func restart(counts) = int.

restart(Base) = foldl(Round, 1 .. size // 2, 0) :-
    Round = ( func(_, Sum) = Sum + count(foldl(Copy, 901 .. 1000, Base)) ),
    Copy = ( func(Key, Map) = set(Map, -Key, lookup(Base, Key)) ).

:- func rotate(int, counts) = counts.
:- func slide(int, counts) = counts.
:- func collide(int, map(string, int)) = map(string, int).
:- func space(int, counts) = counts.
:- func drain(int, set(int)) = set(int).

rotate(N, Map) = set(delete(Map, det_min_key(Map)), size + N, N).
slide(N, Map) = set(delete(Map, N - 100), N, N).
collide(N, Map) = set(Map, append_list(Pieces), N) :-
    Pieces = list.map((func(Bit) = ( if even(N >> Bit) then "Aa" else "BB" )), 0 .. 16).
space(N, Map) = set(Map, N << 44, N).
drain(N, Set) = ( if remove_least(_, Larger, Rest) then Rest else Larger ) :-
    Larger = insert(insert(Set, 2 * N), 2 * N + 1).

    % The limit is on this thread's own time, so a busy machine does not reach it.
:- pred timed(string::in, ((func) = int)::in, io::di, io::uo) is det.

timed(Title, Job, !IO) :-
    clock(Before, !IO),
    io.format("%s gives %d", [s(Title), i(apply(Job))], !IO),
    clock(After, !IO),
    io.print_line(( if After - Before < 10 * clocks_per_sec then ", quickly" else ", slowly" ), !IO).
