% Closures for the laws of maps and folds. In p_I_O_A, a predicate, and f_I_O_A, a function, I
% inputs are blended into one number. The O outputs are that plus 1, plus 2 and so on, and it is
% mixed into each of A accumulators.
:- module steps.
:- interface.

:- pred p_1_0_1(int::in, int::in, int::out) is det.
:- pred p_1_0_2(int::in, int::in, int::out, int::in, int::out) is det.
:- pred p_1_0_3(int::in, int::in, int::out, int::in, int::out, int::in, int::out) is det.
:- pred p_1_0_4(int::in, int::in, int::out, int::in, int::out, int::in, int::out, int::in, int::out)
    is det.
:- pred p_1_0_5(int::in, int::in, int::out, int::in, int::out, int::in, int::out, int::in, int::out,
    int::in, int::out) is det.
:- pred p_1_0_6(int::in, int::in, int::out, int::in, int::out, int::in, int::out, int::in, int::out,
    int::in, int::out, int::in, int::out) is det.
:- pred p_1_0_7(int::in, int::in, int::out, int::in, int::out, int::in, int::out, int::in, int::out,
    int::in, int::out, int::in, int::out, int::in, int::out) is det.
:- pred p_1_0_8(int::in, int::in, int::out, int::in, int::out, int::in, int::out, int::in, int::out,
    int::in, int::out, int::in, int::out, int::in, int::out, int::in, int::out) is det.
:- pred p_1_1_0(int::in, int::out) is det.
:- pred p_1_1_1(int::in, int::out, int::in, int::out) is det.
:- pred p_1_1_2(int::in, int::out, int::in, int::out, int::in, int::out) is det.
:- pred p_1_1_3(int::in, int::out, int::in, int::out, int::in, int::out, int::in, int::out) is det.
:- pred p_1_1_4(int::in, int::out, int::in, int::out, int::in, int::out, int::in, int::out, int::in,
    int::out) is det.
:- pred p_1_1_5(int::in, int::out, int::in, int::out, int::in, int::out, int::in, int::out, int::in,
    int::out, int::in, int::out) is det.
:- pred p_1_1_6(int::in, int::out, int::in, int::out, int::in, int::out, int::in, int::out, int::in,
    int::out, int::in, int::out, int::in, int::out) is det.
:- pred p_1_2_0(int::in, int::out, int::out) is det.
:- pred p_1_2_1(int::in, int::out, int::out, int::in, int::out) is det.
:- pred p_1_2_2(int::in, int::out, int::out, int::in, int::out, int::in, int::out) is det.
:- pred p_1_2_3(int::in, int::out, int::out, int::in, int::out, int::in, int::out, int::in,
    int::out) is det.
:- pred p_1_2_4(int::in, int::out, int::out, int::in, int::out, int::in, int::out, int::in,
    int::out, int::in, int::out) is det.
:- pred p_1_3_0(int::in, int::out, int::out, int::out) is det.
:- pred p_1_3_1(int::in, int::out, int::out, int::out, int::in, int::out) is det.
:- pred p_1_3_2(int::in, int::out, int::out, int::out, int::in, int::out, int::in, int::out) is det.
:- pred p_1_4_0(int::in, int::out, int::out, int::out, int::out) is det.
:- pred p_1_4_1(int::in, int::out, int::out, int::out, int::out, int::in, int::out) is det.
:- pred p_1_5_0(int::in, int::out, int::out, int::out, int::out, int::out) is det.
:- pred p_1_6_0(int::in, int::out, int::out, int::out, int::out, int::out, int::out) is det.
:- pred p_1_7_0(int::in, int::out, int::out, int::out, int::out, int::out, int::out, int::out)
    is det.
:- pred p_1_8_0(int::in, int::out, int::out, int::out, int::out, int::out, int::out, int::out,
    int::out) is det.
:- pred p_2_0_1(int::in, int::in, int::in, int::out) is det.
:- pred p_2_0_2(int::in, int::in, int::in, int::out, int::in, int::out) is det.
:- pred p_2_0_3(int::in, int::in, int::in, int::out, int::in, int::out, int::in, int::out) is det.
:- pred p_2_0_4(int::in, int::in, int::in, int::out, int::in, int::out, int::in, int::out, int::in,
    int::out) is det.
