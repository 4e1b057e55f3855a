:- module family.
:- interface.
:- func surname = string.
    :- module elder.
    :- interface.
    :- func greeting = string.
    :- end_module elder.
:- implementation.
:- import_module family.secret.
:- import_module string.

:- func town = string.
town = "Tarn".

surname = secret.name.

    :- module elder.
    :- implementation.
    greeting = surname ++ " of " ++ town.
    :- end_module elder.

    :- module secret.
    :- interface.
    :- func name = string.
    :- implementation.
    name = "Quill".
    :- end_module secret.
