:- module wrong_initial_inst.
:- interface.
:- implementation.
:- import_module list.

:- func first(list(T)::in(non_empty_list)) = (T::out) is det.
first([X | _]) = X.

:- func first_of_any(list(int)) = int.
first_of_any(Xs) = first(Xs).
