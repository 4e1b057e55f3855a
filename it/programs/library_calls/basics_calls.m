% Calls the procedures of these modules that need no I/O, each once on small arguments. A name that
% ends in = is a function.
:- module basics_calls.
:- interface.

:- use_module io.

:- pred main(io.io::di, io.io::uo) is cc_multi.

:- implementation.

:- import_module int.
:- import_module list.
:- import_module outcomes.
:- use_module bool.
:- use_module calendar.
:- use_module char.
:- use_module counter.
:- use_module dir.
:- use_module edit_seq.
:- use_module enum.
:- use_module exception.
:- use_module lazy.
:- use_module maybe.
:- use_module pair.
:- use_module parsing_utils.
:- use_module pretty_printer.
:- use_module prolog.
:- use_module require.
:- use_module set.
:- use_module solutions.
:- use_module std_util.
:- use_module string.
:- use_module time.

main(!IO) :-
    builtin_calls(!IO),
    bool_calls(!IO),
    char_calls(!IO),
    enum_calls(!IO),
    lazy_calls(!IO),
    maybe_calls(!IO),
    pair_calls(!IO),
    require_calls(!IO),
    solutions_calls(!IO),
    std_util_calls(!IO),
    counter_calls(!IO),
    prolog_calls(!IO),
    exception_calls(!IO),
    string_calls(!IO),
    dir_calls(!IO),
    calendar_calls(!IO),
    time_calls(!IO),
    edit_seq_calls(!IO),
    parsing_utils_calls(!IO),
    io_calls(!IO).

:- pred builtin_calls(io.io::di, io.io::uo) is cc_multi.

builtin_calls(!IO) :-
    show("builtin.copy/2", (pred(A::out) is nondet :- builtin.copy(1, A : int)), !IO),
    show("builtin.unsafe_promise_unique/1=", (pred(A::out) is nondet :-
        A : int = builtin.unsafe_promise_unique(1)), !IO),
    show("builtin.unsafe_promise_unique/2", (pred(A::out) is nondet :-
        builtin.unsafe_promise_unique(1, A : int)), !IO),
    show("builtin.unify/2", (pred({}::out) is nondet :- builtin.unify(1, 2)), !IO),
    show("builtin.compare/3", (pred(A::out) is nondet :-
        builtin.compare(A : comparison_result, 1, 2)), !IO),
    show("builtin.ordering/2=", (pred(A::out) is nondet :-
        A : comparison_result = builtin.ordering(1, 2)), !IO),
    show("builtin.@</2", (pred({}::out) is nondet :- builtin.'@<'(1, 2)), !IO),
    show("builtin.@=</2", (pred({}::out) is nondet :- builtin.'@=<'(1, 2)), !IO),
    show("builtin.@>/2", (pred({}::out) is nondet :- builtin.'@>'(1, 2)), !IO),
    show("builtin.@>=/2", (pred({}::out) is nondet :- builtin.'@>='(1, 2)), !IO),
    show("builtin.semidet_succeed/0", (pred({}::out) is nondet :- builtin.semidet_succeed), !IO),
    show("builtin.semidet_fail/0", (pred({}::out) is nondet :- builtin.semidet_fail), !IO),
    show("builtin.semidet_true/0", (pred({}::out) is nondet :- builtin.semidet_true), !IO),
    show("builtin.semidet_false/0", (pred({}::out) is nondet :- builtin.semidet_false), !IO),
    show("builtin.cc_multi_equal/2", (pred(A::out) is nondet :-
        promise_equivalent_solutions [A] builtin.cc_multi_equal(1, A : int)), !IO),
    show("builtin.dynamic_cast/2", (pred(A::out) is nondet :-
        builtin.dynamic_cast(1, A : int)), !IO).

:- pred bool_calls(io.io::di, io.io::uo) is cc_multi.

bool_calls(!IO) :-
    show("bool.not/1=", (pred(A::out) is nondet :- A : bool.bool = bool.not(bool.no)), !IO),
    show("bool.not/2", (pred(A::out) is nondet :- bool.not(bool.no, A)), !IO),
    show("bool.or/2=", (pred(A::out) is nondet :- A : bool.bool = bool.or(bool.no, bool.yes)), !IO),
    show("bool.or/3", (pred(A::out) is nondet :- bool.or(bool.no, bool.yes, A)), !IO),
    show("bool.xor/2=", (pred(A::out) is nondet :-
        A : bool.bool = bool.xor(bool.no, bool.yes)), !IO),
    show("bool.and/2=", (pred(A::out) is nondet :-
        A : bool.bool = bool.and(bool.no, bool.yes)), !IO),
    show("bool.and/3", (pred(A::out) is nondet :- bool.and(bool.no, bool.yes, A)), !IO),
    show("bool.or_list/1=", (pred(A::out) is nondet :-
        A : bool.bool = bool.or_list([bool.no, bool.yes, bool.no])), !IO),
    show("bool.or_list/2", (pred(A::out) is nondet :-
        bool.or_list([bool.no, bool.yes, bool.no], A)), !IO),
    show("bool.and_list/1=", (pred(A::out) is nondet :-
        A : bool.bool = bool.and_list([bool.no, bool.yes, bool.no])), !IO),
    show("bool.and_list/2", (pred(A::out) is nondet :-
        bool.and_list([bool.no, bool.yes, bool.no], A)), !IO),
    show("bool.pred_to_bool/1=", (pred(A::out) is nondet :-
        A : bool.bool = bool.pred_to_bool(((pred) is semidet :- semidet_true))), !IO).

:- pred char_calls(io.io::di, io.io::uo) is cc_multi.

