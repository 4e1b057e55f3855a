% Calls the procedures of these modules that need no I/O, each once on small arguments. A name that
% ends in = is a function.
:- module numbers_calls.
:- interface.

:- use_module io.

:- pred main(io.io::di, io.io::uo) is cc_multi.

:- implementation.

:- import_module int.
:- import_module list.
:- import_module outcomes.
:- use_module array.
:- use_module float.
:- use_module int16.
:- use_module int32.
:- use_module int64.
:- use_module int8.
:- use_module integer.
:- use_module math.
:- use_module pretty_printer.
:- use_module random.
:- use_module random.sfc16.
:- use_module rational.
:- use_module uint.
:- use_module uint16.
:- use_module uint32.
:- use_module uint64.
:- use_module uint8.

main(!IO) :-
    int_calls(!IO),
    int8_calls(!IO),
    int16_calls(!IO),
    int32_calls(!IO),
    int64_calls(!IO),
    uint_calls(!IO),
    uint8_calls(!IO),
    uint16_calls(!IO),
    uint32_calls(!IO),
    uint64_calls(!IO),
    float_calls(!IO),
    math_calls(!IO),
    integer_calls(!IO),
    rational_calls(!IO),
    random_calls(!IO),
    random_sfc16_calls(!IO).

:- pred int_calls(io.io::di, io.io::uo) is cc_multi.

int_calls(!IO) :-
    show("int.</2", (pred({}::out) is nondet :- int.'<'(1, 2)), !IO),
    show("int.>/2", (pred({}::out) is nondet :- int.'>'(1, 2)), !IO),
    show("int.=</2", (pred({}::out) is nondet :- int.'=<'(1, 2)), !IO),
    show("int.>=/2", (pred({}::out) is nondet :- int.'>='(1, 2)), !IO),
    show("int.abs/1=", (pred(A::out) is nondet :- A : int = int.abs(1)), !IO),
    show("int.abs/2", (pred(A::out) is nondet :- int.abs(1, A)), !IO),
    show("int.unchecked_abs/1=", (pred(A::out) is nondet :- A : int = int.unchecked_abs(1)), !IO),
    show("int.nabs/1=", (pred(A::out) is nondet :- A : int = int.nabs(1)), !IO),
    show("int.max/2=", (pred(A::out) is nondet :- A : int = int.max(1, 2)), !IO),
    show("int.max/3", (pred(A::out) is nondet :- int.max(1, 2, A)), !IO),
    show("int.min/2=", (pred(A::out) is nondet :- A : int = int.min(1, 2)), !IO),
    show("int.min/3", (pred(A::out) is nondet :- int.min(1, 2, A)), !IO),
    show("int.+/1=", (pred(A::out) is nondet :- A : int = int.'+'(1)), !IO),
    show("int.-/1=", (pred(A::out) is nondet :- A : int = int.'-'(1)), !IO),
    show("int.+/2=", (pred(A::out) is nondet :- A : int = int.'+'(1, 2)), !IO),
    show("int.plus/2=", (pred(A::out) is nondet :- A : int = int.plus(1, 2)), !IO),
    show("int.-/2=", (pred(A::out) is nondet :- A : int = int.'-'(1, 2)), !IO),
    show("int.minus/2=", (pred(A::out) is nondet :- A : int = int.minus(1, 2)), !IO),
    show("int.*/2=", (pred(A::out) is nondet :- A : int = int.'*'(1, 2)), !IO),
    show("int.times/2=", (pred(A::out) is nondet :- A : int = int.times(1, 2)), !IO),
    show("int.div/2=", (pred(A::out) is nondet :- A : int = int.div(1, 2)), !IO),
    show("int.///2=", (pred(A::out) is nondet :- A : int = int.'//'(1, 2)), !IO),
    show("int.//2=", (pred(A::out) is nondet :- A : int = int.'/'(1, 2)), !IO),
    show("int.unchecked_quotient/2=", (pred(A::out) is nondet :-
        A : int = int.unchecked_quotient(1, 2)), !IO),
    show("int.mod/2=", (pred(A::out) is nondet :- A : int = int.'mod'(1, 2)), !IO),
    show("int.rem/2=", (pred(A::out) is nondet :- A : int = int.'rem'(1, 2)), !IO),
    show("int.unchecked_rem/2=", (pred(A::out) is nondet :- A : int = int.unchecked_rem(1, 2)), !IO),
    show("int.even/1", (pred({}::out) is nondet :- int.even(1)), !IO),
    show("int.odd/1", (pred({}::out) is nondet :- int.odd(1)), !IO),
    show("int.pow/2=", (pred(A::out) is nondet :- A : int = int.pow(1, 2)), !IO),
    show("int.pow/3", (pred(A::out) is nondet :- int.pow(1, 2, A)), !IO),
    show("int.log2/1=", (pred(A::out) is nondet :- A : int = int.log2(1)), !IO),
    show("int.log2/2", (pred(A::out) is nondet :- int.log2(1, A)), !IO),
    show("int.<</2=", (pred(A::out) is nondet :- A : int = int.'<<'(1, 2)), !IO),
    show("int.unchecked_left_shift/2=", (pred(A::out) is nondet :-
        A : int = int.unchecked_left_shift(1, 2)), !IO),
    show("int.>>/2=", (pred(A::out) is nondet :- A : int = int.'>>'(1, 2)), !IO),
    show("int.unchecked_right_shift/2=", (pred(A::out) is nondet :-
        A : int = int.unchecked_right_shift(1, 2)), !IO),
    show("int.\\/1=", (pred(A::out) is nondet :- A : int = int.'\\'(1)), !IO),
    show("int./\\/2=", (pred(A::out) is nondet :- A : int = int.'/\\'(1, 2)), !IO),
    show("int.\\//2=", (pred(A::out) is nondet :- A : int = int.'\\/'(1, 2)), !IO),
    show("int.xor/2=", (pred(A::out) is nondet :- A : int = int.xor(1, 2)), !IO),
    show("int.max_int/0=", (pred(A::out) is nondet :- A : int = int.max_int), !IO),
    show("int.max_int/1", (pred(A::out) is nondet :- int.max_int(A : int)), !IO),
    show("int.min_int/0=", (pred(A::out) is nondet :- A : int = int.min_int), !IO),
    show("int.min_int/1", (pred(A::out) is nondet :- int.min_int(A : int)), !IO),
    show("int.bits_per_int/0=", (pred(A::out) is nondet :- A : int = int.bits_per_int), !IO),
    show("int.bits_per_int/1", (pred(A::out) is nondet :- int.bits_per_int(A : int)), !IO),
    show("int.fold_up/4=", (pred(A::out) is nondet :-
        A : int = int.fold_up((func(X1, X2) = 2 * X2 + X1), 1, 2, 3)), !IO),
    show("int.fold_up/5", (pred(A::out) is nondet :-
        int.fold_up((pred(X1::in, X2::in, 2 * X2 + X1::out) is det), 1, 2, 3, A)), !IO),
    show("int.fold_up2/7", (pred({A, B}::out) is nondet :-
        int.fold_up2((pred(X1::in, X2::in, 2 * X2 + X1::out, X4::in, 2 * X4 + X1::out) is det), 1,
            2, 3, A, 4, B)), !IO),
    show("int.fold_up3/9", (pred({A, B, C}::out) is nondet :-
        int.fold_up3((pred(X1::in, X2::in, 2 * X2 + X1::out, X4::in, 2 * X4 + X1::out, X6::in,
            2 * X6 + X1::out) is det), 1, 2, 3, A, 4, B, 5, C)), !IO),
    show("int.fold_down/4=", (pred(A::out) is nondet :-
        A : int = int.fold_down((func(X1, X2) = 2 * X2 + X1), 1, 2, 3)), !IO),
    show("int.fold_down/5", (pred(A::out) is nondet :-
        int.fold_down((pred(X1::in, X2::in, 2 * X2 + X1::out) is det), 1, 2, 3, A)), !IO),
    show("int.fold_down2/7", (pred({A, B}::out) is nondet :-
        int.fold_down2((pred(X1::in, X2::in, 2 * X2 + X1::out, X4::in, 2 * X4 + X1::out) is det), 1,
            2, 3, A, 4, B)), !IO),
    show("int.fold_down3/9", (pred({A, B, C}::out) is nondet :-
        int.fold_down3((pred(X1::in, X2::in, 2 * X2 + X1::out, X4::in, 2 * X4 + X1::out, X6::in,
            2 * X6 + X1::out) is det), 1, 2, 3, A, 4, B, 5, C)), !IO),
    show("int.nondet_int_in_range/3", (pred(A::out) is nondet :-
        int.nondet_int_in_range(1, 2, A)), !IO),
    show("int.all_true_in_range/3", (pred({}::out) is nondet :-
        int.all_true_in_range((pred(X1::in) is semidet :- int.odd(X1)), 1, 2)), !IO),
    show("int.int_to_doc/1=", (pred(A::out) is nondet :-
        A : pretty_printer.doc = int.int_to_doc(1)), !IO),
    show("int.hash/1=", (pred(A::out) is nondet :- A : int = int.hash(1)), !IO),
    show("int.hash/2", (pred(A::out) is nondet :- int.hash(1, A)), !IO).

:- pred int8_calls(io.io::di, io.io::uo) is cc_multi.

int8_calls(!IO) :-
    show("int8.from_int/2", (pred(A::out) is nondet :- int8.from_int(1, A)), !IO),
    show("int8.det_from_int/1=", (pred(A::out) is nondet :- A : int8 = int8.det_from_int(1)), !IO),
    show("int8.cast_from_int/1=", (pred(A::out) is nondet :- A : int8 = int8.cast_from_int(1)), !IO),
    show("int8.to_int/1=", (pred(A::out) is nondet :- A : int = int8.to_int(5i8)), !IO),
    show("int8.cast_to_int/1=", (pred(A::out) is nondet :- A : int = int8.cast_to_int(5i8)), !IO),
    show("int8.cast_from_uint8/1=", (pred(A::out) is nondet :-
        A : int8 = int8.cast_from_uint8(5u8)), !IO),
    show("int8.</2", (pred({}::out) is nondet :- int8.'<'(5i8, 3i8)), !IO),
    show("int8.>/2", (pred({}::out) is nondet :- int8.'>'(5i8, 3i8)), !IO),
    show("int8.=</2", (pred({}::out) is nondet :- int8.'=<'(5i8, 3i8)), !IO),
    show("int8.>=/2", (pred({}::out) is nondet :- int8.'>='(5i8, 3i8)), !IO),
    show("int8.max/2=", (pred(A::out) is nondet :- A : int8 = int8.max(5i8, 3i8)), !IO),
    show("int8.min/2=", (pred(A::out) is nondet :- A : int8 = int8.min(5i8, 3i8)), !IO),
    show("int8.abs/1=", (pred(A::out) is nondet :- A : int8 = int8.abs(5i8)), !IO),
    show("int8.unchecked_abs/1=", (pred(A::out) is nondet :-
        A : int8 = int8.unchecked_abs(5i8)), !IO),
    show("int8.nabs/1=", (pred(A::out) is nondet :- A : int8 = int8.nabs(5i8)), !IO),
    show("int8.+/1=", (pred(A::out) is nondet :- A : int8 = int8.'+'(5i8)), !IO),
    show("int8.-/1=", (pred(A::out) is nondet :- A : int8 = int8.'-'(5i8)), !IO),
    show("int8.+/2=", (pred(A::out) is nondet :- A : int8 = int8.'+'(5i8, 3i8)), !IO),
    show("int8.plus/2=", (pred(A::out) is nondet :- A : int8 = int8.plus(5i8, 3i8)), !IO),
    show("int8.-/2=", (pred(A::out) is nondet :- A : int8 = int8.'-'(5i8, 3i8)), !IO),
    show("int8.minus/2=", (pred(A::out) is nondet :- A : int8 = int8.minus(5i8, 3i8)), !IO),
    show("int8.*/2=", (pred(A::out) is nondet :- A : int8 = int8.'*'(5i8, 3i8)), !IO),
    show("int8.times/2=", (pred(A::out) is nondet :- A : int8 = int8.times(5i8, 3i8)), !IO),
    show("int8.div/2=", (pred(A::out) is nondet :- A : int8 = int8.'div'(5i8, 3i8)), !IO),
    show("int8.///2=", (pred(A::out) is nondet :- A : int8 = int8.'//'(5i8, 3i8)), !IO),
    show("int8.//2=", (pred(A::out) is nondet :- A : int8 = int8.'/'(5i8, 3i8)), !IO),
    show("int8.unchecked_quotient/2=", (pred(A::out) is nondet :-
        A : int8 = int8.unchecked_quotient(5i8, 3i8)), !IO),
    show("int8.mod/2=", (pred(A::out) is nondet :- A : int8 = int8.'mod'(5i8, 3i8)), !IO),
    show("int8.rem/2=", (pred(A::out) is nondet :- A : int8 = int8.'rem'(5i8, 3i8)), !IO),
    show("int8.unchecked_rem/2=", (pred(A::out) is nondet :-
        A : int8 = int8.unchecked_rem(5i8, 3i8)), !IO),
    show("int8.even/1", (pred({}::out) is nondet :- int8.even(5i8)), !IO),
    show("int8.odd/1", (pred({}::out) is nondet :- int8.odd(5i8)), !IO),
    show("int8.<</2=", (pred(A::out) is nondet :- A : int8 = int8.'<<'(5i8, 1)), !IO),
    show("int8.unchecked_left_shift/2=", (pred(A::out) is nondet :-
        A : int8 = int8.unchecked_left_shift(5i8, 1)), !IO),
    show("int8.>>/2=", (pred(A::out) is nondet :- A : int8 = int8.'>>'(5i8, 1)), !IO),
    show("int8.unchecked_right_shift/2=", (pred(A::out) is nondet :-
        A : int8 = int8.unchecked_right_shift(5i8, 1)), !IO),
    show("int8./\\/2=", (pred(A::out) is nondet :- A : int8 = int8.'/\\'(5i8, 3i8)), !IO),
    show("int8.\\//2=", (pred(A::out) is nondet :- A : int8 = int8.'\\/'(5i8, 3i8)), !IO),
    show("int8.xor/2=", (pred(A::out) is nondet :- A : int8 = int8.xor(5i8, 3i8)), !IO),
    show("int8.\\/1=", (pred(A::out) is nondet :- A : int8 = int8.'\\'(5i8)), !IO),
    show("int8.num_zeros/1=", (pred(A::out) is nondet :- A : int = int8.num_zeros(5i8)), !IO),
    show("int8.num_ones/1=", (pred(A::out) is nondet :- A : int = int8.num_ones(5i8)), !IO),
    show("int8.num_leading_zeros/1=", (pred(A::out) is nondet :-
        A : int = int8.num_leading_zeros(5i8)), !IO),
    show("int8.num_trailing_zeros/1=", (pred(A::out) is nondet :-
        A : int = int8.num_trailing_zeros(5i8)), !IO),
    show("int8.reverse_bits/1=", (pred(A::out) is nondet :- A : int8 = int8.reverse_bits(5i8)), !IO),
    show("int8.min_int8/0=", (pred(A::out) is nondet :- A : int8 = int8.min_int8), !IO),
    show("int8.max_int8/0=", (pred(A::out) is nondet :- A : int8 = int8.max_int8), !IO),
    show("int8.int8_to_doc/1=", (pred(A::out) is nondet :-
        A : pretty_printer.doc = int8.int8_to_doc(5i8)), !IO).

