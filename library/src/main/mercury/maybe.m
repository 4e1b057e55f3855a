% Values that may be absent, and results that may be errors.
:- module maybe.
:- interface.

:- import_module list.

:- type maybe(T)
    --->    no
    ;       yes(T).
:- inst maybe(I) for maybe/1
    --->    no
    ;       yes(I).
:- inst maybe_yes(I) for maybe/1
    --->    yes(I).

    % Success, perhaps with a value, or one error.
:- type maybe_error
    --->    ok
    ;       error(string).
:- type maybe_error(T) == maybe_error(T, string).

:- type maybe_error(T, E)
    --->    ok(T)
    ;       error(E).
:- inst maybe_error(I) for maybe_error/2
    --->    ok(I)
    ;       error(ground).
:- inst maybe_error_ok(I) for maybe_error/2
    --->    ok(I).

    % A value, or at least one error.
:- type maybe_errors(T) == maybe_errors(T, string).

:- type maybe_errors(T, E)
    --->    ok(T)
    ;       error(E, list(E)).
:- inst maybe_errors_ok(I) for maybe_errors/2
    --->    ok(I).

    % Transform the value, if there is one.
:- func map_maybe(func(T) = U, maybe(T)) = maybe(U).
:- pred map_maybe(pred(T, U), maybe(T), maybe(U)).
:- mode map_maybe(pred(in, out) is det, in, out) is det.
:- mode map_maybe(pred(in, out) is semidet, in, out) is semidet.
:- mode map_maybe(pred(in, out) is multi, in, out) is multi.
:- mode map_maybe(pred(in, out) is nondet, in, out) is nondet.

    % Pass the value, if there is one, through up to five accumulators.
:- func fold_maybe(func(T, U) = U, maybe(T), U) = U.
:- pred fold_maybe(pred(T, A, A), maybe(T), A, A).
:- mode fold_maybe(pred(in, in, out) is det, in, in, out) is det.
:- mode fold_maybe(pred(in, mdi, muo) is det, in, mdi, muo) is det.
:- mode fold_maybe(pred(in, di, uo) is det, in, di, uo) is det.
:- mode fold_maybe(pred(in, in, out) is semidet, in, in, out) is semidet.
:- mode fold_maybe(pred(in, mdi, muo) is semidet, in, mdi, muo) is semidet.
:- mode fold_maybe(pred(in, di, uo) is semidet, in, di, uo) is semidet.
:- pred fold2_maybe(pred(T, A, A, B, B), maybe(T), A, A, B, B).
:- mode fold2_maybe(pred(in, in, out, in, out) is det,
    in, in, out, in, out) is det.
:- mode fold2_maybe(pred(in, in, out, mdi, muo) is det,
    in, in, out, mdi, muo) is det.
:- mode fold2_maybe(pred(in, in, out, di, uo) is det,
    in, in, out, di, uo) is det.
:- mode fold2_maybe(pred(in, in, out, in, out) is semidet,
    in, in, out, in, out) is semidet.
:- mode fold2_maybe(pred(in, in, out, mdi, muo) is semidet,
    in, in, out, mdi, muo) is semidet.
:- mode fold2_maybe(pred(in, in, out, di, uo) is semidet,
    in, in, out, di, uo) is semidet.
:- pred fold3_maybe(pred(T, A, A, B, B, C, C), maybe(T), A, A, B, B, C, C).
:- mode fold3_maybe(pred(in, in, out, in, out, in, out) is det,
    in, in, out, in, out, in, out) is det.
:- mode fold3_maybe(pred(in, in, out, in, out, mdi, muo) is det,
    in, in, out, in, out, mdi, muo) is det.
:- mode fold3_maybe(pred(in, in, out, in, out, di, uo) is det,
    in, in, out, in, out, di, uo) is det.
:- mode fold3_maybe(pred(in, in, out, in, out, in, out) is semidet,
    in, in, out, in, out, in, out) is semidet.
:- mode fold3_maybe(pred(in, in, out, in, out, mdi, muo) is semidet,
    in, in, out, in, out, mdi, muo) is semidet.
:- mode fold3_maybe(pred(in, in, out, in, out, di, uo) is semidet,
    in, in, out, in, out, di, uo) is semidet.
:- pred fold4_maybe(pred(T, A, A, B, B, C, C, D, D),
    maybe(T), A, A, B, B, C, C, D, D).
:- mode fold4_maybe(pred(in, in, out, in, out, in, out, in, out) is det,
    in, in, out, in, out, in, out, in, out) is det.
:- mode fold4_maybe(pred(in, in, out, in, out, in, out, mdi, muo) is det,
    in, in, out, in, out, in, out, mdi, muo) is det.
:- mode fold4_maybe(pred(in, in, out, in, out, in, out, di, uo) is det,
    in, in, out, in, out, in, out, di, uo) is det.
:- mode fold4_maybe(pred(in, in, out, in, out, in, out, in, out) is semidet,
    in, in, out, in, out, in, out, in, out) is semidet.
:- mode fold4_maybe(pred(in, in, out, in, out, in, out, mdi, muo) is semidet,
    in, in, out, in, out, in, out, mdi, muo) is semidet.