:- pred p_2_0_5(int::in, int::in, int::in, int::out, int::in, int::out, int::in, int::out, int::in,
    int::out, int::in, int::out) is det.
:- pred p_2_0_6(int::in, int::in, int::in, int::out, int::in, int::out, int::in, int::out, int::in,
    int::out, int::in, int::out, int::in, int::out) is det.
:- pred p_2_1_0(int::in, int::in, int::out) is det.
:- pred p_2_1_1(int::in, int::in, int::out, int::in, int::out) is det.
:- pred p_2_1_2(int::in, int::in, int::out, int::in, int::out, int::in, int::out) is det.
:- pred p_2_1_3(int::in, int::in, int::out, int::in, int::out, int::in, int::out, int::in, int::out)
    is det.
:- pred p_2_1_4(int::in, int::in, int::out, int::in, int::out, int::in, int::out, int::in, int::out,
    int::in, int::out) is det.
:- pred p_3_0_1(int::in, int::in, int::in, int::in, int::out) is det.
:- pred p_3_0_2(int::in, int::in, int::in, int::in, int::out, int::in, int::out) is det.
:- pred p_3_0_3(int::in, int::in, int::in, int::in, int::out, int::in, int::out, int::in, int::out)
    is det.
:- pred p_3_0_4(int::in, int::in, int::in, int::in, int::out, int::in, int::out, int::in, int::out,
    int::in, int::out) is det.
:- pred p_3_1_0(int::in, int::in, int::in, int::out) is det.
:- pred p_3_1_1(int::in, int::in, int::in, int::out, int::in, int::out) is det.
:- pred p_4_1_0(int::in, int::in, int::in, int::in, int::out) is det.
:- func f_1_0_1(int, int) = int.
:- func f_1_1_0(int) = int.
:- func f_2_0_1(int, int, int) = int.
:- func f_2_1_0(int, int) = int.
:- func f_3_1_0(int, int, int) = int.
:- func f_4_1_0(int, int, int, int) = int.

:- implementation.

:- import_module int, laws.

p_1_0_1(X, A, mix(A, X)).
p_1_0_2(X, A, mix(A, X), B, mix(B, X)).
p_1_0_3(X, A, mix(A, X), B, mix(B, X), C, mix(C, X)).
p_1_0_4(X, A, mix(A, X), B, mix(B, X), C, mix(C, X), D, mix(D, X)).
p_1_0_5(X, A, mix(A, X), B, mix(B, X), C, mix(C, X), D, mix(D, X), E, mix(E, X)).
p_1_0_6(X, A, mix(A, X), B, mix(B, X), C, mix(C, X), D, mix(D, X), E, mix(E, X), F, mix(F, X)).
p_1_0_7(X, A, mix(A, X), B, mix(B, X), C, mix(C, X), D, mix(D, X), E, mix(E, X), F, mix(F, X), G,
    mix(G, X)).
p_1_0_8(X, A, mix(A, X), B, mix(B, X), C, mix(C, X), D, mix(D, X), E, mix(E, X), F, mix(F, X), G,
    mix(G, X), H, mix(H, X)).
p_1_1_0(X, X + 1).
p_1_1_1(X, X + 1, A, mix(A, X)).
p_1_1_2(X, X + 1, A, mix(A, X), B, mix(B, X)).
p_1_1_3(X, X + 1, A, mix(A, X), B, mix(B, X), C, mix(C, X)).
p_1_1_4(X, X + 1, A, mix(A, X), B, mix(B, X), C, mix(C, X), D, mix(D, X)).
p_1_1_5(X, X + 1, A, mix(A, X), B, mix(B, X), C, mix(C, X), D, mix(D, X), E, mix(E, X)).
p_1_1_6(X, X + 1, A, mix(A, X), B, mix(B, X), C, mix(C, X), D, mix(D, X), E, mix(E, X), F, mix(F,
    X)).
