% Terms of a type with its own equality are compared by it, however they are written.
:- module own_equality.
:- interface.
:- import_module io.
:- pred main(io::di, io::uo) is det.
:- implementation.
:- import_module bool, int, list, maybe.

:- type angle ---> degrees(int) ; straight ; flipped(angle) where equality is same_angle.

:- pred same_angle(angle::in, angle::in) is semidet.
same_angle(A, B) :- size(A) = size(B).

:- func size(angle) = int.
size(Angle) = Size :-
    promise_equivalent_solutions [Size]
    ( Angle = degrees(N), Size = N mod 360
    ; Angle = straight, Size = 180
    ; Angle = flipped(Other), Size = (size(Other) + 180) mod 360
    ).

:- type lamp ---> lamp(bool) where equality is same_lamp.

:- pred same_lamp(lamp::in, lamp::in) is semidet.
same_lamp(A, B) :- is_lit(A) = is_lit(B).

% A switch on what such a term holds is still a switch.
:- func is_lit(lamp) = int.
is_lit(Lamp) = N :-
    promise_equivalent_solutions [N] ( Lamp = lamp(no), N = 0 ; Lamp = lamp(yes), N = 1 ).

:- pred both(int::in, int::in) is semidet.
both(M, N) :- degrees(M) = degrees(N).

:- pred say((pred)::in((pred) is semidet), io::di, io::uo) is det.
say(Goal, !IO) :- print_line(( if Goal then "same" else "different" ), !IO).

main(!IO) :-
    say(((pred) is semidet :- degrees(10) = degrees(370)), !IO),
    say(((pred) is semidet :- degrees(180) = straight), !IO),
    say(((pred) is semidet :- [yes(degrees(0))] = [yes(flipped(straight))]), !IO),
    say(((pred) is semidet :- A = degrees(1), A = degrees(361)), !IO),
    say(((pred) is semidet :- B = degrees(540), B = straight), !IO),
    say(((pred) is semidet :- C = yes(degrees(2)), C = yes(degrees(362))), !IO),
    say(((pred) is semidet :- N = 363, D = degrees(3), D = degrees(N)), !IO),
    say(both(4, 364), !IO),
    say(((pred) is semidet :- M = 6, ([degrees(M)] : list(angle)) = [degrees(366)]), !IO),
    say(((pred) is semidet :- lamp(yes) = lamp(yes)), !IO),
    say(((pred) is semidet :- degrees(10) \= degrees(370)), !IO),
    say(((pred) is semidet :- degrees(10) = degrees(11)), !IO),
    say(((pred) is semidet :- E = degrees(5), E = straight), !IO),
    say(both(4, 5), !IO).
