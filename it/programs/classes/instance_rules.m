:- module instance_rules.
:- interface.
:- typeclass sized(T) where [func size(T) = int].
:- type opaque.
:- instance sized(string).
:- instance sized(opaque).
:- instance sized(float) where [size(_) = 8].
:- implementation.
:- import_module bool, list, maybe.

:- type opaque == int8.
:- typeclass ranked(T) <= sized(T) where [].
:- typeclass converts(A, B) <= (A -> B) where [].

:- instance sized(T) where [size(_) = 0].
:- instance sized(list(int)) where [size(_) = 0].
:- instance sized(maybe(T)) <= sized(U) where [size(_) = 0].
:- instance sized(bool) where [].
:- instance sized(uint) where [size(_) = 0, weight(_) = 0].
:- instance sized(int16) where [size(_) = 2, func(size/1) is size].
:- instance sized(int) where [size(_) = 8].
:- instance sized(int) where [size(_) = 4].
:- instance sized(int32) where [size(_) = "four"].
:- instance ranked(uint8) where [].
:- instance converts(int, string) where [].
:- instance converts(int, float) where [].
:- instance converts(string, list(T)) where [].
