% The zebra puzzle. Each colour, nationality, drink, smoke and pet is a variable: the number of its house.
:- module zebra.
:- interface.
:- import_module io.

:- pred main(io::di, io::uo) is det.

:- implementation.
:- import_module cinnabar, cinnabar.finite_domain, cinnabar.logic_var, list, solutions, string.

:- pred answer(string::out) is nondet.
answer(Answer) :-
    five(Colours), Colours = [Red, Green, Ivory, Yellow, Blue],
    five(People), People = [Englishman, Spaniard, Ukrainian, Norwegian, Japanese],
    five(Drinks), Drinks = [Coffee, Tea, Milk, Juice, Water],
    five(Smokes), Smokes = [OldGold, Kools, Chesterfield, LuckyStrike, Parliament],
    five(Pets), Pets = [Dog, Snails, Fox, Horse, Zebra],

    Englishman = Red,
    Spaniard = Dog,
    Coffee = Green,
    Ukrainian = Tea,
    right_of(Green, Ivory),
    OldGold = Snails,
    Kools = Yellow,
    Milk = value(3),
    Norwegian = value(1),
    next_to(Chesterfield, Fox),
    next_to(Kools, Horse),
    LuckyStrike = Juice,
    Japanese = Parliament,
    next_to(Norwegian, Blue),

    label(People, Homes),
    label([Water, Zebra], [WaterHouse, ZebraHouse]),
    label(Colours, _), label(Drinks, _), label(Smokes, _), label(Pets, _),
    Answer = format("The %s drinks water, and the %s owns the zebra.",
        [s(resident(Homes, WaterHouse)), s(resident(Homes, ZebraHouse))]).

    % Five things, one in each house.
:- pred five(list(fd_var)::oa) is semidet.
five(Things) :- new_vars(5, 1, 5, Things), all_different(Things).

:- pred right_of(fd_var::ia, fd_var::ia) is semidet.
right_of(A, B) :- linear([1 * A, -1 * B], equal, 1).

:- pred next_to(fd_var::ia, fd_var::ia) is nondet.
next_to(A, B) :- ( right_of(A, B) ; right_of(B, A) ).

:- func resident(list(int), int) = string.
resident(Homes, House) = det_index1(Names, det_index1_of_first_occurrence(Homes, House)) :-
    Names = ["Englishman", "Spaniard", "Ukrainian", "Norwegian", "Japanese"].

main(!IO) :- aggregate(answer, io.print_line, !IO).