char_calls(!IO) :-
    show("char.to_int/1=", (pred(A::out) is nondet :- A : int = char.to_int('a')), !IO),
    show("char.to_int/2", (pred(A::out) is nondet :- char.to_int('a', A)), !IO),
    show("char.from_int/2", (pred(A::out) is nondet :- char.from_int(1, A)), !IO),
    show("char.det_from_int/1=", (pred(A::out) is nondet :-
        A : character = char.det_from_int(1)), !IO),
    show("char.det_from_int/2", (pred(A::out) is nondet :- char.det_from_int(1, A)), !IO),
    show("char.min_char_value/0=", (pred(A::out) is nondet :- A : int = char.min_char_value), !IO),
    show("char.min_char_value/1", (pred(A::out) is nondet :- char.min_char_value(A : int)), !IO),
    show("char.max_char_value/0=", (pred(A::out) is nondet :- A : int = char.max_char_value), !IO),
    show("char.max_char_value/1", (pred(A::out) is nondet :- char.max_char_value(A : int)), !IO),
    show("char.is_lower/1", (pred({}::out) is nondet :- char.is_lower('a')), !IO),
    show("char.is_upper/1", (pred({}::out) is nondet :- char.is_upper('a')), !IO),
    show("char.to_lower/1=", (pred(A::out) is nondet :- A : character = char.to_lower('a')), !IO),
    show("char.to_lower/2", (pred(A::out) is nondet :- char.to_lower('a', A)), !IO),
    show("char.to_upper/1=", (pred(A::out) is nondet :- A : character = char.to_upper('a')), !IO),
    show("char.to_upper/2", (pred(A::out) is nondet :- char.to_upper('a', A)), !IO),
    show("char.lower_upper/2", (pred(A::out) is nondet :- char.lower_upper('a', A)), !IO),
    show("char.is_ascii/1", (pred({}::out) is nondet :- char.is_ascii('a')), !IO),
    show("char.is_whitespace/1", (pred({}::out) is nondet :- char.is_whitespace('a')), !IO),
    show("char.is_alpha/1", (pred({}::out) is nondet :- char.is_alpha('a')), !IO),
    show("char.is_alnum/1", (pred({}::out) is nondet :- char.is_alnum('a')), !IO),
    show("char.is_alpha_or_underscore/1", (pred({}::out) is nondet :-
        char.is_alpha_or_underscore('a')), !IO),
    show("char.is_alnum_or_underscore/1", (pred({}::out) is nondet :-
        char.is_alnum_or_underscore('a')), !IO),
    show("char.is_digit/1", (pred({}::out) is nondet :- char.is_digit('a')), !IO),
    show("char.is_binary_digit/1", (pred({}::out) is nondet :- char.is_binary_digit('a')), !IO),
    show("char.is_octal_digit/1", (pred({}::out) is nondet :- char.is_octal_digit('a')), !IO),
    show("char.is_decimal_digit/1", (pred({}::out) is nondet :- char.is_decimal_digit('a')), !IO),
    show("char.is_hex_digit/1", (pred({}::out) is nondet :- char.is_hex_digit('a')), !IO),
    show("char.is_base_digit/2", (pred({}::out) is nondet :- char.is_base_digit(16, 'a')), !IO),
    show("char.binary_digit_to_int/2", (pred(A::out) is nondet :-
        char.binary_digit_to_int('a', A)), !IO),
    show("char.det_binary_digit_to_int/1=", (pred(A::out) is nondet :-
        A : int = char.det_binary_digit_to_int('a')), !IO),
    show("char.octal_digit_to_int/2", (pred(A::out) is nondet :-
        char.octal_digit_to_int('a', A)), !IO),
    show("char.det_octal_digit_to_int/1=", (pred(A::out) is nondet :-
        A : int = char.det_octal_digit_to_int('a')), !IO),
    show("char.decimal_digit_to_int/2", (pred(A::out) is nondet :-
        char.decimal_digit_to_int('a', A)), !IO),
    show("char.det_decimal_digit_to_int/1=", (pred(A::out) is nondet :-
        A : int = char.det_decimal_digit_to_int('a')), !IO),
    show("char.hex_digit_to_int/2", (pred(A::out) is nondet :- char.hex_digit_to_int('a', A)), !IO),
    show("char.det_hex_digit_to_int/1=", (pred(A::out) is nondet :-
        A : int = char.det_hex_digit_to_int('a')), !IO),
    show("char.base_digit_to_int/3", (pred(A::out) is nondet :-
        char.base_digit_to_int(16, 'a', A)), !IO),
    show("char.det_base_digit_to_int/2=", (pred(A::out) is nondet :-
        A : int = char.det_base_digit_to_int(16, 'a')), !IO),
    show("char.unsafe_base_digit_to_int/3", (pred(A::out) is nondet :-
        char.unsafe_base_digit_to_int(16, 'a', A)), !IO),
    show("char.int_to_binary_digit/2", (pred(A::out) is nondet :-
        char.int_to_binary_digit(1, A)), !IO),
    show("char.det_int_to_binary_digit/1=", (pred(A::out) is nondet :-
        A : character = char.det_int_to_binary_digit(1)), !IO),
    show("char.int_to_octal_digit/2", (pred(A::out) is nondet :-
        char.int_to_octal_digit(1, A)), !IO),
    show("char.det_int_to_octal_digit/1=", (pred(A::out) is nondet :-
        A : character = char.det_int_to_octal_digit(1)), !IO),
    show("char.int_to_decimal_digit/2", (pred(A::out) is nondet :-
        char.int_to_decimal_digit(1, A)), !IO),
    show("char.det_int_to_decimal_digit/1=", (pred(A::out) is nondet :-
        A : character = char.det_int_to_decimal_digit(1)), !IO),
    show("char.int_to_hex_digit/2", (pred(A::out) is nondet :- char.int_to_hex_digit(1, A)), !IO),
    show("char.det_int_to_hex_digit/1=", (pred(A::out) is nondet :-
        A : character = char.det_int_to_hex_digit(1)), !IO),
    show("char.base_int_to_digit/3", (pred(A::out) is nondet :-
        char.base_int_to_digit(16, 2, A)), !IO),
    show("char.det_base_int_to_digit/2=", (pred(A::out) is nondet :-
        A : character = char.det_base_int_to_digit(16, 2)), !IO),
    show("char.to_utf8/2", (pred(A::out) is nondet :- char.to_utf8('a', A)), !IO),
    show("char.to_utf8_uint8/2", (pred(A::out) is nondet :- char.to_utf8_uint8('a', A)), !IO),
    show("char.to_utf16/2", (pred(A::out) is nondet :- char.to_utf16('a', A)), !IO),
    show("char.to_utf16_uint16/2", (pred(A::out) is nondet :- char.to_utf16_uint16('a', A)), !IO),
    show("char.is_surrogate/1", (pred({}::out) is nondet :- char.is_surrogate('a')), !IO),
    show("char.is_leading_surrogate/1", (pred({}::out) is nondet :-
        char.is_leading_surrogate('a')), !IO),
    show("char.is_trailing_surrogate/1", (pred({}::out) is nondet :-
        char.is_trailing_surrogate('a')), !IO),
    show("char.is_noncharacter/1", (pred({}::out) is nondet :- char.is_noncharacter('a')), !IO),
    show("char.is_control/1", (pred({}::out) is nondet :- char.is_control('a')), !IO),
    show("char.is_space_separator/1", (pred({}::out) is nondet :-
        char.is_space_separator('a')), !IO),
    show("char.is_line_separator/1", (pred({}::out) is nondet :- char.is_line_separator('a')), !IO),
    show("char.is_paragraph_separator/1", (pred({}::out) is nondet :-
        char.is_paragraph_separator('a')), !IO),
    show("char.is_private_use/1", (pred({}::out) is nondet :- char.is_private_use('a')), !IO),
    show("char.char_to_doc/1=", (pred(A::out) is nondet :-
        A : pretty_printer.doc = char.char_to_doc('a')), !IO),
    show("char.is_hex_digit/2", (pred(A::out) is nondet :- char.is_hex_digit('a', A)), !IO),
    show("char.int_to_hex_char/2", (pred(A::out) is nondet :- char.int_to_hex_char(1, A)), !IO),
    show("char.hash/1=", (pred(A::out) is nondet :- A : int = char.hash('a')), !IO),
    show("char.hash/2", (pred(A::out) is nondet :- char.hash('a', A)), !IO).

:- pred enum_calls(io.io::di, io.io::uo) is cc_multi.

enum_calls(!IO) :-
    show("enum.det_from_int/1=", (pred(A::out) is nondet :- A : int = enum.det_from_int(1)), !IO).

:- pred lazy_calls(io.io::di, io.io::uo) is cc_multi.

lazy_calls(!IO) :-
    show("lazy.val/1=", (pred(A::out) is nondet :- A : lazy.lazy(int) = lazy.val(1)), !IO),
    show("lazy.delay/1=", (pred(A::out) is nondet :-
        A : lazy.lazy(int) = lazy.delay(((func) = 1))), !IO),
    show("lazy.force/1=", (pred(A::out) is nondet :- A : int = lazy.force(lazy.val(1))), !IO),
    show("lazy.equal_values/2", (pred({}::out) is nondet :-
        lazy.equal_values(lazy.val(1), lazy.val(2))), !IO),
    show("lazy.compare_values/3", (pred(A::out) is nondet :-
        lazy.compare_values(A, lazy.val(1), lazy.val(2))), !IO).

:- pred maybe_calls(io.io::di, io.io::uo) is cc_multi.

maybe_calls(!IO) :-
    show("maybe.map_maybe/2=", (pred(A::out) is nondet :-
        A : maybe.maybe(int) = maybe.map_maybe((func(X1) = X1 + 1), maybe.yes(1))), !IO),
    show("maybe.map_maybe/3", (pred(A::out) is nondet :-
        maybe.map_maybe((pred(X1::in, X1 + 1::out) is det), maybe.yes(1), A)), !IO),
    show("maybe.fold_maybe/3=", (pred(A::out) is nondet :-
        A : int = maybe.fold_maybe((func(X1, X2) = 2 * X2 + X1), maybe.yes(1), 1)), !IO),
    show("maybe.fold_maybe/4", (pred(A::out) is nondet :-
        maybe.fold_maybe((pred(X1::in, X2::in, 2 * X2 + X1::out) is det), maybe.yes(1), 1, A)), !IO),
    show("maybe.fold2_maybe/6", (pred({A, B}::out) is nondet :-
        maybe.fold2_maybe((pred(X1::in, X2::in, 2 * X2 + X1::out, X4::in, 2 * X4 + X1::out) is det),
            maybe.yes(1), 1, A, 2, B)), !IO),
    show("maybe.fold3_maybe/8", (pred({A, B, C}::out) is nondet :-
        maybe.fold3_maybe((pred(X1::in, X2::in, 2 * X2 + X1::out, X4::in, 2 * X4 + X1::out, X6::in,
            2 * X6 + X1::out) is det), maybe.yes(1), 1, A, 2, B, 3, C)), !IO),
    show("maybe.fold4_maybe/10", (pred({A, B, C, D}::out) is nondet :-
        maybe.fold4_maybe((pred(X1::in, X2::in, 2 * X2 + X1::out, X4::in, 2 * X4 + X1::out, X6::in,
            2 * X6 + X1::out, X8::in, 2 * X8 + X1::out) is det), maybe.yes(1), 1, A, 2, B, 3, C, 4,
            D)), !IO),
    show("maybe.fold5_maybe/12", (pred({A, B, C, D, E}::out) is nondet :-
        maybe.fold5_maybe((pred(X1::in, X2::in, 2 * X2 + X1::out, X4::in, 2 * X4 + X1::out, X6::in,
            2 * X6 + X1::out, X8::in, 2 * X8 + X1::out, X10::in, 2 * X10 + X1::out) is det),
            maybe.yes(1), 1, A, 2, B, 3, C, 4, D, 5, E)), !IO),
    show("maybe.map_fold_maybe/5", (pred({A, B}::out) is nondet :-
        maybe.map_fold_maybe((pred(X1::in, 2 * X3 + X1::out, X3::in, 2 * X3 + X1::out) is det),
            maybe.yes(1), A, 1, B)), !IO),
    show("maybe.map_fold2_maybe/7", (pred({A, B, C}::out) is nondet :-
        maybe.map_fold2_maybe((pred(X1::in, X1 + 1::out, X3::in, 2 * X3 + X1::out, X5::in,
            2 * X5 + X1::out) is det), maybe.yes(1), A, 1, B, 2, C)), !IO),
    show("maybe.map_fold3_maybe/9", (pred({A, B, C, D}::out) is nondet :-
        maybe.map_fold3_maybe((pred(X1::in, X1 + 1::out, X3::in, 2 * X3 + X1::out, X5::in,
            2 * X5 + X1::out, X7::in, 2 * X7 + X1::out) is det), maybe.yes(1), A, 1, B, 2, C, 3,
            D)), !IO),
    show("maybe.map_fold4_maybe/11", (pred({A, B, C, D, E}::out) is nondet :-
        maybe.map_fold4_maybe((pred(X1::in, X1 + 1::out, X3::in, 2 * X3 + X1::out, X5::in,
            2 * X5 + X1::out, X7::in, 2 * X7 + X1::out, X9::in, 2 * X9 + X1::out) is det),
            maybe.yes(1), A, 1, B, 2, C, 3, D, 4, E)), !IO),
    show("maybe.map_fold5_maybe/13", (pred({A, B, C, D, E, F}::out) is nondet :-
        maybe.map_fold5_maybe((pred(X1::in, X1 + 1::out, X3::in, 2 * X3 + X1::out, X5::in,
            2 * X5 + X1::out, X7::in, 2 * X7 + X1::out, X9::in, 2 * X9 + X1::out, X11::in,
            2 * X11 + X1::out) is det), maybe.yes(1), A, 1, B, 2, C, 3, D, 4, E, 5, F)), !IO),
    show("maybe.maybe_is_yes/2", (pred(A::out) is nondet :-
        maybe.maybe_is_yes(maybe.yes(1), A)), !IO),
    show("maybe.pred_to_maybe/1=", (pred(A::out) is nondet :-
        A : maybe.maybe(int) = maybe.pred_to_maybe((pred(1::out) is semidet :- semidet_true))), !IO),
    show("maybe.func_to_maybe/1=", (pred(A::out) is nondet :-
        A : maybe.maybe(int) = maybe.func_to_maybe(((func) = 1 is semidet :- semidet_true))), !IO),
    show("maybe.maybe_default/2=", (pred(A::out) is nondet :-
        A : int = maybe.maybe_default(1, maybe.yes(1))), !IO).

