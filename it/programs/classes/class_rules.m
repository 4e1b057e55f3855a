:- module class_rules.
:- interface.
:- typeclass promised(T).
:- implementation.
:- import_module list.

:- typeclass empty where [].
:- typeclass same(T, T) where [].
:- typeclass chicken(T) <= egg(T) where [].
:- typeclass egg(T) <= chicken(T) where [].
:- typeclass base(T) where [func size(T) = int].
:- typeclass nested(T) <= base(list(T)) where [].
:- typeclass open(T) <= base(U) where [].
:- typeclass odd(T) where [type t].
:- typeclass modeless(T) where [pred m(T)].
:- typeclass vague(T, U) where [func first(T) = int].

size(_) = 1.

:- pred undetermined(int::in) is det <= base(T).
undetermined(_).
:- some [T] pred caller_side(T::out) is det <= base(T).
caller_side(1).
:- pred callee_side(T::in) is det => base(T).
callee_side(_).