:- pred int16_calls(io.io::di, io.io::uo) is cc_multi.

int16_calls(!IO) :-
    show("int16.from_int/2", (pred(A::out) is nondet :- int16.from_int(1, A)), !IO),
    show("int16.det_from_int/1=", (pred(A::out) is nondet :-
        A : int16 = int16.det_from_int(1)), !IO),
    show("int16.cast_from_int/1=", (pred(A::out) is nondet :-
        A : int16 = int16.cast_from_int(1)), !IO),
    show("int16.to_int/1=", (pred(A::out) is nondet :- A : int = int16.to_int(5i16)), !IO),
    show("int16.cast_to_int/1=", (pred(A::out) is nondet :- A : int = int16.cast_to_int(5i16)), !IO),
    show("int16.cast_from_uint16/1=", (pred(A::out) is nondet :-
        A : int16 = int16.cast_from_uint16(5u16)), !IO),
    show("int16.from_bytes_le/2=", (pred(A::out) is nondet :-
        A : int16 = int16.from_bytes_le(5u8, 3u8)), !IO),
    show("int16.from_bytes_be/2=", (pred(A::out) is nondet :-
        A : int16 = int16.from_bytes_be(5u8, 3u8)), !IO),
    show("int16.</2", (pred({}::out) is nondet :- int16.'<'(5i16, 3i16)), !IO),
    show("int16.>/2", (pred({}::out) is nondet :- int16.'>'(5i16, 3i16)), !IO),
    show("int16.=</2", (pred({}::out) is nondet :- int16.'=<'(5i16, 3i16)), !IO),
    show("int16.>=/2", (pred({}::out) is nondet :- int16.'>='(5i16, 3i16)), !IO),
    show("int16.max/2=", (pred(A::out) is nondet :- A : int16 = int16.max(5i16, 3i16)), !IO),
    show("int16.min/2=", (pred(A::out) is nondet :- A : int16 = int16.min(5i16, 3i16)), !IO),
    show("int16.abs/1=", (pred(A::out) is nondet :- A : int16 = int16.abs(5i16)), !IO),
    show("int16.unchecked_abs/1=", (pred(A::out) is nondet :-
        A : int16 = int16.unchecked_abs(5i16)), !IO),
    show("int16.nabs/1=", (pred(A::out) is nondet :- A : int16 = int16.nabs(5i16)), !IO),
    show("int16.+/1=", (pred(A::out) is nondet :- A : int16 = int16.'+'(5i16)), !IO),
    show("int16.-/1=", (pred(A::out) is nondet :- A : int16 = int16.'-'(5i16)), !IO),
    show("int16.+/2=", (pred(A::out) is nondet :- A : int16 = int16.'+'(5i16, 3i16)), !IO),
    show("int16.plus/2=", (pred(A::out) is nondet :- A : int16 = int16.plus(5i16, 3i16)), !IO),
    show("int16.-/2=", (pred(A::out) is nondet :- A : int16 = int16.'-'(5i16, 3i16)), !IO),
    show("int16.minus/2=", (pred(A::out) is nondet :- A : int16 = int16.minus(5i16, 3i16)), !IO),
    show("int16.*/2=", (pred(A::out) is nondet :- A : int16 = int16.'*'(5i16, 3i16)), !IO),
    show("int16.times/2=", (pred(A::out) is nondet :- A : int16 = int16.times(5i16, 3i16)), !IO),
    show("int16.div/2=", (pred(A::out) is nondet :- A : int16 = int16.'div'(5i16, 3i16)), !IO),
    show("int16.///2=", (pred(A::out) is nondet :- A : int16 = int16.'//'(5i16, 3i16)), !IO),
    show("int16.//2=", (pred(A::out) is nondet :- A : int16 = int16.'/'(5i16, 3i16)), !IO),
    show("int16.unchecked_quotient/2=", (pred(A::out) is nondet :-
        A : int16 = int16.unchecked_quotient(5i16, 3i16)), !IO),
    show("int16.mod/2=", (pred(A::out) is nondet :- A : int16 = int16.'mod'(5i16, 3i16)), !IO),
    show("int16.rem/2=", (pred(A::out) is nondet :- A : int16 = int16.'rem'(5i16, 3i16)), !IO),
    show("int16.unchecked_rem/2=", (pred(A::out) is nondet :-
        A : int16 = int16.unchecked_rem(5i16, 3i16)), !IO),
    show("int16.even/1", (pred({}::out) is nondet :- int16.even(5i16)), !IO),
    show("int16.odd/1", (pred({}::out) is nondet :- int16.odd(5i16)), !IO),
    show("int16.<</2=", (pred(A::out) is nondet :- A : int16 = int16.'<<'(5i16, 1)), !IO),
    show("int16.unchecked_left_shift/2=", (pred(A::out) is nondet :-
        A : int16 = int16.unchecked_left_shift(5i16, 1)), !IO),
    show("int16.>>/2=", (pred(A::out) is nondet :- A : int16 = int16.'>>'(5i16, 1)), !IO),
    show("int16.unchecked_right_shift/2=", (pred(A::out) is nondet :-
        A : int16 = int16.unchecked_right_shift(5i16, 1)), !IO),
    show("int16./\\/2=", (pred(A::out) is nondet :- A : int16 = int16.'/\\'(5i16, 3i16)), !IO),
    show("int16.\\//2=", (pred(A::out) is nondet :- A : int16 = int16.'\\/'(5i16, 3i16)), !IO),
    show("int16.xor/2=", (pred(A::out) is nondet :- A : int16 = int16.xor(5i16, 3i16)), !IO),
    show("int16.\\/1=", (pred(A::out) is nondet :- A : int16 = int16.'\\'(5i16)), !IO),
    show("int16.num_zeros/1=", (pred(A::out) is nondet :- A : int = int16.num_zeros(5i16)), !IO),
    show("int16.num_ones/1=", (pred(A::out) is nondet :- A : int = int16.num_ones(5i16)), !IO),
    show("int16.num_leading_zeros/1=", (pred(A::out) is nondet :-
        A : int = int16.num_leading_zeros(5i16)), !IO),
    show("int16.num_trailing_zeros/1=", (pred(A::out) is nondet :-
        A : int = int16.num_trailing_zeros(5i16)), !IO),
    show("int16.reverse_bytes/1=", (pred(A::out) is nondet :-
        A : int16 = int16.reverse_bytes(5i16)), !IO),
    show("int16.reverse_bits/1=", (pred(A::out) is nondet :-
        A : int16 = int16.reverse_bits(5i16)), !IO),
    show("int16.min_int16/0=", (pred(A::out) is nondet :- A : int16 = int16.min_int16), !IO),
    show("int16.max_int16/0=", (pred(A::out) is nondet :- A : int16 = int16.max_int16), !IO),
    show("int16.int16_to_doc/1=", (pred(A::out) is nondet :-
        A : pretty_printer.doc = int16.int16_to_doc(5i16)), !IO).

:- pred int32_calls(io.io::di, io.io::uo) is cc_multi.

int32_calls(!IO) :-
    show("int32.from_int/2", (pred(A::out) is nondet :- int32.from_int(1, A)), !IO),
    show("int32.det_from_int/1=", (pred(A::out) is nondet :-
        A : int32 = int32.det_from_int(1)), !IO),
    show("int32.cast_from_int/1=", (pred(A::out) is nondet :-
        A : int32 = int32.cast_from_int(1)), !IO),
    show("int32.to_int/1=", (pred(A::out) is nondet :- A : int = int32.to_int(5i32)), !IO),
    show("int32.cast_to_int/1=", (pred(A::out) is nondet :- A : int = int32.cast_to_int(5i32)), !IO),
    show("int32.cast_to_int8/1=", (pred(A::out) is nondet :-
        A : int8 = int32.cast_to_int8(5i32)), !IO),
    show("int32.cast_from_int8/1=", (pred(A::out) is nondet :-
        A : int32 = int32.cast_from_int8(5i8)), !IO),
    show("int32.cast_to_int16/1=", (pred(A::out) is nondet :-
        A : int16 = int32.cast_to_int16(5i32)), !IO),
    show("int32.cast_from_int16/1=", (pred(A::out) is nondet :-
        A : int32 = int32.cast_from_int16(5i16)), !IO),
    show("int32.cast_to_int64/1=", (pred(A::out) is nondet :-
        A : int64 = int32.cast_to_int64(5i32)), !IO),
    show("int32.cast_from_int64/1=", (pred(A::out) is nondet :-
        A : int32 = int32.cast_from_int64(5i64)), !IO),
    show("int32.cast_from_uint32/1=", (pred(A::out) is nondet :-
        A : int32 = int32.cast_from_uint32(5u32)), !IO),
    show("int32.from_bytes_le/4=", (pred(A::out) is nondet :-
        A : int32 = int32.from_bytes_le(5u8, 3u8, 2u8, 1u8)), !IO),
    show("int32.from_bytes_be/4=", (pred(A::out) is nondet :-
        A : int32 = int32.from_bytes_be(5u8, 3u8, 2u8, 1u8)), !IO),
    show("int32.</2", (pred({}::out) is nondet :- int32.'<'(5i32, 3i32)), !IO),
    show("int32.>/2", (pred({}::out) is nondet :- int32.'>'(5i32, 3i32)), !IO),
    show("int32.=</2", (pred({}::out) is nondet :- int32.'=<'(5i32, 3i32)), !IO),
    show("int32.>=/2", (pred({}::out) is nondet :- int32.'>='(5i32, 3i32)), !IO),
    show("int32.max/2=", (pred(A::out) is nondet :- A : int32 = int32.max(5i32, 3i32)), !IO),
    show("int32.min/2=", (pred(A::out) is nondet :- A : int32 = int32.min(5i32, 3i32)), !IO),
    show("int32.abs/1=", (pred(A::out) is nondet :- A : int32 = int32.abs(5i32)), !IO),
    show("int32.unchecked_abs/1=", (pred(A::out) is nondet :-
        A : int32 = int32.unchecked_abs(5i32)), !IO),
    show("int32.nabs/1=", (pred(A::out) is nondet :- A : int32 = int32.nabs(5i32)), !IO),
    show("int32.+/1=", (pred(A::out) is nondet :- A : int32 = int32.'+'(5i32)), !IO),
    show("int32.-/1=", (pred(A::out) is nondet :- A : int32 = int32.'-'(5i32)), !IO),
    show("int32.+/2=", (pred(A::out) is nondet :- A : int32 = int32.'+'(5i32, 3i32)), !IO),
    show("int32.plus/2=", (pred(A::out) is nondet :- A : int32 = int32.plus(5i32, 3i32)), !IO),
    show("int32.-/2=", (pred(A::out) is nondet :- A : int32 = int32.'-'(5i32, 3i32)), !IO),
    show("int32.minus/2=", (pred(A::out) is nondet :- A : int32 = int32.minus(5i32, 3i32)), !IO),
    show("int32.*/2=", (pred(A::out) is nondet :- A : int32 = int32.'*'(5i32, 3i32)), !IO),
    show("int32.times/2=", (pred(A::out) is nondet :- A : int32 = int32.times(5i32, 3i32)), !IO),
    show("int32.div/2=", (pred(A::out) is nondet :- A : int32 = int32.'div'(5i32, 3i32)), !IO),
    show("int32.///2=", (pred(A::out) is nondet :- A : int32 = int32.'//'(5i32, 3i32)), !IO),
    show("int32.//2=", (pred(A::out) is nondet :- A : int32 = int32.'/'(5i32, 3i32)), !IO),
    show("int32.unchecked_quotient/2=", (pred(A::out) is nondet :-
        A : int32 = int32.unchecked_quotient(5i32, 3i32)), !IO),
    show("int32.mod/2=", (pred(A::out) is nondet :- A : int32 = int32.'mod'(5i32, 3i32)), !IO),
    show("int32.rem/2=", (pred(A::out) is nondet :- A : int32 = int32.'rem'(5i32, 3i32)), !IO),
    show("int32.unchecked_rem/2=", (pred(A::out) is nondet :-
        A : int32 = int32.unchecked_rem(5i32, 3i32)), !IO),
    show("int32.even/1", (pred({}::out) is nondet :- int32.even(5i32)), !IO),
    show("int32.odd/1", (pred({}::out) is nondet :- int32.odd(5i32)), !IO),
    show("int32.<</2=", (pred(A::out) is nondet :- A : int32 = int32.'<<'(5i32, 1)), !IO),
    show("int32.unchecked_left_shift/2=", (pred(A::out) is nondet :-
        A : int32 = int32.unchecked_left_shift(5i32, 1)), !IO),
    show("int32.>>/2=", (pred(A::out) is nondet :- A : int32 = int32.'>>'(5i32, 1)), !IO),
    show("int32.unchecked_right_shift/2=", (pred(A::out) is nondet :-
        A : int32 = int32.unchecked_right_shift(5i32, 1)), !IO),
    show("int32./\\/2=", (pred(A::out) is nondet :- A : int32 = int32.'/\\'(5i32, 3i32)), !IO),
    show("int32.\\//2=", (pred(A::out) is nondet :- A : int32 = int32.'\\/'(5i32, 3i32)), !IO),
    show("int32.xor/2=", (pred(A::out) is nondet :- A : int32 = int32.xor(5i32, 3i32)), !IO),
    show("int32.\\/1=", (pred(A::out) is nondet :- A : int32 = int32.'\\'(5i32)), !IO),
    show("int32.num_zeros/1=", (pred(A::out) is nondet :- A : int = int32.num_zeros(5i32)), !IO),
    show("int32.num_ones/1=", (pred(A::out) is nondet :- A : int = int32.num_ones(5i32)), !IO),
    show("int32.num_leading_zeros/1=", (pred(A::out) is nondet :-
        A : int = int32.num_leading_zeros(5i32)), !IO),
    show("int32.num_trailing_zeros/1=", (pred(A::out) is nondet :-
        A : int = int32.num_trailing_zeros(5i32)), !IO),
    show("int32.reverse_bytes/1=", (pred(A::out) is nondet :-
        A : int32 = int32.reverse_bytes(5i32)), !IO),
    show("int32.reverse_bits/1=", (pred(A::out) is nondet :-
        A : int32 = int32.reverse_bits(5i32)), !IO),
    show("int32.min_int32/0=", (pred(A::out) is nondet :- A : int32 = int32.min_int32), !IO),
    show("int32.max_int32/0=", (pred(A::out) is nondet :- A : int32 = int32.max_int32), !IO),
    show("int32.int32_to_doc/1=", (pred(A::out) is nondet :-
        A : pretty_printer.doc = int32.int32_to_doc(5i32)), !IO).

