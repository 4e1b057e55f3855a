% The manual forbids these, but they can be compiled, so each is a warning.
:- module illegal_but_harmless.
:- interface.
:- import_module list.

:- type suit ---> hearts ; spades.
:- type rank ---> ace ; king.
:- type hand ---> hand(suit, rank) where equality is same_hand.

:- inst mixed ---> hearts ; ace.
:- pred led(suit::in(bound(king))) is det.
:- pred dealt(list(suit)::in(list(bound(hearts ; ace)))) is det.
:- pred counted(int::in(bound(many))) is det.

:- promise all [A, B] ( reverse(A, B) <=> reverse(B, A) ).
:- promise all [A] ( led(A) => led(A) ).

:- pred is_red(suit::in) is semidet.

:- implementation.

:- pred same_hand(hand::in, hand::in) is semidet.
same_hand(_, _) :- semidet_true.

led(_).
dealt(_).
counted(_).

is_red(Suit) :- not not Suit = hearts.
