% Unicode code points.
%
% Letters, digits and white space mean those of ASCII. A det_ function throws
% where its namesake fails, and a base outside 2 .. 36 throws.
:- module char.
:- interface.

:- import_module enum.
:- import_module list.
:- import_module pretty_printer.

:- type char == character.
:- instance enum(character).

    % Between a character and its code. Codes outside Unicode fail.
:- func to_int(char) = int.
:- pred to_int(char, int).
:- mode to_int(in, out) is det.
:- mode to_int(in, in) is semidet.
:- mode to_int(out, in) is semidet.
:- pred from_int(int::in, char::out) is semidet.
:- func det_from_int(int) = char.
:- pred det_from_int(int::in, char::out) is det.

    % The range of codes.
:- func min_char_value = int.
:- pred min_char_value(int::out) is det.
:- func max_char_value = int.
:- pred max_char_value(int::out) is det.

    % Letter case.
:- pred is_lower(char::in) is semidet.
:- pred is_upper(char::in) is semidet.
:- func to_lower(char) = char.
:- pred to_lower(char::in, char::out) is det.
:- func to_upper(char) = char.
:- pred to_upper(char::in, char::out) is det.
:- pred lower_upper(char, char).
:- mode lower_upper(in, out) is semidet.
:- mode lower_upper(out, in) is semidet.

    % Classes of characters.
:- pred is_ascii(char::in) is semidet.
:- pred is_whitespace(char::in) is semidet.
:- pred is_alpha(char::in) is semidet.
:- pred is_alnum(char::in) is semidet.
:- pred is_alpha_or_underscore(char::in) is semidet.
:- pred is_alnum_or_underscore(char::in) is semidet.

    % Digits of a base; above 9 they are letters of either case.
:- pred is_digit(char::in) is semidet.
:- pred is_binary_digit(char::in) is semidet.
:- pred is_octal_digit(char::in) is semidet.
:- pred is_decimal_digit(char::in) is semidet.
:- pred is_hex_digit(char::in) is semidet.
:- pred is_base_digit(int::in, char::in) is semidet.

    % The value of a digit.
:- pred binary_digit_to_int(char::in, int::out) is semidet.
:- func det_binary_digit_to_int(char) = int.
:- pred octal_digit_to_int(char::in, int::out) is semidet.
:- func det_octal_digit_to_int(char) = int.
:- pred decimal_digit_to_int(char::in, int::out) is semidet.
:- func det_decimal_digit_to_int(char) = int.
:- pred hex_digit_to_int(char::in, int::out) is semidet.
:- func det_hex_digit_to_int(char) = int.
:- pred base_digit_to_int(int::in, char::in, int::out) is semidet.
:- func det_base_digit_to_int(int, char) = int.
:- pred unsafe_base_digit_to_int(int::in, char::in, int::out) is semidet.

    % The digit for a value; above 9 it is a capital letter.
:- pred int_to_binary_digit(int::in, char::out) is semidet.
:- func det_int_to_binary_digit(int) = char.
:- pred int_to_octal_digit(int::in, char::out) is semidet.
:- func det_int_to_octal_digit(int) = char.
:- pred int_to_decimal_digit(int::in, char::out) is semidet.
:- func det_int_to_decimal_digit(int) = char.
:- pred int_to_hex_digit(int::in, char::out) is semidet.
:- func det_int_to_hex_digit(int) = char.
:- pred base_int_to_digit(int::in, int::in, char::out) is semidet.
:- func det_base_int_to_digit(int, int) = char.

    % The code units of a character. Surrogates have none, and fail.
:- pred to_utf8(char::in, list(int)::out) is semidet.
:- pred to_utf8_uint8(char::in, list(uint8)::out) is semidet.
:- pred to_utf16(char::in, list(int)::out) is semidet.
:- pred to_utf16_uint16(char::in, list(uint16)::out) is semidet.

    % Unicode's general categories.
:- pred is_surrogate(char::in) is semidet.
:- pred is_leading_surrogate(char::in) is semidet.
:- pred is_trailing_surrogate(char::in) is semidet.
:- pred is_noncharacter(char::in) is semidet.
:- pred is_control(char::in) is semidet.
:- pred is_space_separator(char::in) is semidet.
:- pred is_line_separator(char::in) is semidet.
:- pred is_paragraph_separator(char::in) is semidet.
:- pred is_private_use(char::in) is semidet.

    % Older names for hex_digit_to_int and int_to_hex_digit.
:- pred is_hex_digit(char, int).
:- mode is_hex_digit(in, out) is semidet.
:- pred int_to_hex_char(int, char).
:- mode int_to_hex_char(in, out) is semidet.

    % A hash code.
:- func hash(char) = int.
:- pred hash(char::in, int::out) is det.

    % The form that the pretty printer shows.
