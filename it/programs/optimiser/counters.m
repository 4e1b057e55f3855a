    % Loops that index by a counter have copies in 32 bits, which must give the same numbers and errors.
:- module counters.
:- interface.
:- import_module io.
:- pred main(io::di, io::uo) is cc_multi.

:- implementation.
:- import_module array, array2d, char, exception, int, list, solutions, string, univ.

:- type grid ---> grid(width :: int, cells :: array(int)).

main(!IO) :-
    Array = array.from_list([2, 3, 5, 7, 11, 13]),
    Bases = [0, -3, (1 << 28) - 4, (1 << 31) - 3, 1 << 32, max_int - 6, min_int],
    show(func(Base) = offset_sum(Array, Base, Base, Base + 6, 0), Bases, !IO),
    show(func(Base) = scaled(Array, Base, Base + 5, []), Bases, !IO),
    show(func(Base) = until(Array, Base, Base + 4, Base, 0), Bases, !IO),
    show(func(End) = until(Array, 2, End, 0, 0), [5, 2, 1, (1 << 32) + 4], !IO),
    show(func(Shift) = shifted(Array, 0, Shift, 0), [0, 1, 1 << 32, -1], !IO),
    show(func(At) = down(Array, At, 0), [5, 0, 6, -2], !IO),
    show(func(Row) = row_sum(grid(3, Array), Row, 0, 0), [0, 1, 2, 1 << 27], !IO),
    show(func(Width) = row_sum(grid(Width, Array), 1 << 16, 0, 0), [1 << 16], !IO),
    show(func(Text) = letters(Text, 0), ["", "aλb"], !IO),
    show(func(Text) = past_end(Text, 0, 0), ["abc"], !IO),
    show(func(Last) = mirror(0, Last, array.copy(Array)), [5, 4, 6], !IO),
    show(func(Last) = diagonal(array2d([[1, 2, 3], [4, 5, 6]]), 0, Last, 0), [1, 2], !IO),
    show(func(Last) = odd_places(Array, Last), [5, 6], !IO).

:- pred show((func(T) = U)::in, list(T)::in, io::di, io::uo) is cc_multi.
show(_, [], !IO) :- io.nl(!IO).
show(Job, [Input | Inputs], !IO) :-
    try((pred(Output::out) is det :- Output = Job(Input)), Result),
    (
        Result = succeeded(Answer),
        io.write_line(Answer, !IO)
    ;
        Result = exception(Thrown),
        io.write_line(univ_value(Thrown), !IO)
    ),
    show(Job, Inputs, !IO).

:- func offset_sum(array(int), int, int, int, int) = int.
offset_sum(Array, Base, At, End, Sum) =
    ( if At < End then
        offset_sum(Array, Base, At + 1, End, 3 * Sum + Array ^ elem(At - Base) + At)
    else
        Sum
    ).

    % These products of a small counter need more than 32 bits.
:- func scaled(array(int), int, int, list(int)) = list(int).
scaled(Array, Base, At, Later) =
    ( if At >= Base, At > Base + 1 then
        scaled(Array, Base, At - 2, [Array ^ elem(At - Base) + At * 1000 + At * At | Later])
    else
        Later
    ).

:- func until(array(int), int, int, int, int) = int.
until(Array, At, End, Base, Sum) =
    ( if At = End then Sum else until(Array, At + 1, End, Base, Sum + Array ^ elem(At - Base)) ).

:- func shifted(array(int), int, int, int) = int.
shifted(Array, At, Shift, Sum) =
    ( if At =< array.max(Array) then
        shifted(Array, At + 1, Shift, ( if At = 0 then Sum else Sum + Array ^ elem(At + Shift) ))
    else
        Sum
    ).

:- func down(array(int), int, int) = int.
down(Array, At, Sum) = ( if At \= 0 then down(Array, At - 1, 2 * Sum + Array ^ elem(At)) else Sum ).

:- func row_sum(grid, int, int, int) = int.
row_sum(Grid, Row, Column, Sum) =
    ( if Column >= Grid ^ width then
        Sum
    else
        row_sum(Grid, Row, Column + 1,
            ( if Column = 0 then 100 else Sum + Grid ^ cells ^ elem(Row * Grid ^ width + Column) ))
    ).

:- func letters(string, int) = list(char).
letters(Text, At) =
    ( if At < string.length(Text) then [string.det_index(Text, At) | letters(Text, At + 1)] else [] ).

:- func past_end(string, int, int) = int.
past_end(Text, At, Sum) =
    ( if At > string.length(Text) then
        Sum
    else
        past_end(Text, At + 1, Sum + char.to_int(string.det_index(Text, At)))
    ).

:- func mirror(int::in, int::in, array(int)::array_di) = (array(int)::array_uo) is det.
mirror(Low, High, !.Array) = !:Array :-
    ( if Low < High then
        array.swap(Low, High, !Array),
        !:Array = mirror(Low + 1, High - 1, !.Array)
    else
        true
    ).

:- func diagonal(array2d(int), int, int, int) = int.
diagonal(Table, At, Last, Sum) =
    ( if At > Last then Sum else diagonal(Table, At + 1, Last, Sum + Table ^ elem(At, At)) ).

:- func odd_places(array(int), int) = list(int).
odd_places(Array, Last) = solutions(odd_between(Array, 0, Last)).

:- pred odd_between(array(int)::in, int::in, int::in, int::out) is nondet.
odd_between(Array, First, Last, At) :-
    nondet_int_in_range(First, Last, At),
    odd(Array ^ elem(At)).