:- mode fold4_maybe(pred(in, in, out, in, out, in, out, di, uo) is semidet,
    in, in, out, in, out, in, out, di, uo) is semidet.
:- pred fold5_maybe(pred(T, A, A, B, B, C, C, D, D, E, E),
    maybe(T), A, A, B, B, C, C, D, D, E, E).
:- mode fold5_maybe(
    pred(in, in, out, in, out, in, out, in, out, in, out) is det,
    in, in, out, in, out, in, out, in, out, in, out) is det.
:- mode fold5_maybe(
    pred(in, in, out, in, out, in, out, in, out, mdi, muo) is det,
    in, in, out, in, out, in, out, in, out, mdi, muo) is det.
:- mode fold5_maybe(
    pred(in, in, out, in, out, in, out, in, out, di, uo) is det,
    in, in, out, in, out, in, out, in, out, di, uo) is det.
:- mode fold5_maybe(
    pred(in, in, out, in, out, in, out, in, out, in, out) is semidet,
    in, in, out, in, out, in, out, in, out, in, out) is semidet.
:- mode fold5_maybe(
    pred(in, in, out, in, out, in, out, in, out, mdi, muo) is semidet,
    in, in, out, in, out, in, out, in, out, mdi, muo) is semidet.
:- mode fold5_maybe(
    pred(in, in, out, in, out, in, out, in, out, di, uo) is semidet,
    in, in, out, in, out, in, out, in, out, di, uo) is semidet.

    % Transform and accumulate at once.
:- pred map_fold_maybe(pred(T, U, A, A), maybe(T), maybe(U), A, A).
:- mode map_fold_maybe(pred(in, out, in, out) is det,
    in, out, in, out) is det.
:- mode map_fold_maybe(pred(in, out, mdi, muo) is det,
    in, out, mdi, muo) is det.
:- mode map_fold_maybe(pred(in, out, di, uo) is det,
    in, out, di, uo) is det.
:- mode map_fold_maybe(pred(in, out, in, out) is semidet,
    in, out, in, out) is semidet.
:- mode map_fold_maybe(pred(in, out, mdi, muo) is semidet,
    in, out, mdi, muo) is semidet.
:- mode map_fold_maybe(pred(in, out, di, uo) is semidet,
    in, out, di, uo) is semidet.
:- pred map_fold2_maybe(pred(T, U, A, A, B, B),
    maybe(T), maybe(U), A, A, B, B).
:- mode map_fold2_maybe(pred(in, out, in, out, in, out) is det,
    in, out, in, out, in, out) is det.
:- mode map_fold2_maybe(pred(in, out, in, out, mdi, muo) is det,
    in, out, in, out, mdi, muo) is det.
:- mode map_fold2_maybe(pred(in, out, in, out, di, uo) is det,
    in, out, in, out, di, uo) is det.
:- mode map_fold2_maybe(pred(in, out, in, out, in, out) is semidet,
    in, out, in, out, in, out) is semidet.
:- mode map_fold2_maybe(pred(in, out, in, out, mdi, muo) is semidet,
    in, out, in, out, mdi, muo) is semidet.
:- mode map_fold2_maybe(pred(in, out, in, out, di, uo) is semidet,
    in, out, in, out, di, uo) is semidet.
:- pred map_fold3_maybe(pred(T, U, A, A, B, B, C, C),
    maybe(T), maybe(U), A, A, B, B, C, C).
:- mode map_fold3_maybe(pred(in, out, in, out, in, out, in, out) is det,
    in, out, in, out, in, out, in, out) is det.
:- mode map_fold3_maybe(pred(in, out, in, out, in, out, mdi, muo) is det,
    in, out, in, out, in, out, mdi, muo) is det.
:- mode map_fold3_maybe(pred(in, out, in, out, in, out, di, uo) is det,
    in, out, in, out, in, out, di, uo) is det.
:- mode map_fold3_maybe(pred(in, out, in, out, in, out, in, out) is semidet,
    in, out, in, out, in, out, in, out) is semidet.
:- mode map_fold3_maybe(pred(in, out, in, out, in, out, mdi, muo) is semidet,
    in, out, in, out, in, out, mdi, muo) is semidet.
:- mode map_fold3_maybe(pred(in, out, in, out, in, out, di, uo) is semidet,
    in, out, in, out, in, out, di, uo) is semidet.
:- pred map_fold4_maybe(pred(T, U, A, A, B, B, C, C, D, D),
    maybe(T), maybe(U), A, A, B, B, C, C, D, D).
:- mode map_fold4_maybe(
    pred(in, out, in, out, in, out, in, out, in, out) is det,
    in, out, in, out, in, out, in, out, in, out) is det.
:- mode map_fold4_maybe(
    pred(in, out, in, out, in, out, in, out, mdi, muo) is det,
    in, out, in, out, in, out, in, out, mdi, muo) is det.
:- mode map_fold4_maybe(
    pred(in, out, in, out, in, out, in, out, di, uo) is det,
    in, out, in, out, in, out, in, out, di, uo) is det.
