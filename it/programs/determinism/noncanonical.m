:- module noncanonical.
:- interface.
:- implementation.
:- import_module list.

:- type bag ---> empty ; items(list(int)) where equality is same_bag.

:- pred same_bag(bag::in, bag::in) is semidet.
same_bag(_, _) :- semidet_true.

:- pred is_empty(bag::in) is semidet.
is_empty(empty).

:- func to_list(bag) = list(int).
to_list(empty) = [].
to_list(items(Xs)) = Xs.
