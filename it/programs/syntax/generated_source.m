% Messages name the place that a generator copied the text from.
:- module generated_source.
:- interface.
:- func answer = int.
:- implementation.
:- pragma source_file("rules.in").
#40
answer = "forty-two".
