% Floats, big integers, fractions and random numbers, against the JDK and against each other.
:- module number_laws.
:- interface.

:- import_module io.

:- pred main(io::di, io::uo) is det.

:- implementation.

:- import_module array, checks, float, int, integer, list, math, pretty_printer, random.
:- import_module random.sfc16, rational, seeded, solutions, string.
:- use_module int16, int32, int64, int8, uint, uint16, uint32, uint64, uint8.

main(!IO) :-
    verify("int", [law(powers), law(ranges)], !IO),
    verify("float", [always(floats), law(classes), constants], !IO),
    verify("math", [always(functions), law(quadratics), domains], !IO),
    verify("integer", [law(integers), always(narrowing)], !IO),
    verify("rational", [law(fractions)], !IO),
    verify("random", [law(draws), spread], !IO).

:- pred powers(int::in) is semidet.

powers(Seed) :-
    X = ranged(Seed, 1, -9, 9),
    N = ranged(Seed, 2, 0, 30),
    int.pow(X, N, foldl(int.times, duplicate(N, X), 1)),
    Positive = 1 + int.hash(Seed) >> ranged(Seed, 3, 2, 62),
    int.log2(Positive, Log),
    Positive =< 1 << Log, Positive * 2 > 1 << Log,
    int.min(X, N, Least), int.max(X, N, Most), int.abs(X - N, Most - Least),
    int.max_int(Top), int.min_int(Top + 1), int.bits_per_int(64),
    int.hash(X, Hash), Hash >= 0, uint.hash(uint.cast_from_int(X), Unsigned), Unsigned >= 0.

:- pred ranges(int::in) is semidet.

ranges(Seed) :-
    Low = ranged(Seed, 1, -3, 3),
    High = ranged(Seed, 2, -3, 6),
    Up = solutions(nondet_int_in_range(Low, High)),
    Up = Low .. High,
    Down = reverse(Up),
    fold_up(list.cons, Low, High, []) = Down, fold_down(list.cons, Low, High, []) = Up,
    Two = ( pred(N::in, A::in, [N | A]::out, B::in, [N | B]::out) is det ),
    Three = ( pred(N::in, A::in, [N | A]::out, B::in, [N | B]::out, C::in, C + 1::out) is det ),
    fold_up(list.cons, Low, High, [], Down), fold_down(list.cons, Low, High, [], Up),
    fold_up2(Two, Low, High, [], Down, [], Down), fold_down2(Two, Low, High, [], Up, [], Up),
    fold_up3(Three, Low, High, [], Down, [], Down, 0, list.length(Up)),
    fold_down3(Three, Low, High, [], Up, [], Up, 0, list.length(Up)),
    ( all_true_in_range(int.even, Low, High) <=> list.all_true(int.even, Up) ).

%-----------------------------------------------------------------------------%

    % A function of StrictMath, which shares no code with the intrinsics of Math.
:- func strict(string, list(float)) = float.

strict(Name, Xs) = strict(Name, length(Xs), det_head(Xs), det_last(Xs)).

