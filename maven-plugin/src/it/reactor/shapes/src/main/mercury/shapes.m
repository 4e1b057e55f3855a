:- module shapes.
:- interface.

:- type shape ---> square(int) ; rectangle(int, int).

:- typeclass measured(T) where [func area(T) = int].
:- instance measured(shape).

:- implementation.
:- import_module int.

:- instance measured(shape) where [
    area(square(Side)) = Side * Side,
    area(rectangle(Width, Height)) = Width * Height
].
