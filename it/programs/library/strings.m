% Strings, numbers as text, and formatting.
:- module strings.
:- interface.

:- import_module io.

:- pred main(io::di, io::uo) is det.

:- implementation.

:- import_module char.
:- import_module checks.
:- import_module float.
:- import_module int.
:- import_module list.
:- import_module solutions.
:- import_module stream.
:- import_module string.
:- import_module string.builder.

main(!IO) :-
    verify("code points", [
        {string.length("a😀"), count_codepoints("a😀"), count_utf8_code_units("a😀")} == {3, 2, 5},
        to_rev_char_list("a😀") == ['😀', 'a'],
        right_by_codepoint("a😀b", 2) == "😀b",
        det_set_char('x', 1, "a😀b") == "axb",
        holds(from_utf8_code_unit_list([0xe2, 0x82, 0xac], "€")),
        fails(((pred) is semidet :- from_utf8_code_unit_list([0xc0, 0x80], _))),
        fails(is_well_formed(left("😀", 1))),
        throws((func) = from_char_list([char.det_from_int(0)]) : string),
        built == "abc"
    ], !IO),
    verify("pieces", [
        between("abcdef", -3, 2) == "ab",
        words(" a  b\tc\n") == ["a", "b", "c"],
        split_at_char(',', ",a,") == ["", "a", ""],
        split_at_char('😀', "a😀b") == ["a", "b"],
        split_at_char(char.det_from_int(0xd83d), "a😀b") == ["a😀b"],
        split_at_string("aa", "xaaay") == ["x", "ay"],
        split_into_lines("a\n\nb\n") == ["a", "", "b"],
        solutions((pred(P::out) is multi :- prefix("ab", P))) == ["", "a", "ab"],
        replace_all("ab", "", "|") == "|a|b|",
        strip(" \n a b ") == "a b",
        capitalize_first(to_lower("ÉCOLE x")) == "École x",
        word_wrap_separator("one three seventeen", 6, "-") == "one\nthree\nseven-\nteen",
        format_table([right(["a", "bb"]), left(["1", "2"])], " * ") == " a * 1\nbb * 2",
        always((func(Seed) =
            (split_at_char(',', join_list(",", Items)) == Items) :-
            Items = ["" | map(from_int, numbers(Seed, 9, 999))]))
    ], !IO),
    verify("numbers", [
        det_to_int("-9223372036854775808") == min_int,
        fails(((pred) is semidet :- string.to_int("9223372036854775808", _))),
        fails(((pred) is semidet :- string.to_int("٣", _))),
        filter_map((func(Text) = N is semidet :- string.to_int(Text, N)),
            ["", "-", "+", "1-", "+7", "-07"]) == [7, -7],
        det_base_string_to_int(36, "zzzzzzzzzzzz") == 4738381338321616895,
        fails(((pred) is semidet :- base_string_to_int(36, "zzzzzzzzzzzzz", _))),
        fails(((pred) is semidet :- to_float("1.0f", _))),
        det_base_string_to_uint(16, "FFFFffffFFFFffff") == 18446744073709551615u,
        int_to_base_string(-255, 16) == "-FF",
        int_to_string_thousands(-1234567) == "-1,234,567",
        map(from_float, [1.0, 0.1 + 0.2, 1.0e100, 1.0e-5, 123456789012345.0]) == ["1.0",
            "0.30000000000000004", "1e+100", "1e-05", "123456789012345.0"]
    ], !IO),
    verify("format", [
        format("%5d|%-5d|%05d|%+d|%.3d", [i(42), i(42), i(-42), i(42),
            i(7)]) == "   42|42   |-0042|+42|007",
        format("%x %#X %#o %u %x", [i(255), i(255), i(8), i(-1),
            i8(-1i8)]) == "ff 0XFF 010 18446744073709551615 ff",
        format("%.2f %.0f %e %g %g", [f(2.675), f(2.5), f(12345.678), f(0.0001),
            f(1.0e10)]) == "2.67 2 1.234568e+04 0.0001 1e+10",
        format("%*s|%.*s|%c|%%", [i(-4), s("ab"), i(1), s("xyz"), c('é')]) == "ab  |x|é|%",
        throws((func) = format("%d", [s("a")]) : string),
        throws((func) = format("%d", []) : string),
        throws((func) = format("", [i(1)]) : string)
    ], !IO).

:- func built = string.

built = builder.to_string(State) :-
    put(builder.handle, "ab", builder.init, Started),
    put(builder.handle, 'c', Started, State).