:- pred int64_calls(io.io::di, io.io::uo) is cc_multi.

int64_calls(!IO) :-
    show("int64.from_int/1=", (pred(A::out) is nondet :- A : int64 = int64.from_int(1)), !IO),
    show("int64.cast_from_int/1=", (pred(A::out) is nondet :-
        A : int64 = int64.cast_from_int(1)), !IO),
    show("int64.to_int/2", (pred(A::out) is nondet :- int64.to_int(5i64, A)), !IO),
    show("int64.det_to_int/1=", (pred(A::out) is nondet :- A : int = int64.det_to_int(5i64)), !IO),
    show("int64.cast_to_int/1=", (pred(A::out) is nondet :- A : int = int64.cast_to_int(5i64)), !IO),
    show("int64.cast_from_uint64/1=", (pred(A::out) is nondet :-
        A : int64 = int64.cast_from_uint64(5u64)), !IO),
    show("int64.from_bytes_le/8=", (pred(A::out) is nondet :-
        A : int64 = int64.from_bytes_le(5u8, 3u8, 2u8, 1u8, 5u8, 3u8, 2u8, 1u8)), !IO),
    show("int64.from_bytes_be/8=", (pred(A::out) is nondet :-
        A : int64 = int64.from_bytes_be(5u8, 3u8, 2u8, 1u8, 5u8, 3u8, 2u8, 1u8)), !IO),
    show("int64.</2", (pred({}::out) is nondet :- int64.'<'(5i64, 3i64)), !IO),
    show("int64.>/2", (pred({}::out) is nondet :- int64.'>'(5i64, 3i64)), !IO),
    show("int64.=</2", (pred({}::out) is nondet :- int64.'=<'(5i64, 3i64)), !IO),
    show("int64.>=/2", (pred({}::out) is nondet :- int64.'>='(5i64, 3i64)), !IO),
    show("int64.max/2=", (pred(A::out) is nondet :- A : int64 = int64.max(5i64, 3i64)), !IO),
    show("int64.min/2=", (pred(A::out) is nondet :- A : int64 = int64.min(5i64, 3i64)), !IO),
    show("int64.abs/1=", (pred(A::out) is nondet :- A : int64 = int64.abs(5i64)), !IO),
    show("int64.unchecked_abs/1=", (pred(A::out) is nondet :-
        A : int64 = int64.unchecked_abs(5i64)), !IO),
    show("int64.nabs/1=", (pred(A::out) is nondet :- A : int64 = int64.nabs(5i64)), !IO),
    show("int64.+/1=", (pred(A::out) is nondet :- A : int64 = int64.'+'(5i64)), !IO),
    show("int64.-/1=", (pred(A::out) is nondet :- A : int64 = int64.'-'(5i64)), !IO),
    show("int64.+/2=", (pred(A::out) is nondet :- A : int64 = int64.'+'(5i64, 3i64)), !IO),
    show("int64.plus/2=", (pred(A::out) is nondet :- A : int64 = int64.plus(5i64, 3i64)), !IO),
    show("int64.-/2=", (pred(A::out) is nondet :- A : int64 = int64.'-'(5i64, 3i64)), !IO),
    show("int64.minus/2=", (pred(A::out) is nondet :- A : int64 = int64.minus(5i64, 3i64)), !IO),
    show("int64.*/2=", (pred(A::out) is nondet :- A : int64 = int64.'*'(5i64, 3i64)), !IO),
    show("int64.times/2=", (pred(A::out) is nondet :- A : int64 = int64.times(5i64, 3i64)), !IO),
    show("int64.div/2=", (pred(A::out) is nondet :- A : int64 = int64.'div'(5i64, 3i64)), !IO),
    show("int64.///2=", (pred(A::out) is nondet :- A : int64 = int64.'//'(5i64, 3i64)), !IO),
    show("int64.//2=", (pred(A::out) is nondet :- A : int64 = int64.'/'(5i64, 3i64)), !IO),
    show("int64.unchecked_quotient/2=", (pred(A::out) is nondet :-
        A : int64 = int64.unchecked_quotient(5i64, 3i64)), !IO),
    show("int64.mod/2=", (pred(A::out) is nondet :- A : int64 = int64.'mod'(5i64, 3i64)), !IO),
    show("int64.rem/2=", (pred(A::out) is nondet :- A : int64 = int64.'rem'(5i64, 3i64)), !IO),
    show("int64.unchecked_rem/2=", (pred(A::out) is nondet :-
        A : int64 = int64.unchecked_rem(5i64, 3i64)), !IO),
    show("int64.even/1", (pred({}::out) is nondet :- int64.even(5i64)), !IO),
    show("int64.odd/1", (pred({}::out) is nondet :- int64.odd(5i64)), !IO),
    show("int64.<</2=", (pred(A::out) is nondet :- A : int64 = int64.'<<'(5i64, 1)), !IO),
    show("int64.unchecked_left_shift/2=", (pred(A::out) is nondet :-
        A : int64 = int64.unchecked_left_shift(5i64, 1)), !IO),
    show("int64.>>/2=", (pred(A::out) is nondet :- A : int64 = int64.'>>'(5i64, 1)), !IO),
    show("int64.unchecked_right_shift/2=", (pred(A::out) is nondet :-
        A : int64 = int64.unchecked_right_shift(5i64, 1)), !IO),
    show("int64./\\/2=", (pred(A::out) is nondet :- A : int64 = int64.'/\\'(5i64, 3i64)), !IO),
    show("int64.\\//2=", (pred(A::out) is nondet :- A : int64 = int64.'\\/'(5i64, 3i64)), !IO),
    show("int64.xor/2=", (pred(A::out) is nondet :- A : int64 = int64.xor(5i64, 3i64)), !IO),
    show("int64.\\/1=", (pred(A::out) is nondet :- A : int64 = int64.'\\'(5i64)), !IO),
    show("int64.num_zeros/1=", (pred(A::out) is nondet :- A : int = int64.num_zeros(5i64)), !IO),
    show("int64.num_ones/1=", (pred(A::out) is nondet :- A : int = int64.num_ones(5i64)), !IO),
    show("int64.num_leading_zeros/1=", (pred(A::out) is nondet :-
        A : int = int64.num_leading_zeros(5i64)), !IO),
    show("int64.num_trailing_zeros/1=", (pred(A::out) is nondet :-
        A : int = int64.num_trailing_zeros(5i64)), !IO),
    show("int64.reverse_bytes/1=", (pred(A::out) is nondet :-
        A : int64 = int64.reverse_bytes(5i64)), !IO),
    show("int64.reverse_bits/1=", (pred(A::out) is nondet :-
        A : int64 = int64.reverse_bits(5i64)), !IO),
    show("int64.min_int64/0=", (pred(A::out) is nondet :- A : int64 = int64.min_int64), !IO),
    show("int64.max_int64/0=", (pred(A::out) is nondet :- A : int64 = int64.max_int64), !IO),
    show("int64.int64_to_doc/1=", (pred(A::out) is nondet :-
        A : pretty_printer.doc = int64.int64_to_doc(5i64)), !IO).

:- pred uint_calls(io.io::di, io.io::uo) is cc_multi.

uint_calls(!IO) :-
    show("uint.from_int/2", (pred(A::out) is nondet :- uint.from_int(1, A)), !IO),
    show("uint.det_from_int/1=", (pred(A::out) is nondet :- A : uint = uint.det_from_int(1)), !IO),
    show("uint.cast_from_int/1=", (pred(A::out) is nondet :- A : uint = uint.cast_from_int(1)), !IO),
    show("uint.cast_to_int/1=", (pred(A::out) is nondet :- A : int = uint.cast_to_int(5u)), !IO),
    show("uint.</2", (pred({}::out) is nondet :- uint.'<'(5u, 3u)), !IO),
    show("uint.>/2", (pred({}::out) is nondet :- uint.'>'(5u, 3u)), !IO),
    show("uint.=</2", (pred({}::out) is nondet :- uint.'=<'(5u, 3u)), !IO),
    show("uint.>=/2", (pred({}::out) is nondet :- uint.'>='(5u, 3u)), !IO),
    show("uint.max/2=", (pred(A::out) is nondet :- A : uint = uint.max(5u, 3u)), !IO),
    show("uint.min/2=", (pred(A::out) is nondet :- A : uint = uint.min(5u, 3u)), !IO),
    show("uint.+/2=", (pred(A::out) is nondet :- A : uint = uint.'+'(5u, 3u)), !IO),
    show("uint.plus/2=", (pred(A::out) is nondet :- A : uint = uint.plus(5u, 3u)), !IO),
    show("uint.-/2=", (pred(A::out) is nondet :- A : uint = uint.'-'(5u, 3u)), !IO),
    show("uint.minus/2=", (pred(A::out) is nondet :- A : uint = uint.minus(5u, 3u)), !IO),
    show("uint.*/2=", (pred(A::out) is nondet :- A : uint = uint.'*'(5u, 3u)), !IO),
    show("uint.times/2=", (pred(A::out) is nondet :- A : uint = uint.times(5u, 3u)), !IO),
    show("uint.div/2=", (pred(A::out) is nondet :- A : uint = uint.'div'(5u, 3u)), !IO),
    show("uint.///2=", (pred(A::out) is nondet :- A : uint = uint.'//'(5u, 3u)), !IO),
    show("uint.//2=", (pred(A::out) is nondet :- A : uint = uint.'/'(5u, 3u)), !IO),
    show("uint.unchecked_quotient/2=", (pred(A::out) is nondet :-
        A : uint = uint.unchecked_quotient(5u, 3u)), !IO),
    show("uint.mod/2=", (pred(A::out) is nondet :- A : uint = uint.'mod'(5u, 3u)), !IO),
    show("uint.rem/2=", (pred(A::out) is nondet :- A : uint = uint.'rem'(5u, 3u)), !IO),
    show("uint.unchecked_rem/2=", (pred(A::out) is nondet :-
        A : uint = uint.unchecked_rem(5u, 3u)), !IO),
    show("uint.<</2=", (pred(A::out) is nondet :- A : uint = uint.'<<'(5u, 1)), !IO),
    show("uint.unchecked_left_shift/2=", (pred(A::out) is nondet :-
        A : uint = uint.unchecked_left_shift(5u, 1)), !IO),
    show("uint.>>/2=", (pred(A::out) is nondet :- A : uint = uint.'>>'(5u, 1)), !IO),
    show("uint.unchecked_right_shift/2=", (pred(A::out) is nondet :-
        A : uint = uint.unchecked_right_shift(5u, 1)), !IO),
    show("uint.even/1", (pred({}::out) is nondet :- uint.even(5u)), !IO),
    show("uint.odd/1", (pred({}::out) is nondet :- uint.odd(5u)), !IO),
    show("uint./\\/2=", (pred(A::out) is nondet :- A : uint = uint.'/\\'(5u, 3u)), !IO),
    show("uint.\\//2=", (pred(A::out) is nondet :- A : uint = uint.'\\/'(5u, 3u)), !IO),
    show("uint.xor/2=", (pred(A::out) is nondet :- A : uint = uint.xor(5u, 3u)), !IO),
    show("uint.\\/1=", (pred(A::out) is nondet :- A : uint = uint.'\\'(5u)), !IO),
    show("uint.max_uint/0=", (pred(A::out) is nondet :- A : uint = uint.max_uint), !IO),
    show("uint.bits_per_uint/0=", (pred(A::out) is nondet :- A : int = uint.bits_per_uint), !IO),
    show("uint.uint_to_doc/1=", (pred(A::out) is nondet :-
        A : pretty_printer.doc = uint.uint_to_doc(5u)), !IO),
    show("uint.hash/1=", (pred(A::out) is nondet :- A : int = uint.hash(5u)), !IO),
    show("uint.hash/2", (pred(A::out) is nondet :- uint.hash(5u, A)), !IO).

