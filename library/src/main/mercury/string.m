% Strings. They are java.lang.String, so offsets and lengths count UTF-16 code
% units unless a name says codepoint.
%
% A surrogate without its partner is read as a code point of its own. Making a
% string from a null character throws. A det_ procedure throws where its
% namesake fails, and an unsafe_ one does not check its offsets.
:- module string.
:- interface.

:- include_module builder.

:- import_module assoc_list.
:- import_module char.
:- import_module deconstruct.
:- import_module list.
:- import_module maybe.
:- import_module ops.
:- import_module pretty_printer.

    % Wrappers that choose how much a stream reads: a line with its newline, or
    % all the rest.
:- type line
    --->    line(string).
:- type text_file
    --->    text_file(string).

    % Between a string and its code points, forwards or backwards.
:- func to_char_list(string) = list(char).
:- pred to_char_list(string, list(char)).
:- mode to_char_list(in, out) is det.
:- mode to_char_list(uo, in) is det.
:- pragma obsolete_proc(to_char_list(uo, in), [from_char_list/2]).
:- func to_rev_char_list(string) = list(char).
:- pred to_rev_char_list(string, list(char)).
:- mode to_rev_char_list(in, out) is det.
:- mode to_rev_char_list(uo, in) is det.
:- pragma obsolete_proc(to_rev_char_list(uo, in), [from_rev_char_list/2]).
:- func from_char_list(list(char)::in) = (string::uo) is det.
:- pred from_char_list(list(char), string).
:- mode from_char_list(in, uo) is det.
:- mode from_char_list(out, in) is det.
:- pragma obsolete_proc(from_char_list(out, in), [to_char_list/2]).
:- pred semidet_from_char_list(list(char)::in, string::uo) is semidet.
:- func from_rev_char_list(list(char)::in) = (string::uo) is det.
:- pred from_rev_char_list(list(char)::in, string::uo) is det.
:- pred semidet_from_rev_char_list(list(char)::in, string::uo) is semidet.

    % Between a string and its code units: UTF-16 unless the name says UTF-8. A
    % list that is ill formed or holds a null gives failure.
:- pred to_code_unit_list(string::in, list(int)::out) is det.
:- pred to_utf8_code_unit_list(string::in, list(int)::out) is det.
:- pred to_utf16_code_unit_list(string::in, list(int)::out) is det.
:- pred from_code_unit_list(list(int)::in, string::uo) is semidet.
:- pred from_code_unit_list_allow_ill_formed(list(int)::in, string::uo)
    is semidet.
:- pred from_utf8_code_unit_list(list(int)::in, string::uo) is semidet.
:- pred from_utf16_code_unit_list(list(int)::in, string::uo) is semidet.

    % A character so many times.
:- func duplicate_char(char::in, int::in) = (string::uo) is det.
:- pred duplicate_char(char::in, int::in, string::uo) is det.

    % Whether a U+FFFD stands for bad UTF-8, which never happens here.
:- type maybe_replaced
    --->    not_replaced
    ;       replaced_code_unit(uint8).

    % The code point that starts at an offset.
:- pred index(string::in, int::in, char::uo) is semidet.
:- func det_index(string, int) = char.
:- pred det_index(string::in, int::in, char::uo) is det.
:- func unsafe_index(string, int) = char.
:- pred unsafe_index(string::in, int::in, char::uo) is det.
:- func string ^ elem(int) = char.
:- func string ^ unsafe_elem(int) = char.

    % index_next(String, Offset, Next, Char) also gives the following offset.
:- pred index_next(string::in, int::in, int::out, char::uo) is semidet.
:- pred index_next_repl(string::in, int::in, int::out, char::uo,
    maybe_replaced::out) is semidet.
:- pred unsafe_index_next(string::in, int::in, int::out, char::uo) is semidet.
:- pred unsafe_index_next_repl(string::in, int::in, int::out, char::uo,
    maybe_replaced::out) is semidet.

    % prev_index(String, Offset, Start, Char) gives the code point that ends at
    % Offset.
:- pred prev_index(string::in, int::in, int::out, char::uo) is semidet.
:- pred prev_index_repl(string::in, int::in, int::out, char::uo,
    maybe_replaced::out) is semidet.
:- pred unsafe_prev_index(string::in, int::in, int::out, char::uo) is semidet.
:- pred unsafe_prev_index_repl(string::in, int::in, int::out, char::uo,
    maybe_replaced::out) is semidet.

    % The code unit at an offset.
:- pred unsafe_index_code_unit(string::in, int::in, int::out) is det.

    % A string with the code point at an offset replaced.
:- pred set_char(char, int, string, string).
:- mode set_char(in, in, in, out) is semidet.
:- func det_set_char(char, int, string) = string.
:- pred det_set_char(char, int, string, string).
:- mode det_set_char(in, in, in, out) is det.
:- func unsafe_set_char(char, int, string) = string.
:- mode unsafe_set_char(in, in, in) = out is det.
:- pred unsafe_set_char(char, int, string, string).
:- mode unsafe_set_char(in, in, in, out) is det.

    % The number of code units, of code points, or of bytes in UTF-8.
:- func length(string::in) = (int::uo) is det.
:- pred length(string, int).
:- mode length(in, uo) is det.
:- mode length(ui, uo) is det.
:- func count_code_units(string) = int.
:- pred count_code_units(string::in, int::out) is det.
:- func count_codepoints(string) = int.
:- pred count_codepoints(string::in, int::out) is det.
:- func count_utf8_code_units(string) = int.

    % codepoint_offset(String, Start, Count, Offset): the offset Count code
    % points after Start, which is 0 if left out. Fails unless a code point
    % starts there.
:- pred codepoint_offset(string::in, int::in, int::in, int::out) is semidet.
:- pred codepoint_offset(string::in, int::in, int::out) is semidet.

    % Six independent hash functions, none of them negative.
:- func hash(string) = int.
:- pred hash(string::in, int::out) is det.
:- func hash2(string) = int.
:- func hash3(string) = int.
:- func hash4(string) = int.
:- func hash5(string) = int.
:- func hash6(string) = int.

    % Tests of the contents. The classes of characters are ASCII.
:- pred is_empty(string::in) is semidet.
:- pred is_well_formed(string::in) is semidet.
:- pred is_all_alpha(string::in) is semidet.
:- pred is_all_alnum(string::in) is semidet.
:- pred is_all_alpha_or_underscore(string::in) is semidet.
:- pred is_all_alnum_or_underscore(string::in) is semidet.
:- pred is_all_digits(string::in) is semidet.
:- pred all_match(pred(char)::in(pred(in) is semidet), string::in) is semidet.
:- pred contains_char(string::in, char::in) is semidet.

    % compare_substrings(Order, X, StartX, Y, StartY, Length) compares two
    % ranges, and fails unless both are within their strings.
:- pred compare_substrings(comparison_result::uo, string::in, int::in,
    string::in, int::in, int::in) is semidet.
:- pred unsafe_compare_substrings(comparison_result::uo, string::in, int::in,
    string::in, int::in, int::in) is det.

    % Compare as if both were in lower case.
:- pred compare_ignore_case_ascii(comparison_result::uo,
    string::in, string::in) is det.

    % The length of the longest prefix, or suffix, whose code points all pass.
:- func prefix_length(pred(char)::in(pred(in) is semidet), string::in)
    = (int::out) is det.
:- func suffix_length(pred(char)::in(pred(in) is semidet), string::in)
    = (int::out) is det.

    % The offset where the second string first occurs in the first, optionally
    % from a given offset on.
:- pred sub_string_search(string::in, string::in, int::out) is semidet.
:- pred sub_string_search_start(string::in, string::in, int::in, int::out)
    is semidet.
:- pred unsafe_sub_string_search_start(string::in, string::in, int::in,
    int::out) is semidet.

    % Concatenation; join_list puts its first argument between the strings.
:- func append(string::in, string::in) = (string::uo) is det.
:- pred append(string, string, string).
:- mode append(in, in, in) is semidet.
:- mode append(in, uo, in) is semidet.
:- mode append(in, in, uo) is det.
:- mode append(uo, in, in) is semidet.
:- mode append(out, out, in) is multi.
:- pragma obsolete_proc(append(out, out, in), [nondet_append/3]).
:- pred nondet_append(string, string, string).
:- mode nondet_append(out, out, in) is multi.
:- func string ++ string = string.
:- mode in ++ in = uo is det.
:- func append_list(list(string)::in) = (string::uo) is det.
:- pred append_list(list(string)::in, string::uo) is det.
:- func join_list(string::in, list(string)::in) = (string::uo) is det.

    % Concatenate strings and ranges of strings. A bad range throws.
