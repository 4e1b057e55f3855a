:- module sections.
:- type early ---> early.
:- interface.
:- pred p is det.
p.
:- mutable(count, int, 0, ground, [untrailed]).
:- pragma inline(p/0).
:- implementation.
:- prde(q).
:- import_module 42.
:- end_module other.
:- type late ---> late.
