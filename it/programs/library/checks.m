% What the library's tests share. A test prints its title, and then only what is wrong.
:- module checks.
:- interface.

:- import_module io.
:- import_module list.

:- type check.

    % That two values are equal.
:- func (T == T) = check.

:- func holds((pred)::in((pred) is semidet)) = (check::out) is det.
:- func fails((pred)::in((pred) is semidet)) = (check::out) is det.
:- func throws((func) = T) = check.

    % That a law holds for each of 200 seeds.
:- func always(func(int) = check) = check.
:- func each(list(check)) = check.

    % Up to so many numbers from 0 below a bound, as a seed decides.
:- func numbers(int, int, int) = list(int).

:- pred verify(string::in, list(check)::in, io::di, io::uo) is det.

:- implementation.

:- import_module exception.
:- import_module int.
:- import_module string.

:- type check
    --->    passed
    ;       wrong(string).

(Found == Wanted) =
    ( if Found = Wanted then passed else wrong(string(Found) ++ " is not " ++ string(Wanted)) ).

holds(Goal) = ( if Goal then passed else wrong("failed") ).
fails(Goal) = ( if Goal then wrong("succeeded") else passed ).

throws(F) = Check :-
    promise_equivalent_solutions [Check] (
        try((pred(X::out) is det :- X = apply(F)), Result),
        Check = ( if Result = succeeded(Value) then wrong("gave " ++ string(Value)) else passed )
    ).

each(Checks) = ( if find_first_match(is_wrong, Checks, First) then First else passed ).

:- pred is_wrong(check::in) is semidet.

is_wrong(wrong(_)).

always(Law) = each(map(WithSeed, 1 .. 200)) :-
    WithSeed =
        ( func(Seed) =
            ( if Law(Seed) = wrong(Why) then wrong(from_int(Seed) ++ ": " ++ Why) else passed )
        ).

numbers(Seed, Most, Bound) = map(Draw, 1 .. int.hash(Seed) mod (Most + 1)) :-
    Draw = ( func(N) = int.hash(int.hash(Seed) + N) mod Bound ).

verify(Title, Checks, !IO) :-
    io.format("%s: %d checks\n", [s(Title), i(length(Checks))], !IO),
    foldl2(report, Checks, 1, _, !IO).

:- pred report(check::in, int::in, int::out, io::di, io::uo) is det.

report(passed, N, N + 1, !IO).
report(wrong(Why), N, N + 1, !IO) :- io.format("  number %d: %s\n", [i(N), s(Why)], !IO).
