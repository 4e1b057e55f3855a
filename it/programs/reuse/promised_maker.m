:- module promised_maker.
:- interface.
:- import_module list.
:- func make(int) = list(int).
:- implementation.
:- import_module promised_size.

:- pragma no_inline(func(make/1)).
make(N) = [N, 0, size].
