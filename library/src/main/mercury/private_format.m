% The interpreter of string.format. Not for use outside the library.
:- module private_format.
:- interface.

:- import_module list.
:- import_module string.

:- func interpret(string, list(poly_type)) = string.

    % converted(Conversion, Flags, Width, Precision, Value) is the text for one
    % specifier. A negative precision is none. The optimiser calls this for a
    % format that it has taken apart.
:- func converted(character, string, int, int, poly_type) = string.

    % The parts of the commonest specifiers, which the optimiser joins itself.
    % A gap is the spaces that fill a width, which is not negative.
:- func string_gap(string, int) = string.
:- func int_gap(int, int) = string.
:- func zero_padded(int, int) = string.
:- func with_places(float, int) = string.

:- implementation.

:- import_module bool.
:- import_module char.
:- import_module float.
:- import_module int.
:- import_module maybe.
:- import_module private_text.
:- import_module require.
:- use_module int16.
:- use_module int32.
:- use_module int64.
:- use_module int8.
:- use_module uint.
:- use_module uint16.
:- use_module uint32.
:- use_module uint64.
:- use_module uint8.

    % What stands between the percent sign and the conversion character.
:- type layout
    --->    layout(
                flags       :: string,
                width       :: int,
                precision   :: maybe(int)
            ).

interpret(Format, Values) = contents(Buffer) :-
    interpret(Format, 0, Values, new_buffer, Buffer).

:- pred interpret(string::in, int::in, list(poly_type)::in, buffer::di, buffer::uo) is det.

interpret(Format, !.At, !.Values, !Buffer) :-
    ( if unsafe_sub_string_search_start(Format, "%", !.At, Percent) then
        add_between(Format, !.At, Percent, !Buffer),
        parse_layout(Format, Layout, Percent + 1, !:At, !Values),
        ( if index_next(Format, !At, Conversion) then
            ( if Conversion = ('%') then
                add("%", !Buffer)
            else
                next_value(Value, !Values),
                add(convert(Conversion, Layout, Value), !Buffer)
            ),
            interpret(Format, !.At, !.Values, !Buffer)
        else
            error("string.format", "the format string ends within a conversion specifier")
        )
    else if !.Values = [] then
        add_between(Format, !.At, length(Format), !Buffer)
    else
        error("string.format", "there are more values than conversion specifiers")
    ).

:- pred next_value(poly_type::out, list(poly_type)::in, list(poly_type)::out) is det.

next_value(Value, [Value | Values], Values).
next_value(_, [], _) :-
    error("string.format", "there are more conversion specifiers than values").

:- pred parse_layout(string::in, layout::out, int::in, int::out, list(poly_type)::in,
    list(poly_type)::out) is det.

parse_layout(Format, Layout, Start, !:At, !Values) :-
    !:At = after_flags(Format, Start),
    Flags = unsafe_between(Format, Start, !.At),
    parse_count(Format, Width, !At, !Values),
    ( if index_next(Format, !At, '.') then
        parse_count(Format, Precision, !At, !Values)
    else
        Precision = -1
    ),
    Layout = layout_of(Flags, Width, Precision).

:- func layout_of(string, int, int) = layout.

layout_of(Flags, Width, Precision) =
    layout(( if Width < 0 then Flags ++ "-" else Flags ), abs(Width),
        ( if Precision < 0 then no else yes(Precision) )).

:- func after_flags(string, int) = int.

after_flags(Format, At) =
    ( if index(Format, At, Char), contains_char("-+ #0", Char) then
        after_flags(Format, At + 1)
    else
        At
    ).

:- pred parse_count(string::in, int::out, int::in, int::out, list(poly_type)::in,
    list(poly_type)::out) is det.

parse_count(Format, Count, !At, !Values) :-
    ( if index_next(Format, !At, ('*')) then
        next_value(Value, !Values),
        Count = ( if Value = i(N) then N else func_error("string.format", "`*' needs an int") )
    else
        parse_digits(Format, 0, Count, !At)
    ).

:- pred parse_digits(string::in, int::in, int::out, int::in, int::out) is det.

