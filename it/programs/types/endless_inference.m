% flags: --infer-all
:- module endless_inference.
:- interface.
:- type t ---> t.
:- implementation.
:- import_module list.

deeper([X]) :- deeper(X).
