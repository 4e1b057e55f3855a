% What the laws of the collections share. A law compares one procedure with a model made of lists,
% and is known by its line.
:- module laws.
:- interface.

:- import_module assoc_list, io, list.

    % Prints the lines of the laws that some seed breaks.
:- pred report(string::in, pred(int, int)::in(pred(in, out) is nondet), io::di, io::uo) is det.

:- typeclass collection(C) where [func elements(C) = list(int)].
:- typeclass dictionary(D) where [func entries(D) = assoc_list(int, int)].

    % A collection of any elements as the collection of numbers that it is.
:- func cast(T) = U.

    % Patterns for a collection with these contents. `like` also gives it the type of another.
:- func of(list(int)::out) = (C::in) is det <= collection(C).
:- func like(C::in, list(int)::out) = (C::in) is det <= collection(C).
:- func with(assoc_list(int, int)::out) = (D::in) is det <= dictionary(D).
:- func like_map(D::in, assoc_list(int, int)::out) = (D::in) is det <= dictionary(D).

    % A seed's first, second or later list of natural numbers, and one number of the same range. The
    % seeds give every pair of sizes, from none to well beyond a small set's.
:- func sample(int, int) = list(int).
:- func pick(int) = int.

    % A goal's solutions as it finds them.
:- func in_order(pred(T)::in(pred(out) is nondet)) = (list(T)::out) is det.

:- pred throws(pred(T)::in(pred(out) is det)) is semidet.

    % Tell one sequence of numbers, or of pairs of numbers, from another.
:- func mix(int, int) = int.
:- func digest(list(int), int) = int.
:- func blend(int, int) = int.
:- func blend_each(list(int), list(int)) = list(int).
:- func plus_each(list(int), int) = list(int).

    % The ends of a list, or 0 if it is empty.
:- func first(list(int)) = int.
:- func final(list(int)) = int.

:- func distinct(list(T)) = list(T).
:- func common(list(T), list(T)) = list(T).
:- func half(int) = int is semidet.
:- pred half(int::in, int::out) is semidet.

:- implementation.

:- import_module exception, int, solutions, string, univ.

report(Title, Breaks, !IO) :-
    Lines = solutions((pred(Line::out) is nondet :- member(Seed, 0 .. 107), Breaks(Seed, Line))),
    Verdict = ( if Lines = [] then "no law is broken" else "broken at lines " ++ string(Lines) ),
    io.format("%s: %s\n", [s(Title), s(Verdict)], !IO).

cast(X) = Y :- det_univ_to_type(univ(X), Y).

of(elements(C)) = C.
like(_, elements(C)) = C.
with(entries(D)) = D.
like_map(_, entries(D)) = D.

sample(Seed, Which) = map(draw(Seed, Which), 1 .. size(Seed, Which)).
pick(Seed) = draw(Seed, 0, 0).

:- func size(int, int) = int.

size(Seed, Which) =
    det_index0([0, 1, 2, 5, 40, 150], ( if odd(Which) then Seed else Seed // 6 ) mod 6).

:- func draw(int, int, int) = int.

draw(Seed, Which, N) = int.hash(int.hash(1000 * Seed + Which) + N) mod Bound :-
    Bound = max(size(Seed, 1), size(Seed, 2)) * 3 // 2 + 2.

in_order(Goal) = reverse(Found) :-
    promise_equivalent_solutions [Found] unsorted_solutions(Goal, Found).

throws(Goal) :- promise_equivalent_solutions [Result] try(Goal, Result), Result = exception(_).

mix(Sum, X) = 31 * Sum + X.

digest([], Sum) = Sum.
digest([X | Xs], Sum) = digest(Xs, mix(Sum, X)).

blend(X, Y) = 7 * X + Y.

blend_each(Xs, Ys) =
    ( if Xs = [X | MoreX], Ys = [Y | MoreY] then [blend(X, Y) | blend_each(MoreX, MoreY)] else [] ).

plus_each([], _) = [].
plus_each([X | Xs], N) = [X + N | plus_each(Xs, N)].

first(Xs) = ( if Xs = [X | _] then X else 0 ).
final(Xs) = first(reverse(Xs)).

distinct(Xs) = sort_and_remove_dups(Xs).
common(Xs, Ys) = filter(contains(Ys), Xs).

half(N) = N // 2 :- even(N).
half(N, half(N)).