parse_digits(Format, !Count, !At) :-
    ( if index_next(Format, !At, Char), decimal_digit_to_int(Char, Digit) then
        parse_digits(Format, 10 * !.Count + Digit, !:Count, !At)
    else
        true
    ).

:- pred has(layout::in, char::in) is semidet.

has(Layout, Flag) :- contains_char(Layout ^ flags, Flag).

%-----------------------------------------------------------------------------%
% Conversions

:- pragma no_inline(func(string_gap/2)).
:- pragma no_inline(func(int_gap/2)).

string_gap(Text, Width) = spaces(Width - count_codepoints(Text)).
int_gap(N, Width) = spaces(Width - decimal_width(N)).

:- func spaces(int) = string.
:- pragma foreign_proc("Java",
    spaces(Count::in) = (Text::out),
    [promise_pure, will_not_call_mercury, thread_safe, int_as_long],
    "Text = dev.cinnabar.library.internal.jdk.NumberText.spaces(Count);").

:- func decimal_width(int) = int.
:- pragma foreign_proc("Java",
    decimal_width(N::in) = (Width::out),
    [promise_pure, will_not_call_mercury, thread_safe, int_as_long],
    "Width = dev.cinnabar.library.internal.jdk.NumberText.width(N);").

:- pragma foreign_proc("Java",
    zero_padded(N::in, Width::in) = (Text::out),
    [promise_pure, will_not_call_mercury, thread_safe, int_as_long],
    "Text = dev.cinnabar.library.internal.jdk.NumberText.zeroPadded(N, Width);").

:- pragma foreign_proc("Java",
    with_places(X::in, Places::in) = (Text::out),
    [promise_pure, will_not_call_mercury, thread_safe, int_as_long],
    "Text = dev.cinnabar.library.internal.jdk.FloatText.withPlaces(X, Places);").

:- pragma no_inline(func(converted/5)).

converted(Conversion, Flags, Width, Precision, Value) =
    convert(Conversion, layout_of(Flags, Width, Precision), Value).

:- func convert(char, layout, poly_type) = string.

convert(Conversion, Layout, Value) =
    ( if Conversion = 's', Value = s(String) then
        pad(Layout,
            ( if Layout ^ precision = yes(Most) then left_by_codepoint(String, Most) else String ))
    else if Conversion = 'c', Value = c(Char) then
        pad(Layout, char_to_string(Char))
    else if ( Conversion = 'd' ; Conversion = 'i' ), signed(Value, N) then
        whole_number(Layout, sign(Layout, pred_to_bool(N < 0)), digits(unchecked_abs(N), 10))
    else if unsigned_base(Conversion, Base), bits(Value, N) then
        in_case_of(Conversion, unsigned(Conversion, Layout, digits(N, Base)))
    else if contains_char("eEfFgG", Conversion), Value = f(X) then
        in_case_of(Conversion, real_number(char.to_lower(Conversion), Layout, X))
    else
        func_error("string.format",
            "`%" ++ char_to_string(Conversion) ++ "' cannot convert " ++ string.string(Value))
    ).

:- pred signed(poly_type::in, int::out) is semidet.

signed(i(N), N).
signed(i8(N), int8.cast_to_int(N)).
signed(i16(N), int16.cast_to_int(N)).
signed(i32(N), int32.cast_to_int(N)).
signed(i64(N), int64.cast_to_int(N)).

    % A number's bit pattern, extended with zeros.
:- pred bits(poly_type::in, int::out) is semidet.

bits(i(N), N).
bits(u(N), uint.cast_to_int(N)).
bits(i8(N), uint8.cast_to_int(uint8.cast_from_int8(N))).
bits(u8(N), uint8.cast_to_int(N)).
bits(i16(N), uint16.cast_to_int(uint16.cast_from_int16(N))).
bits(u16(N), uint16.cast_to_int(N)).
bits(i32(N), uint32.cast_to_int(uint32.cast_from_int32(N))).
bits(u32(N), uint32.cast_to_int(N)).
bits(i64(N), uint64.cast_to_int(uint64.cast_from_int64(N))).
bits(u64(N), uint64.cast_to_int(N)).

