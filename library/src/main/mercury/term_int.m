% Integer literals: part of the term module, in its newer home.
:- module term_int.
:- interface.

:- import_module term.

:- pragma later_additions.

    % The value of a literal of the right type, in any base or in base 10 alone.
:- pred term_to_int(term(T)::in, int::out) is semidet.
:- pred term_to_int8(term(T)::in, int8::out) is semidet.
:- pred term_to_int16(term(T)::in, int16::out) is semidet.
:- pred term_to_int32(term(T)::in, int32::out) is semidet.
:- pred term_to_int64(term(T)::in, int64::out) is semidet.
:- pred term_to_uint(term(T)::in, uint::out) is semidet.
:- pred term_to_uint8(term(T)::in, uint8::out) is semidet.
:- pred term_to_uint16(term(T)::in, uint16::out) is semidet.
:- pred term_to_uint32(term(T)::in, uint32::out) is semidet.
:- pred term_to_uint64(term(T)::in, uint64::out) is semidet.
:- pred decimal_term_to_int(term(T)::in, int::out) is semidet.

    % The decimal literal for a number.
:- func int_to_decimal_term(int, context) = term(T).
:- func int8_to_decimal_term(int8, context) = term(T).
:- func int16_to_decimal_term(int16, context) = term(T).
:- func int32_to_decimal_term(int32, context) = term(T).
:- func int64_to_decimal_term(int64, context) = term(T).
:- func uint_to_decimal_term(uint, context) = term(T).
:- func uint8_to_decimal_term(uint8, context) = term(T).
:- func uint16_to_decimal_term(uint16, context) = term(T).
:- func uint32_to_decimal_term(uint32, context) = term(T).
:- func uint64_to_decimal_term(uint64, context) = term(T).

:- implementation.

term_to_int(Term, N) :- term.term_to_int(Term, N).
term_to_int8(Term, N) :- term.term_to_int8(Term, N).
term_to_int16(Term, N) :- term.term_to_int16(Term, N).
term_to_int32(Term, N) :- term.term_to_int32(Term, N).
term_to_int64(Term, N) :- term.term_to_int64(Term, N).
term_to_uint(Term, N) :- term.term_to_uint(Term, N).
term_to_uint8(Term, N) :- term.term_to_uint8(Term, N).
term_to_uint16(Term, N) :- term.term_to_uint16(Term, N).
term_to_uint32(Term, N) :- term.term_to_uint32(Term, N).
term_to_uint64(Term, N) :- term.term_to_uint64(Term, N).
decimal_term_to_int(Term, N) :- term.decimal_term_to_int(Term, N).

int_to_decimal_term(N, Context) = term.int_to_decimal_term(N, Context).
int8_to_decimal_term(N, Context) = term.int8_to_decimal_term(N, Context).
int16_to_decimal_term(N, Context) = term.int16_to_decimal_term(N, Context).
int32_to_decimal_term(N, Context) = term.int32_to_decimal_term(N, Context).
int64_to_decimal_term(N, Context) = term.int64_to_decimal_term(N, Context).
uint_to_decimal_term(N, Context) = term.uint_to_decimal_term(N, Context).
uint8_to_decimal_term(N, Context) = term.uint8_to_decimal_term(N, Context).
uint16_to_decimal_term(N, Context) = term.uint16_to_decimal_term(N, Context).
uint32_to_decimal_term(N, Context) = term.uint32_to_decimal_term(N, Context).
uint64_to_decimal_term(N, Context) = term.uint64_to_decimal_term(N, Context).