:- pred pair_calls(io.io::di, io.io::uo) is cc_multi.

pair_calls(!IO) :-
    show("pair.fst/1=", (pred(A::out) is nondet :- A : int = pair.fst(pair.pair(1, 2))), !IO),
    show("pair.fst/2", (pred(A::out) is nondet :- pair.fst(pair.pair(1, 2), A)), !IO),
    show("pair.snd/1=", (pred(A::out) is nondet :- A : int = pair.snd(pair.pair(1, 2))), !IO),
    show("pair.snd/2", (pred(A::out) is nondet :- pair.snd(pair.pair(1, 2), A)), !IO),
    show("pair.pair/2=", (pred(A::out) is nondet :- A : pair.pair(int, int) = pair.pair(1, 2)), !IO).

:- pred require_calls(io.io::di, io.io::uo) is cc_multi.

require_calls(!IO) :-
    show("require.error/1", (pred({}::out) is nondet :- require.error("12 ab")), !IO),
    show("require.func_error/1=", (pred(A::out) is nondet :-
        A : int = require.func_error("12 ab")), !IO),
    show("require.error/2", (pred({}::out) is nondet :- require.error("12 ab", "12")), !IO),
    show("require.func_error/2=", (pred(A::out) is nondet :-
        A : int = require.func_error("12 ab", "12")), !IO),
    show("require.sorry/2=", (pred(A::out) is nondet :-
        A : int = require.sorry("12 ab", "12")), !IO),
    show("require.sorry/2", (pred({}::out) is nondet :- require.sorry("12 ab", "12")), !IO),
    show("require.sorry/3=", (pred(A::out) is nondet :-
        A : int = require.sorry("12 ab", "12", "ab")), !IO),
    show("require.sorry/3", (pred({}::out) is nondet :- require.sorry("12 ab", "12", "ab")), !IO),
    show("require.unexpected/2=", (pred(A::out) is nondet :-
        A : int = require.unexpected("12 ab", "12")), !IO),
    show("require.unexpected/2", (pred({}::out) is nondet :-
        require.unexpected("12 ab", "12")), !IO),
    show("require.unexpected/3=", (pred(A::out) is nondet :-
        A : int = require.unexpected("12 ab", "12", "ab")), !IO),
    show("require.unexpected/3", (pred({}::out) is nondet :-
        require.unexpected("12 ab", "12", "ab")), !IO),
    show("require.require/2", (pred({}::out) is nondet :-
        require.require(((pred) is semidet :- semidet_true), "12 ab")), !IO),
    show("require.expect/3", (pred({}::out) is nondet :-
        require.expect(((pred) is semidet :- semidet_true), "12 ab", "12")), !IO),
    show("require.expect/4", (pred({}::out) is nondet :-
        require.expect(((pred) is semidet :- semidet_true), "12 ab", "12", "ab")), !IO),
    show("require.expect_not/3", (pred({}::out) is nondet :-
        require.expect_not(((pred) is semidet :- semidet_true), "12 ab", "12")), !IO),
    show("require.expect_not/4", (pred({}::out) is nondet :-
        require.expect_not(((pred) is semidet :- semidet_true), "12 ab", "12", "ab")), !IO),
    show("require.report_lookup_error/2", (pred({}::out) is nondet :-
        require.report_lookup_error("12 ab", 1)), !IO),
    show("require.report_lookup_error/3", (pred({}::out) is nondet :-
        require.report_lookup_error("12 ab", 1, 2)), !IO).

:- pred solutions_calls(io.io::di, io.io::uo) is cc_multi.

solutions_calls(!IO) :-
    show("solutions.solutions/2", (pred(A::out) is nondet :-
        solutions.solutions((pred(1::out) is multi), A)), !IO),
    show("solutions.solutions/1=", (pred(A::out) is nondet :-
        A : list.list(int) = solutions.solutions((pred(1::out) is multi))), !IO),
    show("solutions.solutions_set/1=", (pred(A::out) is nondet :-
        A : set.set(int) = solutions.solutions_set((pred(1::out) is multi))), !IO),
    show("solutions.solutions_set/2", (pred(A::out) is nondet :-
        solutions.solutions_set((pred(1::out) is multi), A)), !IO),
    show("solutions.unsorted_solutions/2", (pred(A::out) is nondet :-
        promise_equivalent_solutions [A] solutions.unsorted_solutions((pred(1::out) is multi), A)),
            !IO),
    show("solutions.aggregate/3=", (pred(A::out) is nondet :-
        A : int = solutions.aggregate((pred(1::out) is multi), (func(X1, X2) = 2 * X2 + X1), 1)),
            !IO),
    show("solutions.aggregate/4", (pred(A::out) is nondet :-
        solutions.aggregate((pred(1::out) is multi), (pred(X1::in, X2::in, 2 * X2 + X1::out)
            is det), 1, A)), !IO),
    show("solutions.aggregate2/6", (pred({A, B}::out) is nondet :-
        solutions.aggregate2((pred(1::out) is multi),
            (pred(X1::in, X2::in, 2 * X2 + X1::out, X4::in, 2 * X4 + X1::out) is det), 1, A, 2, B)),
            !IO),
    show("solutions.unsorted_aggregate/4", (pred(A::out) is nondet :-
        promise_equivalent_solutions [A] solutions.unsorted_aggregate((pred(1::out) is multi),
            (pred(X1::in, X2::in, 2 * X2 + X1::out) is det), 1, A)), !IO),
    show("solutions.unsorted_aggregate2/6", (pred({A, B}::out) is nondet :-
        promise_equivalent_solutions [A, B] solutions.unsorted_aggregate2((pred(1::out) is multi),
            (pred(X1::in, X2::in, 2 * X2 + X1::out, X4::in, 2 * X4 + X1::out) is det), 1, A, 2, B)),
            !IO),
    show("solutions.do_while/4", (pred(A::out) is nondet :-
        promise_equivalent_solutions [A] solutions.do_while((pred(1::out) is multi),
            (pred(X1::in, bool.no::out, X3::in, 2 * X3 + X1::out) is det), 1, A)), !IO).

:- pred std_util_calls(io.io::di, io.io::uo) is cc_multi.

std_util_calls(!IO) :-
    show("std_util.compose/3=", (pred(A::out) is nondet :-
        A : int = std_util.compose((func(X1) = X1 + 1), (func(X1) = X1 + 1), 1)), !IO),
    show("std_util.converse/3=", (pred(A::out) is nondet :-
        A : int = std_util.converse((func(X1, X2) = 2 * X2 + X1), 1, 2)), !IO),
    show("std_util.pow/3=", (pred(A::out) is nondet :-
        A : int = std_util.pow((func(X1) = X1 + 1), 1, 2)), !IO),
    show("std_util.id/1=", (pred(A::out) is nondet :- A : int = std_util.id(1)), !IO),
    show("std_util.isnt/2", (pred({}::out) is nondet :-
        std_util.isnt((pred(X1::in) is semidet :- int.odd(X1)), 1)), !IO),
    show("std_util.negate/1", (pred({}::out) is nondet :-
        std_util.negate(((pred) is semidet :- semidet_true))), !IO).

:- pred counter_calls(io.io::di, io.io::uo) is cc_multi.

counter_calls(!IO) :-
    show("counter.init/2", (pred(A::out) is nondet :- counter.init(1, A)), !IO),
    show("counter.init/1=", (pred(A::out) is nondet :- A : counter.counter = counter.init(1)), !IO),
    show("counter.allocate/3", (pred({A, B}::out) is nondet :-
        counter.allocate(A, counter.init(4), B)), !IO).

:- pred prolog_calls(io.io::di, io.io::uo) is cc_multi.

prolog_calls(!IO) :-
    show("prolog.=:=/2", (pred({}::out) is nondet :- prolog.'=:='(1, 2)), !IO),
    show("prolog.=\\=/2", (pred({}::out) is nondet :- prolog.'=\\='(1, 2)), !IO),
    show("prolog.is/2", (pred(A::out) is nondet :- prolog.is(A, 1)), !IO),
    show("prolog.==/2", (pred({}::out) is nondet :- prolog.'=='(1, 2)), !IO),
    show("prolog.\\==/2", (pred({}::out) is nondet :- prolog.'\\=='(1, 2)), !IO),
    show("prolog.=../2", (pred(A::out) is nondet :- prolog.'=..'(1, A)), !IO),
    show("prolog.arg/3", (pred(A::out) is nondet :- prolog.arg(1, 2, A)), !IO),
    show("prolog.det_arg/3", (pred(A::out) is nondet :- prolog.det_arg(1, 2, A)), !IO).

