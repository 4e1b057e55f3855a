:- module import_rules.
:- interface.
:- func numbers = list(int).
:- func hidden = private.
:- func size = int.
:- func place = string.
:- implementation.
:- import_module list.
:- import_module family.
:- import_module family.secret.
:- import_module string.builder.
:- use_module int.

:- type private ---> private.
:- pred other.elsewhere is det.

numbers = [].
hidden = private.
size = abs(-1).
place = town.
