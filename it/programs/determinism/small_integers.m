% A switch on an 8-bit integer is complete only with all 256 values.
:- module small_integers.
:- interface.
:- implementation.

:- pred is_small(uint8::in) is det.
is_small(N) :- ( N = 0u8 ; N = 1u8 ; N = 3u8 ).
