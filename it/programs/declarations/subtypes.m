:- module subtypes.
:- interface.
:- type fruit ---> apple ; lemon ; basket(fruit) ; some [T] boxed(T).
:- implementation.
:- import_module io.

:- type wider =< fruit ---> apple ; melon.
:- type mixed =< fruit ---> basket(int).
:- type unboxed =< fruit ---> boxed(int).
:- type number =< int ---> one.
:- type stream =< io.text_input_stream ---> stream.
:- type ring =< ring ---> link.
:- type picky =< fruit ---> apple ; lemon where equality is unify.
:- type bare =< fruit.