:- pred exception_calls(io.io::di, io.io::uo) is cc_multi.

exception_calls(!IO) :-
    show("exception.throw/1=", (pred(A::out) is nondet :- A : int = exception.throw(1)), !IO),
    show("exception.throw/1", (pred({}::out) is nondet :- exception.throw(1)), !IO),
    show("exception.try/2", (pred(A::out) is nondet :-
        promise_equivalent_solutions [A] exception.try((pred(1::out) is det), A)), !IO),
    show("exception.try_all/3", (pred({A, B}::out) is nondet :-
        promise_equivalent_solutions [A, B] exception.try_all((pred(1::out) is det), A, B)), !IO).

:- pred string_calls(io.io::di, io.io::uo) is cc_multi.

string_calls(!IO) :-
    show("string.to_char_list/1=", (pred(A::out) is nondet :-
        A : list.list(character) = string.to_char_list("12 ab")), !IO),
    show("string.to_char_list/2", (pred(A::out) is nondet :- string.to_char_list("12 ab", A)), !IO),
    show("string.to_rev_char_list/1=", (pred(A::out) is nondet :-
        A : list.list(character) = string.to_rev_char_list("12 ab")), !IO),
    show("string.to_rev_char_list/2", (pred(A::out) is nondet :-
        string.to_rev_char_list("12 ab", A)), !IO),
    show("string.from_char_list/1=", (pred(A::out) is nondet :-
        A : string = string.from_char_list(['a', '1', 'B'])), !IO),
    show("string.from_char_list/2", (pred(A::out) is nondet :-
        string.from_char_list(['a', '1', 'B'], A)), !IO),
    show("string.semidet_from_char_list/2", (pred(A::out) is nondet :-
        string.semidet_from_char_list(['a', '1', 'B'], A)), !IO),
    show("string.from_rev_char_list/1=", (pred(A::out) is nondet :-
        A : string = string.from_rev_char_list(['a', '1', 'B'])), !IO),
    show("string.from_rev_char_list/2", (pred(A::out) is nondet :-
        string.from_rev_char_list(['a', '1', 'B'], A)), !IO),
    show("string.semidet_from_rev_char_list/2", (pred(A::out) is nondet :-
        string.semidet_from_rev_char_list(['a', '1', 'B'], A)), !IO),
    show("string.to_code_unit_list/2", (pred(A::out) is nondet :-
        string.to_code_unit_list("12 ab", A)), !IO),
    show("string.to_utf8_code_unit_list/2", (pred(A::out) is nondet :-
        string.to_utf8_code_unit_list("12 ab", A)), !IO),
    show("string.to_utf16_code_unit_list/2", (pred(A::out) is nondet :-
        string.to_utf16_code_unit_list("12 ab", A)), !IO),
    show("string.from_code_unit_list/2", (pred(A::out) is nondet :-
        string.from_code_unit_list([1, 2, 3], A)), !IO),
    show("string.from_code_unit_list_allow_ill_formed/2", (pred(A::out) is nondet :-
        string.from_code_unit_list_allow_ill_formed([1, 2, 3], A)), !IO),
    show("string.from_utf8_code_unit_list/2", (pred(A::out) is nondet :-
        string.from_utf8_code_unit_list([1, 2, 3], A)), !IO),
    show("string.from_utf16_code_unit_list/2", (pred(A::out) is nondet :-
        string.from_utf16_code_unit_list([1, 2, 3], A)), !IO),
    show("string.duplicate_char/2=", (pred(A::out) is nondet :-
        A : string = string.duplicate_char('a', 1)), !IO),
    show("string.duplicate_char/3", (pred(A::out) is nondet :-
        string.duplicate_char('a', 1, A)), !IO),
    show("string.index/3", (pred(A::out) is nondet :- string.index("12 ab", 1, A)), !IO),
    show("string.det_index/2=", (pred(A::out) is nondet :-
        A : character = string.det_index("12 ab", 1)), !IO),
    show("string.det_index/3", (pred(A::out) is nondet :- string.det_index("12 ab", 1, A)), !IO),
    show("string.unsafe_index/2=", (pred(A::out) is nondet :-
        A : character = string.unsafe_index("12 ab", 1)), !IO),
    show("string.unsafe_index/3", (pred(A::out) is nondet :-
        string.unsafe_index("12 ab", 1, A)), !IO),
    show("string.elem/2=", (pred(A::out) is nondet :- A : character = string.elem(1, "12 ab")), !IO),
    show("string.unsafe_elem/2=", (pred(A::out) is nondet :-
        A : character = string.unsafe_elem(1, "12 ab")), !IO),
    show("string.index_next/4", (pred({A, B}::out) is nondet :-
        string.index_next("12 ab", 1, A, B)), !IO),
    show("string.index_next_repl/5", (pred({A, B, C}::out) is nondet :-
        string.index_next_repl("12 ab", 1, A, B, C)), !IO),
    show("string.unsafe_index_next/4", (pred({A, B}::out) is nondet :-
        string.unsafe_index_next("12 ab", 1, A, B)), !IO),
    show("string.unsafe_index_next_repl/5", (pred({A, B, C}::out) is nondet :-
        string.unsafe_index_next_repl("12 ab", 1, A, B, C)), !IO),
    show("string.prev_index/4", (pred({A, B}::out) is nondet :-
        string.prev_index("12 ab", 1, A, B)), !IO),
    show("string.prev_index_repl/5", (pred({A, B, C}::out) is nondet :-
        string.prev_index_repl("12 ab", 1, A, B, C)), !IO),
    show("string.unsafe_prev_index/4", (pred({A, B}::out) is nondet :-
        string.unsafe_prev_index("12 ab", 1, A, B)), !IO),
    show("string.unsafe_prev_index_repl/5", (pred({A, B, C}::out) is nondet :-
        string.unsafe_prev_index_repl("12 ab", 1, A, B, C)), !IO),
    show("string.unsafe_index_code_unit/3", (pred(A::out) is nondet :-
        string.unsafe_index_code_unit("12 ab", 1, A)), !IO),
    show("string.set_char/4", (pred(A::out) is nondet :- string.set_char('a', 1, "12 ab", A)), !IO),
    show("string.det_set_char/3=", (pred(A::out) is nondet :-
        A : string = string.det_set_char('a', 1, "12 ab")), !IO),
    show("string.det_set_char/4", (pred(A::out) is nondet :-
        string.det_set_char('a', 1, "12 ab", A)), !IO),
    show("string.unsafe_set_char/3=", (pred(A::out) is nondet :-
        A : string = string.unsafe_set_char('a', 1, "12 ab")), !IO),
    show("string.unsafe_set_char/4", (pred(A::out) is nondet :-
        string.unsafe_set_char('a', 1, "12 ab", A)), !IO),
    show("string.length/1=", (pred(A::out) is nondet :- A : int = string.length("12 ab")), !IO),
    show("string.length/2", (pred(A::out) is nondet :- string.length("12 ab", A)), !IO),
    show("string.count_code_units/1=", (pred(A::out) is nondet :-
        A : int = string.count_code_units("12 ab")), !IO),
    show("string.count_code_units/2", (pred(A::out) is nondet :-
        string.count_code_units("12 ab", A)), !IO),
    show("string.count_codepoints/1=", (pred(A::out) is nondet :-
        A : int = string.count_codepoints("12 ab")), !IO),
    show("string.count_codepoints/2", (pred(A::out) is nondet :-
        string.count_codepoints("12 ab", A)), !IO),
    show("string.count_utf8_code_units/1=", (pred(A::out) is nondet :-
        A : int = string.count_utf8_code_units("12 ab")), !IO),
    show("string.codepoint_offset/4", (pred(A::out) is nondet :-
        string.codepoint_offset("12 ab", 1, 2, A)), !IO),
    show("string.codepoint_offset/3", (pred(A::out) is nondet :-
        string.codepoint_offset("12 ab", 1, A)), !IO),
    show("string.hash/1=", (pred(A::out) is nondet :- A : int = string.hash("12 ab")), !IO),
    show("string.hash/2", (pred(A::out) is nondet :- string.hash("12 ab", A)), !IO),
    show("string.hash2/1=", (pred(A::out) is nondet :- A : int = string.hash2("12 ab")), !IO),
    show("string.hash3/1=", (pred(A::out) is nondet :- A : int = string.hash3("12 ab")), !IO),
    show("string.hash4/1=", (pred(A::out) is nondet :- A : int = string.hash4("12 ab")), !IO),
    show("string.hash5/1=", (pred(A::out) is nondet :- A : int = string.hash5("12 ab")), !IO),
    show("string.hash6/1=", (pred(A::out) is nondet :- A : int = string.hash6("12 ab")), !IO),
    show("string.is_empty/1", (pred({}::out) is nondet :- string.is_empty("12 ab")), !IO),
    show("string.is_well_formed/1", (pred({}::out) is nondet :-
        string.is_well_formed("12 ab")), !IO),
    show("string.is_all_alpha/1", (pred({}::out) is nondet :- string.is_all_alpha("12 ab")), !IO),
    show("string.is_all_alnum/1", (pred({}::out) is nondet :- string.is_all_alnum("12 ab")), !IO),
    show("string.is_all_alpha_or_underscore/1", (pred({}::out) is nondet :-
        string.is_all_alpha_or_underscore("12 ab")), !IO),
    show("string.is_all_alnum_or_underscore/1", (pred({}::out) is nondet :-
        string.is_all_alnum_or_underscore("12 ab")), !IO),
    show("string.is_all_digits/1", (pred({}::out) is nondet :- string.is_all_digits("12 ab")), !IO),
    show("string.all_match/2", (pred({}::out) is nondet :-
        string.all_match((pred(_::in) is semidet :- semidet_true), "12 ab")), !IO),
    show("string.contains_char/2", (pred({}::out) is nondet :-
        string.contains_char("12 ab", 'a')), !IO),
    show("string.compare_substrings/6", (pred(A::out) is nondet :-
        string.compare_substrings(A, "12 ab", 1, "12", 2, 3)), !IO),
    show("string.compare_ignore_case_ascii/3", (pred(A::out) is nondet :-
        string.compare_ignore_case_ascii(A, "12 ab", "12")), !IO),
    show("string.prefix_length/2=", (pred(A::out) is nondet :-
        A : int = string.prefix_length((pred(_::in) is semidet :- semidet_true), "12 ab")), !IO),
    show("string.suffix_length/2=", (pred(A::out) is nondet :-
        A : int = string.suffix_length((pred(_::in) is semidet :- semidet_true), "12 ab")), !IO),
    show("string.sub_string_search/3", (pred(A::out) is nondet :-
        string.sub_string_search("12 ab", "12", A)), !IO),
    show("string.sub_string_search_start/4", (pred(A::out) is nondet :-
        string.sub_string_search_start("12 ab", "12", 1, A)), !IO),
    show("string.append/2=", (pred(A::out) is nondet :-
        A : string = string.append("12 ab", "12")), !IO),
    show("string.append/3", (pred({}::out) is nondet :- string.append("12 ab", "12", "ab")), !IO),
    show("string.nondet_append/3", (pred({A, B}::out) is nondet :-
        string.nondet_append(A, B, "12 ab")), !IO),
    show("string.++/2=", (pred(A::out) is nondet :- A : string = string.'++'("12 ab", "12")), !IO),
    show("string.append_list/1=", (pred(A::out) is nondet :-
        A : string = string.append_list(["12 ab", "12", "ab"])), !IO),
    show("string.append_list/2", (pred(A::out) is nondet :-
        string.append_list(["12 ab", "12", "ab"], A)), !IO),
    show("string.join_list/2=", (pred(A::out) is nondet :-
        A : string = string.join_list("12 ab", ["12 ab", "12", "ab"])), !IO),
    show("string.append_string_pieces/2", (pred(A::out) is nondet :-
        string.append_string_pieces([string.substring("abcde", 0, 4), string.substring("abcde", 1,
            4), string.substring("abcde", 2, 4)], A)), !IO),
    show("string.first_char/3", (pred({}::out) is nondet :-
        string.first_char("12 ab", 'a', "12")), !IO),
    show("string.split/4", (pred({A, B}::out) is nondet :- string.split("12 ab", 1, A, B)), !IO),
    show("string.split_by_codepoint/4", (pred({A, B}::out) is nondet :-
        string.split_by_codepoint("12 ab", 1, A, B)), !IO),
    show("string.left/2=", (pred(A::out) is nondet :- A : string = string.left("12 ab", 1)), !IO),
    show("string.left/3", (pred(A::out) is nondet :- string.left("12 ab", 1, A)), !IO),
    show("string.left_by_codepoint/2=", (pred(A::out) is nondet :-
        A : string = string.left_by_codepoint("12 ab", 1)), !IO),
    show("string.left_by_codepoint/3", (pred(A::out) is nondet :-
        string.left_by_codepoint("12 ab", 1, A)), !IO),
    show("string.right/2=", (pred(A::out) is nondet :- A : string = string.right("12 ab", 1)), !IO),
    show("string.right/3", (pred(A::out) is nondet :- string.right("12 ab", 1, A)), !IO),
    show("string.right_by_codepoint/2=", (pred(A::out) is nondet :-
        A : string = string.right_by_codepoint("12 ab", 1)), !IO),
    show("string.right_by_codepoint/3", (pred(A::out) is nondet :-
        string.right_by_codepoint("12 ab", 1, A)), !IO),
    show("string.between/3=", (pred(A::out) is nondet :-
        A : string = string.between("12 ab", 1, 2)), !IO),
    show("string.between/4", (pred(A::out) is nondet :- string.between("12 ab", 1, 2, A)), !IO),
    show("string.between_codepoints/3=", (pred(A::out) is nondet :-
        A : string = string.between_codepoints("12 ab", 1, 2)), !IO),
    show("string.between_codepoints/4", (pred(A::out) is nondet :-
        string.between_codepoints("12 ab", 1, 2, A)), !IO),
    show("string.words_separator/2=", (pred(A::out) is nondet :-
        A : list.list(string) = string.words_separator((pred(_::in) is semidet :- semidet_true),
            "12 ab")), !IO),
    show("string.words/1=", (pred(A::out) is nondet :-
        A : list.list(string) = string.words("12 ab")), !IO),
    show("string.split_at_separator/2=", (pred(A::out) is nondet :-
        A : list.list(string) = string.split_at_separator((pred(_::in) is semidet :- semidet_true),
            "12 ab")), !IO),
    show("string.split_at_char/2=", (pred(A::out) is nondet :-
        A : list.list(string) = string.split_at_char('a', "12 ab")), !IO),
    show("string.split_at_string/2=", (pred(A::out) is nondet :-
        A : list.list(string) = string.split_at_string("12 ab", "12")), !IO),
    show("string.split_into_lines/1=", (pred(A::out) is nondet :-
        A : list.list(string) = string.split_into_lines("12 ab")), !IO),
    show("string.prefix/2", (pred({}::out) is nondet :- string.prefix("12 ab", "12")), !IO),
    show("string.suffix/2", (pred({}::out) is nondet :- string.suffix("12 ab", "12")), !IO),
    show("string.remove_prefix/3", (pred(A::out) is nondet :-
        string.remove_prefix("12 ab", "12", A)), !IO),
    show("string.det_remove_prefix/3", (pred(A::out) is nondet :-
        string.det_remove_prefix("12 ab", "12", A)), !IO),
    show("string.remove_prefix_if_present/2=", (pred(A::out) is nondet :-
        A : string = string.remove_prefix_if_present("12 ab", "12")), !IO),
    show("string.remove_suffix/3", (pred(A::out) is nondet :-
        string.remove_suffix("12 ab", "12", A)), !IO),
    show("string.det_remove_suffix/2=", (pred(A::out) is nondet :-
        A : string = string.det_remove_suffix("12 ab", "12")), !IO),
    show("string.remove_suffix_if_present/2=", (pred(A::out) is nondet :-
        A : string = string.remove_suffix_if_present("12 ab", "12")), !IO),
    show("string.add_suffix/2=", (pred(A::out) is nondet :-
        A : string = string.add_suffix("12 ab", "12")), !IO),
    show("string.capitalize_first/1=", (pred(A::out) is nondet :-
        A : string = string.capitalize_first("12 ab")), !IO),
    show("string.capitalize_first/2", (pred(A::out) is nondet :-
        string.capitalize_first("12 ab", A)), !IO),
    show("string.uncapitalize_first/1=", (pred(A::out) is nondet :-
        A : string = string.uncapitalize_first("12 ab")), !IO),
    show("string.uncapitalize_first/2", (pred(A::out) is nondet :-
        string.uncapitalize_first("12 ab", A)), !IO),
    show("string.to_upper/1=", (pred(A::out) is nondet :-
        A : string = string.to_upper("12 ab")), !IO),
    show("string.to_upper/2", (pred(A::out) is nondet :- string.to_upper("12 ab", A)), !IO),
    show("string.to_lower/1=", (pred(A::out) is nondet :-
        A : string = string.to_lower("12 ab")), !IO),
    show("string.to_lower/2", (pred(A::out) is nondet :- string.to_lower("12 ab", A)), !IO),
    show("string.pad_left/3=", (pred(A::out) is nondet :-
        A : string = string.pad_left("12 ab", 'a', 1)), !IO),
    show("string.pad_left/4", (pred(A::out) is nondet :- string.pad_left("12 ab", 'a', 1, A)), !IO),
    show("string.pad_right/3=", (pred(A::out) is nondet :-
        A : string = string.pad_right("12 ab", 'a', 1)), !IO),
    show("string.pad_right/4", (pred(A::out) is nondet :-
        string.pad_right("12 ab", 'a', 1, A)), !IO),
    show("string.chomp/1=", (pred(A::out) is nondet :- A : string = string.chomp("12 ab")), !IO),
    show("string.strip/1=", (pred(A::out) is nondet :- A : string = string.strip("12 ab")), !IO),
    show("string.lstrip/1=", (pred(A::out) is nondet :- A : string = string.lstrip("12 ab")), !IO),
    show("string.rstrip/1=", (pred(A::out) is nondet :- A : string = string.rstrip("12 ab")), !IO),
    show("string.lstrip_pred/2=", (pred(A::out) is nondet :-
        A : string = string.lstrip_pred((pred(_::in) is semidet :- semidet_true), "12 ab")), !IO),
    show("string.rstrip_pred/2=", (pred(A::out) is nondet :-
        A : string = string.rstrip_pred((pred(_::in) is semidet :- semidet_true), "12 ab")), !IO),
    show("string.replace/4", (pred(A::out) is nondet :-
        string.replace("12 ab", "12", "ab", A)), !IO),
    show("string.replace_all/3=", (pred(A::out) is nondet :-
        A : string = string.replace_all("12 ab", "12", "ab")), !IO),
    show("string.replace_all/4", (pred(A::out) is nondet :-
        string.replace_all("12 ab", "12", "ab", A)), !IO),
    show("string.word_wrap/2=", (pred(A::out) is nondet :-
        A : string = string.word_wrap("12 ab", 1)), !IO),
    show("string.word_wrap_separator/3=", (pred(A::out) is nondet :-
        A : string = string.word_wrap_separator("12 ab", 1, "12")), !IO),
    show("string.foldl/3=", (pred(A::out) is nondet :-
        A : int = string.foldl((func(_, X2) = X2 + 1), "12 ab", 1)), !IO),
    show("string.foldl_between/5=", (pred(A::out) is nondet :-
        A : int = string.foldl_between((func(_, X2) = X2 + 1), "12 ab", 1, 2, 3)), !IO),
    show("string.foldl_between/6", (pred(A::out) is nondet :-
        string.foldl_between((pred(_::in, X2::in, X2 + 1::out) is det), "12 ab", 1, 2, 3, A)), !IO),
    show("string.foldr/3=", (pred(A::out) is nondet :-
        A : int = string.foldr((func(_, X2) = X2 + 1), "12 ab", 1)), !IO),
    show("string.foldr/4", (pred(A::out) is nondet :-
        string.foldr((pred(_::in, X2::in, X2 + 1::out) is det), "12 ab", 1, A)), !IO),
    show("string.foldr_between/5=", (pred(A::out) is nondet :-
        A : int = string.foldr_between((func(_, X2) = X2 + 1), "12 ab", 1, 2, 3)), !IO),
    show("string.foldr_between/6", (pred(A::out) is nondet :-
        string.foldr_between((pred(_::in, X2::in, X2 + 1::out) is det), "12 ab", 1, 2, 3, A)), !IO),
    show("string.format_table/2=", (pred(A::out) is nondet :-
        A : string = string.format_table([string.left(["a", "bc"]), string.left(["a", "bc"]),
            string.left(["a", "bc"])], "12 ab")), !IO),
    show("string.format_table_max/2=", (pred(A::out) is nondet :-
        A : string = string.format_table_max([pair.pair(string.left(["a", "bc"]), maybe.yes(2)),
            pair.pair(string.left(["a", "bc"]), maybe.yes(3)), pair.pair(string.left(["a", "bc"]),
            maybe.yes(4))], "12 ab")), !IO),
    show("string.string_to_doc/1=", (pred(A::out) is nondet :-
        A : pretty_printer.doc = string.string_to_doc("12 ab")), !IO),
    show("string.to_int/2", (pred(A::out) is nondet :- string.to_int("12", A)), !IO),
    show("string.det_to_int/1=", (pred(A::out) is nondet :- A : int = string.det_to_int("12")), !IO),
    show("string.base_string_to_int/3", (pred(A::out) is nondet :-
        string.base_string_to_int(16, "12", A)), !IO),
    show("string.det_base_string_to_int/2=", (pred(A::out) is nondet :-
        A : int = string.det_base_string_to_int(16, "12")), !IO),
    show("string.to_uint/2", (pred(A::out) is nondet :- string.to_uint("12", A)), !IO),
    show("string.det_to_uint/1=", (pred(A::out) is nondet :-
        A : uint = string.det_to_uint("12")), !IO),
    show("string.base_string_to_uint/3", (pred(A::out) is nondet :-
        string.base_string_to_uint(16, "12", A)), !IO),
    show("string.det_base_string_to_uint/2=", (pred(A::out) is nondet :-
        A : uint = string.det_base_string_to_uint(16, "12")), !IO),
    show("string.to_float/2", (pred(A::out) is nondet :- string.to_float("12", A)), !IO),
    show("string.det_to_float/1=", (pred(A::out) is nondet :-
        A : float = string.det_to_float("12")), !IO),
    show("string.char_to_string/1=", (pred(A::out) is nondet :-
        A : string = string.char_to_string('a')), !IO),
    show("string.char_to_string/2", (pred(A::out) is nondet :- string.char_to_string('a', A)), !IO),
    show("string.from_char/1=", (pred(A::out) is nondet :- A : string = string.from_char('a')), !IO),
    show("string.int_to_string/1=", (pred(A::out) is nondet :-
        A : string = string.int_to_string(1)), !IO),
    show("string.int_to_string/2", (pred(A::out) is nondet :- string.int_to_string(1, A)), !IO),
    show("string.from_int/1=", (pred(A::out) is nondet :- A : string = string.from_int(1)), !IO),
    show("string.int_to_base_string/2=", (pred(A::out) is nondet :-
        A : string = string.int_to_base_string(1, 16)), !IO),
    show("string.int_to_base_string/3", (pred(A::out) is nondet :-
        string.int_to_base_string(1, 16, A)), !IO),
    show("string.int_to_string_thousands/1=", (pred(A::out) is nondet :-
        A : string = string.int_to_string_thousands(1)), !IO),
    show("string.int_to_base_string_group/4=", (pred(A::out) is nondet :-
        A : string = string.int_to_base_string_group(1, 16, 16, "12 ab")), !IO),
    show("string.uint_to_string/1=", (pred(A::out) is nondet :-
        A : string = string.uint_to_string(5u)), !IO),
    show("string.uint_to_hex_string/1=", (pred(A::out) is nondet :-
        A : string = string.uint_to_hex_string(5u)), !IO),
    show("string.uint_to_lc_hex_string/1=", (pred(A::out) is nondet :-
        A : string = string.uint_to_lc_hex_string(5u)), !IO),
    show("string.uint_to_uc_hex_string/1=", (pred(A::out) is nondet :-
        A : string = string.uint_to_uc_hex_string(5u)), !IO),
    show("string.uint_to_octal_string/1=", (pred(A::out) is nondet :-
        A : string = string.uint_to_octal_string(5u)), !IO),
    show("string.int8_to_string/1=", (pred(A::out) is nondet :-
        A : string = string.int8_to_string(5i8)), !IO),
    show("string.uint8_to_string/1=", (pred(A::out) is nondet :-
        A : string = string.uint8_to_string(5u8)), !IO),
    show("string.int16_to_string/1=", (pred(A::out) is nondet :-
        A : string = string.int16_to_string(5i16)), !IO),
    show("string.uint16_to_string/1=", (pred(A::out) is nondet :-
        A : string = string.uint16_to_string(5u16)), !IO),
    show("string.int32_to_string/1=", (pred(A::out) is nondet :-
        A : string = string.int32_to_string(5i32)), !IO),
    show("string.uint32_to_string/1=", (pred(A::out) is nondet :-
        A : string = string.uint32_to_string(5u32)), !IO),
    show("string.int64_to_string/1=", (pred(A::out) is nondet :-
        A : string = string.int64_to_string(5i64)), !IO),
    show("string.uint64_to_string/1=", (pred(A::out) is nondet :-
        A : string = string.uint64_to_string(5u64)), !IO),
    show("string.uint64_to_hex_string/1=", (pred(A::out) is nondet :-
        A : string = string.uint64_to_hex_string(5u64)), !IO),
    show("string.uint64_to_lc_hex_string/1=", (pred(A::out) is nondet :-
        A : string = string.uint64_to_lc_hex_string(5u64)), !IO),
    show("string.uint64_to_uc_hex_string/1=", (pred(A::out) is nondet :-
        A : string = string.uint64_to_uc_hex_string(5u64)), !IO),
    show("string.uint64_to_octal_string/1=", (pred(A::out) is nondet :-
        A : string = string.uint64_to_octal_string(5u64)), !IO),
    show("string.float_to_string/1=", (pred(A::out) is nondet :-
        A : string = string.float_to_string(0.5)), !IO),
    show("string.float_to_string/2", (pred(A::out) is nondet :-
        string.float_to_string(0.5, A)), !IO),
    show("string.from_float/1=", (pred(A::out) is nondet :-
        A : string = string.from_float(0.5)), !IO),
    show("string.string/1=", (pred(A::out) is nondet :- A : string = string.string(1)), !IO),
    show("string.format/2=", (pred(A::out) is nondet :-
        A : string = string.format("%d %x %o", [string.i(0), string.i(1), string.i(2)])), !IO),
    show("string.format/3", (pred(A::out) is nondet :-
        string.format("%d %x %o", [string.i(0), string.i(1), string.i(2)], A)), !IO).

