% The discounts that an order can get.
:- module discounts.
:- interface.
:- import_module list.

:- type tier ---> guest ; member ; gold.

:- type category ---> book ; food ; toy.

    % One line of an order. The price is for one unit.
:- type item ---> item(category :: category, cents :: int, quantity :: int).

:- type order ---> order(tier :: tier, items :: list(item)).

:- type offer
    --->    loyalty(percent :: int)
    ;       three_for_two(category :: category)
    ;       free_delivery.

    % applies(Order, Offer, Saving):
    % The order qualifies for an offer, which saves so many cents.
:- pred applies(order::in, offer::out, int::out) is nondet.

    % best_offer(Order, Offer, Saving):
    % Offers do not combine, so an order gets the one that saves most.
:- pred best_offer(order::in, offer::out, int::out) is semidet.

    % What an order costs before any offer, delivery included.
:- func list_price(order) = int.

:- implementation.
:- import_module int, pair, solutions.

:- func delivery = int.
delivery = 495.

:- func goods(order) = int.
goods(Order) = foldl((func(item(_, Cents, N), Sum) = Sum + Cents * N), Order ^ items, 0).

list_price(Order) = goods(Order) + delivery.

:- pred loyalty_percent(tier::in, int::out) is semidet.
loyalty_percent(member, 5).
loyalty_percent(gold, 12).

applies(Order, loyalty(Percent), goods(Order) * Percent // 100) :-
    loyalty_percent(Order ^ tier, Percent).
applies(Order, three_for_two(Category), Quantity // 3 * Cents) :-
    member(item(Category, Cents, Quantity), Order ^ items),
    Category \= food,
    Quantity >= 3.
applies(Order, free_delivery, delivery) :-
    goods(Order) >= 5000.

best_offer(Order, Offer, Saving) :-
    solutions((pred(S - O::out) is nondet :- applies(Order, O, S)), Ranked),
    last(Ranked, Saving - Offer).