:- type string_piece
    --->    string(string)
    ;       substring(string, int, int).
:- pred append_string_pieces(list(string_piece)::in, string::uo) is det.
:- pred unsafe_append_string_pieces(list(string_piece)::in, string::uo)
    is det.

    % The first code point and the rest, which is copied.
:- pred first_char(string, char, string).
:- mode first_char(in, in, in) is semidet.
:- mode first_char(in, uo, in) is semidet.
:- mode first_char(in, in, uo) is semidet.
:- mode first_char(in, uo, uo) is semidet.
:- mode first_char(uo, in, in) is det.

    % The two sides of a position, so much of either end, or a half-open range.
    % A position outside the string counts as the nearer end.
:- pred split(string::in, int::in, string::out, string::out) is det.
:- pred split_by_codepoint(string::in, int::in, string::out, string::out)
    is det.
:- func left(string::in, int::in) = (string::out) is det.
:- pred left(string::in, int::in, string::out) is det.
:- func left_by_codepoint(string::in, int::in) = (string::out) is det.
:- pred left_by_codepoint(string::in, int::in, string::out) is det.
:- func right(string::in, int::in) = (string::out) is det.
:- pred right(string::in, int::in, string::out) is det.
:- func right_by_codepoint(string::in, int::in) = (string::out) is det.
:- pred right_by_codepoint(string::in, int::in, string::out) is det.
:- func between(string::in, int::in, int::in) = (string::uo) is det.
:- pred between(string::in, int::in, int::in, string::uo) is det.
:- func unsafe_between(string::in, int::in, int::in) = (string::uo) is det.
:- pred unsafe_between(string::in, int::in, int::in, string::uo) is det.
:- func between_codepoints(string::in, int::in, int::in)
    = (string::uo) is det.
:- pred between_codepoints(string::in, int::in, int::in, string::uo) is det.

    % The non-empty runs between separators, which are white space by default.
:- func words_separator(pred(char), string) = list(string).
:- mode words_separator(pred(in) is semidet, in) = out is det.
:- func words(string) = list(string).

    % The pieces between separators, empty ones included.
:- func split_at_separator(pred(char), string) = list(string).
:- mode split_at_separator(pred(in) is semidet, in) = out is det.
:- func split_at_char(char, string) = list(string).
:- func split_at_string(string, string) = list(string).

    % The lines, without their newlines.
:- func split_into_lines(string) = list(string).

    % Whether the first string begins, or ends, with the second.
:- pred prefix(string, string).
:- mode prefix(in, in) is semidet.
:- mode prefix(in, out) is multi.
:- pragma obsolete_proc(prefix(in, out)).
:- pred suffix(string, string).
:- mode suffix(in, in) is semidet.
:- mode suffix(in, out) is multi.
:- pragma obsolete_proc(suffix(in, out)).

    % Drop a prefix, which is the first argument.
:- pred remove_prefix(string::in, string::in, string::out) is semidet.
:- pred det_remove_prefix(string::in, string::in, string::out) is det.
:- func remove_prefix_if_present(string, string) = string.

    % Drop or add a suffix. It is the first argument of
    % remove_suffix_if_present and of add_suffix, and the second otherwise.
:- pred remove_suffix(string::in, string::in, string::out) is semidet.
:- func det_remove_suffix(string, string) = string.
:- func remove_suffix_if_present(string, string) = string.
:- func add_suffix(string, string) = string.

    % Change the case of ASCII letters: the first character, or all.
:- func capitalize_first(string) = string.
:- pred capitalize_first(string::in, string::out) is det.
:- func uncapitalize_first(string) = string.
:- pred uncapitalize_first(string::in, string::out) is det.
:- func to_upper(string::in) = (string::uo) is det.
:- pred to_upper(string, string).
:- mode to_upper(in, uo) is det.
:- mode to_upper(in, in) is semidet.
:- func to_lower(string::in) = (string::uo) is det.
:- pred to_lower(string, string).
:- mode to_lower(in, uo) is det.
:- mode to_lower(in, in) is semidet.

    % Pad to at least so many code points.
:- func pad_left(string, char, int) = string.
:- pred pad_left(string::in, char::in, int::in, string::out) is det.
:- func pad_right(string, char, int) = string.
:- pred pad_right(string::in, char::in, int::in, string::out) is det.

    % Drop one final newline, or white space or other characters at the ends.
:- func chomp(string) = string.
:- func strip(string) = string.
:- func lstrip(string) = string.
:- func lstrip_pred(pred(char)::in(pred(in) is semidet), string::in)
    = (string::out) is det.
:- func rstrip(string) = string.
:- func rstrip_pred(pred(char)::in(pred(in) is semidet), string::in)
    = (string::out) is det.

    % replace(String, Old, New, Result) exchanges the first occurrence, and
    % replace_all each.
:- pred replace(string::in, string::in, string::in, string::uo) is semidet.
:- func replace_all(string::in, string::in, string::in) = (string::uo) is det.
:- pred replace_all(string::in, string::in, string::in, string::uo) is det.

    % Fill lines of at most so many code points. A longer word is broken, with
    % the separator at each break.
:- func word_wrap(string, int) = string.
:- func word_wrap_separator(string, int, string) = string.

    % Visit the code points, of the whole string or between two offsets.
:- func foldl(func(char, A) = A, string, A) = A.
:- pred foldl(pred(char, A, A), string, A, A).
:- mode foldl(pred(in, di, uo) is det, in, di, uo) is det.
:- mode foldl(pred(in, in, out) is det, in, in, out) is det.
:- mode foldl(pred(in, in, out) is semidet, in, in, out) is semidet.
:- mode foldl(pred(in, in, out) is nondet, in, in, out) is nondet.
:- mode foldl(pred(in, in, out) is multi, in, in, out) is multi.
:- pred foldl2(pred(char, A, A, B, B), string, A, A, B, B).
:- mode foldl2(pred(in, di, uo, di, uo) is det,
    in, di, uo, di, uo) is det.
:- mode foldl2(pred(in, in, out, di, uo) is det,
    in, in, out, di, uo) is det.
:- mode foldl2(pred(in, in, out, in, out) is det,
    in, in, out, in, out) is det.
:- mode foldl2(pred(in, in, out, in, out) is semidet,
    in, in, out, in, out) is semidet.
:- mode foldl2(pred(in, in, out, in, out) is nondet,
    in, in, out, in, out) is nondet.
:- mode foldl2(pred(in, in, out, in, out) is multi,
    in, in, out, in, out) is multi.
:- func foldl_between(func(char, A) = A, string, int, int, A) = A.
:- pred foldl_between(pred(char, A, A), string, int, int, A, A).
:- mode foldl_between(pred(in, in, out) is det, in, in, in,
    in, out) is det.
:- mode foldl_between(pred(in, di, uo) is det, in, in, in,
    di, uo) is det.
:- mode foldl_between(pred(in, in, out) is semidet, in, in, in,
    in, out) is semidet.
:- mode foldl_between(pred(in, in, out) is nondet, in, in, in,
    in, out) is nondet.
:- mode foldl_between(pred(in, in, out) is multi, in, in, in,
    in, out) is multi.
:- pred foldl2_between(pred(char, A, A, B, B),
    string, int, int, A, A, B, B).
:- mode foldl2_between(pred(in, di, uo, di, uo) is det,
    in, in, in, di, uo, di, uo) is det.
:- mode foldl2_between(pred(in, in, out, di, uo) is det,
    in, in, in, in, out, di, uo) is det.
:- mode foldl2_between(pred(in, in, out, in, out) is det,
    in, in, in, in, out, in, out) is det.
:- mode foldl2_between(pred(in, in, out, in, out) is semidet,
    in, in, in, in, out, in, out) is semidet.
:- mode foldl2_between(pred(in, in, out, in, out) is nondet,
    in, in, in, in, out, in, out) is nondet.
:- mode foldl2_between(pred(in, in, out, in, out) is multi,
    in, in, in, in, out, in, out) is multi.