:- pred uint8_calls(io.io::di, io.io::uo) is cc_multi.

uint8_calls(!IO) :-
    show("uint8.from_int/2", (pred(A::out) is nondet :- uint8.from_int(1, A)), !IO),
    show("uint8.det_from_int/1=", (pred(A::out) is nondet :-
        A : uint8 = uint8.det_from_int(1)), !IO),
    show("uint8.cast_from_int/1=", (pred(A::out) is nondet :-
        A : uint8 = uint8.cast_from_int(1)), !IO),
    show("uint8.from_uint/2", (pred(A::out) is nondet :- uint8.from_uint(5u, A)), !IO),
    show("uint8.det_from_uint/1=", (pred(A::out) is nondet :-
        A : uint8 = uint8.det_from_uint(5u)), !IO),
    show("uint8.cast_from_uint/1=", (pred(A::out) is nondet :-
        A : uint8 = uint8.cast_from_uint(5u)), !IO),
    show("uint8.to_int/1=", (pred(A::out) is nondet :- A : int = uint8.to_int(5u8)), !IO),
    show("uint8.cast_to_int/1=", (pred(A::out) is nondet :- A : int = uint8.cast_to_int(5u8)), !IO),
    show("uint8.cast_to_uint/1=", (pred(A::out) is nondet :-
        A : uint = uint8.cast_to_uint(5u8)), !IO),
    show("uint8.cast_from_int8/1=", (pred(A::out) is nondet :-
        A : uint8 = uint8.cast_from_int8(5i8)), !IO),
    show("uint8.</2", (pred({}::out) is nondet :- uint8.'<'(5u8, 3u8)), !IO),
    show("uint8.>/2", (pred({}::out) is nondet :- uint8.'>'(5u8, 3u8)), !IO),
    show("uint8.=</2", (pred({}::out) is nondet :- uint8.'=<'(5u8, 3u8)), !IO),
    show("uint8.>=/2", (pred({}::out) is nondet :- uint8.'>='(5u8, 3u8)), !IO),
    show("uint8.max/2=", (pred(A::out) is nondet :- A : uint8 = uint8.max(5u8, 3u8)), !IO),
    show("uint8.min/2=", (pred(A::out) is nondet :- A : uint8 = uint8.min(5u8, 3u8)), !IO),
    show("uint8.+/2=", (pred(A::out) is nondet :- A : uint8 = uint8.'+'(5u8, 3u8)), !IO),
    show("uint8.plus/2=", (pred(A::out) is nondet :- A : uint8 = uint8.plus(5u8, 3u8)), !IO),
    show("uint8.-/2=", (pred(A::out) is nondet :- A : uint8 = uint8.'-'(5u8, 3u8)), !IO),
    show("uint8.minus/2=", (pred(A::out) is nondet :- A : uint8 = uint8.minus(5u8, 3u8)), !IO),
    show("uint8.*/2=", (pred(A::out) is nondet :- A : uint8 = uint8.'*'(5u8, 3u8)), !IO),
    show("uint8.times/2=", (pred(A::out) is nondet :- A : uint8 = uint8.times(5u8, 3u8)), !IO),
    show("uint8.div/2=", (pred(A::out) is nondet :- A : uint8 = uint8.'div'(5u8, 3u8)), !IO),
    show("uint8.///2=", (pred(A::out) is nondet :- A : uint8 = uint8.'//'(5u8, 3u8)), !IO),
    show("uint8.//2=", (pred(A::out) is nondet :- A : uint8 = uint8.'/'(5u8, 3u8)), !IO),
    show("uint8.unchecked_quotient/2=", (pred(A::out) is nondet :-
        A : uint8 = uint8.unchecked_quotient(5u8, 3u8)), !IO),
    show("uint8.mod/2=", (pred(A::out) is nondet :- A : uint8 = uint8.'mod'(5u8, 3u8)), !IO),
    show("uint8.rem/2=", (pred(A::out) is nondet :- A : uint8 = uint8.'rem'(5u8, 3u8)), !IO),
    show("uint8.unchecked_rem/2=", (pred(A::out) is nondet :-
        A : uint8 = uint8.unchecked_rem(5u8, 3u8)), !IO),
    show("uint8.even/1", (pred({}::out) is nondet :- uint8.even(5u8)), !IO),
    show("uint8.odd/1", (pred({}::out) is nondet :- uint8.odd(5u8)), !IO),
    show("uint8.<</2=", (pred(A::out) is nondet :- A : uint8 = uint8.'<<'(5u8, 1)), !IO),
    show("uint8.unchecked_left_shift/2=", (pred(A::out) is nondet :-
        A : uint8 = uint8.unchecked_left_shift(5u8, 1)), !IO),
    show("uint8.>>/2=", (pred(A::out) is nondet :- A : uint8 = uint8.'>>'(5u8, 1)), !IO),
    show("uint8.unchecked_right_shift/2=", (pred(A::out) is nondet :-
        A : uint8 = uint8.unchecked_right_shift(5u8, 1)), !IO),
    show("uint8./\\/2=", (pred(A::out) is nondet :- A : uint8 = uint8.'/\\'(5u8, 3u8)), !IO),
    show("uint8.\\//2=", (pred(A::out) is nondet :- A : uint8 = uint8.'\\/'(5u8, 3u8)), !IO),
    show("uint8.xor/2=", (pred(A::out) is nondet :- A : uint8 = uint8.xor(5u8, 3u8)), !IO),
    show("uint8.\\/1=", (pred(A::out) is nondet :- A : uint8 = uint8.'\\'(5u8)), !IO),
    show("uint8.num_zeros/1=", (pred(A::out) is nondet :- A : int = uint8.num_zeros(5u8)), !IO),
    show("uint8.num_ones/1=", (pred(A::out) is nondet :- A : int = uint8.num_ones(5u8)), !IO),
    show("uint8.num_leading_zeros/1=", (pred(A::out) is nondet :-
        A : int = uint8.num_leading_zeros(5u8)), !IO),
    show("uint8.num_trailing_zeros/1=", (pred(A::out) is nondet :-
        A : int = uint8.num_trailing_zeros(5u8)), !IO),
    show("uint8.reverse_bits/1=", (pred(A::out) is nondet :-
        A : uint8 = uint8.reverse_bits(5u8)), !IO),
    show("uint8.rotate_left/2=", (pred(A::out) is nondet :-
        A : uint8 = uint8.rotate_left(5u8, 5u)), !IO),
    show("uint8.unchecked_rotate_left/2=", (pred(A::out) is nondet :-
        A : uint8 = uint8.unchecked_rotate_left(5u8, 5u)), !IO),
    show("uint8.rotate_right/2=", (pred(A::out) is nondet :-
        A : uint8 = uint8.rotate_right(5u8, 5u)), !IO),
    show("uint8.unchecked_rotate_right/2=", (pred(A::out) is nondet :-
        A : uint8 = uint8.unchecked_rotate_right(5u8, 5u)), !IO),
    show("uint8.set_bit/2=", (pred(A::out) is nondet :- A : uint8 = uint8.set_bit(5u8, 5u)), !IO),
    show("uint8.unchecked_set_bit/2=", (pred(A::out) is nondet :-
        A : uint8 = uint8.unchecked_set_bit(5u8, 5u)), !IO),
    show("uint8.clear_bit/2=", (pred(A::out) is nondet :-
        A : uint8 = uint8.clear_bit(5u8, 5u)), !IO),
    show("uint8.unchecked_clear_bit/2=", (pred(A::out) is nondet :-
        A : uint8 = uint8.unchecked_clear_bit(5u8, 5u)), !IO),
    show("uint8.flip_bit/2=", (pred(A::out) is nondet :- A : uint8 = uint8.flip_bit(5u8, 5u)), !IO),
    show("uint8.unchecked_flip_bit/2=", (pred(A::out) is nondet :-
        A : uint8 = uint8.unchecked_flip_bit(5u8, 5u)), !IO),
    show("uint8.bit_is_set/2", (pred({}::out) is nondet :- uint8.bit_is_set(5u8, 5u)), !IO),
    show("uint8.unchecked_bit_is_set/2", (pred({}::out) is nondet :-
        uint8.unchecked_bit_is_set(5u8, 5u)), !IO),
    show("uint8.bit_is_clear/2", (pred({}::out) is nondet :- uint8.bit_is_clear(5u8, 5u)), !IO),
    show("uint8.unchecked_bit_is_clear/2", (pred({}::out) is nondet :-
        uint8.unchecked_bit_is_clear(5u8, 5u)), !IO),
    show("uint8.max_uint8/0=", (pred(A::out) is nondet :- A : uint8 = uint8.max_uint8), !IO),
    show("uint8.uint8_to_doc/1=", (pred(A::out) is nondet :-
        A : pretty_printer.doc = uint8.uint8_to_doc(5u8)), !IO).

:- pred uint16_calls(io.io::di, io.io::uo) is cc_multi.

