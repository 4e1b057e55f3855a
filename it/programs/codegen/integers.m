% Arithmetic wraps at each width, and unsigned values are unsigned, folded or not.
:- module integers.
:- interface.
:- import_module io.
:- pred main(io::di, io::uo) is det.
:- implementation.
:- import_module float, int, int8, int16, int32, list, uint, uint8, uint16, uint32, uint64.

main(!IO) :-
    io.write_line({127i8 + 1i8, 32767i16 * 2i16, -2147483648i32 - 1i32, 9223372036854775807 + 1}, !IO),
    io.write_line({200u8 + 100u8, 200u8 / 3u8, 65535u16 rem 7u16, 4294967295u32 / 2u32}, !IO),
    io.write_line({18446744073709551615u / 10u, 200u8 >> 1, -128i8 >> 1, \ 0u16, 1u64 << 63}, !IO),
    io.write_line(sorted([200u8, 1u8, 128u8]), !IO),
    io.write_line(sorted([18446744073709551615u, 1u]), !IO),
    io.print_line(( if 4294967295u32 > 1u32 then "greater" else "less" ), !IO),
    io.write_line(list.map(size, [1, 4, 4294967297, -2147483648]), !IO),
    io.write_line(list.map(byte, [0u8, 128u8, 255u8, 7u8]), !IO),
    ( if A + 3 = 10, 10 - B = 4, C - 1 = 1 then io.write_line({A, B, C}, !IO) else true ),
    Nan = infinity - infinity,
    io.print_line(( if not Nan < 1.0, not Nan >= 1.0, 0.0 = -0.0 then "unordered" else "no" ), !IO).

    % A long that is a case only in its low bits matches none.
:- func size(int) = string.
size(N) = ( if name(N, Name) then Name else "many" ).

:- pred name(int::in, string::out) is semidet.
name(1, "one").
name(2, "two").
name(3, "three").
name(4, "four").

:- func byte(uint8) = int.
byte(B) = ( if ( B = 0u8, N = 0 ; B = 1u8, N = 1 ; B = 128u8, N = 2 ; B = 255u8, N = 3 ) then N else -1 ).

:- func sorted(list(T)) = list(T).
sorted(Xs) = list.sort(Xs).
