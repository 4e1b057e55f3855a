% Random numbers from any generator. The submodules hold the generators.
%
% A generator is an ordinary value (random), or parameters with a unique state
% (urandom). Each procedure comes in both styles, and adaptors convert between
% them.
:- module random.
:- interface.

:- include_module sfc16.
:- include_module sfc32.
:- include_module sfc64.
:- include_module system_rng.

:- import_module array.
:- import_module io.
:- import_module list.

    % Sources of uniformly distributed bits, and unique states that can be
    % duplicated.
:- typeclass random(R) where [
    pred generate_uint8(uint8::out, R::in, R::out) is det,
    pred generate_uint16(uint16::out, R::in, R::out) is det,
    pred generate_uint32(uint32::out, R::in, R::out) is det,
    pred generate_uint64(uint64::out, R::in, R::out) is det
].
:- typeclass urandom(P, S) <= (P -> S) where [
    pred generate_uint8(P::in, uint8::out, S::di, S::uo) is det,
    pred generate_uint16(P::in, uint16::out, S::di, S::uo) is det,
    pred generate_uint32(P::in, uint32::out, S::di, S::uo) is det,
    pred generate_uint64(P::in, uint64::out, S::di, S::uo) is det
].
:- typeclass urandom_dup(S) where [
    pred urandom_dup(S::di, S::uo, S::uo) is det
].

    % A number from Start up to but excluding Start + Range, where Range is
    % from 1 to 2^32 - 1.
:- pred uniform_int_in_range(int::in, int::in, int::out, R::in, R::out)
    is det <= random(R).
:- pred uniform_int_in_range(P::in, int::in, int::in, int::out, S::di, S::uo)
    is det <= urandom(P, S).
:- pred uniform_uint_in_range(uint::in, uint::in, uint::out, R::in, R::out)
    is det <= random(R).
:- pred uniform_uint_in_range(P::in, uint::in, uint::in, uint::out,
    S::di, S::uo) is det <= urandom(P, S).

    % A float from Start up to Start + Range, within Delta of Mid, or from 0 up
    % to 1; never the upper bound.
:- pred uniform_float_in_range(float::in, float::in, float::out, R::in, R::out)
    is det <= random(R).
:- pred uniform_float_around_mid(float::in, float::in, float::out,
    R::in, R::out) is det <= random(R).
:- pred uniform_float_in_01(float::out, R::in, R::out) is det <= random(R).
:- pred uniform_float_in_range(P::in, float::in, float::in, float::out,
    S::di, S::uo) is det <= urandom(P, S).
:- pred uniform_float_around_mid(P::in, float::in, float::in, float::out,
    S::di, S::uo) is det <= urandom(P, S).
:- pred uniform_float_in_01(P::in, float::out, S::di, S::uo) is det
    <= urandom(P, S).

    % Two independent normal variates, with a given mean and standard deviation
    % or with 0 and 1.
:- pred normal_floats(float::in, float::in, float::out, float::out,
    R::in, R::out) is det <= random(R).
:- pred normal_floats(float::out, float::out, R::in, R::out) is det
    <= random(R).
:- pred normal_floats(P::in, float::in, float::in, float::out, float::out,
    S::di, S::uo) is det <= urandom(P, S).
:- pred normal_floats(P::in, float::out, float::out, S::di, S::uo) is det
    <= urandom(P, S).

    % A random permutation.
:- pred shuffle_list(list(T)::in, list(T)::out, R::in, R::out) is det
    <= random(R).
:- pred shuffle_array(array(T)::array_di, array(T)::array_uo, R::in, R::out)
    is det <= random(R).
:- pred shuffle_list(P::in, list(T)::in, list(T)::out, S::di, S::uo) is det
    <= urandom(P, S).
:- pred shuffle_array(P::in, array(T)::array_di, array(T)::array_uo,
    S::di, S::uo) is det <= urandom(P, S).

    % Adaptors: a value as a unique state, a unique state as a value (which
    % copies it at each step), and either within the I/O state.
