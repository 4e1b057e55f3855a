% A type class, an instance that builds on others, and a list of mixed shapes.
:- module shapes.
:- interface.
:- import_module io.

:- pred main(io::di, io::uo) is det.

:- implementation.
:- import_module float, list, math, string.

:- typeclass shape(S) where [
    func name(S) = string,
    func area(S) = float
].

:- type circle ---> circle(radius :: float).
:- type rectangle ---> rectangle(width :: float, height :: float).
:- type scaled(S) ---> scaled(factor :: float, original :: S).

:- instance shape(circle) where [
    name(_) = "circle",
    area(circle(R)) = pi * R * R
].

:- instance shape(rectangle) where [
    name(rectangle(W, H)) = ( if W = H then "square" else "rectangle" ),
    area(rectangle(W, H)) = W * H
].

:- instance shape(scaled(S)) <= shape(S) where [
    name(scaled(_, Shape)) = "scaled " ++ name(Shape),
    area(scaled(Factor, Shape)) = Factor * Factor * area(Shape)
].

:- type any_shape ---> some [S] any_shape(S) => shape(S).

:- pred show(any_shape::in, io::di, io::uo) is det.
show(any_shape(Shape), !IO) :- io.format("%-18s %6.2f\n", [s(name(Shape)), f(area(Shape))], !IO).

main(!IO) :-
    Shapes = [
        'new any_shape'(circle(1.0)),
        'new any_shape'(rectangle(2.0, 2.0)),
        'new any_shape'(scaled(3.0, rectangle(1.0, 2.0)))
    ],
    foldl(show, Shapes, !IO).
