:- module rules.
:- interface.
:- type exported ---> exported.
:- implementation.
:- import_module io.

:- pred unique(io::di, io::uo) is det.
:- pragma memo(unique/2).
unique(!IO).

:- func one(int) = int.
:- pragma minimal_model(one/1).
one(X) = X.

:- some [T] func hidden = T.
:- pragma memo(hidden/0).
hidden = 1.

:- func short(int) = int.
:- pragma memo(short/1, [specified([value])]).
short(X) = X.

:- func swapped(int) = int.
:- pragma memo(swapped/1, [specified([output, value])]).
swapped(X) = X.

:- pred loose(int::out) is multi.
:- pragma minimal_model(loose/1, [fast_loose]).
loose(1). loose(2).

:- func both(int) = int.
:- pragma memo(both/1).
:- pragma loop_check(both/1).
both(X) = X.

:- typeclass sized(T) where [func size(T) = int].
:- pragma memo(size/1).

:- pred endless(int::in) is erroneous.
:- pragma loop_check(endless/1).
endless(X) :- endless(X).