:- pred dir_calls(io.io::di, io.io::uo) is cc_multi.

dir_calls(!IO) :-
    show("dir.directory_separator/0=", (pred(A::out) is nondet :-
        A : character = dir.directory_separator), !IO),
    show("dir.directory_separator/1", (pred(A::out) is nondet :-
        dir.directory_separator(A : character)), !IO),
    show("dir.is_directory_separator/1", (pred({}::out) is nondet :-
        dir.is_directory_separator('a')), !IO),
    show("dir.this_directory/0=", (pred(A::out) is nondet :- A : string = dir.this_directory), !IO),
    show("dir.this_directory/1", (pred(A::out) is nondet :- dir.this_directory(A : string)), !IO),
    show("dir.parent_directory/0=", (pred(A::out) is nondet :-
        A : string = dir.parent_directory), !IO),
    show("dir.parent_directory/1", (pred(A::out) is nondet :-
        dir.parent_directory(A : string)), !IO),
    show("dir.split_name/3", (pred({A, B}::out) is nondet :- dir.split_name("12 ab", A, B)), !IO),
    show("dir.basename/1=", (pred(A::out) is nondet :- A : string = dir.basename("12 ab")), !IO),
    show("dir.basename/2", (pred(A::out) is nondet :- dir.basename("12 ab", A)), !IO),
    show("dir.det_basename/1=", (pred(A::out) is nondet :-
        A : string = dir.det_basename("12 ab")), !IO),
    show("dir.dirname/1=", (pred(A::out) is nondet :- A : string = dir.dirname("12 ab")), !IO),
    show("dir.dirname/2", (pred(A::out) is nondet :- dir.dirname("12 ab", A)), !IO),
    show("dir.path_name_is_root_directory/1", (pred({}::out) is nondet :-
        dir.path_name_is_root_directory("12 ab")), !IO),
    show("dir.path_name_is_absolute/1", (pred({}::out) is nondet :-
        dir.path_name_is_absolute("12 ab")), !IO),
    show("dir.//2=", (pred(A::out) is nondet :- A : string = dir.'/'("12 ab", "12")), !IO),
    show("dir.make_path_name/2=", (pred(A::out) is nondet :-
        A : string = dir.make_path_name("12 ab", "12")), !IO),
    show("dir.relative_path_name_from_components/1=", (pred(A::out) is nondet :-
        A : string = dir.relative_path_name_from_components(["12 ab", "12", "ab"])), !IO),
    show("dir.expand_braces/1=", (pred(A::out) is nondet :-
        A : list.list(string) = dir.expand_braces("12 ab")), !IO).

