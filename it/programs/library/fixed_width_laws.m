% The integers of fixed width against java.math.BigInteger, which is what integer wraps.
:- module fixed_width_laws.
:- interface.

:- import_module io.

:- pred main(io::di, io::uo) is det.

:- implementation.

:- import_module bool, checks, int, int16, int32, int64, int8, integer, list, pretty_printer,
    seeded.
:- import_module string, uint, uint16, uint32, uint64, uint8.

main(!IO) :-
    verify("int", [always(int_laws)], !IO),
    verify("int8", [always(int8_laws)], !IO),
    verify("int16", [always(int16_laws)], !IO),
    verify("int32", [always(int32_laws)], !IO),
    verify("int64", [always(int64_laws)], !IO),
    verify("uint", [always(uint_laws)], !IO),
    verify("uint8", [always(uint8_laws)], !IO),
    verify("uint16", [always(uint16_laws)], !IO),
    verify("uint32", [always(uint32_laws)], !IO),
    verify("uint64", [always(uint64_laws)], !IO).

    % A type, by its width, its least value, and its conversions.
:- type kind(T)
    --->    kind(width :: int, least :: integer, cast :: func(int) = T, exact :: func(T) = integer).

:- func signed(int, func(int) = T, func(T) = integer) = kind(T).
:- func unsigned(int, func(int) = T, func(T) = integer) = kind(T).

signed(Width, Cast, Value) = kind(Width, -(one << (Width - 1)), Cast, Value).
unsigned(Width, Cast, Value) = kind(Width, zero, Cast, Value).

:- func value(kind(T), T) = integer.

value(Kind, X) = apply(Kind ^ exact, X).

:- func wrapped(kind(T), integer) = integer.

wrapped(Kind, N) = Kind ^ least + (N - Kind ^ least) mod (one << Kind ^ width).

:- func same(kind(T), list(T), list(integer)) = check.

same(Kind, Found, Wanted) = (map(value(Kind), Found) == map(wrapped(Kind), Wanted)).

    % Any value, one that is not zero, the index of a bit, and an int. Half are at an edge.
:- pred draw(kind(T)::in, int::in, T::out, T::out, int::out, int::out) is det.

draw(Kind, Seed, apply(Kind ^ cast, Number(1)), Divisor, Index, Number(4)) :-
    Top = 1 << (Kind ^ width - 1),
    Number = ( func(N) = pick(Seed, -N, [0, 1, -1, Top, Top - 1 | duplicate(5, bits(Seed, N))]) ),
    Second = apply(Kind ^ cast, Number(2)),
    Divisor = ( if is_zero(value(Kind, Second)) then apply(Kind ^ cast, 3) else Second ),
    Index = ranged(Seed, 3, 0, Kind ^ width - 1).

%-----------------------------------------------------------------------------%
% The models, each with the results in the order in which every type gives them

:- func arithmetic(kind(T), T, T, int, list(T), list(bool), doc) = check.

arithmetic(Kind, X, Y, N, Found, Answers, Doc) = each([
    same(Kind, Found, [A + B, A + B, A - B, A - B, A * B, A * B, A div B, A mod B, A // B, A // B,
        A // B, A rem B, A rem B, A /\ B, A \/ B, xor(A, B), \ A, A << N, A << N, A >> N, A >> N,
        ( if A < B then A else B ), ( if A < B then B else A ), Kind ^ least - one]),
    Answers == [truth(A < B), truth(A > B), truth(A =< B), truth(A >= B), Even, not(Even)],
    Doc == str(integer.to_string(A))
]) :-
    A = value(Kind, X),
    B = value(Kind, Y),
    Even = truth(is_zero(A mod two)).

:- func truth((pred)::in((pred) is semidet)) = (bool::out) is det.

truth(Goal) = pred_to_bool(Goal).

:- func signs(kind(T), T, list(T), func(T) = T) = check.