:- pred unsigned_base(char::in, int::out) is semidet.

unsigned_base('o', 8).
unsigned_base('u', 10).
unsigned_base('x', 16).
unsigned_base('X', 16).
unsigned_base('p', 16).

:- func digits(int::in, int::in) = (string::out) is det.
:- pragma foreign_proc("Java",
    digits(Bits::in, Base::in) = (Digits::out),
    [promise_pure, will_not_call_mercury, thread_safe, int_as_long],
    "Digits = Long.toUnsignedString(Bits, (int) Base);").

:- func in_case_of(char, string) = string.

in_case_of(Conversion, Text) = ( if is_upper(Conversion) then to_upper(Text) else Text ).

:- func unsigned(char, layout, string) = string.

unsigned(Conversion, Layout, Digits) = Text :-
    ( if Conversion = 'o', has(Layout, '#') then
        Shown = with_precision(Layout, Digits),
        Text = pad_whole(Layout, "", ( if prefix(Shown, "0") then Shown else "0" ++ Shown ))
    else if ( Conversion = 'p' ; Conversion \= 'u', has(Layout, '#'), Digits \= "0" ) then
        Text = whole_number(Layout, "0x", Digits)
    else
        Text = whole_number(Layout, "", Digits)
    ).

:- func whole_number(layout, string, string) = string.

whole_number(Layout, Prefix, Digits) = pad_whole(Layout, Prefix, with_precision(Layout, Digits)).

    % A precision turns padding with zeros off.
:- func pad_whole(layout, string, string) = string.

pad_whole(Layout, Prefix, Digits) =
    ( if Layout ^ precision = no then
        pad_number(Layout, Prefix, Digits)
    else
        pad(Layout, Prefix ++ Digits)
    ).

:- func with_precision(layout, string) = string.

with_precision(Layout, Digits) =
    ( if Layout ^ precision = yes(Least) then
        pad_left(( if Digits = "0" then "" else Digits ), '0', Least)
    else
        Digits
    ).

:- func real_number(char, layout, float) = string.

real_number(Style, Layout, X) = Text :-
    Sign = sign(Layout, pred_to_bool(has_sign_bit(X))),
    ( if is_finite(X) then
        Precision = ( if Layout ^ precision = yes(Given) then Given else 6 ),
        Text = pad_number(Layout, Sign, float_digits(abs(X), Style, Precision, Layout ^ flags))
    else
        Text = pad(Layout, Sign ++ float_to_string(abs(X)))
    ).

:- pred has_sign_bit(float::in) is semidet.
:- pragma foreign_proc("Java",
    has_sign_bit(X::in),
    [promise_pure, will_not_call_mercury, thread_safe, int_as_long],
    "SUCCESS_INDICATOR = Double.compare(X, 0.0) < 0;").

:- func float_digits(float::in, char::in, int::in, string::in) = (string::out) is det.
:- pragma foreign_proc("Java",
    float_digits(X::in, Style::in, Precision::in, Flags::in) = (Text::out),
    [promise_pure, will_not_call_mercury, thread_safe, int_as_long],
"
    boolean alternate = Flags.indexOf('#') >= 0;
    Text = dev.cinnabar.library.internal.jdk.FloatText.format(X, Style, Precision, alternate);
").

:- func sign(layout, bool) = string.

sign(_, yes) = "-".
sign(Layout, no) = ( if has(Layout, ('+')) then "+" else if has(Layout, ' ') then " " else "" ).

:- func pad_number(layout, string, string) = string.

pad_number(Layout, Prefix, Digits) =
    ( if has(Layout, '0'), not has(Layout, ('-')) then
        Prefix ++ pad_left(Digits, '0', Layout ^ width - length(Prefix))
    else
        pad(Layout, Prefix ++ Digits)
    ).

:- func pad(layout, string) = string.

pad(Layout, Text) =
    ( if Layout ^ width = 0 then Text
    else if has(Layout, ('-')) then pad_right(Text, ' ', Layout ^ width)
    else pad_left(Text, ' ', Layout ^ width)
    ).