:- pred calendar_calls(io.io::di, io.io::uo) is cc_multi.

calendar_calls(!IO) :-
    show("calendar.year/1=", (pred(A::out) is nondet :-
        A : int = calendar.year(calendar.det_date_from_string("2024-02-27 10:20:30"))), !IO),
    show("calendar.month/1=", (pred(A::out) is nondet :-
        A : calendar.month = calendar.month(calendar.det_date_from_string("2024-02-27 10:20:30"))),
            !IO),
    show("calendar.day_of_month/1=", (pred(A::out) is nondet :-
        A : int = calendar.day_of_month(calendar.det_date_from_string("2024-02-27 10:20:30"))), !IO),
    show("calendar.day_of_week/1=", (pred(A::out) is nondet :-
        A : calendar.day_of_week = calendar.day_of_week(calendar.det_date_from_string("2024-02-27 10:20:30"))), !IO),
    show("calendar.hour/1=", (pred(A::out) is nondet :-
        A : int = calendar.hour(calendar.det_date_from_string("2024-02-27 10:20:30"))), !IO),
    show("calendar.minute/1=", (pred(A::out) is nondet :-
        A : int = calendar.minute(calendar.det_date_from_string("2024-02-27 10:20:30"))), !IO),
    show("calendar.second/1=", (pred(A::out) is nondet :-
        A : int = calendar.second(calendar.det_date_from_string("2024-02-27 10:20:30"))), !IO),
    show("calendar.microsecond/1=", (pred(A::out) is nondet :-
        A : int = calendar.microsecond(calendar.det_date_from_string("2024-02-27 10:20:30"))), !IO),
    show("calendar.int_to_month/2", (pred(A::out) is nondet :- calendar.int_to_month(1, A)), !IO),
    show("calendar.det_int_to_month/1=", (pred(A::out) is nondet :-
        A : calendar.month = calendar.det_int_to_month(1)), !IO),
    show("calendar.int0_to_month/2", (pred(A::out) is nondet :- calendar.int0_to_month(1, A)), !IO),
    show("calendar.det_int0_to_month/1=", (pred(A::out) is nondet :-
        A : calendar.month = calendar.det_int0_to_month(1)), !IO),
    show("calendar.month_to_int/1=", (pred(A::out) is nondet :-
        A : int = calendar.month_to_int(calendar.january)), !IO),
    show("calendar.month_to_int0/1=", (pred(A::out) is nondet :-
        A : int = calendar.month_to_int0(calendar.january)), !IO),
    show("calendar.init_date/8", (pred(A::out) is nondet :-
        calendar.init_date(1, calendar.january, 2, 3, 4, 5, 6, A)), !IO),
    show("calendar.det_init_date/7=", (pred(A::out) is nondet :-
        A : calendar.date = calendar.det_init_date(1, calendar.january, 2, 3, 4, 5, 6)), !IO),
    show("calendar.unpack_date/8", (pred({A, B, C, D, E, F, G}::out) is nondet :-
        calendar.unpack_date(calendar.det_date_from_string("2024-02-27 10:20:30"), A, B, C, D, E, F,
            G)), !IO),
    show("calendar.date_from_string/2", (pred(A::out) is nondet :-
        calendar.date_from_string("12 ab", A)), !IO),
    show("calendar.det_date_from_string/1=", (pred(A::out) is nondet :-
        A : calendar.date = calendar.det_date_from_string("12 ab")), !IO),
    show("calendar.date_to_string/1=", (pred(A::out) is nondet :-
        A : string = calendar.date_to_string(calendar.det_date_from_string("2024-02-27 10:20:30"))),
            !IO),
    show("calendar.julian_day_number/1=", (pred(A::out) is nondet :-
        A : int = calendar.julian_day_number(calendar.det_date_from_string("2024-02-27 10:20:30"))),
            !IO),
    show("calendar.unix_epoch/0=", (pred(A::out) is nondet :-
        A : calendar.date = calendar.unix_epoch), !IO),
    show("calendar.same_date/2", (pred({}::out) is nondet :-
        calendar.same_date(calendar.det_date_from_string("2024-02-27 10:20:30"),
            calendar.det_date_from_string("2024-02-28 10:20:30"))), !IO),
    show("calendar.years/1=", (pred(A::out) is nondet :-
        A : int = calendar.years(calendar.det_duration_from_string("P1Y2M3DT4H5M6.5S"))), !IO),
    show("calendar.months/1=", (pred(A::out) is nondet :-
        A : int = calendar.months(calendar.det_duration_from_string("P1Y2M3DT4H5M6.5S"))), !IO),
    show("calendar.days/1=", (pred(A::out) is nondet :-
        A : int = calendar.days(calendar.det_duration_from_string("P1Y2M3DT4H5M6.5S"))), !IO),
    show("calendar.hours/1=", (pred(A::out) is nondet :-
        A : int = calendar.hours(calendar.det_duration_from_string("P1Y2M3DT4H5M6.5S"))), !IO),
    show("calendar.minutes/1=", (pred(A::out) is nondet :-
        A : int = calendar.minutes(calendar.det_duration_from_string("P1Y2M3DT4H5M6.5S"))), !IO),
    show("calendar.seconds/1=", (pred(A::out) is nondet :-
        A : int = calendar.seconds(calendar.det_duration_from_string("P1Y2M3DT4H5M6.5S"))), !IO),
    show("calendar.microseconds/1=", (pred(A::out) is nondet :-
        A : int = calendar.microseconds(calendar.det_duration_from_string("P1Y2M3DT4H5M6.5S"))),
            !IO),
    show("calendar.init_duration/7=", (pred(A::out) is nondet :-
        A : calendar.duration = calendar.init_duration(1, 2, 3, 4, 5, 6, 7)), !IO),
    show("calendar.unpack_duration/8", (pred({A, B, C, D, E, F, G}::out) is nondet :-
        calendar.unpack_duration(calendar.det_duration_from_string("P1Y2M3DT4H5M6.5S"), A, B, C, D,
            E, F, G)), !IO),
    show("calendar.zero_duration/0=", (pred(A::out) is nondet :-
        A : calendar.duration = calendar.zero_duration), !IO),
    show("calendar.negate/1=", (pred(A::out) is nondet :-
        A : calendar.duration = calendar.negate(calendar.det_duration_from_string("P1Y2M3DT4H5M6.5S"))), !IO),
    show("calendar.duration_from_string/2", (pred(A::out) is nondet :-
        calendar.duration_from_string("12 ab", A)), !IO),
    show("calendar.det_duration_from_string/1=", (pred(A::out) is nondet :-
        A : calendar.duration = calendar.det_duration_from_string("12 ab")), !IO),
    show("calendar.duration_to_string/1=", (pred(A::out) is nondet :-
        A : string = calendar.duration_to_string(calendar.det_duration_from_string("P1Y2M3DT4H5M6.5S"))), !IO),
    show("calendar.add_duration/3", (pred(A::out) is nondet :-
        calendar.add_duration(calendar.det_duration_from_string("P1Y2M3DT4H5M6.5S"),
            calendar.det_date_from_string("2024-02-27 10:20:30"), A)), !IO),
    show("calendar.duration_leq/2", (pred({}::out) is nondet :-
        calendar.duration_leq(calendar.det_duration_from_string("P1Y2M3DT4H5M6.5S"),
            calendar.det_duration_from_string("P2Y2M3DT4H5M6.5S"))), !IO),
    show("calendar.duration/2=", (pred(A::out) is nondet :-
        A : calendar.duration = calendar.duration(calendar.det_date_from_string("2024-02-27 10:20:30"), calendar.det_date_from_string("2024-02-28 10:20:30"))), !IO),
    show("calendar.day_duration/2=", (pred(A::out) is nondet :-
        A : calendar.duration = calendar.day_duration(calendar.det_date_from_string("2024-02-27 10:20:30"), calendar.det_date_from_string("2024-02-28 10:20:30"))), !IO),
    show("calendar.foldl_days/5", (pred(A::out) is nondet :-
        calendar.foldl_days((pred(_::in, X2::in, X2 + 1::out) is det),
            calendar.det_date_from_string("2024-02-27 10:20:30"),
            calendar.det_date_from_string("2024-02-28 10:20:30"), 1, A)), !IO),
    show("calendar.foldl2_days/7", (pred({A, B}::out) is nondet :-
        calendar.foldl2_days((pred(_::in, X2::in, 2 * X4 + X2::out, X4::in, 2 * X4 + X2::out)
            is det), calendar.det_date_from_string("2024-02-27 10:20:30"),
            calendar.det_date_from_string("2024-02-28 10:20:30"), 1, A, 2, B)), !IO),
    show("calendar.foldl3_days/9", (pred({A, B, C}::out) is nondet :-
        calendar.foldl3_days((pred(_::in, X2::in, X2 + 1::out, X4::in, 2 * X4 + X2::out, X6::in,
            2 * X6 + X2::out) is det), calendar.det_date_from_string("2024-02-27 10:20:30"),
            calendar.det_date_from_string("2024-02-28 10:20:30"), 1, A, 2, B, 3, C)), !IO).