:- func foldr(func(char, T) = T, string, T) = T.
:- pred foldr(pred(char, T, T), string, T, T).
:- mode foldr(pred(in, in, out) is det, in, in, out) is det.
:- mode foldr(pred(in, di, uo) is det, in, di, uo) is det.
:- mode foldr(pred(in, in, out) is semidet, in, in, out) is semidet.
:- mode foldr(pred(in, in, out) is nondet, in, in, out) is nondet.
:- mode foldr(pred(in, in, out) is multi, in, in, out) is multi.
:- func foldr_between(func(char, T) = T, string, int, int, T) = T.
:- pred foldr_between(pred(char, T, T), string, int, int, T, T).
:- mode foldr_between(pred(in, in, out) is det, in, in, in,
    in, out) is det.
:- mode foldr_between(pred(in, di, uo) is det, in, in, in,
    di, uo) is det.
:- mode foldr_between(pred(in, in, out) is semidet, in, in, in,
    in, out) is semidet.
:- mode foldr_between(pred(in, in, out) is nondet, in, in, in,
    in, out) is nondet.
:- mode foldr_between(pred(in, in, out) is multi, in, in, in,
    in, out) is multi.

    % Lay out columns of equal length with a separator between them, optionally
    % limiting the width of each.
:- type justified_column
    --->    left(list(string))
    ;       right(list(string)).
:- func format_table(list(justified_column), string) = string.
:- func format_table_max(assoc_list(justified_column, maybe(int)), string)
    = string.

    % The form that the pretty printer shows.
:- func string_to_doc(string) = pretty_printer.doc.

    % Parse a whole string as a number that fits the type. A base is from 2 to
    % 36.
:- pred to_int(string::in, int::out) is semidet.
:- func det_to_int(string) = int.
:- pred base_string_to_int(int::in, string::in, int::out) is semidet.
:- func det_base_string_to_int(int, string) = int.
:- pred to_uint(string::in, uint::out) is semidet.
:- func det_to_uint(string) = uint.
:- pred base_string_to_uint(int::in, string::in, uint::out) is semidet.
:- func det_base_string_to_uint(int, string) = uint.
:- pred to_float(string::in, float::out) is semidet.
:- func det_to_float(string) = float.

    % The string of one character.
:- func char_to_string(char::in) = (string::uo) is det.
:- pred char_to_string(char, string).
:- mode char_to_string(in, uo) is det.
:- mode char_to_string(out, in) is semidet.
:- func from_char(char::in) = (string::uo) is det.

    % An int in decimal or in a base from 2 to 36, optionally with its digits
    % in groups.
:- func int_to_string(int::in) = (string::uo) is det.
:- pred int_to_string(int::in, string::uo) is det.
:- func int_to_base_string(int::in, int::in) = (string::uo) is det.
:- pred int_to_base_string(int::in, int::in, string::uo) is det.
:- func int_to_string_thousands(int::in) = (string::uo) is det.
:- func int_to_base_string_group(int, int, int, string) = string.
:- mode int_to_base_string_group(in, in, in, in) = uo is det.
:- func from_int(int::in) = (string::uo) is det.

    % The other integer types in decimal, hexadecimal or octal.
:- func uint_to_string(uint::in) = (string::uo) is det.
:- func uint_to_hex_string(uint::in) = (string::uo) is det.
:- func uint_to_lc_hex_string(uint::in) = (string::uo) is det.
:- func uint_to_uc_hex_string(uint::in) = (string::uo) is det.
:- func uint_to_octal_string(uint::in) = (string::uo) is det.
:- func uint8_to_string(uint8::in) = (string::uo) is det.
:- func uint16_to_string(uint16::in) = (string::uo) is det.
:- func uint32_to_string(uint32::in) = (string::uo) is det.
:- func uint64_to_string(uint64::in) = (string::uo) is det.
:- func uint64_to_hex_string(uint64::in) = (string::uo) is det.
:- func uint64_to_lc_hex_string(uint64::in) = (string::uo) is det.
:- func uint64_to_uc_hex_string(uint64::in) = (string::uo) is det.
:- func uint64_to_octal_string(uint64::in) = (string::uo) is det.
:- func int8_to_string(int8::in) = (string::uo) is det.
:- func int16_to_string(int16::in) = (string::uo) is det.
:- func int32_to_string(int32::in) = (string::uo) is det.
:- func int64_to_string(int64::in) = (string::uo) is det.

    % The fewest digits that read back as the same float.
:- func float_to_string(float::in) = (string::uo) is det.
:- pred float_to_string(float::in, string::uo) is det.
:- func from_float(float::in) = (string::uo) is det.

    % The identity of a foreign object.
:- func c_pointer_to_string(c_pointer::in) = (string::uo) is det.
:- pred c_pointer_to_string(c_pointer::in, string::uo) is det.
:- func from_c_pointer(c_pointer::in) = (string::uo) is det.

    % Any value, as io.write shows it.
:- func string(T) = string.
:- func string_ops(ops.table, T) = string.
:- pred string_ops_noncanon(noncanon_handling, ops.table, T, string).
:- mode string_ops_noncanon(in(do_not_allow), in, in, out) is det.
:- mode string_ops_noncanon(in(canonicalize), in, in, out) is det.
:- mode string_ops_noncanon(in(include_details_cc), in, in, out) is cc_multi.
:- mode string_ops_noncanon(in, in, in, out) is cc_multi.

    % Formatting as by C's printf: the flags - + # 0 and space, a width and a
    % precision (either may be *), and the conversions d i o u x X p c s e E f
    % F g G %. Values that do not match the format throw.
:- type poly_type
    --->    f(float)
    ;       i(int)
    ;       i8(int8)
    ;       i16(int16)
    ;       i32(int32)
    ;       i64(int64)
    ;       u(uint)
    ;       u8(uint8)
    ;       u16(uint16)
    ;       u32(uint32)
    ;       u64(uint64)
    ;       s(string)
    ;       c(char).
:- func format(string, list(poly_type)) = string.
:- pred format(string::in, list(poly_type)::in, string::out) is det.

:- pragma later_additions.

    % How strings are held: on the JVM, as UTF-16.
:- type string_encoding
    --->    utf8
    ;       utf16.
:- func internal_string_encoding = string_encoding.

    % Newer spellings of the names with codepoint.
:- func count_code_points(string) = int.
:- pred count_code_points(string::in, int::out) is det.
:- pred code_point_offset(string::in, int::in, int::out) is semidet.
:- pred code_point_offset(string::in, int::in, int::in, int::out) is semidet.
:- pred split_by_code_point(string::in, int::in, string::out, string::out) is det.
:- func left_by_code_point(string::in, int::in) = (string::out) is det.
:- pred left_by_code_point(string::in, int::in, string::out) is det.
:- func right_by_code_point(string::in, int::in) = (string::out) is det.
:- pred right_by_code_point(string::in, int::in, string::out) is det.
:- func between_code_points(string::in, int::in, int::in) = (string::uo) is det.
:- pred between_code_points(string::in, int::in, int::in, string::uo) is det.

    % The offset of the first surrogate without its partner, if there is one.
:- type well_or_ill_formed
    --->    well_formed
    ;       ill_formed(int).
:- pred check_well_formedness(string::in, well_or_ill_formed::out) is det.

    % Whether some character passes a test, and where a given one is: first,
    % first from an offset on, or last. None of these sees a lone surrogate.
:- pred contains_match(pred(char)::in(pred(in) is semidet), string::in) is semidet.
:- pred find_first_char(string::in, char::in, int::out) is semidet.
:- pred find_first_char_start(string::in, char::in, int::in, int::out) is semidet.
:- pred unsafe_find_first_char_start(string::in, char::in, int::in, int::out) is semidet.
:- pred find_last_char(string::in, char::in, int::out) is semidet.

    % Appending and replace_all with the string last, for closures and state variables.
:- func add_prefix(string, string) = string.
:- pred replace_all_sv(string::in, string::in, string::in, string::uo) is det.

:- implementation.

:- import_module int.
:- import_module pair.
:- import_module private_text.
:- import_module require.
:- use_module int16.
:- use_module int32.
:- use_module int64.
:- use_module int8.
:- use_module private_bits.
:- use_module private_format.
:- use_module private_layout.
:- use_module private_quoting.
:- use_module private_writer.
:- use_module uint.
:- use_module uint16.
:- use_module uint32.
:- use_module uint64.
:- use_module uint8.
:- use_module univ.

    % The interface allows for less determinism than this implementation has.
:- pragma no_determinism_warning(pred(string_ops_noncanon/4)).

%-----------------------------------------------------------------------------%
% Code units and code points

:- pragma foreign_proc("Java",
    length(String::in) = (Length::uo),
    [promise_pure, will_not_call_mercury, thread_safe, int_as_long],
    "Length = String.length();").