uint16_calls(!IO) :-
    show("uint16.from_int/2", (pred(A::out) is nondet :- uint16.from_int(1, A)), !IO),
    show("uint16.det_from_int/1=", (pred(A::out) is nondet :-
        A : uint16 = uint16.det_from_int(1)), !IO),
    show("uint16.cast_from_int/1=", (pred(A::out) is nondet :-
        A : uint16 = uint16.cast_from_int(1)), !IO),
    show("uint16.from_uint/2", (pred(A::out) is nondet :- uint16.from_uint(5u, A)), !IO),
    show("uint16.det_from_uint/1=", (pred(A::out) is nondet :-
        A : uint16 = uint16.det_from_uint(5u)), !IO),
    show("uint16.cast_from_uint/1=", (pred(A::out) is nondet :-
        A : uint16 = uint16.cast_from_uint(5u)), !IO),
    show("uint16.to_int/1=", (pred(A::out) is nondet :- A : int = uint16.to_int(5u16)), !IO),
    show("uint16.cast_to_int/1=", (pred(A::out) is nondet :-
        A : int = uint16.cast_to_int(5u16)), !IO),
    show("uint16.cast_to_uint/1=", (pred(A::out) is nondet :-
        A : uint = uint16.cast_to_uint(5u16)), !IO),
    show("uint16.cast_to_uint8/1=", (pred(A::out) is nondet :-
        A : uint8 = uint16.cast_to_uint8(5u16)), !IO),
    show("uint16.cast_from_uint8/1=", (pred(A::out) is nondet :-
        A : uint16 = uint16.cast_from_uint8(5u8)), !IO),
    show("uint16.cast_to_uint64/1=", (pred(A::out) is nondet :-
        A : uint64 = uint16.cast_to_uint64(5u16)), !IO),
    show("uint16.cast_from_uint64/1=", (pred(A::out) is nondet :-
        A : uint16 = uint16.cast_from_uint64(5u64)), !IO),
    show("uint16.cast_from_int16/1=", (pred(A::out) is nondet :-
        A : uint16 = uint16.cast_from_int16(5i16)), !IO),
    show("uint16.from_bytes_le/2=", (pred(A::out) is nondet :-
        A : uint16 = uint16.from_bytes_le(5u8, 3u8)), !IO),
    show("uint16.from_bytes_be/2=", (pred(A::out) is nondet :-
        A : uint16 = uint16.from_bytes_be(5u8, 3u8)), !IO),
    show("uint16.</2", (pred({}::out) is nondet :- uint16.'<'(5u16, 3u16)), !IO),
    show("uint16.>/2", (pred({}::out) is nondet :- uint16.'>'(5u16, 3u16)), !IO),
    show("uint16.=</2", (pred({}::out) is nondet :- uint16.'=<'(5u16, 3u16)), !IO),
    show("uint16.>=/2", (pred({}::out) is nondet :- uint16.'>='(5u16, 3u16)), !IO),
    show("uint16.max/2=", (pred(A::out) is nondet :- A : uint16 = uint16.max(5u16, 3u16)), !IO),
    show("uint16.min/2=", (pred(A::out) is nondet :- A : uint16 = uint16.min(5u16, 3u16)), !IO),
    show("uint16.+/2=", (pred(A::out) is nondet :- A : uint16 = uint16.'+'(5u16, 3u16)), !IO),
    show("uint16.plus/2=", (pred(A::out) is nondet :- A : uint16 = uint16.plus(5u16, 3u16)), !IO),
    show("uint16.-/2=", (pred(A::out) is nondet :- A : uint16 = uint16.'-'(5u16, 3u16)), !IO),
    show("uint16.minus/2=", (pred(A::out) is nondet :- A : uint16 = uint16.minus(5u16, 3u16)), !IO),
    show("uint16.*/2=", (pred(A::out) is nondet :- A : uint16 = uint16.'*'(5u16, 3u16)), !IO),
    show("uint16.times/2=", (pred(A::out) is nondet :- A : uint16 = uint16.times(5u16, 3u16)), !IO),
    show("uint16.div/2=", (pred(A::out) is nondet :- A : uint16 = uint16.'div'(5u16, 3u16)), !IO),
    show("uint16.///2=", (pred(A::out) is nondet :- A : uint16 = uint16.'//'(5u16, 3u16)), !IO),
    show("uint16.//2=", (pred(A::out) is nondet :- A : uint16 = uint16.'/'(5u16, 3u16)), !IO),
    show("uint16.unchecked_quotient/2=", (pred(A::out) is nondet :-
        A : uint16 = uint16.unchecked_quotient(5u16, 3u16)), !IO),
    show("uint16.mod/2=", (pred(A::out) is nondet :- A : uint16 = uint16.'mod'(5u16, 3u16)), !IO),
    show("uint16.rem/2=", (pred(A::out) is nondet :- A : uint16 = uint16.'rem'(5u16, 3u16)), !IO),
    show("uint16.unchecked_rem/2=", (pred(A::out) is nondet :-
        A : uint16 = uint16.unchecked_rem(5u16, 3u16)), !IO),
    show("uint16.even/1", (pred({}::out) is nondet :- uint16.even(5u16)), !IO),
    show("uint16.odd/1", (pred({}::out) is nondet :- uint16.odd(5u16)), !IO),
    show("uint16.<</2=", (pred(A::out) is nondet :- A : uint16 = uint16.'<<'(5u16, 1)), !IO),
    show("uint16.unchecked_left_shift/2=", (pred(A::out) is nondet :-
        A : uint16 = uint16.unchecked_left_shift(5u16, 1)), !IO),
    show("uint16.>>/2=", (pred(A::out) is nondet :- A : uint16 = uint16.'>>'(5u16, 1)), !IO),
    show("uint16.unchecked_right_shift/2=", (pred(A::out) is nondet :-
        A : uint16 = uint16.unchecked_right_shift(5u16, 1)), !IO),
    show("uint16./\\/2=", (pred(A::out) is nondet :- A : uint16 = uint16.'/\\'(5u16, 3u16)), !IO),
    show("uint16.\\//2=", (pred(A::out) is nondet :- A : uint16 = uint16.'\\/'(5u16, 3u16)), !IO),
    show("uint16.xor/2=", (pred(A::out) is nondet :- A : uint16 = uint16.xor(5u16, 3u16)), !IO),
    show("uint16.\\/1=", (pred(A::out) is nondet :- A : uint16 = uint16.'\\'(5u16)), !IO),
    show("uint16.num_zeros/1=", (pred(A::out) is nondet :- A : int = uint16.num_zeros(5u16)), !IO),
    show("uint16.num_ones/1=", (pred(A::out) is nondet :- A : int = uint16.num_ones(5u16)), !IO),
    show("uint16.num_leading_zeros/1=", (pred(A::out) is nondet :-
        A : int = uint16.num_leading_zeros(5u16)), !IO),
    show("uint16.num_trailing_zeros/1=", (pred(A::out) is nondet :-
        A : int = uint16.num_trailing_zeros(5u16)), !IO),
    show("uint16.reverse_bytes/1=", (pred(A::out) is nondet :-
        A : uint16 = uint16.reverse_bytes(5u16)), !IO),
    show("uint16.reverse_bits/1=", (pred(A::out) is nondet :-
        A : uint16 = uint16.reverse_bits(5u16)), !IO),
    show("uint16.rotate_left/2=", (pred(A::out) is nondet :-
        A : uint16 = uint16.rotate_left(5u16, 5u)), !IO),
    show("uint16.unchecked_rotate_left/2=", (pred(A::out) is nondet :-
        A : uint16 = uint16.unchecked_rotate_left(5u16, 5u)), !IO),
    show("uint16.rotate_right/2=", (pred(A::out) is nondet :-
        A : uint16 = uint16.rotate_right(5u16, 5u)), !IO),
    show("uint16.unchecked_rotate_right/2=", (pred(A::out) is nondet :-
        A : uint16 = uint16.unchecked_rotate_right(5u16, 5u)), !IO),
    show("uint16.set_bit/2=", (pred(A::out) is nondet :-
        A : uint16 = uint16.set_bit(5u16, 5u)), !IO),
    show("uint16.unchecked_set_bit/2=", (pred(A::out) is nondet :-
        A : uint16 = uint16.unchecked_set_bit(5u16, 5u)), !IO),
    show("uint16.clear_bit/2=", (pred(A::out) is nondet :-
        A : uint16 = uint16.clear_bit(5u16, 5u)), !IO),
    show("uint16.unchecked_clear_bit/2=", (pred(A::out) is nondet :-
        A : uint16 = uint16.unchecked_clear_bit(5u16, 5u)), !IO),
    show("uint16.flip_bit/2=", (pred(A::out) is nondet :-
        A : uint16 = uint16.flip_bit(5u16, 5u)), !IO),
    show("uint16.unchecked_flip_bit/2=", (pred(A::out) is nondet :-
        A : uint16 = uint16.unchecked_flip_bit(5u16, 5u)), !IO),
    show("uint16.bit_is_set/2", (pred({}::out) is nondet :- uint16.bit_is_set(5u16, 5u)), !IO),
    show("uint16.unchecked_bit_is_set/2", (pred({}::out) is nondet :-
        uint16.unchecked_bit_is_set(5u16, 5u)), !IO),
    show("uint16.bit_is_clear/2", (pred({}::out) is nondet :- uint16.bit_is_clear(5u16, 5u)), !IO),
    show("uint16.unchecked_bit_is_clear/2", (pred({}::out) is nondet :-
        uint16.unchecked_bit_is_clear(5u16, 5u)), !IO),
    show("uint16.max_uint16/0=", (pred(A::out) is nondet :- A : uint16 = uint16.max_uint16), !IO),
    show("uint16.uint16_to_doc/1=", (pred(A::out) is nondet :-
        A : pretty_printer.doc = uint16.uint16_to_doc(5u16)), !IO).

:- pred uint32_calls(io.io::di, io.io::uo) is cc_multi.

uint32_calls(!IO) :-
    show("uint32.from_int/2", (pred(A::out) is nondet :- uint32.from_int(1, A)), !IO),
    show("uint32.det_from_int/1=", (pred(A::out) is nondet :-
        A : uint32 = uint32.det_from_int(1)), !IO),
    show("uint32.cast_from_int/1=", (pred(A::out) is nondet :-
        A : uint32 = uint32.cast_from_int(1)), !IO),
    show("uint32.from_uint/2", (pred(A::out) is nondet :- uint32.from_uint(5u, A)), !IO),
    show("uint32.det_from_uint/1=", (pred(A::out) is nondet :-
        A : uint32 = uint32.det_from_uint(5u)), !IO),
    show("uint32.cast_from_uint/1=", (pred(A::out) is nondet :-
        A : uint32 = uint32.cast_from_uint(5u)), !IO),
    show("uint32.cast_to_int/1=", (pred(A::out) is nondet :-
        A : int = uint32.cast_to_int(5u32)), !IO),
    show("uint32.cast_to_uint/1=", (pred(A::out) is nondet :-
        A : uint = uint32.cast_to_uint(5u32)), !IO),
    show("uint32.cast_to_uint8/1=", (pred(A::out) is nondet :-
        A : uint8 = uint32.cast_to_uint8(5u32)), !IO),
    show("uint32.cast_from_uint8/1=", (pred(A::out) is nondet :-
        A : uint32 = uint32.cast_from_uint8(5u8)), !IO),
    show("uint32.cast_to_uint16/1=", (pred(A::out) is nondet :-
        A : uint16 = uint32.cast_to_uint16(5u32)), !IO),
    show("uint32.cast_from_uint16/1=", (pred(A::out) is nondet :-
        A : uint32 = uint32.cast_from_uint16(5u16)), !IO),
    show("uint32.cast_to_uint64/1=", (pred(A::out) is nondet :-
        A : uint64 = uint32.cast_to_uint64(5u32)), !IO),
    show("uint32.cast_from_uint64/1=", (pred(A::out) is nondet :-
        A : uint32 = uint32.cast_from_uint64(5u64)), !IO),
    show("uint32.cast_from_int32/1=", (pred(A::out) is nondet :-
        A : uint32 = uint32.cast_from_int32(5i32)), !IO),
    show("uint32.from_bytes_le/4=", (pred(A::out) is nondet :-
        A : uint32 = uint32.from_bytes_le(5u8, 3u8, 2u8, 1u8)), !IO),
    show("uint32.from_bytes_be/4=", (pred(A::out) is nondet :-
        A : uint32 = uint32.from_bytes_be(5u8, 3u8, 2u8, 1u8)), !IO),
    show("uint32.</2", (pred({}::out) is nondet :- uint32.'<'(5u32, 3u32)), !IO),
    show("uint32.>/2", (pred({}::out) is nondet :- uint32.'>'(5u32, 3u32)), !IO),
    show("uint32.=</2", (pred({}::out) is nondet :- uint32.'=<'(5u32, 3u32)), !IO),
    show("uint32.>=/2", (pred({}::out) is nondet :- uint32.'>='(5u32, 3u32)), !IO),
    show("uint32.max/2=", (pred(A::out) is nondet :- A : uint32 = uint32.max(5u32, 3u32)), !IO),
    show("uint32.min/2=", (pred(A::out) is nondet :- A : uint32 = uint32.min(5u32, 3u32)), !IO),
    show("uint32.+/2=", (pred(A::out) is nondet :- A : uint32 = uint32.'+'(5u32, 3u32)), !IO),
    show("uint32.plus/2=", (pred(A::out) is nondet :- A : uint32 = uint32.plus(5u32, 3u32)), !IO),
    show("uint32.-/2=", (pred(A::out) is nondet :- A : uint32 = uint32.'-'(5u32, 3u32)), !IO),
    show("uint32.minus/2=", (pred(A::out) is nondet :- A : uint32 = uint32.minus(5u32, 3u32)), !IO),
    show("uint32.*/2=", (pred(A::out) is nondet :- A : uint32 = uint32.'*'(5u32, 3u32)), !IO),
    show("uint32.times/2=", (pred(A::out) is nondet :- A : uint32 = uint32.times(5u32, 3u32)), !IO),
    show("uint32.div/2=", (pred(A::out) is nondet :- A : uint32 = uint32.'div'(5u32, 3u32)), !IO),
    show("uint32.///2=", (pred(A::out) is nondet :- A : uint32 = uint32.'//'(5u32, 3u32)), !IO),
    show("uint32.//2=", (pred(A::out) is nondet :- A : uint32 = uint32.'/'(5u32, 3u32)), !IO),
    show("uint32.unchecked_quotient/2=", (pred(A::out) is nondet :-
        A : uint32 = uint32.unchecked_quotient(5u32, 3u32)), !IO),
    show("uint32.mod/2=", (pred(A::out) is nondet :- A : uint32 = uint32.'mod'(5u32, 3u32)), !IO),
    show("uint32.rem/2=", (pred(A::out) is nondet :- A : uint32 = uint32.'rem'(5u32, 3u32)), !IO),
    show("uint32.unchecked_rem/2=", (pred(A::out) is nondet :-
        A : uint32 = uint32.unchecked_rem(5u32, 3u32)), !IO),
    show("uint32.even/1", (pred({}::out) is nondet :- uint32.even(5u32)), !IO),
    show("uint32.odd/1", (pred({}::out) is nondet :- uint32.odd(5u32)), !IO),
    show("uint32.<</2=", (pred(A::out) is nondet :- A : uint32 = uint32.'<<'(5u32, 1)), !IO),
    show("uint32.unchecked_left_shift/2=", (pred(A::out) is nondet :-
        A : uint32 = uint32.unchecked_left_shift(5u32, 1)), !IO),
    show("uint32.>>/2=", (pred(A::out) is nondet :- A : uint32 = uint32.'>>'(5u32, 1)), !IO),
    show("uint32.unchecked_right_shift/2=", (pred(A::out) is nondet :-
        A : uint32 = uint32.unchecked_right_shift(5u32, 1)), !IO),
    show("uint32./\\/2=", (pred(A::out) is nondet :- A : uint32 = uint32.'/\\'(5u32, 3u32)), !IO),
    show("uint32.\\//2=", (pred(A::out) is nondet :- A : uint32 = uint32.'\\/'(5u32, 3u32)), !IO),
    show("uint32.xor/2=", (pred(A::out) is nondet :- A : uint32 = uint32.xor(5u32, 3u32)), !IO),
    show("uint32.\\/1=", (pred(A::out) is nondet :- A : uint32 = uint32.'\\'(5u32)), !IO),
    show("uint32.num_zeros/1=", (pred(A::out) is nondet :- A : int = uint32.num_zeros(5u32)), !IO),
    show("uint32.num_ones/1=", (pred(A::out) is nondet :- A : int = uint32.num_ones(5u32)), !IO),
    show("uint32.num_leading_zeros/1=", (pred(A::out) is nondet :-
        A : int = uint32.num_leading_zeros(5u32)), !IO),
    show("uint32.num_trailing_zeros/1=", (pred(A::out) is nondet :-
        A : int = uint32.num_trailing_zeros(5u32)), !IO),
    show("uint32.reverse_bytes/1=", (pred(A::out) is nondet :-
        A : uint32 = uint32.reverse_bytes(5u32)), !IO),
    show("uint32.reverse_bits/1=", (pred(A::out) is nondet :-
        A : uint32 = uint32.reverse_bits(5u32)), !IO),
    show("uint32.rotate_left/2=", (pred(A::out) is nondet :-
        A : uint32 = uint32.rotate_left(5u32, 5u)), !IO),
    show("uint32.unchecked_rotate_left/2=", (pred(A::out) is nondet :-
        A : uint32 = uint32.unchecked_rotate_left(5u32, 5u)), !IO),
    show("uint32.rotate_right/2=", (pred(A::out) is nondet :-
        A : uint32 = uint32.rotate_right(5u32, 5u)), !IO),
    show("uint32.unchecked_rotate_right/2=", (pred(A::out) is nondet :-
        A : uint32 = uint32.unchecked_rotate_right(5u32, 5u)), !IO),
    show("uint32.set_bit/2=", (pred(A::out) is nondet :-
        A : uint32 = uint32.set_bit(5u32, 5u)), !IO),
    show("uint32.unchecked_set_bit/2=", (pred(A::out) is nondet :-
        A : uint32 = uint32.unchecked_set_bit(5u32, 5u)), !IO),
    show("uint32.clear_bit/2=", (pred(A::out) is nondet :-
        A : uint32 = uint32.clear_bit(5u32, 5u)), !IO),
    show("uint32.unchecked_clear_bit/2=", (pred(A::out) is nondet :-
        A : uint32 = uint32.unchecked_clear_bit(5u32, 5u)), !IO),
    show("uint32.flip_bit/2=", (pred(A::out) is nondet :-
        A : uint32 = uint32.flip_bit(5u32, 5u)), !IO),
    show("uint32.unchecked_flip_bit/2=", (pred(A::out) is nondet :-
        A : uint32 = uint32.unchecked_flip_bit(5u32, 5u)), !IO),
    show("uint32.bit_is_set/2", (pred({}::out) is nondet :- uint32.bit_is_set(5u32, 5u)), !IO),
    show("uint32.unchecked_bit_is_set/2", (pred({}::out) is nondet :-
        uint32.unchecked_bit_is_set(5u32, 5u)), !IO),
    show("uint32.bit_is_clear/2", (pred({}::out) is nondet :- uint32.bit_is_clear(5u32, 5u)), !IO),
    show("uint32.unchecked_bit_is_clear/2", (pred({}::out) is nondet :-
        uint32.unchecked_bit_is_clear(5u32, 5u)), !IO),
    show("uint32.max_uint32/0=", (pred(A::out) is nondet :- A : uint32 = uint32.max_uint32), !IO),
    show("uint32.uint32_to_doc/1=", (pred(A::out) is nondet :-
        A : pretty_printer.doc = uint32.uint32_to_doc(5u32)), !IO).

