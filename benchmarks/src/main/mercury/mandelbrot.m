    % Sums the escape times over a square grid of the complex plane.
:- module mandelbrot.
:- interface.

:- func total(int) = int.

:- implementation.
:- import_module float, int.

:- type complex ---> complex(re :: float, im :: float).

total(Size) = int.fold_up(row(Size), 0, Size - 1, 0).

:- func row(int, int, int) = int.
row(Size, Y, Sum) = int.fold_up(point(Size, Y), 0, Size - 1, Sum).

:- func point(int, int, int, int) = int.
point(Size, Y, X, Sum) = Sum + escape(C, complex(0.0, 0.0), 0) :-
    C = complex(3.0 * float(X) / float(Size) - 2.0, 3.0 * float(Y) / float(Size) - 1.5).

:- func escape(complex, complex, int) = int.
escape(C, complex(Re, Im), Steps) =
    ( if Steps < 100, Re * Re + Im * Im =< 4.0 then
        escape(C, complex(Re * Re - Im * Im + C ^ re, 2.0 * Re * Im + C ^ im), Steps + 1)
    else
        Steps
    ).