:- func char_to_doc(char) = pretty_printer.doc.

:- pragma later_additions.

    % Between characters and unsigned codes. Past the last code point, from_uint
    % fails and det_from_uint throws.
:- func to_uint(char) = uint.
:- pred from_uint(uint::in, char::out) is semidet.
:- func det_from_uint(uint) = char.
:- instance uenum(character).

:- implementation.

:- import_module int.
:- import_module require.
:- use_module private_quoting.
:- use_module uint.
:- use_module uint16.
:- use_module uint8.

:- instance enum(character) where [
    to_int(Char) = code(Char),
    (from_int(Code) = Char :- char.from_int(Code, Char))
].

:- func code(char::in) = (int::out) is det.
:- pragma foreign_proc("Java",
    code(Char::in) = (Code::out),
    [promise_pure, will_not_call_mercury, thread_safe, int_as_long],
    "Code = Char;").

:- func with_code(int::in) = (char::out) is det.
:- pragma foreign_proc("Java",
    with_code(Code::in) = (Char::out),
    [promise_pure, will_not_call_mercury, thread_safe, int_as_long],
    "Char = (int) Code;").

to_int(Char) = code(Char).

:- pragma promise_equivalent_clauses(to_int/2).
to_int(Char::in, Code::out) :- Code = code(Char).
to_int(Char::in, Code::in) :- Code = code(Char).
to_int(Char::out, Code::in) :- char.from_int(Code, Char).

from_int(Code, with_code(Code)) :-
    Code >= min_char_value, Code =< max_char_value.

det_from_int(Code) =
    ( if char.from_int(Code, Char) then Char else unexpected($pred, "conversion failed") ).
det_from_int(Code, char.det_from_int(Code)).

min_char_value = 0.
max_char_value = 0x10ffff.
hash(Char) = int.hash(code(Char)).
min_char_value(min_char_value).
max_char_value(max_char_value).
hash(Char, hash(Char)).

%-----------------------------------------------------------------------------%
% Classes

:- pred within(char::in, int::in, int::in) is semidet.
within(Char, Low, High) :- Code = code(Char), Code >= Low, Code =< High.

is_lower(Char) :- within(Char, 0'a, 0'z).
is_upper(Char) :- within(Char, 0'A, 0'Z).

to_lower(Char) = ( if is_upper(Char) then other_case(Char) else Char ).
to_upper(Char) = ( if is_lower(Char) then other_case(Char) else Char ).
to_lower(Char, to_lower(Char)).
to_upper(Char, to_upper(Char)).

:- pragma promise_equivalent_clauses(lower_upper/2).
lower_upper(Lower::in, Upper::out) :-
    is_lower(Lower), Upper = other_case(Lower).
lower_upper(Lower::out, Upper::in) :-
    is_upper(Upper), Lower = other_case(Upper).

:- func other_case(char) = char.
other_case(Letter) = with_code(xor(code(Letter), 0x20)).

is_ascii(Char) :- code(Char) < 0x80.
is_whitespace(Char) :- ( Char = ' ' ; within(Char, 9, 13) ).
is_alpha(Char) :- ( is_lower(Char) ; is_upper(Char) ).
is_alnum(Char) :- ( is_alpha(Char) ; is_digit(Char) ).
is_alpha_or_underscore(Char) :- ( is_alpha(Char) ; Char = '_' ).
is_alnum_or_underscore(Char) :- ( is_alnum(Char) ; Char = '_' ).

is_surrogate(Char) :- within(Char, 0xd800, 0xdfff).
is_leading_surrogate(Char) :- within(Char, 0xd800, 0xdbff).
is_trailing_surrogate(Char) :- within(Char, 0xdc00, 0xdfff).
is_noncharacter(Char) :-
    ( within(Char, 0xfdd0, 0xfdef) ; code(Char) /\ 0xfffe = 0xfffe ).