signs(Kind, X, Found, Abs) = each([
    same(Kind, Found, [A, -A, -abs(A), abs(A), Kind ^ least]),
    ( if A = Kind ^ least then throws((func) = Abs(X)) else value(Kind, Abs(X)) == abs(A) )
]) :-
    A = value(Kind, X).

    % A value's bits, the highest first.
:- func binary(kind(T), T) = string.

binary(Kind, X) =
    pad_left(to_base_string(value(Kind, X) mod (one << Kind ^ width), 2), '0', Kind ^ width).

:- func counts(kind(T), T, list(int), T) = check.

counts(Kind, X, Found, Reversed) = each([
    Found == [Count("1"), Count("0"), prefix_length(unify('0'), Bits),
        suffix_length(unify('0'), Bits)],
    binary(Kind, Reversed) == from_rev_char_list(to_char_list(Bits))
]) :-
    Bits = binary(Kind, X),
    Count = ( func(Other) = string.length(replace_all(Bits, Other, "")) ).

    % The bytes are numbered from the lowest.
:- func byte(kind(T), T, int) = uint8.

byte(Kind, X, N) = det_to_uint8((value(Kind, X) >> (8 * N)) /\ integer(255)).

:- func single_bits(kind(T), T, int, list(T), list(bool)) = check.

single_bits(Kind, X, N, Found, Answers) = each([
    same(Kind, Found, condense(map(duplicate(2), [
        A << N \/ A >> (Kind ^ width - N), A >> N \/ A << (Kind ^ width - N),
        A \/ Bit, A /\ \ Bit, xor(A, Bit)
    ]))),
    Answers == [not(Clear), not(Clear), Clear, Clear]
]) :-
    A = value(Kind, X),
    Bit = one << N,
    Clear = truth(is_zero(A /\ Bit)).

    % A conversion that throws unless it keeps the value.
:- func checked(kind(T), integer, (func) = T) = check.

checked(Kind, N, Convert) =
    ( if wrapped(Kind, N) = N then value(Kind, apply(Convert)) == N else throws(Convert) ).

%-----------------------------------------------------------------------------%
% The types

:- func int_kind = kind(int).
:- func int_laws(int) = check.

int_kind = signed(64, (func(N) = N), integer.integer).

int_laws(Seed) = each([
    arithmetic(K, X, Y, N, [X + Y, plus(X, Y), X - Y, minus(X, Y), X * Y, times(X, Y), X div Y,
        X mod Y, X // Y, X / Y, unchecked_quotient(X, Y), X rem Y, unchecked_rem(X, Y), X /\ Y,
        X \/ Y, xor(X, Y), \ X, X << N, unchecked_left_shift(X, N), X >> N,
        unchecked_right_shift(X, N), min(X, Y), max(X, Y), max_int], [truth(X < Y), truth(X > Y),
        truth(X =< Y), truth(X >= Y), truth(even(X)), truth(odd(X))], int.int_to_doc(X)),
    signs(K, X, [+X, -X, nabs(X), unchecked_abs(X), min_int], abs)
]) :-
    K = int_kind,
    draw(K, Seed, X, Y, N, _).

:- func int8_kind = kind(int8).
:- func int8_laws(int) = check.

int8_kind = signed(8, int8.cast_from_int, integer.from_int8).

int8_laws(Seed) = each([
    arithmetic(K, X, Y, N, [X + Y, plus(X, Y), X - Y, minus(X, Y), X * Y, times(X, Y), X div Y,
        X mod Y, X // Y, X / Y, unchecked_quotient(X, Y), X rem Y, unchecked_rem(X, Y), X /\ Y,
        X \/ Y, xor(X, Y), \ X, X << N, unchecked_left_shift(X, N), X >> N,
        unchecked_right_shift(X, N), min(X, Y), max(X, Y), max_int8], [truth(X < Y), truth(X > Y),
        truth(X =< Y), truth(X >= Y), truth(even(X)), truth(odd(X))], int8.int8_to_doc(X)),
    signs(K, X, [+X, -X, nabs(X), unchecked_abs(X), min_int8], abs),
    counts(K, X, [num_zeros(X), num_ones(X), num_leading_zeros(X), num_trailing_zeros(X)],
        reverse_bits(X)),
    checked(int8_kind, integer(I), (func) = int8.det_from_int(I)),
    same(int_kind, [int8.to_int(X)], [value(K, X)]),
    same(int_kind, [int8.cast_to_int(X)], [value(K, X)]),
    same(K, [int8.cast_from_int(I), int8.cast_from_uint8(uint8.cast_from_int(I))], [integer(I),
        from_uint8(uint8.cast_from_int(I))])
]) :-
    K = int8_kind,
    draw(K, Seed, X, Y, N, I).