:- pred time_calls(io.io::di, io.io::uo) is cc_multi.

time_calls(!IO) :-
    show("time.clocks_per_sec/0=", (pred(A::out) is nondet :- A : int = time.clocks_per_sec), !IO),
    show("time.clk_tck/0=", (pred(A::out) is nondet :- A : int = time.clk_tck), !IO).

:- pred edit_seq_calls(io.io::di, io.io::uo) is cc_multi.

edit_seq_calls(!IO) :-
    show("edit_seq.find_shortest_edit_seq/4", (pred(A::out) is nondet :-
        edit_seq.find_shortest_edit_seq(edit_seq.edit_params(1, 1, 1), [1, 2, 3], [2, 3, 4], A)),
            !IO),
    show("edit_seq.find_diff_seq/3", (pred(A::out) is nondet :-
        edit_seq.find_diff_seq([1, 2, 3], [edit_seq.delete(1) : edit_seq.edit(int),
            edit_seq.delete(2) : edit_seq.edit(int), edit_seq.delete(3) : edit_seq.edit(int)], A)),
            !IO),
    show("edit_seq.find_change_hunks/3", (pred(A::out) is nondet :-
        edit_seq.find_change_hunks(1, [edit_seq.inserted(0), edit_seq.inserted(1),
            edit_seq.inserted(2)], A)), !IO).

