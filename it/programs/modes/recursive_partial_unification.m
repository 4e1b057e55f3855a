:- module recursive_partial_unification.
:- interface.
:- implementation.
:- import_module list.

:- pred fill(list(int)::(list_skel(free) >> ground), list(int)::in) is semidet.
fill(Skeleton, Values) :- Skeleton = Values.
