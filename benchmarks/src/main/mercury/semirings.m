    % Powers of a 2 by 2 matrix, written once for any semiring and used at two.
:- module semirings.
:- interface.

:- func powers(int) = int.

:- implementation.
:- import_module int.

:- typeclass semiring(T) where [
    func add(T, T) = T,
    func multiply(T, T) = T
].

:- type modular ---> modular(int).
:- type tropical ---> tropical(int).
:- type matrix(T) ---> matrix(T, T, T, T).

:- instance semiring(modular) where [
    add(modular(A), modular(B)) = modular((A + B) rem 1000003),
    multiply(modular(A), modular(B)) = modular((A * B) rem 1000003)
].

:- instance semiring(tropical) where [
    add(tropical(A), tropical(B)) = tropical(min(A, B)),
    multiply(tropical(A), tropical(B)) = tropical(A + B)
].

:- instance semiring(matrix(T)) <= semiring(T) where [
    add(matrix(A, B, C, D), matrix(E, F, G, H)) =
        matrix(add(A, E), add(B, F), add(C, G), add(D, H)),
    multiply(matrix(A, B, C, D), matrix(E, F, G, H)) =
        matrix(dot(A, E, B, G), dot(A, F, B, H), dot(C, E, D, G), dot(C, F, D, H))
].

:- func dot(T, T, T, T) = T <= semiring(T).
dot(A, B, C, D) = add(multiply(A, B), multiply(C, D)).

:- func times_power(T, T, int) = T <= semiring(T).
times_power(Product, X, N) = ( if N = 0 then Product else times_power(multiply(Product, X), X, N - 1) ).

powers(N) = Fibonacci + Distance :-
    Step = matrix(modular(1), modular(1), modular(1), modular(0)),
    times_power(Step, Step, N) = matrix(modular(Fibonacci), _, _, _),
    Roads = matrix(tropical(7), tropical(2), tropical(3), tropical(9)),
    times_power(Roads, Roads, N) = matrix(tropical(Distance), _, _, _).