:- type urandom_params(R).
:- type urandom_state(R).
:- type shared_random(P, S).
:- type io_random(R).
:- type io_urandom(P, S).
:- pred make_urandom(R::in, urandom_params(R)::out, urandom_state(R)::uo)
    is det.
:- func make_shared_random(P::in, S::di) = (shared_random(P, S)::out) is det.
:- pred make_io_random(R::in, io_random(R)::out, io::di, io::uo) is det
    <= random(R).
:- pred make_io_urandom(P::in, S::di, io_urandom(P, S)::out, io::di, io::uo)
    is det <= urandom(P, S).
:- instance urandom(urandom_params(R), urandom_state(R)) <= random(R).
:- instance urandom_dup(urandom_state(R)) <= random(R).
:- instance random(shared_random(P, S)) <= (urandom(P, S), urandom_dup(S)).
:- instance urandom(io_random(R), io) <= random(R).
:- instance urandom(io_urandom(P, S), io) <= urandom(P, S).

    % The older interface, to a linear congruential generator of low quality.
    % random gives a number up to randmax, or one of Range numbers from Low.
:- type supply.
:- pred init(int::in, supply::uo) is det.
:- pragma obsolete(pred(init/2)).
:- pred random(int, supply, supply).
:- mode random(out, in, out) is det.
:- mode random(out, mdi, muo) is det.
:- pred random(int, int, int, supply, supply).
:- mode random(in, in, out, in, out) is det.
:- mode random(in, in, out, mdi, muo) is det.
:- pred randmax(int, supply, supply).
:- mode randmax(out, in, out) is det.
:- mode randmax(out, mdi, muo) is det.
:- pred randcount(int, supply, supply).
:- mode randcount(out, in, out) is det.
:- mode randcount(out, mdi, muo) is det.
:- pred permutation(list(T), list(T), supply, supply).
:- mode permutation(in, out, in, out) is det.
:- mode permutation(in, out, mdi, muo) is det.

:- implementation.

:- import_module float.
:- import_module int.
:- import_module math.
:- import_module require.
:- use_module store.
:- use_module uint.
:- use_module uint32.
:- use_module uint64.

:- type urandom_params(R)
    --->    urandom_params.

:- type urandom_state(R)
    --->    urandom_state(R).

:- type shared_random(P, S)
    --->    shared_random(P, S).

:- type io_random(R)
    --->    io_random(store.io_mutvar(R)).

:- type io_urandom(P, S)
    --->    io_urandom(P, store.io_mutvar(S)).

%-----------------------------------------------------------------------------%
% Distributions

    % Rejecting the top of the 32-bit range leaves every remainder equally
    % likely.
uniform_int_in_range(P, Start, Range, N, !S) :-
    ( if Range < 1 ; Range > 0xffffffff then
        unexpected($pred, "range is out of bounds")
    else
        generate_uint32(P, Bits, !S),
        Drawn = uint32.cast_to_int(Bits),
        ( if Drawn < 0x100000000 - 0x100000000 rem Range then
            N = Start + Drawn rem Range
        else
            uniform_int_in_range(P, Start, Range, N, !S)
        )
    ).

uniform_uint_in_range(P, Start, Range, uint.cast_from_int(N), !S) :-
    uniform_int_in_range(P, uint.cast_to_int(Start), uint.cast_to_int(Range), N, !S).

uniform_float_in_01(P, float(uint64.cast_to_int(Bits) /\ (1 << 53 - 1)) / float(1 << 53), !S) :-
    generate_uint64(P, Bits, !S).

uniform_float_in_range(P, Start, Range, Start + Range * X, !S) :- uniform_float_in_01(P, X, !S).

uniform_float_around_mid(P, Mid, Delta, Result, !S) :-
    uniform_float_in_01(P, X, !S),
    ( if X = 0.0 then
        uniform_float_around_mid(P, Mid, Delta, Result, !S)
    else
        Result = Mid + Delta * (2.0 * X - 1.0)
    ).