is_control(Char) :- ( within(Char, 0, 0x1f) ; within(Char, 0x7f, 0x9f) ).
is_line_separator(Char) :- code(Char) = 0x2028.
is_paragraph_separator(Char) :- code(Char) = 0x2029.
:- pragma foreign_proc("Java",
    is_space_separator(Char::in),
    [promise_pure, will_not_call_mercury, thread_safe, int_as_long],
"
    SUCCESS_INDICATOR =
        java.lang.Character.getType(Char) == java.lang.Character.SPACE_SEPARATOR;
").

:- pragma foreign_proc("Java",
    is_private_use(Char::in),
    [promise_pure, will_not_call_mercury, thread_safe, int_as_long],
"
    SUCCESS_INDICATOR =
        java.lang.Character.getType(Char) == java.lang.Character.PRIVATE_USE;
").

%-----------------------------------------------------------------------------%
% Digits

is_digit(Char) :- within(Char, 0'0, 0'9).
is_base_digit(Base, Char) :- base_digit_to_int(Base, Char, _).

is_binary_digit(Char) :- binary_digit_to_int(Char, _).
binary_digit_to_int(Char, N) :- unsafe_base_digit_to_int(2, Char, N).
det_binary_digit_to_int(Char) = det_base_digit_to_int(2, Char).
int_to_binary_digit(N, Char) :- base_int_to_digit(2, N, Char).
det_int_to_binary_digit(N) = det_base_int_to_digit(2, N).

is_octal_digit(Char) :- octal_digit_to_int(Char, _).
octal_digit_to_int(Char, N) :- unsafe_base_digit_to_int(8, Char, N).
det_octal_digit_to_int(Char) = det_base_digit_to_int(8, Char).
int_to_octal_digit(N, Char) :- base_int_to_digit(8, N, Char).
det_int_to_octal_digit(N) = det_base_int_to_digit(8, N).

is_decimal_digit(Char) :- decimal_digit_to_int(Char, _).
decimal_digit_to_int(Char, N) :- unsafe_base_digit_to_int(10, Char, N).
det_decimal_digit_to_int(Char) = det_base_digit_to_int(10, Char).
int_to_decimal_digit(N, Char) :- base_int_to_digit(10, N, Char).
det_int_to_decimal_digit(N) = det_base_int_to_digit(10, N).

is_hex_digit(Char) :- hex_digit_to_int(Char, _).
hex_digit_to_int(Char, N) :- unsafe_base_digit_to_int(16, Char, N).
det_hex_digit_to_int(Char) = det_base_digit_to_int(16, Char).
int_to_hex_digit(N, Char) :- base_int_to_digit(16, N, Char).
det_int_to_hex_digit(N) = det_base_int_to_digit(16, N).

is_hex_digit(Char, N) :- hex_digit_to_int(Char, N).
int_to_hex_char(N, Char) :- int_to_hex_digit(N, Char).

base_digit_to_int(Base, Char, N) :-
    unsafe_base_digit_to_int(checked_base(Base), Char, N).

unsafe_base_digit_to_int(Base, Char, N) :-
    ( if is_digit(Char) then
        N = code(Char) - 0'0
    else
        is_alpha(Char),
        N = code(to_upper(Char)) - 0'A + 10
    ),
    N < Base.

det_base_digit_to_int(Base, Char) =
    ( if base_digit_to_int(Base, Char, N) then N else func_error($pred, "not a digit") ).

base_int_to_digit(Base, N, Char) :-
    N < checked_base(Base),
    N >= 0,
    Char = with_code(( if N < 10 then 0'0 + N else 0'A + N - 10 )).

det_base_int_to_digit(Base, N) =
    ( if base_int_to_digit(Base, N, Char) then Char else func_error($pred, "no such digit") ).

:- func checked_base(int) = int.
checked_base(Base) =
    ( if Base >= 2, Base =< 36 then Base else func_error("char: invalid base") ).

%-----------------------------------------------------------------------------%
% Encodings

to_utf8(Char, Units) :-
    not is_surrogate(Char),
    Code = code(Char),
    Units =
        ( if Code < 0x80 then [Code]
        else if Code < 0x800 then with_continuations(Code, 1, 0xc0, [])
        else if Code < 0x10000 then with_continuations(Code, 2, 0xe0, [])
        else with_continuations(Code, 3, 0xf0, [])
        ).

:- func with_continuations(int, int, int, list(int)) = list(int).
with_continuations(Bits, Count, Lead, Units) =
    ( if Count = 0 then
        [Lead + Bits | Units]
    else
        with_continuations(Bits >> 6, Count - 1, Lead, [0x80 + (Bits /\ 0x3f) | Units])
    ).

to_utf16(Char, Units) :-
    not is_surrogate(Char),
    Above = code(Char) - 0x10000,
    ( if Above < 0 then
        Units = [code(Char)]
    else
        Units = [0xd800 + (Above >> 10), 0xdc00 + (Above /\ 0x3ff)]
    ).

to_utf8_uint8(Char, map(uint8.cast_from_int, Units)) :- to_utf8(Char, Units).
to_utf16_uint16(Char, map(uint16.cast_from_int, Units)) :-
    to_utf16(Char, Units).

char_to_doc(Char) = str(private_quoting.quoted_char(Char)).

%-----------------------------------------------------------------------------%
% Unsigned codes

to_uint(Char) = uint.cast_from_int(code(Char)).
from_uint(Code, Char) :- char.from_int(uint.cast_to_int(Code), Char).
det_from_uint(Code) = char.det_from_int(uint.cast_to_int(Code)).

:- instance uenum(character) where [
    func(to_uint/1) is char.to_uint,
    pred(from_uint/2) is char.from_uint
].
