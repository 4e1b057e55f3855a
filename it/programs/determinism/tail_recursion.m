% `require_tail_recursion` reports the recursive calls after which something is left to do.
:- module tail_recursion.
:- interface.
:- import_module io, list.
:- type tree ---> leaf ; node(tree, int, tree).
:- func size(list(T)) = int.
:- pred sum(list(int)::in, int::in, int::out) is det.
:- pred show(tree::in, io::di, io::uo) is det.
:- pred swap(int::in, int::out, int::out) is det.
:- pred ping(int::in) is semidet.
:- func one = int.
:- implementation.
:- import_module int.

:- pragma require_tail_recursion(size/1, [error]).
size([]) = 0.
size([_ | Xs]) = 1 + size(Xs).

:- pragma require_tail_recursion(sum/3, [error]).
sum([], !Sum).
sum([X | Xs], !Sum) :- ( if X > 0 then !:Sum = !.Sum + X, sum(Xs, !Sum) else sum(Xs, !Sum) ).

:- pragma require_tail_recursion(show/3, [error]).
show(leaf, !IO).
show(node(Left, N, Right), !IO) :- show(Left, !IO), print_line(N, !IO), show(Right, !IO).

:- pragma require_tail_recursion(swap/3).
swap(N, A, B) :- ( if N = 0 then A = 1, B = 2 else swap(N - 1, B, A) ).

:- pragma require_tail_recursion(ping/1, [warn]).
ping(N) :- not pong(N).

:- pred pong(int::in) is semidet.
:- pragma require_tail_recursion(pong/1, [self_recursion_only]).
pong(N) :- N > 0, not ping(N - 1).

:- pragma require_tail_recursion(one/0).
one = 1.
