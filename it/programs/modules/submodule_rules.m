:- module submodule_rules.
:- interface.
    :- module eager.
    :- interface.
    :- implementation.
    :- end_module eager.
    :- module twice.
    :- interface.
    :- end_module twice.
:- implementation.
    :- module twice.
    :- interface.
    :- end_module twice.
    :- module hidden.
    :- implementation.
    :- end_module hidden.
    :- module stranger.child.
    :- interface.
    :- end_module child.
    :- module endless.
    :- interface.
