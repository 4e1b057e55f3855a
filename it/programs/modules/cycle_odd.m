:- module cycle_odd.
:- interface.
:- import_module cycle.
:- type odd ---> odd(even).
:- func odd_count(odd) = int.
:- implementation.
:- import_module int.

odd_count(odd(Even)) = 1 + even_count(Even).