:- pred uint64_calls(io.io::di, io.io::uo) is cc_multi.

uint64_calls(!IO) :-
    show("uint64.from_int/2", (pred(A::out) is nondet :- uint64.from_int(1, A)), !IO),
    show("uint64.det_from_int/1=", (pred(A::out) is nondet :-
        A : uint64 = uint64.det_from_int(1)), !IO),
    show("uint64.cast_from_int/1=", (pred(A::out) is nondet :-
        A : uint64 = uint64.cast_from_int(1)), !IO),
    show("uint64.cast_from_uint/1=", (pred(A::out) is nondet :-
        A : uint64 = uint64.cast_from_uint(5u)), !IO),
    show("uint64.cast_to_int/1=", (pred(A::out) is nondet :-
        A : int = uint64.cast_to_int(5u64)), !IO),
    show("uint64.cast_to_uint/1=", (pred(A::out) is nondet :-
        A : uint = uint64.cast_to_uint(5u64)), !IO),
    show("uint64.cast_to_uint8/1=", (pred(A::out) is nondet :-
        A : uint8 = uint64.cast_to_uint8(5u64)), !IO),
    show("uint64.cast_from_uint8/1=", (pred(A::out) is nondet :-
        A : uint64 = uint64.cast_from_uint8(5u8)), !IO),
    show("uint64.cast_from_int64/1=", (pred(A::out) is nondet :-
        A : uint64 = uint64.cast_from_int64(5i64)), !IO),
    show("uint64.from_bytes_le/8=", (pred(A::out) is nondet :-
        A : uint64 = uint64.from_bytes_le(5u8, 3u8, 2u8, 1u8, 5u8, 3u8, 2u8, 1u8)), !IO),
    show("uint64.from_bytes_be/8=", (pred(A::out) is nondet :-
        A : uint64 = uint64.from_bytes_be(5u8, 3u8, 2u8, 1u8, 5u8, 3u8, 2u8, 1u8)), !IO),
    show("uint64.</2", (pred({}::out) is nondet :- uint64.'<'(5u64, 3u64)), !IO),
    show("uint64.>/2", (pred({}::out) is nondet :- uint64.'>'(5u64, 3u64)), !IO),
    show("uint64.=</2", (pred({}::out) is nondet :- uint64.'=<'(5u64, 3u64)), !IO),
    show("uint64.>=/2", (pred({}::out) is nondet :- uint64.'>='(5u64, 3u64)), !IO),
    show("uint64.max/2=", (pred(A::out) is nondet :- A : uint64 = uint64.max(5u64, 3u64)), !IO),
    show("uint64.min/2=", (pred(A::out) is nondet :- A : uint64 = uint64.min(5u64, 3u64)), !IO),
    show("uint64.+/2=", (pred(A::out) is nondet :- A : uint64 = uint64.'+'(5u64, 3u64)), !IO),
    show("uint64.plus/2=", (pred(A::out) is nondet :- A : uint64 = uint64.plus(5u64, 3u64)), !IO),
    show("uint64.-/2=", (pred(A::out) is nondet :- A : uint64 = uint64.'-'(5u64, 3u64)), !IO),
    show("uint64.minus/2=", (pred(A::out) is nondet :- A : uint64 = uint64.minus(5u64, 3u64)), !IO),
    show("uint64.*/2=", (pred(A::out) is nondet :- A : uint64 = uint64.'*'(5u64, 3u64)), !IO),
    show("uint64.times/2=", (pred(A::out) is nondet :- A : uint64 = uint64.times(5u64, 3u64)), !IO),
    show("uint64.div/2=", (pred(A::out) is nondet :- A : uint64 = uint64.'div'(5u64, 3u64)), !IO),
    show("uint64.///2=", (pred(A::out) is nondet :- A : uint64 = uint64.'//'(5u64, 3u64)), !IO),
    show("uint64.//2=", (pred(A::out) is nondet :- A : uint64 = uint64.'/'(5u64, 3u64)), !IO),
    show("uint64.unchecked_quotient/2=", (pred(A::out) is nondet :-
        A : uint64 = uint64.unchecked_quotient(5u64, 3u64)), !IO),
    show("uint64.mod/2=", (pred(A::out) is nondet :- A : uint64 = uint64.'mod'(5u64, 3u64)), !IO),
    show("uint64.rem/2=", (pred(A::out) is nondet :- A : uint64 = uint64.'rem'(5u64, 3u64)), !IO),
    show("uint64.unchecked_rem/2=", (pred(A::out) is nondet :-
        A : uint64 = uint64.unchecked_rem(5u64, 3u64)), !IO),
    show("uint64.even/1", (pred({}::out) is nondet :- uint64.even(5u64)), !IO),
    show("uint64.odd/1", (pred({}::out) is nondet :- uint64.odd(5u64)), !IO),
    show("uint64.<</2=", (pred(A::out) is nondet :- A : uint64 = uint64.'<<'(5u64, 1)), !IO),
    show("uint64.unchecked_left_shift/2=", (pred(A::out) is nondet :-
        A : uint64 = uint64.unchecked_left_shift(5u64, 1)), !IO),
    show("uint64.>>/2=", (pred(A::out) is nondet :- A : uint64 = uint64.'>>'(5u64, 1)), !IO),
    show("uint64.unchecked_right_shift/2=", (pred(A::out) is nondet :-
        A : uint64 = uint64.unchecked_right_shift(5u64, 1)), !IO),
    show("uint64./\\/2=", (pred(A::out) is nondet :- A : uint64 = uint64.'/\\'(5u64, 3u64)), !IO),
    show("uint64.\\//2=", (pred(A::out) is nondet :- A : uint64 = uint64.'\\/'(5u64, 3u64)), !IO),
    show("uint64.xor/2=", (pred(A::out) is nondet :- A : uint64 = uint64.xor(5u64, 3u64)), !IO),
    show("uint64.\\/1=", (pred(A::out) is nondet :- A : uint64 = uint64.'\\'(5u64)), !IO),
    show("uint64.num_zeros/1=", (pred(A::out) is nondet :- A : int = uint64.num_zeros(5u64)), !IO),
    show("uint64.num_ones/1=", (pred(A::out) is nondet :- A : int = uint64.num_ones(5u64)), !IO),
    show("uint64.num_leading_zeros/1=", (pred(A::out) is nondet :-
        A : int = uint64.num_leading_zeros(5u64)), !IO),
    show("uint64.num_trailing_zeros/1=", (pred(A::out) is nondet :-
        A : int = uint64.num_trailing_zeros(5u64)), !IO),
    show("uint64.reverse_bytes/1=", (pred(A::out) is nondet :-
        A : uint64 = uint64.reverse_bytes(5u64)), !IO),
    show("uint64.reverse_bits/1=", (pred(A::out) is nondet :-
        A : uint64 = uint64.reverse_bits(5u64)), !IO),
    show("uint64.rotate_left/2=", (pred(A::out) is nondet :-
        A : uint64 = uint64.rotate_left(5u64, 5u)), !IO),
    show("uint64.unchecked_rotate_left/2=", (pred(A::out) is nondet :-
        A : uint64 = uint64.unchecked_rotate_left(5u64, 5u)), !IO),
    show("uint64.rotate_right/2=", (pred(A::out) is nondet :-
        A : uint64 = uint64.rotate_right(5u64, 5u)), !IO),
    show("uint64.unchecked_rotate_right/2=", (pred(A::out) is nondet :-
        A : uint64 = uint64.unchecked_rotate_right(5u64, 5u)), !IO),
    show("uint64.set_bit/2=", (pred(A::out) is nondet :-
        A : uint64 = uint64.set_bit(5u64, 5u)), !IO),
    show("uint64.unchecked_set_bit/2=", (pred(A::out) is nondet :-
        A : uint64 = uint64.unchecked_set_bit(5u64, 5u)), !IO),
    show("uint64.clear_bit/2=", (pred(A::out) is nondet :-
        A : uint64 = uint64.clear_bit(5u64, 5u)), !IO),
    show("uint64.unchecked_clear_bit/2=", (pred(A::out) is nondet :-
        A : uint64 = uint64.unchecked_clear_bit(5u64, 5u)), !IO),
    show("uint64.flip_bit/2=", (pred(A::out) is nondet :-
        A : uint64 = uint64.flip_bit(5u64, 5u)), !IO),
    show("uint64.unchecked_flip_bit/2=", (pred(A::out) is nondet :-
        A : uint64 = uint64.unchecked_flip_bit(5u64, 5u)), !IO),
    show("uint64.bit_is_set/2", (pred({}::out) is nondet :- uint64.bit_is_set(5u64, 5u)), !IO),
    show("uint64.unchecked_bit_is_set/2", (pred({}::out) is nondet :-
        uint64.unchecked_bit_is_set(5u64, 5u)), !IO),
    show("uint64.bit_is_clear/2", (pred({}::out) is nondet :- uint64.bit_is_clear(5u64, 5u)), !IO),
    show("uint64.unchecked_bit_is_clear/2", (pred({}::out) is nondet :-
        uint64.unchecked_bit_is_clear(5u64, 5u)), !IO),
    show("uint64.max_uint64/0=", (pred(A::out) is nondet :- A : uint64 = uint64.max_uint64), !IO),
    show("uint64.uint64_to_doc/1=", (pred(A::out) is nondet :-
        A : pretty_printer.doc = uint64.uint64_to_doc(5u64)), !IO).