:- pragma foreign_proc("Java",
    length(String::in, Length::uo),
    [promise_pure, will_not_call_mercury, thread_safe, int_as_long],
    "Length = String.length();").

:- pragma foreign_proc("Java",
    length(String::ui, Length::uo),
    [promise_pure, will_not_call_mercury, thread_safe, int_as_long],
    "Length = String.length();").

count_code_units(String) = string.length(String).

:- pragma foreign_proc("Java",
    count_codepoints(String::in) = (Count::out),
    [promise_pure, will_not_call_mercury, thread_safe, int_as_long],
    "Count = String.codePointCount(0, String.length());").

count_code_units(String, count_code_units(String)).
count_codepoints(String, count_codepoints(String)).

count_utf8_code_units(String) =
    string.foldl((func(Char, N) = N + list.length(utf8(Char))), String, 0).

:- func utf8(char) = list(int).

utf8(Char) = ( if to_utf8(Char, Units) then Units else unexpected($pred, "surrogate code point") ).

:- pragma foreign_proc("Java",
    unsafe_index_code_unit(String::in, At::in, Unit::out),
    [promise_pure, will_not_call_mercury, thread_safe, int_as_long],
    "Unit = String.charAt((int) At);").

:- pragma foreign_proc("Java",
    unsafe_index(String::in, At::in, Char::uo),
    [promise_pure, will_not_call_mercury, thread_safe, int_as_long],
    "Char = String.codePointAt((int) At);").

:- func char_before(string::in, int::in) = (char::uo) is det.
:- pragma foreign_proc("Java",
    char_before(String::in, At::in) = (Char::uo),
    [promise_pure, will_not_call_mercury, thread_safe, int_as_long],
    "Char = String.codePointBefore((int) At);").

:- func width(char) = int.

width(Char) = ( if char.to_int(Char) > 0xffff then 2 else 1 ).

index(String, At, Char) :- At >= 0, At < string.length(String), unsafe_index(String, At, Char).

det_index(String, At, Char) :-
    ( if private_bits.is_index(At, string.length(String)) then
        unsafe_index(String, At, Char)
    else
        unexpected($pred, "index out of range")
    ).

det_index(String, At) = Result :- det_index(String, At, Result).
unsafe_index(String, At) = Result :- unsafe_index(String, At, Result).
String ^ elem(At) = det_index(String, At).
String ^ unsafe_elem(At) = unsafe_index(String, At).

index_next(String, At, Next, Char) :- At >= 0, unsafe_index_next(String, At, Next, Char).

unsafe_index_next(String, At, Next, Char) :-
    At < string.length(String),
    unsafe_index(String, At, Found),
    Next = At + width(Found),
    unsafe_promise_unique(Found, Char).

prev_index(String, At, Start, Char) :-
    At =< string.length(String), unsafe_prev_index(String, At, Start, Char).

unsafe_prev_index(String, At, Start, Char) :-
    At > 0,
    Found = char_before(String, At),
    Start = At - width(Found),
    unsafe_promise_unique(Found, Char).

index_next_repl(String, At, To, Char, not_replaced) :- index_next(String, At, To, Char).
unsafe_index_next_repl(String, At, To, Char, not_replaced) :-
    unsafe_index_next(String, At, To, Char).
prev_index_repl(String, At, To, Char, not_replaced) :- prev_index(String, At, To, Char).
unsafe_prev_index_repl(String, At, To, Char, not_replaced) :-
    unsafe_prev_index(String, At, To, Char).

codepoint_offset(String, Count, Offset) :- codepoint_offset(String, 0, Count, Offset).
codepoint_offset(String, Start, Count, Offset) :-
    ( if Count > 0 then
        index_next(String, Start, Next, _),
        codepoint_offset(String, Next, Count - 1, Offset)
    else
        Count = 0,
        index(String, Start, _),
        Offset = Start
    ).

:- pred in_range(string::in, int::in, int::in) is semidet.

in_range(String, Start, End) :- 0 =< Start, Start =< End, End =< string.length(String).

:- func clamp(string, int) = int.

clamp(String, At) = max(0, min(At, string.length(String))).

    % The offset after so many code points, or the nearer end.
:- func after_codepoints(string, int) = int.

after_codepoints(String, Count) =
    ( if codepoint_offset(String, max(Count, 0), Offset) then Offset else string.length(String) ).

:- func before_codepoints(string, int, int) = int.

before_codepoints(String, Count, At) =
    ( if Count > 0, unsafe_prev_index(String, At, Start, _) then
        before_codepoints(String, Count - 1, Start)
    else
        At
    ).

%-----------------------------------------------------------------------------%
% Lists

    % The optimiser looks for the calls of these.
:- pragma no_inline(func(to_char_list/1)).
:- pragma no_inline(func(from_char_list/1)).
:- pragma no_inline(pred(from_char_list/2)).
:- pragma no_inline(func(from_rev_char_list/1)).
:- pragma no_inline(pred(from_rev_char_list/2)).
:- pragma no_inline(func(append_list/1)).

:- pragma promise_equivalent_clauses(to_char_list/2).
to_char_list(String::in, Chars::out) :- Chars = to_char_list(String).
to_char_list(String::uo, Chars::in) :- from_char_list(Chars, String).
to_char_list(String) = string.foldr(list.cons, String, []).

:- pragma promise_equivalent_clauses(to_rev_char_list/2).
to_rev_char_list(String::in, Chars::out) :- Chars = to_rev_char_list(String).
to_rev_char_list(String::uo, Chars::in) :- from_rev_char_list(Chars, String).
to_rev_char_list(String) = string.foldl(list.cons, String, []).

:- pragma promise_equivalent_clauses(from_char_list/2).
from_char_list(Chars::out, String::in) :- Chars = to_char_list(String).
from_char_list(Chars::in, String::uo) :-
    ( if semidet_from_char_list(Chars, Made) then
        String = Made
    else
        unexpected($pred, "null character or surrogate code point in list")
    ).

from_rev_char_list(Chars, String) :-
    ( if semidet_from_rev_char_list(Chars, Made) then
        String = Made
    else
        unexpected($pred, "null character or surrogate code point in list")
    ).

from_char_list(Chars) = Result :- from_char_list(Chars, Result).
from_rev_char_list(Chars) = Result :- from_rev_char_list(Chars, Result).

semidet_from_char_list(Chars, String) :-
    Length = units_in(Chars, 0),
    Length >= 0,
    String = as_string(fill_forward(Chars, 0, new_units(Length))).

semidet_from_rev_char_list(Chars, String) :-
    Length = units_in(Chars, 0),
    Length >= 0,
    String = as_string(fill_backward(Chars, Length, new_units(Length))).

    % The number of code units, or -1 if there is a null character.
:- func units_in(list(char), int) = int.

units_in([], Count) = Count.
units_in([Char | Chars], Count) =
    ( if char.to_int(Char) = 0 then -1 else units_in(Chars, Count + width(Char)) ).

:- func fill_forward(list(char)::in, int::in, units::di) = (units::uo) is det.
:- func fill_backward(list(char)::in, int::in, units::di) = (units::uo) is det.

fill_forward([], _, Units) = Units.
fill_forward([Char | Chars], At, Units) =
    fill_forward(Chars, At + width(Char), put_char(Char, At, Units)).

fill_backward([], _, Units) = Units.
fill_backward([Char | Chars], End, Units) = fill_backward(Chars, At, put_char(Char, At, Units)) :-
    At = End - width(Char).

to_code_unit_list(String, Units) :-
    Prepend = ( pred(At::in, Later::in, [Unit | Later]::out) is det :-
        unsafe_index_code_unit(String, At, Unit) ),
    fold_down(Prepend, 0, string.length(String) - 1, [], Units).

to_utf16_code_unit_list(String, Units) :- to_code_unit_list(String, Units).
to_utf8_code_unit_list(String, string.foldr((func(Char, Later) = utf8(Char) ++ Later), String, [])).

from_code_unit_list_allow_ill_formed(Units, String) :-
    all_true((pred(Unit::in) is semidet :- Unit > 0, Unit =< 0xffff), Units),
    semidet_from_char_list(map(char.det_from_int, Units), String).

from_code_unit_list(Units, unsafe_promise_unique(String)) :-
    from_code_unit_list_allow_ill_formed(Units, String),
    is_well_formed(String).

from_utf16_code_unit_list(Units, String) :- from_code_unit_list(Units, String).

from_utf8_code_unit_list(Units, String) :-
    decode_utf8(Units, Chars),
    semidet_from_char_list(Chars, String).

    % A sequence is valid exactly when encoding its code point gives it back.
