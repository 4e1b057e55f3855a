% A call from Java restores trailed state if it fails or throws, and leaves no choice point open.
:- module account.
:- interface.
:- impure pred spend(int::in) is det.
:- impure pred spend_if_covered(int::in) is semidet.
:- impure pred spend_some(int::out) is multi.
:- impure pred left_after(int::in, int::out) is semidet.
:- semipure func balance = int.
:- implementation.
:- import_module exception, int.

:- mutable(money, int, 100, ground, [trailed]).

balance = Money :- semipure get_money(Money).

spend(Amount) :-
    semipure get_money(Money),
    impure set_money(Money - Amount),
    ( if Amount < 0 then throw("a negative amount") else true ).

spend_if_covered(Amount) :- impure left_after(Amount, _).

left_after(Amount, Left) :- impure spend(Amount), semipure get_money(Left), Left >= 0.

spend_some(Left) :- ( impure spend(1) ; impure spend(2) ), semipure get_money(Left).