normal_floats(P, Radius * cos(Angle), Radius * sin(Angle), !S) :-
    uniform_float_in_01(P, X, !S),
    uniform_float_in_range(P, 0.0, 2.0 * pi, Angle, !S),
    Radius = sqrt(-2.0 * ln(1.0 - X)).

normal_floats(P, Mean, Deviation, Mean + Deviation * U, Mean + Deviation * V, !S) :-
    normal_floats(P, U, V, !S).

shuffle_list(P, List, to_list(Array), !S) :- shuffle_array(P, from_list(List), Array, !S).

shuffle_array(P, !Array, !S) :-
    Place =
        ( pred(Last::in, !.A::in, !:A::out, !.State::di, !:State::uo) is det :-
            uniform_int_in_range(P, 0, Last + 1, Chosen, !State),
            unsafe_swap(Last, Chosen, !A)
        ),
    fold_up2(Place, 1, array.max(!.Array), !Array, !S).

uniform_int_in_range(Start, Range, N, Old, New) :-
    make_urandom(Old, P, S),
    uniform_int_in_range(P, Start, Range, N, S, urandom_state(New)).
uniform_uint_in_range(Start, Range, N, Old, New) :-
    make_urandom(Old, P, S),
    uniform_uint_in_range(P, Start, Range, N, S, urandom_state(New)).
uniform_float_in_range(Start, Range, X, Old, New) :-
    make_urandom(Old, P, S),
    uniform_float_in_range(P, Start, Range, X, S, urandom_state(New)).
uniform_float_around_mid(Mid, Delta, X, Old, New) :-
    make_urandom(Old, P, S),
    uniform_float_around_mid(P, Mid, Delta, X, S, urandom_state(New)).
uniform_float_in_01(X, Old, New) :-
    make_urandom(Old, P, S),
    uniform_float_in_01(P, X, S, urandom_state(New)).
normal_floats(U, V, Old, New) :-
    make_urandom(Old, P, S),
    normal_floats(P, U, V, S, urandom_state(New)).
normal_floats(Mean, Deviation, U, V, Old, New) :-
    make_urandom(Old, P, S),
    normal_floats(P, Mean, Deviation, U, V, S, urandom_state(New)).
shuffle_list(List, Shuffled, Old, New) :-
    make_urandom(Old, P, S),
    shuffle_list(P, List, Shuffled, S, urandom_state(New)).
shuffle_array(Array, Shuffled, Old, New) :-
    make_urandom(Old, P, S),
    shuffle_array(P, Array, Shuffled, S, urandom_state(New)).

%-----------------------------------------------------------------------------%
% Adaptors

make_urandom(R, urandom_params, urandom_state(unsafe_promise_unique(R))).
make_shared_random(P, S) = shared_random(P, S).
make_io_random(R, io_random(Cell), !IO) :- store.new_mutvar(R, Cell, !IO).
make_io_urandom(P, S, io_urandom(P, Cell), !IO) :- store.new_mutvar(S, Cell, !IO).

:- instance urandom(urandom_params(R), urandom_state(R)) <= random(R) where [
    ( generate_uint8(_, N, urandom_state(Old), urandom_state(unsafe_promise_unique(New))) :-
        generate_uint8(N, Old, New)
    ),
    ( generate_uint16(_, N, urandom_state(Old), urandom_state(unsafe_promise_unique(New))) :-
        generate_uint16(N, Old, New)
    ),
    ( generate_uint32(_, N, urandom_state(Old), urandom_state(unsafe_promise_unique(New))) :-
        generate_uint32(N, Old, New)
    ),
    ( generate_uint64(_, N, urandom_state(Old), urandom_state(unsafe_promise_unique(New))) :-
        generate_uint64(N, Old, New)
    )
].

:- instance urandom_dup(urandom_state(R)) <= random(R) where [
    urandom_dup(S, unsafe_promise_unique(S), unsafe_promise_unique(S))
].

