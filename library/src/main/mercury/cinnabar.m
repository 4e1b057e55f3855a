% The modules that Cinnabar adds to Mercury's standard library.
:- module cinnabar.
:- interface.

:- include_module delay.
:- include_module finite_domain.
:- include_module logic_var.
:- include_module parallel.
:- include_module trailed_array.
:- include_module trailed_ref.
:- include_module trailed_store.