:- pred float_calls(io.io::di, io.io::uo) is cc_multi.

float_calls(!IO) :-
    show("float.+/2=", (pred(A::out) is nondet :- A : float = float.'+'(0.5, 2.0)), !IO),
    show("float.-/2=", (pred(A::out) is nondet :- A : float = float.'-'(0.5, 2.0)), !IO),
    show("float.*/2=", (pred(A::out) is nondet :- A : float = float.'*'(0.5, 2.0)), !IO),
    show("float.//2=", (pred(A::out) is nondet :- A : float = float.'/'(0.5, 2.0)), !IO),
    show("float.unchecked_quotient/2=", (pred(A::out) is nondet :-
        A : float = float.unchecked_quotient(0.5, 2.0)), !IO),
    show("float.+/1=", (pred(A::out) is nondet :- A : float = float.'+'(0.5)), !IO),
    show("float.-/1=", (pred(A::out) is nondet :- A : float = float.'-'(0.5)), !IO),
    show("float.</2", (pred({}::out) is nondet :- float.'<'(0.5, 2.0)), !IO),
    show("float.=</2", (pred({}::out) is nondet :- float.'=<'(0.5, 2.0)), !IO),
    show("float.>=/2", (pred({}::out) is nondet :- float.'>='(0.5, 2.0)), !IO),
    show("float.>/2", (pred({}::out) is nondet :- float.'>'(0.5, 2.0)), !IO),
    show("float.float/1=", (pred(A::out) is nondet :- A : float = float.float(1)), !IO),
    show("float.from_int8/1=", (pred(A::out) is nondet :- A : float = float.from_int8(5i8)), !IO),
    show("float.from_int16/1=", (pred(A::out) is nondet :- A : float = float.from_int16(5i16)), !IO),
    show("float.cast_from_int32/1=", (pred(A::out) is nondet :-
        A : float = float.cast_from_int32(5i32)), !IO),
    show("float.cast_from_int64/1=", (pred(A::out) is nondet :-
        A : float = float.cast_from_int64(5i64)), !IO),
    show("float.from_uint8/1=", (pred(A::out) is nondet :- A : float = float.from_uint8(5u8)), !IO),
    show("float.from_uint16/1=", (pred(A::out) is nondet :-
        A : float = float.from_uint16(5u16)), !IO),
    show("float.cast_from_uint32/1=", (pred(A::out) is nondet :-
        A : float = float.cast_from_uint32(5u32)), !IO),
    show("float.cast_from_uint64/1=", (pred(A::out) is nondet :-
        A : float = float.cast_from_uint64(5u64)), !IO),
    show("float.ceiling_to_int/1=", (pred(A::out) is nondet :-
        A : int = float.ceiling_to_int(0.5)), !IO),
    show("float.floor_to_int/1=", (pred(A::out) is nondet :-
        A : int = float.floor_to_int(0.5)), !IO),
    show("float.round_to_int/1=", (pred(A::out) is nondet :-
        A : int = float.round_to_int(0.5)), !IO),
    show("float.truncate_to_int/1=", (pred(A::out) is nondet :-
        A : int = float.truncate_to_int(0.5)), !IO),
    show("float.abs/1=", (pred(A::out) is nondet :- A : float = float.abs(0.5)), !IO),
    show("float.max/2=", (pred(A::out) is nondet :- A : float = float.max(0.5, 2.0)), !IO),
    show("float.min/2=", (pred(A::out) is nondet :- A : float = float.min(0.5, 2.0)), !IO),
    show("float.pow/2=", (pred(A::out) is nondet :- A : float = float.pow(0.5, 1)), !IO),
    show("float.hash/1=", (pred(A::out) is nondet :- A : int = float.hash(0.5)), !IO),
    show("float.hash/2", (pred(A::out) is nondet :- float.hash(0.5, A)), !IO),
    show("float.is_infinite/1", (pred({}::out) is nondet :- float.is_infinite(0.5)), !IO),
    show("float.is_inf/1", (pred({}::out) is nondet :- float.is_inf(0.5)), !IO),
    show("float.is_nan/1", (pred({}::out) is nondet :- float.is_nan(0.5)), !IO),
    show("float.is_nan_or_infinite/1", (pred({}::out) is nondet :-
        float.is_nan_or_infinite(0.5)), !IO),
    show("float.is_nan_or_inf/1", (pred({}::out) is nondet :- float.is_nan_or_inf(0.5)), !IO),
    show("float.is_finite/1", (pred({}::out) is nondet :- float.is_finite(0.5)), !IO),
    show("float.is_zero/1", (pred({}::out) is nondet :- float.is_zero(0.5)), !IO),
    show("float.max/0=", (pred(A::out) is nondet :- A : float = float.max), !IO),
    show("float.min/0=", (pred(A::out) is nondet :- A : float = float.min), !IO),
    show("float.infinity/0=", (pred(A::out) is nondet :- A : float = float.infinity), !IO),
    show("float.epsilon/0=", (pred(A::out) is nondet :- A : float = float.epsilon), !IO),
    show("float.radix/0=", (pred(A::out) is nondet :- A : int = float.radix), !IO),
    show("float.mantissa_digits/0=", (pred(A::out) is nondet :-
        A : int = float.mantissa_digits), !IO),
    show("float.min_exponent/0=", (pred(A::out) is nondet :- A : int = float.min_exponent), !IO),
    show("float.max_exponent/0=", (pred(A::out) is nondet :- A : int = float.max_exponent), !IO),
    show("float.float_to_doc/1=", (pred(A::out) is nondet :-
        A : pretty_printer.doc = float.float_to_doc(0.5)), !IO).

:- pred math_calls(io.io::di, io.io::uo) is cc_multi.

math_calls(!IO) :-
    show("math.pi/0=", (pred(A::out) is nondet :- A : float = math.pi), !IO),
    show("math.e/0=", (pred(A::out) is nondet :- A : float = math.e), !IO),
    show("math.ceiling/1=", (pred(A::out) is nondet :- A : float = math.ceiling(0.5)), !IO),
    show("math.floor/1=", (pred(A::out) is nondet :- A : float = math.floor(0.5)), !IO),
    show("math.round/1=", (pred(A::out) is nondet :- A : float = math.round(0.5)), !IO),
    show("math.truncate/1=", (pred(A::out) is nondet :- A : float = math.truncate(0.5)), !IO),
    show("math.sqrt/1=", (pred(A::out) is nondet :- A : float = math.sqrt(0.5)), !IO),
    show("math.unchecked_sqrt/1=", (pred(A::out) is nondet :-
        A : float = math.unchecked_sqrt(0.5)), !IO),
    show("math.solve_quadratic/3=", (pred(A::out) is nondet :-
        A : math.quadratic_roots = math.solve_quadratic(0.5, 2.0, 3.0)), !IO),
    show("math.pow/2=", (pred(A::out) is nondet :- A : float = math.pow(0.5, 2.0)), !IO),
    show("math.unchecked_pow/2=", (pred(A::out) is nondet :-
        A : float = math.unchecked_pow(0.5, 2.0)), !IO),
    show("math.exp/1=", (pred(A::out) is nondet :- A : float = math.exp(0.5)), !IO),
    show("math.ln/1=", (pred(A::out) is nondet :- A : float = math.ln(0.5)), !IO),
    show("math.unchecked_ln/1=", (pred(A::out) is nondet :-
        A : float = math.unchecked_ln(0.5)), !IO),
    show("math.log10/1=", (pred(A::out) is nondet :- A : float = math.log10(0.5)), !IO),
    show("math.unchecked_log10/1=", (pred(A::out) is nondet :-
        A : float = math.unchecked_log10(0.5)), !IO),
    show("math.log2/1=", (pred(A::out) is nondet :- A : float = math.log2(0.5)), !IO),
    show("math.unchecked_log2/1=", (pred(A::out) is nondet :-
        A : float = math.unchecked_log2(0.5)), !IO),
    show("math.log/2=", (pred(A::out) is nondet :- A : float = math.log(0.5, 2.0)), !IO),
    show("math.unchecked_log/2=", (pred(A::out) is nondet :-
        A : float = math.unchecked_log(0.5, 2.0)), !IO),
    show("math.sin/1=", (pred(A::out) is nondet :- A : float = math.sin(0.5)), !IO),
    show("math.cos/1=", (pred(A::out) is nondet :- A : float = math.cos(0.5)), !IO),
    show("math.tan/1=", (pred(A::out) is nondet :- A : float = math.tan(0.5)), !IO),
    show("math.asin/1=", (pred(A::out) is nondet :- A : float = math.asin(0.5)), !IO),
    show("math.unchecked_asin/1=", (pred(A::out) is nondet :-
        A : float = math.unchecked_asin(0.5)), !IO),
    show("math.acos/1=", (pred(A::out) is nondet :- A : float = math.acos(0.5)), !IO),
    show("math.unchecked_acos/1=", (pred(A::out) is nondet :-
        A : float = math.unchecked_acos(0.5)), !IO),
    show("math.atan/1=", (pred(A::out) is nondet :- A : float = math.atan(0.5)), !IO),
    show("math.atan2/2=", (pred(A::out) is nondet :- A : float = math.atan2(0.5, 2.0)), !IO),
    show("math.sinh/1=", (pred(A::out) is nondet :- A : float = math.sinh(0.5)), !IO),
    show("math.cosh/1=", (pred(A::out) is nondet :- A : float = math.cosh(0.5)), !IO),
    show("math.tanh/1=", (pred(A::out) is nondet :- A : float = math.tanh(0.5)), !IO),
    show("math.have_fma/0", (pred({}::out) is nondet :- math.have_fma), !IO),
    show("math.fma/3=", (pred(A::out) is nondet :- A : float = math.fma(0.5, 2.0, 3.0)), !IO).

:- pred integer_calls(io.io::di, io.io::uo) is cc_multi.