:- pred parsing_utils_calls(io.io::di, io.io::uo) is cc_multi.

parsing_utils_calls(!IO) :-
    show("parsing_utils.parse/4", (pred(A::out) is nondet :-
        promise_equivalent_solutions [A] parsing_utils.parse("12 ab", parsing_utils.whitespace,
            parsing_utils.int_literal, A)), !IO),
    show("parsing_utils.parse/3", (pred(A::out) is nondet :-
        promise_equivalent_solutions [A] parsing_utils.parse("12 ab", parsing_utils.int_literal,
            A)), !IO),
    show("parsing_utils.input_string/3", (pred({A, B}::out) is nondet :-
        parsing_utils.input_string(source, A, B)), !IO),
    show("parsing_utils.current_offset/4", (pred({A, B}::out) is nondet :-
        parsing_utils.current_offset(source, A, start, B)), !IO),
    show("parsing_utils.input_substring/4", (pred(A::out) is nondet :-
        parsing_utils.input_substring(source, 1, 2, A)), !IO),
    show("parsing_utils.src_to_line_numbers/1=", (pred(A::out) is nondet :-
        A : parsing_utils.line_numbers = parsing_utils.src_to_line_numbers(source)), !IO),
    show("parsing_utils.next_char/4", (pred({A, B}::out) is nondet :-
        parsing_utils.next_char(source, A, start, B)), !IO),
    show("parsing_utils.next_char_no_progress/4", (pred({A, B}::out) is nondet :-
        parsing_utils.next_char_no_progress(source, A, start, B)), !IO),
    show("parsing_utils.char_in_class/5", (pred({A, B}::out) is nondet :-
        parsing_utils.char_in_class("12 ab", source, A, start, B)), !IO),
    show("parsing_utils.punct/5", (pred({A, B}::out) is nondet :-
        parsing_utils.punct("12 ab", source, A, start, B)), !IO),
    show("parsing_utils.keyword/6", (pred({A, B}::out) is nondet :-
        parsing_utils.keyword("12 ab", "12", source, A, start, B)), !IO),
    show("parsing_utils.ikeyword/6", (pred({A, B}::out) is nondet :-
        parsing_utils.ikeyword("12 ab", "12", source, A, start, B)), !IO),
    show("parsing_utils.identifier/6", (pred({A, B}::out) is nondet :-
        parsing_utils.identifier("12 ab", "12", source, A, start, B)), !IO),
    show("parsing_utils.whitespace/4", (pred({A, B}::out) is nondet :-
        parsing_utils.whitespace(source, A, start, B)), !IO),
    show("parsing_utils.skip_to_eol/4", (pred({A, B}::out) is nondet :-
        parsing_utils.skip_to_eol(source, A, start, B)), !IO),
    show("parsing_utils.eof/4", (pred({A, B}::out) is nondet :-
        parsing_utils.eof(source, A, start, B)), !IO),
    show("parsing_utils.float_literal_as_string/4", (pred({A, B}::out) is nondet :-
        parsing_utils.float_literal_as_string(source, A, start, B)), !IO),
    show("parsing_utils.float_literal/4", (pred({A, B}::out) is nondet :-
        parsing_utils.float_literal(source, A, start, B)), !IO),
    show("parsing_utils.int_literal_as_string/4", (pred({A, B}::out) is nondet :-
        parsing_utils.int_literal_as_string(source, A, start, B)), !IO),
    show("parsing_utils.int_literal/4", (pred({A, B}::out) is nondet :-
        parsing_utils.int_literal(source, A, start, B)), !IO),
    show("parsing_utils.string_literal/5", (pred({A, B}::out) is nondet :-
        parsing_utils.string_literal('a', source, A, start, B)), !IO),
    show("parsing_utils.optional/5", (pred({A, B}::out) is nondet :-
        parsing_utils.optional(parsing_utils.int_literal, source, A, start, B)), !IO),
    show("parsing_utils.zero_or_more/5", (pred({A, B}::out) is nondet :-
        parsing_utils.zero_or_more(parsing_utils.int_literal, source, A, start, B)), !IO),
    show("parsing_utils.one_or_more/5", (pred({A, B}::out) is nondet :-
        parsing_utils.one_or_more(parsing_utils.int_literal, source, A, start, B)), !IO),
    show("parsing_utils.brackets/7", (pred({A, B}::out) is nondet :-
        parsing_utils.brackets("12 ab", "12", parsing_utils.int_literal, source, A, start, B)), !IO),
    show("parsing_utils.separated_list/6", (pred({A, B}::out) is nondet :-
        parsing_utils.separated_list("12 ab", parsing_utils.int_literal, source, A, start, B)), !IO),
    show("parsing_utils.comma_separated_list/5", (pred({A, B}::out) is nondet :-
        parsing_utils.comma_separated_list(parsing_utils.int_literal, source, A, start, B)), !IO),
    show("parsing_utils.fail_with_message/5", (pred({A, B}::out) is nondet :-
        parsing_utils.fail_with_message("12 ab", source, A, start, B)), !IO),
    show("parsing_utils.fail_with_message/6", (pred({A, B}::out) is nondet :-
        parsing_utils.fail_with_message("12 ab", 1, source, A, start, B)), !IO).

:- pred io_calls(io.io::di, io.io::uo) is cc_multi.

io_calls(!IO) :-
    show("io.stdin_stream/0=", (pred(A::out) is nondet :-
        A : io.input_stream = io.stdin_stream), !IO),
    show("io.stdout_stream/0=", (pred(A::out) is nondet :-
        A : io.output_stream = io.stdout_stream), !IO),
    show("io.stderr_stream/0=", (pred(A::out) is nondet :-
        A : io.output_stream = io.stderr_stream), !IO),
    show("io.read_from_string/6", (pred({A, B}::out) is nondet :-
        io.read_from_string("12 ab", "12", 1, A : io.read_result(int), io.posn(1, 0, 0),
            B : io.posn)), !IO),
    show("io.have_symlinks/0", (pred({}::out) is nondet :- io.have_symlinks), !IO),
    show("io.have_make_temp_directory/0", (pred({}::out) is nondet :-
        io.have_make_temp_directory), !IO),
    show("io.have_set_environment_var/0", (pred({}::out) is nondet :-
        io.have_set_environment_var), !IO),
    show("io.make_io_error/1=", (pred(A::out) is nondet :-
        A : io.error = io.make_io_error("12 ab")), !IO),
    show("io.error_message/1=", (pred(A::out) is nondet :-
        A : string = io.error_message(io.make_io_error("e"))), !IO),
    show("io.error_message/2", (pred(A::out) is nondet :-
        io.error_message(io.make_io_error("e"), A : string)), !IO).

:- func source = parsing_utils.src.

source = Source :- parsing_utils.new_src_and_ps("12 ab\n", Source, _).

:- func start = parsing_utils.ps.

start = Start :- parsing_utils.new_src_and_ps("", _, Start).
