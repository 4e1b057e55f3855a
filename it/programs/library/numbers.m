% The number types.
:- module numbers.
:- interface.

:- import_module io.

:- pred main(io::di, io::uo) is det.

:- implementation.

:- import_module bool.
:- import_module char.
:- import_module checks.
:- import_module counter.
:- import_module float.
:- import_module int.
:- import_module int16.
:- import_module int32.
:- import_module int64.
:- import_module int8.
:- import_module integer.
:- import_module list.
:- import_module math.
:- import_module rational.
:- import_module solutions.
:- import_module uint.
:- import_module uint16.
:- import_module uint32.
:- import_module uint64.
:- import_module uint8.

main(!IO) :-
    verify("int", [
        {-7 div 2, -7 mod 2, -7 // 2, -7 rem 2} == {-4, 1, -3, -1},
        {int.pow(3, 4), int.log2(8), int.log2(9)} == {81, 3, 4},
        solutions(nondet_int_in_range(max_int - 1, max_int)) == [max_int - 1, max_int],
        solutions(nondet_int_in_range(1, 0)) == [],
        throws((func) = 1 // 0),
        throws((func) = 1 << 64),
        throws((func) = int.abs(min_int) : int)
    ], !IO),
    verify("sized", [
        127i8 + 1i8 == min_int8,
        -7i16 div 2i16 == -4i16,
        int32.reverse_bytes(0x01020304i32) == 0x04030201i32,
        int64.num_leading_zeros(1i64) == 63,
        200u8 // 3u8 == 66u8,
        uint8.rotate_left(0x81u8, 1u) == 3u8,
        uint16.reverse_bits(1u16) == 0x8000u16,
        uint32.from_bytes_le(1u8, 2u8, 3u8, 255u8) == 0xff030201u32,
        uint64.rotate_right(1u64, 1u) == 0x8000000000000000u64,
        max_uint >> 63 == 1u,
        holds(max_uint64 > 1u64),
        fails(((pred) is semidet :- uint8.from_int(256, _))),
        throws((func) = uint32.set_bit(0u32, 32u))
    ], !IO),
    verify("integer", [
        integer.to_string(integer.pow(integer.two,
            integer(100))) == "1267650600228229401496703205376",
        from_uint64(max_uint64) + integer.one == integer.one << 64,
        fails(((pred) is semidet :- to_int8(integer(128), _))),
        always((func(Seed) =
            ({integer(A) div integer(B), integer(A) mod integer(B), integer(A) rem integer(B)}
                == {integer(A div B), integer(A mod B), integer(A rem B)}) :-
            A = int.hash(Seed) mod 999 - 500, B = 2 * (Seed mod 9) - 9)),
        rational(1, 6) + rational(-2, -6) == rational(1, 2),
        throws((func) = reciprocal(rational.zero))
    ], !IO),
    verify("float", [
        {floor_to_int(-1.5), round_to_int(1.5), truncate_to_int(-1.5)} == {-2, 2, -1},
        math.log2(1024.0) == 10.0,
        solve_quadratic(1.0, -2.0, 1.0) == one_root(1.0),
        throws((func) = sqrt(-1.0)),
        throws((func) = 1.0 / 0.0)
    ], !IO),
    verify("others", [
        det_base_int_to_digit(36, 35) == 'Z',
        holds(to_utf16('😀', [0xd83d, 0xde00])),
        and_list([yes, no]) == no,
        holds(((pred) is semidet :-
            allocate(5, counter.init(5), counter.init(6))))
    ], !IO).
