% On seeded random graphs, tabled answers are those of a naive fixpoint.
:- module random_graphs.
:- interface.
:- import_module io.
:- pred main(io::di, io::uo) is det.
:- implementation.
:- import_module int, list, pair, random, random.sfc16, solutions, string, uint64.

:- type relation == list(pair(int)).

:- pred edge(relation::in, int::in, int::out) is nondet.
edge(Graph, X, Y) :- member(X - Y, Graph).

:- pred left(relation::in, int::in, int::out) is nondet.
:- pragma minimal_model(left/3).
left(G, X, Z) :- ( left(G, X, Y) ; Y = X ), edge(G, Y, Z).

:- pred right(relation::in, int::in, int::out) is nondet.
:- pragma minimal_model(right/3).
right(G, X, Z) :- edge(G, X, Y), ( right(G, Y, Z) ; Z = Y ).

:- pred double(relation::in, int::in, int::out) is nondet.
:- pragma minimal_model(double/3).
double(G, X, Z) :- ( double(G, X, Y), double(G, Y, Z) ; edge(G, X, Z) ).

    % A test, a commit and a memo table, all inside one loop.
:- pred joined(relation::in, int::in, int::in) is semidet.
:- pragma minimal_model(joined/3).
joined(G, X, Z) :- ( node(Y), remembered(G, X, Y), tested(G, Y, Z) ; edge(G, X, Z) ).

:- pred remembered(relation::in, int::in, int::in) is semidet.
:- pragma memo(remembered/3).
remembered(G, X, Y) :- edge(G, X, Y).

:- pred tested(relation::in, int::in, int::out) is nondet.
:- pragma minimal_model(tested/3).
tested(G, X, Z) :- node(Z), joined(G, X, Z).

:- pred same_generation(relation::in, int::in, int::out) is multi.
:- pragma minimal_model(same_generation/3).
same_generation(_, X, X).
same_generation(G, X, Y) :- edge(G, X, P), same_generation(G, P, Q), member(Y - Q, G).

:- pred apart(relation::in, int::in, int::out) is nondet.
:- pragma minimal_model(apart/3).
apart(G, X, Z) :- ( edge(G, X, Y), apart(G, Y, Z) ; node(Z), not right(G, X, Z) ).

:- pred node(int::out) is nondet.
node(X) :- member(X, 0 .. 8).

:- func compose(relation, relation) = relation.
compose(A, B) = solutions(pred(X - Z::out) is nondet :- ( member(X - Y, A), member(Y - Z, B) )).

:- func fixpoint(func(relation) = relation, relation) = relation.
fixpoint(Step, Known) = ( if More = Known then Known else fixpoint(Step, More) ) :-
    More = sort_and_remove_dups(Known ++ Step(Known)).

    % Duplicates are kept, so an answer given twice is a difference.
:- pred agrees(pred(int, int)::in(pred(in, out) is nondet), relation::in) is semidet.
agrees(Tabled, Expected) :-
    promise_equivalent_solutions [Sorted] (
        unsorted_solutions((pred(X - Y::out) is nondet :- node(X), Tabled(X, Y)), Answers),
        sort(Answers, Sorted)
    ),
    Sorted = Expected.

:- pred check(relation::in, int::out) is semidet.
check(G, length(Closure)) :-
    Closure = fixpoint(compose(G), G),
    agrees(left(G), Closure),
    agrees(right(G), Closure),
    agrees(double(G), Closure),
    agrees(tested(G), Closure),
    Reversed = map(func(X - Y) = Y - X, G),
    agrees((pred(X::in, Y::out) is nondet :- same_generation(G, X, Y), node(Y)),
        fixpoint(func(R) = compose(G, compose(R, Reversed)), map(func(X) = X - X, 0 .. 8))),
    Missing = solutions(pred(X - Y::out) is nondet :-
        ( node(X), node(Y), not member(X - Y, Closure) )),
    agrees(apart(G), fixpoint(compose(G), Missing)).

:- pred random_edge(int::in, pair(int)::out, R::in, R::out) is det <= random(R).
random_edge(_, X - Y, !R) :- uniform_int_in_range(0, 9, X, !R), uniform_int_in_range(0, 9, Y, !R).

:- pred trial(int::in, int::in, int::out, io::di, io::uo) is det.
trial(Seed, !Pairs, !IO) :-
    map_foldl(random_edge, 1 .. Seed mod 20, Graph, sfc16.seed(uint64.det_from_int(Seed)), _),
    ( if check(Graph, Size) then
        !:Pairs = !.Pairs + Size
    else
        format("seed %d disagrees\n", [i(Seed)], !IO)
    ).

main(!IO) :-
    foldl2(trial, 1 .. 200, 0, Pairs, !IO),
    format("%d reachable pairs agree\n", [i(Pairs)], !IO).