:- func int16_kind = kind(int16).
:- func int16_laws(int) = check.

int16_kind = signed(16, int16.cast_from_int, integer.from_int16).

int16_laws(Seed) = each([
    arithmetic(K, X, Y, N, [X + Y, plus(X, Y), X - Y, minus(X, Y), X * Y, times(X, Y), X div Y,
        X mod Y, X // Y, X / Y, unchecked_quotient(X, Y), X rem Y, unchecked_rem(X, Y), X /\ Y,
        X \/ Y, xor(X, Y), \ X, X << N, unchecked_left_shift(X, N), X >> N,
        unchecked_right_shift(X, N), min(X, Y), max(X, Y), max_int16], [truth(X < Y), truth(X > Y),
        truth(X =< Y), truth(X >= Y), truth(even(X)), truth(odd(X))], int16.int16_to_doc(X)),
    signs(K, X, [+X, -X, nabs(X), unchecked_abs(X), min_int16], abs),
    counts(K, X, [num_zeros(X), num_ones(X), num_leading_zeros(X), num_trailing_zeros(X)],
        reverse_bits(X)),
    [from_bytes_le(B(0), B(1)), reverse_bytes(from_bytes_be(B(0), B(1)))] == [X, X],
    checked(int16_kind, integer(I), (func) = int16.det_from_int(I)),
    same(int_kind, [int16.to_int(X)], [value(K, X)]),
    same(int_kind, [int16.cast_to_int(X)], [value(K, X)]),
    same(K, [int16.cast_from_int(I), int16.cast_from_uint16(uint16.cast_from_int(I))], [integer(I),
        from_uint16(uint16.cast_from_int(I))])
]) :-
    K = int16_kind,
    draw(K, Seed, X, Y, N, I),
    B = byte(K, X).

:- func int32_kind = kind(int32).
:- func int32_laws(int) = check.

int32_kind = signed(32, int32.cast_from_int, integer.from_int32).

int32_laws(Seed) = each([
    arithmetic(K, X, Y, N, [X + Y, plus(X, Y), X - Y, minus(X, Y), X * Y, times(X, Y), X div Y,
        X mod Y, X // Y, X / Y, unchecked_quotient(X, Y), X rem Y, unchecked_rem(X, Y), X /\ Y,
        X \/ Y, xor(X, Y), \ X, X << N, unchecked_left_shift(X, N), X >> N,
        unchecked_right_shift(X, N), min(X, Y), max(X, Y), max_int32], [truth(X < Y), truth(X > Y),
        truth(X =< Y), truth(X >= Y), truth(even(X)), truth(odd(X))], int32.int32_to_doc(X)),
    signs(K, X, [+X, -X, nabs(X), unchecked_abs(X), min_int32], abs),
    counts(K, X, [num_zeros(X), num_ones(X), num_leading_zeros(X), num_trailing_zeros(X)],
        reverse_bits(X)),
    [from_bytes_le(B(0), B(1), B(2), B(3)), reverse_bytes(from_bytes_be(B(0), B(1), B(2), B(3)))]
        == [X, X],
    checked(int32_kind, integer(I), (func) = int32.det_from_int(I)),
    same(int_kind, [int32.to_int(X)], [value(K, X)]),
    same(int_kind, [int32.cast_to_int(X)], [value(K, X)]),
    same(int8_kind, [int32.cast_to_int8(X)], [value(K, X)]),
    same(int16_kind, [int32.cast_to_int16(X)], [value(K, X)]),
    same(int64_kind, [int32.cast_to_int64(X)], [value(K, X)]),
    checked(int32_kind, from_int64(int64.cast_from_int(I)),
        (func) = int32.det_from_int64(int64.cast_from_int(I))),
    same(K, [int32.cast_from_int(I), int32.cast_from_int8(int8.cast_from_int(I)),
        int32.cast_from_int16(int16.cast_from_int(I)),
        int32.cast_from_int64(int64.cast_from_int(I)),
        int32.cast_from_uint32(uint32.cast_from_int(I))], [integer(I),
        from_int8(int8.cast_from_int(I)), from_int16(int16.cast_from_int(I)),
        from_int64(int64.cast_from_int(I)), from_uint32(uint32.cast_from_int(I))])
]) :-
    K = int32_kind,
    draw(K, Seed, X, Y, N, I),
    B = byte(K, X).

