% Whoever takes a function as merely ground would call it as a det one.
:- module nondefault_function.
:- interface.
:- implementation.
:- import_module list.

:- func partial(int::in) = (int::out) is semidet.
partial(0) = 0.

:- func functions = list(func(int) = int).
functions = [partial].
