% Records that pass through branches and loops keep their values when their fields are held in locals.
:- module records.
:- interface.
:- import_module io.
:- pred main(io::di, io::uo) is det.
:- implementation.
:- import_module int, list, string, unit.

:- type cursor ---> cursor(column :: int, row :: int, nothing :: unit, marks :: list(int)).
:- type move ---> left ; right ; down ; mark ; stay.

:- pred step(move::in, cursor::in, cursor::out) is det.
step(left, !Cursor) :-
    ( if !.Cursor ^ column > 0 then !Cursor ^ column := !.Cursor ^ column - 1 else true ).
step(right, !Cursor) :- !Cursor ^ column := !.Cursor ^ column + 1.
step(down, cursor(_, Row, Unit, Marks), cursor(0, Row + 1, Unit, Marks)).
step(mark, !Cursor) :- !Cursor ^ marks := [!.Cursor ^ column | !.Cursor ^ marks].
step(stay, !Cursor).

:- pred walk(list(move)::in, cursor::in, cursor::out) is det.
:- pragma no_inline(walk/3).
walk([], !Cursor).
walk([Move | Moves], !Cursor) :-
    !Cursor ^ row := !.Cursor ^ row + 100,
    step(Move, !Cursor),
    walk(Moves, !Cursor).

    % With two constructors, the paths can have different fields.
:- type reading ---> exact(int) ; range(string, string).

:- func lower_bound(int, string) = int.
:- pragma no_inline(func(lower_bound/2)).
lower_bound(Override, Given) = Bound :-
    ( if Override > 0 then Reading = exact(Override) else Reading = range(Given, "9") ),
    (
        Reading = exact(Bound)
    ;
        Reading = range(Low, _),
        Bound = det_to_int(Low)
    ).

:- type box(T) ---> box(T, int).

:- func weigh(int, box(float), {int, string}) = {float, int, string}.
:- pragma no_inline(func(weigh/3)).
weigh(Choice, Given, Pair) = {Content, Weight + Count, Label} :-
    ( if Choice = 0 then Box = box(0.5, 1), Tuple = Pair
    else if Choice = 1 then Box = Given, Tuple = {Choice, "one"}
    else Box = box(2.5, Choice), Tuple = {Choice, "many"} ),
    Box = box(Content, Weight),
    Tuple = {Count, Label}.

:- type shown ---> some [T] shown(T, int).

:- func show(int, shown) = string.
:- pragma no_inline(func(show/2)).
show(Choice, Given) = string(Value) ++ int_to_string(Size) :-
    ( if Choice > 0 then Shown = 'new shown'([Choice], Choice) else Shown = Given ),
    Shown = shown(Value, Size).

main(!IO) :-
    walk([left, right, right, mark, left, stay, mark, down, right], cursor(0, 0, unit, []), End),
    print_line(End, !IO),
    print_line([lower_bound(3, "4"), lower_bound(0, "5")], !IO),
    print_line(map(func(Choice) = weigh(Choice, box(1.5, 7), {9, "given"}), [0, 1, 2]), !IO),
    print_line(map(func(Choice) = show(Choice, 'new shown'(2.5, 8)), [0, 1]), !IO).