:- func int64_kind = kind(int64).
:- func int64_laws(int) = check.

int64_kind = signed(64, int64.cast_from_int, integer.from_int64).

int64_laws(Seed) = each([
    arithmetic(K, X, Y, N, [X + Y, plus(X, Y), X - Y, minus(X, Y), X * Y, times(X, Y), X div Y,
        X mod Y, X // Y, X / Y, unchecked_quotient(X, Y), X rem Y, unchecked_rem(X, Y), X /\ Y,
        X \/ Y, xor(X, Y), \ X, X << N, unchecked_left_shift(X, N), X >> N,
        unchecked_right_shift(X, N), min(X, Y), max(X, Y), max_int64], [truth(X < Y), truth(X > Y),
        truth(X =< Y), truth(X >= Y), truth(even(X)), truth(odd(X))], int64.int64_to_doc(X)),
    signs(K, X, [+X, -X, nabs(X), unchecked_abs(X), min_int64], abs),
    counts(K, X, [num_zeros(X), num_ones(X), num_leading_zeros(X), num_trailing_zeros(X)],
        reverse_bits(X)),
    [from_bytes_le(B(0), B(1), B(2), B(3), B(4), B(5), B(6), B(7)),
        reverse_bytes(from_bytes_be(B(0), B(1), B(2), B(3), B(4), B(5), B(6), B(7)))] == [X, X],
    checked(int_kind, value(K, X), (func) = int64.det_to_int(X)),
    same(int_kind, [int64.cast_to_int(X)], [value(K, X)]),
    same(K, [int64.from_int(I), int64.cast_from_int(I),
        int64.cast_from_uint64(uint64.cast_from_int(I))], [integer(I), integer(I),
        from_uint64(uint64.cast_from_int(I))])
]) :-
    K = int64_kind,
    draw(K, Seed, X, Y, N, I),
    B = byte(K, X).

:- func uint_kind = kind(uint).
:- func uint_laws(int) = check.

uint_kind = unsigned(64, uint.cast_from_int, integer.from_uint).

uint_laws(Seed) = each([
    arithmetic(K, X, Y, N, [X + Y, plus(X, Y), X - Y, minus(X, Y), X * Y, times(X, Y), X div Y,
        X mod Y, X // Y, X / Y, unchecked_quotient(X, Y), X rem Y, unchecked_rem(X, Y), X /\ Y,
        X \/ Y, xor(X, Y), \ X, X << N, unchecked_left_shift(X, N), X >> N,
        unchecked_right_shift(X, N), min(X, Y), max(X, Y), max_uint], [truth(X < Y), truth(X > Y),
        truth(X =< Y), truth(X >= Y), truth(even(X)), truth(odd(X))], uint.uint_to_doc(X)),
    checked(uint_kind, integer(I), (func) = uint.det_from_int(I)),
    same(int_kind, [uint.cast_to_int(X)], [value(K, X)]),
    same(K, [uint.cast_from_int(I)], [integer(I)])
]) :-
    K = uint_kind,
    draw(K, Seed, X, Y, N, I).