integer_calls(!IO) :-
    show("integer.negative_one/0=", (pred(A::out) is nondet :-
        A : integer.integer = integer.negative_one), !IO),
    show("integer.zero/0=", (pred(A::out) is nondet :- A : integer.integer = integer.zero), !IO),
    show("integer.one/0=", (pred(A::out) is nondet :- A : integer.integer = integer.one), !IO),
    show("integer.two/0=", (pred(A::out) is nondet :- A : integer.integer = integer.two), !IO),
    show("integer.eight/0=", (pred(A::out) is nondet :- A : integer.integer = integer.eight), !IO),
    show("integer.ten/0=", (pred(A::out) is nondet :- A : integer.integer = integer.ten), !IO),
    show("integer.sixteen/0=", (pred(A::out) is nondet :-
        A : integer.integer = integer.sixteen), !IO),
    show("integer.</2", (pred({}::out) is nondet :-
        integer.'<'(integer.integer(7), integer.integer(3))), !IO),
    show("integer.>/2", (pred({}::out) is nondet :-
        integer.'>'(integer.integer(7), integer.integer(3))), !IO),
    show("integer.=</2", (pred({}::out) is nondet :-
        integer.'=<'(integer.integer(7), integer.integer(3))), !IO),
    show("integer.>=/2", (pred({}::out) is nondet :-
        integer.'>='(integer.integer(7), integer.integer(3))), !IO),
    show("integer.abs/1=", (pred(A::out) is nondet :-
        A : integer.integer = integer.abs(integer.integer(7))), !IO),
    show("integer.is_zero/1", (pred({}::out) is nondet :- integer.is_zero(integer.integer(7))), !IO),
    show("integer.+/1=", (pred(A::out) is nondet :-
        A : integer.integer = integer.'+'(integer.integer(7))), !IO),
    show("integer.-/1=", (pred(A::out) is nondet :-
        A : integer.integer = integer.'-'(integer.integer(7))), !IO),
    show("integer.+/2=", (pred(A::out) is nondet :-
        A : integer.integer = integer.'+'(integer.integer(7), integer.integer(3))), !IO),
    show("integer.-/2=", (pred(A::out) is nondet :-
        A : integer.integer = integer.'-'(integer.integer(7), integer.integer(3))), !IO),
    show("integer.*/2=", (pred(A::out) is nondet :-
        A : integer.integer = integer.'*'(integer.integer(7), integer.integer(3))), !IO),
    show("integer.div/2=", (pred(A::out) is nondet :-
        A : integer.integer = integer.'div'(integer.integer(7), integer.integer(3))), !IO),
    show("integer.///2=", (pred(A::out) is nondet :-
        A : integer.integer = integer.'//'(integer.integer(7), integer.integer(3))), !IO),
    show("integer.mod/2=", (pred(A::out) is nondet :-
        A : integer.integer = integer.'mod'(integer.integer(7), integer.integer(3))), !IO),
    show("integer.rem/2=", (pred(A::out) is nondet :-
        A : integer.integer = integer.'rem'(integer.integer(7), integer.integer(3))), !IO),
    show("integer.divide_with_rem/4", (pred({A, B}::out) is nondet :-
        integer.divide_with_rem(integer.integer(7), integer.integer(3), A, B)), !IO),
    show("integer.pow/2=", (pred(A::out) is nondet :-
        A : integer.integer = integer.pow(integer.integer(7), integer.integer(3))), !IO),
    show("integer.<</2=", (pred(A::out) is nondet :-
        A : integer.integer = integer.'<<'(integer.integer(7), 1)), !IO),
    show("integer.>>/2=", (pred(A::out) is nondet :-
        A : integer.integer = integer.'>>'(integer.integer(7), 1)), !IO),
    show("integer.\\/1=", (pred(A::out) is nondet :-
        A : integer.integer = integer.'\\'(integer.integer(7))), !IO),
    show("integer./\\/2=", (pred(A::out) is nondet :-
        A : integer.integer = integer.'/\\'(integer.integer(7), integer.integer(3))), !IO),
    show("integer.\\//2=", (pred(A::out) is nondet :-
        A : integer.integer = integer.'\\/'(integer.integer(7), integer.integer(3))), !IO),
    show("integer.xor/2=", (pred(A::out) is nondet :-
        A : integer.integer = integer.'xor'(integer.integer(7), integer.integer(3))), !IO),
    show("integer.to_int/2", (pred(A::out) is nondet :- integer.to_int(integer.integer(7), A)), !IO),
    show("integer.det_to_int/1=", (pred(A::out) is nondet :-
        A : int = integer.det_to_int(integer.integer(7))), !IO),
    show("integer.to_uint/2", (pred(A::out) is nondet :-
        integer.to_uint(integer.integer(7), A)), !IO),
    show("integer.det_to_uint/1=", (pred(A::out) is nondet :-
        A : uint = integer.det_to_uint(integer.integer(7))), !IO),
    show("integer.to_int8/2", (pred(A::out) is nondet :-
        integer.to_int8(integer.integer(7), A)), !IO),
    show("integer.det_to_int8/1=", (pred(A::out) is nondet :-
        A : int8 = integer.det_to_int8(integer.integer(7))), !IO),
    show("integer.to_uint8/2", (pred(A::out) is nondet :-
        integer.to_uint8(integer.integer(7), A)), !IO),
    show("integer.det_to_uint8/1=", (pred(A::out) is nondet :-
        A : uint8 = integer.det_to_uint8(integer.integer(7))), !IO),
    show("integer.to_int16/2", (pred(A::out) is nondet :-
        integer.to_int16(integer.integer(7), A)), !IO),
    show("integer.det_to_int16/1=", (pred(A::out) is nondet :-
        A : int16 = integer.det_to_int16(integer.integer(7))), !IO),
    show("integer.to_uint16/2", (pred(A::out) is nondet :-
        integer.to_uint16(integer.integer(7), A)), !IO),
    show("integer.det_to_uint16/1=", (pred(A::out) is nondet :-
        A : uint16 = integer.det_to_uint16(integer.integer(7))), !IO),
    show("integer.to_int32/2", (pred(A::out) is nondet :-
        integer.to_int32(integer.integer(7), A)), !IO),
    show("integer.det_to_int32/1=", (pred(A::out) is nondet :-
        A : int32 = integer.det_to_int32(integer.integer(7))), !IO),
    show("integer.to_uint32/2", (pred(A::out) is nondet :-
        integer.to_uint32(integer.integer(7), A)), !IO),
    show("integer.det_to_uint32/1=", (pred(A::out) is nondet :-
        A : uint32 = integer.det_to_uint32(integer.integer(7))), !IO),
    show("integer.to_int64/2", (pred(A::out) is nondet :-
        integer.to_int64(integer.integer(7), A)), !IO),
    show("integer.det_to_int64/1=", (pred(A::out) is nondet :-
        A : int64 = integer.det_to_int64(integer.integer(7))), !IO),
    show("integer.to_uint64/2", (pred(A::out) is nondet :-
        integer.to_uint64(integer.integer(7), A)), !IO),
    show("integer.det_to_uint64/1=", (pred(A::out) is nondet :-
        A : uint64 = integer.det_to_uint64(integer.integer(7))), !IO),
    show("integer.float/1=", (pred(A::out) is nondet :-
        A : float = integer.float(integer.integer(7))), !IO),
    show("integer.to_string/1=", (pred(A::out) is nondet :-
        A : string = integer.to_string(integer.integer(7))), !IO),
    show("integer.to_base_string/2=", (pred(A::out) is nondet :-
        A : string = integer.to_base_string(integer.integer(7), 16)), !IO),
    show("integer.integer/1=", (pred(A::out) is nondet :-
        A : integer.integer = integer.integer(1)), !IO),
    show("integer.from_uint/1=", (pred(A::out) is nondet :-
        A : integer.integer = integer.from_uint(5u)), !IO),
    show("integer.from_int8/1=", (pred(A::out) is nondet :-
        A : integer.integer = integer.from_int8(5i8)), !IO),
    show("integer.from_uint8/1=", (pred(A::out) is nondet :-
        A : integer.integer = integer.from_uint8(5u8)), !IO),
    show("integer.from_int16/1=", (pred(A::out) is nondet :-
        A : integer.integer = integer.from_int16(5i16)), !IO),
    show("integer.from_uint16/1=", (pred(A::out) is nondet :-
        A : integer.integer = integer.from_uint16(5u16)), !IO),
    show("integer.from_int32/1=", (pred(A::out) is nondet :-
        A : integer.integer = integer.from_int32(5i32)), !IO),
    show("integer.from_uint32/1=", (pred(A::out) is nondet :-
        A : integer.integer = integer.from_uint32(5u32)), !IO),
    show("integer.from_int64/1=", (pred(A::out) is nondet :-
        A : integer.integer = integer.from_int64(5i64)), !IO),
    show("integer.from_uint64/1=", (pred(A::out) is nondet :-
        A : integer.integer = integer.from_uint64(5u64)), !IO),
    show("integer.from_string/2", (pred(A::out) is nondet :- integer.from_string("12", A)), !IO),
    show("integer.det_from_string/1=", (pred(A::out) is nondet :-
        A : integer.integer = integer.det_from_string("12")), !IO),
    show("integer.from_base_string/3", (pred(A::out) is nondet :-
        integer.from_base_string(16, "12", A)), !IO),
    show("integer.det_from_base_string/2=", (pred(A::out) is nondet :-
        A : integer.integer = integer.det_from_base_string(16, "12")), !IO).

:- pred rational_calls(io.io::di, io.io::uo) is cc_multi.

rational_calls(!IO) :-
    show("rational.numer/1=", (pred(A::out) is nondet :-
        A : integer.integer = rational.numer(rational.rational(1, 3))), !IO),
    show("rational.denom/1=", (pred(A::out) is nondet :-
        A : integer.integer = rational.denom(rational.rational(1, 3))), !IO),
    show("rational.zero/0=", (pred(A::out) is nondet :- A : rational.rational = rational.zero), !IO),
    show("rational.one/0=", (pred(A::out) is nondet :- A : rational.rational = rational.one), !IO),
    show("rational.</2", (pred({}::out) is nondet :-
        rational.'<'(rational.rational(1, 3), rational.rational(2, 3))), !IO),
    show("rational.>/2", (pred({}::out) is nondet :-
        rational.'>'(rational.rational(1, 3), rational.rational(2, 3))), !IO),
    show("rational.=</2", (pred({}::out) is nondet :-
        rational.'=<'(rational.rational(1, 3), rational.rational(2, 3))), !IO),
    show("rational.>=/2", (pred({}::out) is nondet :-
        rational.'>='(rational.rational(1, 3), rational.rational(2, 3))), !IO),
    show("rational.rational/1=", (pred(A::out) is nondet :-
        A : rational.rational = rational.rational(1)), !IO),
    show("rational.rational/2=", (pred(A::out) is nondet :-
        A : rational.rational = rational.rational(1, 2)), !IO),
    show("rational.from_integer/1=", (pred(A::out) is nondet :-
        A : rational.rational = rational.from_integer(integer.integer(7))), !IO),
    show("rational.from_integers/2=", (pred(A::out) is nondet :-
        A : rational.rational = rational.from_integers(integer.integer(7), integer.integer(3))),
            !IO),
    show("rational.+/1=", (pred(A::out) is nondet :-
        A : rational.rational = rational.'+'(rational.rational(1, 3))), !IO),
    show("rational.-/1=", (pred(A::out) is nondet :-
        A : rational.rational = rational.'-'(rational.rational(1, 3))), !IO),
    show("rational.+/2=", (pred(A::out) is nondet :-
        A : rational.rational = rational.'+'(rational.rational(1, 3), rational.rational(2, 3))),
            !IO),
    show("rational.-/2=", (pred(A::out) is nondet :-
        A : rational.rational = rational.'-'(rational.rational(1, 3), rational.rational(2, 3))),
            !IO),
    show("rational.*/2=", (pred(A::out) is nondet :-
        A : rational.rational = rational.'*'(rational.rational(1, 3), rational.rational(2, 3))),
            !IO),
    show("rational.//2=", (pred(A::out) is nondet :-
        A : rational.rational = rational.'/'(rational.rational(1, 3), rational.rational(2, 3))),
            !IO),
    show("rational.reciprocal/1=", (pred(A::out) is nondet :-
        A : rational.rational = rational.reciprocal(rational.rational(1, 3))), !IO),
    show("rational.abs/1=", (pred(A::out) is nondet :-
        A : rational.rational = rational.abs(rational.rational(1, 3))), !IO).

:- pred random_calls(io.io::di, io.io::uo) is cc_multi.

random_calls(!IO) :-
    show("random.uniform_int_in_range/5", (pred({A, B}::out) is nondet :-
        random.uniform_int_in_range(1, 2, A, random.sfc16.init, B)), !IO),
    show("random.uniform_uint_in_range/5", (pred({A, B}::out) is nondet :-
        random.uniform_uint_in_range(5u, 3u, A, random.sfc16.init, B)), !IO),
    show("random.uniform_float_in_range/5", (pred({A, B}::out) is nondet :-
        random.uniform_float_in_range(0.5, 2.0, A, random.sfc16.init, B)), !IO),
    show("random.uniform_float_around_mid/5", (pred({A, B}::out) is nondet :-
        random.uniform_float_around_mid(0.5, 2.0, A, random.sfc16.init, B)), !IO),
    show("random.uniform_float_in_01/3", (pred({A, B}::out) is nondet :-
        random.uniform_float_in_01(A, random.sfc16.init, B)), !IO),
    show("random.normal_floats/6", (pred({A, B, C}::out) is nondet :-
        random.normal_floats(0.5, 2.0, A, B, random.sfc16.init, C)), !IO),
    show("random.normal_floats/4", (pred({A, B, C}::out) is nondet :-
        random.normal_floats(A, B, random.sfc16.init, C)), !IO),
    show("random.shuffle_list/4", (pred({A, B}::out) is nondet :-
        random.shuffle_list([1, 2, 3], A, random.sfc16.init, B)), !IO),
    show("random.shuffle_array/4", (pred({A, B}::out) is nondet :-
        random.shuffle_array(array.from_list([1, 2, 3]), A, random.sfc16.init, B)), !IO),
    show("random.make_urandom/3", (pred({A, B}::out) is nondet :-
        random.make_urandom(1, A, B)), !IO),
    show("random.make_shared_random/2=", (pred(A::out) is nondet :-
        A : random.shared_random(int, int) = random.make_shared_random(1, 2)), !IO),
    show("random.init/2", (pred(A::out) is nondet :- random.init(1, A)), !IO).

:- pred random_sfc16_calls(io.io::di, io.io::uo) is cc_multi.

random_sfc16_calls(!IO) :-
    show("random.sfc16.init/0=", (pred(A::out) is nondet :-
        A : random.sfc16.random = random.sfc16.init), !IO),
    show("random.sfc16.seed/1=", (pred(A::out) is nondet :-
        A : random.sfc16.random = random.sfc16.seed(5u64)), !IO),
    show("random.sfc16.generate_uint8/3", (pred({A, B}::out) is nondet :-
        random.sfc16.generate_uint8(A, random.sfc16.init, B)), !IO),
    show("random.sfc16.generate_uint16/3", (pred({A, B}::out) is nondet :-
        random.sfc16.generate_uint16(A, random.sfc16.init, B)), !IO),
    show("random.sfc16.generate_uint32/3", (pred({A, B}::out) is nondet :-
        random.sfc16.generate_uint32(A, random.sfc16.init, B)), !IO),
    show("random.sfc16.generate_uint64/3", (pred({A, B}::out) is nondet :-
        random.sfc16.generate_uint64(A, random.sfc16.init, B)), !IO).