:- mode map_fold4_maybe(
    pred(in, out, in, out, in, out, in, out, in, out) is semidet,
    in, out, in, out, in, out, in, out, in, out) is semidet.
:- mode map_fold4_maybe(
    pred(in, out, in, out, in, out, in, out, mdi, muo) is semidet,
    in, out, in, out, in, out, in, out, mdi, muo) is semidet.
:- mode map_fold4_maybe(
    pred(in, out, in, out, in, out, in, out, di, uo) is semidet,
    in, out, in, out, in, out, in, out, di, uo) is semidet.
:- pred map_fold5_maybe(pred(T, U, A, A, B, B, C, C, D, D, E, E),
    maybe(T), maybe(U), A, A, B, B, C, C, D, D, E, E).
:- mode map_fold5_maybe(
    pred(in, out, in, out, in, out, in, out, in, out, in, out) is det,
    in, out, in, out, in, out, in, out, in, out, in, out) is det.
:- mode map_fold5_maybe(
    pred(in, out, in, out, in, out, in, out, in, out, mdi, muo) is det,
    in, out, in, out, in, out, in, out, in, out, mdi, muo) is det.
:- mode map_fold5_maybe(
    pred(in, out, in, out, in, out, in, out, in, out, di, uo) is det,
    in, out, in, out, in, out, in, out, in, out, di, uo) is det.
:- mode map_fold5_maybe(
    pred(in, out, in, out, in, out, in, out, in, out, in, out) is semidet,
    in, out, in, out, in, out, in, out, in, out, in, out) is semidet.
:- mode map_fold5_maybe(
    pred(in, out, in, out, in, out, in, out, in, out, mdi, muo) is semidet,
    in, out, in, out, in, out, in, out, in, out, mdi, muo) is semidet.
:- mode map_fold5_maybe(
    pred(in, out, in, out, in, out, in, out, in, out, di, uo) is semidet,
    in, out, in, out, in, out, in, out, in, out, di, uo) is semidet.

    % The value; fails if there is none.
:- pred maybe_is_yes(maybe(T)::in, T::out) is semidet.

    % yes of the closure's output, or no if it fails.
:- func pred_to_maybe(pred(T)) = maybe(T).
:- mode pred_to_maybe(pred(out) is semidet) = out is det.
:- func func_to_maybe((func) = T) = maybe(T).
:- mode func_to_maybe((func) = out is semidet) = out is det.

    % The value, or the default if there is none.
:- func maybe_default(T, maybe(T)) = T.

:- implementation.

map_maybe(_, no) = no.
map_maybe(F, yes(X)) = yes(F(X)).

map_maybe(_, no, no).
map_maybe(P, yes(X), yes(Y)) :- P(X, Y).

fold_maybe(_, no, Acc) = Acc.
fold_maybe(F, yes(X), Acc) = F(X, Acc).

fold_maybe(_, no, !A).
fold_maybe(P, yes(X), !A) :- P(X, !A).

map_fold_maybe(_, no, no, !A).
map_fold_maybe(P, yes(X), yes(Y), !A) :- P(X, Y, !A).

fold2_maybe(_, no, !A1, !A2).
fold2_maybe(P, yes(X), !A1, !A2) :- P(X, !A1, !A2).

map_fold2_maybe(_, no, no, !A1, !A2).
map_fold2_maybe(P, yes(X), yes(Y), !A1, !A2) :- P(X, Y, !A1, !A2).

fold3_maybe(_, no, !A1, !A2, !A3).
fold3_maybe(P, yes(X), !A1, !A2, !A3) :- P(X, !A1, !A2, !A3).

map_fold3_maybe(_, no, no, !A1, !A2, !A3).
map_fold3_maybe(P, yes(X), yes(Y), !A1, !A2, !A3) :- P(X, Y, !A1, !A2, !A3).

fold4_maybe(_, no, !A1, !A2, !A3, !A4).
fold4_maybe(P, yes(X), !A1, !A2, !A3, !A4) :- P(X, !A1, !A2, !A3, !A4).

map_fold4_maybe(_, no, no, !A1, !A2, !A3, !A4).
map_fold4_maybe(P, yes(X), yes(Y), !A1, !A2, !A3, !A4) :-
    P(X, Y, !A1, !A2, !A3, !A4).

fold5_maybe(_, no, !A1, !A2, !A3, !A4, !A5).
fold5_maybe(P, yes(X), !A1, !A2, !A3, !A4, !A5) :-
    P(X, !A1, !A2, !A3, !A4, !A5).

map_fold5_maybe(_, no, no, !A1, !A2, !A3, !A4, !A5).
map_fold5_maybe(P, yes(X), yes(Y), !A1, !A2, !A3, !A4, !A5) :-
    P(X, Y, !A1, !A2, !A3, !A4, !A5).

maybe_is_yes(yes(X), X).

pred_to_maybe(P) = ( if P(X) then yes(X) else no ).

func_to_maybe(F) = ( if X = apply(F) then yes(X) else no ).

maybe_default(Default, no) = Default.
maybe_default(_, yes(X)) = X.
