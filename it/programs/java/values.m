:- module values.
:- interface.
:- import_module bool, char, integer, io, list, map, maybe, pair, set.

:- type values ---> values(flag :: bool, letter :: char, small :: int8, big :: integer).
:- type tree(T) ---> leaf ; node(left :: tree(T), item :: T, right :: tree(T)).
:- type chain ---> end ; link(int, chain).
:- type counter.
:- type problem ---> too_large(limit :: int).
:- type task ---> task(name :: string, run :: (func) = int).

:- func flip(values) = values.
:- func tally(list(string)) = map(string, int).
:- func add_entry(map(int, string), int) = map(int, string).
:- func union(set(int), set(int)) = set(int).
:- func swap({A, B}) = pair(B, A).
:- func sorted(list(T)) = list(T).
:- func insert(T, tree(T)) = tree(T).
:- func flags(tree(bool)) = list(bool).
:- func chain(int) = chain.
:- func upto(int) = list(int).
:- func depth(list(int)) = int.
:- func start = counter.
:- func count(counter) = int.
:- func parse(string) = maybe_error(int).
:- func checked(int) = int.
:- func default_task = task.
:- pred natural(int::out) is multi.
:- pred never(int::out) is nondet.
:- pred keep(pred(T)::in(pred(in) is semidet), list(T)::in, list(T)::out) is det.
:- pred fold(pred(int, int, string, string)::in(pred(in, in, in, out) is det), string::out) is det.
:- pred twice(pred(int, int)::in(pred(in, out) is nondet), int::in, int::out) is nondet.
:- pred each(pred(int, io, io)::in(pred(in, di, uo) is det), io::di, io::uo) is det.
:- pred head(list(T)::in(non_empty_list), T::out) is det.

:- implementation.
:- import_module exception, int, require, string.

:- type counter ---> counter(int).

flip(values(Flag, Letter, Small, Big)) = values(not(Flag), to_upper(Letter), Small, Big * Big).
tally(Words) =
    foldl((func(W, M) = set(M, W, ( if search(M, W, N) then N + 1 else 1 ))), Words, map.init).
add_entry(Map, Key) = map.set(Map, Key, "new").
union(A, B) = set.union(A, B).
swap({A, B}) = B - A.
sorted(Xs) = list.sort(Xs).
insert(X, leaf) = node(leaf, X, leaf).
insert(X, node(L, Y, R)) = ( if X @< Y then node(insert(X, L), Y, R) else node(L, Y, insert(X, R)) ).
flags(leaf) = [].
flags(node(L, X, R)) = flags(L) ++ [X | flags(R)].
chain(N) = ( if N = 0 then end else link(N, chain(N - 1)) ).
upto(N) = 1 .. N.
depth([]) = 0.
depth([_ | Xs]) = 1 + depth(Xs).
start = counter(3).
count(counter(N)) = N.
parse(Text) = ( if to_int(Text, N) then ok(N) else error("not a number") ).
checked(N) = ( if N > 9 then throw(too_large(9)) else if N < 0 then func_error("negative") else N ).
default_task = task("none", (func) = 0).
natural(N) :- from(0, N).
never(N) :- natural(N), N < 0.

:- pred from(int::in, int::out) is multi.
from(Low, N) :- ( N = Low ; from(Low + 1, N) ).

keep(Test, Xs, Kept) :- filter(Test, Xs, Kept).
fold(Step, Text) :- foldl_corresponding(Step, [1, 2], [3, 4], "", Text).
twice(Step, X, Z) :- Step(X, Y), Step(Y, Z).
each(Action, !IO) :- io.write_string("each: ", !IO), foldl(Action, [1, 2], !IO).
head([X | _], X).