p_1_2_0(X, X + 1, X + 2).
p_1_2_1(X, X + 1, X + 2, A, mix(A, X)).
p_1_2_2(X, X + 1, X + 2, A, mix(A, X), B, mix(B, X)).
p_1_2_3(X, X + 1, X + 2, A, mix(A, X), B, mix(B, X), C, mix(C, X)).
p_1_2_4(X, X + 1, X + 2, A, mix(A, X), B, mix(B, X), C, mix(C, X), D, mix(D, X)).
p_1_3_0(X, X + 1, X + 2, X + 3).
p_1_3_1(X, X + 1, X + 2, X + 3, A, mix(A, X)).
p_1_3_2(X, X + 1, X + 2, X + 3, A, mix(A, X), B, mix(B, X)).
p_1_4_0(X, X + 1, X + 2, X + 3, X + 4).
p_1_4_1(X, X + 1, X + 2, X + 3, X + 4, A, mix(A, X)).
p_1_5_0(X, X + 1, X + 2, X + 3, X + 4, X + 5).
p_1_6_0(X, X + 1, X + 2, X + 3, X + 4, X + 5, X + 6).
p_1_7_0(X, X + 1, X + 2, X + 3, X + 4, X + 5, X + 6, X + 7).
p_1_8_0(X, X + 1, X + 2, X + 3, X + 4, X + 5, X + 6, X + 7, X + 8).
p_2_0_1(X1, X2, A, mix(A, X)) :- X = blend(X1, X2).
p_2_0_2(X1, X2, A, mix(A, X), B, mix(B, X)) :- X = blend(X1, X2).
p_2_0_3(X1, X2, A, mix(A, X), B, mix(B, X), C, mix(C, X)) :- X = blend(X1, X2).
p_2_0_4(X1, X2, A, mix(A, X), B, mix(B, X), C, mix(C, X), D, mix(D, X)) :- X = blend(X1, X2).
p_2_0_5(X1, X2, A, mix(A, X), B, mix(B, X), C, mix(C, X), D, mix(D, X), E, mix(E, X)) :- X =
    blend(X1, X2).
p_2_0_6(X1, X2, A, mix(A, X), B, mix(B, X), C, mix(C, X), D, mix(D, X), E, mix(E, X), F, mix(F,
    X)) :- X = blend(X1, X2).
p_2_1_0(X1, X2, X + 1) :- X = blend(X1, X2).
p_2_1_1(X1, X2, X + 1, A, mix(A, X)) :- X = blend(X1, X2).
p_2_1_2(X1, X2, X + 1, A, mix(A, X), B, mix(B, X)) :- X = blend(X1, X2).
p_2_1_3(X1, X2, X + 1, A, mix(A, X), B, mix(B, X), C, mix(C, X)) :- X = blend(X1, X2).
p_2_1_4(X1, X2, X + 1, A, mix(A, X), B, mix(B, X), C, mix(C, X), D, mix(D, X)) :- X = blend(X1, X2).
p_3_0_1(X1, X2, X3, A, mix(A, X)) :- X = blend(blend(X1, X2), X3).
p_3_0_2(X1, X2, X3, A, mix(A, X), B, mix(B, X)) :- X = blend(blend(X1, X2), X3).
p_3_0_3(X1, X2, X3, A, mix(A, X), B, mix(B, X), C, mix(C, X)) :- X = blend(blend(X1, X2), X3).
p_3_0_4(X1, X2, X3, A, mix(A, X), B, mix(B, X), C, mix(C, X), D, mix(D, X)) :- X = blend(blend(X1,
    X2), X3).
p_3_1_0(X1, X2, X3, X + 1) :- X = blend(blend(X1, X2), X3).
p_3_1_1(X1, X2, X3, X + 1, A, mix(A, X)) :- X = blend(blend(X1, X2), X3).
p_4_1_0(X1, X2, X3, X4, X + 1) :- X = blend(blend(blend(X1, X2), X3), X4).
f_1_0_1(X, A) = mix(A, X).
f_1_1_0(X) = X + 1.
f_2_0_1(X1, X2, A) = mix(A, X) :- X = blend(X1, X2).
f_2_1_0(X1, X2) = X + 1 :- X = blend(X1, X2).
f_3_1_0(X1, X2, X3) = X + 1 :- X = blend(blend(X1, X2), X3).
f_4_1_0(X1, X2, X3, X4) = X + 1 :- X = blend(blend(blend(X1, X2), X3), X4).
