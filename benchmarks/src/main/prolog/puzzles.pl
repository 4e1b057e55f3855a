% The twins of puzzles.m. Given PUZZLE:CONSTRAINT, prints the digits of every solution, then the median
% time in microseconds. The constraint is all_different or the stronger all_distinct.
:- initialization(main, main).
:- use_module(library(clpfd)).

main([Job]) :-
    atomic_list_concat([Puzzle, Differ], :, Job),
    Work = findall(Digits, solve(Puzzle, Differ, Digits), Solutions),
    \+ \+ ( Work, append(Solutions, All), atomic_list_concat(All, Answer), writeln(Answer) ),
    findall(Time, ( between(1, 5, _), timed(Work, Time) ), Times),
    msort(Times, [_, _, Median, _, _]),
    writeln(Median).

timed(Work, Microseconds) :-
    statistics(cputime, Start),
    between(1, inf, Runs),
    \+ \+ Work,
    statistics(cputime, Now),
    Now - Start > 0.5,
    !,
    Microseconds is (Now - Start) * 1e6 / Runs.

solve(send_more_money, Differ, Letters) :-
    !,
    Letters = [S, E, N, D, M, O, R, Y],
    Letters ins 0..9,
    [S, M] ins 1..9,
    call(Differ, Letters),
    1000*S + 100*E + 10*N + D + 1000*M + 100*O + 10*R + E #= 10000*M + 1000*O + 100*N + 10*E + Y,
    labeling([ff], Letters).
solve(Puzzle, Differ, Squares) :-
    atom_codes(Puzzle, Codes),
    maplist(square, Codes, Squares),
    Squares ins 1..9,
    length(Rows, 9),
    maplist(same_length(Rows), Rows),
    append(Rows, Squares),
    transpose(Rows, Columns),
    boxes(Rows, Boxes),
    maplist(maplist(Differ), [Rows, Columns, Boxes]),
    labeling([ff], Squares).

square(0'0, _) :- !.
square(Code, Digit) :- Digit is Code - 0'0.

boxes([], []).
boxes([[], [], [] | Rows], Boxes) :- !, boxes(Rows, Boxes).
boxes([[A, B, C | Top], [D, E, F | Middle], [G, H, I | Low] | Rows], [[A, B, C, D, E, F, G, H, I] | Boxes]) :-
    boxes([Top, Middle, Low | Rows], Boxes).