:- func strict(string, int, float, float) = float.
:- pragma foreign_proc("Java", strict(Name::in, Arity::in, X::in, Y::in) = (Z::out),
    [promise_pure, thread_safe], "
    try {
        Z = (Double) (Arity == 1
            ? StrictMath.class.getMethod(Name, double.class).invoke(null, X)
            : StrictMath.class.getMethod(Name, double.class, double.class).invoke(null, X, Y));
    } catch (ReflectiveOperationException absent) {
        throw new AssertionError(absent);
    }
").

:- func near(float, float) = check.

near(X, Y) = ( if abs(X - Y) =< 1.0e-14 * abs(Y) then X == X else X == Y ).

:- func floats(int) = check.

    % Eighths of small numbers are exact, so ints are their model.
floats(Seed) = each([
    [X + Y, X - Y, X * Y * 8.0, X * Y / Y, unchecked_quotient(X * Y, Y), +X, -X, abs(X), min(X, Y),
        max(X, Y)]
            == map(Eighths, [A + B, A - B, A * B, A, A, A, -A, abs(A), min(A, B), max(A, B)]),
    [floor_to_int(X), ceiling_to_int(X), round_to_int(X), truncate_to_int(X)] == Whole,
    [floor(X), ceiling(X), round(X), truncate(X)] == map(float.float, Whole),
    holds((pred) is semidet :- (
        ( X < Y <=> A < B ), ( X > Y <=> A > B ), ( X =< Y <=> A =< B ), ( X >= Y <=> A >= B ),
        float.hash(X, Hash), Hash >= 0, float.hash(0.0, float.hash(-0.0))
    )),
    near(float.pow(Y, A rem 9), strict("pow", [Y, float(A rem 9)])),
    [float.from_int8(int8.cast_from_int(A)), float.from_int16(int16.cast_from_int(A)),
        cast_from_int32(int32.cast_from_int(A)), cast_from_int64(int64.cast_from_int(A))]
        == duplicate(4, 8.0 * X),
    [float.from_uint8(uint8.cast_from_int(N)), float.from_uint16(uint16.cast_from_int(N)),
        cast_from_uint32(uint32.cast_from_int(N)), cast_from_uint64(uint64.cast_from_int(N))]
        == map((func(Width) = integer.float(integer(N) mod (one << Width))), [8, 16, 32, 64]),
    det_to_float(string.from_float(float(N) * X)) == float(N) * X,
    float.float_to_doc(X) == str(string.from_float(X))
]) :-
    Eighths = ( func(Count) = float(Count) / 8.0 ),
    A = ranged(Seed, 1, -99, 99),
    B = 2 * ranged(Seed, 2, -50, 49) + 1,
    N = bits(Seed, 3),
    X = Eighths(A),
    Y = Eighths(B),
    Whole = [A div 8, -(-A div 8), (A + 4) div 8, A // 8].

:- pred classes(int::in) is semidet.

classes(Seed) :-
    X - Class = pick(Seed, 1, [0.0 - "zero", -0.0 - "zero", float.max - "finite",
        float.min - "finite", infinity - "infinite", -infinity - "infinite",
        (infinity - infinity) - "nan"]),
    ( float.is_zero(X) <=> Class = "zero" ),
    ( is_nan(X) <=> Class = "nan" ),
    ( is_inf(X) <=> Class = "infinite" ), ( is_infinite(X) <=> is_inf(X) ),
    ( is_nan_or_inf(X) <=> ( is_nan(X) ; is_inf(X) ) ),
    ( is_nan_or_infinite(X) <=> is_nan_or_inf(X) ), ( is_finite(X) <=> not is_nan_or_inf(X) ).

:- type classed
    --->    float - string.

:- func constants = check.

constants = (
    [epsilon, float.min, float.max, pi, e] == [Power(1 - mantissa_digits), Power(min_exponent - 1),
        (2.0 - epsilon) * Power(max_exponent - 1), strict("acos", [-1.0]), Euler]
) :-
    Power = float.pow(float(radix)),
    Euler = foldr((func(N, Rest) = 1.0 + Rest / float(N)), 1 .. 25, 1.0).

:- func functions(int) = check.

functions(Seed) = each([
    each(map_corresponding((func(F, Name) = near(F(X), strict(Name, [X]))),
        [sqrt, unchecked_sqrt, exp, ln, unchecked_ln, log10, unchecked_log10, sin, cos, tan, asin,
            unchecked_asin, acos, unchecked_acos, atan, sinh, cosh, tanh],
        words("sqrt sqrt exp log log log10 log10 sin cos tan asin asin acos acos atan sinh cosh tanh"))),
    near(math.pow(X, Y), strict("pow", [X, Y])),
    near(unchecked_pow(X, Y), strict("pow", [X, Y])),
    near(atan2(Y, X), strict("atan2", [Y, X])),
    near(strict("pow", [2.0, math.log2(X)]), X),
    near(strict("pow", [7.0, log(7.0, X)]), X),
    unchecked_log2(float.pow(2.0, Seed - 100)) == float(Seed - 100),
    holds(have_fma),
    fma(1.0 + epsilon, 1.0 - epsilon, -1.0) == -epsilon * epsilon
]) :-
    X = float(ranged(Seed, 1, 1, 999)) / 1000.0,
    Y = float(ranged(Seed, 2, -999, 999)) / 100.0.

:- pred quadratics(int::in) is semidet.

quadratics(Seed) :-
    P = float(ranged(Seed, 1, -5, 5)),
    Q = float(ranged(Seed, 2, -5, 5)),
    Roots = solve_quadratic(2.0, -2.0 * (P + Q), 2.0 * P * Q),
    ( if P = Q then Roots = one_root(P) else member(Roots, [two_roots(P, Q), two_roots(Q, P)]) ),
    solve_quadratic(1.0, 0.0, 1.0 + P * P) = no_roots.

:- func domains = check.

domains = each(map(throws, [
    (func) = sqrt(-1.0), (func) = ln(0.0), (func) = log10(0.0), (func) = math.log2(0.0),
    (func) = log(1.0, 2.0), (func) = asin(1.5), (func) = acos(-1.5), (func) = math.pow(-1.0, 2.0),
    (func) = math.pow(0.0, 0.0), (func) = float.pow(0.0, -1)
])).

%-----------------------------------------------------------------------------%

    % On numbers whose products fit, int is the model.
:- pred integers(int::in) is semidet.

integers(Seed) :-
    A = bits(Seed, 1) >> 34,
    B = bits(Seed, 2) >> 50 \/ 1,
    N = ranged(Seed, 3, 0, 4),
    X = integer(A),
    Y = integer(B),
    divide_with_rem(X, Y, Quotient, Remainder),
    [X + Y, X - Y, X * Y, +X, -X, abs(X), Quotient, Remainder, X << N, X >> N, pow(Y, integer(N)),
        negative_one, zero, one, two, eight, ten, sixteen]
        = map(integer, [A + B, A - B, A * B, A, -A, abs(A), A // B, A rem B, A << N, A >> N,
            pow(B, N), -1, 0, 1, 2, 8, 10, 16]),
    Base = ranged(Seed, 4, 2, 36),
    to_base_string(X, Base) = int_to_base_string(A, Base),
    Big = pow(X, ten) + Y,
    det_from_base_string(Base, to_lower(to_base_string(Big, Base))) = Big,
    det_from_string(integer.to_string(Big)) = Big,
    not integer.from_string(integer.to_string(Big) ++ pick(Seed, 5, [" ", "_", "a", "٣"]), _).

:- func narrowing(int) = check.

narrowing(Seed) = each([
    Fits(-63, (func(X) = integer(det_to_int(X)))), Fits(64, (func(X) = from_uint(det_to_uint(X)))),
    Fits(-7, (func(X) = integer.from_int8(det_to_int8(X)))),
    Fits(8, (func(X) = integer.from_uint8(det_to_uint8(X)))),
    Fits(-15, (func(X) = integer.from_int16(det_to_int16(X)))),
    Fits(16, (func(X) = integer.from_uint16(det_to_uint16(X)))),
    Fits(-31, (func(X) = from_int32(det_to_int32(X)))),
    Fits(32, (func(X) = from_uint32(det_to_uint32(X)))),
    Fits(-63, (func(X) = from_int64(det_to_int64(X)))),
    Fits(64, (func(X) = from_uint64(det_to_uint64(X))))
]) :-
    % The number is the bits of the magnitude, and is negative for a signed type.
    Fits =
        ( func(Bits, Through) = Check :-
            Above = one << abs(Bits),
            Least = ( if Bits < 0 then -Above else zero ),
            N = pick(Seed, 1, [Least, Above]) + integer(ranged(Seed, 2, -2, 1)),
            Check = ( if Least =< N, N < Above then Through(N)
                == N else throws((func) = Through(N)) )
        ).

:- pred fractions(int::in) is semidet.

fractions(Seed) :-
    A = ranged(Seed, 1, -9, 9), B = ranged(Seed, 2, 1, 9),
    C = 2 * ranged(Seed, 3, -5, 4) + 1, D = ranged(Seed, 4, 1, 9),
    X = rational(-3 * A, -3 * B),
    Y = from_integers(integer(C), integer(D)),
    denom(X) > integer.zero, numer(X) * integer(B) = denom(X) * integer(A),
    [X + Y, X - Y, X * Y, X / Y, +X, -X, abs(X), reciprocal(Y), rational.zero, rational.one]
        = [rational(A * D + C * B, B * D), rational(A * D - C * B, B * D), rational(A * C, B * D),
            rational(A * D, B * C), X, rational(-A, B), rational(abs(A), B), rational(D, C),
            rational(0), from_integer(integer.one)],
    ( X < Y <=> A * D < C * B ), ( X > Y <=> Y < X ),
    ( X =< Y <=> not Y < X ), ( X >= Y <=> not X < Y ).

%-----------------------------------------------------------------------------%

:- pred draws(int::in) is semidet.

draws(Seed) :-
    some [!R] (
        !:R = sfc16.seed(uint64.cast_from_int(Seed)),
        uniform_int_in_range(-2, 5, N, !R), N >= -2, N =< 2,
        uniform_uint_in_range(7u, 2u, U, !R), member(U, [7u, 8u]),
        uniform_float_in_01(X, !R), X >= 0.0, X < 1.0,
        uniform_float_in_range(3.0, 2.0, Y, !R), Y >= 3.0, Y < 5.0,
        uniform_float_around_mid(3.0, 2.0, Z, !R), Z > 1.0, Z < 5.0,
        normal_floats(A, B, !.R, _),
        normal_floats(1.0, 2.0, 1.0 + 2.0 * A, 1.0 + 2.0 * B, !R),
        shuffle_list(1 .. 9, Shuffled, !.R, _), list.sort(Shuffled) = 1 .. 9,
        shuffle_array(array(1 .. 9), Array, !.R, _), to_list(Array) = Shuffled
    ).

    % The mean and the variance of 4,000 normal draws, to within five standard errors.
:- func spread = check.

spread = holds((pred) is semidet :-
    ( abs(Sum / 4000.0) < 0.08, abs(Squares / 4000.0 - 1.0) < 0.11 )) :-
    Add =
        ( pred(_::in, S::in, S + A + B::out, Q::in, Q + A * A + B * B::out, !.R::in,
            !:R::out) is det :-
            normal_floats(A, B, !R)
        ),
    fold_up3(Add, 1, 2000, 0.0, Sum, 0.0, Squares, sfc16.init, _).
