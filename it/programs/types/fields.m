:- module fields.
:- interface.
:- type twins ---> some [T] twins(left :: T, right :: T).
:- type box ---> box(weight :: int).
:- func reset(twins) = twins.
:- implementation.

:- func box ^ weight = int.

reset(Twins) = Twins ^ left := 0.

:- type parcel ---> parcel(height :: int).
:- func measure = (func(parcel) = int).

measure = height.