:- func uint8_kind = kind(uint8).
:- func uint8_laws(int) = check.

uint8_kind = unsigned(8, uint8.cast_from_int, integer.from_uint8).

uint8_laws(Seed) = each([
    arithmetic(K, X, Y, N, [X + Y, plus(X, Y), X - Y, minus(X, Y), X * Y, times(X, Y), X div Y,
        X mod Y, X // Y, X / Y, unchecked_quotient(X, Y), X rem Y, unchecked_rem(X, Y), X /\ Y,
        X \/ Y, xor(X, Y), \ X, X << N, unchecked_left_shift(X, N), X >> N,
        unchecked_right_shift(X, N), min(X, Y), max(X, Y), max_uint8], [truth(X < Y), truth(X > Y),
        truth(X =< Y), truth(X >= Y), truth(even(X)), truth(odd(X))], uint8.uint8_to_doc(X)),
    counts(K, X, [num_zeros(X), num_ones(X), num_leading_zeros(X), num_trailing_zeros(X)],
        reverse_bits(X)),
    single_bits(K, X, N, [rotate_left(X, U), unchecked_rotate_left(X, U), rotate_right(X, U),
        unchecked_rotate_right(X, U), set_bit(X, U), unchecked_set_bit(X, U), clear_bit(X, U),
        unchecked_clear_bit(X, U), flip_bit(X, U), unchecked_flip_bit(X, U)],
        [truth(bit_is_set(X, U)), truth(unchecked_bit_is_set(X, U)), truth(bit_is_clear(X, U)),
        truth(unchecked_bit_is_clear(X, U))]),
    checked(uint8_kind, integer(I), (func) = uint8.det_from_int(I)),
    checked(uint8_kind, from_uint(uint.cast_from_int(I)),
        (func) = uint8.det_from_uint(uint.cast_from_int(I))),
    same(int_kind, [uint8.cast_to_int(X)], [value(K, X)]),
    same(uint_kind, [uint8.cast_to_uint(X)], [value(K, X)]),
    same(int_kind, [uint8.to_int(X)], [value(K, X)]),
    same(K, [uint8.cast_from_int(I), uint8.cast_from_uint(uint.cast_from_int(I)),
        uint8.cast_from_int8(int8.cast_from_int(I))], [integer(I), from_uint(uint.cast_from_int(I)),
        from_int8(int8.cast_from_int(I))])
]) :-
    K = uint8_kind,
    draw(K, Seed, X, Y, N, I),
    U = uint.det_from_int(N).

:- func uint16_kind = kind(uint16).
:- func uint16_laws(int) = check.

uint16_kind = unsigned(16, uint16.cast_from_int, integer.from_uint16).

