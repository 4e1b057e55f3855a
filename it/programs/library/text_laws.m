% Characters, strings and the parsers of strings, against the JDK's.
:- module text_laws.
:- interface.

:- import_module io.

:- pred main(io::di, io::uo) is det.

:- implementation.

:- import_module char, checks, float, int, list, maybe, pair, parsing_utils, pretty_printer, seeded.
:- import_module solutions, string, unit.
:- use_module int16, int32, int64, int8, uint, uint16, uint32, uint64, uint8.

main(!IO) :-
    Codes = [0x1680, 0x2028, 0x2029, 0xd7ff, 0xd800, 0xdbff, 0xdc00, 0xdfff, 0xe000, 0xfdcf, 0xfdd0,
        0xfdef, 0xfffd, 0xfffe, 0x10000, 0x1ffff, 0xf0000,
            max_char_value | min_char_value .. 0x100],
    verify("char", [each(map(classes, Codes)), always(digits)], !IO),
    verify("string", [law(encodings), law(indexing), law(parts), always(patterns), law(joining),
        law(layout)], !IO),
    verify("numbers as text", [always(numerals), always(formats)], !IO),
    verify("parsing_utils", [always(tokens)], !IO).

:- pred matches(string::in, string::in) is semidet.
:- pragma foreign_proc("Java", matches(Pattern::in, Text::in), [promise_pure, thread_safe],
    "SUCCESS_INDICATOR = Text.matches(""(?s)"" + Pattern);").

:- func replaced(string, string, string) = string.
:- pragma foreign_proc("Java", replaced(Text::in, Pattern::in, New::in) = (Result::out),
    [promise_pure, thread_safe], "Result = Text.replaceAll(""(?s)"" + Pattern, New);").

    % String.format in the root locale, of an int and of a float.
:- func formatted(string, int, float) = string.
:- pragma foreign_proc("Java", formatted(Format::in, N::in, X::in) = (Text::out),
    [promise_pure, thread_safe, int_as_long],
    "Text = String.format(java.util.Locale.ROOT, Format, N, new java.math.BigDecimal(X));").

:- func of_code(int) = string.
:- pragma foreign_proc("Java", of_code(Code::in) = (Text::out), [promise_pure, thread_safe],
    "Text = Character.toString(Code);").

    % The code units of an encoding whose units have so many bytes.
:- func units(string, int) = list(int).

units(Text, Size) = map(det_base_string_to_int(16), words(hexadecimal(Text, Size))).