:- instance random(shared_random(P, S)) <= (urandom(P, S), urandom_dup(S)) where [
    ( generate_uint8(N, shared_random(P, Old), shared_random(P, New)) :-
        generate_uint8(P, N, duplicate_state(Old), New)
    ),
    ( generate_uint16(N, shared_random(P, Old), shared_random(P, New)) :-
        generate_uint16(P, N, duplicate_state(Old), New)
    ),
    ( generate_uint32(N, shared_random(P, Old), shared_random(P, New)) :-
        generate_uint32(P, N, duplicate_state(Old), New)
    ),
    ( generate_uint64(N, shared_random(P, Old), shared_random(P, New)) :-
        generate_uint64(P, N, duplicate_state(Old), New)
    )
].

:- func duplicate_state(S::in) = (S::uo) is det <= urandom_dup(S).

duplicate_state(S) = Copy :- urandom_dup(unsafe_promise_unique(S), _, Copy).

:- instance urandom(io_random(R), io) <= random(R) where [
    ( generate_uint8(io_random(Cell), N, !IO) :-
        store.get_mutvar(Cell, Old, !IO),
        generate_uint8(N, Old, New),
        store.set_mutvar(Cell, New, !IO)
    ),
    ( generate_uint16(io_random(Cell), N, !IO) :-
        store.get_mutvar(Cell, Old, !IO),
        generate_uint16(N, Old, New),
        store.set_mutvar(Cell, New, !IO)
    ),
    ( generate_uint32(io_random(Cell), N, !IO) :-
        store.get_mutvar(Cell, Old, !IO),
        generate_uint32(N, Old, New),
        store.set_mutvar(Cell, New, !IO)
    ),
    ( generate_uint64(io_random(Cell), N, !IO) :-
        store.get_mutvar(Cell, Old, !IO),
        generate_uint64(N, Old, New),
        store.set_mutvar(Cell, New, !IO)
    )
].

:- instance urandom(io_urandom(P, S), io) <= urandom(P, S) where [
    ( generate_uint8(io_urandom(P, Cell), N, !IO) :-
        store.get_mutvar(Cell, Old, !IO),
        generate_uint8(P, N, unsafe_promise_unique(Old), New),
        store.set_mutvar(Cell, New, !IO)
    ),
    ( generate_uint16(io_urandom(P, Cell), N, !IO) :-
        store.get_mutvar(Cell, Old, !IO),
        generate_uint16(P, N, unsafe_promise_unique(Old), New),
        store.set_mutvar(Cell, New, !IO)
    ),
    ( generate_uint32(io_urandom(P, Cell), N, !IO) :-
        store.get_mutvar(Cell, Old, !IO),
        generate_uint32(P, N, unsafe_promise_unique(Old), New),
        store.set_mutvar(Cell, New, !IO)
    ),
    ( generate_uint64(io_urandom(P, Cell), N, !IO) :-
        store.get_mutvar(Cell, Old, !IO),
        generate_uint64(P, N, unsafe_promise_unique(Old), New),
        store.set_mutvar(Cell, New, !IO)
    )
].

%-----------------------------------------------------------------------------%
% The older interface

:- type supply
    --->    supply(int).

    % With the multiplier and the increment below, one of Knuth's full-period
    % generators.
:- func modulus = int.

modulus = 233280.

init(Seed, unsafe_promise_unique(supply(Seed))).

random(N, supply(Old), unsafe_promise_unique(supply(N))) :-
    N = (9301 * (Old mod modulus) + 49297) mod modulus.

random(Low, Range, Low + Range * N // modulus, !Supply) :- random(N, !Supply).

randmax(modulus - 1, !Supply).
randcount(modulus, !Supply).

permutation(List, to_list(Array), !Supply) :-
    Place =
        ( pred(Last::in, !.A::in, !:A::out, !.S::in, !:S::out) is det :-
            random(0, Last + 1, Chosen, !S),
            unsafe_swap(Last, Chosen, !A)
        ),
    fold_up2(Place, 1, length(List) - 1, from_list(List), Array, !Supply),
    unsafe_promise_unique(!Supply).