uint16_laws(Seed) = each([
    arithmetic(K, X, Y, N, [X + Y, plus(X, Y), X - Y, minus(X, Y), X * Y, times(X, Y), X div Y,
        X mod Y, X // Y, X / Y, unchecked_quotient(X, Y), X rem Y, unchecked_rem(X, Y), X /\ Y,
        X \/ Y, xor(X, Y), \ X, X << N, unchecked_left_shift(X, N), X >> N,
        unchecked_right_shift(X, N), min(X, Y), max(X, Y), max_uint16], [truth(X < Y), truth(X > Y),
        truth(X =< Y), truth(X >= Y), truth(even(X)), truth(odd(X))], uint16.uint16_to_doc(X)),
    counts(K, X, [num_zeros(X), num_ones(X), num_leading_zeros(X), num_trailing_zeros(X)],
        reverse_bits(X)),
    [from_bytes_le(B(0), B(1)), reverse_bytes(from_bytes_be(B(0), B(1)))] == [X, X],
    single_bits(K, X, N, [rotate_left(X, U), unchecked_rotate_left(X, U), rotate_right(X, U),
        unchecked_rotate_right(X, U), set_bit(X, U), unchecked_set_bit(X, U), clear_bit(X, U),
        unchecked_clear_bit(X, U), flip_bit(X, U), unchecked_flip_bit(X, U)],
        [truth(bit_is_set(X, U)), truth(unchecked_bit_is_set(X, U)), truth(bit_is_clear(X, U)),
        truth(unchecked_bit_is_clear(X, U))]),
    checked(uint16_kind, integer(I), (func) = uint16.det_from_int(I)),
    checked(uint16_kind, from_uint(uint.cast_from_int(I)),
        (func) = uint16.det_from_uint(uint.cast_from_int(I))),
    same(int_kind, [uint16.cast_to_int(X)], [value(K, X)]),
    same(uint_kind, [uint16.cast_to_uint(X)], [value(K, X)]),
    same(uint8_kind, [uint16.cast_to_uint8(X)], [value(K, X)]),
    same(uint64_kind, [uint16.cast_to_uint64(X)], [value(K, X)]),
    same(int_kind, [uint16.to_int(X)], [value(K, X)]),
    same(K, [uint16.cast_from_int(I), uint16.cast_from_uint(uint.cast_from_int(I)),
        uint16.cast_from_uint8(uint8.cast_from_int(I)),
        uint16.cast_from_uint64(uint64.cast_from_int(I)),
        uint16.cast_from_int16(int16.cast_from_int(I))], [integer(I),
        from_uint(uint.cast_from_int(I)), from_uint8(uint8.cast_from_int(I)),
        from_uint64(uint64.cast_from_int(I)), from_int16(int16.cast_from_int(I))])
]) :-
    K = uint16_kind,
    draw(K, Seed, X, Y, N, I),
    B = byte(K, X),
    U = uint.det_from_int(N).

:- func uint32_kind = kind(uint32).
:- func uint32_laws(int) = check.

uint32_kind = unsigned(32, uint32.cast_from_int, integer.from_uint32).

uint32_laws(Seed) = each([
    arithmetic(K, X, Y, N, [X + Y, plus(X, Y), X - Y, minus(X, Y), X * Y, times(X, Y), X div Y,
        X mod Y, X // Y, X / Y, unchecked_quotient(X, Y), X rem Y, unchecked_rem(X, Y), X /\ Y,
        X \/ Y, xor(X, Y), \ X, X << N, unchecked_left_shift(X, N), X >> N,
        unchecked_right_shift(X, N), min(X, Y), max(X, Y), max_uint32], [truth(X < Y), truth(X > Y),
        truth(X =< Y), truth(X >= Y), truth(even(X)), truth(odd(X))], uint32.uint32_to_doc(X)),
    counts(K, X, [num_zeros(X), num_ones(X), num_leading_zeros(X), num_trailing_zeros(X)],
        reverse_bits(X)),
    [from_bytes_le(B(0), B(1), B(2), B(3)), reverse_bytes(from_bytes_be(B(0), B(1), B(2), B(3)))]
        == [X, X],
    single_bits(K, X, N, [rotate_left(X, U), unchecked_rotate_left(X, U), rotate_right(X, U),
        unchecked_rotate_right(X, U), set_bit(X, U), unchecked_set_bit(X, U), clear_bit(X, U),
        unchecked_clear_bit(X, U), flip_bit(X, U), unchecked_flip_bit(X, U)],
        [truth(bit_is_set(X, U)), truth(unchecked_bit_is_set(X, U)), truth(bit_is_clear(X, U)),
        truth(unchecked_bit_is_clear(X, U))]),
    checked(uint32_kind, integer(I), (func) = uint32.det_from_int(I)),
    checked(uint32_kind, from_uint(uint.cast_from_int(I)),
        (func) = uint32.det_from_uint(uint.cast_from_int(I))),
    same(int_kind, [uint32.cast_to_int(X)], [value(K, X)]),
    same(uint_kind, [uint32.cast_to_uint(X)], [value(K, X)]),
    same(uint8_kind, [uint32.cast_to_uint8(X)], [value(K, X)]),
    same(uint16_kind, [uint32.cast_to_uint16(X)], [value(K, X)]),
    same(uint64_kind, [uint32.cast_to_uint64(X)], [value(K, X)]),
    checked(int_kind, value(K, X), (func) = uint32.det_to_int(X)),
    same(K, [uint32.cast_from_int(I), uint32.cast_from_uint(uint.cast_from_int(I)),
        uint32.cast_from_uint8(uint8.cast_from_int(I)),
        uint32.cast_from_uint16(uint16.cast_from_int(I)),
        uint32.cast_from_uint64(uint64.cast_from_int(I)),
        uint32.cast_from_int32(int32.cast_from_int(I))], [integer(I),
        from_uint(uint.cast_from_int(I)), from_uint8(uint8.cast_from_int(I)),
        from_uint16(uint16.cast_from_int(I)), from_uint64(uint64.cast_from_int(I)),
        from_int32(int32.cast_from_int(I))])
]) :-
    K = uint32_kind,
    draw(K, Seed, X, Y, N, I),
    B = byte(K, X),
    U = uint.det_from_int(N).