:- func hexadecimal(string, int) = string.
:- pragma foreign_proc("Java", hexadecimal(Text::in, Size::in) = (Digits::out),
    [promise_pure, thread_safe], "
    byte[] bytes = Text.getBytes(java.nio.charset.Charset.forName(Size == 1 ? ""UTF-8"" : ""UTF-16BE""));
    Digits = java.util.HexFormat.of().formatHex(bytes).replaceAll("".."".repeat(Size), ""$0 "");
").

%-----------------------------------------------------------------------------%

:- func class(int::in, pred(char)::in(pred(in) is semidet), string::in) = (check::out) is det.

class(Code, Test, Pattern) =
    ( if ( Test(char.det_from_int(Code)) <=> matches(Pattern, of_code(Code)) ) then
        Code == Code
    else
        Pattern == string.from_int(Code)
    ).

:- func classes(int) = check.

classes(Code) = each([
    class(Code, is_lower, "\\p{Lower}"), class(Code, is_upper, "\\p{Upper}"),
    class(Code, is_alpha, "\\p{Alpha}"), class(Code, is_alnum, "\\p{Alnum}"),
    class(Code, is_alpha_or_underscore, "[\\w&&\\D]"), class(Code, is_alnum_or_underscore, "\\w"),
    class(Code, is_ascii, "\\p{ASCII}"), class(Code, is_whitespace, "\\s"),
    class(Code, is_digit, "\\d"), class(Code, is_decimal_digit, "\\d"),
    class(Code, is_binary_digit, "[01]"), class(Code, is_octal_digit, "[0-7]"),
    class(Code, is_hex_digit, "\\p{XDigit}"), class(Code, is_base_digit(12), "[\\dabAB]"),
    class(Code, is_surrogate, "\\p{Cs}"), class(Code, is_control, "\\p{Cc}"),
    class(Code, is_leading_surrogate, "[\\p{InHighSurrogates}\\p{InHighPrivateUseSurrogates}]"),
    class(Code, is_trailing_surrogate, "\\p{InLowSurrogates}"),
    class(Code, is_noncharacter, "\\p{IsNoncharacter_Code_Point}"),
    class(Code, is_space_separator, "\\p{Zs}"), class(Code, is_line_separator, "\\p{Zl}"),
    class(Code, is_paragraph_separator, "\\p{Zp}"), class(Code, is_private_use, "\\p{Co}"),
    holds((pred) is semidet :- (
        char.to_int(Char, Code), char.hash(Char, char.hash(Char)),
        to_lower(Char, Lower), to_upper(Char, Upper),
        ( if is_alpha(Char) then
            lower_upper(Lower, Upper), matches("(?i)" ++ from_char(Char), from_char(Lower))
        else
            Lower = Char, Upper = Char
        ),
        ( if is_surrogate(Char) then
            not to_utf8(Char, _), not to_utf16(Char, _)
        else
            to_utf8_uint8(Char, map(uint8.det_from_int, units(of_code(Code), 1))),
            to_utf16_uint16(Char, map(uint16.det_from_int, units(of_code(Code), 2)))
        )
    ))
]) :-
    char.det_from_int(Code, Char).

:- func digits(int) = check.

digits(Seed) = each([
    Digit(2, det_int_to_binary_digit, det_binary_digit_to_int),
    Digit(8, det_int_to_octal_digit, det_octal_digit_to_int),
    Digit(10, det_int_to_decimal_digit, det_decimal_digit_to_int),
    Digit(16, det_int_to_hex_digit, det_hex_digit_to_int),
    Digit(Any, det_base_int_to_digit(Any), det_base_digit_to_int(Any)),
    holds((pred) is semidet :- (
        Low = N mod 2, Char = Spelt(Low),
        int_to_binary_digit(Low, Char), int_to_octal_digit(Low, Char), int_to_hex_char(Low, Char),
        int_to_decimal_digit(Low, Char), is_hex_digit(Char, Low)
    ))
]) :-
    N = ranged(Seed, 1, 0, 35),
    Any = ranged(Seed, 2, 2, 36),
    Spelt = det_index("0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZ"),
    Digit =
        ( func(Base, Spell, Value) =
            ( if N < Base then
                {Spell(N), Value(Spelt(N)), Value(char.to_lower(Spelt(N)))} == {Spelt(N), N, N}
            else
                each([throws((func) = Spell(N)), throws((func) = Value(Spelt(N)))])
            )
        ).

%-----------------------------------------------------------------------------%

:- func sample(int) = string.

sample(Seed) = text(Seed, 7, ["a", "a", "B", "_", "7", " ", "\n", "é", "€", "😀"]).

:- pred encodings(int::in) is semidet.

encodings(Seed) :-
    Text = sample(Seed),
    Bytes = units(Text, 1),
    Units = units(Text, 2),
    to_utf8_code_unit_list(Text, Bytes), from_utf8_code_unit_list(Bytes, Text),
    to_utf16_code_unit_list(Text, Units), from_utf16_code_unit_list(Units, Text),
    to_code_unit_list(Text, Units), from_code_unit_list(Units, Text),
    not from_code_unit_list([0xdc00 | Units], _),
    from_code_unit_list_allow_ill_formed([0xdc00 | Units], Broken), not is_well_formed(Broken),
    count_utf8_code_units(Text) = list.length(Bytes), count_code_units(Text, list.length(Units)),
    to_char_list(Text, Chars), count_codepoints(Text, list.length(Chars)),
    append_list(map((func(Char) = of_code(char.to_int(Char))), Chars), Text),
    from_char_list(Chars) = Text, from_rev_char_list(reverse(Chars)) = Text,
    to_rev_char_list(Text, reverse(Chars)),
    string.foldl(list.cons, Text, [], reverse(Chars)), string.foldr(list.cons, Text, [], Chars),
    Hashes = ( func(S) = [string.hash(S), hash2(S), hash3(S), hash4(S), hash5(S), hash6(S)] ),
    Hashes(Text) = Hashes(from_char_list(Chars)), Hashes(Text) \= Hashes(Text ++ "a").

:- pred indexing(int::in) is semidet.

indexing(Seed) :-
    Before = sample(Seed),
    Rest = sample(-Seed),
    Char = pick(Seed, 1, ['x', 'ß', '𐀀']),
    char_to_string(Char, Middle),
    Text = Before ++ Middle ++ Rest,
    At = string.length(Before),
    Next = At + string.length(Middle),
    [det_index(Text, At), unsafe_index(Text, At), Text ^ elem(At), Text ^ unsafe_elem(At)]
        = duplicate(4, Char),
    index_next_repl(Text, At, Next, Char, not_replaced),
    unsafe_index_next_repl(Text, At, Next, Char, not_replaced),
    prev_index_repl(Text, Next, At, Char, not_replaced),
    unsafe_prev_index_repl(Text, Next, At, Char, not_replaced),
    not index(Text, -1, _), not index_next(Text, string.length(Text), _, _),
    not prev_index(Text, 0, _, _),
    unsafe_index_code_unit(Text, At, det_head(units(Middle, 2))),
    codepoint_offset(Text, count_codepoints(Before), At), codepoint_offset(Text, 0, 0, 0),
    [det_set_char(y, At, Text), unsafe_set_char(y, At, Text)] = duplicate(2, Before ++ "y" ++ Rest),
    first_char(Middle ++ Rest, Char, Rest),
    contains_char(Text, Char), not contains_char(Before, Char),
    sub_string_search(Text, Middle, At), not sub_string_search_start(Text, Middle, At + 1, _),
    replace(Text, Middle, "", Before ++ Rest).

    % The lists of units and of characters are the model, with counts that may be out of range.
:- pred parts(int::in) is semidet.

parts(Seed) :-
    Text = sample(Seed),
    Start = ranged(Seed, 1, -1, 6),
    End = ranged(Seed, 2, -1, 9),
    Models = ( func(Xs) = [Front, Back, reverse(take_upto(max(Start, 0), reverse(Xs))), Slice] :-
        split_upto(max(Start, 0), Xs, Front, Back),
        Slice = take_upto(max(End - max(Start, 0), 0), Back) ),
    split(Text, Start, A, B), left(Text, Start, A), right(Text, Start, C),
    between(Text, Start, End, D),
    map(to_code_unit_list, [A, B, C, D], Models(units(Text, 2))),
    split_by_codepoint(Text, Start, E, F), left_by_codepoint(Text, Start, E),
    right_by_codepoint(Text, Start, G), between_codepoints(Text, Start, End, H),
    Codes = ( func(S) = map(char.to_int, to_char_list(S)) ),
    map(Codes, [E, F, G, H]) = Models(Codes(Text)),
    Other = sample(Seed + 1),
    Count = min(string.length(B), string.length(Other)),
    compare(Order, left(B, Count) : string, left(Other, Count)),
    compare_substrings(Order, Text, string.length(A), Other, 0, Count),
    compare(Caseless, to_lower(Text) : string, to_lower(Other)),
    compare_ignore_case_ascii(Caseless, Text, to_upper(Other)).

:- func patterns(int) = check.

patterns(Seed) = each([
    [lstrip(Text), rstrip(Text), strip(Text), chomp(Text), lstrip_pred(is_alpha, Text),
        rstrip_pred(is_alpha, Text), remove_prefix_if_present("a", Text),
        remove_suffix_if_present("a", Text), replace_all(Text, "aa", "")]
        == map((func(Pattern) = replaced(Text, Pattern, "")),
            ["^\\s+", "\\s+\\z", "^\\s+|\\s+\\z", "\n\\z", "^[aB]+", "[aB]+\\z", "^a", "a\\z",
                "aa"]),
    [to_upper(Text), to_lower(Text), capitalize_first(Text), uncapitalize_first(Text)]
        == [replaced(Text, "a", "A"), replaced(Text, "B", "b"), replaced(Text, "^a", "A"),
            replaced(Text, "^B", "b")],
    [prefix_length(is_alpha, Text), suffix_length(is_alpha, Text)]
        == [string.length(replaced(Text, "[^aB].*", "")), string.length(replaced(Text, ".*[^aB]", ""))],
    map(join_list("|"), [words(Text), words_separator(is_whitespace, Text), split_at_char(a, Text),
        split_at_separator(is_whitespace, Text), split_at_string("aa", Text),
            split_into_lines(Text)])
        == [Words, Words, replaced(Text, "a", "|"), replaced(Text, "\\s", "|"),
            replaced(Text, "aa", "|"), replaced(chomp(Text), "\n", "|")],
    holds((pred) is semidet :- (
        ( is_all_alpha(Short) <=> matches("\\p{Alpha}*", Short) ),
        ( is_all_alnum(Short) <=> matches("\\p{Alnum}*", Short) ),
        ( is_all_alpha_or_underscore(Short) <=> matches("[\\w&&\\D]*", Short) ),
        ( is_all_alnum_or_underscore(Short) <=> matches("\\w*", Short) ),
        ( is_all_digits(Short) <=> matches("\\d*", Short) ),
        ( all_match(is_ascii, Short) <=> matches("\\p{ASCII}*", Short) ),
        ( string.is_empty(Short) <=> matches("", Short) )
    ))
]) :-
    Text = sample(Seed),
    Short = left_by_codepoint(Text, 2),
    Words = replaced(strip(Text), "\\s+", "|").

:- pred joining(int::in) is semidet.

joining(Seed) :-
    Front = sample(Seed),
    Back = sample(-Seed),
    Whole = add_suffix(Back, Front),
    units(Whole, 1) = units(Front, 1) ++ units(Back, 1),
    prefix(Whole, Front), suffix(Whole, Back),
    det_remove_prefix(Front, Whole, Back), det_remove_suffix(Whole, Back) = Front,
    not remove_prefix("?", Whole, _), not remove_suffix(Whole, "?", _),
    append_string_pieces([substring(Whole, 0, string.length(Front)), string(Back)], Whole),
    Splits = solutions(pred(A - B::out) is multi :- nondet_append(A, B, Whole)),
    list.length(Splits) = count_codepoints(Whole) + 1, member(Front - Back, Splits).

:- pred layout(int::in) is semidet.

layout(Seed) :-
    Text = sample(Seed),
    Width = ranged(Seed, 1, 2, 9),
    duplicate_char('😀', Width - count_codepoints(Text), Padding),
    pad_left(Text, '😀', Width, Padding ++ Text), pad_right(Text, '😀', Width, Text ++ Padding),
    count_codepoints(Padding ++ Text, max(Width, count_codepoints(Text))),
    Prose = Text ++ sample(-Seed),
    all [Wrapped] (
        member(Wrapped, [word_wrap(Prose, Width), word_wrap_separator(Prose, Width, "-")])
    =>
        ( replaced(Wrapped, "\\s|-", "") = replaced(Prose, "\\s", ""),
            not matches(format(".*[^\n]{%d}.*", [i(Width + 1)]), Wrapped) )
    ),
    Cells = map(string.from_int, [Seed | numbers(Seed, 3, 999)]),
    Table = format_table([right(Cells), left(Cells)], "|"),
    format_table_max([right(Cells) - no, left(Cells) - yes(9)], "|") = Table,
    Widest = foldl(int.max, map(string.length, Cells), 0),
    split_into_lines(Table)
        = map((func(Cell) = format("%*s|%-*s", [i(Widest), s(Cell), i(Widest), s(Cell)])), Cells).

%-----------------------------------------------------------------------------%

:- func numerals(int) = check.

numerals(Seed) = each([
    [string.from_int(N), int64_to_string(int64.from_int(N)), int_to_string_thousands(N),
        int_to_base_string_group(N, 10, 3, ","), uint_to_hex_string(U), uint_to_lc_hex_string(U),
        uint_to_uc_hex_string(U), uint_to_octal_string(U), uint64_to_hex_string(W),
        uint64_to_lc_hex_string(W), uint64_to_uc_hex_string(W), uint64_to_octal_string(W)]
        == map((func(Format) = formatted(Format, N, 0.0)),
            words("%d %d %,d %,d %x %x %X %o %x %x %X %o")),
    [int8_to_string(int8.cast_from_int(N)), int16_to_string(int16.cast_from_int(N)),
        int32_to_string(int32.cast_from_int(N)), uint8_to_string(uint8.cast_from_int(N)),
        uint16_to_string(uint16.cast_from_int(N)), uint32_to_string(uint32.cast_from_int(N))]
        == map(string.from_int,
            [N << 56 >> 56, N << 48 >> 48, N << 32 >> 32, N mod 256, N mod 65536,
            N mod (1 << 32)]),
    [det_to_int(string.from_int(N)), det_base_string_to_int(Base, int_to_base_string(N, Base))]
        == [N, N],
    [det_to_uint(uint_to_string(U)), det_to_uint(uint64_to_string(W)),
        det_base_string_to_uint(8, uint_to_octal_string(U))] == [U, U, U],
    holds((pred) is semidet :- (
        ( string.to_int(Text, _) <=> matches("[-+]?\\d+", Text) ),
        ( string.to_uint(Text, _) <=> matches("\\d+", Text) ),
        ( to_float(Text, _) <=> matches("[-+]?(\\d+\\.?\\d*|\\.\\d+)(e[-+]?\\d+)?", Text) )
    )),
    [string.string_to_doc("\""), char.char_to_doc('\'')] == [str("\"\\\"\""), str("'\\''")]
]) :-
    N = bits(Seed, 1) >> ranged(Seed, 2, 0, 63),
    U = uint.cast_from_int(N),
    W = uint64.cast_from_int(N),
    Base = ranged(Seed, 3, 2, 36),
    Text = text(Seed, 4, ["1", "23", "0", "-", "+", ".", "e", " "]).

    % The JDK rounds an exact half up and C rounds it to even, so the float is a seventh.
:- func formats(int) = check.

formats(Seed) = each([
    format("%" ++ Layout ++ "d", [i(N)]) == formatted("%" ++ Layout ++ "d", N, X),
    format("%" ++ Layout ++ Real, [f(X)]) == formatted("%2$" ++ Layout ++ Real, N, X)
]) :-
    N = bits(Seed, 1) >> ranged(Seed, 2, 40, 63),
    X = float(7 * N + 1) / 7.0,
    Layout = pick(Seed, 3, ["", "+", " "]) ++ pick(Seed, 4, ["", "0", "-"])
        ++ string.from_int(ranged(Seed, 5, 1, 15)),
    Real = "." ++ string.from_int(ranged(Seed, 6, 1, 6)) ++ pick(Seed, 7, ["f", "e", "E"]).

%-----------------------------------------------------------------------------%

    % That a parser takes just what a pattern does from the start of a text.
:- func takes(string::in, parser(T)::in(parser), string::in) = (check::out) is det.

takes(Text, Parser, Pattern) = ({Pattern, Found} == {Pattern, Wanted}) :-
    new_src_and_ps(Text, Src, Start),
    ( if Parser(Src, _, Start, End) then
        current_offset(Src, Offset, End, _),
        input_string(Src, _, Length),
        Found = ( if input_substring(Src, Offset, Length, Rest) then yes(Rest) else no )
    else
        Found = no
    ),
    Wanted = ( if matches(Pattern ++ ".*", Text) then yes(replaced(Text, "^" ++ Pattern, "")) else no ).

:- func tokens(int) = check.

tokens(Seed) = each([
    takes(Text, next_char, "."), takes(Text, next_char_no_progress, "."),
    takes(Text, char_in_class("a1"), "[a1]"), takes(Text, punct("a"), "a\\s*"),
    takes(Text, keyword("a1", "a"), "a(?![a1])\\s*"),
    takes(Text, ikeyword("a1", "A"), "a(?![a1])\\s*"),
    takes(Text, identifier("a", "a1"), "a[a1]*\\s*"), takes(Text, whitespace, "\\s*"),
    takes(Text, skip_to_eol, "[^\n]*\n"), takes(Text, eof, "\\z"),
    takes(Text, int_literal, Int), takes(Text, int_literal_as_string, Int),
    takes(Text, float_literal, Float), takes(Text, float_literal_as_string, Float),
    takes(Text, string_literal(a), "a(\\\\.|[^a\\\\])*a\\s*"),
    takes(Text, optional(int_literal), "(" ++ Int ++ ")?"),
    takes(Text, zero_or_more(int_literal), "(" ++ Int ++ ")*"),
    takes(Text, one_or_more(int_literal), "(" ++ Int ++ ")+"),
    takes(Text, brackets("a", ",", int_literal), "a\\s*" ++ Int ++ ",\\s*"),
    takes(Text, comma_separated_list(int_literal), "(" ++ Int ++ "(,\\s*" ++ Int ++ ")*)?"),
    takes(Text, separated_list("a", int_literal), "(" ++ Int ++ "(a\\s*" ++ Int ++ ")*)?"),
    takes(Text, fail_with_message("no") : parser(unit), "(?!)")
]) :-
    Text = text(Seed, 5, ["a", "a", "1", "1", "1,", "1.1", "-", " ", "\n", "\\", "e1"]),
    Int = "-?\\d++(?!\\.\\d)\\s*",
    Float = "-?\\d+\\.\\d+(e-?\\d+)?\\s*".
