% Collections of ten million elements.
:- module ten_million.
:- interface.

:- import_module io.

:- pred main(io::di, io::uo) is det.

:- implementation.

:- import_module checks.
:- import_module cord.
:- import_module int.
:- import_module list.
:- import_module set.
:- import_module string.

main(!IO) :-
    verify("no operation needs a deep stack", [
        size(list.map(plus(1), list.filter(int.'<'(0), many ++ []))),
        size(list.sort(list.reverse(many))),
        size(list.foldr(list.cons, many, [])),
        size(set.to_sorted_list(set.union(set.sorted_list_to_set(many), set.make_singleton_set(7)))),
        size(cord.list(list.foldl((func(N, Cord) = snoc(Cord, N)), many, cord.init))),
        size(to_char_list(duplicate_char('a', 10000000)))
    ], !IO).

:- func many = list(int).

many = 1 .. 10000000.

:- func size(list(T)) = check.

size(Xs) = (list.length(Xs) == 10000000).
