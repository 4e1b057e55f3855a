:- module literals.
:- interface.
:- func small = int8.
:- func large = int.
:- func unsigned = uint8.
:- func place = string.
:- implementation.

small = 128i8.
large = 9223372036854775808.
unsigned = 256u8.
place = $column.
