    % Recursion that only adds to its result, or the like, becomes a loop. The rest must be left alone.
:- module running_totals.
:- interface.
:- import_module io.
:- pred main(io::di, io::uo) is det.

:- implementation.
:- import_module int, list, string.

:- type tree ---> leaf ; node(tree, int, tree).

main(!IO) :-
    Xs = list.map(string.det_to_int, string.words("3 -8 5 4611686018427387904 7")),
    Tree = node(node(leaf, 1, leaf), 2, node(node(leaf, 3, leaf), 4, leaf)),
    io.print_line([total(Xs), product(Xs), least(Xs), owed(Xs), evens(Xs)], !IO),
    io.print_line([alternating(Xs), doubling(Xs), digits(Xs), mixed(Xs)], !IO),
    io.print_line([size(Tree), depth(Tree)], !IO),
    ( if place(Xs, 5, At), not place(Xs, 6, _) then io.print_line(At, !IO) else true ),
    echo(Xs, Count, !IO),
    io.print_line(Count, !IO).

:- func total(list(int)) = int.
total([]) = 100.
total([X | Xs]) = X + total(Xs).

:- func product(list(int)) = int.
product([]) = 1.
product([X | Xs]) = product(Xs) * (X + 1).

:- func least(list(int)) = int.
least([]) = 0.
least([X | Xs]) = min(X, least(Xs)).

:- func owed(list(int)) = int.
owed([]) = 0.
owed([X | Xs]) = 1 + (owed(Xs) - X).

:- func evens(list(int)) = int.
evens([]) = 0.
evens([X | Xs]) = ( if even(X) then 1 + evens(Xs) else evens(Xs) ).

:- func alternating(list(int)) = int.
alternating([]) = 1.
alternating([X | Xs]) = X - alternating(Xs).

:- func doubling(list(int)) = int.
doubling([]) = 1.
doubling([X | Xs]) = (Rest + X) + Rest :- Rest = doubling(Xs).

:- func digits(list(int)) = int.
digits([]) = 1.
digits([X | Xs]) = X + 10 * digits(Xs).

:- func mixed(list(int)) = int.
mixed([]) = 1.
mixed([X | Xs]) = ( if odd(X) then X + mixed(Xs) else (X rem 5) * mixed(Xs) ).

:- func size(tree) = int.
size(leaf) = 0.
size(node(Left, _, Right)) = size(Left) + 1 + size(Right).

:- func depth(tree) = int.
depth(leaf) = 0.
depth(node(Left, _, Right)) = 1 + max(depth(Left), depth(Right)).

:- pred place(list(int)::in, int::in, int::out) is semidet.
place([X | Xs], Wanted, At) :- ( if X = Wanted then At = 0 else place(Xs, Wanted, Later), At = Later + 1 ).

:- pred echo(list(int)::in, int::out, io::di, io::uo) is det.
echo([], 0, !IO) :- io.nl(!IO).
echo([X | Xs], Count + 1, !IO) :- io.format("%d ", [i(X)], !IO), echo(Xs, Count, !IO).