:- pred decode_utf8(list(int)::in, list(char)::out) is semidet.

decode_utf8([], []).
decode_utf8([Lead | Units], [Char | Chars]) :-
    Count = ( if Lead < 0xc0 then 0 else if Lead < 0xe0 then 1 else if Lead < 0xf0 then 2 else 3 ),
    split_list(Count, Units, Trail, Rest),
    High = ( if Count = 0 then Lead else Lead /\ (0x3f >> Count) ),
    char.from_int(list.foldl((func(Unit, Code) = 64 * Code + Unit - 0x80), Trail, High), Char),
    to_utf8(Char, [Lead | Trail]),
    decode_utf8(Rest, Chars).

%-----------------------------------------------------------------------------%
% Single characters

:- func not_null(string, char) = char.

not_null(Caller, Char) =
    ( if char.to_int(Char) = 0 then unexpected(Caller, "null character") else Char ).

:- func repeat(char::in, int::in) = (string::uo) is det.
:- pragma foreign_proc("Java",
    repeat(Char::in, Count::in) = (String::uo),
    [promise_pure, will_not_call_mercury, thread_safe, int_as_long],
"
    int times = java.lang.Math.toIntExact(Count);
    String = dev.cinnabar.library.internal.jdk.Texts.of(Char).repeat(times);
").

duplicate_char(Char, Count) = repeat(not_null($pred, Char), max(Count, 0)).
char_to_string(Char) =
    ( if char.to_int(Char) = 0 then from_char_list([Char]) else repeat(Char, 1) ).
from_char(Char) = char_to_string(Char).
duplicate_char(Char, Count, duplicate_char(Char, Count)).

:- pragma promise_equivalent_clauses(char_to_string/2).
char_to_string(Char::in, String::uo) :- String = char_to_string(Char).
char_to_string(Char::out, String::in) :- unsafe_index_next(String, 0, string.length(String), Char).

set_char(Char, At, String, Result) :-
    New = not_null($pred, Char),
    index(String, At, _),
    unsafe_set_char(New, At, String, Result).

det_set_char(Char, At, String, Result) :-
    ( if set_char(Char, At, String, Changed) then
        Result = Changed
    else
        unexpected($pred, "index out of range")
    ).

unsafe_set_char(Char, At, String, Result) :-
    Result = left(String, At) ++ repeat(not_null($pred, Char), 1) ++
        from(String, At + width(unsafe_index(String, At))).

det_set_char(Char, At, String) = Result :- det_set_char(Char, At, String, Result).
unsafe_set_char(Char, At, String) = Result :- unsafe_set_char(Char, At, String, Result).

:- pragma promise_equivalent_clauses(first_char/3).
first_char(String::in, Char::in, Rest::in) :- index(String, 0, Char), split_first(String, _, Rest).
first_char(String::in, Char::uo, Rest::in) :- split_first(String, Char, Rest).
first_char(String::in, Char::in, Rest::uo) :- index(String, 0, Char), split_first(String, _, Rest).
first_char(String::in, Char::uo, Rest::uo) :- split_first(String, Char, Rest).
first_char(String::uo, Char::in, Rest::in) :- first_char_str_out(String, Char, Rest).

:- pred split_first(string::in, char::uo, string::uo) is semidet.

split_first(String, unsafe_promise_unique(Char), from(String, Next)) :-
    unsafe_index_next(String, 0, Next, Char),
    not is_surrogate(Char).

:- pred first_char_str_out(string::uo, char::in, string::in) is det.

first_char_str_out(String, Char, Rest) :-
    ( if is_surrogate(Char) then
        unexpected($pred, "surrogate code point")
    else
        String = repeat(not_null($pred, Char), 1) ++ Rest
    ).

%-----------------------------------------------------------------------------%
% Tests and searches

:- func seeded_hash(string::in, int::in) = (int::out) is det.
:- pragma foreign_proc("Java",
    seeded_hash(String::in, Seed::in) = (Hash::out),
    [promise_pure, will_not_call_mercury, thread_safe, int_as_long],
    "Hash = dev.cinnabar.library.internal.jdk.Texts.hash(String, Seed);").

hash(String) = seeded_hash(String, 1).
hash2(String) = seeded_hash(String, 2).
hash3(String) = seeded_hash(String, 3).
hash4(String) = seeded_hash(String, 4).
hash5(String) = seeded_hash(String, 5).
hash6(String) = seeded_hash(String, 6).
hash(String, string.hash(String)).

is_empty("").
is_well_formed(String) :- check_well_formedness(String, well_formed).
is_all_alpha(String) :- all_match(is_alpha, String).
is_all_alnum(String) :- all_match(is_alnum, String).
is_all_alpha_or_underscore(String) :- all_match(is_alpha_or_underscore, String).
is_all_alnum_or_underscore(String) :- all_match(is_alnum_or_underscore, String).
is_all_digits(String) :- all_match(is_digit, String).

all_match(Test, String) :-
    skip((pred(Char::in) is semidet :- not is_surrogate(Char), Test(Char)), String, 0) =
        string.length(String).

    % The first offset from here on whose code point does not pass, or the end.
:- func skip(pred(char)::in(pred(in) is semidet), string::in, int::in) = (int::out) is det.

skip(Test, String, At) =
    ( if unsafe_index_next(String, At, Next, Char), Test(Char) then
        skip(Test, String, Next)
    else
        At
    ).

:- func skip_until(pred(char)::in(pred(in) is semidet), string::in, int::in) = (int::out) is det.

skip_until(Test, String, At) =
    ( if unsafe_index_next(String, At, Next, Char), not Test(Char) then
        skip_until(Test, String, Next)
    else
        At
    ).

:- func skip_back(pred(char)::in(pred(in) is semidet), string::in, int::in) = (int::out) is det.

skip_back(Test, String, At) =
    ( if unsafe_prev_index(String, At, Start, Char), Test(Char) then
        skip_back(Test, String, Start)
    else
        At
    ).

prefix_length(Test, String) = skip(Test, String, 0).
suffix_length(Test, String) = End - skip_back(Test, String, End) :- End = string.length(String).

check_well_formedness(String, Result) :-
    At = skip_until(is_surrogate, String, 0),
    Result = ( if At = string.length(String) then well_formed else ill_formed(At) ).

contains_match(Test, String) :-
    Matches = ( pred(Char::in) is semidet :- not is_surrogate(Char), Test(Char) ),
    skip_until(Matches, String, 0) < string.length(String).

contains_char(String, Char) :- find_first_char(String, Char, _).
find_first_char(String, Char, At) :- unsafe_find_first_char_start(String, Char, 0, At).

find_first_char_start(String, Char, Start, At) :-
    in_range(String, Start, Start),
    unsafe_find_first_char_start(String, Char, Start, At).

unsafe_find_first_char_start(String, Char, Start, At) :-
    not is_surrogate(Char), At = index_of(String, Char, Start), At >= 0.

find_last_char(String, Char, At) :-
    not is_surrogate(Char), At = last_index_of(String, Char), At >= 0.

:- func index_of(string::in, char::in, int::in) = (int::out) is det.
:- pragma foreign_proc("Java",
    index_of(String::in, Char::in, Start::in) = (At::out),
    [promise_pure, will_not_call_mercury, thread_safe, int_as_long],
    "At = String.indexOf(Char, (int) Start);").

:- func last_index_of(string::in, char::in) = (int::out) is det.
:- pragma foreign_proc("Java",
    last_index_of(String::in, Char::in) = (At::out),
    [promise_pure, will_not_call_mercury, thread_safe, int_as_long],
    "At = String.lastIndexOf(Char);").

compare_substrings(Order, X, StartX, Y, StartY, Length) :-
    in_range(X, StartX, StartX + Length),
    in_range(Y, StartY, StartY + Length),
    unsafe_compare_substrings(Order, X, StartX, Y, StartY, Length).

unsafe_compare_substrings(Order, X, StartX, Y, StartY, Length) :-
    Differ = ( pred(N::in) is semidet :- unit(X, StartX + N) \= unit(Y, StartY + N) ),
    ( if first_below(Differ, 0, Length, At) then
        compare(Order, unit(X, StartX + At), unit(Y, StartY + At))
    else
        Order = (=)
    ).

compare_ignore_case_ascii(Order, X, Y) :-
    Differ = ( pred(N::in) is semidet :- lower_unit(X, N) \= lower_unit(Y, N) ),
    ( if first_below(Differ, 0, min(string.length(X), string.length(Y)), At) then
        compare(Order, lower_unit(X, At), lower_unit(Y, At))
    else
        compare(Order, string.length(X) : int, string.length(Y))
    ).

:- func unit(string, int) = int.

unit(String, At) = Unit :- unsafe_index_code_unit(String, At, Unit).

:- func lower_unit(string, int) = int.

lower_unit(String, At) = ( if Unit >= 0'A, Unit =< 0'Z then Unit + 0x20 else Unit ) :-
    Unit = unit(String, At).

:- pred first_below(pred(int)::in(pred(in) is semidet), int::in, int::in, int::out) is semidet.

first_below(Test, At, Limit, First) :-
    At < Limit,
    ( if Test(At) then First = At else first_below(Test, At + 1, Limit, First) ).

sub_string_search(String, Wanted, At) :- unsafe_sub_string_search_start(String, Wanted, 0, At).

sub_string_search_start(String, Wanted, Start, At) :-
    in_range(String, Start, Start),
    unsafe_sub_string_search_start(String, Wanted, Start, At).

:- pragma foreign_proc("Java",
    unsafe_sub_string_search_start(String::in, Wanted::in, Start::in, At::out),
    [promise_pure, will_not_call_mercury, thread_safe, int_as_long],
"
    At = String.indexOf(Wanted, (int) Start);
    SUCCESS_INDICATOR = At >= 0;
").

%-----------------------------------------------------------------------------%
% Joining

:- pragma foreign_proc("Java",
    append(Front::in, Back::in) = (Whole::uo),
    [promise_pure, will_not_call_mercury, thread_safe, int_as_long],
    "Whole = Front.concat(Back);").

Front ++ Back = string.append(Front, Back).

:- pragma promise_equivalent_clauses(append/3).
append(Front::in, Back::in, Whole::in) :-
    string.length(Whole) = string.length(Front) + string.length(Back),
    starts_with(Whole, Front),
    ends_with(Whole, Back).
append(Front::in, Back::in, Whole::uo) :- Whole = string.append(Front, Back).
append(Front::in, Back::uo, Whole::in) :-
    starts_with(Whole, Front),
    Back = from(Whole, string.length(Front)).
append(Front::uo, Back::in, Whole::in) :-
    ends_with(Whole, Back),
    Front = unsafe_between(Whole, 0, string.length(Whole) - string.length(Back)).
append(Front::out, Back::out, Whole::in) :- nondet_append(Front, Back, Whole).

nondet_append(Front, Back, Whole) :-
    boundary(Whole, 0, At),
    split(Whole, At, Front, Back).

:- pred boundary(string::in, int::in, int::out) is multi.

boundary(_, At, At).
boundary(String, Here, At) :-
    unsafe_index_next(String, Here, Next, _),
    boundary(String, Next, At).

:- pred boundary_back(string::in, int::in, int::out) is multi.

boundary_back(_, At, At).
boundary_back(String, Here, At) :-
    unsafe_prev_index(String, Here, Start, _),
    boundary_back(String, Start, At).

append_list(Strings) = join_list("", Strings).
append_list(Strings, append_list(Strings)).

join_list(_, []) = "".
join_list(Separator, [First | Others]) = contents(Buffer) :-
    Grow = ( func(Text, Sum) = Sum + string.length(Separator) + string.length(Text) ),
    add(First, new_buffer(list.foldl(Grow, Others, string.length(First))), Started),
    list.foldl(add_after(Separator), Others, Started, Buffer).

:- pred add_after(string::in, string::in, buffer::di, buffer::uo) is det.

add_after(Separator, Text, !Buffer) :-
    ( if string.length(Separator) = 0 then true else add(Separator, !Buffer) ),
    add(Text, !Buffer).

append_string_pieces(Pieces, String) :-
    ( if member(substring(Text, Start, End), Pieces), not in_range(Text, Start, End) then
        unexpected($pred, "substring index out of range")
    else
        unsafe_append_string_pieces(Pieces, String)
    ).

unsafe_append_string_pieces(Pieces, contents(Buffer)) :-
    list.foldl(add_piece, Pieces, new_buffer, Buffer).

:- pred add_piece(string_piece::in, buffer::di, buffer::uo) is det.

add_piece(string(Text), !Buffer) :- add(Text, !Buffer).
add_piece(substring(Text, Start, End), !Buffer) :- add_between(Text, Start, End, !Buffer).

%-----------------------------------------------------------------------------%
% Splitting

:- pragma foreign_proc("Java",
    unsafe_between(String::in, Start::in, End::in) = (Part::uo),
    [promise_pure, will_not_call_mercury, thread_safe, int_as_long],
    "Part = String.substring((int) Start, (int) End);").

:- func from(string::in, int::in) = (string::uo) is det.

from(String, Start) = unsafe_between(String, Start, string.length(String)).

between(String, Start, End) = unsafe_between(String, From, max(From, clamp(String, End))) :-
    From = clamp(String, Start).
between_codepoints(String, Start, End) =
    between(String, after_codepoints(String, Start), after_codepoints(String, End)).

left(String, Count) = unsafe_between(String, 0, clamp(String, Count)).
right(String, Count) = from(String, string.length(String) - clamp(String, Count)).
left_by_codepoint(String, Count) = left(String, after_codepoints(String, Count)).
right_by_codepoint(String, Count) =
    from(String, before_codepoints(String, Count, string.length(String))).

unsafe_between(String, Start, End, unsafe_between(String, Start, End)).
between(String, Start, End, between(String, Start, End)).
between_codepoints(String, Start, End, between_codepoints(String, Start, End)).
left(String, Count, left(String, Count)).
right(String, Count, right(String, Count)).
left_by_codepoint(String, Count, left_by_codepoint(String, Count)).
right_by_codepoint(String, Count, right_by_codepoint(String, Count)).

split(String, At, left(String, At), from(String, clamp(String, At))).
split_by_codepoint(String, Count, Left, Right) :-
    split(String, after_codepoints(String, Count), Left, Right).

words(String) = ascii_words(String, 0).

    % words_separator for white space, which needs neither a closure nor
    % decoding.
:- func ascii_words(string, int) = list(string).

ascii_words(String, At) = Words :-
    ( if At = string.length(String) then
        Words = []
    else
        End = word_end(String, At),
        ( if End = At then
            Words = ascii_words(String, At + 1)
        else
            Word = unsafe_between(String, At, End),
            Words = [Word | ascii_words(String, End)]
        )
    ).

:- func word_end(string, int) = int.

word_end(String, At) =
    ( if
        At < string.length(String),
        unsafe_index_code_unit(String, At, Unit),
        not ( Unit = 32 ; Unit >= 9, Unit =< 13 )
    then
        word_end(String, At + 1)
    else
        At
    ).

words_separator(IsSeparator, String) = words_from(IsSeparator, String, 0).

:- func words_from(pred(char)::in(pred(in) is semidet), string::in, int::in) = (list(string)::out)
    is det.

words_from(IsSeparator, String, At) = Words :-
    Start = skip(IsSeparator, String, At),
    ( if Start = string.length(String) then
        Words = []
    else
        End = skip_until(IsSeparator, String, Start),
        Word = unsafe_between(String, Start, End),
        Words = [Word | words_from(IsSeparator, String, End)]
    ).

split_at_separator(IsSeparator, String) = fields(IsSeparator, String, 0).

:- func fields(pred(char)::in(pred(in) is semidet), string::in, int::in) = (list(string)::out)
    is det.

fields(IsSeparator, String, Start) = Fields :-
    End = skip_until(IsSeparator, String, Start),
    Field = unsafe_between(String, Start, End),
    ( if unsafe_index_next(String, End, Next, _) then
        Fields = [Field | fields(IsSeparator, String, Next)]
    else
        Fields = [Field]
    ).

    % The JDK's search is the faster, but would find half of a pair.
split_at_char(Char, String) =
    ( if char.is_surrogate(Char) then
        split_at_separator(unify(Char), String)
    else
        fields_at_char(Char, String, 0)
    ).

:- func fields_at_char(char, string, int) = list(string).

fields_at_char(Char, String, Start) = Fields :-
    End = index_of(String, Char, Start),
    ( if End < 0 then
        Fields = [from(String, Start)]
    else
        Field = unsafe_between(String, Start, End),
        Fields = [Field | fields_at_char(Char, String, End + width(Char))]
    ).

split_at_string(Separator, String) =
    ( if Separator = "" then
        [""] ++ map(from_char, to_char_list(String)) ++ [""]
    else
        pieces(Separator, String, 0)
    ).

:- func pieces(string, string, int) = list(string).

pieces(Separator, String, Start) =
    ( if unsafe_sub_string_search_start(String, Separator, Start, End) then
        [unsafe_between(String, Start, End) | pieces(Separator, String,
            End + string.length(Separator))]
    else
        [from(String, Start)]
    ).

split_into_lines(String) = ( if String = "" then [] else pieces("\n", chomp(String), 0) ).

%-----------------------------------------------------------------------------%
% Prefixes and suffixes

:- pred starts_with(string::in, string::in) is semidet.
:- pragma foreign_proc("Java",
    starts_with(String::in, Prefix::in),
    [promise_pure, will_not_call_mercury, thread_safe, int_as_long],
    "SUCCESS_INDICATOR = String.startsWith(Prefix);").

:- pred ends_with(string::in, string::in) is semidet.
:- pragma foreign_proc("Java",
    ends_with(String::in, Suffix::in),
    [promise_pure, will_not_call_mercury, thread_safe, int_as_long],
    "SUCCESS_INDICATOR = String.endsWith(Suffix);").

:- pragma promise_equivalent_clauses(prefix/2).
prefix(String::in, Prefix::in) :- starts_with(String, Prefix).
prefix(String::in, Prefix::out) :- boundary(String, 0, At), Prefix = left(String, At).

:- pragma promise_equivalent_clauses(suffix/2).
suffix(String::in, Suffix::in) :- ends_with(String, Suffix).
suffix(String::in, Suffix::out) :-
    boundary_back(String, string.length(String), At), Suffix = from(String, At).

remove_prefix(Prefix, String, Rest) :- string.append(Prefix, Rest, String).
remove_suffix(String, Suffix, Rest) :- string.append(Rest, Suffix, String).

det_remove_prefix(Prefix, String, Rest) :-
    Rest =
        ( if remove_prefix(Prefix, String, Found) then
            Found
        else
            unexpected($pred, "string does not have the given prefix")
        ).
det_remove_suffix(String, Suffix) =
    ( if string.remove_suffix(String, Suffix, Rest) then
        Rest
    else
        unexpected($pred, "string does not have given suffix")
    ).

remove_prefix_if_present(Prefix, String) =
    ( if remove_prefix(Prefix, String, Rest) then Rest else String ).
remove_suffix_if_present(Suffix, String) =
    ( if string.remove_suffix(String, Suffix, Rest) then Rest else String ).
add_suffix(Suffix, String) = String ++ Suffix.

%-----------------------------------------------------------------------------%
% Transformations

:- pragma foreign_proc("Java",
    to_upper(String::in) = (Upper::uo),
    [promise_pure, will_not_call_mercury, thread_safe, int_as_long],
    "Upper = dev.cinnabar.library.internal.jdk.Texts.withCase(String, true);").

:- pragma foreign_proc("Java",
    to_lower(String::in) = (Lower::uo),
    [promise_pure, will_not_call_mercury, thread_safe, int_as_long],
    "Lower = dev.cinnabar.library.internal.jdk.Texts.withCase(String, false);").

capitalize_first(String) = string.to_upper(First) ++ Rest :- split(String, 1, First, Rest).
uncapitalize_first(String) = string.to_lower(First) ++ Rest :- split(String, 1, First, Rest).

pad_left(String, Char, Width) = duplicate_char(Char, Width - count_codepoints(String)) ++ String.
pad_right(String, Char, Width) = String ++ duplicate_char(Char, Width - count_codepoints(String)).

to_upper(String, string.to_upper(String)).
to_lower(String, string.to_lower(String)).
capitalize_first(String, capitalize_first(String)).
uncapitalize_first(String, uncapitalize_first(String)).
pad_left(String, Char, Width, pad_left(String, Char, Width)).
pad_right(String, Char, Width, pad_right(String, Char, Width)).

chomp(String) = remove_suffix_if_present("\n", String).
strip(String) = unsafe_between(String, min(skip(is_whitespace, String, 0), End), End) :-
    End = skip_back(is_whitespace, String, string.length(String)).
lstrip(String) = lstrip_pred(is_whitespace, String).
rstrip(String) = rstrip_pred(is_whitespace, String).
lstrip_pred(Test, String) = from(String, skip(Test, String, 0)).
rstrip_pred(Test, String) = left(String, skip_back(Test, String, string.length(String))).

replace(String, Old, New, left(String, At) ++ New ++ from(String, At + string.length(Old))) :-
    sub_string_search(String, Old, At).

replace_all(String, Old, New) =
    ( if Old = "" then
        join_list(New, split_at_string(Old, String))
    else
        replaced(String, Old, New)
    ).
replace_all(String, Old, New, string.replace_all(String, Old, New)).

:- func replaced(string::in, string::in, string::in) = (string::uo) is det.
:- pragma foreign_proc("Java",
    replaced(String::in, Old::in, New::in) = (Result::uo),
    [promise_pure, will_not_call_mercury, thread_safe, int_as_long],
    "Result = String.replace(Old, New);").

word_wrap(String, Width) = word_wrap_separator(String, Width, "").
word_wrap_separator(String, Width, Separator) =
    private_layout.wrap(words(String), Width, Separator).

format_table(Columns, Separator) =
    format_table_max(map((func(Column) = Column - no), Columns), Separator).
format_table_max(Columns, Separator) = private_layout.table(Columns, Separator).

%-----------------------------------------------------------------------------%
% Folds

foldl(F, String, Acc) = foldl_chars(F, String, 0, Acc).
foldr(F, String, Acc) = foldr_between(F, String, 0, string.length(String), Acc).
foldl(P, String, !A) :- foldl_chars(P, String, 0, !A).
foldr(P, String, !A) :- foldr_between(P, String, 0, string.length(String), !A).
foldl2(P, String, !A, !B) :- foldl2_between(P, String, 0, string.length(String), !A, !B).

:- func foldl_chars(func(char, A) = A, string, int, A) = A.

foldl_chars(F, String, At, Acc) = Result :-
    ( if At < string.length(String) then
        Char = unsafe_index(String, At),
        Result = foldl_chars(F, String, At + width(Char), F(Char, Acc))
    else
        Result = Acc
    ).

:- pred foldl_chars(pred(char, A, A), string, int, A, A).
:- mode foldl_chars(pred(in, di, uo) is det, in, in, di, uo) is det.
:- mode foldl_chars(pred(in, in, out) is det, in, in, in, out) is det.
:- mode foldl_chars(pred(in, in, out) is semidet, in, in, in, out) is semidet.
:- mode foldl_chars(pred(in, in, out) is nondet, in, in, in, out) is nondet.
:- mode foldl_chars(pred(in, in, out) is multi, in, in, in, out) is multi.

foldl_chars(P, String, At, !A) :-
    ( if At < string.length(String) then
        Char = unsafe_index(String, At),
        P(Char, !A),
        foldl_chars(P, String, At + width(Char), !A)
    else
        true
    ).

foldl_between(F, String, Start, End, Acc) =
    ( if step(String, Start, End, Next, Char) then
        foldl_between(F, String, Next, End, F(Char, Acc))
    else
        Acc
    ).

foldr_between(F, String, Start, End, Acc) =
    ( if step_back(String, Start, End, Next, Char) then
        foldr_between(F, String, Start, Next, F(Char, Acc))
    else
        Acc
    ).

foldl_between(P, String, Start, End, !A) :-
    ( if step(String, Start, End, Next, Char) then
        P(Char, !A),
        foldl_between(P, String, Next, End, !A)
    else
        true
    ).

foldl2_between(P, String, Start, End, !A1, !A2) :-
    ( if step(String, Start, End, Next, Char) then
        P(Char, !A1, !A2),
        foldl2_between(P, String, Next, End, !A1, !A2)
    else
        true
    ).

foldr_between(P, String, Start, End, !A) :-
    ( if step_back(String, Start, End, Next, Char) then
        P(Char, !A),
        foldr_between(P, String, Start, Next, !A)
    else
        true
    ).

:- pred step(string::in, int::in, int::in, int::out, char::out) is semidet.
:- pragma inline(pred(step/5)).

step(String, Start, End, At + width(Char), Char) :-
    At = max(Start, 0),
    At < End,
    At < string.length(String),
    Whole = unsafe_index(String, At),
    Char = ( if At + width(Whole) =< End then Whole else half(String, At) ).

:- pred step_back(string::in, int::in, int::in, int::out, char::out) is semidet.
:- pragma inline(pred(step_back/5)).

step_back(String, Start, End, At - width(Char), Char) :-
    At = min(End, string.length(String)),
    At > Start,
    At > 0,
    Whole = char_before(String, At),
    Char = ( if At - width(Whole) >= Start then Whole else half(String, Start) ).

    % What is left of a surrogate pair that the end of a range divides.
:- func half(string, int) = char.

half(String, At) = char.det_from_int(unit(String, At)).

%-----------------------------------------------------------------------------%
% Parsing numbers

:- func checked_base(string, int) = int.

checked_base(Caller, Base) =
    ( if Base >= 2, Base =< 36 then Base else unexpected(Caller, "invalid base") ).

:- pred parse_int(int::in, string::in, int::out) is semidet.
:- pragma foreign_proc("Java",
    parse_int(Base::in, Text::in, N::out),
    [promise_pure, will_not_call_mercury, thread_safe, int_as_long],
"
    var parsed = dev.cinnabar.library.internal.jdk.Texts.parse(Text, Base, true);
    N = parsed.orElse(0);
    SUCCESS_INDICATOR = parsed.isPresent();
").

:- pred parse_uint(int::in, string::in, uint::out) is semidet.
:- pragma foreign_proc("Java",
    parse_uint(Base::in, Text::in, N::out),
    [promise_pure, will_not_call_mercury, thread_safe, int_as_long],
"
    var parsed = dev.cinnabar.library.internal.jdk.Texts.parse(Text, Base, false);
    N = parsed.orElse(0);
    SUCCESS_INDICATOR = parsed.isPresent();
").

:- pragma foreign_proc("Java",
    to_float(Text::in, X::out),
    [promise_pure, will_not_call_mercury, thread_safe, int_as_long],
"
    var parsed = dev.cinnabar.library.internal.jdk.FloatText.parse(Text);
    X = parsed.orElse(0);
    SUCCESS_INDICATOR = parsed.isPresent();
").

base_string_to_int(Base, Text, N) :- parse_int(checked_base($pred, Base), Text, N).
to_int(Text, N) :- parse_int(10, Text, N).
det_to_int(Text) = det_base_string_to_int(10, Text).
det_base_string_to_int(Base, Text) =
    ( if base_string_to_int(Base, Text, N) then N else unexpected($pred, "conversion failed") ).

base_string_to_uint(Base, Text, N) :- parse_uint(checked_base($pred, Base), Text, N).
to_uint(Text, N) :- parse_uint(10, Text, N).
det_to_uint(Text) = det_base_string_to_uint(10, Text).
det_base_string_to_uint(Base, Text) =
    ( if base_string_to_uint(Base, Text, N) then N else unexpected($pred, "conversion failed") ).

det_to_float(Text) = ( if to_float(Text, X) then X else unexpected($pred, "conversion failed") ).

%-----------------------------------------------------------------------------%
% Showing values

:- pragma foreign_proc("Java",
    int_to_string(N::in) = (Text::uo),
    [promise_pure, will_not_call_mercury, thread_safe, int_as_long],
    "Text = Long.toString(N);").

:- func signed_digits(int::in, int::in) = (string::uo) is det.
:- pragma foreign_proc("Java",
    signed_digits(N::in, Base::in) = (Text::uo),
    [promise_pure, will_not_call_mercury, thread_safe, int_as_long],
    "Text = Long.toString(N, (int) Base);").

:- func unsigned_digits(int::in, int::in) = (string::uo) is det.
:- pragma foreign_proc("Java",
    unsigned_digits(N::in, Base::in) = (Text::uo),
    [promise_pure, will_not_call_mercury, thread_safe, int_as_long],
    "Text = Long.toUnsignedString(N, (int) Base);").

:- pragma foreign_proc("Java",
    float_to_string(X::in) = (Text::uo),
    [promise_pure, will_not_call_mercury, thread_safe, int_as_long],
    "Text = dev.cinnabar.library.internal.jdk.FloatText.shortest(X);").

:- func identity(c_pointer::in) = (int::out) is det.
:- pragma foreign_proc("Java",
    identity(Pointer::in) = (N::out),
    [promise_pure, will_not_call_mercury, thread_safe, int_as_long],
    "N = System.identityHashCode(Pointer);").

from_int(N) = int_to_string(N).
from_float(X) = float_to_string(X).
int_to_base_string(N, Base) = string.to_upper(signed_digits(N, checked_base($pred, Base))).
int_to_string_thousands(N) = int_to_base_string_group(N, 10, 3, ",").

int_to_base_string_group(N, Base, Size, Separator) = Sign ++ grouped(Digits, Size, Separator) :-
    split(int_to_base_string(N, Base), ( if N < 0 then 1 else 0 ), Sign, Digits).

:- func grouped(string, int, string) = string.

grouped(Digits, Size, Separator) =
    ( if Size > 0, string.length(Digits) > Size then
        grouped(left(Digits, string.length(Digits) - Size), Size, Separator) ++ Separator ++
            right(Digits, Size)
    else
        Digits
    ).

int8_to_string(N) = int_to_string(int8.cast_to_int(N)).
int16_to_string(N) = int_to_string(int16.cast_to_int(N)).
int32_to_string(N) = int_to_string(int32.cast_to_int(N)).
int64_to_string(N) = int_to_string(int64.cast_to_int(N)).
uint8_to_string(N) = int_to_string(uint8.cast_to_int(N)).
uint16_to_string(N) = int_to_string(uint16.cast_to_int(N)).
uint32_to_string(N) = int_to_string(uint32.cast_to_int(N)).

uint_to_string(N) = unsigned_digits(uint.cast_to_int(N), 10).
uint_to_octal_string(N) = unsigned_digits(uint.cast_to_int(N), 8).
uint_to_hex_string(N) = unsigned_digits(uint.cast_to_int(N), 16).
uint_to_lc_hex_string(N) = uint_to_hex_string(N).
uint_to_uc_hex_string(N) = string.to_upper(uint_to_hex_string(N)).

uint64_to_string(N) = unsigned_digits(uint64.cast_to_int(N), 10).
uint64_to_octal_string(N) = unsigned_digits(uint64.cast_to_int(N), 8).
uint64_to_hex_string(N) = unsigned_digits(uint64.cast_to_int(N), 16).
uint64_to_lc_hex_string(N) = uint64_to_hex_string(N).
uint64_to_uc_hex_string(N) = string.to_upper(uint64_to_hex_string(N)).

c_pointer_to_string(Pointer) = "c_pointer(0x" ++ int_to_base_string(identity(Pointer), 16) ++ ")".
from_c_pointer(Pointer) = c_pointer_to_string(Pointer).

int_to_string(N, int_to_string(N)).
int_to_base_string(N, Base, int_to_base_string(N, Base)).
float_to_string(X, float_to_string(X)).
c_pointer_to_string(Pointer, c_pointer_to_string(Pointer)).

    % The Melbourne library quotes a uint64 here, and programs' output depends
    % on it.
string(X) = ( if dynamic_cast(X, _ : uint64) then "'" ++ Text ++ "'" else Text ) :-
    Text = private_writer.written(canonicalize, univ.univ(X)).

string_ops(_, X) = string.string(X).
string_ops_noncanon(Handling, _, X, private_writer.written(Handling, univ.univ(X))).

string_to_doc(String) = str(private_quoting.quoted_string(String)).

format(Format, Values) = private_format.interpret(Format, Values).
format(Format, Values, private_format.interpret(Format, Values)).

%-----------------------------------------------------------------------------%
% Newer names

internal_string_encoding = utf16.

count_code_points(String) = count_codepoints(String).
count_code_points(String, count_codepoints(String)).
code_point_offset(String, Count, Offset) :- codepoint_offset(String, Count, Offset).
code_point_offset(String, Start, Count, Offset) :- codepoint_offset(String, Start, Count, Offset).
split_by_code_point(String, Count, Left, Right) :- split_by_codepoint(String, Count, Left, Right).
left_by_code_point(String, Count) = left_by_codepoint(String, Count).
left_by_code_point(String, Count, left_by_codepoint(String, Count)).
right_by_code_point(String, Count) = right_by_codepoint(String, Count).
right_by_code_point(String, Count, right_by_codepoint(String, Count)).
between_code_points(String, Start, End) = between_codepoints(String, Start, End).
between_code_points(String, Start, End, between_codepoints(String, Start, End)).

add_prefix(Prefix, String) = Prefix ++ String.
replace_all_sv(Old, New, String, string.replace_all(String, Old, New)).