:- func uint64_kind = kind(uint64).
:- func uint64_laws(int) = check.

uint64_kind = unsigned(64, uint64.cast_from_int, integer.from_uint64).

uint64_laws(Seed) = each([
    arithmetic(K, X, Y, N, [X + Y, plus(X, Y), X - Y, minus(X, Y), X * Y, times(X, Y), X div Y,
        X mod Y, X // Y, X / Y, unchecked_quotient(X, Y), X rem Y, unchecked_rem(X, Y), X /\ Y,
        X \/ Y, xor(X, Y), \ X, X << N, unchecked_left_shift(X, N), X >> N,
        unchecked_right_shift(X, N), min(X, Y), max(X, Y), max_uint64], [truth(X < Y), truth(X > Y),
        truth(X =< Y), truth(X >= Y), truth(even(X)), truth(odd(X))], uint64.uint64_to_doc(X)),
    counts(K, X, [num_zeros(X), num_ones(X), num_leading_zeros(X), num_trailing_zeros(X)],
        reverse_bits(X)),
    [from_bytes_le(B(0), B(1), B(2), B(3), B(4), B(5), B(6), B(7)),
        reverse_bytes(from_bytes_be(B(0), B(1), B(2), B(3), B(4), B(5), B(6), B(7)))] == [X, X],
    single_bits(K, X, N, [rotate_left(X, U), unchecked_rotate_left(X, U), rotate_right(X, U),
        unchecked_rotate_right(X, U), set_bit(X, U), unchecked_set_bit(X, U), clear_bit(X, U),
        unchecked_clear_bit(X, U), flip_bit(X, U), unchecked_flip_bit(X, U)],
        [truth(bit_is_set(X, U)), truth(unchecked_bit_is_set(X, U)), truth(bit_is_clear(X, U)),
        truth(unchecked_bit_is_clear(X, U))]),
    checked(uint64_kind, integer(I), (func) = uint64.det_from_int(I)),
    same(int_kind, [uint64.cast_to_int(X)], [value(K, X)]),
    same(uint_kind, [uint64.cast_to_uint(X)], [value(K, X)]),
    same(uint8_kind, [uint64.cast_to_uint8(X)], [value(K, X)]),
    checked(int_kind, value(K, X), (func) = uint64.det_to_int(X)),
    same(K, [uint64.cast_from_int(I), uint64.cast_from_uint(uint.cast_from_int(I)),
        uint64.cast_from_uint8(uint8.cast_from_int(I)),
        uint64.cast_from_int64(int64.cast_from_int(I))], [integer(I),
        from_uint(uint.cast_from_int(I)), from_uint8(uint8.cast_from_int(I)),
        from_int64(int64.cast_from_int(I))])
]) :-
    K = uint64_kind,
    draw(K, Seed, X, Y, N, I),
    B = byte(K, X),
    U = uint.det_from_int(N).
